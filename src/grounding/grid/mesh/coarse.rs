//! The first mesh of a layout.

use super::boundary::add_faces;
use super::layout::{Layout, Line};
use super::segments::{Cuts, Mesh, SHORTEST, Segment};
use super::tip::tips;
use crate::Result;
use crate::grounding::grid::checks::room;
use crate::grounding::grid::geometry::Bounds;
use crate::grounding::grid::soil::Strata;

impl Mesh {
    /// The coarsest mesh that shows how the leakage varies.
    pub(crate) fn new(layout: &Layout, strata: &Strata, electrodes: usize, longest: f64) -> Result<Self> {
        room::<[Segment; 2]>(layout.pieces.len())?;
        let mut segments: Vec<_> = layout
            .pieces
            .iter()
            .map(|&(line, nodes)| Segment { line, nodes, layer: 0, series: 0.0, metal: true })
            .collect();
        segments.sort_by_key(|segment| !segment.line.bare);
        let leaks = segments.partition_point(|segment| segment.line.bare);
        let mut mesh = Self { segments, leaks, nodes: layout.nodes, feeds: layout.feeds.clone(), tips: tips(layout)? }
            .layered(strata)?;
        add_faces(&mut mesh, strata)?;
        let mut extents = vec![Bounds::of([]); electrodes];
        for Segment { line, .. } in mesh.leaking() {
            extents[line.electrode] = extents[line.electrode].with(&line.span.bounds);
        }
        let fed = extents[layout.fed_electrode];
        let coarsest = |line: &Line| if line.bare { 0.25 * extents[line.electrode].diagonal() } else { f64::MAX };
        mesh = mesh.cut(&mesh.within(|segment| longest.min(coarsest(&segment.line)))?)?;
        // A floating electrode must follow the fed one's field, which varies on the scale of the distance.
        loop {
            let halve = |Segment { line: Line { span, radius, bare, .. }, .. }: &Segment| {
                let scale = (0.25 * fed.diagonal()).max(0.5 * span.bounds.distance(&fed)).max(2.0 * SHORTEST * radius);
                if *bare && span.length > 1.001 * scale { vec![0.5 * span.length] } else { Vec::new() }
            };
            let cuts: Cuts = mesh.segments.iter().map(halve).collect();
            if cuts.iter().all(Vec::is_empty) {
                return Ok(mesh);
            }
            mesh = mesh.cut(&cuts)?;
        }
    }
}
