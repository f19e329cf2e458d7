//! The C ABI of `induction`. Pipes and filters are here, and each larger part has its own file.

mod assessment;
mod builder;
mod classical;
mod induced;
mod route;
mod source;
mod study;
mod victim;

pub(super) use assessment::earthline_measure;
pub(super) use study::{cases_of, earthline_case, earthline_study};
pub(super) use victim::{earthline_victim, victim_of};

use super::conductor::earthline_conductor;
use super::earth::earthline_earth;
use super::line::earthline_cross_section;
use super::prelude::*;
use crate::induction::{Pipe, defect_current_density, tuned_filter};

/// A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
/// `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_cross_section_new_pipe(
    name: *const c_char,
    steel: *const earthline_conductor,
    thickness: f64,
    relative_permittivity: f64,
    coating_resistance: f64,
    earth: *const earthline_earth,
    depth: f64,
    out: *mut *mut earthline_cross_section,
) -> earthline_status {
    guard(|| unsafe {
        let pipe = Pipe::new(&borrow(steel, "steel")?.0, thickness, relative_permittivity, coating_resistance);
        let buried = pipe.buried(text(name, "name")?, &borrow(earth, "earth")?.0, depth)?;
        Out::new(out, "out")?.give(earthline_cross_section(buried))
    })
}

/// The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil of this
/// resistivity in ohm m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_defect_current_density(
    voltage: f64,
    resistivity: f64,
    area: f64,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(defect_current_density(voltage, resistivity, area)?) })
}

/// A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of reactance to
/// resistance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_impedance_new_tuned_filter(
    frequency: f64,
    capacitance: f64,
    quality: f64,
    out: *mut *mut earthline_impedance,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_impedance(tuned_filter(frequency, capacitance, quality)?)) })
}
