//! The free end of a conductor as the solid cylinder that it is.
//!
//! A thin wire has no end face, and no edge for the current to crowd at. So near a tip its leakage is
//! taken away, and bands around the side and rings on the face leak what holds them at the metal's potential.

use super::layout::{Layout, Line};
use crate::grounding::grid::checks::{grow, room};
use crate::grounding::grid::geometry::{Point, Span, dot, minus};
use crate::grounding::grid::soil::Strata;
use crate::{Complex64, Result};
use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};
use std::sync::Arc;

/// How far back from a tip the bands reach, in radii.
const BANDED: f64 = 60.0;
/// Within this many radii of the face they give the potential. Within twice as many they give a part of it.
const WHOLLY: f64 = 12.0;
/// The narrowest band in radii, and the width of others as a share of their distance from an edge or a boundary.
const GRADING: (f64, f64) = (0.01, 0.5);
const RINGS: usize = 10;

/// A place in the half plane through a tip's axis: its distance from the axis, and back from the face.
type Meridian = [f64; 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tip {
    /// From the middle of the face, back along the banded part.
    pub line: Line,
    pub node: usize,
}

/// A ring on the face or a band around the side, which leaks evenly.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Band {
    edges: [Meridian; 2],
    pub layer: usize,
}

/// The bare ends that nothing joins, but for those that come out of the ground.
pub(crate) fn tips(layout: &Layout) -> Result<Arc<[Tip]>> {
    let mut arms = vec![0; layout.nodes];
    layout.pieces.iter().flat_map(|piece| piece.1).for_each(|node| arms[node] += 1);
    let mut tips = Vec::new();
    for &(line, nodes) in layout.pieces.iter().filter(|piece| piece.0.bare) {
        let (span, banded) = (line.span, (BANDED * line.radius).min(0.5 * line.span.length));
        let (slope, backs) = (span.direction[2], [span.at(banded), span.at(span.length - banded)]);
        for (end, face) in span.ends().into_iter().enumerate().filter(|&(end, _)| arms[nodes[end]] == 1) {
            if slope == 0.0 || face[2] > line.radius * (1.0 - slope * slope).max(1e-12).sqrt() {
                grow(&mut tips, 1)?;
                tips.push(Tip { line: Line { span: Span::new(face, backs[end]), ..line }, node: nodes[end] });
            }
        }
    }
    room::<Tip>(tips.len())?;
    Ok(tips.into())
}

impl Tip {
    pub(crate) fn meridian(&self, point: Point) -> Meridian {
        let offset = minus(point, self.line.span.from);
        let back = dot(offset, self.line.span.direction);
        [(dot(offset, offset) - back * back).max(0.0).sqrt(), back]
    }

    /// How much the bands count at a point: 1 near the face, and 0 from well before their far end.
    pub(crate) fn weight(&self, point: Point) -> f64 {
        let [aside, back] = self.meridian(point);
        (2.0 - aside.hypot(back) / (0.4 * self.line.span.length).min(WHOLLY * self.line.radius)).clamp(0.0, 1.0)
    }

    pub(crate) fn bands(&self, strata: &Strata) -> Vec<Band> {
        let Line { span, radius, .. } = self.line;
        let ring = |k: usize| [radius * (FRAC_PI_2 * k as f64 / RINGS as f64).sin(), 0.0];
        let mut corners: Vec<Meridian> = (0..=RINGS).map(ring).collect();
        let crossings = strata.tops[1..].iter().map(|top| (top - span.from[2]) / span.direction[2]);
        let mut marks: Vec<f64> = crossings.filter(|back| (1e-3 * radius..span.length).contains(back)).collect();
        marks.sort_by(f64::total_cmp);
        let (mut back, mut behind) = (0.0, 0.0);
        for (mark, sharp) in marks.into_iter().map(|mark| (mark, true)).chain([(span.length, false)]) {
            while back < mark {
                let apart = if sharp { (back - behind).min(0.6 * (mark - back)) } else { back - behind };
                let width = (GRADING.1 * apart).max(GRADING.0 * radius).min(0.15 * span.length);
                back = if back + 1.3 * width < mark { back + width } else { mark };
                corners.push([radius, back]);
            }
            behind = mark;
        }
        // A face on a boundary leaks into the layer beyond it.
        let depth = |[a, b]: [Meridian; 2]| span.at(a[1].midpoint(b[1]) - 1e-6 * radius)[2];
        let band =
            |pair: &[Meridian]| Band { edges: [pair[0], pair[1]], layer: strata.layer_at(depth([pair[0], pair[1]])) };
        corners.windows(2).map(band).collect()
    }

    /// The middle of a band, on both sides of the axis at its depth.
    pub(crate) fn middles(&self, Band { edges: [a, b], .. }: &Band) -> [Point; 2] {
        let ([x, y, depth], [dx, dy, _]) = (self.line.span.at(a[1].midpoint(b[1])), self.line.span.direction);
        let (sin, cos) = dy.atan2(dx).sin_cos();
        [1.0, -1.0].map(|side| side * a[0].midpoint(b[0])).map(|aside| [x - aside * sin, y + aside * cos, depth])
    }

    /// The steady potential at a point in `layer` of bands in one layer, with these currents.
    pub(crate) fn potential(
        &self,
        strata: &Strata,
        bands: &[(Band, Complex64)],
        [x, y, depth]: Point,
        layer: usize,
    ) -> Result<Complex64> {
        let (own, radius, mut sum) = (bands[0].0.layer, self.line.radius, Complex64::ZERO);
        let images = strata.images(layer.min(own), layer.max(own))?;
        for ((weight, sign), offset) in images.weights.iter().zip(&images.signs).zip(&images.offsets) {
            let [aside, back] =
                self.meridian([x, y, if layer >= own { sign * (depth - offset) } else { sign * depth + offset }]);
            for (Band { edges: [a, b], .. }, current) in bands {
                let square = aside * aside + (back - a[1].midpoint(b[1])).powi(2);
                let is_far = square > 200.0 * (b[1] - a[1]).max(radius).powi(2);
                let mean =
                    if is_far { 1.0 / square.sqrt() } else { mean_inverse([*a, *b], [aside, back], 0.3 * radius) };
                sum += current * (weight * mean);
            }
        }
        Ok(sum)
    }
}

/// The mean of 1 / distance from a point to a band, in parts that are narrow beside their distance or `least`.
fn mean_inverse([a, b]: [Meridian; 2], [aside, back]: Meridian, least: f64) -> f64 {
    let at = |share: f64| [0, 1].map(|k| a[k] + share * (b[k] - a[k]));
    let width = b[0] - a[0] + b[1] - a[1];
    let (along, across) = if a[1] == b[1] { (aside - a[0], back - a[1]) } else { (back - a[1], aside - a[0]) };
    let distances = |[r, t]: Meridian| [aside - r, aside + r].map(|x| (x * x + (back - t).powi(2)).sqrt());
    let [near, far] = distances(at((along / width).clamp(0.0, 1.0)));
    // The mean over a circle is 1 over the arithmetic-geometric mean of its extreme distances.
    let circle = |[mut near, mut far]: [f64; 2]| {
        while far - near > 1e-3 * far {
            (near, far) = ((near * far).sqrt().max(1e-30 * far), near.midpoint(far));
        }
        2.0 / (near + far)
    };
    if near > 10.0 * width {
        return circle(distances(at(0.5)));
    }
    if width > 0.7 * near.max(least) {
        let (middle, first) = (at(0.5), 0.25 * (3.0 * a[0] + b[0]) / (a[0] + b[0]));
        return first * mean_inverse([a, middle], [aside, back], least)
            + (1.0 - first) * mean_inverse([middle, b], [aside, back], least);
    }
    // Gauss's rule, less what it misses of the logarithm that the circle's mean has close by.
    let (mut sum, mut logarithm) = (0.0, 0.0);
    for node in [0.211_324_865_405_187, 0.788_675_134_594_813].map(at) {
        let extremes = distances(node).map(|distance| distance.max(1e-9 * width));
        sum += node[0] / (a[0] + b[0]) * circle(extremes);
        logarithm += 0.5 * extremes[0].ln();
    }
    let primitive = |x: f64| {
        0.5 * x * (x * x + across * across).max(f64::MIN_POSITIVE).ln() - x + across.abs() * x.atan2(across.abs())
    };
    let missed = logarithm - (primitive(width - along) - primitive(-along)) / width;
    sum + if far > near { FRAC_2_PI / far * (1.0 - near / far) * missed } else { 0.0 }
}
