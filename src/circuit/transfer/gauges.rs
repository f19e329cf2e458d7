//! The same readings at the same places in many fields.
//!
//! A reading is linear in the voltages at its cell's ends, so with a table it is one short product. A bound of
//! the same kind shows the few cells in which a watched conductor may pass a given voltage.

use super::cells::Cells;
use super::field::Source;
use super::{Field, Network, Segment, Table};
use crate::circuit::SAME_PLACE;
use crate::numeric::vector;
use crate::{Complex64, Result, memory};
use std::ops::Range;

/// The most entries in all stencils, which then take 64 MB.
const MAX_ENTRIES: usize = 4_000_000;

/// What is read of some conductors of one route. It is zero where none of them runs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading {
    MeanVoltage(Range<usize>),
    TotalCurrent(Range<usize>),
}

/// What is read on one route.
#[derive(Clone, Debug)]
pub(crate) struct Board {
    /// In order. Each is read on the side of the higher positions, but for the route's end.
    pub positions: Vec<f64>,
    pub readings: Vec<Reading>,
    pub watched: Vec<usize>,
    /// Where its values begin among those of all routes. They are in order of position, and then of reading.
    pub first: usize,
}

impl Board {
    pub(crate) fn end(&self) -> usize {
        self.first + self.positions.len() * self.readings.len()
    }

    /// Its places from `from` to just before `to`, or to the route's end.
    fn places(&self, from: f64, to: f64, end: f64) -> Range<usize> {
        let before = |bound: f64| self.positions.partition_point(|position| bound - position > SAME_PLACE);
        before(from)..if to == end { self.positions.len() } else { before(to) }
    }

    fn read(&self, segment: &Segment, place: usize, values: &mut [Complex64], scratch: &mut Vec<Complex64>) {
        let t = segment.fraction(self.positions[place]);
        let currents = segment.currents(t, scratch);
        for (value, reading) in values.iter_mut().zip(&self.readings) {
            *value = match reading {
                Reading::TotalCurrent(conductors) => currents[segment.rows(conductors)].iter().sum(),
                Reading::MeanVoltage(conductors) => {
                    let rows = segment.rows(conductors);
                    rows.clone().map(|row| segment.voltages(row, [t])[0]).sum::<Complex64>() / rows.len().max(1) as f64
                }
            };
        }
    }
}

/// One cell's readings as matrices.
struct Stencil {
    places: Range<usize>,
    /// For each place, a matrix on the voltage of each conductor at the cell's start and end.
    by_end: Vec<Complex64>,
    /// For all places, a matrix on the table's rows. It serves while the cell has no load.
    by_row: Vec<Complex64>,
    /// The watched conductors' rows, and the most that a volt at each end bends one away from a straight line.
    watched: Vec<usize>,
    bulges: Vec<f64>,
}

impl Stencil {
    fn new(board: &Board, cells: &Cells, table: &Table, index: usize, places: Range<usize>) -> Self {
        let (cell, line, rows) = (&cells.cells[index], cells.line(index), table.rows(index));
        let (n, width) = (line.size(), board.readings.len());
        let watched: Vec<usize> = board.watched.iter().flat_map(|&k| line.rows(&(k..k + 1))).collect();
        let [mut by_end, mut by_row] =
            [2 * n, rows.len()].map(|size| vec![Complex64::ZERO; places.len() * width * size]);
        let (mut bulges, mut coefficients, mut scratch) = (Vec::new(), Vec::new(), Vec::new());
        for (end, row) in table.ends(index).iter().enumerate() {
            let state = table.start(index, &(0..2 * n).map(|k| f64::from(k == end).into()).collect::<Vec<_>>());
            let segment = Segment::new((cell.route, cell.from, cell.to), line, &state, &mut coefficients);
            for (k, place) in places.clone().enumerate() {
                let values = &mut by_end[(k * 2 * n + end) * width..][..width];
                board.read(&segment, place, values, &mut scratch);
                let sums = &mut by_row[((row - rows.start) * places.len() + k) * width..];
                sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += *value);
            }
            // The cell is under half a wavelength, so sixteen steps come well within the margin of its peak.
            let fractions: [f64; 17] = std::array::from_fn(|k| k as f64 / 16.0);
            let bulge = |&row: &usize| {
                let v = segment.voltages(row, fractions);
                v.iter().zip(fractions).map(|(at, t)| (at - v[0] - (v[16] - v[0]) * t).norm_sqr()).fold(0.0, f64::max)
            };
            bulges.push(1.1 * watched.iter().map(bulge).fold(0.0, f64::max).sqrt());
        }
        Self { places, by_end, by_row, watched, bulges }
    }

    /// A bound on the watched voltages between two fractions of an unloaded cell.
    fn bound(&self, ends: &[Complex64], fractions: [f64; 2]) -> f64 {
        let (start, end) = ends.split_at(ends.len() / 2);
        let straight =
            self.watched.iter().flat_map(|&k| fractions.map(|t| (start[k] + (end[k] - start[k]) * t).norm_sqr()));
        let bulge: f64 = self.bulges.iter().zip(ends).map(|(bulge, end)| bulge * end.l1_norm()).sum();
        (straight.fold(0.0, f64::max).sqrt() + bulge) * (1.0 + 1e-6)
    }
}

pub(crate) struct Gauges {
    boards: Vec<Board>,
    /// One for each cell, or none.
    stencils: Vec<Stencil>,
}

impl Gauges {
    /// There is a board for each route.
    pub(crate) fn new(network: &Network, table: Option<&Table>, boards: Vec<Board>) -> Result<Self> {
        let Some((table, cells)) = table.filter(|table| table.has_currents).zip(network.cells().ok()) else {
            return Ok(Self { boards, stencils: Vec::new() });
        };
        let places = |index: usize| {
            let cell = &cells.cells[index];
            boards[cell.route].places(cell.from, cell.to, network.corridor.routes[cell.route].extent.1)
        };
        let board = |index: usize| &boards[cells.cells[index].route];
        let entries =
            |k: usize| places(k).len() * board(k).readings.len() * (table.ends(k).len() + table.rows(k).len());
        let count =
            if (0..cells.cells.len()).map(entries).sum::<usize>() > MAX_ENTRIES { 0 } else { cells.cells.len() };
        memory::room::<Complex64>("envelope", (0..count).map(|k| entries(k) + table.ends(k).len() + 16).sum())?;
        let stencils = (0..count).map(|k| Stencil::new(board(k), cells, table, k, places(k))).collect();
        Ok(Self { boards, stencils })
    }

    /// The values of all boards. It also hands `visit`, in order, each segment in which the voltage of a watched
    /// conductor may pass `floor`, and perhaps others. A floor of 0 gives every segment.
    pub(crate) fn read(
        &self,
        field: &Field,
        floor: f64,
        mut visit: impl FnMut(&Segment) -> Result<()>,
    ) -> Result<Vec<Complex64>> {
        let (mut values, mut ends) = (vec![Complex64::ZERO; self.boards.last().map_or(0, Board::end)], Vec::new());
        let (Source::Tabled(table, loaded), false) = (&field.source, self.stencils.is_empty()) else {
            field.walk(|segment| {
                let (board, end) = (&self.boards[segment.route], field.network.corridor.routes[segment.route].extent.1);
                for place in board.places(segment.from, segment.to, end) {
                    board.read(segment, place, &mut values[board.first + place * board.readings.len()..], &mut ends);
                }
                visit(segment)
            })?;
            return Ok(values);
        };
        for ((index, cell), stencil) in field.network.cells()?.cells.iter().enumerate().zip(&self.stencils) {
            let (board, shifts) = (&self.boards[cell.route], loaded.enter(table, index, &mut ends));
            let (width, n) = (board.readings.len(), ends.len() / 2);
            let values = &mut values[board.first + stencil.places.start * width..][..stencil.places.len() * width];
            let mut bound = 0.0f64;
            if shifts.is_empty() {
                vector::add_product(values, &stencil.by_row, &loaded.values[table.rows(index)]);
                bound = stencil.bound(&ends, [0.0, 1.0]);
            } else {
                let matrices = stencil.by_end.chunks_exact(2 * n * width).zip(values.chunks_exact_mut(width));
                let (mut places, mut from) =
                    (board.positions[stencil.places.clone()].iter().zip(matrices).peekable(), 0.0);
                for shift in shifts.iter().map(Some).chain([None]) {
                    let is_before = |position: f64| shift.is_none_or(|shift| shift.position - position > SAME_PLACE);
                    while let Some((_, (matrix, values))) = places.next_if(|place| is_before(*place.0)) {
                        vector::add_product(values, matrix, &ends);
                    }
                    let to = shift.map_or(1.0, |shift| (shift.position - cell.from) / (cell.to - cell.from));
                    bound = bound.max(stencil.bound(&ends, [std::mem::replace(&mut from, to), to]));
                    for (k, (end, shift)) in ends.iter_mut().zip(shift.map_or(&[][..], |shift| &shift.ends)).enumerate()
                    {
                        *end += if k < n { *shift } else { -shift };
                    }
                }
            }
            if floor > 0.0 && bound >= floor {
                field.walk_cells(index..index + 1, &mut visit)?;
            }
        }
        if floor == 0.0 {
            field.walk(visit)?;
        }
        Ok(values)
    }
}
