//! The worst of many cases, set beside a limit.

use super::solve::Study;
#[cfg(doc)]
use crate::induction::reading::Induced;
use crate::induction::reading::{self, Measure};
use crate::induction::sources::Case;
use crate::limits::{Limit, Margin};
use crate::{Caveat, Result, Run, memory};
use std::fmt::{self, Debug, Display};
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, OnceLock};

/// The margin that the worst case leaves to a limit, and where. It prints as one line of a report.
#[derive(Clone)]
pub struct Assessment {
    margin: Margin,
    case: usize,
    distance: f64,
    values: Vec<f64>,
    /// What was read, and the case that governs, from which the caveats follow when they are asked for.
    /// All are immutable, so an assessment stays safe to use after a panic.
    pub(crate) worst: Arc<AssertUnwindSafe<(Study, Measure, Case)>>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Assessment {
    /// The worst value beside the limit.
    pub fn margin(&self) -> &Margin {
        &self.margin
    }

    /// The index of the case that governs. Of equal ones it is the first.
    pub fn case(&self) -> usize {
        self.case
    }

    /// The distance along the victim at which that case is worst, m. At a node it is 0.
    pub fn distance(&self) -> f64 {
        self.distance
    }

    /// The value of each case, in the unit of the limit.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The [caveats](Induced::caveats) of the case that governs, and of the measure in it. For noise they are those
    /// of the loudest frequency.
    pub fn caveats(&self) -> &[Caveat] {
        let (study, measure, case) = &self.worst.0;
        self.caveats.get_or_init(|| study.caveats_of(measure, case))
    }

    /// The screening factor that would just meet the limit, on top of all that the study has.
    /// It is 1 if the limit is met already.
    pub fn screening_factor_needed(&self) -> f64 {
        (1.0 / self.margin.utilisation()).min(1.0)
    }
}

impl Debug for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { margin, case, distance, values, .. } = self;
        let mut fields = f.debug_struct("Assessment");
        fields.field("margin", margin).field("case", case).field("distance", distance).field("values", values).finish()
    }
}

impl Display for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, at {:.0} m in case {}", self.margin, self.distance, self.case)
    }
}

impl Study {
    /// Reads a measure in every case, such as each position of a train or a fault, and sets the worst beside a limit.
    ///
    /// # Errors
    /// If the limit is on another quantity, there are no cases, or the run is cancelled. A case that
    /// fails as in [`Study::solve`] fails the assessment, since it may have been the worst.
    pub fn assess(&self, measure: &Measure, limit: &Limit, cases: &[Case], run: &Run) -> Result<Assessment> {
        measure.scale("assessment", limit)?;
        self.assessment(measure, limit, cases, &self.read(measure, cases, run)?)
    }

    /// A measure's value in each case, and the distance at which it is found.
    pub(crate) fn read(&self, measure: &Measure, cases: &[Case], run: &Run) -> Result<Vec<(f64, f64)>> {
        Case::check_count(cases.len())?;
        measure.read(&self.0, cases, run)
    }

    pub(crate) fn caveats_of(&self, measure: &Measure, case: &Case) -> Vec<Caveat> {
        reading::caveats_of(&self.0, measure, case)
    }

    /// From what [`Study::read`] gave.
    pub(crate) fn assessment(
        &self,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        readings: &[(f64, f64)],
    ) -> Result<Assessment> {
        let scale = measure.scale("assessment", limit)?;
        memory::room::<f64>("assessment", readings.len())?;
        let values: Vec<f64> = readings.iter().map(|reading| scale * reading.0).collect();
        let case = (0..values.len()).fold(0, |worst, k| if values[k] > values[worst] { k } else { worst });
        Ok(Assessment {
            margin: limit.margin(values[case])?,
            case,
            distance: readings[case].1,
            values,
            worst: Arc::new(AssertUnwindSafe((self.clone(), measure.clone(), cases[case].clone()))),
            caveats: OnceLock::new(),
        })
    }
}
