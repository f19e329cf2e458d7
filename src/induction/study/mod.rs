//! The study that a user builds, and what it can be asked.

mod assessment;
mod builder;
mod screens;
mod search;
mod solve;

pub use assessment::Assessment;
pub use builder::StudyBuilder;
pub use solve::Study;
