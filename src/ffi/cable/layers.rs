//! A cable's layers.

use crate::cable::{Cable, CableBuilder};
use crate::conductor::Material;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::prelude::*;

/// Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its
/// outer radius in m, and is checked as it is added. The first metal over the core is the sheath and the
/// second is the armour. Resistivities are in ohm m at the working temperature.
pub struct earthline_cable_builder(CableBuilder);

/// A single-core cable, wherever it may be laid.
pub struct earthline_cable(pub(in crate::ffi) Cable);

unsafe fn add(builder: *mut earthline_cable_builder, layer: impl FnOnce(CableBuilder) -> CableBuilder) -> Outcome {
    let builder = unsafe { borrow_mut(builder, "builder") }?;
    let changed = layer(builder.0.clone());
    changed.build()?;
    builder.0 = changed;
    Ok(())
}

exports!(
    /// Starts a cable with no layers.
    fn earthline_cable_builder_new(out: New<earthline_cable_builder>) {
        out.give(earthline_cable_builder(Cable::builder()))
    }

    /// Adds the core: any bare conductor, such as a solid or a hollow one.
    fn earthline_cable_builder_add_core(builder: *mut earthline_cable_builder, conductor: *const earthline_conductor) {
        let conductor = conductor_of(conductor, "conductor")?;
        add(builder, |cable| cable.core(&conductor))
    }

    /// Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a duct.
    fn earthline_cable_builder_add_stranded_core(
        builder: *mut earthline_cable_builder,
        inner_radius: f64,
        outer_radius: f64,
        area: f64,
        resistivity: f64,
        relative_permeability: f64,
    ) {
        let material = Material::new(resistivity, relative_permeability);
        add(builder, |cable| cable.stranded_core(inner_radius, outer_radius, area, material))
    }

    /// Adds a semiconducting screen that passes the charging current with no drop of voltage.
    fn earthline_cable_builder_add_screen(builder: *mut earthline_cable_builder, outer_radius: f64) {
        add(builder, |cable| cable.screen(outer_radius))
    }

    /// Adds a semiconducting screen of known resistivity, which damps the fastest fronts.
    fn earthline_cable_builder_add_lossy_screen(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        resistivity: f64,
        relative_permittivity: f64,
    ) {
        add(builder, |cable| cable.lossy_screen(outer_radius, resistivity, relative_permittivity))
    }

    /// Adds lossless insulation, bedding or a jacket.
    fn earthline_cable_builder_add_insulation(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        relative_permittivity: f64,
    ) {
        add(builder, |cable| cable.insulation(outer_radius, relative_permittivity))
    }

    /// Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is
    /// nearly the same at all frequencies.
    fn earthline_cable_builder_add_lossy_insulation(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        relative_permittivity: f64,
        loss_tangent: f64,
        frequency: f64,
    ) {
        add(builder, |cable| cable.lossy_insulation(outer_radius, relative_permittivity, loss_tangent, frequency))
    }

    /// Adds a sheath or armour of solid metal.
    fn earthline_cable_builder_add_tube(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        resistivity: f64,
        relative_permeability: f64,
    ) {
        add(builder, |cable| cable.tube(outer_radius, Material::new(resistivity, relative_permeability)))
    }

    /// Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its width.
    fn earthline_cable_builder_add_tape(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        overlap: f64,
        resistivity: f64,
        relative_permeability: f64,
    ) {
        add(builder, |cable| cable.tape(outer_radius, overlap, Material::new(resistivity, relative_permeability)))
    }

    /// Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians to the axis.
    fn earthline_cable_builder_add_wires(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        count: usize,
        wire_radius: f64,
        lay_angle: f64,
        resistivity: f64,
        relative_permeability: f64,
    ) {
        let material = Material::new(resistivity, relative_permeability);
        add(builder, |cable| cable.wires(outer_radius, count, wire_radius, lay_angle, material))
    }

    /// Frees a cable builder.
    fn earthline_cable_builder_free(builder: *mut earthline_cable_builder);

    /// The cable of the builder's layers. The builder stays usable.
    fn earthline_cable_new(builder: &earthline_cable_builder, out: New<earthline_cable>) {
        out.give(earthline_cable(builder.0.build()?))
    }

    /// The radius over the last layer, m.
    fn earthline_cable_outer_radius(cable: &earthline_cable, out: Out<f64>) {
        out.set(cable.0.outer_radius())
    }

    /// The capacitance between the core and the sheath at a frequency in Hz, F/m.
    fn earthline_cable_capacitance(cable: &earthline_cable, frequency: f64, out: Out<f64>) {
        out.set(cable.0.capacitance(frequency)?)
    }

    /// The loss in the core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
    fn earthline_cable_dielectric_loss(cable: &earthline_cable, frequency: f64, voltage: f64, out: Out<f64>) {
        out.set(cable.0.dielectric_loss(frequency, voltage)?)
    }

    /// Frees a cable.
    fn earthline_cable_free(cable: *mut earthline_cable);
);
