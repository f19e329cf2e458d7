//! A closer look at each front that is too fast for the internal step.
//!
//! Passes that all step over a front agree with each other, and yet all miss the spike or the ringing that it
//! causes. So the samples after it are solved again as a finer study, which has close-ups of its own.

use super::Waveforms;
use super::study::{Pass, Study, Window};
use crate::circuit::Circuit;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, ErrorKind, Result};

/// A step this short, in s, already has all of the band in which the line models hold.
const FINE_ENOUGH: f64 = 3e-8;
/// A close-up spans this many steps, with `ZOOM` samples in each.
const STEPS: usize = 64;
const ZOOM: usize = 4;
/// The most fronts of one signal that are looked at. Inside a close-up it is only the sharpest.
const FRONTS: usize = 8;

/// Mends the waveforms of the last pass, or else widens their uncertainty. `solve` gives those of a window.
pub(super) fn apply(
    circuit: &Circuit,
    study: &Study,
    pass: &Pass,
    waveforms: &mut Waveforms,
    solve: impl Fn(Window) -> Result<Waveforms>,
) -> Result<()> {
    let (step, last) = (study.resolution / pass.oversampling as f64, study.samples - 1);
    if step <= FINE_ENOUGH {
        return Ok(());
    }
    let (signals, length) = (|| study.drives.iter().map(|(_, signal)| signal), (STEPS / pass.oversampling).max(2));
    let (sample, mut firsts) = (|time: f64| (time / study.resolution) as usize, Vec::new());
    for signal in signals() {
        let mut own: Vec<usize> = Vec::new();
        let is_seen = |own: &[usize], k: usize| k >= last || own.iter().any(|first| k.abs_diff(*first) < length / 2);
        while let Some(time) = signal.fast_front(step, study.tolerance, |time| is_seen(&own, sample(time))) {
            if own.len() == FRONTS {
                let text = format!(
                    "it has more than {FRONTS} fronts that are too fast for steps of {step:.1e} s, and spikes or ringing of any size after the others are missed; ask for a finer resolution"
                );
                waveforms.doubts.push(Caveat::new(CaveatKind::Accuracy, "a sampled signal", text));
                break;
            }
            own.push(sample(time));
            if study.is_closeup() {
                break;
            }
        }
        firsts.extend(own);
    }
    firsts.sort_unstable();
    firsts.dedup_by(|next, kept| *next < *kept + length / 2);
    if !study.is_closeup() && length < last && signals().any(|signal| signal.jumps_within(step)) {
        waveforms.doubts.extend(late_ringing(circuit, step, length as f64 * study.resolution));
    }
    for first in firsts {
        let start = first as f64 * study.resolution;
        let from_rest = signals().all(|signal| signal.start() >= start * (1.0 - 1e-12));
        let window = Window { first, length: length.min(last - first), zoom: ZOOM * pass.oversampling, from_rest };
        match solve(window) {
            Ok(closeup) => waveforms.take_in(closeup, window, study, pass),
            Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error),
            // A model that does not hold so high up leaves the front's effect unknown.
            Err(error) => {
                let text = format!("it is too fast to be solved, so what it causes may be of any size ({error})");
                waveforms.doubt_all(Caveat::new(CaveatKind::Range, "a source's front", text));
            }
        }
    }
    Ok(())
}

/// A jump may reach a far part of the circuit after its close-up has ended, and set off there what no step shows.
fn late_ringing(circuit: &Circuit, step: f64, window: f64) -> Option<Caveat> {
    // Waves in cables have about half the speed of light.
    let delays = || circuit.pieces().map(|(_, [from, to])| 2.0 * (to - from) * (MU0 * EPSILON0).sqrt());
    let mut elements = circuit.description().elements.iter();
    let can_ring = delays().any(|delay| delay < step) || elements.any(|own| own.static_equations(1.0 / step).is_none());
    (can_ring && delays().sum::<f64>() > window).then(|| {
        let text = format!(
            "it is faster than the steps of {step:.1e} s, and was looked at closely for {window:.1e} s; ringing of its own size that it sets off later, at the far end of a line, is missed; ask for a finer resolution"
        );
        Caveat::new(CaveatKind::Accuracy, "a source's front", text)
    })
}
