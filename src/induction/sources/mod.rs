//! What disturbs: circuits that give currents along paths, and the cases that they run in.
//!
//! Only this folder knows what a railway is.

mod case;
mod filters;
mod operation;
mod run_on;
mod source;
mod spectrum;

pub use case::Case;
pub use filters::tuned_filter;
pub use source::Source;
pub use spectrum::Spectrum;

pub(crate) use case::in_case;
pub(crate) use operation::{Answers, Drive, Operation};
pub(crate) use run_on::run_on;
pub(crate) use source::joined;
pub(crate) use spectrum::MAX_HARMONICS;
