//! Metals about one axis: the series impedance and shunt admittance of their coaxial loops, and their answer to a field.

use super::dielectric::{Cover, Dielectric, radial_impedance};
use super::metal::{Form, Metal};
use crate::cable::field::port::{Chain, Port};
use crate::cable::field::ring::WireRing;
use crate::conductor::Conductor;
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Matrix, Result};
use std::f64::consts::TAU;
use std::fmt::Display;
use std::ops::Range;

/// Below this distance between their centres, in diameters, the harmonics of steel wires are 0.5 % short of converging.
const TIGHTEST: f64 = 1.0035;

/// A single-core cable, or the metals that several cores have in common.
#[derive(Clone, Debug)]
pub(super) struct Stack {
    /// From the inside out.
    pub metals: Vec<Metal>,
    pub outer_radius: f64,
}

/// Adds an admittance from a node to others, each of which has its share of the current.
pub(super) fn connect(y: &mut Matrix, admittance: Complex64, node: usize, others: &[(usize, Complex64)]) {
    let ends = || others.iter().copied().chain([(node, -Complex64::ONE)]);
    ends().for_each(|(i, a)| ends().for_each(|(j, b)| y[(i, j)] += admittance * (a * b)));
}

impl Stack {
    /// A validated conductor as a stack of one metal.
    pub(super) fn of_conductor(conductor: &Conductor) -> Self {
        let (radius, outer_radius) = (conductor.radius(), conductor.outer_radius());
        let mut core = Metal::new(Form::Core(conductor.clone()), 0.0, radius);
        let log = (outer_radius / radius).ln();
        let insulation = |coefficient: f64| Cover { log, dielectric: Dielectric::lossless(log / coefficient) };
        core.cover.extend(conductor.insulation_coefficient().map(insulation));
        Self { metals: vec![core], outer_radius }
    }

    /// The layers over the outermost metal.
    pub(super) fn jacket(&self) -> &[Cover] {
        self.metals.last().map_or(&[], |metal| &metal.cover)
    }

    /// The radius of the outermost metal that answers a magnetic field, or 0 if none does.
    pub(super) fn magnetic_radius(&self) -> f64 {
        self.metals.iter().rfind(|metal| metal.answers()).map_or(0.0, |metal| metal.faces()[1])
    }

    /// Adds the impedance of metal `k` and of the flux up to the next one, ohm/m. The rows `enclosed` lie within
    /// the first metal, whose row comes next.
    pub(super) fn add_metal(&self, k: usize, s: Complex64, enclosed: &Range<usize>, z: &mut Matrix) -> Result<()> {
        let (metal, own, unit) = (&self.metals[k], enclosed.end + k, s * (MU0 / TAU));
        let [inner, outer, transfer] = metal.surfaces(s)?;
        let flux = unit * (self.metals.get(k + 1).map_or(self.outer_radius, |next| next.inner) / metal.outer).ln();
        // The inner surface carries the currents of the metals below, and the outer one this metal's too.
        for (i, j) in (enclosed.start..=own).flat_map(|i| (enclosed.start..=own).map(move |j| (i, j))) {
            let (i_below, j_below) = (f64::from(i < own), f64::from(j < own));
            z[(i, j)] += outer + flux + inner * (i_below * j_below) - transfer * (i_below + j_below);
        }
        if let Some(wires) = metal.wires().filter(|wires| wires.is_magnetic()) {
            // The field along steel wires comes from the current within them, and from the solenoids of wires further out.
            let slope = |row: usize| {
                let source = &self.metals[row.max(own) - enclosed.end];
                source.wires().map_or(0.0, |wires| wires.lay_angle.tan() * metal.outer / source.outer)
            };
            let (along, rows) =
                (unit * wires.permeance(s, metal.outer), enclosed.start..enclosed.end + self.metals.len());
            rows.clone().for_each(|i| rows.clone().for_each(|j| z[(i, j)] += along * (slope(i) * slope(j))));
        }
        Ok(())
    }

    /// Adds the admittances between the metals, S/m, times `scale`. The first has the row `first`.
    pub(super) fn add_admittance(&self, s: Complex64, first: usize, scale: f64, y: &mut Matrix) {
        for (k, pair) in self.metals.windows(2).enumerate() {
            let admittance = radial_impedance(&pair[0].cover, s).map_or(Complex64::ZERO, |z| z.finv());
            connect(y, scale * admittance, first + k + 1, &[(first + k, Complex64::ONE)]);
        }
    }

    /// The metals from the outermost in, for a magnetic field that falls on the outer radius.
    pub(super) fn seen_from_outside(&self, s: Complex64, orders: usize) -> Result<Chain> {
        let (mut layers, mut radius) = (Vec::new(), self.outer_radius);
        for metal in self.metals.iter().rev().filter(|_| orders > 0) {
            let ([a, b], ports) = (metal.faces(), metal.ports(s, orders, None)?);
            layers.push(ports.iter().zip(1..).map(|(port, n)| Port::gap(b / radius, n).before(*port)).collect());
            radius = a;
        }
        Ok(Chain { layers, orders })
    }

    /// The metals from the innermost out, for the field at `radius` of cores that turn by `turn` rad/m.
    pub(super) fn seen_from_inside(&self, s: Complex64, orders: usize, mut radius: f64, turn: f64) -> Result<Chain> {
        let mut layers = Vec::new();
        for metal in &self.metals {
            let ([a, b], ports) = (metal.faces(), metal.ports(s, orders, Some(turn))?);
            layers
                .push(ports.iter().zip(1..).map(|(port, n)| Port::gap(radius / a, n).before(port.turned())).collect());
            radius = b;
        }
        Ok(Chain { layers, orders })
    }

    /// The field of cores that turn by `turn` rad/m fades faster than a cross-section shows. Against helical harmonics,
    /// that costs at most twice the square of their turn over the armour's radius.
    pub(super) fn lay_caveat(&self, object: &dyn Display, turn: f64) -> Option<Caveat> {
        let steel = self.metals.iter().find(|metal| metal.wires().is_some_and(|wires| wires.is_magnetic()))?;
        let excess = 2.0 * (turn * steel.outer).powi(2);
        (excess > 0.15).then(|| {
            let text = format!(
                "its cores' lay is so short that the loss and reactance from flux along the steel wires may be up to {:.0} % too high",
                100.0 * excess
            );
            Caveat::new(CaveatKind::Approximation, object, text)
        })
    }

    /// Adds the caveats of the metals at `s`. Cores reach out to the radius `cores`, which is 0 if there are none.
    pub(super) fn add_caveats(&self, object: &dyn Display, s: Complex64, cores: f64, caveats: &mut Vec<Caveat>) {
        for metal in &self.metals {
            if let Form::Core(conductor) = &metal.form {
                caveats.extend(conductor.caveat(object, s));
            }
            let Some(wires) = metal.wires() else { continue };
            let (count, clearance) = (wires.count, WireRing::clearance(wires.count, wires.radius / metal.outer));
            if clearance < TIGHTEST && (wires.is_magnetic() || cores > 0.0) {
                let text = format!(
                    "its {count} wires are within {:.2} % of touching, so the flux between them may be off by more than 0.5 %; give the gap that they have",
                    100.0 * (TIGHTEST - 1.0)
                );
                caveats.push(Caveat::new(CaveatKind::Accuracy, object, text));
            }
            let ripple = (cores / metal.outer).powf(2.0 * count as f64) / count as f64;
            if ripple > 0.01 {
                let text = format!(
                    "its {count} wires are so few that the cores see them one by one, and the ring is averaged over its turn; that leaves out up to {:.0} nH/m",
                    ripple * 1e9 * MU0 / TAU
                );
                caveats.push(Caveat::new(CaveatKind::Approximation, object, text));
            }
        }
    }
}
