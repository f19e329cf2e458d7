//! What the readings of all samples say: percentiles, the chance of passing, and which input matters most.

use super::samples::Samples;
use super::shares;
use super::statistics::{Estimate, enclosing_ranks, highest_chance};
use crate::limits::{Limit, Quantity};
use crate::{Caveat, CaveatKind, Error, ErrorKind, Result, check, memory};

pub(super) const OBJECT: &str = "summary";
/// The largest size of a reading, whose square must not overflow.
const LARGEST: f64 = 1e100;
/// The shares rank the inputs only if they explain this much of the variance between them.
const EXPLAINED: f64 = 0.5;

/// One reading in every one of some [`Samples`].
///
/// A sample that failed is never left out of a percentile or a chance. It counts against the result, and has a caveat.
#[derive(Clone, Debug)]
pub struct Summary {
    samples: Samples,
    readings: Vec<Option<f64>>,
    sorted: Vec<f64>,
    failures: Vec<(usize, Error)>,
    /// In the order of the samples' columns.
    shares: Vec<Estimate>,
    /// What the readings are, if that is known.
    pub(super) quantity: Option<Quantity>,
    pub(super) caveats: Vec<Caveat>,
}

pub(super) fn check_reading(index: usize, reading: f64) -> Result<f64> {
    check::between(format_args!("sample {index}"), "its reading", reading, -LARGEST, LARGEST, "")
}

impl Summary {
    /// Of one outcome for each sample. Readings must have been checked.
    pub(super) fn new(samples: &Samples, outcomes: impl Iterator<Item = Result<f64>>) -> Result<Self> {
        let (count, mut failures) = (samples.count(), Vec::new());
        let mut readings = memory::filled(OBJECT, None, count)?;
        for (index, outcome) in outcomes.enumerate() {
            match outcome {
                Ok(reading) => readings[index] = Some(reading),
                Err(error) => {
                    memory::room::<u8>(OBJECT, error.to_string().len())?;
                    memory::grow(OBJECT, &mut failures, 1)?;
                    failures.push((index, error));
                }
            }
        }
        if failures.len() == count {
            return Err(failures.swap_remove(0).1.within("every sample failed, and the first"));
        }
        memory::room::<[f64; 2]>(OBJECT, count + 2 * samples.columns.len())?;
        let mut sorted = Vec::with_capacity(count);
        sorted.extend(readings.iter().flatten());
        sorted.sort_unstable_by(f64::total_cmp);
        let shares =
            samples.columns.iter().map(|column| shares::share(&readings, &column.groups, samples.repeats())).collect();
        let mut summary =
            Self { samples: samples.clone(), readings, sorted, failures, shares, quantity: None, caveats: Vec::new() };
        summary.caveats = summary.own_caveats();
        Ok(summary)
    }

    fn own_caveats(&self) -> Vec<Caveat> {
        let mut caveats = self.samples.caveats().to_vec();
        if let Some((first, error)) = self.failures.first() {
            let text = format!(
                "{} of {} failed; they count as not passing and as the most extreme readings, and are left out of the mean and the shares; the first is sample {first} ({error})",
                self.failures.len(),
                self.readings.len()
            );
            caveats.push(Caveat::new(CaveatKind::Undetermined, "samples", text));
        }
        let explained = |part: fn(&Estimate) -> f64| self.shares.iter().map(part).sum::<f64>();
        if (f64::MIN_POSITIVE..EXPLAINED).contains(&explained(Estimate::high)) {
            let text = format!(
                "one at a time the inputs explain only {:.0} % of the variance, so their shares do not rank them; they act together, or something else varies",
                100.0 * explained(Estimate::value)
            );
            caveats.push(Caveat::new(CaveatKind::Undetermined, "shares", text));
        }
        caveats
    }

    /// Each sample's reading, or `None` if it failed.
    pub fn readings(&self) -> &[Option<f64>] {
        &self.readings
    }

    /// The index of each sample that failed, and its error.
    pub fn failures(&self) -> &[(usize, Error)] {
        &self.failures
    }

    /// The mean of the samples that did not fail.
    pub fn mean(&self) -> Estimate {
        shares::mean(&self.readings, self.samples.repeats())
    }

    /// The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and the highest.
    ///
    /// Samples that failed count as the highest from 50 % up, and as the lowest below that. The interval allows for both.
    ///
    /// # Errors
    /// Unless it is from 0 to 100, and if it falls among the samples that failed.
    pub fn percentile(&self, percent: f64) -> Result<Estimate> {
        check::between(OBJECT, "percentile", percent, 0.0, 100.0, "%")?;
        let (count, failed, repeats) = (self.readings.len(), self.failures.len(), self.samples.repeats());
        let ranked = |rank: usize| self.sorted.get(rank.checked_sub(1)?).copied();
        let own = rank(percent, count).saturating_sub(if percent < 50.0 { failed } else { 0 });
        let value = ranked(own).ok_or_else(|| {
            let (first, error) = &self.failures[0];
            let message = format!(
                "{OBJECT}: percentile {percent} falls among the {failed} of {count} samples that failed; the first is sample {first} ({error})"
            );
            Error::new(ErrorKind::OutOfRange, message)
        })?;
        let [low, high] = enclosing_ranks(count / repeats, percent / 100.0).map(|rank| rank * repeats);
        let low = ranked(low.saturating_sub(repeats - 1 + failed)).unwrap_or(f64::NEG_INFINITY);
        let high = ranked(high + count % repeats).unwrap_or(f64::INFINITY);
        Ok(Estimate { value, low: low.min(value), high: high.max(value) })
    }

    /// The chance, from 0 to 1, that a reading keeps a limit. A sample that failed does not, but for the interval's upper end.
    ///
    /// # Errors
    /// As for [`Limit::margin`], and if the readings are of an [assessment](Samples::assess) of another quantity.
    pub fn chance_of_passing(&self, limit: &Limit) -> Result<Estimate> {
        self.quantity.iter().try_for_each(|&quantity| limit.require(OBJECT, &[quantity]))?;
        let passing = self.sorted.iter().map(|&reading| Ok(usize::from(limit.margin(reading)?.passes())));
        Ok(chance(&self.samples, passing.sum::<Result<_>>()?, self.failures.len()))
    }

    /// The share of the variance, from 0 to 1, that would go if an input were known exactly: Sobol's first-order index.
    /// What all shares leave over comes from inputs that act together.
    ///
    /// # Errors
    /// If no input has this name.
    pub fn share(&self, input: &str) -> Result<Estimate> {
        Ok(self.shares[self.samples.find(input)?])
    }

    /// The inputs' names by falling share, so the first matters most. Those of equal shares are in order of name.
    pub fn ranking(&self) -> Vec<&str> {
        let mut order: Vec<usize> = (0..self.shares.len()).collect();
        order.sort_by(|&a, &b| self.shares[b].value.total_cmp(&self.shares[a].value));
        order.into_iter().map(|k| &*self.samples.columns[k].input.name).collect()
    }

    /// The reasons why it may be off by more than its sampling error.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }
}

/// The fewest of `count` samples that make up this many percent, and at least one.
pub(super) fn rank(percent: f64, count: usize) -> usize {
    // The slack keeps a product that should be whole from being rounded up.
    ((percent / 100.0 * count as f64 - 1e-7).ceil() as usize).max(1)
}

/// The chance of passing, if so many of the samples passed and so many failed to give a reading.
pub(super) fn chance(samples: &Samples, passed: usize, failed: usize) -> Estimate {
    let (count, repeats) = (samples.count(), samples.repeats());
    let highest = |hits: usize| highest_chance(hits.div_ceil(repeats), count / repeats);
    Estimate { value: passed as f64 / count as f64, low: 1.0 - highest(count - passed), high: highest(passed + failed) }
}
