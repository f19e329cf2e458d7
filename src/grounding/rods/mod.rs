//! Driven rods on an insulated wire, after S. Ohya and T. Mori, "Basic Study on the Ground Impedance
//! using Multi-Parallel Grounding Rods".

mod array;
mod builder;
mod caveats;
mod design;
mod driven;
mod laid;
mod rod;
mod rows;
mod scattered;
mod wire;

pub(super) use array::MAX_RODS;
pub use array::{RodArray, RodSolution};
pub use builder::RodArrayBuilder;
pub use design::{Arrangement, Design, Site};
pub use rod::Rod;
pub(crate) use wire::Wire;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/rods.md")]
struct Manual;
