//! The couplings of many elements as a hierarchical matrix. Two clusters that lie well apart couple
//! smoothly, so a few rows and columns stand for their whole block. Work and room grow as n log n.

use crate::grounding::grid::checks::{grow, room};
use crate::grounding::grid::geometry::Tree;
use crate::numeric::cross::{Scalar, approximate};
use crate::{Result, Run};
use pulp::{Arch, Simd, WithSimd};
use std::ops::Range;

/// Clusters lie well apart if the smaller is at most this many times as wide as their gap.
const WIDTH: f64 = 3.0;
/// A far block takes a few terms, or some tens at a high accuracy. Memory is announced for this many.
const TERMS: usize = 128;

/// Elements of one kind. Two of them couple by about `strength` over their distance, or less, and
/// errors that are small beside that do not count.
pub(crate) struct Family {
    pub tree: Tree,
    pub strength: f64,
}

/// A block's places in the order of all families, and the size of coupling that counts if it is a far one.
struct Place {
    ranges: [Range<usize>; 2],
    far: Option<f64>,
}

enum Block<T> {
    /// By columns.
    Whole(Vec<T>),
    Terms(Vec<T>),
}

/// A symmetric matrix. Each block off the diagonal stands for its mirror image too.
pub(crate) struct Compressed<T> {
    order: Vec<usize>,
    blocks: Vec<(Place, Block<T>)>,
}

/// The families' elements in one order, and the blocks that cover these pairs of families.
fn partition(families: &[Family], pairs: &[[usize; 2]]) -> Result<(Vec<usize>, Vec<Place>)> {
    let first = |family: usize| families[..family].iter().map(|family| family.tree.order.len()).sum::<usize>();
    let mut places = Vec::new();
    for &[ours, theirs] in pairs {
        let (starts, mut open) = ([first(ours), first(theirs)], vec![[0, 0]]);
        let strength = (families[ours].strength * families[theirs].strength).sqrt();
        while let Some([i, j]) = open.pop() {
            grow(&mut places, 1)?;
            let (a, b) = (&families[ours].tree.clusters[i], &families[theirs].tree.clusters[j]);
            let (gap, widths) = (a.bounds.distance(&b.bounds), [a.bounds.diagonal(), b.bounds.diagonal()]);
            let far = gap > 0.0 && widths[0].min(widths[1]) <= WIDTH * gap;
            match (a.halves, b.halves) {
                _ if a.range.is_empty() || b.range.is_empty() => {}
                (Some([p, q]), _) if ours == theirs && i == j => open.extend([[p, p], [q, p], [q, q]]),
                (Some([p, q]), halves) if !far && (halves.is_none() || widths[0] > 1.5 * widths[1]) => {
                    open.extend([[p, j], [q, j]]);
                }
                (halves, Some([r, s])) if !far && (halves.is_none() || widths[1] > 1.5 * widths[0]) => {
                    open.extend([[i, r], [i, s]]);
                }
                (Some([p, q]), Some([r, s])) if !far => open.extend([[p, r], [p, s], [q, r], [q, s]]),
                _ => places.push(Place {
                    ranges: [(a, starts[0]), (b, starts[1])]
                        .map(|(c, first)| first + c.range.start..first + c.range.end),
                    far: far.then(|| strength / (gap + widths[0] + widths[1])),
                }),
            }
        }
    }
    room::<[usize; 2]>(first(families.len()))?;
    Ok((families.iter().flat_map(|family| &family.tree.order).copied().collect(), places))
}

impl<T: Scalar> Block<T> {
    fn new(
        order: &[usize],
        place: &Place,
        tolerance: f64,
        entry: &impl Fn(usize, usize, &mut Vec<f64>) -> T,
    ) -> Result<Self> {
        let ([rows, columns], mut scratch) = (place.ranges.clone().map(|range| &order[range]), Vec::new());
        let mut at = |i: usize, j: usize| entry(rows[i], columns[j], &mut scratch);
        if let Some(size) = place.far {
            room::<T>((2 * rows.len() * columns.len()).min(TERMS * (rows.len() + columns.len())))?;
            if let Some(terms) = approximate([rows.len(), columns.len()], tolerance, tolerance * size, &mut at) {
                return Ok(Self::Terms(terms));
            }
        }
        room::<T>(rows.len() * columns.len())?;
        let (mirrored, mut values) =
            (place.ranges[0] == place.ranges[1], Vec::with_capacity(rows.len() * columns.len()));
        for j in 0..columns.len() {
            for i in 0..rows.len() {
                values.push(if mirrored && i < j { values[i * rows.len() + j] } else { at(i, j) });
            }
        }
        Ok(Self::Whole(values))
    }
}

impl<T: Scalar> Compressed<T> {
    /// The elements are numbered from 0 across all families, and only these `pairs` of families couple.
    /// `entry` gets scratch space, and its first element is of the pair's first family.
    pub(crate) fn new(
        families: &[Family],
        pairs: &[[usize; 2]],
        tolerance: f64,
        entry: impl Fn(usize, usize, &mut Vec<f64>) -> T + Sync,
        run: &Run,
    ) -> Result<Self> {
        let (order, places) = partition(families, pairs)?;
        let blocks = run.map(places.len(), |k| Block::new(&order, &places[k], tolerance, &entry))?;
        room::<(Place, Block<T>)>(places.len())?;
        Ok(Self { order, blocks: places.into_iter().zip(blocks).collect() })
    }

    /// The product with a value for each element.
    pub(crate) fn apply(&self, values: &[T]) -> Vec<T> {
        let x: Vec<T> = self.order.iter().map(|&element| values[element]).collect();
        let mut product = vec![T::default(); values.len()];
        self.order.iter().zip(Arch::new().dispatch(Product(self, &x))).for_each(|(&element, y)| product[element] = y);
        product
    }
}

struct Product<'a, T>(&'a Compressed<T>, &'a [T]);

impl<T: Scalar> WithSimd for Product<'_, T> {
    type Output = Vec<T>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<T> {
        let (x, mut y) = (self.1, vec![T::default(); self.1.len()]);
        for (Place { ranges: [rows, columns], .. }, block) in &self.0.blocks {
            match block {
                Block::Whole(values) => {
                    for (j, column) in columns.clone().zip(values.chunks_exact(rows.len())) {
                        y[j] += T::dot(simd, column, &x[rows.clone()]);
                        if rows != columns {
                            T::add_scaled(simd, &mut y[rows.clone()], x[j], column);
                        }
                    }
                }
                Block::Terms(terms) => {
                    for term in terms.chunks_exact(rows.len() + columns.len()) {
                        let (down, across) = term.split_at(rows.len());
                        let sums = [T::dot(simd, across, &x[columns.clone()]), T::dot(simd, down, &x[rows.clone()])];
                        T::add_scaled(simd, &mut y[rows.clone()], sums[0], down);
                        T::add_scaled(simd, &mut y[columns.clone()], sums[1], across);
                    }
                }
            }
        }
        y
    }
}
