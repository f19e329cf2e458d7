//! Fitting a line, and what the fit gives.

use super::pole_residue::earthline_pole_residue;
use super::stepper::earthline_stepper;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::wideband::{FittedLine, FittedLineBuilder, PoleResidue};
use crate::{Run, check, memory};

/// The options of a fitted line.
pub struct earthline_fitted_line_builder(FittedLineBuilder);

/// A stable and passive model of one length of line with n conductors, of the universal-line-model kind. With the
/// voltages v and the currents i into the line at one end, and v' and i' at the other, i = Yc v - H (Yc v' + i').
pub struct earthline_fitted_line(FittedLine);

fn change(
    builder: &mut earthline_fitted_line_builder,
    step: impl FnOnce(FittedLineBuilder) -> FittedLineBuilder,
) -> Outcome {
    let changed = step(builder.0.clone());
    changed.validate()?;
    builder.0 = changed;
    Ok(())
}

fn give_part(part: &PoleResidue, out: New<earthline_pole_residue>) -> Outcome {
    memory::room::<f64>("fitted line", (part.poles().len() + 1) * part.constant().as_slice().len())?;
    out.give(earthline_pole_residue(part.clone()))
}

exports!(
    /// Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in Hz.
    fn earthline_fitted_line_builder_new(
        cross_section: &earthline_cross_section,
        section_length: f64,
        highest_frequency: f64,
        out: New<earthline_fitted_line_builder>,
    ) {
        let builder = FittedLine::builder(&cross_section.0, section_length, highest_frequency);
        builder.validate()?;
        out.give(earthline_fitted_line_builder(builder))
    }

    /// The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
    fn earthline_fitted_line_builder_set_tolerance(builder: &mut earthline_fitted_line_builder, tolerance: f64) {
        change(builder, |builder| builder.tolerance(tolerance))
    }

    /// The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the highest.
    /// It is 1 Hz unless set. The model's damping is in proportion to it.
    fn earthline_fitted_line_builder_set_lowest_frequency(builder: &mut earthline_fitted_line_builder, frequency: f64) {
        change(builder, |builder| builder.lowest_frequency(frequency))
    }

    /// Frees the options.
    fn earthline_fitted_line_builder_free(builder: *mut earthline_fitted_line_builder);

    /// Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
    fn earthline_fitted_line_new(builder: &earthline_fitted_line_builder, run: Run, out: New<earthline_fitted_line>) {
        out.give(earthline_fitted_line(builder.0.build(&run)?))
    }

    /// The number of conductors, n. They are in the order of the cross-section.
    fn earthline_fitted_line_conductor_count(line: &earthline_fitted_line, out: Out<usize>) {
        out.set(line.0.names().len())
    }

    /// The characteristic admittance Yc, S. It is symmetric and has no delay.
    fn earthline_fitted_line_characteristic_admittance(line: &earthline_fitted_line, out: New<earthline_pole_residue>) {
        give_part(line.0.characteristic_admittance(), out)
    }

    /// The number of parts of H, each with a delay of its own.
    fn earthline_fitted_line_delay_count(line: &earthline_fitted_line, out: Out<usize>) {
        out.set(line.0.propagation().len())
    }

    /// One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
    fn earthline_fitted_line_propagation(line: &earthline_fitted_line, index: usize, out: New<earthline_pole_residue>) {
        let count = line.0.propagation().len();
        check::require("fitted line", "index", index as f64, index < count, format_args!("below {count}"))?;
        give_part(&line.0.propagation()[index], out)
    }

    /// The largest relative error of Yc in the band.
    fn earthline_fitted_line_admittance_error(line: &earthline_fitted_line, out: Out<f64>) {
        out.set(line.0.admittance_error())
    }

    /// The largest error of H in the band, relative to what each wave loses in one passage.
    fn earthline_fitted_line_propagation_error(line: &earthline_fitted_line, out: Out<f64>) {
        out.set(line.0.propagation_error())
    }

    /// The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
    fn earthline_fitted_line_damping(line: &earthline_fitted_line, out: Out<f64>) {
        out.set(line.0.damping())
    }

    /// Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
    fn earthline_fitted_line_caveats(line: &earthline_fitted_line, out: *mut *mut earthline_caveats) {
        give_caveats(line.0.caveats(), out)
    }

    /// The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at its
    /// start come first.
    /// @shape out: n by n
    fn earthline_fitted_line_section_admittance(
        line: &earthline_fitted_line,
        frequency: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let admittance = line.0.section_admittance(frequency)?;
        Buffer::new(out, length, admittance.as_slice().len(), "out")?.fill(admittance.as_slice().iter().copied())
    }

    /// A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a caveat.
    fn earthline_fitted_line_stepper(line: &earthline_fitted_line, time_step: f64, out: New<earthline_stepper>) {
        out.give(earthline_stepper(line.0.stepper(time_step)?))
    }

    /// The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote earth.
    /// `name` is a letter and then letters, digits and underscores, 64 in all at most. A NULL `out` asks for the count.
    fn earthline_fitted_line_spice(
        line: &earthline_fitted_line,
        name: &str,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(&line.0.spice(name)?, out, length, count)
    }

    /// Frees a fitted line.
    fn earthline_fitted_line_free(line: *mut earthline_fitted_line);
);
