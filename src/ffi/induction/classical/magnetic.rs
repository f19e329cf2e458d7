//! Hand formulas for magnetic induction.

use super::square;
use crate::Complex64;
use crate::ffi::prelude::*;
use crate::induction::classical;

/// How the current divides far from the ends of a feeding section, and what it induces.
#[repr(C)]
pub struct earthline_feeder_coupling {
    /// The share of the train's current that the feeder carries, out or back.
    pub feeder_share: earthline_complex,
    /// The share that the rails carry back.
    pub rail_share: earthline_complex,
    /// The impedance of the feeding circuit, ohm/m.
    pub loop_impedance: earthline_complex,
    /// The field along the victim per ampere of the train's current, ohm/m.
    pub coupling: earthline_complex,
}

impl From<classical::FeederCoupling> for earthline_feeder_coupling {
    fn from(c: classical::FeederCoupling) -> Self {
        Self {
            feeder_share: c.feeder_share().into(),
            rail_share: c.rail_share().into(),
            loop_impedance: c.loop_impedance().into(),
            coupling: c.coupling().into(),
        }
    }
}

exports!(
    /// The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14).
    /// `screening` is the product of the factors of rails, boosters and sheath.
    fn earthline_induction_classical_longitudinal_emf(
        frequency: f64,
        mutual_inductance: f64,
        length: f64,
        current: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::longitudinal_emf(frequency, mutual_inductance, length, current, screening)?)
    }

    /// Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18). It
    /// holds for heights far below the earth's skin depth.
    fn earthline_induction_classical_mutual_inductance(
        frequency: f64,
        resistivity: f64,
        height_1: f64,
        height_2: f64,
        separation: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::mutual_inductance(frequency, resistivity, height_1, height_2, separation)?)
    }

    /// The caveat of that formula, if it is over 5 % from the exact value for these wires.
    /// @covers earthline_induction_classical_mutual_inductance
    fn earthline_induction_classical_mutual_inductance_caveats(
        frequency: f64,
        resistivity: f64,
        height_1: f64,
        height_2: f64,
        separation: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(
            &classical::mutual_inductance_caveats(frequency, resistivity, height_1, height_2, separation)?,
            out,
        )
    }

    /// The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return wire carry
    /// these shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13). The first three arguments are each
    /// one's mutual impedance with the victim.
    /// @scalar rails
    fn earthline_induction_classical_return_coupling(
        wire: Complex64,
        rails: Complex64,
        feeder: Complex64,
        rail_share: Complex64,
        feeder_share: Complex64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::return_coupling(wire, rails, feeder, rail_share, feeder_share)?)
    }

    /// The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the contact wire
    /// carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails` are mutual
    /// impedances with the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
    /// @scalar rails
    fn earthline_induction_classical_short_exposure_coupling(
        wire: Complex64,
        rails: Complex64,
        rail_share: Complex64,
        propagation: Complex64,
        feed_length: f64,
        from: f64,
        to: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::short_exposure_coupling(wire, rails, rail_share, propagation, feed_length, from, to)?)
    }

    /// The mean share of the current in the rails between boosters `spacing` apart, with no return wire (eq.
    /// 6.7). `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
    fn earthline_induction_classical_booster_rail_share(
        rail_share: Complex64,
        efficiency: Complex64,
        propagation: Complex64,
        spacing: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::booster_rail_share(rail_share, efficiency, propagation, spacing)?)
    }

    /// A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the matrix of the
    /// contact wire, the rails, the feeder and the victim, in that order.
    /// @shape impedances: 4 by 4
    fn earthline_induction_classical_positive_feeder(
        impedances: *const earthline_complex,
        out: Out<earthline_feeder_coupling>,
    ) {
        out.set(classical::positive_feeder(&square(impedances, 4, "impedances")?)?)
    }

    /// A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for
    /// `earthline_induction_classical_positive_feeder`.
    /// @shape impedances: 4 by 4
    fn earthline_induction_classical_negative_feeder(
        impedances: *const earthline_complex,
        out: Out<earthline_feeder_coupling>,
    ) {
        out.set(classical::negative_feeder(&square(impedances, 4, "impedances")?)?)
    }

    /// The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2). `load` is the
    /// impedance of the train and the substation, ohm, which are `length` apart.
    fn earthline_induction_classical_magnetic_coupling_factor(
        coupling: Complex64,
        loop_impedance: Complex64,
        load: Complex64,
        length: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::magnetic_coupling_factor(coupling, loop_impedance, load, length)?)
    }

    /// The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19).
    fn earthline_induction_classical_fault_current(
        voltage: f64,
        substation: Complex64,
        loop_impedance: Complex64,
        distance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::fault_current(voltage, substation, loop_impedance, distance)?)
    }
);
