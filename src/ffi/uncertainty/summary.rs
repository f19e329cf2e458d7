//! What the readings of all samples say.

use crate::ffi::limits::earthline_limit;
use crate::ffi::prelude::*;
use crate::uncertainty::{Estimate, Summary};
use crate::{Error, check};

/// One reading in every sample. A sample that failed counts against each percentile and chance, and has a caveat.
pub struct earthline_sample_summary(pub(super) Summary);

/// A figure from samples, and the 95 % confidence interval of the figure that endless samples would give.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_estimate {
    /// The figure itself.
    pub value: f64,
    /// The interval's lower end. It is minus infinity if the samples are too few to give one.
    pub low: f64,
    /// The interval's upper end. It is infinity if the samples are too few to give one.
    pub high: f64,
}

impl From<Estimate> for earthline_estimate {
    fn from(estimate: Estimate) -> Self {
        Self { value: estimate.value(), low: estimate.low(), high: estimate.high() }
    }
}

exports!(
    /// The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and the highest.
    /// Samples that failed count as the highest from 50 % up, and as the lowest below that.
    fn earthline_sample_summary_percentile(
        summary: &earthline_sample_summary,
        percent: f64,
        out: Out<earthline_estimate>,
    ) {
        out.set(summary.0.percentile(percent)?)
    }

    /// The mean of the samples that did not fail.
    fn earthline_sample_summary_mean(summary: &earthline_sample_summary, out: Out<earthline_estimate>) {
        out.set(summary.0.mean())
    }

    /// The chance, from 0 to 1, that a reading keeps a limit.
    fn earthline_sample_summary_chance_of_passing(
        summary: &earthline_sample_summary,
        limit: &earthline_limit,
        out: Out<earthline_estimate>,
    ) {
        out.set(summary.0.chance_of_passing(&limit.0)?)
    }

    /// The share of the variance, from 0 to 1, that would go if the input of this name were known exactly: Sobol's
    /// first-order index.
    fn earthline_sample_summary_share(summary: &earthline_sample_summary, input: &str, out: Out<earthline_estimate>) {
        out.set(summary.0.share(input)?)
    }

    /// The name of the input at this place in the order of falling shares, so the first matters most. A NULL `out` asks for
    /// the count.
    fn earthline_sample_summary_ranked_input(
        summary: &earthline_sample_summary,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let names = summary.0.ranking();
        check::require("summary", "index", index as f64, index < names.len(), format_args!("below {}", names.len()))?;
        write_text(names[index], out, length, count)
    }

    /// Each sample's reading, and 1 if it failed and else 0. The reading of one that failed is 0. Each buffer holds `length`
    /// values.
    fn earthline_sample_summary_readings(
        summary: &earthline_sample_summary,
        readings: *mut f64,
        failures: *mut i32,
        length: usize,
    ) {
        let all = summary.0.readings();
        let readings = Buffer::new(readings, length, all.len(), "readings")?;
        let failures = Buffer::new(failures, length, all.len(), "failures")?;
        readings.fill(all.iter().map(|reading| reading.unwrap_or(0.0)))?;
        failures.fill(all.iter().map(Option::is_none))
    }

    /// The message of the sample at this index, which failed. A NULL `out` asks for the count.
    fn earthline_sample_summary_failure(
        summary: &earthline_sample_summary,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let failures = summary.0.failures();
        let absent = |_| Error::invalid(format!("summary: index is {index}; it must be that of a sample that failed"));
        let place = failures.binary_search_by_key(&index, |failure| failure.0).map_err(absent)?;
        write_text(&failures[place].1.to_string(), out, length, count)
    }

    /// The reasons why it may be off by more than its sampling error.
    fn earthline_sample_summary_caveats(summary: &earthline_sample_summary, out: *mut *mut earthline_caveats) {
        give_caveats(summary.0.caveats(), out)
    }

    /// Frees a summary.
    fn earthline_sample_summary_free(summary: *mut earthline_sample_summary);
);
