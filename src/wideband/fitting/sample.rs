//! The exact Yc and H of a line at one frequency, and how far a model is from them.

use crate::line::{LineConstants, Modes};
use crate::numeric::dense;
use crate::wideband::model::{FittedLine, OBJECT};
use crate::{Complex64, Error, ErrorKind, Matrix, Result};

/// A wave counts as losing at least this share of its change, or a lossless one would allow no error at all.
const LEAST_LOSS: f64 = 0.1;

pub(in crate::wideband) struct Sample {
    pub admittance: Matrix,
    pub propagation: Matrix,
    /// The inverse of the admittance.
    pub impedance: Matrix,
    /// What each mode loses in one passage.
    losses: Vec<f64>,
    modes: Modes,
}

/// What a wave that is multiplied by `exp(-exponent)` loses: the measure of its error in H.
///
/// An error adds up over as many passages as the wave survives. In a short line, the impedance and the charging
/// current are both in the small difference of H from 1.
pub(super) fn loss(exponent: Complex64) -> f64 {
    (-(-exponent.re).exp_m1()).max(LEAST_LOSS * exponent.norm().min(1.0))
}

/// The modes of a line on which every wave travels.
pub(super) fn travelling_modes(constants: &LineConstants) -> Result<Modes> {
    let modes = constants.modes()?;
    if modes.gamma.contains(&Complex64::ZERO) {
        return Err(no_wave());
    }
    Ok(modes)
}

fn no_wave() -> Error {
    Error::new(ErrorKind::Singular, format!("{OBJECT}: a mode has no shunt admittance, so it carries no wave"))
}

/// The largest magnitude of an entry.
pub(super) fn largest(matrix: &Matrix) -> f64 {
    matrix.as_slice().iter().map(Complex64::norm_sqr).max_by(f64::total_cmp).unwrap_or(0.0).sqrt()
}

impl Sample {
    pub(in crate::wideband) fn new(constants: &LineConstants, length: f64) -> Result<Self> {
        let (modes, n) = (travelling_modes(constants)?, constants.z.rows());
        let admittance = modes.characteristic_admittance();
        let admittance = Matrix::from_fn(n, n, |i, j| 0.5 * (admittance[(i, j)] + admittance[(j, i)]));
        Ok(Self {
            impedance: dense::product(&modes.combine(&modes.voltages, |m| modes.gamma[m].finv()), &constants.z),
            propagation: modes.combine(&modes.voltages, |m| (-modes.gamma[m] * length).exp()).transposed(),
            losses: modes.gamma.iter().map(|gamma| loss(gamma * length)).collect(),
            admittance,
            modes,
        })
    }

    pub(super) fn least_loss(&self) -> f64 {
        self.losses.iter().copied().fold(1.0, f64::min)
    }

    /// The errors of a model's Yc and H at the angular frequency of this sample.
    pub(in crate::wideband) fn errors(&self, model: &FittedLine, omega: f64) -> [f64; 2] {
        let [mut admittance, mut propagation] = model.functions(Complex64::new(0.0, omega));
        for (fitted, exact) in [(&mut admittance, &self.admittance), (&mut propagation, &self.propagation)] {
            fitted.as_mut_slice().iter_mut().zip(exact.as_slice()).for_each(|(fitted, exact)| *fitted -= exact);
        }
        let weight = self.modes.combine(&self.modes.voltages, |m| self.losses[m].recip().into()).transposed();
        [dense::product(&admittance, &self.impedance), dense::product(&weight, &propagation)].map(|e| largest(&e))
    }
}
