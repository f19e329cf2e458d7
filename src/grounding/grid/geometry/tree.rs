//! Boxes within boxes, to find what lies near a place without looking at everything.

use super::span::{Bounds, Point};
use crate::Result;
use crate::grounding::grid::checks::{grow, room};
use std::ops::Range;

/// The most members of a cluster that is not divided.
const LEAF: usize = 24;

#[derive(Clone, Debug)]
pub(crate) struct Cluster {
    pub bounds: Bounds,
    /// Its part of the tree's order.
    pub range: Range<usize>,
    pub halves: Option<[usize; 2]>,
}

/// Numbered boxes, in an order that keeps each cluster together. Cluster 0 has them all.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub order: Vec<usize>,
    pub clusters: Vec<Cluster>,
}

impl Tree {
    pub(crate) fn new(given: impl IntoIterator<Item = (usize, Bounds)>) -> Result<Self> {
        let (mut boxes, mut clusters) = (Vec::new(), Vec::new());
        for numbered in given {
            grow(&mut boxes, 1)?;
            boxes.push(numbered);
        }
        room::<[u8; 40]>(boxes.len())?;
        divide(&mut boxes, 0, &mut clusters);
        Ok(Self { order: boxes.iter().map(|(number, _)| *number).collect(), clusters })
    }

    /// In rising order, all boxes within `reach` of `bounds` along every axis, and some others.
    pub(crate) fn near(&self, bounds: &Bounds, reach: f64) -> Vec<usize> {
        let (mut found, mut open) = (Vec::new(), vec![0]);
        while let Some(cluster) = open.pop().map(|k| &self.clusters[k]) {
            if cluster.bounds.gaps(bounds).iter().all(|&gap| gap <= reach) {
                match cluster.halves {
                    Some(halves) => open.extend(halves),
                    None => found.extend_from_slice(&self.order[cluster.range.clone()]),
                }
            }
        }
        found.sort_unstable();
        found
    }

    /// The first box of the least `distance` from a point. That must be no less than the distance to the box.
    pub(crate) fn nearest(&self, point: Point, distance: impl Fn(usize) -> f64) -> Option<usize> {
        let (place, mut best, mut open) = (Bounds::of([point]), (f64::INFINITY, None), vec![0]);
        let apart = |k: usize| self.clusters[k].bounds.distance(&place);
        while let Some(k) = open.pop() {
            match self.clusters[k].halves {
                _ if apart(k) > best.0 => {}
                Some([a, b]) => open.extend(if apart(a) < apart(b) { [b, a] } else { [a, b] }),
                None => {
                    for &number in &self.order[self.clusters[k].range.clone()] {
                        let found = (distance(number), Some(number));
                        best = if found < best { found } else { best };
                    }
                }
            }
        }
        best.1
    }
}

/// Halves the boxes along the axis on which their centres spread most, and gives their cluster.
fn divide(boxes: &mut [(usize, Bounds)], first: usize, clusters: &mut Vec<Cluster>) -> usize {
    let (own, bounds) = (clusters.len(), Bounds::of(boxes.iter().flat_map(|(_, bounds)| [bounds.low, bounds.high])));
    clusters.push(Cluster { bounds, range: first..first + boxes.len(), halves: None });
    if boxes.len() > LEAF {
        let centre = |bounds: &Bounds| [0, 1, 2].map(|k| bounds.low[k] + bounds.high[k]);
        let Bounds { low, high } = Bounds::of(boxes.iter().map(|(_, bounds)| centre(bounds)));
        let axis = (1..3).fold(0, |best, k| if high[k] - low[k] > high[best] - low[best] { k } else { best });
        let (half, key) = (boxes.len() / 2, |bounds: &Bounds| [0, 1, 2].map(|k| centre(bounds)[(axis + k) % 3]));
        boxes.select_nth_unstable_by(half, |a, b| {
            key(&a.1).partial_cmp(&key(&b.1)).unwrap_or(std::cmp::Ordering::Equal)
        });
        let (before, after) = boxes.split_at_mut(half);
        clusters[own].halves = Some([divide(before, first, clusters), divide(after, first + half, clusters)]);
    }
    own
}
