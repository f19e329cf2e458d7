//! The shapes in time that drive a transient, and their Laplace transforms.

use super::transform::Grid;
use crate::numeric::roots;
use crate::{Complex64, Error, Result, check};
use std::fmt::Display;
use std::sync::Arc;

const MAX_POINTS: usize = 10_000_000;
/// The shortest and longest time constant, s.
const TIMES: (f64, f64) = (1e-15, 1e9);

/// The value of a source against time: in V for a voltage source, in A for a current source.
/// It is 0 before time 0. Its values are checked when it is used.
///
/// ```
/// use earthline::circuit::Signal;
/// let lightning = Signal::double_exponential(1.037, 0.405e-6, 68.2e-6); // 1.2/50 us, 1 V
/// assert!((lightning.at(2.09e-6)? - 1.0).abs() < 1e-3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Signal {
    shape: Shape,
    amplitude: f64,
    delay: f64,
}

#[derive(Clone, Debug)]
enum Shape {
    Step,
    Ramp { rise: f64 },
    DoubleExponential { front: f64, tail: f64 },
    Heidler { front: f64, tail: f64, steepness: f64 },
    Sampled(Arc<[(f64, f64)]>),
}

impl Signal {
    fn new(amplitude: f64, shape: Shape) -> Self {
        Self { shape, amplitude, delay: 0.0 }
    }

    /// A jump to `amplitude` at time 0.
    pub fn step(amplitude: f64) -> Self {
        Self::new(amplitude, Shape::Step)
    }

    /// A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
    pub fn ramp(amplitude: f64, rise_time: f64) -> Self {
        Self::new(amplitude, Shape::Ramp { rise: rise_time })
    }

    /// `amplitude (exp(-t / tail) - exp(-t / front))`, with both time constants in s.
    pub fn double_exponential(amplitude: f64, front: f64, tail: f64) -> Self {
        Self::new(amplitude, Shape::DoubleExponential { front, tail })
    }

    /// Heidler's lightning current `x / (1 + x) exp(-t / tail)`, where `x = (t / front)^steepness`, scaled
    /// so that its crest is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
    pub fn heidler(peak: f64, front: f64, tail: f64, steepness: f64) -> Self {
        Self::new(peak, Shape::Heidler { front, tail, steepness })
    }

    /// `(time, value)` points in any order, joined by straight lines. The signal is 0 before the first
    /// and keeps the value of the last.
    pub fn sampled(points: &[(f64, f64)]) -> Self {
        let mut points = points[..points.len().min(MAX_POINTS + 1)].to_vec();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self::new(1.0, Shape::Sampled(points.into()))
    }

    /// The same signal, this many seconds later.
    #[must_use]
    pub fn delayed(self, delay: f64) -> Self {
        Self { delay: self.delay + delay, ..self }
    }

    /// The value at a time in s.
    ///
    /// # Errors
    /// If a value of the signal is impossible, or the time is not finite.
    pub fn at(&self, time: f64) -> Result<f64> {
        Ok(self.values(&[time])?[0])
    }

    pub(crate) fn values(&self, times: &[f64]) -> Result<Vec<f64>> {
        self.validate("signal")?;
        let function = self.function();
        times.iter().map(|&time| check::finite("signal", "time", time).map(&function)).collect()
    }

    pub(crate) fn check_size(object: impl Display, points: usize) -> Result<usize> {
        check::count(object, "points", points, MAX_POINTS)
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        let time = |name: &str, value: f64| check::between(&object, name, value, TIMES.0, TIMES.1, "s");
        let size = |name: &str, value: f64| check::between(&object, name, value, -1e30, 1e30, "");
        size("amplitude", self.amplitude)?;
        check::between(&object, "delay", self.delay, 0.0, TIMES.1, "s")?;
        match self.shape {
            Shape::Step => Ok(()),
            Shape::Ramp { rise } => time("rise time", rise).map(drop),
            Shape::DoubleExponential { front, tail } | Shape::Heidler { front, tail, .. } => {
                if let Shape::Heidler { steepness, .. } = self.shape {
                    check::between(&object, "steepness", steepness, 1.0, 100.0, "")?;
                }
                let (front, tail) =
                    (time("the front's time constant", front)?, time("the tail's time constant", tail)?);
                let allowed = format_args!("shorter than the tail's {} s", check::Number(tail));
                check::require(&object, "the front's time constant", front, front < tail, allowed).map(drop)
            }
            Shape::Sampled(ref points) => {
                if Self::check_size(&object, points.len())? == 0 {
                    return Err(Error::invalid(format!("{object}: the sampled signal has no points")));
                }
                for (k, &(at, value)) in points.iter().enumerate() {
                    check::between(&object, "a sample's time", at, 0.0, TIMES.1, "s")?;
                    check::require(&object, "a sample's time", at, k == 0 || points[k - 1].0 < at, "given only once")?;
                    size("a sample's value", value)?;
                }
                Ok(())
            }
        }
    }

    /// The time constant of its front in s, or infinity if it states none.
    pub(super) fn front(&self) -> f64 {
        match self.shape {
            Shape::Ramp { rise: front } | Shape::DoubleExponential { front, .. } | Shape::Heidler { front, .. } => {
                front
            }
            Shape::Step | Shape::Sampled(_) => f64::INFINITY,
        }
    }

    /// The time until which a validated signal is 0, s.
    pub(super) fn start(&self) -> f64 {
        if self.amplitude == 0.0 {
            return f64::INFINITY;
        }
        let Shape::Sampled(points) = &self.shape else { return self.delay };
        let zeros = points.iter().take_while(|point| point.1 == 0.0).count();
        self.delay + points[zeros.saturating_sub(1)].0
    }

    /// The number of its samples.
    pub(super) fn points(&self) -> usize {
        if let Shape::Sampled(points) = &self.shape { points.len() } else { 0 }
    }

    /// Whether its spectrum is a formula.
    pub(super) fn has_closed_form(&self) -> bool {
        !matches!(self.shape, Shape::Heidler { .. } | Shape::Sampled(_))
    }

    /// When its sharpest front starts, if what steps of this length miss of it could pass the tolerance. Fronts that
    /// start at a time that `is_seen` do not count.
    pub(super) fn fast_front(&self, step: f64, tolerance: f64, is_seen: impl Fn(f64) -> bool) -> Option<f64> {
        let own = Some(self.delay).filter(|&time| !is_seen(time));
        let points = match &self.shape {
            _ if self.amplitude == 0.0 => return None,
            Shape::Step => return own,
            Shape::Sampled(points) => points,
            // Ringing just above the band is set off by about step / (2 front) of the amplitude.
            _ => return own.filter(|_| step > 2.0 * tolerance * self.front()),
        };
        let (first, size) = (self.start(), points.iter().fold(0.0, |size: f64, point| size.max(point.1.abs())));
        let bend = |&(time, value): &(f64, f64)| {
            let start = (self.delay + time - step).max(first);
            (start, (value - 0.5 * (self.shape.at(time - step) + self.shape.at(time + step))).abs())
        };
        let fast = points.iter().map(bend).filter(|&(start, bend)| bend > tolerance * size && !is_seen(start));
        fast.reduce(|a, b| if b.1 > 1.01 * a.1 { b } else { a }).map(|(start, _)| start)
    }

    /// Whether it may do most of its rise within one step of this length.
    pub(super) fn jumps_within(&self, step: f64) -> bool {
        match self.shape {
            Shape::Step | Shape::Sampled(_) => self.fast_front(step, 0.25, |_| false).is_some(),
            _ => self.amplitude != 0.0 && self.front() < step,
        }
    }

    /// What it adds from this time on, with that as time 0. A formula that is under way by then counts as steady.
    pub(super) fn since(&self, time: f64) -> Option<Self> {
        match &self.shape {
            _ if self.delay >= time * (1.0 - 1e-12) => {
                Some(Self { delay: (self.delay - time).max(0.0), ..self.clone() })
            }
            Shape::Sampled(points) => {
                let time = time - self.delay;
                let passed = points.partition_point(|point| point.0 < time * (1.0 - 1e-12));
                let level = if passed == 0 { 0.0 } else { self.shape.at(time) };
                let rest = points[passed..].iter().map(|&(at, value)| ((at - time).max(0.0), value - level));
                let points = (passed > 0).then_some((0.0, 0.0)).into_iter().chain(rest).collect();
                Some(Self::new(self.amplitude, Shape::Sampled(points)))
            }
            _ => None,
        }
    }

    /// Leaves out what starts after `end`. Samples run on for a `margin`, so that the end is no corner.
    pub(super) fn end_at(&mut self, end: f64, margin: f64) {
        let cut = end + margin - self.delay;
        if self.start() > end * (1.0 + 1e-12) {
            *self = Self::step(0.0);
        } else if let Shape::Sampled(points) = &self.shape
            && points[points.len() - 1].0 > cut
        {
            let kept = points.iter().copied().take_while(|point| point.0 < cut);
            self.shape = Shape::Sampled(kept.chain([(cut, self.shape.at(cut))]).collect());
        }
    }

    /// The value of a validated signal against time.
    pub(super) fn function(&self) -> impl Fn(f64) -> f64 {
        let crest = match self.shape {
            Shape::Heidler { front, tail, steepness } => {
                // The logarithm of the time of the crest, at which t (1 + x) = steepness tail.
                let slope =
                    |log: f64| Ok(log + (steepness * (log - front.ln())).exp().ln_1p() - (steepness * tail).ln());
                let late = (steepness * front.ln() + (2.0 * steepness * tail).ln()) / (steepness + 1.0);
                let log = roots::root(slope, front.ln() - 2.0, late, 1e-9).ok().flatten().unwrap_or(late);
                self.shape.at(log.exp())
            }
            _ => 1.0,
        };
        move |time| if time < self.delay { 0.0 } else { self.amplitude / crest * self.shape.at(time - self.delay) }
    }

    /// The mean of a validated signal over `count` cells of one `step`, centred on 0, `step` and so on.
    pub(super) fn means(&self, step: f64, count: usize) -> Vec<f64> {
        let function = self.function();
        let corners: Vec<f64> = match &self.shape {
            Shape::Ramp { rise } => vec![0.0, *rise],
            Shape::Sampled(points) => points.iter().map(|point| point.0).collect(),
            _ => vec![0.0],
        };
        let mut corners = corners.into_iter().map(|corner| corner + self.delay).peekable();
        // Two Gauss points on each smooth piece.
        let area = |from: f64, to: f64| {
            let (middle, half) = (0.5 * (from + to), 0.5 * (to - from));
            half * (function(middle - half / 3f64.sqrt()) + function(middle + half / 3f64.sqrt()))
        };
        let mean = |cell: usize| {
            let (mut from, end, mut sum) = ((cell as f64 - 0.5) * step, (cell as f64 + 0.5) * step, 0.0);
            while let Some(corner) = corners.next_if(|corner| *corner < end) {
                sum += area(std::mem::replace(&mut from, corner), corner);
            }
            (sum + area(from, end)) / step
        };
        (0..count).map(mean).collect()
    }

    /// The Laplace transform of a validated signal at each of the grid's frequencies.
    pub(super) fn spectrum(&self, grid: &Grid) -> Vec<Complex64> {
        let closed = |form: &dyn Fn(Complex64) -> Complex64| {
            // What starts after the period would come round again at its beginning.
            let amplitude = if self.delay < grid.period() { self.amplitude } else { 0.0 };
            let delayed = |s: Complex64| if self.delay > 0.0 { form(s) * (-s * self.delay).exp() } else { form(s) };
            (0..grid.frequencies()).map(|k| amplitude * delayed(grid.s(k))).collect()
        };
        match self.shape {
            Shape::Step => closed(&|s| s.inv()),
            Shape::Ramp { rise } => closed(&|s| mean_decay(s * rise) / s),
            Shape::DoubleExponential { front, tail } => {
                closed(&|s| (tail - front) / ((1.0 + s * tail) * (1.0 + s * front)))
            }
            Shape::Heidler { .. } | Shape::Sampled(_) => {
                // Means over much finer cells keep aliasing out of the band, and can be divided out again.
                let fine = grid.refined(4);
                let spectrum = fine.forward(&self.means(fine.step(), fine.samples()));
                let cell = |x: Complex64| mean_decay(x) * (0.5 * x).exp();
                (0..grid.frequencies()).map(|k| spectrum[k] / cell(grid.s(k) * fine.step())).collect()
            }
        }
    }
}

/// (1 - exp(-x)) / x.
fn mean_decay(x: Complex64) -> Complex64 {
    if x.l1_norm() < 1e-3 { 1.0 - x / 2.0 * (1.0 - x / 3.0 * (1.0 - x / 4.0)) } else { (1.0 - (-x).exp()) / x }
}

impl Shape {
    /// The value at a time that is not negative.
    fn at(&self, time: f64) -> f64 {
        match self {
            Self::Step => 1.0,
            Self::Ramp { rise } => (time / rise).min(1.0),
            Self::DoubleExponential { front, tail } => (-time / tail).exp() - (-time / front).exp(),
            Self::Heidler { front, tail, steepness } => (-time / tail).exp() / (1.0 + (front / time).powf(*steepness)),
            Self::Sampled(points) => {
                let passed = points.partition_point(|point| point.0 <= time);
                match (passed.checked_sub(1).map(|last| points[last]), points.get(passed)) {
                    (Some((t0, v0)), Some((t1, v1))) => v0 + (v1 - v0) * ((time - t0) / (t1 - t0)),
                    (last, _) => last.map_or(0.0, |(_, value)| value),
                }
            }
        }
    }
}
