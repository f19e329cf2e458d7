//! The routes of a study's circuit as they lie in plan.

use crate::alignment::tree::{Disc, Forest};
use crate::alignment::{Point, Polyline, carry, foot, pairs};
use crate::circuit::terminal::Route;
use crate::circuit::{CircuitBuilder, SAME_PLACE, Span};
use crate::earth::Ring;
use crate::{Result, memory};
use std::convert::Infallible;

/// Within this distance of a leaky conductor, the soil's potential can peak between the samples of a span, m.
const CLOSE: f64 = 50.0;

/// A system: a source or a victim, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    Source(usize),
    Victim(usize),
}

/// One route of a system.
#[derive(Debug)]
pub(crate) struct Lane {
    pub owner: Owner,
    /// Its name in a message.
    pub label: String,
    /// Its distances are the route's positions.
    pub plan: Polyline,
    /// The system's own sections on it, in order.
    pub spans: Vec<Span>,
    /// How far its conductors reach to either side, m.
    pub width: f64,
    /// One tree over its legs.
    pub legs: Forest,
}

impl Lane {
    pub(super) fn new(owner: Owner, label: String, path: &Polyline, spans: Vec<Span>) -> Result<Self> {
        memory::room::<[u8; 600]>(&label, path.legs().len())?;
        let (plan, mut legs) = (path.covering([spans[0].from, spans[spans.len() - 1].to]), Forest::default());
        legs.plant(0..plan.legs().len(), &|k| Disc::around(plan.legs()[k].ends.into_iter()));
        let rings = spans.iter().filter_map(|span| span.cross_section.model().placement()).flat_map(|own| &own.rings);
        let width = rings.map(|ring| ring.x.abs() + ring.radius).fold(0.0, f64::max);
        Ok(Self { owner, label, plan, spans, width, legs })
    }

    pub(crate) fn route(&self) -> &Route {
        &self.spans[0].route
    }

    /// The least distance in plan from its path to a straight line, or `limit` if that is less, m.
    pub(crate) fn distance(&self, line: [Point; 2], limit: f64) -> f64 {
        let exact = |leg: usize| pairs::distance(line, self.plan.legs()[leg].ends);
        self.legs.least(self.legs.last(), &Disc::around(line.into_iter()), limit, &exact)
    }

    /// Each x of its conductors once.
    fn offsets(&self) -> Vec<f64> {
        let placements = self.spans.iter().filter_map(|span| span.cross_section.model().placement());
        let mut offsets: Vec<f64> = placements.flat_map(|own| &own.rings).map(|ring| ring.x).collect();
        offsets.sort_by(f64::total_cmp);
        offsets.dedup();
        offsets
    }

    /// The positions at which its conductors may be nearest to another lane's, where they come close: at crossings, and
    /// at or abreast of a vertex.
    pub(crate) fn approaches(&self, other: &Self) -> Vec<f64> {
        let (mut positions, reach) = (Vec::new(), CLOSE + self.width + other.width);
        let (own_offsets, other_offsets) = (self.offsets(), other.offsets());
        let roots = [self.legs.last(), other.legs.last()];
        let Ok(()) = self.legs.pair::<Infallible>(&other.legs, roots, &mut |[a, b]| {
            let (a, b) = (&self.legs.0[a], &other.legs.0[b]);
            if a.disc.gap(&b.disc) > reach || a.children.is_some() || b.children.is_some() {
                return Ok(a.disc.gap(&b.disc) > reach);
            }
            let (leg, beside) = (&self.plan.legs()[a.items.start], &other.plan.legs()[b.items.start]);
            let pairs = own_offsets.iter().flat_map(|&own| other_offsets.iter().map(move |&x| (own, x)));
            let crossings = pairs.filter_map(|(own, x)| pairs::crossing(leg.beside(own), beside.beside(x)));
            let feet = beside.ends.into_iter().filter(|&end| pairs::distance(leg.ends, [end; 2]) < reach);
            let vertices =
                [0.0, 1.0].into_iter().zip(leg.ends).filter(|own| pairs::distance(beside.ends, [own.1; 2]) < reach);
            let fractions = crossings.chain(feet.map(|end| foot(leg.ends, end))).chain(vertices.map(|own| own.0));
            positions.extend(fractions.map(|fraction| carry(fraction, [0.0, 1.0], leg.distances)));
            Ok(true)
        });
        positions
    }

    /// The ring of a conductor at a position, on whichever side has it.
    pub(crate) fn ring(&self, conductor: &str, position: f64) -> Option<Ring> {
        let beside = [position, position - 4.0 * SAME_PLACE].map(|position| span_at(&self.spans, position));
        let ring =
            |span: &Span| Some(span.cross_section.model().placement()?.rings[span.cross_section.find(conductor)?]);
        beside.into_iter().flatten().find_map(ring)
    }
}

/// The section at a position among those of one route; at a bound, the one after it.
pub(crate) fn span_at(spans: &[Span], position: f64) -> Option<&Span> {
    let span = &spans[spans.partition_point(|span| span.to <= position).min(spans.len() - 1)];
    Some(span).filter(|span| span.from - position <= SAME_PLACE && position - span.to <= SAME_PLACE)
}

/// Takes a route's sections out of a circuit's description.
pub(super) fn take_route(builder: &mut CircuitBuilder, route: &Route) -> Vec<Span> {
    builder.spans.extract_if(.., |span| span.route == *route).collect()
}
