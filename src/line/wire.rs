//! A round conductor in its place, and the checks of such places.

use crate::conductor::Conductor;
use crate::earth::{MAX_COORDINATE, Ring};
use crate::{Error, Result, check};
use std::fmt::Display;
use std::sync::Arc;

/// Surfaces that touch may overlap by this fraction of a radius, through rounding.
const TOUCHING: f64 = 1e-9;

/// A conductor in its place.
#[derive(Clone, Debug)]
pub(crate) struct Wire {
    pub name: Arc<str>,
    pub conductor: Conductor,
    pub x: f64,
    pub height: f64,
}

impl Wire {
    pub(crate) fn ring(&self) -> Ring {
        Ring { x: self.x, height: self.height, radius: self.conductor.outer_radius() }
    }
}

/// Refuses rings that are nowhere, cut the surface or overlap. Touching is allowed.
pub(crate) fn check_rings<N: Display>(rings: &[Ring], name: impl Fn(usize) -> N) -> Result<()> {
    for (i, ring) in rings.iter().enumerate() {
        let (own, Ring { x, height, radius }) = (name(i), *ring);
        check::between(format_args!("conductor \"{own}\""), "x", x, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        check::between(format_args!("conductor \"{own}\""), "height", height, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        if height.abs() < radius * (1.0 - TOUCHING) {
            return Err(Error::invalid(format!(
                "conductor \"{own}\" cuts the surface: its height is {height} m; its centre must be at least its outer radius of {radius} m above or below it"
            )));
        }
        let overlaps = |other: &Ring| {
            (x - other.x).powi(2) + (height - other.height).powi(2)
                < ((radius + other.radius) * (1.0 - TOUCHING)).powi(2)
        };
        if let Some(j) = rings[..i].iter().position(overlaps) {
            return Err(Error::invalid(format!(
                "conductors \"{}\" and \"{own}\" overlap: their centres are {} m apart; they must be at least {} m apart",
                name(j),
                (x - rings[j].x).hypot(height - rings[j].height),
                radius + rings[j].radius
            )));
        }
    }
    Ok(())
}
