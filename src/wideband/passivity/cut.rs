//! A linear inequality on the coefficients of Yc and H: that one margin must rise.

use super::margin::{Margin, adjoint};
use super::sweep::{Cluster, Point, Violation};
use crate::Complex64;
use crate::numeric::{dense, linear};
use crate::wideband::fitting::Expansion;
use std::rc::Rc;

/// A complex vector as its real and its imaginary part.
struct Split([Vec<f64>; 2]);

impl Split {
    fn new(values: impl Iterator<Item = Complex64>) -> Self {
        let (real, imaginary) = values.map(|value| (value.re, value.im)).unzip();
        Self([real, imaginary])
    }

    fn at(&self, index: usize) -> Complex64 {
        Complex64::new(self.0[0][index], self.0[1][index])
    }

    /// The sum of products with another vector, and that with its conjugate.
    fn products(&self, other: &Self) -> [Complex64; 2] {
        let [[rr, ri], [ir, ii]] = self.0.each_ref().map(|own| other.0.each_ref().map(|other| linear::dot(own, other)));
        [Complex64::new(rr - ii, ri + ir), Complex64::new(rr + ii, ir - ri)]
    }
}

/// The margin's gradient in entry (i, j) of term k is the real part of `terms[k] rows[i] columns[j]`, for Yc and
/// for H. That for Yc is then made symmetric.
pub(super) struct Cut {
    /// In the coordinates of [`Expansion::shift`]. The cuts of one violation share it.
    terms: Rc<[Split; 2]>,
    rows: [Split; 2],
    columns: [Split; 2],
    /// The margin, as a share of the apparent power.
    pub margin: f64,
    /// The apparent power in this direction, as a share of that on the diagonal. It is small for a weak mode.
    pub apparent: f64,
    /// The factor by which the wave in this direction grows in one passage.
    pub growth: f64,
}

impl Cut {
    /// A cut for each direction in which a violation's margin is below `least`.
    pub(super) fn all(fit: &[Expansion; 2], clusters: &[Cluster], at: &Violation, least: f64) -> Vec<Self> {
        let point = Point::new(fit, clusters, at.omega);
        let (yc, h) = (&point.admittance, point.propagation(&at.phases));
        let delayed = clusters.iter().zip(&at.phases).flat_map(|((terms, delay), phase)| {
            fit[1].values(terms.clone(), at.omega, *delay).into_iter().map(move |value| value * phase)
        });
        let undelayed = fit[0].values(0..fit[0].terms.len(), at.omega, 0.0);
        let mut terms = [Split::new(undelayed.into_iter()), Split::new(delayed)];
        for (values, expansion) in terms.iter_mut().zip(fit) {
            values.0.iter_mut().for_each(|part| expansion.problem.divide_transposed(part));
        }
        let (terms, back, conjugate) = (Rc::new(terms), adjoint(&h), adjoint(yc));
        let cut = |(margin, x): (f64, Vec<Complex64>)| {
            // The margin is the real part of q* Yc p.
            let wave = dense::apply(&back, &x);
            let [p, q] = [1.0, -1.0].map(|sign| x.iter().zip(&wave).map(|(x, w)| x + sign * w).collect::<Vec<_>>());
            let pull = dense::apply(&conjugate, &q).into_iter().zip(dense::apply(yc, &p)).map(|(a, b)| a - b);
            let power =
                |x: &[Complex64]| dense::apply(yc, x).iter().zip(x).map(|(i, x)| (i * x.conj()).re).sum::<f64>();
            let growth = (power(&wave) / power(&x)).abs().sqrt();
            let apparent = dense::apply(yc, &p).iter().zip(&q).map(|(i, q)| i * q.conj()).sum::<Complex64>().norm();
            let rows = [&q, &x].map(|vector| Split::new(vector.iter().map(Complex64::conj)));
            Self {
                terms: terms.clone(),
                rows,
                columns: [Split::new(p.into_iter()), Split::new(pull)],
                margin,
                apparent,
                growth,
            }
        };
        Margin::new(yc, &h, 0.0).below(least).into_iter().map(cut).collect()
    }

    /// The product of its gradient with that of each other cut.
    pub(super) fn products(&self, others: &[Self]) -> Vec<f64> {
        let mut all = Vec::with_capacity(others.len());
        for fellows in others.chunk_by(|a, b| Rc::ptr_eq(&a.terms, &b.terms)) {
            let terms = [0, 1].map(|f| self.terms[f].products(&fellows[0].terms[f]));
            all.extend(fellows.iter().map(|other| {
                let product = |f: usize, rows: &Split, columns: &Split| {
                    let (rows, columns) = (self.rows[f].products(rows), self.columns[f].products(columns));
                    0.5 * (terms[f][0] * rows[0] * columns[0] + terms[f][1] * rows[1] * columns[1]).re
                };
                let (rows, columns) = (&other.rows, &other.columns);
                0.5 * (product(0, &rows[0], &columns[0]) + product(0, &columns[0], &rows[0]))
                    + product(1, &rows[1], &columns[1])
            }));
        }
        all
    }

    /// Adds a multiple of its gradient to the steps of Yc and H.
    pub(super) fn add_to(&self, steps: &mut [Vec<f64>; 2], weight: f64) {
        let n = self.rows[0].0[0].len();
        for (f, step) in steps.iter_mut().enumerate() {
            let entry = |i: usize, j: usize| self.rows[f].at(i) * self.columns[f].at(j);
            let even = |i: usize, j: usize| if f == 0 { 0.5 * (entry(i, j) + entry(j, i)) } else { entry(i, j) };
            let Split([real, imaginary]) = Split::new((0..n * n).map(|k| even(k % n, k / n)));
            for (k, matrix) in step.chunks_exact_mut(n * n).enumerate() {
                let term = weight * self.terms[f].at(k);
                linear::add_scaled(matrix, term.re, &real);
                linear::add_scaled(matrix, -term.im, &imaginary);
            }
        }
    }
}
