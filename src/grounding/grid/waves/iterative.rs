//! A large grid at a frequency, by GMRES on its compressed couplings.
//!
//! With each segment's own impedances alone, the grid is a sparse network that is solved exactly. The
//! couplings act in it as EMFs. So every iterate obeys Kirchhoff's current law, and only they must settle.

use super::couplings::Couplings;
use super::induced::Kernel;
use crate::grounding::grid::checks::{grow, room};
use crate::grounding::grid::geometry::Tree;
use crate::grounding::grid::steady::{Compressed, Family};
use crate::grounding::network::Flow;
use crate::numeric::krylov::gmres;
use crate::numeric::nodal::Nodal;
use crate::numeric::vector::length;
use crate::units::MU0;
use crate::{Complex64, Result, Run};
use std::f64::consts::PI;

/// GMRES keeps a vector for each.
const MAX_STEPS: usize = 600;

/// The unknowns are the leakages, and then the currents along the segments.
struct Equations<'a> {
    couplings: &'a Couplings<'a>,
    matrix: Compressed<Complex64>,
    /// The elements after the leakages: a segment, and its extent along one axis.
    elements: Vec<(usize, usize, f64)>,
    /// Each unknown's own impedance in the sparse network, and its inverse.
    own: Vec<[Complex64; 2]>,
    network: Nodal,
}

/// The state for 1 A at the feed, or `None` if it does not settle. `rise` is about that of the feed, V.
pub(crate) fn solve(couplings: &Couplings, rise: f64, run: &Run) -> Result<Option<Flow>> {
    let equations = Equations::new(couplings, rise, run)?;
    room::<[Complex64; 12]>(equations.own.len())?;
    let (mesh, nothing) = (couplings.mesh(), vec![Complex64::ZERO; equations.own.len()]);
    // In this scale the square of a length is a power.
    let scales: Vec<f64> = equations.own.iter().map(|own| own[0].norm().sqrt()).collect();
    let scaled = |x: &[Complex64], y: &[Complex64]| -> Vec<Complex64> {
        x.iter().zip(y).zip(&scales).map(|((x, y), scale)| (x - y) * scale).collect()
    };
    let unscaled = |x: &[Complex64]| -> Vec<Complex64> { x.iter().zip(&scales).map(|(x, scale)| x / scale).collect() };
    let first = equations.respond(&mesh.feeds, &nothing).0;
    let side = scaled(&equations.respond(&mesh.feeds, &equations.emfs(&first)).0, &first);
    let tolerance = 0.01 * couplings.accuracy() * (length(&scaled(&first, &nothing)) / length(&side)).min(1.0);
    let change = gmres(&side, tolerance, MAX_STEPS, |x| {
        run.report(0, 1)?;
        room::<[Complex64; 12]>(x.len())?;
        let x = unscaled(x);
        Ok(scaled(&x, &equations.respond(&[], &equations.emfs(&x)).0))
    })?;
    Ok(change.map(|change| {
        let mut unknowns: Vec<Complex64> = first.iter().zip(unscaled(&change)).map(|(a, b)| a + b).collect();
        let potentials = equations.respond(&mesh.feeds, &equations.emfs(&unknowns)).1;
        Flow { along: unknowns.split_off(mesh.leaks), leakage: unknowns, potentials }
    }))
}

impl<'a> Equations<'a> {
    fn new(couplings: &'a Couplings<'a>, rise: f64, run: &Run) -> Result<Self> {
        let (mesh, medium) = (couplings.mesh(), couplings.medium);
        let (leaks, span) = (mesh.leaks, |k: usize| &mesh.segments[k].line.span);
        let strength = 0.3 * medium.range(|layer| layer.resistivity.norm())[0] / (4.0 * PI);
        let mut families = vec![Family { tree: Tree::new((0..leaks).map(|k| (k, span(k).bounds)))?, strength }];
        let mut elements = Vec::new();
        for axis in 0..3 {
            grow(&mut elements, mesh.segments.len())?;
            let first = elements.len();
            let along = (0..mesh.segments.len()).map(|k| (k, axis, span(k).direction[axis] * span(k).length));
            elements.extend(along.filter(|element| element.2 != 0.0 && couplings.induced.is_some()));
            let tree = Tree::new((first..elements.len()).map(|k| (leaks + k, span(elements[k].0).bounds)))?;
            families.push(Family { tree, strength: 0.3 * medium.s.norm() * MU0 / (4.0 * PI) });
        }
        let entry = |i: usize, j: usize, scratch: &mut Vec<f64>| match [i, j]
            .map(|k| k.checked_sub(leaks).map(|k| elements[k]))
        {
            [None, None] => couplings.leakages(i, j, scratch),
            [Some((a, axis, _)), Some((b, ..))] => {
                couplings.currents(if axis == 2 { Kernel::Vertical } else { Kernel::Horizontal }, a, b, scratch)
            }
            [None, Some((b, ..))] | [Some((b, ..)), None] => couplings.cross(i.min(j), b),
        };
        let pairs = [[0, 0], [1, 1], [2, 2], [3, 3], [0, 3]];
        let matrix = Compressed::new(&families, &pairs, couplings.resistances.soil.compression(), entry, run)?;

        // Most of it is what the steps of the sparse network fill in.
        room::<[u8; 1200]>(mesh.segments.len())?;
        let mut scratch = Vec::new();
        let mut own: Vec<Complex64> = (0..leaks).map(|k| couplings.leakages(k, k, &mut scratch)).collect();
        // A current is found from a difference of potentials, which rounding would swamp in perfect metal.
        own.extend((0..mesh.segments.len()).map(|k| couplings.series(k, k, &mut scratch) + 1e-8 * rise));
        let own: Vec<[Complex64; 2]> = own.into_iter().map(|z| [z, z.finv()]).collect();
        let mut to_earth = vec![Complex64::ZERO; mesh.nodes];
        for (segment, own) in mesh.leaking().iter().zip(&own) {
            segment.nodes.iter().for_each(|&node| to_earth[node] += 0.5 * own[1]);
        }
        let links = mesh.segments.iter().enumerate().map(|(k, segment)| {
            (segment.nodes, own[leaks + k][1] - if k < leaks { 0.25 * own[k][1] } else { Complex64::ZERO })
        });
        let network = Nodal::new(to_earth, links);
        Ok(Self { couplings, matrix, elements, own, network })
    }

    /// The voltage of each unknown, beyond what its own impedance in the sparse network gives.
    fn emfs(&self, unknowns: &[Complex64]) -> Vec<Complex64> {
        let leaks = self.couplings.mesh().leaks;
        let mut values = unknowns[..leaks].to_vec();
        values.extend(self.elements.iter().map(|&(k, _, extent)| unknowns[leaks + k] * extent));
        let mut emfs = self.matrix.apply(&values);
        let fields = emfs.split_off(leaks);
        emfs.extend(unknowns[leaks..].iter().enumerate().map(|(k, current)| self.couplings.internal(k) * current));
        self.elements.iter().zip(fields).for_each(|(&(k, _, extent), field)| emfs[leaks + k] += field * extent);
        emfs.iter_mut().zip(unknowns).zip(&self.own).for_each(|((emf, current), own)| *emf -= own[0] * current);
        emfs
    }

    /// The unknowns and the nodes' potentials in the sparse network.
    fn respond(&self, feeds: &[(usize, Complex64)], emfs: &[Complex64]) -> (Vec<Complex64>, Vec<Complex64>) {
        let mesh = self.couplings.mesh();
        let leaks = mesh.leaking().iter().map(|segment| (segment.nodes, [0.5, 0.5]));
        let ends = leaks.chain(mesh.segments.iter().map(|segment| (segment.nodes, [1.0, -1.0])));
        let branches = ends.zip(emfs.iter().zip(&self.own));
        let mut potentials = vec![Complex64::ZERO; mesh.nodes];
        feeds.iter().for_each(|&(node, current)| potentials[node] += current);
        for (([a, b], shares), (emf, own)) in branches.clone() {
            potentials[a] += emf * own[1] * shares[0];
            potentials[b] += emf * own[1] * shares[1];
        }
        self.network.solve(&mut potentials);
        let currents =
            branches.map(|(([a, b], [p, q]), (emf, own))| (potentials[a] * p + potentials[b] * q - emf) * own[1]);
        (currents.collect(), potentials)
    }
}
