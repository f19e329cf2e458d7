//! A tower's matrices at one frequency, and the exact pi equivalent of a length of line.

use super::roles;
use crate::line::LineConstants;
use crate::line::reduction::symmetric;
use crate::numeric::dense::{self, Cholesky};
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, check, memory};

/// Past this attenuation in Np, the growing terms of a pi equivalent drown the others.
const MAX_ATTENUATION: f64 = 15.0;

/// The constants per metre in one [`Form`](super::Form), at one frequency.
#[derive(Clone, Debug)]
pub struct Matrices {
    names: Vec<String>,
    constants: LineConstants,
    capacitance: Matrix<f64>,
}

impl Matrices {
    pub(super) fn new(names: Vec<String>, constants: LineConstants, capacitance: Matrix<f64>) -> Self {
        Self { names, constants, capacitance }
    }

    /// The row of a phase or conductor.
    ///
    /// # Errors
    /// If no row has this name.
    pub fn index(&self, name: &str) -> Result<usize> {
        roles::find("matrices", "row", &self.names, name)
    }

    /// The series impedance with earth return, ohm/m.
    pub fn series_impedance(&self) -> &Matrix {
        self.constants.series_impedance()
    }

    /// The nodal shunt admittance, S/m.
    pub fn shunt_admittance(&self) -> &Matrix {
        self.constants.shunt_admittance()
    }

    /// Why they may be off, and with them their pi equivalent. The list is empty on an ordinary line.
    pub fn caveats(&self) -> Vec<Caveat> {
        self.constants.caveats()
    }

    /// The Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m.
    /// It is negative off the diagonal.
    pub fn maxwell_capacitance(&self) -> &Matrix<f64> {
        &self.capacitance
    }

    /// The capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two
    /// conductors off it.
    pub fn partial_capacitance(&self) -> Matrix<f64> {
        let c = &self.capacitance;
        Matrix::from_fn(c.rows(), c.rows(), |i, j| if i == j { c.column(j).iter().sum() } else { 0.0 - c[(i, j)] })
    }

    /// The potential coefficients, which give voltages from charges, m/F.
    ///
    /// # Errors
    /// If a row is a bare conductor in the soil, which has no capacitance to it.
    pub fn potential_coefficients(&self) -> Result<Matrix<f64>> {
        // The shift keeps rounding from passing for a capacitance to earth.
        let c = &self.capacitance;
        memory::room::<f64>("matrices", 4 * c.as_slice().len())?;
        let shifted = Matrix::from_fn(c.rows(), c.rows(), |i, j| c[(i, j)] * (1.0 - 1e-12 * f64::from(i == j)));
        let message = "matrices: there are no potential coefficients, because a bare conductor lies in the soil";
        let factor = Cholesky::new(shifted).and_then(|_| Cholesky::new(c.clone()));
        Ok(factor.ok_or_else(|| Error::new(ErrorKind::Singular, message))?.inverse())
    }

    /// The pi circuit that has exactly the terminal behaviour of `length` m of line.
    ///
    /// # Errors
    /// If the length is not positive, or a mode loses more than 15 Np over it.
    pub fn exact_pi(&self, length: f64) -> Result<Pi<Matrix>> {
        let modes = self.constants.modes()?;
        let factors = modes.gamma.iter().map(|&gamma| Pi::factors(gamma, length)).collect::<Result<Vec<_>>>()?;
        memory::room::<Complex64>("pi equivalent", 6 * factors.len().pow(2))?;
        let series = modes.combine(&modes.voltages, |m| factors[m].series);
        let shunt = modes.combine(&modes.voltages, |m| factors[m].shunt);
        let series = symmetric(&dense::product(&series, self.series_impedance()));
        let shunt = symmetric(&dense::product(self.shunt_admittance(), &shunt));
        check::results("pi equivalent", series.as_slice().iter().chain(shunt.as_slice()))?;
        Ok(Pi { series, shunt })
    }
}

/// A pi equivalent, of matrices or of single values. It holds at one frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct Pi<T> {
    pub(super) series: T,
    pub(super) shunt: T,
}

impl<T> Pi<T> {
    /// The impedance between the ends, ohm.
    pub fn series_impedance(&self) -> &T {
        &self.series
    }

    /// The admittance to earth at each one of the two ends, S.
    pub fn shunt_admittance_per_end(&self) -> &T {
        &self.shunt
    }
}

impl Pi<Complex64> {
    /// The lengths that a mode's z and y are multiplied by: sinh(gamma l) and tanh(gamma l / 2) over gamma.
    pub(super) fn factors(gamma: Complex64, length: f64) -> Result<Self> {
        check::between("pi equivalent", "length", length, 1e-6, 1e8, "m")?;
        let half = 0.5 * gamma * length;
        if 2.0 * half.re > MAX_ATTENUATION {
            let loss = 2.0 * half.re;
            let message = format!("pi equivalent: a mode loses {loss:.1} Np over {length} m; the limit is 15 Np");
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let sinh = length * if half.l1_norm() < 1e-9 { Complex64::ONE } else { half.sinh() / half };
        Ok(Self { series: sinh * half.cosh(), shunt: 0.5 * sinh / half.cosh() })
    }
}
