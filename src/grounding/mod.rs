//! Earth electrodes: arrays of driven rods on an insulated wire, and grids of bare buried conductors.
//!
//! [`RodArray`] gives the impedance of up to a million rods, and [`Site`] finds the fewest that meet
//! a target. [`Grid`] gives the resistance of bare conductors, the touch and step voltages over them, and
//! their response to lightning.

pub mod classical;
mod grid;
mod network;
mod rods;

pub use grid::{Area, Dispersion, Grid, GridBuilder, GridSolution, Impulse, StepVoltage, Stroke, TouchVoltage};
pub use rods::{Arrangement, Design, Rod, RodArray, RodArrayBuilder, RodSolution, Site};

pub(crate) use grid::Shape;
pub(crate) use rods::Wire;

use crate::{Error, ErrorKind, Result};

/// The most frequencies in a sweep.
const MAX_FREQUENCIES: usize = 1_000_000;

/// Reports a failed check as a limit of the method, not as an impossible input.
fn method_limit<T>(checked: Result<T>) -> Result<T> {
    checked.map_err(|error| Error::new(ErrorKind::OutOfRange, error.to_string()))
}
