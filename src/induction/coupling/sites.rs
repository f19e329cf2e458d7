//! The places where a circuit's lumped earths and faults put current into the soil.

use super::lanes::Lane;
use crate::circuit::terminal::Place;
use crate::circuit::{Element, SAME_PLACE, Terminal};
use crate::earth::Ring;
use crate::induction::setup::GAUGE;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

/// An earth of unknown shape is taken to be no nearer than this, m.
pub(crate) const NEAREST_ELECTRODE: f64 = 1.0;
/// Earths at one position share an electrode, unless their conductors are further apart than this, m.
const WIDEST_ELECTRODE: f64 = 25.0;

/// One electrode.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub lane: usize,
    pub position: f64,
    /// The elements that end on it, each with the ring of the conductor that it comes from, in order of x.
    pub members: Vec<(usize, Ring)>,
    /// On a map, the source that holds it at the soil's potential, and carries its current.
    pub lead: Option<usize>,
    radius: f64,
}

impl Site {
    /// Where its lead is: amid its conductors, and down from the lowest.
    pub(crate) fn ring(&self) -> Ring {
        let x = 0.5 * (self.members[0].1.x + self.members[self.members.len() - 1].1.x);
        let height = self.members.iter().map(|member| member.1.height).fold(f64::INFINITY, f64::min);
        Ring { x, height, radius: self.radius }
    }
}

/// A lane, a position on it, and a conductor there.
type Spot = (usize, f64, Ring);

/// The electrodes of the elements that end on remote earth, by lane and position.
///
/// A node, such as a star point, lies where a conductor does that some element joins to it: the first, or on a map
/// the lowest and most central one.
pub(super) fn find(elements: &[Element], lanes: &[Lane], on_map: bool) -> Vec<Site> {
    let routes: HashMap<_, _> = lanes.iter().map(Lane::route).zip(0..).collect();
    let on_conductor = |terminal: &Terminal| match &terminal.0 {
        Place::Conductor { route, name, position, .. } => {
            routes.get(route).and_then(|&lane: &usize| Some((lane, *position, lanes[lane].ring(name, *position)?)))
        }
        _ => None,
    };
    let rank = |&(lane, position, ring): &Spot| (ring.height, ring.x.abs(), lane, position, ring.x);
    let better = |old: Spot, new: Spot| if on_map && rank(&new) < rank(&old) { new } else { old };
    let spot = |element: &Element, nodes: &HashMap<&Arc<str>, Spot>| {
        let own = |terminal: &Terminal| match &terminal.0 {
            Place::Node(name) => nodes.get(name).copied(),
            _ => on_conductor(terminal),
        };
        element.terminals.iter().filter_map(own).reduce(better)
    };
    let mut users: HashMap<&Arc<str>, Vec<usize>> = HashMap::new();
    for (index, element) in elements.iter().enumerate() {
        element.nodes().for_each(|name| users.entry(name).or_default().push(index));
    }
    // Each round reaches the nodes that are one element further from a conductor.
    let (mut nodes, mut due) = (HashMap::new(), users.values().flatten().copied().collect::<BTreeSet<usize>>());
    while !due.is_empty() {
        let mut found: HashMap<&Arc<str>, Spot> = HashMap::new();
        for (element, spot) in due.iter().filter_map(|&k| Some((&elements[k], spot(&elements[k], &nodes)?))) {
            for name in element.nodes().filter(|name| !nodes.contains_key(name)) {
                found.entry(name).and_modify(|old| *old = better(*old, spot)).or_insert(spot);
            }
        }
        due = found.keys().flat_map(|name| &users[name]).copied().collect();
        nodes.extend(found);
    }
    let earthed = elements.iter().enumerate().filter(|(_, element)| element.terminals.contains(&Terminal::EARTH));
    let mut earthed: Vec<_> = earthed.filter_map(|(index, element)| Some((spot(element, &nodes)?, index))).collect();
    earthed.sort_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut sites = Vec::new();
    for place in earthed.chunk_by_mut(|(a, _), (b, _)| a.0 == b.0 && b.1 - a.1 <= 5.0 * SAME_PLACE) {
        let (lane, position, _) = place[0].0;
        place.sort_by(|(a, _), (b, _)| a.2.x.total_cmp(&b.2.x));
        for members in place.chunk_by(|(a, _), (b, _)| b.2.x - a.2.x <= WIDEST_ELECTRODE) {
            let members = members.iter().map(|(spot, index)| (*index, spot.2)).collect();
            sites.push(Site { lane, position, members, lead: None, radius: NEAREST_ELECTRODE });
        }
    }
    sites
}

/// Adds the [`GAUGE`], with an electrode of its own at a point of the soil.
pub(super) fn add_gauge(sites: &mut Vec<Site>, lanes: &[Lane], elements: &mut Vec<Element>, at: Terminal, ring: Ring) {
    if let Place::Conductor { route, position, .. } = &at.0
        && let Some(lane) = lanes.iter().position(|lane| lane.route() == route)
    {
        let (position, members) = (*position, vec![(elements.len(), ring)]);
        let index = sites.partition_point(|site| (site.lane, site.position) < (lane, position));
        sites.insert(index, Site { lane, position, members, lead: None, radius: ring.radius });
        elements.push(Element::current_source(Terminal::EARTH, at, 0.0).named(GAUGE));
    }
}

/// Moves each electrode's elements from remote earth to a node, which an ideal source holds at the soil's potential.
pub(super) fn add_leads(sites: &mut [Site], elements: &mut Vec<Element>) {
    for (index, site) in sites.iter_mut().enumerate() {
        let soil = Terminal::node(&format!("the soil at electrode {index}, at {} m", site.position));
        for &(member, _) in &site.members {
            let earthed = elements[member].terminals.iter_mut().filter(|terminal| **terminal == Terminal::EARTH);
            earthed.for_each(|terminal| *terminal = soil.clone());
        }
        site.lead = Some(elements.len());
        elements.push(Element::voltage_source(soil, Terminal::EARTH, 0.0, 0.0));
    }
}
