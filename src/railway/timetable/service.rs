//! The journeys of a timetable: those that are driven, and those that were worked out elsewhere.

use super::TrainType;
use crate::Complex64;
use crate::railway::description::Limits;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(super) enum Order {
    Run { track: Arc<str>, from: f64, to: f64 },
    Stop { dwell: f64, departure: Option<f64> },
}

/// One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow.
/// Its values are checked when the timetable is run.
///
/// It starts from rest, stops where it is told to and at its end, and then leaves the railway.
#[derive(Clone, Debug)]
pub struct Service {
    pub(super) name: Arc<str>,
    pub(super) train: TrainType,
    pub(super) departure: f64,
    pub(super) orders: Vec<Order>,
}

impl Service {
    /// A train of this type that sets out at a time in s.
    pub fn new(name: &str, train: &TrainType, departure: f64) -> Self {
        Self { name: name.into(), train: train.clone(), departure, orders: Vec::new() }
    }

    /// Runs along a track between two positions in m, in either direction.
    ///
    /// It must begin where the last run ended: at that position of the same line, or across a
    /// [`Junction`](crate::railway::Junction). To turn back, the train must stop first.
    #[must_use]
    pub fn run(mut self, track: &str, from: f64, to: f64) -> Self {
        self.orders.push(Order::Run { track: track.into(), from, to });
        self
    }

    /// Stops at the end of the last run for a time, s.
    #[must_use]
    pub fn stop(mut self, dwell: f64) -> Self {
        self.orders.push(Order::Stop { dwell, departure: None });
        self
    }

    /// Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
    #[must_use]
    pub fn stop_until(mut self, dwell: f64, departure: f64) -> Self {
        self.orders.push(Order::Stop { dwell, departure: Some(departure) });
        self
    }
}

/// `(time, position, power)`.
pub(super) type Sample = (f64, f64, Complex64);

/// A train whose position and power against time are given. It keeps its times whatever the voltage.
/// Its values are checked when the timetable is run.
#[derive(Clone, Debug)]
pub struct Trajectory {
    pub(super) name: Arc<str>,
    pub(super) legs: Vec<(Arc<str>, Arc<[Sample]>)>,
    pub(super) limits: Limits,
}

impl Trajectory {
    /// One with no samples yet.
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), legs: Vec::new(), limits: Limits::default() }
    }

    /// Adds at least two samples on a track, in order of time: `(time in s, position in m, power in W + j var)`.
    ///
    /// Straight lines join them, and two at one time make a step. The train is off the railway until its first
    /// sample, and from the last of one call to the first of the next.
    #[must_use]
    pub fn on(mut self, track: &str, samples: &[(f64, f64, impl Into<Complex64> + Copy)]) -> Self {
        self.legs.push((track.into(), samples.iter().map(|sample| (sample.0, sample.1, sample.2.into())).collect()));
        self
    }

    /// As [`Train::braking_limit`](crate::railway::Train::braking_limit). What is cut back counts as burnt.
    #[must_use]
    pub fn braking_limit(mut self, start: f64, end: f64) -> Self {
        self.limits.braking = Some((start, end));
        self
    }
}
