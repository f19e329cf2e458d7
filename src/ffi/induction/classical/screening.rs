//! Hand formulas for screening factors.

use crate::Complex64;
use crate::ffi::prelude::*;
use crate::induction::classical;

exports!(
    /// Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in any one
    /// unit. `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of its capacitance
    /// that lies outside the exposure.
    fn earthline_induction_classical_electrostatic_screening(
        source_victim: f64,
        source_screen: f64,
        victim_screen: f64,
        screen: f64,
        earthed_share: f64,
        out: Out<f64>,
    ) {
        out.set(classical::electrostatic_screening(source_victim, source_screen, victim_screen, screen, earthed_share)?)
    }

    /// The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure, as wire
    /// or as cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
    fn earthline_induction_classical_extension_screening(
        exposed_capacitance: f64,
        outside_capacitance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::extension_screening(exposed_capacitance, outside_capacitance)?)
    }

    /// Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances in
    /// ohm/m. `earths` is the sum of its two earths in ohm. For wires that go on for ever it is twice their
    /// surge impedance (eq. 3.95).
    /// @scalar earths
    fn earthline_induction_classical_magnetic_screening(
        source_victim: Complex64,
        source_screen: Complex64,
        victim_screen: Complex64,
        screen: Complex64,
        earths: Complex64,
        length: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::magnetic_screening(source_victim, source_screen, victim_screen, screen, earths, length)?)
    }

    /// The impedance or potential coefficient of `wires` like wires taken as one, from the mean self and mutual
    /// values (eqs. 3.88 and 3.91).
    fn earthline_induction_classical_grouped_wires(
        own: Complex64,
        mutual: Complex64,
        wires: usize,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::grouped_wires(own, mutual, wires)?)
    }

    /// Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m and
    /// `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
    fn earthline_induction_classical_sheath_screening(
        frequency: f64,
        resistance: f64,
        inductance: f64,
        earths: f64,
        length: f64,
        out: Out<f64>,
    ) {
        out.set(classical::sheath_screening(frequency, resistance, inductance, earths, length)?)
    }

    /// Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m leak 1 /
    /// (R D). It is a bound from above, for a cable much longer than its decay length.
    fn earthline_induction_classical_leaky_sheath_screening(
        frequency: f64,
        resistance: f64,
        inductance: f64,
        leakage: f64,
        length: f64,
        out: Out<f64>,
    ) {
        out.set(classical::leaky_sheath_screening(frequency, resistance, inductance, leakage, length)?)
    }

    /// The caveat of that formula, if the cable is under five decay lengths long.
    /// @covers earthline_induction_classical_leaky_sheath_screening
    fn earthline_induction_classical_leaky_sheath_screening_caveats(
        frequency: f64,
        resistance: f64,
        inductance: f64,
        leakage: f64,
        length: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(
            &classical::leaky_sheath_screening_caveats(frequency, resistance, inductance, leakage, length)?,
            out,
        )
    }
);
