//! Changes the coefficients, by as little as the fit's own measure can see, until no violation is left.

use super::cut::Cut;
use super::sweep::{panels, violations};
use crate::numeric::{linear, projection::shortest_step};
use crate::wideband::fitting::{Expansion, Stage};
use crate::wideband::model::OBJECT;
use crate::{Complex64, Result, memory};

const MAX_ROUNDS: usize = 50;
/// The most new inequalities in one round, and the most that are kept from earlier ones.
const MAX_CUTS: usize = 600;

/// Whether the fit could be made passive. It was made up to the angular frequency `top`.
pub(in crate::wideband) fn enforce(fit: &mut [Expansion; 2], accuracy: f64, top: f64, stage: Stage) -> Result<bool> {
    let (panels, n) = (panels(fit), fit[0].size);
    let terms = fit[0].terms.len() + fit[1].terms.len();
    // The sweep asks for a small margin, which covers what its parabolas miss. A mended one gets more, so that it lasts.
    let (floor, goal) = (0.0005 * accuracy, 0.02 * accuracy);
    let (mut held, mut chosen): (Change, Vec<usize>) = (Change::default(), (0..panels.len()).collect());
    let mut suspects = std::collections::BTreeSet::new();
    for round in 0..MAX_ROUNDS {
        memory::room::<Complex64>(
            OBJECT,
            (4 * terms + 64) * n * n + 2 * panels.len() * panels[panels.len() - 1].clusters.len(),
        )?;
        let found = violations(fit, &panels, &chosen, floor, stage)?;
        if found.is_empty() {
            if chosen.len() == panels.len() {
                return Ok(true);
            }
            chosen = (0..panels.len()).collect();
            continue;
        }
        suspects.extend(found.iter().flat_map(|(index, _)| index.saturating_sub(2)..(index + 3).min(panels.len())));
        chosen = suspects.iter().copied().collect();

        memory::room::<Complex64>(OBJECT, found.len() * (terms + n * (4 * n + 40)) + 6 * MAX_CUTS * MAX_CUTS)?;
        // Aiming past the goal ends in fewer rounds, since a margin falls again beside the point that was mended.
        let past = 0.2 * (1.0 + round as f64 / 8.0);
        let mut demands = Vec::new();
        for (index, at) in &found {
            // Far beyond the band, loss costs nothing.
            let goal = goal + 0.1 * (0.5 * at.omega / top).powi(4).min(1.0);
            for cut in Cut::all(fit, &panels[*index].clusters, at, goal) {
                let goal = (goal * cut.apparent.min(1.0)).max(3.0 * floor);
                // A wave's power is the square of its size, so a tangent would leave a growing wave still growing.
                let chord = (2.0 * cut.growth / (cut.growth + 1.0)).max(1.0);
                let need =
                    goal - cut.margin + (chord - 1.0) * (-cut.margin).max(0.0) + past * (-cut.margin).clamp(0.0, 0.5);
                demands.push(Demand { cut, need, slack: 0.3 * goal + 0.05 * need.abs() });
            }
        }
        let mut margins: Vec<f64> = demands.iter().map(|demand| demand.cut.margin).collect();
        margins.sort_by(f64::total_cmp);
        if let Some(&limit) = margins.get(MAX_CUTS) {
            demands.retain(|demand| demand.cut.margin <= limit);
        }
        held.project(fit, demands, floor, stage)?;
    }
    Ok(false)
}

/// A margin must rise by `need`, or by `slack` less.
struct Demand {
    cut: Cut,
    need: f64,
    slack: f64,
}

/// The change so far: a sum of the gradients of some cuts.
#[derive(Default)]
struct Change {
    cuts: Vec<Cut>,
    weights: Vec<f64>,
}

impl Change {
    /// Becomes the least change that keeps the margins of its cuts, and raises those of new ones by their needs.
    fn project(&mut self, fit: &mut [Expansion; 2], new: Vec<Demand>, floor: f64, stage: Stage) -> Result<()> {
        let Self { mut cuts, mut weights } = std::mem::take(self);
        if cuts.len() > MAX_CUTS {
            // The fit as it now is becomes the start.
            (cuts, weights) = Default::default();
        }
        let (mut needs, mut slacks) = (vec![0.0; cuts.len()], vec![floor; cuts.len()]);
        for Demand { cut, need, slack } in new {
            cuts.push(cut);
            needs.push(need);
            slacks.push(slack);
        }
        let lengths: Vec<f64> =
            cuts.chunks(1).map(|own| own[0].products(own)[0].max(f64::MIN_POSITIVE).sqrt()).collect();
        let mut columns: Vec<Option<Vec<f64>>> = vec![None; cuts.len()];
        let mut products = |k: usize| -> Result<Vec<f64>> {
            stage.poll()?;
            let scaled = || {
                cuts[k].products(&cuts).iter().zip(&lengths).map(|(both, other)| both / (lengths[k] * other)).collect()
            };
            Ok(columns[k].get_or_insert_with(scaled).clone())
        };
        for values in [&mut needs, &mut slacks] {
            values.iter_mut().zip(&lengths).for_each(|(value, length)| *value /= length);
        }
        for (k, &weight) in weights.iter().enumerate() {
            linear::add_scaled(&mut needs, weight, &products(k)?);
        }
        let mut after = vec![0.0; cuts.len()];
        shortest_step(&needs, &slacks, products)?.into_iter().for_each(|(k, weight)| after[k] = weight);
        weights.resize(cuts.len(), 0.0);
        let mut steps = fit.each_ref().map(|part| vec![0.0; part.terms.len() * part.size.pow(2)]);
        for k in (0..cuts.len()).filter(|&k| after[k] != weights[k]) {
            cuts[k].add_to(&mut steps, (after[k] - weights[k]) / lengths[k]);
        }
        fit.iter_mut().zip(steps).for_each(|(part, step)| part.shift(step));
        (self.cuts, self.weights) = cuts.into_iter().zip(after).filter(|(_, weight)| *weight > 0.0).unzip();
        Ok(())
    }
}
