//! The modes of a line at a batch of frequencies.
//!
//! With forward waves a and backward waves b, the conductors have V = Tv (a + b) and I = Ti (a - b).
//! The modes are scaled so that Ti is the inverse of Tv transposed. Every scattering matrix is then symmetric.
//!
//! With Y = L L', the matrix L' Z L is symmetric, and Jacobi's rotations make it diagonal in all lanes at once. They need
//! not converge on a complex matrix, so each lane is checked, and one that fails takes the line's general modes.

use super::lanes::{Complexes, LANES, Reals, keep_lanes, vectorised};
use super::scattering::dot;
use crate::line::LineConstants;
use crate::numeric::vector;
use crate::{Complex64, Error, ErrorKind, Matrix, Result};

const MAX_SWEEPS: usize = 12;
/// An entry below this share of its two diagonal ones is rounding.
const NEGLIGIBLE: f64 = 1e-16;
/// The most by which Tv' Ti may differ from the identity, summed over a column.
const ORTHONORMAL: f64 = 1e-12;

pub(super) struct Modes {
    pub gamma: Vec<Complexes>,
    /// Tv and Ti: a column for each mode.
    pub voltages: Matrix<Complexes>,
    pub currents: Matrix<Complexes>,
}

impl Modes {
    /// Lanes beyond the lines repeat the last one.
    pub(super) fn new(lines: &[LineConstants]) -> Result<Self> {
        let (n, line) = (lines[0].z.rows(), |lane: usize| &lines[lane.min(lines.len() - 1)]);
        let [mut z, mut y] = [(); 2].map(|()| Matrix::<Complexes>::zeros(n, n));
        for lane in 0..LANES {
            for (all, own) in [(&mut z, &line(lane).z), (&mut y, &line(lane).y)] {
                all.as_mut_slice().iter_mut().zip(own.as_slice()).for_each(|(all, &own)| all.set(lane, own));
            }
        }
        let mut modes = Self { gamma: vec![Complexes::default(); n], voltages: Matrix::zeros(n, n), currents: y };
        let (mut product, mut errors) = (Matrix::zeros(n, n), Reals::default());
        vectorised(
            #[inline(always)]
            || errors = modes.rotate(&z, &mut product),
        );
        for lane in (0..LANES).filter(|&lane| errors.0[lane].is_nan() || errors.0[lane] > ORTHONORMAL * n as f64) {
            modes.set_general(lane, line(lane))?;
        }
        Ok(modes)
    }

    /// Turns `currents` from Y into Ti, and finds the rest. It gives each lane's error. `a` is scratch.
    #[inline(always)]
    fn rotate(&mut self, z: &Matrix<Complexes>, a: &mut Matrix<Complexes>) -> Reals {
        let (n, Self { gamma, voltages, currents }) = (z.rows(), self);
        factor(currents);
        multiply(z, currents, voltages);
        multiply(currents, voltages, a);
        for _ in 0..MAX_SWEEPS {
            let mut has_turned = false;
            for q in 1..n {
                for p in 0..q {
                    has_turned |= turn(a, currents, p, q);
                }
            }
            if !has_turned {
                break;
            }
        }
        multiply(z, currents, voltages);
        for (m, gamma) in gamma.iter_mut().enumerate() {
            // A lossless mode lies on the root's cut, where rounding would choose its direction.
            *gamma = a[(m, m)].sqrt();
            gamma.im = gamma.im.zip(gamma.im, |im, _| im.abs());
            let of_currents = gamma.sqrt().inverse();
            let of_voltages = of_currents.times(gamma.inverse());
            for row in 0..n {
                keep_lanes();
                currents[(row, m)] = currents[(row, m)].times(of_currents);
                voltages[(row, m)] = voltages[(row, m)].times(of_voltages);
            }
        }
        multiply(voltages, currents, a);
        let mut errors = Reals::default();
        for (k, &entry) in a.as_slice().iter().enumerate() {
            keep_lanes();
            errors = errors + (entry - f64::from(k % (n + 1) == 0).into()).size();
        }
        errors
    }

    fn set_general(&mut self, lane: usize, line: &LineConstants) -> Result<()> {
        let mut modes = line.modes()?;
        if modes.gamma.contains(&Complex64::ZERO) {
            let message = "a conductor has no shunt admittance, so it carries no wave";
            return Err(Error::new(ErrorKind::Singular, message));
        }
        // The currents become Z^-1 times the voltages.
        for (m, series) in modes.series.iter().enumerate() {
            scale(&mut modes.currents, m, series.finv());
        }
        orthonormalise(&mut modes.voltages, &mut modes.currents);
        for (m, &gamma) in modes.gamma.iter().enumerate() {
            let root = vector::sqrt(gamma);
            self.gamma[m].set(lane, gamma);
            for row in 0..modes.gamma.len() {
                self.voltages[(row, m)].set(lane, modes.voltages[(row, m)] / root);
                self.currents[(row, m)].set(lane, modes.currents[(row, m)] * root);
            }
        }
        Ok(())
    }
}

/// Replaces a symmetric matrix by the lower triangle L whose L L' it is.
#[inline(always)]
fn factor(a: &mut Matrix<Complexes>) {
    for j in 0..a.rows() {
        let inverse = a[(j, j)].sqrt().inverse();
        for i in 0..a.rows() {
            keep_lanes();
            a[(i, j)] = if i < j { Complexes::default() } else { a[(i, j)].times(inverse) };
        }
        for k in j + 1..a.rows() {
            let minus = Complexes::default() - a[(k, j)];
            for i in k..a.rows() {
                keep_lanes();
                a[(i, k)] = a[(i, j)].mul_add(minus, a[(i, k)]);
            }
        }
    }
}

/// `product = a' b`.
#[inline(always)]
fn multiply(a: &Matrix<Complexes>, b: &Matrix<Complexes>, product: &mut Matrix<Complexes>) {
    for j in 0..b.columns() {
        for i in 0..a.columns() {
            product[(i, j)] = dot(a.column(i), b.column(j));
        }
    }
}

/// Clears entry (p, q) of a symmetric matrix, of which the upper triangle is kept, and turns the vectors with it. It tells
/// whether any lane had to turn. A lane that need not turn changes in no other entry, whatever the rest do.
#[inline(always)]
fn turn(a: &mut Matrix<Complexes>, vectors: &mut Matrix<Complexes>, p: usize, q: usize) -> bool {
    let (entry, zero) = (std::mem::take(&mut a[(p, q)]), Complexes::default());
    let excess = entry.size() - a[(p, p)].size().zip(a[(q, q)].size(), f64::min) * Reals::all(NEGLIGIBLE);
    if !excess.0.iter().any(|&excess| excess > 0.0) {
        return false;
    }
    let half = (a[(q, q)] - a[(p, p)]) * Reals::all(0.5);
    let root = entry.mul_add(entry, half.times(half)).sqrt();
    let divisor = (half + root).or(half - root, half.re * root.re + half.im * root.im);
    let tan = entry.times(divisor.inverse()).or(zero, excess);
    let cos = tan.mul_add(tan, 1.0.into()).sqrt().inverse();
    let (sin, change) = (tan.times(cos), tan.times(entry));
    (a[(p, p)], a[(q, q)]) = (a[(p, p)] - change, a[(q, q)] + change);
    for k in 0..a.rows() {
        keep_lanes();
        mix(vectors, [(k, p), (k, q)], &cos, &sin);
        if k != p && k != q {
            mix(a, [(k.min(p), k.max(p)), (k.min(q), k.max(q))], &cos, &sin);
        }
    }
    true
}

#[inline(always)]
fn mix(matrix: &mut Matrix<Complexes>, [first, second]: [(usize, usize); 2], cos: &Complexes, sin: &Complexes) {
    let (x, y) = (matrix[first], matrix[second]);
    (matrix[first], matrix[second]) = (x.times(*cos) - y.times(*sin), x.mul_add(*sin, y.times(*cos)));
}

fn scale(matrix: &mut Matrix, column: usize, factor: Complex64) {
    matrix.column_mut(column).iter_mut().for_each(|entry| *entry *= factor);
}

/// Combines the columns of both matrices alike, until one transposed is the inverse of the other.
/// Distinct modes are orthogonal already, so Gram and Schmidt's steps mix only those that repeat.
fn orthonormalise(voltages: &mut Matrix, currents: &mut Matrix) {
    let n = voltages.rows();
    let product = |[v, i]: &[&mut Matrix; 2], a: usize, b: usize| -> Complex64 {
        v.column(a).iter().zip(i.column(b)).map(|(v, i)| v * i).sum()
    };
    let add = |both: &mut [&mut Matrix; 2], to: usize, from: usize, factor: Complex64| {
        for matrix in both {
            for row in 0..n {
                let change = factor * matrix[(row, from)];
                matrix[(row, to)] += change;
            }
        }
    };
    let mut both = [voltages, currents];
    for m in 0..n {
        // A rotating mode, such as a positive sequence, is orthogonal to itself. Adding its partner mends that.
        for k in m + 1..n {
            let (own, mutual) = (product(&both, m, m), product(&both, m, k));
            if mutual.norm_sqr() > 4.0 * own.norm_sqr() {
                let sign = 1f64.copysign(((own + product(&both, k, k)) * mutual.conj()).re);
                add(&mut both, m, k, sign.into());
            }
        }
        let factor = vector::sqrt(product(&both, m, m)).finv();
        both.iter_mut().for_each(|matrix| scale(matrix, m, factor));
        for k in m + 1..n {
            let share = product(&both, m, k);
            add(&mut both, k, m, -share);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::line::CrossSection;
    use crate::numeric::dense;
    use std::f64::consts::TAU;

    #[test]
    fn rotating_modes_become_orthonormal() {
        let mut voltages = Matrix::from_fn(3, 3, |i, j| Complex64::cis(TAU / 3.0 * (i * j) as f64));
        let mut currents = voltages.clone();
        orthonormalise(&mut voltages, &mut currents);
        let product = dense::product(&voltages.transposed(), &currents);
        assert!(dense::norm(&Matrix::from_fn(3, 3, |i, j| product[(i, j)] - f64::from(i == j))) < 1e-14);
    }

    #[test]
    fn rotations_and_general_modes_both_rebuild_the_line() {
        let matrix = |own: f64, mutual: f64| {
            Matrix::from_fn(4, 4, |i, j| if i == j { own * (1.0 + 0.3 * i as f64) } else { mutual / (i + j) as f64 })
        };
        let [r, l, g, c] = [matrix(1e-2, 1e-3), matrix(2e-6, 5e-7), matrix(0.0, 0.0), matrix(8e-12, -1e-12)];
        let line = CrossSection::from_matrices(&["a", "b", "c", "d"], &r, &l, &g, &c).unwrap();
        let lines = [1.0, 700.0, 1e6].map(|frequency| line.constants(frequency).unwrap());
        let mut modes = Modes::new(&lines).unwrap();
        modes.set_general(3, &lines[2]).unwrap();
        for (lane, line) in lines.iter().chain([&lines[2]]).enumerate() {
            // Z = Tv gamma Tv' and Y = Ti gamma Ti'.
            for (vectors, own) in [(&modes.voltages, &line.z), (&modes.currents, &line.y)] {
                let term =
                    |i: usize, j: usize, m: usize| (vectors[(i, m)] * modes.gamma[m] * vectors[(j, m)]).get(lane);
                let miss = Matrix::from_fn(4, 4, |i, j| (0..4).map(|m| term(i, j, m)).sum::<Complex64>() - own[(i, j)]);
                assert!(dense::norm(&miss) < 1e-13 * dense::norm(own), "lane {lane}");
            }
        }
    }
}
