//! The transfer impedance between any two points of the route, with no substitution in the circuit.
//!
//! With G^2 = Z Y l^2 and W(t) = sinh(G t) / sinh(G), a cell's voltages at the fraction t of its
//! length are W(1 - t) V(start) + W(t) V(end). By reciprocity the same weights move a current from
//! there to the cell's ends. So one table between the cells' ends serves every position exactly.
//! Two points t < u of one cell add the part that its shorted ends leave, W(t) B W(1 - u)', with
//! B = l Z sinh(G) / G.

use super::cells::{Cells, Line};
use super::network::state_at;
use super::{Network, Tap};
use crate::circuit::terminal::Side;
use crate::circuit::{Load, Probe, SAME_PLACE, Solution};
use crate::numeric::toeplitz::dot;
use crate::numeric::{dense, vector};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, Run, check};
use pulp::{Arch, Simd, WithSimd};
use std::collections::HashMap;
use std::ops::Range;

/// The most rows of the table, which then takes 144 MB.
const MAX_ROWS: usize = 3000;
/// The limit on cells times the square of the number of conductors. It keeps the shapes under 130 MB.
const MAX_SHAPE_ENTRIES: usize = 500_000;
/// The longest cell's W has fewer terms than this.
const MAX_TERMS: usize = 18;

/// What the cells of one line and length share.
#[derive(Debug)]
struct Shape {
    /// For each conductor, its row of W as columns that multiply t, t^3, t^5 and so on.
    weights: Vec<Matrix>,
    shorted: Matrix,
}

impl Shape {
    fn new(line: &Line, length: f64) -> Option<Self> {
        let (z, n) = (&line.constants.z, line.constants.z.rows());
        let square = line.product.map(|entry| entry * (length * length));
        let mut terms = vec![Matrix::identity(n)];
        for k in 1..=line.terms(length, 1e-17) / 2 {
            terms.push(dense::product(&terms[k - 1], &square).map(|entry| entry / (2 * k * (2 * k + 1)) as f64));
        }
        let sum = Matrix::from_fn(n, n, |i, j| terms.iter().rev().map(|term| term[(i, j)]).sum());
        let inverse = dense::inverse(&sum)?;
        let terms: Vec<Matrix> = terms.iter().map(|term| dense::product(term, &inverse)).collect();
        let weights =
            (0..n).map(|conductor| Matrix::from_fn(n, terms.len(), |j, k| terms[k][(conductor, j)])).collect();
        Some(Self { weights, shorted: dense::product(&sum, z).map(|entry| entry * length) })
    }
}

/// Where two cells meet. Conductors that are bonded there share a row of the table.
#[derive(Debug)]
struct Node {
    position: f64,
    rows: Range<usize>,
    /// The row of each conductor before the node, and after it.
    sides: [Vec<usize>; 2],
    /// That of the cell after it.
    shape: usize,
}

/// The nodes, still without their shapes, and the place of each row.
pub(super) struct Nodes(Vec<Node>, Vec<Probe>);

impl Nodes {
    /// The table costs a substitution for each row, and saves two or more each time that it is used.
    pub(super) fn worth_a_table(network: &Network, cells: &Cells, uses: usize) -> Result<Option<Self>> {
        let (corridor, layout, most) =
            (&network.corridor, &network.circuit.layout, MAX_ROWS.min(uses.saturating_mul(4)));
        if cells.cells.len() > most.min(MAX_SHAPE_ENTRIES / corridor.members.len().pow(2)) {
            return Ok(None);
        }
        let (mut nodes, mut probes) = (Vec::new(), Vec::new());
        for position in cells.cells.iter().map(|cell| cell.from).chain([corridor.route.1]) {
            let (first, mut known, mut sides) = (probes.len(), HashMap::new(), [Vec::new(), Vec::new()]);
            for (rows, side) in sides.iter_mut().zip([Side::Before, Side::After]) {
                for conductor in 0..corridor.members.len() {
                    let probe = network.circuit.connection(&corridor.terminal(conductor, position, side))?;
                    // Between junctions a conductor has no unknown, and is joined to nothing.
                    let unknown = layout.routes.point(probe.0).map(|point| layout.point_unknowns[point]);
                    rows.push(*known.entry(unknown.ok_or(conductor)).or_insert_with(|| {
                        probes.push(probe);
                        probes.len() - 1
                    }));
                }
            }
            nodes.push(Node { position, rows: first..probes.len(), sides, shape: 0 });
        }
        // Reading a node between junctions costs about as much as substituting through three junctions.
        let junctions = nodes.iter().filter(|node| layout.routes.point(probes[node.rows.start].0).is_some()).count();
        let cost = probes.len() * (junctions + 3 * (nodes.len() - junctions)) / junctions.max(1);
        Ok((probes.len() <= most && cost <= uses.saturating_mul(4)).then_some(Self(nodes, probes)))
    }

    fn voltages(&self, network: &Network, solution: &Solution) -> Result<Vec<Complex64>> {
        let mut voltages = Vec::with_capacity(self.1.len());
        for probes in self.0.iter().map(|node| &self.1[node.rows.clone()]) {
            match network.circuit.layout.routes.point(probes[0].0) {
                Some(_) => voltages.extend(probes.iter().map(|&probe| solution.voltage_at(probe))),
                None => voltages.extend(state_at(solution, probes[0])?.voltages),
            }
        }
        check::results("circuit", &voltages).map(|()| voltages)
    }
}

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

/// The voltages that one spread gives at the place of another.
#[derive(Default)]
struct Response {
    rows: Vec<Complex64>,
    /// The part that a shared cell adds, which is empty if they share none, and where its weights begin.
    local: Vec<Complex64>,
    local_weights: usize,
}

impl Response {
    fn at(&self, spread: &Spread) -> Complex64 {
        dot(&spread.weights, &self.rows) + dot(&spread.weights[self.local_weights..], &self.local)
    }
}

#[derive(Debug)]
pub(crate) struct Table {
    nodes: Vec<Node>,
    shapes: Vec<Shape>,
    columns: Vec<Vec<Complex64>>,
    /// The voltages with nothing drawn.
    open: Vec<Complex64>,
    conductors: usize,
}

impl Table {
    pub(super) fn new(network: &Network, cells: &Cells, mut nodes: Nodes, run: &Run) -> Result<Self> {
        let (mut shapes, mut known) = (Vec::new(), HashMap::new());
        for (node, cell) in nodes.0.iter_mut().zip(&cells.cells) {
            node.shape = *known.entry((cell.line, (cell.to - cell.from).to_bits())).or_insert(shapes.len());
            if node.shape == shapes.len() {
                let singular = || Error::new(ErrorKind::Singular, format!("route: it resonates after {} m", cell.from));
                shapes.push(Shape::new(&cells.lines[cell.line], cell.to - cell.from).ok_or_else(singular)?);
            }
        }
        let columns = run.map(nodes.1.len(), |row| {
            let load = Load { injections: vec![(nodes.1[row], Complex64::ONE)], ..Load::default() };
            nodes.voltages(network, &network.system.solve_unchecked(&load))
        })?;
        let open = nodes.voltages(network, &network.open)?;
        Ok(Self { nodes: nodes.0, shapes, columns, open, conductors: network.corridor.members.len() })
    }

    fn spread(&self, position: f64, currents: impl Iterator<Item = (usize, Side, Complex64)>) -> Spread {
        let next = self.nodes.partition_point(|node| position - node.position > SAME_PLACE).min(self.nodes.len() - 1);
        let end = &self.nodes[next];
        if end.position - position <= SAME_PLACE || next == 0 {
            let mut weights = vec![Complex64::ZERO; end.rows.len()];
            for (conductor, side, current) in currents {
                weights[end.sides[usize::from(side == Side::After)][conductor] - end.rows.start] += current;
            }
            return Spread { first: end.rows.start, inside: None, rows: weights.len(), weights };
        }
        let (start, n) = (&self.nodes[next - 1], self.conductors);
        let (t, first, rows) = (
            (position - start.position) / (end.position - start.position),
            start.rows.start,
            start.rows.len() + end.rows.len(),
        );
        let mut weights = vec![Complex64::ZERO; rows + 2 * n];
        let (by_row, by_conductor) = weights.split_at_mut(rows);
        for (conductor, _, current) in currents {
            let terms = &self.shapes[start.shape].weights[conductor];
            for (half, t) in by_conductor.chunks_exact_mut(n).zip([1.0 - t, t]) {
                let mut powers = [current * t; MAX_TERMS];
                (1..terms.columns()).for_each(|k| powers[k] = powers[k - 1] * (t * t));
                vector::add_product(half, terms.as_slice(), &powers);
            }
        }
        for (row, weight) in start.sides[1].iter().chain(&end.sides[0]).zip(&*by_conductor) {
            by_row[row - first] += weight;
        }
        Spread { first, inside: Some((next - 1, t)), rows, weights }
    }

    fn respond(&self, source: &Spread, at: &Spread, response: &mut Response) {
        struct Kernel<'a>(&'a [Vec<Complex64>], &'a [Complex64], usize, &'a mut [Complex64]);
        impl WithSimd for Kernel<'_> {
            type Output = ();

            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) {
                let Self(columns, weights, first, voltages) = self;
                for (column, &weight) in columns.iter().zip(weights) {
                    vector::add_scaled(simd, voltages, weight, &column[first..]);
                }
            }
        }
        response.rows.clear();
        response.rows.resize(at.rows, Complex64::ZERO);
        Arch::new().dispatch(Kernel(
            &self.columns[source.first..],
            &source.weights[..source.rows],
            at.first,
            &mut response.rows,
        ));
        response.local.clear();
        response.local_weights = at.rows;
        if let Some(((cell, t), (_, u))) = at.inside.zip(source.inside).filter(|(at, source)| at.0 == source.0) {
            let (n, shorted) = (self.conductors, self.shapes[self.nodes[cell].shape].shorted.as_slice());
            let (observed, driven) = if t <= u { (n, 0) } else { (0, n) };
            response.local.resize(n, Complex64::ZERO);
            response.local_weights += observed;
            vector::add_product(&mut response.local, shorted, &source.weights[source.rows + driven..][..n]);
        }
    }

    fn open_voltage(&self, spread: &Spread) -> Complex64 {
        dot(&spread.weights[..spread.rows], &self.open[spread.first..])
    }

    /// The taps' impedance matrix and open-circuit voltages.
    pub(crate) fn couple(&self, taps: &[Tap]) -> (Matrix, Vec<Complex64>) {
        let spreads: Vec<Spread> = taps.iter().map(|tap| self.spread(tap.position, tap.ends(Complex64::ONE))).collect();
        let (mut z, mut response, mut first) = (Matrix::zeros(taps.len(), taps.len()), Response::default(), 0);
        // A load's taps follow each other, and share one response.
        for place in spreads.chunk_by(|a, b| (a.first, a.inside) == (b.first, b.inside)) {
            for (j, source) in spreads.iter().enumerate().skip(first) {
                self.respond(source, &place[0], &mut response);
                for (i, spread) in (first..=j).zip(place) {
                    let entry = response.at(spread);
                    (z[(i, j)], z[(j, i)]) = (entry, entry);
                }
            }
            first += place.len();
        }
        (z, spreads.iter().map(|spread| self.open_voltage(spread)).collect())
    }

    /// The mean voltage of some conductors just after a position, while the taps draw their currents.
    pub(crate) fn voltage(
        &self,
        conductors: Range<usize>,
        position: f64,
        taps: &[Tap],
        currents: &[Complex64],
    ) -> Complex64 {
        let share = Complex64::from(1.0 / conductors.len() as f64);
        let observed = self.spread(position, conductors.map(|conductor| (conductor, Side::After, share)));
        let (mut voltage, mut response, mut currents) =
            (self.open_voltage(&observed), Response::default(), currents.iter());
        for place in taps.chunk_by(|a, b| a.position == b.position) {
            let drawn = place.iter().zip(currents.by_ref()).flat_map(|(tap, &current)| tap.ends(current));
            self.respond(&self.spread(place[0].position, drawn), &observed, &mut response);
            voltage -= response.at(&observed);
        }
        voltage
    }
}
