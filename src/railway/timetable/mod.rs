//! Timetables: trains that run over a railway, step by step, with the power that it can give them.

mod course;
mod description;
mod lasting;
mod motion;
mod operate;
mod operation;
mod runner;
mod service;
mod stock;

pub use description::Timetable;
pub use operation::{Energy, Operation, Trace};
pub use service::{Service, Trajectory};
pub use stock::TrainType;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/timetables.md")]
struct Manual;
