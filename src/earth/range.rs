//! Where the quasi-static theory of the earth's return stops holding.

use super::{Earth, Ring, filaments};
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Result, check};
use std::f64::consts::TAU;

/// A ratio that the theory takes to be far below 1 gets a caveat above this.
pub(crate) const SMALL: f64 = 0.1;
/// The relative permittivity of ordinary soil, for an earth that was given none.
const SOIL_PERMITTIVITY: f64 = 10.0;

impl Earth {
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
