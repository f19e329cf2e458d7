//! The description of a railway.

use super::equipment::{Autotransformer, Booster, Site, Substation, VoltageLimiter};
use super::line::Line;
use super::links::{Junction, Switch};
use super::places::extend;
use super::track::{Track, Wire};
use crate::Impedance;
use crate::circuit::terminal::{Place, Route};
use crate::circuit::{Element, SAME_PLACE};
use crate::conductor::Conductor;
use crate::earth::Earth;

/// Gathers the parts of a [`Railway`](crate::railway::Railway), in any order. It describes one line, and [`RailwayBuilder::line`] adds more.
#[derive(Clone, Debug)]
#[must_use]
pub struct RailwayBuilder {
    /// The first is its own.
    pub(in crate::railway) lines: Vec<Line>,
    pub(in crate::railway) tracks: Vec<Track>,
    pub(in crate::railway) substations: Vec<Substation>,
    pub(in crate::railway) autotransformers: Vec<Autotransformer>,
    pub(in crate::railway) boosters: Vec<Booster>,
    pub(in crate::railway) limiters: Vec<VoltageLimiter>,
    pub(in crate::railway) junctions: Vec<Junction>,
    pub(in crate::railway) switches: Vec<Switch>,
    /// `(line, name, wire)`.
    pub(in crate::railway) lineside: Vec<(Route, String, Wire)>,
    pub(in crate::railway) elements: Vec<Element>,
    pub(in crate::railway) iterations: usize,
    pub(in crate::railway) rail_cell_length: f64,
    pub(in crate::railway) allows_dead_sections: bool,
}

impl RailwayBuilder {
    pub(in crate::railway) fn new(earth: &Earth, frequency: f64, route: (f64, f64)) -> Self {
        Self {
            lines: vec![Line::new(earth, frequency, route)],
            tracks: Vec::new(),
            substations: Vec::new(),
            autotransformers: Vec::new(),
            boosters: Vec::new(),
            limiters: Vec::new(),
            junctions: Vec::new(),
            switches: Vec::new(),
            lineside: Vec::new(),
            elements: Vec::new(),
            iterations: 200,
            rail_cell_length: 250.0,
            allows_dead_sections: false,
        }
    }

    /// Adds another line, with all its parts and with positions of its own. [`RailwayBuilder::junction`] joins them.
    ///
    /// Its frequency must be the same, and the names of tracks and parts must differ throughout the network. Its
    /// elements' terminals move from the main route to the route of its name. This builder's limit on iterations and
    /// rail cell length hold for it too.
    pub fn line(mut self, name: &str, mut line: RailwayBuilder) -> Self {
        let rename = |route: &mut Route| *route = route.take().or_else(|| Some(name.into()));
        line.lines.iter_mut().for_each(|line| rename(&mut line.name));
        line.tracks.iter_mut().for_each(|track| rename(&mut track.line));
        line.sites_mut().for_each(|site| rename(&mut site.line));
        line.lineside.iter_mut().for_each(|wire| rename(&mut wire.0));
        for terminal in line.elements.iter_mut().flat_map(|element| &mut element.terminals) {
            if let Place::Conductor { route, .. } = &mut terminal.0 {
                rename(route);
            }
        }
        self.lines.append(&mut line.lines);
        self.tracks.append(&mut line.tracks);
        self.substations.append(&mut line.substations);
        self.autotransformers.append(&mut line.autotransformers);
        self.boosters.append(&mut line.boosters);
        self.limiters.append(&mut line.limiters);
        self.junctions.append(&mut line.junctions);
        self.switches.append(&mut line.switches);
        self.lineside.append(&mut line.lineside);
        self.elements.append(&mut line.elements);
        self
    }

    /// Joins two tracks.
    pub fn junction(mut self, junction: Junction) -> Self {
        self.junctions.push(junction);
        self
    }

    /// Adds a switch.
    pub fn switch(mut self, switch: Switch) -> Self {
        self.switches.push(switch);
        self
    }

    /// Gives the stretch between two positions in m another earth. Stretches must not overlap.
    pub fn earth_between(mut self, from: f64, to: f64, earth: &Earth) -> Self {
        self.lines[0].earths.push((from, to, earth.clone()));
        self
    }

    /// Adds a voltage limiter.
    pub fn voltage_limiter(mut self, limiter: VoltageLimiter) -> Self {
        self.limiters.push(limiter);
        self
    }

    /// Adds a track, which runs along the whole line unless [`Track::between`] is set.
    pub fn track(mut self, track: Track) -> Self {
        self.tracks.push(track);
        self
    }

    /// Adds a substation.
    pub fn substation(mut self, substation: Substation) -> Self {
        self.substations.push(substation);
        self
    }

    /// Adds an autotransformer.
    pub fn autotransformer(mut self, autotransformer: Autotransformer) -> Self {
        self.autotransformers.push(autotransformer);
        self
    }

    /// Adds a booster transformer.
    pub fn booster(mut self, booster: Booster) -> Self {
        self.boosters.push(booster);
        self
    }

    /// Joins the rails, return wires and earth wires of all tracks at these positions, m.
    pub fn cross_bonds(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.lines[0].cross_bonds, positions);
        self
    }

    /// Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
    pub fn paralleling_posts(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.lines[0].paralleling_posts, positions);
        self
    }

    /// Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
    pub fn earthing(mut self, position: f64, impedance: impl Into<Impedance>) -> Self {
        self.lines[0].earthings.push((position, impedance.into()));
        self
    }

    /// Lets the rails run on for ever before the route's start, or after its end. Otherwise they are cut there.
    pub fn endless_track(mut self, at_start: bool, at_end: bool) -> Self {
        self.lines[0].endless = [at_start, at_end];
        self
    }

    /// Adds a wire along the whole route that no bond joins, such as a telecom wire, at `x` and a height in m.
    pub fn lineside_wire(mut self, name: &str, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.lineside.push((None, name.into(), Wire { conductor: conductor.clone(), x, height, extent: None }));
        self
    }

    /// Adds such a wire that runs only between two positions, m.
    pub fn lineside_wire_between(
        mut self,
        name: &str,
        conductor: &Conductor,
        x: f64,
        height: f64,
        from: f64,
        to: f64,
    ) -> Self {
        self.lineside.push((
            None,
            name.into(),
            Wire { conductor: conductor.clone(), x, height, extent: Some((from, to)) },
        ));
        self
    }

    /// Adds any element to the circuit, such as a lineside wire's earth or a filter.
    /// [`Track`] gives the conductors' names. A source acts only at the railway's own frequency.
    pub fn element(mut self, element: Element) -> Self {
        self.elements.push(element);
        self
    }

    /// Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
    pub fn max_iterations(mut self, iterations: usize) -> Self {
        self.iterations = iterations;
        self
    }

    /// Sets the longest stretch in m over which a rail with a measured table keeps one impedance.
    /// The default is 250 m.
    pub fn rail_cell_length(mut self, length: f64) -> Self {
        self.rail_cell_length = length;
        self
    }

    /// The substations, autotransformers, boosters and voltage limiters, in that order.
    pub(in crate::railway) fn sites(&self) -> impl Iterator<Item = &Site> {
        (self.substations.iter().map(|part| &part.site))
            .chain(self.autotransformers.iter().map(|part| &part.site))
            .chain(self.boosters.iter().map(|part| &part.site))
            .chain(self.limiters.iter().map(|part| &part.site))
    }

    pub(in crate::railway) fn sites_mut(&mut self) -> impl Iterator<Item = &mut Site> {
        (self.substations.iter_mut().map(|part| &mut part.site))
            .chain(self.autotransformers.iter_mut().map(|part| &mut part.site))
            .chain(self.boosters.iter_mut().map(|part| &mut part.site))
            .chain(self.limiters.iter_mut().map(|part| &mut part.site))
    }

    /// Where a track's live conductors are cut, with its switches as they stand, in order.
    pub(in crate::railway) fn neutral_sections(&self, track: &Track) -> Vec<f64> {
        let own = || self.switches.iter().filter(|switch| switch.is_along && *switch.ends[0].0 == *track.name);
        let mut cuts: Vec<f64> =
            track.neutral_sections.iter().copied().chain(own().map(|switch| switch.ends[0].1)).collect();
        cuts.retain(|cut| !own().any(|switch| switch.is_closed && (switch.ends[0].1 - cut).abs() <= SAME_PLACE));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|later, kept| *later - *kept <= SAME_PLACE);
        cuts
    }
}
