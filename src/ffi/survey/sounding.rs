//! Arrays of four electrodes, and what they read.

use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::survey::{Electrodes, MAX_ARRAYS, Sounding};
use crate::{Result, check};

/// From 1 to 10,000 arrays of four electrodes, in any order. Current enters the earth at A and leaves at B,
/// and the voltage is that of M against N. The electrodes of an array are points at one depth.
pub struct earthline_sounding {
    pub(super) arrays: Vec<Electrodes>,
    sounding: Sounding,
}

unsafe fn give(
    arrays: impl ExactSizeIterator<Item = Electrodes>,
    depths: *const f64,
    out: *mut *mut earthline_sounding,
) -> Outcome {
    check::count("sounding", "arrays", arrays.len(), MAX_ARRAYS)?;
    let mut arrays: Vec<Electrodes> = arrays.collect();
    if !depths.is_null() {
        let depths = unsafe { array(depths, arrays.len(), "depths") }?;
        arrays.iter_mut().zip(depths).for_each(|(array, &depth)| *array = array.depth(depth));
    }
    let sounding = Sounding::new(&arrays)?;
    unsafe { Out::new(out, "out") }?.give(earthline_sounding { arrays, sounding })
}

exports!(
    /// `count` Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each
    /// array's depth in m, or is NULL for the surface.
    fn earthline_sounding_new_wenner(
        spacings: *const f64,
        depths: *const f64,
        count: usize,
        out: *mut *mut earthline_sounding,
    ) {
        give(array(spacings, count, "spacings")?.iter().map(|&a| Electrodes::wenner(a)), depths, out)
    }

    /// `count` Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is NULL
    /// for the surface.
    fn earthline_sounding_new_schlumberger(
        half_current_spacings: *const f64,
        half_potential_spacings: *const f64,
        depths: *const f64,
        count: usize,
        out: *mut *mut earthline_sounding,
    ) {
        let outer = array(half_current_spacings, count, "half_current_spacings")?;
        let inner = array(half_potential_spacings, count, "half_potential_spacings")?;
        give(outer.iter().zip(inner).map(|(&outer, &inner)| Electrodes::schlumberger(outer, inner)), depths, out)
    }

    /// `count` arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths`
    /// has each array's depth in m, or is NULL for the surface.
    fn earthline_sounding_new_general(
        places: *const f64,
        depths: *const f64,
        count: usize,
        out: *mut *mut earthline_sounding,
    ) {
        let places = array(places, count.saturating_mul(8), "places")?.as_chunks().0.as_chunks().0;
        give(places.iter().map(|&[a, b, m, n]| Electrodes::general(a, b, m, n)), depths, out)
    }

    /// For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth.
    fn earthline_sounding_geometric_factors(sounding: &earthline_sounding, out: *mut f64, length: usize) {
        let arrays = &sounding.arrays;
        let out = Buffer::new(out, length, arrays.len(), "out")?;
        out.fill(arrays.iter().map(Electrodes::geometric_factor).collect::<Result<Vec<_>>>()?)
    }

    /// The apparent resistivity that each array reads in this earth, ohm m.
    fn earthline_sounding_apparent_resistivities(
        sounding: &earthline_sounding,
        earth: &earthline_earth,
        out: *mut f64,
        length: usize,
    ) {
        let earthline_sounding { arrays, sounding } = sounding;
        let out = Buffer::new(out, length, arrays.len(), "out")?;
        out.fill(sounding.apparent_resistivities(&earth.0)?)
    }

    /// Frees a sounding.
    fn earthline_sounding_free(sounding: *mut earthline_sounding);
);
