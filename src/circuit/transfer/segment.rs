//! A solution between its junctions and loads, as polynomials that can be searched and integrated.

use super::cells::Line;
use crate::Complex64;
use crate::line::propagation::State;
use crate::numeric::vector;
use std::ops::Range;

/// A stretch with no junction or load inside, under half a wavelength long. Places in it are
/// fractions `t` of its length, and conductors are known by their [`Segment::rows`].
pub(crate) struct Segment<'a> {
    pub route: usize,
    pub from: f64,
    pub to: f64,
    line: &'a Line,
    /// The currents at the start.
    currents: &'a [Complex64],
    /// For each power of `t`, all voltages.
    coefficients: &'a [Complex64],
}

impl<'a> Segment<'a> {
    /// The segment that begins in a state. It keeps its polynomials in `coefficients`.
    pub(super) fn new(
        (route, from, to): (usize, f64, f64),
        line: &'a Line,
        state: &'a State,
        coefficients: &'a mut Vec<Complex64>,
    ) -> Self {
        let (n, length) = (line.size(), to - from);
        let terms = line.terms(length, 1e-13);
        coefficients.clear();
        coefficients.extend_from_slice(&state.voltages);
        coefficients.resize(n * terms, Complex64::ZERO);
        // V' = -Z I gives the second term, and V'' = Z Y V each later one.
        for k in 1..terms {
            let (known, next) = coefficients[..n * (k + 1)].split_at_mut(n * k);
            let (matrix, earlier, scale) = match k {
                1 => (&line.constants.z, &state.currents[..], -length),
                _ => (&line.product, &known[n * (k - 2)..], length * length / (k * (k - 1)) as f64),
            };
            vector::add_product(next, matrix.as_slice(), earlier);
            next.iter_mut().for_each(|value| *value *= scale);
        }
        Self { route, from, to, line, currents: &state.currents, coefficients }
    }

    /// The state at its end.
    pub(super) fn end(&self) -> State {
        let voltages = (0..self.line.size()).map(|row| self.voltages(row, [1.0])[0]).collect();
        State { voltages, currents: self.currents(1.0, &mut Vec::new()).to_vec() }
    }

    /// The rows of those that it has among some of its route's conductors.
    pub(crate) fn rows(&self, conductors: &Range<usize>) -> Range<usize> {
        self.line.rows(conductors)
    }

    fn terms(&self) -> impl DoubleEndedIterator<Item = &[Complex64]> + ExactSizeIterator {
        self.coefficients.chunks_exact(self.currents.len())
    }

    /// The fraction that is nearest to a position.
    pub(crate) fn fraction(&self, position: f64) -> f64 {
        ((position - self.from) / (self.to - self.from)).clamp(0.0, 1.0)
    }

    /// One conductor's voltage at several places.
    pub(crate) fn voltages<const N: usize>(&self, conductor: usize, fractions: [f64; N]) -> [Complex64; N] {
        self.terms()
            .rfold([Complex64::ZERO; N], |sums, term| std::array::from_fn(|k| sums[k] * fractions[k] + term[conductor]))
    }

    /// The integral of one conductor's voltage from the start to `t`, V m.
    pub(crate) fn voltage_integral(&self, conductor: usize, t: f64) -> Complex64 {
        let mean = self
            .terms()
            .enumerate()
            .rfold(Complex64::ZERO, |sum, (k, term)| sum * t + term[conductor] / (k + 1) as f64);
        mean * t * (self.to - self.from)
    }

    /// Each conductor's current at `t`, kept in `scratch`.
    pub(super) fn currents<'b>(&self, t: f64, scratch: &'b mut Vec<Complex64>) -> &'b [Complex64] {
        scratch.clear();
        scratch.extend_from_slice(self.currents);
        if t == 0.0 {
            return scratch;
        }
        scratch.resize(2 * self.currents.len(), Complex64::ZERO);
        let ((currents, integrals), mut power) = (scratch.split_at_mut(self.currents.len()), self.from - self.to);
        for (term, k) in self.terms().zip(1..) {
            power *= t;
            let weight = power / f64::from(k);
            integrals.iter_mut().zip(term).for_each(|(integral, term)| *integral += term * weight);
        }
        vector::add_product(currents, self.line.constants.y.as_slice(), integrals);
        currents
    }

    /// The current that all conductors together carry, as a polynomial in `t` from its highest power down.
    fn total(&self) -> impl Iterator<Item = (usize, Complex64)> {
        let lost = |term: &[Complex64]| term.iter().zip(&self.line.to_earth).map(|(v, y)| v * y).sum::<Complex64>();
        let higher = self
            .terms()
            .enumerate()
            .rev()
            .map(move |(k, term)| (k + 1, lost(term) * ((self.from - self.to) / (k + 1) as f64)));
        higher.chain([(0, self.currents.iter().sum())])
    }

    /// The current that all conductors together carry at `t`.
    pub(crate) fn total_current(&self, t: f64) -> Complex64 {
        self.total().fold(Complex64::ZERO, |sum, (_, term)| sum * t + term)
    }

    /// The integral of that current from the start to `t`, A m.
    pub(crate) fn total_current_integral(&self, t: f64) -> Complex64 {
        self.total().fold(Complex64::ZERO, |sum, (k, term)| sum * t + term / (k + 1) as f64) * t * (self.to - self.from)
    }
}
