//! The insulated wire that joins the rods.

use crate::conductor::Conductor;
use crate::earth::{Earth, MAX_COORDINATE, ReturnPaths, Ring};
use crate::{Complex64, Error, Impedance, Result, check};

const OBJECT: &str = "the rods' wire";

/// A wire as the caller describes it.
#[derive(Clone, Debug)]
pub(crate) enum Wire {
    /// Ohm/m.
    Given(Impedance),
    /// A conductor at a height.
    Laid(Conductor, f64),
}

impl Wire {
    /// Checks the wire, and gives its impedance with earth return, ohm/m.
    pub(super) fn impedance(&self, earth: &Earth) -> Result<Impedance> {
        let (conductor, height) = match self {
            Self::Given(impedance) => return impedance.validate(OBJECT).map(|()| impedance.clone()),
            Self::Laid(conductor, height) => (conductor.clone(), *height),
        };
        conductor.validate(OBJECT)?;
        let radius = conductor.outer_radius();
        check::between(OBJECT, "height", height, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        let allowed = format_args!("at least its outer radius of {radius} m above or below the surface");
        check::require(OBJECT, "height", height, height.abs() >= radius, allowed)?;
        if conductor.given_leakage().map_or(height < 0.0 && radius == conductor.radius(), |leakage| leakage > 0.0) {
            return Err(Error::invalid(format!("{OBJECT}: it leaks; it must be insulated, or be part of a grid")));
        }
        let paths = ReturnPaths::new(earth, &[Ring { x: 0.0, height, radius }])?;
        Ok(Impedance::computed(move |s: Complex64| Ok(conductor.enclosed_impedance(s)? + paths.impedance(s)?[(0, 0)])))
    }
}
