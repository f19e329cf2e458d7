//! Routes of cable and overhead line, with bonded sheaths. The files are the steps:
//!
//! ```text
//! roles -> stretch -> wiring -> path -> builder, solution -> peaks, losses -> caveats, service
//! ```

mod builder;
mod caveats;
mod losses;
mod path;
mod peaks;
mod roles;
mod service;
mod solution;
mod stretch;
mod wiring;

pub use builder::RouteBuilder;
pub use path::Route;
pub use peaks::SheathPeak;
pub use service::Fault;
pub use solution::RouteSolution;
pub use stretch::Bonding;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/cable-routes.md")]
struct Manual;
