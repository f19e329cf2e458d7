//! Finds the sections that nothing feeds, by following the circuit from its sources.

use super::plan::Plan;
use crate::circuit::element::Kind;
use crate::circuit::terminal::{Place, Side};
use crate::circuit::{Element, SAME_PLACE, Terminal};
use crate::numeric::sets::Sets;
use crate::railway::description::Role;
use crate::{Complex64, Error, Result, check};
use std::collections::{BTreeMap, BTreeSet};

/// The set of everything that is fed.
const SUPPLY: usize = 0;

/// Numbers the stretches between cuts of every conductor outside the return circuit, and the named nodes.
struct Stretches<'a> {
    plan: &'a Plan,
    /// Each conductor's first stretch.
    firsts: Vec<Option<usize>>,
    conductors: BTreeMap<(usize, &'a str), usize>,
    nodes: BTreeMap<&'a str, usize>,
    count: usize,
}

impl<'a> Stretches<'a> {
    fn new(plan: &'a Plan) -> Self {
        let (members, mut count) = (&plan.corridor.members, SUPPLY + 1);
        let mut claim = |stretches: usize| {
            count += stretches;
            count - stretches
        };
        let mut firsts: Vec<_> = members.iter().map(|member| Some(claim(member.cuts.len() + 1))).collect();
        for conductor in [plan.gather(plan.tracks(), Role::RETURN), plan.feeders(plan.tracks(), true)].concat() {
            firsts[conductor] = None;
        }
        let mut nodes = BTreeMap::new();
        for terminal in plan.skeleton.elements.iter().flat_map(|element| &element.terminals) {
            if let Place::Node(name) = &terminal.0 {
                nodes.entry(&**name).or_insert_with(|| claim(1));
            }
        }
        let conductors = members.iter().enumerate().map(|(k, member)| ((member.route, &*member.name), k)).collect();
        Self { plan, firsts, conductors, nodes, count }
    }

    fn of_conductor(&self, conductor: usize, position: f64, side: Side) -> Option<usize> {
        let reach = if side == Side::After { position + SAME_PLACE } else { position - SAME_PLACE };
        Some(self.firsts[conductor]? + self.plan.corridor.members[conductor].cuts.partition_point(|&cut| cut <= reach))
    }

    fn of(&self, terminal: &Terminal) -> Option<usize> {
        match &terminal.0 {
            Place::Earth => None,
            Place::Node(name) => self.nodes.get(&**name).copied(),
            Place::Conductor { route, name, position, side } => {
                let conductor = self.conductors.get(&(self.plan.corridor.find_route(route)?, &**name))?;
                self.of_conductor(*conductor, *position, side.unwrap_or(Side::After))
            }
        }
    }

    /// What an element joins. The return circuit carries no supply, or a filter would feed its section.
    fn joined_by(&self, element: &Element, s: Complex64) -> Vec<usize> {
        let mut joined: Vec<usize> = element.terminals.iter().filter_map(|terminal| self.of(terminal)).collect();
        let is_in_series = matches!(&element.terminals[..],
            [Terminal(Place::Conductor { name, .. }), Terminal(Place::Conductor { name: other, .. })] if name == other);
        match &element.kind {
            Kind::Branch { impedance, .. }
                if element.validate().is_ok() && matches!(impedance.laplace(s), Ok(None)) =>
            {
                joined.clear()
            }
            Kind::Branch { emf: Some(_), .. } if !is_in_series => joined.push(SUPPLY),
            Kind::Current(_) | Kind::MatchedEnd(_) => joined.clear(),
            _ => {}
        }
        joined
    }
}

/// A stretch of one track's catenary or live feeder, and the set that it is in.
struct Section {
    track: usize,
    role: Role,
    extent: (f64, f64),
    conductor: usize,
    set: usize,
}

impl Plan {
    /// The stretches of each track that nothing supplies, in order.
    fn unfed_sections(&self) -> Result<Vec<Section>> {
        let (stretches, s) = (Stretches::new(self), check::frequency("railway", self.frequency())?);
        let (mut sets, mut sections) = (Sets::new(stretches.count), Vec::new());
        let mut join = |joined: &[usize]| joined.windows(2).for_each(|pair| sets.join(pair[0], pair[1]));
        self.skeleton.elements.iter().for_each(|element| join(&stretches.joined_by(element, s)));
        // A track's wires of one kind count as joined wherever they run side by side, as droppers join them.
        for track in self.tracks() {
            let catenary = self.gather(track..track + 1, Role::CATENARY);
            for (role, group) in
                [(Role::Contact, catenary), (Role::NegativeFeeder, self.feeders(track..track + 1, false))]
            {
                let cuts = group.iter().flat_map(|&conductor| &self.corridor.members[conductor].cuts).copied();
                for bounds in self.corridor.bounds(self.line_of(track), cuts, SAME_PLACE).windows(2) {
                    let middle = 0.5 * (bounds[0] + bounds[1]);
                    let mut present = group.iter().filter(|&&conductor| self.corridor.touches(conductor, middle));
                    let own: Vec<usize> =
                        present.clone().filter_map(|&k| stretches.of_conductor(k, middle, Side::After)).collect();
                    join(&own);
                    let extent = (bounds[0], bounds[1]);
                    sections.extend(present.next().map(|&conductor| Section {
                        track,
                        role,
                        extent,
                        conductor,
                        set: own[0],
                    }));
                }
            }
        }
        sections.iter_mut().for_each(|section| section.set = sets.find(section.set));
        sections.dedup_by(|next, kept| {
            let continues =
                (next.track, next.role, next.set, next.extent.0) == (kept.track, kept.role, kept.set, kept.extent.1);
            kept.extent.1 = if continues { next.extent.1 } else { kept.extent.1 };
            continues
        });
        sections.retain(|section| section.set != SUPPLY);
        Ok(sections)
    }

    /// Refuses a stretch of catenary or of live feeder that nothing supplies. In an outage case it bonds each to
    /// the return circuit at one place instead, which carries no current round.
    pub(in crate::railway) fn settle_feeding(&mut self) -> Result<()> {
        let mut bonded = BTreeSet::new();
        for Section { track, role, extent: (from, to), conductor, set } in self.unfed_sections()? {
            if !self.description.allows_dead_sections {
                let (part, remedy) = match role {
                    Role::Contact => ("catenary", "a substation"),
                    _ => ("negative feeder", "an autotransformer, a centre-tapped substation or return connections"),
                };
                let name = &self.description.tracks[track].name;
                return Err(Error::invalid(format!(
                    "track \"{name}\": nothing feeds the section of its {part} from {from} to {to} m; it needs {remedy}"
                )));
            }
            self.dead.extend((role == Role::Contact).then_some((track, from, to)));
            if bonded.insert(set) {
                let terminal = |conductor: usize| self.corridor.terminal(conductor, from, Side::After);
                let rail = self.wires(track, Role::RETURN).rfind(|&k| self.corridor.reaches(k, from, Side::After));
                let bond = Element::bond([terminal(conductor), rail.map_or(Terminal::EARTH, terminal)]);
                self.skeleton.elements.push(bond);
            }
        }
        Ok(())
    }

    /// Whether a track's catenary has no supply on one side of a position.
    pub(in crate::railway) fn is_dead(&self, track: usize, position: f64, side: Side) -> bool {
        let holds = |&(own, from, to): &(usize, f64, f64)| {
            let wires = self.wires(track, &[Role::Contact]);
            let is_after = match side {
                Side::After => self.corridor.side_to_read(wires, position) == Some(Side::After),
                Side::Before => !wires.into_iter().any(|wire| self.corridor.reaches(wire, position, Side::Before)),
            };
            own == track && (from..to).contains(&(position + if is_after { SAME_PLACE } else { -2.0 * SAME_PLACE }))
        };
        self.dead.iter().any(holds)
    }
}
