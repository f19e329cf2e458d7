//! The harmonics of a current or a voltage.

use crate::check::{SAME_FREQUENCY, same_frequency};
use crate::{Complex64, Error, Result, check};
use std::f64::consts::SQRT_2;
use std::sync::Arc;

const OBJECT: &str = "spectrum";
pub(crate) const MAX_HARMONICS: usize = 10_000;

/// The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
///
/// ```
/// use earthline::{induction::Spectrum, telecom::Weighting};
/// let train = Spectrum::locomotive(50.0, 100.0, 1.0, 59)?;
/// assert!((train.weighted(Weighting::Psophometric) - 1.73).abs() < 0.01); // A
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Spectrum(Arc<[(f64, Complex64)]>);

impl Spectrum {
    /// From `(frequency, value)` pairs in any order. A value is real, or complex if its phase matters.
    ///
    /// # Errors
    /// If there are none, a frequency is repeated or outside 0 to 10 MHz, or a value is not finite or over 1e12.
    pub fn new(harmonics: &[(f64, impl Into<Complex64> + Copy)]) -> Result<Self> {
        if check::count(OBJECT, "harmonics", harmonics.len(), MAX_HARMONICS)? == 0 {
            return Err(Error::invalid(format!("{OBJECT}: it is empty; it must have at least one harmonic")));
        }
        let mut harmonics: Vec<(f64, Complex64)> = harmonics.iter().map(|&(f, value)| (f, value.into())).collect();
        harmonics.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (k, &(frequency, value)) in harmonics.iter().enumerate() {
            check::frequency(OBJECT, frequency)?;
            check::require(
                OBJECT,
                "a frequency",
                frequency,
                k == 0 || harmonics[k - 1].0 * (1.0 + SAME_FREQUENCY) < frequency,
                "given only once",
            )?;
            check::between(OBJECT, format_args!("the magnitude at {frequency} Hz"), value.norm(), 0.0, 1e12, "")?;
        }
        Ok(Self(harmonics.into()))
    }

    /// The current of a rectifier locomotive: the fundamental, and `content / n²` of it at each odd
    /// order n up to `highest_order`. Miyashita measured a content of 1 to 3 (eq. 6.28).
    ///
    /// # Errors
    /// If the frequency is not positive, another value is negative, or the order is outside 1 to 10,000.
    pub fn locomotive(frequency: f64, current: f64, content: f64, highest_order: usize) -> Result<Self> {
        check::non_negative(OBJECT, "current", current)?;
        check::non_negative(OBJECT, "content", content)?;
        Self::orders(frequency, 1, 2, highest_order, |n| if n == 1.0 { current } else { current * content / (n * n) })
    }

    /// The ripple of an ideal rectifier with this mean voltage, fed at `frequency`: √2 V / (n² - 1) at
    /// each multiple n of `pulses` up to `highest_order`. Load raises the higher orders severalfold,
    /// so give a measured spectrum where you have one.
    ///
    /// # Errors
    /// If there are fewer than 2 pulses, the order is below them or over 10,000, or a value is negative.
    pub fn rectifier(frequency: f64, voltage: f64, pulses: usize, highest_order: usize) -> Result<Self> {
        check::non_negative(OBJECT, "voltage", voltage)?;
        check::require(OBJECT, "pulses", pulses as f64, pulses >= 2, "at least 2")?;
        Self::orders(frequency, pulses, pulses, highest_order, |n| SQRT_2 * voltage / (n * n - 1.0))
    }

    fn orders(frequency: f64, first: usize, step: usize, last: usize, value: impl Fn(f64) -> f64) -> Result<Self> {
        check::positive(OBJECT, "frequency", frequency)?;
        check::count(OBJECT, "orders", last, MAX_HARMONICS)?;
        check::require(OBJECT, "the highest order", last as f64, last >= first, format_args!("at least {first}"))?;
        let orders = (first..=last).step_by(step).map(|n| n as f64);
        Self::new(&orders.map(|n| (n * frequency, value(n))).collect::<Vec<_>>())
    }

    /// The `(frequency, value)` pairs in order of frequency.
    pub fn harmonics(&self) -> &[(f64, Complex64)] {
        &self.0
    }

    /// The value at a frequency, if that is a harmonic but for rounding.
    pub(crate) fn find(&self, frequency: f64) -> Option<Complex64> {
        let found = self.0.get(self.0.partition_point(|harmonic| harmonic.0 * (1.0 + SAME_FREQUENCY) < frequency));
        found.filter(|harmonic| same_frequency(harmonic.0, frequency)).map(|harmonic| harmonic.1)
    }
}
