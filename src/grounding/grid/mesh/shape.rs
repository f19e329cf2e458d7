//! The shapes that a caller lays conductors in, and the straight runs that they come to.

use crate::conductor::Conductor;
use crate::grounding::checks::method_limit;
use crate::grounding::grid::checks::{MAX_SEGMENTS, OBJECT, point_of, room};
use crate::grounding::grid::geometry::{Point, Span};
use crate::{Error, Result, check};
use std::f64::consts::{PI, TAU};

/// A conductor must be this many radii long to count as thin.
const SLENDER: f64 = 5.0;

/// Points are `[x, y, height]`, as the caller gave them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    Straight([[f64; 3]; 2]),
    Rod { top: [f64; 3], length: f64 },
    Ring { centre: [f64; 3], radius: f64 },
    Rectangle { corner: [f64; 3], size: [f64; 2], meshes: [usize; 2] },
}

impl Shape {
    /// How many conductors it has.
    pub(crate) fn conductors(&self) -> usize {
        match self {
            Self::Rectangle { meshes: [across, along], .. } => across.saturating_add(*along).saturating_add(2),
            _ => 1,
        }
    }

    /// Checks the shape, and gives the straight runs of each of its conductors, of which the first has this number.
    pub(crate) fn runs(&self, conductor: &Conductor, first: usize) -> Result<Vec<Vec<Span>>> {
        check::count(OBJECT, "conductors", first.saturating_add(self.conductors()), MAX_SEGMENTS)?;
        room::<[u8; 600]>(self.conductors())?;
        let (object, radius) = (format!("grid conductor {first}"), conductor.outer_radius());
        conductor.validate(&object)?;
        if conductor.given_leakage().is_some() {
            return Err(Error::invalid(format!("{object}: it has a given leakage; in a grid the soil decides that")));
        }
        let runs = |(number, path): (usize, Vec<[f64; 3]>)| {
            let object = format_args!("grid conductor {number}");
            let points = path.into_iter().map(|point| point_of(object, point)).collect::<Result<Vec<Point>>>()?;
            let run = |ends: &[Point]| {
                // Whichever way it was entered, it runs the same way.
                let span = if ends[0] <= ends[1] { Span::new(ends[0], ends[1]) } else { Span::new(ends[1], ends[0]) };
                let length = check::positive(object, "length", span.length)?;
                let allowed = format_args!("at least {SLENDER} times its radius of {radius} m");
                method_limit(check::require(object, "length", length, length >= SLENDER * radius, allowed))?;
                Ok(span)
            };
            points.windows(2).map(run).collect()
        };
        (first..).zip(self.paths(&object, radius)?).map(runs).collect()
    }

    /// The corners of each of its conductors, for a wire of this radius.
    fn paths(&self, object: &str, wire: f64) -> Result<Vec<Vec<[f64; 3]>>> {
        Ok(match *self {
            Self::Straight(ends) => vec![ends.to_vec()],
            Self::Rod { top: [x, y, height], length } => {
                let allowed = "positive and finite, or the rod is in the air";
                check::require(object, "length", length, length > 0.0, allowed)?;
                vec![vec![[x, y, height], [x, y, height - length]]]
            }
            Self::Ring { centre: [x, y, height], radius } => {
                check::positive(object, "ring radius", radius)?;
                let allowed = format_args!("at least 30 times the conductor's radius of {wire} m");
                method_limit(check::require(object, "ring radius", radius, radius >= 30.0 * wire, allowed))?;
                // The polygon strays by under half the wire's radius, so it touches whatever the circle does.
                let sides = (PI * (radius / wire).sqrt() / 4.0).ceil().max(8.0) * 4.0;
                let count = check::count(object, "sides of a ring", sides as usize, MAX_SEGMENTS)?;
                room::<[u8; 400]>(count)?;
                let outer = radius * (1.0 + (PI / sides).powi(2) / 3.0);
                let corner = |k: usize| {
                    let (sin, cos) = (TAU * (k % count) as f64 / sides).sin_cos();
                    [x + outer * cos, y + outer * sin, height]
                };
                vec![(0..=count).map(corner).collect()]
            }
            Self::Rectangle { corner, size, meshes } => {
                for k in 0..2 {
                    check::positive(object, "size", size[k])?;
                    check::require(object, "the number of meshes", meshes[k] as f64, meshes[k] > 0, "at least 1")?;
                }
                let node = |i: usize, j: usize| {
                    let along = |k: usize, step: usize| corner[k] + size[k] * step as f64 / meshes[k] as f64;
                    [along(0, i), along(1, j), corner[2]]
                };
                let along_x = (0..=meshes[1]).map(|j| vec![node(0, j), node(meshes[0], j)]);
                along_x.chain((0..=meshes[0]).map(|i| vec![node(i, 0), node(i, meshes[1])])).collect()
            }
        })
    }
}
