//! The share of a reading's variance that one input explains by itself: Sobol's first-order index.
//!
//! It takes no further samples. Within a group the input is all but fixed, so the variance that is left there is that of
//! the other inputs. This is the correlation ratio, with each variance corrected for its degrees of freedom.

use super::statistics::{Estimate, NORMAL_95};
use crate::numeric::fit::student_95;

/// Readings that differ by less than this share of their size differ by rounding.
const ROUNDING: f64 = 1e-12;

/// The number, the mean and the variance of the readings that there are.
pub(super) fn moments(readings: &[Option<f64>]) -> [f64; 3] {
    let values = || readings.iter().flatten();
    let (count, first) = (values().count() as f64, values().next().copied().unwrap_or(0.0));
    let mean = first + values().map(|value| value - first).sum::<f64>() / count;
    [count, mean, values().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0).max(1.0)]
}

/// The mean, if `repeats` samples count as one.
pub(super) fn mean(readings: &[Option<f64>], repeats: usize) -> Estimate {
    let [count, value, variance] = moments(readings);
    let count = count / repeats as f64;
    let error = if count < 3.0 { f64::INFINITY } else { student_95(count - 1.0) * (variance / count).sqrt() };
    Estimate { value, low: value - error, high: value + error }
}

/// The share of the input that puts the samples in these groups, if `repeats` samples count as one.
pub(super) fn share(readings: &[Option<f64>], groups: &[u32], repeats: usize) -> Estimate {
    let [count, mean, variance] = moments(readings);
    let mut sums = vec![(0.0, 0.0); groups.iter().max().map_or(0, |&last| last as usize + 1)];
    if sums.len() == 1 || (count > 1.0 && variance.sqrt() <= ROUNDING * mean.abs()) {
        return Estimate { value: 0.0, low: 0.0, high: 0.0 };
    }
    let members = || {
        let scaled =
            |(reading, &group): (&Option<f64>, &u32)| Some(((reading.as_ref()? - mean) / variance.sqrt(), group));
        readings.iter().zip(groups).filter_map(scaled)
    };
    for (deviation, group) in members() {
        let (size, sum) = &mut sums[group as usize];
        (*size, *sum) = (*size + 1.0, *sum + deviation);
    }
    let filled = sums.iter().filter(|group| group.0 > 0.0).count() as f64;
    if count - filled < 2.0 {
        return Estimate { value: 0.0, low: 0.0, high: 1.0 };
    }
    // Each sample's part in the variance within the groups, and in the whole.
    let parts = || {
        members().map(|(deviation, group)| {
            let (size, sum) = sums[group as usize];
            let within = (deviation - sum / size).powi(2) / (1.0 - filled / count);
            (within, deviation * deviation / (1.0 - 1.0 / count))
        })
    };
    let left = parts().map(|part| part.0).sum::<f64>() / count;
    // The first term is the error of a ratio of two means, and the second that of the groups' own means.
    let spread = parts().map(|(within, whole)| (within - left * whole).powi(2)).sum::<f64>()
        + 2.0 * filled * left * left * count / (count - filled);
    let error = NORMAL_95 * (repeats as f64 * spread).sqrt() / count;
    let [low, value, high] = [-error, 0.0, error].map(|offset| (1.0 - left + offset).clamp(0.0, 1.0));
    Estimate { value, low, high }
}
