//! What to install, and how the study then stands to its limits.

use super::choice::{Choice, Progress, choose};
use super::model::Readings;
use super::offers::{Mitigation, Remedy};
use crate::induction::study::{Assessment, Study};
use crate::{Caveat, Result, Run, check};
use std::fmt::{self, Debug, Display};
use std::sync::OnceLock;

/// A set of remedies, and the study that has them. Every figure comes from a full solution of that study.
///
/// It prints as the list of what to install, and a line for each limit.
#[derive(Clone)]
pub struct Design {
    study: Study,
    remedies: Vec<Remedy>,
    chosen: Vec<usize>,
    assessments: Vec<Assessment>,
    passes: bool,
    exhaustive: bool,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Design {
    /// `read` gives the readings of one limit, by its index, in the study that has the remedies.
    fn new(
        study: &Study,
        mitigation: &Mitigation,
        choice: &Choice,
        read: impl Fn(&Study, usize) -> Result<Readings>,
    ) -> Result<Self> {
        let remedies: Vec<Remedy> = choice.chosen.iter().map(|&k| mitigation.remedies[k].clone()).collect();
        let study = study.with_remedies(&remedies)?;
        let limits = mitigation.requirements.iter().enumerate();
        let assessments =
            limits.map(|(k, own)| study.assessment(&own.measure, &own.limit, &own.cases, &read(&study, k)?));
        let assessments = assessments.collect::<Result<_>>()?;
        let (chosen, passes, exhaustive) = (choice.chosen.clone(), choice.passes, choice.exhaustive);
        Ok(Self { study, remedies, chosen, assessments, passes, exhaustive, caveats: OnceLock::new() })
    }

    /// Whether it meets every limit in every case. If not, it is the closest that was found, and
    /// [`Design::governing`] says what stops it.
    pub fn passes(&self) -> bool {
        self.passes
    }

    /// The sum of its remedies' costs.
    pub fn cost(&self) -> f64 {
        self.remedies.iter().fold(0.0, |sum, remedy| sum + remedy.cost())
    }

    /// What to install, by conductor and distance. There is nothing if the study passes as it is.
    pub fn remedies(&self) -> &[Remedy] {
        &self.remedies
    }

    /// The index of each of those among the offers.
    pub fn chosen(&self) -> &[usize] {
        &self.chosen
    }

    /// The study with the remedies installed, to read profiles from.
    pub fn study(&self) -> &Study {
        &self.study
    }

    /// That study's margin to each limit, in the order that they were required.
    pub fn assessments(&self) -> &[Assessment] {
        &self.assessments
    }

    /// The one of those that uses most of its limit, with its case and its place.
    pub fn governing(&self) -> &Assessment {
        &self.assessments[self.governing_index()]
    }

    pub(crate) fn governing_index(&self) -> usize {
        let used = |k: usize| self.assessments[k].margin().utilisation();
        (0..self.assessments.len()).fold(0, |worst, k| if used(k) > used(worst) { k } else { worst })
    }

    /// Whether the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
    /// Otherwise it is the best that the search found.
    pub fn is_exhaustive(&self) -> bool {
        self.exhaustive
    }

    /// The caveats of all its assessments, each once.
    pub fn caveats(&self) -> &[Caveat] {
        self.caveats.get_or_init(|| {
            let mut caveats = Vec::new();
            for caveat in self.assessments.iter().flat_map(Assessment::caveats) {
                caveats.extend((!caveats.contains(caveat)).then(|| caveat.clone()));
            }
            caveats
        })
    }
}

impl Debug for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Design");
        fields.field("passes", &self.passes).field("cost", &self.cost()).field("chosen", &self.chosen);
        fields.field("assessments", &self.assessments).finish_non_exhaustive()
    }
}

impl Display for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = if self.passes { "the design" } else { "NO design was found that passes; the closest" };
        write!(f, "{verdict} costs {}", check::Number(self.cost()))?;
        self.remedies.iter().try_for_each(|own| write!(f, "\n  install {own}, for {}", check::Number(own.cost())))?;
        self.assessments.iter().try_for_each(|assessment| write!(f, "\n  {assessment}"))
    }
}

impl Study {
    /// The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else the closest.
    /// Ask the design whether it [passes](Design::passes).
    ///
    /// # Errors
    /// As for [`Study::assess`]; if there is no limit, a remedy is impossible or off its victim, the wires on offer
    /// cannot all lie side by side, or the request is past its size limits.
    pub fn mitigate(&self, mitigation: &Mitigation, run: &Run) -> Result<Design> {
        Mitigation::check_size(mitigation.requirements.len(), mitigation.remedies.len())?;
        let (progress, only) = (Progress::new(run)?, [(self.clone(), mitigation.clone())]);
        let choice = choose(&only, 1, &progress)?;
        let design = Design::new(self, mitigation, &choice, |_, k| Ok(choice.readings[0][k].clone()))?;
        progress.finish().map(|()| design)
    }

    /// Likewise a set that passes in at least `needed` of some variants, and the highest utilisation of each of those.
    /// The design's study and assessments are this study's, and its verdict is that of the variants.
    pub(crate) fn mitigate_variants(
        &self,
        mitigation: &Mitigation,
        variants: &[(Self, Mitigation)],
        needed: usize,
        run: &Run,
    ) -> Result<(Design, Vec<f64>)> {
        check::between("mitigation", "the variants that must pass", needed as f64, 1.0, variants.len() as f64, "")?;
        mitigation.check(self.setup())?;
        let progress = Progress::new(run)?;
        let choice = choose(variants, needed, &progress)?;
        let design = Design::new(self, mitigation, &choice, |study, k| {
            study.read(&mitigation.requirements[k].measure, &mitigation.requirements[k].cases, &progress.stage(0.3))
        })?;
        progress.finish().map(|()| (design, choice.utilisations))
    }
}
