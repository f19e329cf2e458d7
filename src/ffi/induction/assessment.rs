//! Measures, assessments, and the solvers that meet a limit.

use super::study::{cases_of, earthline_case, earthline_study};
use crate::Impedance;
use crate::Run;
use crate::check;
use crate::ffi::limits::{earthline_limit, earthline_margin};
use crate::ffi::prelude::*;
use crate::induction::{Assessment, Measure, defect_current_density};

/// What an assessment reads in each case.
pub struct earthline_measure(pub(in crate::ffi) Measure);

/// The margin that the worst case leaves to a limit, and where.
pub struct earthline_assessment(pub(super) Assessment);

exports!(
    /// The highest voltage anywhere on a conductor against remote earth, V.
    fn earthline_measure_new_voltage(conductor: &str, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::voltage(conductor)))
    }

    /// The highest voltage anywhere on a conductor against the soil around or below it, V.
    fn earthline_measure_new_voltage_to_soil(conductor: &str, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::voltage_to_soil(conductor)))
    }

    /// The highest voltage anywhere on a conductor against the surface above or below it, V.
    fn earthline_measure_new_touch_voltage(conductor: &str, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::touch_voltage(conductor)))
    }

    /// The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a buried conductor.
    fn earthline_measure_new_holiday_current_density(conductor: &str, area: f64, out: New<earthline_measure>) {
        defect_current_density(0.0, 1.0, area)?;
        out.give(earthline_measure(Measure::holiday_current_density(conductor, area)))
    }

    /// The highest voltage between two conductors of one victim, V.
    fn earthline_measure_new_voltage_between(a: &str, b: &str, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::voltage_between(a, b)))
    }

    /// The highest current anywhere in a conductor, A.
    fn earthline_measure_new_current(conductor: &str, out: New<earthline_measure>) {
        out.give(earthline_measure(Measure::current(conductor)))
    }

    /// The discharge current at a distance in m through an impedance, A.
    fn earthline_measure_new_discharge_current(
        conductor: &str,
        distance: f64,
        impedance: Impedance,
        out: New<earthline_measure>,
    ) {
        let distance = check::finite("discharge current", "distance", distance)?;
        let measure = Measure::discharge_current(conductor, distance, impedance);
        out.give(earthline_measure(measure))
    }

    /// The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in soil of this
    /// resistivity in ohm m.
    fn earthline_measure_new_defect_current_density(
        conductor: &str,
        resistivity: f64,
        area: f64,
        out: New<earthline_measure>,
    ) {
        defect_current_density(0.0, resistivity, area)?;
        out.give(earthline_measure(Measure::defect_current_density(conductor, resistivity, area)))
    }

    /// The same measure on one stretch alone: between two distances in m, or at one place if they are equal. Noise and a
    /// discharge current have a place of their own.
    fn earthline_measure_within(measure: &earthline_measure, from: f64, to: f64, out: New<earthline_measure>) {
        let measure = measure.0.clone().within(from, to);
        measure.check_stretch()?;
        out.give(earthline_measure(measure))
    }

    /// Frees a measure.
    fn earthline_measure_free(measure: *mut earthline_measure);

    /// Reads a measure in each of `count` cases, and sets the worst beside a limit. A case that fails fails the call.
    fn earthline_study_assess(
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        run: Run,
        out: New<earthline_assessment>,
    ) {
        let (study, measure, limit) = (&study.0, &measure.0, &limit.0);
        let cases = cases_of(cases, count)?;
        out.give(earthline_assessment(study.assess(measure, limit, &cases, &run)?))
    }

    /// The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The measure's victim
    /// moves as a whole, and its separation is that of its nearest point from x = 0.
    fn earthline_study_least_separation(
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        nearest: f64,
        farthest: f64,
        run: Run,
        out: Out<f64>,
    ) {
        let (study, measure, limit) = (&study.0, &measure.0, &limit.0);
        let cases = cases_of(cases, count)?;
        out.set(study.least_separation(measure, limit, &cases, (nearest, farthest), &run)?)
    }

    /// The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of the
    /// source's reach.
    fn earthline_study_longest_parallel_run(
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        run: Run,
        out: Out<f64>,
    ) {
        let (study, measure, limit) = (&study.0, &measure.0, &limit.0);
        let cases = cases_of(cases, count)?;
        out.set(study.longest_parallel_run(measure, limit, &cases, &run)?)
    }

    /// The caveats of the least separation, which it finds again on one thread: those of the assessment there.
    /// @covers earthline_study_least_separation
    fn earthline_study_least_separation_caveats(
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        nearest: f64,
        farthest: f64,
        out: *mut *mut earthline_caveats,
    ) {
        let (cases, range) = (cases_of(cases, count)?, (nearest, farthest));
        give_caveats(&study.0.least_separation_caveats(&measure.0, &limit.0, &cases, range, &Run::new())?, out)
    }

    /// The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than the whole route.
    /// @covers earthline_study_longest_parallel_run
    fn earthline_study_longest_parallel_run_caveats(
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(
            &study.0.longest_parallel_run_caveats(&measure.0, &limit.0, &cases_of(cases, count)?, &Run::new())?,
            out,
        )
    }

    /// The worst value beside the limit.
    fn earthline_assessment_margin(assessment: &earthline_assessment, out: Out<earthline_margin>) {
        out.set(assessment.0.margin())
    }

    /// The index of the case that governs, and the distance in m along the victim at which it is worst.
    fn earthline_assessment_worst(assessment: &earthline_assessment, index: Out<usize>, distance: Out<f64>) {
        let assessment = &assessment.0;
        index.set(assessment.case()).and(distance.set(assessment.distance()))
    }

    /// The value of each case, in the unit of the limit.
    fn earthline_assessment_values(assessment: &earthline_assessment, out: *mut f64, length: usize) {
        let values = assessment.0.values();
        Buffer::new(out, length, values.len(), "out")?.fill(values.iter().copied())
    }

    /// The screening factor that would just meet the limit, or 1 if it is met.
    fn earthline_assessment_screening_factor_needed(assessment: &earthline_assessment, out: Out<f64>) {
        out.set(assessment.0.screening_factor_needed())
    }

    /// The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest frequency.
    fn earthline_assessment_caveats(assessment: &earthline_assessment, out: *mut *mut earthline_caveats) {
        give_caveats(assessment.0.caveats(), out)
    }

    /// Frees an assessment.
    fn earthline_assessment_free(assessment: *mut earthline_assessment);
);
