//! Types of train.

use crate::ffi::prelude::*;
use crate::railway::TrainType;

/// A type of train. Its values are checked when a timetable is run.
pub struct earthline_train_type(pub(super) Option<TrainType>);

unsafe fn change_train(train: *mut earthline_train_type, step: impl FnOnce(TrainType) -> TrainType) -> Outcome {
    update(&mut unsafe { borrow_mut(train, "train") }?.0, |train| train.map(step))
}

unsafe fn effort(speeds: *const f64, forces: *const f64, count: usize) -> Outcome<Vec<(f64, f64)>> {
    let (speeds, forces) = unsafe { (array(speeds, count, "speeds")?, array(forces, count, "forces")?) };
    Ok(speeds.iter().copied().zip(forces.iter().copied()).collect())
}

exports!(
    /// A train of a mass in kg, whose tractive effort has `count` points of speed in m/s and force in N. The highest speed
    /// is its top speed. Its running resistance is a + b v + c v^2 in N, and it brakes at `deceleration` in m/s^2.
    /// `efficiency` is that between the pantograph and the wheels.
    fn earthline_train_type_new(
        mass: f64,
        speeds: *const f64,
        forces: *const f64,
        count: usize,
        a: f64,
        b: f64,
        c: f64,
        deceleration: f64,
        efficiency: f64,
        out: New<earthline_train_type>,
    ) {
        let train = TrainType::new(mass, &effort(speeds, forces, count)?, [a, b, c], deceleration, efficiency);
        out.give(earthline_train_type(Some(train)))
    }

    /// Adds the mass that stands for the inertia of its wheels and motors, kg.
    fn earthline_train_type_set_rotating_mass(train: *mut earthline_train_type, mass: f64) {
        change_train(train, |train| train.rotating_mass(mass))
    }

    /// Caps the power at the wheels, in traction and in electric braking, W.
    fn earthline_train_type_set_max_power(train: *mut earthline_train_type, power: f64) {
        change_train(train, |train| train.max_power(power))
    }

    /// Adds a power that it takes all the while, W.
    fn earthline_train_type_set_auxiliaries(train: *mut earthline_train_type, power: f64) {
        change_train(train, |train| train.auxiliaries(power))
    }

    /// Makes its current lag on an AC railway, at a power factor from 0.1 to 1.
    fn earthline_train_type_set_power_factor(train: *mut earthline_train_type, power_factor: f64) {
        change_train(train, |train| train.power_factor(power_factor))
    }

    /// Gives it a length in m, so that a speed limit holds until its tail has passed.
    fn earthline_train_type_set_length(train: *mut earthline_train_type, train_length: f64) {
        change_train(train, |train| train.length(train_length))
    }

    /// Lets it brake electrically, up to an effort of `count` points in m/s and N. It returns all that its auxiliaries leave
    /// up to a voltage of `start` and none at `end`, in V, and burns the rest.
    fn earthline_train_type_set_regenerative_braking(
        train: *mut earthline_train_type,
        speeds: *const f64,
        forces: *const f64,
        count: usize,
        start: f64,
        end: f64,
    ) {
        let effort = effort(speeds, forces, count)?;
        change_train(train, |train| train.regenerative_braking(&effort, start, end))
    }

    /// Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the lower `end`, V.
    fn earthline_train_type_set_traction_limit(train: *mut earthline_train_type, start: f64, end: f64) {
        change_train(train, |train| train.traction_limit(start, end))
    }

    /// Frees a type of train.
    fn earthline_train_type_free(train: *mut earthline_train_type);
);
