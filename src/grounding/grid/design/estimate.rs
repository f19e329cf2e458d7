//! A plan's touch and step voltages within a few percent, in a small part of the time of a full solve.
//!
//! It is the grid's own solver, on a mesh that is cut by rule and not refined, so that the result changes smoothly as
//! lines move. The surface is read only where the worst places can be.

use super::outline::SAME;
use super::plan::{Choices, Plan};
use crate::grounding::grid::geometry::{Point, Span, level_distance};
use crate::grounding::grid::mesh::{Mesh, Segment};
use crate::grounding::grid::reading::{Field, STEP, Solved};
use crate::grounding::grid::steady::{Resistances, Soil};
use crate::{Result, Run};
use std::sync::Arc;

const ACCURACY: f64 = 0.05;
/// How many of the highest touch voltages climb on, and how many count in the score.
const LEADERS: usize = 4;

/// What the search knows of a plan.
#[derive(Clone, Debug)]
pub(super) struct Estimate {
    pub cost: f64,
    /// The shares of the touch limit and of the step limit that are used.
    pub used: [f64; 2],
    /// A little under 1 if the next worst places are well below the worst, which is then the easier to mend.
    pub spread: f64,
    pub worst: Point,
    /// Along each axis, the highest share of a limit in each strip between lines.
    pub strips: [Vec<f64>; 2],
    pub segments: usize,
}

pub(super) struct Estimator<'a> {
    pub choices: &'a Choices<'a>,
    soil: Arc<Soil>,
    corners: Vec<Span>,
    /// The current over each limit, 1/ohm.
    weights: [f64; 2],
}

/// A share of a limit, and where it is used.
type Sample = (f64, Point);

fn higher(a: Sample, b: Sample) -> Sample {
    if b.0 > a.0 { b } else { a }
}

/// A long mesh may be worst near either end or anywhere between, so it is read in parts.
fn parts(mesh: [[f64; 2]; 2]) -> Vec<[[f64; 2]; 2]> {
    let sides = mesh.map(|[low, high]| high - low);
    let long = usize::from(sides[1] > sides[0]);
    let ([low, high], end) = (mesh[long], 1.3 * sides[1 - long]);
    if sides[long] < 2.0 * end {
        return vec![mesh];
    }
    let middles = ((sides[long] - 2.0 * end) / end).ceil().clamp(1.0, 3.0);
    let inner = (0..=middles as usize).map(|k| low + end + (sides[long] - 2.0 * end) * k as f64 / middles);
    let cuts: Vec<f64> = [low].into_iter().chain(inner).chain([high]).collect();
    cuts.windows(2).map(|ends| [0, 1].map(|axis| if axis == long { [ends[0], ends[1]] } else { mesh[axis] })).collect()
}

impl<'a> Estimator<'a> {
    pub(super) fn new(choices: &'a Choices<'a>, weights: [f64; 2]) -> Self {
        let soil = Arc::new(Soil::new(&choices.site.earth, ACCURACY));
        Self { choices, soil, corners: choices.outline.sharp_corners(), weights }
    }

    pub(super) fn estimate(&self, plan: &Plan) -> Result<Estimate> {
        let (Choices { outline, ticks, .. }, field) = (self.choices, self.solve(plan)?);
        let bounds = [0, 1].map(|axis| ticks[axis].bounds(&plan.lines[axis]));
        let touches = self.touches(&field, &bounds)?;
        let steps = self.steps(&field, plan, touches[0].0)?;
        let used = [&touches, &steps].map(|samples| samples.iter().map(|sample| sample.0).fold(1e-300, f64::max));
        let mut samples = [touches, steps].concat();
        samples.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut strips = [0, 1].map(|axis| vec![0.0; bounds[axis].len() - 1]);
        for &(share, place) in &samples {
            for (axis, offset) in outline.offsets(place).into_iter().enumerate() {
                let strip = bounds[axis][1..strips[axis].len()].partition_point(|&bound| bound < offset);
                strips[axis][strip] = share.max(strips[axis][strip]);
            }
        }
        let leaders = &samples[..LEADERS.min(samples.len())];
        let mean = leaders.iter().map(|sample| sample.0).sum::<f64>() / leaders.len() as f64;
        let (spread, segments) = (0.7 + 0.3 * mean / used[0].max(used[1]), field.solved.mesh.leaks);
        Ok(Estimate { cost: self.choices.cost(plan), used, spread, worst: samples[0].1, strips, segments })
    }

    /// The depth of the grid, or the least distance over which the surface potential matters, m.
    fn scale(&self) -> f64 {
        (-self.choices.site.height).max(0.3).max(self.choices.site.clearance())
    }

    fn solve(&self, plan: &Plan) -> Result<Field> {
        let (run, layout) = (Run::new(), self.choices.builder(plan).layout()?);
        let mesh = Mesh::new(&layout, &self.soil.strata, 1, f64::MAX)?;
        let mesh = mesh.cut(&mesh.segments.iter().map(|segment| self.cuts(segment)).collect())?;
        let resistances = Resistances::new(&self.soil, mesh, &run)?;
        let flow = resistances.equipotential(1, &[], &run)?;
        Field::new(&self.soil, Solved { mesh: resistances.mesh, flow, induced: None, caveats: Vec::new() })
    }

    /// Leakage changes fastest at sharp corners, where a long conductor meets the outline, and at the top of a rod.
    fn cuts(&self, Segment { line, .. }: &Segment) -> Vec<f64> {
        let (span, scale) = (&line.span, self.scale());
        let from_end = |end: Point| {
            let at_top = (end[2] + self.choices.site.height).abs() < SAME;
            if at_top && self.corners.iter().any(|corner| level_distance(corner.from, end) < SAME) {
                vec![scale, 5.0 * scale]
            } else if at_top && span.direction[2] != 0.0 {
                vec![0.3 * span.length]
            } else if span.length > 24.0 * scale && self.choices.outline.depth_within([end[0], end[1], 0.0]) < SAME {
                vec![0.2 * span.length]
            } else {
                Vec::new()
            }
        };
        let fits = |cut: &f64| (4.0 * line.radius..0.45 * span.length).contains(cut);
        let [first, last] = span.ends().map(|end| from_end(end).into_iter().filter(fits));
        first.chain(last.rev().map(|cut| span.length - cut)).collect()
    }

    /// The highest touch voltage in each mesh and around the area's edge. The highest of all is first.
    fn touches(&self, field: &Field, bounds: &[Vec<f64>; 2]) -> Result<Vec<Sample>> {
        let (outline, area, rise) = (&self.choices.outline, self.choices.touch_area(), field.solved.impedance().re);
        let touch = |place: Point| Ok((self.weights[0] * (rise - field.potential(place)?.re), place));
        // The top of the parabola along each axis, if it is higher than all that was tried.
        let climb = |start: Sample, strides: [f64; 2]| -> Result<Sample> {
            let (middle, mut best) = (outline.offsets(start.1), start);
            let mut top = middle;
            for axis in 0..2 {
                let beside = |side: f64| {
                    let mut offsets = middle;
                    offsets[axis] += side * strides[axis];
                    touch(area.confine(outline.point(offsets)))
                };
                let (before, after): (Sample, Sample) = (beside(-1.0)?, beside(1.0)?);
                let bend = (2.0 * start.0 - before.0 - after.0).max(1e-300);
                top[axis] += strides[axis] * (0.5 * (after.0 - before.0) / bend).clamp(-1.5, 1.5);
                best = higher(best, higher(before, after));
            }
            Ok(higher(best, touch(area.confine(outline.point(top)))?))
        };
        let mut found: Vec<(Sample, [f64; 2])> = Vec::new();
        let meshes = bounds[0].windows(2).flat_map(|x| bounds[1].windows(2).map(move |y| [[x[0], x[1]], [y[0], y[1]]]));
        for [x, y] in meshes.flat_map(parts) {
            let sides = [x[1] - x[0], y[1] - y[0]];
            let at = |[a, b]: [f64; 2]| outline.point([x[0] + a * sides[0], y[0] + b * sides[1]]);
            let whole = [[-0.1, -0.1], [-0.1, 1.1], [1.1, -0.1], [1.1, 1.1]].into_iter().map(at);
            let inner = whole.into_iter().all(|place| area.surrounds(place) && outline.area.surrounds(place));
            let nine = [0.5, 0.17, 0.83].into_iter().flat_map(|a| [0.5, 0.17, 0.83].map(|b| at([a, b])));
            let starts: Vec<Point> = nine.filter(|&place| area.surrounds(place)).collect();
            let tried = starts.iter().take(if starts.len() == 9 { 1 } else { 9 }).map(|&place| touch(place));
            if let Some(start) = tried.collect::<Result<Vec<_>>>()?.into_iter().reduce(higher) {
                let strides = sides.map(|side| 0.2 * side);
                found.push((if inner { start } else { climb(start, strides)? }, strides));
            }
        }
        if self.choices.site.touch_area.is_none() {
            for corner in &self.corners {
                found.push((touch(corner.from)?, [self.scale(); 2]));
            }
        } else {
            let apart = area.edges.iter().map(|edge| edge.length).sum::<f64>() / (4 * bounds.concat().len()) as f64;
            for edge in &area.edges {
                let steps = (edge.length / apart).ceil();
                for place in (0..steps as usize).map(|k| edge.at(edge.length * k as f64 / steps)) {
                    found.push((touch(place)?, [0.5 * apart; 2]));
                }
            }
        }
        if found.is_empty() {
            found.push((touch(area.edges[0].from)?, [self.scale(); 2]));
        }
        found.sort_by(|a, b| b.0.0.total_cmp(&a.0.0));
        for (sample, strides) in found.iter_mut().take(LEADERS) {
            *sample = climb(*sample, strides.map(|stride| 0.5 * stride))?;
        }
        found.sort_by(|a, b| b.0.0.total_cmp(&a.0.0));
        Ok(found.into_iter().map(|found| found.0).collect())
    }

    /// Steps outwards from the sharp corners, and from all around the outline unless touch is far the worse.
    fn steps(&self, field: &Field, plan: &Plan, touch: f64) -> Result<Vec<Sample>> {
        let step = |away: &Span| {
            let [near, far] = [0.0, STEP].map(|foot| field.potential(away.at(0.2 * self.scale() + foot)));
            Ok((self.weights[1] * (near? - far?).re.abs(), away.from))
        };
        let mut samples = self.corners.iter().map(step).collect::<Result<Vec<Sample>>>()?;
        if samples.is_empty() || samples.iter().any(|sample| sample.0 > 0.6 * touch) {
            let middles = field.solved.mesh.leaking().iter().map(|Segment { line: level, .. }| level.span);
            let middles = middles.filter(|span| span.direction[2] == 0.0).map(|span| span.at(0.5 * span.length));
            for [x, y, _] in middles.chain(self.choices.rods(plan)) {
                let on = |edge: &&Span| edge.nearest([x, y, 0.0]).1 < SAME;
                if let Some(Span { direction: [east, north, _], .. }) = self.choices.outline.edges().iter().find(on) {
                    samples.push(step(&Span::new([x, y, 0.0], [x + north, y - east, 0.0]))?);
                }
            }
        }
        Ok(samples)
    }
}
