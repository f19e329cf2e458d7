//! The state of a network during one fault, and the sweep of all its faults.

use super::network::earthline_power_network;
use super::place::{earthline_power_fault, fault_of, give_fault};
use crate::Run;
use crate::check;
use crate::fault::{FaultState, Sweep};
use crate::ffi::prelude::*;

/// The steady state of a network during a fault, in RMS phasors.
pub struct earthline_power_state(FaultState);

/// Every earth fault of a network: those at the buses, and then those at each line's towers. Substations and
/// lines are in the order of their names, and each place has all its phases in turn.
pub struct earthline_power_sweep(Sweep);

exports!(
    /// The state during a fault.
    fn earthline_power_network_solve(
        network: &earthline_power_network,
        fault: *const earthline_power_fault,
        out: New<earthline_power_state>,
    ) {
        out.give(earthline_power_state(network.0.solve(fault_of(fault)?)?))
    }

    /// The current from the phase into the fault, A.
    fn earthline_power_state_fault_current(state: &earthline_power_state, out: Out<earthline_complex>) {
        out.set(state.0.fault_current())
    }

    /// The potential rise of a substation's grid, V.
    fn earthline_power_state_rise(state: &earthline_power_state, substation: &str, out: Out<earthline_complex>) {
        out.set(state.0.rise(substation)?)
    }

    /// The current from a substation's grid into the soil, A.
    fn earthline_power_state_grid_current(
        state: &earthline_power_state,
        substation: &str,
        out: Out<earthline_complex>,
    ) {
        out.set(state.0.grid_current(substation)?)
    }

    /// The modulus of a substation's grid current over that of the whole fault current.
    fn earthline_power_state_split_factor(state: &earthline_power_state, substation: &str, out: Out<f64>) {
        out.set(state.0.split_factor(substation)?)
    }

    /// The potential rise of each tower of a line, V. A NULL `out` asks for the count.
    fn earthline_power_state_tower_rises(
        state: &earthline_power_state,
        line: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&state.0.tower_rises(line)?, out, length, count)
    }

    /// The current from each tower of a line into the soil, A. A NULL `out` asks for the count.
    fn earthline_power_state_footing_currents(
        state: &earthline_power_state,
        line: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&state.0.footing_currents(line)?, out, length, count)
    }

    /// The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A. It
    /// is 0 in a span that has no such conductor. A NULL `out` asks for the count.
    fn earthline_power_state_span_currents(
        state: &earthline_power_state,
        line: &str,
        conductor: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&state.0.span_currents(line, conductor)?, out, length, count)
    }

    /// The caveats of its network.
    fn earthline_power_state_caveats(state: &earthline_power_state, out: *mut *mut earthline_caveats) {
        give_caveats(state.0.caveats(), out)
    }

    /// Frees a state.
    fn earthline_power_state_free(state: *mut earthline_power_state);

    /// A fault through this resistance in ohm, on each phase at each bus and tower.
    fn earthline_power_network_sweep(
        network: &earthline_power_network,
        resistance: f64,
        run: Run,
        out: New<earthline_power_sweep>,
    ) {
        out.give(earthline_power_sweep(network.0.sweep(resistance, &run)?))
    }

    /// One of the faults, by its index in the sweep's lists.
    fn earthline_power_sweep_fault(sweep: &earthline_power_sweep, index: usize, out: *mut *mut earthline_power_fault) {
        let faults = sweep.0.faults();
        check::require(
            "fault sweep",
            "index",
            index as f64,
            index < faults.len(),
            format_args!("below {}", faults.len()),
        )?;
        give_fault(faults[index].clone(), out)
    }

    /// The current of each fault, A. A NULL `out` asks for the count.
    fn earthline_power_sweep_fault_currents(
        sweep: &earthline_power_sweep,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(sweep.0.fault_currents(), out, length, count)
    }

    /// The potential rise of each fault's own tower or grid, V. A NULL `out` asks for the count.
    fn earthline_power_sweep_local_rises(
        sweep: &earthline_power_sweep,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(sweep.0.local_rises(), out, length, count)
    }

    /// The potential rise of a substation's grid during each fault, V. A NULL `out` asks for the count.
    fn earthline_power_sweep_rises(
        sweep: &earthline_power_sweep,
        substation: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(sweep.0.rises(substation)?, out, length, count)
    }

    /// The fault that drives the most current into a substation's grid, and so raises it most.
    fn earthline_power_sweep_worst_for(
        sweep: &earthline_power_sweep,
        substation: &str,
        out: *mut *mut earthline_power_fault,
    ) {
        give_fault(sweep.0.worst_for(substation)?.clone(), out)
    }

    /// The fault that raises its own tower or grid most.
    fn earthline_power_sweep_worst_local(sweep: &earthline_power_sweep, out: *mut *mut earthline_power_fault) {
        give_fault(sweep.0.worst_local().clone(), out)
    }

    /// The caveats of its network.
    fn earthline_power_sweep_caveats(sweep: &earthline_power_sweep, out: *mut *mut earthline_caveats) {
        give_caveats(sweep.0.caveats(), out)
    }

    /// Frees a sweep.
    fn earthline_power_sweep_free(sweep: *mut earthline_power_sweep);
);
