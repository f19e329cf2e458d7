//! Filters that keep harmonics off a source.

use super::spectrum::Spectrum;
use crate::{Complex64, Impedance, Result, check};

impl Spectrum {
    /// What reaches the line of a train's current, when a filter of impedance `filter` shunts its
    /// rectifier and `beyond` is the impedance of its transformer and the line, both in ohm at line voltage.
    ///
    /// # Errors
    /// If an impedance is impossible, or the two resonate without loss at a harmonic.
    pub fn filtered(&self, filter: &Impedance, beyond: &Impedance) -> Result<Self> {
        filter.validate("train filter")?;
        beyond.validate("train filter, the impedance beyond")?;
        let through = |&(frequency, value): &(f64, Complex64)| {
            let s = check::frequency("train filter", frequency)?;
            let share = match (filter.laplace(s)?, beyond.laplace(s)?) {
                (None, _) => Complex64::ONE,
                (_, None) => Complex64::ZERO,
                (Some(filter), Some(beyond)) => filter.fdiv(filter + beyond),
            };
            check::results(format_args!("train filter at {frequency} Hz"), [&share])?;
            Ok((frequency, value * share))
        };
        Self::new(&self.harmonics().iter().map(through).collect::<Result<Vec<_>>>()?)
    }
}

/// A series resonant branch, to shunt one harmonic at a substation: tuned to `frequency` in Hz, with this
/// capacitance in F and this ratio of reactance to resistance. Put several in [`Impedance::parallel`].
///
/// # Errors
/// If a value is not positive, or so extreme that the branch is impossible.
pub fn tuned_filter(frequency: f64, capacitance: f64, quality: f64) -> Result<Impedance> {
    const OBJECT: &str = "tuned filter";
    let omega = check::frequency(OBJECT, check::positive(OBJECT, "frequency", frequency)?)?.im;
    let reactance = 1.0 / (omega * check::positive(OBJECT, "capacitance", capacitance)?);
    let coil = Impedance::resistance(reactance / check::positive(OBJECT, "quality", quality)?)
        .series(Impedance::inductance(reactance / omega));
    let branch = coil.series(Impedance::capacitance(capacitance));
    branch.validate(OBJECT).map(|()| branch)
}
