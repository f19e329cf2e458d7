//! The earth, and the impedance of the return path through it.
//!
//! `medium` is the earth itself, and `integrals` are its Green's functions. From those, `endless` couples parallel rings and
//! `finite` couples wires that end. `potential` is the field of a direct current.

mod endless;
pub(crate) mod finite;
mod integrals;
mod medium;
pub(crate) mod potential;
mod ring;

pub use endless::formula::Formula;
pub(crate) use endless::pair::SMALL;
pub(crate) use endless::paths::ReturnPaths;
pub use finite::FiniteImpedance;
pub use medium::Earth;
pub(crate) use medium::{MAX_COORDINATE, RESISTIVITIES};
pub(crate) use ring::Ring;

#[cfg(doctest)]
#[doc = include_str!("../../docs/earth.md")]
struct Manual;
