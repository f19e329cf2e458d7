//! Eigenvalues and eigenvectors of a complex matrix, by the shifted QR algorithm.
//!
//! A symmetric formation or a uniform dielectric repeats eigenvalues. Keeping their vectors apart
//! takes the Schur form, which faer does not expose. `benches/rivals` times the two.

use super::{dense, vector};
use crate::{Complex64, Matrix};

/// `a = vectors diag(values) inverse`. The largest entry of each vector is 1.
#[derive(Clone, Debug)]
pub(crate) struct Eigen {
    pub values: Vec<Complex64>,
    pub vectors: Matrix,
    pub inverse: Matrix,
}

impl Eigen {
    /// Gives `None` if no usable set of eigenvectors is found.
    pub(crate) fn new(a: &Matrix) -> Option<Self> {
        let scale = dense::norm(a).max(f64::MIN_POSITIVE);
        // A defective matrix has no full set of vectors, but its neighbours do. Davies (2007) shows
        // that a nudge of about epsilon^(2/3) keeps functions of the matrix the most accurate.
        let attempt = |(nudge, worst): (f64, f64)| {
            let noise = |i: usize, j: usize| nudge * (((7 * i + 13 * j + 3 * i * j) % 17) as f64 / 8.0 - 1.06);
            let nudged = Matrix::from_fn(a.rows(), a.rows(), |i, j| a[(i, j)] / scale + noise(i, j));
            decompose(nudged).filter(|eigen| dense::norm(&eigen.inverse) < worst)
        };
        let mut eigen = [(0.0, 1e6), (1e-11, 1e8)].into_iter().find_map(attempt)?;
        eigen.values.iter_mut().for_each(|value| *value *= scale);
        Some(eigen)
    }
}

/// The matrix must have a norm of about 1.
fn decompose(mut t: Matrix) -> Option<Eigen> {
    let n = t.rows();
    let mut q = Matrix::identity(n);
    pulp::Arch::new().dispatch(
        #[inline(always)]
        || schur(t.as_mut_slice(), q.as_mut_slice(), n),
    )?;
    let noise = 4.0 * f64::EPSILON * (n as f64).sqrt();
    let mut vectors = Matrix::zeros(n, n);
    let mut x = vec![Complex64::ZERO; n];
    for k in 0..n {
        x[..k].copy_from_slice(&t.column(k)[..k]);
        x[k] = Complex64::ONE;
        for i in (0..k).rev() {
            let gap = t[(k, k)] - t[(i, i)];
            let solved = if gap.l1_norm() > noise {
                x[i] / gap
            } else if x[i].l1_norm() <= noise {
                // Noise over noise: the eigenvalue is repeated, and any value here would do.
                Complex64::ZERO
            } else {
                x[i] / if gap.l1_norm() > 0.1 * noise { gap } else { noise.into() }
            };
            x[i] = solved;
            x[..i].iter_mut().zip(t.column(i)).for_each(|(x, t)| *x += t * solved);
        }
        vector::add_product(vectors.column_mut(k), q.as_slice(), &x[..=k]);
        normalise(vectors.column_mut(k));
    }
    let inverse = dense::inverse(&vectors)?;
    Some(Eigen { values: (0..n).map(|k| t[(k, k)]).collect(), vectors, inverse })
}

/// Multiplies by the factor that makes the largest entry 1, and gives that factor.
/// Of entries that are equal but for rounding, the first counts.
pub(crate) fn normalise(column: &mut [Complex64]) -> Complex64 {
    let largest = column.iter().map(Complex64::norm_sqr).fold(0.0, f64::max);
    let entry = column.iter().find(|entry| entry.norm_sqr() >= largest * (1.0 - 1e-9));
    let factor = entry.map_or(Complex64::ONE, Complex64::inv);
    column.iter_mut().for_each(|entry| *entry *= factor);
    factor
}

/// Turns `t` into an upper triangle by plane rotations, which it gathers in `q`.
#[inline(always)]
fn schur(t: &mut [Complex64], q: &mut [Complex64], n: usize) -> Option<()> {
    let at = |i: usize, j: usize| j * n + i;
    for j in 0..n.saturating_sub(2) {
        for i in (j + 1..n - 1).rev() {
            rotate(t, q, n, i, [t[at(i, j)], t[at(i + 1, j)]], j, n);
            t[at(i + 1, j)] = Complex64::ZERO;
        }
    }
    for last in (1..n).rev() {
        for sweep in 1.. {
            let splits = |i: &usize| {
                let beside = t[at(*i, *i)].l1_norm() + t[at(i - 1, i - 1)].l1_norm();
                // Small eigenvalues are worth a few more sweeps, but not a failure.
                let floor = if sweep < 8 { 1e-12 } else { 1.0 };
                t[at(*i, i - 1)].l1_norm() <= f64::EPSILON * beside.max(floor)
            };
            let first = (1..=last).rev().find(splits).unwrap_or(0);
            if first > 0 {
                t[at(first, first - 1)] = Complex64::ZERO;
            }
            if first == last {
                break;
            }
            if sweep > 200 {
                return None;
            }
            // Wilkinson's shift, and now and then another to break a cycle.
            let (corner, below) = (t[at(last, last)], t[at(last, last - 1)]);
            let (half, product) = (0.5 * (t[at(last - 1, last - 1)] - corner), below * t[at(last - 1, last)]);
            let root = vector::sqrt(half * half + product);
            let divisor = if (half.conj() * root).re >= 0.0 { half + root } else { half - root };
            let shift = if sweep % 10 == 0 || divisor.norm_sqr() == 0.0 {
                corner + 0.75 * below.l1_norm()
            } else {
                corner - product / divisor
            };
            rotate(
                t,
                q,
                n,
                first,
                [t[at(first, first)] - shift, t[at(first + 1, first)]],
                first,
                (first + 3).min(last + 1),
            );
            for i in first + 1..last {
                rotate(t, q, n, i, [t[at(i, i - 1)], t[at(i + 1, i - 1)]], i - 1, (i + 3).min(last + 1));
                t[at(i + 1, i - 1)] = Complex64::ZERO;
            }
        }
    }
    Some(())
}

/// The similarity in the plane of `i` and `i + 1` that would turn `[a, b]` into `[r, 0]`.
/// Those rows are zero left of `first_column`, and those columns from row `rows` down.
#[inline(always)]
fn rotate(
    t: &mut [Complex64],
    q: &mut [Complex64],
    n: usize,
    i: usize,
    [a, b]: [Complex64; 2],
    first_column: usize,
    rows: usize,
) {
    let (aa, bb) = (a.norm_sqr(), b.norm_sqr());
    if bb < 1e-140 {
        return;
    }
    let (c, s) = if aa < 1e-140 {
        (0.0, b.conj() / bb.sqrt())
    } else {
        let scale = 1.0 / (aa * (aa + bb)).sqrt();
        (aa * scale, a * b.conj() * scale)
    };
    for column in t[first_column * n..].chunks_exact_mut(n) {
        let (x, y) = (column[i], column[i + 1]);
        (column[i], column[i + 1]) = (c * x + s * y, c * y - s.conj() * x);
    }
    for (matrix, rows) in [(t, rows), (q, n)] {
        let (left, right) = matrix[i * n..].split_at_mut(n);
        for (x, y) in left[..rows].iter_mut().zip(&mut right[..rows]) {
            (*x, *y) = (c * *x + s.conj() * *y, c * *y - s * *x);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reconstruction_error(a: &Matrix) -> f64 {
        let Eigen { values, vectors, inverse } = Eigen::new(a).unwrap();
        let scaled = Matrix::from_fn(a.rows(), a.rows(), |i, j| vectors[(i, j)] * values[j]);
        let back = dense::product(&scaled, &inverse);
        dense::norm(&Matrix::from_fn(a.rows(), a.rows(), |i, j| back[(i, j)] - a[(i, j)]))
    }

    #[test]
    fn general_repeated_cyclic_and_defective_matrices_are_rebuilt() {
        for n in [1, 2, 3, 7, 40] {
            let general =
                Matrix::from_fn(n, n, |i, j| Complex64::cis((i * i + 3 * j * j * j + i * j) as f64) / n as f64);
            let repeated = Matrix::from_fn(n, n, |i, j| Complex64::new(f64::from(i == j), 1.0 / n as f64));
            let cyclic = Matrix::from_fn(n, n, |i, j| f64::from((i + 1) % n == j).into());
            for a in [general, repeated, cyclic, Matrix::zeros(n, n), Matrix::identity(n)] {
                assert!(reconstruction_error(&a) < 1e-12);
            }
        }
        let jordan = Matrix::from_fn(2, 2, |i, j| f64::from(i <= j).into());
        assert!(reconstruction_error(&jordan) < 1e-9);
    }
}
