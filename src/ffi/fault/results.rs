//! The state of a network during one fault, and the sweep of all its faults.

use super::network::earthline_power_network;
use super::place::{earthline_power_fault, fault_of, give_fault};
use crate::check;
use crate::fault::{FaultState, Sweep};
use crate::ffi::prelude::*;

/// The steady state of a network during a fault, in RMS phasors.
pub struct earthline_power_state(FaultState);

/// Every earth fault of a network: those at the buses, and then those at each line's towers. Substations and
/// lines are in the order of their names, and each place has all its phases in turn.
pub struct earthline_power_sweep(Sweep);

/// The state during a fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_solve(
    network: *const earthline_power_network,
    fault: *const earthline_power_fault,
    out: *mut *mut earthline_power_state,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_power_state(borrow(network, "network")?.0.solve(fault_of(fault)?)?))
    })
}

/// The current from the phase into the fault, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_fault_current(
    state: *const earthline_power_state,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.fault_current()) })
}

/// The potential rise of a substation's grid, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_rise(
    state: *const earthline_power_state,
    substation: *const c_char,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.rise(text(substation, "substation")?)?) })
}

/// The current from a substation's grid into the soil, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_grid_current(
    state: *const earthline_power_state,
    substation: *const c_char,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(borrow(state, "state")?.0.grid_current(text(substation, "substation")?)?)
    })
}

/// The modulus of a substation's grid current over that of the whole fault current.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_split_factor(
    state: *const earthline_power_state,
    substation: *const c_char,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(borrow(state, "state")?.0.split_factor(text(substation, "substation")?)?)
    })
}

/// The potential rise of each tower of a line, V. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_tower_rises(
    state: *const earthline_power_state,
    line: *const c_char,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(&borrow(state, "state")?.0.tower_rises(text(line, "line")?)?, out, length, count) })
}

/// The current from each tower of a line into the soil, A. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_footing_currents(
    state: *const earthline_power_state,
    line: *const c_char,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        write_counted(&borrow(state, "state")?.0.footing_currents(text(line, "line")?)?, out, length, count)
    })
}

/// The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A. It
/// is 0 in a span that has no such conductor. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_span_currents(
    state: *const earthline_power_state,
    line: *const c_char,
    conductor: *const c_char,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        let (line, conductor) = (text(line, "line")?, text(conductor, "conductor")?);
        write_counted(&borrow(state, "state")?.0.span_currents(line, conductor)?, out, length, count)
    })
}

/// Frees a state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_state_free(state: *mut earthline_power_state) {
    unsafe { free(state) }
}

/// A fault through this resistance in ohm, on each phase at each bus and tower.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_sweep(
    network: *const earthline_power_network,
    resistance: f64,
    run: *const earthline_run,
    out: *mut *mut earthline_power_sweep,
) -> earthline_status {
    guard(|| unsafe {
        let out = Out::new(out, "out")?;
        out.give(earthline_power_sweep(borrow(network, "network")?.0.sweep(resistance, &run_options(run))?))
    })
}

/// One of the faults, by its index in the sweep's lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_fault(
    sweep: *const earthline_power_sweep,
    index: usize,
    out: *mut *mut earthline_power_fault,
) -> earthline_status {
    guard(|| unsafe {
        let faults = borrow(sweep, "sweep")?.0.faults();
        check::require(
            "fault sweep",
            "index",
            index as f64,
            index < faults.len(),
            format_args!("below {}", faults.len()),
        )?;
        give_fault(faults[index].clone(), out)
    })
}

/// The current of each fault, A. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_fault_currents(
    sweep: *const earthline_power_sweep,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(borrow(sweep, "sweep")?.0.fault_currents(), out, length, count) })
}

/// The potential rise of each fault's own tower or grid, V. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_local_rises(
    sweep: *const earthline_power_sweep,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(borrow(sweep, "sweep")?.0.local_rises(), out, length, count) })
}

/// The potential rise of a substation's grid during each fault, V. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_rises(
    sweep: *const earthline_power_sweep,
    substation: *const c_char,
    out: *mut earthline_complex,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        write_counted(borrow(sweep, "sweep")?.0.rises(text(substation, "substation")?)?, out, length, count)
    })
}

/// The fault that drives the most current into a substation's grid, and so raises it most.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_worst_for(
    sweep: *const earthline_power_sweep,
    substation: *const c_char,
    out: *mut *mut earthline_power_fault,
) -> earthline_status {
    guard(|| unsafe { give_fault(borrow(sweep, "sweep")?.0.worst_for(text(substation, "substation")?)?.clone(), out) })
}

/// The fault that raises its own tower or grid most.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_worst_local(
    sweep: *const earthline_power_sweep,
    out: *mut *mut earthline_power_fault,
) -> earthline_status {
    guard(|| unsafe { give_fault(borrow(sweep, "sweep")?.0.worst_local().clone(), out) })
}

/// Frees a sweep.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_sweep_free(sweep: *mut earthline_power_sweep) {
    unsafe { free(sweep) }
}
