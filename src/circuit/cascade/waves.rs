//! A line's waves at a batch of frequencies, and lumped elements in terms of them.

use super::chain::{Branch, Termination};
use super::lanes::{Complexes, LANES, Reals};
use super::modes::Modes;
use super::scattering::{Element, Scattering};
use super::steps::Delays;
use crate::line::CrossSection;
use crate::{Complex64, Error, Impedance, Matrix, Result};

/// Stands for an open circuit, ohm. Its effect is far below rounding, and its square is finite.
const OPEN: f64 = 1e60;

pub(super) struct Waves {
    laplace: Vec<Complex64>,
    pub delays: Delays,
    /// Tv and Ti, transposed: a column for each conductor.
    voltages: Matrix<Complexes>,
    currents: Matrix<Complexes>,
}

impl Waves {
    /// Lanes beyond the frequencies repeat the last one.
    pub(super) fn new(line: &CrossSection, frequencies: &[f64]) -> Result<Self> {
        let constants = frequencies.iter().map(|&frequency| line.constants(frequency)).collect::<Result<Vec<_>>>()?;
        let Modes { mut gamma, voltages, currents } = Modes::new(&constants)?;
        let least = gamma.iter().fold(Reals::all(f64::INFINITY), |least, gamma| least.zip(gamma.re, f64::min));
        gamma.iter_mut().for_each(|gamma| gamma.re = gamma.re - least);
        Ok(Self {
            laplace: constants.iter().map(|line| line.s).collect(),
            delays: Delays { least, excess: gamma },
            voltages: voltages.transposed(),
            currents: currents.transposed(),
        })
    }

    pub(super) fn branch(&self, branch: &Branch) -> Result<Element> {
        Ok(Element { tap: self.across(branch.from, branch.to), sign: 1.0, value: self.values(&branch.impedance)? })
    }

    pub(super) fn cut(&self, row: usize) -> Element {
        Element { tap: self.currents.column(row).to_vec(), sign: -1.0, value: Complexes::default() }
    }

    /// An end of the line, with the line on its near side and its port on the far one.
    pub(super) fn end(&self, end: &Termination, scratch: &mut [Complexes]) -> Result<Scattering> {
        let legs = self.values(&end.leg)? * Reals::all(if end.minus.is_some() { 2.0 } else { 1.0 });
        if legs.re.0.iter().any(|&resistance| resistance >= OPEN) {
            return Err(Error::invalid("the way from a port to the line is an open circuit"));
        }
        let mut network = Scattering::port(&self.across(end.plus, end.minus), end.resistance, legs);
        let loads = end.loads.iter().map(|load| self.branch(load)).collect::<Result<Vec<_>>>()?;
        network.extend(None, &loads, scratch);
        Ok(network)
    }

    /// The junction at which each row continues as row `moves[row]`.
    pub(super) fn transposition(&self, moves: &[usize]) -> Scattering {
        let n = moves.len();
        // Half of what the far side's sum and difference of waves are, by the near side's.
        let [sum, difference] =
            [(&self.currents, &self.voltages), (&self.voltages, &self.currents)].map(|(to, from)| {
                let term = |i: usize, j: usize, row: usize| to[(i, moves[row])] * from[(j, row)] * Reals::all(0.5);
                Matrix::from_fn(n, n, |i, j| (0..n).fold(Complexes::default(), |sum, row| sum + term(i, j, row)))
            });
        Scattering::from_transfer(
            &Matrix::from_fn(n, n, |i, j| sum[(i, j)] + difference[(i, j)]),
            &Matrix::from_fn(n, n, |i, j| sum[(i, j)] - difference[(i, j)]),
        )
    }

    /// Each mode's voltage from one row to another or to earth.
    fn across(&self, from: usize, to: Option<usize>) -> Vec<Complexes> {
        let own = self.voltages.column(from);
        to.map_or_else(|| own.to_vec(), |to| own.iter().zip(self.voltages.column(to)).map(|(&a, &b)| a - b).collect())
    }

    fn values(&self, impedance: &Impedance) -> Result<Complexes> {
        let (mut values, mut value) = (Complexes::default(), Complex64::ZERO);
        for lane in 0..LANES {
            if let Some(&s) = self.laplace.get(lane) {
                value = impedance.laplace(s)?.filter(|z| z.l1_norm() < OPEN).unwrap_or(OPEN.into());
            }
            values.set(lane, value);
        }
        Ok(values)
    }
}
