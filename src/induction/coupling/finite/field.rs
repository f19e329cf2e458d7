//! A map's circuit cut into spans: from a solution to its currents, from those to fields, and from fields to a load.
//!
//! Currents and fields are lists of one shape: those of each piece's [`Spans`], and then one for each electrode.

use super::channels::{Kept, Layout};
use super::nested::Nested;
use super::outline::{Outline, PARTS};
use super::spans::{Fineness, Ruler};
use crate::circuit::{Circuit, Load, Solution, Span};
use crate::induction::coupling::lanes::{Lane, Owner, span_at};
use crate::induction::coupling::sites::Site;
use crate::induction::coupling::soils::Soils;
use crate::induction::paths::placement;
use crate::induction::setup::{Part, Setup};
use crate::line::spread::{Spans, TERMS};
use crate::numeric::quadrature::legendre;
use crate::numeric::vector;
use crate::{Complex64, Result, check, memory};
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// The limit on the length of a list, of which an iteration keeps one for each step.
const MAX_VALUES: usize = 4_000_000;

/// A piece of the circuit that lies on the map.
#[derive(Debug)]
struct Piece {
    index: usize,
    owner: Owner,
    outline: Arc<Outline>,
    spans: Arc<Spans>,
    values: Range<usize>,
}

/// What one place of a list stands for.
#[derive(Clone, Copy, Debug)]
struct Value {
    /// Takes the integral of a field with this term's polynomial to the term.
    scale: f64,
    /// The square of a field's term times this is its share of the power that the field could drive.
    weight: f64,
    term: usize,
}

#[derive(Debug)]
pub(crate) struct Field {
    pieces: Vec<Piece>,
    /// The element and the system of each electrode.
    leads: Vec<(usize, Owner)>,
    values: Vec<Value>,
    /// For each part, its matrix and the place of each of that matrix's values.
    parts: Vec<(Arc<Nested>, Vec<usize>)>,
    /// The bounds of each lane's spans.
    pub bounds: Vec<Vec<f64>>,
    /// The spans times their modes.
    waves: usize,
}

/// The outline of each of a circuit's pieces that is on a lane, with its index, its lane and its ends.
type Outlined = (usize, usize, [f64; 2], Arc<Outline>);

fn outlines(circuit: &Circuit, lanes: &[Lane], s: Complex64) -> Result<Vec<Outlined>> {
    let aloft =
        |span: &Span| placement(&span.cross_section).is_ok_and(|own| own.rings.iter().any(|ring| !ring.is_buried()));
    let mut overhead = lanes.iter().filter(|lane| lane.spans.iter().any(aloft)).map(|lane| lane.owner);
    let charged = overhead.next().is_some_and(|first| overhead.any(|other| other != first));
    let (mut known, mut pieces) = (HashMap::new(), Vec::new());
    for (index, (span, ends)) in circuit.pieces().enumerate() {
        let Ok(lane) = lanes.binary_search_by(|lane| lane.route().cmp(&span.route)) else { continue };
        let victim = matches!(lanes[lane].owner, Owner::Victim(_));
        let key = (Arc::as_ptr(span.cross_section.model()).cast::<()>(), victim);
        let outline =
            known.entry(key).or_insert_with(|| Outline::new(&span.cross_section, s, victim, charged).map(Arc::new));
        pieces.push((index, lane, ends, outline.clone()?));
    }
    Ok(pieces)
}

impl Field {
    /// The lanes must be in order of route, and the sites in order of lane and position.
    pub(crate) fn new(
        setup: &Setup,
        (circuit, lanes, sites): (&Circuit, &[Lane], &[Site]),
        soils: &Soils,
        fineness: Fineness,
        kept: &Kept,
    ) -> Result<Self> {
        memory::room::<[u8; 500]>("study", circuit.pieces().count() + sites.len())?;
        let outlined = outlines(circuit, lanes, soils.s)?;
        let stretches: Vec<_> = outlined.iter().map(|own| (own.1, own.2, own.3.taps.gamma())).collect();
        let mut ruler = Ruler::new(lanes, fineness, &stretches);
        let divided = stretches.iter().map(|stretch| ruler.divide(stretch)).collect::<Result<Vec<_>>>()?;
        let size = |(own, bounds): (&Outlined, &Vec<f64>)| {
            TERMS * (bounds.len() - 1) * own.3.rings.iter().map(Vec::len).sum::<usize>()
        };
        let first_lead =
            check::count("study", "terms of its spans", outlined.iter().zip(&divided).map(size).sum(), MAX_VALUES)?;

        let waves = outlined.iter().zip(&divided).map(|(own, bounds)| bounds.len() * own.3.taps.gamma().len()).sum();
        memory::room::<(Value, [usize; 3])>("study", first_lead + 20 * (sites.len() + outlined.len()))?;
        let leads = sites.iter().filter_map(|site| Some((site.lead?, lanes[site.lane].owner))).collect();
        let values = vec![Value { scale: 1.0, weight: 1.0, term: 0 }; first_lead + sites.len()];
        let mut field = Self { pieces: Vec::new(), leads, values, parts: Vec::new(), bounds: Vec::new(), waves };
        let (mut layouts, mut places) = (<[Layout; 3]>::default(), <[Vec<usize>; 3]>::default());
        let mut due = sites.iter().zip(first_lead..).peekable();
        for ((index, lane, [from, _], outline), bounds) in outlined.into_iter().zip(divided) {
            if lane == field.bounds.len() {
                field.bounds.push(vec![from]);
                layouts.iter_mut().for_each(Layout::start_lane);
            }
            memory::room::<[Complex64; 12]>("study", bounds.len() * outline.taps.gamma().len())?;
            memory::grow("study", &mut field.pieces, 1)?;
            let spans = Spans::new(&outline.taps, bounds.iter().map(|bound| bound - from).collect());
            let (start, [series, shunt]) = (field.pieces.last().map_or(0, |last| last.values.end), spans.sizes());
            let [magnetic, soil, air] = outline.rings.each_ref().map(Vec::len);
            let blocks = [(start, magnetic), (start + series, soil + air), (start + series + soil, soil + air)];
            for (span, ends) in bounds.windows(2).enumerate() {
                for (k, rings) in outline.rings.iter().enumerate().filter(|rings| !rings.1.is_empty()) {
                    memory::grow("study", &mut places[k], TERMS * rings.len())?;
                    layouts[k].add_span(&lanes[lane], [ends[0], ends[1]], &outline.earth, rings, PARTS[k])?;
                    for (term, member) in (0..TERMS).flat_map(|term| (0..rings.len()).map(move |member| (term, member)))
                    {
                        let (place, scale) = (
                            blocks[k].0 + (span * TERMS + term) * blocks[k].1 + member,
                            (2 * term + 1) as f64 / (ends[1] - ends[0]),
                        );
                        field.values[place] = Value { scale, weight: (rings[member].1 / scale).sqrt(), term };
                        places[k].push(place);
                    }
                }
                // Electrodes lie among the spans, so that a run of leaves stays in one neighbourhood.
                while let Some((site, place)) =
                    due.next_if(|(site, _)| site.lane == lane && site.position < ends[1] + 1e-3)
                {
                    let own = span_at(&lanes[lane].spans, site.position)
                        .map(|span| placement(&span.cross_section))
                        .transpose()?;
                    layouts[1].add_electrode(
                        &lanes[lane],
                        site.position,
                        own.map_or(&outline.earth, |own| &own.earth),
                        &site.ring(),
                    )?;
                    places[1].push(place);
                }
            }
            field.bounds[lane].extend_from_slice(&bounds[1..]);
            let (owner, values) = (lanes[lane].owner, start..start + series + shunt);
            field.pieces.push(Piece { index, owner, outline, spans: Arc::new(spans), values });
        }
        field.parts = kept.matrices(layouts, setup, lanes, soils, fineness.error)?.into_iter().zip(places).collect();
        Ok(field)
    }

    /// Announces the lists and the waves of one pass from fields to a solution and back.
    pub(crate) fn make_room(&self) -> Result<()> {
        let largest = self.parts.iter().map(|part| part.0.size()).max().unwrap_or(0);
        memory::room::<Complex64>(
            "study",
            8 * self.values.len() + 3 * largest + 60 * self.waves + 100 * self.pieces.len(),
        )
    }

    /// The currents of a solution under some fields, which may be none at all.
    pub(crate) fn currents(&self, solution: &Solution, fields: &[Complex64]) -> Result<Vec<Complex64>> {
        let mut currents = vec![Complex64::ZERO; self.values.len()];
        for Piece { index, outline, spans, values, .. } in &self.pieces {
            let (ends, injections, driven) = solution.along(*index);
            let idle =
                ends.iter().all(|end| end.voltages.iter().chain(&end.currents).all(|value| *value == Complex64::ZERO));
            if !idle || !injections.is_empty() || driven.is_some() {
                spans.currents(&ends, &injections, driven, &mut currents[values.clone()]);
            }
            if driven.is_some() {
                let shunt = values.start + spans.sizes()[0]..values.end;
                vector::add_products(&mut currents[shunt.clone()], &outline.own, &fields[shunt]);
            }
        }
        for (current, lead) in currents[self.values.len() - self.leads.len()..].iter_mut().zip(&self.leads) {
            *current = solution.currents_of(lead.0)?[0];
        }
        Ok(currents)
    }

    /// The fields of some currents: all of them, or those of one part.
    pub(crate) fn fields(&self, currents: &[Complex64], only: Option<Part>) -> Vec<Complex64> {
        let mut fields = vec![Complex64::ZERO; currents.len()];
        for ((matrix, places), _) in self.parts.iter().zip(PARTS).filter(|part| only.is_none_or(|only| only == part.1))
        {
            let integrals = matrix.times(places.iter().map(|&place| currents[place]).collect());
            places
                .iter()
                .zip(integrals)
                .for_each(|(&place, integral)| fields[place] = integral * self.values[place].scale);
        }
        fields
    }

    /// Multiplies fields by their weights, or divides them, so that the length of the list measures them fairly.
    pub(crate) fn weigh(&self, fields: &mut [Complex64], undo: bool) {
        let factor = |value: &Value| if undo { 1.0 / value.weight } else { value.weight };
        fields.iter_mut().zip(&self.values).for_each(|(field, value)| *field *= factor(value));
    }

    /// A load with these fields added in the systems that `acts` holds for.
    pub(crate) fn load(&self, mut load: Load, fields: &[Complex64], acts: impl Fn(Owner) -> bool) -> Load {
        for Piece { index, spans, values, .. } in self.pieces.iter().filter(|piece| acts(piece.owner)) {
            if fields[values.clone()].iter().any(|field| *field != Complex64::ZERO) {
                load.fields.push((*index, Arc::new(spans.drive(&fields[values.clone()]))));
            }
        }
        let leads = self.leads.iter().zip(&fields[self.values.len() - self.leads.len()..]);
        load.sources.extend(leads.filter(|lead| acts(lead.0.1)).map(|(lead, potential)| (lead.0, *potential)));
        load.sources.sort_by_key(|source| source.0);
        load
    }

    /// A list with only its last two terms. What they change is a measure of what the next ones would.
    pub(crate) fn last_terms(&self, list: &[Complex64]) -> Vec<Complex64> {
        let kept = |(own, value): (&Complex64, &Value)| if value.term + 2 >= TERMS { *own } else { Complex64::ZERO };
        list.iter().zip(&self.values).map(kept).collect()
    }

    /// About the highest voltage on each of so many victims.
    ///
    /// Where it cancels, as on a wire with perfect earths, a small share of the `fields` stands in.
    pub(crate) fn peaks(&self, solution: &Solution, fields: Option<&[Complex64]>, victims: usize) -> Vec<f64> {
        let (mut squares, samples) = (vec![0.0f64; victims], [0.0, 0.2, 0.4, 0.6, 0.8, 1.0].map(legendre::<TERMS>));
        for Piece { index, owner, outline, spans, values } in &self.pieces {
            let (Owner::Victim(victim), (ends, injections, driven)) = (*owner, solution.along(*index)) else {
                continue;
            };
            let (n, square) = (ends[0].voltages.len(), &mut squares[victim]);
            for span in spans.voltages(&ends, &injections, driven).chunks_exact(TERMS * n) {
                for (conductor, polynomials) in
                    (0..n).flat_map(|conductor| samples.iter().map(move |own| (conductor, own)))
                {
                    let terms = span[conductor..].iter().step_by(n).zip(polynomials);
                    *square =
                        square.max(terms.map(|(term, polynomial)| term * polynomial).sum::<Complex64>().norm_sqr());
                }
            }
            let Some((series, shunt)) = fields.map(|fields| fields[values.clone()].split_at(spans.sizes()[0])) else {
                continue;
            };
            let [_, soil, air] = outline.rings.each_ref().map(Vec::len);
            let potentials = shunt.chunks_exact((soil + air).max(1)).flat_map(|own| &own[..soil]);
            let floors = series.iter().map(|field| field * 10.0).chain(potentials.map(|potential| potential * 0.01));
            *square = floors.map(|floor| floor.norm_sqr()).fold(*square, f64::max);
        }
        squares.into_iter().map(f64::sqrt).collect()
    }
}
