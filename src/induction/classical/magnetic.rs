//! Magnetic induction from a railway: sections 1.3, 3.1 and 6.2.2.

use super::{inputs, outcome, square};
use crate::earth::Earth;
use crate::induction::reading::WORTH;
use crate::numeric::bessel;
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Matrix, Result, check};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14).
/// `screening` is the product of the factors of rails, boosters and sheath.
pub fn longitudinal_emf(
    frequency: f64,
    mutual_inductance: f64,
    length: f64,
    current: f64,
    screening: f64,
) -> Result<f64> {
    const OBJECT: &str = "longitudinal EMF";
    inputs!(OBJECT, non_negative: frequency, mutual_inductance, length, current, screening);
    outcome(OBJECT, TAU * frequency * mutual_inductance * length * current * screening)
}

/// Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18).
/// It holds for heights far below the earth's skin depth. Its forms for distant wires leave the heights
/// out: for two at 6 m it is up to 19 % low at 800 Hz over 10 ohm m, and 47 % over 1 ohm m.
pub fn mutual_inductance(
    frequency: f64,
    resistivity: f64,
    height_1: f64,
    height_2: f64,
    separation: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "mutual inductance";
    inputs!(OBJECT, positive: frequency, resistivity; non_negative: height_1, height_2, separation);
    let alpha = (TAU * frequency * MU0 / resistivity).sqrt();
    let distance = check::positive(OBJECT, "the distance between the wires", separation.hypot(height_1 - height_2))?;
    let (k, rise) = (alpha * distance, 0.943 * alpha * (height_1 + height_2));
    if rise > 0.943 {
        let message = format!("{OBJECT}: the heights add up to over {} m, where the formula fails", 1.0 / alpha);
        return Err(crate::Error::new(crate::ErrorKind::OutOfRange, message));
    }
    let m = if k < 0.5 {
        Complex64::new(1.232 + rise - 2.0 * k.ln(), rise - FRAC_PI_2)
    } else {
        // The Kelvin functions ker' and kei' are K1 on the 45-degree ray.
        let z = Complex64::from_polar(k, PI / 4.0);
        let near = if k > 10.0 { Complex64::ZERO } else { z * bessel::scaled_k(z)[1] * (-z).exp() };
        4.0 * (1.0 - near) / (z * z)
    };
    outcome(OBJECT, m * 1e-7)
}

/// The caveat of [`mutual_inductance`], if it is over 5 % from the exact value for these wires.
pub fn mutual_inductance_caveats(
    frequency: f64,
    resistivity: f64,
    height_1: f64,
    height_2: f64,
    separation: f64,
) -> Result<Vec<Caveat>> {
    let formula = mutual_inductance(frequency, resistivity, height_1, height_2, separation)?.norm();
    let exact = Earth::uniform(resistivity)?.mutual_impedance(frequency, height_1, height_2, separation)?.norm();
    let ratio = formula * TAU * frequency / exact;
    let text = format!(
        "the wires are high against the earth's skin depth, so the formula gives {ratio:.2} times the exact value"
    );
    Ok(((ratio - 1.0).abs() > WORTH)
        .then(|| Caveat::new(CaveatKind::Range, "mutual inductance", text))
        .into_iter()
        .collect())
}

/// The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return
/// wire carry these shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13).
/// The first three arguments are each one's mutual impedance with the victim.
pub fn return_coupling(
    wire: Complex64,
    rails: Complex64,
    feeder: Complex64,
    rail_share: Complex64,
    feeder_share: Complex64,
) -> Result<Complex64> {
    const OBJECT: &str = "return coupling";
    inputs!(OBJECT, finite_complex: wire, rails, feeder, rail_share, feeder_share);
    outcome(OBJECT, wire - rail_share * rails - feeder_share * feeder)
}

/// The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the
/// contact wire carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails`
/// are mutual impedances with the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
pub fn short_exposure_coupling(
    wire: Complex64,
    rails: Complex64,
    rail_share: Complex64,
    propagation: Complex64,
    feed_length: f64,
    from: f64,
    to: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "short exposure";
    inputs!(OBJECT, finite_complex: wire, rails, rail_share, propagation; positive: feed_length; finite: from, to);
    check::positive(OBJECT, "the real part of propagation", propagation.re)?;
    let overlap = to.clamp(0.0, feed_length) - from.clamp(0.0, feed_length);
    let decaying = |x: f64| (-propagation * x.abs()).exp() - (-propagation * (x - feed_length).abs()).exp();
    let ends = (1.0 - rail_share) * (decaying(to) - decaying(from)) / (2.0 * propagation);
    outcome(OBJECT, (wire - rail_share * rails) * overlap + rails * ends)
}

/// The mean share of the current in the rails between boosters `spacing` apart, with no return
/// wire (eq. 6.7). `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
pub fn booster_rail_share(
    rail_share: Complex64,
    efficiency: Complex64,
    propagation: Complex64,
    spacing: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "booster rail share";
    inputs!(OBJECT, finite_complex: rail_share, efficiency, propagation; positive: spacing);
    check::positive(OBJECT, "the real part of propagation", propagation.re)?;
    let half = 0.5 * propagation * spacing;
    let tanh = if half.re > 20.0 { Complex64::ONE } else { half.tanh() };
    outcome(OBJECT, rail_share + (efficiency - rail_share) * tanh / half)
}

/// How the current divides far from the ends of a feeding section, and what it induces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FeederCoupling {
    feeder_share: Complex64,
    rail_share: Complex64,
    loop_impedance: Complex64,
    coupling: Complex64,
}

impl FeederCoupling {
    /// The share of the train's current that the feeder carries, out or back.
    pub fn feeder_share(&self) -> Complex64 {
        self.feeder_share
    }

    /// The share that the rails carry back.
    pub fn rail_share(&self) -> Complex64 {
        self.rail_share
    }

    /// The impedance of the feeding circuit, ohm/m.
    pub fn loop_impedance(&self) -> Complex64 {
        self.loop_impedance
    }

    /// The field along the victim per ampere of the train's current, ohm/m.
    pub fn coupling(&self) -> Complex64 {
        self.coupling
    }

    fn of(object: &str, z: &Matrix, currents: [Complex64; 3], feeder_share: Complex64) -> Result<Self> {
        let field = |row: usize| outcome(object, (0..3).map(|k| z[(row, k)] * currents[k]).sum::<Complex64>());
        Ok(Self { feeder_share, rail_share: -currents[1], loop_impedance: field(0)?, coupling: field(3)? })
    }
}

/// A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the
/// matrix of the contact wire, the rails, the feeder and the victim, in that order.
pub fn positive_feeder(impedances: &Matrix) -> Result<FeederCoupling> {
    const OBJECT: &str = "positive feeder";
    square(OBJECT, "impedances", impedances, 4)?;
    let z = impedances;
    let reduced = |i: usize, j: usize| z[(i, j)] - z[(i, 1)] * z[(1, j)] / z[(1, 1)];
    let b = (reduced(0, 0) - reduced(0, 2)) / (reduced(0, 0) + reduced(2, 2) - 2.0 * reduced(0, 2));
    let rails = ((1.0 - b) * z[(1, 0)] + b * z[(1, 2)]) / z[(1, 1)];
    FeederCoupling::of(OBJECT, z, [1.0 - b, -rails, b], b)
}

/// A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for [`positive_feeder`].
pub fn negative_feeder(impedances: &Matrix) -> Result<FeederCoupling> {
    const OBJECT: &str = "negative feeder";
    square(OBJECT, "impedances", impedances, 4)?;
    let z = impedances;
    let determinant = z[(1, 1)] * z[(2, 2)] - z[(1, 2)] * z[(2, 1)];
    let n = (z[(1, 0)] * z[(2, 2)] - z[(2, 0)] * z[(1, 2)]) / determinant;
    let m = (z[(2, 0)] * z[(1, 1)] - z[(1, 0)] * z[(2, 1)]) / determinant;
    FeederCoupling::of(OBJECT, z, [Complex64::ONE, -n, -m], m)
}

/// The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2).
/// `load` is the impedance of the train and the substation, ohm, which are `length` apart.
pub fn magnetic_coupling_factor(
    coupling: Complex64,
    loop_impedance: Complex64,
    load: Complex64,
    length: f64,
) -> Result<Complex64> {
    const OBJECT: &str = "magnetic coupling factor";
    inputs!(OBJECT, finite_complex: coupling, loop_impedance, load; positive: length);
    outcome(OBJECT, coupling / (loop_impedance + load / length))
}

/// The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19).
pub fn fault_current(voltage: f64, substation: Complex64, loop_impedance: Complex64, distance: f64) -> Result<f64> {
    const OBJECT: &str = "fault current";
    inputs!(OBJECT, non_negative: voltage, distance; finite_complex: substation, loop_impedance);
    outcome(OBJECT, voltage / (substation + loop_impedance * distance).norm())
}
