//! A cable or a conductor in its place, and what surrounds it.

use crate::cable::construction::cable::Cable;
use crate::cable::field::multipole::{Basis, Circle};
use crate::cable::field::wall::Wall;
use crate::conductor::Conductor;
use crate::earth::{Earth, Formula, Ring};
use crate::line::wires::Wire;
use crate::{Complex64, Result};

#[derive(Clone, Debug)]
pub(crate) enum Surroundings {
    Earth(Earth),
    Tunnel(Wall),
    Concentric,
}

/// What the fields between members include.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    pub proximity: bool,
    pub soil_admittance: bool,
    pub formula: Formula,
}

/// What lies within one outer surface.
#[derive(Clone, Debug)]
pub(crate) enum Body {
    Cable(Cable),
    Conductor(Conductor),
}

impl Body {
    pub(crate) fn outer_radius(&self) -> f64 {
        match self {
            Self::Cable(cable) => cable.outer_radius(),
            Self::Conductor(conductor) => conductor.outer_radius(),
        }
    }

    /// The number of its conductors.
    pub(crate) fn size(&self) -> usize {
        if let Self::Cable(cable) = self { cable.rows().len() } else { 1 }
    }

    /// The names of its conductors, if it has this one.
    pub(crate) fn names(&self, name: &str) -> Vec<String> {
        match self {
            Self::Cable(cable) => cable.conductors().map(|own| format!("{name}.{own}")).collect(),
            Self::Conductor(_) => vec![name.into()],
        }
    }
}

/// A checked body in its place.
#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub(super) name: String,
    /// A plain conductor is a cable of one metal too.
    pub(super) cable: Cable,
    pub(super) plain: Option<Conductor>,
    /// That which was given for a plain conductor, S/m.
    pub(super) leakage: Option<f64>,
    pub(super) centre: Complex64,
}

impl Member {
    pub(crate) fn new(name: &str, body: &Body, x: f64, height: f64) -> Result<Self> {
        let (cable, plain, leakage) = match body {
            Body::Cable(cable) => (cable.clone(), None, None),
            Body::Conductor(conductor) => {
                (Cable::of_conductor(conductor)?, Some(conductor.clone()), conductor.given_leakage())
            }
        };
        Ok(Self { name: name.into(), cable, plain, leakage, centre: Complex64::new(x, height) })
    }

    /// What messages call it.
    pub(super) fn object(&self) -> String {
        format!("{} \"{}\"", if self.plain.is_some() { "conductor" } else { "cable" }, self.name)
    }

    pub(super) fn circle(&self, radius: impl Fn(&Cable) -> f64) -> Circle {
        Circle { centre: self.centre, radius: radius(&self.cable) }
    }

    pub(super) fn ring(&self) -> Ring {
        Ring { x: self.centre.re, height: self.centre.im, radius: self.cable.outer_radius() }
    }

    /// A plain conductor, or else a cable's outer surface as a bare one.
    pub(super) fn surface(&self) -> Wire {
        let bare = || Conductor::with_internal_impedance(self.cable.outer_radius(), 0.0);
        let conductor = self.plain.clone().unwrap_or_else(bare);
        Wire { name: self.name.as_str().into(), conductor, x: self.centre.re, height: self.centre.im }
    }

    /// Whether the two have the same impedance within, and the same answer to a magnetic field.
    pub(super) fn is_twin_of(&self, other: &Self) -> bool {
        match (&self.plain, &other.plain) {
            (Some(own), Some(others)) => own.encloses_the_same(others),
            _ => self.cable.is_clone_of(&other.cable),
        }
    }
}

/// Each member's circle of this radius.
pub(super) fn circles(members: &[&Member], radius: fn(&Cable) -> f64) -> Vec<Circle> {
    members.iter().map(|member| member.circle(radius)).collect()
}

/// The members' outer surfaces, with these harmonics.
pub(super) fn basis(members: &[&Member], orders: Vec<usize>) -> Result<Basis> {
    Basis::new(circles(members, Cable::outer_radius), orders)
}
