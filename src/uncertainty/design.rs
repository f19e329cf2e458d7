//! A design that holds in a given share of the samples.

use super::samples::{OBJECT, Samples};
use super::statistics::Estimate;
use super::study::Applied;
use super::summary::{Summary, chance, check_reading, rank};
use crate::induction::{DESIGN_STEPS, Design, Mitigation, Study};
use crate::limits::Quantity;
use crate::{Caveat, CaveatKind, Result, Run, check, memory};
use std::fmt::{self, Display};
use std::ops::ControlFlow::{Break, Continue};

/// The search keeps a study and a model of every sample.
const MAX_SAMPLES: usize = 10_000;
/// The samples are too few if the chance of passing may lie this far below the one that was asked for.
const SHORTFALL: f64 = 0.05;

/// A [`Design`] that was asked to hold at a percentile, and how it fares in each sample.
///
/// It prints as the design, and a line with its chance of passing.
#[derive(Clone, Debug)]
pub struct RobustDesign {
    design: Design,
    utilisation: Summary,
    chance: Estimate,
    caveats: Vec<Caveat>,
}

impl RobustDesign {
    /// What to install. It [passes](Design::passes) if enough of the samples do. Its study and its assessments have the
    /// values that the study was built with.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// In each sample, the highest share of any limit that the design uses, from a full solution. Above 1 it fails.
    pub fn utilisation(&self) -> &Summary {
        &self.utilisation
    }

    /// The chance, from 0 to 1, that it meets all its limits at once. The design was chosen for these samples, so others may
    /// give a little less.
    pub fn chance_of_passing(&self) -> Estimate {
        self.chance
    }

    /// Those of the design and of its utilisation, and that the samples are too few for the percentile.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }
}

impl Display for RobustDesign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n  its chance of passing is {:.3}", self.design, self.chance)
    }
}

impl Samples {
    /// The cheapest [mitigation](Study::mitigate) that it can find to meet every limit in at least this many percent of the
    /// samples, or else the closest. Wires on offer lie in each sample's soil, and earths keep their ohms.
    ///
    /// # Errors
    /// As for [`Samples::assess`] and [`Study::mitigate`]; unless the percentile is above 0 and at most 100; past 10,000
    /// samples; and if a sample cannot be solved, or so many cannot be built that the rest are too few.
    pub fn mitigate(&self, study: &Study, mitigation: &Mitigation, percent: f64, run: &Run) -> Result<RobustDesign> {
        check::require("design", "percentile", percent, percent > 0.0 && percent <= 100.0, "above 0, and at most 100")?;
        let count = check::count("design", "samples", self.count(), MAX_SAMPLES)?;
        let (applied, needed) = (Applied::wholly(self, study)?, rank(percent, count));
        mitigation.check(study.setup())?;
        // The search counts the steps, so this only lets a cancel through.
        let quiet = run.silent().progress(|_, _| run.report(0, DESIGN_STEPS).map_or(Break(()), Continue));
        let built = self.outcomes(|sample| applied.request(sample, mitigation), &quiet)?;
        memory::room::<(Study, Mitigation, Result<()>)>(OBJECT, 2 * count)?;
        let mut variants = Vec::new();
        let outcomes: Vec<Result<()>> =
            built.into_iter().map(|own| own.map(|variant| variants.push(variant))).collect();
        let failed = count - variants.len();
        if let Some(error) = outcomes.iter().find_map(|own| own.clone().err()).filter(|_| variants.len() < needed) {
            return Err(error
                .within(format_args!("design: {needed} of {count} samples must pass, but {failed} failed, such as")));
        }

        let (design, shares) = study.mitigate_variants(mitigation, &variants, needed, run)?;
        let chance = chance(self, shares.iter().filter(|&&share| share <= 1.0).count(), failed);
        let mut shares = shares.into_iter();
        let read =
            |(k, own): (usize, Result<()>)| own.and_then(|()| check_reading(k, shares.next().unwrap_or(f64::NAN)));
        let mut utilisation = Summary::new(self, outcomes.into_iter().enumerate().map(read))?;
        utilisation.caveats.extend(applied.unseen_soil(self)?);
        utilisation.quantity = Some(Quantity::Ratio);
        let mut caveats = [design.caveats(), utilisation.caveats()].concat();
        if design.passes() && chance.low < percent / 100.0 - SHORTFALL {
            let text = format!(
                "{count} samples show only that its chance of passing is at least {:.0} %, where {percent} % was asked for; draw more",
                100.0 * chance.low
            );
            caveats.push(Caveat::new(CaveatKind::Accuracy, "design", text));
        }
        Ok(RobustDesign { design, utilisation, chance, caveats })
    }
}
