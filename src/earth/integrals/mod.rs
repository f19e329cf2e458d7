//! The earth's Green's functions across a line, and their integrals over the wavenumber.
//!
//! A uniform quasi-static earth has series: `carson` for pairs overhead and `buried` for the others. Any other earth is
//! `strata`, which `layered` integrates along a `contour`.

pub(super) mod buried;
pub(super) mod carson;
mod contour;
pub(super) mod layered;
pub(super) mod strata;
