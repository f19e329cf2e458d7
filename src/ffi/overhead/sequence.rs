//! The symmetrical components of a tower's circuits.

use super::constants::write_both;
use super::earthline_tower;
use crate::ffi::prelude::*;
use crate::overhead::Sequence;

/// The zero sequence.
pub const EARTHLINE_SEQUENCE_ZERO: i32 = 0;
/// The positive sequence. The negative one has the same values.
pub const EARTHLINE_SEQUENCE_POSITIVE: i32 = 1;

/// One sequence of a transposed circuit, per phase.
#[repr(C)]
pub struct earthline_sequence {
    /// ohm/m.
    pub series_impedance: earthline_complex,
    /// S/m.
    pub shunt_admittance: earthline_complex,
    /// From phase to neutral, F/m. For the positive sequence it is the working capacitance.
    pub capacitance: f64,
}

unsafe fn sequence_of(
    tower: *const earthline_tower,
    circuit: usize,
    sequence: i32,
    frequency: f64,
) -> Outcome<Sequence> {
    let sequences = unsafe { borrow(tower, "tower") }?.0.sequences(frequency)?;
    match sequence {
        EARTHLINE_SEQUENCE_ZERO => Ok(sequences.zero(circuit)?),
        EARTHLINE_SEQUENCE_POSITIVE => Ok(sequences.positive(circuit)?),
        _ => Err(unknown("sequence", sequence)),
    }
}

exports!(
    /// The number of three-phase circuits.
    fn earthline_tower_circuit_count(tower: &earthline_tower, out: Out<usize>) {
        out.set(tower.0.circuits())
    }

    /// The values of a circuit in one of the `EARTHLINE_SEQUENCE_` sequences, at a frequency in Hz.
    fn earthline_tower_sequence(
        tower: *const earthline_tower,
        circuit: usize,
        sequence: i32,
        frequency: f64,
        out: Out<earthline_sequence>,
    ) {
        let values = sequence_of(tower, circuit, sequence, frequency)?;
        out.set(earthline_sequence {
            series_impedance: values.series_impedance().into(),
            shunt_admittance: values.shunt_admittance().into(),
            capacitance: values.capacitance(),
        })
    }

    /// `earthline_tower_exact_pi` for one sequence of one circuit alone.
    fn earthline_tower_sequence_exact_pi(
        tower: *const earthline_tower,
        circuit: usize,
        sequence: i32,
        frequency: f64,
        line_length: f64,
        series_impedance: Out<earthline_complex>,
        shunt_admittance: Out<earthline_complex>,
    ) {
        let series = series_impedance;
        let shunt = shunt_admittance;
        let pi = sequence_of(tower, circuit, sequence, frequency)?.exact_pi(line_length)?;
        series.set(*pi.series_impedance())?;
        shunt.set(*pi.shunt_admittance_per_end())
    }

    /// The zero-sequence mutual impedance of two circuits, ohm/m.
    fn earthline_tower_zero_mutual_impedance(
        tower: &earthline_tower,
        first: usize,
        second: usize,
        frequency: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(tower.0.sequences(frequency)?.zero_mutual_impedance(first, second)?)
    }

    /// The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the untransposed
    /// line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive and negative sequence.
    fn earthline_tower_sequence_matrices(
        tower: &earthline_tower,
        frequency: f64,
        series_impedance: *mut earthline_complex,
        shunt_admittance: *mut earthline_complex,
        length: usize,
    ) {
        let both = tower.0.sequences(frequency)?;
        write_both([both.series_impedance(), both.shunt_admittance()], series_impedance, shunt_admittance, length)
    }
);
