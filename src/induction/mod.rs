//! Interference studies: victims on their own paths near railways, power lines and cables.
//!
//! Put each [`Source`] and each [`Victim`] along an [`Alignment`](crate::Alignment) in a [`Study`]. Solve a [`Case`]
//! and read what is [`Induced`], or set the worst of many cases beside a limit with [`Study::assess`]. [`Study::mitigate`]
//! finds the cheapest remedies that meet it. Noise is in [`telecom`](crate::telecom).

// Each step imports only from those above it.
mod paths;

mod sources;
mod victims;

mod setup;

mod coupling;

mod solving;

mod reading;

mod study;

pub mod classical;

mod mitigation;
mod sensitivity;

mod vary;

pub use mitigation::{Design, Mitigation, Remedy, RemedyKind};
pub use paths::Route;
pub use reading::{Induced, Measure};
pub use sensitivity::{Derivative, Sensitivity};
pub use setup::Part;
pub use sources::{Case, Source, Spectrum, tuned_filter};
pub use study::{Assessment, Study, StudyBuilder};
pub use victims::{Pipe, Victim, defect_current_density};

pub(crate) use mitigation::STEPS as DESIGN_STEPS;
pub(crate) use reading::{Gain, WORTH};
pub(crate) use setup::Setup;
pub(crate) use vary::{Variable, Variation};
pub(crate) use victims::MAX_ARMOUR_POINTS;

#[cfg(doctest)]
#[doc = include_str!("../../docs/induction.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../docs/maps.md")]
struct Maps;

#[cfg(doctest)]
#[doc = include_str!("../../docs/mitigation.md")]
struct Remedies;
