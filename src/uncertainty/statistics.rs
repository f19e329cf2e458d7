//! An estimate with its sampling error, and the normal and binomial distributions that give that error.

use crate::check::Number;
use std::f64::consts::{SQRT_2, TAU};
use std::fmt::{self, Display};

/// The chance that an interval leaves out on each side.
pub(super) const TAIL: f64 = 0.025;
/// The standard normal value that is exceeded with that chance.
pub(super) const NORMAL_95: f64 = 1.959_963_984_540_054;

/// A figure from samples, and the 95 % confidence interval of the figure that endless samples would give.
/// It prints as `value (low to high)`, to the precision of the format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub(super) value: f64,
    pub(super) low: f64,
    pub(super) high: f64,
}

impl Estimate {
    /// The figure itself.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The interval's lower end. It is minus infinity if the samples are too few to give one.
    pub fn low(&self) -> f64 {
        self.low
    }

    /// The interval's upper end. It is infinity if the samples are too few to give one.
    pub fn high(&self) -> f64 {
        self.high
    }
}

impl Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [value, low, high] = [self.value, self.low, self.high].map(|value| match f.precision() {
            Some(digits) => format!("{value:.digits$}"),
            None => Number(format!("{value:.3e}").parse().unwrap_or(value)).to_string(),
        });
        write!(f, "{value} ({low} to {high})")
    }
}

/// The standard normal value that is not exceeded with this chance, which is between 0 and 1.
pub(super) fn normal_quantile(chance: f64) -> f64 {
    let tail = chance.min(1.0 - chance);
    // The tail's logarithm is concave and this start lies beyond the root, so Newton's steps never overshoot.
    let mut z = (-2.0 * (2.0 * tail).ln()).sqrt();
    for _ in 0..6 {
        let beyond = 0.5 * libm::erfc(z / SQRT_2);
        z += (beyond / tail).ln() * beyond * TAU.sqrt() * (0.5 * z * z).exp();
    }
    z.copysign(chance - 0.5)
}

/// The chance of at most `hits` in `trials` that each hit with this chance.
fn at_most(hits: usize, trials: usize, chance: f64) -> f64 {
    if hits >= trials || chance <= 0.0 || chance >= 1.0 {
        return f64::from(hits >= trials || chance <= 0.0);
    }
    // The sum runs away from the mean, so that its terms fall.
    let n = trials as f64;
    let is_above = hits as f64 > n * chance;
    let (hits, p, q) = if is_above { (trials - hits - 1, 1.0 - chance, chance) } else { (hits, chance, 1.0 - chance) };
    let (k, factorial) = (hits as f64, |x: f64| libm::lgamma(x + 1.0));
    let mut term = (factorial(n) - factorial(k) - factorial(n - k) + k * p.ln() + (n - k) * q.ln()).exp();
    let mut sum = 0.0;
    for k in (0..=hits).rev().map(|k| k as f64) {
        sum += term;
        term *= k * q / ((n - k + 1.0) * p);
        if term <= 1e-16 * sum {
            break;
        }
    }
    if is_above { 1.0 - sum } else { sum }
}

/// The ranks, from 1, of the two sorted samples that enclose a quantile. Rank 0 and rank `trials + 1` are no bound.
pub(super) fn enclosing_ranks(trials: usize, quantile: f64) -> [usize; 2] {
    let first_past = |chance: f64| {
        let (mut low, mut high) = (0, trials);
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if at_most(middle, trials, quantile) > chance { (low, middle) } else { (middle + 1, high) };
        }
        low
    };
    [first_past(TAIL), first_past(1.0 - TAIL) + 1]
}

/// The highest chance of a hit that so few hits leave credible: the upper end of Clopper and Pearson's interval.
pub(super) fn highest_chance(hits: usize, trials: usize) -> f64 {
    let halve = |(low, high): (f64, f64), _| match low.midpoint(high) {
        middle if at_most(hits, trials, middle) > TAIL => (middle, high),
        middle => (low, middle),
    };
    (0..50).fold((0.0, 1.0), halve).1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_normal_quantile_inverts_the_error_function_far_into_the_tail() {
        assert!((normal_quantile(1.0 - TAIL) - NORMAL_95).abs() < 1e-14);
        for chance in [1e-25, 1e-9, 0.01, 0.3, 0.4999, 0.5, 0.9] {
            assert!((0.5 * libm::erfc(-normal_quantile(chance) / SQRT_2) / chance - 1.0).abs() < 1e-12, "{chance}");
        }
    }
}
