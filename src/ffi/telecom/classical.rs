//! The hand formulas for noise and balance, with the equation numbers of Miyashita (1961). A balance is in dB.

use crate::Complex64;
use crate::ffi::induction::earthline_spectrum;
use crate::ffi::prelude::*;
use crate::telecom::classical;

exports!(
    /// The least separation in m that keeps electrostatic noise from open wires, of which transpositions leave
    /// this length uncompensated (eqs. 1.4 and 6.22).
    fn earthline_telecom_classical_noise_separation(disturbing_voltage: f64, uncompensated_length: f64, out: Out<f64>) {
        out.set(classical::noise_separation(disturbing_voltage, uncompensated_length)?)
    }

    /// The noise in V of a line over 50 m from an AC railway, from values at 800 Hz (eqs. 1.6, 1.13, 3.72 and
    /// 6.24). With a balance of 0 dB and the pair's own mutual inductance, H/m, it is eq. 1.7 or 1.14.
    fn earthline_telecom_classical_distant_noise(
        disturbing_current: f64,
        mutual_inductance: f64,
        length: f64,
        balance: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::distant_noise(disturbing_current, mutual_inductance, length, balance, screening)?)
    }

    /// The noise in V of open wires within 50 m of an AC railway that carries these `currents` (eqs. 3.65,
    /// 3.69, 3.70 and 6.26). The balance is that at 1 kHz, and worsens in proportion to frequency.
    fn earthline_telecom_classical_near_open_wire_noise(
        currents: &earthline_spectrum,
        mutual_inductance: f64,
        length: f64,
        balance: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::near_open_wire_noise(&currents.0, mutual_inductance, length, balance, screening)?)
    }

    /// `earthline_telecom_classical_near_open_wire_noise` for a cable (eqs. 3.68 to 3.70 and 6.26), whose
    /// `screening` is that at 50 Hz.
    fn earthline_telecom_classical_near_cable_noise(
        currents: &earthline_spectrum,
        mutual_inductance: f64,
        length: f64,
        balance: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::near_cable_noise(&currents.0, mutual_inductance, length, balance, screening)?)
    }

    /// The disturbing current in A that a DC substation drives through the whole inductance of its line, H (eq.
    /// 1.11).
    fn earthline_telecom_classical_dc_disturbing_current(disturbing_voltage: f64, inductance: f64, out: Out<f64>) {
        out.set(classical::dc_disturbing_current(disturbing_voltage, inductance)?)
    }

    /// The noise in V beside a DC railway, from the coupling factors k_s and k_m (eqs. 3.74 to 3.77 and 7.3).
    fn earthline_telecom_classical_dc_noise(
        disturbing_voltage: f64,
        electrostatic_factor: f64,
        magnetic_factor: f64,
        balance: f64,
        screening: f64,
        out: Out<f64>,
    ) {
        out.set(classical::dc_noise(disturbing_voltage, electrostatic_factor, magnetic_factor, balance, screening)?)
    }

    /// The voltage to earth per volt of ripple, K_e, between two substations whose equal ripples differ by
    /// `phase` in radians (eqs. 7.7 and 7.8).
    fn earthline_telecom_classical_two_substation_factor(
        electrostatic_factor: f64,
        magnetic_factor: f64,
        phase: f64,
        out: Out<f64>,
    ) {
        out.set(classical::two_substation_factor(electrostatic_factor, magnetic_factor, phase)?)
    }

    /// The disturbing voltage that gives this much `noise`, V, where K_e is `factor` (Table 7.3).
    fn earthline_telecom_classical_tolerable_disturbing_voltage(noise: f64, factor: f64, balance: f64, out: Out<f64>) {
        out.set(classical::tolerable_disturbing_voltage(noise, factor, balance)?)
    }

    /// The mean separation in m of a line whose poles stand at these separations from a DC railway (eq. 7.5). A
    /// pole counts as the next lower row of Table 7.2, which starts at 3 m. If all are 20 m or more away, it is
    /// their plain mean.
    fn earthline_telecom_classical_mean_separation(poles: *const f64, count: usize, out: Out<f64>) {
        out.set(classical::mean_separation(array(poles, count, "poles")?)?)
    }

    /// A filter's reduction factor from disturbing voltages (eq. 7.9), or its effectiveness from noise voltages
    /// (eq. 7.10).
    fn earthline_telecom_classical_filter_reduction(unfiltered: f64, filtered: f64, out: Out<f64>) {
        out.set(classical::filter_reduction(unfiltered, filtered)?)
    }

    /// The balance of a matched pair with an impedance of this magnitude from one wire to earth, ohm: a leak,
    /// or 1 / (w C) (eqs. 4.23 and 4.27). `pair_impedance` is the surge impedance between the wires.
    fn earthline_telecom_classical_shunt_balance(unbalance: f64, pair_impedance: f64, out: Out<f64>) {
        out.set(classical::shunt_balance(unbalance, pair_impedance)?)
    }

    /// The balance of a matched pair with an impedance of this magnitude in one wire, ohm: a joint, or w L
    /// (eqs. 4.25 and 4.28). `common_impedance` is the surge impedance of both wires to earth.
    fn earthline_telecom_classical_series_balance(unbalance: f64, common_impedance: f64, out: Out<f64>) {
        out.set(classical::series_balance(unbalance, common_impedance)?)
    }

    /// The least impedance from one wire to earth that keeps a balance, ohm: the inverse of
    /// `earthline_telecom_classical_shunt_balance`.
    fn earthline_telecom_classical_tolerable_shunt_unbalance(balance: f64, pair_impedance: f64, out: Out<f64>) {
        out.set(classical::tolerable_shunt_unbalance(balance, pair_impedance)?)
    }

    /// The greatest impedance in one wire that keeps a balance, ohm: the inverse of
    /// `earthline_telecom_classical_series_balance`.
    fn earthline_telecom_classical_tolerable_series_unbalance(balance: f64, common_impedance: f64, out: Out<f64>) {
        out.set(classical::tolerable_series_unbalance(balance, common_impedance)?)
    }

    /// The `balance` of an unbalance as the driven end reads it from `distance` away (eqs. 4.23 and 4.25). The
    /// attenuations are in Np/m.
    fn earthline_telecom_classical_near_end_balance(
        balance: f64,
        common_attenuation: f64,
        pair_attenuation: f64,
        distance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::near_end_balance(balance, common_attenuation, pair_attenuation, distance)?)
    }

    /// `earthline_telecom_classical_near_end_balance` for the far end, `distance` beyond the unbalance (eq.
    /// 4.26, which serves for eq. 4.24 too).
    fn earthline_telecom_classical_far_end_balance(
        balance: f64,
        common_attenuation: f64,
        pair_attenuation: f64,
        distance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::far_end_balance(balance, common_attenuation, pair_attenuation, distance)?)
    }

    /// The current in A from wire a to wire b through all the telephones of a short pair, which together have
    /// the impedance `load`, from a source at this `voltage` (eqs. 4.29 to 4.37). The other arguments are each
    /// wire's whole admittance to the source and to earth, S.
    fn earthline_telecom_classical_electrostatic_noise_current(
        voltage: Complex64,
        a_to_source: Complex64,
        b_to_source: Complex64,
        a_to_earth: Complex64,
        b_to_earth: Complex64,
        load: Complex64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::electrostatic_noise_current(
            voltage,
            a_to_source,
            b_to_source,
            a_to_earth,
            b_to_earth,
            load,
        )?)
    }

    /// The current in A in each telephone of a short insulated pair in a uniform `field`, V/m, from a small
    /// `unbalance` in S between one wire and earth at `distance` from an end (eq. 4.39).
    fn earthline_telecom_classical_shunt_noise_current(
        field: f64,
        unbalance: f64,
        distance: f64,
        length: f64,
        out: Out<f64>,
    ) {
        out.set(classical::shunt_noise_current(field, unbalance, distance, length)?)
    }

    /// The current in A in each telephone of a short matched pair, where `current` flows along each wire and
    /// one has an extra impedance of this magnitude, ohm (eq. 4.43).
    fn earthline_telecom_classical_series_noise_current(
        current: f64,
        unbalance: f64,
        pair_impedance: f64,
        out: Out<f64>,
    ) {
        out.set(classical::series_noise_current(current, unbalance, pair_impedance)?)
    }

    /// The current in A in a telephone of a matched pair whose wires lie in fields that differ by `field`, V/m
    /// (eq. 4.41). `propagation` is the pair's, 1/m.
    fn earthline_telecom_classical_coupling_noise_current(
        field: Complex64,
        pair_impedance: Complex64,
        propagation: Complex64,
        length: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::coupling_noise_current(field, pair_impedance, propagation, length)?)
    }

    /// The noise balance of a short pair whose wires' mutual inductances with the source differ (eq. 4.42).
    fn earthline_telecom_classical_coupling_balance(mutual_inductance: f64, difference: f64, out: Out<f64>) {
        out.set(classical::coupling_balance(mutual_inductance, difference)?)
    }
);
