//! A chain of spans and joints between two ports, and the two-port that it makes.

use crate::line::CrossSection;
use crate::{Complex64, Impedance};

/// An impedance from one conductor to another or to earth. Conductors are rows of the cross-section.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub from: usize,
    pub to: Option<usize>,
    pub impedance: Impedance,
}

/// What happens between two spans, in this order. Branches of no impedance must not form a loop.
#[derive(Clone, Debug)]
pub(crate) struct Joint {
    pub branches: Vec<Branch>,
    pub cuts: Vec<usize>,
    /// The row in which each row continues, if any changes.
    pub moves: Option<Vec<usize>>,
}

/// `count` times a joint and then a span.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    pub joint: usize,
    pub length: f64,
    pub count: usize,
}

/// An end of the chain: a port that reaches each of its conductors through `leg`, and other loads.
#[derive(Clone, Debug)]
pub(crate) struct Termination {
    pub plus: usize,
    pub minus: Option<usize>,
    pub resistance: f64,
    pub leg: Impedance,
    pub loads: Vec<Branch>,
}

/// A checked chain.
#[derive(Clone, Debug)]
pub(crate) struct Cascade {
    pub line: CrossSection,
    pub joints: Vec<Joint>,
    pub stretches: Vec<Stretch>,
    /// The joint after the last span. It has no moves.
    pub last_joint: usize,
    pub ends: [Termination; 2],
}

/// S11 and S22, and S21 as `transmission` times exp(`log_scale`).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TwoPort {
    pub reflections: [Complex64; 2],
    pub transmission: Complex64,
    pub log_scale: f64,
}
