//! A fitted line, as numbers and in the frequency domain.

use super::{OBJECT, PoleResidue};
use crate::line::CrossSection;
use crate::numeric::dense::{self, Lu};
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, check};
use std::f64::consts::TAU;

/// A stable and passive model of one length of line, of the universal-line-model kind.
///
/// With the voltages `v` and the currents `i` into the line at one end, and `v'` and `i'` at the other,
/// `i = Yc v - H (Yc v' + i')`. Rows and columns are the cross-section's conductors.
#[derive(Clone, Debug)]
pub struct FittedLine {
    pub(in crate::wideband) line: CrossSection,
    pub(in crate::wideband) length: f64,
    pub(in crate::wideband) highest_frequency: f64,
    pub(in crate::wideband) admittance: PoleResidue,
    pub(in crate::wideband) propagation: Vec<PoleResidue>,
    pub(in crate::wideband) damping: f64,
    /// Of Yc and of H.
    pub(in crate::wideband) errors: [f64; 2],
    pub(in crate::wideband) caveats: Vec<Caveat>,
}

impl FittedLine {
    /// The conductors' names, in the order of the matrices' rows.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.line.names()
    }

    /// The characteristic admittance Yc, S. It is symmetric and has no delay.
    pub fn characteristic_admittance(&self) -> &PoleResidue {
        &self.admittance
    }

    /// The parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
    pub fn propagation(&self) -> &[PoleResidue] {
        &self.propagation
    }

    /// The largest relative error of Yc in the band.
    pub fn admittance_error(&self) -> f64 {
        self.errors[0]
    }

    /// The largest error of H in the band, relative to what each wave loses in one passage.
    /// It is therefore no smaller than the absolute error, and bounds what many reflections add up to.
    pub fn propagation_error(&self) -> f64 {
        self.errors[1]
    }

    /// The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
    pub fn damping(&self) -> f64 {
        self.damping
    }

    /// Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The model's nodal admittance matrix in S at a frequency in Hz, which may lie outside the band. It has the
    /// form of [`LineConstants::section_admittance`](crate::line::LineConstants::section_admittance).
    ///
    /// # Errors
    /// If the frequency is outside 0 to 1e12 Hz, or a lossless line is a whole number of half waves long.
    pub fn section_admittance(&self, frequency: f64) -> Result<Matrix> {
        let s = Complex64::new(0.0, TAU * check::between(OBJECT, "frequency", frequency, 0.0, 1e12, "Hz")?);
        let ([yc, h], n) = (self.functions(s), self.line.size());
        // The two ends driven alike, and then against each other.
        let halves = [1.0, -1.0].map(|sign: f64| {
            let with = |sign: f64| Matrix::from_fn(n, n, |i, j| f64::from(i == j) + sign * h[(i, j)]);
            let mut half = dense::product(&with(-sign), &yc);
            Lu::new(with(sign)).filter(|_| dense::norm(&with(sign)) > 1e-14)?.solve(&mut half);
            Some(half)
        });
        let [Some(even), Some(odd)] = halves else {
            let message =
                format!("{OBJECT}: it has no admittance matrix at {frequency} Hz, where a wave loses nothing");
            return Err(Error::new(ErrorKind::Singular, message));
        };
        let sign = |i: usize, j: usize| if i / n == j / n { 0.5 } else { -0.5 };
        Ok(Matrix::from_fn(2 * n, 2 * n, |i, j| 0.5 * even[(i % n, j % n)] + sign(i, j) * odd[(i % n, j % n)]))
    }

    /// Yc and H.
    pub(in crate::wideband) fn functions(&self, s: Complex64) -> [Matrix; 2] {
        [std::slice::from_ref(&self.admittance), &self.propagation].map(|parts| PoleResidue::sum(parts, s))
    }

    /// How many matrices it holds.
    pub(in crate::wideband) fn matrices(&self) -> usize {
        self.propagation.iter().chain([&self.admittance]).map(|part| part.poles.len() + 1).sum()
    }
}
