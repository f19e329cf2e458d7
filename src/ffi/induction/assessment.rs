//! Measures, assessments, and the solvers that meet a limit.

use super::study::{cases_of, earthline_case, earthline_study};
use crate::check;
use crate::ffi::limits::{earthline_limit, earthline_margin};
use crate::ffi::prelude::*;
use crate::induction::{Assessment, Measure, defect_current_density};

/// What an assessment reads in each case.
pub struct earthline_measure(pub(in crate::ffi) Measure);

/// The margin that the worst case leaves to a limit, and where.
pub struct earthline_assessment(Assessment);

/// The highest voltage anywhere on a conductor against remote earth, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_voltage(
    conductor: *const c_char,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_measure(Measure::voltage(text(conductor, "conductor")?))) })
}

/// The highest voltage anywhere on a conductor against the soil around or below it, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_voltage_to_soil(
    conductor: *const c_char,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_measure(Measure::voltage_to_soil(text(conductor, "conductor")?)))
    })
}

/// The highest voltage anywhere on a conductor against the surface above or below it, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_touch_voltage(
    conductor: *const c_char,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_measure(Measure::touch_voltage(text(conductor, "conductor")?)))
    })
}

/// The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a buried conductor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_holiday_current_density(
    conductor: *const c_char,
    area: f64,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        defect_current_density(0.0, 1.0, area)?;
        Out::new(out, "out")?
            .give(earthline_measure(Measure::holiday_current_density(text(conductor, "conductor")?, area)))
    })
}

/// The highest voltage between two conductors of one victim, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_voltage_between(
    a: *const c_char,
    b: *const c_char,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_measure(Measure::voltage_between(text(a, "a")?, text(b, "b")?)))
    })
}

/// The highest current anywhere in a conductor, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_current(
    conductor: *const c_char,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_measure(Measure::current(text(conductor, "conductor")?))) })
}

/// The discharge current at a distance in m through an impedance, A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_discharge_current(
    conductor: *const c_char,
    distance: f64,
    impedance: *const earthline_impedance,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        let distance = check::finite("discharge current", "distance", distance)?;
        let measure =
            Measure::discharge_current(text(conductor, "conductor")?, distance, impedance_of(impedance, "impedance")?);
        Out::new(out, "out")?.give(earthline_measure(measure))
    })
}

/// The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in soil of this
/// resistivity in ohm m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_new_defect_current_density(
    conductor: *const c_char,
    resistivity: f64,
    area: f64,
    out: *mut *mut earthline_measure,
) -> earthline_status {
    guard(|| unsafe {
        defect_current_density(0.0, resistivity, area)?;
        Out::new(out, "out")?.give(earthline_measure(Measure::defect_current_density(
            text(conductor, "conductor")?,
            resistivity,
            area,
        )))
    })
}

/// Frees a measure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_measure_free(measure: *mut earthline_measure) {
    unsafe { free(measure) }
}

/// Reads a measure in each of `count` cases, and sets the worst beside a limit. A case that fails fails the call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_study_assess(
    study: *const earthline_study,
    measure: *const earthline_measure,
    limit: *const earthline_limit,
    cases: *const *const earthline_case,
    count: usize,
    run: *const earthline_run,
    out: *mut *mut earthline_assessment,
) -> earthline_status {
    guard(|| unsafe {
        let (study, measure, limit) =
            (&borrow(study, "study")?.0, &borrow(measure, "measure")?.0, &borrow(limit, "limit")?.0);
        let (cases, run) = (cases_of(cases, count)?, run_options(run));
        Out::new(out, "out")?.give(earthline_assessment(study.assess(measure, limit, &cases, &run)?))
    })
}

/// The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The measure's victim
/// moves as a whole, and its separation is that of its nearest point from x = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_study_least_separation(
    study: *const earthline_study,
    measure: *const earthline_measure,
    limit: *const earthline_limit,
    cases: *const *const earthline_case,
    count: usize,
    nearest: f64,
    farthest: f64,
    run: *const earthline_run,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (study, measure, limit) =
            (&borrow(study, "study")?.0, &borrow(measure, "measure")?.0, &borrow(limit, "limit")?.0);
        let (cases, run) = (cases_of(cases, count)?, run_options(run));
        Out::new(out, "out")?.set(study.least_separation(measure, limit, &cases, (nearest, farthest), &run)?)
    })
}

/// The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of the
/// source's reach.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_study_longest_parallel_run(
    study: *const earthline_study,
    measure: *const earthline_measure,
    limit: *const earthline_limit,
    cases: *const *const earthline_case,
    count: usize,
    run: *const earthline_run,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (study, measure, limit) =
            (&borrow(study, "study")?.0, &borrow(measure, "measure")?.0, &borrow(limit, "limit")?.0);
        let (cases, run) = (cases_of(cases, count)?, run_options(run));
        Out::new(out, "out")?.set(study.longest_parallel_run(measure, limit, &cases, &run)?)
    })
}

/// The worst value beside the limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_margin(
    assessment: *const earthline_assessment,
    out: *mut earthline_margin,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(assessment, "assessment")?.0.margin()) })
}

/// The index of the case that governs, and the distance in m along the victim at which it is worst.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_worst(
    assessment: *const earthline_assessment,
    index: *mut usize,
    distance: *mut f64,
) -> earthline_status {
    guard(|| unsafe {
        let (index, distance) = (Out::new(index, "index")?, Out::new(distance, "distance")?);
        let assessment = &borrow(assessment, "assessment")?.0;
        index.set(assessment.case()).and(distance.set(assessment.distance()))
    })
}

/// The value of each case, in the unit of the limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_values(
    assessment: *const earthline_assessment,
    out: *mut f64,
    length: usize,
) -> earthline_status {
    guard(|| unsafe {
        let values = borrow(assessment, "assessment")?.0.values();
        Buffer::new(out, length, values.len(), "out")?.fill(values.iter().copied())
    })
}

/// The screening factor that would just meet the limit, or 1 if it is met.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_screening_factor_needed(
    assessment: *const earthline_assessment,
    out: *mut f64,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.set(borrow(assessment, "assessment")?.0.screening_factor_needed()) })
}

/// The caveats of the case that governs, at the sources' own frequency.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_caveats(
    assessment: *const earthline_assessment,
    out: *mut *mut earthline_caveats,
) -> earthline_status {
    guard(|| unsafe { give_caveats(borrow(assessment, "assessment")?.0.caveats(), out) })
}

/// Frees an assessment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_assessment_free(assessment: *mut earthline_assessment) {
    unsafe { free(assessment) }
}
