//! Railways.

mod autotransformer_line;
mod boosters;
mod classical;
mod dc;
mod direct;
mod lines;
mod properties;
mod rail;
mod refusals;
mod runs;
pub mod senzan;
mod trains;
