//! Dense products and factorisations. This is the only code that names faer. It always passes
//! `Par::Seq`, because faer's global parallelism belongs to the host program.
//!
//! faer's blocked kernels work in a buffer that belongs to the thread. Where that buffer cannot be had, each routine
//! here goes one column at a time, which needs none.

use crate::{Complex64, Matrix, memory};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::{factor, solve};
use faer::linalg::{cholesky::llt, matmul::matmul};
use faer::perm::PermRef;
use faer::reborrow::ReborrowMut;
use faer::{Accum, MatMut, MatRef, Par, Spec};
use std::cell::Cell;

/// faer takes no buffer for a product of at most this many terms.
const UNBUFFERED: usize = 16 * 16 * 16;
/// The buffer is twice the machine's last-level cache, whose size faer does not tell. This covers a cache of 256 MiB.
const BUFFER_BYTES: usize = 512 << 20;

/// Says that faer has allocated this thread's buffer. It is made after that buffer, and so destroyed before it.
struct Buffer;

impl Drop for Buffer {
    // Only a value with a destructor goes out of reach when its thread ends.
    fn drop(&mut self) {}
}

thread_local! {
    static ALLOCATED: Cell<bool> = const { Cell::new(false) };
    static BUFFER: Buffer = const { Buffer };
}

/// Whether a job of this many terms may use the blocked kernels. They would panic once the thread's storage is gone, as in
/// an exit handler, and end the process if the system refused their buffer.
fn is_blocked(terms: usize) -> bool {
    if terms <= UNBUFFERED {
        return true;
    }
    if !ALLOCATED.get() {
        if memory::room::<u8>("products", BUFFER_BYTES).is_err() {
            return false;
        }
        let (a, mut c) = (Matrix::<Complex64>::zeros(32, 32), Matrix::zeros(32, 32));
        matmul(view_mut(&mut c), Accum::Replace, view(&a), view(&a), Complex64::ONE, Par::Seq);
        ALLOCATED.set(true);
    }
    BUFFER.try_with(|_| ()).is_ok()
}

/// Calls `work(first column, columns)` on all of `b`, where each entry is a sum of `depth` terms.
fn by_columns<T: Copy>(b: &mut Matrix<T>, depth: usize, mut work: impl FnMut(usize, MatMut<'_, T>)) {
    let mut b = view_mut(b);
    if b.ncols() == 1 || is_blocked(b.nrows().saturating_mul(b.ncols()).saturating_mul(depth)) {
        return work(0, b);
    }
    (0..b.ncols()).for_each(|j| work(j, b.rb_mut().subcols_mut(j, 1)));
}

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
    by_columns(&mut c, a.columns(), |first, c| {
        let b = view(b).subcols(first, c.ncols());
        matmul(c, Accum::Replace, view(a), b, Complex64::ONE, Par::Seq);
    });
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
        let mut blocks = Spec::<factor::PartialPivLuParams, Complex64>::default();
        if !is_blocked(n.saturating_pow(3)) {
            blocks.recursion_threshold = n;
        }
        let mut memory = MemBuffer::new(factor::lu_in_place_scratch::<usize, Complex64>(n, n, Par::Seq, blocks));
        let stack = MemStack::new(&mut memory);
        factor::lu_in_place(view_mut(&mut factors), &mut forward, &mut backward, Par::Seq, stack, blocks);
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
        by_columns(b, n, |_, b| solve::solve_in_place(factors, factors, rows, b, Par::Seq, MemStack::new(&mut memory)));
    }
}

/// The Cholesky factor of a real symmetric matrix, of which only the lower triangle is read.
#[derive(Clone, Debug)]
pub(crate) struct Cholesky(Matrix<f64>);

impl Cholesky {
    /// Gives `None` unless the matrix is positive definite.
    pub(crate) fn new(mut a: Matrix<f64>) -> Option<Self> {
        let (n, mut blocks) = (a.rows(), Spec::<llt::factor::LltParams, f64>::default());
        if n > blocks.recursion_threshold && !is_blocked(n.saturating_pow(3)) {
            (blocks.recursion_threshold, blocks.block_size) = (n, n);
        }
        let mut memory = MemBuffer::new(llt::factor::cholesky_in_place_scratch::<f64>(n, Par::Seq, blocks));
        let stack = MemStack::new(&mut memory);
        llt::factor::cholesky_in_place(view_mut(&mut a), Default::default(), Par::Seq, stack, blocks).ok()?;
        Some(Self(a))
    }

    /// Replaces each column of `b` by its solution.
    pub(crate) fn solve(&self, b: &mut Matrix<f64>) {
        let factor = view(&self.0);
        by_columns(b, factor.nrows(), |_, b| llt::solve::solve_in_place(factor, b, Par::Seq, MemStack::new(&mut [])));
    }

    pub(crate) fn inverse(&self) -> Matrix<f64> {
        let mut inverse = Matrix::identity(self.0.rows());
        self.solve(&mut inverse);
        inverse
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Solves and multiplies at sizes on both sides of each of faer's thresholds, and gives the largest residual.
    fn residual() -> f64 {
        let residual = |n: usize| {
            let real = Matrix::from_fn(n, n, |i, j| 1.0 / (1 + i.abs_diff(j)) as f64);
            let mixed = Matrix::from_fn(n, n, |i, j| Complex64::new(real[(n - 1 - i, j)], 0.01 * real[(i, j)]));
            let by_lu = product(&mixed, &inverse(&mixed).unwrap());
            let by_cholesky = product(&real.map(Into::into), &Cholesky::new(real).unwrap().inverse().map(Into::into));
            let identity = Matrix::<Complex64>::identity(n);
            let miss = |m: Matrix| norm(&Matrix::from_fn(n, n, |i, j| m[(i, j)] - identity[(i, j)]));
            miss(by_lu).max(miss(by_cholesky))
        };
        [1, 16, 17, 40, 64, 65, 150].map(residual).into_iter().fold(0.0, f64::max)
    }

    #[test]
    fn the_routines_work_after_their_thread_has_lost_its_storage() {
        struct Last(std::sync::mpsc::Sender<(bool, f64)>);
        impl Drop for Last {
            fn drop(&mut self) {
                self.0.send((is_blocked(usize::MAX), residual())).unwrap();
            }
        }
        thread_local!(static LAST: Cell<Option<Last>> = const { Cell::new(None) });
        let (sender, receiver) = std::sync::mpsc::channel();
        let thread = std::thread::spawn(|| {
            LAST.set(Some(Last(sender)));
            (is_blocked(usize::MAX), residual())
        });
        let (living, ending) = (thread.join().unwrap(), receiver.recv().unwrap());
        assert!(living.0 && !ending.0);
        assert!(living.1 < 1e-11 && ending.1 < 1e-11, "{living:?} {ending:?}");
    }
}
