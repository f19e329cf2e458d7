//! Rod arrays, grids, the design of both, and IEEE 80's limits.

mod classical;
mod design;
mod grid;
mod grid_design;
mod ieee80;
mod impulse;
mod rods;
mod solution;
