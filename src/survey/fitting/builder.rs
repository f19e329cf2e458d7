//! A survey: the readings, and what is known or asked of the earth that explains them.

use super::reading::{Datum, Reading};
use crate::earth::{Earth, MAX_COORDINATE, RESISTIVITIES};
use crate::numeric::fit::MAX_UNKNOWNS;
use crate::{Error, Result, check};
use std::fmt;
use std::ops::RangeInclusive;

const OBJECT: &str = "survey";
pub(crate) const MAX_READINGS: usize = 1000;
pub(super) const MAX_LAYERS: usize = MAX_UNKNOWNS.div_ceil(2);
/// The most layers that the library chooses.
const MAX_CHOSEN: usize = 6;

/// One number of a layered earth. Layers count from 0 at the surface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Parameter {
    /// A layer's resistivity, ohm m.
    Resistivity(usize),
    /// A layer's thickness, m. The last layer has none.
    Thickness(usize),
}

impl Parameter {
    /// Its place among the unknowns, if an earth of this many layers has it.
    pub(super) fn index(self, object: &str, layers: usize) -> Result<usize> {
        match self {
            Self::Resistivity(layer) if layer < layers => Ok(2 * layer),
            Self::Thickness(layer) if layer < layers - 1 => Ok(2 * layer + 1),
            _ => Err(Error::invalid(format!(
                "{object}: an earth of {layers} layers has no {self}; layers count from 0, and the last has no thickness"
            ))),
        }
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Resistivity(layer) => write!(f, "resistivity of layer {layer}"),
            Self::Thickness(layer) => write!(f, "thickness of layer {layer}"),
        }
    }
}

/// The least and the greatest value that each unknown may take, where it has any.
pub(super) type Limits = [Option<(f64, f64)>; MAX_UNKNOWNS];

/// Checked readings of one site, ready to be fitted.
///
/// ```
/// use earthline::survey::{Electrodes, Reading, Survey};
///
/// let readings = [(2.0, 102.26), (4.0, 113.07), (6.0, 129.77), (8.0, 147.52), (10.0, 163.95)]
///     .map(|(spacing, value)| Reading::apparent_resistivity(Electrodes::wenner(spacing), value));
/// let fit = Survey::builder().readings(readings).build()?.fit(&earthline::Run::new())?;
/// assert!((fit.earth().thicknesses()[0] - 5.0).abs() < 0.01);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Survey {
    pub(super) data: Vec<Datum>,
    /// Those that have weight, in an order that does not depend on the caller's.
    pub(super) used: Vec<Datum>,
    /// The numbers of layers to choose from.
    pub(super) layers: RangeInclusive<usize>,
    pub(super) limits: Limits,
    pub(super) noise: Option<f64>,
    pub(super) robust: bool,
}

impl Survey {
    /// Starts a survey with no readings.
    pub fn builder() -> SurveyBuilder {
        SurveyBuilder::default()
    }

    /// The unknown at this place from its logarithm, which rounding does not take past a bound.
    pub(super) fn value(&self, index: usize, logarithm: f64) -> f64 {
        let (low, high) = self.limits[index].unwrap_or(extremes(index).0);
        logarithm.exp().clamp(low, high)
    }

    /// The earth whose unknowns have these logarithms.
    pub(super) fn earth(&self, x: &[f64]) -> Result<Earth> {
        let every_other = |first: usize| (first..x.len()).step_by(2).map(|i| self.value(i, x[i])).collect::<Vec<_>>();
        Earth::layered(&every_other(0), &every_other(1))
    }
}

/// Gathers the readings and options of a [`Survey`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SurveyBuilder {
    readings: Vec<Reading>,
    layers: Option<usize>,
    limits: Vec<(Parameter, f64, f64)>,
    noise: Option<f64>,
    robust: bool,
}

impl SurveyBuilder {
    /// Adds readings, up to 1000 in all. They may come in any order, mix arrays, and repeat.
    pub fn readings(mut self, readings: impl IntoIterator<Item = Reading>) -> Self {
        let room = (MAX_READINGS + 1).saturating_sub(self.readings.len());
        self.readings.extend(readings.into_iter().take(room));
        self
    }

    /// Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to 6.
    pub fn layers(mut self, layers: usize) -> Self {
        self.layers = Some(layers);
        self
    }

    /// Holds a parameter at a known value, in ohm m or m.
    pub fn fix(self, parameter: Parameter, value: f64) -> Self {
        self.bound(parameter, value, value)
    }

    /// Seeks a parameter from `low` to `high`, in ohm m or m. It replaces any earlier bound or fixed value.
    pub fn bound(mut self, parameter: Parameter, low: f64, high: f64) -> Self {
        self.limits.retain(|limit| limit.0 != parameter);
        self.limits.push((parameter, low, high));
        self
    }

    /// States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is
    /// estimated from the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
    pub fn noise(mut self, relative_error: f64) -> Self {
        self.noise = Some(relative_error);
        self
    }

    /// Chooses whether the fit resists outliers. If so, a reading that is far from the curve of the others has no say.
    pub fn robust(mut self, robust: bool) -> Self {
        self.robust = robust;
        self
    }

    /// Checks readings that are about to be added.
    pub(crate) fn admit(&self, readings: &[Reading]) -> Result<()> {
        let held = self.readings.len();
        check::count(OBJECT, "readings", held + readings.len(), MAX_READINGS)?;
        readings.iter().enumerate().try_for_each(|(k, reading)| reading.checked(held + k).map(drop))
    }

    /// Checks each option by itself.
    pub(crate) fn validate(&self) -> Result<()> {
        if let Some(layers) = self.layers {
            check::require(OBJECT, "layers", layers as f64, layers > 0, "at least 1")?;
            check::count(OBJECT, "layers", layers, MAX_LAYERS)?;
        }
        if let Some(noise) = self.noise {
            check::between(OBJECT, "noise", noise, 1e-6, 1.0, "")?;
        }
        for &(parameter, low, high) in &self.limits {
            let ((least, most), unit) = extremes(parameter.index(OBJECT, MAX_LAYERS)?);
            check::between(OBJECT, format_args!("the least {parameter}"), low, least, most, unit)?;
            check::between(OBJECT, format_args!("the greatest {parameter}"), high, low, most, unit)?;
        }
        Ok(())
    }

    /// Checks the readings and the options.
    ///
    /// # Errors
    /// If a reading is not positive, its electrodes are impossible, an option is outside its range or
    /// names a layer that is not there, or there are fewer readings than unknowns. Repeats of one
    /// array count once, and readings of weight 0 not at all.
    pub fn build(self) -> Result<Survey> {
        self.validate()?;
        check::count(OBJECT, "or more readings", self.readings.len(), MAX_READINGS)?;
        let data = self.readings.iter().enumerate().map(|(k, reading)| reading.checked(k));
        let data = data.collect::<Result<Vec<_>>>()?;
        let mut used: Vec<Datum> = data.iter().copied().filter(|datum| datum.weight > 0.0).collect();
        used.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        let distinct = used.chunk_by(|a, b| a.geometry == b.geometry).count();

        let (mut limits, mut fewest) = ([None; MAX_UNKNOWNS], self.layers.unwrap_or(1));
        for &(parameter, low, high) in &self.limits {
            let index = parameter.index(OBJECT, self.layers.unwrap_or(MAX_LAYERS))?;
            (limits[index], fewest) = (Some((low, high)), fewest.max(index.div_ceil(2) + 1));
        }
        let unknowns = 2 * fewest - 1 - limits.iter().flatten().filter(|(low, high)| low == high).count();
        if distinct == 0 {
            return Err(Error::invalid("survey: it has no readings, or none with a weight; it needs at least one"));
        }
        if distinct < unknowns {
            return Err(Error::invalid(format!(
                "survey: there are fewer readings than unknowns: {distinct} at different spacings, for {unknowns} unknowns in {fewest} layers; add readings, fix a parameter, or fit fewer layers"
            )));
        }
        let most = self.layers.unwrap_or((fewest + (distinct - unknowns) / 2).min(MAX_CHOSEN.max(fewest)));
        Ok(Survey { data, used, layers: fewest..=most, limits, noise: self.noise, robust: self.robust })
    }
}

/// What an earth allows of the unknown at this place, and its unit.
pub(super) fn extremes(index: usize) -> ((f64, f64), &'static str) {
    if index.is_multiple_of(2) { (RESISTIVITIES, "ohm m") } else { ((1e-6, MAX_COORDINATE), "m") }
}
