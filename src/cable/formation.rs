//! Cables and conductors side by side in their surroundings, and the checks of that geometry.

use super::exterior::{Exterior, Surroundings};
use super::layers::{Cable, TOUCHING};
use super::multipole::Circle;
use super::wall::{Wall, point};
use crate::conductor::Conductor;
use crate::earth::{Earth, Ring};
use crate::line::CrossSection;
use crate::line::model::{self, LineModel, Placement, Role};
use crate::line::wires::check_rings;
use crate::{Complex64, Error, Matrix, Result, check};
use std::sync::Arc;

const MAX_CABLES: usize = 300;

/// Lays cables and conductors side by side, to make a [`CrossSection`].
///
/// A cable called `a` brings the conductors `a.core`, `a.sheath` and `a.armour`, as far as it has them.
/// The rows of the matrices follow the order of the calls.
///
/// ```
/// # use earthline::{cable::*, conductor::*, earth::Earth};
/// # let metal = Material::new(2.84e-8, 1.0);
/// # let cable = Cable::builder().core(&Conductor::solid(0.015, metal)).insulation(0.033, 2.5);
/// # let cable = cable.tube(0.034, metal).insulation(0.038, 2.3).build()?;
/// let touching = 2.0 * cable.outer_radius();
/// let line = Formation::in_earth(&Earth::uniform(100.0)?).trefoil(&cable, 0.0, -1.0, touching).build()?;
/// assert_eq!(line.index("b.sheath")?, 3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Formation {
    surroundings: Surroundings,
    members: Vec<(String, Part, f64, f64)>,
    proximity: bool,
}

#[derive(Clone, Debug)]
enum Part {
    Cable(Cable),
    Conductor(Conductor),
}

/// A checked cable in its place.
#[derive(Clone, Debug)]
pub(super) struct Member {
    pub name: String,
    pub cable: Cable,
    pub centre: Complex64,
    pub leakage: Option<f64>,
    pub plain: bool,
}

impl Member {
    pub(super) fn circle(&self, radius: impl Fn(&Cable) -> f64) -> Circle {
        Circle { centre: self.centre, radius: radius(&self.cable) }
    }

    pub(super) fn ring(&self) -> Ring {
        Ring { x: self.centre.re, height: self.centre.im, radius: self.cable.outer_radius }
    }
}

impl Formation {
    fn new(surroundings: Surroundings) -> Self {
        Self { surroundings, members: Vec::new(), proximity: true }
    }

    /// Cables that are buried in this earth, at negative heights, or in the air above it.
    pub fn in_earth(earth: &Earth) -> Self {
        Self::new(Surroundings::Earth(earth.clone()))
    }

    /// Cables in the air inside a wall, which is their earth.
    pub fn in_tunnel(wall: &Wall) -> Self {
        Self::new(Surroundings::Tunnel(wall.clone()))
    }

    /// Cables that each have a perfect earth return on the surface of their jacket, and so do not couple.
    pub fn concentric() -> Self {
        Self::new(Surroundings::Concentric)
    }

    /// Adds a cable with its centre at `x` across the route and at `height`, in m.
    pub fn cable(mut self, name: &str, cable: &Cable, x: f64, height: f64) -> Self {
        self.members.push((name.into(), Part::Cable(cable.clone()), x, height));
        self
    }

    /// Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
    pub fn conductor(mut self, name: &str, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.members.push((name.into(), Part::Conductor(conductor.clone()), x, height));
        self
    }

    /// Adds cables `a`, `b` and `c` in a row about this centre, with `spacing` m between their axes.
    pub fn flat(self, cable: &Cable, x: f64, height: f64, spacing: f64) -> Self {
        self.cable("a", cable, x - spacing, height).cable("b", cable, x, height).cable("c", cable, x + spacing, height)
    }

    /// Adds cables `a`, `b` and `c` in a triangle about this centre, with `b` on top and `spacing` m
    /// between their axes.
    pub fn trefoil(self, cable: &Cable, x: f64, height: f64, spacing: f64) -> Self {
        let (half, drop) = (0.5 * spacing, spacing / 12f64.sqrt());
        self.cable("a", cable, x - half, height - drop).cable("b", cable, x, height + 2.0 * drop).cable(
            "c",
            cable,
            x + half,
            height - drop,
        )
    }

    /// Whether current and charge may crowd to one side of a cable, as they do unless this turns it off.
    /// Most other tools spread them evenly.
    pub fn proximity(mut self, included: bool) -> Self {
        self.proximity = included;
        self
    }

    /// Checks the geometry and solves the part of the field that no frequency changes.
    ///
    /// # Errors
    /// If cables overlap, cut the earth's surface or pierce the wall; if bare metal in air touches
    /// anything; if a name is used twice; or past 300 cables or 3000 multipoles.
    pub fn build(&self) -> Result<CrossSection> {
        if check::count("formation", "cables", self.members.len(), MAX_CABLES)? == 0 {
            return Err(Error::invalid("formation: it has no cables"));
        }
        let (mut names, mut members) = (Vec::new(), Vec::<Member>::new());
        for (name, part, x, height) in &self.members {
            let object = format!("cable \"{name}\"");
            if name.is_empty() {
                return Err(Error::invalid(format!("formation: the name of cable {} is empty", members.len())));
            }
            let (cable, leakage) = match part {
                Part::Cable(cable) => {
                    names.extend(cable.metal_names().iter().map(|metal| format!("{name}.{metal}")));
                    (cable.clone(), None)
                }
                Part::Conductor(conductor) => {
                    conductor.validate(format_args!("conductor \"{name}\""))?;
                    names.push(name.clone());
                    (Cable::of_conductor(conductor), conductor.given_leakage())
                }
            };
            let plain = matches!(part, Part::Conductor(_));
            let member = Member { name: name.clone(), cable, centre: point(&object, *x, *height)?, leakage, plain };
            self.check_place(&object, &member, &members)?;
            members.push(member);
        }
        if matches!(self.surroundings, Surroundings::Earth(_)) {
            check_rings(&members.iter().map(Member::ring).collect::<Vec<_>>(), |k| &members[k].name)?;
        }
        CrossSection::from_model(&names, Arc::new(Cables::new(&self.surroundings, members, self.proximity)?))
    }

    fn check_place(&self, object: &str, member: &Member, others: &[Member]) -> Result<()> {
        let radius = member.cable.outer_radius;
        for other in others {
            let (distance, least) = ((member.centre - other.centre).norm(), radius + other.cable.outer_radius);
            if distance < least * (1.0 - TOUCHING) {
                return Err(Error::invalid(format!(
                    "cables \"{}\" and \"{}\" overlap: their centres are {distance} m apart; they must be at least {least} m apart",
                    other.name, member.name
                )));
            }
        }
        let fault = match &self.surroundings {
            Surroundings::Tunnel(wall) => match wall.distance(member.centre) {
                inside if inside >= radius * (1.0 - TOUCHING) => return Ok(()),
                inside if inside < 0.0 => format!("lies outside the wall, with its centre {} m from it", -inside),
                inside => format!("pierces the wall: its centre is {inside} m from it; it must be at least {radius} m"),
            },
            Surroundings::Concentric if !member.cable.outermost().is_insulated() => {
                "has no jacket, so a concentric earth return would touch its metal".into()
            }
            _ => return Ok(()),
        };
        Err(Error::invalid(format!("{object} {fault}")))
    }
}

#[derive(Debug)]
struct Cables {
    members: Vec<Member>,
    /// The member that each conductor belongs to, and each member's outermost conductor.
    owners: Vec<usize>,
    outermost: Vec<usize>,
    exterior: Exterior,
    placement: Option<Placement>,
    parts: Vec<model::Part>,
    proximity: bool,
}

impl Cables {
    fn new(surroundings: &Surroundings, members: Vec<Member>, proximity: bool) -> Result<Self> {
        let (mut owners, mut outermost) = (Vec::new(), Vec::new());
        for (k, member) in members.iter().enumerate() {
            owners.extend(member.cable.metals.iter().map(|_| k));
            outermost.push(owners.len() - 1);
        }
        let placement = match surroundings {
            Surroundings::Earth(earth) => Some(Placement {
                earth: earth.clone(),
                rings: owners.iter().map(|&k| members[k].ring()).collect(),
                screened: owners.iter().enumerate().map(|(i, &k)| i != outermost[k]).collect(),
            }),
            _ => None,
        };
        let part = |(i, &k): (usize, &usize)| {
            let level = members[k].cable.metals.len() - 1 - (outermost[k] - i);
            let role = if members[k].plain { Role::Wire } else { [Role::Core, Role::Sheath, Role::Armour][level] };
            model::Part { role, cable: k, within: (i != outermost[k]).then_some(i + 1) }
        };
        let parts = owners.iter().enumerate().map(part).collect();
        let exterior = Exterior::new(surroundings, &members, proximity)?;
        Ok(Self { exterior, members, owners, outermost, placement, parts, proximity })
    }
}

impl LineModel for Cables {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let n = self.owners.len();
        let mut z = self.exterior.impedance(&self.members, s)?.select(&self.owners, &self.owners);
        let mut y = Matrix::zeros(n, n);
        for (member, last) in self.members.iter().zip(&self.outermost) {
            let named = |error: Error| error.within(format_args!("cable \"{}\"", member.name));
            member.cable.add_interior(s, last + 1 - member.cable.metals.len(), &mut z, &mut y).map_err(named)?;
        }
        let outside = self.exterior.admittance(&self.members, s, &z.select(&self.outermost, &self.outermost))?;
        for (k, &i) in self.outermost.iter().enumerate() {
            self.outermost.iter().enumerate().for_each(|(l, &j)| y[(i, j)] += outside[(k.max(l), k.min(l))]);
        }
        Ok((z, y))
    }

    fn placement(&self) -> Option<&Placement> {
        self.placement.as_ref()
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(Arc::new(Self::new(&Surroundings::Earth(earth.clone()), self.members.clone(), self.proximity)?))
    }

    fn parts(&self) -> Option<&[model::Part]> {
        Some(&self.parts)
    }
}
