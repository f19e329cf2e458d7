//! Metal that leaks into the soil: a graph of series branches, and coupled leaks between its nodes
//! and the earth. Rods on any wiring and grids both come down to this.
//!
//! The unknowns are the leakage currents and one current for each loop, so a branch may have no
//! impedance at all.

use crate::numeric::dense::Lu;
use crate::numeric::sets::Sets;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};

/// The state of a network that is fed with 1 A.
#[derive(Clone, Debug)]
pub(crate) struct Flow {
    /// The current of each leak, A.
    pub leakage: Vec<Complex64>,
    /// The potential of each node, V.
    pub potentials: Vec<Complex64>,
    /// The current along each branch, A, where that is known.
    pub along: Vec<Complex64>,
}

/// A node, and the branch that reaches it from its parent in a spanning tree.
struct Twig {
    node: usize,
    parent: usize,
    branch: usize,
    /// 1 if the branch points away from the parent, and otherwise -1.
    sign: f64,
}

/// The graph, as a spanning forest and the branches that close its loops.
pub(super) struct Network<'a> {
    feeds: &'a [(usize, Complex64)],
    branches: &'a [[usize; 2]],
    leaks: &'a [[usize; 2]],
    /// Parents come before their children.
    twigs: Vec<Twig>,
    chords: Vec<usize>,
    /// Each node's connected part. Part 0 has the first feed for its root.
    part: Vec<usize>,
    parts: usize,
}

impl<'a> Network<'a> {
    /// A leak draws half its current from each of its two nodes, and sees their mean potential.
    /// Each of the `feeds` is a node and its current. `sizes` are the moduli of the branches' own impedances.
    pub(super) fn new(
        nodes: usize,
        feeds: &'a [(usize, Complex64)],
        branches: &'a [[usize; 2]],
        sizes: &[f64],
        leaks: &'a [[usize; 2]],
    ) -> Self {
        // With the smallest impedances in the tree, a chord of none closes a loop of none, which
        // changes nothing and is left out.
        let mut order: Vec<usize> = (0..branches.len()).collect();
        order.sort_by(|&a, &b| sizes[a].total_cmp(&sizes[b]));
        let (mut sets, mut chords, mut tree) = (Sets::new(nodes), Vec::new(), vec![Vec::new(); nodes]);
        for branch in order {
            let [from, to] = branches[branch];
            if sets.find(from) != sets.find(to) {
                sets.join(from, to);
                tree[from].push((to, branch, 1.0));
                tree[to].push((from, branch, -1.0));
            } else if sizes[branch] > 0.0 {
                chords.push(branch);
            }
        }
        let (mut twigs, mut part, mut parts) = (Vec::new(), vec![usize::MAX; nodes], 0);
        for root in std::iter::once(feeds[0].0).chain(0..nodes) {
            if part[root] != usize::MAX {
                continue;
            }
            part[root] = parts;
            let mut open = vec![root];
            while let Some(parent) = open.pop() {
                for &(node, branch, sign) in &tree[parent] {
                    if std::mem::replace(&mut part[node], parts) == usize::MAX {
                        twigs.push(Twig { node, parent, branch, sign });
                        open.push(node);
                    }
                }
            }
            parts += 1;
        }
        Self { feeds, branches, leaks, twigs, chords, part, parts }
    }

    /// Sums the branches' voltage `drops` from the roots to each node.
    fn falls(&self, drops: &[Complex64], falls: &mut [Complex64]) {
        for twig in &self.twigs {
            falls[twig.node] = falls[twig.parent] + twig.sign * drops[twig.branch];
        }
    }

    /// Sums the `drops` along the path of each unknown current.
    fn gather(&self, drops: &[Complex64], falls: &mut [Complex64], out: &mut [Complex64]) {
        self.falls(drops, falls);
        let to_leaks = self.leaks.iter().map(|&[a, b]| 0.5 * (falls[a] + falls[b]));
        let around = |&chord: &usize| falls[self.branches[chord][0]] + drops[chord] - falls[self.branches[chord][1]];
        out.iter_mut().zip(to_leaks.chain(self.chords.iter().map(around))).for_each(|(out, sum)| *out = sum);
    }

    /// The current in each branch, from the unknowns and the feeds.
    fn branch_currents(&self, unknowns: &[Complex64]) -> Vec<Complex64> {
        let (mut drawn, mut currents) =
            (vec![Complex64::ZERO; self.part.len()], vec![Complex64::ZERO; self.branches.len()]);
        self.feeds.iter().for_each(|&(node, current)| drawn[node] -= current);
        for (leak, current) in self.leaks.iter().zip(unknowns) {
            leak.iter().for_each(|&node| drawn[node] += 0.5 * current);
        }
        for (&chord, &current) in self.chords.iter().zip(unknowns.iter().skip(self.leaks.len())) {
            currents[chord] = current;
            drawn[self.branches[chord][0]] += current;
            drawn[self.branches[chord][1]] -= current;
        }
        for twig in self.twigs.iter().rev() {
            let current = drawn[twig.node];
            currents[twig.branch] = twig.sign * current;
            drawn[twig.parent] += current;
        }
        currents
    }

    /// `soil(i, j)` is the leaks' mutual impedance for i >= j. `series[b]` is branch b's own
    /// impedance, and then its mutual impedance with as many of the next branches as it has one.
    /// `cross[b]`, if there is any, is its mutual impedance with each leak.
    pub(super) fn solve(
        &self,
        object: &str,
        soil: impl Fn(usize, usize) -> Complex64,
        series: &[Vec<Complex64>],
        cross: &[Vec<Complex64>],
    ) -> Result<Flow> {
        let (leaks, size, parts) = (self.leaks.len(), self.leaks.len() + self.chords.len(), self.parts);
        let singular = || Error::new(ErrorKind::Singular, format!("{object}: its equations have no unique solution"));
        memory::room::<Complex64>(object, size * (size + series.len()))?;
        let factors = Lu::new(self.matrix(soil, series, cross)).ok_or_else(singular)?;
        memory::room::<Complex64>(object, (size + parts) * (parts + 1))?;
        // Raise each part's root by 1 V in turn. In a last state the feeds' currents run to earthed roots.
        let part_of = |leak: usize| self.part[self.leaks[leak][0]];
        let mut states = Matrix::from_fn(size, parts + 1, |i, part| f64::from(i < leaks && part_of(i) == part).into());
        let (carried, mut falls) = (self.branch_currents(&[]), vec![Complex64::ZERO; self.part.len()]);
        self.gather(&drops(series, &[], &carried, &[]), &mut falls, states.column_mut(parts));
        for (column, current) in cross.iter().zip(&carried) {
            states.column_mut(parts).iter_mut().zip(column).for_each(|(sum, z)| *sum += z * current);
        }
        factors.solve(&mut states);
        // Mix the states so that each part leaks what it is fed.
        let (mut admittance, mut roots): (Matrix, Matrix) = (Matrix::zeros(parts, parts), Matrix::zeros(parts, 1));
        for i in 0..leaks {
            (0..parts).for_each(|part| admittance[(part_of(i), part)] += states[(i, part)]);
            roots[(part_of(i), 0)] += states[(i, parts)];
        }
        self.feeds.iter().for_each(|&(node, current)| roots[(self.part[node], 0)] += current);
        Lu::new(admittance).ok_or_else(singular)?.solve(&mut roots);
        let mut unknowns = crate::numeric::dense::apply(&states, &[roots.as_slice(), &[-Complex64::ONE]].concat());

        let currents = self.branch_currents(&unknowns);
        unknowns.truncate(leaks);
        self.falls(&drops(series, cross, &currents, &unknowns), &mut falls);
        let potentials = falls.iter().zip(&self.part).map(|(fall, &part)| roots[(part, 0)] - fall).collect();
        Ok(Flow { leakage: unknowns, potentials, along: currents })
    }

    /// The impedance matrix of the unknowns. Summing along the tree makes it in quadratic time.
    fn matrix(
        &self,
        soil: impl Fn(usize, usize) -> Complex64,
        series: &[Vec<Complex64>],
        cross: &[Vec<Complex64>],
    ) -> Matrix {
        let (leaks, size) = (self.leaks.len(), self.leaks.len() + self.chords.len());
        let (mut falls, mut drops) = (vec![Complex64::ZERO; self.part.len()], vec![Complex64::ZERO; series.len()]);
        // The branches' matrix is H + H^T, with H its lower triangle and half its diagonal.
        let mut half = Matrix::zeros(size, series.len());
        for (b, column) in series.iter().enumerate() {
            drops.fill(Complex64::ZERO);
            drops[b..][..column.len()].copy_from_slice(column);
            drops[b] *= 0.5;
            self.gather(&drops, &mut falls, half.column_mut(b));
            half.column_mut(b).iter_mut().zip(cross.get(b).into_iter().flatten()).for_each(|(sum, z)| *sum += z);
        }
        let mut matrix = Matrix::zeros(size, size);
        for i in 0..size {
            drops.iter_mut().enumerate().for_each(|(b, drop)| *drop = half[(i, b)]);
            self.gather(&drops, &mut falls, matrix.column_mut(i));
        }
        for j in 0..size {
            for i in j..size {
                let sum = matrix[(i, j)] + matrix[(j, i)] + if i < leaks { soil(i, j) } else { Complex64::ZERO };
                (matrix[(i, j)], matrix[(j, i)]) = (sum, sum);
            }
        }
        matrix
    }
}

/// The voltage along each branch.
fn drops(
    series: &[Vec<Complex64>],
    cross: &[Vec<Complex64>],
    currents: &[Complex64],
    leakage: &[Complex64],
) -> Vec<Complex64> {
    let mut drops = vec![Complex64::ZERO; currents.len()];
    for (b, column) in series.iter().enumerate() {
        drops[b] += column[0] * currents[b];
        for (other, z) in (b..).zip(column).skip(1) {
            drops[other] += z * currents[b];
            drops[b] += z * currents[other];
        }
    }
    for (drop, column) in drops.iter_mut().zip(cross) {
        *drop += column.iter().zip(leakage).map(|(z, current)| z * current).sum::<Complex64>();
    }
    drops
}
