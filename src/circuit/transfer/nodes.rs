//! The rows of a table: the voltages where cells meet, and the currents of the elements that are metered.

use super::Corridor;
use super::cells::Cells;
use crate::circuit::element::Kind;
use crate::circuit::layout::Locus;
use crate::circuit::terminal::Side;
use crate::circuit::{Circuit, Element, Probe, Solution, Terminal};
use crate::line::propagation::State;
use crate::{Complex64, Error, Result, check, memory};
use std::collections::HashMap;
use std::ops::Range;

/// The most voltages in a table.
const MAX_ROWS: usize = 3000;
/// The most entries in a table, which then takes 160 MB.
const MAX_ENTRIES: usize = 10_000_000;
/// The limit on the sum over cells of their conductors squared. It keeps the shapes under 150 MB.
const MAX_SHAPE_ENTRIES: usize = 500_000;

/// The state of all conductors where a probe is, and the probe's own row.
pub(super) fn state_at(solution: &Solution, probe: Probe) -> Result<(State, usize)> {
    solution.state_at(probe).ok_or_else(|| Error::invalid("reading: it is not on a conductor"))
}

/// The voltage of an element's first terminal against its second.
pub(super) fn voltage_across(circuit: &Circuit, solution: &Solution, element: usize) -> Result<Complex64> {
    let terminals = &circuit.description().elements[element].terminals;
    Ok(solution.voltage(&terminals[0])? - solution.voltage(&terminals[1])?)
}

/// Every source and transformer is, and each impedance that does not go to earth.
fn is_metered(element: &Element) -> bool {
    match element.kind {
        Kind::Bond | Kind::MatchedEnd(_) => false,
        Kind::Branch { emf: None, .. } => !element.terminals.contains(&Terminal::EARTH),
        _ => true,
    }
}

#[derive(Debug)]
pub(super) struct Nodes {
    /// The rows of each place where cells meet. Conductors that are bonded there share one. A route has one
    /// more node than cells, so a cell starts at the node of its own index plus its route's.
    pub nodes: Vec<Range<usize>>,
    /// For each cell, the row of each conductor at its start, and then at its end.
    pub ends: Vec<Vec<usize>>,
    /// The place of each voltage.
    pub probes: Vec<Probe>,
    /// Each metered element, in order, and the rows of its terminals' currents and then of its voltage.
    meters: Vec<(usize, Range<usize>)>,
    circuit: Circuit,
}

impl Nodes {
    /// The table costs a substitution for each row, and saves two or more each time that it is used.
    pub(super) fn worth_a_table(
        corridor: &Corridor,
        circuit: &Circuit,
        cells: &Cells,
        uses: usize,
    ) -> Result<Option<Self>> {
        let (layout, most, count) = (&circuit.layout, MAX_ROWS.min(uses.saturating_mul(4)), cells.cells.len());
        if count > most || (0..count).map(|cell| cells.line(cell).size().pow(2)).sum::<usize>() > MAX_SHAPE_ENTRIES {
            return Ok(None);
        }
        let (mut nodes, mut ends, mut probes) = (Vec::new(), vec![Vec::new(); count], Vec::new());
        for (way, own) in corridor.routes.iter().zip(&cells.routes) {
            for after in own.start..=own.end {
                let (first, mut known) = (probes.len(), HashMap::new());
                let position = if after < own.end { cells.cells[after].from } else { way.extent.1 };
                let sides = [(after.wrapping_sub(1), Side::Before), (after, Side::After)];
                for (cell, side) in sides.into_iter().filter(|side| own.contains(&side.0)) {
                    for conductor in way.members.clone().filter(|&k| !cells.line(cell).rows(&(k..k + 1)).is_empty()) {
                        let probe = circuit.connection(&corridor.terminal(conductor, position, side))?;
                        // Between junctions a conductor has no unknown, and is joined to nothing.
                        let unknown = layout.routes.point(probe.0).map(|point| layout.point_unknowns[point]);
                        ends[cell].push(*known.entry(unknown.ok_or(conductor)).or_insert_with(|| {
                            probes.push(probe);
                            probes.len() - 1
                        }));
                    }
                }
                nodes.push(first..probes.len());
            }
        }
        let (mut meters, mut height) = (Vec::new(), probes.len());
        for (index, element) in circuit.description().elements.iter().enumerate().filter(|e| is_metered(e.1)) {
            meters.push((index, height..height + element.terminals.len() + 1));
            height += element.terminals.len() + 1;
        }
        // Reading a node between junctions costs about as much as substituting through three junctions.
        let junctions = nodes.iter().filter(|rows| layout.routes.point(probes[rows.start].0).is_some()).count();
        let cost = probes.len() * (junctions + 3 * (nodes.len() - junctions)) / junctions.max(1);
        let is_worth = probes.len() <= most && probes.len() * height <= MAX_ENTRIES && cost <= uses.saturating_mul(4);
        Ok(is_worth.then_some(Self { nodes, ends, probes, meters, circuit: circuit.clone() }))
    }

    /// The rows of a cell's two nodes.
    pub(super) fn rows(&self, cells: &Cells, cell: usize) -> Range<usize> {
        let node = cell + cells.cells[cell].route;
        self.nodes[node].start..self.nodes[node + 1].end
    }

    /// A metered element's currents and its voltage, among all rows.
    pub(super) fn meter<'a>(&self, values: &'a [Complex64], element: usize) -> Result<(&'a [Complex64], Complex64)> {
        let index = self.meters.binary_search_by_key(&element, |meter| meter.0);
        let rows = &self.meters[index.map_err(|_| Error::invalid("reading: the element is not metered"))?].1;
        Ok((&values[rows.start..rows.end - 1], values[rows.end - 1]))
    }

    /// Every row of a solution, and then so many zeros.
    pub(super) fn values(&self, solution: &Solution, zeros: usize) -> Result<Vec<Complex64>> {
        let height = self.meters.last().map_or(self.probes.len(), |meter| meter.1.end);
        memory::room::<Complex64>("route", height + zeros)?;
        let mut values = Vec::with_capacity(height + zeros);
        for probes in self.nodes.iter().map(|rows| &self.probes[rows.clone()]) {
            match probes[0].0 {
                Locus::Inside { .. } => values.extend(state_at(solution, probes[0])?.0.voltages),
                _ => values.extend(probes.iter().map(|&probe| solution.voltage_at(probe))),
            }
        }
        for meter in &self.meters {
            values.extend(solution.currents_of(meter.0)?);
            values.push(voltage_across(&self.circuit, solution, meter.0)?);
        }
        values.resize(height + zeros, Complex64::ZERO);
        check::results("circuit", &values).map(|()| values)
    }
}
