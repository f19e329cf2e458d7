//! Spectra and noise weightings.

use crate::Complex64;
use crate::ffi::prelude::*;
use crate::induction::Spectrum;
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

/// The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
pub struct earthline_spectrum(pub(in crate::ffi) Spectrum);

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

    /// A spectrum from `count` frequencies in Hz and their values, in any order.
    fn earthline_spectrum_new(
        frequencies: *const f64,
        values: *const earthline_complex,
        count: usize,
        out: New<earthline_spectrum>,
    ) {
        let (frequencies, values) = (array(frequencies, count, "frequencies")?, array(values, count, "values")?);
        let harmonics: Vec<(f64, Complex64)> =
            frequencies.iter().zip(values).map(|(&f, &value)| (f, value.into())).collect();
        out.give(earthline_spectrum(Spectrum::new(&harmonics)?))
    }

    /// The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each
    /// odd order n. Miyashita measured a content of 1 to 3.
    fn earthline_spectrum_new_locomotive(
        frequency: f64,
        current: f64,
        content: f64,
        highest_order: usize,
        out: New<earthline_spectrum>,
    ) {
        out.give(earthline_spectrum(Spectrum::locomotive(frequency, current, content, highest_order)?))
    }

    /// The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz.
    fn earthline_spectrum_new_rectifier(
        frequency: f64,
        voltage: f64,
        pulses: usize,
        highest_order: usize,
        out: New<earthline_spectrum>,
    ) {
        out.give(earthline_spectrum(Spectrum::rectifier(frequency, voltage, pulses, highest_order)?))
    }

    /// The frequencies in rising order, Hz.
    fn earthline_spectrum_frequencies(spectrum: &earthline_spectrum, out: *mut f64, length: usize, count: *mut usize) {
        let frequencies: Vec<f64> = spectrum.0.harmonics().iter().map(|harmonic| harmonic.0).collect();
        write_counted(&frequencies, out, length, count)
    }

    /// The value at each frequency.
    fn earthline_spectrum_values(
        spectrum: &earthline_spectrum,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        let values: Vec<Complex64> = spectrum.0.harmonics().iter().map(|harmonic| harmonic.1).collect();
        write_counted(&values, out, length, count)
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

    /// Frees a spectrum.
    fn earthline_spectrum_free(spectrum: *mut earthline_spectrum);
);
