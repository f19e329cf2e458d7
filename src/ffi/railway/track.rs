//! Tracks.

use super::rail::earthline_rail;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::prelude::*;
use crate::railway::{Role, Track};

/// Two rails and the wires that belong to them. Its values are checked when the railway is built.
pub struct earthline_track(pub(super) Option<Track>);

/// The contact wire, or a conductor rail.
pub const EARTHLINE_ROLE_CONTACT: i32 = 0;
/// The messenger.
pub const EARTHLINE_ROLE_MESSENGER: i32 = 1;
/// A wire in parallel with the catenary.
pub const EARTHLINE_ROLE_POSITIVE_FEEDER: i32 = 2;
/// The feeder of the autotransformers, or the wire that boosters draw the return current into.
pub const EARTHLINE_ROLE_NEGATIVE_FEEDER: i32 = 3;
/// A wire that cross-bonds join to the rails.
pub const EARTHLINE_ROLE_RETURN_WIRE: i32 = 4;
/// A protective or buried wire that cross-bonds join to the rails.
pub const EARTHLINE_ROLE_EARTH_WIRE: i32 = 5;
/// The two running rails.
pub const EARTHLINE_ROLE_RAIL: i32 = 6;

pub(super) fn role_of(role: i32) -> Outcome<Role> {
    Ok(match role {
        EARTHLINE_ROLE_CONTACT => Role::Contact,
        EARTHLINE_ROLE_MESSENGER => Role::Messenger,
        EARTHLINE_ROLE_POSITIVE_FEEDER => Role::PositiveFeeder,
        EARTHLINE_ROLE_NEGATIVE_FEEDER => Role::NegativeFeeder,
        EARTHLINE_ROLE_RETURN_WIRE => Role::ReturnWire,
        EARTHLINE_ROLE_EARTH_WIRE => Role::EarthWire,
        EARTHLINE_ROLE_RAIL => Role::Rail,
        _ => return Err(unknown("role", role)),
    })
}

unsafe fn change(track: *mut earthline_track, step: impl FnOnce(Track) -> Track) -> Outcome {
    update(&mut unsafe { borrow_mut(track, "track") }?.0, |track| track.map(step))
}

unsafe fn add_places(
    track: *mut earthline_track,
    positions: *const f64,
    count: usize,
    add: fn(Track, Vec<f64>) -> Track,
) -> earthline_status {
    guard(|| unsafe {
        let positions = array(positions, count, "positions")?.to_vec();
        change(track, |track| add(track, positions))
    })
}

/// Joins the contact wire, messenger and positive feeders at these positions, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_track_add_jumpers(
    track: *mut earthline_track,
    positions: *const f64,
    count: usize,
) -> earthline_status {
    unsafe { add_places(track, positions, count, Track::jumpers) }
}

/// Joins the negative feeder to the rails at these positions in m, and so at each substation too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_track_add_return_connections(
    track: *mut earthline_track,
    positions: *const f64,
    count: usize,
) -> earthline_status {
    unsafe { add_places(track, positions, count, Track::return_connections) }
}

/// Cuts both rails at these positions, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_track_add_insulated_joints(
    track: *mut earthline_track,
    positions: *const f64,
    count: usize,
) -> earthline_status {
    unsafe { add_places(track, positions, count, Track::insulated_joints) }
}

/// Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_track_add_neutral_sections(
    track: *mut earthline_track,
    positions: *const f64,
    count: usize,
) -> earthline_status {
    unsafe { add_places(track, positions, count, Track::neutral_sections) }
}

exports!(
    /// A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, in m.
    /// `leakage` is that of both rails together, S/m.
    fn earthline_track_new(
        name: &str,
        x: f64,
        rail: &earthline_rail,
        rail_spacing: f64,
        leakage: f64,
        out: New<earthline_track>,
    ) {
        let track = Track::new(name, x, &rail.0, rail_spacing, leakage);
        out.give(earthline_track(Some(track)))
    }

    /// A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and a return
    /// wire for the rails.
    fn earthline_track_new_without_rails(name: &str, out: New<earthline_track>) {
        out.give(earthline_track(Some(Track::without_rails(name))))
    }

    /// Adds a wire in an `EARTHLINE_ROLE_*`, at `x` from the route's axis and a height, m.
    fn earthline_track_add_wire(
        track: *mut earthline_track,
        role: i32,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        let (role, conductor) = (role_of(role)?, conductor_of(conductor, "conductor")?);
        change(track, |track| track.wire(role, &conductor, x, height))
    }

    /// Adds a wire in an `EARTHLINE_ROLE_*` that runs only between two positions, m. Where one wire ends and another of its
    /// role begins, they are one conductor.
    fn earthline_track_add_wire_between(
        track: *mut earthline_track,
        role: i32,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
        from: f64,
        to: f64,
    ) {
        let (role, conductor) = (role_of(role)?, conductor_of(conductor, "conductor")?);
        change(track, |track| track.wire_between(role, &conductor, x, height, from, to))
    }

    /// Lets the track and its wires run only between two positions, m.
    fn earthline_track_set_between(track: *mut earthline_track, from: f64, to: f64) {
        change(track, |track| track.between(from, to))
    }

    /// Raises the rails' centres to this height, m.
    fn earthline_track_set_rail_height(track: *mut earthline_track, height: f64) {
        change(track, |track| track.rail_height(height))
    }

    /// Gives the stretch between two positions in m another leakage, S/m.
    fn earthline_track_add_leakage_between(track: *mut earthline_track, from: f64, to: f64, leakage: f64) {
        change(track, |track| track.leakage_between(from, to, leakage))
    }

    /// Frees a track.
    fn earthline_track_free(track: *mut earthline_track);
);
