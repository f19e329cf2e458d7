//! The layers that explain such readings, and the others that explain them as well.

mod builder;
mod equivalents;
mod fit;
mod reading;
mod search;

pub use builder::{Parameter, Survey, SurveyBuilder};
pub use fit::Fit;
pub use reading::Reading;

pub(crate) use builder::MAX_READINGS;
