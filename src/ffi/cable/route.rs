//! Routes of minor sections, and the bonding of their sheaths.

use super::switch;
use crate::Impedance;
use crate::cable::{Bonding, Route, RouteBuilder};
use crate::ffi::circuit::earthline_circuit;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::line::CrossSection;

/// The sheaths run through every joint, and are bonded and earthed at both ends of the route.
pub const EARTHLINE_BONDING_SOLID: i32 = 1;
/// The sheaths are bonded and earthed at the start of each minor section, and open at its end.
pub const EARTHLINE_BONDING_SINGLE_POINT: i32 = 2;
/// The sheaths cross at two joints out of three, and are bonded and earthed at the third and at both ends.
pub const EARTHLINE_BONDING_CROSS: i32 = 3;
/// The sheaths cross at every joint, and are bonded and earthed only at both ends.
pub const EARTHLINE_BONDING_CONTINUOUS_CROSS: i32 = 4;
/// The sheaths are open at the start of each minor section, and bonded and earthed at its end.
pub const EARTHLINE_BONDING_SINGLE_POINT_AT_END: i32 = 5;

/// Gathers the minor sections, the spans and the earthing of a cable route, from its start to its end.
pub struct earthline_cable_route_builder(RouteBuilder);

/// Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on. The phases are
/// numbered circuit after circuit. Unless circuits are marked, they are the cables in the alphabetical order of their
/// names. At a cross-bond each phase's sheath continues as that of the next in its circuit. All other conductors are
/// bonded to every earthing point.
pub struct earthline_cable_route(pub(super) Route);

fn bonding_of(bonding: i32) -> Outcome<Bonding> {
    Ok(match bonding {
        EARTHLINE_BONDING_SOLID => Bonding::Solid,
        EARTHLINE_BONDING_SINGLE_POINT => Bonding::SinglePoint,
        EARTHLINE_BONDING_CROSS => Bonding::Cross,
        EARTHLINE_BONDING_CONTINUOUS_CROSS => Bonding::ContinuousCross,
        EARTHLINE_BONDING_SINGLE_POINT_AT_END => Bonding::SinglePointAtEnd,
        _ => return Err(unknown("bonding", bonding)),
    })
}

unsafe fn change(
    builder: *mut earthline_cable_route_builder,
    step: impl FnOnce(RouteBuilder) -> RouteBuilder,
) -> Outcome {
    replace(&mut unsafe { borrow_mut(builder, "builder") }?.0, Route::builder(Bonding::Solid), step)
}

exports!(
    /// Starts a route with one of the `EARTHLINE_BONDING_` constants.
    fn earthline_cable_route_builder_new(bonding: i32, out: New<earthline_cable_route_builder>) {
        out.give(earthline_cable_route_builder(Route::builder(bonding_of(bonding)?)))
    }

    /// Adds `count` minor sections of these lengths in m after all that is already given. A conductor named as "a.core"
    /// is a phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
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

    /// Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under a road,
    /// or an earth continuity conductor that changes sides halfway.
    fn earthline_cable_route_builder_continue_section(
        builder: &mut earthline_cable_route_builder,
        cross_section: &earthline_cross_section,
        length: f64,
    ) {
        builder.0.check_continued(length)?;
        change(builder, |route| route.continued(&cross_section.0, length))
    }

    /// Starts a new stretch of cable at an earthing point, with one of the `EARTHLINE_BONDING_` constants. The minor
    /// sections that follow may have other cables and conductors than those before.
    fn earthline_cable_route_builder_start_stretch(builder: *mut earthline_cable_route_builder, bonding: i32) {
        let bonding = bonding_of(bonding)?;
        change(builder, |route| route.stretch(bonding))
    }

    /// Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the route's
    /// phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing. A tower at which
    /// a cable ends shares the cable's earthing point and has its earthing.
    fn earthline_cable_route_builder_add_overhead(
        builder: &mut earthline_cable_route_builder,
        cross_section: &earthline_cross_section,
        phases: *const *const c_char,
        phase_count: usize,
        earth_wires: *const *const c_char,
        earth_wire_count: usize,
        spans: *const f64,
        span_count: usize,
    ) {
        CrossSection::check_size(phase_count.saturating_add(earth_wire_count))?;
        let phases = texts(phases, phase_count, "phases")?;
        let (earth_wires, spans) =
            (texts(earth_wires, earth_wire_count, "earth_wires")?, array(spans, span_count, "spans")?);
        builder.0.check_overhead(&cross_section.0, &phases, &earth_wires, spans)?;
        change(builder, |route| route.overhead(&cross_section.0, &phases, &earth_wires, spans))
    }

    /// Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is before
    /// ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to the last dot.
    fn earthline_cable_route_builder_add_circuit(
        builder: &mut earthline_cable_route_builder,
        cables: *const *const c_char,
        count: usize,
    ) {
        builder.0.check_circuit(count)?;
        let cables = texts(cables, count, "cables")?;
        change(builder, |route| route.circuit(&cables))
    }

    /// With 1, the circuits are joined phase by phase at both ends, and wherever their number changes, so that they
    /// share one load. With 0, as at first, each has its own.
    fn earthline_cable_route_builder_set_parallel(builder: *mut earthline_cable_route_builder, parallel: i32) {
        let parallel = switch(parallel, "parallel")?;
        change(builder, |route| route.parallel(parallel))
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

    /// Sets the impedance from each tower of an overhead line to remote earth, ohm.
    fn earthline_cable_route_builder_set_footing(builder: *mut earthline_cable_route_builder, impedance: Impedance) {
        change(builder, |route| route.footing(impedance))
    }

    /// Gives the earthing point at one of the route's positions an impedance of its own, in place of any other, ohm.
    fn earthline_cable_route_builder_set_earthing_at(
        builder: *mut earthline_cable_route_builder,
        index: usize,
        impedance: Impedance,
    ) {
        let index = RouteBuilder::check_index(index)?;
        change(builder, |route| route.earthing_at(index, impedance))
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

    /// The positions of the start, of each joint or tower, and of the end, m.
    fn earthline_cable_route_positions(route: &earthline_cable_route, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(route.0.positions(), out, length, count)
    }

    /// The number of phases in all circuits, which is that of the cores.
    fn earthline_cable_route_phase_count(route: &earthline_cable_route, out: Out<usize>) {
        out.set(route.0.phases())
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
