//! The transfer impedance between any two points of the routes, with no substitution in the circuit.
//!
//! With G^2 = Z Y l^2 and W(t) = sinh(G t) / sinh(G), a cell's voltages at the fraction t of its
//! length are W(1 - t) V(start) + W(t) V(end). By reciprocity the same weights move a current from
//! there to the cell's ends. So one table between the cells' ends serves every position exactly.
//! Two points t < u of one cell add the part that its shorted ends leave, W(t) B W(1 - u)', with
//! B = l Z sinh(G) / G.

use super::cells::Cells;
use super::nodes::Nodes;
use super::shape::{MAX_TERMS, Shape};
use super::{Corridor, Tap};
use crate::circuit::terminal::Side;
use crate::circuit::{Load, SAME_PLACE, Solution, System};
use crate::line::propagation::State;
use crate::numeric::toeplitz::dot;
use crate::numeric::{dense, vector};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, Run, memory};
use pulp::{Arch, Simd, WithSimd};
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// The most by which a cell's currents may magnify the rounding of the voltages that they are taken from.
const MAX_MAGNIFICATION: f64 = 1e7;

/// How many vectors are summed at once, and enough zeros after a column for as many of the widest.
const VECTORS: usize = 6;
const PADDING: usize = 4 * VECTORS;

/// Currents at one position, moved to consecutive rows of the table.
#[derive(Debug)]
struct Spread {
    first: usize,
    /// The cell and the fraction of it, unless the position is on a node.
    inside: Option<(usize, f64)>,
    /// The number of rows.
    rows: usize,
    /// A weight for each row. Inside a cell, those of each conductor at its start and at its end follow.
    weights: Vec<Complex64>,
}

/// Adds weighted columns, from the row `.2` on, to some values.
struct Columns<'a>(&'a [Vec<Complex64>], &'a [Complex64], usize, &'a mut [Complex64]);

impl WithSimd for Columns<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (Self(columns, weights, mut first, values), lanes) = (self, size_of::<S::c64s>() / size_of::<Complex64>());
        // A few rows stay in registers while the columns pass. The columns are padded for the last of them.
        for block in values.chunks_mut(VECTORS * lanes) {
            let mut sums = [simd.splat_c64s(Complex64::ZERO); VECTORS];
            for (column, &weight) in columns.iter().zip(weights) {
                let (entries, weight) =
                    (&S::as_simd_c64s(&column[first..][..VECTORS * lanes]).0, simd.splat_c64s(weight));
                for (sum, entry) in sums.iter_mut().zip(&entries[..VECTORS]) {
                    *sum = simd.mul_add_e_c64s(weight, *entry, *sum);
                }
            }
            let sums: &[Complex64] = pulp::bytemuck::cast_slice(&sums);
            block.iter_mut().zip(sums).for_each(|(value, sum)| *value += sum);
            first += VECTORS * lanes;
        }
    }
}

/// A load inside a cell. Beside it the cell is as an unloaded one, whose end beyond the load has other voltages.
#[derive(Debug)]
pub(super) struct Shift {
    pub cell: usize,
    pub position: f64,
    /// What it adds to the voltages of the start, as seen from after it, and of the end, as seen from before it.
    pub ends: Vec<Complex64>,
}

/// Every row of the table under some loads, and the loads that are inside cells, in order.
#[derive(Debug)]
pub(super) struct Loaded {
    pub values: Vec<Complex64>,
    pub shifts: Vec<Shift>,
}

#[derive(Debug)]
pub(crate) struct Table {
    corridor: Arc<Corridor>,
    cells: Arc<Cells>,
    pub(super) nodes: Nodes,
    shapes: Vec<Shape>,
    cell_shapes: Vec<usize>,
    columns: Vec<Vec<Complex64>>,
    /// The rows with nothing drawn.
    open: Vec<Complex64>,
    /// Whether every cell's currents follow accurately from its voltages. On floating rails they do not.
    pub(super) has_currents: bool,
}

impl Table {
    pub(super) fn new(
        corridor: &Arc<Corridor>,
        cells: &Arc<Cells>,
        nodes: Nodes,
        (system, open): (&System, &Solution),
        run: &Run,
    ) -> Result<Self> {
        let (mut shapes, mut cell_shapes, mut known) = (Vec::new(), Vec::new(), HashMap::new());
        for cell in &cells.cells {
            cell_shapes.push(*known.entry((cell.line, (cell.to - cell.from).to_bits())).or_insert(shapes.len()));
            if known.len() > shapes.len() {
                let singular = || Error::new(ErrorKind::Singular, format!("route: it resonates after {} m", cell.from));
                memory::room::<Complex64>("route", (2 * MAX_TERMS + 8) * cells.lines[cell.line].size().pow(2))?;
                shapes.push(Shape::new(&cells.lines[cell.line], cell.to - cell.from).ok_or_else(singular)?);
            }
        }
        let columns = run.map(nodes.probes.len(), |row| {
            let load = Load { injections: vec![(nodes.probes[row], Complex64::ONE)], ..Load::default() };
            nodes.values(&system.solve_unchecked(&load), PADDING)
        })?;
        let has_currents = cell_shapes.iter().enumerate().all(|(cell, &shape): (usize, &usize)| {
            let impedance = nodes.rows(cells, cell).map(|row| columns[row][row].l1_norm()).fold(0.0, f64::max);
            shapes[shape].currents.as_ref().is_some_and(|y| impedance * dense::norm(y) < MAX_MAGNIFICATION)
        });
        let (corridor, cells, open) = (corridor.clone(), cells.clone(), nodes.values(open, 0)?);
        Ok(Self { corridor, cells, nodes, shapes, cell_shapes, columns, open, has_currents })
    }

    fn shape(&self, cell: usize) -> &Shape {
        &self.shapes[self.cell_shapes[cell]]
    }

    /// The rows of a cell's two nodes.
    pub(super) fn rows(&self, cell: usize) -> Range<usize> {
        self.nodes.rows(&self.cells, cell)
    }

    /// The row of each conductor at a cell's start, and then at its end.
    pub(super) fn ends(&self, cell: usize) -> &[usize] {
        &self.nodes.ends[cell]
    }

    /// The state at the start of an unloaded cell with these voltages at its ends. The table must have currents.
    pub(super) fn start(&self, cell: usize, ends: &[Complex64]) -> State {
        let currents = self.shape(cell).currents.as_ref().map_or(Vec::new(), |y| dense::apply(y, ends));
        State { voltages: ends[..ends.len() / 2].to_vec(), currents }
    }

    /// A conductor's row at the node before the cell `after`, which may be one past its route's last.
    fn row(&self, after: usize, conductor: usize, position: f64, side: Side) -> usize {
        let (cell, end) = match self.corridor.side_at(conductor, position, side) {
            Side::Before => (after - 1, 1),
            Side::After => (after, 0),
        };
        let line = self.cells.line(cell);
        self.ends(cell)[end * line.size() + line.row(conductor)]
    }

    fn spread(&self, route: usize, position: f64, currents: impl Iterator<Item = (usize, Side, Complex64)>) -> Spread {
        let index = self.cells.after(route, position);
        let (cell, line) = (&self.cells.cells[index], self.cells.line(index));
        let (is_at_start, n) = (position - cell.from <= SAME_PLACE, line.size());
        if is_at_start || cell.to - position <= SAME_PLACE {
            let after = index + usize::from(!is_at_start);
            let rows = self.nodes.nodes[after + route].clone();
            let mut weights = vec![Complex64::ZERO; rows.len()];
            for (conductor, side, current) in currents {
                weights[self.row(after, conductor, position, side) - rows.start] += current;
            }
            return Spread { first: rows.start, inside: None, rows: weights.len(), weights };
        }
        let (t, rows) = ((position - cell.from) / (cell.to - cell.from), self.rows(index));
        let mut weights = vec![Complex64::ZERO; rows.len() + 2 * n];
        let (by_row, by_conductor) = weights.split_at_mut(rows.len());
        for (conductor, _, current) in currents {
            let terms = &self.shape(index).weights[line.row(conductor)];
            for (half, t) in by_conductor.chunks_exact_mut(n).zip([1.0 - t, t]) {
                let mut powers = [current * t; MAX_TERMS];
                (1..terms.columns()).for_each(|k| powers[k] = powers[k - 1] * (t * t));
                vector::add_product(half, terms.as_slice(), &powers);
            }
        }
        for (row, weight) in self.ends(index).iter().zip(&*by_conductor) {
            by_row[row - rows.start] += weight;
        }
        Spread { first: rows.start, inside: Some((index, t)), rows: rows.len(), weights }
    }

    /// The currents that taps deliver, with one spread for each place.
    fn deliveries<'a>(&'a self, taps: &'a [Tap], mut currents: &'a [Complex64]) -> impl Iterator<Item = (f64, Spread)> {
        let route = |tap: &Tap| tap.route(&self.corridor);
        taps.chunk_by(move |a, b| a.position == b.position && route(a) == route(b)).map(move |place| {
            let own;
            (own, currents) = currents.split_at(place.len());
            let mut delivered: Vec<(usize, Side, Complex64)> = Vec::with_capacity(2 * own.len());
            for end in place.iter().zip(own).flat_map(|(tap, current)| tap.ends(-current)) {
                match delivered.iter_mut().find(|known| (known.0, known.1) == (end.0, end.1)) {
                    Some(known) => known.2 += end.2,
                    None => delivered.push(end),
                }
            }
            (place[0].position, self.spread(route(&place[0]), place[0].position, delivered.into_iter()))
        })
    }

    fn add_columns(&self, source: &Spread, first: usize, values: &mut [Complex64]) {
        Arch::new().dispatch(Columns(&self.columns[source.first..], &source.weights[..source.rows], first, values));
    }

    /// What a source adds to the voltage at a place in the same cell, beyond what the cell's ends carry.
    fn local(&self, source: &Spread, places: &[Spread], mut add: impl FnMut(usize, Complex64)) {
        let Some(((cell, t), (_, u))) = places[0].inside.zip(source.inside).filter(|(at, source)| at.0 == source.0)
        else {
            return;
        };
        let n = self.cells.line(cell).size();
        let (observed, driven) = if t <= u { (n, 0) } else { (0, n) };
        let shorted = dense::apply(&self.shape(cell).shorted, &source.weights[source.rows + driven..][..n]);
        places.iter().enumerate().for_each(|(k, at)| add(k, dot(&at.weights[at.rows + observed..], &shorted)));
    }

    fn open_voltage(&self, spread: &Spread) -> Complex64 {
        dot(&spread.weights[..spread.rows], &self.open[spread.first..])
    }

    /// The taps' impedance matrix and open-circuit voltages.
    pub(crate) fn couple(&self, taps: &[Tap]) -> (Matrix, Vec<Complex64>) {
        let spreads: Vec<Spread> = taps
            .iter()
            .map(|tap| self.spread(tap.route(&self.corridor), tap.position, tap.ends(Complex64::ONE)))
            .collect();
        let (mut z, mut responses, mut first) = (Matrix::zeros(taps.len(), taps.len()), Vec::new(), 0);
        // A load's taps follow each other, and share the voltages that each later tap gives at their rows.
        for place in spreads.chunk_by(|a, b| (a.first, a.inside) == (b.first, b.inside)) {
            let (sources, rows) = (&spreads[first..], place[0].rows);
            responses.clear();
            responses.resize(rows * sources.len(), Complex64::ZERO);
            for ((source, response), j) in sources.iter().zip(responses.chunks_exact_mut(rows)).zip(first..) {
                self.add_columns(source, place[0].first, response);
                self.local(source, place, |k, voltage| z[(j, first + k)] = voltage);
            }
            for (spread, i) in place.iter().zip(first..) {
                vector::add_transposed_product(&mut z.column_mut(i)[first..], &responses, &spread.weights[..rows]);
            }
            first += place.len();
        }
        for j in 1..taps.len() {
            (0..j).for_each(|i| z[(i, j)] = z[(j, i)]);
        }
        (z, spreads.iter().map(|spread| self.open_voltage(spread)).collect())
    }

    /// Every row while the taps draw their currents.
    pub(super) fn load(&self, taps: &[Tap], currents: &[Complex64]) -> Loaded {
        let (mut values, mut shifts) = (self.open.clone(), Vec::new());
        for (position, spread) in self.deliveries(taps, currents) {
            self.add_columns(&spread, 0, &mut values);
            if let Some((cell, _)) = spread.inside {
                let (weights, n) = (&spread.weights[spread.rows..], self.cells.line(cell).size());
                let mut ends = vec![Complex64::ZERO; 2 * n];
                for (end, weights) in ends.chunks_exact_mut(n).zip(weights.chunks_exact(n).rev()) {
                    vector::add_product(end, self.shape(cell).shorted.as_slice(), weights);
                }
                shifts.push(Shift { cell, position, ends });
            }
        }
        shifts.sort_by(|a, b| a.cell.cmp(&b.cell).then(a.position.total_cmp(&b.position)));
        Loaded { values, shifts }
    }

    /// One conductor's voltage among those rows, at a junction.
    pub(super) fn junction_voltage(&self, loaded: &Loaded, conductor: usize, position: f64, side: Side) -> Complex64 {
        let cell = self.cells.after(self.corridor.members[conductor].route, position);
        let after = cell + usize::from(self.cells.cells[cell].to - position <= SAME_PLACE);
        loaded.values[self.row(after, conductor, position, side)]
    }

    /// The mean voltage of those of some conductors that are on one side of a position, while the taps draw their currents.
    pub(crate) fn voltage(
        &self,
        conductors: Range<usize>,
        (position, side): (f64, Side),
        taps: &[Tap],
        currents: &[Complex64],
    ) -> Complex64 {
        let route = self.corridor.members[conductors.start].route;
        let present = conductors.filter(|&conductor| self.corridor.reaches(conductor, position, side));
        let share = Complex64::from(1.0 / present.clone().count() as f64);
        let observed = self.spread(route, position, present.map(|conductor| (conductor, side, share)));
        let (mut voltage, mut rows) = (Complex64::ZERO, self.open[observed.first..][..observed.rows].to_vec());
        for (_, spread) in self.deliveries(taps, currents) {
            self.add_columns(&spread, observed.first, &mut rows);
            self.local(&spread, std::slice::from_ref(&observed), |_, local| voltage += local);
        }
        voltage + dot(&observed.weights, &rows)
    }
}
