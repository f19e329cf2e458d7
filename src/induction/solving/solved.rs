//! The solution of one case at one frequency, by the places of a study.

use super::factored::{Accuracy, Factored};
use super::soil::{Electrode, Soil, place_of};
use crate::alignment::Point;
use crate::circuit::terminal::{Route, Side};
use crate::circuit::{Load, Probe, Solution, Terminal};
use crate::earth::{Earth, Ring};
use crate::induction::coupling::{Exposure, Lane, Owner, locate};
use crate::induction::paths::placement;
use crate::induction::setup::{Part, Setup};
use crate::{Complex64, Error, Result, check, memory};
use std::sync::{Arc, OnceLock};

#[derive(Debug)]
pub(crate) struct Solved {
    pub factored: Arc<Factored>,
    pub solution: Solution,
    pub accuracy: Accuracy,
    load: Load,
    /// What enters the sources from trains and faults.
    injections: Vec<(Terminal, Complex64)>,
    soil: OnceLock<Result<Soil>>,
}

impl Solved {
    pub(super) fn new(factored: Arc<Factored>, load: Load, injections: Vec<(Terminal, Complex64)>) -> Result<Self> {
        let (solution, accuracy) = factored.solve(&load)?;
        let mut solved = Self { factored, solution, accuracy, load, injections, soil: OnceLock::new() };
        if solved.exposure().electrodes.is_empty() || !solved.setup().takes(Part::Conductive) {
            return Ok(solved);
        }
        // Beside a straight source the soil acts one way only, so one more solution takes it in.
        let mut load = solved.load.clone();
        for &(element, victim, distance) in &solved.exposure().electrodes {
            load.sources.push((element, solved.soil_at_electrode(victim, distance)?));
        }
        (solved.solution, solved.soil) = (solved.factored.solve(&load)?.0, OnceLock::new());
        Ok(solved)
    }

    /// What a small load adds to any solution of these equations, at a level of division. Beside a straight source it
    /// leaves the soil's potential as it is.
    ///
    /// `impedance` gives the one that the load meets, from the solution of the systems alone. Where it is high, what
    /// matters is a small difference of large voltages, so the iteration between systems goes further.
    pub(crate) fn response(
        factored: &Arc<Factored>,
        level: usize,
        load: Load,
        impedance: impl FnOnce(&Solution) -> Result<f64>,
    ) -> Result<Self> {
        let (solution, soil) = (factored.respond(level, &load, impedance)?, OnceLock::new());
        if !factored.setup.on_map {
            soil.get_or_init(|| Ok(Soil::default()));
        }
        let accuracy = Accuracy { level, error: factored.setup.tolerance };
        Ok(Self { factored: factored.clone(), solution, accuracy, load, injections: Vec::new(), soil })
    }

    /// Beside a straight source, the potential that stands behind a victim's electrode.
    pub(crate) fn soil_at_electrode(&self, victim: usize, distance: f64) -> Result<Complex64> {
        let victim = &self.setup().victims[victim];
        if distance > victim.exposed_to || !self.setup().takes(Part::Conductive) {
            return Ok(Complex64::ZERO);
        }
        self.soil_at(victim.route.0.point(victim.route.place(victim, distance)?, 0.0), 0.0)
    }

    /// On a map, the share of it that starts from one part of the coupling.
    pub(crate) fn share(&self, part: Part) -> Result<Self> {
        let solution = self.factored.solve_at(self.accuracy.level, &self.load, Some(part))?;
        let (factored, load, injections) = (self.factored.clone(), self.load.clone(), self.injections.clone());
        Ok(Self { factored, solution, accuracy: self.accuracy, load, injections, soil: OnceLock::new() })
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.factored.setup
    }

    pub(crate) fn exposure(&self) -> &Exposure {
        &self.factored.exposure
    }

    /// The voltage that 1 A into a place raises there, with every source at zero.
    pub(crate) fn impedance_at(&self, probe: Probe) -> Result<Complex64> {
        let unit = Load { injections: vec![(probe, Complex64::ONE)], ..Load::default() };
        Ok(self.factored.solve_at(self.accuracy.level, &unit, None)?.voltage_at(probe))
    }

    /// The positions on one of the circuit's routes between which its voltages and currents are smooth, in order.
    /// With `soil`, also those at which the potential from other systems may peak.
    pub(crate) fn kinks(&self, route: &Route, soil: bool) -> Result<Vec<f64>> {
        let (exposure, on_map) = (self.exposure(), self.setup().on_map);
        memory::room::<[f64; 6]>("study", exposure.junctions(route).len() + exposure.sites.len())?;
        let trains = self.injections.iter().filter_map(|own| place_of(&own.0)).filter(|place| place.0 == route);
        let mut kinks: Vec<f64> =
            exposure.junctions(route).iter().copied().chain(trains.map(|place| place.1)).collect();
        if let Some(index) = exposure.lanes.iter().position(|lane| on_map && lane.route() == route) {
            kinks.extend(&self.factored.field(self.accuracy.level)?.bounds[index]);
            kinks.extend(if soil { exposure.soil_peaks(route) } else { Vec::new() });
        }
        kinks.sort_by(f64::total_cmp);
        Ok(kinks)
    }

    /// A victim's conductor at a distance, and the sign that takes the circuit's current to the victim's.
    pub(crate) fn probe(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<(Probe, f64)> {
        self.factored.probe(conductor, distance, side)
    }

    /// Of a terminal on a victim, on a source, or a node.
    pub(crate) fn terminal_voltage(&self, terminal: &Terminal) -> Result<Complex64> {
        self.solution.voltage(&locate(self.setup(), &self.exposure().paths, terminal)?)
    }

    pub(crate) fn voltage(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<Complex64> {
        finite(self.solution.voltage_at(self.probe(conductor, distance, side)?.0))
    }

    pub(crate) fn current(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<Complex64> {
        let (probe, heading) = self.probe(conductor, distance, side)?;
        finite(self.solution.current_at(probe).unwrap_or_default() * heading)
    }

    fn soil(&self) -> Result<&Soil> {
        let gather = || Soil::new(&self.factored, &self.solution, &self.injections, self.accuracy.level);
        self.soil.get_or_init(gather).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn electrodes(&self) -> Result<Vec<Electrode>> {
        Ok(Soil::of_sites(&self.factored, &self.solution)?.electrodes)
    }

    /// The earth of the nearest conductor, unless the study changes it there.
    pub(crate) fn earth_at(&self, point: Point) -> Result<&Earth> {
        if let Some(earth) = self.setup().earth_at(point.re).filter(|_| !self.setup().on_map) {
            return Ok(earth);
        }
        let (lanes, distance) = (&self.exposure().lanes, |lane: &&Lane| lane.distance([point; 2], f64::MAX));
        let lane = lanes.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(&lanes[0]);
        let position = lane.plan.nearest(point);
        let span = &lane.spans[lane.spans.partition_point(|span| span.to <= position).min(lane.spans.len() - 1)];
        Ok(&placement(&span.cross_section)?.earth)
    }

    /// The soil's potential at a point and a height that is not positive.
    pub(crate) fn soil_at(&self, point: Point, height: f64) -> Result<Complex64> {
        finite(self.soil()?.potential(&self.factored, (point, height), self.earth_at(point)?, None)?)
    }

    /// Where a victim's conductor is at a distance.
    pub(crate) fn spot(&self, conductor: &str, distance: f64, side: Option<Side>) -> Result<Spot<'_>> {
        let (victim, distance) = self.setup().place(conductor, distance)?;
        let absent = || Error::invalid(format!("conductor \"{conductor}\" is absent at a distance of {distance} m"));
        let piece = self.exposure().paths[victim].find(conductor, distance, side).ok_or_else(absent)?;
        let (own, [from, to]) = (placement(&piece.cross_section)?, piece.segment.distances);
        let ring = own.rings[piece.cross_section.index(conductor)?];
        // The end of a piece lies on that piece's leg.
        let point = self.setup().victims[victim].route.0.point(distance.min(to.next_down()).max(from), ring.x);
        let earth = if self.setup().on_map { &own.earth } else { self.earth_at(point)? };
        Ok(Spot { victim, point, ring, earth, exposed: piece.exposed })
    }

    /// The potential that the other systems raise in the soil at a spot, at a height.
    pub(crate) fn soil_by(&self, spot: &Spot, height: f64) -> Result<Complex64> {
        if !spot.exposed || !self.setup().takes(Part::Conductive) {
            return Ok(Complex64::ZERO);
        }
        finite(self.soil()?.potential(
            &self.factored,
            (spot.point, height),
            spot.earth,
            Some(Owner::Victim(spot.victim)),
        )?)
    }
}

/// A place on a victim's conductor.
pub(crate) struct Spot<'a> {
    victim: usize,
    point: Point,
    pub ring: Ring,
    pub earth: &'a Earth,
    exposed: bool,
}

pub(crate) fn finite(value: Complex64) -> Result<Complex64> {
    check::results("study", [&value]).map(|()| value)
}
