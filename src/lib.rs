//! Exact models of conductors that return through the earth.
//!
//! | To study | Start at |
//! |---|---|
//! | The voltage and noise that a line induces in a telecom line or a pipeline | [`induction::Study`], [`Alignment`], [`telecom`] |
//! | The cheapest remedy for it, and how sure a result is | [`induction::Mitigation`], [`uncertainty`] |
//! | A railway's feeding, trains and faults | [`railway::Railway`] |
//! | An overhead line's constants, or its carrier channel | [`overhead`], [`carrier`] |
//! | Cables, their sheaths and surges | [`cable`] |
//! | A line inside your own transient program, or SPICE | [`wideband`] |
//! | Ground rods and grids | [`grounding`] |
//! | Earth faults on power lines, and the share that enters each earth | [`fault`] |
//! | The soil, from field readings | [`survey`] |
//! | Anything else | [`line::CrossSection`] and [`circuit::Circuit`], which all line models are built on |
//!
//! Units are SI, and [`units`] has factors for others. Phasors are RMS, with time factor e^(+jwt), and voltages are
//! against remote earth. `x` runs across a route, a position runs along it, and a height is negative below the
//! surface. Indexes start at 0.
//!
//! A model is checked when it is built, and is then immutable, `Send` and `Sync`. Every failure is an [`Error`] that
//! names its cause. The library reads no file, prints nothing, and starts no thread unless a [`Run`] asks for it.
//! A result that may be off lists its [`Caveat`]s.

// The unit tests leave out the C layer, whose exports would have all of the library compiled once more.
#![cfg_attr(test, allow(dead_code, unused_imports))]

mod alignment;
mod caveat;
mod check;
mod error;
#[cfg(not(test))]
mod ffi;
mod impedance;
mod matrix;
mod memory;
mod numeric;
mod run;

pub mod cable;
pub mod carrier;
pub mod circuit;
pub mod conductor;
pub mod earth;
pub mod fault;
pub mod grounding;
pub mod induction;
pub mod limits;
pub mod line;
pub mod overhead;
pub mod railway;
pub mod survey;
pub mod telecom;
pub mod uncertainty;
pub mod units;
pub mod wideband;

pub use alignment::Alignment;
pub use caveat::{Caveat, CaveatKind};
pub use error::{Error, ErrorKind, Result};
pub use impedance::Impedance;
pub use matrix::Matrix;
pub use num_complex::Complex64;
pub use run::Run;

#[cfg(test)]
#[path = "ffi/status.rs"]
#[allow(unsafe_code, non_camel_case_types)]
mod status;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
