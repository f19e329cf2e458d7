//! The shortest step that meets linear inequalities, by Lawson and Hanson's active sets on the dual problem.

use super::linear::{add_scaled, dot};
use crate::Result;

/// Added to the diagonal, so that inequalities which repeat or contradict one another have an answer.
const SOFTNESS: f64 = 1e-10;

/// An inequality that holds with equality.
struct Active {
    index: usize,
    weight: f64,
    /// Its normal's product with every normal.
    products: Vec<f64>,
    /// Its row of the Cholesky factor of the active normals' products.
    factor: Vec<f64>,
}

/// The step must advance by `needs[i]`, less `slacks[i]` at most, along unit normal `i`. `products(i)` gives that
/// normal's product with each. The step is a sum of normals, and the result is their indexes and weights.
pub(crate) fn shortest_step(
    needs: &[f64],
    slacks: &[f64],
    mut products: impl FnMut(usize) -> Result<Vec<f64>>,
) -> Result<Vec<(usize, f64)>> {
    let mut active: Vec<Active> = Vec::new();
    for _ in 0..3 * needs.len() {
        let mut lacking = needs.to_vec();
        active.iter().for_each(|held| add_scaled(&mut lacking, -held.weight, &held.products));
        active.iter().for_each(|held| lacking[held.index] = 0.0);
        let unmet = (0..needs.len()).filter(|&i| lacking[i] > slacks[i]);
        let Some(index) = unmet.max_by(|&a, &b| lacking[a].total_cmp(&lacking[b])) else { break };
        let products = products(index)?;
        let mut factor = forward(&active, |held| products[held.index]);
        factor.push((1.0 + SOFTNESS - dot(&factor, &factor)).max(SOFTNESS).sqrt());
        active.push(Active { index, weight: 0.0, products, factor });
        while let Some(place) = advance(&mut active, needs) {
            release(&mut active, place);
        }
    }
    Ok(active.iter().map(|held| (held.index, held.weight)).collect())
}

fn forward(active: &[Active], side: impl Fn(&Active) -> f64) -> Vec<f64> {
    let mut solved = Vec::with_capacity(active.len() + 1);
    for (k, held) in active.iter().enumerate() {
        solved.push((side(held) - dot(&solved, &held.factor)) / held.factor[k]);
    }
    solved
}

/// Moves the weights towards those that meet all active inequalities exactly. If one reaches 0 first, gives its place.
fn advance(active: &mut [Active], needs: &[f64]) -> Option<usize> {
    let mut goals = forward(active, |held| needs[held.index]);
    for (k, held) in active.iter().enumerate().rev() {
        let goal = goals[k] / held.factor[k];
        add_scaled(&mut goals[..k], -goal, &held.factor);
        goals[k] = goal;
    }
    let falling = (0..active.len()).filter(|&k| goals[k] < 0.0);
    let stop =
        falling.map(|k| (k, active[k].weight / (active[k].weight - goals[k]))).min_by(|a, b| a.1.total_cmp(&b.1));
    let share = stop.map_or(1.0, |(_, share)| share);
    active.iter_mut().zip(goals).for_each(|(held, goal)| held.weight += share * (goal - held.weight));
    stop.map(|(place, _)| place)
}

/// Takes one inequality out, and rotates the later rows of the factor back into a triangle.
fn release(active: &mut Vec<Active>, place: usize) {
    active.remove(place);
    for k in place..active.len() {
        let (a, b) = (active[k].factor[k], active[k].factor[k + 1]);
        let (cosine, sine) = (a / a.hypot(b), b / a.hypot(b));
        for Active { factor, .. } in &mut active[k..] {
            let (x, y) = (factor[k], factor[k + 1]);
            (factor[k], factor[k + 1]) = (cosine * x + sine * y, cosine * y - sine * x);
        }
        active[k].factor.pop();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The conditions of Karush, Kuhn and Tucker prove that a step is the shortest.
    #[test]
    fn the_step_meets_every_inequality_and_leans_only_on_those_that_it_touches() {
        let normal = |i: usize| {
            let raw: Vec<f64> = (0..9).map(|k| if k == 0 { 0.4 } else { ((i * i * k + 3 * k) as f64).sin() }).collect();
            raw.iter().map(|x| x / dot(&raw, &raw).sqrt()).collect::<Vec<f64>>()
        };
        let needs: Vec<f64> = (0..60).map(|i| f64::from(i).cos()).collect();
        let products = |i: usize| Ok((0..60).map(|j| dot(&normal(i), &normal(j))).collect());
        let weights = shortest_step(&needs, &[1e-12; 60], products).unwrap();
        let mut step = [0.0; 9];
        weights.iter().for_each(|&(i, weight)| add_scaled(&mut step, weight, &normal(i)));
        let excess = |i: usize| dot(&step, &normal(i)) - needs[i];
        assert!((0..60).all(|i| excess(i) > -1e-7));
        assert!(weights.len() > 3 && weights.iter().all(|&(i, weight)| weight >= 0.0 && excess(i) < 1e-7));
    }
}
