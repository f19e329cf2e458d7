//! A line as its engineer walks it: span by span from its start.

use crate::line::CrossSection;
use crate::overhead::{Form, Tower};
use crate::{Error, Impedance, Result, check};
use std::fmt::Display;

/// The most spans in a network.
pub(super) const MAX_SPANS: usize = 100_000;

/// An overhead line, a cable route, or one after another. It begins and ends with a span.
///
/// Each circuit's phases are on the buses at both ends. Every other conductor is an earthed one: a
/// shield wire, a counterpoise, a sheath or a continuity conductor. Those are bonded to the grids at
/// both ends and to each tower. Values are checked when the network is built.
#[derive(Clone, Debug)]
#[must_use]
pub struct Line {
    pub(super) steps: Vec<Step>,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Overhead(Tower),
    Cables(CrossSection, [String; 3]),
    Span(f64),
    Tower(Impedance),
    Towers(usize, f64, Impedance),
    CrossBond,
    Open(String),
}

impl Line {
    /// Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
    pub fn overhead(tower: &Tower) -> Self {
        Self { steps: vec![Step::Overhead(tower.clone())] }
    }

    /// Starts a line from a [`Formation`](crate::cable::Formation)'s cross-section, or any other, in
    /// which these three conductors are the phases in their order of rotation.
    pub fn cables(cross_section: &CrossSection, cores: [&str; 3]) -> Self {
        Self { steps: vec![Step::Cables(cross_section.clone(), cores.map(String::from))] }
    }

    fn step(mut self, step: Step) -> Self {
        self.steps.push(step);
        self
    }

    /// Goes on for this length, m.
    pub fn span(self, length: f64) -> Self {
        self.step(Step::Span(length))
    }

    /// Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
    pub fn tower(self, footing: impl Into<Impedance>) -> Self {
        self.step(Step::Tower(footing.into()))
    }

    /// A [`Line::span`] and then a [`Line::tower`], `count` times.
    pub fn towers(self, count: usize, span: f64, footing: impl Into<Impedance>) -> Self {
        self.step(Step::Towers(count, span, footing.into()))
    }

    /// Cross-bonds the sheaths here: that of each phase goes on as that of the next. The sheath of a
    /// conductor `n.core` is `n.sheath`.
    pub fn cross_bond(self) -> Self {
        self.step(Step::CrossBond)
    }

    /// Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line
    /// that keeps it off the grid, as in single-point bonding.
    pub fn open(self, conductor: &str) -> Self {
        self.step(Step::Open(conductor.into()))
    }

    /// Goes on as another line with as many circuits. Where they meet, the earthed conductors of both
    /// are bonded. Use it for a stretch of cable or of counterpoise, another soil, or a transposition.
    pub fn then(mut self, next: &Self) -> Self {
        self.steps.extend_from_slice(&next.steps);
        self
    }

    /// Takes a step in place, unless it is impossible by itself.
    pub(crate) fn try_step(&mut self, step: Step) -> Result<()> {
        step.validate("line").map(|()| self.steps.push(step))
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        self.steps.iter().try_for_each(|step| {
            step.validate(&object)?;
            Make::new(step).map(drop).map_err(|error| error.within(&object))
        })
    }

    pub(super) fn spans(&self) -> usize {
        let spans = |step: &Step| match step {
            Step::Span(_) => 1,
            Step::Towers(count, ..) => *count,
            _ => 0,
        };
        self.steps.iter().map(spans).fold(0, usize::saturating_add)
    }
}

impl Step {
    fn validate(&self, object: impl Display) -> Result<()> {
        if let Self::Span(length) | Self::Towers(_, length, _) = self {
            check::between(&object, "a span", *length, 0.01, 1e6, "m")?;
        }
        if let Self::Towers(count, ..) = self {
            check::count(&object, "spans", *count, MAX_SPANS)?;
        }
        match self {
            Self::Tower(footing) | Self::Towers(.., footing) => footing.validate(format_args!("{object}, a footing")),
            _ => Ok(()),
        }
    }
}

/// The conductors of a stretch of line. A row is a whole bundle.
#[derive(Debug)]
pub(super) struct Make {
    pub merged: CrossSection,
    /// Every conductor in its place, and the row that it belongs to.
    pub placed: CrossSection,
    pub rows: Vec<usize>,
    /// The row of each phase, circuit after circuit.
    pub phases: Vec<usize>,
}

impl Make {
    /// Gives `None` for a step that starts no stretch.
    pub(super) fn new(step: &Step) -> Result<Option<Self>> {
        Ok(Some(match step {
            Step::Overhead(tower) => {
                let (phases, names) = (tower.some_circuits()?.concat(), tower.names(Form::Phases));
                if let Some(idle) = (0..names.len()).find(|row| !phases.contains(row)) {
                    return Err(Error::invalid(format!("phase \"{}\" is in no circuit", names[idle])));
                }
                let (merged, placed) = (tower.cross_section(Form::Bundled)?, tower.cross_section(Form::Full)?);
                Self { merged, placed, rows: tower.bundled_rows().to_vec(), phases }
            }
            Step::Cables(section, cores) => {
                let phases = cores.iter().map(|core| section.index(core)).collect::<Result<Vec<_>>>()?;
                if (0..3).any(|k| phases[k] == phases[(k + 1) % 3]) {
                    return Err(Error::invalid(format!("the cores are {cores:?}; they must differ")));
                }
                Self { merged: section.clone(), placed: section.clone(), rows: (0..section.size()).collect(), phases }
            }
            _ => return Ok(None),
        }))
    }

    /// The row of the sheath around each phase.
    pub(super) fn sheaths(&self) -> Result<Vec<usize>> {
        let sheath = |&phase: &usize| {
            let cores = self.placed.names().zip(&self.rows).filter(|(_, row)| **row == phase);
            let found =
                cores.filter_map(|(core, _)| self.merged.find(&format!("{}.sheath", core.strip_suffix(".core")?)));
            match found.collect::<Vec<_>>()[..] {
                [row] if !self.phases.contains(&row) => Ok(row),
                _ => Err(Error::invalid(format!(
                    "phase \"{}\" needs exactly one earthed sheath to be cross-bonded",
                    self.merged.name(phase)
                ))),
            }
        };
        self.phases.iter().map(sheath).collect()
    }
}
