//! Electrostatic induction: sections 1.3, 3.2, 6.2.1 and 8.2.1.

use super::{inputs, outcome};
use crate::earth::Ring;
use crate::numeric::dense::Cholesky;
use crate::units::KM;
use crate::{Complex64, Error, Matrix, Result, check};
use std::f64::consts::TAU;

const MAX_WIRES: usize = 1000;

/// The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18
/// to 3.30 and 7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between
/// the factors of a pair's two wires is k'_s (eq. 3.31).
pub fn electrostatic_coupling_factor(wires: &[[f64; 3]], x: f64, height: f64) -> Result<f64> {
    const OBJECT: &str = "electrostatic coupling factor";
    inputs!(OBJECT, finite: x; positive: height);
    let count = check::count(OBJECT, "wires", wires.len(), MAX_WIRES)?;
    if count == 0 {
        return Err(Error::invalid(format!("{OBJECT}: there are no wires")));
    }
    let mut rings = vec![Ring { x, height, radius: 0.0 }];
    for (k, &[x, height, radius]) in wires.iter().enumerate() {
        let object = format_args!("{OBJECT}: wire {k}");
        inputs!(object, finite: x; positive: radius);
        check::require(object, "height", height, height >= radius, "at least the radius")?;
        let gaps = rings.iter().map(|other| (x - other.x).hypot(height - other.height) - radius - other.radius);
        check::positive(object, "the gap to the nearest wire", gaps.fold(f64::MAX, f64::min))?;
        rings.push(Ring { x, height, radius });
    }
    crate::memory::room::<f64>(OBJECT, 2 * count * count)?;
    let coefficients = Matrix::from_fn(count, count, |i, j| rings[i + 1].log_ratio(&rings[j + 1]));
    let mut charges = Matrix::from_fn(count, 1, |_, _| 1.0);
    let factors = Cholesky::new(coefficients);
    factors
        .ok_or_else(|| Error::invalid(format!("{OBJECT}: the wires lie too close for thin-wire theory")))?
        .solve(&mut charges);
    outcome(
        OBJECT,
        rings[1..].iter().zip(charges.as_slice()).map(|(ring, q)| q * ring.log_ratio(&rings[0])).sum::<f64>(),
    )
}

/// The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1).
/// `screening` is 0.7 for trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
pub fn electrostatic_voltage(
    voltage: f64,
    source_height: f64,
    height: f64,
    separation: f64,
    screening: f64,
) -> Result<f64> {
    const OBJECT: &str = "electrostatic voltage";
    inputs!(OBJECT, non_negative: voltage, separation, screening; positive: source_height, height);
    let distance = check::positive(OBJECT, "the distance between the wires", separation.hypot(source_height - height))?;
    outcome(OBJECT, screening * voltage / 2.4 * (separation.hypot(source_height + height) / distance).log10())
}

/// The capacitance of a wire to earth, F/m (eq. 8.13).
pub fn wire_capacitance(height: f64, radius: f64) -> Result<f64> {
    const OBJECT: &str = "wire capacitance";
    inputs!(OBJECT, positive: radius);
    check::require(OBJECT, "height", height, height > radius, "above the radius")?;
    outcome(OBJECT, 1e-9 / (18.0 * (2.0 * height / radius).ln()))
}

/// The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2).
pub fn discharge_current(frequency: f64, voltage: f64, length: f64, height: f64, radius: f64) -> Result<f64> {
    const OBJECT: &str = "discharge current";
    inputs!(OBJECT, non_negative: frequency, voltage, length);
    outcome(OBJECT, TAU * frequency * wire_capacitance(height, radius)? * length * voltage)
}

/// The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire
/// of this whole capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
pub fn voltmeter_correction(frequency: f64, capacitance: f64, admittance: Complex64) -> Result<f64> {
    const OBJECT: &str = "voltmeter correction";
    inputs!(OBJECT, positive: frequency, capacitance; finite_complex: admittance);
    outcome(OBJECT, (1.0 + admittance / Complex64::new(0.0, TAU * frequency * capacitance)).norm())
}

/// The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts).
pub fn ccitt_electrostatic_voltage(
    voltage: f64,
    source_height: f64,
    height: f64,
    separation: f64,
    screening: f64,
) -> Result<f64> {
    const OBJECT: &str = "electrostatic voltage";
    inputs!(OBJECT, non_negative: voltage, separation, screening; positive: source_height, height);
    let squares = separation.powi(2) + source_height.powi(2) + height.powi(2);
    outcome(OBJECT, screening * voltage / 4.0 * source_height * height / squares)
}

/// The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has
/// this electrostatic voltage (eq. 1.8).
pub fn ccitt_discharge_current(frequency: f64, voltage: f64, length: f64, wires: usize) -> Result<f64> {
    const OBJECT: &str = "discharge current";
    inputs!(OBJECT, non_negative: frequency, voltage, length);
    outcome(OBJECT, 1.8e-11 / pole_factor(OBJECT, wires)? * TAU * frequency * length * voltage)
}

/// The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires`
/// on a pole with this electrostatic voltage.
pub fn acoustic_shock_figure(voltage: f64, length: f64, wires: usize) -> Result<f64> {
    const OBJECT: &str = "acoustic shock figure";
    inputs!(OBJECT, non_negative: voltage, length);
    outcome(OBJECT, length / KM * (voltage / 100.0).powi(2) / pole_factor(OBJECT, wires)?)
}

fn pole_factor(object: &str, wires: usize) -> Result<f64> {
    Ok(super::wire_count(object, wires)? + 2.0)
}
