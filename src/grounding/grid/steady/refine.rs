//! The choice of which segments to divide, from estimates of what their even leakage costs.
//!
//! Along a conductor, the step in leakage to the next segment shows how it varies within each. At a
//! joint, a free end or a boundary it varies as the logarithm of the distance, in proportion to what
//! the other arms there leak beyond a straight continuation.
//!
//! The forms of the estimates follow from that. Their factors were set against far finer meshes, on
//! seven layouts in five earths, so that no error of the surface potential passed the accuracy.

use super::resistances::Resistances;
use crate::grounding::grid::checks::room;
use crate::grounding::grid::geometry::{Span, Tree, dot};
use crate::grounding::grid::mesh::{Cuts, SHORTEST, Segment};
use crate::grounding::grid::soil::Strata;
use crate::grounding::network::Flow;
use crate::{Complex64, Result};
use std::f64::consts::TAU;

/// The share of the accuracy that the resistance's estimated error may take.
const RESISTANCE_SHARE: f64 = 0.25;
/// A conductor passes close to a segment within this share of the segment's length.
const CLOSE: f64 = 0.2;
/// Nobody's foot resolves less than this, m.
const FOOT: f64 = 0.1;

/// What one end of a segment costs, in ohm.
#[derive(Clone, Copy)]
struct Cost {
    sharp: bool,
    resistance: f64,
    surface: f64,
}

/// The surface potential of a leakage that varies as a logarithm, for a segment this many times as long as it is deep.
fn sharp_reach(ratio: f64) -> f64 {
    0.45 * (0.75 * ratio).ln_1p().powi(2)
}

/// Cuts for the segments that err too much in this state.
pub(crate) fn refinement(strata: &Strata, resistances: &Resistances, flow: &Flow, accuracy: f64) -> Result<Cuts> {
    let (mesh, segments) = (&resistances.mesh, resistances.mesh.leaking());
    room::<[u8; 200]>(mesh.segments.len())?;
    let mut meeting = vec![Vec::new(); mesh.nodes];
    let mut fed = vec![false; mesh.nodes];
    mesh.feeds.iter().for_each(|feed| fed[feed.0] = true);
    for (k, segment) in segments.iter().enumerate() {
        segment.nodes.iter().for_each(|&node| meeting[node].push(k));
    }
    // The leakage per metre, as the potential that it gives for each unit of a logarithm.
    let scale = |k: usize| strata.resistivities[segments[k].layer] / TAU;
    let volts = |k: usize| flow.leakage[k] * (scale(k) / segments[k].line.span.length);
    let logarithm = |k: usize| (1.0 + segments[k].line.span.length / segments[k].line.radius).ln();
    // In a layer that confines the current, a segment's own resistance is more than that logarithm tells.
    let confined = |k: usize| {
        let beyond = segments[k].nodes.iter().flat_map(|&node| &meeting[node]).filter(|&&other| other != k);
        let shared = beyond.map(|&other| resistances.at(k, other)).fold(0.0, f64::max);
        ((resistances.at(k, k) - shared) * segments[k].line.span.length / scale(k) - logarithm(k)).max(0.0)
    };
    let cost = |k: usize, node: usize, logarithm: f64, confined: f64| {
        let (segment, arms) = (&segments[k], &meeting[node]);
        let (span, others) = (&segment.line.span, || arms.iter().copied().filter(move |&other| other != k));
        let ratio = span.length / (span.bounds.low[2] + FOOT);
        let next = others().next().filter(|&next| arms.len() == 2 && !fed[node] && segment.runs_on(&segments[next]));
        let (variation, reach) = match next {
            Some(next) => {
                let step =
                    (volts(k) - volts(next)).norm() * 2.0 / (1.0 + segments[next].line.span.length / span.length);
                (step, 2.0 * (ratio * ratio / 15.0).ln_1p())
            }
            None => {
                let excess = (others().map(volts).sum::<Complex64>() - volts(k)).norm();
                let strongest = arms.iter().map(|&arm| volts(arm).norm()).fold(0.0, f64::max);
                (excess.max(strongest) / logarithm, sharp_reach(ratio))
            }
        };
        Cost {
            sharp: next.is_none(),
            resistance: variation * variation / scale(k) * span.length * (logarithm + confined) / 12.0,
            surface: variation * (reach + 0.8 * confined),
        }
    };
    let costs = (0..segments.len()).map(|k| (k, logarithm(k), confined(k)));
    let costs: Vec<[Cost; 2]> =
        costs.map(|(k, log, confined)| segments[k].nodes.map(|node| cost(k, node, log, confined))).collect();
    let mut above = vec![0.0; mesh.nodes];
    for (segment, costs) in segments.iter().zip(&costs) {
        segment.nodes.iter().zip(costs).for_each(|(&node, cost)| above[node] += cost.surface);
    }
    let allowed = accuracy * mesh.highest(&flow.potentials);
    // What no cut can mend must not hide what one can.
    let divisible = segments
        .iter()
        .zip(&costs)
        .filter(|(Segment { line, .. }, _)| line.span.length >= 2.0 * SHORTEST * line.radius);
    let total: f64 = divisible.flat_map(|(_, costs)| costs).map(|cost| cost.resistance).sum();
    let too_much = if total > RESISTANCE_SHARE * allowed { 0.7 * total / mesh.leaks as f64 } else { f64::MAX };
    let mut cuts = vec![Vec::new(); mesh.segments.len()];
    for ((cuts, Segment { line, nodes, .. }), costs) in cuts.iter_mut().zip(segments).zip(costs) {
        // Of the arms at a node that errs too much, those that take more than an even share are divided.
        let blamed = |end: usize| match costs[end] {
            Cost { sharp: false, surface, .. } => surface > allowed,
            Cost { surface, .. } => above[nodes[end]] > allowed && surface * meeting[nodes[end]].len() as f64 > allowed,
        };
        let whole = costs[0].resistance + costs[1].resistance > too_much;
        if whole || blamed(0) || blamed(1) {
            *cuts = graded(
                &line.span,
                [0, 1].map(|end| costs[end].sharp && (whole || blamed(end))),
                SHORTEST * line.radius,
            );
        }
    }
    // A conductor that passes close by acts as a joint would, and the steps at the segment's ends hide it.
    let strengths: Vec<f64> = (0..segments.len()).map(|k| volts(k).norm()).collect();
    let strongest = strengths.iter().copied().fold(0.0, f64::max);
    let tree = Tree::new(segments.iter().map(|segment| segment.line.span.bounds).enumerate())?;
    for (cuts, Segment { line, .. }) in cuts.iter_mut().zip(segments).filter(|(cuts, _)| cuts.is_empty()) {
        let (span, logarithm) = (&line.span, (1.0 + line.span.length / line.radius).ln());
        let harm = 4.0 * sharp_reach(0.5 * span.length / (span.bounds.low[2] + FOOT)) / logarithm;
        if harm * strongest <= allowed || CLOSE * span.length < SHORTEST * line.radius {
            continue;
        }
        let mut passing =
            tree.near(&span.bounds, CLOSE * span.length).into_iter().filter(|&k| harm * strengths[k] > allowed);
        if let Some(along) = passing.find_map(|k| passes(span, &segments[k].line.span)) {
            *cuts = vec![along - 0.5 * CLOSE * span.length, along + 0.5 * CLOSE * span.length];
            cuts.retain(|cut| (0.5 * CLOSE..1.0 - 0.5 * CLOSE).contains(&(cut / span.length)));
            cuts.retain(|cut| cut.min(span.length - cut) >= SHORTEST * line.radius);
        }
    }
    Ok(cuts)
}

/// Where along `span` another that is not parallel comes close, unless that is at an end.
fn passes(span: &Span, other: &Span) -> Option<f64> {
    let near = CLOSE * span.length;
    if span.bounds.gaps(&other.bounds).iter().any(|&gap| gap > near) || in_line(span, other) {
        return None;
    }
    let ([along, _], apart) = span.approach(other);
    (apart < near && (0.02..0.98).contains(&(along / span.length))).then_some(along)
}

fn in_line(a: &Span, b: &Span) -> bool {
    dot(a.direction, b.direction).abs() > 0.95
}

impl Segment {
    /// Whether the leakage is smooth from this segment into the next.
    fn runs_on(&self, next: &Self) -> bool {
        let (ours, theirs) = (&self.line, &next.line);
        in_line(&ours.span, &theirs.span) && ours.radius == theirs.radius && self.layer == next.layer
    }
}

/// Cuts that leave short parts at the `sharp` ends.
fn graded(span: &Span, sharp: [bool; 2], shortest: f64) -> Vec<f64> {
    let (both, one) = (0.12, 0.25);
    let fractions: &[f64] = match sharp {
        _ if span.length < 2.0 * shortest => &[],
        _ if both * span.length < shortest => &[0.5],
        [true, true] => &[both, 1.0 - both],
        [true, false] => &[one],
        [false, true] => &[1.0 - one],
        [false, false] => &[0.5],
    };
    fractions.iter().map(|fraction| fraction * span.length).collect()
}
