//! The closed forms of one wire over one leaky track.

use crate::Complex64;
use crate::Result;
use crate::ffi::prelude::*;
use crate::railway::classical::{DirectCircuit, RailEnd, RailPoint};

/// A contact wire over one leaky track, for the closed forms.
pub struct earthline_direct_circuit(pub(super) DirectCircuit);

unsafe fn rail_ends(behind: *const f64, beyond: *const f64) -> [RailEnd; 2] {
    [behind, beyond].map(|cut| unsafe { optional(cut) }.map_or(RailEnd::Endless, |&distance| RailEnd::Cut(distance)))
}

pub(super) unsafe fn profile(
    positions: *const f64,
    count: usize,
    voltages: *mut earthline_complex,
    currents: *mut earthline_complex,
    length: usize,
    points: impl FnOnce(&[f64]) -> Result<Vec<RailPoint>>,
) -> Outcome {
    let voltages = unsafe { Buffer::new(voltages, length, count, "voltages") }?;
    let currents = unsafe { Buffer::new(currents, length, count, "currents") }?;
    let points = points(unsafe { array(positions, count, "positions") }?)?;
    voltages.fill(points.iter().map(RailPoint::voltage))?;
    currents.fill(points.iter().map(RailPoint::current))
}

exports!(
    /// The wire's, the mutual and the track's impedance in ohm/m, and the track's leakage in S/m.
    fn earthline_direct_circuit_new(
        wire: Complex64,
        mutual: Complex64,
        track: Complex64,
        leakage: f64,
        out: New<earthline_direct_circuit>,
    ) {
        let circuit = DirectCircuit::new(wire, mutual, track, leakage)?;
        out.give(earthline_direct_circuit(circuit))
    }

    /// The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k
    /// (eq. 2.21), and the loop impedance in ohm/m (eq. 2.29).
    fn earthline_direct_circuit_constants(
        circuit: &earthline_direct_circuit,
        propagation_constant: Out<earthline_complex>,
        surge_impedance: Out<earthline_complex>,
        rail_factor: Out<earthline_complex>,
        loop_impedance: Out<earthline_complex>,
    ) {
        let (gamma, surge) = (propagation_constant, surge_impedance);
        let (factor, impedance) = (rail_factor, loop_impedance);
        let circuit = &circuit.0;
        gamma.set(circuit.propagation_constant())?;
        surge.set(circuit.surge_impedance())?;
        factor.set(circuit.rail_factor())?;
        impedance.set(circuit.loop_impedance())
    }

    /// The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and
    /// `cut_beyond` point to the metres of rail past the substation and the train, or are NULL for endless rails.
    fn earthline_direct_circuit_total_impedance(
        circuit: &earthline_direct_circuit,
        distance: f64,
        cut_behind: *const f64,
        cut_beyond: *const f64,
        out: Out<earthline_complex>,
    ) {
        out.set(circuit.0.total_impedance(distance, rail_ends(cut_behind, cut_beyond))?)
    }

    /// The rail potential and current per ampere at `count` positions in m, for the loop of
    /// `earthline_direct_circuit_total_impedance` (eqs. 2.5 to 2.15). A NULL cut is an endless rail.
    fn earthline_direct_circuit_rail(
        circuit: &earthline_direct_circuit,
        distance: f64,
        cut_behind: *const f64,
        cut_beyond: *const f64,
        positions: *const f64,
        count: usize,
        voltages: *mut earthline_complex,
        currents: *mut earthline_complex,
        length: usize,
    ) {
        let (circuit, ends) = (&circuit.0, rail_ends(cut_behind, cut_beyond));
        profile(positions, count, voltages, currents, length, |positions| {
            positions.iter().map(|&x| circuit.rail(distance, ends, x)).collect()
        })
    }

    /// The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4).
    fn earthline_direct_circuit_rail_in_cell(
        circuit: &earthline_direct_circuit,
        spacing: f64,
        start_current: Complex64,
        end_current: Complex64,
        positions: *const f64,
        count: usize,
        voltages: *mut earthline_complex,
        currents: *mut earthline_complex,
        length: usize,
    ) {
        let circuit = &circuit.0;
        let ends = [start_current, end_current];
        profile(positions, count, voltages, currents, length, |positions| {
            positions.iter().map(|&x| circuit.rail_in_cell(spacing, ends, x)).collect()
        })
    }

    /// Frees a direct circuit.
    fn earthline_direct_circuit_free(circuit: *mut earthline_direct_circuit);
);
