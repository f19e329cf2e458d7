//! A study reduced to the ports of its remedies and the readings that its limits bound.

mod places;
mod reduce;
mod rig;
mod tableau;

pub(super) use reduce::{Readings, Variant};
pub(super) use tableau::{Gauge, Trial};
