//! Keeps a line over an earth with a permittivity from giving out power.
//!
//! Where the air's wavelength is no longer large against the conductors' height or depth, a
//! conductor's voltage is not unique, and only the product Z Y has a physical meaning. The published
//! integrals then share the loss out as a large resistance and a negative conductance. Each wave still
//! decays, but a short open line would be a generator. So that conductance is taken out of Y, and the
//! same loss out of Z: the characteristic impedance turns a little, and the waves stay as they were.

use crate::line::LineConstants;
use crate::numeric::dense::{self, Cholesky};
use crate::numeric::eigen::Eigen;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};

/// A negative loss below this share of the diagonal is rounding.
const ROUNDING: f64 = 1e-13;

impl LineConstants {
    /// The same waves, with no negative resistance or conductance in any direction. Constants that
    /// have none are unchanged. So are those at a damped `s`, which must stay analytic for waveforms.
    pub(crate) fn made_passive(mut self) -> Result<Self> {
        let dielectric = self.model.placement().is_some_and(|placement| placement.earth.permittivities().is_some());
        if !dielectric || self.s.re != 0.0 {
            return Ok(self);
        }
        let Some(gain) = negative_part(&self.y)? else { return Ok(self) };
        let y = add(&self.y, 1.0, &gain);
        // Z = Zc Y Zc becomes Zc Y Y'^-1 Y Zc, which keeps each propagation constant to the first order
        // in the gain, and exactly for one conductor. Without waves there is nothing to keep.
        if let (Ok(surge), Some(inverse)) = (self.characteristic_impedance(), dense::inverse(&y)) {
            let between = |outer: &Matrix, inner: &Matrix| dense::product(&dense::product(outer, inner), outer);
            self.z = add(&self.z, -1.0, &between(&surge, &add(&gain, -1.0, &between(&gain, &inverse))));
        }
        if let Some(gain) = negative_part(&self.z)? {
            self.z = add(&self.z, 1.0, &gain);
        }
        self.y = y;
        Ok(self)
    }
}

/// `a + factor b`, of which `b` is symmetric but for rounding.
fn add(a: &Matrix, factor: f64, b: &Matrix) -> Matrix {
    Matrix::from_fn(a.rows(), a.rows(), |i, j| a[(i, j)] + 0.5 * factor * (b[(i, j)] + b[(j, i)]))
}

/// What must be added to the real part of a symmetric matrix to leave it no negative eigenvalue.
fn negative_part(matrix: &Matrix) -> Result<Option<Matrix>> {
    let n = matrix.rows();
    memory::room::<Complex64>("line constants", 12 * n * n)?;
    let sizes: Vec<f64> = (0..n).map(|i| matrix[(i, i)].norm().sqrt().max(1e-150)).collect();
    let scaled = Matrix::from_fn(n, n, |i, j| matrix[(i, j)].re / (sizes[i] * sizes[j]));
    if Cholesky::new(Matrix::from_fn(n, n, |i, j| scaled[(i, j)] + ROUNDING * f64::from(i == j))).is_some() {
        return Ok(None);
    }
    let eigen = Eigen::new(&scaled.map(Complex64::from))
        .ok_or_else(|| Error::new(ErrorKind::NotConverged, "line constants: their losses have no eigenvectors"))?;
    let weighted = Matrix::from_fn(n, n, |i, k| eigen.vectors[(i, k)] * (-eigen.values[k].re).max(0.0));
    let part = dense::product(&weighted, &eigen.inverse);
    Ok(Some(Matrix::from_fn(n, n, |i, j| (part[(i, j)].re * sizes[i] * sizes[j]).into())))
}
