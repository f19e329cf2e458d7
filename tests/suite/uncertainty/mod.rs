//! Samples of uncertain inputs, and what their readings say.

mod closed_forms;
mod designs;
mod refusals;
mod soils;
mod studies;

use crate::support::*;
use earthline::limits::{Limit, Quantity};
use earthline::uncertainty::{Distribution, Estimate, Input, Samples};
use earthline::{CaveatKind, ErrorKind, Run, earth::Earth};

fn draw(inputs: &[Input], count: usize, seed: u64) -> Samples {
    Samples::new(inputs, count, seed, &Run::new()).unwrap()
}

fn unit(name: &str) -> Input {
    Input::new(name, Distribution::uniform(0.0, 1.0))
}

fn volts(value: f64) -> Limit {
    Limit::new("the test's", Quantity::Voltage, value).unwrap()
}

fn holds(estimate: Estimate, truth: f64) -> bool {
    (estimate.low()..=estimate.high()).contains(&truth)
}
