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

/// A train of this type that sets out from rest at a time in s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_service_new(
    name: *const c_char,
    train: *const earthline_train_type,
    departure: f64,
    out: *mut *mut earthline_service,
) -> earthline_status {
    guard(|| unsafe {
        let service = Service::new(text(name, "name")?, &held(&borrow(train, "train")?.0)?, departure);
        Out::new(out, "out")?.give(earthline_service(Some(service)))
    })
}

/// Runs along a track between two positions in m, from where the last run ended or across a junction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_service_add_run(
    service: *mut earthline_service,
    track: *const c_char,
    from: f64,
    to: f64,
) -> earthline_status {
    guard(|| unsafe {
        let track = text(track, "track")?;
        change_service(service, |service| service.run(track, from, to))
    })
}

/// Stops at the end of the last run for a time, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_service_add_stop(service: *mut earthline_service, dwell: f64) -> earthline_status {
    guard(|| unsafe { change_service(service, |service| service.stop(dwell)) })
}

/// Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_service_add_stop_until(
    service: *mut earthline_service,
    dwell: f64,
    departure: f64,
) -> earthline_status {
    guard(|| unsafe { change_service(service, |service| service.stop_until(dwell, departure)) })
}

/// Frees a service.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_service_free(service: *mut earthline_service) {
    unsafe { free(service) }
}

/// A trajectory with no samples yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_trajectory_new(
    name: *const c_char,
    out: *mut *mut earthline_trajectory,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_trajectory(Some(Trajectory::new(text(name, "name")?)))) })
}

/// Adds `count` samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines join them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_trajectory_add_samples(
    trajectory: *mut earthline_trajectory,
    track: *const c_char,
    times: *const f64,
    positions: *const f64,
    powers: *const earthline_complex,
    count: usize,
) -> earthline_status {
    guard(|| unsafe {
        let (times, positions) = (array(times, count, "times")?, array(positions, count, "positions")?);
        let (track, powers) = (text(track, "track")?, array(powers, count, "powers")?);
        let samples: Vec<_> = (0..count).map(|k| (times[k], positions[k], powers[k])).collect();
        change_trajectory(trajectory, |trajectory| trajectory.on(track, &samples))
    })
}

/// Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_trajectory_set_braking_limit(
    trajectory: *mut earthline_trajectory,
    start: f64,
    end: f64,
) -> earthline_status {
    guard(|| unsafe { change_trajectory(trajectory, |trajectory| trajectory.braking_limit(start, end)) })
}

/// Frees a trajectory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_trajectory_free(trajectory: *mut earthline_trajectory) {
    unsafe { free(trajectory) }
}

/// An empty timetable between two times, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_new(
    from: f64,
    to: f64,
    out: *mut *mut earthline_timetable,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_timetable(Some(Timetable::new(from, to)))) })
}

/// Adds a copy of a service.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_add_service(
    timetable: *mut earthline_timetable,
    service: *const earthline_service,
) -> earthline_status {
    guard(|| unsafe {
        let service = held(&borrow(service, "service")?.0)?;
        change_timetable(timetable, |timetable| timetable.service(service))
    })
}

/// Adds a copy of a trajectory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_add_trajectory(
    timetable: *mut earthline_timetable,
    trajectory: *const earthline_trajectory,
) -> earthline_status {
    guard(|| unsafe {
        let trajectory = held(&borrow(trajectory, "trajectory")?.0)?;
        change_timetable(timetable, |timetable| timetable.trajectory(trajectory))
    })
}

/// Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_add_gradient(
    timetable: *mut earthline_timetable,
    track: *const c_char,
    from: f64,
    to: f64,
    gradient: f64,
) -> earthline_status {
    guard(|| unsafe {
        let track = text(track, "track")?;
        change_timetable(timetable, |timetable| timetable.gradient(track, from, to, gradient))
    })
}

/// Limits the speed on a track between two positions in m, m/s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_add_speed_limit(
    timetable: *mut earthline_timetable,
    track: *const c_char,
    from: f64,
    to: f64,
    speed: f64,
) -> earthline_status {
    guard(|| unsafe {
        let track = text(track, "track")?;
        change_timetable(timetable, |timetable| timetable.speed_limit(track, from, to, speed))
    })
}

/// Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_set_step(
    timetable: *mut earthline_timetable,
    step: f64,
) -> earthline_status {
    guard(|| unsafe { change_timetable(timetable, |timetable| timetable.step(step)) })
}

/// Sets the distance between the positions of the profiles, m. The default is 500 m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_set_spacing(
    timetable: *mut earthline_timetable,
    spacing: f64,
) -> earthline_status {
    guard(|| unsafe { change_timetable(timetable, |timetable| timetable.spacing(spacing)) })
}

/// Frees a timetable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_timetable_free(timetable: *mut earthline_timetable) {
    unsafe { free(timetable) }
}
