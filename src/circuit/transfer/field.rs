//! The state of a whole network while its taps draw their currents, from its solution or from its table.

use super::nodes::{state_at, voltage_across};
use super::table::{Loaded, Shift};
use super::{Network, Segment, Table, Tap};
use crate::circuit::terminal::Side;
use crate::circuit::{SAME_PLACE, Solution};
use crate::{Complex64, Result};
use std::borrow::Cow;
use std::ops::Range;

pub(super) enum Source<'a> {
    Solved(Cow<'a, Solution>),
    Tabled(&'a Table, Loaded),
}

pub(crate) struct Field<'a> {
    pub(super) network: &'a Network,
    taps: &'a [Tap],
    currents: &'a [Complex64],
    pub(super) source: Source<'a>,
}

impl Loaded {
    /// Sets `ends` to the voltages of a cell's ends as they seem from before its first load, and gives its loads.
    pub(super) fn enter(&self, table: &Table, cell: usize, ends: &mut Vec<Complex64>) -> &[Shift] {
        let shifts = &self.shifts[self.shifts.partition_point(|shift| shift.cell < cell)..];
        let shifts = &shifts[..shifts.iter().take_while(|shift| shift.cell == cell).count()];
        ends.clear();
        ends.extend(table.ends(cell).iter().map(|&row| self.values[row]));
        let n = ends.len() / 2;
        for shift in shifts {
            ends[n..].iter_mut().zip(&shift.ends[n..]).for_each(|(end, shift)| *end += shift);
        }
        shifts
    }
}

impl<'a> Field<'a> {
    /// The field of a solution under these taps.
    pub(crate) fn solved(
        network: &'a Network,
        taps: &'a [Tap],
        currents: &'a [Complex64],
        solution: &'a Solution,
    ) -> Self {
        Self { network, taps, currents, source: Source::Solved(Cow::Borrowed(solution)) }
    }

    /// The field from the network's table if that is given and can tell it, and otherwise from a new solution.
    pub(crate) fn new(
        network: &'a Network,
        taps: &'a [Tap],
        currents: &'a [Complex64],
        table: Option<&'a Table>,
    ) -> Result<Self> {
        let source = match table.filter(|table| table.has_currents) {
            Some(table) => Source::Tabled(table, table.load(taps, currents)),
            None => Source::Solved(Cow::Owned(network.solve(taps, currents)?)),
        };
        Ok(Self { network, taps, currents, source })
    }

    /// A conductor's voltage where the circuit has a junction.
    pub(crate) fn junction_voltage(&self, (conductor, side): (usize, Side), position: f64) -> Result<Complex64> {
        match &self.source {
            Source::Solved(solution) => solution.voltage(&self.network.corridor.terminal(conductor, position, side)),
            Source::Tabled(table, loaded) => Ok(table.junction_voltage(loaded, conductor, position, side)),
        }
    }

    /// The currents into a source, a transformer or an impedance that does not go to earth.
    pub(crate) fn currents_of(&self, element: usize) -> Result<Vec<Complex64>> {
        match &self.source {
            Source::Solved(solution) => solution.currents_of(element),
            Source::Tabled(table, loaded) => Ok(table.nodes.meter(&loaded.values, element)?.0.to_vec()),
        }
    }

    /// The voltage of such an element's first terminal against its second.
    pub(crate) fn voltage_across(&self, element: usize) -> Result<Complex64> {
        match &self.source {
            Source::Solved(solution) => voltage_across(&self.network.circuit, solution, element),
            Source::Tabled(table, loaded) => Ok(table.nodes.meter(&loaded.values, element)?.1),
        }
    }

    /// Hands `visit` each segment of every route, in order.
    pub(crate) fn walk(&self, visit: impl FnMut(&Segment) -> Result<()>) -> Result<()> {
        self.walk_cells(0..self.network.cells()?.cells.len(), visit)
    }

    /// Hands `visit` each segment of the cells that reach into a stretch of a route, in order.
    pub(crate) fn walk_stretch(
        &self,
        route: usize,
        (from, to): (f64, f64),
        visit: impl FnMut(&Segment) -> Result<()>,
    ) -> Result<()> {
        let cells = self.network.cells()?;
        self.walk_cells(cells.after(route, from - SAME_PLACE)..cells.after(route, to) + 1, visit)
    }

    pub(super) fn walk_cells(&self, walked: Range<usize>, mut visit: impl FnMut(&Segment) -> Result<()>) -> Result<()> {
        let (cells, corridor) = (self.network.cells()?, &self.network.corridor);
        let inside = |(tap, &current): (&'a Tap, &Complex64)| {
            let index = cells.after(tap.route(corridor), tap.position);
            let clearance = (tap.position - cells.cells[index].from).min(cells.cells[index].to - tap.position);
            (walked.contains(&index) && clearance > SAME_PLACE).then_some((index, tap, current))
        };
        let mut loads: Vec<_> = self.taps.iter().zip(self.currents).filter_map(inside).collect();
        loads.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.position.total_cmp(&b.1.position)));
        let (mut loads, mut coefficients, mut ends) = (loads.into_iter().peekable(), Vec::new(), Vec::new());
        for index in walked {
            let (cell, line, mut from) = (&cells.cells[index], cells.line(index), cells.cells[index].from);
            let mut state = match &self.source {
                Source::Solved(solution) => state_at(solution, cell.start)?.0,
                Source::Tabled(table, loaded) => {
                    loaded.enter(table, index, &mut ends);
                    table.start(index, &ends)
                }
            };
            loop {
                let next = loads.peek().filter(|load| load.0 == index).map(|load| load.1.position);
                let segment =
                    Segment::new((cell.route, from, next.unwrap_or(cell.to)), line, &state, &mut coefficients);
                visit(&segment)?;
                let Some(next) = next else { break };
                (state, from) = (segment.end(), next);
                while let Some(load) = loads.next_if(|load| load.0 == index && load.1.position - next <= SAME_PLACE) {
                    load.1.ends(load.2).for_each(|(conductor, _, drawn)| state.currents[line.row(conductor)] -= drawn);
                }
            }
        }
        Ok(())
    }
}
