//! The search for the highest value along a victim.

use crate::alignment::{RESOLUTION, carry};
use crate::circuit::terminal::Side;
use crate::induction::solving::Solved;
use crate::induction::victims::Victim;
use crate::numeric::{dense, roots};
use crate::{Complex64, Result, check, memory};
use std::collections::BTreeMap;

/// The least number of steps along a victim, and the most that its wavelength may ask for.
const STEPS: (f64, usize) = (64.0, 1_000_000);
/// A crest among the samples is refined if it has this share of the highest. Samples lie too close to miss more.
const PROMISING: f64 = 0.9;
const MAX_CRESTS: usize = 16;

/// A step along a victim that is short against its length and its wavelength, m.
pub(crate) fn longest_step(victim: &Victim, frequency: f64) -> Result<f64> {
    let (s, mut step) = (check::frequency("study", frequency)?, victim.route.length() / STEPS.0);
    for cross_section in victim.cross_sections() {
        let (z, y) = cross_section.model().constants(s)?;
        step = step.min(0.3 / dense::norm(&dense::product(&z, &y)).sqrt());
    }
    check::count(victim, "steps of a twentieth of a wavelength", (victim.route.length() / step) as usize, STEPS.1)?;
    Ok(step)
}

/// The highest size of a reading on a victim and its distance, wherever in a `range` all these conductors are. One
/// against the `soil` peaks sharply by electrodes and crossings.
///
/// Readings are smooth but at their kinks, so those are sampled on both sides, with steps between them that are short
/// against a wavelength. The crests are then refined.
pub(super) fn peak(
    solved: &Solved,
    conductors: &[&str],
    range: [f64; 2],
    soil: bool,
    read: &dyn Fn(f64, Option<Side>) -> Result<Complex64>,
) -> Result<(f64, f64)> {
    let (setup, index) = (solved.setup(), solved.setup().owner(conductors[0])?);
    let step = longest_step(&setup.victims[index], solved.factored.frequency)?;

    memory::room::<[f64; 6]>("study", ((range[1] - range[0]) / step) as usize)?;
    // The field changes within one span of a map.
    let fewest = if setup.on_map { 2.0 } else { 1.0 };

    // Each crest is its value, its distance, and the samples on either side within one smooth stretch.
    let (mut best, mut crests) = (None::<(f64, f64)>, Vec::new());
    let (mut kinks, mut samples, mut on_route) = (Vec::new(), Vec::new(), BTreeMap::new());
    for piece in &solved.exposure().paths[index].0 {
        let [first, last] = piece.segment.distances.map(|end| end.clamp(range[0], range[1]));
        if first == last || conductors.iter().any(|name| piece.cross_section.find(name).is_none()) {
            continue;
        }
        let junctions = on_route.entry(&piece.route).or_insert_with(|| solved.kinks(&piece.route, soil));
        let (junctions, distances) = (junctions.as_ref().map_err(Clone::clone)?, piece.segment.distances);
        let (low, high) = (piece.ends[0].min(piece.ends[1]), piece.ends[0].max(piece.ends[1]));
        let inner = &junctions[junctions.partition_point(|&at| at <= low)..junctions.partition_point(|&at| at < high)];
        kinks.clear();
        kinks.extend(inner.iter().map(|&at| carry(at, piece.ends, distances)).chain(distances));
        kinks.iter_mut().for_each(|kink| *kink = kink.clamp(first, last));
        kinks.sort_by(f64::total_cmp);
        kinks.dedup_by(|later, kept| *later - *kept < 0.9 * RESOLUTION);
        for pair in kinks.windows(2) {
            let (ends, steps) = ([pair[0], pair[1]], ((pair[1] - pair[0]) / step).ceil().max(fewest));
            samples.clear();
            for k in 0..=steps as usize {
                let distance = carry(k as f64, [0.0, steps], ends);
                let side = if k == 0 { Side::After } else { Side::Before };
                samples.push((read(distance, Some(side))?.norm(), distance));
            }
            for (k, &(value, distance)) in samples.iter().enumerate() {
                let [before, after] = [k.saturating_sub(1), (k + 1).min(samples.len() - 1)].map(|k| samples[k]);
                if best.is_none_or(|best| value > best.0) {
                    best = Some((value, distance));
                }
                if value >= before.0 && value >= after.0 {
                    memory::grow("study", &mut crests, 1)?;
                    crests.push((value, distance, [before.1, after.1]));
                }
            }
        }
    }
    let apart = || {
        let [from, to] = range;
        crate::Error::invalid(format!(
            "study: conductors {conductors:?} are nowhere on one route together from {from} to {to} m"
        ))
    };
    let mut best = best.ok_or_else(apart)?;
    crests.retain(|crest| crest.0 > PROMISING * best.0);
    crests.sort_by(|a, b| b.0.total_cmp(&a.0));
    for &(value, distance, [from, to]) in crests.iter().take(MAX_CRESTS) {
        let size = |distance: f64| Ok(read(distance, None)?.norm());
        // At a stretch's end there is no more to find unless the reading rises inwards.
        let inwards = distance + 0.01 * (if distance == from { to } else { from } - distance);
        if to - from < 100.0 * RESOLUTION || ((distance == from || distance == to) && size(inwards)? <= value) {
            continue;
        }
        let (distance, value) = roots::peak(size, from, to, (1e-4 * (to - from)).max(10.0 * RESOLUTION))?;
        if value > best.0 {
            best = (value, distance);
        }
    }
    Ok(best)
}
