//! The sum of a kernel over many straight strips, in a time that hardly grows with their number.
//!
//! Seen from afar, the kernel is a polynomial over a run of strips. So their weights can be moved to a few Chebyshev
//! nodes of a box around them, and a longer run's from those of its halves.

use super::pairs::{Line, Quadrature};
use super::polyline::Point;
use super::tree::{Disc, Forest};
use crate::Complex64;
use crate::numeric::quadrature;
use std::convert::Infallible;
use std::f64::consts::PI;

/// A run is seen from afar at this many of its radii from its rim.
const AFAR: f64 = 3.0;
/// Fewer strips than this cost less than the nodes that would stand for them.
const FEWEST: usize = 6;

/// A straight line, with a Legendre series of its weight for each unit of the fraction along it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strip<const N: usize> {
    pub line: Line,
    pub weight: [Complex64; N],
}

#[derive(Debug)]
pub(crate) struct Cloud<const N: usize> {
    strips: Vec<Strip<N>>,
    forest: Forest,
    /// The weighted points that stand for each node of the tree, if it is large enough.
    proxies: Vec<Vec<(Point, Complex64)>>,
    quadrature: Quadrature,
}

/// The Chebyshev nodes of an interval, as many as a singularity `clear` of it asks for.
fn axis(values: impl Iterator<Item = f64>, clear: f64, error: f64) -> Vec<f64> {
    let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let half = 0.5 * (high - low);
    let count = if half > 0.0 { (-error.ln() / (clear / half).asinh()).ceil().max(1.0) } else { 1.0 };
    (0..count as usize).map(|k| low + half * (1.0 + (PI * (k as f64 + 0.5) / count).cos())).collect()
}

/// Lagrange's polynomials on some nodes.
struct Lagrange {
    nodes: Vec<f64>,
    scales: Vec<f64>,
    values: Vec<f64>,
}

impl Lagrange {
    fn new(nodes: Vec<f64>) -> Self {
        let others = |k: usize| (0..nodes.len()).filter(move |&other| other != k);
        let scales = (0..nodes.len()).map(|k| others(k).map(|other| 1.0 / (nodes[k] - nodes[other])).product());
        Self { scales: scales.collect(), values: vec![0.0; nodes.len()], nodes }
    }

    fn at(&mut self, x: f64) -> &[f64] {
        let (mut before, mut after) = (1.0, 1.0);
        for ((value, node), scale) in self.values.iter_mut().zip(&self.nodes).zip(&self.scales) {
            (*value, before) = (scale * before, before * (x - node));
        }
        for (value, node) in self.values.iter_mut().zip(&self.nodes).rev() {
            (*value, after) = (*value * after, after * (x - node));
        }
        &self.values
    }
}

/// A few points that act as these do on anything that is afar from their disc.
fn condensed(points: Vec<(Point, Complex64)>, disc: &Disc, error: f64) -> Vec<(Point, Complex64)> {
    // The square of a complex number doubles its angle, so this is the principal axis.
    let spread: Point = points.iter().map(|point| (point.0 - disc.centre).powi(2)).sum();
    let unit = Point::from_polar(disc.radius.max(1e-9), 0.5 * spread.arg());
    let inverse = unit.inv();
    let local = || points.iter().map(|point| (point.0 - disc.centre) * inverse);
    let mut along = Lagrange::new(axis(local().map(|point| point.re), AFAR + 0.5, error));
    let mut across = Lagrange::new(axis(local().map(|point| point.im), AFAR, error));
    if along.nodes.len() * across.nodes.len() >= points.len() {
        return points;
    }
    let row = |&y: &f64| along.nodes.iter().map(move |&x| (disc.centre + unit * Point::new(x, y), Complex64::ZERO));
    let mut nodes: Vec<(Point, Complex64)> = across.nodes.iter().flat_map(row).collect();
    for (place, (_, weight)) in local().zip(&points) {
        let shares = along.at(place.re);
        for (row, share) in nodes.chunks_exact_mut(shares.len()).zip(across.at(place.im)) {
            row.iter_mut().zip(shares).for_each(|(node, own)| node.1 += weight * (share * own));
        }
    }
    nodes
}

impl<const N: usize> Cloud<N> {
    /// Of at least one strip, in their order along a path, for sums of this relative error.
    pub(crate) fn new(strips: Vec<Strip<N>>, error: f64) -> Self {
        let (mut forest, quadrature) = (Forest::default(), Quadrature::new(error));
        forest.plant(0..strips.len(), &|k| Disc::around(strips[k].line.ends.into_iter()));
        let mut proxies: Vec<Vec<(Point, Complex64)>> = Vec::with_capacity(forest.0.len());
        for node in &forest.0 {
            let mut points = Vec::new();
            for &child in node.children.iter().flatten().filter(|_| node.items.len() >= FEWEST) {
                points.extend_from_slice(&proxies[child]);
                for strip in strips[forest.0[child].items.clone()].iter().take_while(|_| proxies[child].is_empty()) {
                    let [from, to] = strip.line.ends;
                    let rule = quadrature.rule(0.5 * (to - from).norm(), strip.line.extra, AFAR * node.disc.radius);
                    points.extend(
                        rule.iter().map(|&(t, w)| (from + (to - from) * t, quadrature::sum(&strip.weight, t) * w)),
                    );
                }
            }
            proxies.push(if points.is_empty() { points } else { condensed(points, &node.disc, error) });
        }
        Self { strips, forest, proxies, quadrature }
    }

    /// The integral of the weights times `kernel(square of the distance in plan from a point)`. The kernel must be
    /// smooth on the scale of that distance and the positive `gap` together.
    pub(crate) fn at(&self, point: Point, gap: f64, kernel: &impl Fn(f64) -> Complex64) -> Complex64 {
        let (mut due, mut sum, mut quadrature) = (vec![self.forest.last()], Complex64::ZERO, self.quadrature.clone());
        while let Some(index) = due.pop() {
            let (node, proxies) = (&self.forest.0[index], &self.proxies[index]);
            if !proxies.is_empty() && node.disc.gap(&Disc { centre: point, radius: 0.0 }) > AFAR * node.disc.radius {
                sum += proxies.iter().map(|(at, weight)| weight * kernel((at - point).norm_sqr())).sum::<Complex64>();
            } else if let Some(children) = node.children {
                due.extend(children);
            } else {
                let Strip { line, weight } = &self.strips[node.items.start];
                let nodes = quadrature.along(point, line, gap).iter();
                sum += nodes.map(|&(t, w, square)| quadrature::sum(weight, t) * kernel(square) * w).sum::<Complex64>();
            }
        }
        sum
    }
}

impl Cloud<1> {
    /// The double integral of the kernel times the scalar product of two clouds' weights, as vectors in plan.
    pub(crate) fn with(&self, other: &Self, gap: f64, kernel: &impl Fn(f64) -> Complex64) -> Complex64 {
        let (mut sum, mut quadrature) = (Complex64::ZERO, self.quadrature.clone());
        let dot = |a: Complex64, b: Complex64| a.re * b.re + a.im * b.im;
        let Ok(()) =
            self.forest.pair::<Infallible>(&other.forest, [self.forest.last(), other.forest.last()], &mut |[a, b]| {
                let ([own, others], [a, b]) =
                    ([&self.proxies[a], &other.proxies[b]], [&self.forest.0[a], &other.forest.0[b]]);
                if !own.is_empty()
                    && !others.is_empty()
                    && a.disc.gap(&b.disc) > AFAR * a.disc.radius.max(b.disc.radius)
                {
                    for (a, b) in own.iter().flat_map(|a| others.iter().map(move |b| (a, b))) {
                        sum += kernel((a.0 - b.0).norm_sqr()) * dot(a.1, b.1);
                    }
                    return Ok(true);
                }
                let leaves = a.children.is_none() && b.children.is_none();
                let (a, b) = (&self.strips[a.items.start], &other.strips[b.items.start]);
                let product = dot(a.weight[0], b.weight[0]);
                if leaves && product != 0.0 {
                    quadrature.across(&a.line, &b.line, gap, &mut |_, weight, nodes| {
                        sum += nodes.iter().map(|&(_, w, square)| kernel(square) * w).sum::<Complex64>()
                            * (weight * product);
                    });
                }
                Ok(leaves)
            });
        sum
    }

    /// Whether `clash` holds for any strip here and one in the other cloud whose discs come within `clearance`.
    pub(crate) fn clashes(&self, other: &Self, clearance: f64, clash: impl Fn([Point; 2], [Point; 2]) -> bool) -> bool {
        let mut settle = |[a, b]: [usize; 2]| {
            let (a, b) = (&self.forest.0[a], &other.forest.0[b]);
            match a.children.or(b.children) {
                _ if a.disc.gap(&b.disc) > clearance => Ok(true),
                None if clash(self.strips[a.items.start].line.ends, other.strips[b.items.start].line.ends) => Err(()),
                children => Ok(children.is_none()),
            }
        };
        self.forest.pair(&other.forest, [self.forest.last(), other.forest.last()], &mut settle).is_err()
    }
}
