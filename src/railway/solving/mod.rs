//! From a snapshot to its state.

mod case;
mod disturbed;
mod harmonic;
mod solve;
mod state;

pub use state::State;

pub(crate) use disturbed::Disturbed;

pub(super) use case::{Case, Core};
pub(super) use state::finite;
