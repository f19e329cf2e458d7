//! The unknowns of a circuit and the structure of its equations, which no frequency changes.

use super::routes::{EARTH, Probe, Routes};
use crate::circuit::element::Kind;
use crate::circuit::terminal::describe_route;
use crate::circuit::{CircuitBuilder, Element, Terminal};
use crate::line::CrossSection;
use crate::line::caveats;
use crate::line::model::LineModel;
use crate::numeric::sets::Sets;
use crate::numeric::sparse::{Pattern, Plan};
use crate::{Caveat, Complex64, Error, ErrorKind, Result, check, memory};
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::Arc;

const MAX_SECTIONS: usize = 1_000_000;
const MAX_ELEMENTS: usize = 1_000_000;
/// The limit on the complex numbers of one solution: 8.6 GB.
const MAX_ENTRIES: usize = 1 << 29;
/// The limit on links between junctions, and on the fill that they cause.
const MAX_LINKS: usize = 1 << 25;

/// A piece or an element as the equations see it.
#[derive(Debug)]
pub(in crate::circuit) struct Part {
    /// Its terminals in `Layout::terminal_unknowns`.
    pub terminals: Range<usize>,
    pub first_extra: usize,
}

/// Unknown 0 stands for earth and all that is bonded to it. It has no equation, and stays zero.
#[derive(Debug)]
pub(in crate::circuit) struct Layout {
    pub description: CircuitBuilder,
    pub routes: Routes,
    /// The pieces, and then the elements. `routes.points` goes on with the elements' terminals too.
    pub parts: Vec<Part>,
    pub terminal_unknowns: Vec<usize>,
    pub point_unknowns: Vec<usize>,
    /// The distinct lines, and their distinct `(line, length)` sections.
    pub lines: Vec<Arc<dyn LineModel>>,
    pub shapes: Vec<(usize, f64)>,
    pub piece_shapes: Vec<usize>,
    /// The element and the line of each matched end.
    pub matched_ends: Vec<(usize, usize)>,
    pub names: BTreeMap<Arc<str>, usize>,
    /// The groups of unknowns: one for each piece's extras, and then one for each junction.
    pub group_starts: Vec<usize>,
    pub groups: Vec<usize>,
    pub pattern: Pattern,
    /// The most complex numbers that its sections and factors can take.
    pub entries: usize,
    /// Those of its elements' blocks, and the most rows of a section's.
    pub element_entries: usize,
    pub widest: usize,
}

impl Layout {
    /// The caveats of the lines at checked values of `s`, and of any grids or rods among the elements at the highest.
    pub(in crate::circuit) fn caveats(&self, laplace: Vec<Complex64>) -> Vec<Caveat> {
        let highest = laplace.iter().copied().max_by(|a, b| a.im.total_cmp(&b.im));
        let of_elements = self.description.elements.iter().filter_map(|element| match &element.kind {
            Kind::Branch { impedance, .. } => Some(impedance.caveats(highest?)),
            _ => None,
        });
        caveats::merged([caveats::of_lines(&self.lines, laplace)].into_iter().chain(of_elements))
    }

    pub(in crate::circuit) fn new(mut description: CircuitBuilder) -> Result<Self> {
        let sections = check::count("circuit", "sections", description.spans.len(), MAX_SECTIONS)?;
        check::count("circuit", "cuts", description.cuts.len(), MAX_ELEMENTS)?;
        if sections + check::count("circuit", "elements", description.elements.len(), MAX_ELEMENTS)? == 0 {
            return Err(Error::invalid("circuit: it has no sections and no elements"));
        }
        let mut routes = Routes::new(&mut description)?;
        // The lists below, up to the links, take these bytes for each part, each point and each terminal.
        let ends = routes.points.len() + description.elements.iter().map(|own| own.terminals.len()).sum::<usize>();
        let parts = routes.pieces.len() + description.elements.len();
        memory::room::<u8>("circuit", 128 * parts + 64 * routes.junctions.len() + 24 * ends)?;
        let mut terminals: Vec<Range<usize>> = routes.pieces.iter().map(|piece| piece.slots.clone()).collect();
        let (mut names, mut bonded) = (BTreeMap::new(), Sets::new(routes.junctions.len()));
        for (index, element) in description.elements.iter().enumerate() {
            element.validate()?;
            if element.name.as_ref().is_some_and(|name| names.insert(name.clone(), index).is_some()) {
                return Err(Error::invalid(format!("{element}: another element has the same name")));
            }
            let first = routes.points.len();
            for terminal in &element.terminals {
                let locus = routes.connect(&description.spans, terminal).map_err(|error| error.within(element))?;
                let point = routes
                    .point(locus)
                    .ok_or_else(|| Error::invalid(format!("{element}: {terminal} is at no junction")))?;
                routes.points.push(point);
                if matches!(element.kind, Kind::Bond) {
                    bonded.join(routes.points[first], point);
                }
            }
            terminals.push(first..routes.points.len());
        }

        // An element's extra unknowns join the group of one of its terminals.
        let pieces = routes.pieces.len();
        let group_of_point = |bonded: &mut Sets, point: usize| pieces + routes.junctions[bonded.find(point)];
        let mut sizes: Vec<usize> = routes.pieces.iter().map(|piece| piece.slots.len() / 2).collect();
        sizes.resize(pieces + 1 + routes.junctions.iter().max().unwrap_or(&0), 0);
        let mut claim = |group: usize, count: usize| {
            sizes[group] += count;
            (group, sizes[group] - count)
        };
        let mut places = vec![(pieces, 0); routes.junctions.len()];
        for point in 1..places.len() {
            let root = bonded.find(point);
            places[point] = if root == point { claim(group_of_point(&mut bonded, point), 1) } else { places[root] };
        }
        let mut extras: Vec<(usize, usize)> = (0..pieces).map(|piece| (piece, 0)).collect();
        for (element, slots) in description.elements.iter().zip(&terminals[pieces..]) {
            let group = routes.points[slots.clone()].iter().map(|&point| places[point].0).max().unwrap_or(pieces);
            extras.push(claim(group, element.extra_unknowns()));
        }
        let mut group_starts = vec![1];
        sizes.iter().for_each(|size| group_starts.push(group_starts[group_starts.len() - 1] + size));
        let groups: Vec<usize> = [0]
            .into_iter()
            .chain(sizes.iter().enumerate().flat_map(|(group, &size)| std::iter::repeat_n(group, size)))
            .collect();
        let unknown = |(point, &(group, offset)): (usize, &(usize, usize))| {
            if bonded.find(point) == EARTH { 0 } else { group_starts[group] + offset }
        };
        let point_unknowns: Vec<usize> = places.iter().enumerate().map(unknown).collect();
        let terminal_unknowns: Vec<usize> = routes.points.iter().map(|&point| point_unknowns[point]).collect();

        let too_tangled = || {
            Error::new(ErrorKind::TooLarge, format!("circuit: its junctions are linked in more than {MAX_LINKS} ways"))
        };
        let (mut links, mut touched) = (Vec::new(), Vec::new());
        for (slots, extra) in terminals.iter().zip(&extras) {
            touched.clear();
            touched.extend(
                terminal_unknowns[slots.clone()].iter().filter(|&&unknown| unknown > 0).map(|&unknown| groups[unknown]),
            );
            touched.push(extra.0);
            touched.sort_unstable();
            touched.dedup();
            if links.len() + touched.len().pow(2) / 2 > MAX_LINKS {
                return Err(too_tangled());
            }
            memory::grow("circuit", &mut links, touched.len().pow(2) / 2)?;
            links.extend(touched.iter().enumerate().flat_map(|(k, &a)| touched[..k].iter().map(move |&b| (a, b))));
        }
        memory::room::<usize>("circuit", 8 * links.len() + 16 * sizes.len() + 4 * parts)?;
        let pattern = Pattern::new(sizes.len(), &links, MAX_LINKS)?.ok_or_else(too_tangled)?;
        let parts = terminals
            .into_iter()
            .zip(extras)
            .map(|(terminals, (group, offset))| Part { terminals, first_extra: group_starts[group] + offset })
            .collect();
        let mut layout = Self {
            description,
            routes,
            parts,
            terminal_unknowns,
            point_unknowns,
            lines: Vec::new(),
            shapes: Vec::new(),
            piece_shapes: Vec::new(),
            matched_ends: Vec::new(),
            names,
            group_starts,
            groups,
            pattern,
            entries: 0,
            element_entries: 0,
            widest: 0,
        };
        memory::room::<usize>("circuit", 16 * pieces + layout.pattern.plan_size())?;
        let blocks = layout.share_lines();
        let factors =
            Plan::new(&layout.pattern, |group| layout.group_starts[group]..layout.group_starts[group + 1]).entries();
        layout.entries = check::count("circuit", "matrix entries", factors.saturating_add(blocks), MAX_ENTRIES)?;
        Ok(layout)
    }

    /// Finds the distinct lines and sections, and gives the entries that their matrices can take.
    fn share_lines(&mut self) -> usize {
        // Z, Y, and the powers of Z Y or the modes.
        const MATRICES_OF_A_LINE: usize = 20;
        let (mut lines, mut shapes, mut entries) = (HashMap::new(), HashMap::new(), 0);
        let mut line_of = |cross_section: &CrossSection, entries: &mut usize| {
            *lines.entry(Arc::as_ptr(cross_section.model()).cast::<()>()).or_insert_with(|| {
                *entries += MATRICES_OF_A_LINE * cross_section.size().pow(2);
                self.lines.push(cross_section.model().clone());
                self.lines.len() - 1
            })
        };
        for piece in &self.routes.pieces {
            let cross_section = &self.description.spans[piece.span].cross_section;
            let (line, length) = (line_of(cross_section, &mut entries), piece.to - piece.from);
            self.piece_shapes.push(*shapes.entry((line, length.to_bits())).or_insert_with(|| {
                entries += (3 * cross_section.size()).pow(2);
                self.widest = self.widest.max(3 * cross_section.size());
                self.shapes.push((line, length));
                self.shapes.len() - 1
            }));
        }
        for (index, element) in self.description.elements.iter().enumerate() {
            if let Kind::MatchedEnd(cross_section) = &element.kind {
                self.matched_ends.push((index, line_of(cross_section, &mut entries)));
            }
            if !matches!(element.kind, Kind::Bond) {
                self.element_entries += (element.terminals.len() + element.extra_unknowns()).pow(2);
            }
        }
        entries + self.element_entries
    }

    pub(in crate::circuit) fn probe(&self, terminal: &Terminal) -> Result<Probe> {
        Ok(Probe(self.routes.locate(&self.description.spans, terminal)?.0))
    }

    pub(in crate::circuit) fn element_index(&self, name: &str) -> Result<usize> {
        self.names.get(name).copied().ok_or_else(|| Error::invalid(format!("circuit: no element is named \"{name}\"")))
    }

    pub(in crate::circuit) fn pieces(&self) -> usize {
        self.routes.pieces.len()
    }

    /// The unknowns of a part's terminals and then of its extras, `size` in all.
    pub(in crate::circuit) fn unknowns(&self, part: usize, size: usize) -> impl Iterator<Item = usize> + Clone {
        let Part { terminals, first_extra } = &self.parts[part];
        self.terminal_unknowns[terminals.clone()].iter().copied().chain(*first_extra..).take(size)
    }

    /// What an unknown stands for, in the user's words.
    pub(in crate::circuit) fn describe(&self, unknown: usize) -> String {
        let CircuitBuilder { spans, elements, .. } = &self.description;
        if let Some(slot) = self.terminal_unknowns.iter().position(|&other| other == unknown) {
            let part = self.parts.partition_point(|part| part.terminals.end <= slot);
            let index = slot - self.parts[part].terminals.start;
            let terminal = self.routes.pieces.get(part).map_or_else(
                || elements[part - self.pieces()].terminals[index].clone(),
                |piece| {
                    let (span, n) = (&spans[piece.span], piece.slots.len() / 2);
                    let at = |position: f64| {
                        Terminal::of(span.route.clone(), span.cross_section.name(index % n).clone(), position)
                    };
                    if index < n { at(piece.from).after() } else { at(piece.to).before() }
                },
            );
            return terminal.to_string();
        }
        let owns = |(element, part): &(&Element, &Part)| {
            (part.first_extra..part.first_extra + element.extra_unknowns()).contains(&unknown)
        };
        if let Some((element, _)) = elements.iter().zip(&self.parts[self.pieces()..]).find(owns) {
            return element.to_string();
        }
        let piece = &self.routes.pieces[self.groups[unknown]];
        format!("the section from {} to {} m of {}", piece.from, piece.to, describe_route(&spans[piece.span].route))
    }
}
