//! Samples of inputs, and the two ways to take a reading in each.

use super::input::earthline_uncertain_input;
use super::summary::earthline_sample_summary;
use crate::ffi::earth::earthline_earth;
use crate::ffi::induction::{cases_of, earthline_case, earthline_measure, earthline_study};
use crate::ffi::limits::earthline_limit;
use crate::ffi::prelude::*;
use crate::uncertainty::{MAX_INPUTS, Samples};
use crate::{Error, Run, check, memory};

/// Values of some inputs, drawn so that each input's range is evenly covered.
pub struct earthline_samples(pub(super) Samples);

exports!(
    /// Draws `sample_count` samples, from 4 to 1,000,000, of up to 1000 inputs. An input's values follow from its name, the
    /// number of samples and the seed alone.
    /// @count seed
    fn earthline_samples_new(
        inputs: *const *const earthline_uncertain_input,
        count: usize,
        sample_count: usize,
        seed: usize,
        run: Run,
        out: New<earthline_samples>,
    ) {
        let handles = array(inputs, check::count("samples", "inputs", count, MAX_INPUTS)?, "inputs")?;
        let inputs =
            handles.iter().map(|&input| Ok(borrow(input, "inputs")?.0.clone())).collect::<Outcome<Vec<_>>>()?;
        out.give(earthline_samples(Samples::new(&inputs, sample_count, seed as u64, &run)?))
    }

    /// How many there are.
    fn earthline_samples_count(samples: &earthline_samples, out: Out<usize>) {
        out.set(samples.0.count())
    }

    /// The value in each sample of the input of this name, which is a number.
    fn earthline_samples_values(samples: &earthline_samples, input: &str, out: *mut f64, length: usize) {
        let values = samples.0.values(input)?;
        Buffer::new(out, length, values.len(), "out")?.fill(values.iter().copied())
    }

    /// One sample's soil, from the input of this name, which is a set of them.
    fn earthline_samples_earth(samples: &earthline_samples, input: &str, index: usize, out: New<earthline_earth>) {
        out.give(earthline_earth(samples.0.sample(index)?.earth(input)?.clone()))
    }

    /// A study made anew with one sample's soils, leakages and coatings, to take any reading of.
    fn earthline_samples_study(
        samples: &earthline_samples,
        study: &earthline_study,
        index: usize,
        out: New<earthline_study>,
    ) {
        out.give(earthline_study(samples.0.sample(index)?.study(&study.0)?))
    }

    /// Summarises `count` readings that the caller took, one for each sample in order. `failures` is 1 if a sample gave no
    /// reading, and else 0. With NULL for `failures` all gave one.
    fn earthline_samples_summarise(
        samples: &earthline_samples,
        readings: *const f64,
        failures: *const i32,
        count: usize,
        out: New<earthline_sample_summary>,
    ) {
        let readings = array(readings, count, "readings")?;
        let failures = if failures.is_null() { &[] } else { array(failures, count, "failures")? };
        if let Some(flag) = failures.iter().find(|flag| !matches!(flag, 0 | 1)) {
            return Err(Error::invalid(format!("argument `failures` holds {flag}; each must be 0 or 1")).into());
        }
        memory::room::<Option<f64>>("samples", count)?;
        let kept = |(k, &reading): (usize, &f64)| (failures.get(k) != Some(&1)).then_some(reading);
        let readings: Vec<Option<f64>> = readings.iter().enumerate().map(kept).collect();
        out.give(earthline_sample_summary(samples.0.summarise(&readings)?))
    }

    /// Assesses a study in each sample. The reading is that of the worst of `count` cases, in the unit of the limit.
    /// A sample that fails counts against the result, and the rest go on.
    fn earthline_samples_assess(
        samples: &earthline_samples,
        study: &earthline_study,
        measure: &earthline_measure,
        limit: &earthline_limit,
        cases: *const *const earthline_case,
        count: usize,
        run: Run,
        out: New<earthline_sample_summary>,
    ) {
        let cases = cases_of(cases, count)?;
        out.give(earthline_sample_summary(samples.0.assess(&study.0, &measure.0, &limit.0, &cases, &run)?))
    }

    /// The caveats of the fits that soils were drawn from. Every summary repeats them.
    fn earthline_samples_caveats(samples: &earthline_samples, out: *mut *mut earthline_caveats) {
        give_caveats(samples.0.caveats(), out)
    }

    /// Frees samples.
    fn earthline_samples_free(samples: *mut earthline_samples);
);
