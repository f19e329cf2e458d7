//! Circuits of exact line sections and lumped elements, joined in any graph.

// The folders are the steps:
//
//     description -> layout -> solving -> transient, transfer
//
// `cascade` solves a long chain and `flow` the loads on a few ports, each with none of these.

pub(crate) mod cascade;
mod description;
pub(crate) mod flow;
mod layout;
mod solving;
pub(crate) mod transfer;
mod transient;

pub use description::builder::CircuitBuilder;
pub use description::element::{Element, Winding};
pub use description::terminal::Terminal;
pub use solving::{Circuit, Port, Solution};
pub use transient::{Limiter, LimiterDuty, Reading, Signal, Transient, Waveform, Waveforms};

pub(crate) use description::builder::Span;
pub(crate) use description::terminal::SAME_PLACE;
pub(crate) use description::{element, terminal};
pub(crate) use layout::Probe;
pub(crate) use solving::{Load, System, response};

#[cfg(doctest)]
#[doc = include_str!("../../docs/circuits.md")]
struct Manual;
