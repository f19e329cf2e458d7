//! Runs of many snapshots.

use super::envelope::Envelope;
use super::summary::Grid;
use crate::railway::assembly::Railway;
use crate::railway::description::Snapshot;
use crate::railway::solving::{Core, State};
use crate::{Caveat, Result, Run, check, memory};
use std::borrow::Borrow;

const MAX_SNAPSHOTS: usize = 1_000_000_000;
/// The limit on the memory that a run's states take, MB.
const MAX_MEGABYTES: usize = 4000;

/// The result of each snapshot of a run.
#[derive(Clone, Debug)]
pub struct States {
    railway: Railway,
    states: Vec<Result<State>>,
    caveats: Vec<Caveat>,
}

impl States {
    /// Each snapshot's state or error, in the snapshots' order.
    pub fn states(&self) -> &[Result<State>] {
        &self.states
    }

    /// The [caveats](State::caveats) of its states, each told once.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The envelope of the states, with profiles at these positions in m.
    ///
    /// # Errors
    /// If a position is off the route, there are too many, or the run is cancelled.
    pub fn envelope(&self, positions: &[f64], run: &Run) -> Result<Envelope> {
        let (grid, _) = Grid::new(&self.railway, positions, self.states.len(), run)?;
        Envelope::gather(&grid, self.states.len(), run, |index, kept| {
            grid.summary(self.states[index].as_ref().map_err(Clone::clone)?, index, kept)
        })
    }
}

impl Railway {
    /// Solves every snapshot. One that fails keeps its error while the rest finish.
    ///
    /// Many snapshots share a table of transfer impedances, so each costs far less than [`Railway::solve`].
    ///
    /// # Errors
    /// If the states would take more than 4 GB, or the run is cancelled.
    pub fn run(&self, snapshots: &[Snapshot], run: &Run) -> Result<States> {
        let loads = snapshots.iter().map(Snapshot::len).sum::<usize>();
        self.run_with(snapshots.len(), loads, run, |index| &snapshots[index])
    }

    /// [`Railway::run`] for `count` snapshots with `loads` trains and faults in all, which are made as they are needed.
    pub(crate) fn run_with<S: Borrow<Snapshot>>(
        &self,
        count: usize,
        loads: usize,
        run: &Run,
        snapshot: impl Fn(usize) -> S + Sync,
    ) -> Result<States> {
        let plan = self.plan();
        let own_circuit = if self.rails_vary() {
            self.rail_cells(&[])?.iter().map(Vec::len).sum::<usize>() * (600 * self.widest().pow(2) + 2000)
        } else {
            0
        };
        let bytes = |states: usize, loads: usize| {
            states
                .saturating_mul(500 + 150 * plan.installed.len() + own_circuit)
                .saturating_add(loads.saturating_mul(600))
        };
        check::count("run", "megabytes of states", bytes(count, loads) / 1_000_000, MAX_MEGABYTES)?;
        let table = self.table(count, run)?;
        let states = run.map(count, |index| {
            let snapshot = snapshot(index);
            memory::room::<u8>("run", bytes(1, snapshot.borrow().len()))?;
            match self.solve_with(snapshot.borrow(), table) {
                Err(error) if error.is_out_of_memory() => Err(error),
                outcome => Ok(outcome),
            }
        })?;
        let mut cores = vec![Core::default(); plan.installed.len()];
        states.iter().flatten().flat_map(State::cores).for_each(|(index, core)| cores[index].raise(core));
        let caveats = [self.caveats().to_vec(), self.saturation_caveats(cores.into_iter().enumerate())].concat();
        Ok(States { railway: self.clone(), states, caveats })
    }

    /// Solves `snapshot(index)` for each index below `count` and keeps only the envelope, with
    /// profiles at these positions in m. Its memory does not grow with the number of snapshots.
    ///
    /// On a network each position is read on every line that has it.
    ///
    /// # Errors
    /// If a position is off the route, there are too many, over a million snapshots fail, or the run is cancelled.
    pub fn envelope(
        &self,
        count: usize,
        snapshot: impl Fn(usize) -> Snapshot + Sync,
        positions: &[f64],
        run: &Run,
    ) -> Result<Envelope> {
        check::count("run", "snapshots", count, MAX_SNAPSHOTS)?;
        let (grid, table) = Grid::new(self, positions, count, run)?;
        Envelope::gather(&grid, count, run, |index, kept| {
            grid.summary(&self.solve_with(&snapshot(index), table)?, index, kept)
        })
    }
}
