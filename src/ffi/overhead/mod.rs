//! Entering a tower, and the named earth formulas.

mod constants;
mod sequence;

use super::cable::{earthline_cable, switch};
use super::conductor::{conductor_of, earthline_conductor};
use super::earth::earthline_earth;
use super::prelude::*;
use crate::earth::Formula;
use crate::overhead::{Tower, TowerBuilder, Wire};

/// Carson's and Pollaczek's integrals, without approximation. This is the default.
pub const EARTHLINE_FORMULA_EXACT: i32 = 1;
/// The first terms of Carson's series (the modified Carson equations), for a uniform earth at power frequency.
pub const EARTHLINE_FORMULA_TWO_TERM_CARSON: i32 = 2;
/// Deri's mirror at a complex depth, for conductors above the surface.
pub const EARTHLINE_FORMULA_DERI: i32 = 3;

/// Gathers the wires of a tower and their roles, in any order. `earthline_tower_new` checks them.
pub struct earthline_tower_builder(Option<TowerBuilder>);

/// The wires and cables of a line's cross-section, each with its role.
pub struct earthline_tower(pub(super) Tower);

fn formula_of(formula: i32) -> Outcome<Formula> {
    match formula {
        EARTHLINE_FORMULA_EXACT => Ok(Formula::Exact),
        EARTHLINE_FORMULA_TWO_TERM_CARSON => Ok(Formula::TwoTermCarson),
        EARTHLINE_FORMULA_DERI => Ok(Formula::Deri),
        _ => Err(unknown("formula", formula)),
    }
}

unsafe fn extend(builder: *mut earthline_tower_builder, step: impl FnOnce(TowerBuilder) -> TowerBuilder) -> Outcome {
    update(&mut unsafe { borrow_mut(builder, "builder") }?.0, |builder| builder.map(step))
}

/// Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan,
/// all in m. It acts at its mean height. It must also get a role, as a phase or as earthed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_tower_builder_add_wire(
    builder: *mut earthline_tower_builder,
    name: *const c_char,
    conductor: *const earthline_conductor,
    x: f64,
    height: f64,
    sag: f64,
) -> earthline_status {
    unsafe { earthline_tower_builder_add_bundle(builder, name, conductor, x, height, sag, 1, 0.0) }
}

exports!(
    /// `earthline_earth_mutual_impedance` by one of the `EARTHLINE_FORMULA_` constants, ohm/m.
    fn earthline_earth_mutual_impedance_by_formula(
        earth: &earthline_earth,
        formula: i32,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: Out<earthline_complex>,
    ) {
        let earth = &earth.0;
        out.set(formula_of(formula)?.mutual_impedance(earth, frequency, height_1, height_2, offset)?)
    }

    /// Starts a tower that stands on this earth.
    fn earthline_tower_builder_new(earth: &earthline_earth, out: New<earthline_tower_builder>) {
        out.give(earthline_tower_builder(Some(Tower::builder(&earth.0))))
    }

    /// Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m
    /// and a level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
    fn earthline_tower_builder_add_bundle(
        builder: *mut earthline_tower_builder,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
        sag: f64,
        count: usize,
        spacing: f64,
    ) {
        let wire = Wire::new(&conductor_of(conductor, "conductor")?, x, height);
        extend(builder, |builder| builder.wire(name, wire.sag(sag).bundle(count, spacing)))
    }

    /// Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name "n",
    /// its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no sag.
    fn earthline_tower_builder_add_cable(
        builder: *mut earthline_tower_builder,
        name: &str,
        cable: &earthline_cable,
        x: f64,
        height: f64,
        sag: f64,
    ) {
        let wire = Wire::cable(&cable.0, x, height);
        extend(builder, |builder| builder.wire(name, wire.sag(sag)))
    }

    /// Marks `count` wires or cable conductors as one phase, which may share a name with one of them.
    fn earthline_tower_builder_add_phase(
        builder: *mut earthline_tower_builder,
        name: &str,
        wires: *const *const c_char,
        count: usize,
    ) {
        let wires = texts(wires, count, "wires")?;
        extend(builder, |builder| builder.phase(name, &wires))
    }

    /// Marks `count` wires or cable conductors as earthed: ground wires, neutrals and screens.
    fn earthline_tower_builder_add_earthed(
        builder: *mut earthline_tower_builder,
        wires: *const *const c_char,
        count: usize,
    ) {
        let wires = texts(wires, count, "wires")?;
        extend(builder, |builder| builder.earthed(&wires))
    }

    /// Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases
    /// needs no mark: they are circuit 0.
    fn earthline_tower_builder_add_circuit(
        builder: *mut earthline_tower_builder,
        first: &str,
        second: &str,
        third: &str,
    ) {
        let phases = [first, second, third];
        extend(builder, |builder| builder.circuit(phases))
    }

    /// Chooses the earth formula, one of the `EARTHLINE_FORMULA_` constants.
    fn earthline_tower_builder_set_formula(builder: *mut earthline_tower_builder, formula: i32) {
        let formula = formula_of(formula)?;
        extend(builder, |builder| builder.formula(formula))
    }

    /// With 1, current and charge may crowd to one side of a wire or a cable, as in a formation. With 0, as at first, they
    /// spread evenly.
    fn earthline_tower_builder_set_proximity(builder: *mut earthline_tower_builder, included: i32) {
        let included = switch(included, "included")?;
        extend(builder, |builder| builder.proximity(included))
    }

    /// Frees a tower builder.
    fn earthline_tower_builder_free(builder: *mut earthline_tower_builder);

    /// Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays usable.
    fn earthline_tower_new(builder: &earthline_tower_builder, out: New<earthline_tower>) {
        let builder = builder.0.as_ref().expect("a builder is put back after each step");
        out.give(earthline_tower(builder.build()?))
    }

    /// Frees a tower.
    fn earthline_tower_free(tower: *mut earthline_tower);
);
