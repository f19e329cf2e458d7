//! The closed forms of equally spaced booster transformers.

use super::direct::{earthline_direct_circuit, profile};
use crate::Complex64;
use crate::ffi::prelude::*;
use crate::railway::classical::BoosterCircuit;

/// A direct circuit with equally spaced booster transformers, for the closed forms.
pub struct earthline_booster_circuit(BoosterCircuit);

exports!(
    /// Boosters in the rails, `spacing` m apart, with their leakage and magnetising impedance in ohm.
    fn earthline_booster_circuit_new(
        direct: &earthline_direct_circuit,
        spacing: f64,
        leakage: Complex64,
        magnetising: Complex64,
        out: New<earthline_booster_circuit>,
    ) {
        let circuit = BoosterCircuit::new(&direct.0, spacing, leakage, magnetising)?;
        out.give(earthline_booster_circuit(circuit))
    }

    /// Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m.
    fn earthline_booster_circuit_set_negative_feeder(
        circuit: &mut earthline_booster_circuit,
        own: Complex64,
        to_wire: Complex64,
        to_track: Complex64,
    ) {
        let circuit = &mut circuit.0;
        *circuit = circuit.with_negative_feeder(own, to_wire, to_track)?;
        Ok(())
    }

    /// A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction
    /// factor k', the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
    fn earthline_booster_circuit_middle_cell(
        circuit: &earthline_booster_circuit,
        efficiency: Out<earthline_complex>,
        rail_share: Out<earthline_complex>,
        reduction_factor: Out<earthline_complex>,
        loop_impedance: Out<earthline_complex>,
        burden: Out<earthline_complex>,
    ) {
        let (m, n) = (efficiency, rail_share);
        let (k, z) = (reduction_factor, loop_impedance);
        let cell = circuit.0.middle_cell()?;
        burden.set(cell.burden())?;
        m.set(cell.efficiency())?;
        n.set(cell.rail_share())?;
        k.set(cell.reduction_factor())?;
        z.set(cell.loop_impedance())
    }

    /// Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16).
    /// A NULL `out` with a `length` of 0 asks for the count.
    fn earthline_booster_circuit_secondary_currents(
        circuit: &earthline_booster_circuit,
        position: f64,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&circuit.0.secondary_currents(position)?, out, length, count)
    }

    /// The rail potential and current per ampere at `count` positions in m, with the train at `train` (Table 5.3 and eq. 5.24).
    fn earthline_booster_circuit_rails(
        circuit: &earthline_booster_circuit,
        train: f64,
        positions: *const f64,
        count: usize,
        voltages: *mut earthline_complex,
        currents: *mut earthline_complex,
        length: usize,
    ) {
        let circuit = &circuit.0;
        profile(positions, count, voltages, currents, length, |positions| circuit.rails(train, positions))
    }

    /// Frees a booster circuit.
    fn earthline_booster_circuit_free(circuit: *mut earthline_booster_circuit);
);
