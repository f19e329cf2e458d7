//! Soil surveys: from field readings to an [`Earth`](crate::earth::Earth).
//!
//! | To get | Use |
//! |---|---|
//! | What four electrodes read in a given earth | [`Electrodes`], or [`Sounding`] for many |
//! | The layers that explain such readings | [`Survey`] and its [`Fit`] |
//! | Conductivity from a wire's own impedance | [`TestLine`] |
//! | Conductivity from two wires, or from a search coil | [`conductivity_from_mutual_impedance`], [`conductivity_from_coil_tilt`] |
//! | Conductivity against frequency | [`PowerLaw`] |

// Each step imports only from those above it.
mod forward;

mod fitting;

mod fields;

pub mod classical;

pub use fields::{
    PowerLaw, TestLine, TestLineBuilder, coil_tilt, coil_tilt_caveats, conductivity_from_coil_tilt,
    conductivity_from_mutual_impedance, mutual_impedance_caveats,
};
pub use fitting::{Fit, Parameter, Reading, Survey, SurveyBuilder};
pub use forward::{Electrodes, Sounding};

pub(crate) use fitting::MAX_READINGS;
pub(crate) use forward::MAX_ARRAYS;

#[cfg(doctest)]
#[doc = include_str!("../../docs/soil.md")]
struct Manual;
