//! Gauss-Legendre rules and Legendre series.

use crate::Complex64;
use std::f64::consts::PI;
use std::sync::LazyLock;

/// The nodes and weights of the rule of `n` points on [0, 1], by Newton's method.
pub(crate) fn gauss_legendre(n: usize) -> Vec<(f64, f64)> {
    let order = n as f64;
    let legendre_and_slope = |x: f64| {
        let (mut p, mut previous) = (1.0, 0.0);
        for k in (0..n).map(|k| k as f64) {
            (p, previous) = (((2.0 * k + 1.0) * x * p - k * previous) / (k + 1.0), p);
        }
        (p, order * (x * p - previous) / (x * x - 1.0))
    };
    let point = |i: usize| {
        let mut x = -(PI * (i as f64 + 0.75) / (order + 0.5)).cos();
        for _ in 0..6 {
            let (p, slope) = legendre_and_slope(x);
            x -= p / slope;
        }
        let slope = legendre_and_slope(x).1;
        (0.5 * (1.0 + x), 1.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..n).map(point).collect()
}

/// The nodes and weights of the 16-point rule on [from, to].
pub(crate) fn panel(from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    rule(16).iter().map(move |(node, weight)| (from + (to - from) * node, (to - from) * weight))
}

/// The most points of a [`rule`].
pub(crate) const MAX_POINTS: usize = 16;

/// [`gauss_legendre`] for up to [`MAX_POINTS`] points, computed once.
pub(crate) fn rule(n: usize) -> &'static [(f64, f64)] {
    static RULES: LazyLock<Vec<Vec<(f64, f64)>>> = LazyLock::new(|| (0..=MAX_POINTS).map(gauss_legendre).collect());
    &RULES[n]
}

/// The first `N` Legendre polynomials at the fraction `t` of their interval.
#[inline]
pub(crate) fn legendre<const N: usize>(t: f64) -> [f64; N] {
    let (x, mut values) = (2.0 * t - 1.0, [1.0; N]);
    for k in 1..N {
        let (order, before) = (k as f64, if k > 1 { values[k - 2] } else { 0.0 });
        values[k] = (2.0 - 1.0 / order) * x * values[k - 1] - (1.0 - 1.0 / order) * before;
    }
    values
}

/// The Legendre series of `N` terms that has these values at the nodes of the rule of `N` points.
pub(crate) fn series<const N: usize>(value: impl Fn(usize) -> Complex64) -> [Complex64; N] {
    let mut terms = [Complex64::ZERO; N];
    for (node, &(t, weight)) in rule(N).iter().enumerate() {
        let value = value(node) * weight;
        terms.iter_mut().zip(legendre::<N>(t)).for_each(|(term, polynomial)| *term += value * polynomial);
    }
    std::array::from_fn(|k| terms[k] * (2 * k + 1) as f64)
}

/// The sum of a Legendre series at the fraction `t` of its interval.
#[inline]
pub(crate) fn sum<const N: usize>(terms: &[Complex64; N], t: f64) -> Complex64 {
    terms.iter().zip(legendre::<N>(t)).map(|(term, polynomial)| term * polynomial).sum()
}

/// A Legendre series over the part of its interval between two fractions.
pub(crate) fn part<const N: usize>(terms: &[Complex64; N], [from, to]: [f64; 2]) -> [Complex64; N] {
    let nodes = rule(N);
    series(|node| sum(terms, from + (to - from) * nodes[node].0))
}
