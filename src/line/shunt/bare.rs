//! Bare buried conductors whose leakage is left to the soil.
//!
//! A current that decays as exp(-gamma x) raises a uniform soil by rho (K0(gamma d) + K0(gamma D)) / (2 pi)
//! for each A/m that it sheds (Sunde 1949); layers add their reflections. Gamma is that of all the
//! bare conductors in parallel. It enters only weakly, which is why one value can serve a whole line.
//!
//! With a permittivity, the earth's impedance uses m^2 = gamma_soil^2 - s^2 / c^2. So the same is taken
//! from gamma^2 here, and a perfect wire deep in the soil then carries exactly the soil's own wave.

use crate::earth::{Earth, ReturnPaths, Ring};
use crate::line::wire::Wire;
use crate::numeric::{dense, vector};
use crate::units::{EPSILON0, MU0};
use crate::{Complex64, Error, ErrorKind, Matrix, Result};

#[derive(Debug)]
pub(crate) struct Bare {
    indexes: Vec<usize>,
    paths: ReturnPaths,
    /// Only a start for the iteration.
    resistivity: f64,
    /// 1 / c^2, or 0 in a quasi-static earth.
    slowness: f64,
    object: String,
}

impl Bare {
    pub(crate) fn new(earth: &Earth, wires: &[Wire], indexes: Vec<usize>) -> Result<Self> {
        let object = format!("bare buried conductor \"{}\"", wires[indexes[0]].name);
        let rings: Vec<Ring> = indexes.iter().map(|&i| wires[i].ring()).collect();
        let resistivity = earth.resistivities().iter().copied().fold(0.0, f64::max);
        let slowness = earth.permittivities().map_or(0.0, |_| MU0 * EPSILON0);
        Ok(Self { paths: ReturnPaths::new(earth, &rings)?, indexes, resistivity, slowness, object })
    }

    pub(super) fn add_admittance(&self, s: Complex64, z: &Matrix, y: &mut Matrix) -> Result<()> {
        let (_, soil) = self.settle(s, z)?;
        for (a, &i) in self.indexes.iter().enumerate() {
            self.indexes.iter().enumerate().for_each(|(b, &j)| y[(i, j)] = soil[(a.max(b), a.min(b))]);
        }
        Ok(())
    }

    /// Gamma, and the bare conductors' admittance with it, on a line whose series impedance is `z`.
    pub(crate) fn settle(&self, s: Complex64, z: &Matrix) -> Result<(Complex64, Matrix)> {
        let failed = || {
            let message = format!("{}: the soil gives it no leakage at this frequency; give its leakage", self.object);
            Error::new(ErrorKind::OutOfRange, message)
        };
        let total = |matrix: &Matrix| matrix.as_slice().iter().sum::<Complex64>();
        let series = total(&dense::inverse(&z.select(&self.indexes, &self.indexes)).ok_or_else(failed)?).inv();
        let mut gamma = vector::sqrt(series / self.resistivity);
        let mut last: Option<(Complex64, Complex64)> = None;
        for _ in 0..200 {
            if !gamma.is_finite() || gamma.norm() < 1e-60 {
                break;
            }
            let soil = dense::inverse(&self.paths.soil_resistances(s, gamma)?).ok_or_else(failed)?;
            let square = series * total(&soil) - s * s * self.slowness;
            // Near the surface of a nearly lossless soil the wave may seem to grow. It is then taken as lossless.
            let grows = square.re < 0.0 && square.im * s.im <= 0.0;
            let next = vector::sqrt(if grows {
                Complex64::new(square.re, 1e-12 * -square.re * s.im.signum())
            } else {
                square
            });
            let (place, error) = (gamma.ln(), (next / gamma).ln());
            if error.norm() <= 1e-11 {
                return Ok((gamma, soil));
            }
            // Once it is near, the secant rule in ln(gamma) saves most of the steps.
            let near = last.replace((place, error)).filter(|(_, before)| before.norm() < 0.3);
            let secant = near.map(|(from, before)| (place - error * (place - from) / (error - before)).exp());
            gamma = secant.filter(|gamma| gamma.re > 0.0).unwrap_or(next);
        }
        Err(failed())
    }
}
