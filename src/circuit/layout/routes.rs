//! Routes cut into pieces at every place where something happens, and the points at the pieces' ends.

use crate::check::{self, Number};
use crate::circuit::terminal::{Place, Route, SAME_PLACE, Side, Terminal, describe_route};
use crate::circuit::{CircuitBuilder, Span};
use crate::{Error, Result, memory};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

/// The limit on the sum over pieces of their conductors squared. It is about what a plain route reaches at the
/// layout's limit on matrix entries, but is known before any unknown is numbered.
const MAX_CONDUCTOR_PAIRS: usize = 23_000_000;
/// The point that is remote earth.
pub(in crate::circuit) const EARTH: usize = 0;

/// A stretch of a span with no junction inside it.
#[derive(Debug)]
pub(in crate::circuit) struct Piece {
    pub span: usize,
    pub from: f64,
    pub to: f64,
    /// Its conductors' ends in `Routes::points`: first at its start, then at its end.
    pub slots: Range<usize>,
}

/// A terminal that has been found in a circuit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Probe(pub(in crate::circuit) Locus);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::circuit) enum Locus {
    /// Earth or a named node.
    Point(usize),
    /// A conductor at one end of a piece, by its place among the piece's slots.
    End {
        piece: usize,
        slot: usize,
    },
    Inside {
        piece: usize,
        conductor: usize,
        offset: f64,
        side: Side,
    },
}

#[derive(Debug)]
pub(in crate::circuit) struct Routes {
    pub pieces: Vec<Piece>,
    /// The point of each slot. A conductor that runs through a junction has one point there.
    pub points: Vec<usize>,
    /// The junction of each point. Earth and each named node count as junctions.
    pub junctions: Vec<usize>,
    pub nodes: BTreeMap<Arc<str>, usize>,
    pieces_of: BTreeMap<Route, Range<usize>>,
}

impl Routes {
    /// Sorts the builder's spans, and cuts them.
    pub(in crate::circuit) fn new(builder: &mut CircuitBuilder) -> Result<Self> {
        memory::room::<Span>("circuit", builder.spans.len())?;
        check_spans(&mut builder.spans)?;
        let mut routes = Self {
            pieces: Vec::new(),
            points: Vec::new(),
            junctions: vec![EARTH],
            nodes: BTreeMap::new(),
            pieces_of: BTreeMap::new(),
        };
        // Each terminal may be a mark, a node or the end of a piece.
        let terminals = builder.cuts.len() + builder.elements.iter().map(|own| own.terminals.len()).sum::<usize>();
        memory::room::<u8>("circuit", 128 * (terminals + builder.spans.len()))?;
        let mut marks: Vec<(&Route, f64)> = Vec::new();
        for terminal in builder.cuts.iter().chain(builder.elements.iter().flat_map(|element| &element.terminals)) {
            match &terminal.0 {
                Place::Conductor { route, position, .. }
                    if position.is_finite() && marks.last() != Some(&(route, *position)) =>
                {
                    marks.push((route, *position))
                }
                Place::Node(name) => drop(routes.nodes.insert(name.clone(), 0)),
                _ => {}
            }
        }
        for point in routes.nodes.values_mut() {
            *point = routes.junctions.len();
            routes.junctions.push(*point);
        }
        marks.sort_by(|a, b| a.0.cmp(b.0).then(a.1.total_cmp(&b.1)));
        routes.cut_spans(&builder.spans, &marks);
        let pairs = routes.pieces.iter().map(|piece| (piece.slots.len() / 2).pow(2)).sum();
        check::count("circuit", "matrix entries of conductors, over all its sections", pairs, MAX_CONDUCTOR_PAIRS)?;
        let slots = routes.pieces.last().map_or(0, |piece| piece.slots.end);
        memory::room::<usize>("circuit", 3 * slots + routes.junctions.len())?;
        let mut is_cut = vec![false; slots];
        for cut in &builder.cuts {
            match routes.locate(&builder.spans, cut).map_err(|error| error.within("cut"))? {
                (Locus::End { piece, slot }, other) => {
                    is_cut[routes.pieces[piece].slots.start + slot] = true;
                    other.into_iter().for_each(|slot| is_cut[slot] = true);
                }
                _ => return Err(Error::invalid(format!("cut: {cut} is not on a conductor"))),
            }
        }
        routes.number_points(&builder.spans, &is_cut);
        Ok(routes)
    }

    fn cut_spans(&mut self, spans: &[Span], marks: &[(&Route, f64)]) {
        let mut slots = 0;
        for (index, span) in spans.iter().enumerate() {
            let next = spans.get(index + 1).filter(|next| next.route == span.route);
            let (first, mut from, end) = (self.pieces.len(), span.from, next.map_or(span.to, |next| next.from));
            let ahead = &marks[marks.partition_point(|mark| (mark.0, mark.1) <= (&span.route, from))..];
            let inside = ahead.iter().take_while(|mark| *mark.0 == span.route && end - mark.1 > SAME_PLACE);
            for to in inside.map(|mark| mark.1).chain([end]) {
                if to - from > SAME_PLACE {
                    let width = 2 * span.cross_section.size();
                    self.pieces.push(Piece { span: index, from, to, slots: slots..slots + width });
                    (from, slots) = (to, slots + width);
                }
            }
            self.pieces_of.entry(span.route.clone()).or_insert(first..first).end = self.pieces.len();
        }
    }

    fn number_points(&mut self, spans: &[Span], is_cut: &[bool]) {
        let mut junction = self.junctions.len();
        self.points.reserve_exact(is_cut.len());
        for (index, piece) in self.pieces.iter().enumerate() {
            let Span { route, cross_section, .. } = &spans[piece.span];
            let previous = index.checked_sub(1).map(|index| &spans[self.pieces[index].span]);
            let previous = previous.filter(|span| span.route == *route).map(|span| &span.cross_section);
            junction += usize::from(previous.is_none());
            for (i, name) in cross_section.names().enumerate() {
                let continued = previous.filter(|_| !is_cut[piece.slots.start + i]).and_then(|previous| {
                    let j = if previous.has_names_of(cross_section) { i } else { previous.find(name)? };
                    Some(self.points[piece.slots.start - previous.size() + j])
                });
                self.points.push(continued.unwrap_or(self.junctions.len()));
                self.junctions.extend(continued.is_none().then_some(junction));
            }
            junction += 1;
            for _ in 0..cross_section.size() {
                self.points.push(self.junctions.len());
                self.junctions.push(junction);
            }
        }
    }

    /// Finds a terminal. At a junction, also gives the conductor's slot on the other side, if it has one.
    pub(in crate::circuit) fn locate(&self, spans: &[Span], terminal: &Terminal) -> Result<(Locus, Option<usize>)> {
        let (route, name, position, side) = match &terminal.0 {
            Place::Earth => return Ok((Locus::Point(EARTH), None)),
            Place::Node(name) => {
                let point =
                    self.nodes.get(name).ok_or_else(|| Error::invalid(format!("no element connects to {terminal}")))?;
                return Ok((Locus::Point(*point), None));
            }
            Place::Conductor { route, name, position, side } => (route, name, *position, *side),
        };
        let range = self
            .pieces_of
            .get(route)
            .ok_or_else(|| Error::invalid(format!("{terminal}: {} has no sections", describe_route(route))))?;
        let pieces = &self.pieces[range.clone()];
        let (start, end) = (pieces[0].from, pieces[pieces.len() - 1].to);
        if !(start - position <= SAME_PLACE && position - end <= SAME_PLACE) {
            return Err(Error::invalid(format!(
                "{terminal} is off the route, which runs from {} to {} m",
                Number(start),
                Number(end)
            )));
        }
        // The piece that starts at the position or holds it; one past the last at the route's end.
        let index = pieces.partition_point(|piece| piece.to - position <= SAME_PLACE);
        let cross_section = |index: usize| &spans[pieces[index].span].cross_section;
        let absent = || {
            let present: Vec<&str> = cross_section(index.min(pieces.len() - 1)).names().collect();
            Error::invalid(format!("{terminal} is absent; the conductors there are {present:?}"))
        };
        if let Some(piece) = pieces.get(index).filter(|piece| position - piece.from > SAME_PLACE) {
            let conductor = cross_section(index).find(name).ok_or_else(absent)?;
            let (offset, side) = (position - piece.from, side.unwrap_or(Side::After));
            return Ok((Locus::Inside { piece: range.start + index, conductor, offset, side }, None));
        }
        let after = (index < pieces.len()).then(|| Some((index, cross_section(index).find(name)?))).flatten();
        let before = index
            .checked_sub(1)
            .and_then(|index| Some((index, cross_section(index).size() + cross_section(index).find(name)?)));
        let (chosen, other) = match side {
            Some(Side::Before) => (before, after),
            Some(Side::After) => (after, before),
            None => (after.or(before), after.and(before)),
        };
        let (piece, slot) = chosen.ok_or_else(|| match other {
            Some(_) => Error::invalid(format!("{terminal} is absent; the conductor is only on the other side")),
            None => absent(),
        })?;
        Ok((
            Locus::End { piece: range.start + piece, slot },
            other.map(|(piece, slot)| pieces[piece].slots.start + slot),
        ))
    }

    /// Finds a terminal that something connects to. Unlike a reading, it must not be in doubt.
    pub(in crate::circuit) fn connect(&self, spans: &[Span], terminal: &Terminal) -> Result<Locus> {
        let (locus, other) = self.locate(spans, terminal)?;
        if matches!(terminal.0, Place::Conductor { side: None, .. })
            && other.is_some_and(|slot| Some(self.points[slot]) != self.point(locus))
        {
            return Err(Error::invalid(format!(
                "{terminal} is cut there; say whether the side before or after is meant"
            )));
        }
        Ok(locus)
    }

    pub(in crate::circuit) fn point(&self, locus: Locus) -> Option<usize> {
        match locus {
            Locus::Point(point) => Some(point),
            Locus::End { piece, slot } => Some(self.points[self.pieces[piece].slots.start + slot]),
            Locus::Inside { .. } => None,
        }
    }
}

fn check_spans(spans: &mut [Span]) -> Result<()> {
    spans.iter().try_for_each(|span| Span::check_ends(span.from, span.to))?;
    spans.sort_by(|a, b| a.route.cmp(&b.route).then(a.from.total_cmp(&b.from)));
    match spans.windows(2).find(|pair| pair[0].route == pair[1].route && (pair[0].to - pair[1].from).abs() > SAME_PLACE)
    {
        None => Ok(()),
        Some(pair) => {
            let (route, to, from) = (describe_route(&pair[0].route), pair[0].to, pair[1].from);
            let fault = if to < from { "a gap" } else { "an overlap" };
            Err(Error::invalid(format!(
                "{route} has {fault}: one section ends at {to} m, and the next starts at {from} m"
            )))
        }
    }
}
