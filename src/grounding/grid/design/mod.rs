//! The cheapest grid within an outline. The steps are:
//!
//! ```text
//! site -> outline -> lattice -> plan -> estimate, confirmed -> moves -> archive -> search
//! ```

mod archive;
mod confirmed;
mod estimate;
mod lattice;
mod moves;
mod outline;
mod plan;
mod search;
mod site;

pub use confirmed::GridDesign;
pub use site::GridSite;

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/grid-design.md")]
struct Manual;
