//! Routes of minor sections, and the bonding of their sheaths.

use super::switch;
use crate::Impedance;
use crate::cable::{Bonding, Route, RouteBuilder};
use crate::ffi::circuit::earthline_circuit;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;

/// The sheaths run through every joint, and are bonded and earthed at both ends of the route.
pub const EARTHLINE_BONDING_SOLID: i32 = 1;
/// The sheaths are bonded and earthed at the start of each minor section, and open at its end.
pub const EARTHLINE_BONDING_SINGLE_POINT: i32 = 2;
/// The sheaths cross at two joints out of three, and are bonded and earthed at the third and at both ends.
pub const EARTHLINE_BONDING_CROSS: i32 = 3;
/// The sheaths cross at every joint, and are bonded and earthed only at both ends.
pub const EARTHLINE_BONDING_CONTINUOUS_CROSS: i32 = 4;

/// Gathers the minor sections and the earthing of a cable route.
pub struct earthline_cable_route_builder(RouteBuilder);

/// Three single-core cables with bonded sheaths, from position 0 on. The phases 0, 1 and 2 are the cables in the
/// alphabetical order of their names. At a cross-bond each phase's sheath continues as that of the next.
/// All other conductors are bonded to every earthing point.
pub struct earthline_cable_route(pub(super) Route);

unsafe fn change(
    builder: *mut earthline_cable_route_builder,
    step: impl FnOnce(RouteBuilder) -> RouteBuilder,
) -> Outcome {
    replace(&mut unsafe { borrow_mut(builder, "builder") }?.0, Route::builder(Bonding::Solid), step)
}

exports!(
    /// Starts a route with one of the `EARTHLINE_BONDING_` constants.
    fn earthline_cable_route_builder_new(bonding: i32, out: New<earthline_cable_route_builder>) {
        let bonding = match bonding {
            EARTHLINE_BONDING_SOLID => Bonding::Solid,
            EARTHLINE_BONDING_SINGLE_POINT => Bonding::SinglePoint,
            EARTHLINE_BONDING_CROSS => Bonding::Cross,
            EARTHLINE_BONDING_CONTINUOUS_CROSS => Bonding::ContinuousCross,
            _ => return Err(unknown("bonding", bonding)),
        };
        out.give(earthline_cable_route_builder(Route::builder(bonding)))
    }

    /// Adds `count` minor sections of these lengths in m after those already given. The cross-section must have three
    /// cables, each with conductors named as "a.core" and "a.sheath" are.
    fn earthline_cable_route_builder_add_sections(
        builder: &mut earthline_cable_route_builder,
        cross_section: &earthline_cross_section,
        lengths: *const f64,
        count: usize,
    ) {
        let (cross_section, lengths) = (&cross_section.0, array(lengths, count, "lengths")?);
        builder.0.check_lengths(lengths)?;
        change(builder, |route| route.sections(cross_section, lengths))
    }

    /// With 1, the cables change places at each joint, so that a crossed sheath keeps its place in the trench.
    /// With 0, as at first, they do not.
    fn earthline_cable_route_builder_set_transposed(builder: *mut earthline_cable_route_builder, transposed: i32) {
        let transposed = switch(transposed, "transposed")?;
        change(builder, |route| route.transposed(transposed))
    }

    /// Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
    fn earthline_cable_route_builder_set_earthing(builder: *mut earthline_cable_route_builder, impedance: Impedance) {
        change(builder, |route| route.earthing(impedance))
    }

    /// Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
    fn earthline_cable_route_builder_set_end_earthing(
        builder: *mut earthline_cable_route_builder,
        start: Impedance,
        end: Impedance,
    ) {
        change(builder, |route| route.end_earthing(start, end))
    }

    /// Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
    fn earthline_cable_route_builder_set_earthing_leads(
        builder: *mut earthline_cable_route_builder,
        impedance: Impedance,
    ) {
        change(builder, |route| route.earthing_leads(impedance))
    }

    /// Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
    fn earthline_cable_route_builder_set_crossing_leads(
        builder: *mut earthline_cable_route_builder,
        impedance: Impedance,
    ) {
        change(builder, |route| route.crossing_leads(impedance))
    }

    /// Frees a route builder.
    fn earthline_cable_route_builder_free(builder: *mut earthline_cable_route_builder);

    /// Checks the builder's route and builds its circuit. The builder stays usable.
    fn earthline_cable_route_new(builder: &earthline_cable_route_builder, out: New<earthline_cable_route>) {
        out.give(earthline_cable_route(builder.0.build()?))
    }

    /// The positions of the start, of each joint and of the end, m.
    fn earthline_cable_route_positions(route: &earthline_cable_route, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(route.0.positions(), out, length, count)
    }

    /// A new circuit of the route with its cores open at both ends, to add sources and loads to.
    /// A sheath is cut at each joint unless the bonding is solid. The earthing point at position number k is
    /// the node "earth k", such as "earth 0".
    fn earthline_cable_route_circuit(route: &earthline_cable_route, out: New<earthline_circuit>) {
        out.give(earthline_circuit(route.0.circuit().clone()))
    }

    /// Frees a route.
    fn earthline_cable_route_free(route: *mut earthline_cable_route);
);
