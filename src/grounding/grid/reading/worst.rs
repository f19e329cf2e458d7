//! The search for the highest touch and step voltage in an area.
//!
//! It samples the area, its edge and the surface over the conductors, where the field is sharpest.
//! The best samples then climb with ever shorter strides, and the weaker ones drop out on the way.

use super::solution::GridSolution;
use crate::grounding::grid::checks::room;
use crate::grounding::grid::geometry::{Area, Bounds, Point, Span, distance};
use crate::{Result, Run};
use std::f64::consts::{FRAC_PI_2, PI};

/// The distance between the feet, m.
pub(crate) const STEP: f64 = 1.0;
/// The stride at which a climb ends, m.
const RESOLUTION: f64 = 1e-3;
/// How many samples start to climb, and how many go on to the end.
const CLIMBERS: (usize, usize) = (96, 6);

/// The highest touch voltage in an area.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TouchVoltage {
    voltage: f64,
    place: [f64; 2],
}

impl TouchVoltage {
    /// Its modulus, V.
    pub fn voltage(&self) -> f64 {
        self.voltage
    }

    /// Where the person stands, as `[x, y]` in m.
    pub fn place(&self) -> [f64; 2] {
        self.place
    }
}

/// The highest step voltage in an area.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepVoltage {
    voltage: f64,
    feet: [[f64; 2]; 2],
}

impl StepVoltage {
    /// Its modulus, V.
    pub fn voltage(&self) -> f64 {
        self.voltage
    }

    /// Where the feet are, as `[x, y]` in m. The first is in the area.
    pub fn feet(&self) -> [[f64; 2]; 2] {
        self.feet
    }
}

/// A place, the bearing of the other foot if there is one, and the voltage there.
#[derive(Clone, Copy)]
struct Stance {
    place: Point,
    bearing: f64,
    voltage: f64,
}

fn stride([x, y, _]: Point, bearing: f64, length: f64) -> Point {
    [x + length * bearing.cos(), y + length * bearing.sin(), 0.0]
}

impl GridSolution {
    /// The highest [`GridSolution::touch_voltage`] to an electrode from within an area.
    ///
    /// # Errors
    /// If no electrode has this name, or `run` cancels.
    pub fn worst_touch(&self, electrode: &str, area: &Area, run: &Run) -> Result<TouchVoltage> {
        let electrode = self.electrode(electrode)?;
        let stand =
            |place: Point, bearing: f64| Ok(Stance { place, bearing, voltage: self.touch_at(electrode, place)? });
        let (places, spacing) = self.samples(area, 4.0)?;
        let samples = run.map(places.len(), |k| stand(places[k], 0.0))?;
        let Stance { place: [x, y, _], voltage, .. } = climb(samples, spacing, area, false, stand, run)?;
        Ok(TouchVoltage { voltage, place: [x, y] })
    }

    /// The highest voltage between two feet 1 m apart in any direction, with at least one in an area.
    ///
    /// # Errors
    /// If `run` cancels.
    pub fn worst_step(&self, area: &Area, run: &Run) -> Result<StepVoltage> {
        let stand = |place: Point, bearing: f64| {
            let voltage = (self.potential_at(place)? - self.potential_at(stride(place, bearing, STEP))?).norm();
            Ok(Stance { place, bearing, voltage })
        };
        let (places, spacing) = self.samples(area, 0.5)?;
        let samples = run.map(places.len(), |k| {
            let (place, here) = (places[k], self.potential_at(places[k])?);
            let fall =
                |bearing: f64| self.potential_at(stride(place, bearing, STEP)).map(|there| (bearing, here - there));
            let mut falls = [0.0, FRAC_PI_2, PI, -FRAC_PI_2].map(fall).into_iter().collect::<Result<Vec<_>>>()?;
            // The slope is a complex vector, and this is the direction of its long axis.
            let (east, north) = (falls[0].1 - falls[2].1, falls[1].1 - falls[3].1);
            let steepest = 0.5 * (2.0 * (east * north.conj()).re).atan2(east.norm_sqr() - north.norm_sqr());
            falls.extend([fall(steepest)?, fall(steepest + PI)?]);
            let stances = falls.into_iter().map(|(bearing, fall)| Stance { place, bearing, voltage: fall.norm() });
            Ok(stances.fold(Stance { place, bearing: 0.0, voltage: 0.0 }, higher))
        })?;
        let Stance { place, bearing, voltage } = climb(samples, spacing.min(STEP), area, true, stand, run)?;
        Ok(StepVoltage { voltage, feet: [place, stride(place, bearing, STEP)].map(|[x, y, _]| [x, y]) })
    }

    /// Places to start from, with about `density` over the grid for each segment, and their spacing there.
    fn samples(&self, area: &Area, density: f64) -> Result<(Vec<Point>, f64)> {
        let spans = || self.field.solved.mesh.leaking().iter().map(|segment| &segment.line.span);
        let (whole, metal) = (area.bounds(), Bounds::of(spans().flat_map(|span| span.ends())));
        let over_metal =
            [metal.low, metal.high].map(|corner| [0, 1, 2].map(|k| corner[k].clamp(whole.low[k], whole.high[k])));
        let around = |span: &&Span| span.bounds.gaps(&whole)[..2].iter().all(|&gap| gap <= whole.diagonal());
        let segments = spans().filter(around).count() as f64;
        // The list may double as it grows, and sorting it takes half as much again.
        room::<[Point; 3]>((density + 2.0) as usize * self.field.solved.mesh.leaks + area.edges.len())?;
        let (mut places, mut spacing) = (Vec::new(), f64::MAX);
        for (bounds, count) in [(whole, 300.0), (Bounds::of(over_metal), 300.0 + density * segments)] {
            let [width, height] = [0, 1].map(|k| bounds.high[k] - bounds.low[k]);
            let cell = (width * height / count).sqrt().max(width.max(height) / count);
            if cell > 0.0 {
                let steps = |size: f64| (size / cell).ceil().max(1.0);
                let ticks = |k: usize, size: f64| {
                    (0..steps(size) as usize).map(move |i| bounds.low[k] + size * (i as f64 + 0.5) / steps(size))
                };
                places.extend(
                    ticks(0, width)
                        .flat_map(|x| ticks(1, height).map(move |y| [x, y, 0.0]))
                        .filter(|&place| area.surrounds(place)),
                );
                spacing = spacing.min(cell);
            }
        }
        let along_edge = spacing.max(area.edges.iter().map(|edge| edge.length).sum::<f64>() / 2000.0);
        for edge in &area.edges {
            let steps = (edge.length / along_edge).ceil();
            places.extend((0..steps as usize).map(|k| edge.at(edge.length * k as f64 / steps)));
        }
        places.extend(spans().flat_map(|span| span.ends()).map(|[x, y, _]| area.confine([x, y, 0.0])));
        let key = |place: &Point| place.map(|part| (part / RESOLUTION).round() as i64);
        places.sort_by_key(key);
        places.dedup_by_key(|place| key(place));
        Ok((places, spacing))
    }
}

fn higher(a: Stance, b: Stance) -> Stance {
    if b.voltage > a.voltage { b } else { a }
}

/// The highest stance that the samples lead to. With `turns` the other foot moves too.
fn climb(
    mut stances: Vec<Stance>,
    spacing: f64,
    area: &Area,
    turns: bool,
    stand: impl Fn(Point, f64) -> Result<Stance> + Sync,
    run: &Run,
) -> Result<Stance> {
    let (mut length, mut climbers) = (0.5 * spacing, CLIMBERS.0);
    loop {
        stances.sort_by(|a, b| b.voltage.total_cmp(&a.voltage));
        if length < RESOLUTION.min(0.01 * spacing) {
            return Ok(stances[0]);
        }
        let mut leaders: Vec<Stance> = Vec::new();
        for stance in &stances {
            if leaders.len() < climbers
                && leaders.iter().all(|leader| distance(leader.place, stance.place) > 1.5 * length)
            {
                leaders.push(*stance);
            }
        }
        stances = run.map(leaders.len(), |k| {
            let mut best = leaders[k];
            for _ in 0..8 {
                let Stance { place, bearing, voltage } = best;
                for quarter in [0.0, FRAC_PI_2, PI, -FRAC_PI_2] {
                    best = higher(best, stand(area.confine(stride(place, bearing + quarter, length)), bearing)?);
                }
                for turn in [length / STEP, -length / STEP].into_iter().filter(|_| turns) {
                    // Either foot may be the pivot.
                    let swung = stride(stride(place, bearing, STEP), bearing + turn, -STEP);
                    best = higher(
                        higher(best, stand(place, bearing + turn)?),
                        stand(area.confine(swung), bearing + turn)?,
                    );
                }
                if best.voltage <= voltage {
                    break;
                }
            }
            Ok(best)
        })?;
        (length, climbers) = (0.5 * length, (climbers / 2).max(CLIMBERS.1));
    }
}
