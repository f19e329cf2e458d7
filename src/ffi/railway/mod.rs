//! Railways: solving a snapshot, and questions about the line itself.

mod builder;
mod classical;
mod envelope;
mod network;
mod operation;
mod rail;
mod runs;
mod snapshot;
mod state;
mod timetable;
mod track;
mod train_type;

pub(super) use snapshot::earthline_snapshot;
pub(super) use state::earthline_railway_state;

use super::circuit::earthline_circuit;
use super::prelude::*;
use crate::railway::Railway;
use snapshot::earthline_fault;

/// A checked railway, factored at its own frequency.
pub struct earthline_railway(pub(super) Railway);

/// The frequency that it is fed at, Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_frequency(
    railway: *const earthline_railway,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(railway, "railway")?.0.frequency()) })
}

/// The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_circuit(
    railway: *const earthline_railway,
    out: *mut *mut earthline_circuit,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_circuit(borrow(railway, "railway")?.0.circuit().clone())) })
}

/// The steady state with a snapshot's trains and faults on the line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_solve(
    railway: *const earthline_railway,
    snapshot: *const earthline_snapshot,
    out: *mut *mut earthline_railway_state,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?
            .give(earthline_railway_state(borrow(railway, "railway")?.0.solve(&borrow(snapshot, "snapshot")?.0)?))
    })
}

/// The impedance in ohm that a train sees at each of `count` positions in m, with that of the substations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_loop_impedances(
    railway: *const earthline_railway,
    track: *const c_char,
    positions: *const f64,
    count: usize,
    run: *const earthline_run,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (out, positions) = (Buffer::new(out, length, count, "out")?, array(positions, count, "positions")?);
        out.fill(borrow(railway, "railway")?.0.loop_impedances(text(track, "track")?, positions, &run_options(run))?)
    })
}

/// The current in A of a fault that is moved to each of `count` positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_fault_currents(
    railway: *const earthline_railway,
    fault: *const earthline_fault,
    positions: *const f64,
    count: usize,
    run: *const earthline_run,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (out, positions) = (Buffer::new(out, length, count, "out")?, array(positions, count, "positions")?);
        out.fill(borrow(railway, "railway")?.0.fault_currents(
            &borrow(fault, "fault")?.0,
            positions,
            &run_options(run),
        )?)
    })
}

/// The impedance in ohm that a train at one position in m sees at each of `count` frequencies in Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_impedance_sweep(
    railway: *const earthline_railway,
    track: *const c_char,
    position: f64,
    frequencies: *const f64,
    count: usize,
    run: *const earthline_run,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (out, frequencies) = (Buffer::new(out, length, count, "out")?, array(frequencies, count, "frequencies")?);
        out.fill(borrow(railway, "railway")?.0.impedance_sweep(
            text(track, "track")?,
            position,
            frequencies,
            &run_options(run),
        )?)
    })
}

/// The frequency in Hz of each peak of that impedance that shows among `frequency_count` frequencies.
/// There are never more than half as many peaks. A NULL `out` with a `length` of 0 asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_resonances(
    railway: *const earthline_railway,
    track: *const c_char,
    position: f64,
    frequencies: *const f64,
    frequency_count: usize,
    run: *const earthline_run,
    out: *mut f64,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        let frequencies = array(frequencies, frequency_count, "frequencies")?;
        let peaks = borrow(railway, "railway")?.0.resonances(
            text(track, "track")?,
            position,
            frequencies,
            &run_options(run),
        )?;
        write_counted(&peaks.iter().map(|peak| peak.0).collect::<Vec<_>>(), out, length, count)
    })
}

/// The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_rail_factor(
    railway: *const earthline_railway,
    track: *const c_char,
    rail_current: f64,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(borrow(railway, "railway")?.0.rail_factor(text(track, "track")?, rail_current)?)
    })
}

/// The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct feeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_reduction_factor(
    railway: *const earthline_railway,
    snapshot: *const earthline_snapshot,
    from: f64,
    to: f64,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(borrow(railway, "railway")?.0.reduction_factor(
            &borrow(snapshot, "snapshot")?.0,
            from,
            to,
        )?)
    })
}

/// Frees a railway.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_free(railway: *mut earthline_railway) {
    unsafe { free(railway) }
}
