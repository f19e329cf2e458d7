//! The search for frequencies at which a fitted line gives out power, from DC to far beyond its last pole.
//!
//! A long line has millions of resonances. Where two delays differ by many radians, their phases run through all
//! combinations while nothing else changes. So delays are gathered into clusters that are followed point by point,
//! and the phase of each cluster is set to the worst that a search finds.

use super::margin::{Margin, adjoint};
use crate::numeric::dense;
use crate::wideband::fitting::{Expansion, Stage};
use crate::{Complex64, Matrix, Result};
use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

/// Delays that differ by more radians than this belong to different clusters.
const APART: f64 = 16.0;
/// The widest panel, as a share of its frequency. It is also no more than a quarter of any period in a cluster.
const WIDEST: f64 = 0.2;
/// A doubtful panel is halved this many times at most.
const HALVINGS: usize = 4;
/// Rounds of the search for the worst phases.
const SEARCHES: usize = 2;

/// Terms of H, and the delay that their phase stands for. It is 0 for a cluster that keeps its true phase.
pub(super) type Cluster = (Range<usize>, f64);

/// A stretch of angular frequency that a parabola can follow.
#[derive(Clone)]
pub(super) struct Panel {
    ends: [f64; 2],
    pub clusters: Vec<Cluster>,
    /// The conductor at which the search for the worst phases starts.
    seed: usize,
}

/// A frequency, and a factor for each cluster, with which the margin is not positive.
pub(super) struct Violation {
    pub omega: f64,
    pub phases: Vec<Complex64>,
}

/// Yc and each cluster's part of H at one frequency.
pub(super) struct Point {
    omega: f64,
    pub admittance: Matrix,
    parts: Vec<Matrix>,
}

impl Point {
    pub(super) fn new([admittance, propagation]: &[Expansion; 2], clusters: &[Cluster], omega: f64) -> Self {
        let parts = clusters.iter().map(|(terms, delay)| propagation.sum(terms.clone(), omega, *delay)).collect();
        Self { omega, admittance: admittance.sum(0..admittance.terms.len(), omega, 0.0), parts }
    }

    pub(super) fn propagation(&self, phases: &[Complex64]) -> Matrix {
        let mut sum = self.admittance.map(|_| Complex64::ZERO);
        for (part, phase) in self.parts.iter().zip(phases) {
            sum.as_mut_slice().iter_mut().zip(part.as_slice()).for_each(|(sum, entry)| *sum += phase * entry);
        }
        sum
    }

    fn margin(&self, phases: &[Complex64], floor: f64) -> Margin {
        Margin::new(&self.admittance, &self.propagation(phases), floor)
    }

    /// Sets each phase from `first` on to that which leaves the least margin in one direction.
    fn worsen(&self, phases: &mut [Complex64], first: usize, direction: &[Complex64]) {
        let waves: Vec<_> = self.parts.iter().map(|part| dense::apply(&adjoint(part), direction)).collect();
        let conductance = self.admittance.map(|entry| entry.re.into());
        let currents: Vec<_> = waves.iter().map(|wave| dense::apply(&conductance, wave)).collect();
        let mut total = dense::apply(&self.admittance.map(|entry| Complex64::new(0.0, entry.im)), direction);
        let add = |total: &mut [Complex64], factor: Complex64, c: usize| {
            total.iter_mut().zip(&currents[c]).for_each(|(total, current)| *total += factor.conj() * current);
        };
        (0..phases.len()).for_each(|c| add(&mut total, phases[c], c));
        for c in (first..phases.len()).cycle().take(2 * (phases.len() - first)) {
            add(&mut total, -phases[c], c);
            let pull: Complex64 = waves[c].iter().zip(&total).map(|(wave, total)| wave * total.conj()).sum();
            if pull.norm_sqr().is_normal() {
                phases[c] = pull / pull.norm_sqr().sqrt();
            }
            add(&mut total, phases[c], c);
        }
    }
}

/// Panels from far below the slowest pole to far above the fastest.
pub(super) fn panels(fit: &[Expansion; 2]) -> Vec<Panel> {
    let rates = || fit.iter().flat_map(|part| &part.terms).map(|term| term.rate).filter(|&rate| rate > 0.0);
    let terms = &fit[1].terms;
    let slowest = rates().fold(1.0 / terms[terms.len() - 1].delay, f64::min);
    let fastest = rates().fold(APART / terms[0].delay, f64::max);
    let (mut panels, mut omega) = (Vec::new(), 1e-4 * slowest);
    while omega < 1e6 * fastest {
        let (mut clusters, mut spread, mut first) = (Vec::new(), 0.0f64, 0);
        for cluster in terms.chunk_by(|a, b| omega * (b.delay - a.delay) <= APART) {
            let delay = if first == 0 && omega * cluster[0].delay <= APART { 0.0 } else { cluster[0].delay };
            spread = spread.max(cluster[cluster.len() - 1].delay - delay);
            clusters.push((first..first + cluster.len(), delay));
            first += cluster.len();
        }
        // Far from every pole, each term is nearly linear in the frequency or in its inverse.
        let share = if omega < 0.03 * slowest || omega > 10.0 * fastest { 2.0 } else { WIDEST };
        let next = omega + (share * omega).min(FRAC_PI_2 / spread);
        panels.push(Panel { ends: [omega, next], clusters, seed: panels.len() % fit[1].size });
        omega = next;
    }
    panels
}

/// The violations in each of these panels that has any, with its index.
pub(super) fn violations(
    fit: &[Expansion; 2],
    panels: &[Panel],
    chosen: &[usize],
    floor: f64,
    stage: Stage,
) -> Result<Vec<(usize, Violation)>> {
    let mut all = Vec::new();
    let search = |k: usize| Ok((chosen[k], Probe { fit, panel: &panels[chosen[k]], floor }.violations()));
    stage.each(chosen.len(), search, |(index, found)| all.extend(found.into_iter().map(|one| (index, one))))?;
    Ok(all)
}

struct Probe<'a> {
    fit: &'a [Expansion; 2],
    panel: &'a Panel,
    floor: f64,
}

impl Probe<'_> {
    fn point(&self, omega: f64) -> Point {
        Point::new(self.fit, &self.panel.clusters, omega)
    }

    fn violations(&self) -> Vec<Violation> {
        let Panel { ends: [low, high], clusters, .. } = self.panel;
        let points = [*low, 0.5 * (low + high), *high].map(|omega| self.point(omega));
        // With no H at all, the margin is that of Yc.
        let none = vec![Complex64::ZERO; clusters.len()];
        if points[1].margin(&none, self.floor).factors().is_none() {
            return vec![Violation { omega: points[1].omega, phases: none }];
        }
        let fixed = usize::from(clusters[0].1 == 0.0);
        let with_sign = |sign: &f64| {
            let phases = self.worst_phases(&points[1], *sign, fixed);
            let margins = points.each_ref().map(|point| point.margin(&phases, self.floor));
            let failed = [1, 0, 2].into_iter().find(|&k| margins[k].factors().is_none()).map(|k| points[k].omega);
            let omega = failed.or_else(|| self.dip(&phases, self.panel.ends, margins.each_ref(), HALVINGS))?;
            Some(Violation { omega, phases })
        };
        [1.0, -1.0][..=fixed].iter().filter_map(with_sign).collect()
    }

    /// The first `fixed` clusters take the sign, and the others are free.
    fn worst_phases(&self, point: &Point, sign: f64, fixed: usize) -> Vec<Complex64> {
        let mut phases = vec![Complex64::from(sign); point.parts.len()];
        if phases.len() > fixed {
            let mut direction = vec![Complex64::ZERO; point.admittance.rows()];
            direction[self.panel.seed] = Complex64::ONE;
            point.worsen(&mut phases, fixed, &direction);
            for _ in 0..SEARCHES {
                let margin = point.margin(&phases, self.floor);
                let Some(factors) = margin.factors() else { break };
                (0..2).for_each(|_| margin.weaken(&factors, &mut direction));
                point.worsen(&mut phases, fixed, &direction);
            }
        }
        phases
    }

    /// A frequency between three positive margins at which the margin is not positive.
    fn dip(&self, phases: &[Complex64], [low, high]: [f64; 2], margins: [&Margin; 3], halvings: usize) -> Option<f64> {
        if halvings == 0 || Margin::control(margins).factors().is_some() {
            return None;
        }
        let middle = 0.5 * (low + high);
        [[low, middle], [middle, high]].into_iter().zip(margins.windows(2)).find_map(|(ends, outer)| {
            let omega = 0.5 * (ends[0] + ends[1]);
            let inner = self.point(omega).margin(phases, self.floor);
            match inner.factors() {
                Some(_) => self.dip(phases, ends, [outer[0], &inner, outer[1]], halvings - 1),
                None => Some(omega),
            }
        })
    }
}
