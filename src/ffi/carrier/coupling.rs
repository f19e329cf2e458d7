//! The equipment at one end of a channel.

use crate::Impedance;
use crate::carrier::Coupling;
use crate::ffi::prelude::*;

/// One end of a channel. The carrier set reaches each coupled phase through a tuner and a coupling capacitor.
/// Behind that point, each coupled phase runs through a line trap to the station, and each other phase runs
/// straight to it. A part that is not set is not there. `earthline_channel_new` checks the whole.
pub struct earthline_coupling(pub(super) Coupling);

unsafe fn give(coupling: Coupling, out: *mut *mut earthline_coupling) -> Outcome {
    coupling.validate("coupling")?;
    unsafe { Out::new(out, "out") }?.give(earthline_coupling(coupling))
}

unsafe fn change(handle: *mut earthline_coupling, step: impl FnOnce(Coupling) -> Coupling) -> Outcome {
    let handle = unsafe { borrow_mut(handle, "coupling") }?;
    let changed = step(handle.0.clone());
    changed.validate("coupling")?;
    handle.0 = changed;
    Ok(())
}

unsafe fn set_part(
    coupling: *mut earthline_coupling,
    impedance: *const earthline_impedance,
    part: impl FnOnce(Coupling, Impedance) -> Coupling,
) -> Outcome {
    let impedance = unsafe { impedance_of(impedance, "impedance") }?;
    unsafe { change(coupling, |coupling| part(coupling, impedance)) }
}

exports!(
    /// A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the
    /// reference of the S parameters.
    fn earthline_coupling_new_phase_to_earth(phase: &str, resistance: f64, out: *mut *mut earthline_coupling) {
        give(Coupling::phase_to_earth(phase, resistance), out)
    }

    /// A carrier set between two phases, through a transformer with no earthed centre tap.
    /// `resistance` is from phase to phase, ohm.
    fn earthline_coupling_new_phase_to_phase(
        plus: &str,
        minus: &str,
        resistance: f64,
        out: *mut *mut earthline_coupling,
    ) {
        give(Coupling::phase_to_phase(plus, minus, resistance), out)
    }

    /// Sets a coupling capacitor to each coupled phase, F.
    fn earthline_coupling_set_capacitor(coupling: *mut earthline_coupling, capacitance: f64) {
        change(coupling, |coupling| coupling.capacitor(capacitance))
    }

    /// Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm.
    fn earthline_coupling_set_tuner(coupling: *mut earthline_coupling, impedance: *const earthline_impedance) {
        set_part(coupling, impedance, Coupling::tuner)
    }

    /// Sets a line trap between each coupled phase and the station, ohm.
    fn earthline_coupling_set_trap(coupling: *mut earthline_coupling, impedance: *const earthline_impedance) {
        set_part(coupling, impedance, Coupling::trap)
    }

    /// Sets the station's impedance from each phase to earth, ohm. Without it the phases end open.
    fn earthline_coupling_set_station(coupling: *mut earthline_coupling, impedance: *const earthline_impedance) {
        set_part(coupling, impedance, Coupling::station)
    }

    /// Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap.
    fn earthline_coupling_add_termination(
        coupling: *mut earthline_coupling,
        phase: &str,
        impedance: *const earthline_impedance,
    ) {
        set_part(coupling, impedance, |coupling, impedance| coupling.termination(phase, impedance))
    }

    /// Frees a coupling.
    fn earthline_coupling_free(coupling: *mut earthline_coupling);
);
