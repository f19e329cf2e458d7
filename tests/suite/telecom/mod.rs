//! Telecom lines: noise, balance and screening.

mod balance;
mod cables;
mod caveats;
mod classical;
mod noise;

use crate::induction::{parallel, wires};
use earthline::circuit::{Port, Terminal};
use earthline::induction::Victim;

fn port(distance: f64) -> Port {
    Port::new(Terminal::at("a", distance), Terminal::at("b", distance))
}

/// A pair of open wires 30 cm apart, with a telephone at each end.
fn pair(length: f64, x: f64) -> Victim {
    let victim = Victim::new(&parallel(length, x), &wires(&[("a", -0.15, 6.0), ("b", 0.15, 6.0)]));
    victim.termination("a", "b", 0.0, 600.0).termination("a", "b", length, 600.0)
}
