//! Checks of input values. They give every message the same form:
//! `object: parameter is value; it must be what is allowed`.

use crate::{Complex64, Error, ErrorKind, Result};
use std::f64::consts::TAU;
use std::fmt::{self, Display};

/// The highest frequency of a phasor, Hz.
pub(crate) const MAX_FREQUENCY: f64 = 1e7;
/// Frequencies this close are one, since 3 x 16.7 need not round to 50.1.
pub(crate) const SAME_FREQUENCY: f64 = 1e-12;
/// The largest |s|, 1/s. A waveform's spectrum reaches past `MAX_FREQUENCY`.
pub(crate) const MAX_LAPLACE: f64 = 1e10;

/// The limit on the complex values that one call gives: 800 MB.
pub(crate) const MAX_RESULTS: usize = 50_000_000;

/// Prints very large and very small numbers with an exponent.
pub(crate) struct Number(pub f64);

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-4..1e7).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

/// Passes `value` on if it is finite and `holds`.
pub(crate) fn require(
    object: impl Display,
    parameter: impl Display,
    value: f64,
    holds: bool,
    allowed: impl Display,
) -> Result<f64> {
    if holds && value.is_finite() {
        return Ok(value);
    }
    let value = Number(value);
    Err(Error::invalid(format!("{object}: {parameter} is {value}; it must be {allowed}")))
}

pub(crate) fn finite(object: impl Display, parameter: impl Display, value: f64) -> Result<f64> {
    require(object, parameter, value, true, "finite")
}

pub(crate) fn positive(object: impl Display, parameter: impl Display, value: f64) -> Result<f64> {
    require(object, parameter, value, value > 0.0, "positive and finite")
}

pub(crate) fn non_negative(object: impl Display, parameter: impl Display, value: f64) -> Result<f64> {
    require(object, parameter, value, value >= 0.0, "finite and not negative")
}

pub(crate) fn between(
    object: impl Display,
    parameter: impl Display,
    value: f64,
    low: f64,
    high: f64,
    unit: &str,
) -> Result<f64> {
    let gap = if unit.is_empty() { "" } else { " " };
    let allowed = format_args!("from {} to {}{gap}{unit}", Number(low), Number(high));
    require(object, parameter, value, (low..=high).contains(&value), allowed)
}

pub(crate) fn finite_complex(object: impl Display, parameter: impl Display, value: Complex64) -> Result<Complex64> {
    finite(&object, format_args!("the real part of {parameter}"), value.re)?;
    finite(&object, format_args!("the imaginary part of {parameter}"), value.im)?;
    Ok(value)
}

/// Refuses a size past its limit. Call it before allocating.
pub(crate) fn count(object: impl Display, things: &str, count: usize, limit: usize) -> Result<usize> {
    if count <= limit {
        return Ok(count);
    }
    let message = format!("{object}: {count} {things} are too many; the limit is {limit}");
    Err(Error::new(ErrorKind::TooLarge, message))
}

/// Checks a frequency in Hz, and gives its Laplace variable s = jw.
pub(crate) fn frequency(object: impl Display, frequency: f64) -> Result<Complex64> {
    non_negative(&object, "frequency", frequency)?;
    // The slack admits the last point of a logarithmic sweep, whatever its rounding.
    if frequency > MAX_FREQUENCY * (1.0 + 1e-9) {
        let message = format!("{object}: frequency is {} Hz; the models hold up to 10 MHz", Number(frequency));
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    Ok(Complex64::new(0.0, TAU * frequency))
}

pub(crate) fn same_frequency(a: f64, b: f64) -> bool {
    (a - b).abs() <= SAME_FREQUENCY * a.abs()
}

/// Checks a Laplace variable: the kernels are analytic in the right half plane.
pub(crate) fn laplace(object: impl Display, s: Complex64) -> Result<Complex64> {
    between(&object, "the real part of s", s.re, 0.0, MAX_LAPLACE, "1/s")?;
    between(&object, "the imaginary part of s", s.im, -MAX_LAPLACE, MAX_LAPLACE, "1/s")?;
    Ok(s)
}

/// The last guard of a calculation: an overflow becomes an error, never a NaN in a result.
pub(crate) fn results<'a>(object: impl Display, values: impl IntoIterator<Item = &'a Complex64>) -> Result<()> {
    if values.into_iter().fold(true, |finite, value| finite & value.is_finite()) {
        return Ok(());
    }
    let message = format!("{object}: the inputs are so extreme that the result overflows");
    Err(Error::new(ErrorKind::OutOfRange, message))
}

/// To three digits, for a caveat's text.
pub(crate) fn rounded(value: f64) -> Number {
    Number(format!("{value:.2e}").parse().unwrap_or(value))
}
