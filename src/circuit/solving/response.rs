//! How one reading responds to any load, from a single solution.
//!
//! Every circuit here is reciprocal. So the voltage that a current into one place raises at a reading's
//! terminals is the voltage that the same current into those terminals raises at that place.

use super::{Load, Solution, System};
use crate::circuit::element::Kind;
use crate::circuit::layout::{Locus, Probe};
use crate::{Complex64, Result, check};

impl System {
    /// Whether refining this load's solution changes nothing, so that like loads can do without.
    pub(crate) fn needs_no_refining(&self, load: &Load) -> Result<bool> {
        let (refined, plain) = (self.solve(load)?.unknowns, self.solve_unchecked(load).unknowns);
        let largest = refined.iter().map(Complex64::l1_norm).fold(0.0, f64::max);
        Ok(refined.iter().zip(&plain).all(|(refined, plain)| (refined - plain).l1_norm() < 1e-11 * largest))
    }
}

/// The response of a weighted sum of voltages.
#[derive(Debug)]
pub(crate) struct Response(Solution);

impl Response {
    /// `solve` gives the circuit's solution under a load.
    pub(crate) fn new(
        weights: impl IntoIterator<Item = (Probe, f64)>,
        solve: impl FnOnce(&Load) -> Result<Solution>,
    ) -> Result<Self> {
        let injections = weights.into_iter().map(|(probe, weight)| (probe, weight.into())).collect();
        solve(&Load { injections, ..Load::default() }).map(Self)
    }

    /// The reading under a load, V.
    pub(crate) fn to(&self, load: &Load) -> Result<Complex64> {
        let (solution, mut sum) = (&self.0, Complex64::ZERO);
        for &(index, value) in load.sources.iter().filter(|source| source.1 != Complex64::ZERO) {
            let element = &solution.stamps.layout.description.elements[index];
            sum += value
                * match element.kind {
                    Kind::Current(_) => {
                        solution.voltage(&element.terminals[1])? - solution.voltage(&element.terminals[0])?
                    }
                    _ => solution.currents_of(index)?[0],
                };
        }
        // A train's currents follow each other, and one reading at its place serves them all.
        let mut known: Option<((usize, f64), Vec<Complex64>)> = None;
        for &(probe, current) in &load.injections {
            let Locus::Inside { piece, conductor, offset, .. } = probe.0 else {
                sum += current * solution.voltage_at(probe);
                continue;
            };
            let read = || ((piece, offset), solution.state_at(probe).map_or(Vec::new(), |state| state.0.voltages));
            let here = known.take().filter(|known| known.0 == (piece, offset)).unwrap_or_else(read);
            sum += current * known.insert(here).1[conductor];
        }
        check::results("circuit", [&sum]).map(|()| sum)
    }
}
