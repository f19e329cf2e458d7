//! A circuit factored at one frequency, and its answer to currents drawn at taps.

use super::cells::Cells;
use super::nodes::{Nodes, state_at};
use super::{Corridor, Table, Tap};
use crate::circuit::layout::Locus;
use crate::circuit::terminal::Side;
use crate::circuit::{Circuit, Load, Probe, Solution, System};
use crate::{Complex64, Matrix, Result, Run, check, memory};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

#[derive(Debug)]
pub(crate) struct Network {
    pub circuit: Circuit,
    pub frequency: f64,
    pub(super) corridor: Arc<Corridor>,
    system: System,
    /// The solution with nothing drawn.
    open: Solution,
    cells: OnceLock<Result<Arc<Cells>>>,
    table: OnceLock<Result<Table>>,
}

impl Network {
    pub(crate) fn new(corridor: &Arc<Corridor>, circuit: Circuit, frequency: f64) -> Result<Self> {
        let system = circuit.factor(check::frequency("circuit", frequency)?)?;
        let (corridor, open) = (corridor.clone(), system.solve(&circuit.own_load())?);
        Ok(Self { circuit, frequency, corridor, system, open, cells: OnceLock::new(), table: OnceLock::new() })
    }

    pub(super) fn cells(&self) -> Result<&Arc<Cells>> {
        self.cells
            .get_or_init(|| Cells::new(&self.corridor, &self.circuit, self.frequency).map(Arc::new))
            .as_ref()
            .map_err(Clone::clone)
    }

    /// The table of transfer impedances, if it fits and will repay its cost over this many sets of taps.
    pub(crate) fn table(&self, uses: usize, run: &Run) -> Result<Option<&Table>> {
        run.validate()?;
        let Ok(cells) = self.cells() else { return Ok(None) };
        let Some(nodes) = Nodes::worth_a_table(&self.corridor, &self.circuit, cells, uses)? else { return Ok(None) };
        self.table
            .get_or_init(|| Table::new(&self.corridor, cells, nodes, (&self.system, &self.open), &run.silent()))
            .as_ref()
            .map(Some)
            .map_err(Clone::clone)
    }

    /// That table, if it has been made.
    pub(crate) fn made_table(&self) -> Option<&Table> {
        self.table.get()?.as_ref().ok()
    }

    fn probes(&self, tap: &Tap) -> Result<[Probe; 2]> {
        let [plus, minus] = tap.terminals(&self.corridor);
        Ok([self.circuit.connection(&plus)?, self.circuit.connection(&minus)?])
    }

    /// The taps' impedance matrix and open-circuit voltages, from one substitution for each tap.
    pub(crate) fn couple(&self, taps: &[Tap]) -> Result<(Matrix, Vec<Complex64>)> {
        let probes = taps.iter().map(|tap| self.probes(tap)).collect::<Result<Vec<_>>>()?;
        // A load's taps follow each other, and one reading at its place serves them all.
        let voltages = |solution: &Solution, first: usize| {
            let mut place: Option<((usize, f64), Vec<Complex64>)> = None;
            let mut read = |probe: Probe| {
                let Locus::Inside { piece, conductor, offset, .. } = probe.0 else { return solution.voltage_at(probe) };
                let state = || ((piece, offset), solution.state_at(probe).map_or(Vec::new(), |state| state.0.voltages));
                let known = place.take().filter(|place| place.0 == (piece, offset));
                place.insert(known.unwrap_or_else(state)).1[conductor]
            };
            probes[first..].iter().map(|&[plus, minus]| read(plus) - read(minus)).collect::<Vec<Complex64>>()
        };
        memory::room::<Complex64>("route", taps.len().pow(2))?;
        let mut z = Matrix::zeros(taps.len(), taps.len());
        for (j, &[plus, minus]) in probes.iter().enumerate() {
            let solution = self.system.solve_unchecked(&Load::current(minus, plus, Complex64::ONE));
            for (i, entry) in (j..).zip(voltages(&solution, j)) {
                (z[(i, j)], z[(j, i)]) = (entry, entry);
            }
        }
        Ok((z, voltages(&self.open, 0)))
    }

    /// The whole circuit while the taps draw these currents.
    pub(crate) fn solve(&self, taps: &[Tap], currents: &[Complex64]) -> Result<Solution> {
        let mut load = self.circuit.own_load();
        for (tap, &current) in taps.iter().zip(currents).filter(|tap| *tap.1 != Complex64::ZERO) {
            let [plus, minus] = self.probes(tap)?;
            load.injections.extend([(plus, -current), (minus, current)]);
        }
        Ok(self.system.solve_unchecked(&load))
    }

    /// The voltages and currents of those of some conductors that are on one side of a position.
    pub(crate) fn read(
        &self,
        solution: &Solution,
        conductors: Range<usize>,
        position: f64,
        side: Side,
    ) -> Result<Vec<[Complex64; 2]>> {
        let mut present = conductors.filter(|&conductor| self.corridor.reaches(conductor, position, side));
        let Some(first) = present.next() else { return Ok(Vec::new()) };
        let (state, row) = state_at(solution, self.circuit.probe(&self.corridor.terminal(first, position, side))?)?;
        let values = state.voltages.into_iter().zip(state.currents).map(<[Complex64; 2]>::from);
        Ok(values.skip(row).take(1 + present.count()).collect())
    }
}
