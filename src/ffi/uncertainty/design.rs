//! A design that holds at a percentile.

use super::samples::earthline_samples;
use super::summary::{earthline_estimate, earthline_sample_summary};
use crate::Run;
use crate::ffi::induction::{earthline_design, earthline_mitigation, earthline_study};
use crate::ffi::prelude::*;
use crate::uncertainty::RobustDesign;

/// A design that was asked to hold at a percentile, and how it fares in each sample.
pub struct earthline_robust_design(RobustDesign);

exports!(
    /// The cheapest mitigation that it can find to meet every limit in at least this many percent of up to 10,000 samples,
    /// or else the closest. Wires on offer lie in each sample's soil, and earths keep their ohms.
    fn earthline_samples_mitigate(
        samples: &earthline_samples,
        study: &earthline_study,
        mitigation: &earthline_mitigation,
        percent: f64,
        run: Run,
        out: New<earthline_robust_design>,
    ) {
        out.give(earthline_robust_design(samples.0.mitigate(&study.0, &mitigation.0, percent, &run)?))
    }

    /// What to install. It passes if enough of the samples do. Its study and its assessments have the values that the study
    /// was built with.
    fn earthline_robust_design_design(robust: &earthline_robust_design, out: New<earthline_design>) {
        out.give(earthline_design(robust.0.design().clone()))
    }

    /// In each sample, the highest share of any limit that the design uses. Above 1 it fails.
    fn earthline_robust_design_utilisation(robust: &earthline_robust_design, out: New<earthline_sample_summary>) {
        out.give(earthline_sample_summary(robust.0.utilisation().clone()))
    }

    /// The chance, from 0 to 1, that it meets all its limits at once.
    fn earthline_robust_design_chance_of_passing(robust: &earthline_robust_design, out: Out<earthline_estimate>) {
        out.set(robust.0.chance_of_passing())
    }

    /// The caveats of the design and of its utilisation, and that the samples are too few for the percentile.
    fn earthline_robust_design_caveats(robust: &earthline_robust_design, out: *mut *mut earthline_caveats) {
        give_caveats(robust.0.caveats(), out)
    }

    /// Frees it.
    fn earthline_robust_design_free(robust: *mut earthline_robust_design);
);
