//! The earth and its return impedance.

use super::caveat::{earthline_caveats, give_caveats};
use super::prelude::*;
use crate::Complex64;
use crate::earth::Earth;

/// A flat, non-magnetic earth.
pub struct earthline_earth(pub(super) Earth);

exports!(
    /// An earth of one resistivity, ohm m.
    fn earthline_earth_new(resistivity: f64, out: New<earthline_earth>) {
        out.give(earthline_earth(Earth::uniform(resistivity)?))
    }

    /// Horizontal layers from the surface down: `layers` resistivities in ohm m, and `layers - 1`
    /// thicknesses in m. With one layer, `thicknesses` may be NULL.
    /// @shape thicknesses: layers - 1
    fn earthline_earth_new_layered(
        resistivities: *const f64,
        thicknesses: *const f64,
        layers: usize,
        out: New<earthline_earth>,
    ) {
        let resistivities = array(resistivities, layers, "resistivities")?;
        let thicknesses = array(thicknesses, layers.saturating_sub(1), "thicknesses")?;
        out.give(earthline_earth(Earth::layered(resistivities, thicknesses)?))
    }

    /// Gives each of the earth's `layers` its relative permittivity, from 1 to 1e6. That brings in
    /// displacement current and the earth-return admittance. Without it the earth is quasi-static.
    fn earthline_earth_set_permittivities(
        earth: &mut earthline_earth,
        relative_permittivities: *const f64,
        layers: usize,
    ) {
        let earth = &mut earth.0;
        *earth =
            earth.clone().with_permittivities(array(relative_permittivities, layers, "relative_permittivities")?)?;
        Ok(())
    }

    /// Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as
    /// given hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
    fn earthline_earth_set_power_law(earth: &mut earthline_earth, reference_frequency: f64, exponent: f64) {
        let earth = &mut earth.0;
        *earth = earth.clone().with_power_law(reference_frequency, exponent)?;
        Ok(())
    }

    /// The resistivity of each layer from the surface down, ohm m. A NULL `out` asks for the count.
    fn earthline_earth_resistivities(earth: &earthline_earth, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(earth.0.resistivities(), out, length, count)
    }

    /// The thickness of each layer but the last, m. A NULL `out` asks for the count.
    fn earthline_earth_thicknesses(earth: &earthline_earth, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(earth.0.thicknesses(), out, length, count)
    }

    /// The relative permittivity of each layer. A quasi-static earth has none. A NULL `out` asks for the count.
    fn earthline_earth_permittivities(earth: &earthline_earth, out: *mut f64, length: usize, count: *mut usize) {
        write_counted(earth.0.permittivities().unwrap_or(&[]), out, length, count)
    }

    /// The mutual impedance of two endless parallel filaments that return through the earth, ohm/m.
    /// A height is negative below the surface, and `offset` is the horizontal distance, all in m.
    fn earthline_earth_mutual_impedance(
        earth: &earthline_earth,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(earth.0.mutual_impedance(frequency, height_1, height_2, offset)?)
    }

    /// `earthline_earth_mutual_impedance` at a Laplace variable s in the right half plane, 1/s.
    fn earthline_earth_mutual_impedance_laplace(
        earth: &earthline_earth,
        s: Complex64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: Out<earthline_complex>,
    ) {
        let z = earth.0.mutual_impedance_laplace(s, height_1, height_2, offset)?;
        out.set(z)
    }

    /// The mutual potential coefficient of the filaments of `earthline_earth_mutual_impedance`, m/F: jw times
    /// the potential of one when 1 A/m leaves the other.
    fn earthline_earth_potential_coefficient(
        earth: &earthline_earth,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(earth.0.potential_coefficient(frequency, height_1, height_2, offset)?)
    }

    /// The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance
    /// at this frequency in Hz, ohm m. Permittivity is left out.
    fn earthline_earth_equivalent_resistivity(earth: &earthline_earth, frequency: f64, out: Out<f64>) {
        out.set(earth.0.equivalent_resistivity(frequency)?)
    }

    /// The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
    /// `spacing` m apart. An `earthline_sounding` has many spacings, the other arrays, and probe depth.
    fn earthline_earth_wenner_resistivity(earth: &earthline_earth, spacing: f64, out: Out<f64>) {
        out.set(earth.0.wenner_resistivity(spacing)?)
    }

    /// Frees an earth.
    fn earthline_earth_free(earth: *mut earthline_earth);

    /// Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in Hz.
    /// @covers earthline_earth_mutual_impedance earthline_earth_potential_coefficient
    fn earthline_earth_caveats(
        earth: &earthline_earth,
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&earth.0.caveats(frequency, height_1, height_2, offset)?, out)
    }
);
