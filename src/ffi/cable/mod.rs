//! Cables: their layers, formations, travelling waves and bonded routes.

mod classical;
mod formation;
mod layers;
mod route;
mod service;
mod waves;

pub(super) use layers::earthline_cable;

use super::prelude::*;

/// An option that is 0 for off and 1 for on.
pub(super) fn switch(value: i32, name: &str) -> Outcome<bool> {
    crate::check::require(format_args!("argument `{name}`"), "its value", value.into(), value & !1 == 0, "0 or 1")?;
    Ok(value == 1)
}
