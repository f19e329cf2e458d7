//! The description of a railway.

use super::equipment::Site;
use super::line::Line;
use super::plan::Plan;
use super::track::Wire;
use super::{Autotransformer, Booster, Junction, Railway, Shared, Substation, Switch, Track, VoltageLimiter};
use super::{extend, wiring};
use crate::circuit::terminal::{Place, Route};
use crate::circuit::transfer::Network;
use crate::circuit::{Element, SAME_PLACE};
use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::{Error, Impedance, Result};
use std::sync::Arc;

/// Gathers the parts of a [`Railway`], in any order. It describes one line, and [`RailwayBuilder::line`] adds more.
#[derive(Clone, Debug)]
#[must_use]
pub struct RailwayBuilder {
    /// The first is its own.
    pub(super) lines: Vec<Line>,
    pub(super) tracks: Vec<Track>,
    pub(super) substations: Vec<Substation>,
    pub(super) autotransformers: Vec<Autotransformer>,
    pub(super) boosters: Vec<Booster>,
    pub(super) limiters: Vec<VoltageLimiter>,
    pub(super) junctions: Vec<Junction>,
    pub(super) switches: Vec<Switch>,
    /// `(line, name, wire)`.
    pub(super) lineside: Vec<(Route, String, Wire)>,
    pub(super) elements: Vec<Element>,
    pub(super) iterations: usize,
    pub(super) rail_cell_length: f64,
    pub(super) allows_dead_sections: bool,
}

impl RailwayBuilder {
    pub(super) fn new(earth: &Earth, frequency: f64, route: (f64, f64)) -> Self {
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

    /// Checks the railway, builds its circuit and factors it.
    ///
    /// # Errors
    /// If a value is impossible, a name is unknown or used twice, a position is off the route,
    /// conductors overlap, a part stands on a cut without naming its side, or a section is fed by nothing.
    pub fn build(mut self) -> Result<Railway> {
        self.settle()?;
        let mut plan = Plan::new(self)?;
        wiring::install(&mut plan)?;
        let within = |error: Error| error.within("railway");
        // A misplaced element is a likely cause of an unfed section, so the circuit's own errors come first.
        let feeding = plan.settle_feeding();
        let circuit = plan.bare_circuit().map_err(within)?;
        feeding?;
        let bare = Network::new(&plan.corridor, circuit, plan.frequency()).map_err(within)?;
        let (ties, quiet, harmonics) = Default::default();
        Ok(Railway(Arc::new(Shared { plan, bare, ties, quiet, harmonics })))
    }

    /// The substations, autotransformers, boosters and voltage limiters, in that order.
    pub(super) fn sites(&self) -> impl Iterator<Item = &Site> {
        (self.substations.iter().map(|part| &part.site))
            .chain(self.autotransformers.iter().map(|part| &part.site))
            .chain(self.boosters.iter().map(|part| &part.site))
            .chain(self.limiters.iter().map(|part| &part.site))
    }

    pub(super) fn sites_mut(&mut self) -> impl Iterator<Item = &mut Site> {
        (self.substations.iter_mut().map(|part| &mut part.site))
            .chain(self.autotransformers.iter_mut().map(|part| &mut part.site))
            .chain(self.boosters.iter_mut().map(|part| &mut part.site))
            .chain(self.limiters.iter_mut().map(|part| &mut part.site))
    }

    /// Where a track's live conductors are cut, with its switches as they stand, in order.
    pub(super) fn neutral_sections(&self, track: &Track) -> Vec<f64> {
        let own = || self.switches.iter().filter(|switch| switch.is_along && *switch.ends[0].0 == *track.name);
        let mut cuts: Vec<f64> =
            track.neutral_sections.iter().copied().chain(own().map(|switch| switch.ends[0].1)).collect();
        cuts.retain(|cut| !own().any(|switch| switch.is_closed && (switch.ends[0].1 - cut).abs() <= SAME_PLACE));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|later, kept| *later - *kept <= SAME_PLACE);
        cuts
    }
}
