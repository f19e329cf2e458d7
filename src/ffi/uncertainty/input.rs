//! What is not known well.

use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::ffi::survey::earthline_soil_fit;
use crate::uncertainty::{Distribution, Input, MAX_EARTHS};
use crate::{check, memory};

/// Every value from `low` to `high` is as likely.
pub const EARTHLINE_DISTRIBUTION_UNIFORM: i32 = 0;
/// Every ratio is as likely, which suits a positive quantity that is known only within a factor.
pub const EARTHLINE_DISTRIBUTION_LOG_UNIFORM: i32 = 1;
/// Normal, with 95 % of its values from `low` to `high`.
pub const EARTHLINE_DISTRIBUTION_NORMAL: i32 = 2;
/// Positive with a normal logarithm, and 95 % of its values from `low` to `high`.
pub const EARTHLINE_DISTRIBUTION_LOG_NORMAL: i32 = 3;

/// A named quantity that is known only within a range, or a set of whole soils. Inputs are independent of each other.
pub struct earthline_uncertain_input(pub(super) Input);

fn distribution_of(distribution: i32, low: f64, high: f64) -> Outcome<Distribution> {
    match distribution {
        EARTHLINE_DISTRIBUTION_UNIFORM => Ok(Distribution::uniform(low, high)),
        EARTHLINE_DISTRIBUTION_LOG_UNIFORM => Ok(Distribution::log_uniform(low, high)),
        EARTHLINE_DISTRIBUTION_NORMAL => Ok(Distribution::normal(low, high)),
        EARTHLINE_DISTRIBUTION_LOG_NORMAL => Ok(Distribution::log_normal(low, high)),
        _ => Err(unknown("distribution", distribution)),
    }
}

fn checked(input: Input) -> Outcome<earthline_uncertain_input> {
    input.validate()?;
    Ok(earthline_uncertain_input(input))
}

exports!(
    /// Any number, which the caller puts into a model. `distribution` is one of the `EARTHLINE_DISTRIBUTION_` constants.
    fn earthline_uncertain_input_new(
        name: &str,
        distribution: i32,
        low: f64,
        high: f64,
        out: New<earthline_uncertain_input>,
    ) {
        out.give(checked(Input::new(name, distribution_of(distribution, low, high)?))?)
    }

    /// A study's soil resistivity in ohm m, with an `EARTHLINE_DISTRIBUTION_`. In layers it is that of the top one, and the
    /// others keep their ratios to it. An earth that was given in ohms stays as it is.
    fn earthline_uncertain_input_new_resistivity(
        name: &str,
        distribution: i32,
        low: f64,
        high: f64,
        out: New<earthline_uncertain_input>,
    ) {
        out.give(checked(Input::resistivity(name, distribution_of(distribution, low, high)?))?)
    }

    /// The leakage in S/m of every track of a study, both rails together, with an `EARTHLINE_DISTRIBUTION_`. A stretch with
    /// another leakage keeps its ratio to its track's, unless that was zero.
    fn earthline_uncertain_input_new_rail_leakage(
        name: &str,
        distribution: i32,
        low: f64,
        high: f64,
        out: New<earthline_uncertain_input>,
    ) {
        out.give(checked(Input::rail_leakage(name, distribution_of(distribution, low, high)?))?)
    }

    /// The coating resistance in ohm m2 of every pipe among a study's victims, with an `EARTHLINE_DISTRIBUTION_`. A section
    /// with another coating keeps its ratio to its victim's.
    fn earthline_uncertain_input_new_coating_resistance(
        name: &str,
        distribution: i32,
        low: f64,
        high: f64,
        out: New<earthline_uncertain_input>,
    ) {
        out.give(checked(Input::coating_resistance(name, distribution_of(distribution, low, high)?))?)
    }

    /// Up to 100,000 whole soils that are all as likely, such as those of several seasons.
    fn earthline_uncertain_input_new_earths(
        name: &str,
        earths: *const *const earthline_earth,
        count: usize,
        out: New<earthline_uncertain_input>,
    ) {
        let handles = array(earths, check::count("input", "earths", count, MAX_EARTHS)?, "earths")?;
        let earths = handles.iter().map(|&earth| Ok(&borrow(earth, "earths")?.0)).collect::<Outcome<Vec<_>>>()?;
        memory::room::<u8>("input", 3 * earths.iter().map(|earth| Input::bytes(earth)).sum::<usize>())?;
        out.give(checked(Input::earths(name, &earths.into_iter().cloned().collect::<Vec<_>>()))?)
    }

    /// The whole soils that fit a sounding, each as often as the readings make it likely.
    fn earthline_uncertain_input_new_fitted_earths(
        name: &str,
        fit: &earthline_soil_fit,
        out: New<earthline_uncertain_input>,
    ) {
        out.give(checked(Input::fitted_earths(name, &fit.0))?)
    }

    /// Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
    fn earthline_uncertain_input_apply_to(input: &mut earthline_uncertain_input, name: &str) {
        *input = checked(input.0.clone().on(name))?;
        Ok(())
    }

    /// Applies a soil to this one of a study's earths. A study with several earths needs it.
    fn earthline_uncertain_input_apply_in_place_of(input: &mut earthline_uncertain_input, earth: &earthline_earth) {
        *input = checked(input.0.clone().in_place_of(&earth.0))?;
        Ok(())
    }

    /// Frees an input.
    fn earthline_uncertain_input_free(input: *mut earthline_uncertain_input);
);
