//! Points and straight spans in the soil. A point is x, y and depth, which is positive downwards.

pub(crate) type Point = [f64; 3];

#[inline]
pub(crate) fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

#[inline]
pub(crate) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
pub(crate) fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

#[inline]
pub(crate) fn distance(a: Point, b: Point) -> f64 {
    dot(minus(a, b), minus(a, b)).sqrt()
}

/// The distance in plan.
#[inline]
pub(crate) fn level_distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// A box along the axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub(crate) fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self { low: [f64::MAX; 3], high: [f64::MIN; 3] }, |Self { low, high }, point| Self {
            low: [0, 1, 2].map(|k| low[k].min(point[k])),
            high: [0, 1, 2].map(|k| high[k].max(point[k])),
        })
    }

    /// The box around both.
    pub(crate) fn with(&self, other: &Self) -> Self {
        Self {
            low: [0, 1, 2].map(|k| self.low[k].min(other.low[k])),
            high: [0, 1, 2].map(|k| self.high[k].max(other.high[k])),
        }
    }

    /// The gap between two boxes along each axis.
    #[inline]
    pub(crate) fn gaps(&self, other: &Self) -> Point {
        let gap = |k: usize| gap([self.low[k], self.high[k]], [other.low[k], other.high[k]]);
        [gap(0), gap(1), gap(2)]
    }

    pub(crate) fn distance(&self, other: &Self) -> f64 {
        distance(self.gaps(other), [0.0; 3])
    }

    pub(crate) fn diagonal(&self) -> f64 {
        distance(self.low, self.high)
    }
}

/// The gap between two intervals, or 0 if they meet.
#[inline]
pub(crate) fn gap(a: [f64; 2], b: [f64; 2]) -> f64 {
    let (ahead, behind) = (a[0] - b[1], b[0] - a[1]);
    let gap = if ahead > behind { ahead } else { behind };
    if gap > 0.0 { gap } else { 0.0 }
}

/// A straight line between two points, or a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub from: Point,
    /// A unit vector, or zero for a point.
    pub direction: Point,
    pub length: f64,
    pub bounds: Bounds,
}

impl Span {
    pub(crate) fn new(from: Point, to: Point) -> Self {
        let length = distance(from, to);
        let direction = if length > 0.0 { minus(to, from).map(|part| part / length) } else { [0.0; 3] };
        Self { from, direction, length, bounds: Bounds::of([from, to]) }
    }

    #[inline]
    pub(crate) fn point(at: Point) -> Self {
        Self { from: at, direction: [0.0; 3], length: 0.0, bounds: Bounds { low: at, high: at } }
    }

    /// The point that lies `along` m from the start.
    #[inline]
    pub(crate) fn at(&self, along: f64) -> Point {
        let (from, step) = (self.from, self.direction);
        [from[0] + along * step[0], from[1] + along * step[1], from[2] + along * step[2]]
    }

    pub(crate) fn ends(&self) -> [Point; 2] {
        [self.from, self.at(self.length)]
    }

    pub(crate) fn part(&self, start: f64, end: f64) -> Self {
        let (from, to) = (self.at(start), self.at(end));
        Self { from, direction: self.direction, length: end - start, bounds: Bounds::of([from, to]) }
    }

    /// How far along the span it comes nearest to `point`, and how near.
    pub(crate) fn nearest(&self, point: Point) -> (f64, f64) {
        let along = dot(minus(point, self.from), self.direction).clamp(0.0, self.length);
        (along, distance(self.at(along), point))
    }

    /// The point of a solid cylinder around the span that is nearest to `point`, and how far along that lies.
    pub(crate) fn nearest_within(&self, radius: f64, point: Point) -> (f64, Point) {
        let free = dot(minus(point, self.from), self.direction);
        let (along, aside) = (free.clamp(0.0, self.length), minus(point, self.at(free)));
        let (centre, share) = (self.at(along), (radius / dot(aside, aside).sqrt()).min(1.0));
        (along, if along == free && share == 1.0 { point } else { [0, 1, 2].map(|k| centre[k] + share * aside[k]) })
    }

    /// How far along each span they come nearest to each other, and how near.
    pub(crate) fn approach(&self, other: &Self) -> ([f64; 2], f64) {
        let normal = cross(self.direction, other.direction);
        let square = dot(normal, normal);
        let free = dot(cross(minus(other.from, self.from), other.direction), normal) / square;
        let first = if square > 1e-20 { free.clamp(0.0, self.length) } else { 0.0 };
        let (theirs, _) = other.nearest(self.at(first));
        let (ours, apart) = self.nearest(other.at(theirs));
        ([ours, theirs], apart)
    }
}
