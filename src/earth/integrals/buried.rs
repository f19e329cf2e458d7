//! Pollaczek's integral, for a pair in a uniform earth of which one or both are buried.
//!
//! With u = sqrt(t^2 + m^2), `air` the sum of the heights above the surface and `soil` the sum of
//! the depths below it (Pollaczek 1926),
//!
//! ```text
//! J = int_0^inf exp(-air t - soil u) cos(x t) / (t + u) dt
//! ```

use crate::Complex64;
use crate::numeric::{EULER_GAMMA, quadrature, vector};

/// The series loses about exp(2 |p|) to cancellation, which leaves 1e-12 at this |p|.
const SERIES_RADIUS: f64 = 4.0;

/// J exp(m shift). The factor keeps J finite when it is to be multiplied by a growing Bessel function.
pub(in crate::earth) fn integral(m: Complex64, air: f64, soil: f64, x: f64, shift: f64) -> Complex64 {
    if m.im < 0.0 {
        return integral(m.conj(), air, soil, x, shift).conj();
    }
    let (p, q) = (0.5 * Complex64::new(soil + air, x), 0.5 * Complex64::new(soil - air, -x));
    if (m * p).norm_sqr() <= SERIES_RADIUS * SERIES_RADIUS {
        return 0.25 * (series(m * p, m * q) + series(m * p.conj(), m * q.conj())) * (m * shift).exp();
    }
    // The branch points at t = +-j m limit how far each ray may turn.
    let (steepest, angle) = (x.abs().atan2(air + soil), m.arg());
    let up = steepest.min((angle + 65f64.to_radians()).min(75f64.to_radians()));
    let down = steepest.min(65f64.to_radians() - 0.8 * angle);
    0.5 * (along_ray(m, air, soil, x.abs(), shift, up) + along_ray(m, air, soil, -x.abs(), shift, -down))
}

/// The substitution t = m (v - 1/v) / 2 turns each half of the cosine into
/// int_1^inf (1/v + 1/v^3) exp(-p v - q/v) dv = sum_k (-q)^k / k! (E_(k+1)(p) + E_(k+3)(p)),
/// with E_n the exponential integrals. Always |q| <= |p|.
fn series(p: Complex64, q: Complex64) -> Complex64 {
    const TERMS: usize = 40;
    let negligible = |term: Complex64| term.norm_sqr() < 1e-34;
    let (mut first, mut term) = (-EULER_GAMMA - p.ln(), Complex64::ONE);
    for k in (1..TERMS).map(|k| k as f64) {
        term *= p * (-1.0 / k);
        first -= term * (1.0 / k);
        if negligible(term) {
            break;
        }
    }
    let decay = (-p).exp();
    let second = decay - p * first;
    let mut e = [first, second, 0.5 * (decay - p * second)];
    let (mut sum, mut term) = (Complex64::ZERO, Complex64::ONE);
    for k in (1..TERMS).map(|k| k as f64) {
        sum += term * (e[0] + e[2]);
        term *= q * (-1.0 / k);
        if negligible(term) {
            break;
        }
        e = [e[1], e[2], (decay - p * e[2]) * (1.0 / (k + 2.0))];
    }
    sum
}

/// The integral with exp(j x t) for the cosine, along the ray at `angle` to the real axis.
fn along_ray(m: Complex64, air: f64, soil: f64, x: f64, shift: f64, angle: f64) -> Complex64 {
    let (ray, scale) = (Complex64::cis(angle), m.norm());
    let rate = (Complex64::new(air + soil, -x) * ray).re;
    // The soil's share of the decay sets in only where t is past |m|.
    let early_rate = (Complex64::new(air, -x) * ray).re;
    let end = (36.0 / early_rate.max(0.0)).min((36.0 + scale * soil) / rate);
    if (m.re * (soil - shift)) > 700.0 {
        return Complex64::ZERO;
    }
    let (mut sum, mut from, mut to) = (Complex64::ZERO, 0.0, (0.5 * scale).min(8.0 / rate));
    let widest = (8.0 / rate).max(end / 200.0);
    while from < end {
        for (distance, weight) in quadrature::panel(from, to) {
            let t = ray * distance;
            let u = vector::sqrt(t * t + m * m);
            sum += (Complex64::new(-air, x) * t - soil * u + m * shift).exp() * weight / (t + u);
        }
        (from, to) = (to, to + to.min(widest));
    }
    sum * ray
}
