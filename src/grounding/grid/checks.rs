//! The name, the size limit and the checks that all steps of a grid share.

use crate::earth::MAX_COORDINATE;
use crate::{Result, check};
use std::fmt::Display;

pub(crate) const OBJECT: &str = "grid";
pub(crate) const MAX_SEGMENTS: usize = 250_000;

/// Checks a caller's `[x, y, height]`, and turns the height into a depth.
pub(crate) fn point_of(object: impl Display, [x, y, height]: [f64; 3]) -> Result<[f64; 3]> {
    for (name, value) in [("x", x), ("y", y), ("height", height)] {
        check::between(&object, name, value, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
    }
    check::require(&object, "height", height, height <= 0.0, "0 or negative, or the point is in the air")?;
    Ok([x, y, 0.0 - height])
}
