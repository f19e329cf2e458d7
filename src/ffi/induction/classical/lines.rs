//! Hand formulas for short and long lines.

use super::square;
use crate::Complex64;
use crate::ffi::prelude::*;
use crate::induction::classical;

exports!(
    /// A short insulated victim of which `exposed_length` lies beside a source at this mean voltage (eqs. 3.32
    /// to 3.35). `emf` is the mutual impedance times the source's current and the length. It splits evenly
    /// between the ends, which holds if the exposure is in the middle. `out` gets two voltages: the victim's at
    /// its start and at its end.
    fn earthline_induction_classical_short_line_voltages(
        electrostatic_factor: f64,
        voltage: Complex64,
        emf: Complex64,
        exposed_length: f64,
        length: f64,
        out: *mut earthline_complex,
        out_length: usize,
    ) {
        Buffer::new(out, out_length, 2, "out")?.fill(classical::short_line_voltages(
            electrostatic_factor,
            voltage,
            emf,
            exposed_length,
            length,
        )?)
    }

    /// A short insulated victim beside the whole of a line that two substations feed with these voltages (eqs.
    /// 3.36 to 3.40 and 7.6). The line and the train are inductances in H, and the train stands at the fraction
    /// `place` of the way from the first substation. `out` gets two voltages: the victim's at its start and at
    /// its end.
    fn earthline_induction_classical_two_end_feed_voltages(
        electrostatic_factor: f64,
        magnetic_factor: Complex64,
        first: Complex64,
        second: Complex64,
        line_inductance: f64,
        train_inductance: f64,
        place: f64,
        out: *mut earthline_complex,
        out_length: usize,
    ) {
        Buffer::new(out, out_length, 2, "out")?.fill(classical::two_end_feed_voltages(
            electrostatic_factor,
            magnetic_factor,
            first,
            second,
            line_inductance,
            train_inductance,
            place,
        )?)
    }

    /// A victim of any length, with this series impedance and shunt admittance per metre, in a uniform `field`
    /// in V/m: the mutual impedance times the source's current (Table 8.2). It serves for a pipeline too.
    /// `start` and `end` are the impedances to earth there in ohm, or NULL for an open end. `out` gets two
    /// voltages: the victim's at its start and at its end.
    fn earthline_induction_classical_uniform_field_voltages(
        impedance: Complex64,
        admittance: Complex64,
        field: Complex64,
        length: f64,
        start: *const earthline_complex,
        end: *const earthline_complex,
        out: *mut earthline_complex,
        out_length: usize,
    ) {
        Buffer::new(out, out_length, 2, "out")?.fill(classical::uniform_field_voltages(
            impedance,
            admittance,
            field,
            length,
            optional(start).map(|&z| z.into()),
            optional(end).map(|&z| z.into()),
        )?)
    }

    /// A victim of any length beside a long source that it does not disturb (eqs. 3.41 to 3.55). The 2 by 2
    /// matrices hold the source and then the victim, per metre. `voltage` and `current` are the source's at the
    /// victim's start. The formula fails if both lines have one propagation constant. `start` and `end` are the
    /// impedances to earth there in ohm, or NULL for an open end. `out` gets two voltages: the victim's at its
    /// start and at its end.
    fn earthline_induction_classical_long_line_voltages(
        impedances: *const earthline_complex,
        admittances: *const earthline_complex,
        voltage: Complex64,
        current: Complex64,
        length: f64,
        start: *const earthline_complex,
        end: *const earthline_complex,
        out: *mut earthline_complex,
        out_length: usize,
    ) {
        Buffer::new(out, out_length, 2, "out")?.fill(classical::long_line_voltages(
            &square(impedances, 2, "impedances")?,
            &square(admittances, 2, "admittances")?,
            voltage,
            current,
            length,
            optional(start).map(|&z| z.into()),
            optional(end).map(|&z| z.into()),
        )?)
    }
);
