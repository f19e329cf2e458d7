//! The integral over two straight lines of a kernel that peaks where they are close.
//!
//! A Gauss rule of n points errs by about rho^-2n, where rho follows from the distance to the kernel's singularity in
//! half lengths. The inner line is halved towards each outer point. What that leaves is singular only abreast of the
//! inner line's ends and where the lines cross, so long close lines cost the logarithm of their length.

use super::polyline::{Point, square_from};
use crate::numeric::quadrature::{MAX_POINTS, rule};

/// A line is halved until a singularity is this many of its half lengths away.
const CLEAR: f64 = 1.5;

/// A straight line, or a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    pub ends: [Point; 2],
    /// The points that its own weight function needs, on top of the kernel's.
    pub extra: f64,
}

impl Line {
    #[inline]
    fn at(&self, t: f64) -> Point {
        self.ends[0] + (self.ends[1] - self.ends[0]) * t
    }

    #[inline]
    fn half(&self) -> f64 {
        0.5 * (self.ends[1] - self.ends[0]).norm_sqr().sqrt()
    }
}

/// How far each end of `a` lies to the left of the line through `b`, times the length of `b`.
fn sides(a: [Point; 2], b: [Point; 2]) -> [f64; 2] {
    a.map(|end| ((end - b[0]) * (b[1] - b[0]).conj()).im)
}

/// The fraction of `a` at which it crosses `b`.
pub(crate) fn crossing(a: [Point; 2], b: [Point; 2]) -> Option<f64> {
    let ([from, to], [first, second]) = (sides(a, b), sides(b, a));
    (from * to < 0.0 && first * second < 0.0).then(|| from / (from - to))
}

/// The least distance between two straight lines.
pub(crate) fn distance(a: [Point; 2], b: [Point; 2]) -> f64 {
    if crossing(a, b).is_some() {
        return 0.0;
    }
    let squares = [(a, b[0]), (a, b[1]), (b, a[0]), (b, a[1])].map(|(line, end)| square_from(line, end));
    squares.into_iter().fold(f64::INFINITY, f64::min).sqrt()
}

/// The length of `a` that runs abreast of `b` and within `clearance` of it.
pub(crate) fn overlap(a: [Point; 2], b: [Point; 2], clearance: f64) -> f64 {
    let length = (b[1] - b[0]).norm();
    let [from, to] = a.map(|end| (end - b[0]) * (b[1] - b[0]).conj() / length.max(f64::MIN_POSITIVE));
    let within = |from: f64, to: f64, low: f64, high: f64| match to == from {
        true if (low..=high).contains(&from) => [0.0, 1.0],
        true => [1.0, 0.0],
        false => {
            let [first, second] = [low, high].map(|bound| (bound - from) / (to - from));
            [first.min(second), first.max(second)]
        }
    };
    let (along, across) = (within(from.re, to.re, 0.0, length), within(from.im, to.im, -clearance, clearance));
    (along[1].min(across[1]).min(1.0) - along[0].max(across[0]).max(0.0)).max(0.0) * (to - from).norm()
}

/// A node on the inner line: its fraction of that line, its weight, and the square of its distance in plan.
pub(crate) type Node = (f64, f64, f64);

/// Chooses rules for a relative error.
#[derive(Clone, Debug)]
pub(crate) struct Quadrature {
    /// The least distance in half lengths for a rule of one point, of two, and so on.
    reaches: [f64; MAX_POINTS],
    nodes: Vec<Node>,
}

impl Quadrature {
    pub(crate) fn new(error: f64) -> Self {
        Self { reaches: std::array::from_fn(|k| (-error.ln() / (2 * k + 2) as f64).sinh()), nodes: Vec::new() }
    }

    /// The rule for a line of this half length and these extra points, this far from a singularity.
    #[inline]
    pub(crate) fn rule(&self, half: f64, extra: f64, distance: f64) -> &'static [(f64, f64)] {
        let points = 1 + self.reaches.iter().take_while(|&&reach| reach * half > distance).count();
        rule((points + (extra + 0.8) as usize).min(MAX_POINTS))
    }

    fn add(&mut self, point: Point, line: &Line, [from, to]: [f64; 2], distance: f64) {
        let share = to - from;
        let rule = self.rule(line.half() * share, line.extra * share, distance);
        self.nodes.extend(rule.iter().map(|&(node, weight)| {
            let t = from + share * node;
            (t, share * weight, (line.at(t) - point).norm_sqr())
        }));
    }

    fn gather(&mut self, point: Point, line: &Line, [from, to]: [f64; 2], gap: f64) {
        let distance = (square_from([line.at(from), line.at(to)], point) + gap * gap).sqrt();
        if CLEAR * line.half() * (to - from) <= distance {
            return self.add(point, line, [from, to], distance);
        }
        let middle = 0.5 * (from + to);
        self.gather(point, line, [from, middle], gap);
        self.gather(point, line, [middle, to], gap);
    }

    /// The nodes along a line for a kernel that is singular a positive `gap` above a point.
    pub(crate) fn along(&mut self, point: Point, line: &Line, gap: f64) -> &[Node] {
        self.nodes.clear();
        self.gather(point, line, [0.0, 1.0], gap.max(1e-12 * line.half()));
        &self.nodes
    }

    /// Calls `visit` with each node's fraction of `outer`, its weight, and the nodes on `inner` that go with it.
    /// The kernel is singular where the lines would meet if one were moved up by a positive `gap`.
    pub(crate) fn across(&mut self, outer: &Line, inner: &Line, gap: f64, visit: &mut impl FnMut(f64, f64, &[Node])) {
        let halves = [outer.half(), inner.half()];
        let apart = (outer.at(0.5) - inner.at(0.5)).norm_sqr().sqrt() - halves[0] - halves[1];
        if apart < CLEAR * halves[0].max(halves[1]) {
            return self.halve(outer, inner, [0.0, 1.0], gap.max(1e-12 * halves[0].max(halves[1])), visit);
        }
        let rule = self.rule(halves[1], inner.extra, apart);
        for &(t, weight) in self.rule(halves[0], outer.extra, apart) {
            let point = outer.at(t);
            self.nodes.clear();
            self.nodes.extend(rule.iter().map(|&(u, weight)| (u, weight, (inner.at(u) - point).norm_sqr())));
            visit(t, weight, &self.nodes);
        }
    }

    fn halve(
        &mut self,
        outer: &Line,
        inner: &Line,
        [from, to]: [f64; 2],
        gap: f64,
        visit: &mut impl FnMut(f64, f64, &[Node]),
    ) {
        let (part, share) = ([outer.at(from), outer.at(to)], to - from);
        let half = outer.half() * share;
        let ends = square_from(part, inner.ends[0]).min(square_from(part, inner.ends[1]));
        // Along the outer line, the inner one's own line is this far off, in the complex plane.
        let [first, second] = sides(part, inner.ends).map(|side| side / (2.0 * inner.half()).max(f64::MIN_POSITIVE));
        let aside = if first * second < 0.0 { 0.0 } else { first.abs().min(second.abs()) };
        let crossing = aside.hypot(gap) * 2.0 * half / (first - second).abs().max(f64::MIN_POSITIVE);
        let trouble = (ends + gap * gap).sqrt().min(crossing).max(distance(part, inner.ends).hypot(gap));
        if CLEAR * half > trouble {
            let middle = 0.5 * (from + to);
            self.halve(outer, inner, [from, middle], gap, visit);
            return self.halve(outer, inner, [middle, to], gap, visit);
        }
        for &(node, weight) in self.rule(half, outer.extra * share, trouble) {
            let t = from + share * node;
            visit(t, share * weight, self.along(outer.at(t), inner, gap));
        }
    }
}
