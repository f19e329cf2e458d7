//! One pair of endless filaments, and where the quasi-static theory of such pairs stops holding.

use super::paths;
use crate::earth::integrals::layered;
use crate::earth::medium::{Earth, MAX_COORDINATE};
use crate::earth::ring::Ring;
use crate::numeric::EULER_GAMMA;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Result, check};
use std::f64::consts::TAU;

/// A ratio that the theory takes to be far below 1 gets a caveat above this.
pub(crate) const SMALL: f64 = 0.1;
/// The relative permittivity of ordinary soil, for an earth that was given none.
const SOIL_PERMITTIVITY: f64 = 10.0;

impl Earth {
    /// The mutual impedance of two endless parallel filaments that return through the earth, ohm/m.
    ///
    /// A height is negative below the surface, and `offset` is the horizontal distance, all in m.
    ///
    /// # Errors
    /// If the filaments coincide, an input is not finite, or the frequency is outside 0 to 10 MHz.
    pub fn mutual_impedance(&self, frequency: f64, height_1: f64, height_2: f64, offset: f64) -> Result<Complex64> {
        self.mutual_impedance_laplace(check::frequency("earth", frequency)?, height_1, height_2, offset)
    }

    /// [`Earth::mutual_impedance`] at a Laplace variable `s` in the right half plane, 1/s.
    ///
    /// # Errors
    /// If the filaments coincide, an input is not finite, or `s` has a negative real part.
    pub fn mutual_impedance_laplace(
        &self,
        s: Complex64,
        height_1: f64,
        height_2: f64,
        offset: f64,
    ) -> Result<Complex64> {
        const OBJECT: &str = "mutual impedance";
        check::laplace(OBJECT, s)?;
        let [a, b] = filaments(OBJECT, height_1, height_2, offset)?;
        let z = paths::mutual_impedance(self, s, &a, &b)?;
        check::results(OBJECT, [&z])?;
        Ok(z)
    }

    /// The mutual potential coefficient of the filaments of [`Earth::mutual_impedance`], m/F: jw
    /// times the potential of one when 1 A/m leaves the other. A line's shunt admittance is jw times
    /// the inverse of the matrix of these.
    ///
    /// # Errors
    /// As for [`Earth::mutual_impedance`].
    pub fn potential_coefficient(
        &self,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
    ) -> Result<Complex64> {
        const OBJECT: &str = "potential coefficient";
        let s = check::frequency(OBJECT, frequency)?;
        let [a, b] = filaments(OBJECT, height_1, height_2, offset)?;
        let p = paths::potential_coefficient(self, s, &a, &b)?;
        check::results(OBJECT, [&p])?;
        Ok(p)
    }

    /// The resistivity of the uniform earth that gives a wire on the surface the same earth-return
    /// reactance at this frequency in Hz, ohm m. Permittivity is left out.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz.
    pub fn equivalent_resistivity(&self, frequency: f64) -> Result<f64> {
        let s = check::frequency("equivalent resistivity", frequency)?;
        let scale = self.resistivity_scale(s)?;
        if self.thicknesses.is_empty() || s.im < 1e-50 {
            return Ok(scale * self.resistivities[self.thicknesses.len()]);
        }
        // So close together, a uniform earth's term is 1/2 - gamma - ln(m x / 2) within 1e-13.
        let least = scale * self.resistivities.iter().copied().fold(f64::INFINITY, f64::min);
        let offset = 1e-7 * (least / (s.im * MU0)).sqrt();
        let mut conducting = self.clone();
        conducting.permittivities = None;
        let term = layered::magnetic(&conducting, s, &[Complex64::new(0.0, offset)], &[])?[0];
        Ok(s.im * MU0 * (0.5 * offset * (term.re + EULER_GAMMA - 0.5).exp()).powi(2))
    }

    /// The depth at which a field of this frequency has decayed by one neper in the equivalent uniform earth, m.
    pub(crate) fn skin_depth(&self, frequency: f64) -> Result<f64> {
        Ok((self.equivalent_resistivity(frequency)? / (std::f64::consts::PI * frequency * MU0)).sqrt())
    }

    /// Why [`Earth::mutual_impedance`] and [`Earth::potential_coefficient`] may be off for these filaments.
    ///
    /// # Errors
    /// As for [`Earth::mutual_impedance`].
    pub fn caveats(&self, frequency: f64, height_1: f64, height_2: f64, offset: f64) -> Result<Vec<Caveat>> {
        let (s, rings) = (check::frequency("earth", frequency)?, filaments("earth", height_1, height_2, offset)?);
        Ok(if frequency > 0.0 { self.caveats_of(&rings, s).collect() } else { Vec::new() })
    }

    /// Displacement current in an earth that has no permittivity, and rings in air that radiate. `s` is not 0.
    pub(crate) fn caveats_of(&self, rings: &[Ring], s: Complex64) -> impl Iterator<Item = Caveat> + use<> {
        let frequency = s.norm() / TAU;
        let resistivity = self.apparent_resistivity(s).ok().filter(|_| self.permittivities().is_none());
        let ratio = resistivity.map(|resistivity| s.norm() * EPSILON0 * SOIL_PERMITTIVITY * resistivity);
        let displacement = ratio.filter(|ratio| *ratio > SMALL).map(|ratio| {
        let text = format!(
            "it has no permittivity, and at {frequency:.3e} Hz a relative one of {SOIL_PERMITTIVITY} would carry {ratio:.2} times its conduction current; give it one"
        );
        Caveat::new(CaveatKind::Range, "earth", text)
    });
        let largest =
            |size: fn(&Ring) -> f64| rings.iter().filter(|ring| !ring.is_buried()).map(size).fold(f64::MIN, f64::max);
        let size = largest(|ring| ring.height).max(largest(|ring| ring.x) + largest(|ring| -ring.x));
        let wavelengths = size * frequency * (MU0 * EPSILON0).sqrt();
        let radiation = (wavelengths > SMALL).then(|| {
        let text = format!(
            "at {frequency:.3e} Hz its height or width of {size:.1} m is {wavelengths:.2} wavelengths; above {SMALL} a line radiates, which is left out"
        );
        Caveat::new(CaveatKind::Range, "cross-section", text)
    });
        displacement.into_iter().chain(radiation)
    }
}

/// Two checked filaments.
fn filaments(object: &str, height_1: f64, height_2: f64, offset: f64) -> Result<[Ring; 2]> {
    for (name, value) in [("height_1", height_1), ("height_2", height_2), ("offset", offset)] {
        check::between(object, name, value, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
    }
    let distance = offset.hypot(height_1 - height_2);
    check::require(object, "the distance between the filaments", distance, distance >= 1e-12, "at least 1e-12 m")?;
    Ok([Ring { x: 0.0, height: height_1, radius: 0.0 }, Ring { x: offset, height: height_2, radius: 0.0 }])
}
