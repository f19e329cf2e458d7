//! The weight of a noise voltage, as far as a study needs to know it.

use crate::{Caveat, CaveatKind, Complex64};

/// A caveat is due if this share of the weighted power is in doubt, which is 5 % of the voltage.
const DOUBTFUL: f64 = 0.0975;

#[derive(Clone, Copy)]
pub(crate) struct Gain {
    /// The weight at a frequency in Hz.
    pub at: fn(f64) -> f64,
    /// The highest frequency at which it is known, Hz.
    pub last: f64,
}

impl Gain {
    /// That of some `(frequency, value)` lines, if those past the last known weight matter.
    pub(crate) fn caveat(&self, lines: impl Iterator<Item = (f64, Complex64)>) -> Option<Caveat> {
        let (mut whole, mut past) = (0.0, 0.0);
        for (frequency, value) in lines {
            let power = ((self.at)(frequency) * value.norm()).powi(2);
            (whole, past) = (whole + power, past + if frequency > self.last { power } else { 0.0 });
        }
        let text = format!(
            "its curve ends at {} Hz and is held from there on; {:.0} % of the weighted power lies above that, so the noise is overstated",
            self.last,
            100.0 * past / whole
        );
        (past > DOUBTFUL * whole).then(|| Caveat::new(CaveatKind::Range, "weighting", text))
    }
}
