//! What lies within one cable, from its layers to its own constants.
//!
//! `dielectric` and `metal` are single layers. A `stack` is metals about one axis. A `bundle` is stacks side by side within
//! another, and `cores` is the field between them. `rows` names the conductors of the whole `cable`, `losses` shares out its
//! heat, and `builder` checks what a user enters, `layer` by layer.

pub(super) mod builder;
mod bundle;
pub(super) mod cable;
mod cores;
mod dielectric;
mod layer;
mod losses;
mod metal;
mod rows;
mod stack;
