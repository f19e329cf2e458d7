//! A conductor known by its datasheet, and the uniform conductor that behaves like it.
//!
//! The datasheet fixes the internal impedance at one frequency: R + j w mu0 / (2 pi) ln(radius / GMR).
//! A round conductor with two free values is fitted to that, and its exact skin effect gives every
//! other `s`. The result is passive and causal.

use super::material::Material;
use super::skin::{RADII, SurfaceImpedances};
use crate::numeric::roots;
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Result, check};
use std::f64::consts::{PI, TAU};
use std::fmt::Display;

/// The thinnest fitted wall, as a share of the radius.
const THINNEST: f64 = 1e-4;
/// A smaller X / R is lost in rounding, so the shape is fitted at the frequency that gives this one.
const SMALLEST_RATIO: f64 = 1e-4;
/// Permeability explains X / R up to here. A solid wire never passes 1, and on the way there the
/// fit would drive the DC resistance to zero.
const LARGEST_RATIO: f64 = 0.8;

/// A fitted permeability gets a caveat where it raises the resistance by more than this factor.
const DOUBTED_RISE: f64 = 1.25;

/// What a maker's table says of a stranded conductor. Its values are checked when a model is built.
///
/// ```
/// use earthline::conductor::{Conductor, Datasheet};
/// use earthline::units::{FOOT, INCH, MILE};
/// let dove = Datasheet::new(0.1859 / MILE, 0.0313 * FOOT, 0.927 * INCH, 60.0);
/// let z = Conductor::datasheet(dove).internal_impedance(60.0)?;
/// assert!((z.re * MILE - 0.1859).abs() < 1e-9);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Datasheet {
    resistance: f64,
    gmr: f64,
    diameter: f64,
    frequency: f64,
    heating: Option<Heating>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Heating {
    listed: f64,
    working: f64,
    coefficient: f64,
}

impl Heating {
    /// The resistivity at the listed and the working temperature, against that at 20 C.
    fn factors(&self) -> [f64; 2] {
        [self.listed, self.working].map(|t| Material::new(1.0, 1.0).at_temperature(t, self.coefficient).resistivity())
    }
}

impl Datasheet {
    /// The resistance in ohm/m, the geometric mean radius in m and the outside diameter in m, as
    /// listed for a frequency in Hz. For a DC resistance the frequency is 0.
    pub const fn new(resistance: f64, gmr: f64, diameter: f64, frequency: f64) -> Self {
        Self { resistance, gmr, diameter, frequency, heating: None }
    }

    /// The conductor at the `working` temperature, if its values are listed for the temperature
    /// `listed`, both in C. `coefficient` is the metal's rise in resistivity per kelvin at 20 C.
    #[must_use]
    pub const fn at_temperature(mut self, listed: f64, working: f64, coefficient: f64) -> Self {
        self.heating = Some(Heating { listed, working, coefficient });
        self
    }

    pub(super) fn radius(&self) -> f64 {
        0.5 * self.diameter
    }

    pub(super) fn validate(&self, object: impl Display) -> Result<()> {
        check::between(&object, "diameter", self.diameter, 2.0 * RADII.0, 2.0 * RADII.1, "m")?;
        check::between(&object, "resistance", self.resistance, 1e-9, 1e6, "ohm/m")?;
        check::between(&object, "the datasheet's frequency", self.frequency, 0.0, check::MAX_FREQUENCY, "Hz")?;
        // The slack admits a GMR that equals the radius in other units.
        let fits = self.gmr >= 1e-100 && self.gmr <= self.radius() * (1.0 + 1e-12);
        let allowed = format_args!("positive, and no larger than the radius of {} m", self.radius());
        check::require(&object, "GMR", self.gmr, fits, allowed)?;
        let Some(heating) = self.heating else { return Ok(()) };
        check::between(&object, "temperature coefficient", heating.coefficient, -0.1, 0.1, "1/K")?;
        let temperatures = [("listed temperature", heating.listed), ("working temperature", heating.working)];
        for ((name, celsius), factor) in temperatures.into_iter().zip(heating.factors()) {
            check::between(&object, name, celsius, -273.15, 2000.0, "C")?;
            check::require(&object, name, celsius, factor > 1e-3, "one at which the resistivity stays positive")?;
        }
        Ok(())
    }

    /// The equivalent conductor at the working temperature.
    pub(super) fn fit(&self) -> Result<Equivalent> {
        self.validate("conductor")?;
        let inductance = MU0 / TAU * (self.radius() / self.gmr).ln().max(0.0);
        let listed = TAU * self.frequency;
        let omega = listed.max(SMALLEST_RATIO * self.resistance / inductance.max(MU0 / TAU * THINNEST));
        let reactance = omega * inductance;
        let reactance_of = |wall, permeability| Ok(self.with_resistance(omega, wall, permeability)?.1);
        let solid = reactance_of(1.0, 1.0)?;
        let (mut wall, mut permeability) = (1.0, 1.0);
        let magnetic = reactance.min(LARGEST_RATIO * self.resistance);
        if reactance < solid {
            let excess = |log: f64| Ok(reactance_of(log.exp(), 1.0)? - reactance);
            wall = roots::root(excess, THINNEST.ln(), 0.0, 1e-13)?.map_or(0.0, f64::exp);
        } else if magnetic > solid {
            let excess = |log: f64| Ok(reactance_of(1.0, log.exp())? - magnetic);
            permeability = roots::root(excess, 0.0, 10.0, 1e-13)?.ok_or_else(unfitted)?.exp();
        }
        let inductance = (reactance - reactance_of(wall, permeability)?) / omega;
        let mut equivalent = self.with_resistance(listed, wall, permeability)?.0;
        // What is left of an exact fit is rounding, which would grow with frequency.
        equivalent.inductance = if inductance * omega > 1e-7 * reactance { inductance } else { 0.0 };
        if let Some([listed, working]) = self.heating.map(|heating| heating.factors()) {
            equivalent.resistance *= working / listed;
        }
        Ok(equivalent)
    }

    /// The conductor of this shape that has the listed resistance at `omega`, and its reactance there.
    fn with_resistance(&self, omega: f64, wall: f64, permeability: f64) -> Result<(Equivalent, f64)> {
        let trial = |log: f64| {
            let resistance = self.resistance * log.exp();
            let conductor = Equivalent { resistance, radius: self.radius(), wall, permeability, inductance: 0.0 };
            (conductor, conductor.impedance(Complex64::new(0.0, omega)))
        };
        let excess = |log: f64| (trial(log).1.re / self.resistance).ln();
        // The AC resistance goes as a power of the DC resistance that lies near 1/2 to 1.
        let first = excess(0.0);
        let log = match first > 1e-15 {
            true => roots::root(|log| Ok(excess(log)), -3.0 * first, 0.0, 1e-15)?.unwrap_or(-first),
            false => 0.0,
        };
        let (conductor, z) = trial(log);
        if (z.re / self.resistance - 1.0).abs() < 1e-9 { Ok((conductor, z.im)) } else { Err(unfitted()) }
    }
}

fn unfitted() -> Error {
    Error::new(ErrorKind::OutOfRange, "no round conductor has the datasheet's resistance and GMR at its frequency")
}

/// A uniform tube or wire in series with a fixed inductance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Equivalent {
    /// At DC, ohm/m.
    resistance: f64,
    radius: f64,
    /// As a share of the radius: 1 is a solid wire, and 0 a film with no skin effect.
    wall: f64,
    permeability: f64,
    inductance: f64,
}

impl Equivalent {
    /// The inner radius and the metal, unless it is a film.
    pub(super) fn tube(&self) -> Option<(f64, Material)> {
        let (a, b) = (self.radius * (1.0 - self.wall), self.radius);
        (self.wall > 0.0).then(|| (a, Material::new(self.resistance * PI * (b - a) * (b + a), self.permeability)))
    }

    /// A caveat where the resistance rests on a permeability that was only fitted to the GMR.
    pub(super) fn caveat(&self, datasheet: &Datasheet, object: &dyn Display, s: Complex64) -> Option<Caveat> {
        let (frequency, plain) = (s.norm() / TAU, Self { permeability: 1.0, ..*self });
        let rise = |at: f64| {
            let [fitted, plain] = [self, &plain].map(|conductor| conductor.impedance(Complex64::new(0.0, TAU * at)).re);
            fitted / plain
        };
        let factor = (self.permeability > DOUBTED_RISE).then(|| rise(frequency) / rise(datasheet.frequency))?;
        let text = format!(
            "its low GMR was fitted with a relative permeability of {:.1}, which at {frequency:.3e} Hz makes its resistance {factor:.1} times what it would be without; give a tube or a measured impedance",
            self.permeability
        );
        (factor > DOUBTED_RISE).then(|| Caveat::new(CaveatKind::Approximation, object, text))
    }

    pub(super) fn impedance(&self, s: Complex64) -> Complex64 {
        let skin = |(bore, material)| SurfaceImpedances::of_tube(material, bore, self.radius, s).outer();
        self.tube().map_or(self.resistance.into(), skin) + s * self.inductance
    }
}
