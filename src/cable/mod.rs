//! Power cables: their constructions, their formation, and the bonding of their sheaths.
//!
//! A [`Cable`] is a set of layers around one core or several. A [`Formation`] lays cables in the earth, in air or inside a [`Wall`], and
//! gives a cross-section. A [`Route`] joins minor sections of that and bonds their sheaths.
//!
//! The folders are those steps: `field` solves round bodies, `construction` one cable, `formation` several, and `route` a line of them.

pub mod classical;
mod construction;
mod field;
mod formation;
mod route;

pub use construction::builder::CableBuilder;
pub use construction::cable::Cable;
pub use field::wall::Wall;
pub use formation::builder::Formation;
pub(crate) use formation::layout::Layout;
pub(crate) use formation::member::{Body, Member, Options, Surroundings};
pub use route::{Bonding, Fault, Route, RouteBuilder, RouteSolution, SheathPeak};

#[cfg(doctest)]
#[doc = include_str!("../../docs/cables.md")]
struct Manual;
