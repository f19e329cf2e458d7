//! The samples put through any model: by a function, or by the caller, who hands the readings back.

use super::samples::{OBJECT, Sample, Samples};
use super::summary::{Summary, check_reading};
use crate::{Error, ErrorKind, Result, Run, check, memory};

impl Samples {
    /// Takes one reading of any model in each sample. A sample whose model gives an error, or no finite number, is
    /// one of the summary's [failures](Summary::failures), and the rest go on.
    ///
    /// # Errors
    /// If every sample fails, or the run is cancelled.
    pub fn evaluate(&self, model: impl Fn(Sample) -> Result<f64> + Sync, run: &Run) -> Result<Summary> {
        Summary::new(self, self.outcomes(|sample| check_reading(sample.index, model(sample)?), run)?.into_iter())
    }

    /// The same for several readings of one solution, such as a profile. It gives a summary of each.
    ///
    /// # Errors
    /// As for [`Samples::evaluate`], and if the samples differ in their number of readings or have over 5e7 in all.
    pub fn evaluate_many(&self, model: impl Fn(Sample) -> Result<Vec<f64>> + Sync, run: &Run) -> Result<Vec<Summary>> {
        let row = |sample: Sample| {
            let readings = model(sample)?;
            check::count(OBJECT, "readings", readings.len().saturating_mul(self.count()), check::MAX_RESULTS)?;
            memory::room::<f64>(OBJECT, readings.capacity()).map(|()| readings)
        };
        let rows = self.outcomes(row, run)?;
        let width = rows.iter().flatten().next().map_or(1, Vec::len);
        if let Some(other) = rows.iter().flatten().find(|row| row.len() != width) {
            let other = other.len();
            return Err(Error::invalid(format!(
                "samples: one has {width} readings and another {other}; all need the same"
            )));
        }
        memory::room::<Summary>(OBJECT, 2 * width)?;
        let summary = |column: usize| {
            let outcome =
                |(k, row): (usize, &Result<Vec<f64>>)| check_reading(k, row.as_ref().map_err(Error::clone)?[column]);
            Summary::new(self, rows.iter().enumerate().map(outcome))
        };
        (0..width).map(summary).collect()
    }

    /// Summarises readings that the caller took, one for each sample in order. They are numbers, or options in which
    /// `None` is a sample that failed.
    ///
    /// # Errors
    /// If their number is wrong, one is not finite, or every sample failed.
    pub fn summarise<R: Into<Option<f64>> + Copy>(&self, readings: &[R]) -> Result<Summary> {
        let (given, count) = (readings.len(), self.count());
        if given != count {
            return Err(Error::invalid(format!(
                "samples: there are {given} readings for {count} samples; each needs one"
            )));
        }
        let readings = || readings.iter().map(|&reading| reading.into());
        readings().enumerate().try_for_each(|(k, reading)| check_reading(k, reading.unwrap_or(0.0)).map(drop))?;
        Summary::new(
            self,
            readings().map(|reading| reading.ok_or_else(|| Error::invalid("the caller marked it as failed"))),
        )
    }

    /// Each sample's outcome. Only an error that is not the sample's own ends the call.
    pub(super) fn outcomes<T: Send>(
        &self,
        model: impl Fn(Sample) -> Result<T> + Sync,
        run: &Run,
    ) -> Result<Vec<Result<T>>> {
        run.map(self.count(), |index| match model(Sample { samples: self, index }) {
            Err(error) if error.kind() == ErrorKind::Cancelled || error.is_out_of_memory() => {
                Err(error.within(format_args!("sample {index}")))
            }
            Err(error) => memory::room::<u8>(OBJECT, 2 * error.to_string().len()).map(|()| Err(error)),
            outcome => Ok(outcome),
        })
    }
}
