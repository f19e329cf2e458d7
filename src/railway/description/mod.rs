//! What a user describes: tracks, equipment, links between lines, and the trains and faults of a moment.

mod builder;
mod checks;
mod equipment;
mod line;
mod links;
mod places;
mod snapshot;
mod track;

pub use builder::RailwayBuilder;
pub use equipment::{Autotransformer, Booster, Substation, VoltageLimiter};
pub use links::{Junction, Switch};
pub use snapshot::{Fault, Snapshot, Train};
pub use track::{Role, Track};

pub(super) use equipment::{Site, Supply, check_impedance, check_phasor};
pub(super) use line::Line;
pub(super) use links::End;
pub(super) use places::{check_place, order_stretches, stretch_at};
pub(super) use snapshot::{Demand, Limits, Load, MAX_LOADS};
pub(super) use track::Wire;
