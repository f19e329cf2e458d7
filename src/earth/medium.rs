//! The earth's layers, and what they are made of.

use crate::impedance::steady_frequency;
use crate::units::EPSILON0;
use crate::{Complex64, Error, ErrorKind, Result, check};

/// The largest |x| and |height|, m.
pub(crate) const MAX_COORDINATE: f64 = 1e7;
const MAX_LAYERS: usize = 1000;
/// The least and the greatest resistivity, ohm m.
pub(crate) const RESISTIVITIES: (f64, f64) = (1e-6, 1e12);

/// A flat, non-magnetic earth.
///
/// ```
/// let earth = earthline::earth::Earth::uniform(100.0)?;
/// let z = earth.mutual_impedance(50.0, 10.0, 6.0, 30.0)?; // ohm/m
/// assert!((z.re - 4.83e-5).abs() < 1e-7);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Earth {
    pub(super) resistivities: Vec<f64>,
    pub(super) thicknesses: Vec<f64>,
    pub(super) permittivities: Option<Vec<f64>>,
    /// The reference frequency in Hz, and the exponent of the resistivity.
    power_law: Option<(f64, f64)>,
}

impl Earth {
    /// An earth of one resistivity, ohm m.
    ///
    /// # Errors
    /// Unless the resistivity is from 1e-6 to 1e12 ohm m.
    pub fn uniform(resistivity: f64) -> Result<Self> {
        Self::layered(&[resistivity], &[])
    }

    /// Horizontal layers from the surface down. The last goes on for ever, so it has no thickness.
    ///
    /// # Errors
    /// If a resistivity (ohm m) or a thickness (m) is not positive, or their numbers do not match.
    pub fn layered(resistivities: &[f64], thicknesses: &[f64]) -> Result<Self> {
        let layers = check::count("earth", "layers", resistivities.len(), MAX_LAYERS)?;
        if thicknesses.len() + 1 != layers {
            return Err(Error::invalid(format!(
                "earth: there are {layers} resistivities and {} thicknesses; there must be at least one layer, and a thickness for all but the last",
                thicknesses.len()
            )));
        }
        for (k, &resistivity) in resistivities.iter().enumerate() {
            check::between(
                format_args!("earth layer {k}"),
                "resistivity",
                resistivity,
                RESISTIVITIES.0,
                RESISTIVITIES.1,
                "ohm m",
            )?;
        }
        for (k, &thickness) in thicknesses.iter().enumerate() {
            check::between(format_args!("earth layer {k}"), "thickness", thickness, 1e-6, MAX_COORDINATE, "m")?;
        }
        Ok(Self {
            resistivities: resistivities.to_vec(),
            thicknesses: thicknesses.to_vec(),
            permittivities: None,
            power_law: None,
        })
    }

    /// Gives every layer this relative permittivity. That brings in displacement current and the
    /// earth-return admittance. Without one the earth is quasi-static.
    ///
    /// # Errors
    /// Unless it is from 1 to 1e6.
    pub fn with_permittivity(self, relative_permittivity: f64) -> Result<Self> {
        let all = vec![relative_permittivity; self.resistivities.len()];
        self.with_permittivities(&all)
    }

    /// [`Earth::with_permittivity`] with a value for each layer, from the surface down.
    ///
    /// # Errors
    /// Unless there is one for each layer, from 1 to 1e6.
    pub fn with_permittivities(mut self, relative_permittivities: &[f64]) -> Result<Self> {
        let (layers, given) = (self.resistivities.len(), relative_permittivities.len());
        if given != layers {
            return Err(Error::invalid(format!(
                "earth: there are {layers} layers and {given} permittivities; each layer needs one"
            )));
        }
        for (k, &relative) in relative_permittivities.iter().enumerate() {
            check::between(format_args!("earth layer {k}"), "relative permittivity", relative, 1.0, 1e6, "")?;
        }
        self.permittivities = Some(relative_permittivities.to_vec());
        Ok(self)
    }

    /// Makes each conductivity proportional to f^-`exponent`. The resistivities as given hold at
    /// `reference_frequency` in Hz, and they also serve wherever the current is direct: in
    /// soundings and in the potentials of electrodes.
    ///
    /// Such an earth has no waveform, because the law says nothing of phase.
    ///
    /// # Errors
    /// Unless the frequency is above 0 and at most 10 MHz, and the exponent is from -1 to 1.
    pub fn with_power_law(mut self, reference_frequency: f64, exponent: f64) -> Result<Self> {
        const OBJECT: &str = "earth's power law";
        check::frequency(OBJECT, check::positive(OBJECT, "reference frequency", reference_frequency)?)?;
        check::between(OBJECT, "exponent", exponent, -1.0, 1.0, "")?;
        self.power_law = (exponent != 0.0).then_some((reference_frequency, exponent));
        Ok(self)
    }

    /// The relative permittivity of each layer, or `None` for a quasi-static earth.
    pub fn permittivities(&self) -> Option<&[f64]> {
        self.permittivities.as_deref()
    }

    /// The resistivity of each layer from the surface down, ohm m.
    pub fn resistivities(&self) -> &[f64] {
        &self.resistivities
    }

    /// The thickness of each layer but the last, m.
    pub fn thicknesses(&self) -> &[f64] {
        &self.thicknesses
    }

    /// Other layers under the same power law. Each takes the permittivity that this earth has at the layer's top.
    pub(crate) fn with_layers(&self, resistivities: &[f64], thicknesses: &[f64]) -> Result<Self> {
        let tops = |thicknesses: &[f64]| -> Vec<f64> {
            (0..=thicknesses.len()).map(|layer| thicknesses[..layer].iter().sum()).collect()
        };
        let permittivities = self.permittivities.as_ref().map(|own| {
            let own_tops = tops(&self.thicknesses);
            tops(thicknesses).iter().map(|top| own[own_tops.partition_point(|own| own <= top) - 1]).collect()
        });
        Ok(Self { permittivities, power_law: self.power_law, ..Self::layered(resistivities, thicknesses)? })
    }

    /// The layer that holds this depth in m, or the first for a place in the air.
    pub(crate) fn layer_at(&self, depth: f64) -> usize {
        let bottoms = self.thicknesses.iter().scan(0.0, |bottom, thickness| {
            *bottom += thickness;
            Some(*bottom)
        });
        bottoms.take_while(|bottom| *bottom < depth).count()
    }

    /// The conductivity plus `s` times the permittivity, S/m, of the layer that conducts best between two depths in m.
    pub(crate) fn greatest_admittivity(&self, s: Complex64, [top, bottom]: [f64; 2]) -> Result<Complex64> {
        let scale = self.resistivity_scale(s)?;
        let of_layer = |k: usize| {
            1.0 / (scale * self.resistivities[k]) + s * self.permittivities().map_or(0.0, |all| EPSILON0 * all[k])
        };
        let layers = (self.layer_at(top)..=self.layer_at(bottom)).map(of_layer);
        Ok(layers.fold(Complex64::ZERO, |best, own| if own.norm() > best.norm() { own } else { best }))
    }

    /// What the power law multiplies the resistivities by at `s`.
    #[inline]
    pub(crate) fn resistivity_scale(&self, s: Complex64) -> Result<f64> {
        let Some((reference, exponent)) = self.power_law.filter(|_| s != Complex64::ZERO) else { return Ok(1.0) };
        let frequency = steady_frequency("an earth that follows a power law", Complex64::new(s.re, s.im.abs()))?;
        let scale = (frequency / reference).powf(exponent);
        match self
            .resistivities
            .iter()
            .map(|rho| rho * scale)
            .find(|rho| !(RESISTIVITIES.0..=RESISTIVITIES.1).contains(rho))
        {
            None => Ok(scale),
            Some(rho) => {
                let frequency = check::Number(frequency);
                let message = format!(
                    "earth: at {frequency} Hz its power law gives {rho:.3e} ohm m; it must be from 1e-6 to 1e12 ohm m"
                );
                Err(Error::new(ErrorKind::OutOfRange, message))
            }
        }
    }
}
