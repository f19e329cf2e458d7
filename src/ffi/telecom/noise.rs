//! Noise and balance.

use super::weighting::weighting_of;
use crate::Run;
use crate::circuit::Port;
use crate::ffi::circuit::{earthline_port, terminal_of};
use crate::ffi::induction::{
    cases_of, earthline_case, earthline_measure, earthline_spectrum, earthline_study, earthline_victim, victim_of,
};
use crate::ffi::prelude::*;
use crate::induction::Measure;
use crate::telecom::{Noise, Weighting};

/// The voltages that each of some cases induces at a port, at each of its frequencies.
pub struct earthline_noise(Vec<Noise>);

unsafe fn port_of(port: *const earthline_port, name: &str) -> Outcome<Port> {
    let port = unsafe { borrow(port, name) }?;
    Ok(unsafe { Port::new(terminal_of(&port.plus, "plus")?, terminal_of(&port.minus, "minus")?) })
}

unsafe fn noise_of<'a>(noise: *const earthline_noise, index: usize) -> Outcome<&'a Noise> {
    let all = &unsafe { borrow(noise, "noise") }?.0;
    let absent = || crate::Error::invalid(format!("noise: index is {index}; it must be below the {} cases", all.len()));
    Ok(all.get(index).ok_or_else(absent)?)
}

exports!(
    /// The noise at a port in each of `count` cases. The port is two wires of a victim at a distance, or two centre taps.
    fn earthline_study_noise(
        study: &earthline_study,
        port: *const earthline_port,
        cases: *const *const earthline_case,
        count: usize,
        run: Run,
        out: New<earthline_noise>,
    ) {
        let port = port_of(port, "port")?;
        out.give(earthline_noise(study.0.noise(&port, &cases_of(cases, count)?, &run)?))
    }

    /// The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts twice.
    fn earthline_measure_new_noise(port: *const earthline_port, weighting: i32, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::noise(&port_of(port, "port")?, weighting_of(weighting)?)))
    }

    /// The voltage between the port's terminals in the case of this index, V.
    fn earthline_noise_transverse(noise: *const earthline_noise, index: usize, out: New<earthline_spectrum>) {
        out.give(earthline_spectrum(noise_of(noise, index)?.transverse().clone()))
    }

    /// The mean voltage of the port's terminals against remote earth in the case of this index, V.
    fn earthline_noise_longitudinal(noise: *const earthline_noise, index: usize, out: New<earthline_spectrum>) {
        out.give(earthline_spectrum(noise_of(noise, index)?.longitudinal().clone()))
    }

    /// The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at most 300.
    fn earthline_noise_balance(noise: *const earthline_noise, index: usize, weighting: i32, out: Out<f64>) {
        out.set(noise_of(noise, index)?.balance(weighting_of(weighting)?))
    }

    /// The noise balance of one case at each of its frequencies, dB. With a NULL `out` and a `length` of 0 it gives only
    /// their `count`.
    fn earthline_noise_balances(
        noise: *const earthline_noise,
        index: usize,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&noise_of(noise, index)?.balances(), out, length, count)
    }

    /// The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that weighting.
    fn earthline_noise_caveats(noise: &earthline_noise, out: *mut *mut earthline_caveats) {
        let loudness = |own: &Noise| own.transverse().weighted(Weighting::Psophometric);
        let loudest = noise.0.iter().max_by(|a, b| loudness(a).total_cmp(&loudness(b)));
        give_caveats(loudest.map_or(&[], Noise::caveats), out)
    }

    /// Frees the noise of some cases.
    fn earthline_noise_free(noise: *mut earthline_noise);

    /// The circuit balance in dB at each of `count` frequencies in Hz, at most 300: a voltage between earth and the
    /// centre of an ideal coil across `driven`, over what it raises across `read`.
    fn earthline_victim_circuit_balance(
        victim: *const earthline_victim,
        driven: *const earthline_port,
        read: *const earthline_port,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut f64,
        length: usize,
    ) {
        let (out, frequencies) = (Buffer::new(out, length, count, "out")?, array(frequencies, count, "frequencies")?);
        let (driven, read) = (port_of(driven, "driven")?, port_of(read, "read")?);
        out.fill(victim_of(victim)?.circuit_balance(&driven, &read, frequencies, &run)?)
    }
);
