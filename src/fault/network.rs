//! A network with its factored equations, and its parts by name.

use super::caveats::of_layout;
use super::place::Fault;
use super::route::Route;
use super::wiring::{Substation, Wiring};
use crate::circuit::{Circuit, Element, Probe, Solution, System, Terminal};
use crate::{Caveat, Error, Result, check};
use std::fmt;
use std::sync::{Arc, OnceLock};

pub(super) const OBJECT: &str = "fault network";

/// Substations and the lines between them, radial or meshed, at one voltage level and one frequency.
/// It is cheap to clone.
///
/// ```
/// use earthline::fault::{Fault, Network, Source};
/// let source = Source::fault_levels(132e3, 20e3, 10.0, 15e3, 10.0);
/// let network = Network::builder(50.0).substation("north", 0.5).source("north", source).build()?;
/// let state = network.solve(&Fault::at_bus("north", 0, 0.0))?;
/// assert!((state.fault_current().norm() - 15e3).abs() < 1e-6);
/// // It all returns to the neutral through the grid's own metal.
/// assert!(state.split_factor("north")? < 1e-9);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone)]
pub struct Network(pub(super) Arc<Model>);

pub(super) struct Model {
    pub frequency: f64,
    /// Both are in the order of their names.
    pub substations: Vec<Substation>,
    pub routes: Vec<Route>,
    pub wiring: Wiring,
    pub system: System,
    /// The state with no fault.
    pub healthy: Solution,
    caveats: Vec<Caveat>,
    placed: OnceLock<Wiring>,
}

impl fmt::Debug for Network {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sizes = [self.0.substations.len(), self.0.routes.len()];
        f.debug_struct("Network").field("substations", &sizes[0]).field("lines", &sizes[1]).finish_non_exhaustive()
    }
}

impl Network {
    pub(super) fn new(
        frequency: f64,
        substations: Vec<Substation>,
        routes: Vec<Route>,
        of_earths: Vec<Caveat>,
    ) -> Result<Self> {
        let wiring = Wiring::new(&substations, &routes, false)?;
        let system = wiring.circuit.factor(check::frequency(OBJECT, frequency)?)?;
        let healthy = system.solve(&wiring.circuit.own_load())?;
        let caveats = [&of_earths, healthy.caveats(), &of_layout(&substations, &routes, frequency)?].concat();
        Ok(Self(Arc::new(Model {
            frequency,
            substations,
            routes,
            wiring,
            system,
            healthy,
            caveats,
            placed: OnceLock::new(),
        })))
    }

    /// Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.0.caveats
    }

    /// How far each tower of a line is from its start, m.
    ///
    /// # Errors
    /// If no line has this name.
    pub fn tower_positions(&self, line: &str) -> Result<Vec<f64>> {
        let route = &self.0.routes[self.0.route(line)?];
        Ok(route.towers.iter().map(|&stop| route.stops[stop].position).collect())
    }

    /// The healthy network as a circuit, which holds at the network's frequency. Each line is the route
    /// of its name, with positions from its start, and each conductor of a bundle is there by itself.
    ///
    /// # Errors
    /// If that circuit is past the size limits of circuits.
    pub fn to_circuit(&self) -> Result<Circuit> {
        Ok(self.placed()?.circuit.clone())
    }

    /// A fault as an element named `fault`, to add to [`Network::to_circuit`].
    ///
    /// # Errors
    /// If the network has no such place or phase, or the resistance is impossible.
    pub fn fault_element(&self, fault: &Fault) -> Result<Element> {
        let [phase, metal] = self.0.terminals(self.placed()?, fault)?.map(Terminal::clone);
        let element = match fault.tower {
            // A tower with no shield wire is on no route, and a map must know where the current enters the soil.
            Some(tower) => {
                let route = &self.0.routes[self.0.route(&fault.name)?];
                let stop = &route.stops[route.towers[tower]];
                match stop.footing.filter(|_| stop.joint.sides.iter().all(|side| !side.contains(&route.phases))) {
                    Some(footing) => Element::earth(phase, footing + fault.resistance),
                    None => Element::impedance(phase, metal, fault.resistance),
                }
            }
            None => Element::impedance(phase, metal, fault.resistance),
        };
        Ok(element.named("fault"))
    }

    fn placed(&self) -> Result<&Wiring> {
        let Model { substations, routes, placed, .. } = &*self.0;
        // A failure is not kept, since memory may be there the next time.
        match placed.get() {
            Some(wiring) => Ok(wiring),
            None => Wiring::new(substations, routes, true).map(|wiring| placed.get_or_init(|| wiring)),
        }
    }
}

impl Model {
    pub(super) fn substation(&self, name: &str) -> Result<usize> {
        find("substation", self.substations.iter().map(|substation| &substation.name), name)
    }

    pub(super) fn route(&self, name: &str) -> Result<usize> {
        find("line", self.routes.iter().map(|route| &route.name), name)
    }

    /// The faulted phase, and the metal that it touches.
    pub(super) fn terminals<'a>(&self, wiring: &'a Wiring, fault: &Fault) -> Result<[&'a Terminal; 2]> {
        fault.validate()?;
        let below = |name: &str, index: usize, count: usize| {
            check::require(fault, name, index as f64, index < count, format_args!("below {count}")).map(|_| index)
        };
        let place = match fault.tower {
            Some(tower) => {
                let towers = &wiring.towers[self.route(&fault.name)?];
                &towers[below("the tower", tower, towers.len())?]
            }
            None => &wiring.buses[self.substation(&fault.name)?],
        };
        let phases = place.len() - 1;
        Ok([&place[below("the phase", fault.phase, phases)?], &place[phases]])
    }

    pub(super) fn probe(&self, terminal: &Terminal) -> Result<Probe> {
        self.wiring.circuit.connection(terminal)
    }
}

pub(super) fn find<'a>(kind: &str, names: impl Iterator<Item = &'a Arc<str>> + Clone, name: &str) -> Result<usize> {
    names.clone().position(|known| **known == *name).ok_or_else(|| {
        let known: Vec<_> = names.take(20).collect();
        Error::invalid(format!("{OBJECT}: no {kind} is called \"{name}\"; there are {known:?}"))
    })
}
