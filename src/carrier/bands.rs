//! Bands of frequency in which a loss is above or below a limit.

use crate::{Result, check, memory};
use std::fmt::Display;

/// The most frequencies in one sweep or search.
pub(super) const MAX_FREQUENCIES: usize = 1_000_000;

/// A band in which a span attenuates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StopBand {
    pub(super) edges: [f64; 2],
    pub(super) peak: (f64, f64),
}

impl StopBand {
    /// The lower edge, Hz.
    pub fn low(&self) -> f64 {
        self.edges[0]
    }

    /// The upper edge, Hz.
    pub fn high(&self) -> f64 {
        self.edges[1]
    }

    /// Where the attenuation is greatest, Hz.
    pub fn peak_frequency(&self) -> f64 {
        self.peak.0
    }

    /// The greatest image attenuation, dB a span. At the pole of a lossless span it is finite, and
    /// is that of a loss angle of 1e-10.
    pub fn peak_attenuation(&self) -> f64 {
        self.peak.1
    }
}

pub(super) fn check_sweep(object: &str, frequencies: &[f64]) -> Result<()> {
    check::count(object, "frequencies", frequencies.len(), MAX_FREQUENCIES)?;
    frequencies.iter().try_for_each(|&frequency| super::check_frequency(object, frequency))
}

pub(super) fn check_range(object: impl Display, low: f64, high: f64) -> Result<()> {
    super::check_frequency(&object, low)?;
    super::check_frequency(&object, high)?;
    check::require(&object, "the highest frequency", high, high > low, format_args!("above the lowest, {low} Hz"))?;
    Ok(())
}

/// Evenly spaced frequencies from `low` to `high`, at most `step` apart.
pub(super) fn grid(object: impl Display, low: f64, high: f64, step: f64) -> Result<Vec<f64>> {
    let steps = ((high - low) / step).ceil().max(1.0);
    let count = check::count(&object, "frequencies", (steps + 1.0) as usize, MAX_FREQUENCIES)?;
    memory::room::<f64>(object, count)?;
    Ok((0..count).map(|k| if k + 1 == count { high } else { low + (high - low) * (k as f64 / steps) }).collect())
}

/// The edges of each run of rising `frequencies` that are `inside`. An edge between two of them is
/// found by `halvings` bisections, for which `test` judges all the edges at once.
pub(super) fn edges(
    frequencies: &[f64],
    inside: &[bool],
    halvings: usize,
    mut test: impl FnMut(&[f64]) -> Result<Vec<bool>>,
) -> Result<Vec<[f64; 2]>> {
    // Each bracket is a frequency inside a band and one outside it.
    let changes = inside.windows(2).filter(|pair| pair[0] != pair[1]).count() + 2;
    memory::room::<[f64; 4]>("bands", changes)?;
    let mut brackets = Vec::with_capacity(changes);
    for k in (0..inside.len()).filter(|&k| inside[k]) {
        for neighbour in [k.saturating_sub(1), (k + 1).min(inside.len() - 1)] {
            if neighbour == k || !inside[neighbour] {
                brackets.push([frequencies[k], frequencies[neighbour]]);
            }
        }
    }
    for _ in 0..halvings {
        let middles: Vec<f64> = brackets.iter().map(|[a, b]| 0.5 * (a + b)).collect();
        for ((bracket, inside), middle) in brackets.iter_mut().zip(test(&middles)?).zip(middles) {
            bracket[usize::from(!inside)] = middle;
        }
    }
    Ok(brackets.chunks_exact(2).map(|pair| [pair[0][0], pair[1][0]]).collect())
}
