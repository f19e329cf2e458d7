//! What a solution says of its victims, and how far it can be trusted.

mod caveats;
mod gain;
mod induced;
mod measure;
mod peak;
mod quantities;

pub use induced::Induced;
pub use measure::Measure;

pub(crate) use caveats::{WORTH, caveats_of};
pub(crate) use gain::Gain;
pub(crate) use measure::Reading;
pub(crate) use peak::longest_step;
pub(crate) use quantities::coating_stress;
