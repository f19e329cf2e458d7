//! Formations of cables, and the walls of tunnels.

use super::layers::earthline_cable;
use super::switch;
use crate::cable::{Formation, Wall};
use crate::check;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;

/// The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity.
pub struct earthline_wall(Wall);

/// Lays cables and conductors side by side. A cable called "a" brings the conductors "a.core", "a.sheath" and
/// "a.armour", as far as it has them. Places are checked by `earthline_formation_cross_section`.
pub struct earthline_formation(Formation);

unsafe fn change(
    formation: *mut earthline_formation,
    lengths: &[(&str, f64)],
    step: impl FnOnce(Formation) -> Formation,
) -> Outcome {
    lengths.iter().try_for_each(|(name, value)| check::finite("formation", name, *value).map(drop))?;
    replace(&mut unsafe { borrow_mut(formation, "formation") }?.0, Formation::concentric(), step)
}

exports!(
    /// A round wall with this centre and radius, m.
    fn earthline_wall_new_circle(x: f64, height: f64, radius: f64, out: New<earthline_wall>) {
        out.give(earthline_wall(Wall::circle(x, height, radius)?))
    }

    /// Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each, m.
    fn earthline_wall_new_polygon(corners: *const f64, count: usize, out: New<earthline_wall>) {
        let corners = array(corners, Wall::check_size(count)? * 2, "corners")?.as_chunks().0;
        let corners: Vec<(f64, f64)> = corners.iter().map(|&[x, height]| (x, height)).collect();
        out.give(earthline_wall(Wall::polygon(&corners)?))
    }

    /// Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds while
    /// the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are refused.
    fn earthline_wall_set_resistivity(wall: &mut earthline_wall, resistivity: f64) {
        wall.0 = wall.0.clone().with_resistivity(resistivity)?;
        Ok(())
    }

    /// Frees a wall.
    fn earthline_wall_free(wall: *mut earthline_wall);

    /// Starts a formation that is buried in this earth, at negative heights, or in the air above it.
    fn earthline_formation_new_in_earth(earth: &earthline_earth, out: New<earthline_formation>) {
        out.give(earthline_formation(Formation::in_earth(&earth.0)))
    }

    /// Starts a formation in the air inside a wall, which is its earth.
    fn earthline_formation_new_in_tunnel(wall: &earthline_wall, out: New<earthline_formation>) {
        out.give(earthline_formation(Formation::in_tunnel(&wall.0)))
    }

    /// Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.
    fn earthline_formation_new_concentric(out: New<earthline_formation>) {
        out.give(earthline_formation(Formation::concentric()))
    }

    /// Adds a cable with its centre at `x` across the route and at `height`, in m.
    fn earthline_formation_add_cable(
        formation: *mut earthline_formation,
        name: &str,
        cable: &earthline_cable,
        x: f64,
        height: f64,
    ) {
        let cable = &cable.0;
        change(formation, &[("x", x), ("height", height)], |formation| formation.cable(name, cable, x, height))
    }

    /// Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
    fn earthline_formation_add_conductor(
        formation: *mut earthline_formation,
        name: &str,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        change(formation, &[("x", x), ("height", height)], |formation| formation.conductor(name, &conductor, x, height))
    }

    /// Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes.
    fn earthline_formation_add_flat(
        formation: *mut earthline_formation,
        cable: &earthline_cable,
        x: f64,
        height: f64,
        spacing: f64,
    ) {
        let (cable, lengths) = (&cable.0, [("x", x), ("height", height), ("spacing", spacing)]);
        change(formation, &lengths, |formation| formation.flat(cable, x, height, spacing))
    }

    /// Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between their axes.
    fn earthline_formation_add_trefoil(
        formation: *mut earthline_formation,
        cable: &earthline_cable,
        x: f64,
        height: f64,
        spacing: f64,
    ) {
        let (cable, lengths) = (&cable.0, [("x", x), ("height", height), ("spacing", spacing)]);
        change(formation, &lengths, |formation| formation.trefoil(cable, x, height, spacing))
    }

    /// With 0, current and charge spread evenly round each cable, as in most other tools. With 1, as at first,
    /// they may crowd to one side.
    fn earthline_formation_set_proximity(formation: *mut earthline_formation, included: i32) {
        let included = switch(included, "included")?;
        change(formation, &[], |formation| formation.proximity(included))
    }

    /// With 0, the charging current of buried jackets ends on a perfect earth, as in most other tools. With 1, as at first,
    /// it passes through the soil.
    fn earthline_formation_set_soil_admittance(formation: *mut earthline_formation, included: i32) {
        let included = switch(included, "included")?;
        change(formation, &[], |formation| formation.soil_admittance(included))
    }

    /// Frees a formation.
    fn earthline_formation_free(formation: *mut earthline_formation);

    /// Checks a formation's geometry and gives its cross-section, with rows in the order of the calls.
    /// The formation stays usable.
    fn earthline_formation_cross_section(formation: &earthline_formation, out: New<earthline_cross_section>) {
        out.give(earthline_cross_section(formation.0.build()?))
    }
);
