//! The power that a line takes in at one frequency, as a Hermitian matrix.

use crate::numeric::dense::Cholesky;
use crate::numeric::eigen::Eigen;
use crate::numeric::vector;
use crate::{Complex64, Matrix};

/// The Hermitian part of `(1 - H) Yc (1 + H)*`, less a floor.
pub(super) struct Margin {
    power: Matrix,
    /// The magnitudes on the diagonal of the whole product: each conductor's apparent power.
    scales: Vec<f64>,
}

pub(super) fn adjoint(matrix: &Matrix) -> Matrix {
    Matrix::from_fn(matrix.columns(), matrix.rows(), |i, j| matrix[(j, i)].conj())
}

impl Margin {
    /// `floor` is the share of the apparent power that must be lost.
    pub(super) fn new(admittance: &Matrix, propagation: &Matrix, floor: f64) -> Self {
        let n = admittance.rows();
        let before = Matrix::from_fn(n, n, |i, j| f64::from(i == j) - propagation[(i, j)]);
        let after = Matrix::from_fn(n, n, |i, j| f64::from(i == j) + propagation[(j, i)].conj());
        let (mut half, mut whole) = (Matrix::zeros(n, n), Matrix::zeros(n, n));
        vector::add_products(half.as_mut_slice(), &before, admittance.as_slice());
        vector::add_products(whole.as_mut_slice(), &half, after.as_slice());
        let scales: Vec<f64> = (0..n).map(|i| whole[(i, i)].norm_sqr().sqrt().max(1e-150)).collect();
        let mut power = Matrix::from_fn(n, n, |i, j| 0.5 * (whole[(i, j)] + whole[(j, i)].conj()));
        (0..n).for_each(|i| power[(i, i)] -= floor * scales[i]);
        Self { power, scales }
    }

    /// The control point of the parabola through three evenly spaced margins. The parabola lies in the triangle
    /// of this point and its two ends, so it is positive wherever those three are.
    pub(super) fn control([first, middle, last]: [&Self; 3]) -> Self {
        let n = middle.scales.len();
        let entry = |i, j| 2.0 * middle.power[(i, j)] - 0.5 * (first.power[(i, j)] + last.power[(i, j)]);
        Self { power: Matrix::from_fn(n, n, entry), scales: middle.scales.clone() }
    }

    /// The factors of its real form, if it is positive.
    pub(super) fn factors(&self) -> Option<Cholesky> {
        let n = self.scales.len();
        let mut real = Matrix::zeros(2 * n, 2 * n);
        for j in 0..n {
            for (i, entry) in self.power.column(j).iter().enumerate() {
                (real[(i, j)], real[(n + i, n + j)], real[(n + i, j)]) = (entry.re, entry.re, entry.im);
            }
        }
        Cholesky::new(real)
    }

    /// Turns a direction towards that of the least margin, by one step of inverse iteration.
    pub(super) fn weaken(&self, factors: &Cholesky, direction: &mut [Complex64]) {
        let n = self.scales.len();
        let part = |i: usize| if i < n { direction[i].re } else { direction[i - n].im };
        let mut real = Matrix::from_fn(2 * n, 1, |i, _| part(i) * self.scales[i % n]);
        factors.solve(&mut real);
        direction.iter_mut().enumerate().for_each(|(i, x)| *x = Complex64::new(real[(i, 0)], real[(n + i, 0)]));
        let length = vector::length(direction);
        direction.iter_mut().for_each(|x| *x /= length);
    }

    /// Each direction whose margin is below `least`, scaled to an apparent power of 1, with that margin.
    pub(super) fn below(&self, least: f64) -> Vec<(f64, Vec<Complex64>)> {
        let (n, roots) = (self.scales.len(), self.scales.iter().map(|scale| scale.sqrt()).collect::<Vec<_>>());
        let scaled = Matrix::from_fn(n, n, |i, j| self.power[(i, j)] / (roots[i] * roots[j]));
        let Some(Eigen { values, vectors, .. }) = Eigen::new(&scaled) else { return Vec::new() };
        let direction = |m: usize| {
            let length = vector::length(vectors.column(m));
            (values[m].re, vectors.column(m).iter().zip(&roots).map(|(x, root)| x / (root * length)).collect())
        };
        (0..n).filter(|&m| values[m].re < least).map(direction).collect()
    }
}
