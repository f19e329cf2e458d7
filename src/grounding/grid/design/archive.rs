//! All plans that were tried, and what is believed of each: its estimate, corrected by the full solves so far.

use super::estimate::Estimate;
use super::plan::{Counts, Plan};
use std::collections::BTreeMap;

/// A plan is cheaper than another if it costs less than this share of it.
pub(super) const CHEAPER: f64 = 1.0 - 1e-6;
/// How far above a limit a plan may seem and yet pass: if one with its counts was solved in full, and if none was.
const DOUBT: (f64, f64) = (1.01, 1.04);

#[derive(Default)]
pub(super) struct Archive {
    pub estimates: BTreeMap<Plan, Estimate>,
    /// The higher share of a limit that a full solve found.
    confirmed: BTreeMap<Plan, f64>,
    /// Full solves over estimates, for touch and for step: the last for any counts, and the last of all.
    biases: BTreeMap<Counts, [f64; 2]>,
    bias: Option<[f64; 2]>,
    /// How many plans seemed to pass and did not. Each makes the search more cautious, so that it ends.
    pub disappointments: usize,
}

impl Archive {
    pub(super) fn confirm(&mut self, plan: &Plan, used: [f64; 2]) {
        let bias = [0, 1].map(|k| used[k] / self.estimates[plan].used[k]);
        self.confirmed.insert(plan.clone(), used[0].max(used[1]));
        self.biases.insert(plan.counts(), bias);
        self.bias = Some(bias);
    }

    pub(super) fn is_confirmed(&self, plan: &Plan) -> bool {
        self.confirmed.contains_key(plan)
    }

    /// The higher share of a limit that a plan is believed to use.
    pub(super) fn used(&self, plan: &Plan, Estimate { used, .. }: &Estimate) -> f64 {
        self.confirmed.get(plan).copied().unwrap_or_else(|| {
            let bias = self.biases.get(&plan.counts()).copied().or(self.bias).unwrap_or([1.0; 2]);
            (bias[0] * used[0]).max(bias[1] * used[1]) * (1.0 + 1e-3 * (self.disappointments as f64).powi(2))
        })
    }

    /// The cost that a plan must stay below to beat all that are believed to pass.
    pub(super) fn budget(&self) -> f64 {
        let passing = self.estimates.iter().filter(|(plan, estimate)| self.used(plan, estimate) <= 1.0);
        CHEAPER * passing.map(|(_, estimate)| estimate.cost).fold(f64::INFINITY, f64::min)
    }

    /// The cheapest plan that is believed to pass, or else the closest.
    pub(super) fn leader(&self) -> Option<Plan> {
        let dearest = self.budget() / (CHEAPER * CHEAPER);
        let lead = |plan: &Plan, estimate: &Estimate| {
            let used = self.used(plan, estimate);
            let sure = self.is_confirmed(plan) && used <= 1.0;
            (estimate.cost <= dearest).then_some(if sure { 0.0 } else { used })
        };
        self.lowest(lead).map(|(_, plan)| plan.clone())
    }

    /// How good a plan is to go on from, where lower is better. Spending what is left of the budget is taken to gain
    /// less, and saving down to it to lose more, than they usually do.
    pub(super) fn merit(&self, plan: &Plan, estimate: &Estimate, budget: f64) -> f64 {
        let excess = if budget.is_finite() { (estimate.cost / budget).ln() } else { 0.0 };
        (self.used(plan, estimate) * estimate.spread).ln() + excess * if excess > 0.0 { 1.0 } else { 0.3 }
    }

    /// The likeliest of the plans within the budget that seem to fail by less than an estimate may err.
    pub(super) fn near_miss(&self, budget: f64) -> Option<Plan> {
        let chance = |plan: &Plan, estimate: &Estimate| {
            // The mirror image of a plan that failed has the same estimate.
            let same = |a: f64, b: f64| (a / b - 1.0).abs() < 1e-5;
            let mirrors = |other: &Estimate| same(other.cost, estimate.cost) && same(other.used[0], estimate.used[0]);
            let (used, known) = (self.used(plan, estimate), self.biases.contains_key(&plan.counts()));
            let open = estimate.cost < budget && used <= if known { DOUBT.0 } else { DOUBT.1 };
            (open && !self.confirmed.keys().any(|other| mirrors(&self.estimates[other]))).then_some(used)
        };
        self.lowest(chance).map(|(_, plan)| plan.clone())
    }

    /// The first plan with the lowest value, of those that have any.
    pub(super) fn lowest(&self, value: impl Fn(&Plan, &Estimate) -> Option<f64>) -> Option<(f64, &Plan)> {
        let values = self.estimates.iter().filter_map(|(plan, estimate)| Some((value(plan, estimate)?, plan)));
        values.min_by(|a, b| a.0.total_cmp(&b.0))
    }
}
