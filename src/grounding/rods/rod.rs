//! One driven rod, and its checks.

use crate::earth::potential::interfaces;
use crate::earth::{Earth, MAX_COORDINATE};
use crate::grounding::checks::method_limit;
use crate::units::MU0;
use crate::{Result, check};
use std::f64::consts::PI;
use std::fmt::Display;

/// A vertical rod, driven from the surface. Its values are checked where it is used.
///
/// ```
/// use earthline::{earth::Earth, grounding::Rod};
/// let resistance = Rod::new(0.007, 1.5).resistance(&Earth::uniform(100.0)?)?;
/// assert!((resistance - 61.07).abs() < 0.01);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rod {
    radius: f64,
    length: f64,
}

impl Rod {
    /// A rod of this radius that reaches `length` into the earth, both in m.
    pub const fn new(radius: f64, length: f64) -> Self {
        Self { radius, length }
    }

    /// The radius, m.
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// The length in the earth, m.
    pub fn length(&self) -> f64 {
        self.length
    }

    /// The frequency at which the rod is one skin depth long, and its inductance matters as much as its resistance, Hz.
    pub(super) fn highest_frequency(&self, earth: &Earth) -> f64 {
        let bottoms = interfaces(earth).into_iter().chain([f64::MAX]).map(|bottom| bottom.min(self.length));
        let add = |(sum, top): (f64, f64), (bottom, rho): (f64, &f64)| (sum + (bottom - top) / rho.sqrt(), bottom);
        1.0 / (PI * MU0 * bottoms.zip(earth.resistivities()).fold((0.0, 0.0), add).0.powi(2))
    }

    pub(in crate::grounding) fn validate(&self, object: impl Display) -> Result<()> {
        check::between(&object, "radius", self.radius, 1e-6, 100.0, "m")?;
        let buried = self.length > 0.0;
        check::require(&object, "length", self.length, buried, "positive and finite, or the rod is in the air")?;
        method_limit(check::between(&object, "length", self.length, 2.0 * self.radius, 1e4, "m")).map(drop)
    }

    pub(in crate::grounding) fn check_apart(
        &self,
        other: Rod,
        object: impl Display,
        name: &str,
        distance: f64,
    ) -> Result<()> {
        let least = self.radius + other.radius;
        let allowed = format_args!("finite and at least {least} m, or the rods overlap");
        check::require(&object, name, distance, distance >= least * (1.0 - 1e-12), allowed)?;
        check::between(&object, name, distance, 0.0, 4.0 * MAX_COORDINATE, "m").map(drop)
    }
}
