//! Complex vector kernels, with the instruction set chosen at run time.

use crate::{Complex64, Matrix};
use pulp::{Arch, Simd, WithSimd};

/// `y += a x`, for use inside a function that was dispatched on `S`.
#[inline(always)]
pub(crate) fn add_scaled<S: Simd>(simd: S, y: &mut [Complex64], a: Complex64, x: &[Complex64]) {
    let (x, x_tail) = S::as_simd_c64s(&x[..y.len()]);
    let (y, y_tail) = S::as_mut_simd_c64s(y);
    let splat = simd.splat_c64s(a);
    for (y, x) in y.iter_mut().zip(x) {
        *y = simd.mul_add_e_c64s(splat, *x, *y);
    }
    for (y, x) in y_tail.iter_mut().zip(x_tail) {
        *y += a * x;
    }
}

/// Adds scaled columns to `N` vectors, which stay in registers meanwhile.
#[inline(always)]
fn add_columns<'a, S: Simd, const N: usize>(
    simd: S,
    y: &mut [S::c64s],
    columns: impl Iterator<Item = (&'a [Complex64], &'a Complex64)>,
) {
    let mut sums: [S::c64s; N] = std::array::from_fn(|k| y[k]);
    for (column, &x) in columns {
        let (column, splat) = (&S::as_simd_c64s(column).0[..N], simd.splat_c64s(x));
        for (sum, entry) in sums.iter_mut().zip(column) {
            *sum = simd.mul_add_e_c64s(splat, *entry, *sum);
        }
    }
    y.copy_from_slice(&sums);
}

#[inline(always)]
fn add_product_with<S: Simd>(simd: S, y: &mut [Complex64], a: &[Complex64], x: &[Complex64]) {
    let (rows, lanes) = (y.len().max(1), size_of::<S::c64s>() / size_of::<Complex64>());
    let (vectors, tail) = S::as_mut_simd_c64s(y);
    for (index, block) in vectors.chunks_mut(8).enumerate() {
        let columns = a.chunks_exact(rows).map(|column| &column[8 * lanes * index..]).zip(x);
        match block.len() {
            1 => add_columns::<S, 1>(simd, block, columns),
            2 => add_columns::<S, 2>(simd, block, columns),
            3 => add_columns::<S, 3>(simd, block, columns),
            4 => add_columns::<S, 4>(simd, block, columns),
            5 => add_columns::<S, 5>(simd, block, columns),
            6 => add_columns::<S, 6>(simd, block, columns),
            7 => add_columns::<S, 7>(simd, block, columns),
            _ => add_columns::<S, 8>(simd, block, columns),
        }
    }
    for (row, y) in (vectors.len() * lanes..).zip(tail) {
        *y = a.chunks_exact(rows).zip(x).fold(*y, |sum, (column, x)| sum + x * column[row]);
    }
}

/// `y += a x` for a matrix `a` stored by columns of `y.len()` entries.
pub(crate) fn add_product(y: &mut [Complex64], a: &[Complex64], x: &[Complex64]) {
    struct Kernel<'a>(&'a mut [Complex64], &'a [Complex64], &'a [Complex64]);
    impl WithSimd for Kernel<'_> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            add_product_with(simd, self.0, self.1, self.2);
        }
    }
    Arch::new().dispatch(Kernel(y, a, x));
}

/// `y += a x` for each column of `x` and of `y`.
pub(crate) fn add_products(y: &mut [Complex64], a: &Matrix, x: &[Complex64]) {
    struct Kernel<'a>(&'a mut [Complex64], &'a Matrix, &'a [Complex64]);
    impl WithSimd for Kernel<'_> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let Self(y, a, x) = self;
            for (y, x) in y.chunks_exact_mut(a.rows().max(1)).zip(x.chunks_exact(a.columns().max(1))) {
                add_product_with(simd, y, a.as_slice(), x);
            }
        }
    }
    Arch::new().dispatch(Kernel(y, a, x));
}

/// `y += a' x` for a matrix `a` stored by columns of `x.len()` entries.
pub(crate) fn add_transposed_product(y: &mut [Complex64], a: &[Complex64], x: &[Complex64]) {
    struct Kernel<'a>(&'a mut [Complex64], &'a [Complex64], &'a [Complex64]);
    impl WithSimd for Kernel<'_> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let Self(y, a, x) = self;
            let (vectors, tail) = S::as_simd_c64s(x);
            for (y, column) in y.iter_mut().zip(a.chunks_exact(x.len().max(1))) {
                let ((column, rest), mut sums) = (S::as_simd_c64s(column), [simd.splat_c64s(Complex64::ZERO); 2]);
                for (entry, x) in column.iter().zip(vectors) {
                    sums = [sums[1], simd.mul_add_e_c64s(*entry, *x, sums[0])];
                }
                *y += simd.reduce_sum_c64s(simd.add_c64s(sums[0], sums[1]));
                rest.iter().zip(tail).for_each(|(entry, x)| *y += entry * x);
            }
        }
    }
    Arch::new().dispatch(Kernel(y, a, x));
}

/// The sum of the entries' squared magnitudes.
#[inline]
pub(crate) fn square(x: &[Complex64]) -> f64 {
    x.iter().map(Complex64::norm_sqr).sum()
}

/// The Euclidean length.
pub(crate) fn length(x: &[Complex64]) -> f64 {
    square(x).sqrt()
}

/// The principal square root. `Complex64::sqrt` goes through polar form, at several times the cost.
#[inline]
pub(crate) fn sqrt(z: Complex64) -> Complex64 {
    let square = z.norm_sqr();
    if !square.is_normal() {
        return z.sqrt();
    }
    let large = (0.5 * (square.sqrt() + z.re.abs())).sqrt();
    let small = 0.5 * z.im / large;
    if z.re >= 0.0 { Complex64::new(large, small) } else { Complex64::new(small.abs(), large.copysign(z.im)) }
}
