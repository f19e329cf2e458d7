//! A checked study, and the solution of one case.

use crate::circuit::Port;
use crate::induction::reading::Induced;
use crate::induction::setup::Setup;
use crate::induction::solving::{Engine, PortLine};
use crate::induction::sources::Case;
use crate::{Result, Run};
use std::sync::Arc;

/// Sources and victims, checked and ready for any [`Case`]. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Study(pub(crate) Arc<Engine>);

impl Study {
    /// The steady state of a case at the sources' own frequency.
    ///
    /// # Errors
    /// If the case does not suit the sources, a railway cannot be solved, a conductor floats (as an
    /// insulated one does at DC), or a field is past an armour's curve.
    pub fn solve(&self, case: impl Into<Case>) -> Result<Induced> {
        Induced::new(&self.0, case.into(), None)
    }

    /// The steady state at one harmonic of a case, Hz.
    ///
    /// # Errors
    /// As for [`Study::solve`], and if the frequency is not one of the case's harmonics.
    pub fn solve_harmonic(&self, case: impl Into<Case>, frequency: f64) -> Result<Induced> {
        Induced::new(&self.0, case.into(), Some(frequency))
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.0.setup
    }

    /// The lines of each case in order of frequency: its harmonics, and the fundamental unless that is DC.
    pub(crate) fn port_spectra(&self, port: &Port, cases: &[Case], run: &Run) -> Result<Vec<Vec<PortLine>>> {
        self.0.port_spectra(port, cases, run)
    }
}
