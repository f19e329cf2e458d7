//! One reading of four electrodes.

use crate::earth::RESISTIVITIES;
use crate::survey::forward::{Electrodes, Geometry};
use crate::{Result, check};
use std::fmt::Display;

/// What four electrodes read. It is checked when its survey is built.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    electrodes: Electrodes,
    value: Value,
    weight: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Value {
    Resistance(f64),
    ApparentResistivity(f64),
}

impl Reading {
    /// The ratio V / I, ohm. It must have the sign of the geometric factor, which is positive for
    /// Wenner and Schlumberger arrays.
    pub fn resistance(electrodes: Electrodes, resistance: f64) -> Self {
        Self { electrodes, value: Value::Resistance(resistance), weight: 1.0 }
    }

    /// V / I times [`Electrodes::geometric_factor`], ohm m. A meter that shows 2 pi a V / I leaves the
    /// depth out of that factor, so with deep probes give the resistance.
    pub fn apparent_resistivity(electrodes: Electrodes, resistivity: f64) -> Self {
        Self { electrodes, value: Value::ApparentResistivity(resistivity), weight: 1.0 }
    }

    /// Multiplies its squared misfit by this weight, from 1e-12 to 1e12. Otherwise the weight is 1.
    /// With 0 it is left out of the fit, and its misfit is still reported.
    #[must_use]
    pub fn weight(mut self, weight: f64) -> Self {
        self.weight = weight;
        self
    }

    pub(super) fn checked(&self, index: usize) -> Result<Datum> {
        let object: &dyn Display = &format_args!("survey: reading {index}");
        let geometry = self.electrodes.geometry().map_err(|error| error.within(object))?;
        let value = match self.value {
            Value::ApparentResistivity(value) => check::positive(object, "apparent resistivity", value)?,
            Value::Resistance(value) if geometry.factor > 0.0 => {
                geometry.factor * check::positive(object, "resistance", value)?
            }
            Value::Resistance(value) => {
                let allowed = "negative, because these electrodes put M at a lower potential than N; or swap M and N";
                geometry.factor * check::require(object, "resistance", value, value < 0.0, allowed)?
            }
        };
        check::between(object, "apparent resistivity", value, RESISTIVITIES.0, RESISTIVITIES.1, "ohm m")?;
        let sound = self.weight == 0.0 || (1e-12..=1e12).contains(&self.weight);
        let weight = check::require(object, "weight", self.weight, sound, "0, or from 1e-12 to 1e12")?;
        Ok(Datum { geometry: Geometry { factor: geometry.factor.abs(), ..geometry }, value, weight })
    }
}

/// A checked reading, as an apparent resistivity.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) struct Datum {
    pub geometry: Geometry,
    pub value: f64,
    pub weight: f64,
}
