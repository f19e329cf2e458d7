//! An exposure's equations at one frequency, and their solution under a load.
//!
//! The circuit is factored once. On a map its systems are apart in it, and GMRES finds the fields that they raise in
//! each other: f = K (y0 + C f), with y0 their currents alone, C the circuit's answer and K the coupling.

use crate::circuit::terminal::Side;
use crate::circuit::{Load, Probe, Solution, System};
use crate::earth::finite::unit_current;
use crate::induction::coupling::{Exposure, Field, Fineness, Kept, Lane, Owner, Soils};
use crate::induction::paths::placement;
use crate::induction::setup::{Part, Setup};
use crate::numeric::krylov;
use crate::{Complex64, Error, ErrorKind, Result, check, memory};
use std::sync::{Arc, OnceLock};

/// The levels of division, each with spans half as long.
const LEVELS: usize = 6;
/// The least error that a map can claim, since its kernels are tables.
const LEAST_ERROR: f64 = 1e-6;
/// Where a current steps inside a span its terms fall slowly, and all the later ones do up to this much more than the
/// last two.
const SAFETY: f64 = 1.5;
/// The share of the tolerance that is left to the iteration between systems, and to the trains' answer to it.
pub(super) const ITERATIONS: f64 = 0.25;
/// The least that rounding lets that iteration reach.
const FINEST_ITERATION: f64 = 1e-10;
/// About the impedance to earth of a conductor that is earthed, ohm.
const EARTHED: f64 = 10.0;
/// The limit on the steps of that iteration, and on the values that it keeps: 1.6 GB.
const MAX_STEPS: (usize, usize) = (600, 100_000_000);

#[derive(Debug)]
pub(crate) struct Factored {
    pub setup: Arc<Setup>,
    pub exposure: Arc<Exposure>,
    pub frequency: f64,
    pub soils: Soils,
    system: System,
    /// At least the values of one solution.
    unknowns: usize,
    /// Whether the equations are known to be so well conditioned that a solution needs no refining.
    sure: bool,
    fields: [OnceLock<Result<Field>>; LEVELS],
    kept: Arc<Kept>,
    own_impedances: OnceLock<Result<Vec<[Complex64; 2]>>>,
}

/// How finely a solution was divided, and its estimated error as a share of the peak.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Accuracy {
    pub level: usize,
    pub error: f64,
}

impl Factored {
    /// `shared` tells that it will serve many cases.
    pub(super) fn new(
        setup: &Arc<Setup>,
        exposure: &Arc<Exposure>,
        kept: &Arc<Kept>,
        frequency: f64,
        shared: bool,
    ) -> Result<Self> {
        let s = check::frequency("study", frequency)?;
        let system = exposure.circuit.factor(s)?;
        Ok(Self {
            sure: shared && system.needs_no_refining(&exposure.circuit.own_load())?,
            // Beside a straight source the soil has its steady potential, and the line theory has the rest.
            soils: Soils::new(if setup.on_map { s } else { Complex64::ZERO }),
            setup: setup.clone(),
            exposure: exposure.clone(),
            frequency,
            system,
            unknowns: exposure.circuit.pieces().map(|piece| 4 * piece.0.cross_section.size()).sum::<usize>()
                + 8 * exposure.circuit.description().elements.len(),
            fields: Default::default(),
            kept: kept.clone(),
            own_impedances: OnceLock::new(),
        })
    }

    /// The spans of a map at one level.
    pub(super) fn field(&self, level: usize) -> Result<&Field> {
        let (Exposure { circuit, lanes, sites, .. }, tolerance) =
            (&*self.exposure, self.setup.tolerance.max(LEAST_ERROR));
        let divide = || {
            Field::new(&self.setup, (circuit, lanes, sites), &self.soils, Fineness::new(tolerance, level), &self.kept)
        };
        self.fields[level].get_or_init(divide).as_ref().map_err(Clone::clone)
    }

    /// Each lane's own impedance outside its conductors, ohm: as it lies on the map, and as a part of an endless line.
    pub(crate) fn own_impedances(&self) -> Result<&[[Complex64; 2]]> {
        let own = |lane: &Lane| {
            // A wire beside its own twin stands for the whole cross-section.
            let (earth, width) = (&placement(&lane.spans[0].cross_section)?.earth, lane.width.max(0.1));
            let (kernels, current) = (self.soils.between([earth; 2], [0.0; 2])?, unit_current(&lane.plan, 1e-4));
            let finite = current.with(&current, width, &|square| kernels.p(square + width * width))?;
            Ok([finite, earth.mutual_impedance(self.frequency, 0.0, 0.0, width)? * lane.plan.length()])
        };
        self.own_impedances
            .get_or_init(|| self.exposure.lanes.iter().map(own).collect())
            .as_deref()
            .map_err(Clone::clone)
    }

    /// As [`Solved::probe`](super::Solved::probe).
    pub(crate) fn probe(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<(Probe, f64)> {
        let (victim, distance) = self.setup.place(conductor, distance)?;
        let (terminal, heading) = self.exposure.paths[victim].terminal(conductor, distance, side)?;
        Ok((self.exposure.circuit.probe(&terminal)?, heading))
    }

    fn circuit_under(&self, load: &Load) -> Result<Solution> {
        memory::room::<Complex64>("study", self.unknowns)?;
        if self.sure { Ok(self.system.solve_unchecked(load)) } else { self.system.solve(load) }
    }

    /// The solution at the coarsest level that meets the tolerance, or else at the finest that fits.
    pub(super) fn solve(&self, load: &Load) -> Result<(Solution, Accuracy)> {
        let (alone, tolerance) = (self.circuit_under(load)?, self.setup.tolerance);
        if !self.setup.on_map {
            return Ok((alone, Accuracy { level: 0, error: tolerance }));
        }
        let mut level = 0;
        loop {
            let field = self.field(level)?;
            let fields = self.react(field, &alone, None, ITERATIONS * tolerance)?;
            let solution = self.circuit_under(&field.load(load.clone(), &fields, |_| true))?;
            let error = self.estimate(field, &solution, &fields)?.max(LEAST_ERROR).max(ITERATIONS * tolerance);
            let fits = || !self.field(level + 1).is_err_and(|error| error.kind() == ErrorKind::TooLarge);
            if error <= tolerance.max(LEAST_ERROR) || level + 1 == LEVELS || !fits() {
                return Ok((solution, Accuracy { level, error }));
            }
            level += 1;
        }
    }

    /// The solution at a given level. On a map it may be only the share that starts from one part of the coupling.
    /// What the load does through bonds then counts as conductive.
    pub(super) fn solve_at(&self, level: usize, load: &Load, share: Option<Part>) -> Result<Solution> {
        if !self.setup.on_map {
            return self.system.solve(load);
        }
        let (field, alone) = (self.field(level)?, self.system.solve(load)?);
        let own = if share.is_none_or(|part| part == Part::Conductive) { load.clone() } else { Load::default() };
        let fields = self.react(field, &alone, share, ITERATIONS * self.setup.tolerance)?;
        self.system.solve(&field.load(own, &fields, |_| true))
    }

    /// The solution of [`Solved::response`](super::Solved::response).
    pub(super) fn respond(
        &self,
        level: usize,
        load: &Load,
        impedance: impl FnOnce(&Solution) -> Result<f64>,
    ) -> Result<Solution> {
        let alone = self.system.solve(load)?;
        if !self.setup.on_map {
            return Ok(alone);
        }
        let tolerance = ITERATIONS * self.setup.tolerance * (EARTHED / impedance(&alone)?).min(1.0);
        let field = self.field(level)?;
        let fields = self.react(field, &alone, None, tolerance.max(FINEST_ITERATION))?;
        self.system.solve(&field.load(load.clone(), &fields, |_| true))
    }

    /// The fields in every system, from their solution while they are alone.
    fn react(&self, field: &Field, alone: &Solution, share: Option<Part>, tolerance: f64) -> Result<Vec<Complex64>> {
        field.make_room()?;
        let mut first = field.fields(&field.currents(alone, &[])?, share);
        check::results("study", &first)?;
        field.weigh(&mut first, false);
        let answer = |weighted: &[Complex64]| {
            field.make_room()?;
            let mut fields = weighted.to_vec();
            field.weigh(&mut fields, true);
            let solution = self.system.solve_unchecked(&field.load(Load::default(), &fields, |_| true));
            fields = field.fields(&field.currents(&solution, &fields)?, None);
            field.weigh(&mut fields, false);
            Ok(fields)
        };
        let steps = MAX_STEPS.0.min(MAX_STEPS.1 / first.len().max(1));
        let mut fields = krylov::fixed_point(&first, tolerance, steps, answer)?.ok_or_else(|| {
            Error::new(
                ErrorKind::NotConverged,
                format!("study: the reaction between its systems did not settle in {steps} steps"),
            )
        })?;
        field.weigh(&mut fields, true);
        field.make_room().map(|()| fields)
    }

    /// What the last terms of all currents and fields do to each victim, as a share of its peak; the worst of those.
    fn estimate(&self, field: &Field, solution: &Solution, fields: &[Complex64]) -> Result<f64> {
        field.make_room()?;
        let mut change = field.fields(&field.last_terms(&field.currents(solution, fields)?), None);
        change.iter_mut().zip(field.last_terms(fields)).for_each(|(change, own)| *change += own);
        let load = field.load(Load::default(), &change, |owner| matches!(owner, Owner::Victim(_)));
        let victims = self.setup.victims.len();
        let changes = field.peaks(&self.system.solve_unchecked(&load), None, victims);
        let shares = changes.into_iter().zip(field.peaks(solution, Some(fields), victims));
        Ok(shares.filter(|share| share.1 > 0.0).map(|(change, peak)| SAFETY * change / peak).fold(0.0, f64::max))
    }
}
