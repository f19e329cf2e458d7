//! A matrix function as a sum of terms, with the least-squares problem that says what a change to it costs.

use super::terms::Term;
use crate::numeric::linear::LeastSquares;
use crate::numeric::vector;
use crate::wideband::model::PoleResidue;
use crate::{Complex64, Matrix};
use std::ops::Range;

pub(in crate::wideband) struct Expansion {
    pub size: usize,
    /// By rising delay.
    pub terms: Vec<Term>,
    pub problem: LeastSquares,
    /// One term's matrix after another. They are real, but the kernel that sums them is complex.
    coefficients: Vec<Complex64>,
}

/// The value of each term at an angular frequency, as if all delays were shorter by `advance`.
pub(super) fn values(terms: &[Term], omega: f64, advance: f64) -> Vec<Complex64> {
    let mut values = Vec::with_capacity(terms.len());
    for group in terms.chunk_by(|a, b| a.delay == b.delay) {
        let delayed = Complex64::cis(omega * (advance - group[0].delay));
        values.extend(group.iter().map(|term| delayed * term.shape(omega)));
    }
    values
}

impl Expansion {
    pub(super) fn new(size: usize, terms: Vec<Term>, mut problem: LeastSquares) -> Self {
        Self { size, terms, coefficients: problem.solve().into_iter().map(Complex64::from).collect(), problem }
    }

    /// [`values`] of some of its terms.
    pub(in crate::wideband) fn values(&self, terms: Range<usize>, omega: f64, advance: f64) -> Vec<Complex64> {
        values(&self.terms[terms], omega, advance)
    }

    /// The sum of those terms.
    pub(in crate::wideband) fn sum(&self, terms: Range<usize>, omega: f64, advance: f64) -> Matrix {
        let (mut sum, first) = (Matrix::zeros(self.size, self.size), terms.start * self.size.pow(2));
        vector::add_product(sum.as_mut_slice(), &self.coefficients[first..], &self.values(terms, omega, advance));
        sum
    }

    /// Changes the coefficients by a step in the coordinates in which the cost of a change is its squared length.
    pub(in crate::wideband) fn shift(&mut self, mut step: Vec<f64>) {
        self.problem.divide(&mut step);
        self.coefficients.iter_mut().zip(step).for_each(|(coefficient, change)| *coefficient += change);
    }

    /// The partial fractions of each delay.
    pub(in crate::wideband) fn parts(&self) -> Vec<PoleResidue> {
        let (n, mut matrices) = (self.size, self.coefficients.chunks_exact(self.size.pow(2)));
        let part = |group: &[Term]| {
            let (mut constant, mut poles, mut residues) = (Matrix::zeros(n, n), Vec::new(), Vec::new());
            for (term, matrix) in group.iter().zip(&mut matrices) {
                constant.as_mut_slice().iter_mut().zip(matrix).for_each(|(sum, entry)| *sum += entry.re);
                if term.rate > 0.0 {
                    poles.push(-term.rate);
                    residues.push(Matrix::from_fn(n, n, |i, j| -term.rate * matrix[j * n + i].re));
                }
            }
            PoleResidue { delay: group[0].delay, constant, poles, residues }
        };
        self.terms.chunk_by(|a, b| a.delay == b.delay).map(part).collect()
    }
}
