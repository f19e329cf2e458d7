//! The leakage when each electrode has one potential: by Cholesky's method in a small grid, and by
//! conjugate gradients in a larger one, whose resistances may be compressed.

use super::compressed::{Compressed, Family};
use super::resistances::Resistances;
use crate::grounding::grid::checks::{OBJECT, room};
use crate::grounding::grid::geometry::Tree;
use crate::grounding::grid::mesh::{Mesh, Segment};
use crate::grounding::network::Flow;
use crate::numeric::cross::Scalar;
use crate::numeric::dense::Cholesky;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, Run};
use pulp::{Arch, Simd, WithSimd};

/// Up to this many segments the direct solution is the quicker.
const DIRECT: usize = 300;
const MAX_STEPS: usize = 5000;

/// The leakage of each segment, and the potential of each electrode.
type State = [Vec<f64>; 2];

fn not_thin() -> Error {
    let message = "its conductors lie too close, to each other or to a boundary, to count as thin";
    Error::new(ErrorKind::Singular, format!("{OBJECT}: {message}"))
}

impl Resistances {
    /// The state for 1 A at the feed, with no voltage along any conductor. `guess` is the leakage
    /// of a coarser mesh on these segments, or is empty.
    pub(crate) fn equipotential(&self, electrodes: usize, guess: &[Complex64], run: &Run) -> Result<Flow> {
        let (mesh, mut electrode_at) = (&*self.mesh, vec![0; self.mesh.nodes]);
        for Segment { line, nodes, .. } in &mesh.segments {
            nodes.iter().for_each(|&node| electrode_at[node] = line.electrode);
        }
        let mut fed = vec![Complex64::ZERO; electrodes];
        mesh.feeds.iter().for_each(|&(node, share)| fed[electrode_at[node]] += share);
        let mut loads = vec![fed.iter().map(|share| share.re).collect::<Vec<_>>()];
        loads.extend(fed.iter().any(|share| share.im != 0.0).then(|| fed.iter().map(|share| share.im).collect()));
        let states = if mesh.leaks <= DIRECT { self.directly(&loads)? } else { self.iteratively(&loads, guess, run)? };
        let value =
            |part: usize, k: usize| Complex64::new(states[0][part][k], states.get(1).map_or(0.0, |im| im[part][k]));
        let highest = states[0][1][electrode_at[mesh.feed()]];
        // With one feed, no floating electrode is above the fed one, or below remote earth.
        let rise =
            |&k: &usize| if mesh.feeds.len() == 1 { states[0][1][k].min(highest).max(0.0).into() } else { value(1, k) };
        let (leakage, potentials) =
            ((0..mesh.leaks).map(|k| value(0, k)).collect(), electrode_at.iter().map(rise).collect());
        Ok(Flow { leakage, potentials, along: Vec::new() })
    }

    fn directly(&self, loads: &[Vec<f64>]) -> Result<Vec<State>> {
        let factor = |matrix: Matrix<f64>| Cholesky::new(matrix).ok_or_else(not_thin);
        let (segments, n, electrodes) = (self.mesh.leaking(), self.mesh.leaks, loads[0].len());
        let mut states = Matrix::from_fn(n, electrodes, |i, k| f64::from(segments[i].line.electrode == k));
        factor(self.lower_triangle())?.solve(&mut states);
        let mut conductance: Matrix<f64> = Matrix::zeros(electrodes, electrodes);
        for raised in 0..electrodes {
            for (segment, current) in segments.iter().zip(states.column(raised)) {
                conductance[(segment.line.electrode, raised)] += current;
            }
        }
        let mut rises = Matrix::from_fn(electrodes, loads.len(), |electrode, k| loads[k][electrode]);
        factor(conductance)?.solve(&mut rises);
        let state = |rises: &[f64]| {
            [(0..n).map(|i| (0..electrodes).map(|k| states[(i, k)] * rises[k]).sum()).collect(), rises.to_vec()]
        };
        Ok((0..loads.len()).map(|k| state(rises.column(k))).collect())
    }

    fn iteratively(&self, loads: &[Vec<f64>], guess: &[Complex64], run: &Run) -> Result<Vec<State>> {
        let (mesh, tolerance) = (&*self.mesh, 3e-3 * self.soil.accuracy);
        let compressed = self.columns.is_empty().then(|| {
            let tree = Tree::new(mesh.leaking().iter().map(|segment| segment.line.span.bounds).enumerate())?;
            let entry = |i: usize, j: usize, scratch: &mut Vec<f64>| self.between(i, j, scratch);
            Compressed::new(&[Family { tree, strength: 0.0 }], &[[0, 0]], self.soil.compression(), entry, run)
        });
        let compressed = compressed.transpose()?;
        room::<[f64; 20]>(mesh.leaks)?;
        let weights: Vec<f64> = (0..mesh.leaks).map(|k| 1.0 / self.at(k, k)).collect();
        let product = |x: &[f64]| {
            run.report(0, 1)?;
            Ok(compressed
                .as_ref()
                .map_or_else(|| Arch::new().dispatch(Triangle(&self.columns, x)), |matrix| matrix.apply(x)))
        };
        let guesses =
            [guess.iter().map(|current| current.re).collect(), guess.iter().map(|current| current.im).collect()];
        loads.iter().zip(guesses).map(|(fed, guess)| descend(mesh, product, &weights, fed, guess, tolerance)).collect()
    }
}

/// The product of a symmetric matrix, given by its columns from the diagonal down, and a vector.
struct Triangle<'a>(&'a [Vec<f64>], &'a [f64]);

impl WithSimd for Triangle<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<f64> {
        let (x, mut y) = (self.1, vec![0.0; self.1.len()]);
        for (j, column) in self.0.iter().enumerate() {
            y[j] += f64::dot(simd, column, &x[j..]);
            f64::add_scaled(simd, &mut y[j + 1..], x[j], &column[1..]);
        }
        y
    }
}

/// Finds the leakage of least power that gives each electrode its `fed` current (Thomson's principle).
/// Every step keeps those sums, so floating electrodes add no work. `weights` are the segments' own conductances.
fn descend(
    mesh: &Mesh,
    product: impl Fn(&[f64]) -> Result<Vec<f64>>,
    weights: &[f64],
    fed: &[f64],
    mut leakage: Vec<f64>,
    tolerance: f64,
) -> Result<State> {
    let electrode = |k: usize| mesh.segments[k].line.electrode;
    let sums = |value: &dyn Fn(usize) -> f64| {
        let mut sums = vec![0.0; fed.len()];
        weights.iter().enumerate().for_each(|(k, weight)| sums[electrode(k)] += weight * value(k));
        sums
    };
    let (totals, dot) = (sums(&|_| 1.0), |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>());
    leakage.extend((leakage.len()..weights.len()).map(|k| weights[k] * fed[electrode(k)] / totals[electrode(k)]));
    let (mut potentials, mut direction, mut before) = (product(&leakage)?, vec![0.0; weights.len()], f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let rises: Vec<f64> = sums(&|k| potentials[k]).iter().zip(&totals).map(|(sum, total)| sum / total).collect();
        let lacks: Vec<f64> =
            potentials.iter().enumerate().map(|(k, potential)| rises[electrode(k)] - potential).collect();
        let largest = |values: &[f64]| values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
        if largest(&lacks) <= tolerance * largest(&rises) {
            return Ok([leakage, rises]);
        }
        let power: f64 = lacks.iter().zip(weights).map(|(lack, weight)| lack * lack * weight).sum();
        for ((step, lack), weight) in direction.iter_mut().zip(&lacks).zip(weights) {
            *step = weight * lack + power / before * *step;
        }
        let change = product(&direction)?;
        let length = Some(power / dot(&direction, &change)).filter(|length| *length > 0.0).ok_or_else(not_thin)?;
        leakage.iter_mut().zip(&direction).for_each(|(current, step)| *current += length * step);
        potentials.iter_mut().zip(&change).for_each(|(potential, change)| *potential += length * change);
        before = power;
    }
    Err(Error::new(ErrorKind::NotConverged, format!("{OBJECT}: its leakage did not settle in {MAX_STEPS} steps")))
}

#[cfg(test)]
mod tests {
    use crate::conductor::{Conductor, Material};
    use crate::grounding::Grid;
    use crate::{Run, earth::Earth};

    #[test]
    fn the_compressed_solution_is_the_direct_one() {
        let wire = Conductor::solid(0.005, Material::new(1.72e-8, 1.0));
        for resistivities in [[300.0, 30.0], [20.0, 5000.0]] {
            let grid = Grid::builder(&Earth::layered(&resistivities, &[2.0]).unwrap())
                .rectangle("grid", &wire, [0.0, 0.0, -0.5], [160.0, 90.0], [16, 9])
                .conductor("pipe", &wire, [-50.0, -9.0, -1.0], [300.0, -4.0, -3.0]);
            let grid = (0..17).fold(grid, |grid, k| grid.rod("grid", &wire, [10.0 * f64::from(k), 0.0, -0.5], 6.0));
            let grid = grid.feed([0.0, 0.0, -0.5]).longest_segment(2.0).build(&Run::new()).unwrap();
            let (resistances, loads) = (&grid.resistances, [vec![1.0, 0.0]]);
            assert!(resistances.columns.is_empty());
            let (direct, iterated) = (resistances.directly(&loads), resistances.iteratively(&loads, &[], &Run::new()));
            for (ours, exact) in iterated.unwrap()[0].iter().zip(&direct.unwrap()[0]) {
                let largest = exact.iter().copied().fold(0.0, f64::max);
                let allowed = if exact.len() == 2 { 1e-4 } else { 5e-3 } * largest;
                ours.iter().zip(exact).for_each(|(a, b)| assert!((a - b).abs() < allowed, "{a} for {b} of {largest}"));
            }
        }
    }
}
