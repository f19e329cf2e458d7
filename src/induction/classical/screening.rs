//! Screening factors: the voltage with a third conductor over the voltage without (sections 3.5 and 6.2.2).

use super::{inputs, outcome};
use crate::{Caveat, CaveatKind, Complex64, Result, check};
use std::f64::consts::TAU;

/// Over this many decay lengths, what one end of a sheath does to the other is below 5 % at any angle up to 45 degrees.
const LONG: f64 = 5.0;

/// Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in
/// any one unit. `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of
/// its capacitance that lies outside the exposure.
pub fn electrostatic_screening(
    source_victim: f64,
    source_screen: f64,
    victim_screen: f64,
    screen: f64,
    earthed_share: f64,
) -> Result<f64> {
    const OBJECT: &str = "electrostatic screening";
    inputs!(OBJECT, positive: source_victim, screen; non_negative: source_screen, victim_screen);
    check::between(OBJECT, "earthed_share", earthed_share, 0.0, 1.0, "")?;
    outcome(OBJECT, 1.0 - earthed_share * source_screen * victim_screen / (source_victim * screen))
}

/// The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure,
/// as wire or as cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
pub fn extension_screening(exposed_capacitance: f64, outside_capacitance: f64) -> Result<f64> {
    const OBJECT: &str = "extension screening";
    inputs!(OBJECT, positive: exposed_capacitance; non_negative: outside_capacitance);
    outcome(OBJECT, 1.0 / (1.0 + outside_capacitance / exposed_capacitance))
}

/// Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances
/// in ohm/m. `earths` is the sum of its two earths in ohm. For wires that go on for ever it is
/// twice their surge impedance (eq. 3.95).
pub fn magnetic_screening(
    source_victim: Complex64,
    source_screen: Complex64,
    victim_screen: Complex64,
    screen: Complex64,
    earths: Complex64,
    length: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "magnetic screening";
    inputs!(OBJECT, finite_complex: source_victim, source_screen, victim_screen, screen, earths; positive: length);
    outcome(OBJECT, 1.0 - source_screen * victim_screen / (source_victim * (screen + earths / length)))
}

/// The impedance or potential coefficient of `wires` like wires taken as one, from the mean self
/// and mutual values (eqs. 3.88 and 3.91).
pub fn grouped_wires(own: Complex64, mutual: Complex64, wires: usize) -> Result<Complex64> {
    const OBJECT: &str = "grouped wires";
    inputs!(OBJECT, finite_complex: own, mutual);
    let count = super::wire_count(OBJECT, wires)?;
    outcome(OBJECT, mutual + (own - mutual) / count)
}

/// Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m
/// and `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
pub fn sheath_screening(frequency: f64, resistance: f64, inductance: f64, earths: f64, length: f64) -> Result<f64> {
    const OBJECT: &str = "sheath screening";
    inputs!(OBJECT, non_negative: frequency, inductance, earths; positive: resistance, length);
    let total = resistance + earths / length;
    outcome(OBJECT, total / total.hypot(TAU * frequency * inductance))
}

/// Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m
/// leak 1 / (R D). It is a bound from above, for a cable much longer than its decay length.
pub fn leaky_sheath_screening(
    frequency: f64,
    resistance: f64,
    inductance: f64,
    leakage: f64,
    length: f64,
) -> Result<f64> {
    const OBJECT: &str = "sheath screening";
    inputs!(OBJECT, non_negative: frequency, inductance; positive: resistance, leakage, length);
    let impedance = resistance.hypot(TAU * frequency * inductance);
    outcome(OBJECT, resistance / impedance + 1.0 / ((leakage * impedance).sqrt() * length))
}

/// The caveat of [`leaky_sheath_screening`], if the cable is under five decay lengths long.
pub fn leaky_sheath_screening_caveats(
    frequency: f64,
    resistance: f64,
    inductance: f64,
    leakage: f64,
    length: f64,
) -> Result<Vec<Caveat>> {
    let formula = leaky_sheath_screening(frequency, resistance, inductance, leakage, length)?;
    let impedance = resistance.hypot(TAU * frequency * inductance);
    let decays = (leakage * impedance).sqrt() * length;
    let text = format!(
        "the cable is only {decays:.2} decay lengths long, where the formula needs several; its {formula:.3} is no more than an estimate"
    );
    Ok((decays < LONG).then(|| Caveat::new(CaveatKind::Range, "sheath screening", text)).into_iter().collect())
}
