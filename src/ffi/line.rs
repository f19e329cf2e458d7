//! Cross-sections and their constants.

use super::caveat::{earthline_caveats, give_caveats};
use super::conductor::{conductor_of, earthline_conductor};
use super::earth::earthline_earth;
use super::prelude::*;
use crate::Complex64;
use crate::Run;
use crate::line::{CrossSection, CrossSectionBuilder, LineConstants};
use crate::{Matrix, Result, check};

/// Gathers the conductors of a cross-section.
pub struct earthline_cross_section_builder(CrossSectionBuilder);

/// The named conductors of a uniform line. Below, n is their number, which is at most 1000.
pub struct earthline_cross_section(pub(super) CrossSection);

/// Z and Y of a line at one frequency. A section's matrices are 2n by 2n, with the conductors at its
/// start first and then those at its end.
pub struct earthline_line_constants(pub(super) LineConstants);

/// Writes one matrix of the constants.
pub(super) unsafe fn write_matrix(
    constants: *const earthline_line_constants,
    out: *mut earthline_complex,
    length: usize,
    matrix: impl FnOnce(&LineConstants) -> Result<Matrix>,
) -> Outcome {
    let matrix = matrix(&unsafe { borrow(constants, "constants") }?.0)?;
    unsafe { Buffer::new(out, length, matrix.as_slice().len(), "out") }?.fill(matrix.as_slice().iter().copied())
}

exports!(
    /// Starts a cross-section of round conductors above and in this earth.
    fn earthline_cross_section_builder_new(earth: &earthline_earth, out: New<earthline_cross_section_builder>) {
        out.give(earthline_cross_section_builder(CrossSection::builder(&earth.0)))
    }

    /// Adds a conductor with its centre at `x` across the route and at `height`, in m.
    /// Its place is checked by `earthline_cross_section_new`.
    fn earthline_cross_section_builder_add_conductor(
        builder: &mut earthline_cross_section_builder,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        for (parameter, value) in [("x", x), ("height", height)] {
            check::finite(format_args!("conductor \"{name}\""), parameter, value)?;
        }
        builder.0.push(name, &conductor, x, height);
        Ok(())
    }

    /// Frees a cross-section builder.
    fn earthline_cross_section_builder_free(builder: *mut earthline_cross_section_builder);

    /// Checks the builder's conductors and prepares their geometry. The builder stays usable.
    fn earthline_cross_section_new(builder: &earthline_cross_section_builder, out: New<earthline_cross_section>) {
        out.give(earthline_cross_section(copy(&builder.0)?.build()?))
    }

    /// A line with the same constants at every frequency: symmetric `count` by `count` matrices in ohm/m,
    /// H/m, S/m and F/m. The last two are nodal (Maxwell) matrices.
    fn earthline_cross_section_new_from_matrices(
        names: *const *const c_char,
        count: usize,
        resistance: *const f64,
        inductance: *const f64,
        conductance: *const f64,
        capacitance: *const f64,
        out: New<earthline_cross_section>,
    ) {
        CrossSection::check_size(count)?;
        let matrix = |values: *const f64, name: &str| -> Outcome<Matrix<f64>> {
            Ok(Matrix::from_column_major(count, count, array(values, count * count, name)?.to_vec())?)
        };
        let (r, l) = (matrix(resistance, "resistance")?, matrix(inductance, "inductance")?);
        let (g, c) = (matrix(conductance, "conductance")?, matrix(capacitance, "capacitance")?);
        out.give(earthline_cross_section(CrossSection::from_matrices(&texts(names, count, "names")?, &r, &l, &g, &c)?))
    }

    /// The same line with `count` names changed all at once. A conductor continues by its name, so this
    /// is how conductors change places along a route.
    fn earthline_cross_section_new_renamed(
        cross_section: &earthline_cross_section,
        old_names: *const *const c_char,
        new_names: *const *const c_char,
        count: usize,
        out: New<earthline_cross_section>,
    ) {
        CrossSection::check_size(count)?;
        let changes: Vec<(&str, &str)> =
            texts(old_names, count, "old_names")?.into_iter().zip(texts(new_names, count, "new_names")?).collect();
        out.give(earthline_cross_section(cross_section.0.renamed(&changes)?))
    }

    /// The number of conductors, n.
    fn earthline_cross_section_conductor_count(cross_section: &earthline_cross_section, out: Out<usize>) {
        out.set(cross_section.0.size())
    }

    /// A conductor's row in the matrices.
    fn earthline_cross_section_index(cross_section: &earthline_cross_section, name: &str, out: Out<usize>) {
        out.set(cross_section.0.index(name)?)
    }

    /// The name of the conductor in a row of the matrices. The count includes the closing NUL.
    fn earthline_cross_section_name(
        cross_section: &earthline_cross_section,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let cross_section = &cross_section.0;
        let size = cross_section.size();
        check::require("cross-section", "index", index as f64, index < size, format_args!("below {size}"))?;
        write_text(cross_section.name(index), out, length, count)
    }

    /// Z in ohm/m and Y in S/m at `count` frequencies. Each buffer gets one n by n matrix after another,
    /// so `length` must be at least n * n * count.
    /// @shape series_impedances shunt_admittances: n by n per count
    fn earthline_cross_section_sweep(
        cross_section: &earthline_cross_section,
        frequencies: *const f64,
        count: usize,
        run: Run,
        series_impedances: *mut earthline_complex,
        shunt_admittances: *mut earthline_complex,
        length: usize,
    ) {
        let cross_section = &cross_section.0;
        let needed = cross_section.size().pow(2).saturating_mul(count);
        let z = Buffer::new(series_impedances, length, needed, "series_impedances")?;
        let y = Buffer::new(shunt_admittances, length, needed, "shunt_admittances")?;
        let sweep = cross_section.sweep(array(frequencies, count, "frequencies")?, &run)?;
        z.fill(sweep.iter().flat_map(|constants| constants.series_impedance().as_slice()).copied())?;
        y.fill(sweep.iter().flat_map(|constants| constants.shunt_admittance().as_slice()).copied())
    }

    /// Why the constants may be off at any of `count` frequencies in Hz. Each doubt is told once, for the highest that has it.
    /// @covers earthline_cross_section_sweep
    fn earthline_cross_section_caveats(
        cross_section: &earthline_cross_section,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&cross_section.0.caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Frees a cross-section.
    fn earthline_cross_section_free(cross_section: *mut earthline_cross_section);

    /// The constants at a frequency, Hz.
    fn earthline_line_constants_new(
        cross_section: &earthline_cross_section,
        frequency: f64,
        out: New<earthline_line_constants>,
    ) {
        out.give(earthline_line_constants(cross_section.0.constants(frequency)?))
    }

    /// The constants at a Laplace variable s in the right half plane, 1/s.
    fn earthline_line_constants_new_laplace(
        cross_section: &earthline_cross_section,
        s: Complex64,
        out: New<earthline_line_constants>,
    ) {
        let constants = cross_section.0.constants_laplace(s)?;
        out.give(earthline_line_constants(constants))
    }

    /// The n by n series impedance Z with earth return, ohm/m.
    fn earthline_line_constants_series_impedance(
        constants: *const earthline_line_constants,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, |constants| Ok(constants.series_impedance().clone()))
    }

    /// The n by n nodal shunt admittance Y, S/m.
    fn earthline_line_constants_shunt_admittance(
        constants: *const earthline_line_constants,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, |constants| Ok(constants.shunt_admittance().clone()))
    }

    /// The n by n impedance matrix of an endless line, ohm.
    fn earthline_line_constants_characteristic_impedance(
        constants: *const earthline_line_constants,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, LineConstants::characteristic_impedance)
    }

    /// The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column
    /// of voltages and of currents for each. The largest entry of each column is 1.
    /// @shape propagation_constants: n
    /// @shape voltage_vectors current_vectors: n by n
    fn earthline_line_constants_modes(
        constants: &earthline_line_constants,
        propagation_constants: *mut earthline_complex,
        constants_length: usize,
        voltage_vectors: *mut earthline_complex,
        current_vectors: *mut earthline_complex,
        vectors_length: usize,
    ) {
        let modes = constants.0.modes()?;
        let n = modes.propagation_constants().len();
        let gamma = Buffer::new(propagation_constants, constants_length, n, "propagation_constants")?;
        let voltages = Buffer::new(voltage_vectors, vectors_length, n * n, "voltage_vectors")?;
        let currents = Buffer::new(current_vectors, vectors_length, n * n, "current_vectors")?;
        gamma.fill(modes.propagation_constants().iter().copied())?;
        voltages.fill(modes.voltage_vectors().as_slice().iter().copied())?;
        currents.fill(modes.current_vectors().as_slice().iter().copied())
    }

    /// The nodal admittance matrix of a section, S. A lossless half wave has none.
    /// @shape out: n by n
    fn earthline_line_constants_section_admittance(
        constants: *const earthline_line_constants,
        section_length: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, |constants| constants.section_admittance(section_length))
    }

    /// The scattering matrix of a section, with every end referred to earth through `reference` ohm.
    /// @shape out: n by n
    fn earthline_line_constants_section_scattering(
        constants: *const earthline_line_constants,
        section_length: f64,
        reference: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, |constants| constants.section_scattering(section_length, reference))
    }

    /// The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at
    /// the end to those at the start, with all currents flowing towards the end.
    /// @shape out: n by n
    fn earthline_line_constants_section_chain(
        constants: *const earthline_line_constants,
        section_length: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write_matrix(constants, out, length, |constants| constants.section_chain(section_length))
    }

    /// Why they may be off. The list is empty on an ordinary line.
    fn earthline_line_constants_caveats(constants: &earthline_line_constants, out: *mut *mut earthline_caveats) {
        give_caveats(&constants.0.caveats(), out)
    }

    /// Frees line constants.
    fn earthline_line_constants_free(constants: *mut earthline_line_constants);
);
