//! The harmonics of a current or a voltage.

use crate::ffi::prelude::*;
use crate::induction::Spectrum;
use crate::{Complex64, Impedance};

/// The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
pub struct earthline_spectrum(pub(in crate::ffi) Spectrum);

exports!(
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

    /// What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the impedance of
    /// its transformer and the line.
    fn earthline_spectrum_new_filtered(
        spectrum: &earthline_spectrum,
        filter: Impedance,
        beyond: Impedance,
        out: New<earthline_spectrum>,
    ) {
        out.give(earthline_spectrum(spectrum.0.filtered(&filter, &beyond)?))
    }

    /// Frees a spectrum.
    fn earthline_spectrum_free(spectrum: *mut earthline_spectrum);
);
