//! How a study's systems act on each other: as endless lines beside a straight source, or as finite ones on a map.

mod endless;
mod exposure;
mod finite;
mod lanes;
mod sites;
mod soils;

pub(crate) use exposure::{Exposure, locate};
pub(crate) use finite::{Field, Fineness, Kept};
pub(crate) use lanes::{Lane, Owner, span_at};
pub(crate) use sites::{NEAREST_ELECTRODE, Site};
pub(crate) use soils::Soils;
