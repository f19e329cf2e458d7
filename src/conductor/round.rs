//! A round conductor: its metal, its insulation and its leakage to earth.

use super::datasheet::{Datasheet, Equivalent};
use super::material::Material;
use super::skin::{RADII, SurfaceImpedances};
use crate::units::MU0;
use crate::{Caveat, Complex64, Impedance, Result, check};
use std::f64::consts::TAU;
use std::fmt::Display;

/// A round conductor, wherever it may be placed. Its values are checked when a model is built.
///
/// ```
/// use earthline::conductor::{Conductor, Material};
/// use earthline::units::{KM, MM};
/// let rail = Conductor::solid(50.0 * MM, Material::new(2.1e-7, 70.0)).leakage(0.1 / KM);
/// let z = rail.internal_impedance(50.0)?; // ohm/m
/// assert!(z.re > rail.internal_impedance(0.0)?.re);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Conductor {
    radius: f64,
    metal: Metal,
    insulation: Option<Insulation>,
    leakage: Option<f64>,
}

#[derive(Clone, Debug)]
enum Metal {
    Round { inner_radius: f64, material: Material },
    Given(Impedance),
    Listed(Datasheet, Result<Equivalent>),
}

#[derive(Clone, Copy, Debug)]
struct Insulation {
    outer_radius: f64,
    relative_permittivity: f64,
}

impl Conductor {
    fn bare(radius: f64, metal: Metal) -> Self {
        Self { radius, metal, insulation: None, leakage: None }
    }

    /// A solid wire of this radius, m.
    pub fn solid(radius: f64, material: Material) -> Self {
        Self::tube(0.0, radius, material)
    }

    /// A tube between two radii, m.
    pub fn tube(inner_radius: f64, outer_radius: f64, material: Material) -> Self {
        Self::bare(outer_radius, Metal::Round { inner_radius, material })
    }

    /// A stranded conductor that has its datasheet's resistance and GMR at the datasheet's
    /// frequency, and skin effect at all others.
    pub fn datasheet(datasheet: Datasheet) -> Self {
        Self::bare(datasheet.radius(), Metal::Listed(datasheet, datasheet.fit()))
    }

    /// A conductor of this radius in m, whose internal impedance in ohm/m is known.
    pub fn with_internal_impedance(radius: f64, internal_impedance: impl Into<Impedance>) -> Self {
        Self::bare(radius, Metal::Given(internal_impedance.into()))
    }

    /// Covers the metal with lossless insulation out to this radius, m.
    #[must_use]
    pub fn insulated(mut self, outer_radius: f64, relative_permittivity: f64) -> Self {
        self.insulation = Some(Insulation { outer_radius, relative_permittivity });
        self
    }

    /// Sets the conductance to remote earth, S/m: a rail's ballast, a pipe's coating, a wire's insulators.
    ///
    /// Without it, a conductor in air or under insulation does not leak, and a bare buried one
    /// leaks as the soil around it allows.
    #[must_use]
    pub fn leakage(mut self, conductance: f64) -> Self {
        self.leakage = Some(conductance);
        self
    }

    /// The radius of the metal, m.
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// The radius over the insulation, or of the metal if there is none, m.
    pub fn outer_radius(&self) -> f64 {
        self.insulation.map_or(self.radius, |insulation| insulation.outer_radius)
    }

    /// The impedance of the metal to a current that returns outside it, ohm/m.
    ///
    /// # Errors
    /// If a value of the conductor is impossible, or the frequency is outside 0 to 10 MHz.
    pub fn internal_impedance(&self, frequency: f64) -> Result<Complex64> {
        Ok(self.surface_impedances(frequency)?.outer())
    }

    /// The inner, outer and transfer impedance of the metal.
    ///
    /// # Errors
    /// As for [`Conductor::internal_impedance`].
    pub fn surface_impedances(&self, frequency: f64) -> Result<SurfaceImpedances> {
        self.validate("conductor")?;
        let z = self.surfaces(check::frequency("conductor", frequency)?)?;
        check::results("conductor", &[z.inner(), z.outer(), z.transfer()])?;
        Ok(z)
    }

    /// Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.
    ///
    /// # Errors
    /// As for [`Conductor::internal_impedance`].
    pub fn caveats(&self, frequency: f64) -> Result<Vec<Caveat>> {
        self.validate("conductor")?;
        Ok(self.caveat(&"conductor", check::frequency("conductor", frequency)?).into_iter().collect())
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        if let Metal::Listed(datasheet, _) = &self.metal {
            datasheet.validate(&object)?;
        }
        check::between(&object, "radius", self.radius, RADII.0, RADII.1, "m")?;
        match &self.metal {
            Metal::Round { inner_radius, material } => {
                // A thinner wall would lose more than 1e-9 to cancellation.
                let fits = *inner_radius == 0.0 || (1e-12..=self.radius * (1.0 - 1e-6)).contains(inner_radius);
                let allowed = format_args!("0, or positive and below the outer radius of {} m", self.radius);
                check::require(&object, "inner radius", *inner_radius, fits, allowed)?;
                material.validate(&object)?;
            }
            Metal::Given(impedance) => impedance.validate(&object)?,
            Metal::Listed(_, fit) => fit.clone().map(drop).map_err(|error| error.within(&object))?,
        }
        if let Some(Insulation { outer_radius, relative_permittivity }) = self.insulation {
            let fits = outer_radius > self.radius && outer_radius <= RADII.1;
            let allowed = format_args!("above the metal's radius of {} m, and at most {} m", self.radius, RADII.1);
            check::require(&object, "the insulation's outer radius", outer_radius, fits, allowed)?;
            check::between(&object, "relative permittivity", relative_permittivity, 1.0, 1e6, "")?;
        }
        self.leakage.map_or(Ok(()), |leakage| check::between(&object, "leakage", leakage, 0.0, 1e6, "S/m").map(drop))
    }

    /// The surface impedances of a validated conductor at `s`.
    pub(crate) fn surfaces(&self, s: Complex64) -> Result<SurfaceImpedances> {
        Ok(match &self.metal {
            Metal::Round { inner_radius, material } => {
                SurfaceImpedances::of_tube(*material, *inner_radius, self.radius, s)
            }
            Metal::Given(impedance) => SurfaceImpedances::solid(impedance.finite_at(s)?),
            Metal::Listed(_, fit) => SurfaceImpedances::solid(fit.clone()?.impedance(s)),
        })
    }

    /// Why the impedance of a validated conductor may be off at `s`.
    pub(crate) fn caveat(&self, object: &dyn Display, s: Complex64) -> Option<Caveat> {
        let Metal::Listed(datasheet, Ok(fit)) = &self.metal else { return None };
        fit.caveat(datasheet, object, s)
    }

    /// The inner radius and metal of a wire or tube, or of the one that is equivalent to a datasheet.
    pub(crate) fn round_metal(&self) -> Option<(f64, Material)> {
        match &self.metal {
            Metal::Round { inner_radius, material } => Some((*inner_radius, *material)),
            Metal::Listed(_, fit) => fit.as_ref().ok()?.tube(),
            Metal::Given(_) => None,
        }
    }

    /// The series impedance inside the outer radius: the metal, and the flux in the insulation, ohm/m.
    pub(crate) fn enclosed_impedance(&self, s: Complex64) -> Result<Complex64> {
        Ok(self.surfaces(s)?.outer() + s * (MU0 / TAU * self.insulation_log()))
    }

    /// Whether `enclosed_impedance` is known to be the same for both.
    pub(crate) fn encloses_the_same(&self, other: &Self) -> bool {
        let same_metal = match (&self.metal, &other.metal) {
            (Metal::Round { inner_radius: a, material: m }, Metal::Round { inner_radius: b, material: n }) => {
                (a, m) == (b, n)
            }
            (Metal::Listed(a, _), Metal::Listed(b, _)) => a == b,
            _ => false,
        };
        same_metal && (self.radius, self.outer_radius()) == (other.radius, other.outer_radius())
    }

    /// The insulation's potential coefficient in units of 1 / (2 pi epsilon0), if there is insulation.
    pub(crate) fn insulation_coefficient(&self) -> Option<f64> {
        self.insulation.map(|insulation| self.insulation_log() / insulation.relative_permittivity)
    }

    pub(crate) fn given_leakage(&self) -> Option<f64> {
        self.leakage
    }

    fn insulation_log(&self) -> f64 {
        (self.outer_radius() / self.radius).ln()
    }
}
