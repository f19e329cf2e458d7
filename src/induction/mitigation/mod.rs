//! The cheapest set of remedies that meets every limit in every case.
//!
//! The study is solved once with a port wherever a remedy would connect. On that small `model` a trial design is a
//! change of low rank, so the `search` can try millions. Whatever it proposes is judged by a full solution.

// Each step imports only from those above it.
mod offers;

mod model;

mod search;

mod choice;

mod design;

pub use design::Design;
pub use offers::{Mitigation, Remedy, RemedyKind};

pub(crate) use choice::STEPS;
