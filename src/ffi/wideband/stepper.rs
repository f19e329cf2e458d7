//! Stepping a fitted line.

use super::pole_residue::write_values;
use crate::ffi::prelude::*;
use crate::wideband::Stepper;

/// A fitted line in a simulation with a fixed time step. It starts at rest. The currents into the line are
/// conductance * voltages + history, with the n conductors at its start first and then those at its end.
pub struct earthline_stepper(pub(super) Stepper);

exports!(
    /// The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is longer
    /// than the shortest delay, and is otherwise symmetric.
    /// @shape out: n by n
    fn earthline_stepper_conductance(stepper: &earthline_stepper, out: *mut f64, length: usize) {
        write_values(stepper.0.conductance().as_slice(), out, length)
    }

    /// Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing.
    fn earthline_stepper_step(stepper: &mut earthline_stepper, voltages: *const f64, count: usize) {
        Ok(stepper.0.step(array_in_place(voltages, count, "voltages")?)?)
    }

    /// The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing.
    fn earthline_stepper_history(stepper: &earthline_stepper, out: *mut f64, length: usize) {
        write_values(stepper.0.history(), out, length)
    }

    /// The 2n currents into the line in the last step, A. It allocates nothing.
    fn earthline_stepper_currents(stepper: &earthline_stepper, out: *mut f64, length: usize) {
        write_values(stepper.0.currents(), out, length)
    }

    /// Puts the line at rest again. It allocates nothing.
    fn earthline_stepper_reset(stepper: &mut earthline_stepper) {
        stepper.0.reset();
        Ok(())
    }

    /// The caveats of the model, and one if the time step is longer than the shortest delay.
    fn earthline_stepper_caveats(stepper: &earthline_stepper, out: *mut *mut earthline_caveats) {
        give_caveats(stepper.0.caveats(), out)
    }

    /// Frees a stepper.
    fn earthline_stepper_free(stepper: *mut earthline_stepper);
);
