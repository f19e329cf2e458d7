//! A train's motion along its course.
//!
//! The acceleration is constant over each short step, at its value for the middle speed. A step ends exactly where
//! the train meets a limit, its braking curve or the end of a reach, so the work of all forces adds up to the
//! change in kinetic energy.

use super::TrainType;
use super::course::{Course, Reach};

/// Standard gravity, m/s^2.
const GRAVITY: f64 = 9.806_65;
/// The longest step, s.
const STEP: f64 = 0.25;
/// A train this near to its braking curve or the end of a reach is there, m.
const NEAR: f64 = 1e-6;

/// Where a train is at a time, and the work done on it since the last call, J.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Motion {
    pub time: f64,
    pub distance: f64,
    speed: f64,
    reach: usize,
    /// It stands until this time.
    departure: f64,
    /// How many stops it has reached.
    pub stops: usize,
    pub work: Work,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Work {
    pub traction: f64,
    /// That of all brakes, and the part of it that is electric.
    pub braking: f64,
    pub electric: f64,
    pub resistance: f64,
}

impl Motion {
    pub(super) fn at_rest(time: f64) -> Self {
        Self { time, departure: time, ..Self::default() }
    }

    pub(super) fn has_left(&self, course: &Course) -> bool {
        self.reach == course.reaches.len() && self.time >= self.departure
    }

    fn has_finished(&self, reach: &Reach) -> bool {
        reach.end - self.distance <= 2.0 * NEAR && self.speed <= reach.exit.sqrt() + 1e-9
    }

    /// The motion at a later time, or when the train leaves the railway, with a share of its tractive effort.
    /// It adds the time of each stop to those that `arrivals` had before this motion.
    pub(super) fn advanced(
        mut self,
        train: &TrainType,
        course: &Course,
        until: f64,
        share: f64,
        arrivals: &mut Vec<f64>,
    ) -> Self {
        arrivals.truncate(self.stops);
        self.work = Work::default();
        while self.time < until && !self.has_left(course) {
            let Some(reach) = course.reaches.get(self.reach).filter(|_| self.time >= self.departure) else {
                self.time = self.departure.min(until);
                continue;
            };
            if !self.has_finished(reach) {
                self.step(train, reach, until, share);
            }
            if self.has_finished(reach) {
                (self.distance, self.speed, self.reach) =
                    (reach.end, self.speed.min(reach.exit.sqrt()), self.reach + 1);
                if let Some((dwell, departure)) = reach.stop {
                    (self.departure, self.stops) = (departure.max(self.time + dwell), self.stops + 1);
                    arrivals.push(self.time);
                }
            }
        }
        self
    }

    fn step(&mut self, train: &TrainType, reach: &Reach, until: f64, share: f64) {
        let (v, brake, left) = (self.speed, train.deceleration, (reach.end - self.distance).max(0.0));
        let (longest, weight) = (STEP.min(until - self.time), train.mass * GRAVITY * reach.gradient);
        // How far it could coast at this speed before it must brake.
        let slack = left - (v * v - reach.exit) / (2.0 * brake);
        let is_braking = slack <= NEAR || left <= 2.0 * NEAR;
        let most = match (is_braking, v >= reach.limit * (1.0 - 1e-12)) {
            (true, _) => -brake,
            (false, true) => 0.0,
            (false, false) => f64::INFINITY,
        };
        let acceleration =
            |v: f64| ((share * train.effort(v) - train.resistance(v) - weight) / train.inertia()).min(most);
        // The time and distance to the next event, or of a whole step.
        let span = |a: f64| {
            let to_limit = if a > 0.0 { (reach.limit.powi(2) - v * v) / (2.0 * a) } else { left };
            let to_curve = if !is_braking && a > -brake { slack * brake / (a + brake) } else { left };
            let distance = left.min(to_limit).min(to_curve);
            let (time, distance) = match v * v + 2.0 * a * distance {
                // Near a stop the speed tells the time far better than the distance does.
                _ if is_braking && (a == -brake || left <= 2.0 * NEAR) => ((reach.exit.sqrt() - v).min(0.0) / a, left),
                square if square > 0.0 => (2.0 * distance / (v + square.sqrt()), distance),
                _ if v > 0.0 => (-v / a, -v * v / (2.0 * a)),
                _ => return (longest, 0.0),
            };
            if time < longest { (time, distance) } else { (longest, longest * (v + 0.5 * a * longest)) }
        };
        let first = acceleration(v);
        let middle = (v + 0.5 * first * span(first).0).clamp(0.0, reach.limit);
        let a = acceleration(middle);
        let ((time, distance), resistance) = (span(a), train.resistance(middle));
        let force = train.inertia() * a + resistance + weight;
        self.work.traction += force.max(0.0) * distance;
        self.work.braking += (-force).max(0.0) * distance;
        self.work.electric += (-force).clamp(0.0, train.electric_brake(middle)) * distance;
        self.work.resistance += resistance * distance;
        self.time = if time >= until - self.time { until } else { self.time + time };
        let stands = a < 0.0 && time >= -v / a;
        (self.distance, self.speed) = (self.distance + distance, if stands { 0.0 } else { (v + a * time).max(0.0) });
    }
}
