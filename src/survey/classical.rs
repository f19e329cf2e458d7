//! The hand formulas of section 8.1 of Miyashita's thesis, in SI units.
//!
//! They are the first terms of Carson's series in alpha = sqrt(w mu0 sigma), and refuse what is past
//! their range. Conductivities are in S/m, frequencies in Hz and lengths in m.
//!
//! ```
//! let tilt = earthline::survey::classical::coil_tilt(0.07, 50.0, 30.0)?;
//! assert!((tilt.to_degrees() - 4.23).abs() < 0.01);
//! # Ok::<(), earthline::Error>(())
//! ```

use super::fields::alternating;
use crate::earth::{MAX_COORDINATE, RESISTIVITIES};
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Result, check};
use std::f64::consts::{FRAC_PI_2, PI, SQRT_2, TAU};

/// The coefficient of the series' first-order term.
const SLOPE: f64 = 2.0 * SQRT_2 / 3.0;
/// The thesis's formulas are in units of 1e-7 H/m.
const UNIT: f64 = MU0 / (4.0 * PI);

/// w and alpha, if alpha times this distance is within the formula's limit.
fn alpha(
    object: &str,
    conductivity: f64,
    frequency: f64,
    (name, distance): (&str, f64),
    limit: f64,
) -> Result<[f64; 2]> {
    check::between(object, "conductivity", conductivity, 1.0 / RESISTIVITIES.1, 1.0 / RESISTIVITIES.0, "S/m")?;
    let omega = alternating(object, frequency)?;
    let alpha = (omega * MU0 * conductivity).sqrt();
    if alpha * distance > limit * (1.0 + 1e-9) {
        let message = format!("{object}: alpha times {name} is {:.3e}; it holds up to {limit}", alpha * distance);
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    Ok([omega, alpha])
}

fn length(object: &str, name: &str, value: f64, least: f64) -> Result<f64> {
    check::between(object, name, value, least, MAX_COORDINATE, "m")
}

/// Eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance` is the wire's own, ohm/m.
///
/// # Errors
/// If an input is impossible, or alpha times twice the height is above 0.5.
pub fn wire_impedance(
    conductivity: f64,
    frequency: f64,
    radius: f64,
    height: f64,
    resistance: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "eq. (8.1)";
    length(OBJECT, "height", height, length(OBJECT, "radius", radius, 1e-6)?)?;
    check::non_negative(OBJECT, "resistance", resistance)?;
    let [omega, alpha] = alpha(OBJECT, conductivity, frequency, ("twice the height", 2.0 * height), 0.5)?;
    let first = 2.0 * SLOPE * alpha * height;
    Ok(resistance
        + omega * UNIT * Complex64::new(FRAC_PI_2 - first, 2.0 * (2.0 / (alpha * radius)).ln() + first + 0.3456))
}

/// Eq. (8.2): that wire's inductance, H/m.
///
/// # Errors
/// As for [`wire_impedance`].
pub fn wire_inductance(conductivity: f64, frequency: f64, radius: f64, height: f64) -> Result<f64> {
    Ok(wire_impedance(conductivity, frequency, radius, height, 0.0)?.im / (TAU * frequency))
}

/// Eq. (8.3): the inductance of two such wires in parallel, `separation` apart at one height, H/m.
///
/// # Errors
/// As for [`wire_impedance`], and if the wires overlap or alpha times their separation is above 0.5.
pub fn pair_inductance(conductivity: f64, frequency: f64, radius: f64, height: f64, separation: f64) -> Result<f64> {
    const OBJECT: &str = "eq. (8.3)";
    let single = wire_inductance(conductivity, frequency, radius, height)?;
    length(OBJECT, "separation", separation, 2.0 * radius)?;
    alpha(OBJECT, conductivity, frequency, ("the separation", separation), 0.5)?;
    Ok(single - UNIT * ((separation / radius).ln() + 0.25))
}

/// The correction of section 8.1.1 for a rail or an earth wire: `measured + mutual^2 / screen`, where
/// `screen` is its own impedance with earth return and `mutual` that to the measured wire, all in ohm/m.
///
/// # Errors
/// If an input is not finite, or `screen` has no resistance.
pub fn unscreened_impedance(measured: Complex64, mutual: Complex64, screen: Complex64) -> Result<Complex64> {
    const OBJECT: &str = "screening correction";
    for (name, value) in [("measured", measured), ("mutual", mutual), ("screen", screen)] {
        check::finite_complex(OBJECT, name, value)?;
    }
    check::positive(OBJECT, "the screen's resistance", screen.re)?;
    let corrected = measured + mutual * mutual.fdiv(screen);
    check::results(OBJECT, [&corrected])?;
    Ok(corrected)
}

/// Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm, ohm m.
///
/// # Errors
/// Unless the spacing is from 1e-6 to 1e7 m, and the resistance positive and at most 1e18 ohm.
pub fn wenner_resistivity(spacing: f64, resistance: f64) -> Result<f64> {
    const OBJECT: &str = "eq. (8.6)";
    let sound = resistance > 0.0 && resistance <= 1e18;
    check::require(OBJECT, "resistance", resistance, sound, "positive and at most 1e18 ohm")?;
    Ok(TAU * length(OBJECT, "spacing", spacing, 1e-6)? * resistance)
}

/// Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m.
///
/// # Errors
/// If an input is impossible, or alpha times the distance from one wire to the other's image is above 0.5.
pub fn mutual_impedance(
    conductivity: f64,
    frequency: f64,
    height_1: f64,
    height_2: f64,
    offset: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "eq. (8.7)";
    let h = length(OBJECT, "height_1", height_1, 0.0)? + length(OBJECT, "height_2", height_2, 0.0)?;
    let x = length(OBJECT, "offset", offset, -MAX_COORDINATE)?.abs();
    let (direct, image) = (length(OBJECT, "the wires' distance", x.hypot(height_1 - height_2), 1e-6)?, x.hypot(h));
    let [omega, alpha] = alpha(OBJECT, conductivity, frequency, ("the distance to the image", image), 0.5)?;
    // The scanned text adds x^2 here, where Carson's cos(2 theta) subtracts it.
    let second = (h * h - x * x) * (0.6728 + (2.0 / (alpha * image)).ln()) + 2.0 * x * h * x.atan2(h);
    let resistance = FRAC_PI_2 - SLOPE * alpha * h + 0.25 * alpha * alpha * second;
    Ok(omega * UNIT * Complex64::new(resistance, 2.0 * (2.0 / (alpha * direct)).ln() - 0.1544 + SLOPE * alpha * h))
}

/// Eq. (8.9): the tilt of a search coil at `offset` from a wire on the ground, radians.
///
/// # Errors
/// If an input is impossible, or alpha times the offset is above 1.
pub fn coil_tilt(conductivity: f64, frequency: f64, offset: f64) -> Result<f64> {
    const OBJECT: &str = "eq. (8.9)";
    let offset = length(OBJECT, "offset", offset, 1e-3)?;
    let [_, alpha] = alpha(OBJECT, conductivity, frequency, ("the offset", offset), 1.0)?;
    Ok(0.5 * (SLOPE * alpha * offset).atan())
}

/// Eq. (8.9) solved for the conductivity, with the tilt in radians.
///
/// # Errors
/// If an input is impossible, or the tilt is past the formula's 21.66 degrees.
pub fn conductivity_from_coil_tilt(frequency: f64, offset: f64, tilt: f64) -> Result<f64> {
    const OBJECT: &str = "eq. (8.9)";
    let (omega, offset) = (alternating(OBJECT, frequency)?, length(OBJECT, "offset", offset, 1e-3)?);
    let limit = 0.5 * SLOPE.atan();
    if check::positive(OBJECT, "tilt", tilt)? > limit * (1.0 + 1e-9) {
        let message = format!("{OBJECT}: tilt is {} rad; it holds up to {limit:.4} rad", check::Number(tilt));
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    Ok(((2.0 * tilt).tan() / (SLOPE * offset)).powi(2) / (omega * MU0))
}
