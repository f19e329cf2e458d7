//! Carson's integral for conductors above a uniform earth.
//!
//! With m^2 = s mu0 / rho, heights that add up to h, and an offset x (Carson 1926),
//!
//! ```text
//! J = int_0^inf exp(-h t) cos(x t) / (t + sqrt(t^2 + m^2)) dt = (F(m w) + F(m conj(w))) / 2,   w = h + j x
//! F(z) = pi (H1(z) - Y1(z)) / (2 z) - 1 / z^2
//! ```
//!
//! F comes from its power series, from Taylor cells, or from its asymptotic series. They hold for
//! |arg z| up to 135 degrees, which is all that a quasi-static earth and Re s >= 0 can reach.
//! Displacement current reaches further, and there F is reflected from -z.

use crate::numeric::{EULER_GAMMA, bessel, quadrature, vector};
use crate::{Complex64, Result, memory};
use std::sync::OnceLock;

/// The power series loses about exp(|z|) / |z| to cancellation: 1e-11 of J at this |z|.
const SERIES_RADIUS: f64 = 10.0;
const SERIES_TERMS: usize = 25;
/// The asymptotic series leaves out a term of the order of exp(-|Im z|): 3e-15 at this |z|.
const ASYMPTOTIC_RADIUS: f64 = 40.0;
const CELL_TERMS: usize = 13;
const LANES: usize = 8;

/// The coefficients of F = sum (z/2)^2k (even (digamma - ln(z/2) / 2) + odd z/2).
#[derive(Clone, Copy)]
struct Term {
    even: f64,
    digamma: f64,
    odd: f64,
}

const SERIES: [Term; SERIES_TERMS] = {
    let mut terms = [Term { even: 1.0, digamma: 0.25 - 0.5 * EULER_GAMMA, odd: 2.0 / 3.0 }; SERIES_TERMS];
    let mut index = 1;
    while index < SERIES_TERMS {
        let (k, last) = (index as f64, terms[index - 1]);
        terms[index] = Term {
            even: -last.even / (k * (k + 1.0)),
            digamma: last.digamma + 0.25 * (1.0 / k + 1.0 / (k + 1.0)),
            odd: -last.odd / ((k + 0.5) * (k + 1.5)),
        };
        index += 1;
    }
    terms
};

/// How many terms bring the series' remainder below 1e-16, for this |z|^2.
fn terms_needed(square: f64) -> usize {
    let mut power = 1.0;
    let negligible = |term: &Term| {
        let size = term.even.abs() * power;
        power *= 0.25 * square;
        size < 1e-16
    };
    SERIES.iter().position(negligible).unwrap_or(SERIES_TERMS)
}

/// J for one pair.
pub(in crate::earth) fn integral(m: Complex64, w: Complex64) -> Complex64 {
    let (a, b) = (m * w, m * w.conj());
    let square = a.norm_sqr();
    let sum = if square <= SERIES_RADIUS * SERIES_RADIUS {
        series(a) + series(b)
    } else if square < ASYMPTOTIC_RADIUS * ASYMPTOTIC_RADIUS {
        taylor(a) + taylor(b)
    } else {
        asymptotic(a) + asymptotic(b)
    };
    0.5 * sum
}

/// J for one pair, with any m in the right half plane.
pub(in crate::earth) fn wide_integral(m: Complex64, w: Complex64) -> Complex64 {
    0.5 * (anywhere(m * w) + anywhere(m * w.conj()))
}

/// F for |arg z| up to 180 degrees. The Hankel function in Y1's continuation is the wave that runs
/// through the soil.
fn anywhere(z: Complex64) -> Complex64 {
    let square = z.norm_sqr();
    if square <= SERIES_RADIUS * SERIES_RADIUS {
        series(z)
    } else if z.re < -z.im.abs() {
        let turn = Complex64::new(0.0, 1f64.copysign(z.im));
        let wave = if z.im.abs() > 700.0 { Complex64::ZERO } else { bessel::scaled_k(-turn * z)[1] * (turn * z).exp() };
        -anywhere(-z) - 2.0 * (z.inv() + turn * wave) / z
    } else if square < ASYMPTOTIC_RADIUS * ASYMPTOTIC_RADIUS {
        taylor(z)
    } else {
        asymptotic(z)
    }
}

fn series(z: Complex64) -> Complex64 {
    let half = 0.5 * z;
    let (square, log) = (half * half, 0.5 * half.ln());
    let terms = SERIES[..terms_needed(z.norm_sqr())].iter().rev();
    terms.fold(Complex64::ZERO, |sum, term| sum * square + (term.digamma - log) * term.even + half * term.odd)
}

#[inline(always)]
fn asymptotic(z: Complex64) -> Complex64 {
    const COEFFICIENTS: [f64; 9] = [1.0, 1.0, -3.0, 45.0, -1575.0, 99225.0, -9823275.0, 1404728325.0, -273922023375.0];
    let inverse = z.inv();
    let square = inverse * inverse;
    inverse * COEFFICIENTS.iter().rev().fold(Complex64::ZERO, |sum, c| sum * square + c) - square
}

/// Expands about the nearest whole complex number. Each cell is computed when it is first used.
#[inline(always)]
fn taylor(z: Complex64) -> Complex64 {
    const REACH: usize = ASYMPTOTIC_RADIUS as usize + 1;
    type Cell = OnceLock<Box<[Complex64; CELL_TERMS]>>;
    static CELLS: [[Cell; 2 * REACH + 1]; REACH + 1] =
        [const { [const { OnceLock::new() }; 2 * REACH + 1] }; REACH + 1];
    let upper = Complex64::new(z.re, z.im.abs());
    let (row, column) = ((upper.im + 0.5) as usize, (upper.re + REACH as f64 + 0.5) as usize);
    let centre = Complex64::new(column as f64 - REACH as f64, row as f64);
    let c = CELLS[row][column].get_or_init(|| Box::new(cell(centre)));
    // Pairing the terms halves the chain of dependent multiplications.
    let step = upper - centre;
    let square = step * step;
    let pairs = c[..CELL_TERMS - 1].chunks_exact(2).rev();
    let sum = pairs.fold(c[CELL_TERMS - 1], |sum, pair| sum * square + (pair[0] + pair[1] * step));
    if z.im < 0.0 { sum.conj() } else { sum }
}

/// The Taylor coefficients of F about `z`. G = F + 1/z^2 is the Laplace transform of sqrt(1 + t^2)
/// and obeys z G'' + 3 G' + z G = 1, so quadrature is needed for only the first two.
#[cold]
fn cell(z: Complex64) -> [Complex64; CELL_TERMS] {
    // The ray turns as far as it safely can towards the branch point at t = -j.
    let ray = Complex64::cis(-z.arg().min(70f64.to_radians()));
    let width = (8.0 / z.norm()).min(0.3);
    let panels = (40.0 / ((z * ray).re * width)).ceil() as usize;
    let mut g = [Complex64::ZERO; CELL_TERMS];
    for (distance, weight) in (0..panels).flat_map(|k| quadrature::panel(k as f64 * width, (k + 1) as f64 * width)) {
        let t = ray * distance;
        let value = (-z * t).exp() * vector::sqrt(1.0 + t * t) * ray * weight;
        g[0] += value;
        g[1] -= value * t;
    }
    for index in 0..CELL_TERMS - 2 {
        let k = index as f64;
        let rest = if index == 0 { Complex64::ONE } else { -g[index - 1] };
        g[index + 2] = (rest - z * g[index] - (k + 1.0) * (k + 3.0) * g[index + 1]) / (z * (k + 1.0) * (k + 2.0));
    }
    std::array::from_fn(|k| g[k] - (k + 1) as f64 * (-z).powi(-(k as i32) - 2))
}

/// J for many pairs at once.
///
/// In the power series each term is a factor of frequency times a real factor of geometry. The
/// second kind is stored, so a frequency costs one small real matrix product.
#[derive(Clone, Debug)]
pub(in crate::earth) struct Batch {
    /// The pairs' w, from the smallest up.
    points: Vec<Complex64>,
    /// With v = w/2: Re v^2k, Re(v^2k ln v) and Re v^(2k+1), for blocks of pairs.
    geometry: Vec<[[[f64; LANES]; 3]; SERIES_TERMS]>,
}

impl Batch {
    /// `points` must be sorted by magnitude.
    pub(in crate::earth) fn new(points: Vec<Complex64>) -> Result<Self> {
        // Beyond this range the separate factors would overflow.
        let sized = points.first().is_some_and(|w| w.norm() >= 2e-4);
        let stored = if sized { points.partition_point(|w| w.norm() <= 2e5) } else { 0 };
        let blocks = stored / LANES + usize::from(stored == points.len() && stored % LANES > 0);
        let mut geometry = memory::filled("earth return", [[[0.0; LANES]; 3]; SERIES_TERMS], blocks)?;
        for (block, points) in geometry.iter_mut().zip(points.chunks(LANES)) {
            for (lane, w) in points.iter().enumerate() {
                let v = 0.5 * w;
                let (square, log, mut power) = (v * v, v.ln(), Complex64::ONE);
                for [even, logarithmic, odd] in block.iter_mut() {
                    (even[lane], logarithmic[lane], odd[lane]) = (power.re, (power * log).re, (power * v).re);
                    power *= square;
                }
            }
        }
        Ok(Self { points, geometry })
    }

    pub(in crate::earth) fn points(&self) -> &[Complex64] {
        &self.points
    }

    pub(in crate::earth) fn evaluate(&self, m: Complex64, out: &mut [Complex64]) {
        pulp::Arch::new().dispatch(
            #[inline(always)]
            || {
                let near = self.points.partition_point(|w| (m * w).norm_sqr() <= SERIES_RADIUS * SERIES_RADIUS);
                let (near, far) = out.split_at_mut(near.min(self.geometry.len() * LANES));
                self.series(m, near);
                let wide = m.im.abs() > m.re * (1.0 + 1e-9);
                for (out, &w) in far.iter_mut().zip(&self.points[near.len()..]) {
                    *out = if wide { wide_integral(m, w) } else { integral(m, w) };
                }
            },
        );
    }

    #[inline(always)]
    fn series(&self, m: Complex64, out: &mut [Complex64]) {
        let Some(last) = out.len().checked_sub(1) else { return };
        let terms = terms_needed((m * self.points[last]).norm_sqr());
        let (square, log, mut power) = (m * m, 0.5 * m.ln(), Complex64::ONE);
        let mut factors = [[Complex64::ZERO; 3]; SERIES_TERMS];
        for (factors, term) in factors[..terms].iter_mut().zip(&SERIES) {
            let even = power * term.even;
            *factors = [even * (term.digamma - log), -0.5 * even, power * m * term.odd];
            power *= square;
        }
        for (out, block) in out.chunks_mut(LANES).zip(&self.geometry) {
            let (mut re, mut im) = ([0.0; LANES], [0.0; LANES]);
            for ([a, b, c], [x, y, z]) in factors[..terms].iter().zip(block) {
                for lane in 0..LANES {
                    re[lane] += a.re * x[lane] + b.re * y[lane] + c.re * z[lane];
                    im[lane] += a.im * x[lane] + b.im * y[lane] + c.im * z[lane];
                }
            }
            for (lane, out) in out.iter_mut().enumerate() {
                *out = Complex64::new(re[lane], im[lane]);
            }
        }
    }
}
