//! Rod arrays, their design, grids and IEEE 80's limits.

mod classical;
mod design;
mod grid;
mod ieee80;
mod impulse;
mod rods;
mod solution;
