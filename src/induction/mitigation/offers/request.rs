//! The limits that a design must meet, and the remedies that it may use.

use super::remedy::{Form, Remedy};
use crate::induction::paths::Route;
use crate::induction::reading::Measure;
use crate::induction::setup::Setup;
use crate::induction::sources::Case;
use crate::induction::victims::Victim;
use crate::limits::Limit;
use crate::{Error, Result, check};
use std::sync::Arc;

const OBJECT: &str = "mitigation";
const MAX_REMEDIES: usize = 3000;
const MAX_REQUIREMENTS: usize = 1000;

/// A measure that must keep to a limit in some cases.
#[derive(Clone, Debug)]
pub(crate) struct Requirement {
    pub measure: Measure,
    pub limit: Limit,
    pub cases: Arc<[Case]>,
}

impl Requirement {
    /// The factor that turns a reading into the share of the limit that it uses.
    pub(crate) fn scale(&self) -> Result<f64> {
        Ok(self.measure.scale(OBJECT, &self.limit)? / self.limit.value())
    }
}

/// The limits to meet and the remedies on offer, for [`Study::mitigate`](crate::induction::Study::mitigate), which checks them.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Mitigation {
    pub(crate) requirements: Vec<Requirement>,
    pub(crate) remedies: Vec<Remedy>,
}

impl Mitigation {
    /// With no limit and no remedy yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Demands that a measure keeps to a limit in each of some cases. Each limit has its own, such as loads or faults.
    pub fn require(mut self, measure: &Measure, limit: &Limit, cases: &[Case]) -> Self {
        self.requirements.push(Requirement { measure: measure.clone(), limit: limit.clone(), cases: cases.into() });
        self
    }

    /// Allows some remedies, up to 3,000 in all. A design has each one once, or not at all.
    pub fn offer(mut self, remedies: impl IntoIterator<Item = Remedy>) -> Self {
        self.remedies.extend(remedies);
        self
    }

    pub(crate) fn check_size(requirements: usize, remedies: usize) -> Result<()> {
        check::count(OBJECT, "limits", requirements, MAX_REQUIREMENTS)?;
        check::count(OBJECT, "remedies", remedies, MAX_REMEDIES).map(drop)
    }

    pub(crate) fn check(&self, setup: &Setup) -> Result<()> {
        Self::check_size(self.requirements.len(), self.remedies.len())?;
        if self.requirements.is_empty() {
            return Err(Error::invalid(format!("{OBJECT}: it has no limit to meet; require at least one")));
        }
        for requirement in &self.requirements {
            requirement.scale()?;
            requirement.measure.range(setup)?;
            Case::check_count(requirement.cases.len())?;
        }
        Remedy::check_all(&self.remedies, setup)
    }

    /// The same request in another soil: each offered wire is changed.
    pub(crate) fn varied(&self, mut wires: impl FnMut(&Victim) -> Result<Victim>) -> Result<Self> {
        let mut varied = self.clone();
        for remedy in &mut varied.remedies {
            match &mut remedy.form {
                Form::Earth(_) | Form::Electrode(_) | Form::Coil(..) | Form::Joint => {}
                Form::Wire(own) => {
                    let laid = wires(&Victim::new(&Route::parallel(0.0, 1.0, 0.0)?, own))?;
                    laid.cross_sections().take(1).for_each(|new| *own = new.clone());
                }
                Form::Screen(own) => *own = Arc::new(wires(own)?),
            }
        }
        Ok(varied)
    }
}
