//! Whole earths that fit a survey about as well as the best, drawn as often as the readings make each likely.
//!
//! Beforehand the unknowns' logarithms are equally likely within the search's bounds. The likelihood is normal in the
//! misfits, and becomes Student's where the noise is only an estimate. Chains of Metropolis and Hastings walk through
//! it. Their steps follow the curvature where they stand, so that they can keep to a narrow valley, and every other one
//! is a jump to near a point of the last round, so that they can change valleys.

use super::builder::Survey;
use super::search::{Misfits, Search};
use crate::earth::Earth;
use crate::numeric::fit::{Bounds, Loss, MAX_UNKNOWNS, Point, Problem, Residuals, Vector, chance_of_gain};
use crate::numeric::random::Random;
use crate::survey::forward::Sounding;
use crate::{Caveat, CaveatKind, Result, Run, memory};
use std::ops::ControlFlow::{Break, Continue};

/// An earth is never drawn if noise alone would make it fit so much worse with less than this chance.
const REJECTED: f64 = 0.01;
const CHAINS: usize = 32;
/// The points that each chain gives in a round.
const KEPT: usize = 16;
/// The steps between two of them double from round to round, from the first to the last of these.
const GAPS: (usize, usize) = (8, 512);
/// Until neighbours in a chain are correlated by less than this.
const MIXED: f64 = 0.15;
/// How many points of a round the next one jumps to.
const TARGETS: usize = 128;
/// The reach of a step in a logarithm that the readings say nothing of.
const BLIND_STEP: f64 = 1.5;

/// What a fit keeps in order to draw earths later.
#[derive(Clone, Debug)]
pub(crate) struct Equivalents {
    survey: Survey,
    bounds: Bounds,
    loss: Loss,
    /// That of a reading of median weight, and the degrees of freedom that it is known with.
    variance: f64,
    freedom: f64,
    /// The best point, and then others from each valley and each end of a range.
    known: Vec<Point>,
}

impl PartialEq for Equivalents {
    /// The rest follows from these.
    fn eq(&self, other: &Self) -> bool {
        (&self.survey.used, self.survey.limits, self.loss) == (&other.survey.used, other.survey.limits, other.loss)
    }
}

/// A point of a chain.
#[derive(Clone)]
struct Place {
    x: Vector,
    /// The logarithm of its likelihood.
    weight: f64,
    /// The rows of the upper triangle R for which R'R is the curvature, and the logarithm of its determinant.
    root: [Vector; MAX_UNKNOWNS],
    sharpness: f64,
}

impl Place {
    /// A normal step from here, of this many standard errors in the free unknowns.
    fn step(&self, free: &[usize], scale: f64, random: &mut Random) -> Vector {
        let (mut step, mut x) = ([0.0; MAX_UNKNOWNS], self.x);
        for (a, row) in self.root[..free.len()].iter().enumerate().rev() {
            let later: f64 = (a + 1..free.len()).map(|b| row[b] * step[b]).sum();
            step[a] = (scale * random.normal() - later) / row[a];
            x[free[a]] += step[a];
        }
        x
    }

    /// The logarithm of the density with which such a step reaches `x`, but for a constant.
    fn density(&self, free: &[usize], scale: f64, x: &Vector) -> f64 {
        let part = |a: usize| (a..free.len()).map(|b| self.root[a][b] * (x[free[b]] - self.x[free[b]])).sum::<f64>();
        self.sharpness - 0.5 * (0..free.len()).map(|a| (part(a) / scale).powi(2)).sum::<f64>()
    }
}

/// What one thread needs to walk.
struct Walker<'a> {
    of: &'a Equivalents,
    problem: Problem<Misfits<'a>>,
    free: &'a [usize],
}

impl Walker<'_> {
    /// The place at `x`, unless the bounds or the readings rule it out.
    fn place(&mut self, x: Vector) -> Option<Place> {
        let (Equivalents { bounds, loss, variance, freedom, .. }, free) = (self.of, self.free);
        if !free.iter().all(|&i| (bounds.low[i]..=bounds.high[i]).contains(&x[i])) {
            return None;
        }
        let (mut cost, mut root) = (0.0, [[0.0; MAX_UNKNOWNS]; MAX_UNKNOWNS]);
        for (a, &i) in free.iter().enumerate() {
            root[a][a] = (1.0 / BLIND_STEP).max(2.0 / (bounds.high[i] - bounds.low[i]));
        }
        self.problem.model.visit(&x[..bounds.size], |misfit, gradient| {
            let ((own, weight), mut row) = (loss.of(misfit * misfit), [0.0; MAX_UNKNOWNS]);
            cost += own;
            free.iter().zip(&mut row).for_each(|(&i, part)| *part = gradient[i] * (weight / variance).sqrt());
            // Givens's rotations take the reading's row into the triangle.
            for (a, root) in root[..free.len()].iter_mut().enumerate() {
                let length = (root[a] * root[a] + row[a] * row[a]).sqrt();
                let (cos, sin) = (root[a] / length, row[a] / length);
                for (kept, new) in root[a..free.len()].iter_mut().zip(&mut row[a..]) {
                    (*kept, *new) = (cos * *kept + sin * *new, cos * *new - sin * *kept);
                }
            }
        });
        let excess = (cost - self.of.known[0].cost) / variance;
        let weight = -0.5 * (freedom + free.len() as f64) * (excess / freedom).ln_1p();
        let sharpness = (0..free.len()).map(|a| root[a][a].ln()).sum::<f64>();
        (self.of.admits(cost) && (weight + sharpness).is_finite()).then_some(Place { x, weight, root, sharpness })
    }

    /// A step nearby, and a jump to near one of the `targets`. Each is taken or refused.
    fn advance(&mut self, here: &mut Place, targets: &[Place], random: &mut Random) {
        let free = self.free;
        // Small steps serve where a valley bends, and large ones where it is straight.
        let scale = 3.0 / (free.len() as f64).sqrt() * 0.05f64.powf(random.uniform().powi(2));
        if let Some(there) = self.place(here.step(free, scale, random)) {
            let bias = there.density(free, scale, &here.x) - here.density(free, scale, &there.x);
            if random.uniform().ln() < there.weight - here.weight + bias {
                *here = there;
            }
        }
        let x = targets[random.below(targets.len())].step(free, 1.0, random);
        if let Some(there) = self.place(x) {
            let density = |x: &Vector| targets.iter().map(|target| target.density(free, 1.0, x).exp()).sum::<f64>();
            if random.uniform() * density(&there.x) < (there.weight - here.weight).exp() * density(&here.x) {
                *here = there;
            }
        }
    }
}

impl Equivalents {
    pub(super) fn new(
        survey: &Survey,
        (bounds, loss): (Bounds, Loss),
        (variance, freedom): (f64, f64),
        best: Point,
        others: impl Iterator<Item = Point>,
    ) -> Self {
        let mut own = Self { survey: survey.clone(), bounds, loss, variance, freedom, known: vec![best] };
        let others: Vec<Point> = others.filter(|point| own.admits(point.cost)).collect();
        own.known.extend(others);
        own
    }

    /// About how deep the survey sees, m.
    pub(super) fn reach(&self) -> f64 {
        self.survey.used.iter().map(|datum| datum.geometry.reach()).fold(0.0, f64::max)
    }

    fn admits(&self, cost: f64) -> bool {
        let (excess, pairs) = ((cost - self.known[0].cost) / self.variance, self.bounds.free().count().div_ceil(2));
        cost.is_finite() && chance_of_gain(excess, pairs.max(1), self.freedom) > REJECTED
    }

    /// So many earths, and a caveat if the chains did not mix.
    pub(crate) fn draw(&self, count: usize, mut random: Random, run: &Run) -> Result<(Vec<Earth>, Option<Caveat>)> {
        Sounding::make_room(self.survey.used.len())?;
        let (search, free) = (Search::new(&self.survey), self.bounds.free().collect::<Vec<_>>());
        memory::room::<u8>("soil fit", 1000 * count + (4 << 20))?;
        let walker = || Walker { of: self, problem: search.problem(self.bounds, self.loss), free: &free };
        let earth = |x: &Vector| self.survey.earth(&x[..self.bounds.size]);
        let known: Vec<Place> = self.known.iter().filter_map(|point| walker().place(point.x)).collect();
        if free.is_empty() || known.is_empty() {
            return Ok((vec![earth(&self.known[0].x)?; count], None));
        }
        let mut chains: Vec<Place> = known.iter().cycle().take(CHAINS).cloned().collect();
        let (mut targets, mut gap, mut drawn, mut correlation) = (known.clone(), GAPS.0, Vec::new(), 0.0);
        let pilots = (GAPS.1 / GAPS.0).ilog2() as usize;
        let steps = pilots + count.div_ceil(CHAINS * KEPT);
        while drawn.len() < count {
            let done =
                if drawn.is_empty() { (gap / GAPS.0).ilog2() as usize } else { pilots + drawn.len() / (CHAINS * KEPT) };
            let quiet = run.silent().progress(|_, _| run.report(done, steps).map_or(Break(()), Continue));
            let streams: Vec<Random> = (0..CHAINS).map(|_| random.split()).collect();
            let walks = quiet.map(CHAINS, |k| {
                let (mut walker, mut here, mut random) = (walker(), chains[k].clone(), streams[k].clone());
                let next = |_| {
                    (0..gap / 2).for_each(|_| walker.advance(&mut here, &targets, &mut random));
                    here.clone()
                };
                Ok((0..KEPT).map(next).collect::<Vec<_>>())
            })?;
            chains = walks.iter().map(|walk| walk[KEPT - 1].clone()).collect();
            if drawn.is_empty() {
                correlation = free.iter().map(|&i| neighbours_correlation(&walks, i)).fold(0.0, f64::max);
                // The first two rounds only forget the start.
                if gap < 4 * GAPS.0 || (correlation > MIXED && gap < GAPS.1) {
                    let recent = walks.iter().flatten().rev().step_by(CHAINS * KEPT / TARGETS);
                    (targets, gap) = (recent.chain(&known).cloned().collect(), 2 * gap);
                    continue;
                }
            }
            // The last of each chain come first, so that a few earths are from different chains.
            drawn.extend((0..KEPT).rev().flat_map(|k| walks.iter().map(move |walk| walk[k].x)));
        }
        run.report(steps, steps)?;
        let doubt = (correlation > MIXED).then(|| {
            let text = format!(
                "the earths that fit lie in valleys too narrow to draw from independently: neighbours are correlated by {correlation:.2}, so sampling errors may be over {:.1} times those given; fit fewer layers, or fix a parameter",
                ((1.0 + correlation) / (1.0 - correlation).max(1e-3)).sqrt()
            );
            Caveat::new(CaveatKind::Accuracy, "soil fit", text)
        });
        Ok((drawn[..count].iter().map(earth).collect::<Result<_>>()?, doubt))
    }
}

/// The correlation of one unknown between neighbours in a chain. It is about the mean of all, so chains that stay apart
/// raise it too.
fn neighbours_correlation(walks: &[Vec<Place>], i: usize) -> f64 {
    let values = || walks.iter().flatten().map(|place| place.x[i]);
    let mean = values().sum::<f64>() / (CHAINS * KEPT) as f64;
    let variance = values().map(|value| (value - mean).powi(2)).sum::<f64>() / (CHAINS * KEPT) as f64;
    let moves = walks.iter().flat_map(|walk| walk.windows(2)).map(|pair| (pair[1].x[i] - pair[0].x[i]).powi(2));
    1.0 - moves.sum::<f64>() / (CHAINS * (KEPT - 1)) as f64 / (2.0 * variance).max(f64::MIN_POSITIVE)
}
