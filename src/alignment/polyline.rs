//! Straight legs in plan, and where a conductor lies that keeps to one side of them.

use crate::{Complex64, Error, Result, check};
use std::fmt::Display;
use std::sync::Arc;

/// East + j north, m.
pub(crate) type Point = Complex64;

pub(crate) const MAX_POINTS: usize = 100_000;
/// Places on a path that are closer than this are one, m.
pub(crate) const RESOLUTION: f64 = 1e-4;
/// A point this near to the line between its neighbours is no vertex, m.
const STRAIGHT: f64 = 1e-7;
/// At a hairpin, a conductor keeps within this many times its offset of the vertex.
const MAX_MITRE: f64 = 3.0;

/// The value that lies as far through `to` as `value` does through `from`. The ends are kept exactly.
pub(crate) fn carry<T>(value: f64, from: [f64; 2], to: [T; 2]) -> T
where
    T: Copy + std::ops::Add<Output = T> + std::ops::Sub<Output = T> + std::ops::Mul<f64, Output = T>,
{
    if value == from[1] { to[1] } else { to[0] + (to[1] - to[0]) * ((value - from[0]) / (from[1] - from[0])) }
}

/// The scalar product of two vectors in plan.
#[inline]
pub(crate) fn dot(a: Point, b: Point) -> f64 {
    a.re * b.re + a.im * b.im
}

/// A straight part of a path. Each pair holds its start and its end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Leg {
    pub distances: [f64; 2],
    pub ends: [Point; 2],
    /// Where a conductor with an x of 1 m lies, from the path.
    aside: [Point; 2],
}

impl Leg {
    pub(crate) fn length(&self) -> f64 {
        self.distances[1] - self.distances[0]
    }

    /// The unit vector along it.
    pub(crate) fn heading(&self) -> Point {
        (self.ends[1] - self.ends[0]).unscale((self.ends[1] - self.ends[0]).norm())
    }

    fn part(&self, distances: [f64; 2]) -> Self {
        let along = |ends: [Point; 2]| distances.map(|distance| carry(distance, self.distances, ends));
        Self { distances, ends: along(self.ends), aside: along(self.aside) }
    }

    /// The ends of a conductor with this x.
    pub(crate) fn beside(&self, x: f64) -> [Point; 2] {
        [0, 1].map(|end| self.ends[end] + self.aside[end] * x)
    }

    /// The endless straight line that continues it, between two distances.
    fn continued(&self, end: usize, distances: [f64; 2]) -> Self {
        let at = |distance: f64| self.ends[end] + self.heading() * (distance - self.distances[end]);
        Self { distances, ends: distances.map(at), aside: [self.aside[end]; 2] }
    }
}

/// The fraction of the way between two points that is nearest to a third.
pub(crate) fn foot([from, to]: [Point; 2], point: Point) -> f64 {
    let along = to - from;
    (dot(point - from, along) / along.norm_sqr().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
}

/// The square of a point's distance from a straight line between two others.
pub(super) fn square_from(line: [Point; 2], point: Point) -> f64 {
    (line[0] + (line[1] - line[0]) * foot(line, point) - point).norm_sqr()
}

/// The indexes of the points that neither repeat the one before nor lie on a straight leg.
pub(super) fn corners(points: &[Point]) -> Vec<usize> {
    let mut distinct: Vec<usize> = (0..points.len()).collect();
    distinct.dedup_by(|later, kept| (points[*later] - points[*kept]).norm() < RESOLUTION);
    let mut corners: Vec<usize> = Vec::with_capacity(distinct.len());
    for next in distinct {
        // Measured from the last corner, so that a gentle curve of close points cannot be dropped point by point.
        if let [.., corner, last] = corners[..]
            && square_from([points[corner], points[next]], points[last]) < STRAIGHT * STRAIGHT
        {
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

/// At least one leg, in order of distance. A leg may start away from the end of the one before.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Polyline(Arc<[Leg]>);

impl Polyline {
    /// From the ends and the length of each leg, starting at distance 0. Positive x lies to the right.
    pub(crate) fn new(object: &str, lines: impl Iterator<Item = ([Point; 2], f64)>, longest: f64) -> Result<Self> {
        let mut reached = 0.0;
        let leg = |(ends, length): ([Point; 2], f64)| {
            let (start, along) = (reached, ends[1] - ends[0]);
            reached += length;
            Leg { distances: [start, reached], ends, aside: [-Point::I * along.unscale(along.norm()); 2] }
        };
        let legs: Arc<[Leg]> = lines.map(leg).collect();
        if legs.is_empty() {
            return Err(Error::invalid(format!("{object}: it has no length; it needs two different points")));
        }
        check::between(object, "its length", reached, 0.0, longest, "m")?;
        Ok(Self(legs))
    }

    /// The east axis between two distances, with positive x to the north.
    pub(crate) fn axis(distances: [f64; 2]) -> Self {
        Self([Leg { distances, ends: distances.map(Point::from), aside: [Point::I; 2] }].into())
    }

    fn map(&self, change: impl Fn(Leg) -> Leg) -> Self {
        Self(self.0.iter().copied().map(change).collect())
    }

    /// With each conductor unbroken around the bends.
    pub(super) fn mitred(&self) -> Self {
        let mut legs = self.0.to_vec();
        for k in 1..legs.len() {
            let sum = self.0[k - 1].aside[1] + self.0[k].aside[0];
            let mitre = sum * (2.0 / sum.norm_sqr()).min(MAX_MITRE / sum.norm().max(1e-9));
            (legs[k - 1].aside[1], legs[k].aside[0]) = (mitre, mitre);
        }
        Self(legs.into())
    }

    /// With positive x to the left.
    pub(crate) fn mirrored(&self) -> Self {
        self.map(|leg| Leg { aside: leg.aside.map(|aside| -aside), ..leg })
    }

    pub(crate) fn shifted(&self, shift: Point) -> Self {
        self.map(|leg| Leg { ends: leg.ends.map(|end| end + shift), ..leg })
    }

    pub(super) fn starting_at(&self, start: f64) -> Self {
        self.map(|leg| Leg { distances: leg.distances.map(|distance| distance - self.range()[0] + start), ..leg })
    }

    pub(super) fn reversed(&self) -> Self {
        let [start, end] = self.range();
        let turned = |leg: &Leg| Leg {
            distances: [1, 0].map(|k| carry(leg.distances[k], [start, end], [end, start])),
            ends: [leg.ends[1], leg.ends[0]],
            aside: [-leg.aside[1], -leg.aside[0]],
        };
        Self(self.0.iter().rev().map(turned).collect())
    }

    /// The part between two distances. Past its own ends it runs straight on.
    pub(crate) fn covering(&self, [from, to]: [f64; 2]) -> Self {
        let ([start, end], last) = (self.range(), self.0[self.0.len() - 1]);
        let before = (from < start).then(|| self.0[0].continued(0, [from, start.min(to)]));
        let after = (to > end).then(|| last.continued(1, [end.max(from), to]));
        Self(before.into_iter().chain(self.between([from, to])).chain(after).collect())
    }

    pub(crate) fn legs(&self) -> &[Leg] {
        &self.0
    }

    /// The distances of its ends.
    pub(crate) fn range(&self) -> [f64; 2] {
        [self.0[0].distances[0], self.0[self.0.len() - 1].distances[1]]
    }

    pub(crate) fn length(&self) -> f64 {
        self.range()[1] - self.range()[0]
    }

    /// Checks a distance, and takes one that is just past an end to that end.
    pub(crate) fn place(&self, object: impl Display, parameter: &str, path: &str, distance: f64) -> Result<f64> {
        let [start, end] = self.range();
        let (on_it, allowed) =
            (start - RESOLUTION..=end + RESOLUTION, format_args!("on {path}, from {start} to {end} m"));
        Ok(check::require(object, parameter, distance, on_it.contains(&distance), allowed)?.clamp(start, end))
    }

    /// The legs that reach between two distances, whole.
    pub(crate) fn reaching(&self, [from, to]: [f64; 2]) -> &[Leg] {
        let ahead = &self.0[self.0.partition_point(|leg| leg.distances[1] <= from)..];
        &ahead[..ahead.partition_point(|leg| leg.distances[0] < to)]
    }

    /// Those legs, cut to the distances.
    pub(crate) fn between(&self, [from, to]: [f64; 2]) -> impl Iterator<Item = Leg> + Clone {
        self.reaching([from, to])
            .iter()
            .map(move |leg| leg.part([leg.distances[0].max(from), leg.distances[1].min(to)]))
    }

    /// Where a conductor with this x is at a distance. At a vertex it is on the leg that follows.
    pub(crate) fn point(&self, distance: f64, x: f64) -> Point {
        let leg = &self.0[self.0.partition_point(|leg| leg.distances[1] <= distance).min(self.0.len() - 1)];
        carry(distance, leg.distances, leg.beside(x))
    }

    pub(crate) fn nearest(&self, point: Point) -> f64 {
        let square = |leg: &Leg| square_from(leg.ends, point);
        let leg = self.0.iter().fold(&self.0[0], |best, leg| if square(leg) < square(best) { leg } else { best });
        carry(foot(leg.ends, point), [0.0, 1.0], leg.distances)
    }
}
