//! What no frequency changes: the routes in pieces, and then the unknowns and the structure of their equations.

mod routes;
mod unknowns;

pub(crate) use routes::Probe;
pub(super) use routes::{EARTH, Locus};
pub(super) use unknowns::Layout;
