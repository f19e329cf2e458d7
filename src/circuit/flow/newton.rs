//! Newton's method for the non-linear ports, kept to stable states.

use super::law::{Law, Slope, magnitude};
use super::ports::{Demand, Flow, Ports, Trouble, drops, largest};
use crate::Complex64;
use crate::numeric::vector;

/// The most that one step may change a constant-power load's voltage.
const STRIDE: f64 = 0.2;

/// What each port would draw beyond its present current, and the slope of that.
pub(super) struct Mismatch {
    shortfalls: Vec<Complex64>,
    pub slopes: Vec<Slope>,
    /// The sum of the squared distances from the laws, A^2.
    size: f64,
    /// Whether an AC port is inside its taper.
    tapering: bool,
    pub settled: bool,
}

impl Ports<'_> {
    pub(super) fn mismatch(&self, flow: &Flow, demand: &Demand) -> Mismatch {
        let n = self.laws.len();
        let tangent = |k: usize| match self.dc {
            true => flow.voltages[k],
            false => self.laws[k].tangent_voltage(flow.voltages[k], flow.currents[k], self.z[(k, k)]),
        };
        let tangents: Vec<Complex64> = (0..n).map(tangent).collect();
        let (mut shortfalls, mut slopes): (Vec<_>, Vec<_>) =
            (0..n).map(|k| self.laws[k].draw(tangents[k], demand.shares[k])).unzip();
        shortfalls.iter_mut().zip(&demand.offsets).for_each(|(drawn, offset)| *drawn += offset);
        let tolerance = demand.tolerance * largest(&shortfalls);
        shortfalls.iter_mut().zip(&flow.currents).for_each(|(drawn, current)| *drawn -= current);
        if self.dc {
            slopes.iter_mut().for_each(|slope| *slope = Slope::real(slope.a.re + slope.b.re));
        }
        // The rounding of a voltage, seen through a steep law. On floating rails its terms far exceed it.
        let rounding = |k: usize| {
            let terms = || self.z.column(k).iter().zip(&flow.currents).map(|(z, i)| z.l1_norm() * i.l1_norm()).sum();
            let terms = if matches!(self.laws[k], Law::Clamp { .. }) { terms() } else { 0.0 };
            1e-14 * ((self.scale + 0.1 * terms) * slopes[k].a.l1_norm() + 1.0)
        };
        let settled = (0..n).all(|k| shortfalls[k].is_finite() && shortfalls[k].l1_norm() <= tolerance + rounding(k));
        let size = vector::square(&shortfalls);
        for (k, tangent) in tangents.iter().enumerate().filter(|(k, tangent)| **tangent != flow.voltages[*k]) {
            shortfalls[k] += slopes[k].of(flow.voltages[k] - tangent);
        }
        let is_tapering = |k: usize| {
            self.laws[k].taper().is_some_and(|taper| (0.0..=1.0).contains(&taper.along(magnitude(flow.voltages[k]))))
        };
        Mismatch { shortfalls, slopes, size, tapering: !self.dc && (0..n).any(is_tapering), settled }
    }

    /// Newton's step, or `None` where the line is unstable, as past the nose of the power-voltage curve.
    ///
    /// The ports that steady the voltage are eliminated first. Each later pivot then shows whether
    /// the line is still stable with that port added. One AC taper can steady another, so with those
    /// only the sign of the whole determinant counts.
    pub(super) fn step(&self, &Mismatch { ref shortfalls, ref slopes, tapering, .. }: &Mismatch) -> Option<Flow> {
        let mut active: Vec<usize> = (0..slopes.len()).filter(|&k| slopes[k] != Slope::default()).collect();
        active.sort_by_key(|&k| {
            if self.dc { slopes[k].a.re < 0.0 } else { slopes[k].a.norm_sqr() < 0.25 * slopes[k].b.norm_sqr() }
        });
        let mut currents = shortfalls.clone();
        active.iter().for_each(|&k| currents[k] = Complex64::ZERO);
        let (n, known) = (active.len(), drops(&self.z, &currents));
        let mut b: Vec<Complex64> = active.iter().map(|&k| shortfalls[k] - slopes[k].of(known[k])).collect();
        let mut rows = Vec::with_capacity(n * n);
        for &i in &active {
            let entry = |j: usize| Slope {
                a: slopes[i].a * self.z[(j, i)] + f64::from(i == j),
                b: slopes[i].b * self.z[(j, i)].conj(),
            };
            rows.extend(active.iter().map(|&j| entry(j)));
        }
        let mut unstable = 0;
        for k in 0..n {
            let (done, rest) = rows.split_at_mut((k + 1) * n);
            let row = &mut done[k * n..];
            let pivot = if self.dc { row[k].a.re } else { row[k].determinant() };
            unstable += usize::from(pivot < 0.0);
            if pivot == 0.0 || !pivot.is_finite() || (unstable > 0 && !tapering) {
                return None;
            }
            row[k] = row[k].inverse();
            for (i, target) in (k + 1..n).zip(rest.chunks_exact_mut(n)) {
                let factor = target[k] * row[k];
                target[k + 1..].iter_mut().zip(&row[k + 1..]).for_each(|(target, &entry)| *target -= factor * entry);
                let change = factor.of(b[k]);
                b[i] -= change;
            }
        }
        if unstable % 2 == 1 {
            return None;
        }
        for k in (0..n).rev() {
            let later: Complex64 = (k + 1..n).map(|j| rows[k * n + j].of(b[j])).sum();
            b[k] = rows[k * n + k].of(b[k] - later);
            currents[active[k]] = b[k];
        }
        let voltages = drops(&self.z, &currents).iter().map(|drop| -drop).collect();
        Some(Flow { currents, voltages })
    }

    /// The longest multiple of a step that keeps each constant-power load near its linear model.
    pub(super) fn reach(&self, flow: &Flow, step: &Flow, demand: &Demand) -> f64 {
        let limit = |k: usize| {
            let (u, change) = (flow.voltages[k], step.voltages[k]);
            match *self.laws[k] {
                Law::Power { power, taper } if demand.shares[k] > 0.0 && power != Complex64::ZERO => {
                    let end = taper
                        .filter(|taper| self.dc && change.re > 0.0 && u.re < taper.end * (1.0 - 1e-12))
                        .map_or(f64::INFINITY, |taper| taper.end.max(taper.start) - u.re);
                    let least = if self.laws[k].can_collapse() { 0.0 } else { taper.map_or(0.0, |taper| taper.end) };
                    (STRIDE * magnitude(u).max(least)).min(end) / magnitude(change)
                }
                Law::Rectifier { emf, .. } => u.re.abs().max(emf) / change.re.abs(),
                _ => f64::INFINITY,
            }
        };
        (0..self.laws.len()).map(limit).fold(f64::MAX, f64::min)
    }

    /// Newton's method at AC, for at most so many iterations and while the line stays stable.
    pub(super) fn newton(&self, start: &Flow, demand: &Demand, iterations: usize) -> Result<Flow, Trouble> {
        if self.has_collapsed(start, demand) {
            return Err(Trouble::COLLAPSE);
        }
        let (mut flow, mut mismatch) = (start.clone(), self.mismatch(start, demand));
        for _ in 0..iterations {
            if mismatch.settled {
                return Ok(flow);
            }
            let step = self.step(&mismatch).ok_or(Trouble::COLLAPSE)?;
            let reach = self.reach(&flow, &step, demand).min(1.0);
            // A step that would leap over a narrow taper stops inside it, where its slope shows.
            let landings = (0..self.laws.len())
                .filter(|&k| demand.shares[k] > 0.0)
                .filter_map(|k| self.laws[k].taper()?.landing(flow.voltages[k], step.voltages[k] * reach));
            let landing = landings.reduce(f64::min);
            let mut length = reach * landing.unwrap_or(1.0);
            for halvings in 0.. {
                let next = self.advanced(&flow, &step, length);
                let next_mismatch = self.mismatch(&next, demand);
                if halvings == 8 || landing.is_some() || next_mismatch.size < mismatch.size {
                    (flow, mismatch) = (next, next_mismatch);
                    break;
                }
                length /= 2.0;
            }
        }
        Err(Trouble::Unsettled)
    }
}
