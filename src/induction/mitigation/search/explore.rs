//! Every design that adds some remedies to a given one, within a cost.
//!
//! Nearly all of them fail at a place and in a case that stopped one before, and that takes one small elimination to see.

use super::goal::Goal;
use super::state::State;
use crate::induction::mitigation::model::Gauge;
use crate::{Complex64, Result, Run};

/// So many of the readings that last stopped a design are kept for each variant.
const KEPT: usize = 24;
/// Progress is told once in so many designs.
const BATCH: usize = 4096;

pub(super) struct Explorer {
    /// The remedies in order of cost.
    order: Vec<usize>,
    /// Those of them that may be added.
    remedies: Vec<usize>,
    /// That of all its trials, in about complex products.
    pub work: f64,
    /// For each variant, the gauge, place and case of those readings, the latest first.
    stoppers: Vec<Vec<[usize; 3]>>,
    ports: Vec<usize>,
    scratch: Vec<Complex64>,
}

/// Visits the sets of at most `depth` of some remedies, which are in order of cost, that cost no more than is left.
/// `visit` gives the most that they may cost from then on, or `None` to stop.
fn subsets(
    (remedies, costs): (&[usize], &[f64]),
    depth: usize,
    mut left: f64,
    mut visit: impl FnMut(&[usize]) -> Option<f64>,
) -> bool {
    let (mut stack, mut set, mut next) = (Vec::<(usize, f64)>::new(), Vec::new(), 0);
    loop {
        let spent = stack.last().map_or(0.0, |last| last.1);
        match remedies.get(next).filter(|&&remedy| set.len() < depth && spent + costs[remedy] <= left) {
            Some(&remedy) => {
                stack.push((next, spent + costs[remedy]));
                set.push(remedy);
                let Some(now) = visit(&set) else { return false };
                left = now;
            }
            None => {
                let Some((last, _)) = stack.pop() else { return true };
                set.pop();
                next = last;
            }
        }
        next += 1;
    }
}

impl Explorer {
    pub(super) fn new(state: &State) -> Self {
        let mut order: Vec<usize> = (0..state.model.costs.len()).collect();
        order.sort_by(|&a, &b| state.model.costs[a].total_cmp(&state.model.costs[b]));
        Self {
            order,
            remedies: Vec::new(),
            work: 0.0,
            stoppers: vec![Vec::new(); state.variants.len()],
            ports: Vec::new(),
            scratch: Vec::new(),
        }
    }

    /// From now on it adds those remedies that are `allowed`, and that the state lacks.
    pub(super) fn choose_among(&mut self, state: &State, allowed: impl Fn(usize) -> bool) {
        self.remedies = self.order.iter().copied().filter(|&remedy| allowed(remedy) && !state.has(remedy)).collect();
    }

    /// How many designs add at most `depth` remedies within a cost, and their work, unless that is over `most`.
    pub(super) fn count(&self, state: &State, bound: f64, depth: usize, most: f64) -> Option<(usize, f64)> {
        let (model, ranges) = (state.model, &state.variants[0].ranges);
        let lines = model.gauges().map(|gauge| gauge.cases.iter().map(Vec::len).max().unwrap_or(1)).max().unwrap_or(1);
        let (each, left) = ((lines * state.variants.len()) as f64, bound - model.cost(&state.set));
        let (mut count, mut work) = (0, 0.0);
        let counting = |set: &[usize]| {
            let ports = set.iter().map(|&remedy| ranges[remedy].len()).sum::<usize>() as f64;
            (count, work) = (count + 1, work + each * (ports + 4.0).powi(3));
            (work <= most).then_some(left)
        };
        subsets((&self.remedies, &model.costs), depth, left, counting).then_some((count, work))
    }

    /// Whether a reading that stopped an earlier design stops this one in a variant.
    fn is_stopped(&mut self, state: &State, variant: usize, added: &[usize], threshold: f64) -> bool {
        let (own, stoppers) = (&state.variants[variant], &mut self.stoppers[variant]);
        self.ports.clear();
        self.ports.extend(added.iter().flat_map(|&remedy| own.ranges[remedy].clone()));
        let stops = |&[gauge, place, case]: &[usize; 3]| {
            own.gauges[gauge].square(&self.ports, place, case, &mut self.scratch) > threshold * threshold
        };
        stoppers.iter().position(stops).map(|index| stoppers[..=index].rotate_right(1)).is_some()
    }

    fn try_design(&mut self, state: &State, added: &[usize], goal: &mut Goal) {
        let (model, mut failures) = (state.model, 0);
        let spare = state.variants.len() - model.needed;
        for variant in 0..state.variants.len() {
            failures += usize::from(self.is_stopped(state, variant, added, goal.threshold));
            if failures > spare {
                return;
            }
        }
        self.work += (model.gauges().map(Gauge::cells).sum::<usize>() * (4 + self.ports.len())) as f64;
        let highest = self.stoppers.iter_mut().enumerate().map(|(variant, stoppers)| {
            let mut highest = (0.0, [0; 3]);
            for (gauge, (squares, cases)) in state.worst(variant, added).into_iter().enumerate() {
                for (place, square) in squares.into_iter().enumerate() {
                    highest = if square > highest.0 { (square, [gauge, place, cases[place]]) } else { highest };
                }
            }
            if highest.0 > 0.0 && !stoppers.contains(&highest.1) {
                stoppers.truncate(KEPT - 1);
                stoppers.insert(0, highest.1);
            }
            highest.0
        });
        let utilisation = model.counted(highest).last().map_or(0.0, |square| square.sqrt());
        let mut set = [&state.set, added].concat();
        set.sort_unstable();
        goal.offer(&set, model.cost(&set), utilisation);
    }

    /// Offers the goal the state's design, and each that adds as many remedies as some work allows. Tells whether that
    /// was any number of them.
    pub(super) fn explore(&mut self, state: &State, goal: &mut Goal, work: f64, run: &Run) -> Result<bool> {
        let counted = |depth: usize| Some((depth, self.count(state, goal.bound, depth, work)?));
        let all = counted(usize::MAX);
        let (depth, (count, work)) = all.or_else(|| (1..).map_while(counted).last()).unwrap_or_default();
        let (spent, remedies) = (state.model.cost(&state.set), std::mem::take(&mut self.remedies));
        let (mut done, mut outcome) = (0, Ok(all.is_some()));
        self.work += work;
        self.try_design(state, &[], goal);
        subsets((&remedies, &state.model.costs), depth, goal.bound - spent, |added| {
            self.try_design(state, added, goal);
            done += 1;
            if done % BATCH == 0 {
                outcome = run.report(done, count).map(|()| all.is_some());
            }
            (outcome.is_ok() && !goal.is_met()).then_some(goal.bound - spent)
        });
        self.remedies = remedies;
        outcome
    }
}
