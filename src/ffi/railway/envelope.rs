//! The envelope of a run.

use super::runs::{earthline_railway_states, no_such, timetable};
use super::state::{earthline_extreme, write_extreme};
use super::track::role_of;
use super::{earthline_railway, earthline_snapshot};
use crate::ffi::limits::{earthline_limit, earthline_margin};
use crate::ffi::prelude::*;
use crate::railway::Envelope;

/// The highest and mean results of a run, over the snapshots that were solved.
pub struct earthline_railway_envelope(pub(super) Envelope);

/// The largest potential of any one rail anywhere on the route.
pub const EARTHLINE_HIGHEST_RAIL_POTENTIAL: i32 = 0;
/// The lowest voltage of any train.
pub const EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE: i32 = 1;
/// The highest voltage of any train.
pub const EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE: i32 = 2;

/// Solves the timetable of `earthline_railway_run_timetable` and keeps only its envelope, with profiles at
/// `position_count` positions in m. `scales` may be NULL. A NaN or infinite entry of the timetable fails its snapshot alone.
/// @shape train_positions scales: earthline_snapshot_count(trains) by count
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_new(
    railway: *const earthline_railway,
    trains: *const earthline_snapshot,
    train_positions: *const f64,
    scales: *const f64,
    count: usize,
    positions: *const f64,
    position_count: usize,
    run: *const earthline_run,
    out: *mut *mut earthline_railway_envelope,
) -> earthline_status {
    guard(|| unsafe {
        let (out, (_, snapshot)) = (Out::new(out, "out")?, timetable(trains, train_positions, scales, count)?);
        let positions = array(positions, position_count, "positions")?;
        out.give(earthline_railway_envelope(borrow(railway, "railway")?.0.envelope(
            count,
            snapshot,
            positions,
            &run_options(run),
        )?))
    })
}

/// The envelope of the states, with profiles at `count` positions in m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_states_envelope(
    states: *const earthline_railway_states,
    positions: *const f64,
    count: usize,
    run: *const earthline_run,
    out: *mut *mut earthline_railway_envelope,
) -> earthline_status {
    guard(|| unsafe {
        let (out, positions) = (Out::new(out, "out")?, array(positions, count, "positions")?);
        out.give(earthline_railway_envelope(borrow(states, "states")?.0.envelope(positions, &run_options(run))?))
    })
}

/// The index of each snapshot that failed, in order. A NULL `out` with a `length` of 0 asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_failures(
    envelope: *const earthline_railway_envelope,
    out: *mut usize,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        let indexes: Vec<usize> = borrow(envelope, "envelope")?.0.failures().iter().map(|failure| failure.0).collect();
        write_counted(&indexes, out, length, count)
    })
}

/// Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_snapshot_status(
    envelope: *const earthline_railway_envelope,
    index: usize,
) -> earthline_status {
    guard(|| {
        let envelope = &unsafe { borrow(envelope, "envelope") }?.0;
        let (failures, count) = (envelope.failures(), envelope.solved() + envelope.failures().len());
        match failures.binary_search_by_key(&index, |failure| failure.0) {
            Ok(found) => Err(failures[found].1.clone().into()),
            Err(_) if index < count => Ok(()),
            Err(_) => Err(no_such("snapshot", index, count).into()),
        }
    })
}

unsafe fn write_profile(
    envelope: *const earthline_railway_envelope,
    out: *mut f64,
    length: usize,
    read: impl FnOnce(&Envelope) -> Outcome<Vec<f64>>,
) -> earthline_status {
    guard(|| unsafe {
        let values = read(&borrow(envelope, "envelope")?.0)?;
        Buffer::new(out, length, values.len(), "out")?.fill(values)
    })
}

/// The highest rail potential of a track at each of the envelope's positions, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_rail_potentials(
    envelope: *const earthline_railway_envelope,
    track: *const c_char,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe { write_profile(envelope, out, length, |envelope| Ok(envelope.rail_potentials(text(track, "track")?)?)) }
}

/// The highest current of a track's conductors in one `EARTHLINE_ROLE_*` at each position, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_currents(
    envelope: *const earthline_railway_envelope,
    track: *const c_char,
    role: i32,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe {
        write_profile(envelope, out, length, |envelope| Ok(envelope.currents(text(track, "track")?, role_of(role)?)?))
    }
}

/// The highest current in the earth at each position, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_earth_currents(
    envelope: *const earthline_railway_envelope,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe { write_profile(envelope, out, length, |envelope| Ok(envelope.earth_currents()?)) }
}

/// The highest current in the earth under a named line at each position, A. The first line is "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_earth_currents_on(
    envelope: *const earthline_railway_envelope,
    line: *const c_char,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe { write_profile(envelope, out, length, |envelope| Ok(envelope.earth_currents_on(text(line, "line")?)?)) }
}

/// The positions of its profiles, m. A NULL `out` with a `length` of 0 asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_positions(
    envelope: *const earthline_railway_envelope,
    out: *mut f64,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe { write_counted(borrow(envelope, "envelope")?.0.positions(), out, length, count) })
}

/// The most DC that leaves a track's rails at each position, A/m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_stray_current_densities(
    envelope: *const earthline_railway_envelope,
    track: *const c_char,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    unsafe {
        write_profile(envelope, out, length, |envelope| Ok(envelope.stray_current_densities(text(track, "track")?)?))
    }
}

/// The highest and the mean of all the DC that enters the earth, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_stray_current(
    envelope: *const earthline_railway_envelope,
    highest: *mut f64,
    mean: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (envelope, highest, mean) =
            (&borrow(envelope, "envelope")?.0, Out::new(highest, "highest")?, Out::new(mean, "mean")?);
        let values = (envelope.highest_stray_current()?, envelope.mean_stray_current()?);
        highest.set(values.0)?;
        mean.set(values.1)
    })
}

/// `EARTHLINE_HIGHEST_RAIL_POTENTIAL` or one of the two `EARTHLINE_*_PANTOGRAPH_VOLTAGE`, and the name
/// of its rail or train. With a NULL `count` no name is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_extreme(
    envelope: *const earthline_railway_envelope,
    which: i32,
    out: *mut earthline_extreme,
    name: *mut c_char,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        let envelope = &borrow(envelope, "envelope")?.0;
        let extreme = match which {
            EARTHLINE_HIGHEST_RAIL_POTENTIAL => envelope.highest_rail_potential(),
            EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE => envelope.lowest_pantograph_voltage(),
            EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE => envelope.highest_pantograph_voltage(),
            _ => return Err(unknown("which", which)),
        };
        write_extreme(extreme?, out, name, length, count)
    })
}

/// Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_rail_potential_margin(
    envelope: *const earthline_railway_envelope,
    limit: *const earthline_limit,
    out: *mut earthline_margin,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.set(&borrow(envelope, "envelope")?.0.rail_potential_margin(&borrow(limit, "limit")?.0)?)
    })
}

/// A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_loading(
    envelope: *const earthline_railway_envelope,
    name: *const c_char,
    highest_current: *mut f64,
    rms_current: *mut f64,
    highest_power: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (envelope, name) = (&borrow(envelope, "envelope")?.0, text(name, "name")?);
        let outs = [
            Out::new(highest_current, "highest_current")?,
            Out::new(rms_current, "rms_current")?,
            Out::new(highest_power, "highest_power")?,
        ];
        let values = [envelope.highest_current(name)?, envelope.rms_current(name)?, envelope.highest_power(name)?];
        outs.into_iter().zip(values).try_for_each(|(out, value)| out.set(value))
    })
}

/// The mean of the losses, W.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_mean_losses(
    envelope: *const earthline_railway_envelope,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(envelope, "envelope")?.0.mean_losses()?) })
}

/// Frees an envelope.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_railway_envelope_free(envelope: *mut earthline_railway_envelope) {
    unsafe { free(envelope) }
}
