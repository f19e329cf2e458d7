//! Single-core power cables: their constants, their formation, and the bonding of their sheaths.
//!
//! A [`Cable`] is a set of layers. A [`Formation`] lays cables in the earth, in air or inside a [`Wall`], and
//! gives a cross-section. A [`Route`] joins minor sections of that and bonds their sheaths.

pub mod classical;
mod dielectric;
mod exterior;
mod formation;
mod interior;
mod layers;
mod multipole;
mod polygon;
mod response;
mod route;
mod wall;

pub use formation::Formation;
pub use layers::{Cable, CableBuilder};
pub use route::{Bonding, Fault, Route, RouteBuilder, RouteSolution, SheathPeak};
pub use wall::Wall;

#[cfg(doctest)]
#[doc = include_str!("../../docs/cables.md")]
struct Manual;
