//! From a snapshot to its state: its load flow, and the iteration of rails with a measured table.

use super::case::Case;
use super::state::{Basis, State};
use crate::circuit::SAME_PLACE;
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Network, Table, Tap, divide, junctions};
use crate::railway::assembly::{Installed, Railway};
use crate::railway::description::{Role, Snapshot, Substation, Supply};
use crate::{Complex64, Error, ErrorKind, Result, Run, check, memory};
use std::sync::Arc;

/// The limit on rail cells times the square of the number of conductors.
const MAX_RAIL_ENTRIES: usize = 4_000_000;
/// The rails are consistent once their currents move by less than this share of their table's range.
const RAILS_SETTLED: f64 = 1e-9;
/// The most rounding beside a rectifier, as a share of its resistance. It is well within the load flow's tolerance.
const BLOCKED_ROUNDING: f64 = 3e-12;

impl Railway {
    /// The steady state with a snapshot's trains and faults on the line. Constant-power trains need no first guess.
    /// Of several stable states they take the one that their currents reach from the unloaded line.
    ///
    /// # Errors
    /// If a train or a fault is impossible or off the route, a demand is beyond what the line can
    /// deliver or take back, or an iteration does not settle. The message names the train or the section,
    /// and the share of a demand that can be fed.
    pub fn solve(&self, snapshot: &Snapshot) -> Result<State> {
        self.solve_with(snapshot, None)
    }

    /// The table that speeds up this many snapshots, if there is one.
    pub(in crate::railway) fn table(&self, snapshots: usize, run: &Run) -> Result<Option<&Table>> {
        let plan = self.plan();
        // A table holds impedances to earth. On floating rails their rounding would feed a blocked line.
        let resolves = |table: &Table, (part, at): (&Substation, &Installed)| {
            let rail = Tap { position: part.site.position, plus: (at.rail, at.side), minus: None };
            let rounding = || 4.0 * f64::EPSILON * table.couple(&[rail]).0[(0, 0)].norm();
            part.supply != Supply::Rectifier
                || part.impedance.finite_at(Complex64::ZERO).is_ok_and(|z| rounding() < BLOCKED_ROUNDING * z.re)
        };
        let substations = || plan.description.substations.iter().zip(&plan.installed);
        Ok(self.0.bare.table(snapshots, run)?.filter(|table| substations().all(|part| resolves(table, part))))
    }

    pub(in crate::railway) fn solve_with(&self, snapshot: &Snapshot, table: Option<&Table>) -> Result<State> {
        self.solve_case(Case::new(self.plan(), snapshot)?, table)
    }

    pub(in crate::railway) fn solve_case(&self, case: Case, table: Option<&Table>) -> Result<State> {
        let flow = case.flow(self.plan(), &self.0.bare, table, true)?;
        self.with_settled_rails(State::new(self, if table.is_some() { Basis::Tabled } else { Basis::Bare }, case, flow))
    }

    pub(in crate::railway) fn with_settled_rails(&self, state: State) -> Result<State> {
        if self.rails_vary() { self.settle_rails(state) } else { Ok(state) }
    }

    /// The currents between which a track's rails change their impedance.
    fn varying_currents(&self, track: usize) -> Option<(f64, f64)> {
        self.plan().description.tracks[track].rail.as_ref()?.varying_currents(self.frequency())
    }

    pub(in crate::railway) fn rails_vary(&self) -> bool {
        self.plan().tracks().any(|track| self.varying_currents(track).is_some())
    }

    /// For each line, the bounds of the cells in which a rail keeps one impedance.
    pub(in crate::railway) fn rail_cells(&self, ports: &[Tap]) -> Result<Vec<Vec<f64>>> {
        let (plan, mut lines) = (self.plan(), junctions(&self.plan().corridor, self.circuit()));
        ports.iter().for_each(|port| lines[port.route(&plan.corridor)].push(port.position));
        for (line, places) in lines.iter_mut().enumerate() {
            *places = plan.corridor.bounds(line, places.iter().copied(), 1e3 * SAME_PLACE);
        }
        let parts = |bounds: &[f64]| {
            ((bounds[1] - bounds[0]) / plan.description.rail_cell_length.max(2e3 * SAME_PLACE)).ceil() as usize
        };
        let cells = lines.iter().flat_map(|bounds| bounds.windows(2)).map(parts).fold(0, usize::saturating_add);
        check::count("railway", "rail cells", cells, MAX_RAIL_ENTRIES / self.widest().pow(2).max(40))?;
        let divided = |bounds: &Vec<f64>| {
            let starts = bounds.windows(2).flat_map(|bounds| divide(bounds[0], bounds[1], parts(bounds)));
            starts.chain(bounds.last().copied()).collect()
        };
        Ok(lines.iter().map(divided).collect())
    }

    /// The most conductors side by side.
    pub(in crate::railway) fn widest(&self) -> usize {
        self.circuit().description().spans.iter().map(|span| span.cross_section.size()).max().unwrap_or(1)
    }

    /// Gives each rail in each cell the impedance of its current at the cell's middle, until nothing changes.
    fn settle_rails(&self, mut state: State) -> Result<State> {
        let (plan, bounds) = (self.plan(), self.rail_cells(&state.case.ports)?);
        let rails_in = |(line, bounds): (usize, &Vec<f64>)| 2 * plan.tracks_on(line).len() * bounds.len();
        memory::room::<[f64; 24]>("railway", bounds.iter().enumerate().map(rails_in).sum())?;
        let middle = |line: usize, cell: usize| 0.5 * (bounds[line][cell] + bounds[line][cell + 1]);
        // Each `(line, cell, conductor)` whose impedance varies, in order, with its track and its range of currents.
        let mut rails = Vec::new();
        for (track, range) in plan.tracks().filter_map(|track| Some((track, self.varying_currents(track)?))) {
            let line = plan.line_of(track);
            for cell in 0..bounds[line].len() - 1 {
                let own =
                    plan.wires(track, &[Role::Rail]).filter(|&rail| plan.corridor.touches(rail, middle(line, cell)));
                rails.extend(own.map(|rail| ((line, cell, rail), track, range)));
            }
        }
        rails.sort_by_key(|rail| rail.0);
        let mut assumed: Vec<f64> = rails.iter().map(|rail| rail.2.0).collect();
        let (mut damping, mut last_change, mut worst) = (1.0f64, f64::INFINITY, 0);
        for _ in 0..plan.description.iterations {
            let mut found = Vec::with_capacity(assumed.len());
            for pair in rails.chunks_exact(2) {
                let ((line, cell, left), _, (low, high)) = pair[0];
                let values =
                    state.network().read(state.solution()?, left..left + 2, middle(line, cell), Side::After)?;
                found.extend(values.iter().map(|[_, current]| current.norm().clamp(low, high)));
            }
            let change = |k: usize| (found[k] - assumed[k]).abs() / rails[k].2.1;
            worst = (0..found.len()).max_by(|&a, &b| change(a).total_cmp(&change(b))).unwrap_or(0);
            let change = change(worst);
            if change <= RAILS_SETTLED {
                return Ok(state);
            }
            // A steep table makes the currents swing, which a shorter step calms.
            damping = if change > 0.9 * last_change { (0.5 * damping).max(0.02) } else { damping };
            last_change = change;
            assumed
                .iter_mut()
                .zip(found)
                .for_each(|(assumed, found)| *assumed = found + (1.0 - damping) * (*assumed - found));
            let circuit = plan.circuit(&bounds, |line, cell, rail| {
                rails.binary_search_by_key(&(line, cell, rail), |rail| rail.0).map_or(0.0, |k| assumed[k])
            })?;
            let network = Network::new(&plan.corridor, circuit, self.frequency())?;
            let flow = state.case.flow(plan, &network, None, true)?;
            state = State::new(self, Basis::Own(Arc::new(network)), state.case, flow);
        }
        let ((line, cell, _), track, _) = rails[worst];
        let (name, cell) = (&plan.description.tracks[track].name, &bounds[line][cell..]);
        let message = format!(
            "track \"{name}\": the impedance of its rails in the section from {} to {} m did not settle in {} iterations",
            cell[0], cell[1], plan.description.iterations
        );
        Err(Error::new(ErrorKind::NotConverged, message))
    }
}
