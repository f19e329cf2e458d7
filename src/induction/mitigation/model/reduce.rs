//! From the solutions of a study with ports to its tableaus.

use super::places::places;
use super::rig::Rig;
use super::tableau::Gauge;
use crate::check::same_frequency;
use crate::circuit::Load;
use crate::circuit::terminal::Side;
use crate::induction::mitigation::offers::{Remedy, Requirement};
use crate::induction::reading::Reading;
use crate::induction::setup::Setup;
use crate::induction::solving::{Factored, Solved};
use crate::induction::sources::in_case;
use crate::{Complex64, Matrix, Result, Run, check, memory};
use std::ops::Range;
use std::sync::Arc;

const OBJECT: &str = "mitigation";
/// The limit on the entries of all tableaus of one variant: 1.6 GB, which the search has twice.
const MAX_ENTRIES: usize = 100_000_000;
/// A case that changes the circuit has its own responses to the ports if a limit then needs no more solutions than
/// this. Otherwise those of the circuit without the case stand in.
const OWN_RESPONSES: usize = 1500;

/// What a full solution gives for one limit: the value of each case, and its distance.
pub(crate) type Readings = Vec<(f64, f64)>;

/// The model of one study.
#[derive(Clone, Debug)]
pub(crate) struct Variant {
    /// One for each limit.
    pub gauges: Vec<Gauge>,
    /// The ports of each remedy.
    pub ranges: Vec<Range<usize>>,
}

/// A limit, and the places at which it is read.
struct Reader<'a> {
    requirement: &'a Requirement,
    places: Vec<(f64, Option<Side>)>,
}

/// What the ports read in one solution, and then each reader.
fn column(rig: &Rig, readers: &[&Reader], solved: &Solved) -> Result<Vec<Complex64>> {
    let size = rig.ports.len() + readers.iter().map(|reader| reader.places.len()).sum::<usize>();
    let mut column = Vec::new();
    memory::grow(OBJECT, &mut column, size)?;
    for port in &rig.ports {
        column.push(port.read(solved)?);
    }
    for Reader { requirement, places } in readers {
        for &(distance, side) in places {
            column.push(requirement.measure.phasor(solved, distance, side)?);
        }
    }
    Ok(column)
}

/// The column of each port for each reader, and for a discharge one more.
fn responses(rig: &Rig, readers: &[&Reader], factored: &Arc<Factored>, run: &Run) -> Result<Vec<Vec<Vec<Complex64>>>> {
    let (n, exposure) = (rig.ports.len(), &factored.exposure);
    let columns = run.map(n, |k| {
        let port = &rig.ports[k];
        let impedance = |alone: &_| Ok(port.across(exposure, alone)?.norm());
        let mut column = column(rig, readers, &Solved::response(factored, 0, port.unit_load(exposure)?, impedance)?)?;
        column[k] -= port.law(factored.frequency)?;
        Ok(column)
    })?;
    let mut first = n;
    let own = |reader: &&Reader| {
        let rows = first..first + reader.places.len();
        first = rows.end;
        memory::room::<Complex64>(OBJECT, (n + 2) * (n + rows.len() + 2))?;
        let mut own: Vec<_> = columns.iter().map(|column| [&column[..n], &column[rows.clone()]].concat()).collect();
        if let Reading::Discharge { distance, .. } = reader.requirement.measure.reading {
            let probe = factored.probe(reader.requirement.measure.name(), distance, None)?.0;
            let load = Load { injections: vec![(probe, Complex64::ONE)], ..Load::default() };
            let solved = Solved::response(factored, 0, load, |alone| Ok(alone.voltage_at(probe).norm()))?;
            own.push(column(rig, &[reader], &solved)?);
        }
        Ok(own)
    };
    readers.iter().map(own).collect()
}

impl Gauge {
    /// Adds the tableau of some cases that share their responses.
    fn add(&mut self, responses: &[Vec<Complex64>], cases: &[(usize, Vec<Complex64>)]) -> Result<()> {
        let (ports, discharge) = responses.split_at(self.ports);
        let columns: Vec<_> = ports.iter().chain(cases.iter().map(|case| &case.1)).chain(discharge).collect();
        let rows = self.ports + self.places;
        memory::room::<Complex64>(OBJECT, rows * columns.len())?;
        cases
            .iter()
            .zip(self.ports..)
            .for_each(|(case, column)| self.cases[case.0].push((self.tableaus.len(), column)));
        self.tableaus.push(Matrix::from_fn(rows, columns.len(), |i, j| columns[j][i]));
        Ok(())
    }
}

impl Reader<'_> {
    fn frequencies(&self, rig: &Rig) -> Result<Vec<f64>> {
        match self.requirement.measure.reading {
            Reading::Noise(..) => rig.engine.frequencies(&self.requirement.cases),
            _ => Ok(vec![rig.engine.setup.frequency]),
        }
    }

    fn gauge(&self, rig: &Rig) -> Result<Gauge> {
        let (Requirement { measure, cases, .. }, frequency) = (self.requirement, rig.engine.setup.frequency);
        let body = match &measure.reading {
            Reading::Discharge { body, .. } => Some(body.laplace(check::frequency(OBJECT, frequency)?)?),
            _ => None,
        };
        // Nothing flows through a body that is an open circuit.
        let scale = self.requirement.scale()? * f64::from(body != Some(None));
        Ok(Gauge {
            tableaus: Vec::new(),
            ports: rig.ports.len(),
            places: self.places.len(),
            cases: memory::filled(OBJECT, Vec::new(), cases.len())?,
            body: body.map(Option::unwrap_or_default),
            scales: memory::filled(OBJECT, scale, cases.len())?,
        })
    }

    /// Solves its cases at one frequency. Those with responses of their own go into the gauge, and the rest are given.
    fn solve(
        &self,
        rig: &Rig,
        frequency: f64,
        gauge: &mut Gauge,
        own: bool,
        run: &Run,
    ) -> Result<Vec<(usize, Vec<Complex64>)>> {
        let (engine, cases) = (&rig.engine, &self.requirement.cases);
        let harmonic = Some(frequency).filter(|&own| own != engine.setup.frequency);
        let solve = |k: usize| {
            let listed = |own: f64| cases[k].harmonics(engine.setup.frequency).iter().any(|&f| same_frequency(f, own));
            if !harmonic.is_none_or(listed) {
                return Ok(None);
            }
            let solved = engine.solve(&cases[k], harmonic)?;
            let apart = own && !Arc::ptr_eq(&solved.factored.exposure, &engine.bare);
            let responses = apart.then(|| responses(rig, &[self], &solved.factored, &Run::new())).transpose()?;
            Ok(Some((column(rig, &[self], &solved)?, responses)))
        };
        let mut rest = Vec::new();
        for (k, line) in run.map(cases.len(), |k| solve(k).map_err(in_case(k)))?.into_iter().enumerate() {
            match line {
                Some((column, Some(responses))) => gauge.add(&responses[0], &[(k, column)])?,
                Some((column, None)) => {
                    memory::grow(OBJECT, &mut rest, 1)?;
                    rest.push((k, column));
                }
                None => {}
            }
        }
        Ok(rest)
    }
}

impl Variant {
    /// `before` are the readings of each limit without any remedy. `stage` gives the run for a share of the work left.
    pub(crate) fn new<'a>(
        setup: &Setup,
        remedies: &[&Remedy],
        requirements: &[Requirement],
        before: &[Readings],
        stage: impl Fn(f64) -> Run<'a>,
    ) -> Result<Self> {
        let (rig, mut readers, mut gauges) = (Rig::new(setup, remedies)?, Vec::new(), Vec::new());
        let (n, mut entries, mut due) = (rig.ports.len(), 0usize, Vec::new());
        for (index, (requirement, before)) in requirements.iter().zip(before).enumerate() {
            let places = places(&rig.engine, &requirement.measure, before.iter().map(|own| own.1).collect())?;
            let reader = Reader { requirement, places };
            let (frequencies, cases) = (reader.frequencies(&rig)?, requirement.cases.len());
            let size = (n + reader.places.len()).saturating_mul(n + cases).saturating_mul(frequencies.len());
            entries = check::count(OBJECT, "entries of its model", entries.saturating_add(size), MAX_ENTRIES)?;
            let own = n.saturating_mul(cases * frequencies.len()) <= OWN_RESPONSES;
            due.extend(frequencies.into_iter().map(|frequency| (frequency, index, own)));
            gauges.push(reader.gauge(&rig)?);
            readers.push(reader);
        }
        // The limits at one frequency share the ports' solutions.
        due.sort_by(|a, b| a.0.total_cmp(&b.0));
        let groups: Vec<_> = due.chunk_by(|a, b| a.0 == b.0).collect();
        let share = 1.0 / (due.len() + groups.len()) as f64;
        for group in groups {
            let (frequency, mut waiting) = (group[0].0, Vec::new());
            for &(_, index, own) in group {
                let rest = readers[index].solve(&rig, frequency, &mut gauges[index], own, &stage(share))?;
                waiting.extend(Some((index, rest)).filter(|own| !own.1.is_empty()));
            }
            if !waiting.is_empty() {
                let sharing: Vec<&Reader> = waiting.iter().map(|own| &readers[own.0]).collect();
                let shared =
                    responses(&rig, &sharing, &rig.engine.factor(&rig.engine.bare, frequency)?, &stage(share))?;
                waiting.iter().zip(shared).try_for_each(|((index, rest), own)| gauges[*index].add(&own, rest))?;
            }
        }
        gauges.iter().flat_map(|gauge| &gauge.tableaus).try_for_each(|own| check::results(OBJECT, own.as_slice()))?;
        Ok(Self { gauges, ranges: rig.ranges })
    }
}
