//! The load flow at AC: the state where di/dt = law(u) - i comes to rest.
//!
//! A taper can hold the currents in a state that Newton's method would step over, so where one may act the
//! equation is followed in time.

use super::law::{Law, magnitude};
use super::ports::{Demand, Flow, Ports, Trouble, largest};
use crate::Complex64;

/// The most that a step in time may differ from a straight line, as a share of the largest current.
const BEND: f64 = 1e-3;
const MAX_STEPS: usize = 5000;
/// The iterations of one attempt to finish.
const ATTEMPT: usize = 20;

fn distance(a: &[Complex64], b: &[Complex64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).norm_sqr()).fold(0.0, f64::max).sqrt()
}

impl Ports<'_> {
    /// Gives each port its law's current again and again, if that contracts and nothing steep is in reach.
    ///
    /// The lagging currents are then, to first order, weighted means of these, and come to the same state.
    pub(super) fn substitute(&self, start: &Flow, demand: &Demand) -> Option<Flow> {
        let n = self.laws.len();
        // How many volts each port moves, through the tapers that have been reached, for a volt at each of those.
        let (mut gains, mut reached) = (vec![0.0; n], vec![false; n]);
        let (mut flow, mut last_change) = (start.clone(), f64::INFINITY);
        for _ in 0..self.iterations.min(80) {
            let mut change = 0.0f64;
            for (k, law) in self.laws.iter().enumerate() {
                let (u, share) = (flow.voltages[k], demand.shares[k]);
                let current = law.current(u, share) + demand.offsets.get(k).unwrap_or(&Complex64::ZERO);
                match law {
                    Law::Power { power, taper: Some(taper) } if !reached[k] && taper.along(magnitude(u)) > 0.0 => {
                        let slope = share * magnitude(*power) / (taper.start * (taper.end - taper.start).abs());
                        gains.iter_mut().zip(self.z.column(k)).for_each(|(gain, z)| *gain += slope * magnitude(*z));
                        reached[k] = true;
                        gains.iter().all(|&gain| gain < 0.3).then_some(())?;
                    }
                    Law::Power { .. } => {}
                    _ => (current == Complex64::ZERO).then_some(())?,
                }
                current.is_finite().then_some(())?;
                change = change.max((current - flow.currents[k]).norm_sqr());
                flow.currents[k] = current;
            }
            flow = self.drawing(flow.currents);
            if change.sqrt() <= 0.1 * demand.tolerance * largest(&flow.currents) {
                return Some(flow).filter(|flow| !self.has_collapsed(flow, demand));
            }
            (change < 0.5 * std::mem::replace(&mut last_change, change)).then_some(())?;
        }
        None
    }

    /// One step of the two-step backward differentiation formula, which is itself a load flow. Only the powers
    /// lag. The step has the length `h`, and `ratio` times that of the last, which changed the currents by `last`.
    fn stage(&self, flow: &Flow, last: &[Complex64], h: f64, ratio: f64, shares: &[f64]) -> Option<Flow> {
        let length = h * (1.0 + ratio) / (1.0 + 2.0 * ratio);
        let (weight, carried) = (length / (1.0 + length), ratio * ratio / (1.0 + 2.0 * ratio));
        let offset = |k: usize| match self.laws[k] {
            Law::Power { .. } => (flow.currents[k] + last[k] * carried) * (1.0 - weight),
            _ => Complex64::ZERO,
        };
        let shares = shares.iter().map(|share| share * weight).collect();
        let demand = Demand { shares, offsets: (0..self.laws.len()).map(offset).collect(), tolerance: 1e-6 * weight };
        self.substitute(flow, &demand).or_else(|| self.newton(flow, &demand, 12).ok())
    }

    /// Follows the currents in time from a state of another demand, and finishes by Newton's method.
    pub(super) fn relax(&self, start: &Flow, demand: &Demand) -> Result<Flow, Trouble> {
        let (n, mut flow) = (self.laws.len(), start.clone());
        let powers = || (0..n).filter(|&k| self.laws[k].power().is_some() && demand.shares[k] > 0.0);
        let rated = |k: usize| {
            let voltage = magnitude(self.open[k]).max(self.laws[k].taper().map_or(0.0, |taper| taper.start));
            demand.shares[k] * self.laws[k].power().map_or(0.0, magnitude) / voltage
        };
        let scale = powers().map(rated).fold(0.0, f64::max);
        if scale == 0.0 {
            return self.newton(start, demand, self.iterations);
        }
        let (mut last, mut last_h, mut h) = (vec![Complex64::ZERO; n], f64::INFINITY, BEND);
        let (mut near, mut iterations) = (1e-3 * scale, self.iterations);
        for _ in 0..MAX_STEPS {
            let is_sunk =
                |k: usize| self.laws[k].can_collapse() && magnitude(flow.voltages[k]) < 0.05 * magnitude(self.open[k]);
            if self.has_collapsed(&flow, demand) || powers().any(is_sunk) || h < 1e-13 {
                return Err(Trouble::COLLAPSE);
            }
            let ratio = h / last_h;
            let Some(next) = self.stage(&flow, &last, h, ratio, &demand.shares) else {
                h /= 4.0;
                continue;
            };
            let change: Vec<Complex64> = next.currents.iter().zip(&flow.currents).map(|(a, b)| a - b).collect();
            let most = |size: &dyn Fn(usize) -> Complex64| powers().map(|k| magnitude(size(k))).fold(0.0, f64::max);
            let bend = most(&|k| change[k] - last[k] * ratio) / (BEND * scale);
            let (taken, speed) = (h, most(&|k| change[k]) / h);
            h *= (0.9 / bend.sqrt()).clamp(0.2, 2.0);
            if bend > 1.5 {
                continue;
            }
            (flow, last, last_h) = (next, change, taken);
            if speed < near {
                let finished = self.newton(&flow, demand, iterations.min(ATTEMPT));
                let is_near = |state: &Flow| distance(&state.currents, &flow.currents) < 0.03 * scale;
                if let Some(state) = finished.ok().filter(is_near) {
                    return Ok(state);
                }
                (near, iterations) = (0.2 * speed, iterations.saturating_sub(ATTEMPT));
                if iterations == 0 {
                    break;
                }
            }
        }
        Err(Trouble::Unsettled)
    }
}
