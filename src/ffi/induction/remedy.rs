//! What could be installed to mitigate.

use super::victim::{earthline_victim, victim_of};
use crate::Impedance;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::induction::{Mitigation, Remedy, RemedyKind};

/// Something that could be installed, with its cost in any one unit. Places are distances on a victim, m.
pub struct earthline_remedy(pub(super) Remedy);

/// An earthing point.
pub const EARTHLINE_REMEDY_EARTH: i32 = 0;
/// An earthing point that takes the local soil's potential beside a straight source too.
pub const EARTHLINE_REMEDY_ELECTRODE: i32 = 1;
/// An insulating joint.
pub const EARTHLINE_REMEDY_INSULATING_JOINT: i32 = 2;
/// A drainage coil.
pub const EARTHLINE_REMEDY_DRAINAGE_COIL: i32 = 3;
/// Gradient-control wire.
pub const EARTHLINE_REMEDY_GRADIENT_WIRE: i32 = 4;
/// A screening conductor.
pub const EARTHLINE_REMEDY_SCREENING_CONDUCTOR: i32 = 5;

fn give(remedy: Remedy, out: New<earthline_remedy>) -> Outcome {
    remedy.validate()?;
    out.give(earthline_remedy(remedy))
}

pub(super) unsafe fn remedies_of(remedies: *const *const earthline_remedy, count: usize) -> Outcome<Vec<Remedy>> {
    Mitigation::check_size(0, count)?;
    unsafe { array(remedies, count, "remedies")?.iter().map(|&own| Ok(borrow(own, "remedies")?.0.clone())).collect() }
}

exports!(
    /// An earthing point of this impedance. Put any decoupler in series.
    fn earthline_remedy_new_earth(
        conductor: &str,
        distance: f64,
        impedance: Impedance,
        cost: f64,
        out: New<earthline_remedy>,
    ) {
        give(Remedy::earth(conductor, distance, impedance, cost), out)
    }

    /// An earthing point that takes the local soil's potential beside a straight source too. On a map every earth does.
    fn earthline_remedy_new_electrode(
        conductor: &str,
        distance: f64,
        impedance: Impedance,
        cost: f64,
        out: New<earthline_remedy>,
    ) {
        give(Remedy::electrode(conductor, distance, impedance, cost), out)
    }

    /// A cut. Whatever connects there and names no side goes to that of the greater distances.
    fn earthline_remedy_new_insulating_joint(conductor: &str, distance: f64, cost: f64, out: New<earthline_remedy>) {
        give(Remedy::insulating_joint(conductor, distance, cost), out)
    }

    /// A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote earth.
    fn earthline_remedy_new_drainage_coil(
        a: &str,
        b: &str,
        distance: f64,
        impedance: Impedance,
        cost: f64,
        out: New<earthline_remedy>,
    ) {
        give(Remedy::drainage_coil(a, b, distance, impedance, cost), out)
    }

    /// Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x is their
    /// offset from its route.
    fn earthline_remedy_new_gradient_wire(
        conductor: &str,
        from: f64,
        to: f64,
        wires: &earthline_cross_section,
        cost: f64,
        out: New<earthline_remedy>,
    ) {
        give(Remedy::gradient_wire(conductor, from, to, &wires.0, cost), out)
    }

    /// Wires on a path of their own, as a victim with their earths. It may have no other elements than impedances.
    fn earthline_remedy_new_screening_conductor(
        victim: *const earthline_victim,
        cost: f64,
        out: New<earthline_remedy>,
    ) {
        give(Remedy::screening_conductor(victim_of(victim)?.clone(), cost), out)
    }

    /// What it is: one of the `EARTHLINE_REMEDY_` constants.
    fn earthline_remedy_kind(remedy: &earthline_remedy, out: Out<i32>) {
        out.set(match remedy.0.kind() {
            RemedyKind::Earth => EARTHLINE_REMEDY_EARTH,
            RemedyKind::Electrode => EARTHLINE_REMEDY_ELECTRODE,
            RemedyKind::InsulatingJoint => EARTHLINE_REMEDY_INSULATING_JOINT,
            RemedyKind::DrainageCoil => EARTHLINE_REMEDY_DRAINAGE_COIL,
            RemedyKind::GradientWire => EARTHLINE_REMEDY_GRADIENT_WIRE,
            RemedyKind::ScreeningConductor => EARTHLINE_REMEDY_SCREENING_CONDUCTOR,
        })
    }

    /// The conductor that it is put on, or a screening conductor's own name. A NULL `out` asks for the count.
    fn earthline_remedy_conductor(remedy: &earthline_remedy, out: *mut c_char, length: usize, count: *mut usize) {
        write_text(remedy.0.conductor(), out, length, count)
    }

    /// Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
    fn earthline_remedy_distances(remedy: &earthline_remedy, from: Out<f64>, to: Out<f64>) {
        let distances = remedy.0.distances();
        from.set(distances.0).and(to.set(distances.1))
    }

    /// Its cost.
    fn earthline_remedy_cost(remedy: &earthline_remedy, out: Out<f64>) {
        out.set(remedy.0.cost())
    }

    /// One line that says what to install, and where. A NULL `out` asks for the count.
    fn earthline_remedy_text(remedy: &earthline_remedy, out: *mut c_char, length: usize, count: *mut usize) {
        write_text(&remedy.0.to_string(), out, length, count)
    }

    /// Frees a remedy.
    fn earthline_remedy_free(remedy: *mut earthline_remedy);
);
