//! A fitted line inside a simulation with a fixed time step.

mod filter;
mod stepper;

pub use stepper::Stepper;
