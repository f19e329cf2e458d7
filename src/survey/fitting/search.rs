//! The global search for the earth of a given number of layers that best fits a survey.
//!
//! The unknowns are the logarithms of resistivity 0, thickness 0, resistivity 1 and so on. Descents
//! start from the best earths of one layer fewer, split at several depths, and from a fixed sequence
//! of earths scattered about the readings. They race in heats, and only the leaders go on.

use super::builder::{Limits, MAX_LAYERS, Survey, extremes};
use super::reading::Datum;
use crate::numeric::fit::{Bounds, Effort, Loss, MAX_UNKNOWNS, Point, Problem, Residuals, Vector};
use crate::survey::forward::{Ladder, Sounding};
use crate::{Result, Run};

/// Unless it is bounded, a resistivity is sought within this factor beyond the readings.
const RESISTIVITY_MARGIN: f64 = 1000.0;
/// And a thickness from this share of the shortest spacing to this multiple of the longest.
const THICKNESS_MARGINS: (f64, f64) = (0.02, 5.0);

const FIRST_HEAT: Effort = Effort { steps: 12, gain: 1e-2 };
const SECOND_HEAT: Effort = Effort { steps: 40, gain: 1e-4 };

/// A survey, prepared for descents.
pub(super) struct Search<'a> {
    survey: &'a Survey,
    sounding: Sounding,
    /// The median weight, which no one heavy reading can move, and each reading's root of its weight against that.
    pub median_weight: f64,
    scales: Vec<f64>,
    /// The logarithms of each reading's reach and value, by rising reach.
    curve: Vec<(f64, f64)>,
}

/// The weighted misfits of a survey's readings.
pub(super) struct Misfits<'a> {
    search: &'a Search<'a>,
    ladder: Ladder,
    /// Far from a fit, ln(model / reading) leads downhill much better than model / reading - 1.
    logarithmic: bool,
}

impl Residuals for Misfits<'_> {
    fn visit(&mut self, x: &[f64], mut each: impl FnMut(f64, &[f64])) {
        let mut values = [[0.0; MAX_LAYERS]; 2];
        x.iter().enumerate().for_each(|(i, x)| values[i % 2][i / 2] = x.exp());
        let (Search { survey, sounding, scales, .. }, last) = (self.search, x.len() / 2);
        sounding.gradients(&mut self.ladder, (&values[0][..=last], &values[1][..last]), |k, value, gradient| {
            let measured = survey.used[k].value;
            let (misfit, divisor) = match value / measured {
                ratio if self.logarithmic && ratio > 0.0 => (ratio.ln(), value),
                ratio if self.logarithmic => (ratio - 50.0, measured),
                ratio => (ratio - 1.0, measured),
            };
            let factor = scales[k] / divisor;
            gradient.iter_mut().for_each(|part| *part *= factor);
            each(scales[k] * misfit, gradient);
        });
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(survey: &'a Survey) -> Self {
        let used = &survey.used;
        let mut weights: Vec<f64> = used.iter().map(|datum| datum.weight).collect();
        weights.sort_by(f64::total_cmp);
        let median_weight = weights[weights.len() / 2];
        let place = |datum: &Datum| (datum.geometry.reach().ln(), datum.value.ln());
        let mut curve: Vec<(f64, f64)> = used.iter().map(place).collect();
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self {
            survey,
            sounding: Sounding::trimmed(&used.iter().map(|datum| datum.geometry).collect::<Vec<_>>(), 1e-11),
            median_weight,
            scales: used.iter().map(|datum| (datum.weight / median_weight).sqrt()).collect(),
            curve,
        }
    }

    /// The logarithms of the shortest and the longest reach.
    fn reaches(&self) -> (f64, f64) {
        (self.curve[0].0, self.curve[self.curve.len() - 1].0)
    }

    pub(super) fn bounds(&self, layers: usize, limits: &Limits) -> Bounds {
        let values = || self.survey.used.iter().map(|datum| datum.value);
        let (shortest, longest) = self.reaches();
        let sought = [
            (values().fold(f64::MAX, f64::min) / RESISTIVITY_MARGIN, values().fold(0.0, f64::max) * RESISTIVITY_MARGIN),
            (shortest.exp() * THICKNESS_MARGINS.0, longest.exp() * THICKNESS_MARGINS.1),
        ];
        let mut bounds = Bounds { size: 2 * layers - 1, low: [0.0; MAX_UNKNOWNS], high: [0.0; MAX_UNKNOWNS] };
        for (i, limit) in limits[..bounds.size].iter().enumerate() {
            let ((low, high), (least, most)) = (limit.unwrap_or(sought[i % 2]), extremes(i).0);
            [bounds.low[i], bounds.high[i]] = [low, high].map(|value| value.clamp(least, most).ln());
        }
        bounds
    }

    pub(super) fn problem(&self, bounds: Bounds, loss: Loss) -> Problem<Misfits<'_>> {
        Problem { model: Misfits { search: self, ladder: Ladder::default(), logarithmic: false }, loss, bounds }
    }

    /// The squares of the weighted misfits of these unknowns.
    pub(super) fn squares(&self, bounds: Bounds, x: &Vector) -> Vec<f64> {
        let mut squares = Vec::with_capacity(self.scales.len());
        self.problem(bounds, Loss::Squares).model.visit(&x[..bounds.size], |misfit, _| squares.push(misfit * misfit));
        squares
    }

    /// The minima that were found, the best first. `simpler` are those of one layer fewer.
    pub(super) fn minima(&self, bounds: Bounds, loss: Loss, simpler: &[Point], run: &Run) -> Result<Vec<Point>> {
        let layers = bounds.size.div_ceil(2);
        let mut starts = Vec::new();
        let (shortest, longest) = self.reaches();
        for point in simpler.iter().take(2) {
            let depth = |k: usize| shortest - 1.0 + (longest - shortest + 1.0) * k as f64 / (2 * layers - 1) as f64;
            starts.extend((0..2 * layers).map(|k| split(&point.x, layers - 1, depth(k).exp())));
        }
        starts.extend((1..=3 * layers * layers).map(|k| self.scattered(layers, k)));
        let first = run.map(starts.len(), |k| {
            let mut problem = self.problem(bounds, loss);
            problem.model.logarithmic = true;
            let x = problem.descend(starts[k], FIRST_HEAT).x;
            problem.model.logarithmic = false;
            Ok(problem.descend(x, Effort { steps: 2, ..FIRST_HEAT }))
        })?;
        let second = self.heat(bounds, loss, ranked(first), (3 * layers, SECOND_HEAT), run)?;
        self.heat(bounds, loss, second, (2, Effort::FULL), run)
    }

    /// Takes this many of the leaders further downhill, and ranks all again.
    pub(super) fn heat(
        &self,
        bounds: Bounds,
        loss: Loss,
        points: Vec<Point>,
        (leaders, effort): (usize, Effort),
        run: &Run,
    ) -> Result<Vec<Point>> {
        let leaders = leaders.min(points.len());
        let mut all = run.map(leaders, |k| Ok(self.problem(bounds, loss).descend(points[k].x, effort)))?;
        all.extend(&points[leaders..]);
        Ok(ranked(all))
    }

    /// Earth `k` of an evenly spread sequence (Kronecker's). Each layer is near the reading that looks as deep.
    fn scattered(&self, layers: usize, k: usize) -> Vector {
        const PRIMES: [u8; MAX_UNKNOWNS] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
        let share = |i: usize| (k as f64 * f64::from(PRIMES[i]).sqrt()).fract();
        let (shortest, longest) = self.reaches();
        let mut depths: Vec<f64> =
            (1..layers).map(|j| shortest - 1.5 + (longest - shortest + 1.5) * share(2 * j - 1)).collect();
        depths.sort_by(f64::total_cmp);
        let (mut x, mut top) = ([0.0; MAX_UNKNOWNS], 0.0);
        for j in 0..layers {
            let reach = depths.get(j).map_or(longest, |&bottom| if j == 0 { bottom - 1.0 } else { bottom });
            let nearest = self.curve.partition_point(|point| point.0 < reach).min(self.curve.len() - 1);
            x[2 * j] = self.curve[nearest].1 + (2.0 * share(2 * j) - 1.0) * if j == 0 { 0.5 } else { 2.5 };
            if let Some(bottom) = depths.get(j).map(|depth| depth.exp()) {
                (x[2 * j + 1], top) = ((bottom - top).ln(), bottom);
            }
        }
        x
    }
}

/// The same earth with one more boundary, at this depth.
fn split(x: &Vector, layers: usize, mut depth: f64) -> Vector {
    let mut i = 0;
    while i < 2 * (layers - 1) && x[i + 1].exp() < depth {
        (depth, i) = (depth - x[i + 1].exp(), i + 2);
    }
    let mut split = *x;
    split.copy_within(i..2 * layers - 1, i + 2);
    split[i + 1] = depth.ln();
    if i < 2 * (layers - 1) {
        split[i + 3] = (x[i + 1].exp() - depth).ln();
    }
    split
}

/// The points by rising cost, without those that lie beside a better one.
fn ranked(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut kept: Vec<Point> = Vec::with_capacity(points.len());
    for point in points {
        if !kept.iter().any(|other| other.x.iter().zip(&point.x).all(|(a, b)| (a - b).abs() < 0.2)) {
            kept.push(point);
        }
    }
    kept
}
