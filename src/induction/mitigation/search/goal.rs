//! What a search looks for, and the best that it has found.

use std::collections::BTreeMap;

/// A design: the indexes of its remedies, in order.
pub(crate) type Set = Vec<usize>;
/// The utilisation of each design that a full solution has judged.
pub(crate) type Verdicts = BTreeMap<Set, f64>;

/// Where no design passes, the closest is the cheapest within this factor of the lowest utilisation.
pub(crate) const CLOSE: f64 = 1.005;

/// The highest cost that is below another by more than rounding.
pub(crate) fn cheaper(cost: f64) -> f64 {
    cost * (1.0 - 1e-7)
}

/// To about eight digits, so that rounding does not decide between equals.
pub(crate) fn rounded(value: f64) -> f64 {
    const DROPPED: u64 = (1 << 26) - 1;
    // The step lies off the middle, where sums of round costs would fall on it.
    f64::from_bits(value.to_bits().saturating_add(DROPPED / 7 * 3) & !DROPPED)
}

#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub set: Set,
    pub cost: f64,
    /// The highest share of a limit that it uses.
    pub utilisation: f64,
}

pub(super) struct Goal<'a> {
    /// No design counts whose utilisation or cost is above these. They fall as designs are found.
    pub threshold: f64,
    pub bound: f64,
    /// How many of the cheapest designs to keep, or `None` to seek the lowest utilisation at any cost.
    keep: Option<usize>,
    verdicts: &'a Verdicts,
    /// A design that does not count.
    barred: Option<Set>,
    /// The best first.
    pub found: Vec<Found>,
}

impl<'a> Goal<'a> {
    pub(super) fn cheapest(threshold: f64, bound: f64, keep: usize, verdicts: &'a Verdicts) -> Self {
        Self { threshold, bound, keep: Some(keep), verdicts, barred: None, found: Vec::new() }
    }

    pub(super) fn lowest(verdicts: &'a Verdicts) -> Self {
        Self { threshold: f64::MAX, bound: f64::INFINITY, keep: None, verdicts, barred: None, found: Vec::new() }
    }

    /// The same aim, for the best design but one. Where cost matters it has another bound.
    pub(super) fn other_than(&self, set: Set, bound: f64) -> Self {
        let bound = if self.minds_cost() { bound } else { self.bound };
        Self { bound, barred: Some(set), found: Vec::new(), ..*self }
    }

    pub(super) fn minds_cost(&self) -> bool {
        self.keep.is_some()
    }

    /// Whether it seeks the lowest utilisation, and has one that passes.
    pub(super) fn is_met(&self) -> bool {
        !self.minds_cost() && self.threshold <= 1.0
    }

    /// The utilisation that a walk should aim for.
    pub(super) fn target(&self) -> f64 {
        if self.minds_cost() { self.threshold } else { (0.98 * self.threshold).max(0.99) }
    }

    /// Takes a design if it is among the best. A verdict overrules the model's utilisation.
    pub(super) fn offer(&mut self, set: &[usize], cost: f64, utilisation: f64) {
        let utilisation = self.verdicts.get(set).copied().unwrap_or(utilisation);
        if utilisation > self.threshold
            || cost > self.bound
            || self.found.iter().map(|own| &own.set).chain(&self.barred).any(|own| own == set)
        {
            return;
        }
        let found = Found { set: set.to_vec(), cost, utilisation };
        let Some(keep) = self.keep else {
            (self.threshold, self.found) = (utilisation * (1.0 - 1e-4), vec![found]);
            return;
        };
        let rank = |own: &Found| (rounded(own.cost), rounded(own.utilisation), own.set.clone());
        self.found.insert(self.found.partition_point(|own| rank(own) < rank(&found)), found);
        self.found.truncate(keep);
        if let Some(last) = self.found.get(keep - 1) {
            self.bound = self.bound.min(last.cost * (1.0 + 1e-9));
        }
    }
}
