//! Where a fault is, and through what resistance.

use crate::{Result, check};
use std::fmt::{self, Display};
use std::sync::Arc;

/// A fault from one phase to the earthed metal beside it.
///
/// ```
/// let flashover = earthline::fault::Fault::at_tower("east", 17, 0, 0.0);
/// assert_eq!(flashover.to_string(), "fault on phase 0 at tower 17 of line \"east\"");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub(super) name: Arc<str>,
    pub(super) tower: Option<usize>,
    pub(super) phase: usize,
    pub(super) resistance: f64,
}

impl Fault {
    /// From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm.
    pub fn at_bus(substation: &str, phase: usize, resistance: f64) -> Self {
        Self { name: substation.into(), tower: None, phase, resistance }
    }

    /// From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the
    /// line's start. Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
    pub fn at_tower(line: &str, tower: usize, phase: usize, resistance: f64) -> Self {
        Self { name: line.into(), tower: Some(tower), phase, resistance }
    }

    /// The name of its substation or its line.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its tower, or `None` at a bus.
    pub fn tower(&self) -> Option<usize> {
        self.tower
    }

    /// Its phase.
    pub fn phase(&self) -> usize {
        self.phase
    }

    pub(crate) fn validate(&self) -> Result<()> {
        check_resistance(self, self.resistance)
    }
}

pub(super) fn check_resistance(object: impl Display, resistance: f64) -> Result<()> {
    check::between(object, "resistance", resistance, 0.0, 1e9, "ohm").map(drop)
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "fault on phase {} at ", self.phase)?;
        match self.tower {
            Some(tower) => write!(f, "tower {tower} of line \"{}\"", self.name),
            None => write!(f, "substation \"{}\"", self.name),
        }
    }
}
