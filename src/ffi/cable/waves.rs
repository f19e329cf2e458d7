//! Travelling waves on any line, and junctions of lines.

use crate::Impedance;
use crate::Matrix;
use crate::ffi::line::{earthline_cross_section, earthline_line_constants};
use crate::ffi::prelude::*;
use crate::line::{CrossSection, Junction, JunctionBuilder, Waves};

/// The waves of a line of n conductors at one frequency, fastest first. Modes with one propagation constant count
/// as one wave.
pub struct earthline_waves(Waves);

/// Gathers the lines and impedances of a junction, and checks each as it is added. A conductor with no connection is open.
pub struct earthline_junction_builder(JunctionBuilder);

/// What a junction does to the waves that arrive on one line. Each matrix has a column for each arriving conductor.
/// A refraction matrix has a row for each conductor of the lines that leave. Currents count towards the junction on
/// the arriving line, and away from it on the others.
pub struct earthline_junction(Junction);

unsafe fn write(matrix: &Matrix, out: *mut earthline_complex, length: usize) -> Outcome {
    unsafe { Buffer::new(out, length, matrix.as_slice().len(), "out") }?.fill(matrix.as_slice().iter().copied())
}

unsafe fn add(
    builder: *mut earthline_junction_builder,
    step: impl FnOnce(JunctionBuilder) -> JunctionBuilder,
) -> Outcome {
    let builder = unsafe { borrow_mut(builder, "builder") }?;
    let changed = step(builder.0.clone());
    changed.links()?;
    builder.0 = changed;
    Ok(())
}

exports!(
    /// A lossless line: symmetric, positive definite `count` by `count` matrices of inductance in H/m and nodal
    /// (Maxwell) capacitance in F/m.
    fn earthline_cross_section_new_lossless(
        names: *const *const c_char,
        count: usize,
        inductance: *const f64,
        capacitance: *const f64,
        out: New<earthline_cross_section>,
    ) {
        CrossSection::check_size(count)?;
        let matrix = |values: *const f64, name: &str| -> Outcome<Matrix<f64>> {
            Ok(Matrix::from_column_major(count, count, array(values, count * count, name)?.to_vec())?)
        };
        let (l, c) = (matrix(inductance, "inductance")?, matrix(capacitance, "capacitance")?);
        out.give(earthline_cross_section(CrossSection::lossless(&texts(names, count, "names")?, &l, &c)?))
    }

    /// The travelling waves of a line's constants at a frequency above 0.
    fn earthline_waves_new(constants: &earthline_line_constants, out: New<earthline_waves>) {
        out.give(earthline_waves(constants.0.waves()?))
    }

    /// Each wave's phase speed, m/s.
    fn earthline_waves_speeds(waves: &earthline_waves, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(waves.0.speeds(), out, length, count)
    }

    /// Each wave's attenuation, Np/m.
    fn earthline_waves_attenuations(waves: &earthline_waves, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(waves.0.attenuations(), out, length, count)
    }

    /// The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's expansion.
    fn earthline_waves_projector(waves: &earthline_waves, wave: usize, out: *mut earthline_complex, length: usize) {
        write(&waves.0.projector(wave)?, out, length)
    }

    /// How a step of these n voltages splits: a column for each wave, of its voltage on each conductor.
    /// @shape out: count by n
    fn earthline_waves_split(
        waves: &earthline_waves,
        voltages: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        write(&waves.0.split(array(voltages, count, "voltages")?)?, out, length)
    }

    /// The n by n matrix that takes a travelling wave's currents to its voltages, ohm.
    fn earthline_waves_surge_impedance(waves: &earthline_waves, out: *mut earthline_complex, length: usize) {
        write(waves.0.surge_impedance(), out, length)
    }

    /// The n by n matrix that takes a travelling wave's voltages to its currents, S.
    fn earthline_waves_surge_admittance(waves: &earthline_waves, out: *mut earthline_complex, length: usize) {
        write(waves.0.surge_admittance(), out, length)
    }

    /// Why the line's constants may be off at this frequency.
    fn earthline_waves_caveats(waves: &earthline_waves, out: *mut *mut earthline_caveats) {
        give_caveats(waves.0.caveats(), out)
    }

    /// Frees waves.
    fn earthline_waves_free(waves: *mut earthline_waves);

    /// Starts a junction at the end of the line with these waves.
    fn earthline_junction_builder_new(arriving: &earthline_waves, out: New<earthline_junction_builder>) {
        out.give(earthline_junction_builder(Junction::builder(&arriving.0)))
    }

    /// Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`.
    /// With three cables in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}.
    fn earthline_junction_builder_add_line(
        builder: *mut earthline_junction_builder,
        leaving: &earthline_waves,
        wiring: *const usize,
        count: usize,
    ) {
        let (leaving, wiring) = (&leaving.0, array(wiring, Junction::check_size(count)?, "wiring")?);
        add(builder, |junction| junction.line(leaving, wiring))
    }

    /// Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of `count` connections.
    /// @shape pairs: 2 per count
    fn earthline_junction_builder_add_branch(
        builder: *mut earthline_junction_builder,
        leaving: &earthline_waves,
        pairs: *const usize,
        count: usize,
    ) {
        let (leaving, pairs) = (&leaving.0, array(pairs, 2 * Junction::check_size(count)?, "pairs")?);
        let pairs: Vec<(usize, usize)> = pairs.as_chunks().0.iter().map(|&[from, to]| (from, to)).collect();
        add(builder, |junction| junction.branch(leaving, &pairs))
    }

    /// Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count first, and
    /// then those of each line that has been added.
    fn earthline_junction_builder_add_impedance(
        builder: *mut earthline_junction_builder,
        from: usize,
        to: usize,
        impedance: Impedance,
    ) {
        add(builder, |junction| junction.impedance(from, to, impedance))
    }

    /// `earthline_junction_builder_add_impedance` from a conductor to earth.
    fn earthline_junction_builder_add_earth(
        builder: *mut earthline_junction_builder,
        conductor: usize,
        impedance: Impedance,
    ) {
        add(builder, |junction| junction.earth(conductor, impedance))
    }

    /// Frees a junction builder.
    fn earthline_junction_builder_free(builder: *mut earthline_junction_builder);

    /// Solves the builder's junction. The builder stays usable.
    fn earthline_junction_new(builder: &earthline_junction_builder, out: New<earthline_junction>) {
        out.give(earthline_junction(builder.0.build()?))
    }

    /// The number of arriving conductors.
    fn earthline_junction_arriving_count(junction: &earthline_junction, out: Out<usize>) {
        out.set(junction.0.voltage_reflection().rows())
    }

    /// The matrix of the reflected voltages for a unit of arriving voltage.
    /// @shape out: n by n
    fn earthline_junction_voltage_reflection(
        junction: &earthline_junction,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(junction.0.voltage_reflection().as_slice(), out, length, count)
    }

    /// The matrix of the voltages that travel on, for a unit of arriving voltage.
    /// @shape out: n by earthline_junction_arriving_count(junction)
    fn earthline_junction_voltage_refraction(
        junction: &earthline_junction,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(junction.0.voltage_refraction().as_slice(), out, length, count)
    }

    /// The matrix of the reflected currents for a unit of arriving current.
    /// @shape out: n by n
    fn earthline_junction_current_reflection(
        junction: &earthline_junction,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(junction.0.current_reflection().as_slice(), out, length, count)
    }

    /// The matrix of the currents that travel on, for a unit of arriving current.
    /// @shape out: n by earthline_junction_arriving_count(junction)
    fn earthline_junction_current_refraction(
        junction: &earthline_junction,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(junction.0.current_refraction().as_slice(), out, length, count)
    }

    /// Why the constants of its lines may be off at their frequency.
    fn earthline_junction_caveats(junction: &earthline_junction, out: *mut *mut earthline_caveats) {
        give_caveats(junction.0.caveats(), out)
    }

    /// Frees a junction.
    fn earthline_junction_free(junction: *mut earthline_junction);
);
