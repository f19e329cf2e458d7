//! Hand formulas for rods in a uniform earth, numbered as in Ohya and Mori's paper.
//!
//! Resistivities are in ohm m, lengths in m and results in ohm. All leave out the wire's impedance.
//!
//! ```
//! use earthline::grounding::{Rod, classical};
//! let resistance = classical::equal_current_row(100.0, Rod::new(0.007, 1.5), 26, 1.2)?;
//! assert!((resistance - 4.968).abs() < 1e-3);
//! # Ok::<(), earthline::Error>(())
//! ```

use super::checks::method_limit;
use super::even::uniform;
use super::rods::{MAX_RODS, Rod, RodArray};
use crate::earth::{Earth, MAX_COORDINATE};
use crate::numeric::EULER_GAMMA;
use crate::{Caveat, CaveatKind, Result, check};
use std::f64::consts::{PI, TAU};

const MAX_PLACES: usize = 10_000;

/// Eq. (2): one rod that is much longer than it is thick.
///
/// # Errors
/// If the resistivity or the rod is impossible, or the rod is shorter than ten radii.
pub fn thin_rod(resistivity: f64, rod: Rod) -> Result<f64> {
    alone(resistivity, rod)?;
    let slender = rod.length() >= 10.0 * rod.radius();
    method_limit(check::require("thin rod", "length", rod.length(), slender, "at least ten radii"))?;
    Ok(resistivity / (TAU * rod.length()) * ((4.0 * rod.length() / rod.radius()).ln() - 1.0))
}

/// Eq. (15): a row of rods at one potential.
///
/// # Errors
/// If the resistivity or the rod is impossible, the rods overlap, or there are none or over a million.
pub fn equipotential_row(resistivity: f64, rod: Rod, count: usize, spacing: f64) -> Result<f64> {
    let rods = RodArray::row(&Earth::uniform(resistivity)?, rod, count, spacing).wire_impedance(0.0).feed(count / 2);
    Ok(rods.build()?.impedance(0.0)?.re)
}

/// Eq. (17): rods at any `[x, y]` places that carry equal currents. It is never below the true resistance.
///
/// # Errors
/// If the resistivity, the rod or a place is impossible, the rods overlap, or there are none or over 10,000.
pub fn equal_current(resistivity: f64, rod: Rod, places: &[[f64; 2]]) -> Result<f64> {
    let count = check_count(places.len(), MAX_PLACES)?;
    let mut sum = count * alone(resistivity, rod)?;
    for (j, [x, y]) in places.iter().enumerate() {
        for (name, value) in [("x", x), ("y", y)] {
            check::between(format_args!("rod {j}"), name, *value, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        }
        for (i, other) in places[..j].iter().enumerate() {
            let distance = (x - other[0]).hypot(y - other[1]);
            rod.check_apart(rod, format_args!("rods {i} and {j}"), "distance", distance)?;
            sum += 2.0 * uniform(resistivity, [rod.length(); 2], distance);
        }
    }
    Ok(sum / (count * count))
}

/// Eq. (18): eq. (17) for an even row. The paper finds it the best of the estimates.
///
/// # Errors
/// As for [`equipotential_row`].
pub fn equal_current_row(resistivity: f64, rod: Rod, count: usize, spacing: f64) -> Result<f64> {
    let n = check_row(rod, count, spacing)?;
    let own = alone(resistivity, rod)?;
    let pairs = |k: usize| (count - k) as f64 * uniform(resistivity, [rod.length(); 2], k as f64 * spacing);
    Ok((own + 2.0 / n * (1..count).rev().map(pairs).sum::<f64>()) / n)
}

/// Sunde's eq. (19): eq. (18) with the other rods taken as points. It needs a spacing well above the length.
///
/// # Errors
/// As for [`equipotential_row`].
pub fn sunde_series(resistivity: f64, rod: Rod, count: usize, spacing: f64) -> Result<f64> {
    let n = check_row(rod, count, spacing)?;
    let harmonic: f64 = (2..=count).rev().map(|k| 1.0 / k as f64).sum();
    Ok((alone(resistivity, rod)? + resistivity / (PI * spacing) * harmonic) / n)
}

/// Sunde's eq. (20): eq. (19) for many thin rods. It is 8 % high for ten of the paper's rods 1 m apart.
///
/// # Errors
/// As for [`equipotential_row`] and [`thin_rod`], or for a single rod.
pub fn sunde(resistivity: f64, rod: Rod, count: usize, spacing: f64) -> Result<f64> {
    let n = check_row(rod, count, spacing)?;
    method_limit(check::require("Sunde's formula", "count", n, count > 1, "at least 2"))?;
    Ok((thin_rod(resistivity, rod)? + resistivity / (PI * spacing) * (n.ln() + EULER_GAMMA - 1.0)) / n)
}

/// Which of [`sunde_series`] and [`sunde`] is over 2 % from eq. (18) for this row, as where the rods stand close.
///
/// # Errors
/// As for [`sunde`].
pub fn sunde_caveats(resistivity: f64, rod: Rod, count: usize, spacing: f64) -> Result<Vec<Caveat>> {
    let exact = equal_current_row(resistivity, rod, count, spacing)?;
    let estimates =
        [(19, sunde_series(resistivity, rod, count, spacing)?), (20, sunde(resistivity, rod, count, spacing)?)];
    let doubt = |(number, estimate): (u32, f64)| {
        let percent = 100.0 * (estimate / exact - 1.0);
        let text = format!(
            "it needs many rods that are further apart than they are long, and here it errs by {percent:+.1} %"
        );
        (percent.abs() > 2.0).then(|| Caveat::new(CaveatKind::Range, format_args!("Sunde's eq. ({number})"), text))
    };
    Ok(estimates.into_iter().filter_map(doubt).collect())
}

fn alone(resistivity: f64, rod: Rod) -> Result<f64> {
    rod.resistance(&Earth::uniform(resistivity)?)
}

fn check_count(count: usize, limit: usize) -> Result<f64> {
    check::require("rods", "count", check::count("rods", "rods", count, limit)? as f64, count > 0, "at least 1")
}

fn check_row(rod: Rod, count: usize, spacing: f64) -> Result<f64> {
    rod.validate("rod")?;
    rod.check_apart(rod, "rods", "spacing", spacing)?;
    check_count(count, MAX_RODS)
}
