//! Hand formulas for cables.

use crate::cable::classical::{self, Concentric};
use crate::ffi::prelude::*;

/// A lossless cable whose earth return is the surface of its jacket (Imai 1967, section 5). Index 0 is the core, or
/// the wave between core and sheath; index 1 is the sheath, or the wave between sheath and earth.
pub struct earthline_cable_classical_concentric(Concentric);

unsafe fn write(
    cable: *const earthline_cable_classical_concentric,
    out: *mut f64,
    length: usize,
    values: impl FnOnce(&Concentric) -> Vec<f64>,
) -> Outcome {
    let values = values(&unsafe { borrow(cable, "cable") }?.0);
    unsafe { Buffer::new(out, length, values.len(), "out") }?.fill(values)
}

exports!(
    /// From the four radii in m of the core, the insulation, the sheath and the jacket, and the two relative
    /// permittivities of the insulation and the jacket.
    /// @shape radii: 4
    /// @shape relative_permittivities: 2
    fn earthline_cable_classical_concentric_new(
        radii: *const f64,
        relative_permittivities: *const f64,
        out: New<earthline_cable_classical_concentric>,
    ) {
        let radii = array(radii, 4, "radii")?.as_chunks().0[0];
        let permittivities = array(relative_permittivities, 2, "relative_permittivities")?.as_chunks().0[0];
        out.give(earthline_cable_classical_concentric(Concentric::new(radii, permittivities)?))
    }

    /// The 2 by 2 inductance matrix, H/m (eq. 24).
    fn earthline_cable_classical_concentric_inductance(
        cable: *const earthline_cable_classical_concentric,
        out: *mut f64,
        length: usize,
    ) {
        write(cable, out, length, |cable| cable.inductance().as_slice().to_vec())
    }

    /// The 2 by 2 capacitance matrix, F/m (eq. 23).
    fn earthline_cable_classical_concentric_capacitance(
        cable: *const earthline_cable_classical_concentric,
        out: *mut f64,
        length: usize,
    ) {
        write(cable, out, length, |cable| cable.capacitance().as_slice().to_vec())
    }

    /// The speeds of the two waves, m/s (eq. 28).
    fn earthline_cable_classical_concentric_speeds(
        cable: *const earthline_cable_classical_concentric,
        out: *mut f64,
        length: usize,
    ) {
        write(cable, out, length, |cable| cable.speeds().to_vec())
    }

    /// The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29).
    /// @shape out: 2 by 2 per n
    fn earthline_cable_classical_concentric_projectors(
        cable: *const earthline_cable_classical_concentric,
        out: *mut f64,
        length: usize,
    ) {
        write(cable, out, length, |cable| cable.projectors().each_ref().map(|matrix| matrix.as_slice()).concat())
    }

    /// The 2 by 2 surge impedance matrix, ohm (eq. 30).
    fn earthline_cable_classical_concentric_surge_impedance(
        cable: *const earthline_cable_classical_concentric,
        out: *mut f64,
        length: usize,
    ) {
        write(cable, out, length, |cable| cable.surge_impedance().as_slice().to_vec())
    }

    /// Frees a concentric cable.
    fn earthline_cable_classical_concentric_free(cable: *mut earthline_cable_classical_concentric);

    /// The 6 by 6 reflection matrix for voltage at a cross-bond of three concentric cables (Imai's matrix 37), from the
    /// surge impedances in ohm between core and sheath, and between sheath and earth. The order is core a, sheath a,
    /// core b and so on.
    fn earthline_cable_classical_cross_bond_reflection(
        coaxial_impedance: f64,
        sheath_impedance: f64,
        out: *mut f64,
        length: usize,
    ) {
        let reflection = classical::cross_bond_reflection(coaxial_impedance, sheath_impedance)?;
        Buffer::new(out, length, 36, "out")?.fill(reflection.as_slice().iter().copied())
    }

    /// The reactance in ohm/m of thin sheaths of this mean radius in a trefoil of this spacing, both in m.
    fn earthline_cable_classical_sheath_reactance(frequency: f64, spacing: f64, mean_radius: f64, out: Out<f64>) {
        out.set(classical::sheath_reactance(frequency, spacing, mean_radius)?)
    }

    /// The sheath's loss over the core's in a trefoil that is bonded at both ends. All three are in ohm/m.
    fn earthline_cable_classical_circulating_loss_factor(
        core_resistance: f64,
        sheath_resistance: f64,
        sheath_reactance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::circulating_loss_factor(core_resistance, sheath_resistance, sheath_reactance)?)
    }
);
