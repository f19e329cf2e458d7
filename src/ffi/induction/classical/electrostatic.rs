//! Hand formulas for electrostatic induction.

use crate::Complex64;
use crate::ffi::prelude::*;
use crate::induction::classical;

exports!(
    /// The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18 to 3.30
    /// and 7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between the factors of a
    /// pair's two wires is k'_s (eq. 3.31).
    /// @shape wires: 3 per count
    fn earthline_induction_classical_electrostatic_coupling_factor(
        wires: *const f64,
        count: usize,
        x: f64,
        height: f64,
        out: Out<f64>,
    ) {
        out.set(classical::electrostatic_coupling_factor(array(wires.cast(), count, "wires")?, x, height)?)
    }

    /// The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1). `screening` is
    /// 0.7 for trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
    fn earthline_induction_classical_electrostatic_voltage(
        voltage: f64,
        source_height: f64,
        height: f64,
        separation: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::electrostatic_voltage(voltage, source_height, height, separation, screening)?)
    }

    /// The capacitance of a wire to earth, F/m (eq. 8.13).
    fn earthline_induction_classical_wire_capacitance(height: f64, radius: f64, out: Out<f64>) {
        out.set(classical::wire_capacitance(height, radius)?)
    }

    /// The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2).
    fn earthline_induction_classical_discharge_current(
        frequency: f64,
        voltage: f64,
        length: f64,
        height: f64,
        radius: f64,
        out: Out<f64>,
    ) {
        out.set(classical::discharge_current(frequency, voltage, length, height, radius)?)
    }

    /// The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire of this
    /// whole capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
    fn earthline_induction_classical_voltmeter_correction(
        frequency: f64,
        capacitance: f64,
        admittance: Complex64,
        out: Out<f64>,
    ) {
        out.set(classical::voltmeter_correction(frequency, capacitance, admittance)?)
    }

    /// The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts).
    fn earthline_induction_classical_ccitt_electrostatic_voltage(
        voltage: f64,
        source_height: f64,
        height: f64,
        separation: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::ccitt_electrostatic_voltage(voltage, source_height, height, separation, screening)?)
    }

    /// The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has this
    /// electrostatic voltage (eq. 1.8).
    fn earthline_induction_classical_ccitt_discharge_current(
        frequency: f64,
        voltage: f64,
        length: f64,
        wires: usize,
        out: Out<f64>,
    ) {
        out.set(classical::ccitt_discharge_current(frequency, voltage, length, wires)?)
    }

    /// The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires` on a pole
    /// with this electrostatic voltage.
    fn earthline_induction_classical_acoustic_shock_figure(voltage: f64, length: f64, wires: usize, out: Out<f64>) {
        out.set(classical::acoustic_shock_figure(voltage, length, wires)?)
    }
);
