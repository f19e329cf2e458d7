//! Readings, and the layers that fit them.

use super::sounding::earthline_sounding;
use crate::Error;
use crate::Run;
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::survey::{Electrodes, Fit, Parameter, Reading, Survey, SurveyBuilder};

/// A layer's resistivity, ohm m.
pub const EARTHLINE_LAYER_RESISTIVITY: i32 = 0;
/// A layer's thickness, m. The last layer has none.
pub const EARTHLINE_LAYER_THICKNESS: i32 = 1;

/// Gathers up to 1000 readings, and the options of their fit.
pub struct earthline_survey_builder(SurveyBuilder);

/// Checked readings of one site, ready to be fitted.
pub struct earthline_survey(Survey);

/// The layers that best explain a survey.
pub struct earthline_soil_fit(pub(in crate::ffi) Fit);

fn parameter_of(parameter: i32, layer: usize) -> Outcome<Parameter> {
    match parameter {
        EARTHLINE_LAYER_RESISTIVITY => Ok(Parameter::Resistivity(layer)),
        EARTHLINE_LAYER_THICKNESS => Ok(Parameter::Thickness(layer)),
        _ => Err(unknown("parameter", parameter)),
    }
}

unsafe fn revise(builder: *mut earthline_survey_builder, step: impl FnOnce(SurveyBuilder) -> SurveyBuilder) -> Outcome {
    let builder = &mut unsafe { borrow_mut(builder, "builder") }?.0;
    let revised = step(builder.clone());
    Ok(revised.validate().map(|()| *builder = revised)?)
}

unsafe fn add(
    builder: *mut earthline_survey_builder,
    sounding: *const earthline_sounding,
    values: &[f64],
    weights: *const f64,
    reading: fn(Electrodes, f64) -> Reading,
) -> Outcome {
    let (builder, arrays) = unsafe { (&mut borrow_mut(builder, "builder")?.0, &borrow(sounding, "sounding")?.arrays) };
    if values.len() != arrays.len() {
        let (values, arrays) = (values.len(), arrays.len());
        return Err(
            Error::invalid(format!("survey: there are {values} readings for {arrays} arrays; each needs one")).into()
        );
    }
    let mut readings: Vec<Reading> = arrays.iter().zip(values).map(|(&array, &value)| reading(array, value)).collect();
    if !weights.is_null() {
        let weights = unsafe { array(weights, values.len(), "weights") }?;
        readings.iter_mut().zip(weights).for_each(|(reading, &weight)| *reading = reading.weight(weight));
    }
    builder.admit(&readings)?;
    update(builder, |builder| builder.readings(readings))
}

exports!(
    /// Starts a survey with no readings.
    fn earthline_survey_builder_new(out: New<earthline_survey_builder>) {
        out.give(earthline_survey_builder(Survey::builder()))
    }

    /// Adds the resistance V / I that each of the sounding's `count` arrays read, ohm. A weight multiplies its
    /// reading's squared misfit, and 0 leaves the reading out. With NULL for `weights` each is 1.
    fn earthline_survey_builder_add_resistances(
        builder: *mut earthline_survey_builder,
        sounding: *const earthline_sounding,
        resistances: *const f64,
        weights: *const f64,
        count: usize,
    ) {
        add(builder, sounding, array(resistances, count, "resistances")?, weights, Reading::resistance)
    }

    /// The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be NULL.
    fn earthline_survey_builder_add_apparent_resistivities(
        builder: *mut earthline_survey_builder,
        sounding: *const earthline_sounding,
        resistivities: *const f64,
        weights: *const f64,
        count: usize,
    ) {
        add(builder, sounding, array(resistivities, count, "resistivities")?, weights, Reading::apparent_resistivity)
    }

    /// Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to 6.
    fn earthline_survey_builder_set_layers(builder: *mut earthline_survey_builder, layers: usize) {
        revise(builder, |builder| builder.layers(layers))
    }

    /// Seeks one `EARTHLINE_LAYER_` parameter of a layer from `low` to `high`. Layer 0 is at the surface.
    /// It replaces any earlier bound or fixed value.
    fn earthline_survey_builder_bound(
        builder: *mut earthline_survey_builder,
        parameter: i32,
        layer: usize,
        low: f64,
        high: f64,
    ) {
        let parameter = parameter_of(parameter, layer)?;
        revise(builder, |builder| builder.bound(parameter, low, high))
    }

    /// Holds one `EARTHLINE_LAYER_` parameter of a layer at a known value.
    fn earthline_survey_builder_fix(builder: *mut earthline_survey_builder, parameter: i32, layer: usize, value: f64) {
        let parameter = parameter_of(parameter, layer)?;
        revise(builder, |builder| builder.fix(parameter, value))
    }

    /// States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated
    /// from the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
    fn earthline_survey_builder_set_noise(builder: *mut earthline_survey_builder, relative_error: f64) {
        revise(builder, |builder| builder.noise(relative_error))
    }

    /// With 1 the fit resists outliers. With 0, as at the start, it is by least squares.
    fn earthline_survey_builder_set_robust(builder: *mut earthline_survey_builder, robust: i32) {
        match robust {
            0 | 1 => revise(builder, |builder| builder.robust(robust == 1)),
            _ => Err(Error::invalid(format!("argument `robust` is {robust}; it must be 0 or 1")).into()),
        }
    }

    /// Frees a survey builder.
    fn earthline_survey_builder_free(builder: *mut earthline_survey_builder);

    /// Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays usable.
    fn earthline_survey_new(builder: &earthline_survey_builder, out: New<earthline_survey>) {
        out.give(earthline_survey(copy(&builder.0)?.build()?))
    }

    /// Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and
    /// the same readings give the same fit in any order.
    fn earthline_survey_fit(survey: &earthline_survey, run: Run, out: New<earthline_soil_fit>) {
        out.give(earthline_soil_fit(survey.0.fit(&run)?))
    }

    /// Frees a survey.
    fn earthline_survey_free(survey: *mut earthline_survey);

    /// The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
    /// standard error of a reading of weight 1 that the ranges rest on.
    fn earthline_soil_fit_summary(
        fit: &earthline_soil_fit,
        layers: Out<usize>,
        readings: Out<usize>,
        rms_misfit: Out<f64>,
        noise: Out<f64>,
    ) {
        let fit = &fit.0;
        layers.set(fit.earth().resistivities().len())?;
        readings.set(fit.misfits().len())?;
        rms_misfit.set(fit.rms_misfit())?;
        noise.set(fit.noise())
    }

    /// The fitted earth, as a new handle.
    fn earthline_soil_fit_earth(fit: &earthline_soil_fit, out: New<earthline_earth>) {
        out.give(earthline_earth(fit.0.earth().clone()))
    }

    /// For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
    /// fitted / measured - 1. Each buffer holds `length` values.
    fn earthline_soil_fit_readings(
        fit: &earthline_soil_fit,
        measured: *mut f64,
        fitted: *mut f64,
        misfits: *mut f64,
        length: usize,
    ) {
        let fit = &fit.0;
        let buffer = |pointer, name| Buffer::new(pointer, length, fit.misfits().len(), name);
        let buffers = [buffer(measured, "measured")?, buffer(fitted, "fitted")?, buffer(misfits, "misfits")?];
        let columns = [fit.measured(), fit.fitted(), fit.misfits()];
        buffers.into_iter().zip(columns).try_for_each(|(buffer, column)| buffer.fill(column.iter().copied()))
    }

    /// The least and the greatest value of one `EARTHLINE_LAYER_` parameter among the earths that fit about as
    /// well: its 95 % confidence interval, with all the others free. It stops at the search's bounds.
    fn earthline_soil_fit_range(fit: &earthline_soil_fit, parameter: i32, layer: usize, low: Out<f64>, high: Out<f64>) {
        let range = fit.0.range(parameter_of(parameter, layer)?)?;
        low.set(range.0)?;
        high.set(range.1)
    }

    /// For each layer, 1 if the readings resolve it. It is 0 if the range of its resistivity or its thickness
    /// spans more than a factor of 5, or reaches a bound that the library set.
    fn earthline_soil_fit_resolved(fit: &earthline_soil_fit, out: *mut i32, length: usize) {
        let resolved = fit.0.resolved();
        Buffer::new(out, length, resolved.len(), "out")?.fill(resolved.iter().copied())
    }

    /// What the readings leave open, or the layers leave unexplained.
    fn earthline_soil_fit_caveats(fit: &earthline_soil_fit, out: *mut *mut earthline_caveats) {
        give_caveats(fit.0.caveats(), out)
    }

    /// Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.
    fn earthline_soil_fit_caveats_at(fit: &earthline_soil_fit, frequency: f64, out: *mut *mut earthline_caveats) {
        give_caveats(&fit.0.caveats_at(frequency)?, out)
    }

    /// Frees a fit.
    fn earthline_soil_fit_free(fit: *mut earthline_soil_fit);
);
