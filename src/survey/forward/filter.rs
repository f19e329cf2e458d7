//! A digital filter for the Hankel transform: the integral of G(l) J0(l r) dl as a weighted sum of samples of G.
//!
//! A layered earth's G is analytic in the right half plane, so against ln l its spectrum falls as
//! exp(-pi w / 2), and even samples in ln l determine it. The weights are x J0(x) with the frequencies
//! that those samples cannot hold taken out (Johansen and Sorensen 1979). They are computed here from
//! the Mellin transform of J0, and leave an error near 1e-13 of G.
//!
//! `earth::potential` solves the same problem for any two depths, along a complex ray. A fit needs
//! thousands of curves with their gradients, and this real filter gives those many times faster.

use super::electrodes::Geometry;
use crate::Complex64;
use std::f64::consts::{LN_2, PI, TAU};
use std::sync::LazyLock;

/// The wavenumber doubles after this many samples.
pub(in crate::survey) const OCTAVE: usize = 5;
const STEP: f64 = LN_2 / OCTAVE as f64;
/// The standard deviation of the Gaussian that rounds the pass band's edge.
const EDGE: f64 = 2.2;
/// The table has this many entries to a step, and as many serve one interpolation.
const FINE: usize = 8;
/// The table spans these steps of ln x. Below them the weight is x J0(x), and above them it is under 1e-15.
const FIRST: i32 = -14;
const LAST: i32 = 50;

/// The weight at ln x = (FIRST - 1 + k / FINE) STEP.
static TABLE: LazyLock<Vec<f64>> = LazyLock::new(|| {
    const SIZE: usize = 4096;
    let (pitch, edge) = (TAU * FINE as f64 / (STEP * SIZE as f64), SIZE / (2 * FINE));
    let bell = |k: usize| (-0.5 * ((k as f64 - edge as f64) * pitch / EDGE).powi(2)).exp();
    let (mut spectrum, mut window) = (vec![Complex64::ZERO; SIZE], 0.0);
    for k in (0..2 * edge).rev() {
        let w = pitch * k as f64;
        window += bell(k) * pitch / (EDGE * TAU.sqrt());
        let phase = -w * LN_2 - 2.0 * gamma_phase(Complex64::new(0.5, 0.5 * w));
        spectrum[k] = Complex64::from_polar(if k == 0 { 0.5 * window } else { window }, phase);
    }
    rustfft::FftPlanner::new().plan_fft_inverse(SIZE).process(&mut spectrum);
    let places = (FIRST - 1) * FINE as i32..(LAST + 3) * FINE as i32;
    places.map(|k| spectrum[k.rem_euclid(SIZE as i32) as usize].re * STEP * pitch / PI).collect()
});

/// The argument of the gamma function, by Stirling's series at z + 16.
fn gamma_phase(z: Complex64) -> f64 {
    let far = z + 16.0;
    let terms = [1.0 / 1188.0, -1.0 / 1680.0, 1.0 / 1260.0, -1.0 / 360.0, 1.0 / 12.0];
    let series = terms.iter().fold(Complex64::ZERO, |sum, term| sum / (far * far) + term) / far;
    ((far - 0.5) * far.ln() - far + series).im - (0..16).map(|k| (z + f64::from(k)).arg()).sum::<f64>()
}

/// The wavenumbers of these samples, 1/m. Sample 0 is at 1/m.
pub(in crate::survey) fn wavenumbers(samples: std::ops::Range<i32>) -> Vec<f64> {
    let mut all = Vec::with_capacity(samples.len());
    for (k, sample) in samples.enumerate() {
        all.push(if k < OCTAVE { (STEP * f64::from(sample)).exp() } else { 2.0 * all[k - OCTAVE] });
    }
    all
}

/// The weights that turn samples of G into one apparent resistivity.
#[derive(Clone, Debug)]
pub(in crate::survey) struct Weights {
    pub first: i32,
    pub values: Vec<f64>,
}

impl Weights {
    /// Weights below `negligible` at either end are added to their neighbours.
    pub(in crate::survey) fn new(geometry: &Geometry, negligible: f64) -> Self {
        let steps = |distance: f64| distance.ln() / STEP;
        // The four potentials cancel at small wavenumbers, where the weights fall as l^3.
        let scale = geometry.factor.abs() / TAU;
        let first = steps((negligible / (scale * geometry.longest().powi(2))).cbrt()).floor() as i32;
        let first = first.min(FIRST - steps(geometry.longest()) as i32 - 2);
        let wavenumbers = wavenumbers(first..LAST + 2 - steps(geometry.shortest()).floor() as i32);
        // The leading 1 of each J0 is counted apart, so that it cancels exactly.
        let mut sums = vec![(0.0, 0.0); wavenumbers.len()];
        for ([near, far], sign) in geometry.distances.into_iter().zip([1.0, -1.0]) {
            let terms: &[(f64, f64)] = if near == far { &[(near, 2.0 * sign)] } else { &[(near, sign), (far, sign)] };
            for &(distance, count) in terms {
                let (whole, part) = (steps(distance).floor(), steps(distance) - steps(distance).floor());
                let (small, tabulated) = sums.split_at_mut((FIRST - whole as i32 - first) as usize);
                for ((ones, sum), l) in small.iter_mut().zip(&wavenumbers) {
                    (*ones, *sum) = (*ones + count, *sum + count * STEP * l * j0_less_one(l * distance));
                }
                for ((_, sum), weight) in tabulated.iter_mut().zip(interpolated(part)) {
                    *sum += count / distance * weight;
                }
            }
        }
        let weight = |((ones, sum), l): (&(f64, f64), &f64)| scale * (sum + ones * STEP * l);
        let all: Vec<f64> = sums.iter().zip(&wavenumbers).map(weight).collect();
        let from = all.iter().position(|weight| weight.abs() > negligible).unwrap_or(0);
        let to = all.iter().rposition(|weight| weight.abs() > negligible).unwrap_or(0);
        let mut values = all[from..=to].to_vec();
        values[0] += all[..from].iter().sum::<f64>();
        values[to - from] += all[to + 1..].iter().sum::<f64>();
        Self { first: first + from as i32, values }
    }

    pub(in crate::survey) fn end(&self) -> i32 {
        self.first + self.values.len() as i32
    }
}

/// J0(x) - 1, for x up to 0.2.
fn j0_less_one(x: f64) -> f64 {
    let q = -0.25 * x * x;
    q * (1.0 + q * (0.25 + q * (1.0 / 36.0 + q * (1.0 / 576.0 + q * (1.0 / 14400.0)))))
}

/// The weights at `part` of a step past FIRST, FIRST + 1 and so on, by Lagrange's rule.
fn interpolated(part: f64) -> impl Iterator<Item = f64> {
    let place = FINE as f64 * (1.0 + part);
    let start = place as usize + 1 - FINE / 2;
    let coefficients: [f64; FINE] = std::array::from_fn(|k| {
        let others = (0..FINE).filter(|&j| j != k).map(|j| (place - (start + j) as f64, k as f64 - j as f64));
        let (above, below) = others.fold((1.0, 1.0), |(above, below), (a, b)| (above * a, below * b));
        above / below
    });
    let stencils = TABLE[start..].as_chunks::<FINE>().0[..=(LAST - FIRST) as usize].iter();
    stencils.map(move |stencil| stencil.iter().zip(&coefficients).map(|(a, b)| a * b).sum())
}

/// The sum of `a[k] b[k]` over `a`, in an order that the compiler can vectorise.
#[inline(always)]
pub(in crate::survey) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_tail), (b, b_tail)) = (a.as_chunks::<8>(), b[..a.len()].as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|k| sums[k] + a[k] * b[k]);
    }
    let tail: f64 = a_tail.iter().zip(b_tail).map(|(a, b)| a * b).sum();
    ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7])) + tail
}
