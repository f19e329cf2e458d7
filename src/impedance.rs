//! A passive impedance as a function of frequency.

use crate::{Caveat, Complex64, Error, ErrorKind, Result, check};
use std::f64::consts::TAU;
use std::fmt::{self, Display};
use std::sync::Arc;

/// Bounds the recursion through nested series and parallel parts.
const MAX_PARTS: usize = 1000;

/// A passive impedance: in ohm for a lumped element, in ohm/m for a conductor.
///
/// An `f64` converts to a resistance and a [`Complex64`] to a fixed impedance.
/// Values are checked when the model that uses them is built.
///
/// ```
/// use earthline::Impedance;
/// let source = Impedance::resistance(0.2).series(Impedance::inductance(8e-3));
/// assert!((source.at(50.0)?.im - 2.5133).abs() < 1e-4);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone)]
pub struct Impedance {
    law: Law,
    parts: usize,
    caveats: Option<Arc<dyn Fn(Complex64) -> Vec<Caveat> + Send + Sync>>,
}

#[derive(Clone)]
enum Law {
    Fixed(Complex64),
    Inductance(f64),
    Capacitance(f64),
    Series(Arc<[Impedance; 2]>),
    Parallel(Arc<[Impedance; 2]>),
    Table(Arc<[(f64, Complex64)]>),
    Computed(Arc<dyn Fn(Complex64) -> Result<Complex64> + Send + Sync>),
    TooManyParts,
}

impl Impedance {
    fn single(law: Law) -> Self {
        Self { law, parts: 1, caveats: None }
    }

    /// A resistance, ohm.
    pub fn resistance(resistance: f64) -> Self {
        Self::fixed(resistance.into())
    }

    /// An inductance, H.
    pub fn inductance(inductance: f64) -> Self {
        Self::single(Law::Inductance(inductance))
    }

    /// A capacitance, F. It is open at DC.
    pub fn capacitance(capacitance: f64) -> Self {
        Self::single(Law::Capacitance(capacitance))
    }

    /// The same complex value at every frequency. With a reactance it has no waveform.
    pub fn fixed(impedance: Complex64) -> Self {
        Self::single(Law::Fixed(impedance))
    }

    /// Measured `(frequency, impedance)` points in any order, joined by straight lines.
    /// A frequency outside them is an error. It has no waveform.
    pub fn table(points: &[(f64, Complex64)]) -> Self {
        let mut points = points.to_vec();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self::single(Law::Table(points.into()))
    }

    /// Any function of the frequency in Hz. It has no waveform.
    pub fn function(impedance: impl Fn(f64) -> Complex64 + Send + Sync + 'static) -> Self {
        Self::computed(move |s| Ok(impedance(steady_frequency("an impedance given as a function", s)?)))
    }

    /// A model's own function of the Laplace variable.
    pub(crate) fn computed(impedance: impl Fn(Complex64) -> Result<Complex64> + Send + Sync + 'static) -> Self {
        Self::single(Law::Computed(Arc::new(impedance)))
    }

    /// Attaches the caveats of the model that computes it.
    pub(crate) fn with_caveats(self, caveats: impl Fn(Complex64) -> Vec<Caveat> + Send + Sync + 'static) -> Self {
        Self { caveats: Some(Arc::new(caveats)), ..self }
    }

    /// Why the value at `s` may be off.
    pub(crate) fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        match &self.law {
            Law::Series(parts) | Law::Parallel(parts) => parts.iter().flat_map(|part| part.caveats(s)).collect(),
            _ => self.caveats.as_ref().map_or_else(Vec::new, |caveats| caveats(s)),
        }
    }

    /// This impedance in series with another. One impedance may have up to 1000 parts.
    #[must_use]
    pub fn series(self, other: impl Into<Self>) -> Self {
        self.join(other.into(), Law::Series)
    }

    /// This impedance in parallel with another.
    #[must_use]
    pub fn parallel(self, other: impl Into<Self>) -> Self {
        self.join(other.into(), Law::Parallel)
    }

    fn join(self, other: Self, law: fn(Arc<[Self; 2]>) -> Law) -> Self {
        let parts = self.parts.saturating_add(other.parts);
        let law = if parts > MAX_PARTS { Law::TooManyParts } else { law(Arc::new([self, other])) };
        Self { law, parts, caveats: None }
    }

    /// The value at a frequency in Hz.
    ///
    /// # Errors
    /// If a part is not passive or not finite, or if the impedance is an open circuit there.
    pub fn at(&self, frequency: f64) -> Result<Complex64> {
        self.validate("impedance")?;
        self.finite_at(check::frequency("impedance", frequency)?)
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        let object: &dyn Display = &object;
        match &self.law {
            Law::Fixed(z) => passive(object, *z).map(drop),
            Law::Inductance(l) => check::non_negative(object, "inductance", *l).map(drop),
            Law::Capacitance(c) => check::non_negative(object, "capacitance", *c).map(drop),
            Law::Series(parts) | Law::Parallel(parts) => parts.iter().try_for_each(|part| part.validate(object)),
            Law::Table(points) => {
                if points.is_empty() {
                    return Err(Error::invalid(format!("{object}: the table has no points")));
                }
                for (k, &(frequency, z)) in points.iter().enumerate() {
                    check::non_negative(object, "a table frequency", frequency)?;
                    let once = k == 0 || points[k - 1].0 < frequency;
                    check::require(object, "a table frequency", frequency, once, "given only once")?;
                    passive(object, z)?;
                }
                Ok(())
            }
            Law::Computed(_) => Ok(()),
            Law::TooManyParts => check::count(object, "parts", self.parts, MAX_PARTS).map(drop),
        }
    }

    /// Whether it has a resistance in series, and so is a short circuit at no frequency.
    pub(crate) fn is_resistive(&self) -> bool {
        match &self.law {
            Law::Fixed(z) => z.re >= 1e-6,
            Law::Series(parts) => parts.iter().any(Self::is_resistive),
            _ => false,
        }
    }

    /// The value of a validated impedance at `s`, where an open circuit is an error.
    pub(crate) fn finite_at(&self, s: Complex64) -> Result<Complex64> {
        self.laplace(s)?.ok_or_else(|| Error::invalid(format!("impedance: it is an open circuit at {} Hz", s.im / TAU)))
    }

    /// The value of a validated impedance at `s`. `None` is an open circuit.
    pub(crate) fn laplace(&self, s: Complex64) -> Result<Option<Complex64>> {
        let z = match &self.law {
            Law::Fixed(z) if z.im == 0.0 => Some(*z),
            Law::Fixed(z) => steady_frequency("a fixed reactance", s).map(|_| Some(*z))?,
            Law::Inductance(l) => Some(s * l),
            Law::Capacitance(c) => Some(reciprocal(s * c)),
            Law::Series(parts) => parts[0].laplace(s)?.zip(parts[1].laplace(s)?).map(|(a, b)| a + b),
            Law::Parallel(parts) => match (parts[0].laplace(s)?, parts[1].laplace(s)?) {
                (Some(a), Some(b)) if a == Complex64::ZERO || b == Complex64::ZERO => Some(Complex64::ZERO),
                (Some(a), Some(b)) => Some(reciprocal(reciprocal(a) + reciprocal(b))),
                (a, b) => a.or(b),
            },
            Law::Table(points) => Some(interpolate(points, steady_frequency("a measured table", s)?)?),
            Law::Computed(function) => {
                let z = function(s)?;
                // A lossless formula may round to a resistance just below zero.
                let rounded = z.re < 0.0 && z.re >= -1e-12 * z.im.abs();
                let z = if rounded { Complex64::new(0.0, z.im) } else { z };
                Some(passive(&format_args!("impedance at {} Hz", s.im / TAU), z)?)
            }
            Law::TooManyParts => self.validate("impedance").map(|()| None)?,
        };
        Ok(z.filter(|z| z.is_finite()))
    }
}

/// `finv` guards against overflow at several times the cost.
fn reciprocal(z: Complex64) -> Complex64 {
    if z.norm_sqr().is_normal() { z.inv() } else { z.finv() }
}

fn passive(object: &dyn Display, z: Complex64) -> Result<Complex64> {
    check::non_negative(object, "resistance", z.re)?;
    check::finite(object, "reactance", z.im)?;
    Ok(z)
}

/// The frequency in Hz of a steady state `s`. Refuses any other `s`, where `input` has no value.
pub(crate) fn steady_frequency(input: &str, s: Complex64) -> Result<f64> {
    if s.re == 0.0 && s.im >= 0.0 {
        // Dividing may miss by one bit the frequency that `s` was made from, which a caller's
        // function may compare with. Of the neighbours that give this `s`, take the roundest.
        let near = s.im / TAU;
        let candidates = [near, near.next_up(), near.next_down()].into_iter().filter(|f| *f >= 0.0 && TAU * f == s.im);
        return Ok(candidates.max_by_key(|f| f.to_bits().trailing_zeros()).unwrap_or(near));
    }
    let message = format!("{input} has no value at a complex frequency, so it has no waveform; use a causal model");
    Err(Error::new(ErrorKind::OutOfRange, message))
}

fn interpolate(points: &[(f64, Complex64)], frequency: f64) -> Result<Complex64> {
    let (low, high) = (points[0].0, points[points.len() - 1].0);
    if frequency < low * (1.0 - 1e-12) || frequency > high * (1.0 + 1e-12) {
        let message = format!("impedance table: frequency is {frequency} Hz; the table covers {low} to {high} Hz");
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    let above = points.partition_point(|point| point.0 < frequency.min(high));
    let ((f0, z0), (f1, z1)) = (points[above.saturating_sub(1)], points[above]);
    Ok(if above == 0 { z1 } else { z0 + (z1 - z0) * ((frequency - f0) / (f1 - f0)) })
}

impl From<f64> for Impedance {
    fn from(resistance: f64) -> Self {
        Self::resistance(resistance)
    }
}

impl From<Complex64> for Impedance {
    fn from(impedance: Complex64) -> Self {
        Self::fixed(impedance)
    }
}

impl fmt::Debug for Impedance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.law {
            Law::Fixed(z) => write!(f, "{z} ohm"),
            Law::Inductance(l) => write!(f, "{l} H"),
            Law::Capacitance(c) => write!(f, "{c} F"),
            Law::Series(parts) => write!(f, "({:?} + {:?})", parts[0], parts[1]),
            Law::Parallel(parts) => write!(f, "({:?} || {:?})", parts[0], parts[1]),
            Law::Table(points) => write!(f, "table of {} points", points.len()),
            Law::Computed(_) => f.write_str("function"),
            Law::TooManyParts => write!(f, "{} parts", self.parts),
        }
    }
}
