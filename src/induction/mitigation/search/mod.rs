//! The search for a design on the model. It counts its work, and so gives the same answer on any machine's clock.
//!
//! A `walk` by single changes finds a design that passes. If the problem is small, `explore` then tries all that are
//! cheaper. If not, it serves `anneal`, which replaces a few remedies at a time.

mod anneal;
mod explore;
mod goal;
mod model;
mod pursue;
mod state;
mod walk;

pub(super) use goal::{CLOSE, Set, Verdicts, cheaper, rounded};
pub(super) use model::Model;
