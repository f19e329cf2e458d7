//! The description of a study, and its checks.

use super::paths::placement;
use super::sources::{Source, joined};
use super::victims::{Path, Victim};
use crate::alignment::Polyline;
use crate::circuit::terminal::{Place, Route, describe_route};
use crate::circuit::{Circuit, Element, Terminal};
use crate::earth::{Earth, Ring};
use crate::{Alignment, Error, Result, check, memory};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

const MAX_VICTIMS: usize = 1000;
const MAX_EARTHS: usize = 1000;
/// The limit on the pairs of conductors in the cells beside a straight source, with a few more for each cell.
pub(crate) const MAX_PAIRS: usize = 20_000_000;
/// The name of an idle source through which a reading is driven backwards.
pub(crate) const GAUGE: &str = "the gauge of a sensitivity";
/// A route may overrun its path by this much, as the rounding of a length does, m.
const OVERRUN: f64 = 0.5;

/// One way in which a source acts on a victim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// The EMF from the source's currents.
    Magnetic,
    /// The charge from the source's voltages.
    Electrostatic,
    /// The soil's potential at the victim's [electrodes](super::Victim::electrode), and on a map at its coating too.
    Conductive,
}

#[derive(Clone, Debug)]
pub(crate) struct Setup {
    pub sources: Vec<Source>,
    /// Whether each system follows a path of its own. If not, there is one source, and it is straight.
    pub on_map: bool,
    /// These two follow from the sources.
    pub circuit: Circuit,
    pub frequency: f64,
    /// The source's route that the victims lie beside.
    pub route: Route,
    pub victims: Vec<Victim>,
    pub elements: Vec<Element>,
    /// In order of position, once checked.
    pub earths: Vec<([f64; 2], Earth)>,
    pub tolerance: f64,
    pub part: Option<Part>,
    /// On a map, a place on a victim and a point of the soil there, between which a [`GAUGE`] of no current lies.
    pub gauge: Option<(Terminal, Ring)>,
    /// The rings of buried wires that are only on offer. The victims' earths see those from afar, since beside a point
    /// electrode even an idle wire would seem to lower its resistance.
    pub offered: Vec<Ring>,
    /// These two follow from the victims: their pieces, and the victim that each conductor belongs to.
    pub paths: Arc<[Path]>,
    pub owners: HashMap<Arc<str>, usize>,
}

impl Setup {
    pub(crate) fn new(source: Source, on_map: bool) -> Self {
        Self {
            circuit: source.circuit.clone(),
            frequency: source.frequency,
            sources: vec![source],
            on_map,
            route: None,
            victims: Vec::new(),
            elements: Vec::new(),
            earths: Vec::new(),
            tolerance: 1e-3,
            part: None,
            gauge: None,
            offered: Vec::new(),
            paths: Arc::default(),
            owners: HashMap::new(),
        }
    }

    pub(crate) fn check_tolerance(tolerance: f64) -> Result<()> {
        check::between("study", "tolerance", tolerance, 1e-8, 0.1, "").map(drop)
    }

    pub(crate) fn check_earth(from: f64, to: f64) -> Result<()> {
        let allowed = format_args!("past its start at {} m", check::finite("change of earth", "its start", from)?);
        check::require("change of earth", "its end", to, to > from, allowed).map(drop)
    }

    /// Checks it, and fills in what follows from the rest.
    pub(crate) fn checked(mut self) -> Result<Self> {
        const OBJECT: &str = "study";
        self.frequency = Source::check_together(&self.sources)?;
        Self::check_tolerance(self.tolerance)?;
        if check::count(OBJECT, "victims", self.victims.len(), MAX_VICTIMS)? == 0 {
            return Err(Error::invalid("study: it has no victim"));
        }
        if self.on_map { self.check_map() } else { self.check_beside() }?;
        self.make_room(&[])?;
        self.circuit = joined(self.sources.iter().map(|source| (source, &source.circuit)))?;
        let spans = &self.circuit.description().spans;
        check::count(OBJECT, "changes of earth", self.earths.len(), MAX_EARTHS)?;
        self.earths.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]));
        let mut reached = f64::NEG_INFINITY;
        for &([from, to], _) in &self.earths {
            Self::check_earth(from, to)?;
            let allowed = format_args!("clear of the one that ends at {reached} m");
            check::require(OBJECT, "the start of a change of earth", from, from >= reached, allowed)?;
            reached = to;
        }
        self.owners.clear();
        for (index, victim) in self.victims.iter().enumerate() {
            for cross_section in victim.cross_sections() {
                placement(cross_section)?;
                for name in cross_section.names() {
                    if *self.owners.entry(name.into()).or_insert(index) != index {
                        return Err(Error::invalid(format!("study: two victims have a conductor named \"{name}\"")));
                    }
                }
            }
            victim.circuit()?;
            victim.check_armour()?;
        }
        if let Some(name) =
            spans.iter().flat_map(|span| span.cross_section.names()).find(|name| self.owners.contains_key(*name))
        {
            return Err(Error::invalid(format!("study: the source and a victim have a conductor named \"{name}\"")));
        }
        self.paths = self.victims.iter().map(Path::new).collect::<Result<_>>()?;
        self.check_elements(&[])?;
        let [own, rest] = self.split(&self.elements, &[]);
        if !own.is_empty() {
            self.sources[0] = self.sources[0].with_elements(own)?;
            (self.circuit, self.elements) = (self.sources[0].circuit.clone(), rest);
        }
        Ok(self)
    }

    /// Announces a copy of all its sections, pieces and elements, with some more, as they are put into one circuit.
    pub(crate) fn make_room(&self, more: &[Element]) -> Result<()> {
        let sources = || self.sources.iter().map(|source| source.circuit.description());
        let elements = sources().flat_map(|own| &own.elements).chain(self.victims.iter().flat_map(|own| &own.elements));
        let terminals: usize = elements.chain(&self.elements).chain(more).map(|own| 1 + own.terminals.len()).sum();
        let cuts =
            sources().map(|own| own.spans.len() + own.cuts.len()).chain(self.victims.iter().map(|own| own.cuts.len()));
        let pieces = self.paths.iter().map(|path| path.0.len());
        memory::room::<[u8; 400]>("study", terminals + cuts.chain(pieces).sum::<usize>())
    }

    fn check_beside(&self) -> Result<()> {
        const HINT: &str = "start the study with `on_map`";
        if self.sources.len() > 1 {
            return Err(Error::invalid(format!("study: only a map has room for a second source; {HINT}")));
        }
        if let Some(victim) = self.victims.iter().find(|victim| victim.alignment.is_some()) {
            return Err(Error::invalid(format!(
                "study: {victim} follows an alignment, but the source does not; {HINT}"
            )));
        }
        if self.circuit.description().spans.iter().all(|span| span.route != self.route) {
            let route = self.route.as_deref().unwrap_or("");
            return Err(Error::invalid(format!("study: the source has no sections on route \"{route}\"")));
        }
        // Victims that are past the limit are refused before any of their stretches is divided.
        let pairs = self.victims.iter().map(|victim| {
            let conductors = victim.cross_sections().map(|own| own.names().count()).min().unwrap_or(0);
            victim.least_pieces().saturating_mul(conductors.pow(2) + 30)
        });
        check::count("exposure", "pairs of conductors in its cells", pairs.fold(0, usize::saturating_add), MAX_PAIRS)
            .map(drop)
    }

    fn check_map(&self) -> Result<()> {
        if let Some(victim) = self.victims.iter().find(|victim| victim.alignment.is_none()) {
            return Err(Error::invalid(format!(
                "study: {victim} has a route beside a source; on a map, lay it along an alignment"
            )));
        }
        for source in &self.sources {
            if source.paths.is_empty() {
                return Err(Error::invalid(format!("study: {source} has no path; lay it along an alignment")));
            }
            for (route, path) in &source.paths {
                let spans: Vec<_> =
                    source.circuit.description().spans.iter().filter(|span| span.route == *route).collect();
                let route = describe_route(route);
                let (Some(first), Some(last)) = (spans.first(), spans.last()) else {
                    return Err(Error::invalid(format!("study: {source} has no sections on {route}")));
                };
                if path.start() - first.from > OVERRUN || last.to - path.end() > OVERRUN {
                    return Err(Error::invalid(format!(
                        "study: {route} of {source} runs from {} to {} m, but the chainages of its path from {} to {} m; the path must cover the route",
                        first.from,
                        last.to,
                        path.start(),
                        path.end()
                    )));
                }
                spans.iter().try_for_each(|span| placement(&span.cross_section).map(drop))?;
            }
        }
        if !self.earths.is_empty() && self.sources[0].paths.iter().all(|path| path.0 != self.route) {
            let route = describe_route(&self.route);
            return Err(Error::invalid(format!(
                "study: the earth changes along {route} of {}, which has no path",
                self.sources[0]
            )));
        }
        let sources = self.sources.iter().flat_map(|source| &source.paths).map(|path| &path.1);
        Alignment::check_one_map("study", sources.chain(self.victims.iter().flat_map(|victim| &victim.alignment)))
    }

    /// The same study beside a straight source, but on a map, where it couples as finite wires do.
    pub(crate) fn as_map(&self, tolerance: f64) -> Result<Self> {
        self.make_room(&[])?;
        let (mut map, spans) = (Self { on_map: true, tolerance, ..self.clone() }, &self.circuit.description().spans);
        let own = || spans.iter().filter(|span| span.route == self.route);
        let range =
            [own().map(|span| span.from).fold(f64::MAX, f64::min), own().map(|span| span.to).fold(f64::MIN, f64::max)];
        map.sources[0].paths = vec![(self.route.clone(), Alignment::of(Polyline::axis(range)))];
        map.victims.iter_mut().for_each(|victim| victim.alignment = Some(Alignment::of(victim.route.0.clone())));
        map.checked()
    }

    /// Those of some elements that reach only the source, and the rest. A railway is solved with the first,
    /// so that its trains, rectifiers, cores and rails answer to them.
    pub(crate) fn split(&self, elements: &[Element], others: &[Element]) -> [Vec<Element>; 2] {
        if elements.is_empty() || !Source::absorbs_elements(&self.sources) {
            return [Vec::new(), elements.to_vec()];
        }
        let on_victim = |element: &Element| element.terminals.iter().any(|terminal| self.owner_of(terminal).is_some());
        let outside = self.victims.iter().flat_map(|victim| &victim.elements).chain(others);
        let shared: HashSet<_> =
            outside.chain(elements.iter().filter(|own| on_victim(own))).flat_map(Element::nodes).collect();
        let linked =
            elements.iter().filter(|own| !on_victim(own)).flat_map(Element::nodes).any(|node| shared.contains(node));
        elements.iter().cloned().partition(|own| !(on_victim(own) || (linked && own.nodes().next().is_some()))).into()
    }

    /// Checks the added elements in a circuit without coupling, whose messages give the user's own places.
    pub(crate) fn check_elements(&self, more: &[Element]) -> Result<()> {
        if self.elements.is_empty() && more.is_empty() {
            return Ok(());
        }
        self.make_room(more)?;
        let route = |victim: usize| format!("victim {victim}");
        let place = |terminal: &Terminal| match self.owner_of(terminal) {
            Some(victim) => terminal.clone().on(&route(victim)),
            None => terminal.clone(),
        };
        let mut builder = self.circuit.to_builder();
        for (index, victim) in self.victims.iter().enumerate() {
            builder = victim.lay(&route(index), builder)?;
            builder.cuts.extend(victim.cuts.iter().map(place));
        }
        let placed =
            |element: &Element| Element { terminals: element.terminals.iter().map(place).collect(), ..element.clone() };
        builder.elements(self.elements.iter().chain(more).map(placed)).build().map(drop)
    }

    /// Whether one way in which the sources act on the victims is kept.
    pub(crate) fn takes(&self, part: Part) -> bool {
        self.part.is_none_or(|only| only == part)
    }

    /// The victim that a terminal lies on.
    pub(crate) fn owner_of(&self, terminal: &Terminal) -> Option<usize> {
        match &terminal.0 {
            Place::Conductor { route: None, name, .. } => self.owners.get(name).copied(),
            _ => None,
        }
    }

    /// The victim that has a conductor.
    pub(crate) fn owner(&self, conductor: &str) -> Result<usize> {
        self.owners.get(conductor).copied().ok_or_else(|| {
            let mut names: Vec<_> = self.owners.keys().collect();
            names.sort();
            Error::invalid(format!("study: no victim has a conductor \"{conductor}\"; they have {names:?}"))
        })
    }

    /// That victim, and a distance that is checked to be on it.
    pub(crate) fn place(&self, conductor: &str, distance: f64) -> Result<(usize, f64)> {
        let victim = self.owner(conductor)?;
        Ok((victim, self.victims[victim].route.place(format_args!("conductor \"{conductor}\""), distance)?))
    }

    pub(crate) fn earth_at(&self, position: f64) -> Option<&Earth> {
        let stretch = self.earths.get(self.earths.partition_point(|earth| earth.0[1] <= position));
        stretch.filter(|earth| earth.0[0] <= position).map(|earth| &earth.1)
    }
}
