//! Loads that move along a circuit without a new factorisation, and the profiles that they leave.
//!
//! It serves a circuit whose conductors each run over one stretch of one route, and keep their order.

mod cells;
mod corridor;
mod field;
mod gauges;
mod network;
mod nodes;
mod segment;
mod shape;
mod table;

pub(crate) use cells::{divide, junctions};
pub(crate) use corridor::{Corridor, Member, Tap, Way};
pub(crate) use field::Field;
pub(crate) use gauges::{Board, Gauges, Reading};
pub(crate) use network::Network;
pub(crate) use segment::Segment;
pub(crate) use table::Table;
