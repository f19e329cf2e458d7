//! Fitted models of lines and cables, for transient programs.
//!
#![doc = include_str!("../../docs/fitted-models.md")]
// The steps, each of which imports only from those before it:
// model -> fitting -> passivity -> builder, and model -> stepping, spice.

mod builder;
mod fitting;
mod model;
mod passivity;
mod spice;
mod stepping;

pub use builder::FittedLineBuilder;
pub use model::{FittedLine, PoleResidue};
pub use stepping::Stepper;
