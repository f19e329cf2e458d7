//! A railway's conductors, where they run, and where they are cut.

use crate::circuit::terminal::{Side, route_named};
use crate::circuit::transfer::{Corridor, Member, Way};
use crate::circuit::{Circuit, CircuitBuilder, SAME_PLACE};
use crate::railway::description::{RailwayBuilder, Role, Site, Wire, check_place};
use crate::{Error, Result};
use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::Range;
use std::sync::Arc;

/// The least leakage of a DC track, S/m. It gives rails that touch nothing the potential that any
/// small, even leakage would.
const LEAST_LEAKAGE: f64 = 1e-12;

/// What a conductor is made of.
#[derive(Debug)]
pub(in crate::railway) enum Make {
    /// Wires that follow each other, each with its ends.
    Wires(Vec<(f64, f64, Wire)>),
    /// The left or the right rail of a track.
    Rail { track: usize, side: usize },
}

/// Where a substation, a transformer or a voltage limiter is in the circuit.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Installed {
    /// The first of its elements.
    pub element: usize,
    pub side: Side,
    /// A conductor of the catenary, one of the rails or of a booster's secondary, and perhaps one of the live feeder.
    pub catenary: usize,
    pub rail: usize,
    pub feeder: Option<usize>,
}

/// A checked description. A line's conductors are in order of track and role, and then come its lineside wires.
#[derive(Debug)]
pub(in crate::railway) struct Plan {
    pub description: RailwayBuilder,
    /// It has a route for each line.
    pub corridor: Arc<Corridor>,
    pub makes: Vec<Make>,
    /// For each track, its line, and the first conductor of each role and one past the last.
    starts: Vec<(usize, [usize; Role::ALL.len() + 1])>,
    /// The conductor of each lineside wire.
    pub lineside: Vec<usize>,
    /// Each substation's, transformer's and voltage limiter's place in `description.sites()`.
    pub equipment: BTreeMap<Arc<str>, usize>,
    /// The cuts and elements, which no rail current changes.
    pub skeleton: CircuitBuilder,
    pub installed: Vec<Installed>,
    /// The elements that are added sources.
    pub sources: Vec<usize>,
    /// `(track, from, to)` of each section of catenary that an outage leaves without supply.
    pub dead: Vec<(usize, f64, f64)>,
}

impl Plan {
    pub(in crate::railway) fn new(description: RailwayBuilder) -> Result<Self> {
        let (mut members, mut makes, mut routes) = (Vec::new(), Vec::new(), Vec::new());
        let (mut starts, mut lineside) = (Vec::new(), Vec::new());
        for (route, line) in description.lines.iter().enumerate() {
            let first = members.len();
            let mut add = |name: String, extent: (f64, f64), cuts: &[f64], make: Make| {
                let is_inside = |cut: &f64| cut - extent.0 > SAME_PLACE && extent.1 - cut > SAME_PLACE;
                members.push(Member {
                    name: name.into(),
                    route,
                    extent,
                    cuts: cuts.iter().copied().filter(is_inside).collect(),
                });
                makes.push(make);
                members.len()
            };
            let mut count = first;
            for (index, track) in description.tracks.iter().enumerate().filter(|track| track.1.line == line.name) {
                let (mut own, neutral_sections) = ([0; Role::ALL.len() + 1], description.neutral_sections(track));
                for role in Role::ALL {
                    own[role as usize] = count;
                    let is_live =
                        Role::CATENARY.contains(&role) || (role == Role::NegativeFeeder && !track.has_return_feeder());
                    for (wires, k) in track.conductors(role, line.extent).into_iter().zip(1..) {
                        let name = if k == 1 {
                            format!("{} {role}", track.name)
                        } else {
                            format!("{} {role} {k}", track.name)
                        };
                        let extent = (wires[0].0, wires[wires.len() - 1].1);
                        count = add(name, extent, if is_live { &neutral_sections } else { &[] }, Make::Wires(wires));
                    }
                }
                for (side, label) in ["left", "right"].into_iter().enumerate().filter(|_| track.rail.is_some()) {
                    let (name, make) = (format!("{} {label} rail", track.name), Make::Rail { track: index, side });
                    count = add(name, track.extent.unwrap_or(line.extent), &track.insulated_joints, make);
                }
                own[Role::ALL.len()] = count;
                starts.push((route, own));
            }
            for (_, name, wire) in description.lineside.iter().filter(|wire| wire.0 == line.name) {
                let (from, to) = wire.extent.unwrap_or(line.extent);
                lineside.push(add(name.clone(), (from, to), &[], Make::Wires(vec![(from, to, wire.clone())])) - 1);
            }
            routes.push(Way { name: line.name.clone(), extent: line.extent, members: first..members.len() });
        }
        let mut equipment = BTreeMap::new();
        for (index, site) in description.sites().enumerate() {
            if equipment.insert(site.name.clone(), index).is_some() {
                return Err(Error::invalid(format!("{site}: another part of the railway has the same name")));
            }
        }
        for (k, switch) in description.switches.iter().enumerate() {
            if equipment.contains_key(&switch.name) || (k > 0 && description.switches[k - 1].name == switch.name) {
                return Err(Error::invalid(format!("{switch}: another part of the railway has the same name")));
            }
        }
        let mut plan = Self {
            description,
            corridor: Arc::new(Corridor { routes, members }),
            makes,
            starts,
            lineside,
            equipment,
            skeleton: Circuit::builder(),
            installed: Vec::new(),
            sources: Vec::new(),
            dead: Vec::new(),
        };
        for site in plan.description.sites() {
            let (tracks, is_end_allowed) = (plan.tracks_of(site)?, site.kind != "booster");
            let line = plan.corridor.find_route(&site.line).unwrap_or(0);
            let extent =
                if site.track.is_some() { plan.extent(tracks.start) } else { plan.corridor.routes[line].extent };
            check_place(site, "position", site.position, extent, is_end_allowed)?;
        }
        for index in 0..plan.description.boosters.len() {
            plan.cut_for_booster(index)?;
        }
        Ok(plan)
    }

    fn cut_for_booster(&mut self, index: usize) -> Result<()> {
        let booster = &self.description.boosters[index];
        let (site, track) = (&booster.site, self.tracks_of(&booster.site)?.start);
        if booster.secondary == Role::NegativeFeeder && !self.description.tracks[track].has_return_feeder() {
            return Err(Error::invalid(format!(
                "{site}: its track must have a negative feeder with return connections"
            )));
        }
        self.require_wires_at(site, track, Role::Contact, site.position)?;
        self.require_wires_at(site, track, booster.secondary, site.position)?;
        for conductor in self.wires(track, Role::CATENARY).chain(self.wires(track, &[booster.secondary])) {
            let Member { name, extent: (from, to), .. } = &self.corridor.members[conductor];
            if !self.corridor.touches(conductor, site.position) {
                continue;
            }
            if self.corridor.is_cut(conductor, site.position)
                || (site.position - from).min(to - site.position) <= SAME_PLACE
            {
                return Err(Error::invalid(format!("{site}: \"{name}\" is already cut at {} m", site.position)));
            }
            let cuts = &mut Arc::make_mut(&mut self.corridor).members[conductor].cuts;
            cuts.insert(cuts.partition_point(|&cut| cut < site.position), site.position);
        }
        Ok(())
    }

    pub(in crate::railway) fn frequency(&self) -> f64 {
        self.description.lines[0].frequency
    }

    pub(in crate::railway) fn lines(&self) -> Range<usize> {
        0..self.description.lines.len()
    }

    /// The line of this name. The first line is `""`.
    pub(in crate::railway) fn line(&self, name: &str) -> Result<usize> {
        self.corridor.find_route(&route_named(name)).ok_or_else(|| {
            let names: Vec<&str> = self.corridor.routes.iter().map(|way| way.name.as_deref().unwrap_or("")).collect();
            Error::invalid(format!("there is no line \"{name}\"; the lines are {names:?}"))
        })
    }

    pub(in crate::railway) fn line_of(&self, track: usize) -> usize {
        self.starts[track].0
    }

    pub(in crate::railway) fn tracks(&self) -> Range<usize> {
        0..self.starts.len()
    }

    pub(in crate::railway) fn tracks_on(&self, line: usize) -> Range<usize> {
        self.starts.partition_point(|track| track.0 < line)..self.starts.partition_point(|track| track.0 <= line)
    }

    pub(in crate::railway) fn track(&self, name: &str) -> Result<usize> {
        let tracks = &self.description.tracks;
        tracks.iter().position(|track| track.name == name).ok_or_else(|| {
            let names: Vec<&str> = tracks.iter().map(|track| &*track.name).collect();
            Error::invalid(format!("there is no track \"{name}\"; the tracks are {names:?}"))
        })
    }

    /// Where a track begins and ends.
    pub(in crate::railway) fn extent(&self, track: usize) -> (f64, f64) {
        self.description.tracks[track].extent.unwrap_or(self.corridor.routes[self.line_of(track)].extent)
    }

    /// The track of this name, if a position is on it.
    pub(in crate::railway) fn locate(&self, object: impl Display, track: &str, position: f64) -> Result<usize> {
        let index = self.track(track).map_err(|error| error.within(&object))?;
        check_place(object, format_args!("its position on \"{track}\""), position, self.extent(index), true)
            .map(|_| index)
    }

    pub(in crate::railway) fn find_equipment(&self, name: &str) -> Result<usize> {
        self.equipment
            .get(name)
            .copied()
            .ok_or_else(|| Error::invalid(format!("railway: nothing here is named \"{name}\"")))
    }

    pub(in crate::railway) fn tracks_of(&self, site: &Site) -> Result<Range<usize>> {
        let Some(name) = &site.track else {
            return Ok(self.tracks_on(self.corridor.find_route(&site.line).unwrap_or(0)));
        };
        self.track(name).map(|track| track..track + 1).map_err(|error| error.within(site))
    }

    /// A track's conductors in some roles, which must follow each other in `Role::ALL`.
    pub(in crate::railway) fn wires(&self, track: usize, roles: &[Role]) -> Range<usize> {
        let starts = &self.starts[track].1;
        starts[roles[0] as usize]..starts[roles[roles.len() - 1] as usize + 1]
    }

    pub(in crate::railway) fn require_wires(
        &self,
        object: impl Display,
        track: usize,
        role: Role,
    ) -> Result<Range<usize>> {
        let name = &self.description.tracks[track].name;
        let absent = || Error::invalid(format!("{object}: track \"{name}\" has no wire in the role \"{role}\""));
        Some(self.wires(track, &[role])).filter(|wires| !wires.is_empty()).ok_or_else(absent)
    }

    /// The same, of which one must be at a position.
    pub(in crate::railway) fn require_wires_at(
        &self,
        object: impl Display,
        track: usize,
        role: Role,
        position: f64,
    ) -> Result<Range<usize>> {
        let (wires, name) = (self.require_wires(&object, track, role)?, &self.description.tracks[track].name);
        let absent =
            || Error::invalid(format!("{object}: track \"{name}\" has no wire in the role \"{role}\" at {position} m"));
        wires.clone().any(|wire| self.corridor.touches(wire, position)).then_some(wires).ok_or_else(absent)
    }

    /// The conductors of several tracks in some roles.
    pub(in crate::railway) fn gather(&self, tracks: Range<usize>, roles: &[Role]) -> Vec<usize> {
        tracks.flat_map(|track| self.wires(track, roles)).collect()
    }

    /// The tracks' negative feeders that are at rail potential, or those that are live.
    pub(in crate::railway) fn feeders(&self, tracks: Range<usize>, returning: bool) -> Vec<usize> {
        let chosen = tracks.filter(|&track| self.description.tracks[track].has_return_feeder() == returning);
        chosen.flat_map(|track| self.wires(track, &[Role::NegativeFeeder])).collect()
    }

    /// A track's leakage just after a position, S/m.
    pub(in crate::railway) fn leakage(&self, track: usize, position: f64) -> f64 {
        let least = if self.frequency() == 0.0 { LEAST_LEAKAGE } else { 0.0 };
        self.description.tracks[track].leakage_at(position).max(least)
    }

    /// A track's leakage on the side of a position that a reading takes, S/m.
    pub(in crate::railway) fn leakage_beside(&self, track: usize, position: f64) -> f64 {
        self.leakage(track, (position + SAME_PLACE).min(self.extent(track).1 - SAME_PLACE))
    }
}
