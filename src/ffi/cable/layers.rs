//! A cable's layers.

use crate::cable::{Cable, CableBuilder};
use crate::conductor::Material;
use crate::ffi::caveat::{earthline_caveats, give_caveats};
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::prelude::*;
use crate::{Complex64, check};

/// Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its
/// outer radius in m, and is checked as it is added. The first metal over the core is the sheath and the
/// second is the armour. Resistivities are in ohm m at the working temperature. In place of one core there may be
/// several cables side by side, and the first layer then fills the space around them.
pub struct earthline_cable_builder(CableBuilder);

/// A cable of one core or of several, wherever it may be laid.
pub struct earthline_cable(pub(in crate::ffi) Cable);

unsafe fn add(builder: *mut earthline_cable_builder, layer: impl FnOnce(CableBuilder) -> CableBuilder) -> Outcome {
    let builder = unsafe { borrow_mut(builder, "builder") }?;
    let changed = layer(builder.0.clone());
    changed.check()?;
    builder.0 = changed;
    Ok(())
}

/// The name at `index` in a list.
fn name_at<'a>(mut names: impl ExactSizeIterator<Item = &'a str>, index: usize) -> Outcome<&'a str> {
    check::require("cable", "index", index as f64, index < names.len(), format_args!("below {}", names.len()))?;
    Ok(names.nth(index).unwrap_or_default())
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

    /// Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m.
    /// Under the name "a", its metals are "a.core" and "a.sheath".
    fn earthline_cable_builder_add_cable(
        builder: *mut earthline_cable_builder,
        name: &str,
        cable: &earthline_cable,
        x: f64,
        height: f64,
    ) {
        add(builder, |outer| outer.cable(name, &cable.0, x, height))
    }

    /// Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its name as it is.
    fn earthline_cable_builder_add_conductor(
        builder: *mut earthline_cable_builder,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        add(builder, |cable| cable.conductor(name, &conductor, x, height))
    }

    /// Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m between their axes.
    fn earthline_cable_builder_add_trefoil(
        builder: *mut earthline_cable_builder,
        cable: &earthline_cable,
        x: f64,
        height: f64,
        spacing: f64,
    ) {
        add(builder, |outer| outer.trefoil(&cable.0, x, height, spacing))
    }

    /// Sets the length in m over which what is laid inside turns once about the axis. It is positive for the hand of wires
    /// with a positive lay angle, and negative for the other. Without it the cores are straight.
    fn earthline_cable_builder_set_lay_length(builder: *mut earthline_cable_builder, lay_length: f64) {
        add(builder, |cable| cable.lay_length(lay_length))
    }

    /// Calls the last layer, which must be a sheath or armour, by this name, such as "pipe".
    fn earthline_cable_builder_name_last_layer(builder: *mut earthline_cable_builder, name: &str) {
        add(builder, |cable| cable.named(name))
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

    /// Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the given one
    /// times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
    fn earthline_cable_builder_add_tube_with_hysteresis(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        resistivity: f64,
        relative_permeability: f64,
        loss_tangent: f64,
        frequency: f64,
    ) {
        let material = Material::new(resistivity, relative_permeability).with_hysteresis(loss_tangent, frequency);
        add(builder, |cable| cable.tube(outer_radius, material))
    }

    /// `earthline_cable_builder_add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the
    /// given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
    fn earthline_cable_builder_add_wires_with_hysteresis(
        builder: *mut earthline_cable_builder,
        outer_radius: f64,
        count: usize,
        wire_radius: f64,
        lay_angle: f64,
        resistivity: f64,
        relative_permeability: f64,
        loss_tangent: f64,
        frequency: f64,
    ) {
        let material = Material::new(resistivity, relative_permeability).with_hysteresis(loss_tangent, frequency);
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

    /// The number of its conductors. Metals that are in contact make one.
    fn earthline_cable_conductor_count(cable: &earthline_cable, out: Out<usize>) {
        out.set(cable.0.conductors().len())
    }

    /// The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows. The count includes
    /// the closing NUL.
    fn earthline_cable_conductor_name(
        cable: &earthline_cable,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(name_at(cable.0.conductors(), index)?, out, length, count)
    }

    /// The number of its metals, each on its own.
    fn earthline_cable_metal_count(cable: &earthline_cable, out: Out<usize>) {
        out.set(cable.0.metals().len())
    }

    /// The name of a metal: those of each core come first, and then the common ones from the inside out. The count includes
    /// the closing NUL.
    fn earthline_cable_metal_name(
        cable: &earthline_cable,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(name_at(cable.0.metals(), index)?, out, length, count)
    }

    /// The loss in each metal, W/m, with its eddy currents and hysteresis, when the `count` cores carry these currents in A
    /// at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever those currents add up to.
    fn earthline_cable_bonded_losses(
        cable: &earthline_cable,
        frequency: f64,
        core_currents: *const earthline_complex,
        count: usize,
        out: *mut f64,
        length: usize,
    ) {
        let losses = Buffer::new(out, length, cable.0.metals().len(), "out")?;
        let currents: Vec<Complex64> =
            array(core_currents, count, "core_currents")?.iter().map(|&i| i.into()).collect();
        losses.fill(cable.0.bonded_losses(frequency, &currents)?)
    }

    /// Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
    /// @covers earthline_cable_bonded_losses
    fn earthline_cable_caveats(cable: &earthline_cable, frequency: f64, out: *mut *mut earthline_caveats) {
        give_caveats(&cable.0.caveats(frequency)?, out)
    }

    /// The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the working
    /// capacitance of one.
    fn earthline_cable_capacitance(cable: &earthline_cable, frequency: f64, out: Out<f64>) {
        out.set(cable.0.capacitance(frequency)?)
    }

    /// The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
    fn earthline_cable_dielectric_loss(cable: &earthline_cable, frequency: f64, voltage: f64, out: Out<f64>) {
        out.set(cable.0.dielectric_loss(frequency, voltage)?)
    }

    /// Frees a cable.
    fn earthline_cable_free(cable: *mut earthline_cable);
);
