//! Trains, faults and snapshots.

use super::track::role_of;
use crate::Complex64;
use crate::Impedance;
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

exports!(
    /// A train at a position in m that draws a fixed phasor, A.
    fn earthline_train_new_current(
        name: &str,
        track: &str,
        position: f64,
        current: Complex64,
        out: New<earthline_train>,
    ) {
        let train = Train::current(name, track, position, current);
        out.give(earthline_train(train))
    }

    /// A train that is an impedance, ohm.
    fn earthline_train_new_impedance(
        name: &str,
        track: &str,
        position: f64,
        impedance: Impedance,
        out: New<earthline_train>,
    ) {
        let train = Train::impedance(name, track, position, impedance);
        out.give(earthline_train(train))
    }

    /// A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars positive when it lags.
    fn earthline_train_new_power(name: &str, track: &str, position: f64, power: Complex64, out: New<earthline_train>) {
        let train = Train::power(name, track, position, power);
        out.give(earthline_train(train))
    }

    /// Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
    fn earthline_train_set_braking_limit(train: *mut earthline_train, start: f64, end: f64) {
        change(train, |train| train.braking_limit(start, end))
    }

    /// Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`, V.
    fn earthline_train_set_traction_limit(train: *mut earthline_train, start: f64, end: f64) {
        change(train, |train| train.traction_limit(start, end))
    }

    /// Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
    fn earthline_train_set_spectrum(
        train: *mut earthline_train,
        frequencies: *const f64,
        ratios: *const earthline_complex,
        count: usize,
    ) {
        let (frequencies, ratios) = (array(frequencies, count, "frequencies")?, array(ratios, count, "ratios")?);
        let harmonics: Vec<_> = frequencies.iter().copied().zip(ratios.iter().copied()).collect();
        change(train, |train| train.spectrum(&harmonics))
    }

    /// Moves the train to a position, m.
    fn earthline_train_set_position(train: *mut earthline_train, position: f64) {
        change(train, |train| train.at(position))
    }

    /// Where it stands on a cut, puts it on the side of the lower positions.
    fn earthline_train_set_before(train: *mut earthline_train) {
        change(train, Train::before)
    }

    /// Frees a train.
    fn earthline_train_free(train: *mut earthline_train);

    /// A fault from the wires of an `EARTHLINE_ROLE_*` to both rails, at a position in m, through an impedance in ohm.
    fn earthline_fault_new_to_rail(
        name: &str,
        track: &str,
        role: i32,
        position: f64,
        impedance: Impedance,
        out: New<earthline_fault>,
    ) {
        let fault = Fault::to_rail(name, track, position, impedance);
        out.give(earthline_fault(fault.on(role_of(role)?)))
    }

    /// The same to remote earth.
    fn earthline_fault_new_to_earth(
        name: &str,
        track: &str,
        role: i32,
        position: f64,
        impedance: Impedance,
        out: New<earthline_fault>,
    ) {
        let fault = Fault::to_earth(name, track, position, impedance);
        out.give(earthline_fault(fault.on(role_of(role)?)))
    }

    /// Where it lies on a cut, puts it on the side of the lower positions.
    fn earthline_fault_set_before(fault: &mut earthline_fault) {
        let fault = &mut fault.0;
        *fault = fault.clone().before();
        Ok(())
    }

    /// Frees a fault.
    fn earthline_fault_free(fault: *mut earthline_fault);

    /// An empty line.
    fn earthline_snapshot_new(out: New<earthline_snapshot>) {
        out.give(earthline_snapshot(Snapshot::new()))
    }

    /// Adds a copy of a train.
    fn earthline_snapshot_add_train(snapshot: &mut earthline_snapshot, train: &earthline_train) {
        let train = train.0.clone();
        update(&mut snapshot.0, |snapshot| snapshot.train(train))
    }

    /// Adds a copy of a fault.
    fn earthline_snapshot_add_fault(snapshot: &mut earthline_snapshot, fault: &earthline_fault) {
        let fault = fault.0.clone();
        update(&mut snapshot.0, |snapshot| snapshot.fault(fault))
    }

    /// The frequencies of all its trains' harmonics in rising order, Hz. A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_snapshot_harmonics(snapshot: &earthline_snapshot, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(&snapshot.0.harmonics(), out, length, count)
    }

    /// The number of its trains and faults.
    fn earthline_snapshot_count(snapshot: &earthline_snapshot, out: Out<usize>) {
        out.set(snapshot.0.len())
    }

    /// Frees a snapshot.
    fn earthline_snapshot_free(snapshot: *mut earthline_snapshot);
);
