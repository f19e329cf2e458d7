//! Earth electrodes: arrays of driven rods on an insulated wire, and grids of bare buried conductors.
//!
//! [`RodArray`] gives the impedance of up to a million rods, and [`Site`] finds the fewest that meet
//! a target. [`Grid`] gives the resistance of bare conductors, the touch and step voltages over them, and
//! their response to lightning, and [`GridSite`] finds the cheapest that keeps those voltages within their limits.

mod checks;
pub mod classical;
mod even;
mod grid;
mod network;
mod rods;

pub use grid::{
    Area, Dispersion, Grid, GridBuilder, GridDesign, GridSite, GridSolution, Impulse, StepVoltage, Stroke, TouchVoltage,
};
pub use rods::{Arrangement, Design, Rod, RodArray, RodArrayBuilder, RodSolution, Site};

pub(crate) use grid::Shape;
pub(crate) use rods::Wire;
