//! The results of one snapshot.

use super::track::role_of;
use crate::Result;
use crate::ffi::circuit::{earthline_circuit, earthline_solution};
use crate::ffi::limits::{earthline_limit, earthline_margin};
use crate::ffi::prelude::*;
use crate::railway::{Extreme, Loading, State};

/// A railway with its trains and faults, solved at one frequency. Where a value steps, a reading
/// gives the side of the higher positions.
pub struct earthline_railway_state(pub(in crate::ffi) State);

/// What one train, fault, substation or transformer carries.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_loading {
    /// From catenary to rail, across a fault, or along a booster's primary, V.
    pub voltage: earthline_complex,
    /// Drawn from the catenary, delivered by a substation, or in a booster's primary, A.
    pub current: earthline_complex,
    /// In the feeder's half of a substation or an autotransformer, or in a booster's secondary, A.
    pub secondary_current: earthline_complex,
    /// W + j var.
    pub power: earthline_complex,
    /// The loss inside a substation or a transformer, W.
    pub loss: f64,
}

impl From<Loading> for earthline_loading {
    fn from(loading: Loading) -> Self {
        let [voltage, current, secondary_current, power] =
            [loading.voltage(), loading.current(), loading.secondary_current(), loading.power()].map(Into::into);
        Self { voltage, current, secondary_current, power, loss: loading.loss() }
    }
}

/// A highest or lowest voltage, and where it occurs.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_extreme {
    /// V.
    pub value: f64,
    /// m.
    pub position: f64,
    /// The index of its snapshot in a run, or 0 for a single state.
    pub snapshot: usize,
}

/// Writes an extreme, and its name unless `count` is NULL.
pub(super) unsafe fn write_extreme(
    extreme: &Extreme,
    out: *mut earthline_extreme,
    name: *mut c_char,
    length: usize,
    count: *mut usize,
) -> Outcome {
    let out = unsafe { Out::new(out, "out") }?;
    if !count.is_null() {
        unsafe { write_text(extreme.name(), name, length, count) }?;
    }
    out.set(earthline_extreme { value: extreme.value(), position: extreme.position(), snapshot: extreme.snapshot() })
}

unsafe fn profile<T, V: Into<T>>(
    state: *const earthline_railway_state,
    positions: *const f64,
    count: usize,
    out: *mut T,
    length: usize,
    read: impl Fn(&State, f64) -> Result<V>,
) -> Outcome {
    let (state, out) = unsafe { (&borrow(state, "state")?.0, Buffer::new(out, length, count, "out")?) };
    out.fill(
        unsafe { array(positions, count, "positions") }?
            .iter()
            .map(|&position| read(state, position))
            .collect::<Result<Vec<V>>>()?,
    )
}

exports!(
    /// Its frequency, Hz.
    fn earthline_railway_state_frequency(state: &earthline_railway_state, out: Out<f64>) {
        out.set(state.0.frequency())
    }

    /// The state at one frequency of the trains' spectra, Hz.
    fn earthline_railway_state_harmonic(
        state: &earthline_railway_state,
        frequency: f64,
        out: New<earthline_railway_state>,
    ) {
        out.give(earthline_railway_state(state.0.harmonic(frequency)?))
    }

    /// What the train, fault, substation or transformer of this name carries. A train's voltage is its pantograph's.
    fn earthline_railway_state_loading(state: &earthline_railway_state, name: &str, out: Out<earthline_loading>) {
        out.set(state.0.loading(name)?)
    }

    /// A booster's efficiency m: its secondary over its primary current.
    fn earthline_railway_state_booster_efficiency(
        state: &earthline_railway_state,
        name: &str,
        out: Out<earthline_complex>,
    ) {
        out.set(state.0.booster_efficiency(name)?)
    }

    /// The loss in the conductors, the earth, the transformers and the substations, W.
    fn earthline_railway_state_losses(state: &earthline_railway_state, out: Out<f64>) {
        out.set(state.0.losses()?)
    }

    /// The mean voltage in V of a track's conductors in one `EARTHLINE_ROLE_*` at `count` positions in m.
    /// `EARTHLINE_ROLE_RAIL` gives the rail potential.
    fn earthline_railway_state_voltages(
        state: *const earthline_railway_state,
        track: &str,
        role: i32,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let role = role_of(role)?;
        profile(state, positions, count, out, length, |state, position| state.voltage(track, role, position))
    }

    /// The current in A towards higher positions in all of those conductors.
    fn earthline_railway_state_currents(
        state: *const earthline_railway_state,
        track: &str,
        role: i32,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let role = role_of(role)?;
        profile(state, positions, count, out, length, |state, position| state.current(track, role, position))
    }

    /// The current in A towards higher positions in the earth, at `count` positions in m.
    fn earthline_railway_state_earth_currents(
        state: *const earthline_railway_state,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile(state, positions, count, out, length, State::earth_current)
    }

    /// The current in A in the earth under a named line, at `count` positions in m. The first line is "".
    fn earthline_railway_state_earth_currents_on(
        state: *const earthline_railway_state,
        line: &str,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile(state, positions, count, out, length, |state, position| state.earth_current_on(line, position))
    }

    /// A lineside wire's voltage in V at `count` positions in m.
    fn earthline_railway_state_lineside_voltages(
        state: *const earthline_railway_state,
        wire: &str,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile(state, positions, count, out, length, |state, position| state.lineside_voltage(wire, position))
    }

    /// The DC in A/m that leaves a track's rails for the earth, at `count` positions in m.
    fn earthline_railway_state_stray_current_densities(
        state: *const earthline_railway_state,
        track: &str,
        positions: *const f64,
        count: usize,
        out: *mut f64,
        length: usize,
    ) {
        profile(state, positions, count, out, length, |state, position| state.stray_current_density(track, position))
    }

    /// All the DC that enters the earth, A.
    fn earthline_railway_state_stray_current(state: &earthline_railway_state, out: Out<f64>) {
        out.set(state.0.stray_current()?)
    }

    /// The integral between two positions in m of the current that all conductors together carry, A km.
    fn earthline_railway_state_ampere_kilometres(
        state: &earthline_railway_state,
        from: f64,
        to: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(state.0.ampere_kilometres(from, to)?)
    }

    /// The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
    fn earthline_railway_state_ampere_kilometres_on(
        state: &earthline_railway_state,
        line: &str,
        from: f64,
        to: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(state.0.ampere_kilometres_on(line, from, to)?)
    }

    /// The largest potential of any one rail anywhere on the railway, and that rail's name.
    /// With a NULL `count` no name is written.
    fn earthline_railway_state_highest_rail_potential(
        state: &earthline_railway_state,
        out: *mut earthline_extreme,
        name: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_extreme(&state.0.highest_rail_potential()?, out, name, length, count)
    }

    /// Sets the highest rail potential beside a limit on a voltage.
    fn earthline_railway_state_rail_potential_margin(
        state: &earthline_railway_state,
        limit: &earthline_limit,
        out: Out<earthline_margin>,
    ) {
        out.set(&state.0.rail_potential_margin(&limit.0)?)
    }

    /// The solution of the circuit, to read any one conductor or element by its name.
    fn earthline_railway_state_solution(state: &earthline_railway_state, out: New<earthline_solution>) {
        out.give(earthline_solution(state.0.solution()?.clone()))
    }

    /// The circuit with the trains and faults as elements, which gives this state at this state's frequency.
    fn earthline_railway_state_circuit(state: &earthline_railway_state, out: New<earthline_circuit>) {
        out.give(earthline_circuit(state.0.circuit()?))
    }

    /// The railway's caveats at its frequency, and the boosters that the fundamental saturates.
    fn earthline_railway_state_caveats(state: &earthline_railway_state, out: *mut *mut earthline_caveats) {
        give_caveats(state.0.caveats(), out)
    }

    /// Frees a state.
    fn earthline_railway_state_free(state: *mut earthline_railway_state);
);
