//! The segments of a grid, each of which leaks evenly.

use super::layout::Line;
use super::tip::Tip;
use crate::grounding::grid::checks::{MAX_SEGMENTS, OBJECT, room};
use crate::grounding::grid::soil::Strata;

use crate::grounding::checks::method_limit;
use crate::{Complex64, Error, ErrorKind, Result, check};
use std::sync::Arc;

/// In radii, the shortest segment that dividing makes. Below it a thin wire's equation is ill posed.
pub(crate) const SHORTEST: f64 = 2.0;

/// A part of a line, within one layer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Segment {
    pub line: Line,
    pub nodes: [usize; 2],
    pub layer: usize,
    /// The resistance in series with its leakage. Only an end face has any, and that is too short to be cut.
    pub series: f64,
    /// An end face is not metal if it lies beyond a gap.
    pub metal: bool,
}

/// The segments, with the bare ones first.
#[derive(Clone, Debug)]
pub(crate) struct Mesh {
    pub segments: Vec<Segment>,
    /// How many of them leak: the bare ones, or all where current passes through insulation.
    pub leaks: usize,
    pub nodes: usize,
    /// Each fed node and its share of the current. The first is the feed itself.
    pub feeds: Vec<(usize, Complex64)>,
    pub tips: Arc<[Tip]>,
}

/// For each segment, the places along it to cut it at.
pub(crate) type Cuts = Vec<Vec<f64>>;

impl Mesh {
    /// Cuts the segments that leak where they pass from layer to layer, and finds the layer of each.
    pub(crate) fn layered(&self, strata: &Strata) -> Result<Self> {
        let cuts = |(k, segment): (usize, &Segment)| {
            if k < self.leaks { crossings(&segment.line, strata) } else { Ok(Vec::new()) }
        };
        let mut mesh = self.cut(&self.segments.iter().enumerate().map(cuts).collect::<Result<_>>()?)?;
        for Segment { line, layer, .. } in &mut mesh.segments {
            *layer = strata.layer_at(line.span.at(0.5 * line.span.length)[2]);
        }
        Ok(mesh)
    }

    /// The same mesh where the insulated segments leak too.
    pub(crate) fn charged(&self, strata: &Strata) -> Result<Self> {
        room::<(Segment, Vec<f64>)>(self.segments.len())?;
        Self { leaks: self.segments.len(), ..self.clone() }.layered(strata)
    }

    pub(crate) fn feed(&self) -> usize {
        self.feeds[0].0
    }

    /// The greatest modulus of these potentials at a fed node.
    pub(crate) fn highest(&self, potentials: &[Complex64]) -> f64 {
        self.feeds.iter().map(|feed| potentials[feed.0].norm()).fold(0.0, f64::max)
    }

    pub(crate) fn leaking(&self) -> &[Segment] {
        &self.segments[..self.leaks]
    }

    /// Even cuts that bring each segment within its `longest` length, as far as its radius allows.
    pub(crate) fn within(&self, longest: impl Fn(&Segment) -> f64) -> Result<Cuts> {
        let parts = |segment: &Segment| {
            let Line { span, radius, .. } = segment.line;
            ((span.length / longest(segment) - 1e-9).ceil().min(span.length / (SHORTEST * radius)) as usize).max(1)
        };
        check_size(self.segments.iter().map(parts).fold(0, usize::saturating_add), MAX_SEGMENTS)?;
        let even = |segment: &Segment| {
            let parts = parts(segment);
            (1..parts).map(|k| segment.line.span.length * k as f64 / parts as f64).collect()
        };
        Ok(self.segments.iter().map(even).collect())
    }

    /// The same leakage on the parts that these cuts make.
    pub(crate) fn spread(&self, leakage: &[Complex64], cuts: &Cuts) -> Vec<Complex64> {
        let mut parts = Vec::new();
        for ((segment, current), cuts) in self.segments.iter().zip(leakage).zip(cuts) {
            let (length, mut start) = (segment.line.span.length, 0.0);
            parts.extend(
                cuts.iter()
                    .chain([&length])
                    .map(|&end| current * ((end - std::mem::replace(&mut start, end)) / length)),
            );
        }
        parts
    }

    /// The parts of each segment take its place, in order.
    pub(crate) fn cut(&self, cuts: &Cuts) -> Result<Self> {
        let count = check_size(cuts.iter().map(|cuts| cuts.len() + 1).sum(), MAX_SEGMENTS)?;
        // The cuts that are chosen next take their share.
        room::<(Segment, [u8; 64])>(count)?;
        let (mut segments, mut nodes) = (Vec::with_capacity(count), self.nodes);
        for (&Segment { line, nodes: [first, last], layer, series, metal }, cuts) in self.segments.iter().zip(cuts) {
            let inner = cuts.iter().copied().zip(nodes..);
            let mut start = (0.0, first);
            for end in inner.chain([(line.span.length, last)]) {
                segments.push(Segment {
                    line: Line { span: line.span.part(start.0, end.0), ..line },
                    nodes: [start.1, end.1],
                    layer,
                    series,
                    metal,
                });
                start = end;
            }
            nodes += cuts.len();
        }
        let leaks = cuts[..self.leaks].iter().map(|cuts| cuts.len() + 1).sum();
        Ok(Self { segments, leaks, nodes, feeds: self.feeds.clone(), tips: self.tips.clone() })
    }
}

/// Where a line passes from layer to layer, but for within a radius of its ends.
fn crossings(line: &Line, strata: &Strata) -> Result<Vec<f64>> {
    let Line { span, radius, conductor, .. } = *line;
    let along = strata.tops[1..].iter().map(|top| (top - span.from[2]) / span.direction[2]);
    let mut cuts: Vec<f64> = along.filter(|along| (radius..span.length - radius).contains(along)).collect();
    cuts.sort_by(f64::total_cmp);
    for path in cuts.windows(2).map(|pair| pair[1] - pair[0]) {
        let (object, allowed) =
            (format_args!("grid conductor {conductor}"), format_args!("at least its radius of {radius} m"));
        method_limit(check::require(object, "its path through a layer", path, path >= radius, allowed))?;
    }
    Ok(cuts)
}

pub(crate) fn check_size(segments: usize, limit: usize) -> Result<usize> {
    check::count(OBJECT, "segments", segments, limit)
        .map_err(|error| Error::new(ErrorKind::TooLarge, format!("{error}; a coarser accuracy needs fewer")))
}
