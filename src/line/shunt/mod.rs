//! The shunt admittance of separate round conductors: capacitance, leakage, and the soil's conduction.

mod bare;
mod passive;

use super::wire::Wire;
use crate::earth::{Earth, ReturnPaths, Ring};
use crate::numeric::dense::{self, Cholesky};
use crate::units::EPSILON0;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};
pub(crate) use bare::Bare;
use std::f64::consts::TAU;

const OBJECT: &str = "cross-section";

#[derive(Debug)]
pub(crate) struct Shunt {
    capacitance: Matrix<f64>,
    leakage: Vec<f64>,
    bare: Option<Bare>,
    charged: Option<Charged>,
}

impl Shunt {
    /// Thin wires in and over this earth. The earth screens what is buried from everything else.
    pub(crate) fn new(earth: &Earth, wires: &[Wire]) -> Result<Self> {
        Self::crowded(earth, wires, None)
    }

    /// Wires in air whose surfaces have these potential coefficients, times 2 pi epsilon0.
    pub(crate) fn in_air(wires: &[Wire], air: Matrix<f64>) -> Result<Self> {
        Self::holding_charge(wires, &(0..wires.len()).collect::<Vec<_>>(), air)
    }

    /// [`Shunt::in_air`] for some of the wires.
    fn holding_charge(wires: &[Wire], overhead: &[usize], mut air: Matrix<f64>) -> Result<Self> {
        overhead
            .iter()
            .enumerate()
            .for_each(|(a, &i)| air[(a, a)] += wires[i].conductor.insulation_coefficient().unwrap_or(0.0));
        memory::room::<f64>(OBJECT, 2 * wires.len().pow(2))?;
        let inverse = Cholesky::new(air).ok_or_else(singular)?.inverse();
        let mut capacitance = Matrix::zeros(wires.len(), wires.len());
        for (a, &i) in overhead.iter().enumerate() {
            for (b, &j) in overhead.iter().enumerate() {
                capacitance[(i, j)] = TAU * EPSILON0 * inverse[(a.max(b), a.min(b))];
            }
        }
        let leakage = wires.iter().map(|wire| wire.conductor.given_leakage().unwrap_or(0.0)).collect();
        Ok(Self { capacitance, leakage, bare: None, charged: None })
    }

    /// [`Shunt::new`] with `air`, as in [`Shunt::in_air`], in place of the thin-wire coefficients of those overhead.
    pub(crate) fn crowded(earth: &Earth, wires: &[Wire], air: Option<Matrix<f64>>) -> Result<Self> {
        let rings: Vec<Ring> = wires.iter().map(Wire::ring).collect();
        let overhead: Vec<usize> = (0..wires.len()).filter(|&i| !rings[i].is_buried()).collect();
        let thin = |a: usize, b: usize| if a < b { 0.0 } else { rings[overhead[a]].log_ratio(&rings[overhead[b]]) };
        let crowding = |i: usize, j: usize| {
            let (a, b) = (overhead.binary_search(&i.max(j)).ok()?, overhead.binary_search(&i.min(j)).ok()?);
            Some(air.as_ref()?[(a, b)] - thin(a, b))
        };
        let charged = earth
            .permittivities()
            .map(|_| Charged::new(earth, wires, |i, j| crowding(i, j).unwrap_or(0.0)))
            .transpose()?;
        memory::room::<f64>(OBJECT, overhead.len().pow(2))?;
        let air = air.unwrap_or_else(|| Matrix::from_fn(overhead.len(), overhead.len(), thin));
        let Self { mut capacitance, leakage, .. } = Self::holding_charge(wires, &overhead, air)?;
        let mut bare = Vec::new();
        for (i, wire) in wires.iter().enumerate().filter(|(i, _)| rings[*i].is_buried()) {
            match (wire.conductor.insulation_coefficient(), wire.conductor.given_leakage()) {
                (Some(coefficient), _) => capacitance[(i, i)] = TAU * EPSILON0 / coefficient,
                (None, None) => bare.push(i),
                (None, Some(_)) => {}
            }
        }
        let bare = (!bare.is_empty()).then(|| Bare::new(earth, wires, bare)).transpose()?;
        Ok(Self { capacitance, leakage, bare, charged: charged.filter(|charged| !charged.indexes.is_empty()) })
    }

    /// The admittance in S/m of a line whose series impedance is `z`.
    pub(crate) fn admittance(&self, s: Complex64, z: &Matrix) -> Result<Matrix> {
        let mut y = self.capacitance.map(|c| s * c);
        if let Some(charged) = &self.charged {
            charged.set_admittance(s, &mut y)?;
        }
        for (i, leakage) in self.leakage.iter().enumerate() {
            y[(i, i)] += leakage;
        }
        if let Some(bare) = &self.bare {
            bare.add_admittance(s, z, &mut y)?;
        }
        Ok(y)
    }
}

/// The conductors that hold charge over or in an earth with a permittivity, which is no equipotential.
#[derive(Debug)]
struct Charged {
    indexes: Vec<usize>,
    paths: ReturnPaths,
    /// The potential coefficients of their insulation and of their proximity, m/F.
    fixed: Matrix<f64>,
}

impl Charged {
    fn new(earth: &Earth, wires: &[Wire], crowding: impl Fn(usize, usize) -> f64) -> Result<Self> {
        let coefficient = |i: &usize| wires[*i].conductor.insulation_coefficient();
        let indexes: Vec<usize> =
            (0..wires.len()).filter(|i| wires[*i].height > 0.0 || coefficient(i).is_some()).collect();
        let rings: Vec<Ring> = indexes.iter().map(|&i| wires[i].ring()).collect();
        let entry = |i: usize, j: usize| crowding(i, j) + coefficient(&i).filter(|_| i == j).unwrap_or(0.0);
        memory::room::<f64>(OBJECT, rings.len().pow(2))?;
        let fixed = Matrix::from_fn(rings.len(), rings.len(), |a, b| entry(indexes[a], indexes[b]) / (TAU * EPSILON0));
        Ok(Self { indexes, paths: ReturnPaths::new(earth, &rings)?, fixed })
    }

    fn set_admittance(&self, s: Complex64, y: &mut Matrix) -> Result<()> {
        let mut coefficients = self.paths.potential_coefficients(s)?;
        coefficients.as_mut_slice().iter_mut().zip(self.fixed.as_slice()).for_each(|(entry, fixed)| *entry += fixed);
        let capacitance = dense::inverse(&coefficients).ok_or_else(singular)?;
        for (a, &i) in self.indexes.iter().enumerate() {
            self.indexes.iter().enumerate().for_each(|(b, &j)| y[(i, j)] = s * capacitance[(a.max(b), a.min(b))]);
        }
        Ok(())
    }
}

fn singular() -> Error {
    Error::new(ErrorKind::Singular, "cross-section: its potential coefficients are singular")
}
