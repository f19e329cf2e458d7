//! The region of unknowns that fit about as well as the best, found by profiling each in turn.

use super::{Effort, MAX_STEP, MAX_UNKNOWNS, Point, Problem, Residuals, Vector};
use crate::Result;

/// An end that moves by less than this is not sought again.
const SETTLED: f64 = 2e-3;
const MAX_PASSES: usize = 5;

/// The points whose cost is within an allowance of the least.
pub(crate) struct Region<M> {
    problem: Problem<M>,
    allowance: f64,
    best: Point,
    /// Points in the region, or that were before the best improved.
    known: Vec<Point>,
    /// Minima in it or near it. The region can reach far along the valley of each.
    valleys: Vec<Point>,
}

impl<M: Residuals> Region<M> {
    /// `minima` are by rising cost. There is at least one.
    pub(crate) fn new(problem: Problem<M>, minima: &[Point], allowance: f64) -> Self {
        let near = minima.iter().take_while(|point| point.cost <= minima[0].cost + 4.0 * allowance);
        let valleys = near.take(2 * problem.bounds.size).copied().collect();
        Self { problem, allowance, best: minima[0], known: minima.to_vec(), valleys }
    }

    /// Exploring can lead into a better valley, and then this point moves there.
    pub(crate) fn best(&self) -> Point {
        self.best
    }

    /// The least and the greatest value of each unknown.
    pub(crate) fn ranges(&self) -> Vec<[f64; 2]> {
        (0..self.problem.bounds.size).map(|i| [-1.0, 1.0].map(|sign| self.farthest(i, sign).x[i])).collect()
    }

    /// The points at which those values are taken.
    pub(crate) fn ends(&self) -> impl Iterator<Item = Point> {
        self.problem.bounds.free().flat_map(|i| [-1.0, 1.0].map(|sign| self.farthest(i, sign)))
    }

    /// Seeks each end of each range, and again if the search for another moved it. Tells `report` of the
    /// last unknown that it has reached.
    pub(crate) fn explore(&mut self, report: impl Fn(usize) -> Result<()>) -> Result<()> {
        let (bounds, mut ends) = (self.problem.bounds, [[f64::INFINITY; 2]; MAX_UNKNOWNS]);
        for pass in 0..MAX_PASSES {
            for i in bounds.free() {
                for (end, sign) in ends[i].iter_mut().zip([-1.0, 1.0]) {
                    if (self.farthest(i, sign).x[i] - *end).abs() > SETTLED {
                        self.stray(i, sign);
                        *end = self.farthest(i, sign).x[i];
                        self.leap(i, sign);
                    }
                }
                report(if pass == 0 { i } else { bounds.size - 1 })?;
            }
            let least = self.known.iter().fold(self.best, |a, b| if b.cost < a.cost { *b } else { a });
            if least.cost < self.best.cost {
                self.best = self.problem.descend(least.x, Effort::FULL);
                self.known.push(self.best);
            }
        }
        Ok(())
    }

    /// It is 1 at the region's edge. Near a minimum it rises in proportion to the distance.
    fn height(&self, point: &Point) -> f64 {
        ((point.cost - self.best.cost).max(0.0) / self.allowance).sqrt()
    }

    fn farthest(&self, i: usize, sign: f64) -> Point {
        let inside = self.known.iter().filter(|point| self.height(point) <= 1.0);
        *inside.fold(&self.best, |a, b| if sign * b.x[i] > sign * a.x[i] { b } else { a })
    }

    /// The minimum near `start` with unknown `i` held at `place`, or at its bound.
    fn refit(&mut self, start: Vector, i: usize, place: f64) -> Point {
        let bounds = self.problem.bounds;
        let place = place.clamp(bounds.low[i], bounds.high[i]);
        (self.problem.bounds.low[i], self.problem.bounds.high[i]) = (place, place);
        let gain = 1e-4 * self.allowance / (self.best.cost + self.allowance);
        let point = self.problem.descend(start, Effort { steps: 30, gain });
        self.problem.bounds = bounds;
        if self.height(&point) <= 1.0 {
            self.known.push(point);
        }
        point
    }

    fn is_at_bound(&self, point: &Point, i: usize, sign: f64) -> bool {
        point.x[i] == if sign > 0.0 { self.problem.bounds.high[i] } else { self.problem.bounds.low[i] }
    }

    /// Follows one valley, with unknown `i` moving towards one `sign`, to the region's edge or to a bound.
    fn stray(&mut self, i: usize, sign: f64) {
        let start = self.farthest(i, sign);
        let (mut inside, mut outside, mut step) = (self.refit(start.x, i, start.x[i]), None::<Point>, 0.05);
        let mut trend = [0.0; MAX_UNKNOWNS];
        for _ in 0..60 {
            let height = self.height(&inside);
            if let Some(outside) = &outside {
                let share = (0.998 - height) / (self.height(outside) - height);
                step = (outside.x[i] - inside.x[i]).abs() * share.clamp(0.1, 0.9);
            }
            if self.is_at_bound(&inside, i, sign) || height > 0.995 || step < 1e-8 {
                break;
            }
            let point =
                self.refit(std::array::from_fn(|j| inside.x[j] + step * trend[j]), i, inside.x[i] + sign * step);
            if self.height(&point) > 1.0 {
                outside = Some(point);
                continue;
            }
            let distance = (point.x[i] - inside.x[i]).abs();
            trend = std::array::from_fn(|j| ((point.x[j] - inside.x[j]) / distance).clamp(-3.0, 3.0));
            let slope = ((self.height(&point) - height) / distance).max(1e-9);
            (inside, step) = (point, ((0.998 - self.height(&point)) / slope).min(4.0 * step).min(MAX_STEP));
        }
    }

    /// Tries to pass that end in the other valleys, and from the ends of the other unknowns.
    fn leap(&mut self, i: usize, sign: f64) {
        let end = self.farthest(i, sign);
        if self.is_at_bound(&end, i, sign) {
            return;
        }
        let mut starts = self.valleys.clone();
        starts.extend(self.problem.bounds.free().flat_map(|j| [-1.0, 1.0].map(|sign| self.farthest(j, sign))));
        // From nearby, a descent would only find the same valley.
        starts.retain(|start| start.x.iter().zip(&end.x).any(|(a, b)| (a - b).abs() > 1.0));
        let place = end.x[i] + sign * (2.0 * SETTLED + 0.02 * (end.x[i] - self.best.x[i]).abs());
        for start in starts {
            let point = self.refit(start.x, i, place);
            if self.height(&point) <= 1.0 {
                break;
            }
        }
    }
}
