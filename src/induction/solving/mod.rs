//! From a case to the solution of a study's circuit, with every system acting on every other.

mod armour;
mod engine;
mod factored;
mod harmonics;
mod soil;
mod solved;

pub(crate) use engine::Engine;
pub(crate) use factored::Factored;
pub(crate) use harmonics::PortLine;
pub(crate) use solved::{Solved, finite};
