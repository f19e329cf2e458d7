//! The elements that lead current from one place to another, past the lines' own conductors.

use super::plan::{Make, Plan};
use crate::circuit::element::Kind;
use crate::circuit::terminal::Place;
use crate::circuit::{SAME_PLACE, Terminal};
use crate::numeric::sets::Sets;
use std::collections::BTreeMap;

/// The places that elements tie to others. Those that bonds join are one group, and so is each named node.
#[derive(Debug)]
pub(in crate::railway) struct Ties {
    /// `(line, position)`, in order. Named nodes follow them in `groups`.
    places: Vec<(usize, f64)>,
    pub groups: Vec<usize>,
    /// `(element, terminal, group)` for each current that leaves a group for another.
    pub leads: Vec<(usize, usize, usize)>,
    /// Whether anything but the rails may pass DC to the earth along its length.
    pub has_leaky_wires: bool,
}

fn find(places: &[(usize, f64)], line: usize, position: f64) -> Option<usize> {
    let index = places.partition_point(|&place| place < (line, position - SAME_PLACE));
    places.get(index).filter(|place| place.0 == line && place.1 - position <= SAME_PLACE).map(|_| index)
}

impl Ties {
    pub(in crate::railway) fn new(plan: &Plan) -> Self {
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

    /// The group of a place, if it is tied.
    pub(in crate::railway) fn group(&self, line: usize, position: f64) -> Option<usize> {
        find(&self.places, line, position).map(|place| self.groups[place])
    }
}
