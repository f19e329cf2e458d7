//! A uniform line: its cross-section, its constants and modes, and the exact section.
//!
//! ```
//! use earthline::conductor::{Conductor, Material};
//! use earthline::{earth::Earth, line::CrossSection, units::MM};
//!
//! let wire = Conductor::solid(6.0 * MM, Material::new(1.724e-8, 1.0));
//! let line = CrossSection::builder(&Earth::uniform(100.0)?)
//!     .conductor("left", &wire, -1.0, 8.0)
//!     .conductor("right", &wire, 1.0, 8.0)
//!     .build()?;
//! let z = line.constants(50.0)?.series_impedance().clone(); // ohm/m
//! assert_eq!(z[(0, 1)], z[(1, 0)]);
//! # Ok::<(), earthline::Error>(())
//! ```

pub(crate) mod caveats;
mod constants;
mod cross_section;
pub(crate) mod given;
pub(crate) mod model;
pub(crate) mod reduction;
pub(crate) mod shunt;
mod travel;
pub(crate) mod validity;
mod wire;
pub(crate) mod wires;

pub use constants::LineConstants;
pub use cross_section::{CrossSection, CrossSectionBuilder};
pub use travel::{Junction, JunctionBuilder, Modes, Waves};

pub(crate) use travel::{propagation, section, spread};

#[cfg(doctest)]
#[doc = include_str!("../../docs/lines.md")]
struct Manual;
