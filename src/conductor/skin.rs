//! The exact skin effect in solid and tubular round conductors (Schelkunoff 1934).

use super::material::Material;
use crate::Complex64;
use crate::numeric::bessel;
use std::f64::consts::{PI, TAU};

/// The smallest and largest radius, m.
pub(super) const RADII: (f64, f64) = (1e-7, 100.0);

/// The three impedances of a tube's wall, ohm/m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SurfaceImpedances {
    inner: Complex64,
    outer: Complex64,
    transfer: Complex64,
}

impl SurfaceImpedances {
    /// The field along the inner surface per ampere that returns inside. Zero for a solid conductor.
    pub fn inner(&self) -> Complex64 {
        self.inner
    }

    /// The field along the outer surface per ampere that returns outside.
    pub fn outer(&self) -> Complex64 {
        self.outer
    }

    /// The field along one surface per ampere that returns beyond the other. Zero for a solid conductor.
    pub fn transfer(&self) -> Complex64 {
        self.transfer
    }

    /// A conductor with no inner surface.
    pub(crate) fn solid(outer: Complex64) -> Self {
        Self { inner: Complex64::ZERO, outer, transfer: Complex64::ZERO }
    }

    /// A tube between radii `a` and `b`, or a solid wire if `a` is 0.
    pub(crate) fn of_tube(material: Material, a: f64, b: f64, s: Complex64) -> Self {
        let rho = material.resistivity();
        let m = material.propagation(s);
        // This close to DC the reactance is below the rounding of the resistance.
        if (m * b).norm_sqr() < 1e-30 {
            let dc = Complex64::from(rho / (PI * (b - a) * (b + a)));
            return if a == 0.0 { Self::solid(dc) } else { Self { inner: dc, outer: dc, transfer: dc } };
        }
        if a == 0.0 {
            return Self::solid(m * (rho / (TAU * b)) * bessel::i0_over_i1(m * b));
        }
        let ([i0a, i1a], [k0a, k1a]) = (bessel::scaled_i(m * a), bessel::scaled_k(m * a));
        let ([i0b, i1b], [k0b, k1b]) = (bessel::scaled_i(m * b), bessel::scaled_k(m * b));
        // Every product has been divided by exp(m (b - a)), so only decaying factors are left.
        let through = (-m * (b - a)).exp();
        let back = through * through;
        let scale = (rho / TAU) * (i1b * k1a - i1a * k1b * back).finv();
        Self {
            inner: scale * m / a * (k0a * i1b + i0a * k1b * back),
            outer: scale * m / b * (i0b * k1a + k0b * i1a * back),
            transfer: scale * through / (a * b),
        }
    }
}
