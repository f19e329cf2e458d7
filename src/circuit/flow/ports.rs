//! The non-linear ports, what they are asked to draw, and what comes of it.

use super::law::{Law, magnitude};
use crate::numeric::vector;
use crate::{Complex64, Matrix};

/// Why there is no solution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Trouble {
    /// The line cannot carry the demand. It can carry the share `own` of one port's while the others have all of
    /// theirs, or the share `common` of every constant power.
    Collapse {
        own: Option<f64>,
        common: Option<f64>,
    },
    /// Nothing takes the current that a load gives back.
    Surplus,
    /// A port shorts a voltage that has no impedance behind it.
    Short,
    Unsettled,
}

impl Trouble {
    pub(super) const COLLAPSE: Self = Self::Collapse { own: None, common: None };
}

/// Each port's current and voltage.
#[derive(Clone, Debug)]
pub(crate) struct Flow {
    pub currents: Vec<Complex64>,
    pub voltages: Vec<Complex64>,
}

pub(super) fn largest(values: &[Complex64]) -> f64 {
    values.iter().map(Complex64::norm_sqr).fold(0.0, f64::max).sqrt()
}

pub(super) fn drops(z: &Matrix, currents: &[Complex64]) -> Vec<Complex64> {
    let mut drops = vec![Complex64::ZERO; currents.len()];
    vector::add_product(&mut drops, z.as_slice(), currents);
    drops
}

/// Each port draws its offset, if there are any, and what its law gives for its share of its power.
pub(super) struct Demand {
    pub shares: Vec<f64>,
    pub offsets: Vec<Complex64>,
    /// As a share of the largest current.
    pub tolerance: f64,
}

impl Demand {
    pub(super) fn of(shares: Vec<f64>) -> Self {
        Self { shares, offsets: Vec::new(), tolerance: 1e-11 }
    }
}

/// The non-linear ports, on the circuit with its linear ports closed.
pub(super) struct Ports<'a> {
    pub z: Matrix,
    pub open: Vec<Complex64>,
    pub laws: Vec<&'a Law>,
    pub dc: bool,
    /// The largest voltage of the unloaded line.
    pub scale: f64,
    pub iterations: usize,
}

impl Ports<'_> {
    pub(super) fn unloaded(&self) -> Flow {
        Flow { currents: vec![Complex64::ZERO; self.laws.len()], voltages: self.open.clone() }
    }

    pub(super) fn drawing(&self, currents: Vec<Complex64>) -> Flow {
        let mut voltages = drops(&self.z, &currents);
        voltages.iter_mut().zip(&self.open).for_each(|(drop, open)| *drop = open - *drop);
        Flow { currents, voltages }
    }

    pub(super) fn advanced(&self, flow: &Flow, step: &Flow, length: f64) -> Flow {
        self.drawing(flow.currents.iter().zip(&step.currents).map(|(i, change)| i + change * length).collect())
    }

    pub(super) fn has_collapsed(&self, flow: &Flow, demand: &Demand) -> bool {
        self.laws.iter().zip(&flow.voltages).zip(&demand.shares).any(|((law, &u), &share)| {
            share > 0.0 && law.can_collapse() && (if self.dc { u.re } else { magnitude(u) }) <= 1e-6 * self.scale
        })
    }
}
