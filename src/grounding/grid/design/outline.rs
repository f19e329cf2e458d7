//! A checked outline, the two directions of its meshes, and the conductors that run across it.

use super::site::OBJECT;
use crate::grounding::grid::geometry::{Area, Point, Span, cross, distance, dot, minus};
use crate::{Error, Result, check};

const MAX_CORNERS: usize = 500;
/// Points that are this close are one, m.
pub(super) const SAME: f64 = 1e-6;
/// A corner is sharp if the outline turns inwards there by more than this, rad.
const SHARP: f64 = 0.35;

/// A simple polygon on the surface. It runs anticlockwise from its lowest corner, however it was entered.
#[derive(Debug)]
pub(super) struct Outline {
    pub area: Area,
    /// Unit vectors at right angles. The most of the outline's length follows them.
    axes: [Point; 2],
    /// A conductor that comes this close to an edge lies along it, m.
    pub clearance: f64,
}

impl Outline {
    pub(super) fn new(given: &Area, clearance: f64) -> Result<Self> {
        let corners = in_order(given.edges.iter().map(|edge| edge.from).collect());
        check::count(OBJECT, "corners of the outline", corners.len(), MAX_CORNERS)?;
        let corners: Vec<[f64; 2]> = corners.into_iter().map(|[x, y, _]| [x, y]).collect();
        let area = Area::polygon(&corners).map_err(|error| error.within(OBJECT))?;
        check_simple(&area.edges, clearance)?;
        let following = |edge: &Span| {
            let share = |other: &Span| (2.0 * dot(edge.direction, other.direction).powi(2) - 1.0).powi(200);
            area.edges.iter().map(|other| other.length * share(other)).sum::<f64>() + 1e-3 * edge.length
        };
        let better =
            |best: &Span, next: &Span| if following(next) > following(best) * (1.0 + 1e-9) { *next } else { *best };
        let [x, y, _] = area.edges.iter().fold(area.edges[0], |best, next| better(&best, next)).direction;
        Ok(Self { area, axes: [[x, y, 0.0], [-y, x, 0.0]], clearance })
    }

    pub(super) fn edges(&self) -> &[Span] {
        &self.area.edges
    }

    pub(super) fn length(&self) -> f64 {
        self.edges().iter().map(|edge| edge.length).sum()
    }

    /// How far a point lies along each axis.
    pub(super) fn offsets(&self, point: Point) -> [f64; 2] {
        self.axes.map(|axis| dot(minus(point, self.edges()[0].from), axis))
    }

    /// The point with these [`Outline::offsets`].
    pub(super) fn point(&self, [a, b]: [f64; 2]) -> Point {
        [0, 1, 2].map(|k| self.edges()[0].from[k] + a * self.axes[0][k] + b * self.axes[1][k])
    }

    /// How far a point is from the nearest edge.
    pub(super) fn depth_within(&self, point: Point) -> f64 {
        self.edges().iter().map(|edge| edge.nearest(point).1).fold(f64::MAX, f64::min)
    }

    /// Each sharp corner, where the current crowds, and the direction that leads away from it.
    pub(super) fn sharp_corners(&self) -> Vec<Span> {
        let sharp = |(before, after): (&Span, &Span)| {
            let turn = cross(before.direction, after.direction)[2].atan2(dot(before.direction, after.direction));
            (turn > SHARP).then(|| Span::new(after.from, minus(after.from, minus(after.direction, before.direction))))
        };
        self.edges().iter().zip(self.edges().iter().cycle().skip(1)).filter_map(sharp).collect()
    }

    /// The parts within the outline of the straight line at this offset along an axis. One that nearly meets a
    /// corner ends on it, and one that would lie along an edge is left out.
    pub(super) fn chords(&self, axis: usize, offset: f64) -> Vec<Span> {
        let stop = |edge: &Span| {
            let [from, to] = edge.ends().map(|end| self.offsets(end)[axis] - offset);
            let crosses = to.abs() > self.clearance && from * to < 0.0;
            let across = || crosses.then(|| edge.at(edge.length * from / (from - to)));
            (from.abs() <= self.clearance).then_some(edge.from).or_else(across)
        };
        let mut stops: Vec<Point> = self.edges().iter().filter_map(stop).collect();
        stops.sort_by(|a, b| self.offsets(*a)[1 - axis].total_cmp(&self.offsets(*b)[1 - axis]));
        let within = |middle: Point| self.area.surrounds(middle) && self.depth_within(middle) > self.clearance;
        let chords = stops.windows(2).map(|ends| Span::new(ends[0], ends[1]));
        chords.filter(|chord| within(chord.at(0.5 * chord.length))).collect()
    }
}

/// The corners without any that repeat or lie in a straight edge, anticlockwise from the lowest.
fn in_order(mut corners: Vec<Point>) -> Vec<Point> {
    let twice_area = |pair: &[Point]| cross(minus(pair[0], corners[0]), minus(pair[1], corners[0]))[2];
    if corners.windows(2).map(twice_area).sum::<f64>() < 0.0 {
        corners.reverse();
    }
    let lowest = (0..corners.len()).fold(0, |best, k| if corners[k] < corners[best] { k } else { best });
    corners.rotate_left(lowest);
    let mut kept: Vec<Point> = Vec::new();
    for &corner in corners.iter().chain(&corners[..1]) {
        while let [.., before, last] = kept[..]
            && Span::new(before, corner).nearest(last).1 < SAME
        {
            kept.pop();
        }
        if kept.last().is_none_or(|&last| distance(last, corner) >= SAME) {
            kept.push(corner);
        }
    }
    kept.pop();
    kept
}

fn check_simple(edges: &[Span], clearance: f64) -> Result<()> {
    for edge in edges {
        let ([x, y, _], allowed) = (edge.from, format_args!("at least {clearance:.3} m, for this conductor"));
        let name = format_args!("the outline's edge from ({x}, {y})");
        check::require(OBJECT, name, edge.length, edge.length >= clearance, allowed)?;
    }
    for (j, edge) in edges.iter().enumerate() {
        for (i, other) in edges.iter().enumerate().filter(|&(i, _)| i != j) {
            let (along, apart) = match (i + edges.len() - j) % edges.len() {
                1 => edge.nearest(other.at(other.length)),
                before if before == edges.len() - 1 => edge.nearest(other.from),
                _ => {
                    let ([along, _], apart) = edge.approach(other);
                    (along, apart)
                }
            };
            if apart < 0.5 * clearance {
                let [x, y, _] = edge.at(along);
                return Err(Error::invalid(format!(
                    "{OBJECT}: the outline crosses or touches itself at ({x:.3}, {y:.3}); it must be a simple polygon"
                )));
            }
        }
    }
    Ok(())
}
