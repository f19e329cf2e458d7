//! One thing that could be installed, at one place and for one cost.

use crate::alignment::RESOLUTION;
use crate::circuit::Terminal;
use crate::circuit::element::Kind;
use crate::circuit::terminal::{Place, Side};
use crate::induction::setup::Setup;
use crate::induction::victims::Victim;
use crate::line::CrossSection;
use crate::{Error, Impedance, Result, check};
use std::cmp::Ordering;
use std::fmt::{self, Display};
use std::sync::Arc;

/// What a [`Remedy`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RemedyKind {
    /// [`Remedy::earth`]
    Earth,
    /// [`Remedy::electrode`]
    Electrode,
    /// [`Remedy::insulating_joint`]
    InsulatingJoint,
    /// [`Remedy::drainage_coil`]
    DrainageCoil,
    /// [`Remedy::gradient_wire`]
    GradientWire,
    /// [`Remedy::screening_conductor`]
    ScreeningConductor,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Earth(Impedance),
    Electrode(Impedance),
    Joint,
    /// The second wire.
    Coil(Arc<str>, Impedance),
    Wire(CrossSection),
    Screen(Arc<Victim>),
}

/// Something that could be installed, with its cost in any one unit. Places are distances on a victim, m.
///
/// It is checked when it is used, and prints as one line of a list of works.
#[derive(Clone, Debug)]
pub struct Remedy {
    pub(crate) form: Form,
    conductor: Arc<str>,
    distances: [f64; 2],
    cost: f64,
}

impl Remedy {
    fn new(form: Form, conductor: &str, distances: [f64; 2], cost: f64) -> Self {
        Self { form, conductor: conductor.into(), distances, cost }
    }

    /// An earthing point of this impedance in ohm, as [`Victim::earth`] makes it. Put any decoupler in series.
    pub fn earth(conductor: &str, distance: f64, impedance: impl Into<Impedance>, cost: f64) -> Self {
        Self::new(Form::Earth(impedance.into()), conductor, [distance; 2], cost)
    }

    /// Likewise as [`Victim::electrode`] makes it, so that beside a straight source it takes the local soil's
    /// potential. On a map the two are the same.
    pub fn electrode(conductor: &str, distance: f64, impedance: impl Into<Impedance>, cost: f64) -> Self {
        Self::new(Form::Electrode(impedance.into()), conductor, [distance; 2], cost)
    }

    /// A [cut](Victim::cut). Whatever connects there and names no side goes to that of the greater distances.
    pub fn insulating_joint(conductor: &str, distance: f64, cost: f64) -> Self {
        Self::new(Form::Joint, conductor, [distance; 2], cost)
    }

    /// A [drainage coil](Victim::drainage_coil) across two wires, with this impedance to earth in ohm.
    pub fn drainage_coil(a: &str, b: &str, distance: f64, impedance: impl Into<Impedance>, cost: f64) -> Self {
        Self::new(Form::Coil(b.into(), impedance.into()), a, [distance; 2], cost)
    }

    /// Gradient-control wire: bare buried wires that follow a conductor between two distances, and are bonded to it at
    /// both. Their `x` is their offset from its route.
    ///
    /// They become a victim of their own, in which a wire "zinc" is named `zinc from 500 to 1500 m of pipe`.
    pub fn gradient_wire(conductor: &str, from: f64, to: f64, wires: &CrossSection, cost: f64) -> Self {
        Self::new(Form::Wire(wires.clone()), conductor, [from, to], cost)
    }

    /// Wires on a path of their own, which screen as far as their earths let them carry a current. Give them as a
    /// victim with those earths. It may have no other elements than impedances.
    pub fn screening_conductor(mut wires: Victim, cost: f64) -> Self {
        let conductor = wires.cross_sections().take(1).flat_map(CrossSection::names).min().unwrap_or("").to_owned();
        let distances = wires.route.0.range();
        wires.with_source = true;
        Self::new(Form::Screen(Arc::new(wires)), &conductor, distances, cost)
    }

    /// What it is.
    pub fn kind(&self) -> RemedyKind {
        match self.form {
            Form::Earth(_) => RemedyKind::Earth,
            Form::Electrode(_) => RemedyKind::Electrode,
            Form::Joint => RemedyKind::InsulatingJoint,
            Form::Coil(..) => RemedyKind::DrainageCoil,
            Form::Wire(_) => RemedyKind::GradientWire,
            Form::Screen(_) => RemedyKind::ScreeningConductor,
        }
    }

    /// The conductor that it is put on. For a screening conductor it is its own name.
    pub fn conductor(&self) -> &str {
        &self.conductor
    }

    /// Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
    pub fn distances(&self) -> (f64, f64) {
        self.distances.into()
    }

    /// Its cost.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// Along each conductor, and then by everything else that can tell two apart.
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        let numbers = |own: &Self| [own.distances[0], own.distances[1], (own.kind() as u8).into(), own.cost];
        let names = |own: &Self| match &own.form {
            Form::Wire(wires) => wires.names().collect(),
            _ => own.to_string(),
        };
        let numbers = numbers(self).partial_cmp(&numbers(other)).unwrap_or(Ordering::Equal);
        self.conductor.cmp(&other.conductor).then(numbers).then_with(|| names(self).cmp(&names(other)))
    }

    /// Checks what needs no study.
    pub(crate) fn validate(&self) -> Result<()> {
        let [from, to] = self.distances;
        check::between(self, "cost", self.cost, 1e-15, 1e15, "")?;
        check::finite(self, "distance", from)?;
        match &self.form {
            Form::Coil(other, _) if *other == self.conductor => {
                Err(Error::invalid(format!("{self}: it needs two different wires")))
            }
            Form::Earth(impedance) | Form::Electrode(impedance) | Form::Coil(_, impedance) => impedance.validate(self),
            Form::Joint => Ok(()),
            Form::Wire(_) => {
                check::require(self, "its end", to, to - from >= 1.0, "at least 1 m past its start").map(drop)
            }
            Form::Screen(wires) => {
                let passive =
                    |kind: &Kind| matches!(kind, Kind::Branch { emf, .. } if emf.unwrap_or_default() == 0.0.into());
                if let Some(element) = wires.elements.iter().find(|element| !passive(&element.kind)) {
                    return Err(Error::invalid(format!("{self}: it has a {element}; it may have only impedances")));
                }
                if wires.armour.is_some() || wires.elements.is_empty() {
                    return Err(Error::invalid(format!("{self}: it must have an earth, and no armour")));
                }
                wires.circuit().map(drop)
            }
        }
    }

    /// Checks it against a study that does not have it yet.
    pub(crate) fn check(&self, setup: &Setup) -> Result<()> {
        self.validate()?;
        let (within, [from, to]) = (|error: Error| error.within(self), self.distances);
        let places = match &self.form {
            Form::Screen(_) => return Ok(()),
            Form::Coil(other, _) => [(&self.conductor, from, None), (other, from, None)],
            Form::Joint | Form::Wire(_) => {
                [(&self.conductor, from, Some(Side::After)), (&self.conductor, to, Some(Side::Before))]
            }
            _ => [(&self.conductor, from, None); 2],
        };
        let index = setup.owner(&self.conductor).map_err(within)?;
        let victim = &setup.victims[index];
        for (conductor, distance, side) in places {
            setup.paths[index].terminal(conductor, victim.route.place(self, distance)?, side).map_err(within)?;
        }
        let [start, end] = victim.route.0.range();
        let is_here = |cut: &Terminal| matches!(&cut.0, Place::Conductor { name, position, .. } if *name == self.conductor && (position - from).abs() < RESOLUTION);
        let clear = (from - start).min(end - from) > RESOLUTION && !victim.cuts.iter().any(is_here);
        let allowed = "where the conductor neither ends nor is cut already";
        check::require(self, "distance", from, clear || !matches!(self.form, Form::Joint), allowed).map(drop)
    }
}

impl Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, [from, to]) = (&self.conductor, self.distances.map(|own| check::Number((own * 1e3).round() / 1e3)));
        match &self.form {
            Form::Earth(impedance) => write!(f, "earth of {impedance:?} on \"{name}\" at {from} m"),
            Form::Electrode(impedance) => write!(f, "electrode of {impedance:?} on \"{name}\" at {from} m"),
            Form::Joint => write!(f, "insulating joint in \"{name}\" at {from} m"),
            Form::Coil(other, own) => {
                write!(f, "drainage coil of {own:?} across \"{name}\" and \"{other}\" at {from} m")
            }
            Form::Wire(wires) => {
                write!(f, "gradient wire \"{}\" along \"{name}\" from {from} to {to} m", wires.name(0))
            }
            Form::Screen(_) => write!(f, "screening conductor \"{name}\" from {from} to {to} m"),
        }
    }
}
