//! The noise that a source's harmonics induce in a telephone circuit.

use super::Weighting;
use super::balance::decibels;
use crate::circuit::Port;
use crate::induction::{Case, Gain, Measure, Spectrum, Study};
use crate::{Complex64, Result, Run};

/// The voltages that one case induces at a port, at each of its frequencies.
///
/// [`Spectrum::weighted`] gives the noise of either, and [`Spectrum::shares`] each harmonic's share.
#[derive(Clone, Debug)]
pub struct Noise {
    transverse: Spectrum,
    longitudinal: Spectrum,
}

impl Noise {
    /// The voltage between the port's terminals, which is what is heard, V.
    pub fn transverse(&self) -> &Spectrum {
        &self.transverse
    }

    /// The mean voltage of the port's terminals against remote earth, V.
    pub fn longitudinal(&self) -> &Spectrum {
        &self.longitudinal
    }

    /// The noise balance: the weighted longitudinal over the weighted transverse voltage, dB, at most 300.
    pub fn balance(&self, weighting: Weighting) -> f64 {
        decibels(self.longitudinal.weighted(weighting), self.transverse.weighted(weighting))
    }

    /// The noise balance at each frequency of the spectra, dB.
    pub fn balances(&self) -> Vec<f64> {
        let lines = self.longitudinal.harmonics().iter().zip(self.transverse.harmonics());
        lines.map(|(along, across)| decibels(along.1.norm(), across.1.norm())).collect()
    }
}

impl Study {
    /// The noise at a port in each case, from its harmonics and from the fundamental unless that is DC.
    /// The port is two wires of a victim at a distance, or the two centre taps of a phantom circuit.
    ///
    /// # Errors
    /// As for [`Study::solve`] in any case; if no case has a harmonic, a terminal is absent, cases times
    /// harmonics are over ten million, or the run is cancelled.
    pub fn noise(&self, port: &Port, cases: &[Case], run: &Run) -> Result<Vec<Noise>> {
        let noise = |lines: Vec<(f64, [Complex64; 2])>| {
            // A case with no harmonic beside a DC source is silent.
            let silence = lines.is_empty().then_some((0.0, Complex64::ZERO));
            let part = |k: usize| {
                Spectrum::new(&lines.iter().map(|line| (line.0, line.1[k])).chain(silence).collect::<Vec<_>>())
            };
            Ok(Noise { transverse: part(0)?, longitudinal: part(1)? })
        };
        self.port_spectra(port, cases, run)?.into_iter().map(noise).collect()
    }
}

impl Measure {
    /// The weighted transverse [noise](Study::noise) at a port, V. Against a limit on the noise EMF it
    /// counts twice, which is right where the circuit is terminated in its own impedance.
    pub fn noise(port: &Port, weighting: Weighting) -> Self {
        let gain: Gain = match weighting {
            Weighting::Psophometric => |frequency| Weighting::Psophometric.gain(frequency),
            Weighting::CMessage => |frequency| Weighting::CMessage.gain(frequency),
            Weighting::Flat => |frequency| Weighting::Flat.gain(frequency),
        };
        Self::weighted_noise(port, gain)
    }
}
