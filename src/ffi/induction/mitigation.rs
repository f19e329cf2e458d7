//! Requests for mitigation, and the designs that answer them.

use super::assessment::{earthline_assessment, earthline_measure};
use super::remedy::{earthline_remedy, remedies_of};
use super::study::{cases_of, earthline_case, earthline_study};
use crate::ffi::limits::earthline_limit;
use crate::ffi::prelude::*;
use crate::induction::{Design, Mitigation};
use crate::{Run, check};

/// The limits to meet and the remedies on offer.
pub struct earthline_mitigation(pub(in crate::ffi) Mitigation);

/// A set of remedies, and the study that has them. Every figure comes from a full solution of that study.
pub struct earthline_design(pub(in crate::ffi) Design);

fn item<T: Clone>(all: &[T], index: usize) -> Outcome<T> {
    check::require("design", "index", index as f64, index < all.len(), format_args!("below {}", all.len()))?;
    Ok(all[index].clone())
}

exports!(
    /// A request with no limit and no remedy yet.
    fn earthline_mitigation_new(out: New<earthline_mitigation>) {
        out.give(earthline_mitigation(Mitigation::new()))
    }

    /// Demands that a measure keeps to a limit in each of `count` cases.
    fn earthline_mitigation_add_requirement(
        mitigation: &mut earthline_mitigation,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
    ) {
        Mitigation::check_size(mitigation.0.requirements.len() + 1, 0)?;
        measure.0.scale("mitigation", &limit.0)?;
        let cases = cases_of(cases, count)?;
        update(&mut mitigation.0, |own| own.require(&measure.0, &limit.0, &cases))
    }

    /// Allows copies of `count` remedies, up to 3,000 in all. A design has each one once, or not at all.
    fn earthline_mitigation_add_offers(
        mitigation: &mut earthline_mitigation,
        remedies: *const *const earthline_remedy,
        count: usize,
    ) {
        let remedies = remedies_of(remedies, count)?;
        Mitigation::check_size(0, mitigation.0.remedies.len() + count)?;
        update(&mut mitigation.0, |own| own.offer(remedies))
    }

    /// Frees a request.
    fn earthline_mitigation_free(mitigation: *mut earthline_mitigation);

    /// The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else the
    /// closest. Ask the design whether it passes.
    fn earthline_study_mitigate(
        study: &earthline_study,
        mitigation: &earthline_mitigation,
        run: Run,
        out: New<earthline_design>,
    ) {
        out.give(earthline_design(study.0.mitigate(&mitigation.0, &run)?))
    }

    /// The study with `count` remedies installed.
    fn earthline_study_with_remedies(
        study: &earthline_study,
        remedies: *const *const earthline_remedy,
        count: usize,
        out: New<earthline_study>,
    ) {
        out.give(earthline_study(study.0.with_remedies(&remedies_of(remedies, count)?)?))
    }

    /// 1 if it meets every limit in every case. If not, it is the closest that was found.
    fn earthline_design_passes(design: &earthline_design, out: Out<i32>) {
        out.set(design.0.passes())
    }

    /// 1 if the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
    fn earthline_design_is_exhaustive(design: &earthline_design, out: Out<i32>) {
        out.set(design.0.is_exhaustive())
    }

    /// The sum of its remedies' costs.
    fn earthline_design_cost(design: &earthline_design, out: Out<f64>) {
        out.set(design.0.cost())
    }

    /// How many remedies it has.
    fn earthline_design_remedy_count(design: &earthline_design, out: Out<usize>) {
        out.set(design.0.remedies().len())
    }

    /// One of them. They go by conductor and distance.
    fn earthline_design_remedy(design: &earthline_design, index: usize, out: New<earthline_remedy>) {
        out.give(earthline_remedy(item(design.0.remedies(), index)?))
    }

    /// The index of each of them among the offers.
    /// @index out
    fn earthline_design_chosen(design: &earthline_design, out: *mut usize, length: usize) {
        Buffer::new(out, length, design.0.chosen().len(), "out")?.fill(design.0.chosen().iter().copied())
    }

    /// The study with the remedies installed, to read profiles from.
    fn earthline_design_study(design: &earthline_design, out: New<earthline_study>) {
        out.give(earthline_study(design.0.study().clone()))
    }

    /// That study's margin to one limit, in the order that they were required.
    fn earthline_design_assessment(design: &earthline_design, index: usize, out: New<earthline_assessment>) {
        out.give(earthline_assessment(item(design.0.assessments(), index)?))
    }

    /// The index of the limit of which it uses most. That one's assessment has the case and the place.
    fn earthline_design_governing(design: &earthline_design, index: Out<usize>) {
        index.set(design.0.governing_index())
    }

    /// The list of what to install, and a line for each limit. A NULL `out` asks for the count.
    fn earthline_design_text(design: &earthline_design, out: *mut c_char, length: usize, count: *mut usize) {
        write_text(&design.0.to_string(), out, length, count)
    }

    /// The caveats of all its assessments, each once.
    fn earthline_design_caveats(design: &earthline_design, out: *mut *mut earthline_caveats) {
        give_caveats(design.0.caveats(), out)
    }

    /// Frees a design.
    fn earthline_design_free(design: *mut earthline_design);
);
