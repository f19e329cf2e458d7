//! Railways.

mod autotransformer_line;
mod boosters;
mod branched_line;
mod caveats;
mod classical;
mod dc;
mod direct;
mod flow;
mod lines;
mod networks;
mod on_a_map;
mod properties;
mod rail;
mod random_networks;
mod refusals;
mod runs;
pub mod senzan;
mod slow;
mod timetables;
mod trains;
