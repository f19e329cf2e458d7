//! The potentials of a large sparse network of admittances, by star-mesh steps in the order of least degree.
//!
//! Each node's admittance to earth is kept apart from its links, so that a weak leak is never lost
//! in a difference of strong ones. A passive network needs no pivoting.

use crate::Complex64;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

type Star = Vec<(usize, Complex64)>;

/// Each node in turn, the inverse of its whole admittance, and the share of that in each link that it then had.
pub(crate) struct Nodal(Vec<(usize, Complex64, Star)>);

impl Nodal {
    pub(crate) fn new(mut to_earth: Vec<Complex64>, links: impl Iterator<Item = ([usize; 2], Complex64)>) -> Self {
        let mut stars = vec![Star::new(); to_earth.len()];
        for ([a, b], admittance) in links.filter(|([a, b], _)| a != b) {
            stars[a].push((b, admittance));
            stars[b].push((a, admittance));
        }
        for star in &mut stars {
            star.sort_by_key(|link| link.0);
            *star = star
                .chunk_by(|a, b| a.0 == b.0)
                .map(|same| (same[0].0, same.iter().map(|link| link.1).sum()))
                .collect();
        }
        let mut queue: BinaryHeap<_> =
            stars.iter().enumerate().map(|(node, star)| Reverse((star.len(), node))).collect();
        let (mut steps, mut done, mut merged) = (Vec::new(), vec![false; stars.len()], Star::new());
        while let Some(Reverse((degree, node))) = queue.pop() {
            if done[node] || degree != stars[node].len() {
                continue;
            }
            done[node] = true;
            let mut star = std::mem::take(&mut stars[node]);
            let inverse = star.iter().fold(to_earth[node], |sum, link| sum + link.1).finv();
            for &(neighbour, admittance) in &star {
                let (share, leak) = (admittance * inverse, to_earth[node]);
                to_earth[neighbour] += share * leak;
                let mut old = stars[neighbour].iter().filter(|link| link.0 != node).peekable();
                merged.clear();
                for &(other, admittance) in star.iter().filter(|link| link.0 != neighbour) {
                    while let Some(link) = old.next_if(|link| link.0 < other) {
                        merged.push(*link);
                    }
                    let before = old.next_if(|link| link.0 == other).map_or(Complex64::ZERO, |link| link.1);
                    merged.push((other, before + share * admittance));
                }
                merged.extend(old);
                stars[neighbour].clone_from(&merged);
                queue.push(Reverse((merged.len(), neighbour)));
            }
            star.iter_mut().for_each(|link| link.1 *= inverse);
            steps.push((node, inverse, star));
        }
        Self(steps)
    }

    /// Replaces the currents into the nodes by their potentials.
    pub(crate) fn solve(&self, values: &mut [Complex64]) {
        for (node, _, star) in &self.0 {
            let current = values[*node];
            star.iter().for_each(|&(other, share)| values[other] += share * current);
        }
        for (node, inverse, star) in self.0.iter().rev() {
            values[*node] =
                star.iter().fold(values[*node] * inverse, |sum, &(other, share)| sum + share * values[other]);
        }
    }
}
