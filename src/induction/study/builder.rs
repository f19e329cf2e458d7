//! How a study is described.

use super::solve::Study;
use crate::Result;
use crate::circuit::terminal::route_named;
use crate::circuit::{Circuit, Element};
use crate::earth::Earth;
use crate::induction::setup::{Part, Setup};
use crate::induction::solving::Engine;
use crate::induction::sources::Source;
use crate::induction::victims::Victim;
use crate::railway::Railway;
use std::sync::Arc;

impl Study {
    /// Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite
    /// wires do, through the air and through the soil, and every one reacts on every other.
    pub fn on_map(source: Source) -> StudyBuilder {
        StudyBuilder(Setup::new(source, true))
    }

    /// Starts a study beside a straight railway, where each stretch couples as endless lines do.
    pub fn beside_railway(railway: &Railway) -> StudyBuilder {
        StudyBuilder(Setup::new(Source::railway(railway), false))
    }

    /// Likewise beside any circuit, such as a power line or a cable, whose sources run at a frequency in Hz.
    pub fn beside_circuit(circuit: &Circuit, frequency: f64) -> StudyBuilder {
        StudyBuilder(Setup::new(Source::circuit(circuit, frequency), false))
    }

    /// This study's description, to add mitigation to or to read one part of.
    pub fn to_builder(&self) -> StudyBuilder {
        StudyBuilder(self.setup().clone())
    }
}

/// Gathers the sources, the victims and the mitigation of a [`Study`].
#[derive(Clone, Debug)]
#[must_use]
pub struct StudyBuilder(pub(crate) Setup);

impl StudyBuilder {
    /// Adds another source to a study on a map. It must run at the same frequency, and have a
    /// [name](Source::named) of its own.
    pub fn source(mut self, source: Source) -> Self {
        self.0.sources.push(source);
        self
    }

    /// Adds a victim. All victims couple to each other as well as to the source.
    pub fn victim(mut self, victim: Victim) -> Self {
        self.0.victims.push(victim);
        self
    }

    /// Adds an element on the source, on a victim or between them, such as a filter or a bond.
    /// A terminal on a victim's conductor gives a distance, and one on the source's a position.
    /// One that reaches only a railway becomes a part of it, so trains of constant power answer to it.
    pub fn element(mut self, element: Element) -> Self {
        self.0.elements.push(element);
        self
    }

    /// Lets all currents between two positions in m return through another earth. Elsewhere each line
    /// keeps its own, and the coupling takes the source's. Such stretches must not overlap.
    ///
    /// On a map it changes the earth of the first source alone. Give a victim a [section](Victim::section) in its own.
    pub fn earth_between(mut self, from: f64, to: f64, earth: &Earth) -> Self {
        self.0.earths.push(([from, to], earth.clone()));
        self
    }

    /// Lays the victims beside a named route of the source's circuit, and not its main one.
    pub fn along(mut self, route: &str) -> Self {
        self.0.route = route_named(route);
        self
    }

    /// Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3.
    ///
    /// On a map it is the error of each victim's voltage, as a share of its peak; no more than 1e-6 can be met.
    /// Beside a straight source, each cell's mean coupling is right to this share. The EMF that a cell puts in a slightly wrong
    /// place is below this share of the whole exposure's, and of that of 5 km.
    pub fn tolerance(mut self, tolerance: f64) -> Self {
        self.0.tolerance = tolerance;
        self
    }

    /// Keeps one way in which the source acts on the victims, so that it can be read alone.
    pub fn only(mut self, part: Part) -> Self {
        self.0.part = Some(part);
        self
    }

    /// Checks the study and divides its routes.
    ///
    /// # Errors
    /// If there is no victim, a route touches another conductor, a name is used twice, a place or a value
    /// is impossible, a cross-section has no geometry, paths have different origins, or the study is past its size limits.
    pub fn build(self) -> Result<Study> {
        Ok(Study(Arc::new(Engine::new(self.0.checked()?)?)))
    }
}
