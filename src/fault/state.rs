//! The currents and potentials of a network during one fault.

use super::network::Network;
use super::place::Fault;
use crate::circuit::{Load, Solution, Terminal};
use crate::{Caveat, Complex64, Error, Result, check};

/// The steady state of a [`Network`] during a fault, in RMS phasors. Phase 0's EMF has no angle.
#[derive(Clone, Debug)]
pub struct FaultState {
    network: Network,
    current: Complex64,
    solution: Solution,
}

impl Network {
    /// The state during a fault. It needs no new factorisation.
    ///
    /// # Errors
    /// If the network has no such place or phase, or the resistance is impossible.
    pub fn solve(&self, fault: &Fault) -> Result<FaultState> {
        let model = &*self.0;
        let [phase, metal] = model.terminals(&model.wiring, fault)?;
        let (phase, metal) = (model.probe(phase)?, model.probe(metal)?);
        let across = |solution: &Solution| solution.voltage_at(phase) - solution.voltage_at(metal);
        let inner = across(&model.system.solve(&Load::current(metal, phase, Complex64::ONE))?);
        let current = across(&model.healthy) / (inner + fault.resistance);
        check::results(fault, [&current, &current.inv()])?;
        let mut load = model.wiring.circuit.own_load();
        load.injections = Load::current(phase, metal, current).injections;
        Ok(FaultState { network: self.clone(), current, solution: model.system.solve(&load)? })
    }
}

impl FaultState {
    /// The [caveats](Network::caveats) of its network.
    pub fn caveats(&self) -> &[Caveat] {
        self.network.caveats()
    }

    /// The current from the phase into the fault, A.
    pub fn fault_current(&self) -> Complex64 {
        self.current
    }

    /// The potential rise of a substation's grid, V.
    ///
    /// # Errors
    /// If no substation has this name.
    pub fn rise(&self, substation: &str) -> Result<Complex64> {
        let model = &self.network.0;
        self.solution.voltage(&model.wiring.buses[model.substation(substation)?][3])
    }

    /// The current from a substation's grid into the soil, A. It is the current for
    /// [`Grid::solve`](crate::grounding::Grid::solve).
    ///
    /// # Errors
    /// If no substation has this name.
    pub fn grid_current(&self, substation: &str) -> Result<Complex64> {
        let model = &self.network.0;
        Ok(self.rise(substation)? / model.substations[model.substation(substation)?].earthing)
    }

    /// The modulus of [`FaultState::grid_current`] over that of the whole fault current.
    ///
    /// # Errors
    /// If no substation has this name.
    pub fn split_factor(&self, substation: &str) -> Result<f64> {
        Ok(self.grid_current(substation)?.norm() / self.current.norm())
    }

    /// The potential rise of each tower of a line, V.
    ///
    /// # Errors
    /// If no line has this name.
    pub fn tower_rises(&self, line: &str) -> Result<Vec<Complex64>> {
        let model = &self.network.0;
        let towers = &model.wiring.towers[model.route(line)?];
        towers.iter().map(|tower| self.solution.voltage(&tower[tower.len() - 1])).collect()
    }

    /// The current from each tower of a line into the soil, A.
    ///
    /// # Errors
    /// If no line has this name.
    pub fn footing_currents(&self, line: &str) -> Result<Vec<Complex64>> {
        let route = &self.network.0.routes[self.network.0.route(line)?];
        let footings = route.stops.iter().filter_map(|stop| stop.footing);
        Ok(self.tower_rises(line)?.into_iter().zip(footings).map(|(rise, footing)| rise / footing).collect())
    }

    /// The current in a phase, a shield wire or a sheath at the middle of each span, towards the
    /// line's end, A. It is 0 in a span that has no such conductor.
    ///
    /// # Errors
    /// If no line has this name, or none of its spans has the conductor.
    pub fn span_currents(&self, line: &str, conductor: &str) -> Result<Vec<Complex64>> {
        let route = &self.network.0.routes[self.network.0.route(line)?];
        let has = |make: usize| route.makes[make].merged.find(conductor).is_some();
        if !route.spans.iter().any(|span| has(span.0)) {
            let known: Vec<&str> = route.makes[route.spans[0].0].merged.names().collect();
            let message = format!("line \"{line}\": it has no conductor \"{conductor}\"; it starts with {known:?}");
            return Err(Error::invalid(message));
        }
        let middles = route.spans.iter().zip(&route.stops).map(|(&(make, length), start)| {
            let middle = Terminal::at(conductor, start.position + 0.5 * length).on(line);
            if has(make) { self.solution.current(&middle) } else { Ok(Complex64::ZERO) }
        });
        middles.collect()
    }
}
