//! Things that follow each other along a path, gathered into ever larger discs.

use super::polyline::Point;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Disc {
    pub centre: Point,
    pub radius: f64,
}

impl Disc {
    /// A disc that holds some points, of which there is at least one. It moves and turns with them.
    pub(crate) fn around(points: impl Iterator<Item = Point> + Clone) -> Self {
        let (sum, count) = points.clone().fold((Point::ZERO, 0.0), |(sum, count), point| (sum + point, count + 1.0));
        let centre = sum / count;
        Self { centre, radius: points.map(|point| (point - centre).norm_sqr()).fold(0.0, f64::max).sqrt() }
    }

    fn joined(&self, other: &Self) -> Self {
        let apart = (other.centre - self.centre).norm();
        if apart <= (self.radius - other.radius).abs() {
            return if self.radius >= other.radius { *self } else { *other };
        }
        let radius = 0.5 * (apart + self.radius + other.radius);
        Self { centre: self.centre + (other.centre - self.centre) * ((radius - self.radius) / apart), radius }
    }

    /// The distance between their rims, which is negative if they overlap.
    #[inline]
    pub(crate) fn gap(&self, other: &Self) -> f64 {
        (self.centre - other.centre).norm_sqr().sqrt() - self.radius - other.radius
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub disc: Disc,
    pub items: Range<usize>,
    pub children: Option<[usize; 2]>,
}

/// Binary trees over runs of one list of items. Children come before their parents.
#[derive(Clone, Debug, Default)]
pub(crate) struct Forest(pub Vec<Node>);

impl Forest {
    /// Adds a tree with a leaf for each of some items, of which there is at least one, and gives its root.
    pub(crate) fn plant(&mut self, items: Range<usize>, disc: &impl Fn(usize) -> Disc) -> usize {
        let node = if items.len() == 1 {
            Node { disc: disc(items.start), items, children: None }
        } else {
            let middle = items.start + items.len() / 2;
            let [a, b] = [items.start..middle, middle..items.end].map(|half| self.plant(half, disc));
            Node { disc: self.0[a].disc.joined(&self.0[b].disc), items, children: Some([a, b]) }
        };
        self.0.push(node);
        self.0.len() - 1
    }

    /// The root of the tree that was planted last.
    pub(crate) fn last(&self) -> usize {
        self.0.len() - 1
    }

    /// Walks the pairs of a node below `a` here and one below `b` in another forest. It opens the larger of two
    /// nodes until `settle` has dealt with them, which it must do for two leaves.
    pub(crate) fn pair<E>(
        &self,
        other: &Self,
        [a, b]: [usize; 2],
        settle: &mut impl FnMut([usize; 2]) -> Result<bool, E>,
    ) -> Result<(), E> {
        if settle([a, b])? {
            return Ok(());
        }
        let pairs = match (self.0[a].children, other.0[b].children) {
            (Some(own), None) => own.map(|a| [a, b]),
            (Some(own), Some(_)) if self.0[a].disc.radius >= other.0[b].disc.radius => own.map(|a| [a, b]),
            (_, Some(others)) => others.map(|b| [a, b]),
            (None, None) => return Ok(()),
        };
        pairs.into_iter().try_for_each(|pair| self.pair(other, pair, settle))
    }

    /// The least `distance` of an item below a node from something within a disc, or `best` if that is less.
    pub(crate) fn least(&self, node: usize, disc: &Disc, best: f64, distance: &impl Fn(usize) -> f64) -> f64 {
        let gap = |node: usize| self.0[node].disc.gap(disc);
        match self.0[node].children {
            _ if gap(node) >= best => best,
            None => best.min(distance(self.0[node].items.start)),
            Some([a, b]) => {
                let order = if gap(a) <= gap(b) { [a, b] } else { [b, a] };
                order.into_iter().fold(best, |best, child| self.least(child, disc, best, distance))
            }
        }
    }
}
