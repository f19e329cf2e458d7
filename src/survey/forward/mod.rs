//! What four electrodes read in a given earth.

mod electrodes;
mod filter;
mod ladder;
mod sounding;

pub use electrodes::Electrodes;
pub use sounding::Sounding;

pub(crate) use sounding::MAX_ARRAYS;

pub(super) use electrodes::Geometry;
pub(super) use ladder::Ladder;
