//! The DC that enters the earth.
//!
//! The earth's current is what a line's conductors do not carry, so each step in it is current that an electrode, a
//! fault or endless track gives to the earth. That does not hold where an element leads current to another place.

use super::Role;
use super::plan::{Make, Plan};
use crate::circuit::element::Kind;
use crate::circuit::terminal::Place;
use crate::circuit::transfer::{Field, Segment};
use crate::circuit::{SAME_PLACE, Terminal};
use crate::numeric::roots;
use crate::numeric::sets::Sets;
use crate::{Result, check};
use std::collections::BTreeMap;

pub(super) fn require_dc(frequency: f64) -> Result<()> {
    check::require("stray current", "frequency", frequency, frequency == 0.0, "0, since it is a result for DC")
        .map(drop)
}

/// The places that elements tie to others. Those that bonds join are one group, and so is each named node.
#[derive(Debug)]
pub(super) struct Ties {
    /// `(line, position)`, in order. Named nodes follow them in `groups`.
    places: Vec<(usize, f64)>,
    groups: Vec<usize>,
    /// `(element, terminal, group)` for each current that leaves a group for another.
    leads: Vec<(usize, usize, usize)>,
    /// Whether anything but the rails may pass DC to the earth along its length.
    has_leaky_wires: bool,
}

fn find(places: &[(usize, f64)], line: usize, position: f64) -> Option<usize> {
    let index = places.partition_point(|&place| place < (line, position - SAME_PLACE));
    places.get(index).filter(|place| place.0 == line && place.1 - position <= SAME_PLACE).map(|_| index)
}

impl Ties {
    pub(super) fn new(plan: &Plan) -> Self {
        let place_of = |terminal: &Terminal| match &terminal.0 {
            Place::Conductor { route, position, .. } => Some((plan.corridor.find_route(route)?, *position)),
            _ => None,
        };
        // Each bond, branch and winding whose ends, but for the earth, are not all at one place.
        let mut ties = Vec::new();
        for (index, element) in plan.skeleton.elements.iter().enumerate() {
            let is_bond = matches!(element.kind, Kind::Bond);
            for (k, ends) in element.terminals.chunks(if is_bond { usize::MAX } else { 2 }).enumerate() {
                let is_apart = ends.iter().any(|end| place_of(end).is_none() || place_of(end) != place_of(&ends[0]));
                let leads_on = !matches!(element.kind, Kind::MatchedEnd(_)) && !ends.contains(&Terminal::EARTH);
                if is_apart && (is_bond || leads_on) {
                    ties.push((index, is_bond, 2 * k, ends));
                }
            }
        }
        let mut places: Vec<(usize, f64)> = ties.iter().flat_map(|tie| tie.3).filter_map(place_of).collect();
        places.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        places.dedup_by(|later, kept| later.0 == kept.0 && later.1 - kept.1 <= SAME_PLACE);
        let mut nodes = BTreeMap::new();
        for terminal in ties.iter().flat_map(|tie| tie.3) {
            if let Place::Node(name) = &terminal.0 {
                let next = places.len() + nodes.len();
                nodes.entry(name).or_insert(next);
            }
        }
        let index_of = |terminal: &Terminal| match &terminal.0 {
            Place::Node(name) => nodes.get(name).copied(),
            _ => place_of(terminal).and_then(|(line, position)| find(&places, line, position)),
        };
        let (mut sets, mut leads) = (Sets::new(places.len() + nodes.len()), Vec::new());
        for (element, is_bond, first, ends) in ties.iter().copied() {
            let indexes: Vec<usize> = ends.iter().filter_map(index_of).collect();
            match is_bond {
                true => indexes.windows(2).for_each(|pair| sets.join(pair[0], pair[1])),
                false => leads.extend((first..).zip(indexes).map(|(terminal, index)| (element, terminal, index))),
            }
        }
        let groups: Vec<usize> = (0..places.len() + nodes.len()).map(|index| sets.find(index)).collect();
        leads.iter_mut().for_each(|lead| lead.2 = groups[lead.2]);
        let has_leaky_wires = plan.makes.iter().any(|make| {
            matches!(make, Make::Wires(wires)
                if wires.iter().any(|(_, _, wire)| wire.height < 0.0 || wire.conductor.given_leakage().is_some()))
        });
        Self { places, groups, leads, has_leaky_wires }
    }
}

/// Adds up the DC that enters the earth along every line.
pub(super) struct Stray<'a> {
    plan: &'a Plan,
    ties: &'a Ties,
    sum: f64,
    /// The earth's current at the end of the last segment.
    carried: f64,
    /// The steps in it at each group of tied places.
    steps: Vec<f64>,
    /// Each rail's row and leakage in the present segment.
    rails: Vec<(usize, f64)>,
}

impl<'a> Stray<'a> {
    pub(super) fn new(plan: &'a Plan, ties: &'a Ties) -> Self {
        Self { plan, ties, sum: 0.0, carried: 0.0, steps: vec![0.0; ties.groups.len()], rails: Vec::new() }
    }

    fn step_to(&mut self, current: f64, line: usize, position: f64) {
        let step = current - std::mem::replace(&mut self.carried, current);
        match find(&self.ties.places, line, position) {
            Some(place) => self.steps[self.ties.groups[place]] += step,
            None => self.sum += step.max(0.0),
        }
    }

    /// Takes the segments of all lines, in order.
    pub(super) fn add(&mut self, segment: &Segment) -> Result<()> {
        let plan = self.plan;
        self.rails.clear();
        for track in plan.tracks_on(segment.route) {
            let leakage = plan.leakage(track, 0.5 * (segment.from + segment.to)) / 2.0;
            self.rails.extend(segment.rows(&plan.wires(track, &[Role::Rail])).map(|rail| (rail, leakage)));
        }
        // At DC a rail's potential has at most one zero in a segment.
        for &(rail, leakage) in &self.rails {
            let zero = roots::root(|t| Ok(segment.voltages(rail, [t])[0].re), 0.0, 1.0, 1e-9)?.unwrap_or(0.0);
            let (first, whole) = (segment.voltage_integral(rail, zero).re, segment.voltage_integral(rail, 1.0).re);
            self.sum += leakage * (first.max(0.0) + (whole - first).max(0.0));
        }
        self.step_to(-segment.total_current(0.0).re, segment.route, segment.from);
        // What else the earth gains along the segment comes from buried wires.
        let (steps, mut before) = (if self.ties.has_leaky_wires { 64 } else { 0 }, self.carried);
        for t in (1..=steps).map(|k| f64::from(k) / f64::from(steps)) {
            let leaked = self.rails.iter().map(|&(rail, leakage)| leakage * segment.voltage_integral(rail, t).re);
            let others = -segment.total_current(t).re - leaked.sum::<f64>();
            self.sum += (others - std::mem::replace(&mut before, others)).max(0.0);
        }
        self.carried = -segment.total_current(1.0).re;
        if segment.to == plan.corridor.routes[segment.route].extent.1 {
            self.step_to(0.0, segment.route, segment.to);
        }
        Ok(())
    }

    pub(super) fn total(mut self, field: &Field) -> Result<f64> {
        for &(element, terminal, group) in &self.ties.leads {
            self.steps[group] -= field.currents_of(element)?[terminal].re;
        }
        let total = self.sum + self.steps.iter().map(|step| step.max(0.0)).sum::<f64>();
        check::results("railway", [&total.into()]).map(|()| total)
    }
}
