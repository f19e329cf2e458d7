//! The fewest rods that meet a target.

use super::rods::earthline_rod_array;
use crate::Impedance;
use crate::check;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::grounding::{Arrangement, Design, Rod, Site};

/// One rod at each place.
pub const EARTHLINE_ARRANGEMENT_SINGLE: i32 = 0;
/// Two rods at each place, coupled end to end.
pub const EARTHLINE_ARRANGEMENT_DOUBLED: i32 = 1;
/// Two rods at each place, side by side.
pub const EARTHLINE_ARRANGEMENT_TWO_ROWS: i32 = 2;

/// A strip of land, and the kind of rod to be driven along it. The rods span its whole length and are
/// fed at the middle. Until a wire is set, a design is for the resistance of rods at one potential.
pub struct earthline_rod_site(Site);

/// Rods spread evenly over a site.
pub struct earthline_rod_design(Design);

fn arrangement_of(code: i32, separation: f64) -> Outcome<Arrangement> {
    check::finite("site", "separation", separation)?;
    match code {
        EARTHLINE_ARRANGEMENT_SINGLE => Ok(Arrangement::Single),
        EARTHLINE_ARRANGEMENT_DOUBLED => Ok(Arrangement::Doubled),
        EARTHLINE_ARRANGEMENT_TWO_ROWS => Ok(Arrangement::TwoRows { separation }),
        _ => Err(unknown("arrangement", code)),
    }
}

unsafe fn revise(site: *mut earthline_rod_site, step: impl FnOnce(Site) -> Site) -> Outcome {
    let site = &mut unsafe { borrow_mut(site, "site") }?.0;
    let revised = step(site.clone());
    revised.validate().map(|()| *site = revised).map_err(Into::into)
}

exports!(
    /// A site of `site_length`, for rods of this radius and length. All are in m.
    fn earthline_rod_site_new(
        earth: &earthline_earth,
        radius: f64,
        length: f64,
        site_length: f64,
        out: New<earthline_rod_site>,
    ) {
        let site = Site::new(&earth.0, Rod::new(radius, length), site_length);
        site.validate()?;
        out.give(earthline_rod_site(site))
    }

    /// Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
    fn earthline_rod_site_set_minimum_spacing(site: *mut earthline_rod_site, spacing: f64) {
        revise(site, |site| site.minimum_spacing(spacing))
    }

    /// Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
    fn earthline_rod_site_set_wire(site: *mut earthline_rod_site, impedance: Impedance, frequency: f64) {
        revise(site, |site| site.wire_impedance(impedance, frequency))
    }

    /// Designs for the impedance at a frequency in Hz, with a wire as in
    /// `earthline_rod_array_set_wire_conductor`.
    fn earthline_rod_site_set_wire_conductor(
        site: *mut earthline_rod_site,
        conductor: *const earthline_conductor,
        height: f64,
        frequency: f64,
    ) {
        let conductor = conductor_of(conductor, "conductor")?;
        revise(site, |site| site.wire_conductor(&conductor, height, frequency))
    }

    /// The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is
    /// an `EARTHLINE_ARRANGEMENT_`, and `separation` is that of two rows in m, or else any finite number. If no number will do, the
    /// status is `EARTHLINE_INFEASIBLE`.
    fn earthline_rod_site_fewest_rods(
        site: &earthline_rod_site,
        arrangement: i32,
        separation: f64,
        target: f64,
        out: New<earthline_rod_design>,
    ) {
        let (site, arrangement) = (&site.0, arrangement_of(arrangement, separation)?);
        out.give(earthline_rod_design(site.fewest_rods(arrangement, target)?))
    }

    /// The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments
    /// are those of `earthline_rod_site_fewest_rods`.
    fn earthline_rod_site_best(
        site: &earthline_rod_site,
        arrangement: i32,
        separation: f64,
        out: New<earthline_rod_design>,
    ) {
        out.give(earthline_rod_design(site.0.best(arrangement_of(arrangement, separation)?)?))
    }

    /// Frees a site.
    fn earthline_rod_site_free(site: *mut earthline_rod_site);

    /// A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm.
    fn earthline_rod_design_summary(
        design: &earthline_rod_design,
        places: Out<usize>,
        rods: Out<usize>,
        spacing: Out<f64>,
        impedance: Out<earthline_complex>,
    ) {
        let design = &design.0;
        places.set(design.places())?;
        rods.set(design.rods())?;
        spacing.set(design.spacing())?;
        impedance.set(design.impedance())
    }

    /// Why the impedance may be off. An ordinary design has none.
    fn earthline_rod_design_caveats(design: &earthline_rod_design, out: *mut *mut earthline_caveats) {
        give_caveats(design.0.caveats(), out)
    }

    /// A design's array, fed at rod places / 2.
    fn earthline_rod_design_array(design: &earthline_rod_design, out: New<earthline_rod_array>) {
        out.give(earthline_rod_array(design.0.array().clone()))
    }

    /// Frees a design.
    fn earthline_rod_design_free(design: *mut earthline_rod_design);
);
