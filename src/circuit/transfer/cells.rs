//! The routes in cells so short that a power series gives the exact state inside each.

use super::Corridor;
use crate::circuit::terminal::Place;
use crate::circuit::{Circuit, Probe, SAME_PLACE, Terminal};
use crate::line::{CrossSection, LineConstants};
use crate::numeric::dense;
use crate::{Complex64, Matrix, Result, check, memory};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ops::Range;
use std::sync::Arc;

/// The most |gamma l| of a cell. It is below pi, so no cell resonates between its ends.
const REACH: f64 = 3.0;
const MAX_CELLS: usize = 1_000_000;

#[derive(Debug)]
pub(super) struct Line {
    pub constants: LineConstants,
    /// Z Y, 1/m^2.
    pub product: Matrix,
    /// The column sums of Y: what each volt takes from the total current, S/m.
    pub to_earth: Vec<Complex64>,
    /// A bound on |gamma|, 1/m.
    rate: f64,
    /// The route's first conductor, and how many of those before each of them this line has.
    first: usize,
    counts: Vec<usize>,
}

impl Line {
    fn new(corridor: &Corridor, route: usize, cross_section: &CrossSection, s: Complex64) -> Result<Self> {
        let (constants, members) =
            (LineConstants::new(cross_section.model().clone(), s)?, &corridor.routes[route].members);
        memory::room::<Complex64>("route", 3 * cross_section.size().pow(2) + members.len() + 32)?;
        let mut counts = vec![0];
        for member in &corridor.members[members.clone()] {
            counts.push(counts[counts.len() - 1] + usize::from(cross_section.find(&member.name).is_some()));
        }
        // The norm of a power is a far tighter bound on the eigenvalues than that of Z Y itself.
        let product = dense::product(&constants.z, &constants.y);
        let norm = dense::norm(&product).max(1e-290);
        let mut power = product.map(|entry| entry * (1.0 / norm));
        for _ in 0..3 {
            power = dense::product(&power, &power);
        }
        let to_earth = (0..product.rows()).map(|j| constants.y.column(j).iter().sum()).collect();
        let rate = (norm * dense::norm(&power).powf(0.125).max(0.01)).sqrt();
        Ok(Self { constants, product, to_earth, rate, first: members.start, counts })
    }

    pub(super) fn size(&self) -> usize {
        self.product.rows()
    }

    /// The row of one of the route's conductors, which this line has.
    pub(super) fn row(&self, conductor: usize) -> usize {
        self.counts[conductor - self.first]
    }

    /// The rows of those that it has among some of the route's conductors.
    pub(super) fn rows(&self, conductors: &Range<usize>) -> Range<usize> {
        self.row(conductors.start)..self.row(conductors.end)
    }

    /// The terms that the series of exp(gamma l) needs to come within `tolerance`. The first two
    /// hold all of the series impedance and the shunt admittance.
    pub(super) fn terms(&self, length: f64, tolerance: f64) -> usize {
        let (mut terms, mut size) = (2, 0.5 * self.rate * length);
        while size > tolerance {
            terms += 1;
            size *= self.rate * length / terms as f64;
        }
        terms
    }
}

#[derive(Debug)]
pub(super) struct Cell {
    pub route: usize,
    pub from: f64,
    pub to: f64,
    pub line: usize,
    /// A conductor just after `from`.
    pub start: Probe,
}

#[derive(Debug)]
pub(super) struct Cells {
    pub lines: Vec<Line>,
    /// In order of route and position.
    pub cells: Vec<Cell>,
    /// The cells of each route.
    pub routes: Vec<Range<usize>>,
}

/// For each route, every position where the circuit has a junction, in no order and with repeats.
pub(crate) fn junctions(corridor: &Corridor, circuit: &Circuit) -> Vec<Vec<f64>> {
    let (description, mut places) = (circuit.description(), vec![Vec::new(); corridor.routes.len()]);
    let terminals = description.cuts.iter().chain(description.elements.iter().flat_map(|element| &element.terminals));
    let marks = terminals.filter_map(|terminal| match &terminal.0 {
        Place::Conductor { route, position, .. } => Some((route, *position)),
        _ => None,
    });
    for (route, position) in description.spans.iter().map(|span| (&span.route, span.from)).chain(marks) {
        corridor.find_route(route).into_iter().for_each(|route| places[route].push(position));
    }
    places
}

/// The bounds of equal parts of a stretch, but for the last bound.
pub(crate) fn divide(from: f64, to: f64, parts: usize) -> impl Iterator<Item = f64> {
    (0..parts).map(move |k| from + (to - from) * (k as f64 / parts as f64))
}

impl Cells {
    pub(super) fn new(corridor: &Corridor, circuit: &Circuit, frequency: f64) -> Result<Self> {
        let (spans, s) = (&circuit.description().spans, Complex64::new(0.0, std::f64::consts::TAU * frequency));
        let (mut lines, mut known, mut stretches, mut count) = (Vec::new(), HashMap::new(), Vec::new(), 0usize);
        memory::room::<f64>("route", 6 * circuit.layout.routes.points.len())?;
        for (route, places) in junctions(corridor, circuit).into_iter().enumerate() {
            for bounds in corridor.bounds(route, places.into_iter(), SAME_PLACE).windows(2) {
                let middle = (&corridor.routes[route].name, 0.5 * (bounds[0] + bounds[1]));
                let span = &spans[spans.partition_point(|span| (&span.route, span.from) < middle).max(1) - 1];
                let line = match known.entry(Arc::as_ptr(span.cross_section.model()).cast::<()>()) {
                    Entry::Occupied(entry) => *entry.get(),
                    Entry::Vacant(entry) => {
                        lines.push(Line::new(corridor, route, &span.cross_section, s)?);
                        *entry.insert(lines.len() - 1)
                    }
                };
                let parts = (lines[line].rate * (bounds[1] - bounds[0]) / REACH).ceil().max(1.0) as usize;
                count =
                    check::count("route", "half wavelengths and junctions", count.saturating_add(parts), MAX_CELLS)?;
                memory::grow("route", &mut stretches, 1)?;
                stretches.push((route, span, bounds[0], bounds[1], line, parts));
            }
        }
        memory::room::<Cell>("route", count)?;
        let mut cells: Vec<Cell> = Vec::with_capacity(count);
        for (route, span, from, to, line, parts) in stretches {
            for (from, to) in divide(from, to, parts).zip(divide(from, to, parts).skip(1).chain([to])) {
                let first = Terminal::of(span.route.clone(), span.cross_section.name(0).clone(), from).after();
                cells.push(Cell { route, from, to, line, start: circuit.probe(&first)? });
            }
        }
        let first_of = |route: usize| cells.partition_point(|cell| cell.route < route);
        let routes = (0..corridor.routes.len()).map(|route| first_of(route)..first_of(route + 1)).collect();
        Ok(Self { lines, cells, routes })
    }

    pub(super) fn line(&self, cell: usize) -> &Line {
        &self.lines[self.cells[cell].line]
    }

    /// The cell just after a position, or the route's last.
    pub(super) fn after(&self, route: usize, position: f64) -> usize {
        let own = self.routes[route].clone();
        own.start + self.cells[own.start..own.end - 1].partition_point(|cell| cell.to - position <= SAME_PLACE)
    }
}
