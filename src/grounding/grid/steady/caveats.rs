//! Where thin wires cannot give the accuracy, however fine their mesh.

use crate::grounding::grid::checks::OBJECT;
use crate::grounding::grid::mesh::{Mesh, barely_entered};
use crate::grounding::grid::soil::Strata;
use crate::grounding::network::Flow;
use crate::{Caveat, CaveatKind};
use std::collections::BTreeSet;

/// The share of the current past which tips that have barely entered a better layer decide the result.
const DECISIVE: f64 = 0.1;
/// An end face, which a thin wire lacks, leaks as this many radii of its side do. That is from Smythe's short cylinders.
const FACE: f64 = 0.25;

/// The caveats of a refined mesh in this state.
pub(crate) fn thin_wire_caveats(strata: &Strata, mesh: &Mesh, flow: &Flow, accuracy: f64) -> Vec<Caveat> {
    let (mut caveats, mut entered, mut first) = (Vec::new(), BTreeSet::new(), None);
    for (tip, (depth, layer)) in mesh.tips.iter().filter_map(|tip| Some((tip, barely_entered(tip, strata)?))) {
        entered.insert((tip.line.conductor, layer));
        first.get_or_insert((tip.line.conductor, depth));
    }
    if let Some((conductor, depth)) = first {
        let leaks = || mesh.leaking().iter().zip(flow.leakage.iter().map(|current| current.norm()));
        let at_tips = leaks().filter(|(segment, _)| entered.contains(&(segment.line.conductor, segment.layer)));
        let share = at_tips.map(|leak| leak.1).sum::<f64>() / leaks().map(|leak| leak.1).sum::<f64>();
        let text = format!(
            "it ends within ten radii of the top or bottom of a better layer, {depth} m deep, and such ends take {:.0} % of the current; \
             the result may err by 5 %, and millimetres of depth change it more, so drive it well into the layer",
            100.0 * share
        );
        let object = format_args!("grid conductor {conductor}");
        caveats.extend((share > DECISIVE).then(|| Caveat::new(CaveatKind::Undetermined, object, text)));
    }
    let fed = mesh.segments.iter().find(|segment| segment.nodes.contains(&mesh.feed())).map(|fed| fed.line.electrode);
    let own = mesh.leaking().iter().filter(|segment| Some(segment.line.electrode) == fed);
    let faces = mesh.tips.iter().filter(|tip| Some(tip.line.electrode) == fed).map(|tip| FACE * tip.line.radius);
    let floor = faces.sum::<f64>() / own.map(|segment| segment.line.span.length).sum::<f64>();
    if floor > accuracy {
        let text = format!(
            "its conductors are too stout for an accuracy of {accuracy}; as thin wires they may err by {:.2} %",
            100.0 * floor
        );
        caveats.push(Caveat::new(CaveatKind::Accuracy, OBJECT, text));
    }
    caveats
}
