//! The cheapest grid within an outline.

use super::grid::earthline_grid;
use super::solution::{area_of, earthline_grid_solution};
use crate::Run;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::limits::{earthline_limit, earthline_margin};
use crate::ffi::prelude::*;
use crate::grounding::{GridDesign, GridSite};

/// A piece of land, and the conductor and rods that its grid may be made of. Lengths are in m.
///
/// A design has a conductor all along the outline, straight conductors across it in two directions at right angles,
/// and rods on the outline or at crossings.
pub struct earthline_grid_site(GridSite);

/// The grid that was found for a site, with its full solution.
pub struct earthline_grid_design(GridDesign);

fn revise(site: &mut earthline_grid_site, step: impl FnOnce(GridSite) -> GridSite) -> Outcome {
    let revised = step(site.0.clone());
    Ok(revised.validate().map(|()| site.0 = revised)?)
}

exports!(
    /// A site whose grid is of this bare conductor, at a `height` that is negative below the surface. `corners` holds
    /// x and y for each of the outline's `count` corners. `cost` is that of a metre, in any unit.
    fn earthline_grid_site_new(
        earth: &earthline_earth,
        corners: *const f64,
        count: usize,
        conductor: *const earthline_conductor,
        height: f64,
        cost: f64,
        out: New<earthline_grid_site>,
    ) {
        let (outline, conductor) = (area_of(corners, count)?, conductor_of(conductor, "conductor")?);
        let site = GridSite::new(&earth.0, &outline, &conductor, height, cost);
        site.validate()?;
        out.give(earthline_grid_site(site))
    }

    /// Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each.
    fn earthline_grid_site_set_rods(
        site: &mut earthline_grid_site,
        conductor: *const earthline_conductor,
        length: f64,
        cost: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        revise(site, |site| site.rods(&conductor, length, cost))
    }

    /// Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the way
    /// around the outline.
    fn earthline_grid_site_set_rod_spacing(site: &mut earthline_grid_site, spacing: f64) {
        revise(site, |site| site.rod_spacing(spacing))
    }

    /// Keeps parallel conductors at least this far apart. Otherwise that is 1 m.
    fn earthline_grid_site_set_minimum_spacing(site: &mut earthline_grid_site, spacing: f64) {
        revise(site, |site| site.minimum_spacing(spacing))
    }

    /// Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to.
    fn earthline_grid_site_set_maximum_spacing(site: &mut earthline_grid_site, spacing: f64) {
        revise(site, |site| site.maximum_spacing(spacing))
    }

    /// Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at most
    /// 0.25 m, or more where that would make over 400.
    fn earthline_grid_site_set_pitch(site: &mut earthline_grid_site, pitch: f64) {
        revise(site, |site| site.pitch(pitch))
    }

    /// Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
    /// `corners` holds x and y for each of its `count` corners.
    fn earthline_grid_site_set_touch_area(site: &mut earthline_grid_site, corners: *const f64, count: usize) {
        let area = area_of(corners, count)?;
        revise(site, |site| site.touch_area(&area))
    }

    /// Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the impedance
    /// of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
    fn earthline_grid_site_set_feed(site: &mut earthline_grid_site, x: f64, y: f64, frequency: f64) {
        revise(site, |site| site.feed([x, y], frequency))
    }

    /// Confirms the design at this accuracy, as in `earthline_grid_builder_set_accuracy`. It is otherwise 0.01.
    fn earthline_grid_site_set_accuracy(site: &mut earthline_grid_site, accuracy: f64) {
        revise(site, |site| site.accuracy(accuracy))
    }

    /// The cheapest design that the search finds whose touch and step voltages keep these limits, for a current in A
    /// from the grid into the soil. If none does, it gives the closest, so ask `earthline_grid_design_passes`.
    fn earthline_grid_site_cheapest(
        site: &earthline_grid_site,
        current: f64,
        touch: &earthline_limit,
        step: &earthline_limit,
        run: Run,
        out: New<earthline_grid_design>,
    ) {
        out.give(earthline_grid_design(site.0.cheapest(current, &touch.0, &step.0, &run)?))
    }

    /// Frees a site.
    fn earthline_grid_site_free(site: *mut earthline_grid_site);

    /// 1 if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops it.
    fn earthline_grid_design_passes(design: &earthline_grid_design, out: Out<i32>) {
        out.set(design.0.passes())
    }

    /// The cost of its conductor and its rods.
    fn earthline_grid_design_cost(design: &earthline_grid_design, out: Out<f64>) {
        out.set(design.0.cost())
    }

    /// The whole length of its conductors without the rods, m.
    fn earthline_grid_design_conductor_length(design: &earthline_grid_design, out: Out<f64>) {
        out.set(design.0.conductor_length())
    }

    /// The number of straight conductors to lay.
    fn earthline_grid_design_conductor_count(design: &earthline_grid_design, out: Out<usize>) {
        out.set(design.0.conductors().len())
    }

    /// The number of rods to drive.
    fn earthline_grid_design_rod_count(design: &earthline_grid_design, out: Out<usize>) {
        out.set(design.0.rods().len())
    }

    /// The x and y of one end of each conductor and then of the other, m. The outline's edges are first.
    ///
    /// @shape out: 4 per earthline_grid_design_conductor_count(design)
    fn earthline_grid_design_conductors(design: &earthline_grid_design, out: *mut f64, length: usize) {
        let ends = design.0.conductors().as_flattened().as_flattened();
        Buffer::new(out, length, ends.len(), "out")?.fill(ends.iter().copied())
    }

    /// The x and y of each rod, m.
    ///
    /// @shape out: 2 per earthline_grid_design_rod_count(design)
    fn earthline_grid_design_rods(design: &earthline_grid_design, out: *mut f64, length: usize) {
        let places = design.0.rods().as_flattened();
        Buffer::new(out, length, places.len(), "out")?.fill(places.iter().copied())
    }

    /// The highest touch voltage in the touch area beside its limit, and where the person stands.
    fn earthline_grid_design_touch(
        design: &earthline_grid_design,
        margin: Out<earthline_margin>,
        x: Out<f64>,
        y: Out<f64>,
    ) {
        let place = design.0.touch().place();
        margin.set(design.0.touch_margin())?;
        x.set(place[0])?;
        y.set(place[1])
    }

    /// The highest step voltage over the grid or around it beside its limit, and where one of the feet is.
    fn earthline_grid_design_step(
        design: &earthline_grid_design,
        margin: Out<earthline_margin>,
        x: Out<f64>,
        y: Out<f64>,
    ) {
        let [foot, _] = design.0.step().feet();
        margin.set(design.0.step_margin())?;
        x.set(foot[0])?;
        y.set(foot[1])
    }

    /// The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then the rods.
    fn earthline_grid_design_grid(design: &earthline_grid_design, out: New<earthline_grid>) {
        out.give(earthline_grid(design.0.grid().clone()))
    }

    /// The grid's state for the design's current.
    fn earthline_grid_design_solution(design: &earthline_grid_design, out: New<earthline_grid_solution>) {
        out.give(earthline_grid_solution(design.0.solution().clone()))
    }

    /// Why the result may be off, or that it fails a limit. An ordinary one has none.
    fn earthline_grid_design_caveats(design: &earthline_grid_design, out: *mut *mut earthline_caveats) {
        give_caveats(design.0.caveats(), out)
    }

    /// Frees a design.
    fn earthline_grid_design_free(design: *mut earthline_grid_design);
);
