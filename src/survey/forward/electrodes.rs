//! The four electrodes of one reading, and their geometric factor.

use crate::earth::MAX_COORDINATE;
use crate::{Error, Result, check};
use std::f64::consts::PI;

const OBJECT: &str = "electrodes";
/// The least distance between two electrodes, m.
const NEAREST: f64 = 1e-6;
/// The voltage must be at least this share of the largest potential that it is the difference of.
const FAINTEST: f64 = 1e-7;

/// Four electrodes. Current enters the earth at A and leaves at B, and the voltage is that of M against N.
///
/// They are checked when they are used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Electrodes {
    pattern: Pattern,
    depth: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Pattern {
    Wenner(f64),
    Schlumberger(f64, f64),
    General([[f64; 2]; 4]),
}

impl Electrodes {
    /// A, M, N and B in a line, each `spacing` m from the next.
    pub fn wenner(spacing: f64) -> Self {
        Self { pattern: Pattern::Wenner(spacing), depth: 0.0 }
    }

    /// A, M, N and B in a line about one centre, with AB/2 and MN/2 in m. MN need not be small.
    pub fn schlumberger(half_current_spacing: f64, half_potential_spacing: f64) -> Self {
        Self { pattern: Pattern::Schlumberger(half_current_spacing, half_potential_spacing), depth: 0.0 }
    }

    /// Electrodes at any `[x, y]` places in m. Give a remote one its true place, or one far away.
    pub fn general(a: [f64; 2], b: [f64; 2], m: [f64; 2], n: [f64; 2]) -> Self {
        Self { pattern: Pattern::General([a, b, m, n]), depth: 0.0 }
    }

    /// Makes all four points at this depth in m, as in Wenner's formula. Otherwise they are on the surface.
    #[must_use]
    pub fn depth(mut self, depth: f64) -> Self {
        self.depth = depth;
        self
    }

    /// What turns the resistance V / I into the apparent resistivity, m. It includes the depth, so a
    /// uniform earth reads its own resistivity. It is negative if M is at a lower potential than N.
    ///
    /// # Errors
    /// If two electrodes are at one place, a length is negative or past 1e7 m, or M and N lie on one
    /// equipotential of a uniform earth.
    pub fn geometric_factor(&self) -> Result<f64> {
        Ok(self.geometry()?.factor)
    }

    pub(in crate::survey) fn geometry(&self) -> Result<Geometry> {
        let depth = check::between(OBJECT, "depth", self.depth, 0.0, MAX_COORDINATE, "m")? + 0.0;
        let length = |name: &str, value: f64| check::between(OBJECT, name, value, NEAREST, MAX_COORDINATE, "m");
        let [am, bn, an, bm] = match self.pattern {
            Pattern::Wenner(spacing) => [length("spacing", spacing)?, spacing, 2.0 * spacing, 2.0 * spacing],
            Pattern::Schlumberger(outer, inner) => {
                let near = length("AB/2", outer)? - length("MN/2", inner)?;
                let allowed = format_args!("less than AB/2, which is {outer} m");
                check::require(OBJECT, "MN/2", inner, near >= NEAREST, allowed)?;
                [near, near, outer + inner, outer + inner]
            }
            Pattern::General(places) => distances(places)?,
        };
        let potentials = [am, bn, an, bm].map(|r| 1.0 / r + 1.0 / r.hypot(2.0 * depth));
        let voltage = (potentials[0] + potentials[1]) - (potentials[2] + potentials[3]);
        if voltage.abs() < FAINTEST * potentials.into_iter().fold(0.0, f64::max) {
            return Err(Error::invalid(format!(
                "{OBJECT}: M and N are at one potential in a uniform earth, within {FAINTEST:e} of it; move them apart or along the current's path"
            )));
        }
        let (rising, falling) = ([am.min(bn), am.max(bn)], [an.min(bm), an.max(bm)]);
        let distances = if voltage > 0.0 { [rising, falling] } else { [falling, rising] };
        Ok(Geometry { depth, distances, factor: 4.0 * PI / voltage })
    }
}

/// AM, BN, AN and BM.
fn distances(places: [[f64; 2]; 4]) -> Result<[f64; 4]> {
    const NAMES: [&str; 4] = ["A", "B", "M", "N"];
    let between = |i: usize, j: usize| (places[i][0] - places[j][0]).hypot(places[i][1] - places[j][1]);
    for (i, name) in NAMES.iter().enumerate() {
        for (axis, value) in ["x", "y"].iter().zip(places[i]) {
            check::between(OBJECT, format_args!("{axis} of {name}"), value, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        }
        if let Some(j) = (0..i).find(|&j| between(i, j) < NEAREST) {
            return Err(Error::invalid(format!(
                "{OBJECT}: {} and {name} are at one place, {:?}; they must be at least {NEAREST:e} m apart",
                NAMES[j], places[i]
            )));
        }
    }
    Ok([between(0, 2), between(1, 3), between(0, 3), between(1, 2)])
}

/// Checked electrodes, as far as horizontal layers can tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(in crate::survey) struct Geometry {
    pub depth: f64,
    /// The two distances whose potentials add to the size of the voltage, and the two that take from it.
    pub distances: [[f64; 2]; 2],
    pub factor: f64,
}

impl Geometry {
    pub(in crate::survey) fn shortest(&self) -> f64 {
        self.distances[0][0].min(self.distances[1][0])
    }

    pub(in crate::survey) fn longest(&self) -> f64 {
        self.distances[0][1].max(self.distances[1][1])
    }

    /// The Wenner spacing that looks about as deep: that with the same mean depth of sensitivity, m.
    pub(in crate::survey) fn reach(&self) -> f64 {
        let [[a, b], [c, d]] = self.distances;
        let spacing = (c * d / (a * b)).ln() / (4f64.ln() * (1.0 / a + 1.0 / b - 1.0 / c - 1.0 / d));
        spacing.max(0.2 * self.shortest()).min(self.longest())
    }
}
