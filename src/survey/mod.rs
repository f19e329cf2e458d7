//! Soil surveys: from field readings to an [`Earth`](crate::earth::Earth).
//!
//! | To get | Use |
//! |---|---|
//! | What four electrodes read in a given earth | [`Electrodes`], or [`Sounding`] for many |
//! | The layers that explain such readings | [`Survey`] and its [`Fit`] |
//! | Conductivity from a wire's own impedance | [`TestLine`] |
//! | Conductivity from two wires, or from a search coil | [`conductivity_from_mutual_impedance`], [`conductivity_from_coil_tilt`] |
//! | Conductivity against frequency | [`PowerLaw`] |

mod builder;
pub mod classical;
mod conductivity;
mod electrodes;
mod equivalents;
mod filter;
mod fit;
mod ladder;
mod power_law;
mod reading;
mod search;
mod sounding;
mod test_line;

pub use builder::{Parameter, Survey, SurveyBuilder};
pub use conductivity::{coil_tilt, conductivity_from_coil_tilt, conductivity_from_mutual_impedance};
pub use electrodes::Electrodes;
pub use fit::Fit;
pub use power_law::PowerLaw;
pub use reading::Reading;
pub use sounding::Sounding;
pub use test_line::{TestLine, TestLineBuilder};

pub(crate) use builder::MAX_READINGS;
pub(crate) use sounding::MAX_ARRAYS;

#[cfg(doctest)]
#[doc = include_str!("../../docs/soil.md")]
struct Manual;
