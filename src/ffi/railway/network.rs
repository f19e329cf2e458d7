//! What makes lines a network: junctions, switches, and what changes along a line.

use super::builder::{change, earthline_railway_builder, flag, held};
use super::earthline_railway;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::railway::{Junction, Switch};

unsafe fn add_switch(builder: *mut earthline_railway_builder, switch: Switch, is_open: i32) -> Outcome {
    let switch = if flag("switch", "is_open", is_open)? { switch.open() } else { switch };
    unsafe { change(builder, |builder| builder.switch(switch)) }
}

/// Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the same, and the
/// names of tracks and parts must differ throughout the network.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_line(
    builder: *mut earthline_railway_builder,
    name: *const c_char,
    line: *const earthline_railway_builder,
) -> earthline_status {
    guard(|| unsafe {
        let (name, line) = (text(name, "name")?, held(&borrow(line, "line")?.0)?);
        change(builder, |builder| builder.line(name, line))
    })
}

/// Joins two tracks, each at a position in m along its own line. With a `neutral_section` of 1 it joins only their
/// return circuits, and with 0 their catenaries and feeders too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_junction(
    builder: *mut earthline_railway_builder,
    track: *const c_char,
    position: f64,
    other_track: *const c_char,
    other_position: f64,
    neutral_section: i32,
) -> earthline_status {
    guard(|| unsafe {
        let junction =
            Junction::new(text(track, "track")?, position, text(other_track, "other_track")?, other_position);
        let is_neutral = flag("junction", "neutral_section", neutral_section)?;
        change(builder, |builder| builder.junction(if is_neutral { junction.neutral_section() } else { junction }))
    })
}

/// Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open` is 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_switch_along(
    builder: *mut earthline_railway_builder,
    name: *const c_char,
    track: *const c_char,
    position: f64,
    is_open: i32,
) -> earthline_status {
    guard(|| unsafe {
        add_switch(builder, Switch::along(text(name, "name")?, text(track, "track")?, position), is_open)
    })
}

/// Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_switch_between(
    builder: *mut earthline_railway_builder,
    name: *const c_char,
    track: *const c_char,
    position: f64,
    other_track: *const c_char,
    other_position: f64,
    is_open: i32,
) -> earthline_status {
    guard(|| unsafe {
        let switch = Switch::between(
            text(name, "name")?,
            text(track, "track")?,
            position,
            text(other_track, "other_track")?,
            other_position,
        );
        add_switch(builder, switch, is_open)
    })
}

/// Gives the stretch between two positions in m another earth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_earth_between(
    builder: *mut earthline_railway_builder,
    from: f64,
    to: f64,
    earth: *const earthline_earth,
) -> earthline_status {
    guard(|| unsafe {
        let earth = &borrow(earth, "earth")?.0;
        change(builder, |builder| builder.earth_between(from, to, earth))
    })
}

/// Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_builder_add_lineside_wire_between(
    builder: *mut earthline_railway_builder,
    name: *const c_char,
    conductor: *const earthline_conductor,
    x: f64,
    height: f64,
    from: f64,
    to: f64,
) -> earthline_status {
    guard(|| unsafe {
        let (name, conductor) = (text(name, "name")?, conductor_of(conductor, "conductor")?);
        change(builder, |builder| builder.lineside_wire_between(name, &conductor, x, height, from, to))
    })
}

/// The same railway with `open_count` switches opened and `close_count` closed. A name may also be that of a substation,
/// an autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is then dead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_switched(
    railway: *const earthline_railway,
    open: *const *const c_char,
    open_count: usize,
    close: *const *const c_char,
    close_count: usize,
    out: *mut *mut earthline_railway,
) -> earthline_status {
    guard(|| unsafe {
        let (open, close) = (texts(open, open_count, "open")?, texts(close, close_count, "close")?);
        Out::new(out, "out")?.give(earthline_railway(borrow(railway, "railway")?.0.switched(&open, &close)?))
    })
}
