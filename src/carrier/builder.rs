//! Entering a channel: its spans, what each tower does to the wires, and its two ends.

use super::{Channel, Coupling, End, Footing, check_length};
use crate::circuit::cascade::{Branch, Cascade, Joint, Stretch, Termination};
use crate::overhead::{Form, Tower};
use crate::{Error, Result, check, memory};
use std::collections::BTreeMap;
use std::sync::Arc;

const MAX_SPANS: usize = 1_000_000;
const MAX_CONDUCTORS: usize = 64;
/// The limit on the towers with settings of their own, times the conductors.
const MAX_CONNECTIONS: usize = 5_000_000;

/// How one tower differs from the rest.
#[derive(Clone, Debug)]
enum Change {
    Footing(Footing),
    /// A ground wire, and whether it is bonded to the tower.
    Bond(String, bool),
    Cut(String),
    Transposition(Vec<String>),
}

/// Gathers a [`Channel`]. Spans go in order from the sending end, and all else in any order.
///
/// Tower 0 is at the sending end, and tower k follows k spans. At each tower the ground wires, which
/// are the earthed wires of the [`Tower`], are bonded together and earthed through the footing.
#[derive(Clone, Debug)]
#[must_use]
pub struct ChannelBuilder {
    tower: Tower,
    /// Runs of equal spans: their number and length.
    spans: Vec<(usize, f64)>,
    footing: Option<Footing>,
    insulated: Vec<String>,
    changes: BTreeMap<usize, Vec<Change>>,
    ends: [Option<Coupling>; 2],
}

impl Channel {
    /// Starts a channel along a line of these towers.
    pub fn builder(tower: &Tower) -> ChannelBuilder {
        let (spans, insulated, changes) = Default::default();
        ChannelBuilder { tower: tower.clone(), spans, footing: None, insulated, changes, ends: [None, None] }
    }
}

impl ChannelBuilder {
    /// Adds spans of these lengths, m.
    pub fn spans(self, lengths: &[f64]) -> Self {
        if lengths.len() > MAX_SPANS {
            // Their number is enough for `build` to refuse them.
            return self.equal_spans(lengths.len(), lengths[0]);
        }
        lengths.iter().fold(self, |builder, &length| builder.equal_spans(1, length))
    }

    /// Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
    pub fn equal_spans(mut self, count: usize, length: f64) -> Self {
        match self.spans.last_mut() {
            Some(last) if last.1 == length => last.0 = last.0.saturating_add(count),
            _ => self.spans.push((count, length)),
        }
        self
    }

    /// The footing of every tower that is not given its own.
    pub fn footing(mut self, footing: impl Into<Footing>) -> Self {
        self.footing = Some(footing.into());
        self
    }

    /// The footing of one tower.
    pub fn footing_at(self, tower: usize, footing: impl Into<Footing>) -> Self {
        self.change(tower, Change::Footing(footing.into()))
    }

    /// Insulates a ground wire from every tower at which it is not expressly bonded.
    pub fn insulated(mut self, wire: &str) -> Self {
        self.insulated.push(wire.into());
        self
    }

    /// Insulates a ground wire from one tower.
    pub fn insulated_at(self, tower: usize, wire: &str) -> Self {
        self.change(tower, Change::Bond(wire.into(), false))
    }

    /// Bonds an insulated ground wire to one tower.
    pub fn bonded_at(self, tower: usize, wire: &str) -> Self {
        self.change(tower, Change::Bond(wire.into(), true))
    }

    /// Breaks a ground wire just past a tower, so that it starts the next span open. This is Inoue's
    /// badly earthed tower. Over a tower with an open footing, the wire runs on unbroken.
    pub fn cut_at(self, tower: usize, wire: &str) -> Self {
        self.change(tower, Change::Cut(wire.into()))
    }

    /// At a tower, moves each of these phases to the place of the next, and the last to the place
    /// of the first. A phase keeps its name all along the line.
    pub fn transposition_at(self, tower: usize, phases: &[&str]) -> Self {
        self.change(tower, Change::Transposition(phases.iter().map(|&phase| phase.into()).collect()))
    }

    /// The equipment at one end.
    pub fn coupling(mut self, end: End, coupling: Coupling) -> Self {
        self.ends[end.index()] = Some(coupling);
        self
    }

    fn change(mut self, tower: usize, change: Change) -> Self {
        self.changes.entry(tower).or_default().push(change);
        self
    }

    /// Checks the channel.
    ///
    /// # Errors
    /// If it lacks spans, a footing or a coupling, a name or a tower does not exist, two settings
    /// of one tower conflict, a value is impossible, or it has more than a million spans or 64
    /// phases and ground wires.
    pub fn build(&self) -> Result<Channel> {
        let line = self.tower.cross_section(Form::Bundled)?;
        check::count("channel", "phases and ground wires", line.size(), MAX_CONDUCTORS)?;
        let mut last = 0;
        for &(count, _) in &self.spans {
            last = check::count(
                "channel",
                "spans",
                last + check::count("channel", "spans", count, MAX_SPANS)?,
                MAX_SPANS,
            )?;
        }
        if last == 0 {
            return Err(Error::invalid("channel: it has no spans"));
        }
        if let Some((tower, _)) = self.changes.range(last + 1..).next() {
            return Err(Error::invalid(format!("channel: there is no tower {tower}; the towers are 0 to {last}")));
        }
        let connections = self.changes.len() * line.size();
        check::count("channel", "conductors at towers with their own settings", connections, MAX_CONNECTIONS)?;
        let phases = self.tower.names(Form::Phases).len();
        let mut bonded: Vec<bool> = (0..line.size()).map(|row| row >= phases).collect();
        for wire in &self.insulated {
            bonded[self.tower.earthed_index(wire).map_err(|error| error.within("channel"))?] = false;
        }
        self.footing.iter().try_for_each(|footing| footing.impedance("channel: footing").map(drop))?;
        let mut route =
            Route { builder: self, last, bonded, rows: (0..phases).collect(), joints: Vec::new(), plain: None };
        let near = self.termination(End::Sending, &route.rows)?;
        let (mut stretches, mut tower) = (Vec::new(), 0);
        for &(count, length) in &self.spans {
            check_length(format_args!("span {tower}"), length)?;
            let end = tower + count;
            while tower < end {
                let changed = self.changes.range(tower..end).next().map_or(end, |(&changed, _)| changed);
                let count = (changed - tower).max(1);
                memory::grow("channel", &mut stretches, 1)?;
                stretches.push(Stretch { joint: route.joint(tower)?, length, count });
                tower += count;
            }
        }
        let last_joint = route.joint(last)?;
        let ends = [near, self.termination(End::Receiving, &route.rows)?];
        Ok(Channel(Arc::new(Cascade { line, joints: route.joints, stretches, last_joint, ends })))
    }

    fn termination(&self, end: End, rows: &[usize]) -> Result<Termination> {
        let missing = || Error::invalid(format!("channel: the {} end has no coupling", end.name()));
        self.ends[end.index()].as_ref().ok_or_else(missing)?.elements(end, &self.tower, rows)
    }
}

/// The walk along the towers, from the sending end.
struct Route<'a> {
    builder: &'a ChannelBuilder,
    last: usize,
    /// Whether each row is bonded to a plain tower.
    bonded: Vec<bool>,
    /// The row that each phase has reached.
    rows: Vec<usize>,
    joints: Vec<Joint>,
    /// The joint that all plain towers share.
    plain: Option<usize>,
}

impl Route<'_> {
    /// The index of a tower's joint.
    fn joint(&mut self, tower: usize) -> Result<usize> {
        let changes = self.builder.changes.get(&tower);
        if let (None, Some(plain)) = (changes, self.plain) {
            return Ok(plain);
        }
        memory::grow("channel", &mut self.joints, 1)?;
        memory::room::<Branch>("channel", 2 * self.bonded.len())?;
        let joint = self.with_changes(changes.map_or(&[], Vec::as_slice), tower == 0 || tower == self.last);
        self.joints.push(joint.map_err(|error| error.within(format_args!("channel, tower {tower}")))?);
        self.plain = self.plain.or(changes.is_none().then_some(self.joints.len() - 1));
        Ok(self.joints.len() - 1)
    }

    fn with_changes(&mut self, changes: &[Change], at_an_end: bool) -> Result<Joint> {
        let (tower, size) = (&self.builder.tower, self.bonded.len());
        let (mut footing, mut bonds, mut cuts, mut moves) = (None, vec![None; size], Vec::new(), vec![None; size]);
        for change in changes {
            match change {
                Change::Footing(own) if footing.is_none() => footing = Some(own),
                Change::Footing(_) => return Err(Error::invalid("it is given two footings")),
                Change::Bond(wire, bonded) => {
                    if bonds[tower.earthed_index(wire)?].replace(*bonded) == Some(!bonded) {
                        return Err(Error::invalid(format!("ground wire \"{wire}\" is both bonded and insulated")));
                    }
                }
                _ if at_an_end => return Err(Error::invalid("a cut or a transposition needs a span on each side")),
                Change::Cut(wire) => cuts.push(tower.earthed_index(wire)?),
                Change::Transposition(phases) if phases.len() < 2 => {
                    return Err(Error::invalid("a transposition needs at least two phases"));
                }
                Change::Transposition(phases) => {
                    for (phase, next) in phases.iter().zip(phases.iter().cycle().skip(1)) {
                        let (from, to) = (self.rows[tower.phase_index(phase)?], self.rows[tower.phase_index(next)?]);
                        if moves[from].replace(to).is_some() {
                            return Err(Error::invalid(format!("phase \"{phase}\" is moved twice")));
                        }
                    }
                }
            }
        }
        let bonded: Vec<usize> = (0..size).filter(|&row| bonds[row].unwrap_or(self.bonded[row])).collect();
        let bond = |pair: &[usize]| Branch { from: pair[0], to: Some(pair[1]), impedance: 0.0.into() };
        let mut branches: Vec<Branch> = bonded.windows(2).map(bond).collect();
        let footing =
            footing.or(self.builder.footing.as_ref()).map(|footing| footing.impedance("footing")).transpose()?;
        if let Some(&from) = bonded.first() {
            let impedance =
                footing.ok_or_else(|| Error::invalid("it has no footing; give one for it or for all towers"))?;
            branches.extend(impedance.map(|impedance| Branch { from, to: None, impedance }));
        }
        cuts.sort_unstable();
        cuts.dedup();
        let transposed = moves.iter().any(Option::is_some);
        let moves: Vec<usize> = moves.into_iter().enumerate().map(|(row, to)| to.unwrap_or(row)).collect();
        self.rows.iter_mut().for_each(|row| *row = moves[*row]);
        Ok(Joint { branches, cuts, moves: transposed.then_some(moves) })
    }
}
