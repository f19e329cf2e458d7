//! Systems on a map, which couple as finite wires do.
//!
//! Each system keeps its exact sections, on a route of its own. The routes are cut into spans, on which currents and
//! fields are Legendre series. One symmetric matrix takes all currents to the fields in the other systems (Galerkin's
//! method), so the whole is reciprocal.

mod channels;
mod field;
mod layout;
mod leaves;
mod nested;
mod outline;
mod skeleton;
mod spans;

pub(crate) use channels::Kept;
pub(crate) use field::Field;
pub(super) use layout::lay;
pub(crate) use spans::Fineness;
