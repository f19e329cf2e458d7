//! The waveforms of a transient, and how far they have settled.

use super::study::{Meter, Pass, Study, Window};
use crate::line::caveats;
use crate::{Caveat, CaveatKind, Result, check, memory};

/// A waveform below this share of the largest of its unit is held to that level, not to its own peak.
const FAINT: f64 = 0.1;
/// At a corner the error is about the last change, but may be more as the corner moves between the steps.
const SAFETY: f64 = 2.0;

/// A voltage in V or a current in A, at the times of its [`Waveforms`]. At a jump it has the mean of both sides.
#[derive(Clone, Debug, PartialEq)]
pub struct Waveform {
    values: Vec<f64>,
    peak: f64,
    peak_time: f64,
    uncertainty: f64,
    peak_uncertainty: f64,
}

/// What a limiter goes through.
#[derive(Clone, Debug, PartialEq)]
pub struct LimiterDuty {
    voltage: Waveform,
    current: Waveform,
    energy: f64,
}

/// The result of a transient.
#[derive(Clone, Debug, PartialEq)]
pub struct Waveforms {
    times: Vec<f64>,
    readings: Vec<Waveform>,
    limiters: Vec<LimiterDuty>,
    settled: bool,
    /// Whether a front could not be looked at.
    in_doubt: bool,
    /// The top of the band that carries them, Hz.
    pub(super) band: f64,
    pub(super) doubts: Vec<Caveat>,
}

impl Waveform {
    fn new(trace: &[f64], study: &Study, oversampling: usize) -> Result<Self> {
        check::results("transient", [&trace.iter().sum::<f64>().into()])?;
        let larger = |best: (usize, f64), (step, &value): (usize, &f64)| {
            if value.abs() > best.1.abs() { (step, value) } else { best }
        };
        let (step, peak) = trace.iter().enumerate().fold((0, 0.0), larger);
        let values = trace.iter().copied().step_by(oversampling).collect();
        let peak_time = step as f64 * study.resolution / oversampling as f64;
        Ok(Self { values, peak, peak_time, uncertainty: 0.0, peak_uncertainty: 0.0 })
    }

    /// Takes the values and the peak of a close-up from rest. Any other only shows how much may have been missed.
    fn take_in(&mut self, closeup: &Self, window: Window, resolution: f64) {
        let (size, samples) = (self.peak.abs(), closeup.values.iter().step_by(window.zoom));
        let beyond = closeup.peak.abs() + closeup.peak_uncertainty - size;
        if window.from_rest {
            self.peak_uncertainty = self.peak_uncertainty.max(closeup.peak_uncertainty.min(beyond));
            for (k, (value, &closer)) in self.values[window.first..].iter_mut().zip(samples).enumerate() {
                // An error that lasts this long may outlast the window.
                if 2 * k > window.length {
                    self.uncertainty = self.uncertainty.max((*value - closer).abs());
                }
                *value = closer;
            }
            if closeup.peak.abs() > size {
                (self.peak, self.peak_time) = (closeup.peak, window.first as f64 * resolution + closeup.peak_time);
            }
        } else {
            let unseen = closeup.peak.abs() - samples.fold(0.0, |most: f64, value| most.max(value.abs()));
            let added = (self.values[window.first.saturating_sub(1)] + closeup.peak).abs() - size;
            self.peak_uncertainty = self.peak_uncertainty.max(SAFETY * unseen.min(added) + closeup.peak_uncertainty);
        }
        self.uncertainty = self.uncertainty.max(self.peak_uncertainty);
    }

    /// The value at each time.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The value of the greatest magnitude, with its sign. It is sought between the samples too.
    pub fn peak(&self) -> f64 {
        self.peak
    }

    /// The time of the peak, s.
    pub fn peak_time(&self) -> f64 {
        self.peak_time
    }

    /// An estimate of the largest error, in the waveform's unit: twice the most that a value or the peak changed
    /// when the internal step was last halved, or what a closer look at a fast front showed to be missing. If it is too
    /// large, ask for a finer resolution.
    pub fn uncertainty(&self) -> f64 {
        self.uncertainty
    }
}

impl LimiterDuty {
    /// The voltage across it, V.
    pub fn voltage(&self) -> &Waveform {
        &self.voltage
    }

    /// The current through it, A.
    pub fn current(&self) -> &Waveform {
        &self.current
    }

    /// The energy that it has absorbed by the last sample, J.
    pub fn energy(&self) -> f64 {
        self.energy
    }
}

/// The energy in J of a limiter's voltage and current traces, up to a sample.
fn energy(pair: &[Vec<f64>], study: &Study, oversampling: usize, sample: usize) -> f64 {
    let (power, last) = (|step: usize| pair[0][step] * pair[1][step], sample * oversampling);
    ((0..last).map(power).sum::<f64>() + 0.5 * power(last)) * study.resolution / oversampling as f64
}

impl Waveforms {
    pub(super) fn new(study: &Study, &Pass { ref traces, oversampling }: &Pass) -> Result<Self> {
        memory::room::<f64>("transient", (traces.len() + 1) * (study.samples + 16))?;
        let steps = study.steps(oversampling);
        let waveform = |trace: &Vec<f64>| Waveform::new(&trace[..steps], study, oversampling);
        let duty = |pair: &[Vec<f64>]| {
            let energy = energy(pair, study, oversampling, study.samples - 1);
            Ok(LimiterDuty { voltage: waveform(&pair[0])?, current: waveform(&pair[1])?, energy })
        };
        let (readings, limiters) = traces.split_at(study.meters.len());
        Ok(Self {
            times: (0..study.samples).map(|k| k as f64 * study.resolution).collect(),
            readings: readings.iter().map(waveform).collect::<Result<_>>()?,
            limiters: limiters.chunks_exact(2).map(duty).collect::<Result<_>>()?,
            settled: false,
            in_doubt: false,
            band: 0.0,
            doubts: Vec::new(),
        })
    }

    /// The time of each sample, s.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// The waveform of each reading, in the order that they were asked for.
    pub fn readings(&self) -> &[Waveform] {
        &self.readings
    }

    /// The duty of each limiter, in the order that they were connected.
    pub fn limiters(&self) -> &[LimiterDuty] {
        &self.limiters
    }

    /// Whether every waveform met the study's tolerance. One that jumps, or is too fast for the resolution, may
    /// not; its [`Waveform::uncertainty`] then tells by how much. It is also false if a source's front is faster than
    /// a line's model holds for. Either way, [`Waveforms::caveats`] says so.
    pub fn is_settled(&self) -> bool {
        self.settled
    }

    /// Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a line's model
    /// outside its band. An ordinary study has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.doubts
    }

    /// Completes the caveats of a whole study with those of its lines.
    pub(super) fn conclude(&mut self, study: &Study, of_lines: Vec<Caveat>) {
        let share = |(own, level): (&Waveform, f64)| if own.uncertainty > 0.0 { own.uncertainty / level } else { 0.0 };
        let shares: Vec<f64> = self.all().zip(self.levels(study)).map(share).collect();
        let missed = shares.iter().filter(|&&share| share > study.tolerance).count();
        let worst = (0..shares.len()).rev().max_by(|&a, &b| shares[a].total_cmp(&shares[b]));
        let miss = worst.filter(|_| !self.settled && (missed > 0 || !self.in_doubt)).map(|k| {
            let object = match k.checked_sub(self.readings.len()) {
                None => format!("reading {k}"),
                Some(k) => format!("the {} of limiter {}", ["voltage", "current"][k % 2], k / 2),
            };
            let others =
                if missed > 1 { format!(", and {} more waveforms miss that", missed - 1) } else { String::new() };
            let text = format!(
                "its uncertainty is {:.1e} of its peak, where {:.1e} was asked for{others}; ask for a finer resolution",
                shares[k].min(1e9),
                study.tolerance
            );
            Caveat::new(CaveatKind::Accuracy, object, text)
        });
        let own = miss.into_iter().chain(std::mem::take(&mut self.doubts)).map(|caveat| vec![caveat]);
        self.doubts = caveats::merged(own.chain([of_lines]));
    }

    /// Sets each uncertainty from a coarser pass, and tells whether at least the peaks have settled.
    /// `floor` is the share of a peak that no finer step makes certain.
    pub(super) fn compare(&mut self, coarse: &Self, study: &Study, floor: f64) -> bool {
        for (fine, coarse) in self.all_mut().zip(coarse.all()) {
            let of_values = fine.values.iter().zip(&coarse.values).map(|(fine, coarse)| (fine - coarse).abs());
            let of_peak = (fine.peak.abs() - coarse.peak.abs()).abs();
            fine.uncertainty = SAFETY * of_values.fold(of_peak, f64::max) + floor * fine.peak.abs();
            fine.peak_uncertainty = SAFETY * of_peak;
        }
        self.settled = self.is_within(study, Waveform::uncertainty);
        self.is_within(study, |waveform| waveform.peak_uncertainty)
    }

    /// Adds what a close-up shows to the waveforms of a pass.
    pub(super) fn take_in(&mut self, closeup: Self, window: Window, study: &Study, pass: &Pass) {
        self.all_mut().zip(closeup.all()).for_each(|(own, closeup)| own.take_in(closeup, window, study.resolution));
        if window.from_rest {
            let pairs = pass.traces[study.meters.len()..].chunks_exact(2);
            for ((own, closeup), pair) in self.limiters.iter_mut().zip(&closeup.limiters).zip(pairs) {
                let until = |sample: usize| energy(pair, study, pass.oversampling, sample);
                own.energy = closeup.energy + (until(study.samples - 1) - until(window.first + window.length));
            }
        }
        self.settled &= self.is_within(study, Waveform::uncertainty);
        self.band = self.band.max(closeup.band);
        closeup.doubts.into_iter().for_each(|doubt| self.doubt_all(doubt));
    }

    /// Marks the waveforms as having a front that could not be looked at.
    pub(super) fn doubt_all(&mut self, doubt: Caveat) {
        (self.settled, self.in_doubt) = (false, true);
        self.doubts.push(doubt);
    }

    /// Each reading, and then each limiter's voltage and current.
    fn all(&self) -> impl Iterator<Item = &Waveform> {
        self.readings.iter().chain(self.limiters.iter().flat_map(|duty| [&duty.voltage, &duty.current]))
    }

    fn all_mut(&mut self) -> impl Iterator<Item = &mut Waveform> {
        self.readings.iter_mut().chain(self.limiters.iter_mut().flat_map(|duty| [&mut duty.voltage, &mut duty.current]))
    }

    /// Whether this error of every waveform meets the tolerance.
    fn is_within(&self, study: &Study, error: impl Fn(&Waveform) -> f64) -> bool {
        self.all().zip(self.levels(study)).all(|(own, level)| error(own) <= study.tolerance * level)
    }

    /// The size that each waveform is held to.
    pub(super) fn levels(&self, study: &Study) -> Vec<f64> {
        let of_readings = study.meters.iter().map(|meter| usize::from(matches!(meter, Meter::Voltage(..))));
        let units = of_readings.chain([1, 0].into_iter().cycle());
        let mut largest = [0.0f64; 2];
        self.all().zip(units.clone()).for_each(|(own, unit)| largest[unit] = largest[unit].max(own.peak.abs()));
        self.all().zip(units).map(|(own, unit)| own.peak.abs().max(FAINT * largest[unit])).collect()
    }

    pub(super) fn check_limiters(&self, study: &Study) -> Result<()> {
        let mut duties = study.limiters.iter().zip(&self.limiters).enumerate();
        duties.try_for_each(|(k, (limiter, duty))| limiter.check_current(&format!("limiter {k}"), duty.current.peak))
    }
}
