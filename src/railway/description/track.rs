//! One track: its rails, its wires, and the places where they are joined or cut.

use super::places::{check_place, extend, order_places, order_stretches, stretch_at};
use crate::circuit::SAME_PLACE;
use crate::circuit::terminal::Route;
use crate::conductor::{Conductor, Rail};
use crate::{Error, Result, check};
use std::fmt::{self, Display};

/// What a conductor of a track is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// The contact wire, or a conductor rail.
    Contact,
    /// The messenger. Trains and jumpers join it to the contact wire.
    Messenger,
    /// A wire in parallel with the catenary. Jumpers join it to the contact wire.
    PositiveFeeder,
    /// The feeder of the autotransformers, or the wire that boosters draw the return current into.
    NegativeFeeder,
    /// A wire that cross-bonds join to the rails.
    ReturnWire,
    /// A protective or buried wire that cross-bonds join to the rails.
    EarthWire,
    /// The two running rails.
    Rail,
}

impl Role {
    pub(in crate::railway) const ALL: [Self; 7] = [
        Self::Contact,
        Self::Messenger,
        Self::PositiveFeeder,
        Self::NegativeFeeder,
        Self::ReturnWire,
        Self::EarthWire,
        Self::Rail,
    ];
    /// What a pantograph draws from.
    pub(in crate::railway) const PICKUP: &[Self] = &[Self::Contact, Self::Messenger];
    pub(in crate::railway) const CATENARY: &[Self] = &[Self::Contact, Self::Messenger, Self::PositiveFeeder];
    pub(in crate::railway) const RETURN: &[Self] = &[Self::ReturnWire, Self::EarthWire, Self::Rail];
}

impl Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Contact => "contact",
            Self::Messenger => "messenger",
            Self::PositiveFeeder => "positive feeder",
            Self::NegativeFeeder => "negative feeder",
            Self::ReturnWire => "return wire",
            Self::EarthWire => "earth wire",
            Self::Rail => "rail",
        })
    }
}

/// A conductor at its place in the cross-section.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Wire {
    pub conductor: Conductor,
    pub x: f64,
    pub height: f64,
    /// `None` is the whole of its track or line.
    pub extent: Option<(f64, f64)>,
}

/// Checks where a track or a wire begins and ends, and takes the rounding off an end that it shares with `within`.
pub(in crate::railway) fn settle_extent(
    object: impl Display,
    extent: &mut Option<(f64, f64)>,
    within: (f64, f64),
) -> Result<()> {
    let Some((from, to)) = extent else { return Ok(()) };
    *from = check_place(&object, "its start", *from, within, true)?;
    *to = check_place(&object, "its end", *to, within, true)?;
    check::require(
        object,
        "its end",
        *to,
        *to - *from >= 1e-3,
        format_args!("at least 1 mm past its start at {from} m"),
    )
    .map(drop)
}

/// Two rails and the wires that belong to them. Its values are checked when the railway is built.
///
/// In the railway's circuit a track "up" has the conductors "up left rail", "up right rail",
/// "up contact", "up negative feeder" and so on. Further wires of one role, from left to right,
/// are "up contact 2", "up contact 3". Wires that begin later come after those.
#[derive(Clone, Debug)]
pub struct Track {
    pub(in crate::railway) name: String,
    pub(in crate::railway) line: Route,
    /// `None` is the whole line.
    pub(in crate::railway) extent: Option<(f64, f64)>,
    pub(in crate::railway) x: f64,
    pub(in crate::railway) rail: Option<Rail>,
    pub(in crate::railway) rail_spacing: f64,
    pub(in crate::railway) rail_height: Option<f64>,
    leakage: f64,
    /// `(from, to, leakage)`.
    pub(in crate::railway) stretches: Vec<(f64, f64, f64)>,
    pub(in crate::railway) wires: Vec<(Role, Wire)>,
    pub(in crate::railway) jumpers: Vec<f64>,
    pub(in crate::railway) return_connections: Vec<f64>,
    pub(in crate::railway) insulated_joints: Vec<f64>,
    pub(in crate::railway) neutral_sections: Vec<f64>,
}

impl Track {
    /// A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, centre to centre,
    /// both in m. `leakage` is that of both rails together, S/m.
    pub fn new(name: &str, x: f64, rail: &Rail, rail_spacing: f64, leakage: f64) -> Self {
        Self { x, rail: Some(rail.clone()), rail_spacing, leakage, ..Self::without_rails(name) }
    }

    /// A feeder line: wires in their roles, with no rails. It takes substations and junctions as a track does.
    /// A positive feeder then stands for the catenary, and a return wire for the rails.
    pub fn without_rails(name: &str) -> Self {
        Self {
            name: name.into(),
            line: None,
            extent: None,
            x: 0.0,
            rail: None,
            rail_spacing: 0.0,
            rail_height: None,
            leakage: 0.0,
            stretches: Vec::new(),
            wires: Vec::new(),
            jumpers: Vec::new(),
            return_connections: Vec::new(),
            insulated_joints: Vec::new(),
            neutral_sections: Vec::new(),
        }
    }

    /// Adds a wire. Its `x` is from the route's axis, as the track's is, and its height is above the ground, m.
    #[must_use]
    pub fn wire(mut self, role: Role, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.wires.push((role, Wire { conductor: conductor.clone(), x, height, extent: None }));
        self
    }

    /// Adds a wire that runs only between two positions, m.
    ///
    /// Where one wire ends and another of its role begins, they are one conductor that changes its make or its place,
    /// as under a bridge. Of several there, the nearest continue each other. Any other end is open.
    #[must_use]
    pub fn wire_between(mut self, role: Role, conductor: &Conductor, x: f64, height: f64, from: f64, to: f64) -> Self {
        self.wires.push((role, Wire { conductor: conductor.clone(), x, height, extent: Some((from, to)) }));
        self
    }

    /// Lets the track and its wires run only between two positions, m. Their ends are open, unless a
    /// [`Junction`](crate::railway::Junction) joins them.
    #[must_use]
    pub fn between(mut self, from: f64, to: f64) -> Self {
        self.extent = Some((from, to));
        self
    }

    /// Raises the rails' centres to this height, m.
    #[must_use]
    pub fn rail_height(mut self, height: f64) -> Self {
        self.rail_height = Some(height);
        self
    }

    /// Gives the stretch between two positions in m another leakage, S/m. Stretches must not overlap.
    #[must_use]
    pub fn leakage_between(mut self, from: f64, to: f64, leakage: f64) -> Self {
        self.stretches.push((from, to, leakage));
        self
    }

    /// Joins the contact wire, messenger and positive feeders at these positions, m.
    #[must_use]
    pub fn jumpers(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.jumpers, positions);
        self
    }

    /// Joins the negative feeder to the rails at these positions in m, as between two boosters.
    /// Each substation then joins them too.
    #[must_use]
    pub fn return_connections(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.return_connections, positions);
        self
    }

    /// Cuts both rails at these positions, m.
    #[must_use]
    pub fn insulated_joints(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.insulated_joints, positions);
        self
    }

    /// Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
    #[must_use]
    pub fn neutral_sections(mut self, positions: impl IntoIterator<Item = f64>) -> Self {
        extend(&mut self.neutral_sections, positions);
        self
    }

    pub(in crate::railway) fn has(&self, role: Role) -> bool {
        (role == Role::Rail && self.rail.is_some()) || self.wires.iter().any(|wire| wire.0 == role)
    }

    /// Where each of its wires and rails runs, on a line of this extent.
    pub(in crate::railway) fn extents(&self, line: (f64, f64)) -> impl Iterator<Item = (f64, f64)> {
        let own = self.extent.unwrap_or(line);
        self.wires
            .iter()
            .map(move |wire| wire.1.extent.unwrap_or(own))
            .chain(self.rail.iter().flat_map(move |_| [own; 2]))
    }

    /// Its conductors in a role but the rails, each as the `(from, to, wire)` that follow each other, once it is settled.
    pub(in crate::railway) fn conductors(&self, role: Role, line: (f64, f64)) -> Vec<Vec<(f64, f64, Wire)>> {
        let placed = self.wires.iter().zip(self.extents(line)).filter(|wire| wire.0.0 == role);
        let wires: Vec<(f64, f64, &Wire)> = placed.map(|(wire, (from, to))| (from, to, &wire.1)).collect();
        let nearest = |own: &Wire, meets: &dyn Fn(usize) -> bool| {
            let distance = |k: usize| (wires[k].2.x - own.x).hypot(wires[k].2.height - own.height);
            (0..wires.len()).filter(|&k| meets(k)).min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
        };
        let follows = |later: usize, earlier: usize| (wires[later].0 - wires[earlier].1).abs() <= SAME_PLACE;
        let (mut conductors, mut owners) = (Vec::<Vec<_>>::new(), Vec::new());
        for (k, &(from, to, wire)) in wires.iter().enumerate() {
            let earlier = nearest(wire, &|earlier| follows(k, earlier))
                .filter(|&earlier| nearest(wires[earlier].2, &|later| follows(later, earlier)) == Some(k));
            owners.push(earlier.map_or(conductors.len(), |earlier| owners[earlier]));
            conductors.resize(conductors.len().max(owners[k] + 1), Vec::new());
            conductors[owners[k]].push((from, to, wire.clone()));
        }
        conductors
    }

    /// How many places it joins, cuts or changes its conductors at.
    pub(in crate::railway) fn places(&self) -> usize {
        let lists = [&self.jumpers, &self.return_connections, &self.insulated_joints, &self.neutral_sections];
        let ends = self.wires.iter().map(|wire| wire.1.extent).chain([self.extent]).flatten().count();
        lists.into_iter().map(Vec::len).sum::<usize>() + 2 * self.stretches.len() + 2 * ends
    }

    /// Whether the negative feeder carries return current at rail potential, and is not live.
    pub(in crate::railway) fn has_return_feeder(&self) -> bool {
        !self.return_connections.is_empty()
    }

    /// The leakage just after `position`, once the stretches are in order.
    pub(in crate::railway) fn leakage_at(&self, position: f64) -> f64 {
        stretch_at(&self.stretches, position).map_or(self.leakage, |k| self.stretches[k].2)
    }

    /// Its stretches keep their ratios to it, unless it was zero.
    pub(in crate::railway) fn set_leakage(&mut self, leakage: f64) {
        let old = std::mem::replace(&mut self.leakage, leakage);
        self.stretches.iter_mut().filter(|_| old > 0.0).for_each(|stretch| stretch.2 = leakage * (stretch.2 / old));
    }

    /// Checks the track on a line of this extent, and puts its parts in order.
    pub(in crate::railway) fn settle(&mut self, line: (f64, f64)) -> Result<()> {
        let object = format!("track \"{}\"", self.name);
        settle_extent(&object, &mut self.extent, line)?;
        let (start, end) = self.extent.unwrap_or(line);
        if let Some(rail) = &self.rail {
            rail.validate(format_args!("{object}: rail"))?;
            check::finite(&object, "x", self.x)?;
            check::positive(&object, "rail spacing", self.rail_spacing)?;
        }
        check::positive(&object, "rail height", self.rail_height.unwrap_or(1.0))?;
        order_stretches(&object, "leakage", &mut self.stretches, (start, end))?;
        for leakage in self.stretches.iter().map(|stretch| stretch.2).chain([self.leakage]) {
            check::between(&object, "leakage", leakage, 0.0, 1e3, "S/m")?;
        }
        for (role, wire) in &mut self.wires {
            settle_extent(format_args!("{object}: a wire in the role \"{role}\""), &mut wire.extent, (start, end))?;
        }
        let order = |(role, wire): &(Role, Wire)| (*role, wire.extent.map_or(start, |own| own.0), wire.x, wire.height);
        self.wires.sort_by(|a, b| {
            let (a, b) = (order(a), order(b));
            a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.total_cmp(&b.2)).then(a.3.total_cmp(&b.3))
        });
        if self.wires.iter().any(|wire| wire.0 == Role::Rail) {
            return Err(Error::invalid(format!(
                "{object}: a wire cannot have the role of a rail; the track has its two"
            )));
        }
        let supply = if self.rail.is_some() { Role::Contact } else { Role::PositiveFeeder };
        let needs = [
            (self.has(Role::Messenger), "a messenger", Role::Contact),
            (self.has(Role::PositiveFeeder), "a positive feeder", supply),
            (!self.jumpers.is_empty(), "a jumper", supply),
            (!self.neutral_sections.is_empty(), "a neutral section", supply),
            (self.has_return_feeder(), "a return connection", Role::NegativeFeeder),
            (self.has_return_feeder(), "a return connection", Role::Rail),
            (!self.insulated_joints.is_empty(), "an insulated joint", Role::Rail),
            (!self.stretches.is_empty(), "a stretch of leakage", Role::Rail),
        ];
        if let Some((_, part, role)) = needs.iter().find(|need| need.0 && !self.has(need.2)) {
            return Err(Error::invalid(format!("{object}: it has {part}, so it needs a wire in the role \"{role}\"")));
        }
        order_places(&object, "jumper", &mut self.jumpers, (start, end), true)?;
        order_places(&object, "return connection", &mut self.return_connections, (start, end), true)?;
        order_places(&object, "insulated joint", &mut self.insulated_joints, (start, end), false)?;
        order_places(&object, "neutral section", &mut self.neutral_sections, (start, end), false)
    }
}
