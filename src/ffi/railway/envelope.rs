//! The envelope of a run.

use super::runs::{earthline_railway_states, no_such, timetable};
use super::state::{earthline_extreme, write_extreme};
use super::track::role_of;
use super::{earthline_railway, earthline_snapshot};
use crate::Run;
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

exports!(
    /// Solves the timetable of `earthline_railway_run_timetable` and keeps only its envelope, with profiles at
    /// `position_count` positions in m. `scales` may be NULL. A NaN or infinite entry of the timetable fails its snapshot alone.
    /// @shape train_positions scales: earthline_snapshot_count(trains) by count
    fn earthline_railway_envelope_new(
        railway: &earthline_railway,
        trains: *const earthline_snapshot,
        train_positions: *const f64,
        scales: *const f64,
        count: usize,
        positions: *const f64,
        position_count: usize,
        run: Run,
        out: New<earthline_railway_envelope>,
    ) {
        let (out, (_, snapshot)) = (out, timetable(trains, train_positions, scales, count)?);
        let positions = array(positions, position_count, "positions")?;
        out.give(earthline_railway_envelope(railway.0.envelope(count, snapshot, positions, &run)?))
    }

    /// The envelope of the states, with profiles at `count` positions in m.
    fn earthline_railway_states_envelope(
        states: &earthline_railway_states,
        positions: *const f64,
        count: usize,
        run: Run,
        out: New<earthline_railway_envelope>,
    ) {
        let positions = array(positions, count, "positions")?;
        out.give(earthline_railway_envelope(states.0.envelope(positions, &run)?))
    }

    /// The index of each snapshot that failed, in order. A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_envelope_failures(
        envelope: &earthline_railway_envelope,
        out: *mut usize,
        length: usize,
        count: *mut usize,
    ) {
        crate::memory::room::<usize>("envelope", envelope.0.failures().len())?;
        let indexes: Vec<usize> = envelope.0.failures().iter().map(|failure| failure.0).collect();
        write_counted(&indexes, out, length, count)
    }

    /// The positions of its profiles, m. A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_envelope_positions(
        envelope: &earthline_railway_envelope,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(envelope.0.positions(), out, length, count)
    }

    /// The highest and the mean of all the DC that enters the earth, A.
    fn earthline_railway_envelope_stray_current(
        envelope: &earthline_railway_envelope,
        highest: Out<f64>,
        mean: Out<f64>,
    ) {
        let envelope = &envelope.0;
        let values = (envelope.highest_stray_current()?, envelope.mean_stray_current()?);
        highest.set(values.0)?;
        mean.set(values.1)
    }

    /// `EARTHLINE_HIGHEST_RAIL_POTENTIAL` or one of the two `EARTHLINE_*_PANTOGRAPH_VOLTAGE`, and the name
    /// of its rail or train. With a NULL `count` no name is written.
    fn earthline_railway_envelope_extreme(
        envelope: &earthline_railway_envelope,
        which: i32,
        out: *mut earthline_extreme,
        name: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let envelope = &envelope.0;
        let extreme = match which {
            EARTHLINE_HIGHEST_RAIL_POTENTIAL => envelope.highest_rail_potential(),
            EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE => envelope.lowest_pantograph_voltage(),
            EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE => envelope.highest_pantograph_voltage(),
            _ => return Err(unknown("which", which)),
        };
        write_extreme(extreme?, out, name, length, count)
    }

    /// Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
    fn earthline_railway_envelope_rail_potential_margin(
        envelope: &earthline_railway_envelope,
        limit: &earthline_limit,
        out: Out<earthline_margin>,
    ) {
        out.set(&envelope.0.rail_potential_margin(&limit.0)?)
    }

    /// A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
    fn earthline_railway_envelope_loading(
        envelope: &earthline_railway_envelope,
        name: &str,
        highest_current: Out<f64>,
        rms_current: Out<f64>,
        highest_power: Out<f64>,
    ) {
        let envelope = &envelope.0;
        let outs = [highest_current, rms_current, highest_power];
        let values = [envelope.highest_current(name)?, envelope.rms_current(name)?, envelope.highest_power(name)?];
        outs.into_iter().zip(values).try_for_each(|(out, value)| out.set(value))
    }

    /// The mean of the losses, W.
    fn earthline_railway_envelope_mean_losses(envelope: &earthline_railway_envelope, out: Out<f64>) {
        out.set(envelope.0.mean_losses()?)
    }

    /// The caveats of its states, each told once, and that snapshots failed.
    fn earthline_railway_envelope_caveats(envelope: &earthline_railway_envelope, out: *mut *mut earthline_caveats) {
        give_caveats(envelope.0.caveats(), out)
    }

    /// Frees an envelope.
    fn earthline_railway_envelope_free(envelope: *mut earthline_railway_envelope);
);
