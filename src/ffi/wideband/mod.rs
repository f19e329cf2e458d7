//! Fitted line models for transient programs.

mod model;
mod pole_residue;
mod stepper;
