//! A stretch of a route: cable with one bonding, or overhead line. Here it gets the route's names and its positions.

use super::roles::{self, Circuits};
use crate::circuit::CircuitBuilder;
use crate::line::CrossSection;
use crate::{Error, Result, check, memory};
use std::collections::BTreeSet;
use std::sync::Arc;

/// After this many changes of place, circuits of every size are as they began.
const TURNS: usize = 6;

/// How the sheaths of a stretch of cable are joined and earthed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bonding {
    /// They run through every joint, and are bonded and earthed at both ends.
    Solid,
    /// They are bonded and earthed at the start of each minor section, and open at its end.
    SinglePoint,
    /// They cross at two joints out of three, and are bonded and earthed at the third and at both ends.
    Cross,
    /// They cross at every joint, and are bonded and earthed only at both ends.
    ContinuousCross,
    /// They are open at the start of each minor section, and bonded and earthed at its end.
    SinglePointAtEnd,
}

/// A stretch as it was given.
#[derive(Clone, Debug)]
pub(super) struct Given {
    pub kind: Kind,
    /// There is at least one.
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Cable(Bonding),
    Overhead { phases: Vec<String>, earth_wires: Vec<String> },
}

/// Minor sections or spans of one cross-section.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub line: CrossSection,
    pub lengths: Vec<f64>,
    /// Whether it follows the part before with no joint.
    pub continues: bool,
}

/// A stretch in its place. All names are those of the route's circuit.
#[derive(Debug)]
pub(super) struct Stretch {
    /// An overhead line has none.
    pub bonding: Option<Bonding>,
    /// The indexes of its start and its end among the route's positions.
    pub ends: [usize; 2],
    /// It has the first so many of the route's phases.
    pub phases: usize,
    /// The sheath of each of them, if it is cable.
    pub sheaths: Vec<Arc<str>>,
    /// The distinct sheaths, and the conductors that are neither core nor sheath.
    pub screens: BTreeSet<Arc<str>>,
    pub others: BTreeSet<Arc<str>>,
}

/// The stretches of a route, one after another.
#[derive(Debug)]
pub(super) struct Course {
    pub circuits: Circuits,
    /// The core of each phase.
    pub cores: Vec<Arc<str>>,
    pub is_parallel: bool,
    /// The start, each joint or tower, and the end, m.
    pub positions: Vec<f64>,
    pub stretches: Vec<Stretch>,
}

pub(super) fn check_length(section: usize, length: f64) -> Result<f64> {
    check::between(format_args!("route, minor section {section}"), "length", length, 1e-3, 1e7, "m")
}

impl Course {
    /// Also gives a circuit of the sections alone.
    pub(super) fn new(
        given: &[Given],
        marks: &Circuits,
        is_parallel: bool,
        is_transposed: bool,
    ) -> Result<(Self, CircuitBuilder)> {
        let circuits = widest_circuits(given, marks, is_parallel)?;
        let cores = circuits.iter().flatten().map(|cable| format!("{cable}.core").into()).collect();
        let mut course = Self { circuits, cores, is_parallel, positions: vec![0.0], stretches: Vec::new() };
        let (mut circuit, mut turns) = (CircuitBuilder::default(), 0);
        for given in given {
            let (first, mut stretch) = (course.positions.len() - 1, None::<Stretch>);
            for Part { line, lengths, continues } in &given.parts {
                let mut named: [Option<CrossSection>; TURNS] = Default::default();
                for &length in lengths {
                    let (k, from) = (course.positions.len() - 1 - usize::from(*continues), course.length());
                    let to = from + check_length(k, length)?;
                    course.positions.truncate(k + 1);
                    memory::grow("route", &mut course.positions, 1)?;
                    course.positions.push(to);
                    let turn = if is_transposed { (turns + k - first) % TURNS } else { 0 };
                    let line = match &mut named[turn] {
                        Some(line) => line,
                        empty => {
                            let within = |error: Error| error.within(format_args!("route, minor section {k}"));
                            let (line, own) = course.name(&given.kind, line, marks, turn).map_err(within)?;
                            stretch.iter().try_for_each(|first| first.check_same(&own)).map_err(within)?;
                            stretch.get_or_insert(own);
                            empty.insert(line)
                        }
                    };
                    memory::grow("route", &mut circuit.spans, 1)?;
                    circuit = circuit.section(line, from, to);
                }
            }
            let ends = [first, course.positions.len() - 1];
            turns = if matches!(given.kind, Kind::Cable(_)) { turns + ends[1] - first } else { 0 };
            memory::grow("route", &mut course.stretches, 1)?;
            course.stretches.extend(stretch.map(|stretch| Stretch { ends, ..stretch }));
        }
        Ok((course, circuit))
    }

    pub(super) fn length(&self) -> f64 {
        self.positions[self.positions.len() - 1]
    }

    /// The circuits that have terminals of their own at the ends.
    pub(super) fn fed_circuits(&self) -> &[Vec<String>] {
        if self.is_parallel { &self.circuits[..1] } else { &self.circuits }
    }

    /// The stretches just before and just after the position of this index.
    pub(super) fn sides(&self, index: usize) -> [Option<&Stretch>; 2] {
        let reaching = |index: usize| self.stretches.get(self.stretches.partition_point(|own| own.ends[1] < index));
        [reaching(index).filter(|_| index > 0), reaching(index + 1)]
    }

    /// The first stretch that ends past a position, or else the last.
    pub(super) fn stretch_at(&self, position: f64) -> &Stretch {
        let passed = self.stretches.partition_point(|stretch| self.positions[stretch.ends[1]] <= position);
        &self.stretches[passed.min(self.stretches.len() - 1)]
    }

    /// A cross-section under the route's names, and the roles in it.
    fn name(&self, kind: &Kind, line: &CrossSection, marks: &Circuits, turn: usize) -> Result<(CrossSection, Stretch)> {
        let letters: usize = line.names().chain(self.cores.iter().map(|core| &**core)).map(str::len).sum();
        memory::room::<u8>("route", 8 * letters + 512 * line.size())?;
        let (changes, bonding, phases, sheaths) = match kind {
            Kind::Cable(bonding) => {
                let circuits = roles::circuits(line, marks)?;
                self.check_circuits(&circuits.iter().map(Vec::len).collect::<Vec<_>>())?;
                let (changes, mut sheaths) = (roles::renaming(line, &circuits, &self.circuits, turn), Vec::new());
                for circuit in &circuits {
                    let start = sheaths.len();
                    for cable in circuit {
                        let old = roles::sheath(line, cable)?;
                        let new = changes.iter().find(|change| change.0 == old).map_or(&old, |change| &change.1);
                        sheaths.push(Arc::from(&**new));
                    }
                    sheaths[start..].rotate_right(turn % circuit.len());
                }
                (changes, Some(*bonding), sheaths.len(), sheaths)
            }
            Kind::Overhead { phases, earth_wires } => {
                roles::check_wires(line, phases, earth_wires)?;
                self.check_phases(phases.len())?;
                let changes = phases.iter().cloned().zip(self.cores.iter().map(|core| core.to_string()));
                (changes.collect(), None, phases.len(), Vec::new())
            }
        };
        let (line, screens) = (line.renamed(&changes)?, sheaths.iter().cloned().collect::<BTreeSet<Arc<str>>>());
        if let Some(core) = self.cores[phases..].iter().find(|core| line.find(core).is_some()) {
            return Err(Error::invalid(format!("\"{core}\" is no phase here, but has the name of one")));
        }
        if matches!(bonding, Some(Bonding::Cross | Bonding::ContinuousCross)) {
            if screens.len() < phases {
                return Err(Error::invalid("its cores share a sheath, so it cannot be cross-bonded"));
            }
            if self.circuits.iter().all(|circuit| circuit.len() == 1) {
                return Err(Error::invalid("no circuit has a second cable, so it cannot be cross-bonded"));
            }
        }
        let is_other = |name: &Arc<str>| !screens.contains(name) && !self.cores.contains(name);
        let others = (0..line.size()).map(|row| line.name(row).clone()).filter(is_other).collect();
        Ok((line, Stretch { bonding, ends: [0; 2], phases, sheaths, screens, others }))
    }

    fn check_circuits(&self, sizes: &[usize]) -> Result<()> {
        let own: Vec<usize> = self.circuits.iter().map(Vec::len).collect();
        if own == sizes || (self.is_parallel && own.starts_with(sizes)) {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "its circuits have {sizes:?} cables, and the route's have {own:?}; only circuits in parallel may differ in number"
        )))
    }

    fn check_phases(&self, phases: usize) -> Result<()> {
        let (all, one) = (self.cores.len(), self.circuits[0].len());
        if phases == all || (self.is_parallel && (1..all).contains(&phases) && phases.is_multiple_of(one)) {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "the overhead line has {phases} phases, and the cables have {all}; it may have fewer only by whole circuits in parallel"
        )))
    }
}

impl Stretch {
    fn check_same(&self, other: &Self) -> Result<()> {
        if (&self.sheaths, &self.others) == (&other.sheaths, &other.others) {
            return Ok(());
        }
        Err(Error::invalid("its conductors must have the names of the first section's, unless it starts a new stretch"))
    }
}

/// The circuits of the first cross-section that has the most. They give the route its names.
fn widest_circuits(given: &[Given], marks: &Circuits, is_parallel: bool) -> Result<Circuits> {
    marks.iter().try_for_each(|mark| roles::check_circuit(mark.len()))?;
    let cables = given.iter().filter(|given| matches!(given.kind, Kind::Cable(_)));
    let lines = cables.flat_map(|given| &given.parts).map(|part| &part.line);
    for mark in marks {
        if !lines.clone().any(|line| mark.iter().all(|cable| line.find(&format!("{cable}.core")).is_some())) {
            return Err(Error::invalid(format!("route: no cross-section has all the cables of the circuit {mark:?}")));
        }
    }
    let mut widest = Circuits::new();
    for line in lines {
        let circuits = roles::circuits(line, marks).map_err(|error| error.within("route"))?;
        if circuits.len() > widest.len() {
            widest = circuits;
        }
    }
    if widest.is_empty() {
        return Err(Error::invalid("route: it has no minor sections of cable"));
    }
    if is_parallel && widest.iter().any(|circuit| circuit.len() != widest[0].len()) {
        return Err(Error::invalid(format!(
            "route: the circuits {widest:?} differ in size, so they cannot be in parallel"
        )));
    }
    Ok(widest)
}
