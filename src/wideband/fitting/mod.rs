//! From a line's constants to the coefficients of Yc and H: survey the line, choose the terms, and solve for them.
//!
//! The usual method moves poles by vector fitting, inside a search for each mode's delay, and needs modes that can
//! be followed through the band. Here the delays are read from the waves' arrival times and the poles are fixed, so
//! one linear problem does all, and the terms that it does not need are then dropped.

mod effort;
mod expansion;
mod lossless;
mod sample;
mod solve;
mod stage;
mod survey;
mod terms;

pub(super) use effort::Effort;
pub(super) use expansion::Expansion;
pub(super) use lossless::exact_parts;
pub(super) use sample::Sample;
pub(super) use solve::{errors, solve};
pub(super) use stage::Stage;
pub(super) use survey::{Request, Survey};
pub(super) use terms::Plan;
