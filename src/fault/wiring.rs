//! Turns substations and lines into a circuit, with a route for each line.

use super::route::{BUS_NODES, Route};
use super::source::Source;
use crate::circuit::{Circuit, CircuitBuilder, Element, Terminal};
use crate::{Complex64, Result, memory};
use std::sync::Arc;

#[derive(Debug)]
pub(super) struct Substation {
    pub name: Arc<str>,
    pub earthing: Complex64,
    pub sources: Vec<Source>,
}

/// A circuit, and its terminals where a fault can be: the phases, and last the earthed metal.
#[derive(Debug)]
pub(super) struct Wiring {
    pub circuit: Circuit,
    pub buses: Vec<Vec<Terminal>>,
    /// For each tower of each line.
    pub towers: Vec<Vec<Vec<Terminal>>>,
}

impl Wiring {
    /// If `placed`, bundles stay apart, so that each conductor is known where it lies.
    pub(super) fn new(substations: &[Substation], routes: &[Route], placed: bool) -> Result<Self> {
        // A stop has a section, a footing and a bond, in lists that double as they grow, and terminals for its conductors.
        let stop = |route: &Route| {
            4 * size_of::<Element>()
                + 400
                + 2 * size_of::<Terminal>() * route.makes.iter().map(|make| make.placed.size()).max().unwrap_or(0)
        };
        memory::room::<u8>("fault network", routes.iter().map(|route| route.stops.len() * stop(route)).sum())?;
        let (mut circuit, mut towers) = (Circuit::builder(), Vec::new());
        let mut arrivals = vec![vec![Vec::new(); BUS_NODES]; substations.len()];
        for route in routes {
            let mut own = Vec::with_capacity(route.towers.len());
            for (k, stop) in route.stops.iter().enumerate() {
                let mut nodes;
                (circuit, nodes) = lay(circuit, route, k, placed);
                if let Some(end) = [0, route.spans.len()].iter().position(|&end| end == k) {
                    arrivals[route.ends[end]].iter_mut().zip(&mut nodes).for_each(|(bus, node)| bus.append(node));
                }
                if let Some(footing) = stop.footing {
                    let lone = || Terminal::node(&format!("tower {} of {}", own.len(), route.name));
                    let terminals =
                        nodes[..=route.phases].iter().map(|node| node.first().cloned().unwrap_or_else(lone));
                    let terminals: Vec<Terminal> = terminals.collect();
                    circuit = circuit.element(Element::earth(terminals[route.phases].clone(), footing));
                    own.push(terminals);
                }
                circuit = bond(circuit, nodes);
            }
            towers.push(own);
        }
        let mut buses = Vec::new();
        for (Substation { name, earthing, sources }, nodes) in substations.iter().zip(arrivals) {
            // A terminal on a route, where there is one, tells a map where the substation is.
            let lone =
                |k: usize| Terminal::node(&format!("{} of {name}", ["phase 0", "phase 1", "phase 2", "grid"][k]));
            let bus: Vec<_> = (0..BUS_NODES).map(|k| nodes[k].first().cloned().unwrap_or_else(|| lone(k))).collect();
            circuit = bond(circuit, nodes).element(Element::earth(bus[3].clone(), *earthing));
            for (k, source) in sources.iter().enumerate() {
                circuit = circuit.elements(source.elements(&format!("source {k} at {name}"), &bus[..3], &bus[3])?);
            }
            buses.push(bus);
        }
        Ok(Self { circuit: circuit.build()?, buses, towers })
    }
}

fn bond(circuit: CircuitBuilder, nodes: Vec<Vec<Terminal>>) -> CircuitBuilder {
    circuit.elements(nodes.into_iter().filter(|node| node.len() > 1).map(Element::bond))
}

/// Lays the span after a stop, cuts what does not run on there, and gives the terminals of each node.
fn lay(mut circuit: CircuitBuilder, route: &Route, stop: usize, placed: bool) -> (CircuitBuilder, Vec<Vec<Terminal>>) {
    let (position, joint) = (route.stops[stop].position, &route.stops[stop].joint);
    let makes = route.beside(stop).map(|make| make.map(|make| &route.makes[make]));
    let section = |side: usize| makes[side].map(|make| if placed { &make.placed } else { &make.merged });
    let node_of =
        |side: usize, k: usize| joint.sides[side][makes[side].filter(|_| placed).map_or(k, |make| make.rows[k])];
    let mut nodes = vec![Vec::new(); joint.nodes];
    for (side, ours) in (0..2).filter_map(|side| Some((side, section(side)?))) {
        for k in 0..ours.size() {
            let (node, across) = (node_of(side, k), section(1 - side).and_then(|theirs| theirs.find(ours.name(k))));
            let terminal = || Terminal::of(Some(route.name.clone()), ours.name(k).clone(), position);
            match across.map(|other| node_of(1 - side, other) == node) {
                Some(true) if side == 1 => {}
                Some(true) | None => nodes[node].push(terminal()),
                Some(false) if side == 1 => nodes[node].push(terminal().after()),
                Some(false) => {
                    nodes[node].push(terminal().before());
                    circuit = circuit.cut(terminal());
                }
            }
        }
    }
    if let Some(next) = section(1) {
        circuit = circuit.section_on(&route.name, next, position, route.stops[stop + 1].position);
    }
    (circuit, nodes)
}
