//! The resistances among segments, the leakage at one potential, and the refinement of the mesh.

mod caveats;
mod compressed;
mod equipotential;
mod lone;
mod model;
mod refine;
mod resistances;
mod tables;

pub(crate) use caveats::thin_wire_caveats;
pub(crate) use compressed::{Compressed, Family};
pub(crate) use lone::LoneRods;
pub(crate) use model::Model;
pub(crate) use resistances::{Resistances, Soil};
pub(crate) use tables::Table;
