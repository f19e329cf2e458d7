//! The order in which groups of unknowns are eliminated, and the fill that follows from it.

use crate::{Result, memory};

/// The structure of a matrix whose unknowns and equations come in matching groups.
///
/// A step's front holds every equation that still names the step's group. So pivots can be chosen
/// freely within it, as in a dense matrix, and a chain of groups still costs linear time.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    /// The group that each step eliminates, and the step of each group.
    pub(super) order: Vec<usize>,
    pub(super) rank: Vec<usize>,
    /// The step at which each group's equations first join a front.
    pub(super) home: Vec<usize>,
    /// The steps whose unknowns appear in each front, rising from its own.
    columns: Vec<usize>,
    pub(super) column_starts: Vec<usize>,
}

impl Pattern {
    /// Each link says that two groups name each other. Gives `None` once the fronts would hold more
    /// than `limit` groups in all.
    pub(crate) fn new(groups: usize, links: &[(usize, usize)], limit: usize) -> Result<Option<Self>> {
        let neighbours = Lists::new(groups, links.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
        let order = reverse_breadth_first(&neighbours, groups);
        let mut rank = vec![0; groups];
        order.iter().enumerate().for_each(|(step, &group)| rank[group] = step);
        let home: Vec<usize> =
            (0..groups).map(|g| neighbours.of(g).iter().map(|&n| rank[n]).fold(rank[g], usize::min)).collect();
        let arrivals = Lists::new(groups, home.iter().copied().zip(0..groups));
        let (mut columns, mut column_starts) = (Vec::new(), vec![0]);
        // The fronts that hand their unused equations to a step form a linked list.
        let (mut child, mut sibling) = (vec![None; groups], vec![None; groups]);
        let mut front = Vec::new();
        for step in 0..groups {
            front.clear();
            for &group in arrivals.of(step) {
                front.extend(neighbours.of(group).iter().chain([&group]).map(|&g| rank[g]));
            }
            for earlier in std::iter::successors(child[step], |&earlier: &usize| sibling[earlier]) {
                front.extend_from_slice(&columns[column_starts[earlier] + 1..column_starts[earlier + 1]]);
            }
            front.sort_unstable();
            front.dedup();
            if let Some(&parent) = front.get(1) {
                sibling[step] = child[parent].replace(step);
            }
            if columns.len() + front.len() > limit {
                return Ok(None);
            }
            memory::grow("circuit", &mut columns, front.len())?;
            columns.extend_from_slice(&front);
            column_starts.push(columns.len());
        }
        Ok(Some(Self { order, rank, home, columns, column_starts }))
    }

    /// The words of memory that a [`Plan`](super::Plan) on it takes.
    pub(crate) fn plan_size(&self) -> usize {
        12 * self.order.len() + self.columns.len()
    }

    pub(super) fn columns(&self, step: usize) -> &[usize] {
        &self.columns[self.column_starts[step]..self.column_starts[step + 1]]
    }
}

/// Starts from a far end of each connected part, so that a route is eliminated from end to end and
/// a tree from its leaves (reverse Cuthill-McKee).
fn reverse_breadth_first(neighbours: &Lists, groups: usize) -> Vec<usize> {
    let (mut order, mut passes) = (Vec::with_capacity(groups), vec![0u8; groups]);
    for seed in 0..groups {
        if passes[seed] > 0 {
            continue;
        }
        let (begin, mut start) = (order.len(), seed);
        for pass in 1..=2 {
            order.truncate(begin);
            order.push(start);
            passes[start] = pass;
            let mut next = begin;
            while let Some(&group) = order.get(next) {
                (start, next) = (group, next + 1);
                for &neighbour in neighbours.of(group) {
                    if std::mem::replace(&mut passes[neighbour], pass) != pass {
                        order.push(neighbour);
                    }
                }
            }
        }
    }
    order.reverse();
    order
}

/// A list for each key, all in one allocation.
struct Lists {
    starts: Vec<usize>,
    items: Vec<usize>,
}

impl Lists {
    fn new(keys: usize, pairs: impl Iterator<Item = (usize, usize)> + Clone) -> Self {
        let mut starts = vec![0; keys + 2];
        pairs.clone().for_each(|(key, _)| starts[key + 2] += 1);
        (1..keys + 2).for_each(|key| starts[key] += starts[key - 1]);
        let mut items = vec![0; starts[keys + 1]];
        for (key, item) in pairs {
            items[starts[key + 1]] = item;
            starts[key + 1] += 1;
        }
        Self { starts, items }
    }

    fn of(&self, key: usize) -> &[usize] {
        &self.items[self.starts[key]..self.starts[key + 1]]
    }
}
