//! The closed form for vertical rods that leak evenly, which rod arrays and the end faces of grids use.

use std::f64::consts::PI;

/// The mutual resistance of rods of these lengths in a uniform earth, each leaking evenly.
///
/// It is eq. (3) for any two lengths, arranged so that nothing cancels at a large distance.
pub(super) fn uniform(resistivity: f64, [a, b]: [f64; 2], distance: f64) -> f64 {
    let primitive = |span: f64| {
        let u = span / distance;
        let rest = u / (1.0 + (1.0 + u * u).sqrt());
        span * ((u + u * rest).ln_1p() - rest)
    };
    let difference = if a == b { 0.0 } else { primitive((a - b).abs()) };
    resistivity / (4.0 * PI * a * b) * (primitive(a + b) - difference)
}
