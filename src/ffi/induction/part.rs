//! The ways in which a source acts on a victim.

use crate::ffi::prelude::*;
use crate::induction::Part;

/// The EMF from the source's currents.
pub const EARTHLINE_PART_MAGNETIC: i32 = 0;
/// The charge from the source's voltages.
pub const EARTHLINE_PART_ELECTROSTATIC: i32 = 1;
/// The soil's potential at the victims' electrodes, and on a map at their coatings too.
pub const EARTHLINE_PART_CONDUCTIVE: i32 = 2;

pub(super) fn part_of(part: i32) -> Outcome<Part> {
    Ok(match part {
        EARTHLINE_PART_MAGNETIC => Part::Magnetic,
        EARTHLINE_PART_ELECTROSTATIC => Part::Electrostatic,
        EARTHLINE_PART_CONDUCTIVE => Part::Conductive,
        _ => return Err(unknown("part", part)),
    })
}
