//! How the work of a search is shared between its methods.

use super::anneal::anneal;
use super::explore::Explorer;
use super::goal::{CLOSE, Found, Goal, Verdicts};
use super::model::Model;
use super::state::State;
use super::walk::{SHORTLIST, Walk};
use crate::{Result, Run};

/// The work that each may do, in about complex products.
const WALK: f64 = 2e8;
const EXPLORATION: f64 = 8e8;
const ANNEALING: f64 = 4e9;
/// The most steps of a walk for each remedy.
const STEPS: usize = 6;
/// A proposal keeps to this share of its limits, so that the model's own error seldom fails it.
const SAFE: f64 = 0.999;

struct Search<'a, 'r> {
    state: State<'a>,
    explorer: Explorer,
    /// The share of the full work that it may do.
    effort: f64,
    stage: &'a dyn Fn(f64) -> Run<'r>,
}

impl<'a, 'r> Search<'a, 'r> {
    fn new(model: &'a Model, effort: f64, stage: &'a dyn Fn(f64) -> Run<'r>) -> Result<Self> {
        let state = State::new(model)?;
        Ok(Self { explorer: Explorer::new(&state), state, effort, stage })
    }

    /// Walks on from the best design so far, with fresh weights.
    fn walk(&mut self, goal: &mut Goal) -> Result<()> {
        let model = self.state.model;
        let work = model.gauges().map(|gauge| {
            gauge.size() * gauge.ports / model.costs.len()
                + (1 + SHORTLIST) * gauge.cells()
                + 2 * gauge.ports * gauge.places
        });
        let affordable = (self.effort * WALK / work.sum::<usize>() as f64) as usize;
        goal.found.iter().take(1).for_each(|best| self.state.move_to(&best.set));
        Walk::new(&mut self.state).go(goal, affordable.min(STEPS * model.costs.len()), &(self.stage)(0.1))
    }

    /// Tries all designs if they are few enough, and tells whether they were. If not, it tries those of few remedies.
    fn explore(&mut self, goal: &mut Goal) -> Result<bool> {
        self.state.move_to(&[]);
        self.explorer.choose_among(&self.state, |_| true);
        let is_small = self.explorer.count(&self.state, goal.bound, usize::MAX, EXPLORATION).is_some();
        let work = if is_small { EXPLORATION } else { 0.1 * self.effort * EXPLORATION };
        self.explorer.explore(&self.state, goal, work, &(self.stage)(0.1))
    }

    /// Goes on from the best design so far, or else from `start`.
    fn pursue(&mut self, start: &[usize], goal: &mut Goal) -> Result<()> {
        if goal.is_met() || self.explore(goal)? {
            return Ok(());
        }
        let (start, work) = (goal.found.first().map_or(start, |best| &best.set).to_vec(), self.effort * ANNEALING);
        anneal((&mut self.state, &mut self.explorer), start, goal, work, &(self.stage)(0.6))
    }
}

impl Model {
    /// The cheapest design that it can find to pass, of no more than a cost. With no such bound, and none that passes,
    /// it is the closest. The search begins at `start`, and `stage` gives the run for a share of the work left.
    pub(crate) fn propose<'r>(
        &self,
        (start, bound): (&[usize], f64),
        verdicts: &Verdicts,
        effort: f64,
        stage: &dyn Fn(f64) -> Run<'r>,
    ) -> Result<Option<Found>> {
        let (mut search, mut goal) = (Search::new(self, effort, stage)?, Goal::cheapest(SAFE, bound, 1, verdicts));
        // A design that missed narrowly is best mended where it is.
        if !start.is_empty() {
            search.pursue(start, &mut goal)?;
            if !goal.found.is_empty() || bound.is_finite() {
                return Ok(goal.found.pop());
            }
        }
        search.state.move_to(start);
        search.walk(&mut goal)?;
        if goal.found.is_empty() && bound.is_infinite() {
            let mut lowest = Goal::lowest(verdicts);
            search.effort *= 0.5;
            search.walk(&mut lowest)?;
            search.pursue(start, &mut lowest)?;
            let Some(Found { set, cost, utilisation }) = lowest.found.pop() else { return Ok(None) };
            goal.threshold = if utilisation <= 1.0 { SAFE.max(utilisation) } else { CLOSE * utilisation };
            goal.offer(&set, cost, utilisation);
            search.walk(&mut goal)?;
        }
        search.pursue(start, &mut goal)?;
        Ok(goal.found.pop())
    }

    /// The `keep` cheapest designs within a cost and a utilisation, if all can be tried.
    pub(crate) fn list<'r>(
        &self,
        (threshold, bound): (f64, f64),
        keep: usize,
        verdicts: &Verdicts,
        stage: &dyn Fn(f64) -> Run<'r>,
    ) -> Result<Option<Vec<Found>>> {
        let mut goal = Goal::cheapest(threshold, bound, keep, verdicts);
        Ok(Search::new(self, 0.0, stage)?.explore(&mut goal)?.then_some(goal.found))
    }
}
