//! The metal of a conductor.

use crate::numeric::vector;
use crate::units::MU0;
use crate::{Complex64, Result, check};
use std::f64::consts::{FRAC_PI_2, TAU};
use std::fmt::Display;

/// A linear, uniform metal. Its values are checked when the model that uses it is built.
///
/// ```
/// use earthline::conductor::Material;
/// let rail_steel = Material::new(2.1e-7, 70.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    resistivity: f64,
    relative_permeability: f64,
    /// The tangent of the magnetic loss angle, and the frequency in Hz at which it is given.
    hysteresis: Option<(f64, f64)>,
}

impl Material {
    /// A metal of this resistivity in ohm m, at its working temperature, and this relative permeability.
    pub const fn new(resistivity: f64, relative_permeability: f64) -> Self {
        Self { resistivity, relative_permeability, hysteresis: None }
    }

    /// The same steel with hysteresis: at `frequency` Hz its relative permeability is the given one times
    /// 1 - j `loss_tangent`.
    ///
    /// The loss angle is nearly the same at all frequencies. As causality demands, the permeability then
    /// falls with frequency: by about a third in a decade for a tangent of 0.3.
    #[must_use]
    pub const fn with_hysteresis(self, loss_tangent: f64, frequency: f64) -> Self {
        Self { hysteresis: Some((loss_tangent, frequency)), ..self }
    }

    /// The same metal at `celsius`, if its resistivity was given at 20 C and rises by the fraction
    /// `coefficient` for each kelvin.
    #[must_use]
    pub fn at_temperature(self, celsius: f64, coefficient: f64) -> Self {
        Self { resistivity: self.resistivity * (1.0 + coefficient * (celsius - 20.0)), ..self }
    }

    /// The resistivity, ohm m.
    pub fn resistivity(&self) -> f64 {
        self.resistivity
    }

    /// The relative permeability.
    pub fn relative_permeability(&self) -> f64 {
        self.relative_permeability
    }

    /// The uniform metal that conducts as this one does where it fills only a share of the space.
    pub(crate) fn filling(self, share: f64) -> Self {
        Self { resistivity: self.resistivity / share, ..self }
    }

    /// The relative permeability at `s`. A susceptibility of constant phase is a power of s, which is causal and passive.
    pub(crate) fn permeability(&self, s: Complex64) -> Complex64 {
        match self.hysteresis {
            Some((tangent, frequency)) if s != Complex64::ZERO => {
                let (real, lost) = (self.relative_permeability - 1.0, self.relative_permeability * tangent);
                // A current slower than this is direct, and a larger permeability would overflow.
                let ratio = Complex64::from_polar((s.norm() / (TAU * frequency)).max(1e-30), s.arg());
                1.0 + real.hypot(lost) * ratio.powf(-lost.atan2(real) / FRAC_PI_2)
            }
            _ => self.relative_permeability.into(),
        }
    }

    /// The propagation constant m of the field in the metal, 1/m. Two roots, so that a tiny `s` does not underflow.
    pub(crate) fn propagation(&self, s: Complex64) -> Complex64 {
        match self.hysteresis {
            None => vector::sqrt(s) * (MU0 * self.relative_permeability / self.resistivity).sqrt(),
            Some(_) => vector::sqrt(s) * vector::sqrt(self.permeability(s) * (MU0 / self.resistivity)),
        }
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        check::between(&object, "resistivity", self.resistivity, 1e-15, 1e6, "ohm m")?;
        let permeability = check::between(&object, "relative permeability", self.relative_permeability, 0.5, 1e7, "")?;
        let Some((tangent, frequency)) = self.hysteresis else { return Ok(()) };
        check::between(&object, "the loss tangent of its hysteresis", tangent, 0.0, 2.0, "")?;
        check::between(&object, "the frequency of its hysteresis", frequency, 1e-3, check::MAX_FREQUENCY, "Hz")?;
        let allowed = "at least 2 in a metal with hysteresis";
        check::require(&object, "relative permeability", permeability, permeability >= 2.0, allowed).map(drop)
    }
}
