//! Round conductors.

use super::caveat::{earthline_caveats, give_caveats};
use super::prelude::*;
use crate::Impedance;
use crate::conductor::{Conductor, Datasheet, Material};

/// A round conductor, wherever it may be placed.
pub struct earthline_conductor(pub(super) Conductor);

/// A copy of the conductor in a handle.
pub(super) unsafe fn conductor_of(handle: *const earthline_conductor, name: &str) -> Outcome<Conductor> {
    Ok(unsafe { borrow(handle, name) }?.0.clone())
}

pub(super) unsafe fn give_conductor(conductor: Conductor, out: *mut *mut earthline_conductor) -> Outcome {
    conductor.validate("conductor")?;
    unsafe { Out::new(out, "out") }?.give(earthline_conductor(conductor))
}

unsafe fn change(handle: *mut earthline_conductor, step: impl FnOnce(Conductor) -> Conductor) -> Outcome {
    let handle = unsafe { borrow_mut(handle, "conductor") }?;
    let changed = step(handle.0.clone());
    changed.validate("conductor")?;
    handle.0 = changed;
    Ok(())
}

exports!(
    /// A metal's resistivity in ohm m at `celsius`, from that at 20 C and its rise per kelvin as a fraction.
    fn earthline_resistivity_at_temperature(resistivity: f64, celsius: f64, coefficient: f64, out: Out<f64>) {
        let material = Material::new(resistivity, 1.0).at_temperature(celsius, coefficient);
        material.validate(format_args!("metal at {celsius} C"))?;
        out.set(material.resistivity())
    }

    /// A solid wire: radius in m, resistivity in ohm m.
    fn earthline_conductor_new_solid(
        radius: f64,
        resistivity: f64,
        relative_permeability: f64,
        out: *mut *mut earthline_conductor,
    ) {
        give_conductor(Conductor::solid(radius, Material::new(resistivity, relative_permeability)), out)
    }

    /// A tube: radii in m, resistivity in ohm m.
    fn earthline_conductor_new_tube(
        inner_radius: f64,
        outer_radius: f64,
        resistivity: f64,
        relative_permeability: f64,
        out: *mut *mut earthline_conductor,
    ) {
        give_conductor(
            Conductor::tube(inner_radius, outer_radius, Material::new(resistivity, relative_permeability)),
            out,
        )
    }

    /// A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its relative permeability
    /// is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
    fn earthline_conductor_new_tube_with_hysteresis(
        inner_radius: f64,
        outer_radius: f64,
        resistivity: f64,
        relative_permeability: f64,
        loss_tangent: f64,
        frequency: f64,
        out: *mut *mut earthline_conductor,
    ) {
        let material = Material::new(resistivity, relative_permeability).with_hysteresis(loss_tangent, frequency);
        give_conductor(Conductor::tube(inner_radius, outer_radius, material), out)
    }

    /// A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside
    /// diameter in m, as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.
    fn earthline_conductor_new_datasheet(
        resistance: f64,
        gmr: f64,
        diameter: f64,
        frequency: f64,
        out: *mut *mut earthline_conductor,
    ) {
        give_conductor(Conductor::datasheet(Datasheet::new(resistance, gmr, diameter, frequency)), out)
    }

    /// `earthline_conductor_new_datasheet` at the temperature `working`, for values that are listed at
    /// the temperature `listed`, both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.
    fn earthline_conductor_new_datasheet_at_temperature(
        resistance: f64,
        gmr: f64,
        diameter: f64,
        frequency: f64,
        listed: f64,
        working: f64,
        coefficient: f64,
        out: *mut *mut earthline_conductor,
    ) {
        let datasheet =
            Datasheet::new(resistance, gmr, diameter, frequency).at_temperature(listed, working, coefficient);
        give_conductor(Conductor::datasheet(datasheet), out)
    }

    /// A conductor of this radius in m, whose internal impedance in ohm/m is known.
    fn earthline_conductor_new_with_internal_impedance(
        radius: f64,
        internal_impedance: Impedance,
        out: *mut *mut earthline_conductor,
    ) {
        give_conductor(Conductor::with_internal_impedance(radius, internal_impedance), out)
    }

    /// Covers the metal with lossless insulation out to this radius, m.
    fn earthline_conductor_set_insulation(
        conductor: *mut earthline_conductor,
        outer_radius: f64,
        relative_permittivity: f64,
    ) {
        change(conductor, |conductor| conductor.insulated(outer_radius, relative_permittivity))
    }

    /// Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation
    /// does not leak, and a bare buried one leaks as the soil around it allows.
    fn earthline_conductor_set_leakage(conductor: *mut earthline_conductor, conductance: f64) {
        change(conductor, |conductor| conductor.leakage(conductance))
    }

    /// The radius of the metal, and the radius over any insulation, m.
    fn earthline_conductor_radii(conductor: &earthline_conductor, radius: Out<f64>, outer_radius: Out<f64>) {
        let conductor = &conductor.0;
        radius.set(conductor.radius())?;
        outer_radius.set(conductor.outer_radius())
    }

    /// The impedance of the metal to a current that returns outside it, ohm/m.
    fn earthline_conductor_internal_impedance(
        conductor: &earthline_conductor,
        frequency: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(conductor.0.internal_impedance(frequency)?)
    }

    /// The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one.
    fn earthline_conductor_surface_impedances(
        conductor: &earthline_conductor,
        frequency: f64,
        inner: Out<earthline_complex>,
        outer: Out<earthline_complex>,
        transfer: Out<earthline_complex>,
    ) {
        let z = conductor.0.surface_impedances(frequency)?;
        inner.set(z.inner())?;
        outer.set(z.outer())?;
        transfer.set(z.transfer())
    }

    /// Frees a conductor.
    fn earthline_conductor_free(conductor: *mut earthline_conductor);

    /// Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.
    /// @covers earthline_conductor_internal_impedance earthline_conductor_surface_impedances
    fn earthline_conductor_caveats(conductor: &earthline_conductor, frequency: f64, out: *mut *mut earthline_caveats) {
        give_caveats(&conductor.0.caveats(frequency)?, out)
    }
);
