//! A buried steel pipe, which leaks through its coating and then through the soil.

use crate::conductor::Conductor;
use crate::earth::{Earth, ReturnPaths};
use crate::induction::paths::placement;
use crate::line::CrossSection;
use crate::line::model::{LineModel, Placement};
use crate::numeric::vector;
use crate::units::EPSILON0;
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, check};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// A coated pipe, to lay as a [`Victim`](crate::induction::Victim). Its values are checked when it is buried.
///
/// ```
/// use earthline::conductor::{Conductor, Material};
/// use earthline::{earth::Earth, induction::Pipe, units::MM};
/// let steel = Conductor::tube(292.0 * MM, 300.0 * MM, Material::new(1.7e-7, 300.0));
/// let pipe = Pipe::new(&steel, 3.0 * MM, 2.3, 1e5).buried("pipe", &Earth::uniform(100.0)?, 1.5)?;
/// assert!(pipe.constants(50.0)?.shunt_admittance()[(0, 0)].re < 1.9e-5); // S/m
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pipe {
    steel: Conductor,
    thickness: f64,
    relative_permittivity: f64,
    coating_resistance: f64,
}

impl Pipe {
    /// A steel tube under a coating of this thickness in m, whose resistance over a square metre,
    /// defects included, is `coating_resistance` in ohm m².
    pub fn new(steel: &Conductor, thickness: f64, relative_permittivity: f64, coating_resistance: f64) -> Self {
        Self { steel: steel.clone(), thickness, relative_permittivity, coating_resistance }
    }

    /// The cross-section of the pipe, as a conductor of this name with its axis at a depth in m.
    ///
    /// The soil's resistance is in series with the coating. It takes in every layer of the earth.
    ///
    /// # Errors
    /// If a value is impossible, or the pipe is not wholly below the surface.
    pub fn buried(&self, name: &str, earth: &Earth, depth: f64) -> Result<CrossSection> {
        let (object, radius) = (format_args!("pipe \"{name}\""), self.steel.radius());
        self.steel.validate(object)?;
        check::between(object, "the coating's thickness", self.thickness, 1e-6, 1.0, "m")?;
        check::between(object, "the coating's resistance", self.coating_resistance, 1e-3, 1e15, "ohm m2")?;
        check::positive(object, "depth", depth)?;
        let coated = self.steel.clone().insulated(radius + self.thickness, self.relative_permittivity);
        let coating = CrossSection::builder(earth).conductor(name, &coated, 0.0, -depth).build()?;
        let capacitance = coated.insulation_coefficient().map_or(0.0, |coefficient| TAU * EPSILON0 / coefficient);
        let placement = placement(&coating)?.clone();
        let (paths, leakage) = (ReturnPaths::new(earth, &placement.rings)?, TAU * radius / self.coating_resistance);
        CrossSection::from_model(
            &[name],
            Arc::new(Buried { pipe: self.clone(), coating, leakage, capacitance, placement, paths }),
        )
    }
}

#[derive(Debug)]
struct Buried {
    pipe: Pipe,
    /// Gives the series impedance.
    coating: CrossSection,
    /// The coating's own, S/m and F/m.
    leakage: f64,
    capacitance: f64,
    placement: Placement,
    paths: ReturnPaths,
}

impl Buried {
    /// Another pipe in its place.
    fn replaced(&self, pipe: &Pipe, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(pipe.buried(self.coating.name(0), earth, -self.placement.rings[0].height)?.model().clone())
    }
}

impl LineModel for Buried {
    /// A current that decays as exp(-gamma x) meets rho (K0(gamma r) + K0(2 gamma h)) / (2 pi) in a uniform
    /// soil (Sunde 1949). Layers add their reflections.
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (z, mut y) = self.coating.model().constants(s)?;
        y[(0, 0)] = self.leakage + s * self.capacitance;
        let coating = y[(0, 0)].finv();
        for _ in 0..200 {
            let gamma = vector::sqrt(z[(0, 0)] * y[(0, 0)]);
            let soil = self.paths.soil_resistances(s, gamma)?[(0, 0)];
            let previous = std::mem::replace(&mut y[(0, 0)], (coating + soil).finv());
            if (y[(0, 0)] - previous).norm() <= 1e-11 * previous.norm() {
                return Ok((z, y));
            }
        }
        let message = format!("pipe \"{}\": the soil gives it no leakage at this frequency", self.coating.name(0));
        Err(Error::new(ErrorKind::OutOfRange, message))
    }

    fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        self.coating.model().caveats(s)
    }

    fn placement(&self) -> Option<&Placement> {
        Some(&self.placement)
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        self.replaced(&self.pipe, earth)
    }

    fn coating_resistance(&self) -> Option<f64> {
        Some(self.pipe.coating_resistance)
    }

    fn with_coating_resistance(&self, coating_resistance: f64) -> Result<Arc<dyn LineModel>> {
        self.replaced(&Pipe { coating_resistance, ..self.pipe.clone() }, &self.placement.earth)
    }
}

/// The AC density in A/m² at a round coating defect of this area in m², on a pipe at this voltage in
/// soil of this resistivity in ohm m: 8 V / (ρ π d), as a public transcription of ISO 18086 gives it.
///
/// # Errors
/// If the voltage is negative, or the resistivity or the area is not positive.
pub fn defect_current_density(voltage: f64, resistivity: f64, area: f64) -> Result<f64> {
    const OBJECT: &str = "coating defect";
    check::between(OBJECT, "voltage", voltage, 0.0, 1e30, "V")?;
    check::between(OBJECT, "resistivity", resistivity, 1e-6, 1e12, "ohm m")?;
    let diameter = (4.0 / PI * check::between(OBJECT, "area", area, 1e-12, 1e3, "m2")?).sqrt();
    Ok(8.0 * voltage / (resistivity * PI * diameter))
}
