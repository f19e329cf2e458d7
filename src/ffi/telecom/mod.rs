//! The C ABI of `telecom`.

mod cable;
mod classical;
mod noise;
mod weighting;
