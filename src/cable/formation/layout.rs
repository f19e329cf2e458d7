//! Z and Y of every conductor of cables and wires that lie side by side.

use super::electric::Electric;
use super::magnetic::Magnetic;
use super::member::{Member, Options, Surroundings};
use crate::cable::construction::cable::Insulation;
use crate::conductor::Conductor;
use crate::earth::{Earth, Ring};
use crate::line::model::{self, LineModel, Part, Placement, Role};
use crate::line::validity;
use crate::{Caveat, CaveatKind, Complex64, Error, Matrix, Result, memory};
use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

const OBJECT: &str = "cross-section";

#[derive(Debug)]
pub(crate) struct Layout {
    surroundings: Surroundings,
    options: Options,
    members: Vec<Member>,
    /// For each member, the first that is like it.
    twins: Vec<usize>,
    /// The member of each conductor, and each member's first and last conductor.
    owners: Vec<usize>,
    firsts: Vec<usize>,
    lasts: Vec<usize>,
    parts: Vec<Part>,
    placement: Option<Placement>,
    magnetic: Magnetic,
    electric: Electric,
    /// The same with no conduction to earth, made when it is first needed.
    electrostatic: OnceLock<Electric>,
}

impl Layout {
    /// The members must be clear of each other and of their surroundings.
    pub(crate) fn new(surroundings: Surroundings, members: Vec<Member>, options: Options) -> Result<Self> {
        let (mut parts, mut firsts, mut lasts, mut twins) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (k, member) in members.iter().enumerate() {
            let first = parts.len();
            parts.extend(member.cable.rows().iter().map(|row| Part {
                role: if member.plain.is_some() { Role::Wire } else { row.role },
                cable: k,
                within: row.within.map(|row| first + row),
            }));
            firsts.push(first);
            lasts.push(parts.len() - 1);
            twins.push((0..k).find(|&other| twins[other] == other && members[other].is_twin_of(member)).unwrap_or(k));
        }
        let placement = match &surroundings {
            Surroundings::Earth(earth) => Some(Placement {
                earth: earth.clone(),
                rings: parts.iter().map(|part| members[part.cable].ring()).collect(),
                screened: parts.iter().map(|part| part.within.is_some()).collect(),
            }),
            _ => None,
        };
        let electric = Electric::new(&surroundings, &members, options, true)?;
        let magnetic = Magnetic::new(&surroundings, &members, options)?;
        let (owners, electrostatic) = (parts.iter().map(|part| part.cable).collect(), OnceLock::new());
        Ok(Self {
            surroundings,
            options,
            members,
            twins,
            owners,
            firsts,
            lasts,
            parts,
            placement,
            magnetic,
            electric,
            electrostatic,
        })
    }

    /// The same members in another earth.
    pub(crate) fn laid_in(&self, earth: &Earth) -> Result<Self> {
        Self::new(Surroundings::Earth(earth.clone()), self.members.clone(), self.options)
    }

    /// The Maxwell capacitance matrix, F/m. Only a lossy dielectric makes it vary with frequency.
    pub(crate) fn capacitance(&self, frequency: f64) -> Result<Matrix> {
        let electric = match self.electrostatic.get() {
            Some(electric) => electric,
            None => {
                let electric = Electric::new(&self.surroundings, &self.members, self.options, false)?;
                self.electrostatic.get_or_init(|| electric)
            }
        };
        let (omega, n) = (TAU * frequency.max(1e-3), self.parts.len());
        memory::room::<Complex64>(OBJECT, 6 * n * n)?;
        let y = self.admittance(electric, Complex64::new(0.0, omega), &Matrix::zeros(n, n))?;
        Ok(y.map(|entry| (entry.im / omega).into()))
    }

    fn has_cables(&self) -> bool {
        self.members.iter().any(|member| member.plain.is_none())
    }

    fn impedance(&self, s: Complex64) -> Result<Matrix> {
        let mut z = self.magnetic.impedance(&self.members, &self.twins, s)?;
        if self.has_cables() {
            z = z.select(&self.owners, &self.owners);
        }
        for (k, member) in self.members.iter().enumerate().filter(|(k, _)| self.twins[*k] == *k) {
            let named = |error: Error| error.within(member.object());
            let firsts = (k..self.members.len()).filter(|&l| self.twins[l] == k).map(|l| self.firsts[l]);
            if let Some(conductor) = &member.plain {
                let inside = conductor.enclosed_impedance(s).map_err(named)?;
                firsts.for_each(|i| z[(i, i)] += inside);
            } else {
                let inside = member.cable.impedance(s).map_err(named)?;
                firsts.for_each(|first| add_block(&mut z, first, &inside));
            }
        }
        Ok(z)
    }

    /// Y of a line whose series impedance is `z`, which bare metal's leakage depends on.
    fn admittance(&self, electric: &Electric, s: Complex64, z: &Matrix) -> Result<Matrix> {
        let own_jacket = |k: usize| Ok(self.members[k].cable.insulation(s)?.jacket);
        if !self.has_cables() {
            return electric.admittance(&self.members, s, z, own_jacket);
        }
        let of_first = |(k, member): (usize, &Member)| {
            let is_first = member.plain.is_none() && self.twins[k] == k;
            is_first.then(|| member.cable.insulation(s).map_err(|error| error.within(member.object()))).transpose()
        };
        let insides: Vec<Option<Insulation>> = self.members.iter().enumerate().map(of_first).collect::<Result<_>>()?;
        let inside = |k: usize| insides[self.twins[k]].as_ref();
        let jacket = |k: usize| inside(k).map_or_else(|| own_jacket(k), |inside| Ok(inside.jacket));
        let outside = electric.admittance(&self.members, s, &z.select(&self.lasts, &self.lasts), jacket)?;
        let (mut y, mut feeds) = (Matrix::zeros(z.rows(), z.rows()), Vec::new());
        for (k, &first) in self.firsts.iter().enumerate() {
            inside(k).into_iter().for_each(|inside| add_block(&mut y, first, &inside.among));
            let shares = inside(k).map_or(&[(0, Complex64::ONE)][..], |inside| &inside.shares);
            feeds.extend(shares.iter().map(|&(row, share)| (k, first + row, share)));
        }
        for &(l, j, right) in &feeds {
            feeds.iter().for_each(|&(k, i, left)| y[(i, j)] += outside[(k.max(l), k.min(l))] * (left * right));
        }
        Ok(y)
    }

    /// The caveats of members in or over the earth.
    fn add_earth_caveats(&self, Placement { earth, .. }: &Placement, s: Complex64, caveats: &mut Vec<Caveat>) {
        let (members, rings) = (&self.members, self.members.iter().map(Member::ring).collect::<Vec<_>>());
        caveats.extend(earth.caveats_of(&rings, s));
        caveats.extend(self.options.formula.caveat(earth, &rings, s));
        if !self.options.proximity {
            let wires: Vec<_> = members.iter().map(Member::surface).collect();
            caveats.extend(validity::near_ground(&wires, s, |k| members[k].object()));
        }
        // The earth's permittivity brings the soil with it, for plain conductors.
        let sees_soil = |k: usize| {
            self.electric.has_soil_around(k) || (members[k].plain.is_some() && earth.permittivities().is_some())
        };
        let jacket = |k: usize| {
            let insulated = rings[k].is_buried() && members[k].cable.is_insulated() && !sees_soil(k);
            insulated.then(|| members[k].cable.insulation(s).ok()?.jacket).flatten()
        };
        caveats.extend(validity::perfect_earth(earth, &rings, s, jacket, |k| members[k].object()));
    }
}

fn add_block(matrix: &mut Matrix, first: usize, block: &Matrix) {
    for j in 0..block.columns() {
        matrix.column_mut(first + j)[first..]
            .iter_mut()
            .zip(block.column(j))
            .for_each(|(entry, added)| *entry += added);
    }
}

impl LineModel for Layout {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        model::room_for_constants(self.parts.len())?;
        let z = self.impedance(s)?;
        let y = self.admittance(&self.electric, s, &z)?;
        Ok((z, y))
    }

    fn placement(&self) -> Option<&Placement> {
        self.placement.as_ref()
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(Arc::new(self.laid_in(earth)?))
    }

    fn parts(&self) -> Option<&[Part]> {
        Some(&self.parts)
    }

    fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        let (mut caveats, members) = (Vec::new(), &self.members);
        if s == Complex64::ZERO {
            return caveats;
        }
        self.placement.iter().for_each(|placement| self.add_earth_caveats(placement, s, &mut caveats));
        let apart = matches!(self.surroundings, Surroundings::Concentric);
        if !self.options.proximity && !apart {
            let metal = |member: &Member| Ring {
                radius: member.cable.magnetic_radius().max(member.plain.as_ref().map_or(0.0, Conductor::radius)),
                ..member.ring()
            };
            caveats.extend(validity::crowding(&members.iter().map(metal).collect::<Vec<_>>(), |k| members[k].object()));
        }
        for (k, member) in members.iter().enumerate() {
            if self.twins[k] == k {
                member.cable.add_caveats(&member.object(), s, &mut caveats);
            }
            let in_air = !apart && (self.placement.is_none() || !member.ring().is_buried());
            if in_air && member.cable.rows().iter().filter(|row| row.within.is_none()).count() > 1 {
                let text = "it lies in air with no metal around its cores, and its surface is taken to have one potential; \
                            that overstates the capacitances among its outermost metals, by tens of per cent under a thin jacket";
                caveats.push(Caveat::new(CaveatKind::Approximation, member.object(), text));
            }
        }
        caveats
    }
}
