//! The mutual impedance of wires that bend, cross and end.

mod kernels;
mod table;

pub(crate) use kernels::Kernels;
pub(crate) use table::Table;

use super::{Earth, MAX_COORDINATE};
use crate::alignment::cloud::{Cloud, Strip};
use crate::alignment::pairs::{self, Line};
use crate::alignment::{Point, Polyline};
use crate::{Alignment, Complex64, Error, Result, check};

const OBJECT: &str = "finite impedance";
/// The relative error of the sums over the paths.
const ERROR: f64 = 1e-7;
/// Filaments that are closer than this touch, m.
const TOUCHING: f64 = 1e-5;
const MAX_PAIRS: usize = 10_000_000;

/// The mutual impedance of two insulated wires that are each earthed at both ends, ohm.
///
/// With 1 A in the source from its start to its end, and the victim earthed at its end alone, the victim's start
/// stands [`FiniteImpedance::total`] volts above its local earth. Only that sum can be measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FiniteImpedance {
    inductive: Complex64,
    conductive: Complex64,
}

impl FiniteImpedance {
    /// The part from the current along the source. It tends to the endless lines' value as the source grows.
    pub fn inductive(&self) -> Complex64 {
        self.inductive
    }

    /// The part from the current that enters and leaves the soil at the source's ends, with its vertical leads.
    pub fn conductive(&self) -> Complex64 {
        self.conductive
    }

    /// Their sum.
    pub fn total(&self) -> Complex64 {
        self.inductive + self.conductive
    }
}

/// A current of 1 A along a path, for sums of this relative error.
pub(crate) fn unit_current(path: &Polyline, error: f64) -> Cloud<1> {
    let strip = |ends: [Point; 2]| Strip { line: Line { ends, extra: 0.0 }, weight: [ends[1] - ends[0]] };
    Cloud::new(path.legs().iter().map(|leg| strip(leg.ends)).collect(), error)
}

struct Wire {
    current: Cloud<1>,
    ends: [Point; 2],
}

impl Wire {
    fn new(path: &Alignment) -> Self {
        Self { current: unit_current(&path.plan, ERROR), ends: path.plan.range().map(|end| path.plan.point(end, 0.0)) }
    }

    fn impedance(&self, victim: &Self, kernels: &Kernels, heights: [f64; 2]) -> Result<FiniteImpedance> {
        let gap = (heights[0] - heights[1]).abs();
        let coincide = |a, b| pairs::overlap(a, b, TOUCHING) > 1e3 * TOUCHING;
        if gap < TOUCHING && self.current.clashes(&victim.current, TOUCHING, coincide) {
            let cause = "the paths run along each other at one height; keep them apart by at least a wire's radius";
            return Err(Error::invalid(cause));
        }
        let mut conductive = Complex64::ZERO;
        // A closed loop has no ends.
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|_| !self.is_closed() && !victim.is_closed())
        {
            let square = (self.ends[i] - victim.ends[j]).norm_sqr();
            if square + (heights[0].min(0.0) - heights[1].min(0.0)).powi(2) < TOUCHING * TOUCHING {
                let cause =
                    "the paths are earthed at one point, where the soil's potential is infinite; move their ends apart";
                return Err(Error::invalid(cause));
            }
            conductive += kernels.q.at(square) * if i == j { 1.0 } else { -1.0 };
        }
        let inductive = self.current.with(&victim.current, gap.max(0.1 * TOUCHING), &|square| kernels.p.at(square));
        Ok(FiniteImpedance { inductive, conductive })
    }

    fn is_closed(&self) -> bool {
        (self.ends[0] - self.ends[1]).norm_sqr() < 1e-4 * TOUCHING * TOUCHING
    }
}

impl Earth {
    /// The mutual impedance of two finite wires along paths, at a frequency in Hz and at heights in m that are
    /// negative below the surface. A wire in the air is earthed by vertical leads, and a buried one at its own depth.
    ///
    /// ```
    /// use earthline::{Alignment, earth::Earth};
    /// let (source, victim) = (Alignment::new(&[(0.0, 0.0), (1e3, 0.0)])?, Alignment::new(&[(0.0, 100.0), (1e3, 100.0)])?);
    /// let earth = Earth::uniform(100.0)?;
    /// let finite = earth.finite_impedance(50.0, &source, 10.0, &victim, 6.0)?.inductive();
    /// assert!(finite.norm() < 0.8 * 1e3 * earth.mutual_impedance(50.0, 10.0, 6.0, 100.0)?.norm());
    /// # Ok::<(), earthline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the paths have different origins, share an earthing point or run along each other at one height; if a
    /// height is not finite, or the frequency is outside 0 to 10 MHz or makes the soil a dielectric.
    pub fn finite_impedance(
        &self,
        frequency: f64,
        source: &Alignment,
        source_height: f64,
        victim: &Alignment,
        victim_height: f64,
    ) -> Result<FiniteImpedance> {
        let [sources, victims] = [source, victim].map(std::slice::from_ref);
        Ok(self.finite_impedances(frequency, sources, source_height, victims, victim_height)?[0])
    }

    /// [`Earth::finite_impedance`] of every source with every victim, at far less than the cost of single calls.
    /// That of source `i` and victim `j` has the index `i + j * sources.len()`.
    ///
    /// # Errors
    /// As for [`Earth::finite_impedance`], and if there are over ten million pairs.
    pub fn finite_impedances(
        &self,
        frequency: f64,
        sources: &[Alignment],
        source_height: f64,
        victims: &[Alignment],
        victim_height: f64,
    ) -> Result<Vec<FiniteImpedance>> {
        let (s, pairs) = (check::frequency(OBJECT, frequency)?, check_pairs(sources.len(), victims.len())?);
        let height = |name, height| check::between(OBJECT, name, height, -MAX_COORDINATE, MAX_COORDINATE, "m");
        let heights = [height("source_height", source_height)?, height("victim_height", victim_height)?];
        Alignment::check_one_map(OBJECT, sources.iter().chain(victims))?;
        let (kernels, sources) = (Kernels::new(self, s, heights)?, sources.iter().map(Wire::new).collect::<Vec<_>>());
        let mut impedances = Vec::with_capacity(pairs);
        for (j, victim) in victims.iter().map(Wire::new).enumerate() {
            for (i, source) in sources.iter().enumerate() {
                let named = |error: Error| match pairs {
                    1 => error.within(OBJECT),
                    _ => error.within(format_args!("{OBJECT} of source {i} and victim {j}")),
                };
                impedances.push(source.impedance(&victim, &kernels, heights).map_err(named)?);
            }
        }
        Ok(impedances)
    }
}

/// Refuses more pairs of paths than one call takes.
pub(crate) fn check_pairs(sources: usize, victims: usize) -> Result<usize> {
    check::count(OBJECT, "paths", sources.max(victims), MAX_PAIRS)?;
    check::count(OBJECT, "pairs of paths", sources.saturating_mul(victims), MAX_PAIRS)
}
