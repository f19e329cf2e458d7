//! Railway networks: direct, booster, autotransformer and DC, with their trains and faults.
//!
//! Describe the lines as a [`Railway`], put trains and faults in a [`Snapshot`], and read the [`State`].
//! Or run a [`Timetable`] on it, and read the [`Operation`].

// Each step imports only from those above it.
mod description;

mod assembly;

mod solving;

mod reading;

mod runs;

mod timetable;

pub mod classical;

pub use assembly::Railway;
pub use description::{
    Autotransformer, Booster, Fault, Junction, RailwayBuilder, Role, Snapshot, Substation, Switch, Track, Train,
    VoltageLimiter,
};
pub use reading::{Extreme, Loading};
pub use runs::{Envelope, States};
pub use solving::State;
pub use timetable::{Energy, Operation, Service, Timetable, Trace, TrainType, Trajectory};

pub(crate) use solving::Disturbed;

#[cfg(doctest)]
#[doc = include_str!("../../docs/railway.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../docs/railway-networks.md")]
struct Networks;
