//! Where conductors lie: along a route, and across it.

mod placement;
mod route;

pub use route::Route;

pub(crate) use placement::{Steel, armoured, in_earth, index_in, placement};
pub(crate) use route::MAX_REACH;
