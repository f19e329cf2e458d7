//! What an assessment reads in each case, and where.

use super::gain::Gain;
use super::peak::peak;
use super::quantities;
use crate::circuit::Port;
use crate::circuit::terminal::{Place, Side};
use crate::induction::setup::Setup;
use crate::induction::solving::{Engine, PortLine, Solved};
use crate::induction::sources::{Case, in_case};
use crate::induction::victims::defect_current_density;
use crate::limits::{Limit, Quantity};
use crate::{Complex64, Error, Impedance, Result, Run, check};
use std::fmt::{self, Debug};
use std::sync::Arc;

#[derive(Clone)]
pub(crate) enum Reading {
    Voltage,
    Stress,
    Touch,
    Holiday { area: f64 },
    Defect { resistivity: f64, area: f64 },
    Between(Arc<str>),
    Current,
    Discharge { distance: f64, body: Impedance },
    Noise(Port, Gain),
}

/// What an assessment reads in each case. The noise of a circuit is [`Measure::noise`].
#[derive(Clone)]
pub struct Measure {
    /// A conductor of the victim that it is read on, if it names one.
    pub(crate) conductor: Option<Arc<str>>,
    pub(crate) reading: Reading,
    /// The distances that it keeps to, if not the whole victim's.
    stretch: Option<[f64; 2]>,
}

impl Debug for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quantity = self.quantities()[0];
        f.debug_struct("Measure").field("conductor", &self.conductor).field("quantity", &quantity).finish()
    }
}

impl Measure {
    fn new(conductor: &str, reading: Reading) -> Self {
        Self { conductor: Some(conductor.into()), reading, stretch: None }
    }

    /// The highest voltage anywhere on a conductor against remote earth, V.
    pub fn voltage(conductor: &str) -> Self {
        Self::new(conductor, Reading::Voltage)
    }

    /// The highest [coating stress](crate::induction::Induced::coating_stress) anywhere on a conductor, V: its voltage against the soil
    /// around it, or below it if it is in the air.
    pub fn voltage_to_soil(conductor: &str) -> Self {
        Self::new(conductor, Reading::Stress)
    }

    /// The highest [touch voltage](crate::induction::Induced::touch_voltage) anywhere on a conductor, V.
    pub fn touch_voltage(conductor: &str) -> Self {
        Self::new(conductor, Reading::Touch)
    }

    /// The highest [current density at a holiday](crate::induction::Induced::holiday_current_density) of this area in m², A/m².
    pub fn holiday_current_density(conductor: &str, area: f64) -> Self {
        Self::new(conductor, Reading::Holiday { area })
    }

    /// The highest voltage between two conductors of one victim, such as a core and its sheath, V.
    pub fn voltage_between(a: &str, b: &str) -> Self {
        Self::new(a, Reading::Between(b.into()))
    }

    /// The highest current anywhere in a conductor, A.
    pub fn current(conductor: &str) -> Self {
        Self::new(conductor, Reading::Current)
    }

    /// The [discharge current](crate::induction::Induced::discharge_current) at a distance in m, through an impedance in ohm, A.
    pub fn discharge_current(conductor: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        Self::new(conductor, Reading::Discharge { distance, body: impedance.into() })
    }

    /// The [`defect_current_density`] where a pipe's voltage is highest, A/m², for soil of this
    /// resistivity in ohm m and a defect of this area in m². On a map, that voltage is the coating stress.
    pub fn defect_current_density(conductor: &str, resistivity: f64, area: f64) -> Self {
        Self::new(conductor, Reading::Defect { resistivity, area })
    }

    /// The same measure on one stretch alone, such as that through a town: between two distances in m, or at one
    /// place if they are equal. Noise and a discharge current have a place of their own, and refuse it when they are read.
    #[must_use]
    pub fn within(self, from: f64, to: f64) -> Self {
        Self { stretch: Some([from, to]), ..self }
    }

    pub(crate) fn weighted_noise(port: &Port, gain: Gain) -> Self {
        let conductor = match &port.plus.0 {
            Place::Conductor { name, .. } => Some(name.clone()),
            _ => None,
        };
        Self { conductor, reading: Reading::Noise(port.clone(), gain), stretch: None }
    }

    pub(crate) fn name(&self) -> &str {
        self.conductor.as_deref().unwrap_or("")
    }

    /// The conductors that must all be there for it to be read.
    pub(crate) fn conductors(&self) -> Vec<&str> {
        match &self.reading {
            Reading::Between(other) => vec![self.name(), other],
            _ => vec![self.name()],
        }
    }

    fn quantities(&self) -> &'static [Quantity] {
        match self.reading {
            Reading::Voltage | Reading::Stress | Reading::Touch | Reading::Between(_) => &[Quantity::Voltage],
            Reading::Holiday { .. } | Reading::Defect { .. } => &[Quantity::CurrentDensity],
            Reading::Current | Reading::Discharge { .. } => &[Quantity::Current],
            Reading::Noise(..) => &[Quantity::NoiseVoltage, Quantity::NoiseEmf],
        }
    }

    /// The factor that turns it into what a limit bounds.
    pub(crate) fn scale(&self, object: &str, limit: &Limit) -> Result<f64> {
        limit.require(object, self.quantities())?;
        Ok(if limit.quantity() == Quantity::NoiseEmf { 2.0 } else { 1.0 })
    }

    /// Whether it is taken against the soil's potential.
    pub(crate) fn feels_soil(&self, setup: &Setup) -> bool {
        match self.reading {
            Reading::Stress | Reading::Touch | Reading::Holiday { .. } => true,
            Reading::Defect { .. } => setup.on_map,
            _ => false,
        }
    }

    pub(crate) fn check_stretch(&self) -> Result<()> {
        let Some([from, to]) = self.stretch else { return Ok(()) };
        if matches!(self.reading, Reading::Discharge { .. } | Reading::Noise(..)) {
            return Err(Error::invalid("measure: it has a place of its own, so it cannot be kept to a stretch"));
        }
        let allowed =
            format_args!("at or past its start at {} m", check::finite("measure", "its stretch's start", from)?);
        check::require("measure", "its stretch's end", to, to >= from, allowed).map(drop)
    }

    /// The distances between which it is read. They are equal if it has one place, and 0 at a node.
    pub(crate) fn range(&self, setup: &Setup) -> Result<[f64; 2]> {
        self.check_stretch()?;
        if let Reading::Noise(port, _) = &self.reading {
            return Ok([if let Place::Conductor { position, .. } = port.plus.0 { position } else { 0.0 }; 2]);
        }
        let route = &setup.victims[setup.owner(self.name())?].route;
        Ok(match (&self.reading, self.stretch) {
            (Reading::Discharge { distance, .. }, _) => [*distance; 2],
            (_, Some([from, to])) => [route.place("measure", from)?, route.place("measure", to)?],
            _ => route.0.range(),
        })
    }

    /// What its voltage or current at a place is multiplied by.
    pub(crate) fn factor(&self, solved: &Solved, distance: f64, side: Option<Side>) -> Result<f64> {
        match self.reading {
            Reading::Holiday { area } => quantities::holiday_per_volt(solved, self.name(), distance, side, area),
            Reading::Defect { resistivity, area } => defect_current_density(1.0, resistivity, area),
            Reading::Noise(_, gain) => Ok((gain.at)(solved.factored.frequency)),
            _ => Ok(1.0),
        }
    }

    /// Its phasor at a place, which is linear in the solution. For a discharge current it is the voltage that drives it.
    pub(crate) fn phasor(&self, solved: &Solved, distance: f64, side: Option<Side>) -> Result<Complex64> {
        let (name, voltage) = (self.name(), |name: &str| solved.voltage(name, distance, side));
        let plain = match &self.reading {
            Reading::Touch => quantities::touch_voltage(solved, name, distance, side)?,
            _ if self.feels_soil(solved.setup()) => quantities::coating_stress(solved, name, distance, side)?,
            Reading::Between(other) => voltage(name)? - voltage(other)?,
            Reading::Current => solved.current(name, distance, side)?,
            Reading::Noise(port, _) => solved.terminal_voltage(&port.plus)? - solved.terminal_voltage(&port.minus)?,
            _ => voltage(name)?,
        };
        Ok(plain * self.factor(solved, distance, side)?)
    }

    /// Its highest value in one solution, and the distance at which that is.
    pub(crate) fn highest(&self, solved: &Solved) -> Result<(f64, f64)> {
        let ([from, to], read) = (self.range(solved.setup())?, |at, side| self.phasor(solved, at, side));
        match &self.reading {
            Reading::Discharge { body, .. } => {
                Ok((quantities::discharge_current(solved, self.name(), from, body)?.norm(), from))
            }
            _ if from == to => Ok((read(from, None)?.norm(), from)),
            _ => peak(solved, &self.conductors(), [from, to], self.feels_soil(solved.setup()), &read),
        }
    }

    /// Its value in each case, and the distance at which that is found.
    pub(crate) fn read(&self, engine: &Engine, cases: &[Case], run: &Run) -> Result<Vec<(f64, f64)>> {
        let [distance, _] = self.range(&engine.setup)?;
        let Reading::Noise(port, gain) = &self.reading else {
            let highest = |k: usize| self.highest(&engine.solve(&cases[k], None)?);
            return run.map(cases.len(), |k| highest(k).map_err(in_case(k)));
        };
        let weighted = |lines: Vec<PortLine>| {
            (
                lines
                    .iter()
                    .map(|(frequency, [across, _])| (gain.at)(*frequency) * across.norm())
                    .fold(0.0, f64::hypot),
                distance,
            )
        };
        Ok(engine.port_spectra(port, cases, run)?.into_iter().map(weighted).collect())
    }
}
