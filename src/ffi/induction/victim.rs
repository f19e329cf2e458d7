//! Victims, and all that is connected to them.

use super::route::earthline_route;
use crate::Impedance;
use crate::ffi::alignment::earthline_alignment;
use crate::ffi::circuit::{earthline_circuit, earthline_element, element_of};
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::induction::Victim;
use crate::{Error, check};

/// Conductors that share a path near a source. Every place on it is a distance in m, in a terminal too: the chainage
/// of its alignment, or the distance along its route. It is checked as a whole when a study is made.
pub struct earthline_victim(Option<Victim>);

pub(in crate::ffi) unsafe fn victim_of<'a>(victim: *const earthline_victim) -> Outcome<&'a Victim> {
    Ok(unsafe { borrow(victim, "victim") }?
        .0
        .as_ref()
        .ok_or_else(|| Error::invalid("victim: an earlier call broke it"))?)
}

unsafe fn change(victim: *mut earthline_victim, step: impl FnOnce(Victim) -> Victim) -> Outcome {
    update(&mut unsafe { borrow_mut(victim, "victim") }?.0, |victim| victim.map(step))
}

unsafe fn on_route(victim: *const earthline_victim, distance: f64) -> Outcome<f64> {
    Ok(unsafe { victim_of(victim) }?.check_distance(distance).map(|()| distance)?)
}

unsafe fn wrap_in_steel(
    victim: *mut earthline_victim,
    sheath: &str,
    frequency: f64,
    [fields, factors]: [*const f64; 2],
    count: usize,
    loss_tangent: f64,
) -> Outcome {
    check::count("armour", "points", count, crate::induction::MAX_ARMOUR_POINTS)?;
    let (fields, factors) = unsafe { (array(fields, count, "fields")?, array(factors, count, "factors")?) };
    let curve: Vec<(f64, f64)> = fields.iter().copied().zip(factors.iter().copied()).collect();
    let armoured = unsafe { victim_of(victim) }?.clone().lossy_armour(sheath, frequency, &curve, loss_tangent);
    armoured.check_armour()?;
    unsafe { change(victim, |_| armoured) }
}

exports!(
    /// Lays a cross-section along a route. A conductor's x is then its offset from the route. Its name must differ from
    /// all others in the study.
    fn earthline_victim_new(
        route: &earthline_route,
        cross_section: &earthline_cross_section,
        out: New<earthline_victim>,
    ) {
        out.give(earthline_victim(Some(Victim::new(&route.0, &cross_section.0))))
    }

    /// Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond in the study
    /// joins on.
    fn earthline_victim_new_along(
        alignment: &earthline_alignment,
        cross_section: &earthline_cross_section,
        out: New<earthline_victim>,
    ) {
        let victim = Victim::along(&alignment.0, &cross_section.0);
        out.give(earthline_victim(Some(victim)))
    }

    /// Lays another cross-section between two distances. Conductors continue by name.
    fn earthline_victim_add_section(
        victim: *mut earthline_victim,
        cross_section: &earthline_cross_section,
        from: f64,
        to: f64,
    ) {
        let (cross_section, from, to) = (&cross_section.0, on_route(victim, from)?, on_route(victim, to)?);
        change(victim, |victim| victim.section(cross_section, from, to))
    }

    /// Makes two wires change places.
    fn earthline_victim_add_transposition(victim: *mut earthline_victim, a: &str, b: &str, distance: f64) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.transposition(a, b, distance))
    }

    /// Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an electrode.
    fn earthline_victim_add_earth(victim: *mut earthline_victim, conductor: &str, distance: f64, impedance: Impedance) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.earth(conductor, distance, impedance))
    }

    /// An earth in the soil beside the route, which passes on the potential that the source raises there.
    fn earthline_victim_add_electrode(
        victim: *mut earthline_victim,
        conductor: &str,
        distance: f64,
        impedance: Impedance,
    ) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.electrode(conductor, distance, impedance))
    }

    /// Connects an impedance between two wires, as a telephone is.
    fn earthline_victim_add_termination(
        victim: *mut earthline_victim,
        a: &str,
        b: &str,
        distance: f64,
        impedance: Impedance,
    ) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.termination(a, b, distance, impedance))
    }

    /// Breaks a conductor, as a pipe's insulating joint does.
    fn earthline_victim_add_cut(victim: *mut earthline_victim, conductor: &str, distance: f64) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.cut(conductor, distance))
    }

    /// Puts an impedance into a conductor.
    fn earthline_victim_add_series_impedance(
        victim: *mut earthline_victim,
        conductor: &str,
        distance: f64,
        impedance: Impedance,
    ) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.series_impedance(conductor, distance, impedance))
    }

    /// Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote earth.
    fn earthline_victim_add_drainage_coil(
        victim: *mut earthline_victim,
        a: &str,
        b: &str,
        distance: f64,
        impedance: Impedance,
    ) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.drainage_coil(a, b, distance, impedance))
    }

    /// Cuts a pair and joins its parts by an ideal 1:1 transformer.
    fn earthline_victim_add_isolating_transformer(victim: *mut earthline_victim, a: &str, b: &str, distance: f64) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.isolating_transformer(a, b, distance))
    }

    /// Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit.
    fn earthline_victim_add_centre_tap(victim: *mut earthline_victim, a: &str, b: &str, distance: f64, node: &str) {
        let distance = on_route(victim, distance)?;
        change(victim, |victim| victim.centre_tap(a, b, distance, node))
    }

    /// Puts equal windings on one core into each of `count` conductors, one of which is earthed at both ends.
    fn earthline_victim_add_neutralising_transformer(
        victim: *mut earthline_victim,
        conductors: *const *const c_char,
        count: usize,
        distance: f64,
        winding: Impedance,
        magnetising: Impedance,
    ) {
        crate::line::CrossSection::check_size(count)?;
        let (conductors, distance) = (texts(conductors, count, "conductors")?, on_route(victim, distance)?);
        change(victim, |victim| victim.neutralising_transformer(&conductors, distance, winding, magnetising))
    }

    /// Adds a copy of any element between its conductors, named nodes and remote earth.
    fn earthline_victim_add_element(victim: *mut earthline_victim, element: *const earthline_element) {
        let element = element_of(element)?;
        change(victim, |victim| victim.element(element))
    }

    /// Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these screening
    /// factors in these fields, V/m.
    fn earthline_victim_set_armour(
        victim: *mut earthline_victim,
        sheath: &str,
        frequency: f64,
        fields: *const f64,
        factors: *const f64,
        count: usize,
    ) {
        wrap_in_steel(victim, sheath, frequency, [fields, factors], count, 0.0)
    }

    /// `earthline_victim_set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its
    /// reactance as resistance. The loss angle is the same at harmonics.
    fn earthline_victim_set_lossy_armour(
        victim: *mut earthline_victim,
        sheath: &str,
        frequency: f64,
        fields: *const f64,
        factors: *const f64,
        count: usize,
        loss_tangent: f64,
    ) {
        wrap_in_steel(victim, sheath, frequency, [fields, factors], count, loss_tangent)
    }

    /// The victim far from any source, as a circuit whose positions are its distances.
    fn earthline_victim_circuit(victim: *const earthline_victim, out: New<earthline_circuit>) {
        out.give(earthline_circuit(victim_of(victim)?.circuit()?))
    }

    /// The caveats of its circuit and its balance at `count` frequencies in Hz.
    /// @covers earthline_victim_circuit_balance
    fn earthline_victim_circuit_caveats(
        victim: *const earthline_victim,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&victim_of(victim)?.circuit_caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Frees a victim.
    fn earthline_victim_free(victim: *mut earthline_victim);
);
