//! Studies and their cases.

use super::induced::earthline_induced;
use super::spectrum::earthline_spectrum;
use crate::ffi::circuit::{earthline_element, element_of};
use crate::ffi::prelude::*;
use crate::ffi::railway::earthline_snapshot;
use crate::induction::{Case, Study};

/// Sources and victims, checked and ready for any case.
pub struct earthline_study(pub(in crate::ffi) Study);

/// What a source is doing: its trains and faults, and its harmonics.
pub struct earthline_case(pub(super) Case);

unsafe fn case_of(condition: *const earthline_case) -> Outcome<Case> {
    Ok(unsafe { borrow(condition, "condition") }?.0.clone())
}

pub(in crate::ffi) unsafe fn cases_of(cases: *const *const earthline_case, count: usize) -> Outcome<Vec<Case>> {
    Case::check_count(count)?;
    let cases = unsafe { array(cases, count, "cases")?.iter().map(|&case| borrow(case, "cases")) };
    let cases: Vec<&earthline_case> = cases.collect::<Outcome<_>>()?;
    // The caller may keep a second copy.
    crate::memory::room::<[u8; 2]>("cases", cases.iter().map(|case| case.0.bytes()).sum())?;
    Ok(cases.into_iter().map(|case| case.0.clone()).collect())
}

exports!(
    /// A case with a copy of a railway's snapshot. With NULL it is the source just as it was built.
    fn earthline_case_new(snapshot: *const earthline_snapshot, out: New<earthline_case>) {
        out.give(earthline_case(optional(snapshot).map_or_else(Case::new, |snapshot| snapshot.0.clone().into())))
    }

    /// Puts a copy of a snapshot on the railway of this name, in a study that has several.
    fn earthline_case_add_traffic(condition: &mut earthline_case, source: &str, snapshot: &earthline_snapshot) {
        let snapshot = snapshot.0.clone();
        update(&mut condition.0, |case| case.traffic(source, snapshot))
    }

    /// Adds a copy of an element for this case alone, such as a power line's fault.
    fn earthline_case_add_element(condition: &mut earthline_case, element: *const earthline_element) {
        let element = element_of(element)?;
        update(&mut condition.0, |case| case.element(element))
    }

    /// Gives a named voltage or current source, or a substation, these harmonics in V or A.
    fn earthline_case_add_spectrum(condition: &mut earthline_case, source: &str, spectrum: &earthline_spectrum) {
        let spectrum = &spectrum.0;
        update(&mut condition.0, |case| case.spectrum(source, spectrum))
    }

    /// Frees a case.
    fn earthline_case_free(condition: *mut earthline_case);

    /// The steady state of a case at the source's own frequency.
    fn earthline_study_solve(study: &earthline_study, condition: *const earthline_case, out: New<earthline_induced>) {
        out.give(earthline_induced(study.0.solve(case_of(condition)?)?))
    }

    /// The steady state at one of a case's harmonics, Hz.
    fn earthline_study_solve_harmonic(
        study: &earthline_study,
        condition: *const earthline_case,
        frequency: f64,
        out: New<earthline_induced>,
    ) {
        out.give(earthline_induced(study.0.solve_harmonic(case_of(condition)?, frequency)?))
    }

    /// Frees a study.
    fn earthline_study_free(study: *mut earthline_study);
);
