//! Each system of a map on its own routes.

use crate::alignment::pairs;
use crate::circuit::terminal::describe_route;
use crate::circuit::{CircuitBuilder, Span};
use crate::earth::Ring;
use crate::induction::coupling::lanes::{Lane, Owner, span_at, take_route};
use crate::induction::paths::{armoured, in_earth, placement};
use crate::induction::setup::Setup;
use crate::induction::sources::run_on;
use crate::induction::victims::{Path, merge};
use crate::{Error, Result, check};

/// Two conductors may cross, or part at a small angle as a branch does. But they may not touch for more than this
/// many times the sum of their radii and for more than this many metres, or for most of their length.
const TOUCHING: (f64, f64) = (100.0, 10.0);
/// The limit on how tangled two paths may be, which bounds the time of their coupling.
const MAX_MEETINGS: usize = 2_000_000;

/// Adds the victims' sections to the sources' in `builder`. Gives every lane, in order of route, and the victims'
/// pieces. `armour` holds an inductance in H/m for each piece of each victim that has armour.
pub(crate) fn lay(
    setup: &Setup,
    mut builder: CircuitBuilder,
    armour: &[Vec<f64>],
) -> Result<(CircuitBuilder, Vec<Lane>, Vec<Path>)> {
    let mut lanes = Vec::new();
    for (index, source) in setup.sources.iter().enumerate() {
        for (route, path) in &source.paths {
            let mut spans = take_route(&mut builder, &source.route(route));
            let reach = [spans[0].from - 1.0, spans[spans.len() - 1].to + 1.0];
            run_on(&mut builder, &mut spans, reach)?;
            if index == 0 && *route == setup.route {
                spans = in_earths(setup, &spans)?;
            }
            let label =
                if route.is_some() { format!("{} of {source}", describe_route(route)) } else { source.to_string() };
            lanes.push(Lane::new(Owner::Source(index), label, &path.plan, spans)?);
        }
    }
    for (index, (victim, path)) in setup.victims.iter().zip(setup.paths.iter()).enumerate() {
        let mut spans = Vec::with_capacity(path.0.len());
        for (k, piece) in path.0.iter().enumerate() {
            let cross_section =
                match victim.armour.as_ref().and_then(|own| own.around(&piece.cross_section, armour[index][k])) {
                    Some(steel) => armoured(&piece.cross_section, steel)?,
                    None => piece.cross_section.clone(),
                };
            spans.push(Span { route: piece.route.clone(), cross_section, from: piece.ends[0], to: piece.ends[1] });
        }
        lanes.push(Lane::new(Owner::Victim(index), victim.to_string(), &victim.route.0, spans)?);
    }
    setup.make_room(&[])?;
    lanes.sort_by(|a, b| a.route().cmp(b.route()));
    for (k, lane) in lanes.iter().enumerate() {
        lanes[..k].iter().filter(|other| other.owner != lane.owner).try_for_each(|other| check_apart([other, lane]))?;
        builder.spans.extend_from_slice(&lane.spans);
    }
    Ok((builder, lanes, setup.paths.to_vec()))
}

/// The same sections, cut where the study changes the earth.
fn in_earths(setup: &Setup, spans: &[Span]) -> Result<Vec<Span>> {
    let mut parts = Vec::with_capacity(spans.len());
    for span in spans {
        let mut bounds = vec![span.from, span.to];
        merge(
            &mut bounds,
            setup.earths.iter().flat_map(|earth| earth.0).filter(|at| (span.from..span.to).contains(at)),
        );
        for ends in bounds.windows(2) {
            let earth = setup.earth_at(0.5 * (ends[0] + ends[1])).unwrap_or(&placement(&span.cross_section)?.earth);
            parts.push(Span {
                cross_section: in_earth(&span.cross_section, earth)?,
                from: ends[0],
                to: ends[1],
                ..span.clone()
            });
        }
    }
    Ok(parts)
}

/// Refuses conductors that lie in each other.
fn check_apart(lanes: [&Lane; 2]) -> Result<()> {
    let [a, b] = lanes;
    let (mut touching, mut met, most) = (0.0, 0, 0.9 * a.plan.length().min(b.plan.length()));
    a.legs.pair(&b.legs, [a.legs.last(), b.legs.last()], &mut |[i, j]| {
        let nodes = [&a.legs.0[i], &b.legs.0[j]];
        if nodes[0].disc.gap(&nodes[1].disc) > 3.0 * (a.width + b.width) {
            return Ok(true);
        }
        if nodes.iter().any(|node| node.children.is_some()) {
            return Ok(false);
        }
        met = check::count(format_args!("{} and {}", a.label, b.label), "pairs of legs that may meet", met + 1, MAX_MEETINGS)?;
        let legs = [0, 1].map(|k| &lanes[k].plan.legs()[nodes[k].items.start]);
        let middle = |k: usize| 0.5 * (legs[k].distances[0] + legs[k].distances[1]);
        let [Some(own), Some(other)] = [0, 1].map(|k| span_at(&lanes[k].spans, middle(k))) else { return Ok(true) };
        let rings: [&[Ring]; 2] = [&placement(&own.cross_section)?.rings, &placement(&other.cross_section)?.rings];
        let mut longest = 0.0;
        for (i, j) in (0..rings[0].len()).flat_map(|i| (0..rings[1].len()).map(move |j| (i, j))) {
            let (first, second) = (rings[0][i], rings[1][j]);
            // Surfaces that just touch are allowed.
            let reach = 0.999 * (first.radius + second.radius);
            let clearance = (reach * reach - (first.height - second.height).powi(2)).sqrt();
            if clearance > 0.0 {
                longest = pairs::overlap(legs[0].beside(first.x), legs[1].beside(second.x), clearance).max(longest);
                if touching + longest > (TOUCHING.0 * reach).max(TOUCHING.1).min(most) {
                    return Err(Error::invalid(format!(
                        "study: conductor \"{}\" of {} lies in conductor \"{}\" of {} between chainages {} and {} m; move one aside, or give it another depth",
                        own.cross_section.name(i),
                        a.label,
                        other.cross_section.name(j),
                        b.label,
                        legs[0].distances[0],
                        legs[0].distances[1]
                    )));
                }
            }
        }
        touching += longest;
        Ok(true)
    })
}
