//! Transients of any circuit, and their waveforms.

pub(super) mod signal;

use super::circuit::{earthline_circuit, earthline_terminal, terminal_of};
use super::prelude::*;
use crate::Run;
use crate::check;
use crate::circuit::{Reading, Transient, Waveform, Waveforms};
use signal::{earthline_limiter, earthline_signal};

/// The waveform of a reading. Readings count in the order that they were added.
pub const EARTHLINE_WAVEFORM_READING: i32 = 1;
/// The voltage across a limiter, V. Limiters count in the order that they were added.
pub const EARTHLINE_WAVEFORM_LIMITER_VOLTAGE: i32 = 2;
/// The current through a limiter, A.
pub const EARTHLINE_WAVEFORM_LIMITER_CURRENT: i32 = 3;

/// A study in time: how long, how fine, what drives it and what is recorded.
pub struct earthline_transient(Transient);

/// The result of a transient.
pub struct earthline_waveforms(Waveforms);

unsafe fn change(transient: *mut earthline_transient, step: impl FnOnce(Transient) -> Transient) -> Outcome {
    replace(&mut unsafe { borrow_mut(transient, "transient") }?.0, Transient::new(0.0, 0.0), step)
}

fn item<T>(items: &[T], index: usize) -> Outcome<&T> {
    let count = items.len();
    check::require("waveforms", "index", index as f64, index < count, format_args!("below {count}"))?;
    Ok(&items[index])
}

unsafe fn waveform<'a>(waveforms: *const earthline_waveforms, kind: i32, index: usize) -> Outcome<&'a Waveform> {
    let waveforms = &unsafe { borrow(waveforms, "waveforms") }?.0;
    match kind {
        EARTHLINE_WAVEFORM_READING => item(waveforms.readings(), index),
        EARTHLINE_WAVEFORM_LIMITER_VOLTAGE => Ok(item(waveforms.limiters(), index)?.voltage()),
        EARTHLINE_WAVEFORM_LIMITER_CURRENT => Ok(item(waveforms.limiters(), index)?.current()),
        _ => Err(unknown("kind", kind)),
    }
}

exports!(
    /// A study from time 0 to `duration`, with a sample every `resolution`, both in s.
    fn earthline_transient_new(duration: f64, resolution: f64, out: New<earthline_transient>) {
        let transient = Transient::new(duration, resolution);
        transient.validate()?;
        out.give(earthline_transient(transient))
    }

    /// Stops halving the internal step once each waveform's uncertainty is within this share of its peak.
    /// It is 0.01 unless set.
    fn earthline_transient_set_tolerance(transient: *mut earthline_transient, tolerance: f64) {
        Transient::check_tolerance(tolerance)?;
        change(transient, |transient| transient.tolerance(tolerance))
    }

    /// Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source add up.
    fn earthline_transient_add_drive(transient: *mut earthline_transient, source: &str, signal: &earthline_signal) {
        let signal = signal.0.clone();
        change(transient, |transient| transient.drive(source, signal))
    }

    /// Connects a limiter between two terminals. Its voltage and current count from the first to the second.
    fn earthline_transient_add_limiter(
        transient: *mut earthline_transient,
        from: *const earthline_terminal,
        to: *const earthline_terminal,
        limiter: &earthline_limiter,
    ) {
        let (from, to, limiter) = (terminal_of(from, "from")?, terminal_of(to, "to")?, &limiter.0);
        change(transient, |transient| transient.limiter(from, to, limiter))
    }

    /// Records the voltage of one terminal against another, which may be remote earth, V.
    fn earthline_transient_read_voltage(
        transient: *mut earthline_transient,
        plus: *const earthline_terminal,
        minus: *const earthline_terminal,
    ) {
        let reading = Reading::voltage_between(terminal_of(plus, "plus")?, terminal_of(minus, "minus")?);
        change(transient, |transient| transient.read(reading))
    }

    /// Records the current in a conductor towards higher positions, A.
    fn earthline_transient_read_current(transient: *mut earthline_transient, terminal: *const earthline_terminal) {
        let reading = Reading::current(terminal_of(terminal, "terminal")?);
        change(transient, |transient| transient.read(reading))
    }

    /// Records the current into a named element at one of its terminals, counted from 0, A.
    fn earthline_transient_read_element_current(transient: *mut earthline_transient, name: &str, terminal: usize) {
        let reading = Reading::element_current(name, terminal);
        change(transient, |transient| transient.read(reading))
    }

    /// Frees a study.
    fn earthline_transient_free(transient: *mut earthline_transient);

    /// The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.
    fn earthline_circuit_transient(
        circuit: &earthline_circuit,
        transient: &earthline_transient,
        run: Run,
        out: New<earthline_waveforms>,
    ) {
        let transient = &transient.0;
        out.give(earthline_waveforms(circuit.0.transient(transient, &run)?))
    }

    /// The time of each sample, s.
    fn earthline_waveforms_times(waveforms: &earthline_waveforms, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(waveforms.0.times(), out, length, count)
    }

    /// 1 if every waveform met the study's tolerance, or else 0. One that jumps, or is too fast for the resolution,
    /// may not; `earthline_waveforms_uncertainty` then tells by how much.
    fn earthline_waveforms_is_settled(waveforms: &earthline_waveforms, out: Out<i32>) {
        out.set(waveforms.0.is_settled())
    }

    /// Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a line's model
    /// outside its band. An ordinary study has none.
    fn earthline_waveforms_caveats(waveforms: &earthline_waveforms, out: *mut *mut earthline_caveats) {
        give_caveats(waveforms.0.caveats(), out)
    }

    /// One waveform's value at each time. `kind` is one of the `EARTHLINE_WAVEFORM_` constants.
    fn earthline_waveforms_values(
        waveforms: *const earthline_waveforms,
        kind: i32,
        index: usize,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(waveform(waveforms, kind, index)?.values(), out, length, count)
    }

    /// One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between the samples too.
    fn earthline_waveforms_peak(
        waveforms: *const earthline_waveforms,
        kind: i32,
        index: usize,
        peak: Out<f64>,
        time: Out<f64>,
    ) {
        let waveform = waveform(waveforms, kind, index)?;
        peak.set(waveform.peak())?;
        time.set(waveform.peak_time())
    }

    /// An estimate of one waveform's largest error: twice the most that a value or the peak changed when the internal
    /// step was last halved. If it is too large, ask for a finer resolution.
    fn earthline_waveforms_uncertainty(waveforms: *const earthline_waveforms, kind: i32, index: usize, out: Out<f64>) {
        out.set(waveform(waveforms, kind, index)?.uncertainty())
    }

    /// The energy that a limiter has absorbed by the last sample, J.
    fn earthline_waveforms_limiter_energy(waveforms: &earthline_waveforms, index: usize, out: Out<f64>) {
        out.set(item(waveforms.0.limiters(), index)?.energy())
    }

    /// Frees waveforms.
    fn earthline_waveforms_free(waveforms: *mut earthline_waveforms);
);
