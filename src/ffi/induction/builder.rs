//! The description of a study.

use super::part::part_of;
use super::route::earthline_route;
use super::source::earthline_source;
use super::study::earthline_study;
use super::victim::{earthline_victim, victim_of};
use crate::Impedance;
use crate::ffi::circuit::{
    earthline_circuit, earthline_element, earthline_terminal, element_of, route_of, terminal_of,
};
use crate::ffi::earth::earthline_earth;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::ffi::railway::earthline_railway;
use crate::induction::{Setup, Study, StudyBuilder};
use crate::{Error, check};

/// Gathers the victims and the mitigation of a study.
pub struct earthline_study_builder(Option<StudyBuilder>);

unsafe fn give(builder: StudyBuilder, out: *mut *mut earthline_study_builder) -> Outcome {
    unsafe { Out::new(out, "out") }?.give(earthline_study_builder(Some(builder)))
}

unsafe fn change(builder: *mut earthline_study_builder, step: impl FnOnce(StudyBuilder) -> StudyBuilder) -> Outcome {
    update(&mut unsafe { borrow_mut(builder, "builder") }?.0, |builder| builder.map(step))
}

exports!(
    /// Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite wires
    /// do, through the air and through the soil, and every one reacts on every other.
    fn earthline_study_builder_new_on_map(source: &earthline_source, out: *mut *mut earthline_study_builder) {
        give(Study::on_map(source.0.clone()), out)
    }

    /// Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of its own.
    fn earthline_study_builder_add_source(builder: *mut earthline_study_builder, source: &earthline_source) {
        let source = source.0.clone();
        change(builder, |builder| builder.source(source))
    }

    /// Starts a study beside a straight railway, where each stretch couples as endless lines do.
    fn earthline_study_builder_new_beside_railway(railway: &earthline_railway, out: *mut *mut earthline_study_builder) {
        give(Study::beside_railway(&railway.0), out)
    }

    /// Starts a study beside any circuit, whose sources run at a frequency in Hz.
    fn earthline_study_builder_new_beside_circuit(
        circuit: &earthline_circuit,
        frequency: f64,
        out: *mut *mut earthline_study_builder,
    ) {
        check::frequency("study", frequency)?;
        give(Study::beside_circuit(&circuit.0, frequency), out)
    }

    /// Starts from a study's description, to add mitigation to or to read one part of.
    fn earthline_study_builder_new_from(study: &earthline_study, out: *mut *mut earthline_study_builder) {
        study.0.setup().make_room(&[])?;
        give(study.0.to_builder(), out)
    }

    /// Adds a copy of a victim. All victims couple to each other as well as to the source.
    fn earthline_study_builder_add_victim(builder: *mut earthline_study_builder, victim: *const earthline_victim) {
        let victim = copy(victim_of(victim)?)?;
        change(builder, |builder| builder.victim(victim))
    }

    /// Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a distance.
    fn earthline_study_builder_add_element(builder: *mut earthline_study_builder, element: *const earthline_element) {
        let element = element_of(element)?;
        change(builder, |builder| builder.element(element))
    }

    /// Lets all currents between two positions in m return through another earth. On a map it changes the earth of the
    /// first source alone.
    fn earthline_study_builder_add_earth_between(
        builder: *mut earthline_study_builder,
        from: f64,
        to: f64,
        earth: &earthline_earth,
    ) {
        let earth = &earth.0;
        Setup::check_earth(from, to)?;
        change(builder, |builder| builder.earth_between(from, to, earth))
    }

    /// Strings wires along a route of their own, each with an earth of this impedance at both ends.
    fn earthline_study_builder_add_screening_wires(
        builder: *mut earthline_study_builder,
        route: &earthline_route,
        wires: &earthline_cross_section,
        earth: Impedance,
    ) {
        let (route, wires) = (&route.0, &wires.0);
        change(builder, |builder| builder.screening_wires(route, wires, earth))
    }

    /// Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the source's
    /// terminal `feed`.
    fn earthline_study_builder_add_counter_phase_wires(
        builder: *mut earthline_study_builder,
        route: &earthline_route,
        wires: &earthline_cross_section,
        feed: *const earthline_terminal,
        ratio: f64,
    ) {
        let (route, wires) = (&route.0, &wires.0);
        let (feed, ratio) = (terminal_of(feed, "feed")?, check::finite("counter-phase wires", "ratio", ratio)?);
        change(builder, |builder| builder.counter_phase_wires(route, wires, feed, ratio))
    }

    /// Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is NULL.
    fn earthline_study_builder_set_along(builder: *mut earthline_study_builder, route: *const c_char) {
        let route = route_of(route)?;
        change(builder, |builder| builder.along(route))
    }

    /// Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error of each
    /// victim's voltage, as a share of its peak.
    fn earthline_study_builder_set_tolerance(builder: *mut earthline_study_builder, tolerance: f64) {
        Setup::check_tolerance(tolerance)?;
        change(builder, |builder| builder.tolerance(tolerance))
    }

    /// Keeps one way in which the source acts on the victims: one of the `EARTHLINE_PART_` constants.
    fn earthline_study_builder_set_only(builder: *mut earthline_study_builder, part: i32) {
        let part = part_of(part)?;
        change(builder, |builder| builder.only(part))
    }

    /// Frees a study builder.
    fn earthline_study_builder_free(builder: *mut earthline_study_builder);

    /// Checks the builder's study and divides its routes. The builder stays usable.
    fn earthline_study_new(builder: &earthline_study_builder, out: New<earthline_study>) {
        let builder = copy(&builder.0)?;
        let builder = builder.ok_or_else(|| Error::invalid("study builder: an earlier call broke it"))?;
        out.give(earthline_study(builder.build()?))
    }
);
