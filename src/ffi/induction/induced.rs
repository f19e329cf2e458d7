//! The solution of one case of a study.

use super::part::part_of;
use crate::Impedance;
use crate::ffi::circuit::{earthline_terminal, terminal_of};
use crate::ffi::prelude::*;
use crate::induction::Induced;
use crate::{Complex64, Result};

/// The steady state of a study in one case and at one frequency.
pub struct earthline_induced(pub(super) Induced);

/// Reads at each of `count` distances.
unsafe fn profile(
    (distances, count): (*const f64, usize),
    (out, length): (*mut earthline_complex, usize),
    read: impl Fn(f64) -> Result<Complex64>,
) -> Outcome {
    let (out, distances) = unsafe { (Buffer::new(out, length, count, "out")?, array(distances, count, "distances")?) };
    out.fill(distances.iter().map(|&distance| read(distance)).collect::<Result<Vec<_>>>()?)
}

exports!(
    /// A victim's voltage against remote earth at each of `count` distances along its route, V.
    fn earthline_induced_voltages(
        induced: &earthline_induced,
        conductor: &str,
        distances: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile((distances, count), (out, length), |at| induced.0.voltage(conductor, at))
    }

    /// A victim's current towards greater distances at each of `count` distances, A.
    fn earthline_induced_currents(
        induced: &earthline_induced,
        conductor: &str,
        distances: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile((distances, count), (out, length), |at| induced.0.current(conductor, at))
    }

    /// A victim's voltage against the surface above or below it at each of `count` distances, V: what someone who stands
    /// there touches. The soil's potential is that from all other systems.
    fn earthline_induced_touch_voltages(
        induced: &earthline_induced,
        conductor: &str,
        distances: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile((distances, count), (out, length), |at| induced.0.touch_voltage(conductor, at))
    }

    /// Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's potential against
    /// the soil, which is positive where current leaves the pipe.
    fn earthline_induced_coating_stresses(
        induced: &earthline_induced,
        conductor: &str,
        distances: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile((distances, count), (out, length), |at| induced.0.coating_stress(conductor, at))
    }

    /// The density in A/m2 of the current out of a round holiday of this area in m2, at each of `count` distances.
    fn earthline_induced_holiday_current_densities(
        induced: &earthline_induced,
        conductor: &str,
        distances: *const f64,
        count: usize,
        area: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        profile((distances, count), (out, length), |at| induced.0.holiday_current_density(conductor, at, area))
    }

    /// Its frequency, Hz.
    fn earthline_induced_frequency(induced: &earthline_induced, out: Out<f64>) {
        out.set(induced.0.frequency())
    }

    /// The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
    fn earthline_induced_terminal_voltage(
        induced: &earthline_induced,
        terminal: *const earthline_terminal,
        out: Out<earthline_complex>,
    ) {
        out.set(induced.0.terminal_voltage(&terminal_of(terminal, "terminal")?)?)
    }

    /// The current into a named element at each of its terminals, A. With a NULL `out` and a `length` of 0 it gives only
    /// their `count`.
    fn earthline_induced_element_currents(
        induced: &earthline_induced,
        name: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&induced.0.element_currents(name)?, out, length, count)
    }

    /// The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a victim at
    /// this distance.
    fn earthline_induced_discharge_current(
        induced: &earthline_induced,
        conductor: &str,
        distance: f64,
        impedance: Impedance,
        out: Out<earthline_complex>,
    ) {
        out.set(induced.0.discharge_current(conductor, distance, impedance)?)
    }

    /// The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a map the first
    /// two are east and north.
    fn earthline_induced_soil_potential(
        induced: &earthline_induced,
        position: f64,
        x: f64,
        depth: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(induced.0.soil_potential(position, x, depth)?)
    }

    /// The share of this solution that the sources cause in one way: one of the `EARTHLINE_PART_` constants. On a map the
    /// three shares add up to the whole.
    fn earthline_induced_share(induced: &earthline_induced, part: i32, out: New<earthline_induced>) {
        out.give(earthline_induced(induced.0.share(part_of(part)?)?))
    }

    /// The error that the division of the routes leaves in a victim's voltage, as a share of that victim's peak.
    fn earthline_induced_estimated_error(induced: &earthline_induced, out: Out<f64>) {
        out.set(induced.0.estimated_error())
    }

    /// The reasons why this solution may be off. Beside a straight source, the first call solves the same case on a map.
    fn earthline_induced_caveats(induced: &earthline_induced, out: *mut *mut earthline_caveats) {
        give_caveats(induced.0.caveats(), out)
    }

    /// Frees a study's solution.
    fn earthline_induced_free(induced: *mut earthline_induced);
);
