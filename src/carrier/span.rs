//! Inoue's model: a signal wire and a ground wire between two towers, solved by the general engine.

use super::bands::{self, MAX_FREQUENCIES, StopBand};
use super::{Footing, ImageParameters, check_length};
use crate::circuit::{Circuit, Element, Port, Terminal};
use crate::line::CrossSection;
use crate::line::model::LineModel;
use crate::numeric::roots;
use crate::overhead::Tower;
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, Run, check, memory};
use std::f64::consts::TAU;
use std::fmt::Display;
use std::sync::Arc;

const WIRES: [&str; 2] = ["signal", "ground"];
/// The loss angle of a lossless span. Without it, a ground wire that is earthed at both ends would
/// have no unique current at a half wave, and an image impedance would be 0 / 0 at a quarter wave.
const LOSS_ANGLE: f64 = 1e-10;
/// The attenuation in dB that a threshold of zero stands for. It is well above that of `LOSS_ANGLE`.
const NO_LOSS: f64 = 1e-4;
/// Samples in each quarter wave of a search, and as many again between the two modes' resonances.
const SAMPLES: usize = 64;

/// The two modes of a lossless, symmetric pair of wires over earth. Its values are checked when it is used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WireModes {
    pub(super) impedances: [f64; 2],
    pub(super) speeds: [f64; 2],
}

impl WireModes {
    /// Surge impedances in ohm and speeds in m/s. In the common mode both wires have one voltage,
    /// and in the differential mode opposite ones. Each impedance is one wire's voltage to earth
    /// over its current: Inoue's Z0s and Z0a.
    pub const fn new(
        common_impedance: f64,
        common_speed: f64,
        differential_impedance: f64,
        differential_speed: f64,
    ) -> Self {
        Self { impedances: [common_impedance, differential_impedance], speeds: [common_speed, differential_speed] }
    }

    /// The mutual surge impedance over a wire's own.
    pub(super) fn coupling(&self) -> f64 {
        let [common, differential] = self.impedances;
        (common - differential) / (common + differential)
    }

    pub(super) fn validate(&self, object: impl Display) -> Result<()> {
        for (k, mode) in ["common", "differential"].into_iter().enumerate() {
            check::between(&object, format_args!("the {mode} mode's impedance"), self.impedances[k], 0.1, 1e5, "ohm")?;
            check::between(&object, format_args!("the {mode} mode's speed"), self.speeds[k], 1e6, 3.1e8, "m/s")?;
        }
        Ok(())
    }
}

impl LineModel for WireModes {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let s = s + LOSS_ANGLE * s.im.abs();
        let wires = |[common, differential]: [f64; 2]| {
            Matrix::from_fn(2, 2, |i, j| 0.5 * s * if i == j { common + differential } else { common - differential })
        };
        let Self { impedances, speeds } = self;
        Ok((wires([0, 1].map(|k| impedances[k] / speeds[k])), wires([0, 1].map(|k| 1.0 / (impedances[k] * speeds[k])))))
    }
}

/// One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth.
///
/// ```
/// use earthline::Run;
/// use earthline::carrier::{Footing, Span, WireModes};
/// let modes = WireModes::new(600.0, 3e8, 300.0, 3e8);
/// let span = Span::from_modes(modes, 250.0, &[Footing::Open, Footing::Solid])?;
/// let bands = span.stop_bands(10e3, 500e3, 0.0, &Run::new())?;
/// assert!((bands[0].peak_attenuation() - 3.0103).abs() < 1e-4);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Span {
    line: CrossSection,
    length: f64,
    /// With `reference` ohm across each port.
    terminated: Circuit,
    reference: f64,
}

impl Span {
    /// A lossless span, `length` m long. `footings` are the ground wire's at the sending and the receiving end.
    ///
    /// # Errors
    /// If a value is impossible.
    pub fn from_modes(modes: WireModes, length: f64, footings: &[Footing; 2]) -> Result<Self> {
        modes.validate("span")?;
        let reference = (modes.impedances[0] * modes.impedances[1]).sqrt();
        Self::new(CrossSection::from_model(&WIRES, Arc::new(modes))?, length, footings, reference)
    }

    /// A span of one phase of a tower, with all its losses. The tower's earthed wires act as one
    /// ground wire, and its other phases carry no current or charge.
    ///
    /// # Errors
    /// If the phase is unknown, the tower has no earthed wire, or a value is impossible.
    pub fn from_tower(tower: &Tower, phase: &str, length: f64, footings: &[Footing; 2]) -> Result<Self> {
        Self::new(tower.pair(phase, WIRES)?, length, footings, 400.0)
    }

    fn new(line: CrossSection, length: f64, footings: &[Footing; 2], reference: f64) -> Result<Self> {
        check_length("span", length)?;
        let mut circuit = Circuit::builder().section(&line, 0.0, length);
        for (footing, position) in footings.iter().zip([0.0, length]) {
            let earth = |wire: usize, impedance| Element::earth(Terminal::at(WIRES[wire], position), impedance);
            circuit = circuit.element(earth(0, reference.into()));
            circuit = circuit.elements(footing.impedance("span: footing")?.map(|impedance| earth(1, impedance)));
        }
        Ok(Self { line, length, terminated: circuit.build()?, reference })
    }

    /// The open-circuit, short-circuit and image parameters at a frequency in Hz.
    ///
    /// # Errors
    /// If the frequency is outside 1 Hz to 10 MHz, or a footing has no value there.
    pub fn image_parameters(&self, frequency: f64) -> Result<ImageParameters> {
        Ok(self.sweep(&[frequency], &Run::new())?[0])
    }

    /// [`Span::image_parameters`] at up to a million frequencies.
    ///
    /// # Errors
    /// The first error among the frequencies.
    pub fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<ImageParameters>> {
        bands::check_sweep("span", frequencies)?;
        let ports = [0.0, self.length].map(|position| Port::new(Terminal::at(WIRES[0], position), Terminal::EARTH));
        let r = self.reference;
        // The chain matrix with the references on it, and then without.
        let parameters = |z: &Matrix| {
            let (near, through, far) = (z[(0, 0)], z[(1, 0)], z[(1, 1)]);
            let (near_rest, far_rest, square) = (1.0 - near / r, 1.0 - far / r, through * through);
            let (a, d) = (near * far_rest + square / r, far * near_rest + square / r);
            let chain = [a, near * far - square, near_rest * far_rest - square / (r * r), d];
            ImageParameters::new(chain.map(|entry| entry.fdiv(through)))
        };
        let impedances = self.terminated.port_impedances(&ports, frequencies, run)?;
        memory::room::<ImageParameters>("span", 2 * frequencies.len())?;
        impedances.iter().map(parameters).collect()
    }

    /// Why the parameters at these frequencies in Hz may be off. For [`Span::stop_bands`], ask at `low` and `high`.
    ///
    /// # Errors
    /// If a frequency is outside 1 Hz to 10 MHz.
    pub fn caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        bands::check_sweep("span", frequencies).and_then(|()| self.terminated.caveats(frequencies))
    }

    /// The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB.
    ///
    /// A threshold of 0 gives the stop bands of a lossless span. A span with losses attenuates
    /// everywhere, so it needs a threshold above that floor. A band is cut off at `low` and `high`.
    /// The search has several passes, and the progress of each starts from 0.
    ///
    /// # Errors
    /// If the range is empty or outside 1 Hz to 10 MHz, the threshold is negative, or the search
    /// would need more than a million frequencies.
    pub fn stop_bands(&self, low: f64, high: f64, threshold: f64, run: &Run) -> Result<Vec<StopBand>> {
        bands::check_range("span", low, high)?;
        let threshold = check::non_negative("span", "threshold", threshold)?.max(NO_LOSS);
        let attenuations = |frequencies: &[f64]| -> Result<Vec<f64>> {
            Ok(self.sweep(frequencies, run)?.iter().map(ImageParameters::attenuation).collect())
        };
        let samples = self.samples(low, high)?;
        let mut points: Vec<(f64, f64)> = samples.iter().copied().zip(attenuations(&samples)?).collect();
        // Every crest is found first, because one may pass the threshold between two samples.
        let around = |k: usize| [k.saturating_sub(1), k, (k + 1).min(points.len() - 1)].map(|k| points[k]);
        let is_crest =
            |[before, here, after]: &[(f64, f64); 3]| here.1 >= before.1.max(after.1) && here.1 > 0.01 * NO_LOSS;
        let brackets: Vec<_> = (0..points.len()).map(around).filter(is_crest).collect();
        let crests = run.map(brackets.len(), |k| {
            let [before, here, after] = brackets[k];
            roots::peak(
                |frequency| Ok(self.image_parameters(frequency)?.attenuation()),
                before.0,
                after.0,
                1e-11 * here.0,
            )
        })?;
        points.extend(crests);
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (frequencies, inside): (Vec<f64>, Vec<bool>) =
            points.iter().map(|&(f, loss)| (f, loss > threshold)).unzip();
        let test = |middles: &[f64]| Ok(attenuations(middles)?.iter().map(|&a| a > threshold).collect());
        let band = |edges: [f64; 2]| {
            let within = points[points.partition_point(|point| point.0 < edges[0])..].iter();
            let peak = within.take_while(|point| point.0 <= edges[1]).max_by(|a, b| a.1.total_cmp(&b.1));
            Some(StopBand { edges, peak: *peak? })
        };
        Ok(bands::edges(&frequencies, &inside, 36, test)?.into_iter().filter_map(band).collect())
    }

    /// Rising frequencies that leave out no band. Narrow ones lie at or between the modes' resonances.
    fn samples(&self, low: f64, high: f64) -> Result<Vec<f64>> {
        // The frequency at which each mode, at its speed near `frequency`, makes the span a quarter wave.
        let quarter_waves = |frequency: f64| -> Result<[f64; 2]> {
            let modes = self.line.constants(frequency)?.modes()?;
            Ok([0, 1].map(|m| 0.25 * TAU * frequency / (modes.propagation_constants()[m].im * self.length)))
        };
        let [fast, slow] = quarter_waves(high)?;
        if !(slow > 0.0 && fast.is_finite()) {
            return Err(Error::new(ErrorKind::OutOfRange, "span: a mode does not travel, so it has no stop bands"));
        }
        let mut samples = bands::grid("span", low, high, slow.min(high - low) / SAMPLES as f64)?;
        let orders = (low / fast).floor().max(1.0) as usize..(high / slow) as usize + 2;
        let count = samples.len() + orders.len().saturating_mul(SAMPLES + 1);
        memory::room::<f64>("span", 3 * check::count("span", "frequencies", count, MAX_FREQUENCIES)?)?;
        for order in orders.map(|order| order as f64) {
            let [fast, slow] = quarter_waves((order * slow).clamp(low, high))?;
            let between = |k: usize| order * (slow + (fast - slow) * k as f64 / SAMPLES as f64);
            samples.extend((0..=SAMPLES).map(between).filter(|frequency| (low..high).contains(frequency)));
        }
        samples.sort_by(f64::total_cmp);
        samples.dedup_by(|next, last| *next - *last < 1e-9 * *last && *next < high);
        Ok(samples)
    }
}
