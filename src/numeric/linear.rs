//! Linear least squares with many right-hand sides, whose rows arrive one at a time, and the choice of unknowns to keep.
//!
//! faer's QR needs all rows at once, and it skips a column that is nearly a mixture of earlier ones. Such columns are
//! the rule among decaying exponentials, where a ridge settles them. `benches/rivals` times the two.

use pulp::{Arch, Simd, WithSimd};

/// Rows are folded in so many at a time, which stay in the nearest cache.
const BLOCK: usize = 16;
/// Rows are padded to a multiple of the widest vector.
const LANES: usize = 8;

/// The triangle R of the rows so far, with their transformed right-hand sides beside it.
#[derive(Clone, Debug)]
pub(crate) struct LeastSquares {
    unknowns: usize,
    sides: usize,
    width: usize,
    triangle: Vec<f64>,
    waiting: Vec<f64>,
}

impl LeastSquares {
    /// Each unknown costs the square of `ridge` times its value.
    pub(crate) fn new(unknowns: usize, sides: usize, ridge: f64) -> Self {
        let width = (unknowns + sides).next_multiple_of(LANES);
        let mut triangle = vec![0.0; unknowns * width];
        triangle.iter_mut().step_by(width + 1).for_each(|diagonal| *diagonal = ridge);
        Self { unknowns, sides, width, triangle, waiting: Vec::with_capacity(BLOCK * width) }
    }

    /// Adds an equation: the factor of each unknown, and then each right-hand side. Missing values are 0.
    pub(crate) fn add(&mut self, row: impl IntoIterator<Item = f64>) {
        let end = self.waiting.len() + self.width;
        self.waiting.extend(row);
        self.waiting.resize(end, 0.0);
        if end == BLOCK * self.width {
            self.fold();
        }
    }

    fn fold(&mut self) {
        self.waiting.resize(BLOCK * self.width, 0.0);
        Arch::new().dispatch(Fold(self));
        self.waiting.clear();
    }

    fn row(&self, k: usize) -> &[f64] {
        &self.triangle[k * self.width..][..self.unknowns + self.sides]
    }

    /// The solution: for each unknown in turn, its value for every side.
    pub(crate) fn solve(&mut self) -> Vec<f64> {
        self.fold();
        let mut values: Vec<f64> = (0..self.unknowns).flat_map(|k| &self.row(k)[self.unknowns..]).copied().collect();
        self.divide(&mut values);
        values
    }

    /// Multiplies by the inverse of R a matrix that is stored by rows, one for each unknown.
    pub(crate) fn divide(&self, rows: &mut [f64]) {
        let width = rows.len() / self.unknowns;
        for k in (0..self.unknowns).rev() {
            let (own, later) = rows[k * width..].split_at_mut(width);
            for (factor, known) in self.row(k)[k + 1..].iter().zip(later.chunks_exact(width)) {
                add_scaled(own, -factor, known);
            }
            own.iter_mut().for_each(|value| *value /= self.row(k)[k]);
        }
    }

    /// Multiplies a vector by the inverse of R's transpose.
    pub(crate) fn divide_transposed(&self, vector: &mut [f64]) {
        for k in 0..self.unknowns {
            let (own, later) = vector.split_at_mut(k + 1);
            own[k] /= self.row(k)[k];
            add_scaled(later, -own[k], &self.row(k)[k + 1..self.unknowns]);
        }
    }

    /// Drops unknowns, the cheapest first, and gives the problem of those that are left, with their indexes.
    /// One goes if that adds less than `allowance(index, kept)` squared to every side's sum of squares.
    pub(crate) fn pruned(mut self, allowance: impl Fn(usize, &[usize]) -> f64) -> (Self, Vec<usize>) {
        let (n, sides, mut values) = (self.unknowns, self.sides, self.solve());
        let mut inverse = vec![0.0; n * n];
        for (k, row) in inverse.chunks_exact_mut(n).enumerate() {
            row[k] = 1.0;
            self.divide_transposed(row);
        }
        let mut variances: Vec<f64> = inverse.chunks_exact(n).map(|row| dot(row, row)).collect();
        let mut kept: Vec<usize> = (0..n).collect();
        while kept.len() > 1 {
            let largest = |k: usize| values[k * sides..][..sides].iter().fold(0.0, |most, x| x.abs().max(most));
            let costs = kept.iter().map(|&k| largest(k) / (variances[k].sqrt() * allowance(k, &kept))).enumerate();
            let Some((place, _)) = costs.filter(|cost| cost.1 < 1.0).min_by(|a, b| a.1.total_cmp(&b.1)) else { break };
            let gone = kept.remove(place);
            let (direction, lost) = (inverse[gone * n..][..n].to_vec(), values[gone * sides..][..sides].to_vec());
            for &k in &kept {
                let row = &mut inverse[k * n..][..n];
                let share = dot(row, &direction) / variances[gone];
                add_scaled(row, -share, &direction);
                add_scaled(&mut values[k * sides..][..sides], -share, &lost);
                variances[k] = dot(row, row);
            }
        }
        let mut rest = Self::new(kept.len(), sides, 0.0);
        for row in (0..n).map(|k| self.row(k)) {
            rest.add(kept.iter().map(|&k| row[k]).chain(row[n..].iter().copied()));
        }
        (rest, kept)
    }
}

/// Householder reflections that clear the waiting rows into the triangle.
struct Fold<'a>(&'a mut LeastSquares);

impl WithSimd for Fold<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LeastSquares { width, triangle, waiting, .. } = self.0;
        for (k, top) in triangle.chunks_exact_mut(*width).enumerate() {
            let column: [f64; BLOCK] = std::array::from_fn(|i| waiting[i * *width + k]);
            let square: f64 = column.iter().map(|x| x * x).sum();
            if square < f64::MIN_POSITIVE {
                continue;
            }
            let diagonal = -(top[k] * top[k] + square).sqrt().copysign(top[k]);
            let head = top[k] - diagonal;
            let (normal, gain) = (column.map(|x| simd.splat_f64s(x / head)), simd.splat_f64s(head / diagonal));
            let first = k - k % LANES;
            let tops = S::as_mut_simd_f64s(&mut top[first..]).0;
            let mut rows = waiting.chunks_exact_mut(*width);
            let mut rows: [_; BLOCK] = std::array::from_fn(|_| {
                &mut S::as_mut_simd_f64s(&mut rows.next().unwrap_or_default()[first..]).0[..tops.len()]
            });
            for (j, top) in tops.iter_mut().enumerate() {
                let mut sums = [*top, simd.splat_f64s(0.0)];
                for (row, normal) in rows.iter().zip(&normal) {
                    sums = [sums[1], simd.mul_add_e_f64s(*normal, row[j], sums[0])];
                }
                let change = simd.mul_f64s(gain, simd.add_f64s(sums[0], sums[1]));
                *top = simd.add_f64s(*top, change);
                for (row, normal) in rows.iter_mut().zip(&normal) {
                    row[j] = simd.mul_add_e_f64s(*normal, change, row[j]);
                }
            }
            top[k] = diagonal;
            waiting[k..].iter_mut().step_by(*width).for_each(|cleared| *cleared = 0.0);
        }
    }
}

/// `y += a x`.
#[inline]
pub(crate) fn add_scaled(y: &mut [f64], a: f64, x: &[f64]) {
    if a != 0.0 {
        y.iter_mut().zip(x).for_each(|(y, x)| *y += a * x);
    }
}

/// The sum of products, in four lanes that do not wait for one another.
#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((fours, rest), (others, last)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in fours.iter().zip(others) {
        sums = [sums[0] + a[0] * b[0], sums[1] + a[1] * b[1], sums[2] + a[2] * b[2], sums[3] + a[3] * b[3]];
    }
    sums.iter().sum::<f64>() + rest.iter().zip(last).map(|(a, b)| a * b).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_are_recovered_and_their_absent_powers_pruned() {
        let mut problem = LeastSquares::new(11, 2, 1e-12);
        for x in (0..53).map(|k| f64::from(k) / 26.0 - 1.0) {
            problem.add((0..11).map(|power| x.powi(power)).chain([2.0 - x.powi(9), 3.0 * x]));
        }
        let (mut rest, kept) = problem.pruned(|_, _| 1e-8);
        assert_eq!(kept, [0, 1, 9]);
        let exact = [2.0, 0.0, 0.0, 3.0, -1.0, 0.0];
        assert!(rest.solve().iter().zip(exact).all(|(found, exact)| (found - exact).abs() < 1e-13));
    }
}
