//! The uniform conductivity that explains a mutual impedance or a search coil's tilt, by the exact field.

use crate::earth::Earth;
use crate::numeric::roots;
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Result, check};
use std::f64::consts::{FRAC_PI_2, LN_10};

/// A conductivity is sought between these powers of ten, S/m.
const DECADES: (i32, i32) = (-7, 2);
const SAMPLES_A_DECADE: i32 = 8;
/// A measurement does not determine a conductivity if an error of this share moves it by over this factor.
const UNDETERMINED: (f64, f64) = (0.01, 2.0);

/// A frequency at which the earth carries induced current.
pub(in crate::survey) fn alternating(object: &str, frequency: f64) -> Result<f64> {
    check::require(object, "frequency", frequency, frequency >= 1e-3, "at least 0.001 Hz")?;
    Ok(check::frequency(object, frequency)?.im)
}

/// Every conductivity at which `reading` has the `measured` value of this quantity and unit. There is at least one.
pub(in crate::survey) fn explain(
    object: &str,
    (quantity, measured, unit): (&str, f64, &str),
    reading: impl Fn(&Earth) -> Result<f64>,
) -> Result<Vec<f64>> {
    let at = |log: f64| reading(&Earth::uniform((-log).exp())?);
    // One sample beyond each end lets the ends themselves be found.
    let places = DECADES.0 * SAMPLES_A_DECADE - 1..=DECADES.1 * SAMPLES_A_DECADE + 1;
    let logs = places.map(|k| LN_10 * f64::from(k) / f64::from(SAMPLES_A_DECADE));
    let samples = logs.map(|log| Ok((log, at(log)?))).collect::<Result<Vec<_>>>()?;
    let mut found = Vec::new();
    for pair in samples.windows(2).filter(|pair| (pair[0].1 > measured) != (pair[1].1 > measured)) {
        found.extend(roots::root(|log| Ok(at(log)? - measured), pair[0].0, pair[1].0, 1e-13)?.map(f64::exp));
    }
    if found.is_empty() {
        let values = || samples.iter().map(|sample| sample.1);
        let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        let (measured, (least, most)) = (check::Number(measured), DECADES);
        let message = format!(
            "{object}: no conductivity explains a {quantity} of {measured} {unit}; from 1e{least} to 1e{most} S/m it lies between {low:.4e} and {high:.4e} {unit}"
        );
        return Err(Error::new(ErrorKind::Infeasible, message));
    }
    Ok(found)
}

/// The one conductivity that was found.
pub(in crate::survey) fn only(object: &str, found: &[f64]) -> Result<f64> {
    match found {
        [first, second, ..] => {
            let message = format!(
                "{object}: both {first:.4e} and {second:.4e} S/m explain the measurement; measure at another distance or frequency"
            );
            Err(Error::new(ErrorKind::Singular, message))
        }
        _ => Ok(found[0]),
    }
}

/// A caveat if `reading` hardly depends on the conductivity near this one.
pub(in crate::survey) fn undetermined(
    object: &str,
    conductivity: f64,
    reading: impl Fn(&Earth) -> Result<f64>,
) -> Result<Vec<Caveat>> {
    let (error, factor) = UNDETERMINED;
    let [own, lower, higher] = [1.0, factor, 1.0 / factor].map(|ratio| reading(&Earth::uniform(ratio / conductivity)?));
    let (own, lower, higher) = (own?, lower?, higher?);
    let change = (lower - own).abs().min((higher - own).abs()) / own.abs();
    let text = format!(
        "half or twice the conductivity of {} S/m changes the measurement by only {} %, so that does not determine it",
        check::rounded(conductivity),
        check::rounded(100.0 * change)
    );
    Ok((change < error).then(|| Caveat::new(CaveatKind::Undetermined, object, text)).into_iter().collect())
}

/// The conductivity in S/m of the uniform earth in which two long parallel wires have a mutual impedance
/// of this `magnitude`: the induced voltage per metre over the current, ohm/m. The other arguments are
/// those of [`Earth::mutual_impedance`].
///
/// # Errors
/// If an input is impossible, or no conductivity from 1e-7 to 100 S/m explains the measurement, or two do.
pub fn conductivity_from_mutual_impedance(
    frequency: f64,
    height_1: f64,
    height_2: f64,
    offset: f64,
    magnitude: f64,
) -> Result<f64> {
    const OBJECT: &str = "mutual impedance";
    alternating(OBJECT, frequency)?;
    let measured = ("magnitude", check::positive(OBJECT, "magnitude", magnitude)?, "ohm/m");
    let reading = |earth: &Earth| Ok(earth.mutual_impedance(frequency, height_1, height_2, offset)?.norm());
    only(OBJECT, &explain(OBJECT, measured, reading)?)
}

/// A caveat if an error of 1 % in that magnitude would halve or double the conductivity.
///
/// # Errors
/// As for [`conductivity_from_mutual_impedance`].
pub fn mutual_impedance_caveats(
    frequency: f64,
    height_1: f64,
    height_2: f64,
    offset: f64,
    magnitude: f64,
) -> Result<Vec<Caveat>> {
    let found = conductivity_from_mutual_impedance(frequency, height_1, height_2, offset, magnitude)?;
    undetermined("mutual impedance", found, |earth| {
        Ok(earth.mutual_impedance(frequency, height_1, height_2, offset)?.norm())
    })
}

/// The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil
/// and a long straight wire lie on the ground, `offset` m apart, and the frequency is in Hz.
///
/// # Errors
/// Unless the frequency is from 0.001 Hz to 10 MHz, and the offset from 0.001 to 1e6 m.
pub fn coil_tilt(earth: &Earth, frequency: f64, offset: f64) -> Result<f64> {
    /// The first derivative from seven even steps to one side.
    const STENCIL: [f64; 7] = [-49.0 / 20.0, 6.0, -7.5, 20.0 / 3.0, -3.75, 1.2, -1.0 / 6.0];
    alternating("search coil", frequency)?;
    let step = 0.004 * check::between("search coil", "offset", offset, 1e-3, 1e6, "m")?;
    // The magnetic field is the gradient of the mutual impedance, turned through a right angle.
    let slope = |up: f64, across: f64| {
        let term = |(k, factor): (usize, &f64)| {
            Ok(factor * earth.mutual_impedance(frequency, 0.0, up * k as f64, offset + across * k as f64)?)
        };
        STENCIL.iter().enumerate().map(term).sum::<Result<Complex64>>()
    };
    let (horizontal, vertical) = (slope(step, 0.0)?, slope(0.0, step)?);
    let twice = (-2.0 * (vertical * horizontal.conj()).re).atan2(vertical.norm_sqr() - horizontal.norm_sqr());
    Ok(0.5 * twice.abs())
}

/// The conductivity in S/m of the uniform earth in which [`coil_tilt`] has this value, in radians.
///
/// # Errors
/// As for [`coil_tilt`], and if no conductivity from 1e-7 to 100 S/m explains the tilt.
pub fn conductivity_from_coil_tilt(frequency: f64, offset: f64, tilt: f64) -> Result<f64> {
    const OBJECT: &str = "search coil";
    check::require(OBJECT, "tilt", tilt, tilt > 0.0 && tilt < FRAC_PI_2, "above 0 and below pi/2 radians")?;
    only(OBJECT, &explain(OBJECT, ("tilt", tilt, "rad"), |earth| coil_tilt(earth, frequency, offset))?)
}

/// A caveat if an error of 1 % in that tilt would halve or double the conductivity.
///
/// # Errors
/// As for [`conductivity_from_coil_tilt`].
pub fn coil_tilt_caveats(frequency: f64, offset: f64, tilt: f64) -> Result<Vec<Caveat>> {
    let found = conductivity_from_coil_tilt(frequency, offset, tilt)?;
    undetermined("search coil", found, |earth| coil_tilt(earth, frequency, offset))
}
