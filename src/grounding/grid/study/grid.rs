//! A built grid, and its state at one potential or at any frequency.

use crate::conductor::Conductor;
use crate::grounding::checks::MAX_FREQUENCIES;
use crate::grounding::grid::checks::{OBJECT, room};
use crate::grounding::grid::mesh::{Layout, Mesh};
use crate::grounding::grid::reading::{GridSolution, Solved};
use crate::grounding::grid::steady::thin_wire_caveats;
use crate::grounding::grid::steady::{Model, Resistances};
use crate::grounding::grid::waves::Series;
use crate::grounding::network::Flow;
use crate::impedance::steady_frequency;
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Impedance, Result, Run, check};
use std::f64::consts::TAU;
use std::fmt;
use std::sync::Arc;

/// A sweep of up to this many frequencies solves at each.
const SHORT_SWEEP: usize = 20;
/// A grid is not at one potential if the drop along its metal at this frequency in Hz is over this share of its rise.
const LEVEL: (f64, f64) = (50.0, 0.05);

/// Buried conductors in one or more electrodes, each of which is fed or floats. It is cheap to clone.
///
/// ```
/// use earthline::conductor::{Conductor, Material};
/// use earthline::{Run, earth::Earth, grounding::Grid};
/// let copper = Conductor::solid(0.00525, Material::new(1.72e-8, 1.0));
/// let grid = Grid::builder(&Earth::uniform(140.0)?)
///     .rectangle("grid", &copper, [0.0, 0.0, -0.5], [70.0, 70.0], [5, 5])
///     .feed([0.0, 0.0, -0.5])
///     .build(&Run::new())?;
/// assert!((grid.resistance() - 1.0).abs() < 0.01);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone)]
pub struct Grid {
    pub(crate) model: Arc<Model>,
    pub(super) layout: Arc<Layout>,
    pub(super) longest_segment: f64,
    pub(crate) resistances: Arc<Resistances>,
    equipotential: Arc<Flow>,
    caveats: Vec<Caveat>,
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grid")
            .field("electrodes", &self.model.names)
            .field("segments", &self.segments())
            .finish_non_exhaustive()
    }
}

impl Grid {
    pub(super) fn new(model: Arc<Model>, layout: Layout, longest_segment: f64, run: &Run) -> Result<Self> {
        let mesh = Mesh::new(&layout, &model.soil.strata, model.names.len(), longest_segment)?;
        let solve =
            |resistances: &Resistances, guess: &[Complex64]| resistances.equipotential(model.names.len(), guess, run);
        let coarse = Arc::new(Resistances::new(&model.soil, mesh, run)?);
        let (resistances, flow) = model.refine(coarse, model.accuracy(), solve, run)?;
        let caveats = thin_wire_caveats(&model.soil.strata, &resistances.mesh, &flow, model.accuracy());
        Ok(Self {
            model,
            layout: Arc::new(layout),
            longest_segment,
            resistances,
            equipotential: Arc::new(flow),
            caveats,
        })
    }

    /// The number of conductors.
    pub fn conductors(&self) -> usize {
        self.model.conductors.len()
    }

    /// The number of segments in the mesh.
    pub fn segments(&self) -> usize {
        self.resistances.mesh.segments.len()
    }

    /// The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm. With
    /// several feeds it is the real part of the feed's rise over its own current.
    pub fn resistance(&self) -> f64 {
        self.equipotential.potentials[self.resistances.mesh.feed()].re
    }

    /// Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The caveats of [`Grid::sweep`] at these frequencies in Hz, which are those of the highest. It solves nothing.
    ///
    /// # Errors
    /// If a frequency is outside 0 to 10 MHz, or a conductor's radius is over a tenth of the earth's skin depth.
    pub fn sweep_caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        frequencies.iter().try_for_each(|&frequency| check::frequency(OBJECT, frequency).map(drop))?;
        self.caveats_at(check::frequency(OBJECT, frequencies.iter().copied().fold(0.0, f64::max))?)
    }

    pub(super) fn caveats_at(&self, s: Complex64) -> Result<Vec<Caveat>> {
        let mesh = &self.resistances.mesh;
        let series = Series::without_tables(&self.model, mesh, mesh.highest(&self.equipotential.potentials), s)?;
        Ok([self.caveats.clone(), series.caveats()].concat())
    }

    /// Says so if the metal's own impedance matters at power frequency. A wire that is fed at its end adds a third of its
    /// impedance, and in a mesh the paths beside one another divide that.
    fn uneven_potential(&self) -> Result<Option<Caveat>> {
        let (s, mut length, mut impedance) = (Complex64::new(0.0, TAU * LEVEL.0), 0.0, Complex64::ZERO);
        let mut last: Option<(&Conductor, Complex64)> = None;
        for (line, _) in self.layout.pieces.iter().filter(|(line, _)| line.electrode == self.layout.fed_electrode) {
            let conductor = &self.model.conductors[line.conductor];
            let known = last.filter(|(other, _)| other.encloses_the_same(conductor)).map(|known| known.1);
            // A measured table need not reach power frequency.
            let own = known.unwrap_or_else(|| conductor.enclosed_impedance(s).unwrap_or_default());
            last = Some((conductor, own));
            (length, impedance) = (length + line.span.length, impedance + (own + s * MU0) * line.span.length);
        }
        let drop = impedance.norm() * (self.layout.reach()? / length).powi(2) / 3.0;
        let share = drop / self.resistances.mesh.highest(&self.equipotential.potentials);
        let text = format!(
            "it is taken at one potential, but at {} Hz the drop along its metal is roughly {:.0} % of the rise; solve it at its frequency",
            LEVEL.0,
            100.0 * share
        );
        Ok((share > LEVEL.1).then(|| Caveat::new(CaveatKind::Approximation, OBJECT, text)))
    }

    /// The state for a current in A when each electrode has one potential throughout, as IEEE 80
    /// takes it. That suits a small copper grid at power frequency, and it costs nothing more.
    /// The solution has a caveat if the grid is too large for that, or its metal too poor.
    ///
    /// # Errors
    /// If the current is not finite.
    pub fn equipotential(&self, current: impl Into<Complex64>) -> Result<GridSolution> {
        let caveats = self.caveats.iter().cloned().chain(self.uneven_potential()?).collect();
        room::<[Complex64; 2]>(self.segments())?;
        let (mesh, flow) = (self.resistances.mesh.clone(), Flow::clone(&self.equipotential));
        GridSolution::new(&self.model, Solved { mesh, flow, induced: None, caveats }, current.into())
    }

    /// The state for a current in A at a frequency in Hz, with the conductors' own and mutual
    /// impedance and the waves in the soil. The mesh is refined further if that frequency needs it.
    ///
    /// # Errors
    /// If the current is not finite, the frequency is outside 0 to 10 MHz, a conductor's radius is over a
    /// tenth of the earth's skin depth, the mesh needs over 100,000 segments, or `run` cancels.
    pub fn solve(&self, frequency: f64, current: impl Into<Complex64>, run: &Run) -> Result<GridSolution> {
        let current = check::finite_complex(OBJECT, "current", current.into())?;
        GridSolution::new(&self.model, self.solve_at(check::frequency(OBJECT, frequency)?, run)?, current)
    }

    pub(super) fn solve_at(&self, s: Complex64, run: &Run) -> Result<Solved> {
        let (model, mesh) = (&*self.model, &self.resistances.mesh);
        let series = Series::new(model, mesh, mesh.highest(&self.equipotential.potentials), s)?;
        // The slack spares a second solution where the leakage is much as it was at one potential.
        let accuracy = 1.2 * model.accuracy() / series.medium.range(|layer| layer.scale.norm_sqr())[1];
        let (resistances, flow) =
            model.refine(series.prepare(&self.resistances, run)?, accuracy, |mesh, _| series.solve(mesh, run), run)?;
        let caveats = [self.caveats.clone(), series.caveats()].concat();
        Ok(Solved { mesh: resistances.mesh.clone(), flow, caveats, induced: series.induced })
    }

    /// The impedance at the feed for each frequency in Hz, ohm. Of more than 20 it solves as many as the
    /// curve needs, and interpolates the others within the accuracy. [`Grid::sweep_caveats`] tells any caveats.
    ///
    /// # Errors
    /// As for [`Grid::solve`], or if there are over a million frequencies.
    pub fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<Complex64>> {
        let count = check::count(OBJECT, "frequencies", frequencies.len(), MAX_FREQUENCIES)?;
        room::<[Complex64; 5]>(count)?;
        let s = frequencies.iter().map(|&frequency| check::frequency(OBJECT, frequency)).collect::<Result<Vec<_>>>()?;
        let mut places: Vec<f64> = s.iter().filter(|s| s.im > 0.0).map(|s| s.im.ln()).collect();
        places.sort_by(f64::total_cmp);
        places.dedup_by(|next, kept| *next - *kept < 1e-9);
        let exact = |s: Complex64| Ok(self.solve_at(s, &Run::new())?.impedance());
        if places.len() <= SHORT_SWEEP {
            return run.map(count, |k| exact(s[k]));
        }
        let rising: Vec<Complex64> = places.iter().map(|place| Complex64::new(0.0, place.exp())).collect();
        let curve = self.spectrum(&rising, &places, run)?;
        let steady = if s.iter().any(|s| s.im == 0.0) { exact(Complex64::ZERO)? } else { Complex64::ZERO };
        let at = |s: &Complex64| {
            places.partition_point(|&place| place <= s.im.ln()).checked_sub(1).map_or(steady, |k| curve[k])
        };
        room::<Complex64>(count)?;
        Ok(s.iter().map(at).collect())
    }

    /// The grid as an earth for any circuit. It is solved anew at each frequency, and it has no waveform.
    pub fn to_impedance(&self) -> Impedance {
        let (grid, same) = (self.clone(), self.clone());
        let solve = move |s| grid.solve_at(check::frequency(OBJECT, steady_frequency("a grid", s)?)?, &Run::new());
        // Where there are no caveats to be had, there is no impedance either.
        Impedance::computed(move |s| Ok(solve(s)?.impedance()))
            .with_caveats(move |s| same.caveats_at(s).unwrap_or_default())
    }
}
