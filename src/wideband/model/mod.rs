//! What a fit gives: delayed sums of partial fractions, and the line that they make up.

mod line;
mod pole_residue;

pub use line::FittedLine;
pub use pole_residue::PoleResidue;

/// How errors and caveats name the model.
pub(super) const OBJECT: &str = "fitted line";
