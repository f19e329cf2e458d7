//! The search for a design on the model. It counts its work, and so gives the same answer on any machine's clock.
//!
//! A `walk` goes from one design to the next by single changes. Around the best that it finds, or everywhere if the
//! problem is small, all designs are tried in turn: `explore`.

mod explore;
mod goal;
mod model;
mod pursue;
mod state;
mod walk;

pub(super) use goal::{CLOSE, Set, Verdicts, cheaper, rounded};
pub(super) use model::Model;
