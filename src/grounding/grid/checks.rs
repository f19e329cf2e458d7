//! The name, the size limit and the checks that all steps of a grid share.

use crate::earth::MAX_COORDINATE;
use crate::{Result, check, memory};
use std::fmt::Display;
use std::sync::OnceLock;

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

/// Announces the memory of `count` values of `T`. An array of bytes stands for all that a step keeps for each.
pub(crate) fn room<T>(count: usize) -> Result<()> {
    memory::room::<T>(OBJECT, count)
}

/// Makes room for `more` values at the end of a list.
pub(crate) fn grow<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    memory::grow(OBJECT, list, more)
}

/// Fills a cell when it is first read. A failure is not kept, since memory may be there the next time.
pub(crate) fn kept<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}
