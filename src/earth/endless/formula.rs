//! The approximate earth-return formulas that other tools use, beside the exact one.

use super::paths::ReturnPaths;
use crate::earth::medium::Earth;
use crate::earth::ring::Ring;
use crate::numeric::{EULER_GAMMA, vector};
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Matrix, Result, check, memory};
use std::f64::consts::TAU;

/// An approximation gets a caveat where it is further than this share from the exact impedance.
const TOLERATED: f64 = 0.05;

/// How the earth-return impedance is computed. The approximations are there to match other tools,
/// and give their value however far off it is; `docs/overhead.md` tabulates their errors.
///
/// ```
/// use earthline::earth::{Earth, Formula};
/// let earth = Earth::uniform(100.0)?;
/// let z = Formula::TwoTermCarson.mutual_impedance(&earth, 60.0, 8.5, 7.3, 1.0)?; // ohm/m
/// assert!((z.re * earthline::units::MILE - 0.0953).abs() < 1e-5);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Formula {
    /// Carson's and Pollaczek's integrals, without approximation.
    #[default]
    Exact,
    /// The first terms of Carson's series, also called the modified Carson equations. It ignores
    /// height and depth, needs a uniform earth, and is meant for power frequency.
    TwoTermCarson,
    /// Deri's mirror at a complex depth, in a uniform or layered earth. It holds only above the surface.
    Deri,
}

impl Formula {
    /// [`Earth::mutual_impedance`] by this formula, ohm/m.
    ///
    /// # Errors
    /// As for [`Earth::mutual_impedance`], and where the formula has no value: the two-term form
    /// in a layered earth, Deri's below the surface, and both in an earth with a permittivity.
    pub fn mutual_impedance(
        self,
        earth: &Earth,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
    ) -> Result<Complex64> {
        // This also checks the arguments.
        let exact = earth.mutual_impedance(frequency, height_1, height_2, offset)?;
        let filaments = [(0.0, height_1), (offset, height_2)].map(|(x, height)| Ring { x, height, radius: 0.0 });
        let approximation = self.approximation(earth, &filaments, check::frequency("earth", frequency)?)?;
        let z = approximation.map_or(exact, |z| z[(0, 1)]);
        check::results("mutual impedance", [&z])?;
        Ok(z)
    }

    /// A caveat if this formula is far from the exact one for any pair of the rings.
    pub(crate) fn caveat(self, earth: &Earth, rings: &[Ring], s: Complex64) -> Option<Caveat> {
        if self == Self::Exact {
            return None;
        }
        let both = || {
            let exact = ReturnPaths::new(earth, rings)?;
            memory::room::<Complex64>("earth formula", 8 * rings.len().pow(2))?;
            Ok::<_, Error>((self.approximation(earth, rings, s)?, exact.impedance(s)?))
        };
        let (own, exact) = match both() {
            Ok((own, exact)) => (own?, exact),
            Err(error) => {
                return Some(Caveat::new(
                    CaveatKind::Approximation,
                    "earth formula",
                    format_args!("it could not be checked: {error}"),
                ));
            }
        };
        let errors =
            own.as_slice().iter().zip(exact.as_slice()).map(|(own, exact)| (own - exact).norm() / exact.norm());
        let error = Some(errors.fold(0.0, f64::max)).filter(|error| *error > TOLERATED)?;
        let text = format!("at {:.3e} Hz it is up to {:.0} % from the exact impedance", s.norm() / TAU, 100.0 * error);
        Some(Caveat::new(CaveatKind::Approximation, "earth formula", text))
    }

    /// The external impedances of the rings in ohm/m, or `None` for the exact formula.
    pub(crate) fn approximation(self, earth: &Earth, rings: &[Ring], s: Complex64) -> Result<Option<Matrix>> {
        let refuse = |message: &str| Err(Error::new(ErrorKind::OutOfRange, format!("earth formula: {message}")));
        let fill = |log: &dyn Fn(&Ring, &Ring) -> Complex64| {
            let entry = |i, j| if s == Complex64::ZERO { s } else { s * (MU0 / TAU) * log(&rings[i], &rings[j]) };
            Ok(Some(Matrix::from_fn(rings.len(), rings.len(), entry)))
        };
        match self {
            Self::Exact => Ok(None),
            _ if earth.permittivities().is_some() => refuse("only the exact one allows for the earth's permittivity"),
            Self::TwoTermCarson if !earth.thicknesses().is_empty() => {
                refuse("the two-term Carson form needs a uniform earth")
            }
            Self::TwoTermCarson => {
                let log_depth = (2.0 * complex_depth(earth, s)?).ln() + 0.5 - EULER_GAMMA;
                fill(&|a, b| log_depth - a.distance(b).ln())
            }
            Self::Deri if rings.iter().any(Ring::is_buried) => {
                refuse("Deri's complex depth does not hold for a buried conductor")
            }
            Self::Deri => {
                let depth = complex_depth(earth, s)?;
                fill(&|a, b| {
                    // Two logarithms, because the square of a tiny frequency's depth overflows.
                    let (down, across) = (a.height + b.height + 2.0 * depth, Complex64::new(0.0, a.x - b.x));
                    0.5 * ((down + across).ln() + (down - across).ln()) - a.distance(b).ln()
                })
            }
        }
    }
}

impl Earth {
    /// The resistivity of the uniform earth whose surface impedance has the same size at `s`, which is not 0, ohm m.
    pub(super) fn apparent_resistivity(&self, s: Complex64) -> Result<f64> {
        Ok((s.norm().sqrt() * complex_depth(self, s)?.norm()).powi(2) * MU0)
    }
}

/// The earth's plane-wave surface impedance over s mu0, m (Deri, Tevan, Semlyen and Castanheira 1981).
fn complex_depth(earth: &Earth, s: Complex64) -> Result<Complex64> {
    let scale = earth.resistivity_scale(s)?;
    let own = |resistivity: f64| vector::sqrt(s).finv() * (scale * resistivity / MU0).sqrt();
    let bottom = own(earth.resistivities()[earth.thicknesses().len()]);
    Ok(earth.resistivities().iter().zip(earth.thicknesses()).rev().fold(bottom, |below, (&resistivity, &thickness)| {
        let own = own(resistivity);
        let across = thickness * own.finv();
        let tanh = if across.re > 20.0 { Complex64::ONE } else { across.tanh() };
        own * (below + own * tanh).fdiv(own + below * tanh)
    }))
}
