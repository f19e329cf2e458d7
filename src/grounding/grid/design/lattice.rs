//! The places on offer: for conductors along each axis, and for rods around the outline.

use super::outline::{Outline, SAME};
use super::site::{GridSite, OBJECT};
use crate::grounding::grid::checks::room;
use crate::grounding::grid::geometry::{Point, Span, distance};
use crate::{Error, Result, check};

const MAX_TICKS: usize = 10_000;
const MAX_ROD_PLACES: usize = 2000;
/// A surveyed length may be this much too long and take no further step, m.
const SURVEYED: f64 = 3e-3;
/// Unless the caller says otherwise, steps are at most this long in m, or there are at most this many.
const PITCH: (f64, f64) = (0.25, 400.0);

/// The offsets along one axis at which a line of conductor may cross the outline.
#[derive(Debug)]
pub(super) struct Ticks {
    /// In rising order. The first and the last are the outline's own extremes, and take no line.
    pub offsets: Vec<f64>,
    pub chords: Vec<Vec<Span>>,
    /// The offsets between the extremes at which a line goes on from an edge.
    pub marks: Vec<f64>,
    /// The least and the greatest distance between lines, with some slack for rounding.
    spacing: [f64; 2],
    /// The fewest and the most lines that keep to it.
    pub counts: [usize; 2],
}

impl Ticks {
    pub(super) fn new(site: &GridSite, outline: &Outline, axis: usize) -> Result<Self> {
        let ends = || outline.edges().iter().map(|edge| edge.ends().map(|end| outline.offsets(end)[axis]));
        let [low, high] = ends().fold([f64::MAX, f64::MIN], |[low, high], [at, _]| [low.min(at), high.max(at)]);
        let spacing = [site.closest() - SAME, site.maximum_spacing.map_or(f64::MAX, |widest| widest + SAME)];
        let parallel = ends().filter(|[a, b]| (a - b).abs() <= outline.clearance).map(|[a, b]| a.midpoint(b));
        let mut marks: Vec<f64> = parallel.filter(|at| (low + spacing[0]..=high - spacing[0]).contains(at)).collect();
        marks.sort_by(f64::total_cmp);
        marks.dedup_by(|next, kept| *next - *kept < spacing[0]);

        let pitch = site.pitch.unwrap_or(PITCH.0 * ((high - low) / (PITCH.0 * PITCH.1)).ceil());
        check::count(OBJECT, "steps of the pitch across the outline", ((high - low) / pitch) as usize, MAX_TICKS)?;
        let (mut offsets, mut chords) = (vec![low], vec![Vec::new()]);
        for stretch in [&[low], &marks[..], &[high]].concat().windows(2) {
            let (from, to, steps) = (stretch[0], stretch[1], ((stretch[1] - stretch[0] - SURVEYED) / pitch).ceil());
            let between = (1..steps as usize).map(|k| from + (to - from) * k as f64 / steps);
            for offset in between.filter(|at| (at - from).min(to - at) >= spacing[0]).chain([to]) {
                let parts = outline.chords(axis, offset);
                room::<Span>(parts.capacity())?;
                if offset == high || !parts.is_empty() {
                    offsets.push(offset);
                    chords.push(parts);
                }
            }
        }
        let mut ticks = Self { offsets, chords, marks, spacing, counts: [0; 2] };
        let fits = |count: &usize| ticks.settle(&vec![low; *count]).is_some();
        let fewest = ((high - low) / spacing[1]) as usize;
        let Some(fewest) = (fewest..ticks.offsets.len() - 1).find(fits) else {
            return Err(Error::invalid(format!(
                "{OBJECT}: no conductors at a pitch of {pitch} m have a spacing from {} to {:.6} m; widen that, or take a finer pitch",
                site.closest(),
                spacing[1] - SAME
            )));
        };
        let more: Vec<usize> = (fewest..ticks.offsets.len() - 1).collect();
        ticks.counts = [fewest, more[more.partition_point(fits).max(1) - 1]];
        Ok(ticks)
    }

    /// The offsets of these lines, between those of the extremes.
    pub(super) fn bounds(&self, lines: &[usize]) -> Vec<f64> {
        [&[0], lines, &[self.offsets.len() - 1]].concat().into_iter().map(|tick| self.offsets[tick]).collect()
    }

    /// The ticks that are nearest to these rising offsets and keep to the spacing, if any do.
    pub(super) fn settle(&self, wanted: &[f64]) -> Option<Vec<usize>> {
        let (offsets, [closest, widest]) = (&self.offsets, self.spacing);
        let (from, below) =
            (|at: f64| offsets.partition_point(|&x| x < at), |at: f64| offsets.partition_point(|&x| x <= at));
        // The ticks from which each line can still reach the far extreme, beginning with that extreme.
        let mut reach = vec![[offsets.len() - 1; 2]];
        for k in 0..wanted.len() {
            let [first, last] = reach[k].map(|tick| offsets[tick]);
            reach.push([from(first - widest), below(last - closest).checked_sub(1)?]);
        }
        let (mut lines, mut before) = (Vec::with_capacity(wanted.len()), offsets[0]);
        for (&offset, [first, last]) in wanted.iter().zip(reach.into_iter().rev()) {
            let (first, last) = (first.max(from(before + closest)), last.min(below(before + widest) - 1));
            let above = from(offset).clamp(1, offsets.len() - 1);
            let nearest = above - usize::from(offset < offsets[above - 1].midpoint(offsets[above]));
            lines.push((first <= last).then(|| nearest.clamp(first, last))?);
            before = offsets[lines[lines.len() - 1]];
        }
        (offsets[offsets.len() - 1] - before <= widest).then_some(lines)
    }
}

/// The places for rods around the outline, at least `spacing` apart, in the order in which a draft takes them:
/// the sharp corners, and then always the place that those before it screen least (Leja's sequence).
pub(super) fn rod_places(outline: &Outline, spacing: f64) -> Result<Vec<Point>> {
    check::count(OBJECT, "places for rods", (outline.length() / spacing) as usize, MAX_ROD_PLACES)?;
    let between = |edge: &Span| {
        let (edge, steps) = (*edge, ((edge.length + SAME) / spacing).floor());
        (1..steps as usize).map(move |k| edge.at(edge.length * k as f64 / steps))
    };
    let sharp = outline.sharp_corners().into_iter().map(|corner| (false, corner.from));
    let others = outline.edges().iter().map(|edge| edge.from).chain(outline.edges().iter().flat_map(between));
    // Whether each must wait for the sharp corners, how much it is screened, and where it is.
    let mut open: Vec<(bool, f64, Point)> = Vec::new();
    for (waits, place) in sharp.chain(others.map(|place| (true, place))) {
        if open.iter().all(|other| distance(other.2, place) >= spacing - SAME) {
            open.push((waits, 0.0, place));
        }
    }
    let mut places = Vec::new();
    while let Some(next) = (0..open.len()).min_by_key(|&k| (open[k].0, (open[k].1 as f32).to_bits())) {
        let (.., place) = open.remove(next);
        open.iter_mut().for_each(|other| other.1 += 1.0 / distance(other.2, place));
        places.push(place);
    }
    Ok(places)
}
