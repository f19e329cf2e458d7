//! A choice among the places on offer, its metal and its cost.

use super::lattice::{Ticks, rod_places};
use super::outline::{Outline, SAME};
use super::site::{GridSite, OBJECT};
use crate::grounding::grid::geometry::{Area, Point, Span, distance};
use crate::grounding::grid::study::{Grid, GridBuilder};
use crate::{Result, check};

pub(super) const ELECTRODE: &str = "grid";
/// The most meshes of a design, were its outline a rectangle.
pub(super) const MAX_MESHES: usize = 2500;

/// The numbers of lines along each axis, and of rods.
pub(super) type Counts = [usize; 3];

/// Where a rod stands: at a place around the outline, or where the lines at two ticks cross.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spot {
    Edge(usize),
    Crossing([usize; 2]),
}

/// The ticks along each axis that have a line, and the rods. All are in rising order.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Plan {
    pub lines: [Vec<usize>; 2],
    pub rods: Vec<Spot>,
}

impl Plan {
    pub(super) fn counts(&self) -> Counts {
        [self.lines[0].len(), self.lines[1].len(), self.rods.len()]
    }
}

/// A checked site with all its places.
pub(super) struct Choices<'a> {
    pub site: &'a GridSite,
    pub outline: Outline,
    pub ticks: [Ticks; 2],
    pub rod_places: Vec<Point>,
    rod_spacing: f64,
}

impl GridSite {
    /// Checks all that no further option could mend.
    pub(crate) fn validate(&self) -> Result<()> {
        self.check_values()?;
        Outline::new(&self.outline, self.clearance()).map(drop)
    }
}

impl<'a> Choices<'a> {
    pub(super) fn new(site: &'a GridSite) -> Result<Self> {
        site.check_values()?;
        let outline = Outline::new(&site.outline, site.clearance())?;
        let ticks = [Ticks::new(site, &outline, 0)?, Ticks::new(site, &outline, 1)?];
        let meshes = (ticks[0].counts[0] + 1) * (ticks[1].counts[0] + 1);
        check::count(OBJECT, "meshes within the maximum spacing", meshes, MAX_MESHES)?;
        let (mut places, mut rod_spacing) = (Vec::new(), f64::MAX);
        if let Some(rods) = &site.rods {
            let usual = rods.length.clamp(outline.length() / 400.0, outline.length() / 8.0).max(site.closest_rods());
            rod_spacing = site.rod_spacing.unwrap_or(usual);
            places = rod_places(&outline, rod_spacing)?;
        }
        Ok(Self { site, outline, ticks, rod_places: places, rod_spacing })
    }

    pub(super) fn touch_area(&self) -> &Area {
        self.site.touch_area.as_ref().unwrap_or(&self.outline.area)
    }

    /// The outline's edges, and then the conductors across it, as seen on the surface.
    pub(super) fn conductors<'p>(&'p self, plan: &'p Plan) -> impl Iterator<Item = &'p Span> {
        let along = |axis: usize| plan.lines[axis].iter().flat_map(move |&tick| &self.ticks[axis].chords[tick]);
        self.outline.edges().iter().chain(along(0)).chain(along(1))
    }

    pub(super) fn cost(&self, plan: &Plan) -> f64 {
        let length: f64 = self.conductors(plan).map(|conductor| conductor.length).sum();
        self.site.cost * length + self.rod_cost() * plan.rods.len() as f64
    }

    pub(super) fn rod_cost(&self) -> f64 {
        self.site.rods.as_ref().map_or(0.0, |rods| rods.cost)
    }

    /// There is none for lines that do not cross within the outline.
    pub(super) fn place(&self, spot: Spot) -> Option<Point> {
        match spot {
            Spot::Edge(k) => Some(self.rod_places[k]),
            Spot::Crossing([i, j]) => self.ticks[0].chords[i].iter().find_map(|ours| {
                let mut meetings = self.ticks[1].chords[j].iter().map(|theirs| ours.approach(theirs));
                meetings.find(|(_, apart)| *apart < SAME).map(|([along, _], _)| ours.at(along))
            }),
        }
    }

    pub(super) fn rods<'p>(&'p self, plan: &'p Plan) -> impl Iterator<Item = Point> {
        plan.rods.iter().filter_map(|&spot| self.place(spot))
    }

    /// Every place around the outline in its order, and then each crossing from the outside in.
    pub(super) fn spots(&self, lines: &[Vec<usize>; 2]) -> impl Iterator<Item = Spot> {
        let crossings = || {
            let all = lines[0].iter().flat_map(|&i| lines[1].iter().map(move |&j| Spot::Crossing([i, j])));
            let depth = |spot: Spot| Some((self.outline.depth_within(self.place(spot)?), spot));
            let mut crossings: Vec<(f64, Spot)> = all.filter_map(depth).collect();
            crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
            crossings.into_iter().map(|crossing| crossing.1)
        };
        let offered = self.site.rods.iter();
        (0..self.rod_places.len()).map(Spot::Edge).chain(offered.flat_map(move |_| crossings()))
    }

    /// These lines, and rods at up to `count` of the first `spots` that keep their distance from those before.
    pub(super) fn plan(&self, lines: &[Vec<usize>; 2], spots: impl Iterator<Item = Spot>, count: usize) -> Plan {
        let mut taken: Vec<Point> = Vec::new();
        let free = |spot: &Spot| {
            let apart = |place: &Point| taken.iter().all(|other| distance(*other, *place) >= self.rod_spacing - SAME);
            self.place(*spot).filter(apart).map(|place| taken.push(place)).is_some()
        };
        let mut rods: Vec<Spot> = spots.filter(free).take(count).collect();
        rods.sort();
        Plan { lines: lines.clone(), rods }
    }

    /// The metal as the electrode [`ELECTRODE`] of a grid: its conductors, and then its rods.
    pub(super) fn builder(&self, plan: &Plan) -> GridBuilder {
        let (site, buried) = (self.site, |[x, y, _]: Point| [x, y, self.site.height]);
        let mut grid = Grid::builder(&site.earth);
        for [from, to] in self.conductors(plan).map(|conductor| conductor.ends().map(buried)) {
            grid = grid.conductor(ELECTRODE, &site.conductor, from, to);
        }
        for (top, rods) in self.rods(plan).zip(site.rods.iter().cycle()) {
            grid = grid.rod(ELECTRODE, &rods.conductor, buried(top), rods.length);
        }
        let nearest = |([x, y], _): ([f64; 2], f64)| {
            let approaches = self.conductors(plan).map(|conductor| (conductor, conductor.nearest([x, y, 0.0])));
            approaches.min_by(|a, b| a.1.1.total_cmp(&b.1.1)).map(|(conductor, (along, _))| conductor.at(along))
        };
        grid.feed(buried(site.feed.and_then(nearest).unwrap_or(self.outline.edges()[0].from)))
    }
}
