//! The layered earth: its images and their integrals at DC, and its kernels at a frequency.

mod images;
mod integral;
mod medium;

pub use medium::Dispersion;

pub(crate) use images::{Images, Strata};
pub(crate) use integral::Integrator;
pub(crate) use medium::{Ladder, Level, Medium};
