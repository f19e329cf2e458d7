//! A timetable: its period, its trains, and the gradients and speed limits that they meet.

use super::{Service, Trajectory};
use crate::railway::assembly::Plan;
use crate::railway::description::order_stretches;
use crate::{Result, check, memory};
use std::sync::Arc;

const MAX_STEPS: usize = 10_000_000;
const MAX_TRAINS: usize = 100_000;
/// The limit on gradients, and on speed limits.
const MAX_STRETCHES: usize = 1_000_000;

/// `(from, to, value)`.
pub(super) type Stretch = (f64, f64, f64);

/// Trains over a period of time, in any order. [`Railway::operate`](crate::railway::Railway::operate) checks and runs it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Timetable {
    pub(super) period: (f64, f64),
    pub(super) step: f64,
    pub(super) spacing: f64,
    pub(super) services: Vec<Service>,
    pub(super) trajectories: Vec<Trajectory>,
    gradients: Vec<(Arc<str>, Stretch)>,
    speed_limits: Vec<(Arc<str>, Stretch)>,
}

/// What a train meets on one track.
#[derive(Clone, Default)]
pub(super) struct Profile {
    pub gradients: Vec<Stretch>,
    pub speed_limits: Vec<Stretch>,
}

impl Timetable {
    /// An empty timetable between two times, s.
    pub fn new(from: f64, to: f64) -> Self {
        let (services, trajectories, gradients, speed_limits) = Default::default();
        Self { period: (from, to), step: 1.0, spacing: 500.0, services, trajectories, gradients, speed_limits }
    }

    /// Adds a train that is driven.
    pub fn service(mut self, service: Service) -> Self {
        self.services.push(service);
        self
    }

    /// Adds a train whose position and power are given.
    pub fn trajectory(mut self, trajectory: Trajectory) -> Self {
        self.trajectories.push(trajectory);
        self
    }

    /// Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m.
    /// Stretches must not overlap, and the track is level outside them.
    pub fn gradient(mut self, track: &str, from: f64, to: f64, gradient: f64) -> Self {
        self.gradients.push((track.into(), (from, to, gradient)));
        self
    }

    /// Limits the speed on a track between two positions in m, in both directions, m/s. Of several the lowest holds.
    pub fn speed_limit(mut self, track: &str, from: f64, to: f64, speed: f64) -> Self {
        self.speed_limits.push((track.into(), (from, to, speed)));
        self
    }

    /// Sets the time between load flows, from 0.02 to 60 s. The default is 1 s. The period is rounded up to whole steps.
    pub fn step(mut self, step: f64) -> Self {
        self.step = step;
        self
    }

    /// Sets the distance in m between the positions of the profiles. The default is 500 m.
    pub fn spacing(mut self, spacing: f64) -> Self {
        self.spacing = spacing;
        self
    }

    /// Checks its own values, and gives the number of steps.
    pub(super) fn steps(&self) -> Result<usize> {
        let (from, to) = self.period;
        check::between("timetable", "its start", from, -1e10, 1e10, "s")?;
        check::between("timetable", "the step", self.step, 0.02, 60.0, "s")?;
        check::require("timetable", "its end", to, to > from, format_args!("after its start at {from} s"))?;
        check::between("timetable", "the spacing", self.spacing, 0.1, 1e7, "m")?;
        check::count("timetable", "trains", self.services.len() + self.trajectories.len(), MAX_TRAINS)?;
        check::count("timetable", "steps", whole_steps(to - from, self.step), MAX_STEPS)
    }

    /// The profile of each track of a railway.
    pub(super) fn profiles(&self, plan: &Plan) -> Result<Vec<Profile>> {
        check::count(
            "timetable",
            "gradients and speed limits",
            self.gradients.len() + self.speed_limits.len(),
            MAX_STRETCHES,
        )?;
        memory::room::<[Stretch; 3]>("timetable", self.gradients.len() + self.speed_limits.len())?;
        let mut profiles = vec![Profile::default(); plan.tracks().len()];
        for (name, stretch) in &self.gradients {
            check::between(format_args!("track \"{name}\""), "a gradient", stretch.2, -0.5, 0.5, "")?;
            profiles[plan.track(name).map_err(|error| error.within("gradient"))?].gradients.push(*stretch);
        }
        for (name, stretch) in &self.speed_limits {
            let track = plan.track(name).map_err(|error| error.within("speed limit"))?;
            check::between(format_args!("track \"{name}\""), "a speed limit", stretch.2, 0.1, 1e3, "m/s")?;
            order_stretches(format_args!("track \"{name}\""), "speed limit", &mut [*stretch], plan.extent(track))?;
            profiles[track].speed_limits.push(*stretch);
        }
        for (track, profile) in profiles.iter_mut().enumerate() {
            let object = format_args!("track \"{}\"", plan.description.tracks[track].name);
            order_stretches(object, "gradient", &mut profile.gradients, plan.extent(track))?;
        }
        Ok(profiles)
    }
}

/// How many steps cover a time, whatever its rounding.
pub(super) fn whole_steps(time: f64, step: f64) -> usize {
    (time / step * (1.0 - 1e-12)).ceil().max(1.0) as usize
}
