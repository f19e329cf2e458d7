//! A circuit factored at one frequency, and the loads that it can then solve without a new factorisation.

use super::load::Load;
use super::solution::{InnerLoad, Solution};
use super::stamps::Stamps;
use crate::circuit::SAME_PLACE;
use crate::circuit::element::Equations;
use crate::circuit::layout::{Layout, Locus, Probe};
use crate::line::section::Injection;
use crate::numeric::sparse::{Factors, Failure, Plan};
use crate::numeric::vector;
use crate::{Complex64, Error, ErrorKind, Result, check, memory};
use std::f64::consts::TAU;
use std::sync::Arc;

/// A solution is refused if rounding can move it by more than this fraction of its largest value.
const TRUSTED: f64 = 1e-6;
/// Solving holds about so many complex numbers for each unknown.
const VECTORS: usize = 7;

#[derive(Debug)]
pub(crate) struct System {
    stamps: Arc<Stamps>,
    factors: Factors,
    /// The parts in each stage of the factors.
    stages: Vec<Vec<usize>>,
    /// The complex numbers that a solution takes while it is made.
    scratch: usize,
}

impl System {
    /// It holds about `room` complex numbers of sections and as many of factors, and makes the rest again for each load.
    pub(super) fn new(layout: &Arc<Layout>, s: Complex64, room: Option<usize>) -> Result<Self> {
        let stamps = Stamps::new(layout.clone(), s, room.unwrap_or(usize::MAX))?;
        memory::room::<usize>(
            "circuit",
            layout.groups.len() + 3 * layout.parts.len() + 2 * layout.pattern.plan_size(),
        )?;
        if let Some(unknown) = stamps.floating() {
            let cause =
                format!("{} floats, with no path to earth; give it an earth or a leakage", layout.describe(unknown));
            return Err(singular(s, &cause));
        }
        let unknowns = |group: usize| {
            let (start, end) = (layout.group_starts[group], layout.group_starts[group + 1]);
            // A piece has room for an extra unknown for each conductor, but may use fewer.
            start..if group < layout.pieces() { start + stamps.rows(group) - 2 * (end - start) } else { end }
        };
        let plan = room.into_iter().fold(Plan::new(&layout.pattern, unknowns), Plan::in_stages);
        let stages = stamps.parts_by_stage(&plan);
        // In stages, each solution makes the factors again, and a stage ends with the front that passes its size.
        let held = room.map_or(plan.entries(), |room| plan.entries().min(room + 8 * layout.widest.pow(2)));
        let scratch = VECTORS * layout.groups.len() + if room.is_some() { held } else { 0 };
        memory::room::<Complex64>("circuit", held + VECTORS * layout.groups.len())?;
        let factors =
            plan.factor(|stage, matrix| stamps.fill(&stages[stage], matrix)).map_err(|failure| match failure {
                Failure::Undetermined(unknown) => undetermined(&stamps, unknown),
                Failure::Memory(entries) => {
                    let megabytes = entries * size_of::<Complex64>() / 1_000_000;
                    Error::new(
                        ErrorKind::TooLarge,
                        format!("circuit: the {megabytes} MB that it needs are not available"),
                    )
                }
            })?;
        Ok(Self { stamps: Arc::new(stamps), factors, stages, scratch })
    }

    /// Solves, refines the answer, and refuses one that rounding decides.
    pub(crate) fn solve(&self, load: &Load) -> Result<Solution> {
        memory::room::<Complex64>(
            "circuit",
            self.scratch + (8 + 2 * self.stamps.layout.widest) * load.injections.len(),
        )?;
        let mut solution = self.right_side(load);
        let side = solution.unknowns.clone();
        self.substitute(&mut solution.unknowns);
        let largest = |values: &[Complex64]| {
            values
                .iter()
                .map(Complex64::l1_norm)
                .zip(0..)
                .fold((0.0, 0), |a: (f64, usize), b| if b.0 > a.0 { b } else { a })
        };
        let mut worst = 0;
        for _ in 0..5 {
            let mut correction = self.residual(&side, &solution.unknowns);
            self.substitute(&mut correction);
            solution.unknowns.iter_mut().zip(&correction).for_each(|(x, correction)| *x += correction);
            check::results("circuit", &solution.unknowns)?;
            let (change, unknown) = largest(&correction);
            if change <= TRUSTED * largest(&solution.unknowns).0 {
                return Ok(solution);
            }
            worst = unknown;
        }
        Err(undetermined(&self.stamps, worst))
    }

    /// Solves at about a third of the cost, for the many like loads that follow one checked `solve`.
    pub(crate) fn solve_unchecked(&self, load: &Load) -> Solution {
        let mut solution = self.right_side(load);
        self.substitute(&mut solution.unknowns);
        solution
    }

    fn substitute(&self, side: &mut [Complex64]) {
        self.factors
            .solve(&self.stamps.layout.pattern, side, |stage, matrix| self.stamps.fill(&self.stages[stage], matrix));
        side[0] = Complex64::ZERO;
    }

    /// A solution whose unknowns still hold the right-hand side of the equations.
    fn right_side(&self, load: &Load) -> Solution {
        let (stamps, layout) = (&self.stamps, &self.stamps.layout);
        let mut side = vec![Complex64::ZERO; layout.groups.len()];
        for &(element, value) in &load.sources {
            let Equations { block, drive } = &stamps.elements[element];
            for (unknown, drive) in layout.unknowns(layout.pieces() + element, block.rows().max(2)).zip(drive) {
                side[unknown] += drive * value;
            }
        }
        let mut inner: Vec<InnerLoad> = Vec::new();
        for &(Probe(locus), current) in &load.injections {
            let Locus::Inside { piece, conductor, offset, .. } = locus else {
                layout.routes.point(locus).into_iter().for_each(|point| side[layout.point_unknowns[point]] += current);
                continue;
            };
            let index =
                inner.partition_point(|load| (load.piece, load.injection.offset + SAME_PLACE) < (piece, offset));
            if inner.get(index).is_none_or(|load| load.piece != piece || load.injection.offset - offset > SAME_PLACE) {
                let injection = Injection { offset, currents: vec![Complex64::ZERO; stamps.line(piece).size()] };
                inner.insert(index, InnerLoad { piece, injection, sources: Vec::new() });
            }
            inner[index].injection.currents[conductor] += current;
        }
        for load in &mut inner {
            let (line, section) = stamps.section(load.piece);
            load.sources = section.equivalent_sources(line, &load.injection);
        }
        let spread: Vec<_> =
            load.fields.iter().map(|(piece, own)| stamps.section(*piece).1.sources_of(&own.ends)).collect();
        let pieces = inner.iter().map(|load| load.piece).chain(load.fields.iter().map(|own| own.0));
        for (piece, sources) in pieces.zip(inner.iter().map(|load| &load.sources).chain(&spread)) {
            layout.unknowns(piece, sources.len()).zip(sources).for_each(|(unknown, source)| side[unknown] += source);
        }
        Solution { stamps: stamps.clone(), unknowns: side, load: load.clone(), inner, spread }
    }

    /// What the equations lack, part by part, so that no weak admittance is lost in a sum.
    ///
    /// A disturbance of the size of rounding is added. The correction then also shows how far
    /// rounding can move the answer, even where the residual happens to be exact.
    fn residual(&self, side: &[Complex64], x: &[Complex64]) -> Vec<Complex64> {
        let layout = &self.stamps.layout;
        let (mut residual, mut local, mut flows) = (side.to_vec(), Vec::new(), Vec::new());
        let mut sizes = vec![0.0; side.len()];
        for part in 0..layout.parts.len() {
            let block = self.stamps.block(part);
            let unknowns = layout.unknowns(part, block.rows());
            local.clear();
            local.extend(unknowns.clone().map(|unknown| x[unknown]));
            flows.clear();
            flows.resize(local.len(), Complex64::ZERO);
            vector::add_product(&mut flows, block.as_slice(), &local);
            // An element's equation is disturbed by its largest term. A section's has too many to
            // weigh, so the term of its own unknown stands in.
            for (k, unknown) in unknowns.enumerate() {
                let terms = if part < layout.pieces() { k..k + 1 } else { 0..local.len() };
                residual[unknown] -= flows[k];
                sizes[unknown] +=
                    terms.map(|j| block[(k, j)].l1_norm() * local[j].l1_norm()).fold(flows[k].l1_norm(), f64::max);
            }
        }
        for (index, (residual, size)) in residual.iter_mut().zip(sizes).enumerate() {
            let scatter = (index.wrapping_mul(0x9E37_79B9) >> 8 & 0xFF) as f64 / 255.0 - 0.5;
            *residual += 0.5 * f64::EPSILON * size * scatter;
        }
        residual
    }
}

fn undetermined(stamps: &Stamps, unknown: usize) -> Error {
    let place = stamps.layout.describe(unknown);
    singular(
        stamps.s,
        &format!(
            "nothing determines the voltage or current of {place}; look for a loop of ideal sources or of perfect conductors, a shorted source, or a lossless resonance"
        ),
    )
}

fn singular(s: Complex64, cause: &str) -> Error {
    let at = if s.re == 0.0 {
        format!("{} Hz", check::Number((s.im / TAU * 1e9).round() / 1e9))
    } else {
        format!("s = {s:e}")
    };
    Error::new(ErrorKind::Singular, format!("circuit: it has no unique solution at {at}: {cause}"))
}
