//! Least squares with a few bounded unknowns: the losses, and the local descent.
//!
//! The crate levenberg-marquardt has neither bounds nor robust losses. `benches/rivals` times the two.

mod region;
mod statistics;

pub(crate) use region::Region;
pub(crate) use statistics::{chance_of_gain, student_95};

/// The most unknowns. Their equations live on the stack, because a search solves thousands.
pub(crate) const MAX_UNKNOWNS: usize = 15;
/// No step changes an unknown by more than this. They are meant to be logarithms.
const MAX_STEP: f64 = 1.5;

pub(crate) type Vector = [f64; MAX_UNKNOWNS];

/// What a residual costs. Each is its square while that is small against the scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Loss {
    Squares,
    /// Cauchy's, which grows as a logarithm.
    Cauchy(f64),
    /// Tukey's, which is constant past the scale.
    Bisquare(f64),
}

impl Loss {
    /// The cost of a squared residual, and its slope.
    #[inline]
    pub(crate) fn of(self, square: f64) -> (f64, f64) {
        match self {
            Self::Squares => (square, 1.0),
            Self::Cauchy(scale) => {
                let ratio = square / (scale * scale);
                (scale * scale * ratio.ln_1p(), 1.0 / (1.0 + ratio))
            }
            Self::Bisquare(scale) => {
                let ratio = (square / (scale * scale)).min(1.0);
                (scale * scale * ratio * (1.0 - ratio + ratio * ratio / 3.0), (1.0 - ratio) * (1.0 - ratio))
            }
        }
    }
}

/// A model to be fitted.
pub(crate) trait Residuals {
    /// Tells `each` of every residual at `x`, and of its gradient.
    fn visit(&mut self, x: &[f64], each: impl FnMut(f64, &[f64]));
}

/// Values of the unknowns, and their cost.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Point {
    pub x: Vector,
    pub cost: f64,
}

/// The box that holds the first `size` unknowns. One whose two limits are equal is fixed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub size: usize,
    pub low: Vector,
    pub high: Vector,
}

impl Bounds {
    pub(crate) fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.size).filter(|&i| self.low[i] < self.high[i])
    }

    fn clamp(&self, x: Vector) -> Vector {
        std::array::from_fn(|i| x[i].max(self.low[i]).min(self.high[i]))
    }
}

/// The cost near a point: half its gradient, and the lower triangle of half its Gauss-Newton curvature.
struct Quadratic {
    at: Point,
    slope: Vector,
    curvature: [Vector; MAX_UNKNOWNS],
}

impl Quadratic {
    /// Levenberg's step in the unknowns that no bound holds, by Cholesky's method.
    fn step(&self, bounds: &Bounds, damping: f64) -> Vector {
        let wall = |i: usize| if self.slope[i] > 0.0 { bounds.low[i] } else { bounds.high[i] };
        let (mut moving, mut n) = ([0; MAX_UNKNOWNS], 0);
        for i in bounds.free().filter(|&i| self.at.x[i] != wall(i)) {
            (moving[n], n) = (i, n + 1);
        }
        let (mut factor, mut y) = ([[0.0; MAX_UNKNOWNS]; MAX_UNKNOWNS], [0.0; MAX_UNKNOWNS]);
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        for a in 0..n {
            for b in 0..=a {
                let rest = self.curvature[moving[a]][moving[b]] - dot(&factor[a][..b], &factor[b]);
                factor[a][b] = if b < a { rest / factor[b][b] } else { (rest.max(0.0) + damping).sqrt() };
            }
            y[a] = -(self.slope[moving[a]] + dot(&factor[a][..a], &y)) / factor[a][a];
        }
        let mut step = [0.0; MAX_UNKNOWNS];
        for a in (0..n).rev() {
            y[a] = (y[a] - (a + 1..n).map(|b| factor[b][a] * y[b]).sum::<f64>()) / factor[a][a];
            step[moving[a]] = y[a];
        }
        step
    }

    /// The fall in cost that it expects at `x`.
    fn promise(&self, x: &Vector, size: usize) -> f64 {
        let step = |i: usize| x[i] - self.at.x[i];
        let row = |i: usize| (0..i).map(|j| self.curvature[i][j] * step(j)).sum::<f64>();
        -(0..size).map(|i| step(i) * (2.0 * (self.slope[i] + row(i)) + self.curvature[i][i] * step(i))).sum::<f64>()
    }
}

/// When a descent ends: after this many steps, or when one gains less than this share of the cost.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Effort {
    pub steps: usize,
    pub gain: f64,
}

impl Effort {
    /// To convergence.
    pub(crate) const FULL: Self = Self { steps: 400, gain: 1e-10 };
}

/// A model with its loss and its bounds.
pub(crate) struct Problem<M> {
    pub model: M,
    pub loss: Loss,
    pub bounds: Bounds,
}

impl<M: Residuals> Problem<M> {
    fn expand(&mut self, x: Vector) -> Quadratic {
        let (mut cost, mut slope, mut curvature) = (0.0, [0.0; MAX_UNKNOWNS], [[0.0; MAX_UNKNOWNS]; MAX_UNKNOWNS]);
        self.model.visit(&x[..self.bounds.size], |residual, gradient| {
            let (own, weight) = self.loss.of(residual * residual);
            cost += own;
            for (i, ((slope, row), part)) in slope.iter_mut().zip(&mut curvature).zip(gradient).enumerate() {
                *slope += weight * part * residual;
                row.iter_mut().zip(&gradient[..=i]).for_each(|(entry, other)| *entry += weight * part * other);
            }
        });
        Quadratic { at: Point { x, cost: if cost.is_nan() { f64::INFINITY } else { cost } }, slope, curvature }
    }

    /// The minimum that lies downhill of `start`, by the method of Levenberg and Marquardt.
    pub(crate) fn descend(&mut self, start: Vector, effort: Effort) -> Point {
        let mut here = self.expand(self.bounds.clamp(start));
        // Tied to the cost, the damping fades as the fit closes.
        let (mut damping, mut growth) = (0.1, 2.0);
        for _ in 0..effort.steps {
            let step = here.step(&self.bounds, damping * here.at.cost + 1e-15);
            let longest = step.iter().fold(0.0, |longest, part| part.abs().max(longest));
            if longest < 1e-11 {
                break;
            }
            let share = (MAX_STEP / longest).min(1.0);
            let there = self.expand(self.bounds.clamp(std::array::from_fn(|i| here.at.x[i] + share * step[i])));
            let (gain, promise) = (here.at.cost - there.at.cost, here.promise(&there.at.x, self.bounds.size));
            let settled = gain.abs().max(promise.abs()) <= effort.gain * here.at.cost;
            if gain > 0.0 {
                let surprise = 2.0 * gain / promise.abs() - 1.0;
                (damping, growth) = (damping * (1.0 - surprise.powi(3)).max(0.2), 2.0);
                here = there;
            } else {
                (damping, growth) = (damping * growth, 2.0 * growth);
            }
            if settled || damping > 1e20 {
                break;
            }
        }
        here.at
    }
}
