//! Hand formulas for rods in a uniform earth, numbered as in Ohya and Mori's paper.

use crate::ffi::prelude::*;
use crate::grounding::{Rod, classical};

/// Eq. (15): rods at one potential.
pub const EARTHLINE_ROW_EQUIPOTENTIAL: i32 = 0;
/// Eq. (18): rods that carry equal currents.
pub const EARTHLINE_ROW_EQUAL_CURRENT: i32 = 1;
/// Sunde's eq. (19), for a spacing well above the length.
pub const EARTHLINE_ROW_SUNDE_SERIES: i32 = 2;
/// Sunde's eq. (20), for many thin rods at a spacing well above their length.
pub const EARTHLINE_ROW_SUNDE: i32 = 3;

exports!(
    /// Ohya and Mori's eq. (2) for one thin rod, ohm. The resistivity is in ohm m, and lengths in m.
    fn earthline_rod_classical_thin_rod(resistivity: f64, radius: f64, length: f64, out: Out<f64>) {
        out.set(classical::thin_rod(resistivity, Rod::new(radius, length))?)
    }

    /// Their eq. (17) for rods that carry equal currents, ohm. `places` holds x and y for each of `count` rods,
    /// m.
    fn earthline_rod_classical_equal_current(
        resistivity: f64,
        radius: f64,
        length: f64,
        places: *const f64,
        count: usize,
        out: Out<f64>,
    ) {
        let places = array(places, count.saturating_mul(2), "places")?.as_chunks().0;
        out.set(classical::equal_current(resistivity, Rod::new(radius, length), places)?)
    }

    /// Which of Sunde's two formulas is over 2 % from eq. (18) for this row, as where the rods stand close.
    fn earthline_rod_classical_sunde_caveats(
        resistivity: f64,
        radius: f64,
        length: f64,
        count: usize,
        spacing: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&classical::sunde_caveats(resistivity, Rod::new(radius, length), count, spacing)?, out)
    }

    /// The resistance of a row by one of the `EARTHLINE_ROW_` formulas, ohm.
    fn earthline_rod_classical_row(
        formula: i32,
        resistivity: f64,
        radius: f64,
        length: f64,
        count: usize,
        spacing: f64,
        out: Out<f64>,
    ) {
        let formula = match formula {
            EARTHLINE_ROW_EQUIPOTENTIAL => classical::equipotential_row,
            EARTHLINE_ROW_EQUAL_CURRENT => classical::equal_current_row,
            EARTHLINE_ROW_SUNDE_SERIES => classical::sunde_series,
            EARTHLINE_ROW_SUNDE => classical::sunde,
            _ => return Err(unknown("formula", formula)),
        };
        out.set(formula(resistivity, Rod::new(radius, length), count, spacing)?)
    }
);
