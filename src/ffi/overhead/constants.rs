//! A tower's matrices and modes.

use super::earthline_tower;
use crate::Run;
use crate::ffi::caveat::{earthline_caveats, give_caveats};
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::overhead::{Form, Matrices};
use crate::{Matrix, Result, check};

/// A row for every conductor, each one of a bundle and each metal of a cable too, in the order of entry.
pub const EARTHLINE_FORM_FULL: i32 = 1;
/// The phases with their bundles merged, and then the earthed wires, each in the order of marking.
pub const EARTHLINE_FORM_BUNDLED: i32 = 2;
/// The phases alone. Earthed wires are eliminated, which holds while a span is short against the wavelength.
pub const EARTHLINE_FORM_PHASES: i32 = 3;
/// The phases alone, averaged as if every circuit were fully and independently transposed.
pub const EARTHLINE_FORM_TRANSPOSED: i32 = 4;

fn form_of(form: i32) -> Outcome<Form> {
    match form {
        EARTHLINE_FORM_FULL => Ok(Form::Full),
        EARTHLINE_FORM_BUNDLED => Ok(Form::Bundled),
        EARTHLINE_FORM_PHASES => Ok(Form::Phases),
        EARTHLINE_FORM_TRANSPOSED => Ok(Form::Transposed),
        _ => Err(unknown("form", form)),
    }
}

unsafe fn names_of<'a>(tower: *const earthline_tower, form: i32) -> Outcome<&'a [String]> {
    Ok(unsafe { borrow(tower, "tower") }?.0.names(form_of(form)?))
}

unsafe fn matrices_of(tower: *const earthline_tower, form: i32, frequency: f64) -> Outcome<Matrices> {
    Ok(unsafe { borrow(tower, "tower") }?.0.matrices(form_of(form)?, frequency)?)
}

/// Writes a matrix of series impedances and one of shunt admittances, or neither.
pub(super) unsafe fn write_both(
    [z, y]: [&Matrix; 2],
    series_impedance: *mut earthline_complex,
    shunt_admittance: *mut earthline_complex,
    length: usize,
) -> Outcome {
    let series = unsafe { Buffer::new(series_impedance, length, z.as_slice().len(), "series_impedance") }?;
    let shunt = unsafe { Buffer::new(shunt_admittance, length, y.as_slice().len(), "shunt_admittance") }?;
    series.fill(z.as_slice().iter().copied())?;
    shunt.fill(y.as_slice().iter().copied())
}

unsafe fn write_real(matrix: Result<Matrix<f64>>, out: *mut f64, length: usize) -> Outcome {
    let matrix = matrix?;
    unsafe { Buffer::new(out, length, matrix.as_slice().len(), "out") }?.fill(matrix.as_slice().iter().copied())
}

exports!(
    /// The number of rows, n, in a form: one of the `EARTHLINE_FORM_` constants.
    fn earthline_tower_row_count(tower: *const earthline_tower, form: i32, out: Out<usize>) {
        out.set(names_of(tower, form)?.len())
    }

    /// The row of a phase or a conductor in a form.
    fn earthline_tower_index(tower: &earthline_tower, form: i32, name: &str, out: Out<usize>) {
        out.set(tower.0.index(form_of(form)?, name)?)
    }

    /// The name of a row in a form. The count includes the closing NUL.
    fn earthline_tower_name(
        tower: *const earthline_tower,
        form: i32,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let names = names_of(tower, form)?;
        check::require("tower", "index", index as f64, index < names.len(), format_args!("below {}", names.len()))?;
        write_text(&names[index], out, length, count)
    }

    /// The tower as a cross-section, for `earthline_cross_section_sweep` and for circuits.
    fn earthline_tower_cross_section(tower: &earthline_tower, form: i32, out: New<earthline_cross_section>) {
        out.give(earthline_cross_section(tower.0.cross_section(form_of(form)?)?))
    }

    /// Why the matrices, sequences, pi circuits and modes of a form may be off at any of `count` frequencies in Hz.
    /// @shape frequencies: count
    /// @covers earthline_tower_matrices earthline_tower_exact_pi earthline_tower_modes
    fn earthline_tower_caveats(
        tower: &earthline_tower,
        form: i32,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&tower.0.cross_section(form_of(form)?)?.caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz.
    fn earthline_tower_matrices(
        tower: *const earthline_tower,
        form: i32,
        frequency: f64,
        series_impedance: *mut earthline_complex,
        shunt_admittance: *mut earthline_complex,
        length: usize,
    ) {
        let both = matrices_of(tower, form, frequency)?;
        write_both([both.series_impedance(), both.shunt_admittance()], series_impedance, shunt_admittance, length)
    }

    /// The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m.
    /// It is negative off the diagonal. Only a lossy dielectric makes it vary with frequency.
    fn earthline_tower_maxwell_capacitance(
        tower: *const earthline_tower,
        form: i32,
        frequency: f64,
        out: *mut f64,
        length: usize,
    ) {
        write_real(Ok(matrices_of(tower, form, frequency)?.maxwell_capacitance().clone()), out, length)
    }

    /// The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off it.
    fn earthline_tower_partial_capacitance(
        tower: *const earthline_tower,
        form: i32,
        frequency: f64,
        out: *mut f64,
        length: usize,
    ) {
        write_real(Ok(matrices_of(tower, form, frequency)?.partial_capacitance()), out, length)
    }

    /// The n by n potential coefficients, which give voltages from charges, m/F.
    fn earthline_tower_potential_coefficients(
        tower: *const earthline_tower,
        form: i32,
        frequency: f64,
        out: *mut f64,
        length: usize,
    ) {
        write_real(matrices_of(tower, form, frequency)?.potential_coefficients(), out, length)
    }

    /// The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the
    /// n by n impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
    fn earthline_tower_exact_pi(
        tower: *const earthline_tower,
        form: i32,
        frequency: f64,
        line_length: f64,
        series_impedance: *mut earthline_complex,
        shunt_admittance: *mut earthline_complex,
        length: usize,
    ) {
        let pi = matrices_of(tower, form, frequency)?.exact_pi(line_length)?;
        write_both([pi.series_impedance(), pi.shunt_admittance_per_end()], series_impedance, shunt_admittance, length)
    }

    /// The modes at `count` frequencies from 1 mHz up, each keeping its index throughout. They are numbered
    /// fastest first at the lowest frequency. For one frequency after another, the buffers get n propagation
    /// constants in 1/m, and n by n matrices with a column of voltages and of currents for each mode.
    /// @shape propagation_constants: n per count
    /// @shape voltage_vectors current_vectors: n by n per count
    fn earthline_tower_modes(
        tower: &earthline_tower,
        form: i32,
        frequencies: *const f64,
        count: usize,
        run: Run,
        propagation_constants: *mut earthline_complex,
        constants_length: usize,
        voltage_vectors: *mut earthline_complex,
        current_vectors: *mut earthline_complex,
        vectors_length: usize,
    ) {
        let (n, frequencies) = (names_of(tower, form)?.len(), array(frequencies, count, "frequencies")?);
        let entries = count.saturating_mul(n * n);
        let gamma =
            Buffer::new(propagation_constants, constants_length, count.saturating_mul(n), "propagation_constants")?;
        let voltages = Buffer::new(voltage_vectors, vectors_length, entries, "voltage_vectors")?;
        let currents = Buffer::new(current_vectors, vectors_length, entries, "current_vectors")?;
        let sweep = tower.0.modes(form_of(form)?, frequencies, &run)?;
        gamma.fill(sweep.iter().flat_map(|modes| modes.propagation_constants()).copied())?;
        voltages.fill(sweep.iter().flat_map(|modes| modes.voltage_vectors().as_slice()).copied())?;
        currents.fill(sweep.iter().flat_map(|modes| modes.current_vectors().as_slice()).copied())
    }
);
