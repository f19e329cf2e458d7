//! The multipoles of equal wires that are evenly spaced on a circle.
//!
//! In a field of order n about the ring's axis, each wire answers as the one before it does, turned by a fixed phase.
//! So one wire's multipoles are all the unknowns, however many wires there are. What the ring sends out in the orders
//! n plus multiples of its count is left out: it fades within one wire's pitch, and has no mean along a helix.
//!
//! With w the place about a wire's centre in its radii, the unknowns are the strengths of -2 ln|w|, of conj(w)^-m / sqrt(m)
//! and of w^-m / sqrt(m). They answer the incident terms 1, w^m / sqrt(m) and conj(w)^m / sqrt(m), and their coupling is real
//! and symmetric.

use super::multipole::{self, singular};
use super::port::Port;
use crate::numeric::dense::Lu;
use crate::{Complex64, Matrix, Result, memory};
use std::f64::consts::PI;
use std::sync::OnceLock;

/// The most harmonics of one wire.
const MAX_ORDER: usize = 32;

#[derive(Debug)]
pub(in crate::cable) struct WireRing {
    count: usize,
    /// A wire's radius over that of the circle.
    size: f64,
    /// The harmonics of each wire.
    pub orders: usize,
    /// The coupling for each phase between neighbours, made when it is first needed.
    couplings: Vec<OnceLock<Matrix<f64>>>,
}

/// How each wire answers the field.
pub(in crate::cable) struct Answer<'a> {
    /// The factors of its harmonics.
    pub factors: &'a [Complex64],
    /// Its impedance in units of s mu0 / (2 pi), if the wires are in parallel. Otherwise all carry the same current.
    pub impedance: Option<Complex64>,
}

impl WireRing {
    pub(in crate::cable) fn new(count: usize, size: f64) -> Self {
        let couplings = (0..count.min(multipole::MAX_ORDER + 1)).map(|_| OnceLock::new()).collect();
        // A wire carries a small share of the ring's field, so it needs fewer harmonics than a cable.
        let orders = multipole::orders_for(Self::clearance(count, size)).div_ceil(3).saturating_mul(2).min(MAX_ORDER);
        Self { count, size, orders, couplings }
    }

    /// The distance between neighbours' centres, in diameters.
    pub(in crate::cable) fn clearance(count: usize, size: f64) -> f64 {
        (PI / count as f64).sin() / size
    }

    /// What the wires' multipoles add to the inner, outer and transfer impedance of a thin tube through their centres,
    /// in units of s mu0 / (2 pi).
    pub(in crate::cable) fn crowding(&self, factors: &[Complex64]) -> Result<[Complex64; 3]> {
        let (coupling, both) = (self.coupling(0)?, 2.0 * self.count as f64);
        // The fields at a wire of a current that returns outside the ring, and of one that returns inside.
        let outer: Vec<f64> = coupling.column(0).iter().map(|entry| entry / both).collect();
        let of_axis = |m: usize| if m == 0 { 0.0 } else { 0.5 * (-self.size).powi(m as i32) / (m as f64).sqrt() };
        let inner = outer.iter().enumerate().map(|(i, outer)| of_axis(i.div_ceil(2)) - outer).collect();
        let [inner, outer, cross] = self.solve(0, &Answer { factors, impedance: None }, [inner, outer])?;
        Ok([inner, outer, -cross].map(|term| both * term))
    }

    /// The ring between the circles that touch its wires, for the order `n`. `permeance` is that of a thin shell, as in
    /// [`Port::shell`], through which flux passes from wire to wire. Half of it lies on each face.
    pub(in crate::cable) fn port(&self, n: usize, answer: &Answer, permeance: Complex64) -> Result<Port> {
        let (order, size, unknowns) = (n as f64, self.size, 2 * self.orders + 1);
        // The binomial series of the harmonics that fall from inside and from outside.
        let (mut inside, mut outside) = (vec![0.0; unknowns], vec![0.0; unknowns]);
        let (mut falling, mut rising) = ((1.0 - size).powi(n as i32), (1.0 + size).powi(-(n as i32)));
        let direct = falling * rising;
        (inside[0], outside[0]) = (falling, rising);
        for m in 1..=self.orders {
            let k = m as f64;
            (falling, rising) = (-falling * size * (order + k - 1.0) / k, rising * size * (order - k + 1.0) / k);
            (inside[2 * m], outside[2 * m - 1]) = (falling * k.sqrt(), rising * k.sqrt());
        }
        let terms = self.solve(n % self.count, answer, [inside, outside])?;
        let [far, near, cross] = terms.map(|term| term * (self.count as f64 / order));
        let (wires, shell) = (Port { near, far, through: (direct + cross).powi(2) }, Port::shell(0.5 * permeance, n));
        Ok(shell.before(wires).before(shell))
    }

    /// The products of two incident fields with the multipoles that they cause: each with its own, and one with the other's.
    fn solve(&self, phase: usize, answer: &Answer, fields: [Vec<f64>; 2]) -> Result<[Complex64; 3]> {
        let (coupling, unknowns) = (self.coupling(phase)?, 2 * self.orders + 1);
        // Currents that are all in phase would change the ring's total.
        let own =
            answer.impedance.filter(|_| phase > 0).map_or(Complex64::ZERO, |z| -0.5 * (z - self.size.ln()).finv());
        let g = |i: usize| if i == 0 { own } else { answer.factors[(i - 1) / 2] };
        let system = Matrix::from_fn(unknowns, unknowns, |i, j| f64::from(i == j) - g(i) * coupling[(i, j)]);
        let mut strengths = Matrix::from_fn(unknowns, 2, |i, j| g(i) * fields[j][i]);
        Lu::new(system).ok_or_else(singular)?.solve(&mut strengths);
        let product = |a: usize, b: usize| fields[a].iter().zip(strengths.column(b)).map(|(v, x)| v * x).sum();
        Ok([product(0, 0), product(1, 1), product(0, 1)])
    }

    fn coupling(&self, phase: usize) -> Result<&Matrix<f64>> {
        if self.couplings[phase].get().is_none() {
            memory::room::<f64>("wires", (2 * self.orders + 1).pow(2))?;
        }
        Ok(self.couplings[phase].get_or_init(|| self.sum_over_wires(phase)))
    }

    /// The field at one wire of all the others, when each leads the last by `phase` times its angle.
    fn sum_over_wires(&self, phase: usize) -> Matrix<f64> {
        let (orders, mut mean) = (self.orders, 0.0);
        // Entry (m, k) is the sum of lead (-t)^m conj(-t)^k, where a wire lies -1 / t radii away.
        let mut sums = Matrix::<f64>::zeros(orders + 1, orders + 1);
        for j in 1..self.count {
            let half = PI * j as f64 / self.count as f64;
            let mut lead = Complex64::cis(2.0 * PI * (phase * j % self.count) as f64 / self.count as f64);
            let t = Complex64::new(half.sin(), half.cos()) * (0.5 * self.size / half.sin());
            mean -= 2.0 * lead.re * (2.0 * half.sin()).ln();
            for k in 0..=orders {
                // The binomial factors stay below 2^(m + k), so that smaller terms are lost in rounding.
                let (mut term, mut least) = (lead, 1e-18 * 0.5f64.powi(k as i32));
                for sum in sums.column_mut(k) {
                    if term.l1_norm() < least {
                        break;
                    }
                    *sum += term.re;
                    (term, least) = (-term * t, 0.5 * least);
                }
                lead *= -t.conj();
            }
        }
        let mut h = Matrix::zeros(2 * orders + 1, 2 * orders + 1);
        let mut set = |i: usize, j: usize, value: f64| (h[(i, j)], h[(j, i)]) = (value, value);
        set(0, 0, mean);
        for m in 1..=orders {
            let (root, mut binomial) = ((m as f64).sqrt(), 1.0);
            set(2 * m - 1, 0, sums[(m, 0)] / root);
            set(2 * m, 0, sums[(0, m)] / root);
            for k in 1..=orders {
                set(2 * m - 1, 2 * k, sums[(m, k)] * binomial * root / (k as f64).sqrt());
                binomial *= (m + k) as f64 / k as f64;
            }
        }
        h
    }
}
