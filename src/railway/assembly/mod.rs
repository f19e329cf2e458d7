//! From a description to one factored circuit.

mod feeding;
mod network;
mod plan;
mod sections;
mod ties;
mod variants;
mod wiring;

pub use network::Railway;

pub(super) use plan::{Installed, Plan};
pub(super) use ties::Ties;
