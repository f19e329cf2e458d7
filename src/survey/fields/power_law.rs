//! The power law of conductivity against frequency: the thesis's section 8.1.3.

use super::conductivity::alternating;
use crate::earth::{Earth, RESISTIVITIES};
use crate::survey::fitting::MAX_READINGS;
use crate::{Caveat, CaveatKind, Error, ErrorKind, Result, check};

const OBJECT: &str = "power law";
/// The least ratio of the highest frequency to the lowest that determines the exponent.
const SPAN: f64 = 2.0;
/// The law does not explain readings that it misses by more than this share.
const UNEXPLAINED: f64 = 0.2;

/// A conductivity that is proportional to f^-n.
///
/// ```
/// let law = earthline::survey::PowerLaw::fit(&[(50.0, 0.07), (500.0, 0.037)])?;
/// assert!((law.exponent() - 0.277).abs() < 1e-3);
/// let z = law.earth().mutual_impedance(800.0, 6.0, 6.0, 30.0)?;
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct PowerLaw {
    earth: Earth,
    exponent: f64,
    rms_misfit: f64,
    caveats: Vec<Caveat>,
}

impl PowerLaw {
    /// The straight line through the logarithms of up to 1000 `(frequency, conductivity)` readings, in Hz and S/m.
    ///
    /// # Errors
    /// If a reading is not positive, there are fewer than two frequencies, or the exponent is outside -1 to 1.
    pub fn fit(readings: &[(f64, f64)]) -> Result<Self> {
        let count = check::count(OBJECT, "readings", readings.len(), MAX_READINGS)? as f64;
        let mut logs = Vec::with_capacity(readings.len());
        for (k, &(frequency, conductivity)) in readings.iter().enumerate() {
            let object = format!("{OBJECT}: reading {k}");
            alternating(&object, frequency)?;
            check::between(&object, "conductivity", conductivity, 1.0 / RESISTIVITIES.1, 1.0 / RESISTIVITIES.0, "S/m")?;
            logs.push([frequency.ln(), conductivity.ln()]);
        }
        logs.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        if logs.first().map(|point| point[0]) == logs.last().map(|point| point[0]) {
            return Err(Error::invalid("power law: there are fewer readings than unknowns; it needs two frequencies"));
        }
        let mean = |term: &dyn Fn(f64, f64) -> f64| logs.iter().map(|&[x, y]| term(x, y)).sum::<f64>() / count;
        let (x0, y0) = (mean(&|x, _| x), mean(&|_, y| y));
        let exponent = -mean(&|x, y| (x - x0) * (y - y0)) / mean(&|x, _| (x - x0).powi(2));
        if exponent.abs() > 1.0 + 1e-12 {
            let message =
                format!("{OBJECT}: the readings give an exponent of {exponent:.3}; an earth's is from -1 to 1");
            return Err(Error::new(ErrorKind::Infeasible, message));
        }
        let exponent = exponent.clamp(-1.0, 1.0);
        let earth = Earth::uniform((-y0).exp())?.with_power_law(x0.exp(), exponent)?;
        let rms_misfit = mean(&|x, y| (y0 - exponent * (x - x0) - y).exp_m1().powi(2)).sqrt();
        let (span, mut caveats) = (logs[logs.len() - 1][0] - logs[0][0], Vec::new());
        if span < SPAN.ln() * (1.0 - 1e-12) {
            let text = format!(
                "its frequencies span a factor of only {}, so an error of 10 % in a reading can move the exponent by {}",
                check::rounded(span.exp()),
                check::rounded(0.1 / span)
            );
            caveats.push(Caveat::new(CaveatKind::Undetermined, OBJECT, text));
        }
        if rms_misfit > UNEXPLAINED {
            let text =
                format!("the readings scatter about it by {:.0} %, so they follow no one power", 100.0 * rms_misfit);
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, text));
        }
        Ok(Self { earth, exponent, rms_misfit, caveats })
    }

    /// The exponent n. The thesis mostly found 0.2 to 0.4.
    pub fn exponent(&self) -> f64 {
        self.exponent
    }

    /// The root mean square of the readings' fitted / measured - 1.
    pub fn rms_misfit(&self) -> f64 {
        self.rms_misfit
    }

    /// That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The conductivity at a frequency in Hz, S/m.
    ///
    /// # Errors
    /// If the frequency is outside 0.001 Hz to 10 MHz, or the law leaves an earth's range there.
    pub fn conductivity(&self, frequency: f64) -> Result<f64> {
        alternating(OBJECT, frequency)?;
        Ok(1.0 / self.earth.equivalent_resistivity(frequency)?)
    }

    /// The uniform earth that follows the law. For direct current it has the conductivity at the
    /// geometric mean of the readings' frequencies.
    pub fn earth(&self) -> &Earth {
        &self.earth
    }
}
