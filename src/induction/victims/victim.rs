//! A victim: its route, its conductors, and all that is connected to them.

use super::armour::Armour;
use crate::alignment::{MAX_POINTS, RESOLUTION};
use crate::circuit::{Circuit, CircuitBuilder, Element, Terminal};
use crate::induction::paths::Route;
use crate::line::CrossSection;
use crate::{Alignment, Error, Impedance, Result, check, memory};
use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::sync::Arc;

/// Conductors that share a path near a source: a telecom line, a pipeline, a fence or a screening
/// wire. Its values are checked when a study is built.
///
/// Every place on it is a distance in m, in a [`Terminal`] too: the chainage of its [`Alignment`], or the distance
/// along its [`Route`]. Its conductors are open until something connects to them, and their names must differ from
/// all others in the study. A branch is a victim of its own, which a [bond](Element::bond) in the study joins on.
#[derive(Clone, Debug)]
#[must_use]
pub struct Victim {
    pub(crate) route: Route,
    /// On a map, what the route was made from.
    pub(crate) alignment: Option<Alignment>,
    cross_section: CrossSection,
    sections: Vec<Stretch>,
    transpositions: Vec<(f64, [Arc<str>; 2])>,
    pub(crate) cuts: Vec<Terminal>,
    pub(crate) elements: Vec<Element>,
    /// The element and the distance of each earth in the local soil.
    pub(crate) electrodes: Vec<(usize, f64)>,
    pub(crate) armour: Option<Armour>,
    /// The distance beyond which it is taken to be out of the source's reach.
    pub(crate) exposed_to: f64,
    /// Whether it counts as a part of the source.
    pub(crate) with_source: bool,
}

/// A part of a victim with one cross-section.
#[derive(Clone, Debug)]
pub(crate) struct Stretch {
    pub distances: [f64; 2],
    pub cross_section: CrossSection,
}

impl Victim {
    /// Lays a cross-section along a path, for a [study on a map](crate::induction::Study::on_map).
    pub fn along(alignment: &Alignment, cross_section: &CrossSection) -> Self {
        Self { alignment: Some(alignment.clone()), ..Self::new(&Route(alignment.plan.clone()), cross_section) }
    }

    /// Lays a cross-section along a route beside a straight source. A conductor's `x` is then its offset from the
    /// route: towards higher x where the route heads as it does overall, and on the same hand all along.
    pub fn new(route: &Route, cross_section: &CrossSection) -> Self {
        Self {
            route: route.clone(),
            alignment: None,
            cross_section: cross_section.clone(),
            sections: Vec::new(),
            transpositions: Vec::new(),
            cuts: Vec::new(),
            elements: Vec::new(),
            electrodes: Vec::new(),
            armour: None,
            exposed_to: f64::INFINITY,
            with_source: false,
        }
    }

    /// Lays another cross-section between two distances, as where open wires enter a cable or a
    /// coating changes. Conductors continue by name. Such sections must not overlap.
    pub fn section(mut self, cross_section: &CrossSection, from: f64, to: f64) -> Self {
        self.sections.push(Stretch { distances: [from, to], cross_section: cross_section.clone() });
        self
    }

    /// Makes two wires change places at a distance.
    pub fn transposition(mut self, a: &str, b: &str, distance: f64) -> Self {
        self.transpositions.push((distance, [a.min(b).into(), a.max(b).into()]));
        self
    }

    /// Joins a conductor to remote earth through an impedance in ohm. That may be zero, a rod array's,
    /// or the leak or capacitance that unbalances a pair. On a map every earth is an [electrode](Victim::electrode).
    pub fn earth(self, conductor: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        self.element(Element::earth(Terminal::at(conductor, distance), impedance))
    }

    /// [`Victim::earth`] in the soil beside the route, which passes on the potential that the source's
    /// leaky rails and electrodes raise there.
    pub fn electrode(mut self, conductor: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        self.electrodes.push((self.elements.len(), distance));
        self.element(Element::voltage_source(Terminal::at(conductor, distance), Terminal::EARTH, 0.0, impedance))
    }

    /// Connects an impedance in ohm between two wires, as a telephone is.
    pub fn termination(self, a: &str, b: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        self.element(Element::impedance(Terminal::at(a, distance), Terminal::at(b, distance), impedance))
    }

    /// Breaks a conductor, as a pipe's insulating joint does. An element there must name its side.
    pub fn cut(mut self, conductor: &str, distance: f64) -> Self {
        self.cuts.push(Terminal::at(conductor, distance));
        self
    }

    /// Puts an impedance in ohm into a conductor: a bad joint, a relay or a choke.
    pub fn series_impedance(self, conductor: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        let place = Terminal::at(conductor, distance);
        self.cut(conductor, distance).element(Element::impedance(place.clone().before(), place.after(), impedance))
    }

    /// Adds any element between its conductors, named nodes and remote earth.
    pub fn element(mut self, element: Element) -> Self {
        self.elements.push(element);
        self
    }

    /// Wraps a cable's `sheath` in steel, whose effect depends on the field. `curve` holds the measured
    /// `(field along the sheath in V/m, screening factor)` at `frequency` in Hz, with perfect earths.
    ///
    /// Straight lines join the points. The first holds for weaker fields, and a field past the last is an
    /// error. A victim has one armour, so a second call replaces the first.
    pub fn armour(self, sheath: &str, frequency: f64, curve: &[(f64, f64)]) -> Self {
        self.lossy_armour(sheath, frequency, curve, 0.0)
    }

    /// [`Victim::armour`] for steel with hysteresis and eddy currents, which add `loss_tangent` times its reactance as
    /// resistance. The loss angle is the same at harmonics, so that the steel's inductance falls with frequency.
    pub fn lossy_armour(mut self, sheath: &str, frequency: f64, curve: &[(f64, f64)], loss_tangent: f64) -> Self {
        self.armour = Some(Armour::new(sheath, frequency, curve, loss_tangent));
        self
    }

    /// The victim far from any source, as a circuit whose positions are its distances. Armour is left out.
    ///
    /// # Errors
    /// If a distance is off the route, sections overlap, a conductor is absent or a value is impossible.
    pub fn circuit(&self) -> Result<Circuit> {
        memory::room::<[Element; 4]>(self, self.elements.len() + self.cuts.len())?;
        let mut builder = self.lay("", Circuit::builder())?.elements(self.elements.iter().cloned());
        builder.cuts.extend(self.cuts.iter().cloned());
        builder.build().map_err(|error| error.within(self))
    }

    pub(crate) fn check_distance(&self, distance: f64) -> Result<()> {
        self.route.place(self, distance).map(drop)
    }

    pub(crate) fn check_armour(&self) -> Result<()> {
        self.armour.iter().try_for_each(|armour| armour.validate(self, self.cross_sections()))
    }

    /// Wires that count as a part of the source.
    pub(crate) fn with_source(route: &Route, cross_section: &CrossSection) -> Self {
        Self { with_source: true, ..Self::new(route, cross_section) }
    }

    /// Adds its sections to a route of a circuit.
    pub(crate) fn lay(&self, route: &str, builder: CircuitBuilder) -> Result<CircuitBuilder> {
        Ok(self.stretches()?.iter().fold(builder, |builder, Stretch { distances: [from, to], cross_section }| {
            builder.section_on(route, cross_section, *from, *to)
        }))
    }

    pub(crate) fn cross_sections(&self) -> impl Iterator<Item = &CrossSection> {
        [&self.cross_section].into_iter().chain(self.sections.iter().map(|section| &section.cross_section))
    }

    /// Each cross-section with the distance at which it starts. Its own comes first, from minus infinity.
    pub(crate) fn cross_sections_mut(&mut self) -> impl Iterator<Item = (f64, &mut CrossSection)> {
        let sections = self.sections.iter_mut().map(|section| (section.distances[0], &mut section.cross_section));
        [(f64::NEG_INFINITY, &mut self.cross_section)].into_iter().chain(sections)
    }

    /// How many straight pieces of one cross-section it has at least.
    pub(crate) fn least_pieces(&self) -> usize {
        let mut places: Vec<f64> = self.transpositions.iter().map(|own| own.0).collect();
        places.sort_by(f64::total_cmp);
        places.dedup();
        self.route.0.legs().len().max(self.sections.len()).max(places.len())
    }

    /// Its stretches from end to end, with the names that the transpositions give.
    pub(crate) fn stretches(&self) -> Result<Vec<Stretch>> {
        check::count(self, "sections and transpositions", self.sections.len() + self.transpositions.len(), MAX_POINTS)?;
        let widest = self.cross_sections().map(CrossSection::size).max().filter(|_| !self.transpositions.is_empty());
        let each = 200 + widest.map_or(0, |conductors| 100 + 48 * conductors);
        memory::room::<u8>(self, each * (2 * self.sections.len() + self.transpositions.len()))?;
        let (mut sections, mut transpositions) = (self.sections.clone(), self.transpositions.clone());
        sections.sort_by(|a, b| a.distances[0].total_cmp(&b.distances[0]));
        transpositions.sort_by(|a, b| a.0.total_cmp(&b.0).then_with(|| a.1.cmp(&b.1)));
        let [start, end] = self.route.0.range();
        let (mut reached, mut bounds) = (start, vec![start]);
        for &Stretch { distances: [from, to], .. } in &sections {
            let object = format_args!("{self}, section from {from} to {to} m");
            bounds.extend([self.route.place(object, from)?, self.route.place(object, to)?]);
            check::require(object, "its end", to, to - from >= RESOLUTION, "at least 0.1 mm past its start")?;
            let allowed = format_args!("clear of the section that ends at {reached} m");
            check::require(object, "its start", from, from >= reached - RESOLUTION, allowed)?;
            reached = to;
        }
        for (distance, _) in &transpositions {
            bounds.push(self.route.place(format_args!("{self}, transposition"), *distance)?);
        }
        bounds.sort_by(f64::total_cmp);
        bounds.dedup_by(|later, kept| *later - *kept < RESOLUTION);
        bounds.retain(|&bound| bound == start || end - bound >= RESOLUTION);
        bounds.push(end);

        // The wire that now lies in the place that each name has in the cross-sections.
        let (mut occupants, mut due) = (BTreeMap::<Arc<str>, Arc<str>>::new(), transpositions.iter().peekable());
        let mut stretches = Vec::with_capacity(bounds.len());
        for pair in bounds.windows(2) {
            let middle = 0.5 * (pair[0] + pair[1]);
            let own = sections.get(sections.partition_point(|section| section.distances[1] < middle));
            let own = own.filter(|own| own.distances[0] < middle).map_or(&self.cross_section, |own| &own.cross_section);
            while let Some((distance, [a, b])) = due.next_if(|next| next.0 - pair[0] < RESOLUTION) {
                let within = |error: Error| error.within(format_args!("{self}, transposition at {distance} m"));
                if own.index(a).map_err(within)? == own.index(b).map_err(within)? {
                    return Err(within(Error::invalid(format!("it needs two different wires, not \"{a}\" twice"))));
                }
                for wire in [a, b] {
                    occupants.entry(wire.clone()).or_insert_with(|| wire.clone());
                }
                for wire in occupants.values_mut().filter(|wire| *wire == a || *wire == b) {
                    *wire = if wire == a { b.clone() } else { a.clone() };
                }
            }
            let present = |(place, wire): &(&Arc<str>, &Arc<str>)| own.find(place).and(own.find(wire)).is_some();
            let changes: Vec<_> = occupants.iter().filter(present).collect();
            let cross_section = if changes.is_empty() { own.clone() } else { own.renamed(&changes)? };
            stretches.push(Stretch { distances: [pair[0], pair[1]], cross_section });
        }
        Ok(stretches)
    }
}

impl Display for Victim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "victim \"{}\"", self.cross_section.name(0))
    }
}
