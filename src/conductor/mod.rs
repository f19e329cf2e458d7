//! Round conductors: their metal, their insulation and their leakage to earth.

mod datasheet;
mod material;
mod rail;
mod round;
mod skin;

pub use datasheet::Datasheet;
pub use material::Material;
pub use rail::*;
pub use round::Conductor;
pub use skin::SurfaceImpedances;

#[cfg(doctest)]
#[doc = include_str!("../../docs/conductors.md")]
struct Manual;
