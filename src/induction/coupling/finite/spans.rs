//! The division of a map's routes into spans.
//!
//! A span that is short against its distance from the other systems is always fine. A longer one is fine too while it
//! runs beside them, clear of their junctions, since the fields are then as smooth as the currents. The rules only
//! aim at the tolerance: each solution estimates its own error, and takes a finer division if it must.

use crate::alignment::tree::{Disc, Forest};
use crate::alignment::{Point, RESOLUTION, pairs};
use crate::induction::coupling::lanes::Lane;
use crate::line::spread::TERMS;
use crate::{Complex64, Result, check, memory};

const MAX_SPANS: usize = 200_000;
/// The longest span beside another system at the default tolerance, m. A train may be anywhere within it.
const LONGEST: f64 = 1117.0;
/// A path that turns by more than this at one vertex is cut there, radians.
const CORNER: f64 = 0.37;
/// The metres of EMF that a vertex inside a span may misplace, for each metre of the longest span.
const BEND: f64 = 2.3e-3;
/// The most legs in a span beside another system, since their coupling costs the square of that.
const MOST_LEGS: usize = 24;

/// One level of division. Its figures are uneven, so that round inputs fall on no threshold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fineness {
    /// Scales the lengths that follow from no distance.
    length: f64,
    /// The longest span, over its distance from a singularity.
    ratio: f64,
    /// The relative error of the sums that couple the spans.
    pub(super) error: f64,
}

impl Fineness {
    pub(crate) fn new(tolerance: f64, level: usize) -> Self {
        let (scale, level) = (tolerance / 1e-3, level as i32);
        Self {
            length: scale.powf(0.75) * 0.5f64.powi(level),
            ratio: 3.7 * scale.powf(1.0 / TERMS as f64).min(1.0) * 0.7f64.powi(level),
            // The currents of one system may cancel to a thousandth.
            error: (1e-3 * tolerance).clamp(5e-7, 1e-5),
        }
    }
}

pub(super) struct Ruler<'a> {
    lanes: &'a [Lane],
    fineness: Fineness,
    /// Each lane's junctions and ends, and the root of their tree.
    junctions: (Vec<Point>, Forest, Vec<usize>),
    /// The largest |gamma| of the waves that travel far, 1/m.
    travelling: f64,
    spans: usize,
}

impl<'a> Ruler<'a> {
    /// `pieces` are the lane, the ends and the modes of every stretch between junctions, by lane and position.
    pub(super) fn new(lanes: &'a [Lane], fineness: Fineness, pieces: &[(usize, [f64; 2], &[Complex64])]) -> Self {
        let (mut points, mut forest, mut roots) = (Vec::new(), Forest::default(), Vec::new());
        for own in pieces.chunk_by(|a, b| a.0 == b.0) {
            let (first, positions) = (points.len(), own.iter().map(|piece| piece.1[1]));
            points.extend([own[0].1[0]].into_iter().chain(positions).map(|at| lanes[own[0].0].plan.point(at, 0.0)));
            roots.push(forest.plant(first..points.len(), &|k| Disc { centre: points[k], radius: 0.0 }));
        }
        let waves = pieces.iter().flat_map(|piece| piece.2).filter(|gamma| gamma.re < 0.3 * gamma.im);
        let travelling = waves.map(|gamma| gamma.norm()).fold(0.0, f64::max);
        Self { lanes, fineness, junctions: (points, forest, roots), travelling, spans: 0 }
    }

    /// The bounds of the spans of one such stretch. They are the same from either end.
    pub(super) fn divide(&mut self, &(lane, ends, modes): &(usize, [f64; 2], &[Complex64])) -> Result<Vec<f64>> {
        let legs = self.lanes[lane].plan.reaching(ends).windows(2);
        let corners = legs.filter(|legs| {
            (legs[1].heading() - legs[0].heading()).norm() > CORNER
                || (legs[1].ends[0] - legs[0].ends[1]).norm() > RESOLUTION
        });
        let corners =
            corners.map(|legs| legs[1].distances[0]).filter(|at| (at - ends[0]).min(ends[1] - at) > RESOLUTION);
        let mut due: Vec<f64> = corners.chain([ends[1]]).rev().collect();
        let mut bounds = vec![ends[0]];
        while let Some(&to) = due.last() {
            let from = bounds[bounds.len() - 1];
            // A wave that has decayed since the last junction needs less.
            let inside = (from - ends[0]).min(ends[1] - to);
            let wave = modes.iter().map(|gamma| gamma.norm() * (-gamma.re * inside / TERMS as f64).exp());
            if let Some(at) = self.cut(&self.lanes[lane], [from, to], wave.fold(self.travelling, f64::max)) {
                due.push(at);
            } else {
                self.spans = check::count("study", "spans", self.spans + 1, MAX_SPANS)?;
                memory::room::<[f64; 3]>("study", 1)?;
                bounds.extend(due.pop());
            }
        }
        Ok(bounds)
    }

    /// Where a span must be cut, if it must: at the vertex that bends it most, or else in the middle.
    fn cut(&self, lane: &Lane, [from, to]: [f64; 2], gamma: f64) -> Option<f64> {
        let (legs, length, Fineness { ratio, .. }) = (lane.plan.between([from, to]), to - from, self.fineness);
        let (disc, whole) = (Disc::around(legs.clone().flat_map(|leg| leg.ends)), lane.plan.reaching([from, to]));
        // The field along a path steps at each vertex, and a series misplaces an EMF of about this many metres of it.
        let bends = whole.windows(2).map(|legs| {
            let at = legs[1].distances[0];
            ((legs[1].heading() - legs[0].heading()).norm() * (length * (at - from).min(to - at)).sqrt() / 45.0, at)
        });
        let bends = bends.filter(|bend| (bend.1 - from).min(to - bend.1) > RESOLUTION);
        let (misplaced, vertex) = bends.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, from));
        let mut too_long = false;
        for (index, other) in self.lanes.iter().enumerate().filter(|other| other.1.owner != lane.owner) {
            let longest = self.fineness.length * LONGEST.min(0.257 * lane.plan.length().min(other.plan.length()));
            if length <= (longest / 64.0).max(100.0 * RESOLUTION) {
                continue;
            }
            // The further off the other system is, the longer the stretch that it induces in.
            let bent = (misplaced / BEND - longest) * LONGEST / longest;
            let (widths, clear) = (lane.width + other.width, length / ratio);
            let least = legs.clone().fold(clear.max(bent) + widths, |least, leg| other.distance(leg.ends, least));
            if least < bent + widths && bent > 0.0 {
                return Some(vertex);
            }
            let (points, forest, roots) = &self.junctions;
            let from_junction =
                |k: usize| legs.clone().map(|leg| pairs::distance(leg.ends, [points[k]; 2])).fold(f64::MAX, f64::min);
            let farthest = |at: f64| other.distance([lane.plan.point(at, 0.0); 2], f64::MAX);
            too_long = too_long
                || least < clear + widths
                    && (length > longest
                        || length * gamma > 0.7 * ratio
                        || whole.len() > MOST_LEGS
                        || forest.least(roots[index], &disc, clear + widths, &from_junction) < clear + widths
                        || [from, 0.5 * (from + to), to]
                            .into_iter()
                            .any(|at| farthest(at) > (1.0 + ratio) * least + RESOLUTION));
        }
        too_long.then_some(0.5 * (from + to))
    }
}
