//! From one design that passes to the next: a few remedies are taken out, and the gap is filled in the cheapest other way.
//!
//! The next design may cost a little more, by an allowance that falls to nothing, as in simulated annealing. The draws
//! come from one fixed seed.

use super::explore::Explorer;
use super::goal::{Goal, Set};
use super::state::State;
use crate::numeric::random::Random;
use crate::{Result, Run};

/// The work of filling one gap in one variant, in about complex products.
const GAP: f64 = 2e6;
/// The mean allowance at first, as a share of the cost of a remedy of the design.
const ALLOWANCE: f64 = 0.35;
/// The share of the work that is left for the best design, with no allowance.
const COLD: f64 = 0.1;
/// The steps that it takes at least, and at most for each remedy on offer.
const STEPS: (usize, usize) = (60, 25);
/// The share of the gaps that are filled from all remedies.
const EVERYWHERE: f64 = 0.33;
/// A gap that is filled from its neighbourhood alone has about so many remedies to choose from.
const NEIGHBOURS: usize = 30;

/// One, two or three of a design's remedies, which in two draws out of three follow each other.
fn gap(set: &[usize], random: &mut Random) -> Vec<usize> {
    let size = [1, 2, 2, 2, 3, 3][random.below(6)].min(set.len());
    let mut set = set.to_vec();
    match random.below(3) {
        0 => random.shuffle(&mut set),
        _ => drop(set.drain(..random.below(set.len() - size + 1))),
    }
    set.truncate(size);
    set
}

/// Starts from a design, which need not pass, and offers the goal all that it reaches with some work.
pub(super) fn anneal(
    (state, explorer): (&mut State, &mut Explorer),
    mut current: Set,
    goal: &mut Goal,
    work: f64,
    run: &Run,
) -> Result<()> {
    let (model, mut random, quiet) = (state.model, Random::new(0, "mitigation"), Run::new());
    let (start, most) = (state.work + explorer.work, STEPS.1 * model.costs.len());
    let (mut passes, mut cold) = (goal.found.first().is_some_and(|best| best.set == current), false);
    for step in 0.. {
        let spent = ((state.work + explorer.work - start) / work).max(step as f64 / most as f64);
        let done = spent.min(step as f64 / STEPS.0 as f64);
        if done >= 1.0 || goal.is_met() {
            break;
        }
        run.report((1e3 * done) as usize, 1000)?;
        let heat = (1.0 - done / (1.0 - COLD)).max(0.0);
        if let Some(best) = goal.found.first().filter(|_| heat == 0.0 && !std::mem::replace(&mut cold, true)) {
            current.clone_from(&best.set);
        }
        // Until a design passes, the allowance grows.
        let share = if passes { 2.0 * ALLOWANCE * heat * random.uniform() } else { 0.01 * step as f64 };
        let bound = model.cost(&current) * (1.0 + 1e-9 + share / current.len().max(1) as f64);

        let (out, everywhere) = (gap(&current, &mut random), random.uniform() < EVERYWHERE);
        let reach = NEIGHBOURS / (2 * out.len().max(1));
        state.move_to(&current.iter().copied().filter(|remedy| !out.contains(remedy)).collect::<Set>());
        explorer.choose_among(state, |remedy| everywhere || out.iter().any(|own| own.abs_diff(remedy) <= reach));
        let mut next = goal.other_than(current.clone(), bound);
        explorer.explore(state, &mut next, GAP * model.variants.len() as f64, &quiet)?;
        if let Some(found) = next.found.pop() {
            goal.offer(&found.set, found.cost, found.utilisation);
            (current, passes) = (found.set, true);
        }
    }
    Ok(())
}
