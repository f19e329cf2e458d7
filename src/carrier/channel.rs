//! A carrier channel, and what it does to a signal.

use super::End;
use super::bands;
use super::image::DECIBELS;
use crate::circuit::cascade::{Cascade, TwoPort};
use crate::line::caveats;
use crate::{Caveat, Complex64, Matrix, Result, Run, check, memory};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A line of many spans between two carrier sets. A clone is cheap.
///
/// `docs/carrier.md` has an example.
#[derive(Clone, Debug)]
pub struct Channel(pub(super) Arc<Cascade>);

impl Channel {
    /// The response at a frequency in Hz. For several frequencies a sweep is much faster.
    ///
    /// # Errors
    /// If the frequency is outside 1 Hz to 10 MHz, or a given impedance has no value there.
    pub fn response(&self, frequency: f64) -> Result<Response> {
        Ok(self.sweep(&[frequency], &Run::new())?[0])
    }

    /// The response at each of up to a million frequencies.
    ///
    /// # Errors
    /// As for [`Channel::response`].
    pub fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<Response>> {
        bands::check_sweep("channel", frequencies)?;
        let resistances = self.0.ends.each_ref().map(|end| end.resistance);
        let two_ports = self.0.sweep(frequencies, run).map_err(|error| error.within("channel"))?;
        memory::room::<Response>("channel", frequencies.len())?;
        let response = |(&frequency, waves)| Response { frequency, waves, resistances };
        Ok(frequencies.iter().zip(two_ports).map(response).collect())
    }

    /// Why the responses at these frequencies in Hz may be off, such as wires too high for the wavelength. For
    /// [`Channel::usable_bands`], ask at `low` and `high`.
    ///
    /// # Errors
    /// If a frequency is outside 1 Hz to 10 MHz.
    pub fn caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        bands::check_sweep("channel", frequencies)?;
        Ok(caveats::of_lines(std::slice::from_ref(self.0.line.model()), caveats::laplace_variables(frequencies)?))
    }

    /// The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB.
    ///
    /// The loss is sampled every `resolution` Hz, so a narrower band or notch may be missed. Each
    /// edge that is found is then placed to a millionth of the resolution, in 20 more passes, each with its own progress.
    ///
    /// # Errors
    /// As for [`Channel::sweep`], and if the range is empty, or the limit or resolution is not positive.
    pub fn usable_bands(
        &self,
        low: f64,
        high: f64,
        resolution: f64,
        limit: f64,
        run: &Run,
    ) -> Result<Vec<RangeInclusive<f64>>> {
        bands::check_range("channel", low, high)?;
        check::positive("channel", "the loss limit", limit)?;
        let frequencies = bands::grid("channel", low, high, check::positive("channel", "resolution", resolution)?)?;
        let usable = |frequencies: &[f64]| -> Result<Vec<bool>> {
            Ok(self.sweep(frequencies, run)?.iter().map(|response| response.insertion_loss() < limit).collect())
        };
        let edges = bands::edges(&frequencies, &usable(&frequencies)?, 20, usable)?;
        Ok(edges.into_iter().map(|[low, high]| low..=high).collect())
    }
}

/// A channel at one frequency, between the terminals of its two carrier sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Response {
    frequency: f64,
    waves: TwoPort,
    resistances: [f64; 2],
}

impl Response {
    /// The frequency, Hz.
    pub fn frequency(&self) -> f64 {
        self.frequency
    }

    /// The sender's available power over the power received, dB: -20 log |S21|. It is the same in
    /// both directions, and stays right where S21 itself is too small for an `f64`.
    pub fn insertion_loss(&self) -> f64 {
        loss(self.waves.transmission) - DECIBELS * self.waves.log_scale
    }

    /// The return loss at one end, dB.
    pub fn return_loss(&self, end: End) -> f64 {
        loss(self.waves.reflections[end.index()])
    }

    /// The impedance that the carrier set at one end sees while the other set is connected, ohm.
    pub fn input_impedance(&self, end: End) -> Complex64 {
        let reflection = self.waves.reflections[end.index()];
        // Where the set sees an open circuit, rounding must not make that a division by zero.
        let rest = if reflection == Complex64::ONE { f64::EPSILON.into() } else { 1.0 - reflection };
        self.resistances[end.index()] * (1.0 + reflection) / rest
    }

    /// The S parameters, referred to each set's resistance. Port 0 is the sending end.
    pub fn scattering(&self) -> Matrix {
        let through = self.waves.transmission * self.waves.log_scale.exp();
        Matrix::from_fn(2, 2, |i, j| if i == j { self.waves.reflections[i] } else { through })
    }
}

/// The loss of a ratio of waves, dB. It is very large but finite for a ratio of zero.
fn loss(ratio: Complex64) -> f64 {
    -DECIBELS * ratio.norm().max(f64::MIN_POSITIVE).ln()
}
