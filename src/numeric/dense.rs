//! Dense products and factorisations. This is the only code that names faer. It always passes
//! `Par::Seq`, because faer's global parallelism belongs to the host program.

use crate::{Complex64, Matrix};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::{factor, solve};
use faer::linalg::{cholesky::llt, matmul::matmul};
use faer::perm::PermRef;
use faer::{Accum, MatMut, MatRef, Par};

fn view<T: Copy>(m: &Matrix<T>) -> MatRef<'_, T> {
    MatRef::from_column_major_slice(m.as_slice(), m.rows(), m.columns())
}

fn view_mut<T: Copy>(m: &mut Matrix<T>) -> MatMut<'_, T> {
    let (rows, columns) = (m.rows(), m.columns());
    MatMut::from_column_major_slice_mut(m.as_mut_slice(), rows, columns)
}

/// The product `a b`.
pub(crate) fn product(a: &Matrix, b: &Matrix) -> Matrix {
    let mut c = Matrix::zeros(a.rows(), b.columns());
    matmul(view_mut(&mut c), Accum::Replace, view(a), view(b), Complex64::ONE, Par::Seq);
    c
}

/// [`product`] for matrices of a few rows, where faer's set-up costs more than the sums.
pub(crate) fn small_product(a: &Matrix, b: &Matrix) -> Matrix {
    let mut c = Matrix::zeros(a.rows(), b.columns());
    for j in 0..b.columns() {
        for (k, factor) in b.column(j).iter().enumerate() {
            c.column_mut(j).iter_mut().zip(a.column(k)).for_each(|(sum, entry)| *sum += entry * factor);
        }
    }
    c
}

/// The product `a x`.
pub(crate) fn apply(a: &Matrix, x: &[Complex64]) -> Vec<Complex64> {
    let mut y = vec![Complex64::ZERO; a.rows()];
    super::vector::add_product(&mut y, a.as_slice(), x);
    y
}

/// The largest column sum of |re| + |im|. It bounds every eigenvalue.
pub(crate) fn norm(a: &Matrix) -> f64 {
    let column_sum = |j: usize| a.column(j).iter().map(Complex64::l1_norm).sum::<f64>();
    (0..a.columns()).map(column_sum).fold(0.0, f64::max)
}

/// The inverse of `a`, or `None` if it is singular.
pub(crate) fn inverse(a: &Matrix) -> Option<Matrix> {
    let mut inverse = Matrix::identity(a.rows());
    Lu::new(a.clone())?.solve(&mut inverse);
    Some(inverse)
}

/// The LU factors of a square matrix, with row pivoting.
#[derive(Clone, Debug)]
pub(crate) struct Lu {
    factors: Matrix,
    forward: Vec<usize>,
    backward: Vec<usize>,
}

impl Lu {
    /// Gives `None` if a pivot is lost in the rounding of its column.
    pub(crate) fn new(mut factors: Matrix) -> Option<Self> {
        let n = factors.rows();
        let (mut forward, mut backward) = (vec![0; n], vec![0; n]);
        let mut memory =
            MemBuffer::new(factor::lu_in_place_scratch::<usize, Complex64>(n, n, Par::Seq, Default::default()));
        let stack = MemStack::new(&mut memory);
        factor::lu_in_place(view_mut(&mut factors), &mut forward, &mut backward, Par::Seq, stack, Default::default());
        // faer divides by a zero pivot without complaint.
        let sound = |k: usize| {
            let largest = factors.column(k)[..k].iter().map(Complex64::l1_norm).fold(0.0, f64::max);
            factors[(k, k)].is_finite() && factors[(k, k)].l1_norm() > 4.0 * f64::EPSILON * largest
        };
        (0..n).all(sound).then_some(Self { factors, forward, backward })
    }

    /// Replaces each column of `b` by its solution.
    pub(crate) fn solve(&self, b: &mut Matrix) {
        let (n, factors) = (self.factors.rows(), view(&self.factors));
        let mut memory = MemBuffer::new(solve::solve_in_place_scratch::<usize, Complex64>(n, b.columns(), Par::Seq));
        let rows = PermRef::new_checked(&self.forward, &self.backward, n);
        solve::solve_in_place(factors, factors, rows, view_mut(b), Par::Seq, MemStack::new(&mut memory));
    }
}

/// The Cholesky factor of a real symmetric matrix, of which only the lower triangle is read.
#[derive(Clone, Debug)]
pub(crate) struct Cholesky(Matrix<f64>);

impl Cholesky {
    /// Gives `None` unless the matrix is positive definite.
    pub(crate) fn new(mut a: Matrix<f64>) -> Option<Self> {
        let mut memory =
            MemBuffer::new(llt::factor::cholesky_in_place_scratch::<f64>(a.rows(), Par::Seq, Default::default()));
        let stack = MemStack::new(&mut memory);
        llt::factor::cholesky_in_place(view_mut(&mut a), Default::default(), Par::Seq, stack, Default::default())
            .ok()?;
        Some(Self(a))
    }

    /// Replaces each column of `b` by its solution.
    pub(crate) fn solve(&self, b: &mut Matrix<f64>) {
        llt::solve::solve_in_place(view(&self.0), view_mut(b), Par::Seq, MemStack::new(&mut []));
    }

    pub(crate) fn inverse(&self) -> Matrix<f64> {
        let mut inverse = Matrix::identity(self.0.rows());
        self.solve(&mut inverse);
        inverse
    }
}
