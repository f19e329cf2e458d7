//! Bare buried conductors in a layered earth. The folders are the steps, and each imports only from those before it:
//!
//! ```text
//! geometry -> soil -> mesh -> steady -> waves -> reading -> study -> design
//! ```

mod checks;
mod design;
mod geometry;
mod mesh;
mod reading;
mod soil;
mod steady;
mod study;
mod waves;

pub use design::{GridDesign, GridSite};
pub use geometry::Area;
pub use reading::{GridSolution, StepVoltage, TouchVoltage};
pub use soil::Dispersion;
pub use study::{Grid, GridBuilder, Impulse, Stroke};

pub(super) use mesh::BETTER;
pub(crate) use mesh::Shape;
pub(super) use steady::LoneRods;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/grids.md")]
#[doc = include_str!("../../../docs/lightning.md")]
struct Manual;
