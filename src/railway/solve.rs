//! From a snapshot to its state: its load flow, and the iteration of rails with a measured table.

use super::case::Case;
use super::state::Basis;
use super::{Railway, Role, Snapshot, State};
use crate::circuit::SAME_PLACE;
use crate::circuit::transfer::{Network, Table, Tap, divide, junctions};
use crate::{Error, ErrorKind, Result, Run, check};
use std::sync::Arc;

/// The limit on rail cells times the square of the number of conductors.
const MAX_RAIL_ENTRIES: usize = 4_000_000;
/// The rails are consistent once their currents move by less than this share of their table's range.
const RAILS_SETTLED: f64 = 1e-9;

impl Railway {
    /// The steady state with a snapshot's trains and faults on the line. Constant-power trains take
    /// the high-voltage solution, and need no first guess.
    ///
    /// # Errors
    /// If a train or a fault is impossible or off the route, a demand is beyond what the line can
    /// deliver or take back, or an iteration does not settle. The message names the train or the section.
    pub fn solve(&self, snapshot: &Snapshot) -> Result<State> {
        self.solve_with(snapshot, None)
    }

    /// The table that speeds up this many snapshots, if there is one.
    pub(super) fn table(&self, snapshots: usize, run: &Run) -> Result<Option<&Table>> {
        self.0.bare.table(snapshots, run)
    }

    pub(super) fn solve_with(&self, snapshot: &Snapshot, table: Option<&Table>) -> Result<State> {
        let case = Case::new(self.plan(), snapshot)?;
        let flow = case.flow(self.plan(), &self.0.bare, table, true)?;
        self.with_settled_rails(State::new(self, if table.is_some() { Basis::Tabled } else { Basis::Bare }, case, flow))
    }

    pub(super) fn with_settled_rails(&self, state: State) -> Result<State> {
        if self.rails_vary() { self.settle_rails(state) } else { Ok(state) }
    }

    pub(super) fn rails_vary(&self) -> bool {
        self.plan().description.tracks.iter().any(|track| track.rail.varying_currents(self.frequency()).is_some())
    }

    /// The bounds of the cells in which a rail keeps one impedance.
    pub(super) fn rail_cells(&self, ports: &[Tap]) -> Result<Vec<f64>> {
        let plan = self.plan();
        let bounds = plan
            .corridor
            .bounds(junctions(self.circuit()).chain(ports.iter().map(|port| port.position)), 1e3 * SAME_PLACE);
        let parts = |bounds: &[f64]| {
            ((bounds[1] - bounds[0]) / plan.description.rail_cell_length.max(2e3 * SAME_PLACE)).ceil() as usize
        };
        let cells = bounds.windows(2).map(parts).fold(0, usize::saturating_add);
        check::count("railway", "rail cells", cells, MAX_RAIL_ENTRIES / plan.corridor.members.len().pow(2).max(40))?;
        let starts = bounds.windows(2).flat_map(|bounds| divide(bounds[0], bounds[1], parts(bounds)));
        Ok(starts.chain([plan.description.route.1]).collect())
    }

    /// Gives each rail in each cell the impedance of its current at the cell's middle, until nothing changes.
    fn settle_rails(&self, mut state: State) -> Result<State> {
        let (plan, bounds) = (self.plan(), self.rail_cells(&state.case.ports)?);
        let tracks = &plan.description.tracks;
        let ranges: Vec<(f64, f64)> =
            tracks.iter().map(|track| track.rail.varying_currents(self.frequency()).unwrap_or((0.0, 0.0))).collect();
        let rails = plan.gather(plan.tracks(), &[Role::Rail]);
        let mut assumed: Vec<f64> =
            (0..(bounds.len() - 1) * rails.len()).map(|k| ranges[k % rails.len() / 2].0).collect();
        let (mut damping, mut last_change, mut worst) = (1.0f64, f64::INFINITY, 0);
        for _ in 0..plan.description.iterations {
            let mut found = Vec::with_capacity(assumed.len());
            for cell in bounds.windows(2) {
                let currents = state.all_currents(0.5 * (cell[0] + cell[1]))?;
                found.extend(
                    rails
                        .iter()
                        .enumerate()
                        .map(|(k, &rail)| currents[rail].norm().clamp(ranges[k / 2].0, ranges[k / 2].1)),
                );
            }
            let change =
                |k: usize| (found[k] - assumed[k]).abs() / ranges[k % rails.len() / 2].1.max(f64::MIN_POSITIVE);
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
            let circuit = plan.circuit(&bounds, |cell| &assumed[cell * rails.len()..][..rails.len()])?;
            let network = Network::new(&plan.corridor, circuit, self.frequency())?;
            let flow = state.case.flow(plan, &network, None, true)?;
            state = State::new(self, Basis::Own(Arc::new(network)), state.case, flow);
        }
        let (name, cell) = (&tracks[worst % rails.len() / 2].name, &bounds[worst / rails.len()..]);
        let message = format!(
            "track \"{name}\": the impedance of its rails in the section from {} to {} m did not settle in {} iterations",
            cell[0], cell[1], plan.description.iterations
        );
        Err(Error::new(ErrorKind::NotConverged, message))
    }
}
