//! Symmetrical components of a tower's three-phase circuits (Fortescue).

use super::matrices::{Matrices, Pi};
use crate::numeric::vector;
use crate::{Caveat, Complex64, Error, Matrix, Result};
use std::f64::consts::TAU;

/// The zero, positive and negative sequences of every circuit, at one frequency.
///
/// Phases that are in no circuit carry no current in the impedances, and have no voltage in the admittances.
#[derive(Clone, Debug)]
pub struct Sequences {
    impedance: Matrix,
    admittance: Matrix,
    capacitance: Matrix,
    caveats: Vec<Caveat>,
}

impl Sequences {
    pub(super) fn new(circuits: &[[usize; 3]], phases: &Matrices) -> Self {
        let transform = |matrix: &Matrix| {
            let entry = |i: usize, j: usize| {
                let term = |k: usize| {
                    let (a, b) = (k / 3, k % 3);
                    let turns = (a * i + 2 * b * j) % 3;
                    matrix[(circuits[i / 3][a], circuits[j / 3][b])] * Complex64::cis(TAU / 3.0 * turns as f64)
                };
                (0..9).map(term).sum::<Complex64>() / 3.0
            };
            Matrix::from_fn(3 * circuits.len(), 3 * circuits.len(), entry)
        };
        Self {
            impedance: transform(phases.series_impedance()),
            admittance: transform(phases.shunt_admittance()),
            capacitance: transform(&phases.maxwell_capacitance().map(Complex64::from)),
            caveats: phases.caveats(),
        }
    }

    /// The zero sequence of a circuit.
    ///
    /// # Errors
    /// If there is no such circuit.
    pub fn zero(&self, circuit: usize) -> Result<Sequence> {
        Ok(self.diagonal(self.row(circuit)?))
    }

    /// The positive sequence of a circuit. Its negative sequence has the same values.
    ///
    /// # Errors
    /// If there is no such circuit.
    pub fn positive(&self, circuit: usize) -> Result<Sequence> {
        Ok(self.diagonal(self.row(circuit)? + 1))
    }

    /// The zero-sequence mutual impedance of two circuits, ohm/m.
    ///
    /// # Errors
    /// If either circuit is absent.
    pub fn zero_mutual_impedance(&self, first: usize, second: usize) -> Result<Complex64> {
        Ok(self.impedance[(self.row(first)?, self.row(second)?)])
    }

    /// The series impedances among all sequences of the untransposed line, ohm/m. Rows 3k, 3k + 1
    /// and 3k + 2 are the zero, positive and negative sequence of circuit k.
    pub fn series_impedance(&self) -> &Matrix {
        &self.impedance
    }

    /// The nodal shunt admittances in the same order, S/m.
    pub fn shunt_admittance(&self) -> &Matrix {
        &self.admittance
    }

    /// Why they may be off. The list is empty on an ordinary line.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    fn row(&self, circuit: usize) -> Result<usize> {
        match self.impedance.rows() / 3 {
            count if circuit < count => Ok(3 * circuit),
            count => Err(Error::invalid(format!("sequences: circuit is {circuit}; it must be below {count}"))),
        }
    }

    fn diagonal(&self, row: usize) -> Sequence {
        let at = (row, row);
        Sequence {
            impedance: self.impedance[at],
            admittance: self.admittance[at],
            capacitance: self.capacitance[at].re,
        }
    }
}

/// One sequence of a transposed circuit, per phase.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sequence {
    impedance: Complex64,
    admittance: Complex64,
    capacitance: f64,
}

impl Sequence {
    /// The series impedance, ohm/m.
    pub fn series_impedance(&self) -> Complex64 {
        self.impedance
    }

    /// The shunt admittance, S/m.
    pub fn shunt_admittance(&self) -> Complex64 {
        self.admittance
    }

    /// The capacitance from phase to neutral, F/m. For the positive sequence it is the working capacitance.
    pub fn capacitance(&self) -> f64 {
        self.capacitance
    }

    /// The pi circuit that has exactly the terminal behaviour of `length` m of this sequence alone.
    ///
    /// # Errors
    /// If the length is not positive, or the line loses more than 15 Np over it.
    pub fn exact_pi(&self, length: f64) -> Result<Pi<Complex64>> {
        let factors = Pi::factors(vector::sqrt(self.impedance * self.admittance), length)?;
        Ok(Pi { series: self.impedance * factors.series, shunt: self.admittance * factors.shunt })
    }
}
