//! The grid that a caller builds, solves, sweeps and strikes.

mod builder;
mod grid;
mod impulse;
mod spectrum;

pub use builder::GridBuilder;
pub use grid::Grid;
pub use impulse::{Impulse, Stroke};
