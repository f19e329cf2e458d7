//! The balance of a telephone circuit by itself.

use crate::circuit::{Element, Load, Port, Terminal, Winding};
use crate::induction::Victim;
use crate::{Caveat, CaveatKind, Complex64, Result, Run, check};

/// A balance beyond this is rounding, dB.
const PERFECT: f64 = 300.0;
const MAX_FREQUENCIES: usize = 10_000_000;

/// The ratio of a longitudinal to a transverse voltage.
pub(super) fn decibels(longitudinal: f64, transverse: f64) -> f64 {
    if transverse == 0.0 { PERFECT } else { (20.0 * (longitudinal / transverse).log10()).clamp(-PERFECT, PERFECT) }
}

impl Victim {
    /// The circuit balance in dB at each frequency in Hz, at most 300 (Miyashita's Fig. 4.1): a voltage is put
    /// between earth and the centre of an ideal coil across `driven`, and divided by what it raises across `read`.
    ///
    /// The two are one port for the near-end balance. Terminations are the victim's own.
    ///
    /// # Errors
    /// As for [`Victim::circuit`]; if a terminal is absent, the driven port is earthed with no impedance,
    /// a frequency is outside 0 to 10 MHz, or the run is cancelled.
    pub fn circuit_balance(&self, driven: &Port, read: &Port, frequencies: &[f64], run: &Run) -> Result<Vec<f64>> {
        const OBJECT: &str = "circuit balance";
        check::count(OBJECT, "frequencies", frequencies.len(), MAX_FREQUENCIES)?;
        let centre = Terminal::node("the centre of the test coil");
        let halves = [[driven.plus.clone(), centre.clone()], [centre.clone(), driven.minus.clone()]];
        let coil = Element::transformer(halves.map(|[dotted, other]| Winding::new(dotted, other, 1.0, 0.0)), None);
        let builder = self.circuit()?.to_builder().element(coil);
        let load = Load { sources: vec![(builder.elements.len(), Complex64::ONE)], ..Load::default() };
        let circuit = builder.element(Element::voltage_source(centre, Terminal::EARTH, 1.0, 0.0)).build()?;
        run.map(frequencies.len(), |k| {
            let solution = circuit.factor(check::frequency(OBJECT, frequencies[k])?)?.solve(&load)?;
            Ok(decibels(1.0, (solution.voltage(&read.plus)? - solution.voltage(&read.minus)?).norm()))
        })
    }

    /// The caveats of its [circuit](Victim::circuit) and its [balance](Victim::circuit_balance) at some frequencies in Hz.
    ///
    /// # Errors
    /// As for [`Victim::circuit`], and if a frequency is outside 0 to 10 MHz.
    pub fn circuit_caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        let mut caveats = self.circuit()?.caveats(frequencies)?;
        let text = "its armour is left out, so its impedance to earth is too low by that of the steel";
        caveats.extend(self.armour.as_ref().map(|_| Caveat::new(CaveatKind::Approximation, self, text)));
        Ok(caveats)
    }
}
