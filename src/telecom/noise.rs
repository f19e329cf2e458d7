//! The noise that a source's harmonics induce in a telephone circuit.

use super::Weighting;
use super::balance::decibels;
use crate::circuit::Port;
use crate::induction::{Case, Measure, Spectrum, Study};
use crate::{Caveat, Complex64, Result, Run, memory};
use std::fmt::{self, Debug};
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, OnceLock};

/// The voltages that one case induces at a port, at each of its frequencies.
///
/// [`Spectrum::weighted`] gives the noise of either, and [`Spectrum::shares`] each harmonic's share.
#[derive(Clone)]
pub struct Noise {
    transverse: Spectrum,
    longitudinal: Spectrum,
    /// What was asked, from which the caveats follow when they are wanted. It is immutable, and so safe after a panic.
    asked: Arc<AssertUnwindSafe<(Study, Port, Case)>>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Debug for Noise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Noise").field("transverse", &self.transverse).field("longitudinal", &self.longitudinal).finish()
    }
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

    /// The [caveats](crate::induction::Induced::caveats) of the frequency that is loudest by the psophometric weighting,
    /// and of that weighting. The first call solves the case again.
    pub fn caveats(&self) -> &[Caveat] {
        let (study, port, case) = &self.asked.0;
        self.caveats.get_or_init(|| study.caveats_of(&Measure::noise(port, Weighting::Psophometric), case))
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
        let noise = |(lines, case): (Vec<(f64, [Complex64; 2])>, &Case)| {
            memory::room::<u8>("noise", 120 * lines.len() + case.bytes() + 300)?;
            // A case with no harmonic beside a DC source is silent.
            let silence = lines.is_empty().then_some((0.0, Complex64::ZERO));
            let part = |k: usize| {
                Spectrum::new(&lines.iter().map(|line| (line.0, line.1[k])).chain(silence).collect::<Vec<_>>())
            };
            let asked = Arc::new(AssertUnwindSafe((self.clone(), port.clone(), case.clone())));
            Ok(Noise { transverse: part(0)?, longitudinal: part(1)?, asked, caveats: OnceLock::new() })
        };
        let (spectra, mut all) = (self.port_spectra(port, cases, run)?, Vec::new());
        memory::grow("noise", &mut all, cases.len())?;
        spectra.into_iter().zip(cases).try_for_each(|own| noise(own).map(|noise| all.push(noise)))?;
        Ok(all)
    }
}

impl Measure {
    /// The weighted transverse [noise](Study::noise) at a port, V. Against a limit on the noise EMF it
    /// counts twice, which is right where the circuit is terminated in its own impedance.
    pub fn noise(port: &Port, weighting: Weighting) -> Self {
        Self::weighted_noise(port, weighting.curve())
    }
}
