//! Cables and conductors side by side in their surroundings, and the checks of that geometry.

use super::layout::Layout;
use super::member::{Body, Member, Options, Surroundings};
use crate::cable::construction::cable::Cable;
use crate::cable::field::multipole::{self, TOUCHING};
use crate::cable::field::wall::Wall;
use crate::conductor::Conductor;
use crate::earth::{Earth, Formula};
use crate::line::CrossSection;
use crate::line::wires::check_rings;
use crate::{Error, Result, check};
use std::sync::Arc;

const MAX_CABLES: usize = 300;

/// Lays cables and conductors side by side, to make a [`CrossSection`].
///
/// A cable called `a` brings each of [`Cable::conductors`] under its name, as `a.core` and `a.sheath`.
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
    members: Vec<(String, Body, f64, f64)>,
    options: Options,
}

impl Formation {
    fn new(surroundings: Surroundings) -> Self {
        let options = Options { proximity: true, soil_admittance: true, formula: Formula::Exact };
        Self { surroundings, members: Vec::new(), options }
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
        self.members.push((name.into(), Body::Cable(cable.clone()), x, height));
        self
    }

    /// Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
    pub fn conductor(mut self, name: &str, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.members.push((name.into(), Body::Conductor(conductor.clone()), x, height));
        self
    }

    /// Adds cables `a`, `b` and `c` in a row about this centre, with `spacing` m between their axes.
    pub fn flat(self, cable: &Cable, x: f64, height: f64, spacing: f64) -> Self {
        self.cable("a", cable, x - spacing, height).cable("b", cable, x, height).cable("c", cable, x + spacing, height)
    }

    /// Adds cables `a`, `b` and `c` in a triangle about this centre, with `b` on top and `spacing` m
    /// between their axes.
    pub fn trefoil(self, cable: &Cable, x: f64, height: f64, spacing: f64) -> Self {
        let places = multipole::trefoil(x, height, spacing).into_iter();
        places.fold(self, |formation, (name, x, height)| formation.cable(name, cable, x, height))
    }

    /// Whether current and charge may crowd to one side of a cable, as they do unless this turns it off.
    /// Most other tools spread them evenly. Within a cable they always may.
    pub fn proximity(mut self, included: bool) -> Self {
        self.options.proximity = included;
        self
    }

    /// Whether the charging current of buried jackets passes through the soil, as it does unless this turns it off.
    /// Most other tools end it on a perfect earth.
    pub fn soil_admittance(mut self, included: bool) -> Self {
        self.options.soil_admittance = included;
        self
    }

    /// Checks the geometry and solves the part of the field that no frequency changes.
    ///
    /// # Errors
    /// If cables overlap, cut the earth's surface or pierce the wall; if bare metal in air touches
    /// anything; if a name is used twice; or past 300 cables, 1000 conductors or 3000 multipoles.
    pub fn build(&self) -> Result<CrossSection> {
        if check::count("formation", "cables", self.members.len(), MAX_CABLES)? == 0 {
            return Err(Error::invalid("formation: it has no cables"));
        }
        CrossSection::check_size(self.members.iter().map(|(_, body, ..)| body.size()).sum())?;
        let (mut names, mut members) = (Vec::new(), Vec::<Member>::new());
        for (name, body, x, height) in &self.members {
            let object = format!("cable \"{name}\"");
            if name.is_empty() {
                return Err(Error::invalid(format!("formation: the name of cable {} is empty", members.len())));
            }
            if let Body::Conductor(conductor) = body {
                conductor.validate(format_args!("conductor \"{name}\""))?;
            }
            multipole::point(&object, *x, *height)?;
            let member = Member::new(name, body, *x, *height)?;
            self.check_place(&object, &member, &members)?;
            names.extend(body.names(name));
            members.push(member);
        }
        if matches!(self.surroundings, Surroundings::Earth(_)) {
            check_rings(&members.iter().map(Member::ring).collect::<Vec<_>>(), |k| &members[k].name)?;
        }
        CrossSection::from_model(&names, Arc::new(Layout::new(self.surroundings.clone(), members, self.options)?))
    }

    fn check_place(&self, object: &str, member: &Member, others: &[Member]) -> Result<()> {
        let (radius, outline) = (member.cable.outer_radius(), member.circle(Cable::outer_radius));
        for other in others {
            let both = format_args!("cables \"{}\" and \"{}\"", other.name, member.name);
            other.circle(Cable::outer_radius).check_clear(&outline, both)?;
        }
        let fault = match &self.surroundings {
            Surroundings::Tunnel(wall) => match wall.distance(member.centre) {
                inside if inside >= radius * (1.0 - TOUCHING) => return Ok(()),
                inside if inside < 0.0 => format!("lies outside the wall, with its centre {} m from it", -inside),
                inside => format!("pierces the wall: its centre is {inside} m from it; it must be at least {radius} m"),
            },
            Surroundings::Concentric if !member.cable.is_insulated() => {
                "has no jacket, so a concentric earth return would touch its metal".into()
            }
            _ => return Ok(()),
        };
        Err(Error::invalid(format!("{object} {fault}")))
    }
}
