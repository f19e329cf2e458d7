//! Waveforms in any circuit, with losses that depend on frequency and with non-linear limiters.
//!
//! `spectral` solves the circuit along a line of complex frequencies and transforms the result. A lossless
//! circuit keeps its fronts sharp for ever, which takes a very wide band, so `characteristics` follows its
//! waves in time instead. Either works on ever finer steps until the waveforms stop changing.
//!
//! ```text
//! signal, limiter -> request -> study -> spectral, characteristics -> results -> band, closeup -> refine
//! ```

mod band;
mod characteristics;
mod closeup;
mod delays;
mod limiter;
mod march;
mod refine;
mod request;
mod results;
mod signal;
mod smooth;
mod spectral;
mod study;
mod transform;

pub use limiter::Limiter;
pub use request::{Reading, Transient};
pub use results::{LimiterDuty, Waveform, Waveforms};
pub use signal::Signal;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/transients.md")]
struct Manual;
