//! The potential rise of a grid under a lightning current, by a numerical Laplace transform.

use super::grid::Grid;
use crate::circuit::Signal;
use crate::{Caveat, CaveatKind, Complex64, Result, Run, check, memory};
use rustfft::FftPlanner;
use std::f64::consts::TAU;

const OBJECT: &str = "impulse";
const MAX_SAMPLES: usize = 1_000_000;
/// The period of the transform in durations, and its damping over a period. The next period shows
/// at 3e-4 of its size, and errors grow by at most 7.4 within the duration.
const PERIOD: usize = 4;
const DAMPING: f64 = 8.0;
/// Within the effective length lies the metal that has this much more than the whole's impulse impedance.
const EFFECTIVE: f64 = 1.03;
/// An effective length past this share of the electrode's reach only says that the electrode is too short to tell.
const TOO_SHORT: f64 = 0.9;
/// A field in V/m at which soil is taken to break down, and the share of the resistance below which that is told.
const BREAKDOWN: (f64, f64) = (4e5, 0.6);

/// The short strokes of IEC 62305-1, as Heidler's function of steepness 10. The time constants come
/// from public transcriptions, not from the standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stroke {
    /// The first positive stroke, 10/350 µs.
    FirstPositive,
    /// The first negative stroke, 1/200 µs.
    FirstNegative,
    /// A subsequent stroke, 0.25/100 µs.
    Subsequent,
}

impl Stroke {
    /// Its current with this crest, A.
    pub fn current(self, peak: f64) -> Signal {
        let (front, tail) = match self {
            Self::FirstPositive => (19e-6, 485e-6),
            Self::FirstNegative => (1.826e-6, 285e-6),
            Self::Subsequent => (0.454e-6, 143e-6),
        };
        Signal::heidler(peak, front, tail, 10.0)
    }
}

/// The current into a [`Grid`]'s feed and its potential rise there, against time.
#[derive(Clone, Debug)]
pub struct Impulse {
    times: Vec<f64>,
    currents: Vec<f64>,
    rises: Vec<f64>,
    caveats: Vec<Caveat>,
}

/// The index of the first value of the greatest modulus.
fn crest(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |best, k| if values[k].abs() > values[best].abs() { k } else { best })
}

impl Impulse {
    /// Even steps from 0, s.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// The current at each time, A.
    pub fn currents(&self) -> &[f64] {
        &self.currents
    }

    /// The potential rise at each time, V.
    pub fn rises(&self) -> &[f64] {
        &self.rises
    }

    /// The rise of the greatest modulus, V.
    pub fn peak(&self) -> f64 {
        self.rises[crest(&self.rises)]
    }

    /// The impulse impedance: the crest of the rise over that of the current, ohm.
    pub fn impedance(&self) -> f64 {
        (self.peak() / self.currents[crest(&self.currents)]).abs()
    }

    /// Why the result may be off. An ordinary one has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }
}

impl Grid {
    /// The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil
    /// does not ionise, so the rise is in proportion to the current.
    ///
    /// # Errors
    /// If the signal is impossible or 0 throughout, there are under 8 steps or over a million, another
    /// feed has a complex share, or as for [`Grid::solve`].
    pub fn impulse(&self, current: &Signal, duration: f64, resolution: f64, run: &Run) -> Result<Impulse> {
        check::between(OBJECT, "resolution", resolution, 1e-10, 1.0, "s")?;
        check::between(OBJECT, "duration", duration, 8.0 * resolution, 1e3, "s")?;
        let count = check::count(OBJECT, "samples", (duration / resolution + 1e-9) as usize + 1, MAX_SAMPLES)?;
        for (_, share) in &self.resistances.mesh.feeds {
            check::require(OBJECT, "the imaginary part of a feed's share", share.im, share.im == 0.0, "0")?;
        }
        let size = (PERIOD * count).next_power_of_two();
        // The times, the currents, their spectrum and its bounds, and the tables and the scratch of a transform.
        memory::room::<[Complex64; 6]>(OBJECT, size)?;
        let (period, mut planner) = (size as f64 * resolution, FftPlanner::new());
        let mut times: Vec<f64> = (0..size).map(|k| k as f64 * resolution).collect();
        let (mut currents, decay) = (current.values(&times)?, |k: usize| (-DAMPING * k as f64 / size as f64).exp());
        let (whole, peak) = (currents[crest(&currents)].abs(), currents[crest(&currents[..count])].abs());
        check::require(OBJECT, "the crest of the current within the duration", peak, peak > 1e-30, "above 0")?;
        // The end of the period is faded out, or its step would pass for a front.
        let fade = |k: usize| (1.0 - (2.0 * k as f64 / size as f64 - 1.0).max(0.0).powi(2)).powi(2);
        let mut spectrum: Vec<Complex64> = (0..size).map(|k| (currents[k] * decay(k) * fade(k)).into()).collect();
        planner.plan_fft_forward(size).process(&mut spectrum);
        let s: Vec<Complex64> = (0..=size / 2).map(|k| Complex64::new(DAMPING, TAU * k as f64) / period).collect();

        // The most that all above each frequency can add, were the impedance to grow as a wire's does.
        let mut tails: Vec<f64> = s.iter().zip(&spectrum).map(|(s, part)| part.norm() * s.norm().sqrt()).collect();
        (1..tails.len()).rev().for_each(|k| tails[k - 1] += tails[k]);
        let (accuracy, in_range) = (self.model.accuracy(), s.partition_point(|s| s.im <= TAU * check::MAX_FREQUENCY));
        let band = tails.partition_point(|&tail| tail > 0.2 * accuracy * tails[0]).clamp(1, in_range);
        let places: Vec<f64> = s[..band].iter().map(|s| (s.im / s.re).asinh()).collect();
        let (impedances, mut caveats) = (self.spectrum(&s[..band], &places, run)?, self.caveats_at(s[band - 1])?);
        for k in 0..=size / 2 {
            spectrum[k] *= impedances[k.min(band - 1)] * if k == 0 || k == size / 2 { 1.0 } else { 2.0 };
        }
        spectrum[size / 2 + 1..].fill(Complex64::ZERO);
        let [unresolved, unsolved] =
            [size / 4, in_range].map(|k| spectrum[k..].iter().map(|part| part.norm()).sum::<f64>());
        memory::room::<[Complex64; 3]>(OBJECT, size)?;
        planner.plan_fft_inverse(size).process(&mut spectrum);
        check::results(OBJECT, &spectrum)?;
        let rises: Vec<f64> = (0..count).map(|k| spectrum[k].re / (size as f64 * decay(k))).collect();

        let mut doubt = |kind: CaveatKind, share: f64, allowed: f64, text: &str| {
            caveats.extend(
                (share > allowed).then(|| Caveat::new(kind, OBJECT, format!("up to {:.1} % of {text}", 100.0 * share))),
            );
        };
        let whole_rise = size as f64 * rises[crest(&rises)].abs();
        doubt(
            CaveatKind::Range,
            unsolved / whole_rise,
            accuracy,
            "the peak comes from above 10 MHz, where the impedance is held level",
        );
        doubt(
            CaveatKind::Accuracy,
            unresolved / whole_rise,
            accuracy,
            "the peak comes from changes within four steps; take a finer resolution",
        );
        doubt(
            CaveatKind::Range,
            1.0 - peak / whole,
            accuracy,
            "the current's crest is still to come; take a longer duration",
        );
        caveats.extend(self.ionisation(peak));
        for list in [&mut times, &mut currents] {
            list.truncate(count);
            list.shrink_to_fit();
        }
        Ok(Impulse { times, currents, rises, caveats })
    }

    /// Says so if the hemisphere of soil that a crest in A would break down has far less resistance than the electrode.
    fn ionisation(&self, crest: f64) -> Option<Caveat> {
        let strata = &self.model.soil.strata;
        let layers = self.resistances.mesh.leaking().iter().map(|segment| strata.resistivities[segment.layer]);
        let resistivity = layers.fold(f64::MAX, f64::min);
        let radius = (resistivity * crest / (TAU * BREAKDOWN.0)).sqrt();
        let (ionised, sound) = (resistivity / (TAU * radius), self.resistance());
        let text = format!(
            "ionisation is left out, so the rise is too high; if the soil breaks down at {} kV/m, {crest:.3e} A would lower the resistance from {sound:.1} to about {ionised:.1} ohm",
            BREAKDOWN.0 / 1e3
        );
        (ionised < BREAKDOWN.1 * sound).then(|| Caveat::new(CaveatKind::Approximation, OBJECT, text))
    }

    /// The effective length for a current, m: how far from the feed, along the conductors, metal
    /// still lowers the impulse impedance. The part within it has 3 % more than the whole electrode.
    ///
    /// If it is about the electrode's own reach, a longer one would do better.
    /// [`Grid::effective_length_caveats`] tells that.
    ///
    /// # Errors
    /// As for [`Grid::impulse`], or if the grid has several feeds.
    pub fn effective_length(&self, current: &Signal, duration: f64, resolution: f64, run: &Run) -> Result<f64> {
        let (_, excess) = self.shortened(current, duration, resolution, run)?;
        let mut high = (self.layout.reach()?, 1.0 / EFFECTIVE - 1.0);
        let mut low = (0.0, f64::INFINITY);
        while high.0 - low.0 > 0.03 * high.0 && high.0 > 1e-6 {
            let middle = low.0.midpoint(high.0);
            match excess(middle)? {
                excess if excess > 0.0 => low = (middle, excess),
                excess => high = (middle, excess),
            }
        }
        Ok(high.0 + (high.0 - low.0) * high.1 / (low.1 - high.1))
    }

    /// The caveats of [`Grid::effective_length`] for the same arguments: those of the impulse, and whether the electrode
    /// is too short to tell. It takes two impulses.
    ///
    /// # Errors
    /// As for [`Grid::effective_length`].
    pub fn effective_length_caveats(
        &self,
        current: &Signal,
        duration: f64,
        resolution: f64,
        run: &Run,
    ) -> Result<Vec<Caveat>> {
        let ((mut caveats, excess), reach) =
            (self.shortened(current, duration, resolution, run)?, self.layout.reach()?);
        if excess(TOO_SHORT * reach)? > 0.0 {
            let text = format!(
                "it is about the electrode's own reach of {reach:.1} m, so it may be longer; ask it of a longer electrode"
            );
            caveats.push(Caveat::new(CaveatKind::Undetermined, "effective length", text));
        }
        Ok(caveats)
    }

    /// The whole impulse's caveats, and how far the part within a length is above the effective impulse impedance.
    fn shortened(
        &self,
        current: &Signal,
        duration: f64,
        resolution: f64,
        run: &Run,
    ) -> Result<(Vec<Caveat>, impl Fn(f64) -> Result<f64>)> {
        let feeds = self.layout.feeds.len();
        check::require("effective length", "the number of feeds", feeds as f64, feeds == 1, "1")?;
        let whole = self.impulse(current, duration, resolution, run)?;
        let target = EFFECTIVE * whole.impedance();
        let excess = move |length: f64| {
            let Some(layout) = self.layout.within(length)? else { return Ok(f64::INFINITY) };
            let part = Grid::new(self.model.clone(), layout, self.longest_segment, &run.silent())?;
            Ok(part.impulse(current, duration, resolution, run)?.impedance() / target - 1.0)
        };
        Ok((whole.caveats, excess))
    }
}
