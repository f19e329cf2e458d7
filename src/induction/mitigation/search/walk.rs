//! A walk by single changes that stays just below the best cost so far.
//!
//! It installs what lowers the excess over the limits most for its cost, and takes out what is missed least. A place
//! that stays over its limit weighs ever more, which drives the walk out of a design that no single change improves.
//! What has just changed may not change back for a few steps.

use super::goal::{Goal, cheaper, rounded};
use super::state::State;
use crate::induction::mitigation::model::Trial;
use crate::{Result, Run};

/// So many of the changes that look best in each place's worst case are tried in all cases.
pub(super) const SHORTLIST: usize = 3;
/// The factor on the weight of a place at each step that leaves it over its limit, and on its excess over 1 otherwise.
const WEIGHTS: (f64, f64) = (1.2, 0.97);
const HEAVIEST: f64 = 1e12;
/// Being over a limit at all counts as this much excess.
const OVER: f64 = 0.01;

/// What one gauge reads in the present design.
struct Watch {
    squares: Vec<f64>,
    cases: Vec<usize>,
    weights: Vec<f64>,
}

impl Watch {
    fn excess(&self, squares: &[f64], target: f64) -> f64 {
        let over = squares.iter().zip(&self.weights).filter(|own| own.0.min(f64::INFINITY) > target * target);
        over.map(|(square, weight)| weight * (square.min(f64::MAX).sqrt() / target - 1.0 + OVER)).sum()
    }
}

pub(super) struct Walk<'s, 'a> {
    state: &'s mut State<'a>,
    /// By variant and gauge.
    watches: Vec<Vec<Watch>>,
    /// The step from which each remedy may change again.
    free: Vec<usize>,
    step: usize,
}

impl<'s, 'a> Walk<'s, 'a> {
    pub(super) fn new(state: &'s mut State<'a>) -> Self {
        let watch = |places: usize| Watch { squares: Vec::new(), cases: Vec::new(), weights: vec![1.0; places] };
        let watches = state.variants.iter().map(|own| own.gauges.iter().map(|gauge| watch(gauge.places)).collect());
        Self { watches: watches.collect(), free: vec![0; state.model.costs.len()], step: 0, state }
    }

    /// Reads the present design, and gives its utilisation.
    fn look(&mut self) -> f64 {
        let highest = self.watches.iter_mut().enumerate().map(|(variant, watches)| {
            watches
                .iter_mut()
                .zip(self.state.worst(variant, &[]))
                .for_each(|(own, new)| (own.squares, own.cases) = new);
            watches.iter().flat_map(|watch| &watch.squares).fold(0.0, |most: f64, &square| most.max(square))
        });
        self.state.model.counted(highest).last().map_or(0.0, |square| square.sqrt())
    }

    /// The weighted excess with some remedies changed: in all cases, or only in that which is now worst at each place.
    fn excess(&self, changed: &[usize], target: f64, all_cases: bool) -> f64 {
        let mut squares = Vec::new();
        let variants = self.state.variants.iter().zip(&self.watches).map(|(variant, watches)| {
            let (ports, mut sum) = (variant.ports(changed), 0.0);
            for (gauge, watch) in variant.gauges.iter().zip(watches) {
                let mut trial = Trial::new(gauge, &ports);
                if all_cases || gauge.places == 1 {
                    squares = trial.worst().0;
                } else {
                    squares.resize(gauge.places, 0.0);
                    watch.cases.chunk_by(|a, b| a == b).fold(0, |first, run| {
                        let places = first..first + run.len();
                        trial.squares(run[0], places.clone(), &mut squares[places]);
                        first + run.len()
                    });
                }
                sum += watch.excess(&squares, target);
            }
            sum
        });
        self.state.model.counted(variants).iter().sum()
    }

    /// Of some remedies, the one whose change is worth most.
    fn best(&self, remedies: Vec<usize>, goal: &Goal) -> Option<usize> {
        let (target, costs) = (goal.target(), &self.state.model.costs);
        let now = self.excess(&[], target, false);
        let rank = |remedies: Vec<usize>, all_cases: bool| {
            let worth = |remedy: usize| {
                // A gain within rounding is none.
                let gain = rounded(now + 1e-3) - rounded(self.excess(&[remedy], target, all_cases) + 1e-3);
                let cost = if goal.minds_cost() { costs[remedy] } else { 1.0 };
                let worth = if gain > 0.0 || self.state.has(remedy) { gain / cost } else { gain * cost };
                (worth, if self.state.has(remedy) { cost } else { -cost }, remedy)
            };
            let mut ranked: Vec<_> = remedies.into_iter().map(worth).collect();
            ranked.sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.total_cmp(&a.1)));
            ranked.into_iter().take(SHORTLIST).map(|own| own.2).collect::<Vec<_>>()
        };
        let rested: Vec<usize> = remedies.iter().copied().filter(|&remedy| self.free[remedy] <= self.step).collect();
        rank(rank(if rested.is_empty() { remedies } else { rested }, false), true).first().copied()
    }

    fn reweigh(&mut self, target: f64) {
        for Watch { squares, weights, .. } in self.watches.iter_mut().flatten() {
            for (weight, &square) in weights.iter_mut().zip(squares.iter()) {
                let over = square > target * target;
                *weight = if over { (*weight * WEIGHTS.0).min(HEAVIEST) } else { 1.0 + (*weight - 1.0) * WEIGHTS.1 };
            }
        }
    }

    /// Goes on for so many steps, and offers each design to the goal. While it has found none, or still finds better
    /// ones that fail, it may take one for each remedy.
    pub(super) fn go(&mut self, goal: &mut Goal, steps: usize, run: &Run) -> Result<()> {
        let (model, mut last) = (self.state.model, goal.threshold);
        let most = steps.max(model.costs.len() + 1);
        for step in 0..most {
            let (utilisation, cost) = (self.look(), model.cost(&self.state.set));
            goal.offer(&self.state.set, cost, utilisation);
            if step >= steps && !goal.found.is_empty() && std::mem::replace(&mut last, goal.threshold) == goal.threshold
            {
                break;
            }
            let budget = if goal.found.is_empty() { goal.bound } else { cheaper(goal.bound) };
            let shed = cost > budget || utilisation <= goal.target();
            // Until there is a cost to beat, taking out what does harm is as good a step as any.
            let allowed = |remedy: &usize| match self.state.has(*remedy) {
                true => shed || budget.is_infinite(),
                false => !shed && model.costs[*remedy] <= budget,
            };
            let mut remedies: Vec<usize> = (0..model.costs.len()).filter(allowed).collect();
            if remedies.is_empty() {
                remedies.clone_from(&self.state.set);
            }
            if !shed {
                self.reweigh(goal.target());
            }
            let Some(remedy) = self.best(remedies, goal).filter(|_| !goal.is_met()) else { break };
            self.state.change(remedy);
            self.step += 1;
            // The rests differ, in a sequence that never repeats, so that the walk cannot run in a circle.
            let rest =
                (self.step as f64 * std::f64::consts::SQRT_2).fract() * if self.state.has(remedy) { 3.0 } else { 8.0 };
            self.free[remedy] = self.step + 1 + rest as usize;
            run.report(step, most)?;
        }
        Ok(())
    }
}
