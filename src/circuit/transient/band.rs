//! The band that carries a study's waveforms, and whether the lines' models hold in it.
//!
//! The transform reaches far above that band, where little of any waveform lies and a model's errors do no harm.

use super::study::{Pass, Study};
use crate::circuit::Circuit;
use crate::{Caveat, CaveatKind, Complex64, check};
use std::f64::consts::TAU;

/// The band ends where no more than this share of any waveform's size lies above it.
const SHARE: f64 = 0.1;
/// The sixth difference over lags of t passes sin(pi f t)^6 of a sine wave: half of it from f t = `CUT_OFF` on.
const HIGH_PASS: [f64; 4] = [20.0 / 64.0, -15.0 / 64.0, 6.0 / 64.0, -1.0 / 64.0];
const CUT_OFF: f64 = 0.35;

/// The top of the band in Hz, to within a factor of about 1.4. `levels` has the size of each trace.
pub(super) fn of_pass(study: &Study, pass: &Pass, levels: &[f64]) -> f64 {
    let (steps, step) = (study.steps(pass.oversampling), study.resolution / pass.oversampling as f64);
    let passes = |lag: &usize| {
        // The current in a limiter is far sharper than the waves that it sends along a line.
        let is_wave = |k: &usize| k.checked_sub(study.meters.len()).is_none_or(|k| k % 2 == 0);
        (0..levels.len()).filter(is_wave).any(|k| {
            let (trace, at_rest) = (&pass.traces[k], |index: Option<usize>| index.map_or(0.0, |i| pass.traces[k][i]));
            let pair = |at: usize, lags: usize| trace[at + lags * lag] + at_rest(at.checked_sub(lags * lag));
            let high = |at: usize| (1..4).fold(HIGH_PASS[0] * trace[at], |sum, j| sum + HIGH_PASS[j] * pair(at, j));
            (0..steps - 3 * lag).step_by(lag.div_ceil(4)).any(|at| high(at).abs() > SHARE * levels[k])
        })
    };
    let lags = std::iter::successors(Some(1), |lag| Some((lag + 1).max(lag * 7 / 5)));
    lags.take_while(|lag| 3 * lag < steps).find(passes).map_or(0.0, |lag| CUT_OFF / (lag as f64 * step))
}

/// The caveats of the lines from the slowest change that the study shows up to the top of the band.
pub(super) fn caveats(circuit: &Circuit, study: &Study, band: f64) -> Vec<Caveat> {
    let (lines, slowest) = (&circuit.layout.lines, 1.0 / (study.samples as f64 * study.resolution));
    let laplace = [slowest, band.max(slowest)].map(|top| Complex64::new(0.0, TAU * top.min(check::MAX_FREQUENCY)));
    let mut found = circuit.layout.caveats(laplace.into());
    if band > check::MAX_FREQUENCY && lines.iter().any(|line| line.placement().is_some() || line.parts().is_some()) {
        let text = format!(
            "over {:.0} % of a waveform lies above {:.0} MHz, and the line models hold to 10 MHz; its fronts are only indicative",
            100.0 * SHARE,
            band / 1e6
        );
        found.push(Caveat::new(CaveatKind::Range, "transient", text));
    }
    found
}
