//! What the model of a rod array leaves out that matters at a frequency.

use super::array::{Layout, OBJECT, RodArray};
use crate::grounding::network::Flow;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Result};
use std::f64::consts::TAU;

/// What is left out is told if it is over this share of the impedance.
const NOTABLE: f64 = 0.02;

impl RodArray {
    /// The caveats at any `s`, even one above the highest frequency of a steady state, which a waveform may reach.
    pub(super) fn caveats_at(&self, s: Complex64) -> Vec<Caveat> {
        let s = Complex64::new(s.re.max(f64::MIN_POSITIVE), s.im);
        let state = self.laid.then(|| self.laplace(s).ok()).flatten();
        state.and_then(|(_, flow)| self.caveats_of(s, &flow).ok()).unwrap_or_else(|| self.of_rods(s))
    }

    /// What the rods' resistances leave out at `s`.
    fn of_rods(&self, s: Complex64) -> Vec<Caveat> {
        let (frequency, mut caveats) = (s.im.abs() / TAU, self.caveats.clone());
        let permittivity = self.earth.permittivities().map_or(10.0, |all| all[0]);
        let displaced = s.im.abs() * EPSILON0 * permittivity * self.earth.resistivities()[0];
        let shares = [
            ("the rods' inductance", 2.0 / 3.0 * frequency / self.highest_frequency),
            ("the soil's displacement current", displaced),
        ];
        for (what, share) in shares.into_iter().filter(|(_, share)| *share > NOTABLE) {
            let text = format!(
                "at {frequency:.3e} Hz {what} is left out, and is about {share:.2} of what is counted; a grid has it"
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, text));
        }
        if !self.earth.resistivity_scale(Complex64::new(0.0, s.im)).is_ok_and(|scale| scale == 1.0) {
            let text = "the earth's power law is left out of the rods' resistances";
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, text));
        }
        caveats
    }

    /// The same, and what a computed wire overstates in this state for 1 A.
    pub(super) fn caveats_of(&self, s: Complex64, flow: &Flow) -> Result<Vec<Caveat>> {
        let mut caveats = self.of_rods(s);
        let Some(wire) = self.wire.as_ref().filter(|_| self.laid && s.im > 0.0) else { return Ok(caveats) };
        let size = match &*self.layout {
            Layout::Rows(rows) => rows.shape.spacing * rows.shape.count as f64,
            Layout::Scattered(scattered) => scattered.size(),
        };
        // An endless wire has the flux out to the skin depth, and a short one only that within about its length.
        let skin_depth = (2.0 * self.earth.resistivities()[0] / (s.im * MU0)).sqrt();
        let excess = s.im * MU0 / TAU * (skin_depth / size).ln_1p() / wire.finite_at(s)?.im;
        let impedance = flow.potentials[self.check_complete()?];
        let share = excess.min(1.0) * impedance.im / impedance.norm();
        if share > NOTABLE {
            let text = format!(
                "it is taken as endless, but the array is {size:.0} m across and the skin depth is {skin_depth:.0} m, so the reactance is too high by about {share:.2} of the impedance; a grid has the true one"
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, "the rods' wire", text));
        }
        Ok(caveats)
    }
}
