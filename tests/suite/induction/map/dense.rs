//! A second solver that shares only the line constants with the library: ladders of short cells in one dense matrix,
//! coupled by closed forms.
//!
//! Foster (1931) gives both kernels between wires on the surface of a uniform earth. So the conductors here lie just
//! above or below it. The contact wire alone is high, and Neumann's formula adds what its height changes.

use super::*;
use earthline::railway::Snapshot;
use std::f64::consts::{PI, TAU};

const RESISTIVITY: f64 = 100.0;
const HEIGHTS: [f64; 3] = [5.7, 0.06, -0.11];

/// A ladder along a polyline, with a node at each vertex.
struct Ladder {
    nodes: Vec<Complex64>,
    chainages: Vec<f64>,
}

impl Ladder {
    /// Cells are `longest` at most, and shrink towards `focus`.
    fn new(points: &[(f64, f64)], longest: f64, focus: Complex64) -> Self {
        let (mut nodes, mut chainages) = (vec![complex(points[0].0, points[0].1)], vec![0.0]);
        let mut due: Vec<Complex64> = points[1..].iter().rev().map(|&(east, north)| complex(east, north)).collect();
        while let Some(&next) = due.last() {
            let (last, reached) = (nodes[nodes.len() - 1], chainages[nodes.len() - 1]);
            if (next - last).norm() > longest.min(10.0 + 0.3 * (0.5 * (next + last) - focus).norm()) {
                due.push(0.5 * (next + last));
            } else {
                nodes.extend(due.pop());
                chainages.push(reached + (next - last).norm());
            }
        }
        Self { nodes, chainages }
    }

    fn cells(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The middles and the vectors of 12 equal parts of a cell.
    fn parts(&self, cell: usize) -> impl Iterator<Item = (Complex64, Complex64)> + Clone {
        let (from, step) = (self.nodes[cell], (self.nodes[cell + 1] - self.nodes[cell]) / 12.0);
        (0..12).map(move |k| (from + step * (f64::from(k) + 0.5), step))
    }

    /// Those of the half cells beside a node.
    fn around(&self, node: usize) -> Vec<(Complex64, Complex64)> {
        let before = node.checked_sub(1).into_iter().flat_map(|cell| self.parts(cell).skip(6));
        before.chain((node < self.cells()).then(|| self.parts(node).take(6)).into_iter().flatten()).collect()
    }
}

fn length(parts: &[(Complex64, Complex64)]) -> f64 {
    parts.iter().map(|part| part.1.norm()).sum()
}

/// P between a wire at a height and the pipe.
fn p(frequency: f64, height: f64, r: f64) -> Complex64 {
    let s = complex(0.0, TAU * frequency * 4e-7 * PI);
    let (gamma, r) = ((s / RESISTIVITY).sqrt(), r.max(0.5));
    let z = gamma * r;
    // To the first order in gamma h, a height acts as in free space, with an image at a complex depth.
    let raised = |height: f64| 1.0 / r.hypot(height) - 1.0 / (r * r + (height + 2.0 / gamma).powi(2)).sqrt();
    RESISTIVITY / (TAU * r.powi(3)) * (1.0 - (1.0 + z) * (-z).exp()) + s / (4.0 * PI) * (raised(height) - raised(0.0))
}

/// The mean of Q between two sets of parts.
fn q(a: &[(Complex64, Complex64)], b: &[(Complex64, Complex64)]) -> f64 {
    let pairs = a.iter().flat_map(|a| b.iter().map(move |b| a.1.norm() * b.1.norm() / (a.0 - b.0).norm().max(0.3)));
    RESISTIVITY / TAU * pairs.sum::<f64>() / (length(a) * length(b))
}

/// Gauss's elimination, with the right side as the last column.
fn solve(mut rows: Vec<Vec<Complex64>>) -> Vec<Complex64> {
    let n = rows.len();
    for k in 0..n {
        let pivot = (k..n).max_by(|&a, &b| rows[a][k].l1_norm().total_cmp(&rows[b][k].l1_norm())).unwrap();
        rows.swap(k, pivot);
        let (above, below) = rows.split_at_mut(k + 1);
        for row in below.iter_mut().filter(|row| row[k] != Complex64::ZERO) {
            let factor = row[k] / above[k][k];
            row[k..].iter_mut().zip(&above[k][k..]).for_each(|(entry, own)| *entry -= factor * own);
        }
    }
    let mut x = vec![Complex64::ZERO; n];
    for k in (0..n).rev() {
        x[k] = (rows[k][n] - (k + 1..n).map(|j| rows[k][j] * x[j]).sum::<Complex64>()) / rows[k][k];
    }
    x
}

/// The pipe's voltage and its coating stress at each node, where a contact wire carries `current` from the start of
/// the line to the node `train`, and a leaky rail brings it back. The pipe has an anode of 3 ohm at its end.
fn ladders(
    frequency: f64,
    [line, pipe]: [&Ladder; 2],
    constants: [&CrossSection; 2],
    train: usize,
    current: f64,
) -> [Vec<Complex64>; 2] {
    let [railway, steel] = constants.map(|own| own.constants(frequency).unwrap());
    let (z, y) = (railway.series_impedance(), railway.shunt_admittance()[(1, 1)].re);
    let own = [(z[(1, 1)], y.into()), (steel.series_impedance()[(0, 0)], steel.shunt_admittance()[(0, 0)])];
    // Each ladder's unknowns are what leaks at each node and the current in each cell. The last is the anode's.
    let first = [0, 2 * line.cells() + 1];
    let anode = first[1] + 2 * pipe.cells() + 1;
    let (both, size) = ([line, pipe], anode + 1);
    let (leak, flow) = (|k: usize, node: usize| first[k] + 2 * node, |k: usize, cell: usize| first[k] + 2 * cell + 1);
    let around = both.map(|ladder| (0..=ladder.cells()).map(|node| ladder.around(node)).collect::<Vec<_>>());
    let end = [(pipe.nodes[pipe.cells()], complex(1.0, 0.0))];
    // The soil's potential by some parts of one ladder, from the other.
    let soil = |k: usize, parts: &[(Complex64, Complex64)]| {
        let mut row = vec![Complex64::ZERO; size + 1];
        around[1 - k].iter().enumerate().for_each(|(node, other)| row[leak(1 - k, node)] = q(parts, other).into());
        row[anode] = if k == 0 { q(parts, &end).into() } else { Complex64::ZERO };
        row
    };
    let voltage = |k: usize, node: usize| {
        let mut row = soil(k, &around[k][node]);
        row[leak(k, node)] = 1.0 / (own[k].1 * length(&around[k][node]));
        row
    };
    let voltages = [0, 1].map(|k| (0..=both[k].cells()).map(|node| voltage(k, node)).collect::<Vec<_>>());
    let mutual = |height: f64, on_line: usize, on_pipe: usize| -> Complex64 {
        let pairs = line.parts(on_line).flat_map(|a| pipe.parts(on_pipe).map(move |b| (a, b)));
        let far = (line.nodes[on_line] - pipe.nodes[on_pipe]).norm() > 600.0;
        let chosen = pairs.enumerate().filter(|(k, _)| !far || (k % 3 == 1 && k / 12 % 3 == 1));
        let sum: Complex64 =
            chosen.map(|(_, (a, b))| p(frequency, height, (a.0 - b.0).norm()) * (a.1 * b.1.conj()).re).sum();
        if frequency == 0.0 { Complex64::ZERO } else { sum * if far { 9.0 } else { 1.0 } }
    };
    let rails: Vec<Vec<Complex64>> =
        (0..line.cells()).map(|a| (0..pipe.cells()).map(|b| mutual(0.0, a, b)).collect()).collect();

    let mut rows = Vec::new();
    for (k, ladder) in both.into_iter().enumerate() {
        for node in 0..=ladder.cells() {
            let mut balance = vec![Complex64::ZERO; size + 1];
            balance[leak(k, node)] = Complex64::ONE;
            node.checked_sub(1).into_iter().for_each(|cell| balance[flow(k, cell)] = -Complex64::ONE);
            if node < ladder.cells() {
                balance[flow(k, node)] = Complex64::ONE;
            } else if k == 1 {
                balance[anode] = Complex64::ONE;
            }
            balance[size] = (current * f64::from(k == 0) * (f64::from(node == train) - f64::from(node == 0))).into();
            rows.push(balance);
        }
        for cell in 0..ladder.cells() {
            let mut drop: Vec<Complex64> =
                voltages[k][cell].iter().zip(&voltages[k][cell + 1]).map(|(a, b)| a - b).collect();
            let span = ladder.chainages[cell + 1] - ladder.chainages[cell];
            drop[flow(k, cell)] = -own[k].0 * span;
            for other in 0..both[1 - k].cells() {
                drop[flow(1 - k, other)] = -if k == 0 { rails[cell][other] } else { rails[other][cell] };
            }
            drop[size] = current
                * if k == 0 {
                    z[(0, 1)] * span * f64::from(cell < train)
                } else {
                    (0..train).map(|a| mutual(HEIGHTS[0], a, cell)).sum()
                };
            rows.push(drop);
        }
    }
    let mut earthing: Vec<Complex64> =
        voltages[1][pipe.cells()].iter().zip(soil(1, &end)).map(|(a, b)| a - b).collect();
    earthing[anode] = (-3.0).into();
    rows.push(earthing);

    let x = solve(rows);
    let value = |row: &[Complex64]| row.iter().zip(&x).map(|(a, x)| a * x).sum::<Complex64>();
    let stress = |node: usize| value(&voltages[1][node]) - value(&soil(1, &[(pipe.nodes[node], Complex64::ONE)]));
    [voltages[1].iter().map(|row| value(row)).collect(), (0..=pipe.cells()).map(stress).collect()]
}

#[test]
fn a_bent_line_and_a_crossing_pipeline_agree_with_a_dense_solver_at_50_hz_and_dc() {
    let rail = Conductor::solid(0.05, Material::new(1e-7, 30.0)).leakage(0.5 / KM);
    let line = CrossSection::builder(&earth()).conductor("contact", &contact_wire(), 0.0, HEIGHTS[0]);
    let line = line.conductor("rail", &rail, 0.0, HEIGHTS[1]).build().unwrap();
    let steel = Conductor::tube(0.094, 0.1, Material::new(1.7e-7, 300.0)).leakage(0.2 / KM);
    let steel = CrossSection::builder(&earth()).conductor("pipe", &steel, 0.0, HEIGHTS[2]).build().unwrap();
    let crossing = complex(4314.0, 235.5);
    let (track, route) = (Ladder::new(&BENT, 70.0, crossing), Ladder::new(&CROSSING, 70.0, crossing));
    let train = track.chainages.partition_point(|&chainage| chainage < 8000.0);
    let [contact, rail] = ["contact", "rail"].map(|name| move |position: f64| Terminal::at(name, position));
    let circuit = Circuit::builder()
        .section(&line, 0.0, 10.0 * KM)
        .element(Element::voltage_source(contact(0.0), rail(0.0), 1500.0, 0.0))
        .element(Element::current_source(contact(track.chainages[train]), rail(track.chainages[train]), 300.0));
    let (circuit, alignment) = (circuit.build().unwrap(), path(&CROSSING));
    for frequency in [50.0, 0.0] {
        let victim = Victim::along(&alignment, &steel).earth("pipe", alignment.end(), 3.0);
        let study = Study::on_map(Source::circuit(&circuit, frequency).along(&path(&BENT))).victim(victim);
        let induced = study.build().unwrap().solve(Snapshot::new()).unwrap();
        let [voltages, stresses] = ladders(frequency, [&track, &route], [&line, &steel], train, 300.0);
        let ours = |read: fn(&Induced, &str, f64) -> earthline::Result<Complex64>, away: f64| {
            let nodes = (0..=route.cells()).filter(|&node| (route.nodes[node] - crossing).norm() >= away);
            nodes
                .map(|node| (read(&induced, "pipe", route.chainages[node]).unwrap(), node))
                .unzip::<_, _, Vec<_>, Vec<_>>()
        };
        assert_same(&ours(Induced::voltage, 0.0).0, &voltages, 2e-3);
        // The ladder's own parts are too coarse for the soil right under the rail.
        let (ours, nodes) = ours(Induced::coating_stress, 20.0);
        assert_same(&ours, &nodes.into_iter().map(|node| stresses[node]).collect::<Vec<_>>(), 2e-3);
    }
}
