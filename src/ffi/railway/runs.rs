//! Runs of many snapshots.

use super::state::earthline_loading;
use super::track::role_of;
use super::{earthline_railway, earthline_railway_state, earthline_snapshot};
use crate::Run;
use crate::ffi::prelude::*;
use crate::ffi::status::{EARTHLINE_OK, status_of};
use crate::railway::{Snapshot, State, States};
use crate::{Complex64, Error, Result, check, memory};

/// The result of each snapshot of a run.
pub struct earthline_railway_states(pub(in crate::ffi) States);

/// The number of trains and faults in all, and the snapshot of each column.
pub(super) unsafe fn timetable<'a>(
    trains: *const earthline_snapshot,
    positions: *const f64,
    scales: *const f64,
    count: usize,
) -> Outcome<(usize, impl Fn(usize) -> Snapshot + Sync + 'a)> {
    let trains = &unsafe { borrow(trains, "trains") }?.0;
    let (rows, values) = (trains.len(), trains.len().saturating_mul(count));
    let positions = unsafe { array(positions, values, "train_positions") }?;
    let scales = (!scales.is_null()).then(|| unsafe { array(scales, values, "scales") }).transpose()?;
    Ok((values, move |index: usize| {
        trains.moved(&positions[index * rows..], scales.map(|scales| &scales[index * rows..]))
    }))
}

pub(super) fn no_such(what: &str, index: usize, count: usize) -> Error {
    Error::invalid(format!("there is no {what} {index}; there are {count}"))
}

unsafe fn write_readings(
    states: *const earthline_railway_states,
    positions: *const f64,
    count: usize,
    (out, statuses, length): (*mut earthline_complex, *mut earthline_status, usize),
    read: impl Fn(&State, f64) -> Result<Complex64>,
) -> Outcome {
    let (states, positions) = unsafe { (borrow(states, "states")?.0.states(), array(positions, count, "positions")?) };
    let allowed = format_args!("1, or one for each of the {} snapshots", states.len());
    check::require("run", "the number of positions", count as f64, count == 1 || count == states.len(), allowed)?;
    let out = unsafe { Buffer::new(out, length, states.len(), "out") }?;
    let statuses = unsafe { Buffer::new(statuses, length, states.len(), "statuses") }?;
    memory::room::<[Complex64; 3]>("run", states.len())?;
    let read = |(state, &position): (&Result<State>, _)| {
        state.clone().map_or(Ok(Complex64::ZERO), |state| read(&state, position))
    };
    out.fill(states.iter().zip(positions.iter().cycle()).map(read).collect::<Result<Vec<_>>>()?)?;
    statuses.fill(states.iter().map(|state| state.as_ref().err().map_or(EARTHLINE_OK, status_of)))
}

exports!(
    /// Solves `count` snapshots. One that fails keeps its error while the rest finish.
    fn earthline_railway_run(
        railway: &earthline_railway,
        snapshots: *const *const earthline_snapshot,
        count: usize,
        run: Run,
        out: New<earthline_railway_states>,
    ) {
        let railway = &railway.0;
        let snapshots =
            array(snapshots, count, "snapshots")?.iter().map(|&snapshot| Ok(&borrow(snapshot, "snapshots")?.0));
        let snapshots: Vec<&Snapshot> = snapshots.collect::<Outcome<_>>()?;
        let loads = snapshots.iter().map(|snapshot| snapshot.len()).sum();
        out.give(earthline_railway_states(railway.run_with(count, loads, &run, |index| snapshots[index])?))
    }

    /// Solves a timetable of `count` snapshots. `train_positions` in m has a row for each train and
    /// fault of `trains`, in the order that they were added, and a column for each snapshot. `scales` is
    /// NULL or has that shape too. It multiplies each current, power or admittance, and 0 takes a train off the line.
    /// A NaN or infinite entry fails its snapshot alone.
    /// @shape train_positions scales: earthline_snapshot_count(trains) by count
    fn earthline_railway_run_timetable(
        railway: &earthline_railway,
        trains: *const earthline_snapshot,
        train_positions: *const f64,
        scales: *const f64,
        count: usize,
        run: Run,
        out: New<earthline_railway_states>,
    ) {
        let (out, (loads, snapshot)) = (out, timetable(trains, train_positions, scales, count)?);
        out.give(earthline_railway_states(railway.0.run_with(count, loads, &run, snapshot)?))
    }

    /// The state of one snapshot. If that snapshot failed, this call fails with its status and its text.
    fn earthline_railway_states_get(
        states: &earthline_railway_states,
        index: usize,
        out: New<earthline_railway_state>,
    ) {
        let states = states.0.states();
        out.give(earthline_railway_state(
            states.get(index).ok_or_else(|| no_such("snapshot", index, states.len()))?.clone()?,
        ))
    }

    /// What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of
    /// this name, `statuses` says so and the loading is zero. Both buffers hold `length` values.
    /// The call fails if snapshots were solved and none of them has the name.
    fn earthline_railway_states_loadings(
        states: &earthline_railway_states,
        name: &str,
        loadings: *mut earthline_loading,
        statuses: *mut earthline_status,
        length: usize,
    ) {
        let states = states.0.states();
        let loadings = Buffer::new(loadings, length, states.len(), "loadings")?;
        let statuses = Buffer::new(statuses, length, states.len(), "statuses")?;
        memory::room::<Option<earthline_loading>>("run", states.len())?;
        // A copy is read, so that the run does not keep every snapshot's whole solution.
        let read = |state: &Result<State>| state.clone()?.loading(name);
        let results: Vec<_> = states.iter().map(|state| read(state).map_err(|error| status_of(&error))).collect();
        if let Some(state) = states.iter().find(|state| state.is_ok()).filter(|_| results.iter().all(Result::is_err)) {
            read(state)?;
        }
        loadings.fill(results.iter().map(|result| result.unwrap_or_default()))?;
        statuses.fill(results.iter().map(|result| result.err().unwrap_or(EARTHLINE_OK)))
    }

    /// The mean voltage in V of a track's conductors in one `EARTHLINE_ROLE_*` in each snapshot. There is one
    /// position in m for all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the
    /// voltage is zero. Both buffers hold `length` values.
    fn earthline_railway_states_voltages(
        states: *const earthline_railway_states,
        track: &str,
        role: i32,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        statuses: *mut earthline_status,
        length: usize,
    ) {
        let role = role_of(role)?;
        write_readings(states, positions, count, (out, statuses, length), |state, x| state.voltage(track, role, x))
    }

    /// The same for a lineside wire.
    fn earthline_railway_states_lineside_voltages(
        states: *const earthline_railway_states,
        wire: &str,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        statuses: *mut earthline_status,
        length: usize,
    ) {
        write_readings(states, positions, count, (out, statuses, length), |state, x| state.lineside_voltage(wire, x))
    }

    /// The caveats of its states, each told once.
    fn earthline_railway_states_caveats(states: &earthline_railway_states, out: *mut *mut earthline_caveats) {
        give_caveats(states.0.caveats(), out)
    }

    /// Frees the states of a run.
    fn earthline_railway_states_free(states: *mut earthline_railway_states);
);
