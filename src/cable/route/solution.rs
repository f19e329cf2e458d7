//! A route's steady state, and the pieces and panels in which it is read.

use super::path::Route;
use super::stretch::Stretch;
use crate::circuit::{Circuit, Solution};
use crate::line::CrossSection;
use crate::numeric::dense;
use crate::{Caveat, Complex64, Result};
use std::sync::OnceLock;

/// Profiles are integrated and searched in panels of at most this length, m.
const PANEL: f64 = 5e3;
/// The panel at a section's end spans at most this many nepers or radians of the quickest wave.
const END_PANEL: f64 = 8.0;

/// The steady state of a [`Route`], in RMS phasors. Voltages are against remote earth.
#[derive(Clone, Debug)]
pub struct RouteSolution {
    pub(super) route: Route,
    /// The route's circuit with its sources and loads.
    circuit: Circuit,
    pub(super) solution: Solution,
    pub(super) frequency: f64,
    /// Whether the current goes on along a line past the end.
    pub(super) runs_on: bool,
    pub(super) caveats: OnceLock<Vec<Caveat>>,
}

/// A length of the route in which nothing steps.
pub(super) struct Piece<'a> {
    pub index: usize,
    pub stretch: &'a Stretch,
    pub line: &'a CrossSection,
    pub ends: [f64; 2],
}

impl Piece<'_> {
    pub(super) fn length(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }
}

impl RouteSolution {
    pub(super) fn new(route: &Route, circuit: Circuit, frequency: f64) -> Result<Self> {
        let solution = circuit.solve(frequency)?;
        Ok(Self { route: route.clone(), circuit, solution, frequency, runs_on: false, caveats: OnceLock::new() })
    }

    /// The whole circuit's solution, for the cores, the other conductors and either side of a joint.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// The voltage of a phase's sheath at a position in m, V. At a joint it is that just after.
    ///
    /// # Errors
    /// If there is no such phase, or the position is off the route or on overhead line.
    pub fn sheath_voltage(&self, phase: usize, position: f64) -> Result<Complex64> {
        self.solution.voltage(&self.route.sheath(phase, position)?)
    }

    /// The current in a phase's sheath towards the end, A. At a joint it is that just after. Of a sheath that several
    /// phases share, it is the whole current.
    ///
    /// # Errors
    /// As for [`RouteSolution::sheath_voltage`].
    pub fn sheath_current(&self, phase: usize, position: f64) -> Result<Complex64> {
        self.solution.current(&self.route.sheath(phase, position)?)
    }

    pub(crate) fn phases(&self) -> usize {
        self.route.phases()
    }

    pub(super) fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        self.circuit.pieces().enumerate().map(|(index, (span, ends))| {
            let stretch = self.route.course.stretch_at(0.5 * (ends[0] + ends[1]));
            Piece { index, stretch, line: &span.cross_section, ends }
        })
    }

    /// The panels of a piece. They narrow towards its ends where bare metal hands its current to the soil within metres.
    pub(super) fn panels(&self, piece: &Piece) -> impl Iterator<Item = [f64; 2]> + use<> {
        let ([from, to], line) = (piece.ends, self.solution.constants_in(piece.index));
        let first = END_PANEL / dense::norm(&dense::product(&line.z, &line.y)).sqrt();
        let widths = std::iter::successors(Some(first.max(1e-6)), |width| Some(2.0 * width));
        let widths: Vec<f64> = widths.take_while(|&width| width < PANEL.min(0.5 * (to - from))).collect();
        let inset = widths.last().copied().unwrap_or(0.0);
        let (middle, mut marks) = (to - from - 2.0 * inset, vec![from]);
        let parts = (middle / PANEL).ceil();
        marks.extend(widths.iter().map(|width| from + width));
        marks.extend((1..parts as usize).map(|part| from + inset + middle * (part as f64 / parts)));
        marks.extend(widths.iter().rev().map(|width| to - width).chain([to]));
        (1..marks.len()).map(move |k| [marks[k - 1], marks[k]])
    }
}
