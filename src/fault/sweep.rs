//! A fault on every phase at every bus and tower, from the one factorisation.
//!
//! The impedance at a tower is that of its line with both buses held at remote earth, plus what the
//! buses add when they are let go. That part, and by reciprocity the rise of every grid, comes from
//! the solutions for a current into each node of a bus. So each further tower costs the same.

use super::chain::held_impedances;
use super::network::{Model, Network, OBJECT};
use super::place::{Fault, check_resistance};
use super::route::BUS_NODES;
use crate::circuit::{Load, Probe, Solution, Terminal};
use crate::numeric::dense;
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, Run, check, memory};
use std::sync::{Arc, OnceLock};

/// While the substations times the spans are at most this, the solutions for each bus are kept.
const KEPT: usize = 200_000;

/// Every earth fault of a [`Network`]: those at the buses, and then those at each line's towers. Substations
/// and lines are in the order of their names, and each place has all its phases in turn.
#[derive(Clone, Debug)]
pub struct Sweep {
    network: Network,
    faults: Vec<Fault>,
    currents: Vec<Complex64>,
    local_rises: Vec<Complex64>,
    /// For each substation.
    rises: Vec<Vec<Complex64>>,
}

/// A fault, its terminals, its current and the rise of its own earth.
struct Found(Fault, [Probe; 2], Complex64, Complex64);

impl Network {
    /// A fault through this resistance in ohm, on each phase at each bus and tower.
    ///
    /// # Errors
    /// If the resistance is impossible, the faults times the substations are over 5e7, or `run` cancels.
    pub fn sweep(&self, resistance: f64, run: &Run) -> Result<Sweep> {
        check_resistance("fault sweep", resistance)?;
        let model = &*self.0;
        let (buses, lines) = (model.substations.len(), model.routes.len());
        let count = 3 * buses + model.routes.iter().map(|route| route.phases * route.towers.len()).sum::<usize>();
        check::count("fault sweep", "potential rises", count.saturating_mul(buses), check::MAX_RESULTS)?;
        let checked = !model.system.needs_no_refining(&model.wiring.circuit.own_load())?;
        let spans: usize = model.routes.iter().map(|route| route.spans.len()).sum();
        let kept = (0..if buses * spans <= KEPT { BUS_NODES * buses } else { 0 }).map(|_| OnceLock::new()).collect();
        let unknowns =
            model.routes.iter().flat_map(|route| &route.stops).map(|stop| stop.joint.nodes).sum::<usize>() + 16 * buses;
        let sweeper = Sweeper { model, resistance, checked, unknowns, kept };
        let found =
            run.map(lines + 1, |k| k.checked_sub(1).map_or_else(|| sweeper.buses(), |line| sweeper.line(line)))?;
        memory::room::<Found>(OBJECT, count)?;
        let found = found.into_iter().fold(Vec::with_capacity(count), |mut all, some| {
            all.extend(some);
            all
        });
        let rises = run.silent().map(buses, |bus| {
            let grid = model.probe(&model.wiring.buses[bus][3])?;
            let (before, response) = (model.healthy.voltage_at(grid), sweeper.response(bus, 3)?);
            let rise = |&Found(_, [phase, metal], current, _): &Found| {
                before - current * (response.voltage_at(phase) - response.voltage_at(metal))
            };
            memory::room::<Complex64>(OBJECT, count)?;
            Ok(found.iter().map(rise).collect::<Vec<_>>())
        })?;
        memory::room::<(Fault, [Complex64; 2])>(OBJECT, count)?;
        let (currents, local_rises): (Vec<_>, Vec<_>) = found.iter().map(|found| (found.2, found.3)).unzip();
        check::results(OBJECT, currents.iter().chain(&local_rises).chain(rises.iter().flatten()))?;
        let faults = found.into_iter().map(|found| found.0).collect();
        Ok(Sweep { network: self.clone(), faults, currents, local_rises, rises })
    }
}

struct Sweeper<'a> {
    model: &'a Model,
    resistance: f64,
    /// Whether each solution needs refining.
    checked: bool,
    /// No fewer than the values of one solution.
    unknowns: usize,
    kept: Vec<OnceLock<Arc<Solution>>>,
}

impl Sweeper<'_> {
    /// The state for 1 A from remote earth into a node of a bus.
    fn response(&self, bus: usize, node: usize) -> Result<Arc<Solution>> {
        let solve = || {
            memory::room::<[Complex64; 2]>(OBJECT, self.unknowns)?;
            let (mut load, system) = (Load::default(), &self.model.system);
            load.injections.push((self.model.probe(&self.model.wiring.buses[bus][node])?, Complex64::ONE));
            if self.checked { system.solve(&load) } else { Ok(system.solve_unchecked(&load)) }.map(Arc::new)
        };
        let Some(kept) = self.kept.get(BUS_NODES * bus + node) else { return solve() };
        kept.get().cloned().map_or_else(|| solve().map(|solution| kept.get_or_init(|| solution).clone()), Ok)
    }

    fn responses(&self, buses: &[usize]) -> Result<Vec<Arc<Solution>>> {
        buses.iter().flat_map(|&bus| (0..BUS_NODES).map(move |node| self.response(bus, node))).collect()
    }

    fn probes<'t>(&self, terminals: impl IntoIterator<Item = &'t Terminal>) -> Result<Vec<Probe>> {
        terminals.into_iter().map(|terminal| self.model.probe(terminal)).collect()
    }

    /// The faults at one place, from the impedances among its `nodes`.
    fn at(&self, place: Fault, nodes: &[Probe], z: impl Fn(usize, usize) -> Complex64, found: &mut Vec<Found>) {
        let (metal, before) = (nodes.len() - 1, |node: usize| self.model.healthy.voltage_at(nodes[node]));
        let own = z(metal, metal);
        for phase in 0..metal {
            let mutual = z(phase, metal);
            let current = (before(phase) - before(metal)) / (z(phase, phase) - 2.0 * mutual + own + self.resistance);
            let rise = before(metal) + current * (own - mutual);
            found.push(Found(Fault { phase, ..place.clone() }, [nodes[phase], nodes[metal]], current, rise));
        }
    }

    fn buses(&self) -> Result<Vec<Found>> {
        let mut found = Vec::new();
        for (bus, substation) in self.model.substations.iter().enumerate() {
            let (nodes, responses) = (self.probes(&self.model.wiring.buses[bus])?, self.responses(&[bus])?);
            let place = Fault::at_bus(&substation.name, 0, self.resistance);
            self.at(place, &nodes, |i, j| responses[j].voltage_at(nodes[i]), &mut found);
        }
        Ok(found)
    }

    fn line(&self, line: usize) -> Result<Vec<Found>> {
        let (Model { routes, wiring, frequency, .. }, mut found) = (self.model, Vec::new());
        let route = &routes[line];
        if route.towers.is_empty() {
            return Ok(found);
        }
        let ends = self.probes(route.ends.iter().flat_map(|&bus| &wiring.buses[bus]))?;
        let responses = self.responses(&route.ends)?;
        let from_ends =
            |nodes: &[Probe]| Matrix::from_fn(ends.len(), nodes.len(), |i, j| responses[i].voltage_at(nodes[j]));
        let admittance = dense::inverse(&from_ends(&ends)).ok_or_else(|| {
            Error::new(ErrorKind::Singular, format!("line \"{}\": its two buses are as good as one", route.name))
        })?;
        let held = held_impedances(route, *frequency)?;
        memory::grow(OBJECT, &mut found, route.phases * route.towers.len())?;
        for (tower, (&stop, terminals)) in route.towers.iter().zip(&wiring.towers[line]).enumerate() {
            let nodes = self.probes(terminals)?;
            let voltages = from_ends(&nodes);
            let currents = dense::small_product(&admittance, &voltages);
            let z = |i: usize, j: usize| {
                let pairs = voltages.column(i).iter().zip(currents.column(j));
                pairs.fold(held[stop][(i, j)], |sum, (voltage, current)| sum + voltage * current)
            };
            let place = Fault { name: route.name.clone(), tower: Some(tower), phase: 0, resistance: self.resistance };
            self.at(place, &nodes, z, &mut found);
        }
        Ok(found)
    }
}

impl Sweep {
    /// The [caveats](Network::caveats) of its network.
    pub fn caveats(&self) -> &[Caveat] {
        self.network.caveats()
    }

    /// The faults. Every other list follows this one.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// The current of each fault, A.
    pub fn fault_currents(&self) -> &[Complex64] {
        &self.currents
    }

    /// The potential rise of each fault's own tower or grid, V.
    pub fn local_rises(&self) -> &[Complex64] {
        &self.local_rises
    }

    /// The potential rise of a substation's grid during each fault, V.
    ///
    /// # Errors
    /// If no substation has this name.
    pub fn rises(&self, substation: &str) -> Result<&[Complex64]> {
        Ok(&self.rises[self.network.0.substation(substation)?])
    }

    /// The fault that drives the most current into a substation's grid, and so raises it most.
    ///
    /// # Errors
    /// If no substation has this name.
    pub fn worst_for(&self, substation: &str) -> Result<&Fault> {
        Ok(self.highest(self.rises(substation)?))
    }

    /// The fault that raises its own tower or grid most.
    pub fn worst_local(&self) -> &Fault {
        self.highest(&self.local_rises)
    }

    fn highest(&self, values: &[Complex64]) -> &Fault {
        let higher = |best: usize, k: usize| if values[k].norm_sqr() > values[best].norm_sqr() { k } else { best };
        &self.faults[(0..values.len()).fold(0, higher)]
    }
}
