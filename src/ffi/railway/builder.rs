//! The parts of a railway.

use super::earthline_railway;
use super::track::{earthline_track, role_of};
use crate::Complex64;
use crate::Impedance;
use crate::ffi::circuit::{earthline_element, element_of};
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::railway::{Autotransformer, Booster, Railway, RailwayBuilder, Role, Substation, VoltageLimiter};
use crate::{Error, check};

/// Gathers the parts of a railway, in any order. They are checked by `earthline_railway_new`.
pub struct earthline_railway_builder(pub(super) Option<RailwayBuilder>);

/// A part that stands on no cut.
pub const EARTHLINE_RAILWAY_NO_SIDE: i32 = 0;
/// A part on the side of a cut with the lower positions.
pub const EARTHLINE_RAILWAY_BEFORE: i32 = 1;
/// A part on the side of a cut with the higher positions.
pub const EARTHLINE_RAILWAY_AFTER: i32 = 2;

type Step<T> = fn(T) -> T;

fn sided<T>(part: T, side: i32, before: Step<T>, after: Step<T>) -> Outcome<T> {
    match side {
        EARTHLINE_RAILWAY_NO_SIDE => Ok(part),
        EARTHLINE_RAILWAY_BEFORE => Ok(before(part)),
        EARTHLINE_RAILWAY_AFTER => Ok(after(part)),
        _ => Err(unknown("side", side)),
    }
}

/// An `int32_t` that must be 0 or 1.
pub(super) fn flag(object: &str, name: &str, value: i32) -> Outcome<bool> {
    Ok(check::require(object, name, value.into(), value == 0 || value == 1, "0 or 1")? == 1.0)
}

/// A copy of what a handle holds. It is empty only after a caught panic.
pub(super) fn held<T: Clone>(part: &Option<T>) -> Outcome<T> {
    Ok(copy(part)?.ok_or_else(|| Error::invalid("an earlier internal error emptied this handle"))?)
}

pub(super) unsafe fn change(
    builder: *mut earthline_railway_builder,
    step: impl FnOnce(RailwayBuilder) -> RailwayBuilder,
) -> Outcome {
    update(&mut unsafe { borrow_mut(builder, "builder") }?.0, |builder| builder.map(step))
}

unsafe fn add_substation(
    builder: *mut earthline_railway_builder,
    mut substation: Substation,
    track: *const c_char,
    side: i32,
) -> Outcome {
    if let Some(track) = unsafe { optional_text(track, "track") }? {
        substation = substation.on_track(track);
    }
    let substation = sided(substation, side, Substation::before, Substation::after)?;
    unsafe { change(builder, |builder| builder.substation(substation)) }
}

exports!(
    /// Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.
    fn earthline_railway_builder_new(
        earth: &earthline_earth,
        frequency: f64,
        from: f64,
        to: f64,
        out: New<earthline_railway_builder>,
    ) {
        out.give(earthline_railway_builder(Some(Railway::builder(&earth.0, frequency, from, to))))
    }

    /// Adds a copy of a track.
    fn earthline_railway_builder_add_track(builder: *mut earthline_railway_builder, track: &earthline_track) {
        let track = held(&track.0)?;
        change(builder, |builder| builder.track(track))
    }

    /// Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m.
    /// A NULL `track` means all tracks. `side` is `EARTHLINE_RAILWAY_NO_SIDE`, `_BEFORE` or `_AFTER`.
    fn earthline_railway_builder_add_substation(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: *const c_char,
        position: f64,
        side: i32,
        emf: Complex64,
        impedance: Impedance,
    ) {
        let substation = Substation::new(name, position, emf, impedance);
        add_substation(builder, substation, track, side)
    }

    /// Adds two such sources, from catenary to rail and from rail to negative feeder. A NULL `track` means all tracks.
    fn earthline_railway_builder_add_centre_tapped_substation(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: *const c_char,
        position: f64,
        side: i32,
        emf: Complex64,
        impedance: Impedance,
    ) {
        let substation = Substation::centre_tapped(name, position, emf, impedance);
        add_substation(builder, substation, track, side)
    }

    /// Adds a DC substation of this no-load voltage in V, which cannot take current back. A NULL `track` means all tracks.
    fn earthline_railway_builder_add_rectifier(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: *const c_char,
        position: f64,
        side: i32,
        voltage: f64,
        impedance: Impedance,
    ) {
        let substation = Substation::rectifier(name, position, voltage, impedance);
        add_substation(builder, substation, track, side)
    }

    /// Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`.
    /// `magnetising` is across the whole winding, and may be NULL. `track` and `side` are as for a substation.
    fn earthline_railway_builder_add_autotransformer(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: *const c_char,
        position: f64,
        side: i32,
        leakage: Impedance,
        magnetising: *const earthline_impedance,
    ) {
        let mut part = Autotransformer::new(name, position, leakage);
        if let Some(magnetising) = optional(magnetising) {
            part = part.magnetising(magnetising.0.clone());
        }
        if let Some(track) = optional_text(track, "track")? {
            part = part.on_track(track);
        }
        let part = sided(part, side, Autotransformer::before, Autotransformer::after)?;
        change(builder, |builder| builder.autotransformer(part))
    }

    /// Adds a booster whose secondary is in `EARTHLINE_ROLE_RAIL` or `EARTHLINE_ROLE_NEGATIVE_FEEDER`.
    /// Its saturation curve has `count` points of RMS magnetising current in A and voltage in V; with 0 it is linear.
    fn earthline_railway_builder_add_booster(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: &str,
        position: f64,
        secondary: i32,
        leakage: Impedance,
        magnetising: Impedance,
        currents: *const f64,
        voltages: *const f64,
        count: usize,
    ) {
        let booster = match role_of(secondary)? {
            Role::Rail => Booster::in_rails(name, track, position, leakage, magnetising),
            Role::NegativeFeeder => Booster::in_negative_feeder(name, track, position, leakage, magnetising),
            _ => return Err(unknown("secondary", secondary)),
        };
        let (currents, voltages) = (array(currents, count, "currents")?, array(voltages, count, "voltages")?);
        let curve: Vec<(f64, f64)> = currents.iter().copied().zip(voltages.iter().copied()).collect();
        change(builder, |builder| builder.booster(if count == 0 { booster } else { booster.saturation(&curve) }))
    }

    /// Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V drives a
    /// current to remote earth through `resistance` in ohm. A NULL `track` means all tracks.
    fn earthline_railway_builder_add_voltage_limiter(
        builder: *mut earthline_railway_builder,
        name: &str,
        track: *const c_char,
        position: f64,
        threshold: f64,
        resistance: f64,
    ) {
        let limiter = VoltageLimiter::new(name, position, threshold, resistance);
        let limiter = optional_text(track, "track")?.into_iter().fold(limiter, VoltageLimiter::on_track);
        change(builder, |builder| builder.voltage_limiter(limiter))
    }

    /// Joins the rails, return wires and earth wires of all tracks at these positions, m.
    fn earthline_railway_builder_add_cross_bonds(
        builder: *mut earthline_railway_builder,
        positions: *const f64,
        count: usize,
    ) {
        let positions = array(positions, count, "positions")?.iter().copied();
        change(builder, |builder| builder.cross_bonds(positions))
    }

    /// Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
    fn earthline_railway_builder_add_paralleling_posts(
        builder: *mut earthline_railway_builder,
        positions: *const f64,
        count: usize,
    ) {
        let positions = array(positions, count, "positions")?.iter().copied();
        change(builder, |builder| builder.paralleling_posts(positions))
    }

    /// Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
    fn earthline_railway_builder_add_earthing(
        builder: *mut earthline_railway_builder,
        position: f64,
        impedance: Impedance,
    ) {
        change(builder, |builder| builder.earthing(position, impedance))
    }

    /// Adds a wire along the whole route that no bond joins, at `x` and a height in m.
    fn earthline_railway_builder_add_lineside_wire(
        builder: *mut earthline_railway_builder,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        change(builder, |builder| builder.lineside_wire(name, &conductor, x, height))
    }

    /// Adds a copy of any element to the circuit.
    fn earthline_railway_builder_add_element(
        builder: *mut earthline_railway_builder,
        element: *const earthline_element,
    ) {
        let element = element_of(element)?;
        change(builder, |builder| builder.element(element))
    }

    /// With 1, lets the rails run on for ever before the route's start, or after its end. With 0 they are cut there.
    fn earthline_railway_builder_set_endless_track(
        builder: *mut earthline_railway_builder,
        at_start: i32,
        at_end: i32,
    ) {
        let (at_start, at_end) =
            (flag("endless track", "at_start", at_start)?, flag("endless track", "at_end", at_end)?);
        change(builder, |builder| builder.endless_track(at_start, at_end))
    }

    /// Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
    fn earthline_railway_builder_set_max_iterations(builder: *mut earthline_railway_builder, iterations: usize) {
        change(builder, |builder| builder.max_iterations(iterations))
    }

    /// Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default is 250 m.
    fn earthline_railway_builder_set_rail_cell_length(builder: *mut earthline_railway_builder, length: f64) {
        change(builder, |builder| builder.rail_cell_length(length))
    }

    /// Frees a builder.
    fn earthline_railway_builder_free(builder: *mut earthline_railway_builder);

    /// Checks the railway, builds its circuit and factors it. The builder is left as it was.
    fn earthline_railway_new(builder: &earthline_railway_builder, out: New<earthline_railway>) {
        out.give(earthline_railway(held(&builder.0)?.build()?))
    }
);
