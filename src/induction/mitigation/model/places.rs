//! The places along a victim at which the model reads a measure.

use crate::alignment::{RESOLUTION, carry};
use crate::circuit::Terminal;
use crate::circuit::terminal::{Place, Side};
use crate::induction::reading::{Measure, Reading, longest_step};
use crate::induction::solving::Engine;
use crate::{Result, memory};

/// Adds those of `more` that are no nearer than `gap` to another.
fn add_apart(marks: &mut Vec<f64>, mut more: Vec<f64>, gap: f64) {
    more.retain(|&at| marks.get(marks.partition_point(|&mark| mark <= at - gap)).is_none_or(|&next| next >= at + gap));
    more.sort_by(f64::total_cmp);
    more.dedup_by(|later, kept| *later - *kept < gap);
    marks.extend(more);
    marks.sort_by(f64::total_cmp);
}

/// Every place where something connects or changes, the `peaks` that the study has without remedies, and even steps
/// between those. Where the measure can step, it is read on both sides.
pub(super) fn places(engine: &Engine, measure: &Measure, peaks: Vec<f64>) -> Result<Vec<(f64, Option<Side>)>> {
    let (setup, [from, to]) = (&*engine.setup, measure.range(&engine.setup)?);
    if from == to {
        return Ok(vec![(from, None)]);
    }
    let (index, names) = (setup.owner(measure.name())?, measure.conductors());
    let (victim, path) = (&setup.victims[index], &setup.paths[index]);
    let step = (0.5 * longest_step(victim, setup.frequency)?).min((to - from) / 16.0);
    memory::room::<[f64; 16]>("mitigation", ((to - from) / step) as usize + path.0.len() + peaks.len())?;

    let inside = |at: &f64| (from..=to).contains(at);
    let on_victim = |terminal: &Terminal| match terminal.0 {
        Place::Conductor { position, .. } if setup.owner_of(terminal) == Some(index) => Some(position),
        _ => None,
    };
    let changes = victim.stretches()?.into_iter().map(|stretch| stretch.distances[0]);
    let mut breaks = vec![from, to];
    add_apart(
        &mut breaks,
        victim.cuts.iter().filter_map(on_victim).chain(changes).filter(inside).collect(),
        RESOLUTION,
    );
    let terminals = victim.elements.iter().chain(&setup.elements).flat_map(|element| &element.terminals);
    let mut marks = breaks.clone();
    add_apart(&mut marks, terminals.filter_map(on_victim).filter(inside).collect(), RESOLUTION);
    if matches!(measure.reading, Reading::Current) {
        breaks.clone_from(&marks);
    }
    if measure.feels_soil(setup) {
        let sharp = if setup.on_map { engine.bare.soil_peaks(&path.0[0].route) } else { Vec::new() };
        add_apart(&mut marks, peaks.iter().copied().chain(sharp).filter(inside).collect(), (0.01 * step).min(1.0));
    }
    let vertices = victim.route.0.legs().iter().map(|leg| leg.distances[0]);
    add_apart(&mut marks, vertices.chain(peaks).filter(inside).collect(), 0.4 * step);

    let mut places = Vec::new();
    for pair in marks.windows(2) {
        let steps = ((pair[1] - pair[0]) / step - 1e-6).ceil().max(1.0);
        places.extend(
            (0..steps as usize).map(|k| (carry(k as f64, [0.0, steps], [pair[0], pair[1]]), Some(Side::After))),
        );
        places.extend(breaks.binary_search_by(|at| at.total_cmp(&pair[1])).map(|_| (pair[1], Some(Side::Before))));
    }
    places.retain(|&(distance, side)| names.iter().all(|name| path.find(name, distance, side).is_some()));
    Ok(places)
}
