//! The constants of separate round conductors above and in the earth.

use super::model::{self, LineModel, Placement};
use super::shunt::Shunt;
use super::validity;
pub(crate) use super::wire::{Wire, check_rings};
use crate::earth::{Earth, ReturnPaths, Ring};
use crate::units::EPSILON0;
use crate::{Caveat, Complex64, Error, Matrix, Result};
use std::f64::consts::TAU;
use std::sync::Arc;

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
            paths: ReturnPaths::new(earth, &rings)?,
            shunt: Shunt::new(earth, &wires)?,
            placement: Placement { earth: earth.clone(), screened: vec![false; rings.len()], rings },
            wires,
        })
    }
}

impl LineModel for Wires {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        model::room_for_constants(self.wires.len())?;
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

    fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        if s == Complex64::ZERO {
            return Vec::new();
        }
        let (Placement { earth, rings, .. }, wires) = (&self.placement, &self.wires);
        let object = |k: usize| format!("conductor \"{}\"", wires[k].name);
        let metals: Vec<Ring> =
            wires.iter().map(|wire| Ring { radius: wire.conductor.radius(), ..wire.ring() }).collect();
        let jacket = |k: usize| {
            let coefficient = wires[k].conductor.insulation_coefficient()?;
            (rings[k].is_buried() && earth.permittivities().is_none())
                .then(|| (s * (TAU * EPSILON0 / coefficient)).finv())
        };
        let listed =
            (0..wires.len()).filter(|&k| self.twins[k] == k).filter_map(|k| wires[k].conductor.caveat(&object(k), s));
        let close = [validity::crowding(&metals, object), validity::near_ground(wires, s, object)];
        let buried = validity::perfect_earth(earth, rings, s, jacket, object);
        earth.caveats_of(rings, s).chain(close.into_iter().flatten()).chain(buried).chain(listed).collect()
    }
}
