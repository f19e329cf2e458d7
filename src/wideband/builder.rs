//! The options of a fit, and its attempts: each finer than the last, until the tolerance is met.

use super::fitting::{self, Effort, Expansion, Plan, Request, Sample, Stage, Survey};
use super::model::{FittedLine, OBJECT, PoleResidue};
use super::passivity;
use crate::line::{CrossSection, caveats};
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Result, Run, check, memory};
use std::f64::consts::TAU;

const MAX_CONDUCTORS: usize = 64;
const ATTEMPTS: usize = 3;
/// Survey, plan, solve, enforce and check.
const STAGES: usize = 5;

/// The options of a [`FittedLine`].
#[derive(Clone, Debug)]
#[must_use]
pub struct FittedLineBuilder {
    line: CrossSection,
    length: f64,
    lowest_frequency: f64,
    highest_frequency: f64,
    tolerance: f64,
}

impl FittedLine {
    /// Starts a model of `length` m of this line, which holds from DC to `highest_frequency` in Hz.
    pub fn builder(line: &CrossSection, length: f64, highest_frequency: f64) -> FittedLineBuilder {
        FittedLineBuilder { line: line.clone(), length, lowest_frequency: 1.0, highest_frequency, tolerance: 2e-3 }
    }
}

impl FittedLineBuilder {
    /// The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
    pub fn tolerance(mut self, tolerance: f64) -> Self {
        self.tolerance = tolerance;
        self
    }

    /// The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the highest.
    /// It is 1 Hz unless set. The model's [damping](FittedLine::damping) is in proportion to it.
    pub fn lowest_frequency(mut self, frequency: f64) -> Self {
        self.lowest_frequency = frequency;
        self
    }

    pub(crate) fn validate(&self) -> Result<()> {
        check::count(OBJECT, "conductors", self.line.size(), MAX_CONDUCTORS)?;
        check::between(OBJECT, "length", self.length, 0.1, 1e7, "m")?;
        let highest =
            check::between(OBJECT, "highest frequency", self.highest_frequency, 10.0, check::MAX_FREQUENCY, "Hz")?;
        check::between(OBJECT, "lowest frequency", self.lowest_frequency, 1e-3, highest / 10.0, "Hz")?;
        check::between(OBJECT, "tolerance", self.tolerance, 1e-5, 0.1, "").map(drop)
    }

    /// Fits the line and makes the model passive. A missed tolerance is a [caveat](FittedLine::caveats).
    ///
    /// # Errors
    /// If an option is out of its range, the line has more than 64 conductors or no constants at a complex frequency
    /// in the band, or no passive model is found.
    pub fn build(&self, run: &Run) -> Result<FittedLine> {
        self.validate()?;
        run.validate()?;
        let (lowest, highest) = (TAU * self.lowest_frequency, TAU * self.highest_frequency);
        let request = Request { line: &self.line, length: self.length, lowest, highest, tolerance: self.tolerance };
        let mut model = match self.line.model().fixed_modes() {
            Some(_) => self.lossless(&request)?,
            None => self.lossy(&request, run)?,
        };
        for (function, error) in ["characteristic admittance", "propagation matrix"].into_iter().zip(model.errors) {
            if error > self.tolerance {
                let (tolerance, band) = (self.tolerance, check::Number(self.highest_frequency));
                let text = format!(
                    "its {function} is off by up to {error:.1e} below {band} Hz, against a tolerance of {tolerance:e}; no closer passive fit was found"
                );
                model.caveats.push(Caveat::new(CaveatKind::Accuracy, OBJECT, text));
            }
        }
        let ends = [highest, lowest].map(|omega| Complex64::new(0.0, omega));
        model.caveats.extend(caveats::of_lines(std::slice::from_ref(self.line.model()), ends.to_vec()));
        run.report(ATTEMPTS * STAGES, ATTEMPTS * STAGES)?;
        Ok(model)
    }

    fn model(&self, admittance: PoleResidue, propagation: Vec<PoleResidue>, damping: f64) -> FittedLine {
        let Self { ref line, length, highest_frequency, .. } = *self;
        let (line, errors, caveats) = (line.clone(), [0.0; 2], Vec::new());
        FittedLine { line, length, highest_frequency, admittance, propagation, damping, errors, caveats }
    }

    fn lossless(&self, request: &Request) -> Result<FittedLine> {
        memory::room::<f64>(OBJECT, (self.line.size() + 64) * self.line.size().pow(2))?;
        let (admittance, propagation) = fitting::exact_parts(&request.constants(0.0, request.lowest)?, self.length)?;
        let mut model = self.model(admittance, propagation, 0.0);
        model.errors =
            Sample::new(&request.constants(0.0, request.highest)?, self.length)?.errors(&model, request.highest);
        Ok(model)
    }

    fn lossy(&self, request: &Request, run: &Run) -> Result<FittedLine> {
        let (damping, mut best, mut before) = (request.damping()?, None::<FittedLine>, f64::INFINITY);
        let worst = |model: &FittedLine| std::cmp::max_by(model.errors[0], model.errors[1], f64::total_cmp);
        for attempt in 0..ATTEMPTS {
            let effort = Effort::new(self.tolerance, attempt);
            let stage = |index: usize| Stage { run, done: attempt * STAGES + index, total: ATTEMPTS * STAGES };
            let survey = Survey::new(request, damping, effort, stage(0))?;
            let plan = Plan::new(&survey, effort, stage(1))?;
            let checked = |fit: &[Expansion; 2], stage: Stage| -> Result<FittedLine> {
                let mut model = self.model(fit[0].parts().swap_remove(0), fit[1].parts(), damping);
                model.errors = fitting::errors(&survey, &plan, &model, stage)?;
                Ok(model)
            };
            let mut fit = fitting::solve(&survey, &plan, effort, stage(2))?;
            let error = worst(&checked(&fit, stage(2))?);
            // An error that more terms do not lessen is the line's own: it is not causal.
            let stuck = error > self.tolerance && error > 0.8 * std::mem::replace(&mut before, error);
            if error > self.tolerance && !stuck && attempt + 1 < ATTEMPTS {
                continue;
            }
            if passivity::enforce(&mut fit, effort.accuracy, survey.top, stage(3))? {
                let model = checked(&fit, stage(4))?;
                let (error, least) = (worst(&model), best.as_ref().map_or(f64::INFINITY, worst));
                if error < least {
                    best = Some(model);
                }
                // Nor do they help a line that is itself not passive.
                if error <= self.tolerance || stuck || error > 0.8 * least {
                    break;
                }
            }
        }
        let message = format!("{OBJECT}: no passive model was found; try a lower highest frequency");
        best.ok_or_else(|| Error::new(ErrorKind::NotConverged, message))
    }
}
