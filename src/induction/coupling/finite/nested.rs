//! The symmetric matrix between the leaves of different systems, in a size that grows as their number does.
//!
//! Leaves that are near each other keep their exact block. Seen from afar, a run of leaves acts as a few of its own
//! atoms do, which are chosen among those of its two halves. Two runs that are far apart couple through those alone.
//! The choice looks only at the kernel's values, so it serves any heights, soils and bends.

use super::leaves::{Atom, Kernel, Leaf};
use super::skeleton::skeleton;
use crate::alignment::dot;
use crate::alignment::pairs::Quadrature;
use crate::alignment::tree::Forest;
use crate::numeric::{dense, vector};
use crate::{Complex64, Matrix, Result, check, memory};
use std::f64::consts::PI;
use std::ops::Range;

const OBJECT: &str = "the coupling of a study";
/// Two runs are far apart if the gap between their discs is this many times the larger radius.
const FAR: f64 = 0.8;
/// The atoms that stand for each far run while a choice is made, and the most of them from a node's own far runs and
/// from those of its ancestors.
const SAMPLES: (usize, usize, usize) = (24, 120, 40);
/// The limit on the matrix: 2.4 GB.
const MAX_ENTRIES: usize = 150_000_000;

/// A matrix that takes the values at one place of a list to those at another, and its transpose back.
#[derive(Debug)]
struct Link {
    to: usize,
    from: usize,
    matrix: Matrix,
}

impl Link {
    fn forward(&self, to: &mut [Complex64], from: &[Complex64]) {
        let from = &from[..self.matrix.columns()];
        if from.iter().any(|value| *value != Complex64::ZERO) {
            vector::add_product(&mut to[..self.matrix.rows()], self.matrix.as_slice(), from);
        }
    }

    fn back(&self, from: &mut [Complex64], to: &[Complex64]) {
        let to = &to[..self.matrix.rows()];
        if to.iter().any(|value| *value != Complex64::ZERO) {
            vector::add_transposed_product(&mut from[..self.matrix.columns()], self.matrix.as_slice(), to);
        }
    }
}

/// It works on one list: the leaves' own values in order, and then the weights of each node's atoms.
#[derive(Debug)]
pub(super) struct Nested {
    size: usize,
    /// From the leaves upwards. Each leads to a later place in the list.
    gathers: Vec<Link>,
    couplings: Vec<Link>,
}

/// A node's chosen atoms, and where their weights are.
#[derive(Default)]
struct Chosen {
    atoms: Vec<Atom>,
    place: usize,
    /// For a leaf with fewer values than atoms, the place holds those values, and this takes them to the weights.
    expansion: Option<Matrix>,
}

impl Chosen {
    /// A matrix that acts on the weights, as one that acts on what the place holds.
    fn folded(&self, matrix: Matrix) -> Matrix {
        self.expansion.iter().fold(matrix, |matrix, expansion| dense::product(&matrix, expansion))
    }
}

/// At most so many of some atoms, evenly spread.
fn thinned(atoms: &[Atom], most: usize) -> impl Iterator<Item = Atom> {
    let count = atoms.len().min(most);
    (0..count).map(move |k| atoms[k * atoms.len() / count])
}

/// Atoms all over some leaves, more of them towards the ends, of any member and in two directions.
fn samples(leaves: &[Leaf]) -> impl Iterator<Item = Atom> {
    (0..SAMPLES.0).map(move |k| {
        let place = leaves.len() as f64 * (0.5 - 0.5 * (PI * (k as f64 + 0.5) / SAMPLES.0 as f64).cos());
        let leaf = &leaves[place as usize];
        let (leg, member) =
            ((leaf.strands.len() / leaf.members) as f64 * place.fract(), (k as f64 * 0.618_034).fract());
        let atom =
            leaf.strands[leg as usize * leaf.members + (member * leaf.members as f64) as usize].atom(leg.fract());
        Atom { weight: atom.weight * Complex64::cis(0.5 * (k % 3) as f64 - 0.5), ..atom }
    })
}

impl Nested {
    /// `lanes` are runs of the leaves, and `couples` tells which two of those act on each other.
    pub(super) fn new<'k, K: Kernel + 'k>(
        leaves: &[Leaf],
        lanes: &[Range<usize>],
        couples: impl Fn([usize; 2]) -> bool,
        kernel: impl Fn([usize; 2]) -> &'k K,
        error: f64,
    ) -> Result<Self> {
        memory::room::<[u8; 600]>(OBJECT, leaves.len())?;
        let mut forest = Forest::default();
        let root = |lane: &Range<usize>| (!lane.is_empty()).then(|| forest.plant(lane.clone(), &|k| leaves[k].disc()));
        let roots: Vec<Option<usize>> = lanes.iter().map(root).collect();
        let (nodes, mut entries) = (&forest.0, 0);
        let mut claim = |count: usize| {
            entries += count;
            check::count("study", "entries in the coupling between its systems", entries, MAX_ENTRIES).map(drop)
        };
        let (mut near, mut far) = (Vec::new(), Vec::new());
        for pair in (0..lanes.len()).flat_map(|j| (0..j).map(move |i| [i, j])).filter(|&pair| couples(pair)) {
            let [Some(a), Some(b)] = pair.map(|lane| roots[lane]) else { continue };
            forest.pair(&forest, [a, b], &mut |pair| {
                let [a, b] = pair.map(|node| &nodes[node]);
                if a.disc.gap(&b.disc) > FAR * a.disc.radius.max(b.disc.radius) {
                    memory::grow(OBJECT, &mut far, 1)?;
                    far.push(pair);
                    return claim(100).map(|()| true);
                }
                let ends = a.children.is_none() && b.children.is_none();
                memory::grow(OBJECT, &mut near, 1)?;
                near.extend(ends.then_some([a.items.start, b.items.start]));
                claim(usize::from(ends) * leaves[a.items.start].size() * leaves[b.items.start].size()).map(|()| ends)
            })?;
        }

        // What each node is seen from: its own far runs, and its ancestors'.
        memory::room::<[usize; 8]>(OBJECT, far.len() + 2 * nodes.len())?;
        let mut partners = vec![Vec::new(); nodes.len()];
        far.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[own, other]| partners[own].push(other));
        let mut seen_from: Vec<Vec<Atom>> = vec![Vec::new(); nodes.len()];
        for (index, node) in nodes.iter().enumerate().rev() {
            memory::room::<[Atom; 3]>(OBJECT, SAMPLES.0 * partners[index].len() + SAMPLES.2)?;
            let own: Vec<Atom> =
                partners[index].iter().flat_map(|&other| samples(&leaves[nodes[other].items.clone()])).collect();
            seen_from[index].extend(thinned(&own, SAMPLES.1.max(4 * partners[index].len())));
            let passed: Vec<Atom> = thinned(&seen_from[index], SAMPLES.2).collect();
            node.children.iter().flatten().for_each(|&child| seen_from[child].clone_from(&passed));
        }

        let between = |rows: &[Atom], columns: &[Atom]| {
            Matrix::from_fn(rows.len(), columns.len(), |i, j| {
                let (a, b) = (&rows[i], &columns[j]);
                kernel([a.level, b.level]).at((a.point - b.point).norm_sqr()) * dot(a.weight, b.weight)
            })
        };
        memory::room::<([Link; 4], Chosen)>(OBJECT, nodes.len())?;
        let mut starts = vec![0];
        leaves.iter().for_each(|leaf| starts.push(starts[starts.len() - 1] + leaf.size()));
        let mut nested = Self { size: starts[leaves.len()], gathers: Vec::new(), couplings: Vec::new() };
        let (mut chosen, mut quadrature) = (Vec::<Chosen>::with_capacity(nodes.len()), Quadrature::new(error));
        for (node, seen_from) in nodes.iter().zip(seen_from) {
            let (leaf, first) = (&leaves[node.items.start], starts[node.items.start]);
            let (candidates, shares) = match node.children {
                _ if seen_from.is_empty() => Default::default(),
                None => leaf.atoms(&quadrature, FAR * node.disc.radius),
                Some([a, b]) => ([&chosen[a].atoms[..], &chosen[b].atoms].concat(), Vec::new()),
            };
            let most = seen_from.len().min(candidates.len());
            memory::room::<Complex64>(
                OBJECT,
                (seen_from.len() + 3 * most + 16) * candidates.len() + most * leaf.size(),
            )?;
            let (picked, basis) = skeleton(between(&seen_from, &candidates), error);
            let mut own =
                Chosen { atoms: picked.iter().map(|&k| candidates[k]).collect(), place: nested.size, expansion: None };
            let (rank, mut taken) = (picked.len(), 0);
            for child in node.children.iter().flatten().map(|&child| &chosen[child]).filter(|_| rank > 0) {
                let matrix = child.folded(Matrix::from_fn(rank, child.atoms.len(), |i, j| basis[(i, taken + j)]));
                nested.gathers.push(Link { to: own.place, from: child.place, matrix });
                taken += child.atoms.len();
            }
            if node.children.is_none() {
                let mut matrix = Matrix::zeros(rank, leaf.size());
                for (atom, (member, shares)) in shares.iter().enumerate() {
                    for (term, share) in shares.iter().enumerate().take(leaf.terms) {
                        let column = matrix.column_mut(term * leaf.members + member).iter_mut();
                        column.zip(basis.column(atom)).for_each(|(entry, own)| *entry += own * share);
                    }
                }
                match leaf.size() <= rank {
                    true => (own.place, own.expansion) = (first, Some(matrix)),
                    false => nested.gathers.push(Link { to: own.place, from: first, matrix }),
                }
            }
            nested.size += if own.expansion.is_none() { rank } else { 0 };
            chosen.push(own);
        }
        memory::grow(OBJECT, &mut nested.couplings, far.len() + near.len())?;
        for [a, b] in far.into_iter().map(|pair| pair.map(|node| &chosen[node])) {
            claim(a.atoms.len() * b.atoms.len())?;
            memory::room::<[Complex64; 3]>(OBJECT, a.atoms.len() * b.atoms.len())?;
            let matrix = b.folded(a.folded(between(&b.atoms, &a.atoms)).transposed());
            nested.couplings.push(Link { to: a.place, from: b.place, matrix });
        }
        for [a, b] in near {
            memory::room::<Complex64>(OBJECT, leaves[a].size() * leaves[b].size())?;
            let matrix = leaves[a].coupling(&leaves[b], &mut quadrature, &kernel);
            nested.couplings.push(Link { to: starts[a], from: starts[b], matrix });
        }
        Ok(nested)
    }

    /// The length of the list that a product works on.
    pub(super) fn size(&self) -> usize {
        self.size
    }

    /// The product with the leaves' values.
    pub(super) fn times(&self, mut values: Vec<Complex64>) -> Vec<Complex64> {
        let (given, mut product) = (values.len(), vec![Complex64::ZERO; self.size]);
        values.resize(self.size, Complex64::ZERO);
        for link in &self.gathers {
            let (lower, upper) = values.split_at_mut(link.to);
            link.forward(upper, &lower[link.from..]);
        }
        for link in &self.couplings {
            link.forward(&mut product[link.to..], &values[link.from..]);
            link.back(&mut product[link.from..], &values[link.to..]);
        }
        for link in self.gathers.iter().rev() {
            let (lower, upper) = product.split_at_mut(link.to);
            link.back(&mut lower[link.from..], upper);
        }
        product.truncate(given);
        product
    }
}
