//! The cells in which a straight source and its victims lie side by side.

use super::cell::{Cell, CellModel};
use super::division::{Body, Divider};
use crate::alignment::{Polyline, carry};
use crate::circuit::terminal::Route;
use crate::circuit::{CircuitBuilder, Element, SAME_PLACE, Span, Terminal};
use crate::induction::coupling::lanes::{Lane, Owner, span_at, take_route};
use crate::induction::paths::placement;
use crate::induction::setup::Setup;
use crate::induction::sources::run_on;
use crate::induction::victims::{Path, Piece, merge, share_crossings};
use crate::line::CrossSection;
use crate::{Matrix, Result, memory};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The length of the source in a cell at right angles to it, for each metre of the victim.
const NO_LENGTH: f64 = 1e-9;

/// A victim, and one of its pieces.
type Key = (usize, usize);

/// A cell with its route, its bounds there and its conductors' names.
type LaidCell = (Route, [f64; 2], Vec<Arc<str>>, Cell);

/// The cells of a circuit, before their models can share the finished list of mutual impedances.
struct Draft<'a> {
    setup: &'a Setup,
    paths: &'a [Path],
    armour: &'a [Vec<f64>],
    divider: Divider,
    cells: Vec<LaidCell>,
    builder: CircuitBuilder,
}

/// Lays the victims beside the source's sections in `builder`, which it replaces by cells. Gives the source's lane and
/// the victims' pieces. `armour` holds an inductance in H/m for each piece of each victim that has armour.
pub(crate) fn lay(
    setup: &Setup,
    mut builder: CircuitBuilder,
    armour: &[Vec<f64>],
) -> Result<(CircuitBuilder, Vec<Lane>, Vec<Path>)> {
    let (mut spans, mut paths) = (take_route(&mut builder, &setup.route), setup.paths.to_vec());
    let positions = || setup.paths.iter().flat_map(|path| &path.0).flat_map(|piece| piece.segment.positions);
    let reach = [positions().fold(f64::INFINITY, f64::min), positions().fold(f64::NEG_INFINITY, f64::max)];
    run_on(&mut builder, &mut spans, reach)?;

    let range = [spans[0].from, spans[spans.len() - 1].to];
    let mut bounds: Vec<f64> = spans.iter().map(|span| span.from).chain([range[1]]).collect();
    merge(&mut bounds, positions());
    let (start, end) = (bounds[0], bounds[bounds.len() - 1]);
    merge(&mut bounds, setup.earths.iter().flat_map(|earth| earth.0).filter(|at| (start..end).contains(at)));
    paths.iter_mut().enumerate().for_each(|(victim, path)| path.settle(&bounds, &setup.route, victim));
    share_crossings(&mut paths);

    let beside = |piece: &&Piece| {
        let [from, to] = piece.segment.positions;
        piece.exposed && from.max(to) >= range[0] && from.min(to) <= range[1]
    };
    let exposed = paths.iter().map(|path| path.0.iter().filter(beside).map(|piece| piece.segment.length()).sum());
    let exposed = exposed.filter(|&length: &f64| length > 0.0).fold(f64::INFINITY, f64::min);
    let divider = Divider::new(setup.tolerance, exposed, setup.part);
    let mut draft = Draft { setup, paths: &paths, armour, divider, cells: Vec::new(), builder };
    draft.lay_along(&spans, &bounds)?;
    draft.lay_across(&spans)?;
    let lane = Lane::new(Owner::Source(0), setup.sources[0].to_string(), &Polyline::axis(range), spans)?;
    Ok((draft.finish()?, vec![lane], paths))
}

impl<'a> Draft<'a> {
    fn source_body(span: &Span, stretch: f64) -> Result<Body<'_>> {
        let (cross_section, rings) = (&span.cross_section, &placement(&span.cross_section)?.rings[..]);
        let (piece, armour, xs) = (None, None, [0.0; 2]);
        Ok(Body {
            cross_section,
            rings,
            piece,
            with_source: true,
            exposed: true,
            xs,
            stretch,
            secant: 1.0,
            hand: 1.0,
            armour,
        })
    }

    /// A piece between two bounds on its route.
    fn body(&self, (victim, index): Key, bounds: [f64; 2]) -> Result<Body<'a>> {
        let (piece, own) = (&self.paths[victim].0[index], &self.setup.victims[victim]);
        let stretch = piece.segment.length() / (piece.ends[1] - piece.ends[0]).abs();
        let armour =
            own.armour.as_ref().and_then(|armour| armour.around(&piece.cross_section, self.armour[victim][index]));
        Ok(Body {
            cross_section: &piece.cross_section,
            rings: &placement(&piece.cross_section)?.rings,
            piece: Some((victim, index)),
            with_source: own.with_source,
            exposed: piece.exposed,
            xs: bounds.map(|bound| carry(bound, piece.ends, piece.segment.xs)),
            stretch,
            secant: if piece.across { f64::INFINITY } else { stretch },
            hand: piece.heading() * if own.route.runs_forwards() { 1.0 } else { -1.0 },
            armour,
        })
    }

    fn pieces(&self) -> impl Iterator<Item = (Key, &'a Piece)> + use<'a> {
        let paths = self.paths.iter().enumerate();
        paths.flat_map(|(victim, path)| path.0.iter().enumerate().map(move |(index, piece)| ((victim, index), piece)))
    }

    /// Which of some pieces lie between each two bounds of their route.
    fn present(&mut self, pieces: &[(Key, &Piece)], bounds: &[f64]) -> Result<Vec<Vec<Key>>> {
        let mut present = memory::filled("exposure", Vec::new(), bounds.len() - 1)?;
        for (key, piece) in pieces {
            let [a, b] = piece.ends.map(|end| bounds.partition_point(|&bound| bound < end));
            for present in &mut present[a.min(b)..a.max(b)] {
                self.divider.claim(0)?;
                present.push(*key);
            }
        }
        Ok(present)
    }

    /// The source and some pieces between two bounds, in a cell's order.
    fn bodies<'b>(&self, source: Option<Body<'b>>, present: Vec<Key>, ends: [f64; 2]) -> Result<Vec<Body<'b>>>
    where
        'a: 'b,
    {
        let mut bodies = present.into_iter().map(|key| self.body(key, ends)).collect::<Result<Vec<Body<'b>>>>()?;
        bodies.sort_by_key(|body| (!body.with_source, body.stretch.to_bits(), body.cross_section.name(0).clone()));
        bodies.splice(..0, source);
        Ok(bodies)
    }

    fn lay_along(&mut self, spans: &[Span], bounds: &[f64]) -> Result<()> {
        let along: Vec<_> = self.pieces().filter(|piece| !piece.1.across).collect();
        let (present, route) = (self.present(&along, bounds)?, &self.setup.route);
        for (pair, present) in bounds.windows(2).zip(present) {
            let (ends, middle) = ([pair[0], pair[1]], 0.5 * (pair[0] + pair[1]));
            let span = span_at(spans, middle);
            if present.is_empty() && (span.is_none() || self.setup.earth_at(middle).is_none()) {
                let cross_section = span.map_or_else(nothing, |span| Ok(span.cross_section.clone()))?;
                self.builder.spans.push(Span { route: route.clone(), cross_section, from: ends[0], to: ends[1] });
                continue;
            }
            let bodies = self.bodies(span.map(|span| Self::source_body(span, 1.0)).transpose()?, present, ends)?;
            self.lay(&bodies, route, ends, ends)?;
        }
        Ok(())
    }

    /// A leg at right angles lies beside a copy of the source that has no length, and so only its voltages.
    fn lay_across(&mut self, spans: &[Span]) -> Result<()> {
        let mut routes: BTreeMap<&Route, Vec<(Key, &Piece)>> = BTreeMap::new();
        self.pieces()
            .filter(|piece| piece.1.across)
            .for_each(|piece| routes.entry(&piece.1.route).or_default().push(piece));
        for (route, pieces) in routes {
            let position = pieces[0].1.segment.positions[0];
            let span = span_at(spans, position);
            let source = span.map(|span| Self::source_body(span, NO_LENGTH)).transpose()?;
            let mut bounds: Vec<f64> = pieces.iter().flat_map(|piece| piece.1.ends).collect();
            bounds.sort_by(f64::total_cmp);
            bounds.dedup();
            for (pair, present) in bounds.windows(2).zip(self.present(&pieces, &bounds)?) {
                let (bodies, [from, to]) =
                    (self.bodies(source.clone(), present, [pair[0], pair[1]])?, [pair[0], pair[1]]);
                match bodies.is_empty() {
                    true => self.builder.spans.push(Span { route: route.clone(), cross_section: nothing()?, from, to }),
                    false => self.lay(&bodies, route, [from, to], [position; 2])?,
                }
            }
            let Some(span) = span else { continue };
            for name in span.cross_section.names() {
                let real = Terminal::of(span.route.clone(), name.into(), position);
                let real = if span.to - position > SAME_PLACE { real.after() } else { real.before() };
                let copy = Terminal::of(route.clone(), name.into(), bounds[0]);
                self.builder.elements.push(Element::bond([real, copy]));
            }
        }
        Ok(())
    }

    fn lay(&mut self, bodies: &[Body], route: &Route, bounds: [f64; 2], positions: [f64; 2]) -> Result<()> {
        let name = |body: &Body, name: &str| body.piece.map_or(name.into(), |(v, k)| self.paths[v].0[k].name(name));
        let names: Vec<Arc<str>> =
            bodies.iter().flat_map(|body| body.cross_section.names().map(move |own| name(body, own))).collect();
        let earth = self.setup.earth_at(0.5 * (positions[0] + positions[1]));
        let cells = self.divider.divide(bodies, bounds, positions, earth)?;
        memory::grow("exposure", &mut self.cells, cells.len())?;
        memory::room::<Arc<str>>("exposure", cells.len() * names.len())?;
        self.cells.extend(cells.into_iter().map(|(bounds, cell)| (route.clone(), bounds, names.clone(), cell)));
        Ok(())
    }

    fn finish(mut self) -> Result<CircuitBuilder> {
        let mutuals = Arc::new(self.divider.mutuals);
        memory::grow("exposure", &mut self.builder.spans, self.cells.len())?;
        for (route, [from, to], names, cell) in self.cells {
            memory::room::<[u8; 64]>("exposure", 4 + names.len())?;
            let cross_section = CrossSection::from_model(&names, Arc::new(CellModel(cell, mutuals.clone())))?;
            self.builder.spans.push(Span { route, cross_section, from, to });
        }
        Ok(self.builder)
    }
}

/// A route may have no gap, so an idle conductor fills one between the source and a victim.
fn nothing() -> Result<CrossSection> {
    let one = Matrix::from_fn(1, 1, |_, _| 1e-6);
    CrossSection::from_matrices(&["(no conductor)"], &one, &one, &one, &one)
}
