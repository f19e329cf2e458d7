//! Where the theory of a cross-section stops holding. Each check names only its worst case.

use super::wire::Wire;
use crate::earth::{Earth, Ring, SMALL};
use crate::units::EPSILON0;
use crate::{Caveat, CaveatKind, Complex64};
use std::f64::consts::TAU;

/// An error that can be estimated gets a caveat above this share.
const ERROR: f64 = 0.02;

/// The case with the largest size, if that is above `limit`.
fn worst<T>(sizes: impl Iterator<Item = (f64, T)>, limit: f64) -> Option<(f64, T)> {
    sizes.filter(|(size, _)| *size > limit).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// Metals that are close, in a model without the proximity effect. The size is that of the first harmonic between two
/// perfect conductors.
pub(crate) fn crowding(metals: &[Ring], object: impl Fn(usize) -> String) -> Option<Caveat> {
    let error = |(i, j): (usize, usize)| {
        let (a, b) = (metals[i], metals[j]);
        let square = (a.x - b.x).powi(2) + (a.height - b.height).powi(2);
        let share = (a.radius * a.radius + b.radius * b.radius) / square;
        (share > ERROR).then(|| (share / (square / (a.radius * b.radius)).ln(), [object(i), object(j)]))
    };
    let (error, mut pair) =
        worst((0..metals.len()).flat_map(|i| (0..i).map(move |j| (i, j))).filter_map(error), ERROR)?;
    pair.sort();
    let text = format!(
        "it is close to {}, and the proximity effect is left out; at high frequency that changes the inductance between them by {:.0} % or more, and their resistance by more still. A formation or a tower can include it",
        pair[1],
        100.0 * error
    );
    Some(Caveat::new(CaveatKind::Approximation, &pair[0], text))
}

/// A thin-wire capacitance close above the ground, where the leakage does not drown it.
pub(crate) fn near_ground(wires: &[Wire], s: Complex64, object: impl Fn(usize) -> String) -> Option<Caveat> {
    let error = |(k, wire): (usize, &Wire)| {
        let (radii, cover) = (wire.height / wire.conductor.outer_radius(), wire.conductor.insulation_coefficient());
        let [thin, exact] = [(2.0 * radii).ln(), radii.max(1.0).acosh()].map(|log| log + cover.unwrap_or(0.0));
        let matters =
            radii > 0.0 && s.norm() * TAU * EPSILON0 / thin > SMALL * wire.conductor.given_leakage().unwrap_or(0.0);
        matters.then_some((1.0 - exact / thin, (k, radii)))
    };
    let (error, (k, radii)) = worst(wires.iter().enumerate().filter_map(error), ERROR)?;
    let text = format!(
        "its centre is {radii:.1} radii above the ground, where a thin wire's capacitance is up to {:.0} % too low. A formation or a tower can include the proximity effect",
        100.0 * error
    );
    Some(Caveat::new(CaveatKind::Approximation, object(k), text))
}

/// Buried insulation whose surface is taken to be at earth potential. `jacket` gives its radial impedance, ohm m.
pub(crate) fn perfect_earth(
    earth: &Earth,
    rings: &[Ring],
    s: Complex64,
    jacket: impl Fn(usize) -> Option<Complex64>,
    object: impl Fn(usize) -> String,
) -> Option<Caveat> {
    let scale = earth.resistivity_scale(s).ok()?;
    let ratio = |(k, ring): (usize, &Ring)| {
        Some((scale * earth.resistivities()[earth.layer_at(-ring.height)] / jacket(k)?.norm(), k))
    };
    let (ratio, k) = worst(rings.iter().enumerate().filter_map(ratio), SMALL)?;
    let text = format!(
        "its insulation ends on a perfect earth, but at {:.3e} Hz the soil's impedance is about {ratio:.2} times its own. Include the soil's admittance: for a plain conductor, give the earth a permittivity",
        s.norm() / TAU
    );
    Some(Caveat::new(CaveatKind::Approximation, object(k), text))
}
