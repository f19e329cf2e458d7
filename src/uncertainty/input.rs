//! One thing that is not known well, and the part of a study that it stands for.

use super::distribution::Distribution;
use crate::earth::{Earth, RESISTIVITIES};
use crate::survey::Fit;
use crate::{Caveat, Error, Result, check};
use std::fmt::{self, Display};
use std::sync::Arc;

pub(crate) const MAX_EARTHS: usize = 100_000;

/// A named quantity with a [`Distribution`], or a set of whole soils. Inputs are independent of each other, and are
/// checked when samples are drawn.
///
/// All but [`Input::new`] say what they change in an induction study. An impedance that was given in ohms, such as an
/// earth's, stays as it is in every soil.
#[derive(Clone, Debug)]
#[must_use]
pub struct Input {
    pub(super) name: Arc<str>,
    pub(super) kind: Kind,
    /// The one track or pipe that it applies to.
    pub(super) part: Option<Arc<str>>,
    /// The one earth that it applies to.
    pub(super) replaces: Option<Earth>,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Number(Meaning, Distribution),
    Earths(Arc<[Earth]>),
    Fitted(Arc<Fit>),
}

/// What a number is to a study.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Meaning {
    Own,
    Resistivity,
    Leakage,
    Coating,
}

impl Input {
    fn of(name: &str, kind: Kind) -> Self {
        Self { name: name.into(), kind, part: None, replaces: None }
    }

    /// Any number, which the caller puts into a model.
    pub fn new(name: &str, distribution: Distribution) -> Self {
        Self::of(name, Kind::Number(Meaning::Own, distribution))
    }

    /// The soil's resistivity, ohm m. In layers it is that of the top one, and the others keep their ratios to it.
    pub fn resistivity(name: &str, distribution: Distribution) -> Self {
        Self::of(name, Kind::Number(Meaning::Resistivity, distribution))
    }

    /// The leakage of every track, both rails together, S/m. A stretch with another leakage keeps its ratio to its
    /// track's, unless that was zero.
    pub fn rail_leakage(name: &str, distribution: Distribution) -> Self {
        Self::of(name, Kind::Number(Meaning::Leakage, distribution))
    }

    /// The coating resistance of every [`Pipe`](crate::induction::Pipe) among the victims, ohm m². A section with another
    /// coating keeps its ratio to its victim's.
    pub fn coating_resistance(name: &str, distribution: Distribution) -> Self {
        Self::of(name, Kind::Number(Meaning::Coating, distribution))
    }

    /// Whole soils that are all as likely, such as those of several seasons. There may be up to 100,000.
    pub fn earths(name: &str, earths: &[Earth]) -> Self {
        Self::of(name, Kind::Earths(earths.iter().take(MAX_EARTHS + 1).cloned().collect()))
    }

    /// The whole soils that fit a sounding, each as often as the readings make it likely. In a study they take the
    /// permittivity and the power law of the earth that they replace.
    pub fn fitted_earths(name: &str, fit: &Fit) -> Self {
        Self::of(name, Kind::Fitted(Arc::new(fit.clone())))
    }

    /// Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
    pub fn on(mut self, name: &str) -> Self {
        self.part = Some(name.into());
        self
    }

    /// Applies a soil to this one of a study's earths. A study with several earths needs it.
    pub fn in_place_of(mut self, earth: &Earth) -> Self {
        self.replaces = Some(earth.clone());
        self
    }

    /// The most memory that a copy of an earth takes.
    pub(crate) fn bytes(earth: &Earth) -> usize {
        256 + 24 * earth.resistivities().len()
    }

    /// A caveat of what it was made from, under its own name.
    pub(super) fn adopt(&self, caveat: &Caveat) -> Caveat {
        Caveat::new(caveat.kind(), self, caveat.text())
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if self.name.is_empty() {
            return Err(Error::invalid("input: its name is empty"));
        }
        let meaning = match &self.kind {
            Kind::Number(meaning, distribution) => {
                let bounds = match meaning {
                    Meaning::Own => None,
                    Meaning::Resistivity => Some((RESISTIVITIES.0, RESISTIVITIES.1, "ohm m")),
                    Meaning::Leakage => Some((0.0, 1e3, "S/m")),
                    Meaning::Coating => Some((1e-3, 1e15, "ohm m2")),
                };
                distribution.validate(self, bounds).map(|()| *meaning)?
            }
            Kind::Earths(earths) if check::count(self, "or more earths", earths.len(), MAX_EARTHS)? == 0 => {
                return Err(Error::invalid(format!("{self}: it has no earths; it needs at least one")));
            }
            _ => Meaning::Resistivity,
        };
        if self.part.is_some() && !matches!(meaning, Meaning::Leakage | Meaning::Coating) {
            return Err(Error::invalid(format!("{self}: only a leakage or a coating can be on one track or pipe")));
        }
        if self.replaces.is_some() && meaning != Meaning::Resistivity {
            return Err(Error::invalid(format!("{self}: only a soil can be in place of an earth")));
        }
        Ok(())
    }
}

impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "input \"{}\"", self.name)
    }
}
