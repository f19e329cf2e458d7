//! Sheathed telecom cables.

use crate::ffi::conductor::earthline_conductor;
use crate::ffi::earth::earthline_earth;
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;
use crate::line::CrossSection;
use crate::telecom::SheathedCable;

/// A bare core of a sheathed cable, at `(x, y)` from the cable's axis, m.
#[repr(C)]
pub struct earthline_telecom_core {
    pub name: *const c_char,
    pub conductor: *const earthline_conductor,
    pub x: f64,
    pub y: f64,
}

exports!(
    /// `count` cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its
    /// conductors are the cores in their order, and then the sheath.
    fn earthline_cross_section_new_sheathed_cable(
        name: &str,
        sheath: &earthline_conductor,
        relative_permittivity: f64,
        cores: *const earthline_telecom_core,
        count: usize,
        earth: &earthline_earth,
        x: f64,
        height: f64,
        out: New<earthline_cross_section>,
    ) {
        let mut cable = SheathedCable::new(name, &sheath.0, relative_permittivity);
        for core in array(cores, CrossSection::check_size(count)?, "cores")? {
            cable =
                cable.core(text(core.name, "core name")?, &borrow(core.conductor, "core conductor")?.0, core.x, core.y);
        }
        out.give(earthline_cross_section(cable.cross_section(&earth.0, x, height)?))
    }
);
