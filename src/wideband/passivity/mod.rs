//! Finds where a fitted line would give out power, and changes it as little as will stop that.
//!
//! With both ends driven alike, a line's admittance is `(1 + H)^-1 (1 - H) Yc`, and with them opposed H changes sign.
//! So it takes in power if the Hermitian part of `(1 - H) Yc (1 + H)*` is positive for both signs. If that of Yc is
//! positive too, every wave shrinks in each passage, and the line is stable with any passive ends.

mod cut;
mod enforce;
mod margin;
mod sweep;

pub(super) use enforce::enforce;
