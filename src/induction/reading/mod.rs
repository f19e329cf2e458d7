//! What a solution says of its victims, and how far it can be trusted.

mod caveats;
mod induced;
mod measure;
mod peak;
mod quantities;

pub use induced::Induced;
pub use measure::Measure;

pub(crate) use caveats::caveats_of;
pub(crate) use measure::{Gain, Reading};
pub(crate) use peak::longest_step;
pub(crate) use quantities::coating_stress;
