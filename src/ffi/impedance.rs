//! Impedances as functions of frequency.

use super::prelude::*;
use crate::{Complex64, Impedance};

/// A passive impedance: in ohm for a lumped element, in ohm/m for a conductor.
pub struct earthline_impedance(pub(super) Impedance);

/// A copy of the impedance in a handle.
pub(super) unsafe fn impedance_of(handle: *const earthline_impedance, name: &str) -> Outcome<Impedance> {
    Ok(unsafe { borrow(handle, name) }?.0.clone())
}

unsafe fn give(impedance: Impedance, out: *mut *mut earthline_impedance) -> Outcome {
    impedance.validate("impedance")?;
    unsafe { Out::new(out, "out") }?.give(earthline_impedance(impedance))
}

exports!(
    /// The same resistance and reactance at every frequency. With a reactance it has no waveform.
    fn earthline_impedance_new_fixed(resistance: f64, reactance: f64, out: *mut *mut earthline_impedance) {
        give(Complex64::new(resistance, reactance).into(), out)
    }

    /// An inductance, H.
    fn earthline_impedance_new_inductance(inductance: f64, out: *mut *mut earthline_impedance) {
        give(Impedance::inductance(inductance), out)
    }

    /// A capacitance, F. It is open at DC.
    fn earthline_impedance_new_capacitance(capacitance: f64, out: *mut *mut earthline_impedance) {
        give(Impedance::capacitance(capacitance), out)
    }

    /// Any function of frequency, as `count` points in any order that are joined by straight lines.
    /// A frequency outside them is an error. It has no waveform.
    fn earthline_impedance_new_table(
        frequencies: *const f64,
        impedances: *const earthline_complex,
        count: usize,
        out: *mut *mut earthline_impedance,
    ) {
        let (frequencies, impedances) =
            (array(frequencies, count, "frequencies")?, array(impedances, count, "impedances")?);
        let points: Vec<(f64, Complex64)> = frequencies.iter().zip(impedances).map(|(&f, &z)| (f, z.into())).collect();
        give(Impedance::table(&points), out)
    }

    /// Two impedances in series.
    fn earthline_impedance_new_series(first: Impedance, second: Impedance, out: *mut *mut earthline_impedance) {
        give(first.series(second), out)
    }

    /// Two impedances in parallel.
    fn earthline_impedance_new_parallel(first: Impedance, second: Impedance, out: *mut *mut earthline_impedance) {
        give(first.parallel(second), out)
    }

    /// The value at a frequency, Hz.
    fn earthline_impedance_at(impedance: &earthline_impedance, frequency: f64, out: Out<earthline_complex>) {
        out.set(impedance.0.at(frequency)?)
    }

    /// Frees an impedance.
    fn earthline_impedance_free(impedance: *mut earthline_impedance);
);
