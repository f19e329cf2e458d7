//! Railways: solving a snapshot, and questions about the line itself.

mod builder;
mod classical;
mod envelope;
mod network;
mod operation;
mod rail;
mod runs;
mod snapshot;
mod state;
mod timetable;
mod track;
mod train_type;

pub(super) use snapshot::earthline_snapshot;
pub(super) use state::earthline_railway_state;

use super::circuit::earthline_circuit;
use super::prelude::*;
use crate::Run;
use crate::railway::Railway;
use snapshot::earthline_fault;

/// A checked railway, factored at its own frequency.
pub struct earthline_railway(pub(super) Railway);

exports!(
    /// The frequency that it is fed at, Hz.
    fn earthline_railway_frequency(railway: &earthline_railway, out: Out<f64>) {
        out.set(railway.0.frequency())
    }

    /// The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
    fn earthline_railway_circuit(railway: &earthline_railway, out: New<earthline_circuit>) {
        out.give(earthline_circuit(railway.0.circuit().clone()))
    }

    /// The steady state with a snapshot's trains and faults on the line.
    fn earthline_railway_solve(
        railway: &earthline_railway,
        snapshot: &earthline_snapshot,
        out: New<earthline_railway_state>,
    ) {
        out.give(earthline_railway_state(railway.0.solve(&snapshot.0)?))
    }

    /// The impedance in ohm that a train sees at each of `count` positions in m, with that of the substations.
    fn earthline_railway_loop_impedances(
        railway: &earthline_railway,
        track: &str,
        positions: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let (out, positions) = (Buffer::new(out, length, count, "out")?, array(positions, count, "positions")?);
        out.fill(railway.0.loop_impedances(track, positions, &run)?)
    }

    /// The current in A of a fault that is moved to each of `count` positions in m.
    fn earthline_railway_fault_currents(
        railway: &earthline_railway,
        fault: &earthline_fault,
        positions: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let (out, positions) = (Buffer::new(out, length, count, "out")?, array(positions, count, "positions")?);
        out.fill(railway.0.fault_currents(&fault.0, positions, &run)?)
    }

    /// The impedance in ohm that a train at one position in m sees at each of `count` frequencies in Hz.
    fn earthline_railway_impedance_sweep(
        railway: &earthline_railway,
        track: &str,
        position: f64,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let (out, frequencies) = (Buffer::new(out, length, count, "out")?, array(frequencies, count, "frequencies")?);
        out.fill(railway.0.impedance_sweep(track, position, frequencies, &run)?)
    }

    /// The frequency in Hz of each peak of that impedance that shows among `frequency_count` frequencies.
    /// There are never more than half as many peaks. A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_railway_resonances(
        railway: &earthline_railway,
        track: &str,
        position: f64,
        frequencies: *const f64,
        frequency_count: usize,
        run: Run,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        let frequencies = array(frequencies, frequency_count, "frequencies")?;
        let peaks = railway.0.resonances(track, position, frequencies, &run)?;
        write_counted(&peaks.iter().map(|peak| peak.0).collect::<Vec<_>>(), out, length, count)
    }

    /// The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
    fn earthline_railway_rail_factor(
        railway: &earthline_railway,
        track: &str,
        rail_current: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(railway.0.rail_factor(track, rail_current)?)
    }

    /// The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct feeding.
    fn earthline_railway_reduction_factor(
        railway: &earthline_railway,
        snapshot: &earthline_snapshot,
        from: f64,
        to: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(railway.0.reduction_factor(&snapshot.0, from, to)?)
    }

    /// The reasons why any result at its own frequency may be off. Every state and envelope repeats them.
    fn earthline_railway_caveats(railway: &earthline_railway, out: *mut *mut earthline_caveats) {
        give_caveats(railway.0.caveats(), out)
    }

    /// The same at `count` frequencies in Hz, such as those of a sweep. Each doubt is told once.
    /// @covers earthline_railway_impedance_sweep
    fn earthline_railway_caveats_at(
        railway: &earthline_railway,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&railway.0.caveats_at(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Frees a railway.
    fn earthline_railway_free(railway: *mut earthline_railway);
);
