//! The checks of a description's sizes, names and single parts.

use super::builder::RailwayBuilder;
use super::equipment::VoltageLimiter;
use super::line::Line;
use super::track::{Role, Track, settle_extent};
use crate::circuit::SAME_PLACE;
use crate::{Error, Result, check};
use std::collections::BTreeSet;

/// The limit on the conductors side by side on one line.
const MAX_CONDUCTORS: usize = 200;
/// The limit on the wires and rails of a whole network.
const MAX_WIRES: usize = 5000;
/// The limit on lines, and on each kind of equipment, junction and switch.
const MAX_EQUIPMENT: usize = 1000;
/// The limit on places times the square of the number of conductors, which sets the memory.
const MAX_ENTRIES: usize = 25_000_000;

impl RailwayBuilder {
    fn check_counts(&self) -> Result<()> {
        let wires = self.tracks.iter().map(|track| track.wires.len() + 2).sum::<usize>() + self.lineside.len();
        check::count("railway", "conductors", wires, MAX_WIRES)?;
        let counts = [
            ("lines", self.lines.len()),
            ("substations", self.substations.len()),
            ("autotransformers", self.autotransformers.len()),
            ("boosters", self.boosters.len()),
            ("voltage limiters", self.limiters.len()),
            ("junctions", self.junctions.len()),
            ("switches", self.switches.len()),
        ];
        counts
            .into_iter()
            .try_for_each(|(things, count)| check::count("railway", things, count, MAX_EQUIPMENT).map(drop))
    }

    /// The most memory that a copy of it takes, and so do the members and cuts of its plan.
    pub(in crate::railway) fn bytes(&self) -> usize {
        let own = |track: &Track| 800 * (track.wires.len() + 2) + 8 * track.places() * (track.wires.len() + 4);
        let layers =
            |line: &Line| line.earths.iter().map(|stretch| 200 + 24 * stretch.2.resistivities().len()).sum::<usize>();
        let lines = self.lines.iter().map(|line| 64 * line.places() + layers(line)).sum::<usize>();
        let parts = self.sites().count() + self.junctions.len() + self.switches.len() + self.lineside.len();
        let elements = self.elements.iter().map(|element| 200 + 100 * element.terminals.len()).sum::<usize>();
        self.tracks.iter().map(own).sum::<usize>() + lines + 800 * parts + elements
    }

    /// Puts the parts in an order of their own, and checks that no name is used twice.
    fn order(&mut self) -> Result<()> {
        self.lines.sort_by(|a, b| a.name.cmp(&b.name));
        self.tracks.sort_by(|a, b| (&a.line, &a.name).cmp(&(&b.line, &b.name)));
        self.substations.sort_by(|a, b| a.site.name.cmp(&b.site.name));
        self.autotransformers.sort_by(|a, b| a.site.name.cmp(&b.site.name));
        self.boosters.sort_by(|a, b| a.site.name.cmp(&b.site.name));
        self.limiters.sort_by(|a, b| a.site.name.cmp(&b.site.name));
        self.switches.sort_by(|a, b| a.name.cmp(&b.name));
        self.junctions.sort_by_cached_key(|junction| (junction.to_string(), junction.is_live));
        self.lineside.sort_by(|a, b| (&a.0, &a.1).cmp(&(&b.0, &b.1)));
        if self.lines.iter().any(|line| line.name.as_deref() == Some("")) {
            return Err(Error::invalid("railway: the name of an added line is empty"));
        }
        let lines = self.lines.iter().filter_map(|line| Some(("lines", line.name.as_deref()?)));
        let tracks = self.tracks.iter().map(|track| ("tracks", &*track.name));
        let mut names = lines.chain(tracks).chain(self.lineside.iter().map(|wire| ("lineside conductors", &*wire.1)));
        let mut known = BTreeSet::new();
        match names.find(|name| !known.insert(*name)) {
            Some((things, name)) => Err(Error::invalid(format!("railway: two {things} are named \"{name}\""))),
            None => Ok(()),
        }
    }

    /// Checks each part by itself, and puts the parts in an order of their own.
    pub(in crate::railway) fn settle(&mut self) -> Result<()> {
        let frequency = self.lines[0].frequency;
        check::frequency("railway", frequency)?;
        check::between("railway", "the limit on iterations", self.iterations as f64, 1.0, 1e4, "")?;
        check::positive("railway", "the rail cell length", self.rail_cell_length)?;
        self.check_counts()?;
        self.order()?;
        let (mut conductors, mut places) = (1, self.sites().count() + 2 * (self.junctions.len() + self.switches.len()));
        for line in &mut self.lines {
            line.settle(frequency)?;
            let mut extents = Vec::new();
            for track in self.tracks.iter_mut().filter(|track| track.line == line.name) {
                track.settle(line.extent)?;
                extents.extend(track.extents(line.extent));
                places += track.places();
            }
            for (_, name, wire) in self.lineside.iter_mut().filter(|wire| wire.0 == line.name) {
                settle_extent(format_args!("lineside wire \"{name}\""), &mut wire.extent, line.extent)?;
                extents.push(wire.extent.unwrap_or(line.extent));
            }
            let beside = |own: &(f64, f64)| {
                extents.iter().filter(|other| (other.0..other.1).contains(&(own.0 + SAME_PLACE))).count()
            };
            let most =
                check::count(&*line, "conductors", extents.iter().map(beside).max().unwrap_or(0), MAX_CONDUCTORS)?;
            (conductors, places) = (conductors.max(most), places + line.places());
        }
        if !self.tracks.iter().any(|track| track.has(Role::Contact)) {
            return Err(Error::invalid("railway: it must have a track with a contact wire"));
        }
        self.substations.iter().try_for_each(|part| part.validate(frequency))?;
        self.autotransformers.iter().try_for_each(|part| part.validate(frequency))?;
        self.boosters.iter().try_for_each(|part| part.validate(frequency))?;
        self.limiters.iter().try_for_each(VoltageLimiter::validate)?;
        let object = format_args!("railway of {conductors} conductors");
        check::count(object, "bonds, cuts, parts and changes of leakage", places, MAX_ENTRIES / conductors.pow(2))
            .map(drop)
    }
}
