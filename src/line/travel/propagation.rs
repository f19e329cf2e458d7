//! What all sections of one line share at one frequency: the powers of Z Y, or its modes.
//!
//! An electrically short section needs only a few powers. They cost far less than the modes, and
//! they keep the smallest entries of Y exact.

use super::Modes;
use crate::line::LineConstants;
use crate::numeric::{dense, vector};
use crate::{Complex64, Matrix, Result, memory};

const TANH_TERMS: usize = 18;

/// The Taylor coefficients of tanh(u) / u in u^2, from tanh' = 1 - tanh^2.
const TANH: [f64; TANH_TERMS] = {
    let (mut c, mut k) = ([1.0; TANH_TERMS], 1);
    while k < TANH_TERMS {
        let (mut square, mut i) = (0.0, 0);
        while i < k {
            square += c[i] * c[k - 1 - i];
            i += 1;
        }
        c[k] = -square / (2 * k + 1) as f64;
        k += 1;
    }
    c
};

/// The voltage of each conductor at one place, and its current towards the section's end.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub voltages: Vec<Complex64>,
    pub currents: Vec<Complex64>,
}

impl State {
    /// Adds a multiple of another state.
    pub(crate) fn add(&mut self, factor: f64, other: &Self) {
        let others = other.voltages.iter().chain(&other.currents);
        self.voltages.iter_mut().chain(&mut self.currents).zip(others).for_each(|(own, other)| *own += other * factor);
    }
}

#[derive(Debug)]
pub(crate) struct Propagation {
    pub constants: LineConstants,
    /// A bound on |gamma|^2, 1/m^2.
    bound: f64,
    /// (Z Y / bound)^k from k = 1, as far as they have been needed.
    powers: Vec<Matrix>,
    modes: Option<Modes>,
}

impl Propagation {
    pub(crate) fn new(constants: LineConstants) -> Result<Self> {
        memory::room::<Complex64>("section", 2 * constants.z.as_slice().len())?;
        let product = dense::product(&constants.z, &constants.y);
        let bound = dense::norm(&product).max(1e-290);
        Ok(Self { powers: vec![product.map(|entry| entry * (1.0 / bound))], constants, bound, modes: None })
    }

    pub(crate) fn size(&self) -> usize {
        self.constants.z.rows()
    }

    /// Whether |gamma l| is at most 1 for every mode.
    pub(super) fn is_short(&self, length: f64) -> bool {
        self.bound * length * length <= 1.0
    }

    pub(crate) fn find_modes(&mut self) -> Result<&Modes> {
        let modes = self.modes.take().map_or_else(|| self.constants.modes(), Ok)?;
        Ok(self.modes.insert(modes))
    }

    /// The modes, if a section has needed them.
    pub(super) fn modes(&self) -> Option<&Modes> {
        self.modes.as_ref()
    }

    /// The weight of each power in tanh(u) / u for u^2 = Z Y l^2 / 4, on a short length, as far as they matter.
    fn tanh_weights(&self, length: f64) -> impl Iterator<Item = f64> + use<> {
        let (square, mut scale) = (0.25 * self.bound * length * length, 1.0);
        let weight = move |coefficient: &f64| {
            scale *= square;
            coefficient * scale
        };
        TANH[1..].iter().map(weight).take_while(|weight| weight.abs() >= 1e-17)
    }

    pub(super) fn find_powers(&mut self, length: f64) -> Result<()> {
        for k in self.powers.len()..self.tanh_weights(length).count() {
            memory::room::<Complex64>("section", self.size().pow(2))?;
            self.powers.push(dense::product(&self.powers[k - 1], &self.powers[0]));
        }
        Ok(())
    }

    /// That ratio, once its powers are found.
    pub(super) fn tanh_ratio(&self, length: f64) -> Matrix {
        let mut sum = Matrix::identity(self.size());
        for (weight, power) in self.tanh_weights(length).zip(&self.powers) {
            sum.as_mut_slice().iter_mut().zip(power.as_slice()).for_each(|(sum, power)| *sum += power * weight);
        }
        sum
    }

    /// Carries a state over a short distance, of either sign, by the Taylor series of the line equations.
    pub(super) fn advance(&self, state: &mut State, distance: f64) {
        if distance == 0.0 {
            return;
        }
        let (n, reach) = (self.size(), self.bound.sqrt() * distance.abs());
        let mut terms = vec![Complex64::ZERO; 4 * n];
        let (mut term, mut next) = terms.split_at_mut(2 * n);
        term[..n].copy_from_slice(&state.voltages);
        term[n..].copy_from_slice(&state.currents);
        // The first term may be all there is of a voltage or a current, so the rest are sized against it.
        let (mut k, mut size) = (1.0, 1.0);
        while size > 1e-17 {
            term.iter_mut().for_each(|value| *value *= -distance / k);
            next.fill(Complex64::ZERO);
            vector::add_product(&mut next[..n], self.constants.z.as_slice(), &term[n..]);
            vector::add_product(&mut next[n..], self.constants.y.as_slice(), &term[..n]);
            state.voltages.iter_mut().chain(&mut state.currents).zip(&*next).for_each(|(sum, value)| *sum += value);
            std::mem::swap(&mut term, &mut next);
            k += 1.0;
            size *= reach / k;
        }
    }
}
