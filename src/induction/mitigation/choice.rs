//! The rounds in which the model proposes a design and a full solution judges it.

use super::model::{Readings, Variant};
use super::offers::{Mitigation, Remedy};
use super::search::{CLOSE, Model, Set, Verdicts, cheaper, rounded};
use crate::induction::study::Study;
use crate::{ErrorKind, Result, Run, memory};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::ops::ControlFlow;

const MAX_ROUNDS: u32 = 12;
/// The most designs that are solved in full because the model cannot tell whether they pass.
const MAX_DOUBTFUL: usize = 48;
/// The model is taken to be off by at least this share.
const LEAST_ERROR: f64 = 2e-3;
/// The total of the steps that progress counts.
pub(crate) const STEPS: usize = 1000;

/// Tells one run of the progress of stages whose number is not known beforehand.
pub(super) struct Progress<'a> {
    run: &'a Run<'a>,
    reached: Cell<f64>,
}

impl<'a> Progress<'a> {
    pub(super) fn new(run: &'a Run<'a>) -> Result<Self> {
        run.validate().map(|()| Self { run, reached: Cell::new(0.0) })
    }

    /// The run for a stage that takes this share of the work that is left.
    pub(super) fn stage(&self, share: f64) -> Run<'a> {
        let (run, start) = (self.run, self.reached.get());
        let width = share * (1.0 - start);
        self.reached.set(start + width);
        let silent: Run<'a> = run.silent();
        silent.progress(move |done, total| {
            let steps = (start + width * done as f64 / total.max(1) as f64) * STEPS as f64;
            run.report((steps as usize).min(STEPS - 1), STEPS).map_or(ControlFlow::Break(()), ControlFlow::Continue)
        })
    }

    pub(super) fn finish(&self) -> Result<()> {
        self.run.report(STEPS, STEPS)
    }
}

/// The design that was chosen, as full solutions found it.
pub(super) struct Choice {
    /// The indexes of its remedies among those on offer, in their own order.
    pub chosen: Vec<usize>,
    /// By variant and limit.
    pub readings: Vec<Vec<Readings>>,
    /// The highest of each variant.
    pub utilisations: Vec<f64>,
    pub passes: bool,
    pub exhaustive: bool,
}

struct Judge<'a> {
    variants: &'a [(Study, Mitigation)],
    needed: usize,
    /// The offers in an order that does not depend on how they were given. A set holds indexes into this.
    order: Vec<usize>,
    progress: &'a Progress<'a>,
    verdicts: Verdicts,
    /// By design, variant and limit.
    readings: BTreeMap<Set, Vec<Vec<Readings>>>,
}

impl Judge<'_> {
    fn remedies<'m>(&self, mitigation: &'m Mitigation, set: &[usize]) -> impl Iterator<Item = &'m Remedy> {
        set.iter().map(|&k| &mitigation.remedies[self.order[k]])
    }

    fn cost(&self, set: &[usize]) -> f64 {
        self.remedies(&self.variants[0].1, set).map(Remedy::cost).sum()
    }

    /// The share of its limit that each case uses, by variant and limit.
    fn shares(&self, set: &[usize]) -> Result<Vec<Vec<Vec<f64>>>> {
        let variant = |((_, mitigation), readings): (&(Study, Mitigation), &Vec<Readings>)| {
            let limits = mitigation.requirements.iter().zip(readings);
            limits
                .map(|(own, readings)| own.scale().map(|scale| readings.iter().map(|case| scale * case.0).collect()))
                .collect()
        };
        self.variants.iter().zip(self.readings.get(set).into_iter().flatten()).map(variant).collect()
    }

    fn utilisations(&self, set: &[usize]) -> Result<Vec<f64>> {
        Ok(self
            .shares(set)?
            .iter()
            .map(|own| own.iter().flatten().fold(0.0, |most: f64, &share| most.max(share)))
            .collect())
    }

    /// Solves a design in full, and tells whether it passes.
    fn judge(&mut self, set: &Set) -> Result<bool> {
        let solve = |(study, mitigation): &(Study, Mitigation)| {
            let study = study.with_remedies(&self.remedies(mitigation, set).cloned().collect::<Vec<_>>())?;
            let share = 0.1 / (self.variants.len() * mitigation.requirements.len()) as f64;
            let requirements = mitigation.requirements.iter();
            requirements.map(|own| study.read(&own.measure, &own.cases, &self.progress.stage(share))).collect()
        };
        // A design that the study cannot be solved with, as when joints leave a length afloat at DC, is none.
        let is_unsolved = |kind| matches!(kind, ErrorKind::Singular | ErrorKind::NotConverged | ErrorKind::OutOfRange);
        let verdict = match self.variants.iter().map(solve).collect::<Result<Vec<Vec<Readings>>>>() {
            Err(error) if !set.is_empty() && is_unsolved(error.kind()) => f64::INFINITY,
            readings => {
                self.readings.insert(set.clone(), readings?);
                memory::room::<[f64; 6]>("mitigation", self.readings[set].iter().flatten().map(Vec::len).sum())?;
                let mut utilisations = self.utilisations(set)?;
                utilisations.sort_by(f64::total_cmp);
                utilisations[self.needed - 1]
            }
        };
        self.verdicts.insert(set.clone(), verdict);
        Ok(verdict <= 1.0)
    }

    /// The cheapest design that passes, or else the closest.
    fn best(&self) -> (Set, f64) {
        let lowest = self.verdicts.values().fold(f64::INFINITY, |least, &own| least.min(own));
        let good = self.verdicts.iter().filter(|own| *own.1 <= if lowest <= 1.0 { 1.0 } else { CLOSE * lowest });
        let rank = |(set, verdict): (&Set, &f64)| [rounded(self.cost(set)), rounded(*verdict)].map(f64::to_bits);
        good.min_by_key(|&own| rank(own)).map(|(set, &verdict)| (set.clone(), verdict)).unwrap_or_default()
    }

    /// The highest cost that is still worth a look.
    fn bound(&self) -> f64 {
        let (best, verdict) = self.best();
        if verdict <= 1.0 { cheaper(self.cost(&best)) } else { f64::INFINITY }
    }

    fn model(&self) -> Result<Model> {
        let all: Set = (0..self.order.len()).collect();
        let stage = |share: f64| self.progress.stage(0.7 * share / self.variants.len() as f64);
        let reduce = |((study, mitigation), before): (&(Study, Mitigation), &Vec<Readings>)| {
            let remedies: Vec<&Remedy> = self.remedies(mitigation, &all).collect();
            Variant::new(study.setup(), &remedies, &mitigation.requirements, before, stage)
        };
        let variants = self.variants.iter().zip(&self.readings[&Set::new()]).map(reduce).collect::<Result<_>>()?;
        Ok(Model {
            variants,
            needed: self.needed,
            costs: self.remedies(&self.variants[0].1, &all).map(Remedy::cost).collect(),
        })
    }

    /// Scales each case of the model to agree with a design's full solution, and to read higher by `safety`. Gives the
    /// largest share by which a case that matters was off.
    fn calibrate(&self, model: &mut Model, set: &[usize], safety: f64) -> Result<f64> {
        let mut error = 0.0f64;
        for (variant, shares) in model.variants.iter_mut().zip(self.shares(set)?) {
            let (modelled, highest) =
                (variant.utilisations(set), shares.iter().flatten().fold(1.0, |a: f64, &b| a.max(b)));
            for ((gauge, modelled), shares) in variant.gauges.iter_mut().zip(modelled).zip(shares) {
                for ((scale, modelled), share) in gauge.scales.iter_mut().zip(modelled).zip(shares) {
                    if share.max(modelled) > 0.7 * highest {
                        let ratio = (share / modelled).clamp(0.25, 4.0);
                        (*scale, error) = (*scale * ratio * (1.0 + safety), error.max((ratio - 1.0).abs()));
                    }
                }
            }
        }
        Ok(error)
    }

    /// Searches, and tells whether every cheaper design has been ruled out.
    fn search(&mut self) -> Result<bool> {
        let (mut model, progress) = (self.model()?, self.progress);
        let (mut start, mut failures, mut error, stage) = (Set::new(), 0, LEAST_ERROR, |share| progress.stage(share));
        for round in 0..MAX_ROUNDS {
            let effort = if round == 0 { 1.0 } else { 0.1 };
            let proposal = model.propose((&start, self.bound()), &self.verdicts, effort, &stage)?;
            let Some(found) = proposal.filter(|found| !self.verdicts.contains_key(&found.set)) else { break };
            let surprises = !self.judge(&found.set)? && found.utilisation <= 1.0;
            failures += i32::from(surprises);
            // Each failure after the first doubles the room that the next design must leave.
            let safety = if surprises && failures > 1 { 2.5e-4 * 2f64.powi(failures) } else { 0.0 };
            let off = self.calibrate(&mut model, &found.set, safety)?;
            (start, error) = (found.set, error.max(off + safety));
            if !surprises && self.readings.contains_key(&start) && off < LEAST_ERROR * f64::from(1 + failures) {
                break;
            }
        }
        // In a small problem, whatever is cheaper and misses by no more than the model may be off is solved too.
        let keep = MAX_DOUBTFUL + self.verdicts.len();
        let doubtful = model.list((1.0 + 2.0 * error, self.bound()), keep, &self.verdicts, &stage)?;
        let Some(doubtful) = doubtful else { return Ok(false) };
        for found in &doubtful {
            if !self.verdicts.contains_key(&found.set) && self.judge(&found.set)? {
                return Ok(true);
            }
        }
        Ok(doubtful.len() < keep)
    }
}

/// The cheapest design that passes in at least `needed` variants, whose offers differ in nothing but their values.
pub(super) fn choose<'a>(
    variants: &'a [(Study, Mitigation)],
    needed: usize,
    progress: &'a Progress<'a>,
) -> Result<Choice> {
    variants.iter().try_for_each(|(study, mitigation)| mitigation.check(study.setup()))?;
    let offers = &variants[0].1.remedies;
    let mut order: Vec<usize> = (0..offers.len()).collect();
    order.sort_by(|&a, &b| offers[a].order(&offers[b]));
    let mut judge = Judge { variants, needed, order, progress, verdicts: Verdicts::new(), readings: BTreeMap::new() };
    let exhaustive = judge.judge(&Set::new())? || offers.is_empty() || judge.search()?;
    let (best, verdict) = judge.best();
    Ok(Choice {
        chosen: best.iter().map(|&k| judge.order[k]).collect(),
        utilisations: judge.utilisations(&best)?,
        readings: judge.readings.remove(&best).unwrap_or_default(),
        passes: verdict <= 1.0,
        exhaustive,
    })
}
