//! A long chain of spans of one cross-section between two ports, solved in the waves of its modes.
//!
//! The general solver takes any graph. A chain allows much less work: a span only delays each wave,
//! each element at a joint changes the scattering matrix by rank one, a run of equal spans is raised
//! to its power by squaring, and several frequencies share each vector instruction.
//!
//! ```text
//! chain, lanes -> scattering -> steps, modes -> waves -> sweep
//! ```

mod chain;
mod lanes;
mod modes;
mod scattering;
mod steps;
mod sweep;
mod waves;

pub(crate) use chain::{Branch, Cascade, Joint, Stretch, Termination, TwoPort};
