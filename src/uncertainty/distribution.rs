//! How the values of an input are spread over its range.

use super::statistics::{NORMAL_95, normal_quantile};
use crate::{Result, check};
use std::fmt::Display;

/// The largest size of a range's end.
const LARGEST: f64 = 1e30;

/// A range, and how likely each part of it is. It is checked when samples are drawn. Equal ends fix the value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distribution {
    ends: [f64; 2],
    logarithmic: bool,
    normal: bool,
}

impl Distribution {
    /// Every value from `low` to `high` is as likely.
    pub fn uniform(low: f64, high: f64) -> Self {
        Self { ends: [low, high], logarithmic: false, normal: false }
    }

    /// Every ratio is as likely, which suits a positive quantity that is known only within a factor.
    pub fn log_uniform(low: f64, high: f64) -> Self {
        Self { logarithmic: true, ..Self::uniform(low, high) }
    }

    /// Normal, with 95 % of its values from `low` to `high`. So its standard deviation is their difference over 3.92.
    pub fn normal(low: f64, high: f64) -> Self {
        Self { normal: true, ..Self::uniform(low, high) }
    }

    /// Positive with a normal logarithm, and 95 % of its values from `low` to `high`.
    pub fn log_normal(low: f64, high: f64) -> Self {
        Self { logarithmic: true, ..Self::normal(low, high) }
    }

    /// Checks it for a quantity that lies between two bounds in this unit, if any are known.
    pub(super) fn validate(&self, object: impl Display, bounds: Option<(f64, f64, &str)>) -> Result<()> {
        let ([low, high], (least, most, unit)) = (self.ends, bounds.unwrap_or((-LARGEST, LARGEST, "")));
        let least = if self.logarithmic { least.max(1.0 / LARGEST) } else { least };
        check::between(&object, "the low end of its range", low, least, most, unit)?;
        check::between(&object, "the high end of its range", high, low, most, unit).map(drop)
    }

    pub(super) fn is_fixed(&self) -> bool {
        self.ends[0] == self.ends[1]
    }

    /// The value that is not exceeded with this chance, which is between 0 and 1.
    pub(super) fn quantile(&self, chance: f64) -> f64 {
        let [low, high] = self.ends;
        let way = if self.normal { 0.5 + 0.5 * normal_quantile(chance) / NORMAL_95 } else { chance };
        let value = if self.logarithmic { low * (high / low).powf(way) } else { low + way * (high - low) };
        if self.normal { value } else { value.min(high) }
    }
}
