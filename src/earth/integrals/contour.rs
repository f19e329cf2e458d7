//! Paths in the plane of the wavenumber t, along which a layered earth's cosine transforms decay.
//!
//! The cosine is split. exp(+j x t) is integrated along a ray that rises, and exp(-j x t) along one
//! that falls. For Im s >= 0 every pole and branch point has t^2 = -(a + a mean of the layers' m^2)
//! with a >= 0, which leaves a free wedge below the real axis. Displacement current narrows that
//! wedge, and the second path may then have to pass above the guided waves before it falls.
//!
//! Each panel is as long as its distance from any singularity allows for an error near 1e-13, so the
//! nodes are known beforehand and serve all pairs of conductors at once.

use super::strata::Strata;
use crate::units::{EPSILON0, MU0};
use crate::{Complex64, Error, ErrorKind, Result};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, FRAC_PI_8};

/// Bounds the time of one integral.
const MAX_PANELS: f64 = 50_000.0;

/// What is integrated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Field {
    Magnetic,
    /// The electric field of a pair in the air.
    Overhead,
    /// The electric field of a pair with a buried conductor.
    Buried,
    /// The potential of bare buried conductors.
    Leakage,
}

impl Field {
    pub(super) fn has_two_waves(self) -> bool {
        matches!(self, Self::Overhead | Self::Buried)
    }
}

/// The corners of a path from 0. After the last it goes on for ever in panels that grow.
pub(super) struct Contour {
    corners: Vec<Complex64>,
    /// The last leg starts from `origin`, and each corner is `growth` times as far from there as the last.
    origin: Complex64,
    growth: f64,
}

/// The ratio of a panel's ends on a ray that is `clearance` radians from trouble.
fn growth(clearance: f64) -> f64 {
    let sine = clearance.sin() / 1.08;
    (sine + sine.hypot(1.0)).powi(2)
}

impl Contour {
    fn ray(first: f64, angle: f64) -> Self {
        let corners = vec![Complex64::ZERO, Complex64::from_polar(first, angle)];
        Self { corners, origin: Complex64::ZERO, growth: growth(angle.abs()) }
    }

    /// Rises to `height`, runs level to `length`, and falls from there.
    fn detour(first: f64, height: f64, length: f64) -> Self {
        let rise = Self::ray(first.min(height), FRAC_PI_8);
        let mut corners: Vec<Complex64> = rise.corners().take_while(|t| t.im < height).collect();
        let mut t = Complex64::new(height / FRAC_PI_8.tan(), height);
        while t.re < length {
            corners.push(t);
            t += 1.8 * height;
        }
        corners.extend([t, t + Complex64::from_polar(height, -FRAC_PI_8)]);
        Self { corners, origin: t, growth: growth(FRAC_PI_8) }
    }

    /// The rising and the falling path, for pairs up to `span` apart, of which `offset` is horizontal.
    /// The electric field has poles nearer to t = 0 and to the real axis than the magnetic one has.
    pub(super) fn pair(strata: &Strata, field: Field, span: f64, offset: f64) -> Result<[Self; 2]> {
        let (slowest, fastest) = strata.scales();
        let wedge = FRAC_PI_2 - 0.5 * strata.layers.iter().map(|layer| layer.square.arg()).fold(0.0, f64::max);
        let mut first = (0.4 * slowest * (wedge / FRAC_PI_4).clamp(1e-3, 1.0).powi(2)).min(4.0 / span);
        let Some(permittivity) = strata.permittivity else {
            return Ok([Self::ray(first, FRAC_PI_4), Self::ray(first, -0.5 * wedge)]);
        };
        let light = strata.s.norm() * (MU0 * EPSILON0).sqrt();
        let electric = field != Field::Magnetic;
        // The surface wave's pole. In a good conductor it is lost in a buried pair's rounding.
        if field == Field::Overhead || (field == Field::Buried && light > 1e-5 * slowest) {
            first = first.min((0.1 * light * light / fastest.max(light)).max(1e-20 * first));
        }
        // No guided wave is slower than light in the densest layer, but the electric ones may be.
        let guided = field.has_two_waves() && strata.layers.len() > 1;
        let slowest_wave = if field == Field::Leakage { fastest } else { light * permittivity.sqrt() };
        let length = slowest_wave * if guided { 4.0 } else { 1.5 };
        let height = (0.2 * length).min(2.0 / offset);
        let level = length / (1.8 * height);
        let straight = if guided { f64::INFINITY } else { (8.0 + (1.0 / (first * span)).ln()) / wedge.max(0.0) };
        if level.min(straight) > MAX_PANELS {
            let wavelengths = light * offset / std::f64::consts::TAU;
            let message = format!(
                "earth: conductors {offset} m apart are {wavelengths:.0} wavelengths apart, too far for an earth with a permittivity"
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let falling =
            if straight < level + 30.0 { Self::ray(first, -0.5 * wedge) } else { Self::detour(first, height, length) };
        Ok([Self::ray(first, if electric { FRAC_PI_8 } else { FRAC_PI_4 }), falling])
    }

    /// All corners, without end.
    pub(super) fn corners(&self) -> impl Iterator<Item = Complex64> {
        let next = |t: &Complex64| Some(self.origin + (t - self.origin) * self.growth);
        self.corners.iter().copied().chain(std::iter::successors(self.corners.last().and_then(next), next))
    }
}
