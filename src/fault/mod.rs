//! Earth faults in a network of substations, overhead lines and cables: how the current divides
//! among shield wires, sheaths, footings and grids, and how far each earth rises.
//!
//! Describe each [`Line`], join them in a [`Network`], and solve one [`Fault`] or sweep them all.

mod builder;
mod caveats;
mod chain;
mod line;
mod network;
mod place;
mod route;
mod source;
mod state;
mod sweep;
mod wiring;

pub use builder::NetworkBuilder;
pub use line::Line;
pub use network::Network;
pub use place::Fault;
pub use source::Source;
pub use state::FaultState;
pub use sweep::Sweep;

pub(crate) use line::Step;

#[cfg(doctest)]
#[doc = include_str!("../../docs/faults.md")]
struct Manual;
