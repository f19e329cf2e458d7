//! The modes of a line: the eigenvectors of Z Y.

use crate::line::LineConstants;
use crate::numeric::dense::{self, Lu};
use crate::numeric::eigen::{self, Eigen};
use crate::numeric::vector;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check, memory};

/// The modes of a line at one frequency, fastest first.
///
/// Where modes repeat, any mixture of their vectors is a mode too, and these are one choice. Their caveats are those
/// of the constants that gave them.
#[derive(Clone, Debug)]
pub struct Modes {
    pub(crate) gamma: Vec<Complex64>,
    /// V = voltages v, and v = inverse V.
    pub(crate) voltages: Matrix,
    pub(crate) inverse: Matrix,
    /// I = currents i. Each mode is then a single line with dv/dx = -series i.
    pub(crate) currents: Matrix,
    pub(crate) series: Vec<Complex64>,
    /// What was added to the diagonal of a singular Z, ohm/m.
    padding: f64,
}

impl LineConstants {
    /// The waves that travel without changing shape.
    ///
    /// # Errors
    /// If Z Y has no full set of eigenvectors, even within rounding.
    pub fn modes(&self) -> Result<Modes> {
        Modes::new(self)
    }

    /// The impedance matrix of an endless line, ohm.
    ///
    /// # Errors
    /// If it is infinite, as for a conductor without leakage at DC.
    pub fn characteristic_impedance(&self) -> Result<Matrix> {
        let modes = self.modes()?;
        if modes.gamma.contains(&Complex64::ZERO) {
            let message = "line constants: the characteristic impedance does not exist, because a mode has no shunt admittance or no series impedance";
            return Err(Error::new(ErrorKind::Singular, message));
        }
        memory::room::<Complex64>("characteristic impedance", 3 * self.z.as_slice().len())?;
        let impedance = dense::product(&modes.combine(&modes.voltages, |m| modes.gamma[m].finv()), &self.z);
        check::results("characteristic impedance", impedance.as_slice())?;
        Ok(impedance)
    }
}

impl Modes {
    pub(crate) fn new(line: &LineConstants) -> Result<Self> {
        let n = line.z.rows();
        memory::room::<Complex64>("modes", 8 * n * n)?;
        let failed = || Error::new(ErrorKind::Singular, "line constants: the modes cannot be separated");
        // A perfect conductor at DC makes Z singular. A resistance at the level of rounding mends that.
        let padded = |padding: f64| Matrix::from_fn(n, n, |i, j| line.z[(i, j)] + padding * f64::from(i == j));
        let (factors, padding) = match Lu::new(line.z.clone()) {
            Some(factors) => (factors, 0.0),
            None => {
                let padding = (1e-14 * dense::norm(&line.z)).max(1e-30);
                (Lu::new(padded(padding)).ok_or_else(failed)?, padding)
            }
        };
        let computed: Eigen;
        let (eigen, scale) = match line.model.fixed_modes() {
            Some(eigen) => (eigen, line.s * line.s),
            None => {
                computed = Eigen::new(&dense::product(&padded(padding), &line.y)).ok_or_else(failed)?;
                (&computed, Complex64::ONE)
            }
        };
        // The root of an eigenvalue's rounding error would pass for a real leak in a singular Y.
        let has_zero_column = (0..n).any(|j| line.y.column(j).iter().all(|y| *y == Complex64::ZERO));
        let largest = eigen.values.iter().map(Complex64::l1_norm).fold(0.0, f64::max);
        let noise = if has_zero_column || line.s == Complex64::ZERO { 4.0 * f64::EPSILON * largest } else { 0.0 };
        let root = |value: &Complex64| {
            let gamma = if value.l1_norm() <= noise { Complex64::ZERO } else { vector::sqrt(value * scale) };
            // A lossless mode lies on the root's cut, where rounding would choose its direction.
            let lossless = gamma.re < 1e-6 * gamma.im.abs();
            Complex64::new(gamma.re, if lossless { gamma.im.copysign(line.s.im) } else { gamma.im })
        };
        let mut sorted: Vec<(Complex64, usize)> = eigen.values.iter().map(root).zip(0..).collect();
        let delay = |gamma: Complex64| if line.s.im == 0.0 { gamma.re } else { gamma.im.abs() };
        sorted.sort_by(|a, b| delay(a.0).total_cmp(&delay(b.0)));
        let voltages = Matrix::from_fn(n, n, |i, m| eigen.vectors[(i, sorted[m].1)]);
        let inverse = Matrix::from_fn(n, n, |m, i| eigen.inverse[(sorted[m].1, i)]);
        let mut currents = voltages.clone();
        factors.solve(&mut currents);
        let series = (0..n).map(|m| eigen::normalise(currents.column_mut(m))).collect();
        check::results("modes", currents.as_slice())?;
        Ok(Self { gamma: sorted.iter().map(|mode| mode.0).collect(), voltages, inverse, currents, series, padding })
    }

    /// Each mode's propagation constant: attenuation in Np/m, plus j times the phase constant in rad/m.
    pub fn propagation_constants(&self) -> &[Complex64] {
        &self.gamma
    }

    /// A column for each mode, of the conductors' voltages. Its largest entry is 1.
    pub fn voltage_vectors(&self) -> &Matrix {
        &self.voltages
    }

    /// A column for each mode, of the conductors' currents. Its largest entry is 1.
    pub fn current_vectors(&self) -> &Matrix {
        &self.currents
    }

    /// `vectors diag(factor) inverse`. With the voltage vectors, that is a function of Z Y.
    pub(crate) fn combine(&self, vectors: &Matrix, factor: impl Fn(usize) -> Complex64) -> Matrix {
        let mut scaled = vectors.clone();
        for m in 0..self.gamma.len() {
            let factor = factor(m);
            scaled.column_mut(m).iter_mut().for_each(|entry| *entry *= factor);
        }
        dense::product(&scaled, &self.inverse)
    }

    /// The admittance matrix of an endless line, S. Unlike its inverse, it exists for a singular Y.
    pub(crate) fn characteristic_admittance(&self) -> Matrix {
        self.combine(&self.currents, |m| self.gamma[m] / self.series[m])
    }

    /// The modal currents that make up these conductor currents, on the line whose impedance is `z`.
    pub(crate) fn split_currents(&self, z: &Matrix, currents: &[Complex64]) -> Vec<Complex64> {
        let mut drop = dense::apply(z, currents);
        drop.iter_mut().zip(currents).for_each(|(drop, current)| *drop += current * self.padding);
        let mut modal = dense::apply(&self.inverse, &drop);
        modal.iter_mut().zip(&self.series).for_each(|(modal, series)| *modal /= series);
        modal
    }
}
