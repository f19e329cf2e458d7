//! How the work of a search is shared between walking and exploring.

use super::explore::Explorer;
use super::goal::{CLOSE, Found, Goal, Verdicts};
use super::model::Model;
use super::state::State;
use super::walk::{SHORTLIST, Walk};
use crate::{Result, Run};

/// The work of a full walk and of a full exploration, in about complex products.
const WALK: f64 = 1.6e9;
const EXPLORATION: f64 = 8e8;
/// The steps of a walk for each remedy: at first, and at most.
const STEPS: (usize, usize) = (3, 100);

struct Search<'a, 'r> {
    walk: Walk<'a>,
    explorer: Explorer,
    /// The share of the full work that it may do.
    effort: f64,
    stage: &'a dyn Fn(f64) -> Run<'r>,
}

impl<'a, 'r> Search<'a, 'r> {
    fn new(model: &'a Model, effort: f64, stage: &'a dyn Fn(f64) -> Run<'r>) -> Result<Self> {
        let state = State::new(model)?;
        Ok(Self { explorer: Explorer::new(&state), walk: Walk::new(state), effort, stage })
    }

    /// Walks on from the best design so far, for at most so many steps for each remedy.
    fn walk(&mut self, goal: &mut Goal, steps: usize) -> Result<()> {
        let model = self.walk.state.model;
        let work = model.gauges().map(|gauge| {
            let cells = gauge.places * gauge.cases.iter().map(Vec::len).sum::<usize>();
            gauge.size() * gauge.ports / model.costs.len() + (1 + SHORTLIST) * cells + 2 * gauge.ports * gauge.places
        });
        let affordable = (self.effort * WALK / work.sum::<usize>() as f64) as usize;
        goal.found.iter().take(1).for_each(|best| self.walk.state.move_to(&best.set));
        let steps = affordable.clamp(model.costs.len() + 1, steps * model.costs.len() + 1);
        self.walk.go(goal, steps, &(self.stage)(0.2))
    }

    /// Tries all that adds to a design as many remedies as some work allows. Tells whether that was any number of them.
    fn explore(&mut self, from: &[usize], goal: &mut Goal, work: f64, run: &Run) -> Result<bool> {
        let state = &mut self.walk.state;
        state.move_to(from);
        let counted = |depth: usize| Some((depth, self.explorer.count(state, goal.bound, depth, work)?));
        let all = counted(usize::MAX);
        let extent = all.or_else(|| (1..).map_while(counted).last()).unwrap_or((0, 0));
        self.explorer.explore(state, extent, goal, run).map(|()| all.is_some())
    }

    fn explore_all(&mut self, goal: &mut Goal) -> Result<bool> {
        let run = (self.stage)(0.1);
        self.walk.state.move_to(&[]);
        let is_small = self.explorer.count(&self.walk.state, goal.bound, usize::MAX, EXPLORATION).is_some();
        self.explore(&[], goal, if is_small { EXPLORATION } else { 0.1 * self.effort * EXPLORATION }, &run)
    }

    /// Takes out of the best design each remedy and each two, and fills the gap in every way that the work allows.
    fn polish(&mut self, goal: &mut Goal) -> Result<()> {
        let (run, quiet) = ((self.stage)(0.2), Run::new());
        let exchange = self.walk.state.model.gauges().map(|gauge| gauge.size()).sum::<usize>() as f64;
        let mut work = self.effort * EXPLORATION;
        while let Some(best) = goal.found.first().cloned() {
            let n = best.set.len();
            let pairs: Vec<_> = (0..n).flat_map(|gap| (gap..n).map(move |last| [last - gap, last])).collect();
            let each = 0.5 * work / pairs.len() as f64;
            for (done, pair) in pairs.iter().enumerate() {
                let rest: Vec<usize> = (0..n).filter(|k| !pair.contains(k)).map(|k| best.set[k]).collect();
                work -= each + 4.0 * exchange;
                if work < 0.0 || goal.is_met() {
                    return Ok(());
                }
                self.explore(&rest, goal, each, &quiet)?;
                run.report(done, pairs.len())?;
            }
            if goal.found[0].set == best.set {
                break;
            }
        }
        Ok(())
    }

    fn pursue(&mut self, goal: &mut Goal) -> Result<()> {
        if !goal.is_met() && !self.explore_all(goal)? && !goal.is_met() {
            self.walk(goal, STEPS.1)?;
            self.polish(goal)?;
        }
        Ok(())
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
        let (mut search, mut goal) = (Search::new(self, effort, stage)?, Goal::cheapest(1.0, bound, 1, verdicts));
        search.walk.state.move_to(start);
        search.walk(&mut goal, STEPS.0)?;
        if goal.found.is_empty() && bound.is_infinite() {
            let mut lowest = Goal::lowest(verdicts);
            search.effort *= 0.5;
            search.walk = Walk::new(search.walk.state);
            search.walk(&mut lowest, STEPS.0)?;
            search.pursue(&mut lowest)?;
            let Some(Found { set, cost, utilisation }) = lowest.found.pop() else { return Ok(None) };
            goal.threshold = if utilisation <= 1.0 { 1.0 } else { CLOSE * utilisation };
            goal.offer(&set, cost, utilisation);
            search.walk = Walk::new(search.walk.state);
            search.walk(&mut goal, STEPS.0)?;
        }
        search.pursue(&mut goal)?;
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
        Ok(Search::new(self, 0.0, stage)?.explore_all(&mut goal)?.then_some(goal.found))
    }
}
