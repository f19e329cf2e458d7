//! Line constants as a line engineer enters and reads them: a tower from its drawing, and its
//! matrices, sequence values, pi equivalents and modes from DC to the carrier band.
//!
//! `builder` places the wires and `roles` marks them. A `tower` is a `reduction` of their constants, which `matrices`,
//! `sequence` and `tracking` read.

mod builder;
mod matrices;
mod reduction;
mod roles;
mod sequence;
mod tower;
mod tracking;

pub use builder::{TowerBuilder, Wire};
pub use matrices::{Matrices, Pi};
pub use sequence::{Sequence, Sequences};
pub use tower::{Form, Tower};
pub(crate) use tracking::check_frequency;

#[cfg(doctest)]
#[doc = include_str!("../../docs/overhead.md")]
struct Manual;
