//! A checked transient: its transform, its steps, and its places in the circuit.

use super::request::Quantity;
use super::transform::fast_size;
use super::{Limiter, Reading, Signal, Transient};
use crate::circuit::{Circuit, Probe, Terminal};
use crate::{Error, Result, check, memory};
use std::f64::consts::PI;

/// The limits on the steps of one period, and on the numbers that the passes store: 2 GB.
const MAX_STEPS: usize = 1 << 23;
const MAX_VALUES: usize = 1 << 28;
/// Fewer steps in a period would let the window's ringing wrap round.
const MIN_STEPS: usize = 512;
/// A study of few samples may go past the usual oversampling, to this many steps, to settle its peaks.
const PEAK_STEPS: usize = 1 << 16;
/// The usual first and last number of steps in one sample.
pub(super) const OVERSAMPLING: (usize, usize) = (2, 32);

/// A reading that has been found in the circuit.
#[derive(Clone, Copy, Debug)]
pub(super) enum Meter {
    Voltage(Probe, Probe),
    Current(Probe),
    Element { index: usize, terminal: usize },
}

/// What one pass gives: each reading, and then each limiter's voltage and current, at every step.
pub(super) type Traces = Vec<Vec<f64>>;

/// The traces, and how many steps they have in one sample.
pub(super) struct Pass {
    pub traces: Traces,
    pub oversampling: usize,
}

/// The place of a close-up among the samples of a study.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub first: usize,
    pub length: usize,
    /// The close-up's samples in one of the study's.
    pub zoom: usize,
    /// Whether the circuit is at rest until then, so that the close-up is the whole answer.
    pub from_rest: bool,
}

pub(super) struct Study<'a> {
    transient: &'a Transient,
    /// For a close-up, the size that each waveform of the whole study is held to.
    pub levels: Option<Vec<f64>>,
    pub resolution: f64,
    pub tolerance: f64,
    pub samples: usize,
    /// The period of the transform, in samples.
    pub period: usize,
    pub damping: f64,
    pub first_oversampling: usize,
    pub last_oversampling: usize,
    /// Each signal, as far as it acts within the duration, with the index of its element.
    pub drives: Vec<(usize, Signal)>,
    pub ports: Vec<[Probe; 2]>,
    pub limiters: Vec<&'a Limiter>,
    pub meters: Vec<Meter>,
}

impl<'a> Study<'a> {
    pub(super) fn new(circuit: &Circuit, transient: &'a Transient) -> Result<Self> {
        let samples = transient.validate()?;
        let Transient { drives, limiters, readings, .. } = transient;
        if drives.is_empty() || readings.len() + limiters.len() == 0 {
            let missing = if drives.is_empty() { "drives no source" } else { "has no reading and no limiter" };
            return Err(Error::invalid(format!("transient: it {missing}")));
        }
        let elements = &circuit.description().elements;
        let drive = |(name, signal): &'a (String, Signal)| {
            let index = circuit.element_index(name)?;
            if elements[index].source().is_none() {
                return Err(Error::invalid(format!(
                    "transient: {} is no source, so it cannot be driven",
                    elements[index]
                )));
            }
            signal.validate(format_args!("the signal of source \"{name}\"")).map(|()| (index, signal.clone()))
        };
        Self::plan(circuit, transient, samples, transient.resolution, drives.iter().map(drive).collect::<Result<_>>()?)
    }

    /// The finer study of a window, from rest, with what the signals add from then on.
    pub(super) fn closeup(&self, circuit: &Circuit, window: Window, levels: &[f64]) -> Result<Self> {
        let [start, end] = [window.first, window.first + window.length].map(|k| k as f64 * self.resolution);
        memory::room::<[f64; 2]>("transient", self.drives.iter().map(|(_, signal)| 3 * signal.points()).sum())?;
        let acting = self.drives.iter().filter(|(_, signal)| signal.start() <= end);
        let drives = acting.filter_map(|(index, signal)| Some((*index, signal.since(start)?))).collect();
        let (samples, resolution) = (window.length * window.zoom + 1, self.resolution / window.zoom as f64);
        let study = Self::plan(circuit, self.transient, samples, resolution, drives)?;
        let last_oversampling = study.last_oversampling.min(OVERSAMPLING.1);
        Ok(Self { levels: Some(levels.to_vec()), last_oversampling, ..study })
    }

    /// Chooses the transform and the steps, and finds the limiters and readings in the circuit.
    fn plan(
        circuit: &Circuit,
        transient: &'a Transient,
        samples: usize,
        resolution: f64,
        mut drives: Vec<(usize, Signal)>,
    ) -> Result<Self> {
        let Transient { tolerance, limiters, readings, .. } = transient;
        memory::room::<Meter>("transient", 2 * readings.len())?;
        memory::room::<[f64; 2]>("transient", drives.iter().map(|(_, signal)| 4 * signal.points()).sum())?;
        // What comes later would wrap round into the transform's period.
        drives.iter_mut().for_each(|(_, signal)| signal.end_at((samples - 1) as f64 * resolution, resolution));
        let port = |(k, ([from, to], _)): (usize, &([Terminal; 2], Limiter))| {
            let find =
                |end: &Terminal| circuit.connection(end).map_err(|error| error.within(format_args!("limiter {k}")));
            Ok([find(from)?, find(to)?])
        };
        let meter = |(k, reading): (usize, &Reading)| {
            Meter::new(circuit, reading).map_err(|error| error.within(format_args!("reading {k}")))
        };

        // Damping hides the next period, but magnifies all other errors as time goes on. So more of it takes a
        // longer period, of which the duration stays within the first exp(8).
        let damping = (10.0 / tolerance).ln().clamp(10.0, 20.0);
        let mut period = fast_size((samples as f64 * damping / 8.0) as usize + 2);
        // Passes that all step over a signal's front would agree, and yet miss what it causes.
        let front = drives.iter().map(|(_, signal)| signal.front()).fold(f64::INFINITY, f64::min);
        let for_front = ((resolution / front) as usize).clamp(OVERSAMPLING.0, OVERSAMPLING.1 / 2);
        let wanted = MIN_STEPS.div_ceil(period).max(for_front).next_power_of_two();
        let finest = 1 << ((check::MAX_LAPLACE * resolution / PI * (1.0 + 1e-9)) as usize).clamp(2, 1 << 20).ilog2();
        let first_oversampling = wanted.min(finest / 2).min(1 << (MAX_STEPS / (2 * period)).max(1).ilog2());
        period = period.max(MIN_STEPS / first_oversampling);
        let (inputs, outputs) = (drives.len() + limiters.len(), readings.len() + limiters.len());
        let per_step = inputs.saturating_mul(outputs).saturating_add(4 * limiters.len().pow(2) + 2 * outputs + inputs);
        let values = |oversampling: usize| per_step.saturating_mul(period * oversampling);
        check::count(
            "transient",
            "stored values (inputs times outputs times steps)",
            values(2 * first_oversampling),
            MAX_VALUES,
        )?;
        let mut last_oversampling = (2 << (PEAK_STEPS / (2 * period)).max(1).ilog2()).max(OVERSAMPLING.1).min(finest);
        while last_oversampling > 2 * first_oversampling
            && (values(last_oversampling) > MAX_VALUES || period * last_oversampling > MAX_STEPS)
        {
            last_oversampling /= 2;
        }
        Ok(Self {
            transient,
            levels: None,
            resolution,
            tolerance: *tolerance,
            samples,
            period,
            damping,
            first_oversampling,
            last_oversampling,
            drives,
            ports: limiters.iter().enumerate().map(port).collect::<Result<_>>()?,
            limiters: limiters.iter().map(|(_, limiter)| limiter).collect(),
            meters: readings.iter().enumerate().map(meter).collect::<Result<_>>()?,
        })
    }

    pub(super) fn is_closeup(&self) -> bool {
        self.levels.is_some()
    }

    /// The steps from time 0 to the last sample.
    pub(super) fn steps(&self, oversampling: usize) -> usize {
        (self.samples - 1) * oversampling + 1
    }
}

impl Meter {
    fn new(circuit: &Circuit, Reading(quantity): &Reading) -> Result<Self> {
        match quantity {
            Quantity::Voltage(plus, minus) => Ok(Self::Voltage(circuit.probe(plus)?, circuit.probe(minus)?)),
            Quantity::Current(terminal) if matches!(terminal.0, crate::circuit::terminal::Place::Conductor { .. }) => {
                circuit.probe(terminal).map(Self::Current)
            }
            Quantity::Current(terminal) => {
                Err(Error::invalid(format!("{terminal} is not on a conductor, so no current runs along it")))
            }
            &Quantity::ElementCurrent(ref name, terminal) => {
                let index = circuit.element_index(name)?;
                let element = &circuit.description().elements[index];
                let count = element.terminals.len();
                check::require(
                    element,
                    "the terminal",
                    terminal as f64,
                    terminal < count,
                    format_args!("below {count}"),
                )?;
                Ok(Self::Element { index, terminal })
            }
        }
    }
}
