//! The description of a route, before it is checked.

use super::path::Route;
use super::roles::{self, Circuits};
use super::stretch::{Bonding, Course, Given, Kind, Part, check_length};
use super::wiring::Wiring;
use crate::line::CrossSection;
use crate::{Error, Impedance, Result, check, memory};
use std::sync::Arc;

const MAX_SECTIONS: usize = 100_000;
const MAX_CONDUCTOR_SECTIONS: usize = 1_000_000;
const MAX_CIRCUITS: usize = 1000;

/// Gathers the minor sections, the spans and the earthing of a [`Route`], from its start to its end.
#[derive(Clone, Debug)]
#[must_use]
pub struct RouteBuilder {
    /// That of the next minor sections, and whether they start a stretch.
    bonding: Bonding,
    starts_stretch: bool,
    stretches: Vec<Given>,
    /// The lengths in all of them.
    count: usize,
    circuits: Circuits,
    parallel: bool,
    transposed: bool,
    wiring: Wiring,
}

fn owned(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.into()).collect()
}

impl Route {
    /// Starts a route with this bonding.
    pub fn builder(bonding: Bonding) -> RouteBuilder {
        RouteBuilder {
            bonding,
            starts_stretch: true,
            stretches: Vec::new(),
            count: 0,
            circuits: Circuits::new(),
            parallel: false,
            transposed: false,
            wiring: Wiring::default(),
        }
    }
}

impl RouteBuilder {
    /// Adds minor sections of these lengths in m after all that is already given.
    ///
    /// A conductor named as `a.core` is a phase. Its sheath is `a.sheath`, or else the metal that encloses it together
    /// with other cores, as `export.sheath` or `export.pipe` encloses `export.a.core`.
    pub fn sections(self, cross_section: &CrossSection, lengths: &[f64]) -> Self {
        self.cable(cross_section, lengths, false)
    }

    /// Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under a road,
    /// or an earth continuity conductor that changes sides halfway.
    pub fn continued(self, cross_section: &CrossSection, length: f64) -> Self {
        self.cable(cross_section, &[length], true)
    }

    /// Starts a new stretch of cable at an earthing point. The minor sections that follow have this bonding, and may
    /// have other cables and conductors than those before.
    pub fn stretch(mut self, bonding: Bonding) -> Self {
        (self.bonding, self.starts_stretch) = (bonding, true);
        self
    }

    /// Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the route's
    /// phases, and `earth_wires` are all the others. Each tower is an earthing point, with the [`footing`](Self::footing).
    /// A tower at which a cable ends shares the cable's earthing point and has its [`earthing`](Self::earthing).
    pub fn overhead(mut self, line: &CrossSection, phases: &[&str], earth_wires: &[&str], spans: &[f64]) -> Self {
        if let Some(part) = self.part(line, spans, false) {
            let kind = Kind::Overhead { phases: owned(phases), earth_wires: owned(earth_wires) };
            self.stretches.push(Given { kind, parts: vec![part] });
            self.starts_stretch = true;
        }
        self
    }

    /// Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is before
    /// `.core`. A mark holds in every cross-section that has those cables.
    ///
    /// Up to three cables need no mark. Nor do more, if each circuit's names share all up to the last dot, as
    /// `east.a`, `east.b` and `east.c` do.
    pub fn circuit(mut self, cables: &[&str]) -> Self {
        if self.circuits.len() <= MAX_CIRCUITS {
            self.circuits.push(owned(cables));
        }
        self
    }

    /// Whether the circuits are joined phase by phase at both ends, so that they share one load as their impedances
    /// decide. A stretch may then have fewer circuits than another, and they are joined where it meets that one too.
    pub fn parallel(mut self, parallel: bool) -> Self {
        self.parallel = parallel;
        self
    }

    /// Whether the cables change places at each joint, so that a crossed sheath keeps its place in the trench.
    pub fn transposed(mut self, transposed: bool) -> Self {
        self.transposed = transposed;
        self
    }

    /// The impedance from each earthing point of a cable to remote earth, ohm. It may be zero.
    pub fn earthing(mut self, impedance: impl Into<Impedance>) -> Self {
        self.wiring.earthing = Some(impedance.into());
        self
    }

    /// The impedance from each tower of an overhead line to remote earth, ohm.
    pub fn footing(mut self, impedance: impl Into<Impedance>) -> Self {
        self.wiring.footing = Some(impedance.into());
        self
    }

    /// Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
    pub fn end_earthing(mut self, start: impl Into<Impedance>, end: impl Into<Impedance>) -> Self {
        self.wiring.end_earthing = Some([start.into(), end.into()]);
        self
    }

    /// Gives the earthing point at `positions()[index]` an impedance of its own, in place of any other, ohm.
    pub fn earthing_at(mut self, index: usize, impedance: impl Into<Impedance>) -> Self {
        self.wiring.own_earthing.insert(index, impedance.into());
        self
    }

    /// Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
    pub fn earthing_leads(mut self, impedance: impl Into<Impedance>) -> Self {
        self.wiring.earthing_leads = Some(impedance.into());
        self
    }

    /// Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
    pub fn crossing_leads(mut self, impedance: impl Into<Impedance>) -> Self {
        self.wiring.crossing_leads = Some(impedance.into());
        self
    }

    /// Checks the route and builds its circuit.
    ///
    /// # Errors
    /// If there is no minor section, or more than 100 000 with the spans; a length is not positive; a core has no sheath
    /// or no circuit; a cross-section differs in its names from the first of its stretch; or an impedance is missing.
    pub fn build(&self) -> Result<Route> {
        check::count("route", "minor sections", self.count, MAX_SECTIONS)?;
        check::count("route", "marked circuits", self.circuits.len(), MAX_CIRCUITS)?;
        let parts = self.stretches.iter().flat_map(|stretch| &stretch.parts);
        let size = parts.map(|part| part.line.size() * part.lengths.len()).sum();
        check::count("route", "conductors times minor sections", size, MAX_CONDUCTOR_SECTIONS)?;
        if self.stretches.iter().any(|stretch| stretch.parts[0].continues) {
            return Err(nothing_to_continue());
        }
        let (course, sections) = Course::new(&self.stretches, &self.circuits, self.parallel, self.transposed)?;
        let circuit = self.wiring.connect(&course, sections)?.build().map_err(|error| error.within("route"))?;
        Ok(Route { circuit, course: Arc::new(course) })
    }

    /// Checks the lengths of sections or spans that are about to be added.
    pub(crate) fn check_lengths(&self, lengths: &[f64]) -> Result<()> {
        check::count("route", "minor sections", self.count + lengths.len(), MAX_SECTIONS)?;
        memory::room::<Given>("route", 2 + lengths.len())?;
        lengths.iter().zip(self.count..).try_for_each(|(&length, k)| check_length(k, length).map(drop))
    }

    /// Checks a length that is about to be added to the last minor section.
    pub(crate) fn check_continued(&self, length: f64) -> Result<()> {
        if self.starts_stretch { Err(nothing_to_continue()) } else { self.check_lengths(&[length]) }
    }

    /// Checks overhead line that is about to be added.
    pub(crate) fn check_overhead(
        &self,
        line: &CrossSection,
        phases: &[&str],
        earth_wires: &[&str],
        spans: &[f64],
    ) -> Result<()> {
        roles::check_wires(line, phases, earth_wires).map_err(|error| error.within("route"))?;
        self.check_lengths(spans)
    }

    /// Checks the size of a circuit that is about to be marked.
    pub(crate) fn check_circuit(&self, cables: usize) -> Result<()> {
        check::count("route", "marked circuits", self.circuits.len() + 1, MAX_CIRCUITS)?;
        roles::check_circuit(cables)
    }

    /// Checks the index of an earthing point, as far as any route could have it.
    pub(crate) fn check_index(index: usize) -> Result<usize> {
        check::count("route", "positions before an earthing point", index, MAX_SECTIONS)
    }

    fn cable(mut self, cross_section: &CrossSection, lengths: &[f64], continues: bool) -> Self {
        let Some(part) = self.part(cross_section, lengths, continues) else { return self };
        match (std::mem::take(&mut self.starts_stretch), self.stretches.last_mut()) {
            (false, Some(stretch)) => stretch.parts.push(part),
            _ => self.stretches.push(Given { kind: Kind::Cable(self.bonding), parts: vec![part] }),
        }
        self
    }

    /// It keeps only enough lengths to show that there are too many.
    fn part(&mut self, line: &CrossSection, lengths: &[f64], continues: bool) -> Option<Part> {
        let lengths = &lengths[..lengths.len().min(MAX_SECTIONS + 1 - self.count)];
        self.count += lengths.len();
        (!lengths.is_empty()).then(|| Part { line: line.clone(), lengths: lengths.to_vec(), continues })
    }
}

fn nothing_to_continue() -> Error {
    Error::invalid("route: a length is to continue a minor section, but its stretch has none yet")
}
