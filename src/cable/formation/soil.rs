//! The soil between buried members and remote earth, in series with their jackets.
//!
//! Each member is a ring that sheds its jacket's current into the soil. Among jackets alone that current spreads as far
//! as the soil's own wave reaches, as the return current does. Where there is bare metal it decays with the metal's.

use super::member::{self, Member};
use crate::cable::construction::cable::Cable;
use crate::cable::field::enclosure::Open;
use crate::cable::field::multipole;
use crate::earth::{Earth, ReturnPaths};
use crate::line::shunt::Bare;
use crate::{Complex64, Error, ErrorKind, Matrix, Result};
use std::f64::consts::TAU;

/// The soil is a small part of a jacket's impedance wherever its waves travel far, so a few harmonics serve.
const MAX_ORDER: usize = 10;

#[derive(Debug)]
pub(super) struct Soil {
    earth: Earth,
    pub members: Vec<usize>,
    paths: ReturnPaths,
    bare: Option<Bare>,
    proximity: Option<Open>,
    /// The least and the greatest depth that the field between close members reaches, m.
    depths: [f64; 2],
}

impl Soil {
    /// The soil around those of `all` that have these indexes.
    pub(super) fn new(earth: &Earth, all: &[Member], members: Vec<usize>, proximity: bool) -> Result<Self> {
        let buried: Vec<&Member> = members.iter().map(|&k| &all[k]).collect();
        let wires: Vec<_> = buried.iter().map(|member| member.surface()).collect();
        let bare: Vec<usize> = (0..buried.len()).filter(|&a| !buried[a].cable.is_insulated()).collect();
        let basis = || {
            let needed = multipole::orders_among(&member::circles(&buried, Cable::outer_radius), |_| f64::INFINITY);
            let jacketed = buried.iter().map(|member| usize::from(member.cable.has_insulating_surface()));
            member::basis(
                &buried,
                needed.into_iter().zip(jacketed).map(|(n, on)| on * (n / 2).min(MAX_ORDER)).collect(),
            )
        };
        let rings: Vec<_> = buried.iter().map(|member| member.ring()).collect();
        let reach = |sign: f64| rings.iter().map(move |ring| -ring.height + sign * 2.0 * ring.radius);
        Ok(Self {
            earth: earth.clone(),
            paths: ReturnPaths::new(earth, &rings)?,
            bare: (!bare.is_empty()).then(|| Bare::new(earth, &wires, bare)).transpose()?,
            proximity: proximity.then(|| Open::new(basis()?)).transpose()?,
            depths: [reach(-1.0).fold(f64::MAX, f64::min), reach(1.0).fold(0.0, f64::max)],
            members,
        })
    }

    /// The admittance through these jackets and the soil, S/m, of members whose series impedance is `z`.
    pub(super) fn admittance(
        &self,
        all: &[Member],
        s: Complex64,
        z: &Matrix,
        jackets: &[Option<Complex64>],
    ) -> Result<Matrix> {
        let mut soil = match &self.bare {
            Some(bare) => self.paths.soil_resistances(s, bare.settle(s, z)?.0)?,
            None if jackets.iter().all(Option::is_none) => return Ok(Matrix::zeros(jackets.len(), jackets.len())),
            None => self.paths.soil_impedances(s)?,
        };
        if let Some(open) = &self.proximity {
            // Where layers meet among the members, the best conductor sets the field between them.
            let admittivity = self.earth.greatest_admittivity(s, self.depths)?;
            let response = |(&k, &orders): (&usize, &usize)| all[k].cable.response_in_soil(s, admittivity, orders);
            let responses: Vec<_> = self.members.iter().zip(&open.basis.orders).map(response).collect();
            open.add_proximity(&responses, (TAU * admittivity).inv(), &mut soil)?;
        }
        let singular =
            || Error::new(ErrorKind::Singular, "formation: the impedances of its jackets and the soil are singular");
        multipole::admittance(&soil, jackets).ok_or_else(singular)
    }
}
