//! Conductors whose metal reaches a better conducting layer, or nearly does, while their axis stays out.
//!
//! A thin wire would miss the current that takes that way. An end gets a face, which is a stub in
//! the better layer behind a resistance. A conductor that lies along the boundary is refused.

use super::layout::Line;
use super::segments::{Mesh, Segment};
use super::tip::Tip;
use crate::grounding::checks::method_limit;
use crate::grounding::even::uniform;
use crate::grounding::grid::checks::grow;
use crate::grounding::grid::geometry::Span;
use crate::grounding::grid::soil::Strata;
use crate::{Result, check};
use std::f64::consts::PI;

/// A layer is better than its neighbour if it conducts this many times as well.
pub(crate) const BETTER: f64 = 1.2;
/// Past this ratio a face takes too much of the current for its shape to be in doubt.
const FAR_BETTER: f64 = 10.0;
/// A tip has barely entered a layer within this many radii, if that conducts this many times as well.
const BARELY: (f64, f64) = (10.0, 3.0);
/// The shortest stub, in radii.
const STUB: f64 = 0.05;
/// The most that a thin wire may err where it lies along a boundary.
const ALONG_ERROR: f64 = 0.03;

/// A boundary between a poor layer and a good one.
struct Boundary {
    depth: f64,
    /// 1 if the good layer is the lower, and otherwise -1.
    onward: f64,
    /// The poor layer, and then the good one.
    layers: [usize; 2],
    resistivities: [f64; 2],
    good_thickness: f64,
}

/// Gives a face to each end that is within a radius of a better layer, unless a conductor goes on into it.
pub(crate) fn add_faces(mesh: &mut Mesh, strata: &Strata) -> Result<()> {
    let mut faces = Vec::new();
    for boundary in (1..strata.tops.len()).filter_map(|lower| Boundary::new(strata, lower)) {
        let (mut served, mut ends) = (vec![false; mesh.nodes], Vec::new());
        for (k, Segment { line, nodes, layer, .. }) in mesh.leaking().iter().enumerate() {
            let gaps = line.span.ends().map(|end| boundary.gap(end[2]) / line.radius);
            let lies = line.span.direction[2].abs() < 0.1 && (gaps[0] - gaps[1]).abs() < 10.0;
            if *layer == boundary.layers[0] && lies {
                boundary.check_along(line, gaps[0].midpoint(gaps[1]))?;
            }
            if lies || *layer == boundary.layers[1] {
                nodes.iter().for_each(|&node| served[node] = true);
            } else if *layer == boundary.layers[0] && gaps[0].min(gaps[1]) < 1.0 {
                ends.push((k, usize::from(gaps[1] < gaps[0])));
            }
        }
        for (k, end) in ends {
            let (segment, node) = (mesh.segments[k], mesh.segments[k].nodes[end]);
            if served[node] || !boundary.admits(&segment.line)? {
                continue;
            }
            served[node] = true;
            let Line { span, radius, .. } = segment.line;
            let [x, y, depth] = span.ends()[end];
            let (gap, entered) = (boundary.gap(depth).max(0.0), (-boundary.gap(depth)).max(0.0));
            let lost = (entered / span.direction[2].abs()).min(0.5 * span.length);
            mesh.segments[k].line.span =
                if end == 0 { span.part(lost, span.length) } else { span.part(0.0, span.length - lost) };
            let stub = entered.max(STUB * radius);
            let span = Span::new([x, y, boundary.depth], [x, y, boundary.depth + boundary.onward * stub]);
            // Smythe's fit for a short cylinder, which is exact for a disc. The stub's own share comes off.
            let [poor, good] = boundary.resistivities;
            let cylinder = 2.0 * good / (radius * (8.0 + 6.96 * (entered / radius).powf(0.76)));
            let series = (cylinder - uniform(good, [stub; 2], radius)).max(0.0) + poor * gap / (PI * radius * radius);
            let (line, layer) = (Line { span, ..segment.line }, boundary.layers[1]);
            grow(&mut faces, 1)?;
            faces.push(Segment { line, nodes: [node, mesh.nodes], layer, series, metal: gap < 1e-6 * radius });
            mesh.nodes += 1;
        }
    }
    grow(&mut mesh.segments, faces.len())?;
    let first = mesh.leaks;
    mesh.leaks += faces.len();
    mesh.segments.splice(first..first, faces);
    Ok(())
}

/// The depth of any boundary with a far better layer that a tip has only just entered or nearly reaches, and that layer.
pub(crate) fn barely_entered(Tip { line, .. }: &Tip, strata: &Strata) -> Option<(f64, usize)> {
    let heads_into = |boundary: &Boundary| {
        let near = (-BARELY.0..1.0).contains(&(boundary.gap(line.span.from[2]) / line.radius));
        near && boundary.ratio() > BARELY.1 && boundary.onward * line.span.direction[2] < -0.1
    };
    let mut boundaries = (1..strata.tops.len()).filter_map(|lower| Boundary::new(strata, lower));
    boundaries.find(heads_into).map(|boundary| (boundary.depth, boundary.layers[1]))
}

impl Boundary {
    /// The top of layer `lower`, if one side is the better.
    fn new(strata: &Strata, lower: usize) -> Option<Self> {
        let (rho, tops) = (&strata.resistivities, &strata.tops);
        let (layers, onward) =
            if rho[lower] < rho[lower - 1] { ([lower - 1, lower], 1.0) } else { ([lower, lower - 1], -1.0) };
        let resistivities = layers.map(|layer| rho[layer]);
        let good_thickness = tops.get(layers[1] + 1).map_or(f64::MAX, |bottom| bottom - tops[layers[1]]);
        let boundary = Self { depth: tops[lower], onward, layers, resistivities, good_thickness };
        (boundary.ratio() > BETTER).then_some(boundary)
    }

    fn ratio(&self) -> f64 {
        self.resistivities[0] / self.resistivities[1]
    }

    /// How far this depth is from the good layer, m. It is negative within it.
    fn gap(&self, depth: f64) -> f64 {
        self.onward * (self.depth - depth)
    }

    /// Whether a face can stand for the end of this line. It is an error if it cannot, and that matters.
    fn admits(&self, line: &Line) -> Result<bool> {
        let (slope, thickness) = (line.span.direction[2].abs().min(1.0).asin().to_degrees(), self.good_thickness);
        if self.ratio() > FAR_BETTER {
            let (number, depth, radius) = (line.conductor, self.depth, line.radius);
            let object = format_args!("grid conductor {number} ends at a far better layer, {depth} m deep");
            let allowed = "at least 60 degrees, or the end must be over a radius from the boundary";
            method_limit(check::require(object, "its slope", slope, slope >= 60.0, allowed))?;
            let allowed = format_args!("at least its radius of {radius} m");
            method_limit(check::require(object, "that layer's thickness", thickness, thickness >= radius, allowed))?;
        }
        Ok(thickness >= line.radius)
    }

    /// Compares a thin wire, `gap` radii from the boundary, with a cylinder beside a conducting plane.
    fn check_along(&self, line: &Line, gap: f64) -> Result<()> {
        let reflected = (self.ratio() - 1.0) / (self.ratio() + 1.0);
        let (thin, cylinder) = (1f64.hypot(2.0 * gap).ln(), gap.max(1.0).acosh());
        let whole = (1.0 - reflected) * 1e3f64.ln() + reflected * thin;
        let sound = reflected * reflected * (thin - cylinder) <= ALONG_ERROR * whole;
        let (number, depth) = (line.conductor, self.depth);
        let object = format_args!("grid conductor {number} lies along a better layer, {depth} m deep");
        let allowed = format_args!("0, or at least {:.4} m, which is three radii", 3.0 * line.radius);
        let name = "the distance from its axis to the boundary";
        method_limit(check::require(object, name, gap * line.radius, sound, allowed)).map(drop)
    }
}
