//! The potentials, touch voltages and step voltages of a solved grid.

mod patches;
mod potential;
mod solution;
mod worst;

pub use solution::GridSolution;
pub use worst::{StepVoltage, TouchVoltage};

pub(crate) use potential::{Field, Solved};
pub(crate) use worst::STEP;
