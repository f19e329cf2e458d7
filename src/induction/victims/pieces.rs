//! A victim cut into pieces, and where each place on it lies in the study's circuit.
//!
//! On a map a victim has a route of its own, whose positions are its chainages.
//!
//! Beside a straight source, the circuit's positions are the source's. A *leg* is a run of pieces that heads one way along the
//! source; a victim that turns back is several legs, side by side. A leg at right angles to the source
//! has no length there, so it gets a route of its own, whose positions are the victim's distances.
//! Several such legs at one position share a route, whose positions are x.

use super::victim::Victim;
use crate::alignment::{Leg, Polyline, RESOLUTION, carry};
use crate::circuit::terminal::{Place, Route, Side};
use crate::circuit::{SAME_PLACE, Terminal};
use crate::line::CrossSection;
use crate::{Error, Result, memory};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A piece whose run along the source is below this share of its length is at right angles.
const SQUARE: f64 = 1e-5;
/// An armoured victim is cut into at least this many pieces, each with an inductance of its own.
const ARMOURED_PIECES: usize = 32;

/// A part of a victim that is straight in the circuit. Each pair holds its start and its end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Segment {
    pub distances: [f64; 2],
    pub positions: [f64; 2],
    pub xs: [f64; 2],
}

impl Segment {
    /// The part of a leg between two distances.
    fn of(leg: &Leg, distances: [f64; 2]) -> Self {
        let ends = distances.map(|distance| carry(distance, leg.distances, leg.ends));
        Self { distances, positions: ends.map(|end| end.re), xs: ends.map(|end| end.im) }
    }

    pub(crate) fn length(&self) -> f64 {
        self.distances[1] - self.distances[0]
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub segment: Segment,
    /// With the victim's own names.
    pub cross_section: CrossSection,
    pub leg: usize,
    /// The circuit's route, and the piece's start and end on it.
    pub route: Route,
    pub ends: [f64; 2],
    pub across: bool,
    pub exposed: bool,
}

impl Piece {
    /// 1 if it heads towards the circuit's higher positions, and otherwise -1.
    pub(crate) fn heading(&self) -> f64 {
        (self.ends[1] - self.ends[0]).signum()
    }

    /// A conductor's name in the circuit.
    pub(crate) fn name(&self, conductor: &str) -> Arc<str> {
        if self.leg == 0 { conductor.into() } else { format!("{conductor} (leg {})", self.leg).into() }
    }

    /// A conductor at a distance. `side` is along the victim; at an end it is the piece's own.
    pub(crate) fn terminal(&self, conductor: &str, distance: f64, side: Side) -> Terminal {
        let (distances, position) = (self.segment.distances, carry(distance, self.segment.distances, self.ends));
        let is_at = |end: usize| {
            (distance - distances[end]).abs() < 0.5 * RESOLUTION || (position - self.ends[end]).abs() < 2.0 * SAME_PLACE
        };
        let (position, side) = match (is_at(0), is_at(1)) {
            (true, _) => (self.ends[0], Side::After),
            (_, true) => (self.ends[1], Side::Before),
            _ => (position, side),
        };
        let terminal = Terminal::of(self.route.clone(), self.name(conductor), position);
        if (side == Side::After) == (self.heading() > 0.0) { terminal.after() } else { terminal.before() }
    }
}

/// The pieces of one victim, in order of distance.
#[derive(Clone, Debug)]
pub(crate) struct Path(pub Vec<Piece>);

impl Path {
    /// Cuts wherever the victim changes. Beside a straight source it cuts at the vertices too, and [`Path::settle`]
    /// must follow.
    pub(crate) fn new(victim: &Victim) -> Result<Self> {
        let (stretches, end) = (victim.stretches()?, victim.route.0.range()[1]);
        let own_route = victim.alignment.as_ref().map(|_| Arc::from(victim.to_string().replace('"', "'")));
        let axis = Polyline::axis(victim.route.0.range());
        let legs = if own_route.is_some() { axis.legs() } else { victim.route.0.legs() };
        memory::room::<(Piece, [f64; 4])>(victim, stretches.len() + legs.len() + marks(victim).count() + 1)?;
        // A stretch's ends are kept as they are, because conductors end there.
        let mut bounds: Vec<f64> = stretches.iter().map(|stretch| stretch.distances[0]).chain([end]).collect();
        merge(&mut bounds, legs.iter().map(|leg| leg.distances[0]));
        merge(&mut bounds, Some(victim.exposed_to).filter(|&last| last < end).into_iter().chain(marks(victim)));
        let mut pieces: Vec<Piece> = Vec::with_capacity(bounds.len());
        for pair in bounds.windows(2) {
            let middle = 0.5 * (pair[0] + pair[1]);
            let whole = &legs[legs.partition_point(|leg| leg.distances[1] < middle)];
            let stretch = &stretches[stretches.partition_point(|stretch| stretch.distances[1] < middle)];
            let mut segment = Segment::of(whole, [pair[0], pair[1]]);
            segment.positions[0] = pieces.last().map_or(segment.positions[0], |last| last.segment.positions[1]);
            if (whole.ends[1] - whole.ends[0]).re.abs() < SQUARE * whole.length() {
                segment.positions[1] = segment.positions[0];
            }
            pieces.push(Piece {
                segment,
                cross_section: stretch.cross_section.clone(),
                leg: 0,
                route: own_route.clone(),
                ends: segment.positions,
                across: false,
                exposed: middle < victim.exposed_to,
            });
        }
        Ok(Self(pieces))
    }

    /// Moves the pieces' ends to the nearest of the circuit's `bounds`, and sorts the pieces into legs.
    pub(crate) fn settle(&mut self, bounds: &[f64], main: &Route, victim: usize) {
        let (mut leg, mut last) = (0, None);
        for piece in &mut self.0 {
            piece.segment.positions = piece.segment.positions.map(|position| nearest(bounds, position));
            let [from, to] = piece.segment.positions;
            let heading = (to.partial_cmp(&from), from == to && piece.segment.xs[1] < piece.segment.xs[0]);
            leg += usize::from(last.replace(heading).is_some_and(|last| last != heading));
            (piece.leg, piece.across) = (leg, from == to);
            (piece.route, piece.ends) = match piece.across {
                true => (Some(format!("leg {leg} of victim {victim}").into()), piece.segment.distances),
                false => (main.clone(), [from, to]),
            };
        }
    }

    /// The piece that holds a conductor at a distance on the route, on one side or on whichever has it.
    pub(crate) fn find(&self, conductor: &str, distance: f64, side: Option<Side>) -> Option<&Piece> {
        let on = |side: Side| {
            let reach = distance + 0.5 * if side == Side::After { RESOLUTION } else { -RESOLUTION };
            let index = self.0.partition_point(|piece| piece.segment.distances[1] < reach).min(self.0.len() - 1);
            Some(&self.0[index]).filter(|piece| piece.cross_section.find(conductor).is_some())
        };
        side.map_or_else(|| on(Side::After).or_else(|| on(Side::Before)), on)
    }

    /// The circuit's terminal for a conductor at a distance on the route, and the heading there.
    pub(crate) fn terminal(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<(Terminal, f64)> {
        let absent = || Error::invalid(format!("conductor \"{conductor}\" is absent at a distance of {distance} m"));
        let piece = self.find(conductor, distance, side).ok_or_else(absent)?;
        Ok((piece.terminal(conductor, distance, side.unwrap_or(Side::After)), piece.heading()))
    }
}

/// Where an armoured victim's inductance may change: at even steps, and at every element.
fn marks(victim: &Victim) -> impl Iterator<Item = f64> {
    let even = (1..ARMOURED_PIECES)
        .map(|k| victim.route.0.range()[0] + victim.route.length() * k as f64 / ARMOURED_PIECES as f64);
    let places =
        victim.elements.iter().flat_map(|element| &element.terminals).filter_map(|terminal| match terminal.0 {
            Place::Conductor { position, .. } => Some(position),
            _ => None,
        });
    even.chain(places).filter(|_| victim.armour.is_some())
}

/// Puts the settled legs that are at right angles at one position on one route, so that they couple.
pub(crate) fn share_crossings(paths: &mut [Path]) {
    let mut crossings: BTreeMap<u64, Vec<&mut Piece>> = BTreeMap::new();
    for piece in paths.iter_mut().flat_map(|path| &mut path.0).filter(|piece| piece.across) {
        crossings.entry(piece.segment.positions[0].to_bits()).or_default().push(piece);
    }
    for pieces in crossings.into_values() {
        let is_long = |piece: &&mut Piece| (piece.segment.xs[1] - piece.segment.xs[0]).abs() > 3.0 * RESOLUTION;
        if pieces.iter().all(|piece| piece.route == pieces[0].route) || !pieces.iter().all(is_long) {
            continue;
        }
        let mut bounds = vec![pieces.iter().flat_map(|piece| piece.segment.xs).fold(f64::INFINITY, f64::min)];
        merge(&mut bounds, pieces.iter().flat_map(|piece| piece.segment.xs));
        let route: Route = Some(format!("the crossing at {} m", pieces[0].segment.positions[0]).into());
        for piece in pieces {
            (piece.route, piece.ends) = (route.clone(), piece.segment.xs.map(|x| nearest(&bounds, x)));
        }
    }
}

/// The nearest of some sorted values, of which there is at least one.
fn nearest(sorted: &[f64], value: f64) -> f64 {
    let above = sorted.partition_point(|&bound| bound < value).min(sorted.len() - 1);
    let below = above.saturating_sub(1);
    sorted[if value - sorted[below] < sorted[above] - value { below } else { above }]
}

/// Adds to some sorted bounds those of `more` that are not too close to another.
pub(crate) fn merge(bounds: &mut Vec<f64>, more: impl Iterator<Item = f64>) {
    let mut more: Vec<f64> = more.filter(|&value| (nearest(bounds, value) - value).abs() >= RESOLUTION).collect();
    more.sort_by(f64::total_cmp);
    more.dedup_by(|later, kept| *later - *kept < RESOLUTION);
    bounds.extend(more);
    bounds.sort_by(f64::total_cmp);
}
