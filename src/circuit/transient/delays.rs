//! A network of delays and weighted sums, stepped through time in blocks.

use super::study::{Study, Traces};
use crate::{Result, Run, memory};
use pulp::{Arch, Simd, WithSimd};

/// The most steps that are taken together, and how many of them are summed in registers.
const BLOCK: usize = 128;
const LANES: usize = 32;

/// A stream, which is a leaving wave or a drive, some time ago in s.
pub(super) type Tap = (usize, f64);
/// A sum of taps, each by its index and with its weight.
pub(super) type Sum = Vec<(usize, f64)>;

/// The sums that give each leaving wave, and each reading.
pub(super) struct Delays {
    /// First the arrival of each wave, in the order of the pieces' slots; then each drive; then the readings' own.
    pub taps: Vec<Tap>,
    pub waves: Vec<Sum>,
    pub readings: Vec<Sum>,
}

/// One pass through time.
struct Pass<'a> {
    network: &'a Delays,
    drives: Vec<Vec<f64>>,
    /// Each tap's delay in steps.
    delays: Vec<f64>,
    steps: usize,
    run: &'a Run<'a>,
}

impl Delays {
    pub(super) fn traces(&self, study: &Study, oversampling: usize, run: &Run) -> Result<Traces> {
        let (step, steps) = (study.resolution / oversampling as f64, study.steps(oversampling));
        memory::room::<f64>("transient", self.taps.len())?;
        let delays: Vec<f64> = self.taps.iter().map(|tap| (tap.1 / step).min(steps as f64 + 1.0)).collect();
        let history = delays[..self.waves.len()].iter().map(|&delay| 2 * delay as usize + 4 * BLOCK).sum::<usize>();
        let points = study.drives.iter().map(|(_, signal)| signal.points()).max().unwrap_or(0);
        let streams = (study.drives.len() + self.readings.len()) * (steps + BLOCK) + self.taps.len() * BLOCK;
        memory::room::<f64>("transient", history + streams + points)?;
        let drives = study.drives.iter().map(|(_, signal)| signal.means(step, steps + BLOCK)).collect();
        Arch::new().dispatch(Pass { network: self, drives, delays, steps, run })
    }
}

impl WithSimd for Pass<'_> {
    type Output = Result<Traces>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> Result<Traces> {
        let Self { network: Delays { taps, waves, readings }, drives, delays, steps, run } = self;
        // Within the shortest delay, no step depends on another.
        let block = delays[..waves.len()].iter().fold(BLOCK, |block, delay| block.min(*delay as usize)).max(1);
        let mut kept = vec![0; waves.len()];
        for (tap, delay) in taps.iter().zip(&delays).filter(|(tap, _)| tap.0 < waves.len()) {
            kept[tap.0] = kept[tap.0].max(*delay as usize + 2);
        }
        let mut histories: Vec<Vec<f64>> = kept.iter().map(|&kept| Vec::with_capacity(2 * kept + 3 * block)).collect();
        histories.iter_mut().zip(&kept).for_each(|(history, &kept)| history.resize(kept, 0.0));
        let mut traces: Traces = readings.iter().map(|_| Vec::with_capacity(steps + BLOCK)).collect();
        let mut values = vec![[0.0; BLOCK]; taps.len()];
        for done in (0..steps).step_by(block) {
            if (done / block).is_multiple_of(16) {
                run.report(done, steps)?;
            }
            for tap in 0..waves.len() {
                delayed(&mut values[tap][..block], &histories[taps[tap].0], (delays[tap] - block as f64).max(0.0));
            }
            for (drive, values) in drives.iter().zip(&mut values[waves.len()..]) {
                values[..block].copy_from_slice(&drive[done..][..block]);
            }
            for ((history, sum), &kept) in histories.iter_mut().zip(waves).zip(&kept) {
                if history.len() > 2 * kept + 2 * block {
                    history.drain(..history.len() - kept);
                }
                append(history, sum, &values, block);
            }
            for tap in waves.len() + drives.len()..taps.len() {
                delayed(&mut values[tap][..block], &histories[taps[tap].0], delays[tap]);
            }
            for (trace, sum) in traces.iter_mut().zip(readings) {
                append(trace, sum, &values, block);
            }
        }
        Ok(traces)
    }
}

/// Fills `out` with the stretch of a history that ends `delay` steps before its end, by linear interpolation.
#[inline(always)]
fn delayed(out: &mut [f64], history: &[f64], delay: f64) {
    let (past, part) = (&history[history.len() - out.len() - delay as usize - 1..], delay.fract());
    for ((value, earlier), later) in out.iter_mut().zip(past).zip(&past[1..]) {
        *value = later + part * (earlier - later);
    }
}

/// Adds a block of a sum's values to the end of `out`.
#[inline(always)]
fn append(out: &mut Vec<f64>, sum: &Sum, values: &[[f64; BLOCK]], block: usize) {
    for first in (0..block).step_by(LANES) {
        let mut totals = [0.0; LANES];
        for &(tap, weight) in sum {
            for (total, value) in totals.iter_mut().zip(&values[tap][first..first + LANES]) {
                *total += weight * value;
            }
        }
        // A wave that has died away would turn subnormal, which is slow.
        for total in &mut totals {
            *total = if total.abs() < 1e-200 { 0.0 } else { *total };
        }
        out.extend_from_slice(&totals[..LANES.min(block - first)]);
    }
}
