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

/// Its frequency, Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_frequency(
    state: *const earthline_railway_state,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.frequency()) })
}

/// The state at one frequency of the trains' spectra, Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_harmonic(
    state: *const earthline_railway_state,
    frequency: f64,
    out: *mut *mut earthline_railway_state,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_railway_state(borrow(state, "state")?.0.harmonic(frequency)?))
    })
}

/// What the train, fault, substation or transformer of this name carries. A train's voltage is its pantograph's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_loading(
    state: *const earthline_railway_state,
    name: *const c_char,
    out: *mut earthline_loading,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.loading(text(name, "name")?)?) })
}

/// A booster's efficiency m: its secondary over its primary current.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_booster_efficiency(
    state: *const earthline_railway_state,
    name: *const c_char,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.booster_efficiency(text(name, "name")?)?) })
}

/// The loss in the conductors, the earth, the transformers and the substations, W.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_losses(
    state: *const earthline_railway_state,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.losses()?) })
}

/// The mean voltage in V of a track's conductors in one `EARTHLINE_ROLE_*` at `count` positions in m.
/// `EARTHLINE_ROLE_RAIL` gives the rail potential.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_voltages(
    state: *const earthline_railway_state,
    track: *const c_char,
    role: i32,
    positions: *const f64,
    count: usize,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (track, role) = (text(track, "track")?, role_of(role)?);
        profile(state, positions, count, out, length, |state, position| state.voltage(track, role, position))
    })
}

/// The current in A towards higher positions in all of those conductors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_currents(
    state: *const earthline_railway_state,
    track: *const c_char,
    role: i32,
    positions: *const f64,
    count: usize,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (track, role) = (text(track, "track")?, role_of(role)?);
        profile(state, positions, count, out, length, |state, position| state.current(track, role, position))
    })
}

/// The current in A towards higher positions in the earth, at `count` positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_earth_currents(
    state: *const earthline_railway_state,
    positions: *const f64,
    count: usize,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe { profile(state, positions, count, out, length, State::earth_current) })
}

/// The current in A in the earth under a named line, at `count` positions in m. The first line is "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_earth_currents_on(
    state: *const earthline_railway_state,
    line: *const c_char,
    positions: *const f64,
    count: usize,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let line = text(line, "line")?;
        profile(state, positions, count, out, length, |state, position| state.earth_current_on(line, position))
    })
}

/// A lineside wire's voltage in V at `count` positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_lineside_voltages(
    state: *const earthline_railway_state,
    wire: *const c_char,
    positions: *const f64,
    count: usize,
    out: *mut earthline_complex,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let wire = text(wire, "wire")?;
        profile(state, positions, count, out, length, |state, position| state.lineside_voltage(wire, position))
    })
}

/// The DC in A/m that leaves a track's rails for the earth, at `count` positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_stray_current_densities(
    state: *const earthline_railway_state,
    track: *const c_char,
    positions: *const f64,
    count: usize,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let track = text(track, "track")?;
        profile(state, positions, count, out, length, |state, position| state.stray_current_density(track, position))
    })
}

/// All the DC that enters the earth, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_stray_current(
    state: *const earthline_railway_state,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.stray_current()?) })
}

/// The integral between two positions in m of the current that all conductors together carry, A km.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_ampere_kilometres(
    state: *const earthline_railway_state,
    from: f64,
    to: f64,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(state, "state")?.0.ampere_kilometres(from, to)?) })
}

/// The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_ampere_kilometres_on(
    state: *const earthline_railway_state,
    line: *const c_char,
    from: f64,
    to: f64,
    out: *mut earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(borrow(state, "state")?.0.ampere_kilometres_on(text(line, "line")?, from, to)?)
    })
}

/// The largest potential of any one rail anywhere on the railway, and that rail's name.
/// With a NULL `count` no name is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_highest_rail_potential(
    state: *const earthline_railway_state,
    out: *mut earthline_extreme,
    name: *mut c_char,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_extreme(&borrow(state, "state")?.0.highest_rail_potential()?, out, name, length, count) })
}

/// Sets the highest rail potential beside a limit on a voltage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_rail_potential_margin(
    state: *const earthline_railway_state,
    limit: *const earthline_limit,
    out: *mut earthline_margin,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(&borrow(state, "state")?.0.rail_potential_margin(&borrow(limit, "limit")?.0)?)
    })
}

/// The solution of the circuit, to read any one conductor or element by its name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_solution(
    state: *const earthline_railway_state,
    out: *mut *mut earthline_solution,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_solution(borrow(state, "state")?.0.solution()?.clone())) })
}

/// The circuit with the trains and faults as elements, which gives this state at this state's frequency.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_circuit(
    state: *const earthline_railway_state,
    out: *mut *mut earthline_circuit,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_circuit(borrow(state, "state")?.0.circuit()?)) })
}

/// Frees a state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_state_free(state: *mut earthline_railway_state) {
    unsafe { free(state) }
}
