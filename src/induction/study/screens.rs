//! Wires that are strung beside a straight source to screen it.

use super::builder::StudyBuilder;
use crate::Impedance;
use crate::circuit::{Element, Terminal, Winding};
use crate::induction::paths::Route;
use crate::induction::victims::Victim;
use crate::line::CrossSection;

impl StudyBuilder {
    /// Strings a cross-section of earthed wires along a route of their own, often close beside the source.
    /// Each wire has an earth of this impedance in ohm at both ends. Add others with [`StudyBuilder::element`].
    pub fn screening_wires(self, route: &Route, wires: &CrossSection, earth: impl Into<Impedance>) -> Self {
        let (earth, victim) = (earth.into(), Victim::with_source(route, wires));
        let ends = wires.names().flat_map(|name| [(name, 0.0), (name, route.length())]);
        self.victim(ends.fold(victim, |victim, (name, distance)| victim.earth(name, distance, earth.clone())))
    }

    /// Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of
    /// the source's terminal `feed`, so that their electric field opposes the source's.
    pub fn counter_phase_wires(self, route: &Route, wires: &CrossSection, feed: Terminal, ratio: f64) -> Self {
        let secondaries = wires.names().map(|name| Winding::new(Terminal::EARTH, Terminal::at(name, 0.0), ratio, 0.0));
        let windings = [Winding::new(feed, Terminal::EARTH, 1.0, 0.0)].into_iter().chain(secondaries);
        self.victim(Victim::with_source(route, wires)).element(Element::transformer(windings, None))
    }
}
