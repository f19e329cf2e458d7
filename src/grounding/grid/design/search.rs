//! The search for the cheapest plan that passes.
//!
//! It grows a plan until that passes. From then on it seeks the lowest voltages that less money can buy, and each
//! plan that passes lowers the budget. It first trades lines and rods against each other in ever smaller strides,
//! and then changes them one by one. It goes on from the best plan that it has not yet left, even if that is worse
//! than the last, so a change that pays only with another is found.

use super::archive::{Archive, CHEAPER};
use super::confirmed::{Duty, GridDesign};
use super::estimate::{Estimate, Estimator};
use super::plan::{Choices, MAX_MESHES, Plan};
use super::site::{GridSite, OBJECT};
use crate::grounding::grid::checks::room;
use crate::limits::{Limit, Quantity};
use crate::{Caveat, CaveatKind, Error, Result, Run, check};
use std::collections::BTreeSet;
use std::ops::ControlFlow;

/// Each stage of trades changes a count by this share of itself, and at last by one.
const STRIDES: [f64; 3] = [0.5, 0.2, 0.0];
/// How strongly the strips follow their voltages, in each step of evening them out.
const GAINS: [f64; 6] = [1.2, 1.2, 1.0, 1.0, 0.7, 0.5];
/// A draft whose merit is this far behind is not evened out further.
const HOPELESS: f64 = 0.1;
/// How many rounds in a row may gain nothing: in long strides, in strides of one, and in details.
const PATIENCE: [usize; 3] = [2, 8, 12];
/// The segments that one stage may solve for in all, in trades and in details.
const EFFORT: (usize, usize) = (150_000, 40_000);
/// How often the search goes on after a full solve has corrected its estimates.
const RESUMPTIONS: usize = 4;

impl GridSite {
    /// The cheapest design that the search finds whose touch and step voltages keep these limits, for a current in A
    /// from the grid into the soil. If none does, it gives the closest, so ask [`GridDesign::passes`].
    ///
    /// The same site always gives the same design. `run` hears of rough hundredths of the work.
    ///
    /// # Errors
    /// If a value of the site is impossible, the outline is no simple polygon or has over 500 corners, no conductors
    /// keep to the spacings, a limit is not on a voltage, a [`Grid`](crate::grounding::Grid) refuses the metal, or
    /// `run` cancels.
    pub fn cheapest(&self, current: f64, touch: &Limit, step: &Limit, run: &Run) -> Result<GridDesign> {
        run.validate()?;
        check::between(OBJECT, "current", current, 1e-30, 1e30, "A")?;
        [touch, step].iter().try_for_each(|limit| limit.require(OBJECT, &[Quantity::Voltage]))?;
        let (choices, duty) = (Choices::new(self)?, Duty { current, limits: [touch, step] });
        let estimator = Estimator::new(&choices, duty.limits.map(|limit| current / limit.value()));
        let mut search = Search { choices: &choices, estimator, duty, run, archive: Archive::default(), best: None };
        search.complete()?;
        let (plan, mut design) = search.best.ok_or_else(|| Error::invalid(format!("{OBJECT}: no plan fits it")))?;
        let failed = design.verdicts().filter(|(margin, _)| !margin.passes());
        let mut doubts: Vec<_> = failed
            .map(|(_, verdict)| (CaveatKind::Accuracy, format!("no design passes; in the closest, {verdict}")))
            .collect();
        let [across, along] = choices.ticks.each_ref().map(|ticks| ticks.counts[1] + 1);
        if !design.passes() && across * along > MAX_MESHES {
            let meshes = (plan.lines[0].len() + 1) * (plan.lines[1].len() + 1);
            let text = format!("it has {meshes} meshes, and none with over {MAX_MESHES} was tried");
            doubts.push((CaveatKind::Range, text));
        }
        design.caveats.extend(doubts.into_iter().map(|(kind, text)| Caveat::new(kind, OBJECT, text)));
        run.report(100, 100).map(|()| design)
    }
}

struct Search<'a> {
    choices: &'a Choices<'a>,
    estimator: Estimator<'a>,
    duty: Duty<'a>,
    run: &'a Run<'a>,
    archive: Archive,
    /// The best that was solved in full.
    best: Option<(Plan, GridDesign)>,
}

impl<'a> Search<'a> {
    fn complete(&mut self) -> Result<()> {
        self.try_all(self.choices.draft(&Plan::default(), [0; 3]).into_iter().collect(), f64::INFINITY, true)?;
        self.grow()?;
        for stride in STRIDES {
            self.trade(stride)?;
        }
        for round in 0.. {
            let Some(leader) = self.archive.leader().filter(|plan| !self.archive.is_confirmed(plan)) else { break };
            let hoped = self.archive.budget().is_finite();
            if !self.confirm(leader)? && hoped {
                self.archive.disappointments += 1;
            }
            self.grow()?;
            if round < RESUMPTIONS {
                self.trade(0.0)?;
                self.detail()?;
            }
            if round > 0 && !hoped && self.archive.budget().is_infinite() {
                break;
            }
        }
        self.archive.disappointments = 0;
        let segments = self.best.as_ref().map_or(1, |(plan, _)| self.archive.estimates[plan].segments);
        for _ in 0..(1000 / segments).clamp(2, 12) {
            let passing = self.best.as_ref().filter(|(_, design)| rank(design).0 <= 1.0);
            let budget = passing.map_or(f64::INFINITY, |(_, design)| CHEAPER * design.cost());
            let Some(plan) = self.archive.near_miss(budget) else { break };
            self.confirm(plan)?;
        }
        Ok(())
    }

    /// The caller's threads, and a callback that passes on how far the whole search is.
    fn within(&self) -> Run<'a> {
        let (run, tried) = (self.run, self.archive.estimates.len());
        let tell = move |done: usize, total: usize| {
            let due = total < 64 || done.is_multiple_of(64);
            let cancelled = due && run.report(100 * tried / (tried + 300), 100).is_err();
            if cancelled { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        run.silent().progress(tell)
    }

    /// Estimates these plans, and if `even` those that evening them out leads to. Gives the segments that it took.
    fn try_all(&mut self, plans: Vec<Plan>, to_beat: f64, even: bool) -> Result<usize> {
        let (choices, estimator, archive, budget) =
            (self.choices, &self.estimator, &self.archive, self.archive.budget());
        let trial = |k: usize| {
            let (mut plan, mut found) = (plans[k].clone(), Vec::<(Plan, Estimate)>::new());
            for (step, gain) in GAINS.into_iter().enumerate() {
                let known = archive.estimates.get(&plan).cloned();
                let estimate = known.map_or_else(|| estimator.estimate(&plan), Ok)?;
                let behind =
                    archive.merit(&plan, &estimate, budget) - to_beat > HOPELESS / (0.4 + (step * step) as f64);
                let next = if even && !behind { choices.evened(&plan, &estimate, gain) } else { None };
                room::<u8>(1000 + 32 * plan.counts().iter().sum::<usize>())?;
                found.push((plan, estimate));
                let Some(next) = next.filter(|next| found.iter().all(|(plan, _)| plan != next)) else { break };
                plan = next;
            }
            Ok(found)
        };
        let mut effort = 0;
        for (plan, estimate) in self.within().map(plans.len(), trial)?.into_iter().flatten() {
            let segments = estimate.segments;
            effort += if self.archive.estimates.insert(plan, estimate).is_none() { segments } else { 0 };
        }
        Ok(effort)
    }

    /// Adds lines and rods until a plan is believed to pass, or the site is full.
    fn grow(&mut self) -> Result<()> {
        let Some(mut plan) = self.archive.leader() else { return Ok(()) };
        while self.archive.budget().is_infinite() {
            let factor = self.archive.used(&plan, &self.archive.estimates[&plan]).clamp(1.3, 2.5);
            let more = |grown: &Plan| grown.counts().iter().sum::<usize>() > plan.counts().iter().sum();
            let Some(grown) = self.choices.grown(&plan, factor).filter(more) else { break };
            self.try_all(vec![grown.clone()], 0.3, true)?;
            let alike = |other: &Plan, estimate: &Estimate| {
                (other.counts() == grown.counts()).then(|| self.archive.used(other, estimate))
            };
            plan = self.archive.lowest(alike).map_or(&grown, |(_, plan)| plan).clone();
        }
        Ok(())
    }

    /// Goes on from the best plan whose `key` it has not left within this budget, to those that `next` gives.
    fn explore<K: Ord>(
        &mut self,
        (patience, mut effort, even): (usize, usize, bool),
        key: impl Fn(&Plan) -> K,
        mut next: impl FnMut(&Archive, &Plan, f64) -> Vec<Plan>,
    ) -> Result<()> {
        let (mut left, mut record, mut idle) = (BTreeSet::new(), (f64::INFINITY, f64::INFINITY), 0);
        while effort > 0 {
            let (archive, budget) = (&self.archive, self.archive.budget());
            if budget < record.0 {
                (left, record) = (BTreeSet::new(), (budget, f64::INFINITY));
            }
            let open = |plan: &Plan, estimate: &Estimate| {
                (!left.contains(&key(plan))).then(|| archive.merit(plan, estimate, budget))
            };
            let Some((merit, plan)) = archive.lowest(open) else { break };
            idle = if merit < record.1 - 1e-3 { 0 } else { idle + 1 };
            record.1 = record.1.min(merit);
            // Where nothing passes, a plan that is far from it is not worth much work.
            if idle >= patience || budget.is_infinite() && merit > 0.2 && archive.estimates[plan].segments > 500 {
                break;
            }
            left.insert(key(plan));
            let plans = next(archive, plan, budget);
            effort = effort.saturating_sub(self.try_all(plans, record.1, even)?);
        }
        Ok(())
    }

    fn trade(&mut self, stride: f64) -> Result<()> {
        let (choices, mut tried) = (self.choices, BTreeSet::new());
        let patience = if stride > 0.0 { PATIENCE[0] } else { PATIENCE[1] };
        self.explore((patience, EFFORT.0, true), Plan::counts, |archive, plan, budget| {
            let estimate = &archive.estimates[plan];
            let enough = estimate.cost * archive.used(plan, estimate).clamp(0.5, 1.5).powf(1.5);
            let mut drafts = choices.trades(plan, stride, enough.min(budget));
            if stride == 0.0 && enough < budget {
                drafts.extend(choices.trades(plan, stride, budget.min(1.3 * estimate.cost)));
            }
            drafts.retain(|draft| tried.insert(draft.counts()));
            if stride == 0.0 && estimate.cost < budget {
                drafts.extend(choices.reshaped(plan));
            }
            drafts
        })
    }

    fn detail(&mut self) -> Result<()> {
        let choices = self.choices;
        self.explore((PATIENCE[2], EFFORT.1, false), Plan::clone, |archive, plan, budget| {
            let plans = BTreeSet::from_iter(choices.details(plan, archive.estimates[plan].worst));
            plans.into_iter().filter(|plan| choices.cost(plan) < budget).collect()
        })
    }

    /// Solves a plan in full, and says whether it passes.
    fn confirm(&mut self, plan: Plan) -> Result<bool> {
        let design = GridDesign::new(self.choices, &plan, self.duty, &self.within())?;
        self.archive.confirm(&plan, design.used);
        let own = rank(&design);
        if self.best.as_ref().is_none_or(|(_, best)| own < rank(best)) {
            self.best = Some((plan, design));
        }
        Ok(own.0 <= 1.0)
    }
}

/// Designs that pass are in the order of their cost, and before those that fail.
fn rank(design: &GridDesign) -> (f64, f64) {
    (design.used[0].max(design.used[1]).max(1.0), design.cost())
}
