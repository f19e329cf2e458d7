//! A delayed sum of partial fractions.

use crate::{Complex64, Matrix};

/// The real matrix function `exp(-s delay) (constant + sum of residue / (s - pole))`.
#[derive(Clone, Debug, PartialEq)]
pub struct PoleResidue {
    pub(in crate::wideband) delay: f64,
    pub(in crate::wideband) constant: Matrix<f64>,
    pub(in crate::wideband) poles: Vec<f64>,
    pub(in crate::wideband) residues: Vec<Matrix<f64>>,
}

impl PoleResidue {
    /// The delay, s.
    pub fn delay(&self) -> f64 {
        self.delay
    }

    /// What is left at infinite frequency, but for the delay.
    pub fn constant(&self) -> &Matrix<f64> {
        &self.constant
    }

    /// The poles in 1/s, slowest first. All are real and negative.
    pub fn poles(&self) -> &[f64] {
        &self.poles
    }

    /// A matrix for each pole, in the function's unit per second.
    pub fn residues(&self) -> &[Matrix<f64>] {
        &self.residues
    }

    /// Each pole's decay rate `a` in 1/s, with the matrix that multiplies the lag `a / (s + a)`.
    pub(in crate::wideband) fn lags(&self) -> impl Iterator<Item = (f64, Matrix<f64>)> {
        self.poles.iter().zip(&self.residues).map(|(pole, residue)| (-pole, residue.map(|entry| -entry / pole)))
    }

    /// The value of a sum of such functions, of which there is at least one.
    pub(in crate::wideband) fn sum(parts: &[Self], s: Complex64) -> Matrix {
        let mut sum = parts[0].constant.map(|_| Complex64::ZERO);
        for part in parts {
            let delayed = (-s * part.delay).exp();
            let fractions = part.poles.iter().map(|pole| delayed / (s - pole)).zip(&part.residues);
            for (factor, matrix) in fractions.chain([(delayed, &part.constant)]) {
                sum.as_mut_slice().iter_mut().zip(matrix.as_slice()).for_each(|(sum, entry)| *sum += factor * entry);
            }
        }
        sum
    }
}
