//! The field across round bodies, by multipoles. One method serves currents and charges, inside a cable and between cables.
//!
//! Each body or wall answers a harmonic of the field by one factor (`port`), and a ring of wires has its factors from its
//! symmetry (`ring`). `multipole` couples the bodies, and `enclosure` adds what a wall sends back.

pub(super) mod enclosure;
pub(super) mod multipole;
mod polygon;
pub(super) mod port;
pub(super) mod ring;
pub(super) mod wall;
