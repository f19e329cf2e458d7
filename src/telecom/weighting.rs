//! How much each frequency disturbs a telephone call.

use crate::induction::{Gain, Spectrum};
use crate::{Caveat, Complex64, Result, check};

/// ITU-T O.41 in Hz and dB, from a public transcription.
#[rustfmt::skip]
const O41: [(f64, f64); 24] = [
    (16.66, -85.0), (50.0, -63.0), (100.0, -41.0), (200.0, -21.0), (300.0, -10.6), (400.0, -6.3), (500.0, -3.6),
    (600.0, -2.0), (700.0, -0.9), (800.0, 0.0), (900.0, 0.6), (1000.0, 1.0), (1200.0, 0.0), (1400.0, -0.9),
    (1600.0, -1.7), (1800.0, -2.4), (2000.0, -3.0), (2500.0, -4.2), (3000.0, -5.6), (3500.0, -8.5), (4000.0, -15.0),
    (4500.0, -25.0), (5000.0, -36.0), (6000.0, -43.0),
];

/// The same curve at 150, 250, ... 2950 Hz, in thousandths: Miyashita's Table 1.6, with its lost decade restored.
#[rustfmt::skip]
const ODD_HARMONICS: [f64; 29] = [
    35.5, 178.0, 376.0, 582.0, 733.0, 851.0, 955.0, 1035.0, 1109.0, 1109.0, 1035.0, 977.0, 928.0, 881.0, 842.0,
    807.0, 775.0, 745.0, 720.0, 698.0, 679.0, 661.0, 643.0, 625.0, 607.0, 590.0, 571.0, 553.0, 534.0,
];

/// The C-message curve in Hz and dB, from a public transcription.
#[rustfmt::skip]
const C_MESSAGE: [(f64, f64); 24] = [
    (60.0, -55.7), (100.0, -42.5), (200.0, -25.1), (300.0, -16.3), (400.0, -11.2), (500.0, -7.7), (600.0, -5.0),
    (700.0, -2.8), (800.0, -1.3), (900.0, -0.3), (1000.0, 0.0), (1200.0, -0.4), (1300.0, -0.7), (1500.0, -1.2),
    (1800.0, -1.3), (2000.0, -1.1), (2500.0, -1.1), (2800.0, -2.0), (3000.0, -3.0), (3300.0, -5.1), (3500.0, -7.1),
    (4000.0, -14.6), (4500.0, -22.3), (5000.0, -28.7),
];

static PSOPHOMETRIC: std::sync::LazyLock<Vec<(f64, f64)>> = std::sync::LazyLock::new(|| {
    let odd =
        ODD_HARMONICS.iter().zip(0..).map(|(weight, k)| (150.0 + 100.0 * f64::from(k), 20.0 * (weight / 1e3).log10()));
    let mut points: Vec<_> = odd.chain(O41).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    points
});

/// A noise weighting. The figures come from public transcriptions, not from the standards.
///
/// Points are joined by straight lines in dB against log frequency. Below the first point that
/// line goes on, to nothing at DC. Above the last the weight stays as it is, which overstates the noise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Weighting {
    /// ITU-T O.41, which is 1 at 800 Hz. Its points run from 16.66 Hz to 6 kHz.
    Psophometric,
    /// C-message, which is 1 at 1 kHz. Its points run from 60 Hz to 5 kHz.
    CMessage,
    /// Every frequency counts alike, which gives the RMS value.
    Flat,
}

impl Weighting {
    /// The weight of a voltage or current at a frequency in Hz, as a factor.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz.
    pub fn at(self, frequency: f64) -> Result<f64> {
        check::frequency("weighting", frequency)?;
        Ok(self.gain(frequency))
    }

    /// The weight at a checked frequency.
    pub(super) fn gain(self, frequency: f64) -> f64 {
        let points: &[(f64, f64)] = match self {
            Self::Psophometric => &PSOPHOMETRIC,
            Self::CMessage => &C_MESSAGE,
            Self::Flat => return 1.0,
        };
        let frequency = frequency.min(points[points.len() - 1].0);
        let above = points.partition_point(|point| point.0 < frequency).max(1);
        let ((f0, db0), (f1, db1)) = (points[above - 1], points[above]);
        10f64.powf((db0 + (db1 - db0) * (frequency / f0).ln() / (f1 / f0).ln()) / 20.0)
    }

    /// As a study takes it.
    pub(super) fn curve(self) -> Gain {
        match self {
            Self::Psophometric => {
                Gain { at: |frequency| Self::Psophometric.gain(frequency), last: O41[O41.len() - 1].0 }
            }
            Self::CMessage => {
                Gain { at: |frequency| Self::CMessage.gain(frequency), last: C_MESSAGE[C_MESSAGE.len() - 1].0 }
            }
            Self::Flat => Gain { at: |_| 1.0, last: f64::INFINITY },
        }
    }

    /// The frequency at which the weight is 1, Hz.
    fn reference(self) -> f64 {
        if self == Self::CMessage { 1000.0 } else { 800.0 }
    }
}

impl Spectrum {
    /// The root of the sum of the squares of the weighted harmonics. This is the equivalent
    /// disturbing voltage, or the equivalent disturbing current for a cable.
    pub fn weighted(&self, weighting: Weighting) -> f64 {
        self.root_sum(|frequency| weighting.gain(frequency))
    }

    /// The equivalent disturbing current or voltage for open wires, where coupling grows with
    /// frequency. Each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for C-message.
    pub fn weighted_for_open_wires(&self, weighting: Weighting) -> f64 {
        self.root_sum(|frequency| weighting.gain(frequency) * frequency / weighting.reference())
    }

    /// The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
    pub fn weighting_caveats(&self, weighting: Weighting) -> Vec<Caveat> {
        weighting.curve().caveat(self.harmonics().iter().copied()).into_iter().collect()
    }

    /// Each harmonic's share of the weighted power. They add up to 1, unless all are 0.
    pub fn shares(&self, weighting: Weighting) -> Vec<f64> {
        let total = self.weighted(weighting);
        let share = |&(f, value): &(f64, Complex64)| (weighting.gain(f) * value.norm() / total).powi(2);
        self.harmonics().iter().map(|harmonic| if total > 0.0 { share(harmonic) } else { 0.0 }).collect()
    }

    pub(super) fn root_sum(&self, weight: impl Fn(f64) -> f64) -> f64 {
        self.harmonics().iter().map(|&(frequency, value)| weight(frequency) * value.norm()).fold(0.0, f64::hypot)
    }
}
