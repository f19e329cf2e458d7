//! The two kernels that couple finite wires in a layered earth (Foster 1931, 1933; Sunde 1949).
//!
//! With TE(k) and TM(k) the transfer impedances of the two waves between the wires' levels,
//!
//! ```text
//! P(r) = integral of TE J0(k r) k dk / 2 pi        Q(r) = integral of (TM - TE) J0(k r) dk / (2 pi k)
//! ```
//!
//! Two horizontal current elements couple by P cos(angle), and two currents that enter the soil by Q. A wire in the
//! air reaches the surface by a vertical lead, which adds s mu0 times the lower height to TM. The air carries no
//! displacement current.
//!
//! J0 is split into Hankel functions, each taken along a ray on which it decays, by the trapezoid rule in ln k.
//! Distances in the same geometric steps share their wavenumbers.

use super::table::{self, STEP, Table};
use crate::earth::integrals::strata::{Stack, Strata, Wave};
use crate::earth::{Earth, potential};
use crate::numeric::bessel;
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Result, check};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};
use std::sync::LazyLock;

/// The Hankel function has decayed by this many nepers at the first node.
const DECAYED: f64 = 32.0;
/// Wavenumbers below this share of the inverse of every length, over the contrast, are left out.
const LOWEST: f64 = 1e-12;
/// Those of ln(k r) below this never count.
const LAST: f64 = -110.0;
/// The most steps in k to each step in r. That admits a displacement current five times the conduction current.
const MAX_SUBSTEPS: usize = 8;

/// The rule on the rising ray. The falling one has the conjugates.
struct Ray {
    substeps: usize,
    /// ln(k r) at the first node.
    first: Complex64,
    weights: Vec<Complex64>,
}

impl Ray {
    /// Poles and branch points lie 45 degrees below the real axis, or less with a permittivity. The ray halves that
    /// wedge, and the step shrinks with it, which keeps the error near 1e-9.
    fn new(substeps: usize) -> Self {
        let (angle, step) = (0.5 * FRAC_PI_4 / substeps as f64, STEP / substeps as f64);
        let first = Complex64::new((DECAYED / angle.sin()).ln(), angle);
        let weight = |k: usize| {
            let x = (first - step * k as f64).exp();
            step / (2.0 * PI * PI) * x * x * -Complex64::I * bessel::shifted_k0(-Complex64::I * x, Complex64::ZERO)
        };
        Self { substeps, first, weights: (0..((first.re - LAST) / step) as usize).map(weight).collect() }
    }
}

/// P in ohm/m² and Q in ohm, between two levels of one earth at one frequency.
#[derive(Debug)]
pub(crate) struct Kernels {
    pub p: Table,
    pub q: Table,
}

impl Kernels {
    /// At a checked `s` whose imaginary part is not negative, between two checked heights.
    pub(crate) fn new(earth: &Earth, s: Complex64, heights: [f64; 2]) -> Result<Self> {
        static QUASI_STATIC: LazyLock<Ray> = LazyLock::new(|| Ray::new(1));
        let strata = Strata { air: Complex64::ZERO, ..Strata::new(earth, s)? };
        let wedge = FRAC_PI_2 - 0.5 * strata.layers.iter().map(|layer| layer.square.arg()).fold(0.0, f64::max);
        let substeps = (0.97 * FRAC_PI_4 / wedge).ceil();
        if !(1.0..=MAX_SUBSTEPS as f64).contains(&substeps) {
            let message = format!(
                "earth: at {:.0} Hz its displacement current is over five times its conduction current, too much for finite wires",
                s.im / TAU
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let own = (substeps > 1.0).then(|| Ray::new(substeps as usize));
        let ray = own.as_ref().unwrap_or(&QUASI_STATIC);

        let (step, size) = (STEP / substeps, heights[0].abs().max(heights[1].abs()).max(1.0));
        let lowest = LOWEST / potential::contrast(earth);
        let nodes =
            |r: f64| (((ray.first.re - (lowest * r / r.max(size)).ln()) / step) as usize).min(ray.weights.len());
        let distances: Vec<f64> = table::distances().collect();
        let count = distances.iter().enumerate().map(|(i, &r)| i * ray.substeps + nodes(r)).max().unwrap_or(0);
        let mut waves = Waves::new(&strata, heights);
        // With f on the rising ray and g on the falling one, f w + g conj(w) = (f + g) Re w + j (f - g) Im w.
        let sample = |index: usize| {
            let k = (ray.first - distances[0].ln() - step * index as f64).exp();
            let [rising, falling] = [k, k.conj()].map(|k| waves.integrands(k));
            [0, 1].map(|kernel| [rising[kernel] + falling[kernel], Complex64::I * (rising[kernel] - falling[kernel])])
        };
        let samples: Vec<[[Complex64; 2]; 2]> = (0..count).map(sample).collect();
        let transform = |(i, &r): (usize, &f64)| {
            let mut sums = [Complex64::ZERO; 2];
            for (sample, weight) in samples[i * ray.substeps..].iter().zip(&ray.weights[..nodes(r)]) {
                sums =
                    [0, 1].map(|kernel| sums[kernel] + (sample[kernel][0] * weight.re + sample[kernel][1] * weight.im));
            }
            (sums[0] / (r * r), sums[1] / (r * r))
        };
        let (p, q): (Vec<_>, Vec<_>) = distances.iter().enumerate().map(transform).unzip();
        check::results("finite wires", p.iter().chain(&q))?;
        Ok(Self { p: Table::new(p), q: Table::new(q) })
    }
}

struct Waves<'a> {
    strata: &'a Strata,
    stacks: [Stack<'a>; 2],
    /// The higher level first.
    heights: [f64; 2],
}

impl<'a> Waves<'a> {
    fn new(strata: &'a Strata, [a, b]: [f64; 2]) -> Self {
        let occupied = strata.layer_at(-a.min(b)) + 1;
        let stacks =
            [Wave::TransverseElectric, Wave::TransverseMagnetic].map(|wave| Stack::new(strata, wave, occupied));
        Self { strata, stacks, heights: [a.max(b), a.min(b)] }
    }

    /// TE, and (TM - TE) / k².
    fn integrands(&mut self, k: Complex64) -> [Complex64; 2] {
        self.stacks.iter_mut().for_each(|stack| stack.tune(k));
        let ([te, tm], [high, low], unit) = (&self.stacks, self.heights, self.strata.s * MU0);
        let (te, tm) = if low >= 0.0 {
            // The wire and its image in a perfect earth, without loss at small k.
            let x = k * low;
            let pair = if x.norm_sqr() < 0.25 { (-x).exp() * x.sinh() } else { 0.5 * (1.0 - (-2.0 * x).exp()) };
            let direct = (-k * (high - low)).exp() * pair / k;
            (te.at_surface() * (-k * (high + low)).exp() + direct, tm.at_surface() + unit * low)
        } else {
            let (layer, lower) =
                ((high < 0.0).then(|| self.strata.layer_at(-high)), (self.strata.layer_at(-low), -low));
            (te.between((layer, high.abs()), lower), tm.between((layer, (-high).max(0.0)), lower))
        };
        [unit * te, (tm - unit * te) / (k * k)]
    }
}
