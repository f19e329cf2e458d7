//! The C ABI of `induction`. Pipes and filters are here, and each larger part has its own file.

mod assessment;
mod builder;
mod classical;
mod induced;
mod mitigation;
mod part;
mod remedy;
mod route;
mod sensitivity;
mod source;
mod spectrum;
mod study;
mod victim;

pub(super) use assessment::earthline_measure;
pub(super) use mitigation::{earthline_design, earthline_mitigation};
pub(super) use spectrum::earthline_spectrum;
pub(super) use study::{cases_of, earthline_case, earthline_study};
pub(super) use victim::{earthline_victim, victim_of};

use super::conductor::earthline_conductor;
use super::earth::earthline_earth;
use super::line::earthline_cross_section;
use super::prelude::*;
use crate::induction::{Pipe, defect_current_density, tuned_filter};

exports!(
    /// A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
    /// `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
    fn earthline_cross_section_new_pipe(
        name: &str,
        steel: &earthline_conductor,
        thickness: f64,
        relative_permittivity: f64,
        coating_resistance: f64,
        earth: &earthline_earth,
        depth: f64,
        out: New<earthline_cross_section>,
    ) {
        let pipe = Pipe::new(&steel.0, thickness, relative_permittivity, coating_resistance);
        let buried = pipe.buried(name, &earth.0, depth)?;
        out.give(earthline_cross_section(buried))
    }

    /// The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil of this
    /// resistivity in ohm m.
    fn earthline_defect_current_density(voltage: f64, resistivity: f64, area: f64, out: Out<f64>) {
        out.set(defect_current_density(voltage, resistivity, area)?)
    }

    /// A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of reactance to
    /// resistance.
    fn earthline_impedance_new_tuned_filter(
        frequency: f64,
        capacitance: f64,
        quality: f64,
        out: New<earthline_impedance>,
    ) {
        out.give(earthline_impedance(tuned_filter(frequency, capacitance, quality)?))
    }
);
