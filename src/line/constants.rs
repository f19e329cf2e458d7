//! The constants of a line at one frequency.

use super::model::LineModel;
use crate::{Caveat, Complex64, Matrix, Result, check};
use std::sync::Arc;

/// Z and Y of a line at one frequency: dV/dx = -Z I and dI/dx = -Y V.
///
/// A section's matrices have the conductors at its start first, and then those at its end.
#[derive(Clone, Debug)]
pub struct LineConstants {
    pub(crate) s: Complex64,
    pub(crate) z: Matrix,
    pub(crate) y: Matrix,
    pub(crate) model: Arc<dyn LineModel>,
}

impl LineConstants {
    pub(crate) fn new(model: Arc<dyn LineModel>, s: Complex64) -> Result<Self> {
        let (z, y) = model.constants(s)?;
        check::results("line constants", z.as_slice())?;
        check::results("line constants", y.as_slice())?;
        Self { s, z, y, model }.made_passive()
    }

    /// The series impedance Z with earth return, ohm/m.
    pub fn series_impedance(&self) -> &Matrix {
        &self.z
    }

    /// The nodal shunt admittance Y, S/m.
    pub fn shunt_admittance(&self) -> &Matrix {
        &self.y
    }

    /// Why they may be off, and with them their modes, waves and sections. The list is empty on an ordinary line.
    pub fn caveats(&self) -> Vec<Caveat> {
        self.model.caveats(self.s)
    }
}
