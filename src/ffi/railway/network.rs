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

exports!(
    /// Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the same, and the
    /// names of tracks and parts must differ throughout the network.
    fn earthline_railway_builder_add_line(
        builder: *mut earthline_railway_builder,
        name: &str,
        line: &earthline_railway_builder,
    ) {
        let line = held(&line.0)?;
        change(builder, |builder| builder.line(name, line))
    }

    /// Joins two tracks, each at a position in m along its own line. With a `neutral_section` of 1 it joins only their
    /// return circuits, and with 0 their catenaries and feeders too.
    fn earthline_railway_builder_add_junction(
        builder: *mut earthline_railway_builder,
        track: &str,
        position: f64,
        other_track: &str,
        other_position: f64,
        neutral_section: i32,
    ) {
        let junction = Junction::new(track, position, other_track, other_position);
        let is_neutral = flag("junction", "neutral_section", neutral_section)?;
        change(builder, |builder| builder.junction(if is_neutral { junction.neutral_section() } else { junction }))
    }

    /// Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open` is 0 or 1.
    fn earthline_railway_builder_add_switch_along(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: &str,
        position: f64,
        is_open: i32,
    ) {
        add_switch(builder, Switch::along(name, track, position), is_open)
    }

    /// Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is 0 or 1.
    fn earthline_railway_builder_add_switch_between(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: &str,
        position: f64,
        other_track: &str,
        other_position: f64,
        is_open: i32,
    ) {
        let switch = Switch::between(name, track, position, other_track, other_position);
        add_switch(builder, switch, is_open)
    }

    /// Gives the stretch between two positions in m another earth.
    fn earthline_railway_builder_add_earth_between(
        builder: *mut earthline_railway_builder,
        from: f64,
        to: f64,
        earth: &earthline_earth,
    ) {
        let earth = &earth.0;
        change(builder, |builder| builder.earth_between(from, to, earth))
    }

    /// Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
    fn earthline_railway_builder_add_lineside_wire_between(
        builder: *mut earthline_railway_builder,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
        from: f64,
        to: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        change(builder, |builder| builder.lineside_wire_between(name, &conductor, x, height, from, to))
    }

    /// The same railway with `open_count` switches opened and `close_count` closed. A name may also be that of a substation,
    /// an autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is then dead.
    fn earthline_railway_switched(
        railway: &earthline_railway,
        open: *const *const c_char,
        open_count: usize,
        close: *const *const c_char,
        close_count: usize,
        out: New<earthline_railway>,
    ) {
        let (open, close) = (texts(open, open_count, "open")?, texts(close, close_count, "close")?);
        out.give(earthline_railway(railway.0.switched(&open, &close)?))
    }
);
