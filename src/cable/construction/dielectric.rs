//! Insulation and semiconducting screens: their radial impedance, and how they pass an uneven electric field.

use crate::units::EPSILON0;
use crate::{Complex64, Result, check};
use std::f64::consts::{FRAC_PI_2, TAU};

/// A layer that carries no current along the cable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cover {
    /// ln(outer radius / inner radius).
    pub log: f64,
    pub dielectric: Dielectric,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Dielectric {
    Insulation { relative_permittivity: f64, loss_tangent: f64, frequency: f64 },
    Screen,
    LossyScreen { resistivity: f64, relative_permittivity: f64 },
}

impl Dielectric {
    pub(super) fn lossless(relative_permittivity: f64) -> Self {
        Self::Insulation { relative_permittivity, loss_tangent: 0.0, frequency: 1.0 }
    }

    pub(super) fn insulates(&self) -> bool {
        self.permittivity().is_some()
    }

    /// The relative permittivity of insulation, as it was given.
    pub(super) fn permittivity(&self) -> Option<f64> {
        match self {
            Self::Insulation { relative_permittivity, .. } => Some(*relative_permittivity),
            _ => None,
        }
    }

    pub(super) fn validate(&self, object: &str) -> Result<()> {
        let permittivity = |value: f64| check::between(object, "relative permittivity", value, 1.0, 1e6, "").map(drop);
        match *self {
            Self::Insulation { relative_permittivity, loss_tangent, frequency } => {
                check::between(object, "loss tangent", loss_tangent, 0.0, 1.0, "")?;
                check::between(
                    object,
                    "the frequency of the loss tangent",
                    frequency,
                    1e-3,
                    check::MAX_FREQUENCY,
                    "Hz",
                )?;
                permittivity(relative_permittivity)
            }
            Self::Screen => Ok(()),
            Self::LossyScreen { resistivity, relative_permittivity } => {
                check::between(object, "resistivity", resistivity, 1e-4, 1e12, "ohm m")?;
                permittivity(relative_permittivity)
            }
        }
    }

    /// The conductivity plus s times the permittivity, S/m. An ideal screen has none.
    pub(super) fn admittivity(&self, s: Complex64) -> Option<Complex64> {
        match *self {
            Self::Insulation { relative_permittivity, loss_tangent, frequency } => {
                if loss_tangent == 0.0 || s == Complex64::ZERO {
                    return Some(s * (EPSILON0 * relative_permittivity));
                }
                // A susceptibility of constant phase is a power of s, which is causal and passive.
                let (real, lost) = (relative_permittivity - 1.0, relative_permittivity * loss_tangent);
                let (power, omega) = (1.0 - lost.atan2(real) / FRAC_PI_2, TAU * frequency);
                Some(EPSILON0 * (s + omega * real.hypot(lost) * (s / omega).powf(power)))
            }
            Self::Screen => None,
            Self::LossyScreen { resistivity, relative_permittivity } => {
                Some(s * (EPSILON0 * relative_permittivity) + 1.0 / resistivity)
            }
        }
    }
}

/// The radial impedance of layers in series, ohm m. `None` is an open circuit.
pub(super) fn radial_impedance(layers: &[Cover], s: Complex64) -> Option<Complex64> {
    let parts = layers.iter().filter_map(|layer| Some(layer.dielectric.admittivity(s)?.finv() * (layer.log / TAU)));
    Some(parts.sum::<Complex64>()).filter(|sum| sum.is_finite())
}

pub(super) fn insulate(layers: &[Cover]) -> bool {
    layers.iter().any(|layer| layer.dielectric.insulates())
}

/// ln(outer radius / inner radius) of the layers before the first that conducts.
pub(super) fn clear_log<'a>(layers: impl IntoIterator<Item = &'a Cover>) -> f64 {
    layers.into_iter().take_while(|layer| layer.dielectric.insulates()).map(|layer| layer.log).sum()
}

/// The factor of order `n`, as `field::port` defines it, of layers that lead away from a metal. `start` is the factor
/// within the first one. `relative` gives a layer's admittivity over that beyond the last, or `None` if it conducts.
pub(super) fn electric_factor<'a>(
    layers: impl IntoIterator<Item = &'a Cover>,
    n: usize,
    start: Complex64,
    relative: impl Fn(&Dielectric) -> Option<Complex64>,
) -> Complex64 {
    let mut layers =
        layers.into_iter().map(|layer| ((n as f64 * layer.log).tanh(), relative(&layer.dielectric))).peekable();
    // The ratio of potential to flux, which is 0 on a conductor and 1 in the medium beyond.
    let first = layers.peek().and_then(|(_, e)| *e).unwrap_or(Complex64::ONE);
    let ratio = layers.fold((1.0 + start) / (1.0 - start) / first, |ratio, (spread, e)| {
        e.map_or(Complex64::ZERO, |e| (ratio + spread / e) / (1.0 + ratio * e * spread))
    });
    (ratio - 1.0) / (ratio + 1.0)
}
