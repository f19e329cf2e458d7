//! Services, trajectories and timetables.

use super::builder::held;
use super::train_type::earthline_train_type;
use crate::ffi::prelude::*;
use crate::railway::{Service, Timetable, Trajectory};

/// One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow.
pub struct earthline_service(Option<Service>);

/// A train whose position and power against time are given.
pub struct earthline_trajectory(Option<Trajectory>);

/// Trains over a period of time. Its values are checked by `earthline_railway_operate`.
pub struct earthline_timetable(pub(super) Option<Timetable>);

unsafe fn change_service(service: *mut earthline_service, step: impl FnOnce(Service) -> Service) -> Outcome {
    update(&mut unsafe { borrow_mut(service, "service") }?.0, |service| service.map(step))
}

unsafe fn change_trajectory(
    trajectory: *mut earthline_trajectory,
    step: impl FnOnce(Trajectory) -> Trajectory,
) -> Outcome {
    update(&mut unsafe { borrow_mut(trajectory, "trajectory") }?.0, |trajectory| trajectory.map(step))
}

unsafe fn change_timetable(timetable: *mut earthline_timetable, step: impl FnOnce(Timetable) -> Timetable) -> Outcome {
    update(&mut unsafe { borrow_mut(timetable, "timetable") }?.0, |timetable| timetable.map(step))
}

exports!(
    /// A train of this type that sets out from rest at a time in s.
    fn earthline_service_new(name: &str, train: &earthline_train_type, departure: f64, out: New<earthline_service>) {
        let service = Service::new(name, &held(&train.0)?, departure);
        out.give(earthline_service(Some(service)))
    }

    /// Runs along a track between two positions in m, from where the last run ended or across a junction.
    fn earthline_service_add_run(service: *mut earthline_service, track: &str, from: f64, to: f64) {
        change_service(service, |service| service.run(track, from, to))
    }

    /// Stops at the end of the last run for a time, s.
    fn earthline_service_add_stop(service: *mut earthline_service, dwell: f64) {
        change_service(service, |service| service.stop(dwell))
    }

    /// Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
    fn earthline_service_add_stop_until(service: *mut earthline_service, dwell: f64, departure: f64) {
        change_service(service, |service| service.stop_until(dwell, departure))
    }

    /// Frees a service.
    fn earthline_service_free(service: *mut earthline_service);

    /// A trajectory with no samples yet.
    fn earthline_trajectory_new(name: &str, out: New<earthline_trajectory>) {
        out.give(earthline_trajectory(Some(Trajectory::new(name))))
    }

    /// Adds `count` samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines join them.
    fn earthline_trajectory_add_samples(
        trajectory: *mut earthline_trajectory,
        track: &str,
        times: *const f64,
        positions: *const f64,
        powers: *const earthline_complex,
        count: usize,
    ) {
        let (times, positions) = (array(times, count, "times")?, array(positions, count, "positions")?);
        let powers = array(powers, count, "powers")?;
        let samples: Vec<_> = (0..count).map(|k| (times[k], positions[k], powers[k])).collect();
        change_trajectory(trajectory, |trajectory| trajectory.on(track, &samples))
    }

    /// Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.
    fn earthline_trajectory_set_braking_limit(trajectory: *mut earthline_trajectory, start: f64, end: f64) {
        change_trajectory(trajectory, |trajectory| trajectory.braking_limit(start, end))
    }

    /// Frees a trajectory.
    fn earthline_trajectory_free(trajectory: *mut earthline_trajectory);

    /// An empty timetable between two times, s.
    fn earthline_timetable_new(from: f64, to: f64, out: New<earthline_timetable>) {
        out.give(earthline_timetable(Some(Timetable::new(from, to))))
    }

    /// Adds a copy of a service.
    fn earthline_timetable_add_service(timetable: *mut earthline_timetable, service: &earthline_service) {
        let service = held(&service.0)?;
        change_timetable(timetable, |timetable| timetable.service(service))
    }

    /// Adds a copy of a trajectory.
    fn earthline_timetable_add_trajectory(timetable: *mut earthline_timetable, trajectory: &earthline_trajectory) {
        let trajectory = held(&trajectory.0)?;
        change_timetable(timetable, |timetable| timetable.trajectory(trajectory))
    }

    /// Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m.
    fn earthline_timetable_add_gradient(
        timetable: *mut earthline_timetable,
        track: &str,
        from: f64,
        to: f64,
        gradient: f64,
    ) {
        change_timetable(timetable, |timetable| timetable.gradient(track, from, to, gradient))
    }

    /// Limits the speed on a track between two positions in m, m/s.
    fn earthline_timetable_add_speed_limit(
        timetable: *mut earthline_timetable,
        track: &str,
        from: f64,
        to: f64,
        speed: f64,
    ) {
        change_timetable(timetable, |timetable| timetable.speed_limit(track, from, to, speed))
    }

    /// Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
    fn earthline_timetable_set_step(timetable: *mut earthline_timetable, step: f64) {
        change_timetable(timetable, |timetable| timetable.step(step))
    }

    /// Sets the distance between the positions of the profiles, m. The default is 500 m.
    fn earthline_timetable_set_spacing(timetable: *mut earthline_timetable, spacing: f64) {
        change_timetable(timetable, |timetable| timetable.spacing(spacing))
    }

    /// Frees a timetable.
    fn earthline_timetable_free(timetable: *mut earthline_timetable);
);
