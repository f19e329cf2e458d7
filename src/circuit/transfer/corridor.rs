//! Conductors known by their index, and the taps that loads make on them.

use crate::Complex64;
use crate::circuit::terminal::{Route, Side};
use crate::circuit::{SAME_PLACE, Terminal};
use std::ops::Range;
use std::sync::Arc;

/// One conductor.
#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub name: Arc<str>,
    pub route: usize,
    pub extent: (f64, f64),
    /// In order, and inside its extent.
    pub cuts: Vec<f64>,
}

/// One route.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub name: Route,
    pub extent: (f64, f64),
    pub members: Range<usize>,
}

/// Routes in order of name, and their conductors in the order of every cross-section that has them.
#[derive(Clone, Debug)]
pub(crate) struct Corridor {
    pub routes: Vec<Way>,
    pub members: Vec<Member>,
}

impl Corridor {
    pub(crate) fn is_cut(&self, conductor: usize, position: f64) -> bool {
        let cuts = &self.members[conductor].cuts;
        cuts.get(cuts.partition_point(|cut| position - cut > SAME_PLACE))
            .is_some_and(|cut| cut - position <= SAME_PLACE)
    }

    /// Whether a conductor runs through a position or ends there.
    pub(crate) fn touches(&self, conductor: usize, position: f64) -> bool {
        let (from, to) = self.members[conductor].extent;
        from - position <= SAME_PLACE && position - to <= SAME_PLACE
    }

    /// Whether a conductor is on one side of a position.
    pub(crate) fn reaches(&self, conductor: usize, position: f64, side: Side) -> bool {
        self.touches(conductor, position) && self.side_at(conductor, position, side) == side
    }

    /// The side that a conductor has at a position: `side`, but for its ends.
    pub(super) fn side_at(&self, conductor: usize, position: f64, side: Side) -> Side {
        match self.members[conductor].extent {
            (from, _) if position - from <= SAME_PLACE => Side::After,
            (_, to) if to - position <= SAME_PLACE => Side::Before,
            _ => side,
        }
    }

    /// The side that a reading of some conductors takes: after the position, unless they are only before it.
    pub(crate) fn side_to_read(&self, conductors: Range<usize>, position: f64) -> Option<Side> {
        let has = |side: &Side| conductors.clone().any(|conductor| self.reaches(conductor, position, *side));
        [Side::After, Side::Before].into_iter().find(has)
    }

    /// Those of some conductors that a bond at a position joins. If one is cut there, the bond is on `side`.
    pub(crate) fn joined(
        &self,
        conductors: impl Iterator<Item = usize> + Clone,
        position: f64,
        side: Side,
    ) -> impl Iterator<Item = usize> {
        let is_cut = conductors.clone().any(|conductor| self.is_cut(conductor, position));
        conductors.filter(move |&k| if is_cut { self.reaches(k, position, side) } else { self.touches(k, position) })
    }

    pub(crate) fn terminal(&self, conductor: usize, position: f64, side: Side) -> Terminal {
        let member = &self.members[conductor];
        let terminal = Terminal::of(self.routes[member.route].name.clone(), member.name.clone(), position);
        match self.side_at(conductor, position, side) {
            Side::Before => terminal.before(),
            Side::After => terminal.after(),
        }
    }

    /// The index of the route of this name.
    pub(crate) fn find_route(&self, name: &Route) -> Option<usize> {
        self.routes.binary_search_by(|way| way.name.cmp(name)).ok()
    }

    /// The ends of a route and of its conductors, and those of the places that lie more than `gap` apart, in order.
    pub(crate) fn bounds(&self, route: usize, places: impl Iterator<Item = f64>, gap: f64) -> Vec<f64> {
        let Way { extent: (from, to), members, .. } = &self.routes[route];
        let in_order = |places: &mut Vec<f64>, gap: f64| {
            places.sort_by(f64::total_cmp);
            places.dedup_by(|later, kept| *later - *kept <= gap);
        };
        let ends = self.members[members.clone()].iter().flat_map(|member| [member.extent.0, member.extent.1]);
        let mut fixed: Vec<f64> = ends.filter(|end| to - end > SAME_PLACE).chain([*from, *to]).collect();
        in_order(&mut fixed, SAME_PLACE);
        let is_apart = |place: &f64| {
            let next = fixed.partition_point(|end| end < place);
            (1..fixed.len()).contains(&next) && place - fixed[next - 1] > gap && fixed[next] - place > gap
        };
        let mut bounds: Vec<f64> = places.filter(is_apart).collect();
        in_order(&mut bounds, gap);
        bounds.extend(fixed);
        bounds.sort_by(f64::total_cmp);
        bounds
    }
}

/// A pair of conductors at one position. Its current is drawn from `plus` and delivered to `minus`, or to earth.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tap {
    pub position: f64,
    pub plus: (usize, Side),
    pub minus: Option<(usize, Side)>,
}

impl Tap {
    /// Its conductors, each with the current that it gives while the tap draws `current`.
    pub(super) fn ends(&self, current: Complex64) -> impl Iterator<Item = (usize, Side, Complex64)> {
        let minus = self.minus.map(|(conductor, side)| (conductor, side, -current));
        [(self.plus.0, self.plus.1, current)].into_iter().chain(minus)
    }

    pub(crate) fn route(&self, corridor: &Corridor) -> usize {
        corridor.members[self.plus.0].route
    }

    pub(crate) fn terminals(&self, corridor: &Corridor) -> [Terminal; 2] {
        let terminal = |(conductor, side)| corridor.terminal(conductor, self.position, side);
        [terminal(self.plus), self.minus.map_or(Terminal::EARTH, terminal)]
    }
}
