//! The plans that lie next to a plan: with other numbers of lines and rods, with its meshes evened out, or with one
//! line or rod changed.

use super::estimate::Estimate;
use super::plan::{Choices, Counts, MAX_MESHES, Plan, Spot};
use crate::grounding::grid::geometry::{Point, distance};
use std::f64::consts::TAU;

/// A line within this share of a mesh from a mark goes onto it, where it continues an edge.
const ATTRACTION: f64 = 0.3;
/// How many of the lines along each axis, and of the places for rods, count as near the worst place.
const NEAR: (usize, usize) = (3, 4);

impl Choices<'_> {
    /// The nearest counts that the spacings allow, unless they make too many meshes.
    fn allowed(&self, counts: Counts) -> Option<Counts> {
        let [across, along] = [0, 1].map(|k| counts[k].clamp(self.ticks[k].counts[0], self.ticks[k].counts[1]));
        ((across + 1) * (along + 1) <= MAX_MESHES).then_some([across, along, counts[2]])
    }

    /// Lines near these offsets along each axis, and rods where `like` has them on the outline, and then in their order.
    fn fitted(&self, like: &Plan, offsets: [Vec<f64>; 2], rods: usize) -> Option<Plan> {
        let settle = |axis: usize| {
            let (ticks, mut offsets) = (&self.ticks[axis], offsets[axis].clone());
            for &mark in &ticks.marks {
                let above = offsets.partition_point(|&offset| offset < mark);
                let reach = ATTRACTION * (offsets[above] - offsets[above - 1]);
                let near = [above - 1, above].into_iter().filter(|&k| 0 < k && k < offsets.len() - 1);
                near.into_iter()
                    .find(|&k| (offsets[k] - mark).abs() < reach)
                    .into_iter()
                    .for_each(|k| offsets[k] = mark);
            }
            ticks.settle(&offsets[1..offsets.len() - 1])
        };
        let lines = [settle(0)?, settle(1)?];
        let own = like.rods.iter().copied().filter(|spot| matches!(spot, Spot::Edge(_)));
        Some(self.plan(&lines, own.chain(self.spots(&lines)), rods))
    }

    /// A plan with about these counts, whose lines are spread as those of `like` are. Where that has too few to
    /// tell, they are denser at the edges.
    pub(super) fn draft(&self, like: &Plan, counts: Counts) -> Option<Plan> {
        let counts = self.allowed(counts)?;
        let spread = |axis: usize| {
            let (bounds, count) = (self.ticks[axis].bounds(&like.lines[axis]), counts[axis]);
            let strips = bounds.len() - 1;
            let offset = |k: usize| {
                let share = k as f64 / (count + 1) as f64;
                if strips < 3 && strips != count + 1 {
                    return bounds[0] + (bounds[strips] - bounds[0]) * (share - 0.5 * (TAU * share).sin() / TAU);
                }
                let strip = ((share * strips as f64) as usize).min(strips - 1);
                bounds[strip] + (bounds[strip + 1] - bounds[strip]) * (share * strips as f64 - strip as f64)
            };
            let mut offsets: Vec<f64> = (0..=count + 1).map(offset).collect();
            if strips < 3 && count > 1 {
                // A few lines across many do most near the ends, where they close the corner meshes.
                let other = &self.ticks[1 - axis].offsets;
                let outer = 0.5 * (other[other.len() - 1] - other[0]) / (counts[1 - axis] + 1) as f64;
                offsets[1] = offsets[1].min(offsets[0] + outer);
                offsets[count] = offsets[count].max(offsets[count + 1] - outer);
            }
            offsets
        };
        self.fitted(like, [0, 1].map(spread), counts[2])
    }

    /// A plan with about `factor` times the lines and rods, or as near to that as the site allows.
    pub(super) fn grown(&self, plan: &Plan, factor: f64) -> Option<Plan> {
        let counts = plan.counts();
        let rods = ((counts[2] as f64 * factor).ceil() as usize).max(self.outline.sharp_corners().len()).max(2);
        (0..=8).rev().find_map(|eighths| {
            let factor = factor.powf(f64::from(eighths) / 8.0);
            let lines = |axis: usize| ((counts[axis] + 1) as f64 * factor).ceil() as usize - 1;
            self.draft(plan, [lines(0), lines(1), rods])
        })
    }

    /// The same counts, with each strip narrowed or widened towards equal voltages in all.
    pub(super) fn evened(&self, plan: &Plan, estimate: &Estimate, gain: f64) -> Option<Plan> {
        let even = |axis: usize| {
            let (bounds, strips) = (self.ticks[axis].bounds(&plan.lines[axis]), &estimate.strips[axis]);
            let highest = strips.iter().copied().fold(1e-300, f64::max);
            let width = |(ends, used): (&[f64], &f64)| (ends[1] - ends[0]) * (used / highest).max(0.5).powf(-gain);
            let widths: Vec<f64> = bounds.windows(2).zip(strips).map(width).collect();
            let (scale, mut offsets) = ((bounds[widths.len()] - bounds[0]) / widths.iter().sum::<f64>(), bounds);
            (1..widths.len()).for_each(|k| offsets[k] = offsets[k - 1] + scale * widths[k - 1]);
            offsets
        };
        self.fitted(plan, [0, 1].map(even), plan.rods.len())
    }

    /// The plan with the two outer strips along one axis narrower or wider. A corner mesh may be narrow either way, and
    /// evening out does not find which way is the better.
    pub(super) fn reshaped(&self, plan: &Plan) -> Vec<Plan> {
        let reshape = |(axis, factor): (usize, f64)| {
            let mut offsets = [0, 1].map(|axis| self.ticks[axis].bounds(&plan.lines[axis]));
            let (own, last) = (&mut offsets[axis], plan.lines[axis].len() + 1);
            for [end, line, next] in [[0, 1, 2], [last, last - 1, last - 2]] {
                own[line] = own[end]
                    + (own[line] - own[end]) * factor.min(0.8 * (own[next] - own[end]) / (own[line] - own[end]));
            }
            self.fitted(plan, offsets, plan.rods.len())
        };
        let axes = (0..2).filter(|&axis| plan.lines[axis].len() > 1);
        axes.flat_map(|axis| [(axis, 0.5), (axis, 1.7)]).filter_map(reshape).collect()
    }

    /// The draft with the most of one kind that costs less than `budget`.
    fn spending(&self, like: &Plan, mut counts: Counts, kind: usize, budget: f64) -> Option<Plan> {
        let most = if kind == 2 { 2 * counts[2] + self.rod_places.len() } else { self.ticks[kind].counts[1] };
        let (mut low, mut high, mut found) = (0, most + 1, None);
        while low < high {
            counts[kind] = low.midpoint(high);
            match self.draft(like, counts).filter(|plan| self.cost(plan) < budget) {
                Some(plan) => (low, found) = (counts[kind] + 1, Some(plan)),
                None => high = counts[kind],
            }
        }
        found
    }

    /// Drafts that change one count by a `stride` of itself, and spend what is left of the budget on another.
    pub(super) fn trades(&self, plan: &Plan, stride: f64, budget: f64) -> Vec<Plan> {
        let (counts, mut drafts) = (plan.counts(), Vec::new());
        let kinds = if self.rod_places.is_empty() { 2 } else { 3 };
        for changed in 0..kinds {
            let (own, corners) = (counts[changed], self.outline.sharp_corners().len());
            let step = ((stride * (own + 1) as f64).round() as usize).max(1);
            // Corners that are alike need their rods all at once or not at all, and the two ends their lines.
            let alike = if changed == 2 { corners } else { 2 };
            let at_once = [0, alike].into_iter().filter(|_| own <= 2 * alike);
            for count in [own, own + step].into_iter().chain((own > 0).then(|| own.saturating_sub(step))).chain(at_once)
            {
                let mut counts = counts;
                counts[changed] = count;
                for filled in (0..kinds).filter(|&filled| filled != changed) {
                    let draft = self.spending(plan, counts, filled, budget);
                    let rest = |draft: &Plan| self.spending(plan, draft.counts(), 2, budget);
                    drafts.extend(draft.as_ref().filter(|_| changed + filled == 1).and_then(rest).or(draft));
                }
            }
        }
        drafts
    }

    /// The plan with other lines along one axis. A rod at a crossing goes with its line, or is left out with it.
    fn relaid(&self, plan: &Plan, axis: usize, mut offsets: Vec<f64>) -> Option<Plan> {
        offsets.sort_by(f64::total_cmp);
        let mut lines = plan.lines.clone();
        lines[axis] = self.ticks[axis].settle(&offsets)?;
        self.allowed([lines[0].len(), lines[1].len(), 0])?;
        let follow = |spot: &Spot| match *spot {
            Spot::Crossing(mut ticks) if !lines[axis].contains(&ticks[axis]) => {
                let same = plan.lines[axis]
                    .binary_search(&ticks[axis])
                    .ok()
                    .filter(|_| lines[axis].len() == plan.lines[axis].len());
                ticks[axis] = lines[axis][same?];
                Some(Spot::Crossing(ticks))
            }
            spot => Some(spot),
        };
        Some(self.plan(&lines, plan.rods.iter().filter_map(follow), usize::MAX))
    }

    /// Plans with one line or one rod moved, added or left out, mostly near the `worst` place.
    pub(super) fn details(&self, plan: &Plan, worst: Point) -> Vec<Plan> {
        let mut plans = Vec::new();
        for (axis, here) in self.outline.offsets(worst).into_iter().enumerate() {
            let (ticks, lines) = (&self.ticks[axis], &plan.lines[axis]);
            let bounds = ticks.bounds(lines);
            let mut change = |gone: Option<usize>, new: Option<f64>| {
                let kept = (0..lines.len()).filter(|&k| Some(k) != gone).map(|k| bounds[k + 1]);
                plans.extend(self.relaid(plan, axis, kept.chain(new).collect()));
                // Where the far side is as bad, a shift pays only with its mirror image.
                if let Some((k, new)) = gone.zip(new).filter(|&(k, new)| (bounds[k]..bounds[k + 2]).contains(&new)) {
                    let mut offsets = bounds[1..=lines.len()].to_vec();
                    offsets[lines.len() - 1 - k] += bounds[k + 1] - new;
                    offsets[k] = new;
                    plans.extend(self.relaid(plan, axis, offsets));
                }
            };
            let mut order: Vec<usize> = (0..lines.len()).collect();
            order.sort_by(|&a, &b| (bounds[a + 1] - here).abs().total_cmp(&(bounds[b + 1] - here).abs()));
            change(None, Some(here));
            for &k in order.iter().take(NEAR.0) {
                let (own, gap) = (bounds[k + 1], (bounds[k + 1] - bounds[k]).min(bounds[k + 2] - bounds[k + 1]));
                let beside = [lines[k] - 1, lines[k] + 1].map(|tick| ticks.offsets[tick]);
                let marks = ticks.marks.iter().copied().filter(|mark| (bounds[k]..bounds[k + 2]).contains(mark));
                let further = [own - 0.15 * gap, own + 0.15 * gap];
                beside.into_iter().chain(further).chain(marks).for_each(|offset| change(Some(k), Some(offset)));
            }
            for &k in order.iter().rev().take(NEAR.0) {
                change(Some(k), None);
                change(Some(k), Some(here));
            }
        }
        let apart = |spot: &Spot| self.place(*spot).map_or(u64::MAX, |place| distance(place, worst).to_bits());
        let (mut free, mut own): (Vec<Spot>, Vec<Spot>) =
            self.spots(&plan.lines).partition(|spot| plan.rods.binary_search(spot).is_err());
        free.sort_by_cached_key(apart);
        // The last in their order are the most screened, and the nearest may do better a little further on.
        let nearest = own.iter().copied().min_by_key(apart);
        own.drain(..own.len().saturating_sub(NEAR.1));
        for gone in own.into_iter().chain(nearest).map(Some).chain([None]) {
            for new in free.iter().copied().take(NEAR.1).map(Some).chain([None]) {
                let kept = plan.rods.iter().copied().filter(|&spot| Some(spot) != gone);
                plans.push(self.plan(&plan.lines, kept.chain(new), usize::MAX));
            }
        }
        plans
    }
}
