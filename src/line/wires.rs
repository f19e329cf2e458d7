//! The constants of separate round conductors above and in the earth.

use super::model::{LineModel, Placement};
use super::shunt::Shunt;
use crate::conductor::Conductor;
use crate::earth::{Earth, MAX_COORDINATE, ReturnPaths, Ring};
use crate::{Complex64, Error, Matrix, Result, check};
use std::fmt::Display;
use std::sync::Arc;

/// Surfaces that touch may overlap by this fraction of a radius, through rounding.
const TOUCHING: f64 = 1e-9;

/// A conductor in its place.
#[derive(Clone, Debug)]
pub(crate) struct Wire {
    pub name: Arc<str>,
    pub conductor: Conductor,
    pub x: f64,
    pub height: f64,
}

impl Wire {
    pub(crate) fn ring(&self) -> Ring {
        Ring { x: self.x, height: self.height, radius: self.conductor.outer_radius() }
    }
}

/// Refuses rings that are nowhere, cut the surface or overlap. Touching is allowed.
pub(crate) fn check_rings<N: Display>(rings: &[Ring], name: impl Fn(usize) -> N) -> Result<()> {
    for (i, ring) in rings.iter().enumerate() {
        let (own, Ring { x, height, radius }) = (name(i), *ring);
        check::between(format_args!("conductor \"{own}\""), "x", x, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        check::between(format_args!("conductor \"{own}\""), "height", height, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        if height.abs() < radius * (1.0 - TOUCHING) {
            return Err(Error::invalid(format!(
                "conductor \"{own}\" cuts the surface: its height is {height} m; its centre must be at least its outer radius of {radius} m above or below it"
            )));
        }
        let overlaps = |other: &Ring| {
            (x - other.x).powi(2) + (height - other.height).powi(2)
                < ((radius + other.radius) * (1.0 - TOUCHING)).powi(2)
        };
        if let Some(j) = rings[..i].iter().position(overlaps) {
            return Err(Error::invalid(format!(
                "conductors \"{}\" and \"{own}\" overlap: their centres are {} m apart; they must be at least {} m apart",
                name(j),
                (x - rings[j].x).hypot(height - rings[j].height),
                radius + rings[j].radius
            )));
        }
    }
    Ok(())
}

#[derive(Debug)]
pub(crate) struct Wires {
    wires: Vec<Wire>,
    /// The first wire whose inside is the same as each one's.
    twins: Vec<usize>,
    placement: Placement,
    paths: ReturnPaths,
    shunt: Shunt,
}

impl Wires {
    pub(crate) fn new(earth: &Earth, wires: Vec<Wire>) -> Result<Self> {
        for wire in &wires {
            wire.conductor.validate(format_args!("conductor \"{}\"", wire.name))?;
        }
        let rings: Vec<Ring> = wires.iter().map(Wire::ring).collect();
        check_rings(&rings, |i| &wires[i].name)?;
        let twin = |i: usize| {
            wires[..i].iter().position(|other| other.conductor.encloses_the_same(&wires[i].conductor)).unwrap_or(i)
        };
        Ok(Self {
            twins: (0..wires.len()).map(twin).collect(),
            paths: ReturnPaths::new(earth, &rings),
            shunt: Shunt::new(earth, &wires)?,
            placement: Placement { earth: earth.clone(), screened: vec![false; rings.len()], rings },
            wires,
        })
    }
}

impl LineModel for Wires {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let mut z = self.paths.impedance(s)?;
        let mut inside: Vec<Complex64> = Vec::with_capacity(self.wires.len());
        for (i, (wire, &twin)) in self.wires.iter().zip(&self.twins).enumerate() {
            let named = |error: Error| error.within(format_args!("conductor \"{}\"", wire.name));
            inside.push(if twin < i { inside[twin] } else { wire.conductor.enclosed_impedance(s).map_err(named)? });
            z[(i, i)] += inside[i];
        }
        let y = self.shunt.admittance(s, &z)?;
        Ok((z, y))
    }

    fn placement(&self) -> Option<&Placement> {
        Some(&self.placement)
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(Arc::new(Self::new(earth, self.wires.clone())?))
    }
}
