//! Noise weightings, and spectra that are weighted by them.

use crate::ffi::induction::earthline_spectrum;
use crate::ffi::prelude::*;
use crate::telecom::Weighting;

/// ITU-T O.41, which is 1 at 800 Hz, from a public transcription.
pub const EARTHLINE_WEIGHTING_PSOPHOMETRIC: i32 = 0;
/// C-message, which is 1 at 1 kHz, from a public transcription.
pub const EARTHLINE_WEIGHTING_C_MESSAGE: i32 = 1;
/// Every frequency counts alike.
pub const EARTHLINE_WEIGHTING_FLAT: i32 = 2;

pub(super) fn weighting_of(code: i32) -> Outcome<Weighting> {
    match code {
        EARTHLINE_WEIGHTING_PSOPHOMETRIC => Ok(Weighting::Psophometric),
        EARTHLINE_WEIGHTING_C_MESSAGE => Ok(Weighting::CMessage),
        EARTHLINE_WEIGHTING_FLAT => Ok(Weighting::Flat),
        _ => Err(unknown("weighting", code)),
    }
}

exports!(
    /// The weight, as a factor, at each of `count` frequencies in Hz.
    fn earthline_weighting_at(weighting: i32, frequencies: *const f64, count: usize, out: *mut f64, length: usize) {
        let (weighting, out) = (weighting_of(weighting)?, Buffer::new(out, length, count, "out")?);
        out.fill(
            array(frequencies, count, "frequencies")?
                .iter()
                .map(|&f| weighting.at(f))
                .collect::<crate::Result<Vec<_>>>()?,
        )
    }

    /// The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
    /// equivalent disturbing current for a cable.
    fn earthline_spectrum_weighted(spectrum: &earthline_spectrum, weighting: i32, out: Out<f64>) {
        out.set(spectrum.0.weighted(weighting_of(weighting)?))
    }

    /// The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for
    /// C-message.
    fn earthline_spectrum_weighted_for_open_wires(spectrum: &earthline_spectrum, weighting: i32, out: Out<f64>) {
        out.set(spectrum.0.weighted_for_open_wires(weighting_of(weighting)?))
    }

    /// The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
    /// @covers earthline_spectrum_weighted earthline_spectrum_weighted_for_open_wires earthline_spectrum_shares
    fn earthline_spectrum_weighting_caveats(
        spectrum: &earthline_spectrum,
        weighting: i32,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&spectrum.0.weighting_caveats(weighting_of(weighting)?), out)
    }

    /// Each harmonic's share of the weighted power.
    fn earthline_spectrum_shares(
        spectrum: &earthline_spectrum,
        weighting: i32,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&spectrum.0.shares(weighting_of(weighting)?), out, length, count)
    }
);
