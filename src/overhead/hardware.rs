//! Z and Y of every conductor of a tower, before any is merged or eliminated.

use crate::cable::Cable;
use crate::conductor::Conductor;
use crate::earth::{Earth, Formula, ReturnPaths, Ring};
use crate::line::model::Placement;
use crate::line::shunt::Shunt;
use crate::line::wires::Wire;
use crate::{Complex64, Error, Matrix, Result};
use std::f64::consts::TAU;

/// What lies within one outer surface.
#[derive(Clone, Debug)]
pub(super) enum Body {
    Wire(Conductor),
    Cable(Cable),
}

impl Body {
    pub(super) fn outer_radius(&self) -> f64 {
        match self {
            Self::Wire(conductor) => conductor.outer_radius(),
            Self::Cable(cable) => cable.outer_radius(),
        }
    }

    /// The number of conductors.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Wire(_) => 1,
            Self::Cable(cable) => cable.metal_names().len(),
        }
    }

    /// Whether it is a cable whose jacket alone parts it from the soil.
    fn is_jacketed_in_soil(&self, ring: &Ring) -> bool {
        matches!(self, Self::Cable(cable) if ring.is_buried() && cable.jacket_impedance(Complex64::ZERO).is_none())
    }

    /// A conductor with the same electric field outside.
    fn outside(&self, ring: &Ring) -> Conductor {
        match self {
            Self::Wire(conductor) => conductor.clone(),
            Self::Cable(_) => {
                let surface = Conductor::with_internal_impedance(ring.radius, 0.0);
                if self.is_jacketed_in_soil(ring) { surface.leakage(0.0) } else { surface }
            }
        }
    }
}

#[derive(Debug)]
pub(super) struct Hardware {
    formula: Formula,
    bodies: Vec<(String, Body, Ring)>,
    rings: Vec<Ring>,
    /// The body of each conductor, and the outermost conductor of each body.
    body_of: Vec<usize>,
    outermost: Vec<usize>,
    /// The first body whose inside is the same as each one's.
    twins: Vec<usize>,
    paths: ReturnPaths,
    shunt: Shunt,
    /// The same with no leakage, and so with no conduction in the soil.
    electrostatic: Shunt,
    pub placement: Placement,
}

impl Hardware {
    /// The bodies must be valid and clear of each other.
    pub(super) fn new(earth: &Earth, formula: Formula, bodies: Vec<(String, Body, Ring)>) -> Result<Self> {
        let rings: Vec<Ring> = bodies.iter().map(|(_, _, ring)| *ring).collect();
        formula.approximation(earth, &rings, Complex64::ZERO)?;
        let body_of: Vec<usize> = (0..bodies.len()).flat_map(|k| vec![k; bodies[k].1.size()]).collect();
        let screened: Vec<bool> = (0..body_of.len()).map(|i| body_of.get(i + 1) == Some(&body_of[i])).collect();
        let shunt = |change: fn(Conductor) -> Conductor| {
            let wire = |(name, body, ring): &(String, Body, Ring)| Wire {
                name: name.as_str().into(),
                conductor: change(body.outside(ring)),
                x: ring.x,
                height: ring.height,
            };
            Shunt::new(earth, &bodies.iter().map(wire).collect::<Vec<_>>())
        };
        let twin = |k: usize| {
            let same = |&other: &usize| match (&bodies[other].1, &bodies[k].1) {
                (Body::Wire(a), Body::Wire(b)) => a.encloses_the_same(b),
                _ => false,
            };
            (0..k).find(same).unwrap_or(k)
        };
        Ok(Self {
            formula,
            outermost: (0..body_of.len()).filter(|&i| !screened[i]).collect(),
            twins: (0..bodies.len()).map(twin).collect(),
            paths: ReturnPaths::new(earth, &rings),
            shunt: shunt(|conductor| conductor)?,
            electrostatic: shunt(|conductor| conductor.leakage(0.0))?,
            placement: Placement { earth: earth.clone(), rings: body_of.iter().map(|&k| rings[k]).collect(), screened },
            bodies,
            rings,
            body_of,
        })
    }

    pub(super) fn in_earth(&self, earth: &Earth) -> Result<Self> {
        Self::new(earth, self.formula, self.bodies.clone())
    }

    /// Z in ohm/m and Y in S/m.
    pub(super) fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let external = match self.formula.approximation(&self.placement.earth, &self.rings, s)? {
            Some(z) => z,
            None => self.paths.impedance(s)?,
        };
        let mut z = external.select(&self.body_of, &self.body_of);
        let mut inside = vec![Complex64::ZERO; self.bodies.len()];
        for (k, (name, body, _)) in self.bodies.iter().enumerate() {
            if let Body::Wire(conductor) = body {
                let (named, twin) = (|error: Error| error.within(format_args!("wire \"{name}\"")), self.twins[k]);
                inside[k] = if twin < k { inside[twin] } else { conductor.enclosed_impedance(s).map_err(named)? };
                z[(self.outermost[k], self.outermost[k])] += inside[k];
            }
        }
        let y = self.admittance(&self.shunt, s, &mut z)?;
        Ok((z, y))
    }

    /// The Maxwell capacitance matrix, F/m. Only a lossy dielectric makes it vary with frequency.
    pub(super) fn capacitance(&self, frequency: f64) -> Result<Matrix> {
        let (omega, size) = (TAU * frequency.max(1e-3), self.body_of.len());
        let y = self.admittance(&self.electrostatic, Complex64::new(0.0, omega), &mut Matrix::zeros(size, size))?;
        Ok(y.map(|entry| (entry.im / omega).into()))
    }

    /// Y. It also adds the insides of the cables to `z`, which the soil's leakage depends on.
    fn admittance(&self, shunt: &Shunt, s: Complex64, z: &mut Matrix) -> Result<Matrix> {
        let cables = || {
            self.bodies.iter().enumerate().filter_map(|(k, (name, body, ring))| match body {
                Body::Cable(cable) => Some((k, name, cable, body.is_jacketed_in_soil(ring))),
                Body::Wire(_) => None,
            })
        };
        let mut y = Matrix::zeros(z.rows(), z.rows());
        for (k, name, cable, _) in cables() {
            let first = self.outermost[k] + 1 - cable.metal_names().len();
            cable.add_interior(s, first, z, &mut y).map_err(|error| error.within(format_args!("cable \"{name}\"")))?;
        }
        let mut outside = shunt.admittance(s, &z.select(&self.outermost, &self.outermost))?;
        for (k, _, cable, in_soil) in cables() {
            let Some(jacket) = cable.jacket_impedance(s) else { continue };
            if in_soil {
                outside[(k, k)] = jacket.finv();
            } else {
                // The jacket is in series with all that lies outside it.
                let (column, factor) = (outside.column(k), jacket.fdiv(1.0 + jacket * outside[(k, k)]));
                outside = Matrix::from_fn(column.len(), column.len(), |i, j| {
                    outside[(i, j)] - column[i] * column[j] * factor
                });
            }
        }
        for (b, &j) in self.outermost.iter().enumerate() {
            for (a, &i) in self.outermost.iter().enumerate() {
                y[(i, j)] += outside[(a, b)];
            }
        }
        Ok(y)
    }
}
