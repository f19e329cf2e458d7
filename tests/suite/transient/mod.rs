//! Waveforms: lumped circuits, lines, cable routes and limiters.

mod cables;
mod caveats;
mod fronts;
mod limiters;
mod linear;

use crate::support::*;
use earthline::circuit::{
    Circuit, CircuitBuilder, Element, Limiter, Reading, Signal, Terminal, Transient, Waveform, Waveforms,
};
use earthline::line::CrossSection;
use earthline::{Impedance, Matrix, Run};

fn solve(circuit: CircuitBuilder, study: Transient) -> Waveforms {
    circuit.build().unwrap().transient(&study, &Run::new()).unwrap()
}

fn source(plus: &Terminal, impedance: impl Into<Impedance>) -> Element {
    Element::voltage_source(plus.clone(), Terminal::EARTH, 0.0, impedance).named("source")
}

/// A line of 50 ohm and 2e8 m/s, whose waves fade by `loss` Np/m and keep their shape.
fn distortionless(loss: f64) -> CrossSection {
    let [r, l, g, c] = [50.0 * loss, 2.5e-7, loss / 50.0, 1e-10].map(|value| Matrix::from_rows(&[[value]]).unwrap());
    CrossSection::from_matrices(&["wire"], &r, &l, &g, &c).unwrap()
}

fn largest_error(waveform: &Waveform, expected: impl ExactSizeIterator<Item = f64>) -> f64 {
    assert_eq!(waveform.values().len(), expected.len());
    waveform.values().iter().zip(expected).map(|(ours, expected)| (ours - expected).abs()).fold(0.0, f64::max)
}

/// Asserts that a reading follows a function of time.
#[track_caller]
fn assert_follows(waveforms: &Waveforms, reading: usize, exact: impl Fn(f64) -> f64, absolute: f64) {
    let error = largest_error(&waveforms.readings()[reading], waveforms.times().iter().map(|&time| exact(time)));
    assert!(error <= absolute, "reading {reading} is off by {error:e}; {absolute:e} is allowed");
}
