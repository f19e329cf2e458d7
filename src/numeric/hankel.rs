//! Sommerfeld's integral of f(l) J0(l r) l / (2 pi) over the wavenumber l, as a table over r, within about 1e-4.
//!
//! The singularities of f lie below the real axis, or on it. The path passes above those that are within
//! 45 degrees of it. J0 is then split into Hankel functions, which decay on a ray to either side.

use super::quadrature::gauss_legendre;
use super::{EULER_GAMMA, vector};
use crate::Complex64;
use std::f64::consts::{FRAC_2_PI, FRAC_PI_4, FRAC_PI_8, TAU};

/// The step in the logarithm of the distance along a ray. The trapezoid rule errs by exp(-pi^2 / (4 RAY_STEP)).
const RAY_STEP: f64 = 0.25;
/// How far a ray goes, times r. The Hankel functions have then fallen by 1e-5.
const RAY_END: f64 = 30.0;
/// The greatest step of a table in ln r, and in the phase of a wave.
const LOG_STEP: f64 = 0.2;
const PHASE_STEP: f64 = 0.5;

/// The distances of a table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Radii {
    nearest: f64,
    farthest: f64,
    wavenumber: f64,
    pub count: usize,
}

/// Four neighbouring entries of a table, with their weights in a cubic.
#[derive(Clone, Copy)]
pub(crate) struct Stencil(usize, [f64; 4]);

impl Stencil {
    #[inline]
    pub(crate) fn read(&self, table: &[Complex64]) -> Complex64 {
        let (values, [a, b, c, d]) = (&table[self.0..self.0 + 4], self.1);
        (values[0] * a + values[1] * b) + (values[2] * c + values[3] * d)
    }
}

impl Radii {
    /// No singularity may lie right of the line that falls at 45 degrees from `wavenumber`.
    pub(crate) fn new(nearest: f64, farthest: f64, wavenumber: f64) -> Self {
        let radii = Self { nearest, farthest: farthest.max(2.0 * nearest), wavenumber, count: 0 };
        Self { count: radii.place(radii.farthest) as usize + 3, ..radii }
    }

    #[inline]
    fn place(&self, r: f64) -> f64 {
        (r / self.nearest).ln() * (1.0 / LOG_STEP) + (r - self.nearest) * self.wavenumber * (1.0 / PHASE_STEP)
    }

    pub(crate) fn distances(&self) -> impl Iterator<Item = f64> {
        let (radii, mut r) = (*self, self.nearest);
        (0..self.count).map(move |k| {
            for _ in 0..5 {
                r += (k as f64 - radii.place(r)) / (1.0 / (LOG_STEP * r) + radii.wavenumber / PHASE_STEP);
            }
            r
        })
    }

    #[inline]
    pub(crate) fn stencil(&self, r: f64) -> Stencil {
        let place = self.place(r.max(self.nearest));
        let first = (place as usize).saturating_sub(1).min(self.count - 4);
        let a = place - first as f64;
        let (b, c, d) = (a - 1.0, a - 2.0, a - 3.0);
        Stencil(first, [-b * c * d * (1.0 / 6.0), a * c * d * 0.5, -a * b * d * 0.5, a * b * c * (1.0 / 6.0)])
    }

    /// The tables of `functions` kernels, one after another. `sample` gives all their values at one wavenumber.
    /// They must be bounded, times l, below `least`.
    pub(crate) fn transform(
        &self,
        least: f64,
        functions: usize,
        mut sample: impl FnMut(Complex64, &mut [Complex64]),
    ) -> Vec<Complex64> {
        let path = self.path(least);
        let mut samples = vec![Complex64::ZERO; path.len() * functions];
        path.iter().zip(samples.chunks_exact_mut(functions)).for_each(|(node, values)| sample(node.l, values));
        let (mut tables, mut weights) = (vec![Complex64::ZERO; functions * self.count], Vec::new());
        for (k, r) in self.distances().enumerate() {
            let reached = path.iter().take_while(|node| node.along * r <= RAY_END);
            weights.clear();
            weights.extend(reached.map(|node| node.weight * cylinder(node.l * r, node.side)));
            let mut sums = vec![Complex64::ZERO; functions];
            vector::add_product(&mut sums, &samples, &weights);
            tables[k..].iter_mut().step_by(self.count).zip(sums).for_each(|(entry, sum)| *entry = sum);
        }
        tables
    }

    fn path(&self, least: f64) -> Vec<Node> {
        let (end, mut nodes, mut corners) = (1.3 * self.wavenumber, Vec::new(), vec![Complex64::ZERO]);
        if end * self.farthest > 1e-12 {
            let height = (0.3 * end).min(1.5 / self.farthest);
            let panels = ((end - height) / (2.0 * height)).ceil();
            corners.extend((-5..=0).map(|k| Complex64::new(height, height) * 3f64.powi(k)));
            corners.extend(
                (1..=panels as usize).map(|k| Complex64::new(height + (end - height) * k as f64 / panels, height)),
            );
        }
        let rule = gauss_legendre(5);
        for ends in corners.windows(2) {
            nodes.extend(rule.iter().map(|&(node, weight)| {
                let l = ends[0] + (ends[1] - ends[0]) * node;
                Node { l, weight: (ends[1] - ends[0]) * l * (weight / TAU), side: 0.0, along: 0.0 }
            }));
        }
        let start = corners[corners.len() - 1];
        let shortest = (1e-6 / self.farthest).min(1e-3 * least).max(1e-12 / self.farthest);
        for k in 0..=((RAY_END / (self.nearest * shortest)).ln() / RAY_STEP) as usize {
            let along = shortest * (RAY_STEP * k as f64).exp();
            nodes.extend([1.0, -1.0].map(|side| {
                let step = Complex64::from_polar(along, side * FRAC_PI_8);
                Node { l: start + step, weight: step * (start + step) * (0.5 * RAY_STEP / TAU), side, along }
            }));
        }
        nodes
    }
}

struct Node {
    l: Complex64,
    weight: Complex64,
    /// 1 on the upper ray, -1 on the lower, and 0 before them.
    side: f64,
    along: f64,
}

/// J0(z) + j `side` Y0(z) in the right half plane, within 1e-7. A table needs ten thousand of these, and
/// the general routines in `bessel` take several times as long over digits that are of no use here.
fn cylinder(z: Complex64, side: f64) -> Complex64 {
    if z.norm_sqr() > 64.0 {
        let (inverse, mut term, mut parts) = (0.125 * z.inv(), Complex64::ONE, [Complex64::ONE, Complex64::ZERO]);
        for k in 1..12usize {
            term *= inverse * (((2 * k - 1).pow(2)) as f64 / k as f64 * if k % 2 == 1 { -1.0 } else { 1.0 });
            parts[k % 2] += term;
            if term.norm_sqr() < 1e-15 {
                break;
            }
        }
        let (j, size) = (Complex64::I, vector::sqrt(8.0 * FRAC_2_PI * inverse));
        let hankel = |side: f64| size * (side * j * (z - FRAC_PI_4)).exp() * (parts[0] + side * j * parts[1]);
        return if side == 0.0 { 0.5 * (hankel(1.0) + hankel(-1.0)) } else { hankel(side) };
    }
    let (step, mut term, mut j0, mut rest) = (-0.25 * z * z, Complex64::ONE, Complex64::ONE, Complex64::ZERO);
    let (mut k, mut harmonic) = (1.0, 0.0);
    while term.norm_sqr() > 1e-18 {
        let inverse = 1.0 / k;
        term *= step * (inverse * inverse);
        (k, harmonic) = (k + 1.0, harmonic + inverse);
        (j0, rest) = (j0 + term, rest - term * harmonic);
    }
    if side == 0.0 {
        return j0;
    }
    let logarithm = Complex64::new(0.5 * (0.25 * z.norm_sqr()).ln() + EULER_GAMMA, z.arg());
    j0 + Complex64::new(0.0, side * FRAC_2_PI) * (logarithm * j0 + rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sommerfelds_identity_holds_with_and_without_loss() {
        for square in [Complex64::new(0.0, 0.3), Complex64::new(-0.07, 0.003), Complex64::new(-0.01, 0.0)] {
            let (radii, gamma) = (Radii::new(0.01, 200.0, (-square.re).max(0.0).sqrt()), square.sqrt());
            let table = radii.transform(gamma.norm(), 1, |l, out| out[0] = TAU / (l * l + square).sqrt());
            for r in [0.01, 0.37, 4.0, 31.0, 200.0] {
                let error = (radii.stencil(r).read(&table) * r - (-gamma * r).exp()).norm();
                assert!(error < 2e-3, "{square} {r}: {error}");
            }
        }
    }
}
