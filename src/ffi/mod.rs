//! The C ABI. It converts and forwards, and holds no physics. cbindgen reads this module alone to
//! write `include/earthline.h`, so its doc comments are written for a C programmer.
#![allow(unsafe_code, non_camel_case_types, clippy::too_many_arguments)]

mod alignment;
mod cable;
mod carrier;
mod caveat;
mod circuit;
mod conductor;
mod earth;
mod exports;
mod fault;
mod grounding;
mod growth;
mod impedance;
mod induction;
mod limits;
mod line;
mod overhead;
mod pointer;
mod railway;
mod run;
mod status;
mod survey;
mod telecom;
mod transient;
mod uncertainty;
mod wideband;

/// What every file of the C layer needs.
mod prelude {
    pub(super) use super::caveat::{earthline_caveats, give_caveats};
    pub(super) use super::exports::{Argument, New, exports};
    pub(super) use super::growth::copy;
    pub(super) use super::impedance::{earthline_impedance, impedance_of};
    pub(super) use super::pointer::*;
    pub(super) use super::status::{Outcome, earthline_status, guard};
    pub(super) use std::ffi::c_char;
}
