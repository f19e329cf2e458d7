//! What a study protects: conductors along a path, and all that is connected to them.

mod armour;
mod pieces;
mod pipe;
mod remedies;
mod victim;

pub use pipe::{Pipe, defect_current_density};
pub use victim::Victim;

pub(crate) use armour::{Armour, MAX_ARMOUR_POINTS, Sheath};
pub(crate) use pieces::{Path, Piece, merge, share_crossings};
