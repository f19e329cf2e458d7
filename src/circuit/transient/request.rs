//! What the caller asks of a transient.

use super::{Limiter, Signal};
use crate::circuit::Terminal;
use crate::{Result, check};

const MAX_SAMPLES: usize = 1_000_000;
const MAX_LIMITERS: usize = 100;
const DEFAULT_TOLERANCE: f64 = 1e-2;

/// A quantity to record against time.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading(pub(super) Quantity);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Quantity {
    Voltage(Terminal, Terminal),
    Current(Terminal),
    ElementCurrent(String, usize),
}

impl Reading {
    /// The voltage of a terminal against remote earth, V.
    pub fn voltage(terminal: Terminal) -> Self {
        Self::voltage_between(terminal, Terminal::EARTH)
    }

    /// The voltage of one terminal against another, such as that across a joint, V.
    pub fn voltage_between(plus: Terminal, minus: Terminal) -> Self {
        Self(Quantity::Voltage(plus, minus))
    }

    /// The current in a conductor towards higher positions, A.
    pub fn current(terminal: Terminal) -> Self {
        Self(Quantity::Current(terminal))
    }

    /// The current into a named element at one of its terminals, counted from 0, A.
    pub fn element_current(name: &str, terminal: usize) -> Self {
        Self(Quantity::ElementCurrent(name.into(), terminal))
    }
}

/// A study for [`Circuit::transient`](crate::circuit::Circuit::transient): how long, how fine, what drives it and what is recorded.
///
/// ```
/// use earthline::circuit::{Circuit, Element, Reading, Signal, Terminal, Transient};
/// use earthline::{Impedance, Run};
/// let out = Terminal::node("out");
/// let circuit = Circuit::builder()
///     .element(Element::voltage_source(out.clone(), Terminal::EARTH, 0.0, 1e3).named("source"))
///     .element(Element::earth(out.clone(), Impedance::capacitance(1e-9)))
///     .build()?;
/// let study = Transient::new(5e-6, 1e-8).drive("source", Signal::step(1.0)).read(Reading::voltage(out));
/// let waveforms = circuit.transient(&study, &Run::new())?;
/// assert!((waveforms.readings()[0].values()[100] - 0.632).abs() < 1e-3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Transient {
    duration: f64,
    pub(super) resolution: f64,
    pub(super) tolerance: f64,
    pub(super) drives: Vec<(String, Signal)>,
    pub(super) limiters: Vec<([Terminal; 2], Limiter)>,
    pub(super) readings: Vec<Reading>,
}

impl Transient {
    /// A study from time 0 to `duration`, with a sample every `resolution`, both in s. The duration is rounded up
    /// to a whole number of samples.
    pub fn new(duration: f64, resolution: f64) -> Self {
        let (drives, limiters, readings) = (Vec::new(), Vec::new(), Vec::new());
        Self { duration, resolution, tolerance: DEFAULT_TOLERANCE, drives, limiters, readings }
    }

    /// Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source add up.
    pub fn drive(mut self, source: &str, signal: Signal) -> Self {
        self.drives.push((source.into(), signal));
        self
    }

    /// Connects a limiter between two terminals. Its voltage and current count from the first to the second.
    pub fn limiter(mut self, from: Terminal, to: Terminal, limiter: &Limiter) -> Self {
        self.limiters.push(([from, to], limiter.clone()));
        self
    }

    /// Records a quantity. The waveforms come in the order of these calls.
    pub fn read(mut self, reading: Reading) -> Self {
        self.readings.push(reading);
        self
    }

    /// Stops halving the internal step once each waveform's uncertainty is within this share of its peak.
    /// It is 0.01 unless set.
    pub fn tolerance(mut self, tolerance: f64) -> Self {
        self.tolerance = tolerance;
        self
    }

    pub(crate) fn check_tolerance(tolerance: f64) -> Result<f64> {
        check::between("transient", "tolerance", tolerance, 0.0, 1.0, "")
    }

    /// Checks all that does not depend on the circuit, and gives the number of samples.
    pub(crate) fn validate(&self) -> Result<usize> {
        let resolution = check::between("transient", "resolution", self.resolution, 2e-9, 1e6, "s")?;
        let allowed = format_args!("finite, and at least the resolution of {} s", check::Number(resolution));
        check::require("transient", "duration", self.duration, self.duration >= resolution, allowed)?;
        Self::check_tolerance(self.tolerance)?;
        check::count("transient", "limiters", self.limiters.len(), MAX_LIMITERS)?;
        let intervals = (self.duration / resolution - 1e-6).ceil() as usize;
        Ok(check::count("transient", "steps of its resolution", intervals, MAX_SAMPLES)? + 1)
    }
}
