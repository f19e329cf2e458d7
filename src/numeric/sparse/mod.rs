//! Gaussian elimination with row pivoting for a matrix of dense blocks (a row-merge frontal method).
//!
//! The steps may be split into stages. Factors of several stages keep only the rows that one hands to another, and
//! eliminate each stage again whenever a solution passes through it. That trades time for memory.
//!
//! faer's sparse LU knows no blocks and has no stages. `benches/rivals` times the two.

mod pattern;

pub(crate) use pattern::Pattern;

use super::vector::add_scaled;
use crate::Complex64;
use pulp::{Arch, Simd, WithSimd};
use std::ops::Range;

/// One step's dense matrix, stored by columns.
#[derive(Clone, Copy, Debug, Default)]
struct Front {
    /// The unknowns that it eliminates.
    first_unknown: usize,
    pivots: usize,
    /// Its rows are padded to `stride`, an even number, so that vector loads meet earlier stores whole.
    rows: usize,
    stride: usize,
    columns: usize,
    first_entry: usize,
    first_row: usize,
    /// Where its unused rows go on: a later step, and the row there.
    parent: usize,
    row_in_parent: usize,
    /// Where the equations of its group begin, in their home front.
    row_at_home: usize,
}

/// The places of all entries, for groups of known sizes.
#[derive(Clone, Debug)]
pub(crate) struct Plan<'a> {
    pattern: &'a Pattern,
    shape: Shape,
}

#[derive(Clone, Debug)]
struct Shape {
    fronts: Vec<Front>,
    /// The first column of each group in each front, beside `Pattern::columns`.
    column_offsets: Vec<usize>,
    entries: usize,
    rows: usize,
    /// The first step of each stage, and the number of steps.
    stages: Vec<usize>,
}

impl<'a> Plan<'a> {
    /// `unknowns(group)` is the group's place in a vector of all unknowns, which may have gaps.
    pub(crate) fn new(pattern: &'a Pattern, unknowns: impl Fn(usize) -> Range<usize>) -> Self {
        let sized = |&group: &usize| Front {
            first_unknown: unknowns(group).start,
            pivots: unknowns(group).len(),
            ..Front::default()
        };
        let mut fronts: Vec<Front> = pattern.order.iter().map(sized).collect();
        for (step, &group) in pattern.order.iter().enumerate() {
            let home = pattern.home[group];
            fronts[step].row_at_home = fronts[home].rows;
            fronts[home].rows += fronts[step].pivots;
        }
        let (mut column_offsets, mut entries, mut rows) =
            (Vec::with_capacity(pattern.column_starts[fronts.len()]), 0usize, 0);
        for step in 0..fronts.len() {
            let mut front = fronts[step];
            for &column in pattern.columns(step) {
                column_offsets.push(front.columns);
                front.columns += fronts[column].pivots;
            }
            (front.stride, front.first_entry, front.first_row) = (front.rows.next_multiple_of(2), entries, rows);
            entries = entries.saturating_add(front.stride.saturating_mul(front.columns));
            rows += front.stride;
            if let Some(&parent) = pattern.columns(step).get(1) {
                (front.parent, front.row_in_parent) = (parent, fronts[parent].rows);
                fronts[parent].rows += front.rows - front.pivots;
            }
            fronts[step] = front;
        }
        let stages = vec![0, fronts.len()];
        Self { pattern, shape: Shape { fronts, column_offsets, entries, rows, stages } }
    }

    /// How many complex numbers the factors take.
    pub(crate) fn entries(&self) -> usize {
        self.shape.entries
    }

    /// The same in stages of about so many complex numbers.
    pub(crate) fn in_stages(mut self, entries: usize) -> Self {
        let Shape { fronts, stages, .. } = &mut self.shape;
        *stages = (0..fronts.len()).collect();
        stages.dedup_by_key(|step| fronts[*step].first_entry / entries);
        stages.push(fronts.len());
        self
    }

    pub(crate) fn stages(&self) -> usize {
        self.shape.stages.len() - 1
    }

    /// The stage that takes a group's equations.
    pub(crate) fn stage_of(&self, group: usize) -> usize {
        self.shape.stage_of(self.pattern.home[group])
    }

    /// Factors the matrix. `fill(stage, assembly)` adds at least the blocks that have equations in that stage.
    pub(crate) fn factor(self, fill: impl Fn(usize, &mut Assembly)) -> Result<Factors, Failure> {
        let (stages, Self { pattern, shape }) = (self.stages(), self);
        let (mut swaps, mut handed, mut values) = (vec![0; shape.rows], vec![Vec::new(); stages], Vec::new());
        for stage in 0..stages {
            for (step, rows) in shape.eliminate(pattern, stage, &handed[stage], &fill, (&mut values, &mut swaps))? {
                handed[shape.stage_of(shape.fronts[step].parent)].push((step, rows));
            }
        }
        Ok(Factors { shape, values: if stages == 1 { values } else { Vec::new() }, swaps, handed })
    }
}

/// Why a matrix has no factors.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    /// So many complex numbers cannot be had.
    Memory(usize),
    /// The equations do not determine this unknown.
    Undetermined(usize),
}

/// A step, and the rows that it left unused, by columns.
type Handed = (usize, Vec<Complex64>);

impl Shape {
    fn stage_of(&self, step: usize) -> usize {
        self.stages.partition_point(|&first| first <= step) - 1
    }

    fn steps(&self, stage: usize) -> Range<usize> {
        self.stages[stage]..self.stages[stage + 1]
    }

    fn first_entry(&self, step: usize) -> usize {
        self.fronts.get(step).map_or(self.entries, |front| front.first_entry)
    }

    fn column_offset(&self, pattern: &Pattern, step: usize, column: usize) -> usize {
        let index = pattern.columns(step).partition_point(|&other| other < column);
        self.column_offsets[pattern.column_starts[step] + index]
    }

    /// Copies a step's unused rows, column by column, into its parent. `values` begin at the entry `first`.
    #[inline(always)]
    fn hand_on<'a>(
        &self,
        pattern: &Pattern,
        step: usize,
        mut columns: impl Iterator<Item = &'a [Complex64]>,
        (values, first): (&mut [Complex64], usize),
    ) {
        let (front, parent) = (&self.fronts[step], &self.fronts[self.fronts[step].parent]);
        for &group in &pattern.columns(step)[1..] {
            let offset = self.column_offset(pattern, front.parent, group);
            for (column, rows) in (offset..offset + self.fronts[group].pivots).zip(columns.by_ref()) {
                let corner = parent.first_entry - first + column * parent.stride + front.row_in_parent;
                values[corner..][..rows.len()].copy_from_slice(rows);
            }
        }
    }

    /// Leaves one stage's factors in `values`, and gives what it hands to later stages.
    fn eliminate(
        &self,
        pattern: &Pattern,
        stage: usize,
        handed: &[Handed],
        fill: &dyn Fn(usize, &mut Assembly),
        (values, swaps): (&mut Vec<Complex64>, &mut [usize]),
    ) -> Result<Vec<Handed>, Failure> {
        let steps = self.steps(stage);
        let (first, entries) =
            (self.first_entry(steps.start), self.first_entry(steps.end) - self.first_entry(steps.start));
        values.clear();
        values.try_reserve_exact(entries).map_err(|_| Failure::Memory(entries))?;
        values.resize(entries, Complex64::ZERO);
        for (step, rows) in handed {
            let unused = self.fronts[*step].rows - self.fronts[*step].pivots;
            self.hand_on(pattern, *step, rows.chunks_exact(unused), (values, first));
        }
        let mut assembly =
            Assembly { pattern, shape: self, steps, values, swaps, places: Vec::new(), runs: Vec::new() };
        fill(stage, &mut assembly);
        Arch::new().dispatch(assembly)
    }
}

/// One stage of a matrix that is being filled.
pub(crate) struct Assembly<'a> {
    pattern: &'a Pattern,
    shape: &'a Shape,
    steps: Range<usize>,
    values: &'a mut [Complex64],
    swaps: &'a mut [usize],
    /// Scratch for `add`: each index's place in the block and in its group, and the runs of one group.
    places: Vec<(usize, usize)>,
    runs: Vec<(usize, Range<usize>)>,
}

impl Assembly<'_> {
    /// Adds a square block, stored by columns, whose indexes are `(group, unknown)` or `None` to skip.
    pub(crate) fn add(&mut self, indexes: impl Iterator<Item = Option<(usize, usize)>>, block: &[Complex64]) {
        let Self { pattern, shape, steps, values, places, runs, .. } = self;
        let (fronts, first, mut size) = (&shape.fronts, shape.first_entry(steps.start), 0);
        places.clear();
        runs.clear();
        for index in indexes {
            if let Some((group, unknown)) = index {
                let step = pattern.rank[group];
                match runs.last_mut() {
                    Some((last, run)) if *last == step => run.end += 1,
                    _ => runs.push((step, places.len()..places.len() + 1)),
                }
                places.push((size, unknown - fronts[step].first_unknown));
            }
            size += 1;
        }
        for (row_step, rows) in runs.iter() {
            let home = pattern.home[pattern.order[*row_step]];
            if !steps.contains(&home) {
                continue;
            }
            let (front, rows) = (&fronts[home], &places[rows.clone()]);
            for (column_step, columns) in runs.iter() {
                let corner = front.first_entry - first
                    + shape.column_offset(pattern, home, *column_step) * front.stride
                    + fronts[*row_step].row_at_home;
                for &(j, column) in &places[columns.clone()] {
                    let (target, source) = (&mut values[corner + column * front.stride..], &block[j * size..]);
                    rows.iter().for_each(|&(i, row)| target[row] += source[i]);
                }
            }
        }
    }
}

impl WithSimd for Assembly<'_> {
    type Output = Result<Vec<Handed>, Failure>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { pattern, shape, steps, values, swaps, .. } = self;
        let (first, mut handed) = (shape.first_entry(steps.start), Vec::new());
        for (step, front) in steps.clone().zip(&shape.fronts[steps.clone()]) {
            let end = front.first_entry + front.stride * front.columns;
            let (matrix, later) = values.split_at_mut(end - first);
            let matrix = &mut matrix[front.first_entry - first..];
            for k in 0..front.pivots {
                let (column, rest) = matrix[k * front.stride..].split_at_mut(front.stride);
                let (mut best, mut largest) = (k, 0.0);
                for (row, size) in column.iter().map(Complex64::l1_norm).enumerate().skip(k) {
                    if size > largest {
                        (best, largest) = (row, size);
                    }
                }
                column.swap(k, best);
                swaps[front.first_row + k] = best;
                // The diagonal keeps the pivot's reciprocal, and the rows below it minus their multipliers.
                let reciprocal = (column[k] / largest).inv() / largest;
                if !reciprocal.is_finite() {
                    return Err(Failure::Undetermined(front.first_unknown + k));
                }
                column[k] = reciprocal;
                column[k + 1..].iter_mut().for_each(|entry| *entry *= -reciprocal);
                for other in rest.chunks_exact_mut(front.stride) {
                    eliminate(simd, other, column, k, best);
                }
            }
            if front.rows > front.pivots && pattern.columns(step).len() > 1 {
                let unused =
                    matrix.chunks_exact(front.stride).skip(front.pivots).map(|all| &all[front.pivots..front.rows]);
                match steps.contains(&front.parent) {
                    true => shape.hand_on(pattern, step, unused, (later, end)),
                    false => handed.push((step, unused.flatten().copied().collect())),
                }
            }
        }
        Ok(handed)
    }
}

/// Applies pivot `k`, found in row `best`, to a column or a right-hand side.
#[inline(always)]
fn eliminate<S: Simd>(simd: S, column: &mut [Complex64], multipliers: &[Complex64], k: usize, best: usize) {
    let top = column[best];
    if best != k {
        column[best] = column[k];
        column[k] = top;
    }
    if top != Complex64::ZERO {
        let even = (k + 1).next_multiple_of(2);
        if even > k + 1 {
            column[k + 1] += top * multipliers[k + 1];
        }
        add_scaled(simd, &mut column[even..], top, &multipliers[even..]);
    }
}

/// A factored matrix.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    shape: Shape,
    /// Empty if there are several stages.
    values: Vec<Complex64>,
    swaps: Vec<usize>,
    /// What each stage takes from earlier ones.
    handed: Vec<Vec<Handed>>,
}

impl Factors {
    /// Replaces the right-hand side `x` by the solution. `pattern` and `fill` are those that were factored.
    pub(crate) fn solve(&self, pattern: &Pattern, x: &mut [Complex64], fill: impl Fn(usize, &mut Assembly)) {
        let (shape, stages, mut work) = (&self.shape, self.handed.len(), vec![Complex64::ZERO; self.shape.rows]);
        for (front, &group) in shape.fronts.iter().zip(&pattern.order) {
            let row = shape.fronts[pattern.home[group]].first_row + front.row_at_home;
            work[row..][..front.pivots].copy_from_slice(&x[front.first_unknown..][..front.pivots]);
        }
        let (mut values, mut swaps) = (Vec::new(), if stages > 1 { self.swaps.clone() } else { Vec::new() });
        // The last stage turns round, so it goes both ways at once.
        for stage in (0..stages - 1).map(|stage| (stage, true)).chain((0..stages).rev().map(|stage| (stage, false))) {
            let (stage, directions) = (stage.0, [stage.1 || stage.0 == stages - 1, !stage.1]);
            if stages > 1
                && shape.eliminate(pattern, stage, &self.handed[stage], &fill, (&mut values, &mut swaps)).is_err()
            {
                // Only a lack of memory can stop what succeeded once. The caller refuses what is not finite.
                return x.fill(f64::NAN.into());
            }
            let values = if stages > 1 { &values } else { &self.values };
            Arch::new().dispatch(Solve { factors: self, pattern, stage, values, directions, work: &mut work, x });
        }
    }
}

/// Takes a right-hand side through one stage: forwards, backwards or both.
struct Solve<'a> {
    factors: &'a Factors,
    pattern: &'a Pattern,
    stage: usize,
    values: &'a [Complex64],
    directions: [bool; 2],
    work: &'a mut [Complex64],
    x: &'a mut [Complex64],
}

impl WithSimd for Solve<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { factors: Factors { shape, swaps, .. }, pattern, stage, values, directions, work, x } = self;
        let (fronts, first) = (&shape.fronts, shape.first_entry(shape.stages[stage]));
        let [forwards, backwards] = directions.map(|is_taken| if is_taken { shape.steps(stage) } else { 0..0 });
        for front in &fronts[forwards] {
            let side = &mut work[front.first_row..][..front.stride];
            if side.iter().all(|value| *value == Complex64::ZERO) {
                continue;
            }
            for k in 0..front.pivots {
                eliminate(
                    simd,
                    side,
                    &values[front.first_entry - first + k * front.stride..],
                    k,
                    swaps[front.first_row + k],
                );
            }
            let unused = front.first_row + front.pivots..front.first_row + front.rows;
            work.copy_within(unused, fronts[front.parent].first_row + front.row_in_parent);
        }
        for (step, front) in backwards.rev().map(|step| (step, &fronts[step])).filter(|(_, front)| front.pivots > 0) {
            // Whole pairs of rows are updated. A row past the ones that matter has been read already.
            let side = &mut work[front.first_row..][..front.pivots.next_multiple_of(2)];
            let (own, later) = values[front.first_entry - first..].split_at(front.pivots * front.stride);
            let mut later = later.chunks_exact(front.stride);
            for known in pattern.columns(step)[1..].iter().map(|&step| &fronts[step]) {
                for (value, column) in x[known.first_unknown..][..known.pivots].iter().zip(later.by_ref()) {
                    add_scaled(simd, side, -value, column);
                }
            }
            for (k, column) in own.chunks_exact(front.stride).enumerate().rev() {
                let value = side[k] * column[k];
                x[front.first_unknown + k] = value;
                add_scaled(simd, &mut side[..k.next_multiple_of(2)], -value, column);
            }
        }
    }
}
