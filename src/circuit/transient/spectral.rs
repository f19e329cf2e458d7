//! A transient from the circuit's transfer functions at complex frequencies.

use super::march::{self, SPREAD};
use super::smooth;
use super::study::{Meter, Study, Traces};
use super::transform::{Contour, Grid};
use crate::circuit::{Circuit, Load, Solution};
use crate::{Complex64, Result, Run, memory};

/// The transfer functions found so far. A finer pass adds frequencies above them.
pub(super) struct Spectral {
    circuit: Circuit,
    contour: Contour,
    /// The inputs: a unit of each drive, and then of each limiter's current.
    loads: Vec<Load>,
    /// The outputs: each reading, and then each limiter's voltage.
    meters: Vec<Meter>,
    /// Each output's spectrum for the first input, then for the second, and so on.
    transfers: Vec<Vec<Complex64>>,
}

impl Meter {
    fn read(&self, solution: &Solution) -> Result<Complex64> {
        Ok(match *self {
            Self::Voltage(plus, minus) => solution.voltage_at(plus) - solution.voltage_at(minus),
            Self::Current(probe) => solution.current_at(probe).unwrap_or_default(),
            Self::Element { index, terminal } => solution.currents_of(index)?[terminal],
        })
    }
}

impl Spectral {
    pub(super) fn new(circuit: &Circuit, study: &Study) -> Result<Self> {
        let contour = Contour { period: study.period as f64 * study.resolution, damping: study.damping };
        let drive = |&(index, _): &(usize, _)| Load { sources: vec![(index, Complex64::ONE)], ..Load::default() };
        let drawn = study.ports.iter().map(|&[from, to]| Load::current(from, to, Complex64::ONE));
        let loads: Vec<Load> = study.drives.iter().map(drive).chain(drawn).collect();
        let ports = study.ports.iter().map(|&[from, to]| Meter::Voltage(from, to));
        let meters: Vec<Meter> = study.meters.iter().copied().chain(ports).collect();
        let transfers = memory::filled("transient", Vec::new(), loads.len() * meters.len())?;
        // The copy has the same pieces and elements, so the study's probes hold for it.
        Ok(Self { circuit: smooth::interpolated(circuit, contour)?, contour, loads, meters, transfers })
    }

    /// Every transfer function at one frequency.
    fn solve(&self, index: usize) -> Result<Vec<Complex64>> {
        let system = self.circuit.factor(self.contour.s(index as f64))?;
        let mut values = Vec::with_capacity(self.transfers.len());
        for load in &self.loads {
            // The damping keeps all resonances away, so trouble with rounding is at the low end or everywhere.
            let checked = index < 16 || index.is_multiple_of(16);
            let solution = if checked { system.solve(load)? } else { system.solve_unchecked(load) };
            for meter in &self.meters {
                values.push(meter.read(&solution)?);
            }
        }
        Ok(values)
    }

    fn transfer(&self, output: usize, input: usize) -> &[Complex64] {
        &self.transfers[input * self.meters.len() + output]
    }

    /// An output's first `count` steps, from the spectra of the first inputs.
    fn output(&self, grid: &Grid, output: usize, inputs: &[Vec<Complex64>], count: usize) -> Vec<f64> {
        let mut sum = vec![Complex64::ZERO; grid.frequencies()];
        for (input, spectrum) in inputs.iter().enumerate() {
            sum.iter_mut().zip(self.transfer(output, input)).zip(spectrum).for_each(|((sum, h), x)| *sum += h * x);
        }
        grid.inverse(sum, count)
    }

    /// Asks for the memory of a pass.
    fn announce(&self, study: &Study, oversampling: usize) -> Result<()> {
        // In numbers for each step of the period: a grid with its transforms, and the lists of one frequency's results.
        const GRID: usize = 12;
        const LISTS: usize = 5;
        let points = study.drives.iter().map(|(_, signal)| signal.points()).max().unwrap_or(0);
        let finer = if study.drives.iter().all(|(_, signal)| signal.has_closed_form()) { 0 } else { 4 * GRID };
        let (ports, steps) = (study.ports.len(), study.steps(oversampling));
        let of_period = GRID + LISTS.max(finer) + 2 * self.transfers.len() + self.loads.len();
        let of_duration = self.meters.len() + if ports > 0 { 9 * ports * ports + 6 * ports + 4 * GRID } else { 0 };
        memory::room::<f64>("transient", of_period * study.period * oversampling + of_duration * steps + points)
    }

    pub(super) fn traces(&mut self, study: &Study, oversampling: usize, run: &Run) -> Result<Traces> {
        self.announce(study, oversampling)?;
        let grid = Grid::new(self.contour, study.period * oversampling);
        let (known, steps, readings) = (self.transfers[0].len(), study.steps(oversampling), study.meters.len());
        self.transfers.iter_mut().for_each(|transfer| transfer.reserve_exact(grid.frequencies() - known));
        for values in run.map(grid.frequencies() - known, |k| self.solve(known + k))? {
            self.transfers.iter_mut().zip(values).for_each(|(transfer, value)| transfer.push(value));
        }
        let mut inputs: Vec<_> = study.drives.iter().map(|(_, signal)| signal.spectrum(&grid)).collect();
        let mut duties = Vec::new();
        if !study.ports.is_empty() {
            // The currents run on past the end and fade, so that their stopping does not ring back into the result.
            let (ports, count) = (study.ports.len(), steps + 2 * SPREAD);
            let impedance =
                |i: usize, j: usize| self.transfer(readings + i, study.drives.len() + j).iter().map(|z| -z).collect();
            let weights = march::weights(&grid, ports, count, impedance);
            let mut voltages: Vec<_> = (0..ports).map(|k| self.output(&grid, readings + k, &inputs, count)).collect();
            let mut currents =
                march::march(&study.limiters, &weights, &mut voltages, &|done| run.report(done, count + 1))?;
            for current in &mut currents {
                let fade = |k: usize| 0.5 + 0.5 * (std::f64::consts::PI * k as f64 / SPREAD as f64).cos();
                current[steps + SPREAD..].iter_mut().enumerate().for_each(|(k, value)| *value *= fade(k));
                inputs.push(grid.forward(current));
            }
            duties = voltages.into_iter().zip(currents).flat_map(<[Vec<f64>; 2]>::from).collect();
        }
        Ok((0..readings).map(|output| self.output(&grid, output, &inputs, steps)).chain(duties).collect())
    }
}
