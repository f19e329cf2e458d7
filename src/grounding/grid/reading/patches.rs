//! The surface potential over many segments, in a time that hardly grows with their number.
//!
//! The surface is quartered again and again, where it is read. In each patch, all that lies far from it
//! is one polynomial: that of the patch around it, and the segments that have become far since.

use crate::grounding::grid::checks::{kept, room};
use crate::grounding::grid::geometry::{Bounds, Point};
use crate::grounding::grid::mesh::Segment;
use crate::{Complex64, Result};
use std::f64::consts::PI;
use std::sync::OnceLock;

/// A patch is not quartered once it has this few near segments, or is this small, m.
const LEAF: (usize, f64) = (64, 0.2);

pub(crate) struct Patches {
    /// Chebyshev's nodes on [0, 1], and the weight of each in Lagrange's polynomial.
    nodes: Vec<(f64, f64)>,
    /// The widest patch over which a polynomial follows the waves, m.
    widest: f64,
    whole: Patch,
}

struct Patch {
    corner: [f64; 2],
    side: f64,
    /// At the nodes, row by row. It is empty while nothing is far.
    far: Vec<Complex64>,
    near: Vec<usize>,
    quarters: [OnceLock<Box<Patch>>; 4],
}

impl Patches {
    pub(crate) fn new(segments: &[Segment], accuracy: f64, wavenumber: f64) -> Self {
        // A segment is far from a patch's width away, and then each node gains a factor of about five.
        let count = (-(0.01 * accuracy).log(5.0)).ceil() as usize;
        let places: Vec<f64> = (0..count).map(|k| 0.5 - 0.5 * (PI * (k as f64 + 0.5) / count as f64).cos()).collect();
        let weight = |own: f64| places.iter().filter(|&&other| other != own).map(|other| 1.0 / (own - other)).product();
        let bounds = Bounds::of(segments.iter().flat_map(|segment| segment.line.span.ends()));
        let (side, near) = (64.0 * bounds.diagonal(), (0..segments.len()).collect());
        let corner = [0, 1].map(|k| bounds.low[k] - 0.5 * side);
        let whole = Patch { corner, side, far: Vec::new(), near, quarters: Default::default() };
        Self { nodes: places.iter().map(|&place| (place, weight(place))).collect(), widest: 1.5 / wavenumber, whole }
    }

    /// The potential at a place on the surface. `sum` gives that of some of the segments.
    pub(crate) fn at(
        &self,
        place: Point,
        segments: &[Segment],
        sum: impl Fn(Point, &[usize]) -> Result<Complex64>,
    ) -> Result<Complex64> {
        let mut patch = &self.whole;
        let inside = (0..2).all(|k| (0.0..patch.side).contains(&(place[k] - patch.corner[k])));
        while inside && patch.near.len() > LEAF.0 && patch.side > LEAF.1 {
            let (outer, half) = (patch, 0.5 * patch.side);
            let beyond = [0, 1].map(|k| usize::from(place[k] >= outer.corner[k] + half));
            let corner = [0, 1].map(|k| outer.corner[k] + half * beyond[k] as f64);
            patch = kept(&outer.quarters[beyond[0] + 2 * beyond[1]], || self.quarter(outer, corner, segments, &sum))?;
        }
        Ok(self.far(patch, place) + sum(place, &patch.near)?)
    }

    fn quarter(
        &self,
        outer: &Patch,
        [x, y]: [f64; 2],
        segments: &[Segment],
        sum: impl Fn(Point, &[usize]) -> Result<Complex64>,
    ) -> Result<Box<Patch>> {
        room::<Complex64>(outer.near.len() + 2 * self.nodes.len().pow(2) + 16)?;
        let side = 0.5 * outer.side;
        let bounds = Bounds::of([[x, y, 0.0], [x + side, y + side, 0.0]]);
        let is_near = |k: &usize| side > self.widest || segments[*k].line.span.bounds.distance(&bounds) < side;
        let (near, distant): (Vec<usize>, Vec<usize>) = outer.near.iter().copied().partition(is_near);
        let rows = self.nodes.iter().filter(|_| !(distant.is_empty() && outer.far.is_empty()));
        let nodes = rows.flat_map(|row| self.nodes.iter().map(|column| [x + side * column.0, y + side * row.0, 0.0]));
        let far = nodes.map(|node| Ok(self.far(outer, node) + sum(node, &distant)?)).collect::<Result<_>>()?;
        Ok(Box::new(Patch { corner: [x, y], side, far, near, quarters: Default::default() }))
    }

    fn far(&self, patch: &Patch, place: Point) -> Complex64 {
        let [across, along] = [0, 1].map(|axis| {
            let at = (place[axis] - patch.corner[axis]) / patch.side;
            let others = |own: f64| self.nodes.iter().filter(move |other| other.0 != own);
            let shares =
                self.nodes.iter().map(|&(own, weight)| others(own).fold(weight, |share, other| share * (at - other.0)));
            shares.collect::<Vec<f64>>()
        });
        let row =
            |values: &[Complex64]| values.iter().zip(&across).map(|(value, share)| value * share).sum::<Complex64>();
        patch.far.chunks_exact(self.nodes.len()).zip(along).map(|(values, share)| row(values) * share).sum()
    }
}
