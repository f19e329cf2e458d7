//! Grids under lightning currents.

use super::grid::earthline_grid;
use crate::Run;
use crate::ffi::prelude::*;
use crate::ffi::transient::signal::earthline_signal;
use crate::grounding::{Impulse, Stroke};

/// The current into a grid's feed and its potential rise there, against time.
pub struct earthline_impulse(Impulse);

/// The first positive stroke, 10/350 us.
pub const EARTHLINE_STROKE_FIRST_POSITIVE: i32 = 1;
/// The first negative stroke, 1/200 us.
pub const EARTHLINE_STROKE_FIRST_NEGATIVE: i32 = 2;
/// A subsequent stroke, 0.25/100 us.
pub const EARTHLINE_STROKE_SUBSEQUENT: i32 = 3;

exports!(
    /// The current of a short stroke of IEC 62305-1 with this crest in A, by one of the `EARTHLINE_STROKE_`
    /// constants. The time constants come from public transcriptions, not from the standard.
    fn earthline_signal_new_stroke(stroke: i32, peak: f64, out: New<earthline_signal>) {
        let stroke = match stroke {
            EARTHLINE_STROKE_FIRST_POSITIVE => Stroke::FirstPositive,
            EARTHLINE_STROKE_FIRST_NEGATIVE => Stroke::FirstNegative,
            EARTHLINE_STROKE_SUBSEQUENT => Stroke::Subsequent,
            _ => return Err(unknown("stroke", stroke)),
        };
        let signal = stroke.current(peak);
        signal.validate("stroke")?;
        out.give(earthline_signal(signal))
    }

    /// The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does not
    /// ionise.
    fn earthline_grid_impulse(
        grid: &earthline_grid,
        current: &earthline_signal,
        duration: f64,
        resolution: f64,
        run: Run,
        out: New<earthline_impulse>,
    ) {
        let (grid, current) = (&grid.0, &current.0);
        out.give(earthline_impulse(grid.impulse(current, duration, resolution, &run)?))
    }

    /// How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part within it
    /// has 3 % more than the whole electrode. `duration` and `resolution` are in s.
    fn earthline_grid_effective_length(
        grid: &earthline_grid,
        current: &earthline_signal,
        duration: f64,
        resolution: f64,
        run: Run,
        out: Out<f64>,
    ) {
        let (grid, current) = (&grid.0, &current.0);
        out.set(grid.effective_length(current, duration, resolution, &run)?)
    }

    /// The caveats of the effective length for the same arguments: those of the impulse, and whether the electrode is
    /// too short to tell.
    fn earthline_grid_effective_length_caveats(
        grid: &earthline_grid,
        current: &earthline_signal,
        duration: f64,
        resolution: f64,
        run: Run,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&grid.0.effective_length_caveats(&current.0, duration, resolution, &run)?, out)
    }

    /// Even steps from 0, s. A NULL `out` asks for the count.
    fn earthline_impulse_times(impulse: &earthline_impulse, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(impulse.0.times(), out, length, count)
    }

    /// The current at each time, A. A NULL `out` asks for the count.
    fn earthline_impulse_currents(impulse: &earthline_impulse, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(impulse.0.currents(), out, length, count)
    }

    /// The potential rise at each time, V. A NULL `out` asks for the count.
    fn earthline_impulse_rises(impulse: &earthline_impulse, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(impulse.0.rises(), out, length, count)
    }

    /// The rise of the greatest modulus, V.
    fn earthline_impulse_peak(impulse: &earthline_impulse, out: Out<f64>) {
        out.set(impulse.0.peak())
    }

    /// The impulse impedance: the crest of the rise over that of the current, ohm.
    fn earthline_impulse_impedance(impulse: &earthline_impulse, out: Out<f64>) {
        out.set(impulse.0.impedance())
    }

    /// Why the result may be off. An ordinary one has none.
    fn earthline_impulse_caveats(impulse: &earthline_impulse, out: *mut *mut earthline_caveats) {
        give_caveats(impulse.0.caveats(), out)
    }

    /// Frees an impulse.
    fn earthline_impulse_free(impulse: *mut earthline_impulse);
);
