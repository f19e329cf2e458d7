//! The checks that rods and grids share.

use crate::{Error, ErrorKind, Result};

/// The most frequencies in a sweep.
pub(super) const MAX_FREQUENCIES: usize = 1_000_000;

/// Reports a failed check as a limit of the method, not as an impossible input.
pub(super) fn method_limit<T>(checked: Result<T>) -> Result<T> {
    checked.map_err(|error| Error::new(ErrorKind::OutOfRange, error.to_string()))
}
