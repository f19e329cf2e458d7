//! How a reading changes with every lumped impedance, from one adjoint solution.
//!
//! A study is reciprocal. So if the reading's own place is driven with a unit source, and an impedance then carries the
//! current J where it carried I, the reading changes by I J for each ohm that is added to it (Tellegen's theorem).

mod adjoint;
mod derivatives;
mod result;
mod trains;

pub use derivatives::Derivative;
pub use result::Sensitivity;
