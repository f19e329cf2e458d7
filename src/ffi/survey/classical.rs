//! The hand formulas of section 8.1 of Miyashita's thesis.

use crate::Complex64;
use crate::ffi::prelude::*;
use crate::survey::classical;

exports!(
    /// Miyashita's eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance` is
    /// the wire's own, ohm/m, and the conductivity is in S/m. With alpha = sqrt(w mu0 conductivity), it holds while
    /// alpha times twice the height is at most 0.5.
    fn earthline_survey_classical_wire_impedance(
        conductivity: f64,
        frequency: f64,
        radius: f64,
        height: f64,
        resistance: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::wire_impedance(conductivity, frequency, radius, height, resistance)?)
    }

    /// Eq. (8.2): that wire's inductance, H/m.
    fn earthline_survey_classical_wire_inductance(
        conductivity: f64,
        frequency: f64,
        radius: f64,
        height: f64,
        out: Out<f64>,
    ) {
        out.set(classical::wire_inductance(conductivity, frequency, radius, height)?)
    }

    /// Eq. (8.3): the inductance of two such wires in parallel, `separation` m apart at one height, H/m.
    fn earthline_survey_classical_pair_inductance(
        conductivity: f64,
        frequency: f64,
        radius: f64,
        height: f64,
        separation: f64,
        out: Out<f64>,
    ) {
        out.set(classical::pair_inductance(conductivity, frequency, radius, height, separation)?)
    }

    /// The correction for a rail or an earth wire: measured + mutual^2 / screen, where `screen` is its own
    /// impedance with earth return and `mutual` that to the measured wire, all in ohm/m.
    fn earthline_survey_classical_unscreened_impedance(
        measured: Complex64,
        mutual: Complex64,
        screen: Complex64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::unscreened_impedance(measured, mutual, screen)?)
    }

    /// Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm, ohm
    /// m.
    fn earthline_survey_classical_wenner_resistivity(spacing: f64, resistance: f64, out: Out<f64>) {
        out.set(classical::wenner_resistivity(spacing, resistance)?)
    }

    /// Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m. It holds while alpha times the
    /// distance from one to the other's image is at most 0.5.
    fn earthline_survey_classical_mutual_impedance(
        conductivity: f64,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::mutual_impedance(conductivity, frequency, height_1, height_2, offset)?)
    }

    /// Eq. (8.9): the tilt of a search coil at `offset` m from a wire on the ground, radians. It holds while alpha
    /// times the offset is at most 1.
    fn earthline_survey_classical_coil_tilt(conductivity: f64, frequency: f64, offset: f64, out: Out<f64>) {
        out.set(classical::coil_tilt(conductivity, frequency, offset)?)
    }

    /// Eq. (8.9) solved for the conductivity in S/m, with the tilt in radians.
    fn earthline_survey_classical_conductivity_from_coil_tilt(frequency: f64, offset: f64, tilt: f64, out: Out<f64>) {
        out.set(classical::conductivity_from_coil_tilt(frequency, offset, tilt)?)
    }
);
