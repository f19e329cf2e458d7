//! How sure a result is, when soil, leakage and coating are known only roughly.
//!
//! Give each [`Input`] a [`Distribution`] or a set of soils, and draw [`Samples`]. Put them through an induction study with
//! [`Samples::assess`], or through any model with [`Samples::evaluate`]. The [`Summary`] has percentiles, the chance of
//! passing and the input that matters most, each as an [`Estimate`] with its sampling error. [`Samples::mitigate`] finds
//! a design that holds at a percentile.

// Each step imports only from those above it.
mod statistics;

mod distribution;
mod input;

mod samples;

mod shares;
mod summary;

mod evaluate;
mod study;

mod design;

pub use design::RobustDesign;
pub use distribution::Distribution;
pub use input::Input;
pub use samples::{Sample, Samples};
pub use statistics::Estimate;
pub use summary::Summary;

pub(crate) use input::MAX_EARTHS;
pub(crate) use samples::MAX_INPUTS;

#[cfg(doctest)]
#[doc = include_str!("../../docs/uncertainty.md")]
struct Manual;
