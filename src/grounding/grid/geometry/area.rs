//! A part of the surface.

use super::span::{Bounds, Point, Span, cross, minus};
use crate::grounding::grid::checks::point_of;
use crate::{Error, Result, check};

const MAX_CORNERS: usize = 10_000;

/// A part of the surface where people may stand, with its edge.
///
/// ```
/// let yard = earthline::grounding::Area::rectangle([0.0, 0.0], [70.0, 70.0])?;
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Area {
    pub(crate) edges: Vec<Span>,
}

impl Area {
    /// The rectangle along the axes between two opposite `[x, y]` corners, m.
    ///
    /// # Errors
    /// If a corner is not finite, or the rectangle has no width.
    pub fn rectangle([x0, y0]: [f64; 2], [x1, y1]: [f64; 2]) -> Result<Self> {
        Self::polygon(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]])
    }

    /// The polygon through these `[x, y]` corners in either order, m. It need not be convex. If its
    /// edge crosses itself, whatever the edge winds around is inside.
    ///
    /// # Errors
    /// If a corner is not finite, all lie on one line, or there are over 10,000.
    pub fn polygon(corners: &[[f64; 2]]) -> Result<Self> {
        let count = check::count("area", "corners", corners.len(), MAX_CORNERS)?;
        let corner = |(k, &[x, y]): (usize, &[f64; 2])| point_of(format_args!("area corner {k}"), [x, y, 0.0]);
        let corners = corners.iter().enumerate().map(corner).collect::<Result<Vec<Point>>>()?;
        if corners.windows(2).all(|pair| cross(minus(pair[0], corners[0]), minus(pair[1], corners[0]))[2] == 0.0) {
            return Err(Error::invalid(format!(
                "area: its {count} corners enclose nothing; it needs three that are not in line"
            )));
        }
        Ok(Self { edges: (0..count).map(|k| Span::new(corners[k], corners[(k + 1) % count])).collect() })
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::of(self.edges.iter().map(|edge| edge.from))
    }

    /// Whether the edge winds around a place. One on the edge itself may count either way.
    pub(crate) fn surrounds(&self, place: Point) -> bool {
        let turn = |(edge, next): (&Span, &Span)| {
            let left = cross(edge.direction, minus(place, edge.from))[2] > 0.0;
            match (edge.from[1] <= place[1], next.from[1] <= place[1]) {
                (true, false) => i32::from(left),
                (false, true) => -i32::from(!left),
                _ => 0,
            }
        };
        self.edges.iter().zip(self.edges.iter().cycle().skip(1)).map(turn).sum::<i32>() != 0
    }

    /// The place in the area that is nearest to this one.
    pub(crate) fn confine(&self, place: Point) -> Point {
        if self.surrounds(place) {
            return place;
        }
        let nearest = self.edges.iter().map(|edge| (edge, edge.nearest(place))).min_by(|a, b| a.1.1.total_cmp(&b.1.1));
        nearest.map_or(place, |(edge, (along, _))| edge.at(along))
    }
}
