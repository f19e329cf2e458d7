//! What lies within one cable, from its layers to its own constants.
//!
//! `dielectric` and `metal` are single layers. A `stack` is metals about one axis, and `cores` are stacks side by side
//! within another. `rows` names the conductors that they make, and `builder` checks what a user enters.

pub(super) mod builder;
pub(super) mod cable;
mod cores;
mod dielectric;
mod metal;
mod rows;
mod stack;
