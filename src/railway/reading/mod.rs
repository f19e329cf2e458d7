//! What is read from a state, or from the empty railway.

mod caveats;
mod loading;
mod profile;
mod stray;
mod studies;

pub use loading::Loading;
pub use profile::Extreme;

pub(super) use profile::{no_rail_potential, seek_rail_potential};
pub(super) use stray::{Stray, require_dc};
