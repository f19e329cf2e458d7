//! Adaptive cross approximation: a smooth block of a matrix from a few of its rows and columns.

use super::vector;
use crate::Complex64;
use pulp::Simd;
use std::ops::{Add, AddAssign, Div, Mul, Sub};

/// How many entries are tried before an approximation is trusted.
const TRIALS: usize = 8;

/// A real or a complex number, with its vector kernels.
pub(crate) trait Scalar:
    Copy
    + Default
    + Send
    + Sync
    + AddAssign
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn square(self) -> f64;

    /// The sum of the products, with no conjugate.
    fn dot<S: Simd>(simd: S, a: &[Self], b: &[Self]) -> Self;

    /// `y += a x`.
    fn add_scaled<S: Simd>(simd: S, y: &mut [Self], a: Self, x: &[Self]);
}

impl Scalar for f64 {
    #[inline(always)]
    fn square(self) -> f64 {
        self * self
    }

    #[inline(always)]
    fn dot<S: Simd>(simd: S, a: &[Self], b: &[Self]) -> Self {
        let ((a, a_rest), (b, b_rest)) = (S::as_simd_f64s(a), S::as_simd_f64s(b));
        let mut sums = [simd.splat_f64s(0.0); 2];
        for (a, b) in a.iter().zip(b) {
            sums = [sums[1], simd.mul_add_e_f64s(*a, *b, sums[0])];
        }
        let sum = simd.reduce_sum_f64s(simd.add_f64s(sums[0], sums[1]));
        a_rest.iter().zip(b_rest).fold(sum, |sum, (a, b)| sum + a * b)
    }

    #[inline(always)]
    fn add_scaled<S: Simd>(_: S, y: &mut [Self], a: Self, x: &[Self]) {
        for (y, x) in y.iter_mut().zip(x) {
            *y += a * x;
        }
    }
}

impl Scalar for Complex64 {
    #[inline(always)]
    fn square(self) -> f64 {
        self.norm_sqr()
    }

    #[inline(always)]
    fn dot<S: Simd>(simd: S, a: &[Self], b: &[Self]) -> Self {
        let ((a, a_rest), (b, b_rest)) = (S::as_simd_c64s(a), S::as_simd_c64s(b));
        let mut sums = [simd.splat_c64s(Self::ZERO); 2];
        for (a, b) in a.iter().zip(b) {
            sums = [sums[1], simd.mul_add_e_c64s(*a, *b, sums[0])];
        }
        let sum = simd.reduce_sum_c64s(simd.add_c64s(sums[0], sums[1]));
        a_rest.iter().zip(b_rest).fold(sum, |sum, (a, b)| sum + a * b)
    }

    #[inline(always)]
    fn add_scaled<S: Simd>(simd: S, y: &mut [Self], a: Self, x: &[Self]) {
        vector::add_scaled(simd, y, a, x);
    }
}

/// A block as a sum of terms, each a column and then a row, one after another in the result.
///
/// The root mean square error is about `tolerance` times that of the entries, or `floor` if that is more.
/// Gives `None` if the terms would take more room than the block.
pub(crate) fn approximate<T: Scalar>(
    [rows, columns]: [usize; 2],
    tolerance: f64,
    floor: f64,
    mut entry: impl FnMut(usize, usize) -> T,
) -> Option<Vec<T>> {
    let (width, cells, plain) = (rows + columns, (rows * columns) as f64, pulp::Scalar::new());
    let squares = |values: &[T]| values.iter().map(|value| value.square()).sum::<f64>();
    let (mut terms, mut used, mut row, mut size) = (Vec::<T>::new(), vec![false; rows], rows / 2, 0.0f64);
    let mut seed = 1u64;
    for _ in 0..rows * columns / width {
        let first = terms.len();
        terms.resize(first + width, T::default());
        let (earlier, term) = terms.split_at_mut(first);
        let (down, across) = term.split_at_mut(rows);
        used[row] = true;
        across.iter_mut().enumerate().for_each(|(j, value)| *value = entry(row, j));
        for old in earlier.chunks_exact(width) {
            T::add_scaled(plain, across, T::default() - old[row], &old[rows..]);
        }
        let column = largest(across, |_| true);
        let pivot = across[column];
        if pivot.square().is_normal() {
            down.iter_mut().enumerate().for_each(|(i, value)| *value = entry(i, column));
            for old in earlier.chunks_exact(width) {
                T::add_scaled(plain, down, T::default() - old[rows + column], &old[..rows]);
            }
            down.iter_mut().for_each(|value| *value = *value / pivot);
        }
        let step = squares(down) * squares(across) / cells;
        size = size.max(step);
        let allowed = (tolerance * tolerance * size).max(floor * floor);
        row = largest(down, |i| !used[i]);
        if step > 4.0 * allowed {
            continue;
        }
        // The pivots can keep to one part of a block whose parts differ in kind.
        let missed = (0..TRIALS).find_map(|_| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            let (i, j) = ((seed >> 40) as usize % rows, (seed >> 16) as usize % columns);
            let error = terms.chunks_exact(width).fold(entry(i, j), |rest, term| rest - term[i] * term[rows + j]);
            (!used[i] && error.square() > 4.0 * allowed).then_some(i)
        });
        match missed {
            Some(i) => row = i,
            None => {
                terms.shrink_to_fit();
                return Some(terms);
            }
        }
    }
    None
}

fn largest<T: Scalar>(values: &[T], open: impl Fn(usize) -> bool) -> usize {
    let sizes = values.iter().map(|value| value.square()).enumerate().filter(|&(k, _)| open(k));
    sizes.fold((0, -1.0), |best, next| if next.1 > best.1 { next } else { best }).0
}
