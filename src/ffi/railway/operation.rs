//! Running a timetable, and its results.

use super::builder::held;
use super::earthline_railway;
use super::envelope::earthline_railway_envelope;
use super::state::{earthline_extreme, write_extreme};
use super::timetable::earthline_timetable;
use crate::Run;
use crate::ffi::limits::{earthline_margin, earthline_voltage_curve};
use crate::ffi::prelude::*;
use crate::railway::{Energy, Operation, Trace};

/// What happened while a timetable ran.
pub struct earthline_railway_operation(Operation);

/// What a train takes from the line, or a substation from its supply.
pub const EARTHLINE_ENERGY_DRAWN: i32 = 0;
/// What a train gives back to the line, or a substation to its supply.
pub const EARTHLINE_ENERGY_RETURNED: i32 = 1;
/// What a train's electric brake makes.
pub const EARTHLINE_ENERGY_REGENERATED: i32 = 2;
/// The part of that which neither the train nor the line can take.
pub const EARTHLINE_ENERGY_BURNT: i32 = 3;
/// The work of a driven train's traction at the wheels.
pub const EARTHLINE_ENERGY_TRACTION: i32 = 4;
/// The work of all its brakes at the wheels.
pub const EARTHLINE_ENERGY_BRAKING: i32 = 5;
/// Its work against the running resistance.
pub const EARTHLINE_ENERGY_RESISTANCE: i32 = 6;
/// The loss inside a substation, a transformer or a voltage limiter.
pub const EARTHLINE_ENERGY_LOST: i32 = 7;

/// The middle of each step, s.
pub const EARTHLINE_TRACE_TIME: i32 = 0;
/// A train's position on the line that it is on, m.
pub const EARTHLINE_TRACE_POSITION: i32 = 1;
/// Its mean speed, m/s.
pub const EARTHLINE_TRACE_SPEED: i32 = 2;
/// The size of its pantograph voltage, or 0 with no supply, V.
pub const EARTHLINE_TRACE_VOLTAGE: i32 = 3;
/// Its mean real power, W.
pub const EARTHLINE_TRACE_POWER: i32 = 4;

fn energy_of(kind: i32) -> Outcome<Energy> {
    Ok(match kind {
        EARTHLINE_ENERGY_DRAWN => Energy::Drawn,
        EARTHLINE_ENERGY_RETURNED => Energy::Returned,
        EARTHLINE_ENERGY_REGENERATED => Energy::Regenerated,
        EARTHLINE_ENERGY_BURNT => Energy::Burnt,
        EARTHLINE_ENERGY_TRACTION => Energy::Traction,
        EARTHLINE_ENERGY_BRAKING => Energy::Braking,
        EARTHLINE_ENERGY_RESISTANCE => Energy::Resistance,
        EARTHLINE_ENERGY_LOST => Energy::Lost,
        _ => return Err(unknown("kind", kind)),
    })
}

fn trace_of(quantity: i32) -> Outcome<Trace> {
    Ok(match quantity {
        EARTHLINE_TRACE_TIME => Trace::Time,
        EARTHLINE_TRACE_POSITION => Trace::Position,
        EARTHLINE_TRACE_SPEED => Trace::Speed,
        EARTHLINE_TRACE_VOLTAGE => Trace::Voltage,
        EARTHLINE_TRACE_POWER => Trace::Power,
        _ => return Err(unknown("quantity", quantity)),
    })
}

exports!(
    /// Runs a timetable. The first step that cannot be solved ends the run, and the message names its time.
    fn earthline_railway_operate(
        railway: &earthline_railway,
        timetable: &earthline_timetable,
        run: Run,
        out: New<earthline_railway_operation>,
    ) {
        let timetable = held(&timetable.0)?;
        out.give(earthline_railway_operation(railway.0.operate(&timetable, &run)?))
    }

    /// Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its step.
    fn earthline_railway_operation_envelope(
        operation: &earthline_railway_operation,
        out: New<earthline_railway_envelope>,
    ) {
        out.give(earthline_railway_envelope(operation.0.envelope().clone()))
    }

    /// The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and the envelope's.
    fn earthline_railway_operation_caveats(operation: &earthline_railway_operation, out: *mut *mut earthline_caveats) {
        give_caveats(operation.0.caveats(), out)
    }

    /// One `EARTHLINE_ENERGY_*` of a train or a part of the railway, J.
    fn earthline_railway_operation_energy(
        operation: &earthline_railway_operation,
        name: &str,
        kind: i32,
        out: Out<f64>,
    ) {
        out.set(operation.0.energy(name, energy_of(kind)?)?)
    }

    /// One `EARTHLINE_ENERGY_*` of all trains together, J. `EARTHLINE_ENERGY_LOST` gives all the railway's losses.
    fn earthline_railway_operation_total_energy(operation: &earthline_railway_operation, kind: i32, out: Out<f64>) {
        out.set(operation.0.total_energy(energy_of(kind)?))
    }

    /// When a driven train reached each of its stops and its end, s. A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_operation_arrivals(
        operation: &earthline_railway_operation,
        train: &str,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&operation.0.arrivals(train)?, out, length, count)
    }

    /// How much later each of those was than with all the power that the train asks for, s.
    /// A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_operation_delays(
        operation: &earthline_railway_operation,
        train: &str,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&operation.0.delays(train)?, out, length, count)
    }

    /// One `EARTHLINE_TRACE_*` of a train in each step that it spends on the railway.
    /// A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_operation_trace(
        operation: &earthline_railway_operation,
        train: &str,
        quantity: i32,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        let values = operation.0.trace(train, trace_of(quantity)?)?;
        write_counted(&values, out, length, count)
    }

    /// The mean of a train's pantograph voltage over the steps in which it motors, V.
    fn earthline_railway_operation_mean_useful_voltage(
        operation: &earthline_railway_operation,
        train: &str,
        out: Out<f64>,
    ) {
        out.set(operation.0.mean_useful_voltage(train)?)
    }

    /// The mean pantograph voltage of all trains in all steps, V.
    fn earthline_railway_operation_mean_pantograph_voltage(operation: &earthline_railway_operation, out: Out<f64>) {
        out.set(operation.0.mean_pantograph_voltage()?)
    }

    /// The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many seconds, A.
    fn earthline_railway_operation_rms_current(
        operation: &earthline_railway_operation,
        name: &str,
        window: f64,
        out: Out<f64>,
    ) {
        out.set(operation.0.rms_current(name, window)?)
    }

    /// The highest rail potential that one place keeps for `duration` seconds, and the name of its track or rail.
    /// With a NULL `count` no name is written.
    fn earthline_railway_operation_lasting_rail_potential(
        operation: &earthline_railway_operation,
        duration: f64,
        out: *mut earthline_extreme,
        name: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_extreme(&operation.0.lasting_rail_potential(duration)?, out, name, length, count)
    }

    /// Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of its limit.
    fn earthline_railway_operation_rail_potential_margin(
        operation: &earthline_railway_operation,
        curve: &earthline_voltage_curve,
        out: Out<earthline_margin>,
    ) {
        out.set(&operation.0.rail_potential_margin(&curve.0)?)
    }

    /// Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails pass them.
    /// @covers earthline_railway_operation_rail_potential_margin
    fn earthline_railway_operation_rail_potential_caveats(
        operation: &earthline_railway_operation,
        curve: &earthline_voltage_curve,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&operation.0.rail_potential_caveats(&curve.0)?, out)
    }

    /// Frees the results.
    fn earthline_railway_operation_free(operation: *mut earthline_railway_operation);
);
