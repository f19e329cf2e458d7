//! The signals that drive a transient, and the limiters that clip it.

use crate::circuit::{Limiter, Signal};
use crate::ffi::prelude::*;

/// The value of a source against time: in V for a voltage source, in A for a current source. It is 0 before time 0.
pub struct earthline_signal(pub(in crate::ffi) Signal);

/// A metal-oxide surge arrester or sheath voltage limiter, alike in both directions and with no memory.
pub struct earthline_limiter(pub(super) Limiter);

unsafe fn give(signal: Signal, out: *mut *mut earthline_signal) -> Outcome {
    signal.validate("signal")?;
    unsafe { Out::new(out, "out") }?.give(earthline_signal(signal))
}

unsafe fn pairs([first, second]: [(*const f64, &str); 2], count: usize) -> Outcome<Vec<(f64, f64)>> {
    let (first, second) = unsafe { (array(first.0, count, first.1)?, array(second.0, count, second.1)?) };
    Ok(first.iter().copied().zip(second.iter().copied()).collect())
}

exports!(
    /// A jump to `amplitude` at time 0.
    fn earthline_signal_new_step(amplitude: f64, out: *mut *mut earthline_signal) {
        give(Signal::step(amplitude), out)
    }

    /// A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
    fn earthline_signal_new_ramp(amplitude: f64, rise_time: f64, out: *mut *mut earthline_signal) {
        give(Signal::ramp(amplitude, rise_time), out)
    }

    /// amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s.
    fn earthline_signal_new_double_exponential(amplitude: f64, front: f64, tail: f64, out: *mut *mut earthline_signal) {
        give(Signal::double_exponential(amplitude, front, tail), out)
    }

    /// Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that its crest
    /// is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
    fn earthline_signal_new_heidler(peak: f64, front: f64, tail: f64, steepness: f64, out: *mut *mut earthline_signal) {
        give(Signal::heidler(peak, front, tail, steepness), out)
    }

    /// `count` points in any order, with times in s, joined by straight lines. The signal is 0 before the first and
    /// keeps the value of the last.
    fn earthline_signal_new_sampled(
        times: *const f64,
        values: *const f64,
        count: usize,
        out: *mut *mut earthline_signal,
    ) {
        let count = Signal::check_size("signal", count)?;
        give(Signal::sampled(&pairs([(times, "times"), (values, "values")], count)?), out)
    }

    /// The same signal, `delay` seconds later.
    fn earthline_signal_new_delayed(signal: &earthline_signal, delay: f64, out: *mut *mut earthline_signal) {
        give(signal.0.clone().delayed(delay), out)
    }

    /// The value at each of `count` times in s.
    fn earthline_signal_values(
        signal: &earthline_signal,
        times: *const f64,
        count: usize,
        out: *mut f64,
        length: usize,
    ) {
        Buffer::new(out, length, count, "out")?.fill(signal.0.values(array(times, count, "times")?)?)
    }

    /// Frees a signal.
    fn earthline_signal_free(signal: *mut earthline_signal);

    /// A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of its voltage.
    fn earthline_limiter_new_power_law(current: f64, voltage: f64, exponent: f64, out: New<earthline_limiter>) {
        out.give(earthline_limiter(Limiter::power_law(current, voltage, exponent)?))
    }

    /// From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first line
    /// carries on down to zero. A current above the last point is an error.
    fn earthline_limiter_new_table(
        currents: *const f64,
        voltages: *const f64,
        count: usize,
        out: New<earthline_limiter>,
    ) {
        let points = pairs([(currents, "currents"), (voltages, "voltages")], Limiter::check_size(count)?)?;
        out.give(earthline_limiter(Limiter::table(&points)?))
    }

    /// The current in A at a voltage in V.
    fn earthline_limiter_current(limiter: &earthline_limiter, voltage: f64, out: Out<f64>) {
        out.set(limiter.0.current(voltage)?)
    }

    /// Frees a limiter.
    fn earthline_limiter_free(limiter: *mut earthline_limiter);
);
