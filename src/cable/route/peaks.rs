//! The highest voltages of a route's sheaths and joints.

use super::solution::RouteSolution;
use super::wiring::{Link, at, earthing_node};
use crate::circuit::Terminal;
use crate::numeric::roots;
use crate::{Result, check};

/// Where a sheath's voltage is highest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SheathPeak {
    phase: usize,
    position: f64,
    voltage: f64,
}

impl SheathPeak {
    const NONE: Self = Self { phase: 0, position: 0.0, voltage: 0.0 };

    /// The phase, from 0. Of phases that share a sheath, it is the first.
    pub fn phase(&self) -> usize {
        self.phase
    }

    /// The position, m.
    pub fn position(&self) -> f64 {
        self.position
    }

    /// The RMS voltage, V.
    pub fn voltage(&self) -> f64 {
        self.voltage
    }

    fn raise(&mut self, phase: usize, (position, voltage): (f64, f64)) {
        if voltage > self.voltage {
            *self = Self { phase, position, voltage };
        }
    }
}

impl RouteSolution {
    /// The highest voltage of any sheath against remote earth.
    ///
    /// # Errors
    /// If a voltage overflows.
    pub fn sheath_peak(&self) -> Result<SheathPeak> {
        let mut peak = SheathPeak::NONE;
        for piece in self.pieces().filter(|piece| piece.stretch.bonding.is_some()) {
            let voltages = |position: f64| {
                let voltages = self.solution.state_in(piece.index, position).voltages;
                check::results("route", &voltages).map(|()| voltages)
            };
            for [from, to] in self.panels(&piece) {
                // Induction alone puts the peak at an end. Charging current can lift the middle.
                let places: Vec<f64> = (0..32).map(|k| from + (to - from) * f64::from(k) / 32.0).chain([to]).collect();
                let states = places.iter().map(|&position| voltages(position)).collect::<Result<Vec<_>>>()?;
                for (phase, sheath) in piece.stretch.sheaths.iter().enumerate() {
                    let (row, worthwhile) = (piece.line.index(sheath)?, 0.9 * peak.voltage);
                    let samples: Vec<f64> = states.iter().map(|state| state[row].norm()).collect();
                    peak.raise(phase, (from, samples[0]));
                    peak.raise(phase, (to, samples[32]));
                    for (k, three) in samples.windows(3).enumerate() {
                        if three[1] >= three[0].max(three[2]) && three[1] > worthwhile {
                            let voltage = |position: f64| Ok(voltages(position)?[row].norm());
                            peak.raise(phase, roots::peak(voltage, places[k], places[k + 2], 1e-5 * (to - from))?);
                        }
                    }
                }
            }
        }
        Ok(peak)
    }

    /// The highest voltage at any joint or sealing end: across the break in a sheath, or from a sheath to the earthing
    /// point there. It is what a sectionalising joint or the limiter at an open end has to stand. Unlike
    /// [`RouteSolution::sheath_peak`], it leaves out the rise of the local earth.
    ///
    /// # Errors
    /// If a voltage overflows.
    pub fn joint_peak(&self) -> Result<SheathPeak> {
        let (course, mut peak) = (&self.route.course, SheathPeak::NONE);
        for (index, &position) in course.positions.iter().enumerate() {
            let read = |terminal: Option<Terminal>| terminal.map(|own| self.solution.voltage(&own)).transpose();
            let earth = read((course.link(index) == Link::Earthed).then(|| earthing_node(index)))?;
            let sides = course.sides(index);
            for phase in 0..self.route.phases() {
                let [before, after] = sides.map(|side| Some(at(side?.sheaths.get(phase)?, position)));
                let (before, after) = (read(before.map(Terminal::before))?, read(after.map(Terminal::after))?);
                for (a, b) in [before.zip(after), before.zip(earth), after.zip(earth)].into_iter().flatten() {
                    peak.raise(phase, (position, (a - b).norm()));
                }
            }
        }
        check::results("route", [&peak.voltage.into()]).map(|()| peak)
    }
}
