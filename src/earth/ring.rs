//! A round conductor as the earth sees it.

use crate::Complex64;
use crate::numeric::bessel;

/// The outer surface of a conductor or its insulation, m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ring {
    pub x: f64,
    pub height: f64,
    pub radius: f64,
}

impl Ring {
    pub(crate) fn is_buried(&self) -> bool {
        self.height < 0.0
    }

    /// The distance between the centres, or from a ring's centre to the ring itself.
    pub(crate) fn distance(&self, other: &Self) -> f64 {
        let (across, up) = (self.x - other.x, self.height - other.height);
        (across * across + up * up).sqrt().max(self.radius.max(other.radius))
    }

    /// The distance to the other's mirror image in the surface.
    pub(crate) fn image_distance(&self, other: &Self) -> f64 {
        let (across, up) = (self.x - other.x, self.height + other.height);
        (across * across + up * up).sqrt()
    }

    /// The perfect-earth term ln(image distance / distance).
    pub(crate) fn log_ratio(&self, other: &Self) -> f64 {
        (self.image_distance(other) / self.distance(other)).ln()
    }

    /// I0(m r_i) I0(m r_j) K0(m d) and the same for the image, for two buried rings.
    /// A ring with itself has I0(m r) K0(m r) for the first.
    pub(crate) fn diffusion(&self, other: &Self, m: Complex64) -> [Complex64; 2] {
        let (own, others) = (self.factor(m), other.factor(m));
        let shift = m * (self.radius + other.radius);
        let direct = if self == other {
            own * bessel::scaled_k(m * self.radius)[0]
        } else {
            own * others * bessel::shifted_k0(m * self.distance(other), shift)
        };
        [direct, own * others * bessel::shifted_k0(m * self.image_distance(other), shift)]
    }

    /// I0(m r) exp(-m r) in the soil, and 1 in air.
    pub(super) fn factor(&self, m: Complex64) -> Complex64 {
        if self.is_buried() && self.radius > 0.0 { bessel::scaled_i(m * self.radius)[0] } else { Complex64::ONE }
    }

    pub(super) fn carson_point(&self, other: &Self) -> Complex64 {
        Complex64::new(self.height + other.height, (self.x - other.x).abs())
    }
}
