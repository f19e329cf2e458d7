//! The numbers of a fitted line.

use crate::ffi::prelude::*;
use crate::wideband::PoleResidue;

/// The real n by n function exp(-s delay) (constant + sum of residue / (s - pole)).
pub struct earthline_pole_residue(pub(super) PoleResidue);

/// Writes all of these values.
pub(super) unsafe fn write_values(values: &[f64], out: *mut f64, length: usize) -> Outcome {
    unsafe { Buffer::new(out, length, values.len(), "out") }?.fill(values.iter().copied())
}

exports!(
    /// The number of conductors, n.
    fn earthline_pole_residue_conductor_count(part: &earthline_pole_residue, out: Out<usize>) {
        out.set(part.0.constant().rows())
    }

    /// The number of poles. A lossless line has none.
    fn earthline_pole_residue_pole_count(part: &earthline_pole_residue, out: Out<usize>) {
        out.set(part.0.poles().len())
    }

    /// The delay, s.
    fn earthline_pole_residue_delay(part: &earthline_pole_residue, out: Out<f64>) {
        out.set(part.0.delay())
    }

    /// The n by n constant.
    fn earthline_pole_residue_constant(part: &earthline_pole_residue, out: *mut f64, length: usize) {
        write_values(part.0.constant().as_slice(), out, length)
    }

    /// The poles in 1/s, slowest first. All are real and negative.
    fn earthline_pole_residue_poles(part: &earthline_pole_residue, out: *mut f64, length: usize) {
        write_values(part.0.poles(), out, length)
    }

    /// One matrix after another, for each pole, in the function's unit per second.
    /// @shape out: earthline_pole_residue_conductor_count(part) by earthline_pole_residue_conductor_count(part) per n
    fn earthline_pole_residue_residues(part: &earthline_pole_residue, out: *mut f64, length: usize) {
        let (residues, each) = (part.0.residues(), part.0.constant().as_slice().len());
        Buffer::new(out, length, residues.len() * each, "out")?
            .fill(residues.iter().flat_map(|residue| residue.as_slice()).copied())
    }

    /// Frees such a function.
    fn earthline_pole_residue_free(part: *mut earthline_pole_residue);
);
