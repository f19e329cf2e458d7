//! Trains, faults and snapshots.

use super::track::role_of;
use crate::ffi::prelude::*;
use crate::railway::{Fault, Snapshot, Train};

/// A train at one place. Its values are checked when a snapshot is solved.
pub struct earthline_train(Train);

/// A short circuit at one place. Its values are checked when a snapshot is solved.
pub struct earthline_fault(pub(super) Fault);

/// The trains and faults of one moment.
pub struct earthline_snapshot(pub(in crate::ffi) Snapshot);

unsafe fn change(train: *mut earthline_train, step: impl FnOnce(Train) -> Train) -> Outcome {
    let train = &mut unsafe { borrow_mut(train, "train") }?.0;
    *train = step(train.clone());
    Ok(())
}

/// A train at a position in m that draws a fixed phasor, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_new_current(
    name: *const c_char,
    track: *const c_char,
    position: f64,
    current: *const earthline_complex,
    out: *mut *mut earthline_train,
) -> earthline_status {
    guard(|| unsafe {
        let train = Train::current(text(name, "name")?, text(track, "track")?, position, complex(current, "current")?);
        Out::new(out, "out")?.give(earthline_train(train))
    })
}

/// A train that is an impedance, ohm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_new_impedance(
    name: *const c_char,
    track: *const c_char,
    position: f64,
    impedance: *const earthline_impedance,
    out: *mut *mut earthline_train,
) -> earthline_status {
    guard(|| unsafe {
        let train = Train::impedance(
            text(name, "name")?,
            text(track, "track")?,
            position,
            impedance_of(impedance, "impedance")?,
        );
        Out::new(out, "out")?.give(earthline_train(train))
    })
}

/// A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars positive when it lags.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_new_power(
    name: *const c_char,
    track: *const c_char,
    position: f64,
    power: *const earthline_complex,
    out: *mut *mut earthline_train,
) -> earthline_status {
    guard(|| unsafe {
        let train = Train::power(text(name, "name")?, text(track, "track")?, position, complex(power, "power")?);
        Out::new(out, "out")?.give(earthline_train(train))
    })
}

/// Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_set_braking_limit(
    train: *mut earthline_train,
    start: f64,
    end: f64,
) -> earthline_status {
    guard(|| unsafe { change(train, |train| train.braking_limit(start, end)) })
}

/// Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_set_traction_limit(
    train: *mut earthline_train,
    start: f64,
    end: f64,
) -> earthline_status {
    guard(|| unsafe { change(train, |train| train.traction_limit(start, end)) })
}

/// Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_set_spectrum(
    train: *mut earthline_train,
    frequencies: *const f64,
    ratios: *const earthline_complex,
    count: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (frequencies, ratios) = (array(frequencies, count, "frequencies")?, array(ratios, count, "ratios")?);
        let harmonics: Vec<_> = frequencies.iter().copied().zip(ratios.iter().copied()).collect();
        change(train, |train| train.spectrum(&harmonics))
    })
}

/// Moves the train to a position, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_set_position(train: *mut earthline_train, position: f64) -> earthline_status {
    guard(|| unsafe { change(train, |train| train.at(position)) })
}

/// Where it stands on a cut, puts it on the side of the lower positions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_set_before(train: *mut earthline_train) -> earthline_status {
    guard(|| unsafe { change(train, Train::before) })
}

/// Frees a train.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_train_free(train: *mut earthline_train) {
    unsafe { free(train) }
}

/// A fault from the wires of an `EARTHLINE_ROLE_*` to both rails, at a position in m, through an impedance in ohm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_fault_new_to_rail(
    name: *const c_char,
    track: *const c_char,
    role: i32,
    position: f64,
    impedance: *const earthline_impedance,
    out: *mut *mut earthline_fault,
) -> earthline_status {
    guard(|| unsafe {
        let fault =
            Fault::to_rail(text(name, "name")?, text(track, "track")?, position, impedance_of(impedance, "impedance")?);
        Out::new(out, "out")?.give(earthline_fault(fault.on(role_of(role)?)))
    })
}

/// The same to remote earth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_fault_new_to_earth(
    name: *const c_char,
    track: *const c_char,
    role: i32,
    position: f64,
    impedance: *const earthline_impedance,
    out: *mut *mut earthline_fault,
) -> earthline_status {
    guard(|| unsafe {
        let fault = Fault::to_earth(
            text(name, "name")?,
            text(track, "track")?,
            position,
            impedance_of(impedance, "impedance")?,
        );
        Out::new(out, "out")?.give(earthline_fault(fault.on(role_of(role)?)))
    })
}

/// Where it lies on a cut, puts it on the side of the lower positions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_fault_set_before(fault: *mut earthline_fault) -> earthline_status {
    guard(|| unsafe {
        let fault = &mut borrow_mut(fault, "fault")?.0;
        *fault = fault.clone().before();
        Ok(())
    })
}

/// Frees a fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_fault_free(fault: *mut earthline_fault) {
    unsafe { free(fault) }
}

/// An empty line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_new(out: *mut *mut earthline_snapshot) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_snapshot(Snapshot::new())) })
}

/// Adds a copy of a train.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_add_train(
    snapshot: *mut earthline_snapshot,
    train: *const earthline_train,
) -> earthline_status {
    guard(|| unsafe {
        let train = borrow(train, "train")?.0.clone();
        update(&mut borrow_mut(snapshot, "snapshot")?.0, |snapshot| snapshot.train(train))
    })
}

/// Adds a copy of a fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_add_fault(
    snapshot: *mut earthline_snapshot,
    fault: *const earthline_fault,
) -> earthline_status {
    guard(|| unsafe {
        let fault = borrow(fault, "fault")?.0.clone();
        update(&mut borrow_mut(snapshot, "snapshot")?.0, |snapshot| snapshot.fault(fault))
    })
}

/// The frequencies of all its trains' harmonics in rising order, Hz. A NULL `out` with a `length` of 0 asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_harmonics(
    snapshot: *const earthline_snapshot,
    out: *mut f64,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(&borrow(snapshot, "snapshot")?.0.harmonics(), out, length, count) })
}

/// The number of its trains and faults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_count(
    snapshot: *const earthline_snapshot,
    out: *mut usize,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(snapshot, "snapshot")?.0.len()) })
}

/// Frees a snapshot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_snapshot_free(snapshot: *mut earthline_snapshot) {
    unsafe { free(snapshot) }
}
