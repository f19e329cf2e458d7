//! A port's voltages at every frequency of many cases.
//!
//! By reciprocity, one solution with a current into the port tells what any train anywhere does to it.
//! So the cost of a frequency hardly grows with the cases, unless a case changes the circuit itself.

use super::armour;
use super::engine::Engine;
use super::solved::Solved;
use crate::check::same_frequency;
use crate::circuit::Port;
use crate::circuit::response::Response;
use crate::induction::coupling::locate;
use crate::induction::sources::{Case, MAX_HARMONICS, Operation, in_case};
use crate::{Complex64, Error, Result, Run, check, memory};

/// A frequency, the voltage across a port there, and the mean voltage of its terminals.
pub(crate) type PortLine = (f64, [Complex64; 2]);

impl Engine {
    /// The frequencies at which some cases make noise: their harmonics in order, and then the fundamental unless it is DC.
    pub(crate) fn frequencies(&self, cases: &[Case]) -> Result<Vec<f64>> {
        Case::check_count(cases.len())?;
        let setup = &*self.setup;
        let (mut frequencies, mut lines) = (Vec::new(), 0);
        for case in cases {
            let own = case.harmonics(setup.frequency);
            lines = check::count("noise", "cases times harmonics", lines + own.len(), check::MAX_RESULTS / 5)?;
            if own != frequencies {
                frequencies.extend(own);
                frequencies.sort_by(f64::total_cmp);
                frequencies.dedup_by(|a, b| same_frequency(*a, *b));
                check::count("noise", "harmonics", frequencies.len(), MAX_HARMONICS)?;
            }
        }
        if frequencies.is_empty() {
            return Err(Error::invalid("noise: the spectrum is empty; give a train or a source its harmonics"));
        }
        frequencies.extend((setup.frequency > 0.0).then_some(setup.frequency));
        Ok(frequencies)
    }

    /// The lines of each case in order of frequency: its harmonics, and the fundamental unless that is DC.
    pub(crate) fn port_spectra(&self, port: &Port, cases: &[Case], run: &Run) -> Result<Vec<Vec<PortLine>>> {
        let (setup, bare, frequencies) = (&*self.setup, &self.bare, self.frequencies(cases)?);
        let probe = |terminal| bare.circuit.probe(&locate(setup, &bare.paths, terminal)?);
        let probes = [probe(&port.plus)?, probe(&port.minus)?];

        let prepared = run.map(cases.len(), |k| self.prepare(port, &cases[k]).map_err(in_case(k)))?;
        let shared = run.map(frequencies.len(), |k| {
            let (frequency, mut responses, mut lines) = (frequencies[k], None, Vec::new());
            for (index, (operation, due, _)) in prepared.iter().enumerate() {
                if !due.iter().any(|&due| same_frequency(due, frequency)) {
                    continue;
                }
                let drive = match frequency == setup.frequency {
                    true => operation.fundamental(),
                    false => operation.harmonic(frequency, !setup.elements.is_empty()),
                };
                let load =
                    drive.and_then(|drive| operation.load(&bare.circuit, &drive, frequency)).map_err(in_case(index))?;
                if responses.is_none() {
                    // The first case tells how finely a map must be divided at this frequency.
                    let factored = self.factor(bare, frequency)?;
                    let level = if setup.on_map { factored.solve(&load)?.1.level } else { 0 };
                    let response = |[a, b]: [f64; 2]| {
                        Response::new([(probes[0], a), (probes[1], b)], |unit| factored.solve_at(level, unit, None))
                    };
                    responses = Some([response([1.0, -1.0])?, response([0.5, 0.5])?]);
                }
                if let Some([across, mean]) = &responses {
                    memory::grow("noise", &mut lines, 1)?;
                    lines.push((index, [across.to(&load)?, mean.to(&load)?]));
                }
            }
            Ok(lines)
        })?;
        memory::room::<[PortLine; 2]>("noise", shared.iter().map(Vec::len).sum::<usize>() + 2 * cases.len())?;
        let mut spectra: Vec<Vec<PortLine>> = prepared.into_iter().map(|prepared| prepared.2).collect();
        for (&frequency, lines) in frequencies.iter().zip(shared) {
            lines.into_iter().for_each(|(case, voltages)| spectra[case].push((frequency, voltages)));
        }
        spectra.iter_mut().for_each(|lines| lines.sort_by(|a, b| a.0.total_cmp(&b.0)));
        Ok(spectra)
    }

    /// Solves the lines of a case that need a circuit of their own, and lists the frequencies that are left.
    fn prepare<'a>(&'a self, port: &Port, case: &'a Case) -> Result<(Operation<'a>, Vec<f64>, Vec<PortLine>)> {
        let (setup, mut operation) = (&*self.setup, self.operate(case)?);
        let (mut due, mut lines) = (case.harmonics(setup.frequency), Vec::new());
        memory::room::<u8>("noise", 1000 + 2 * case.bytes() + 100 * due.len())?;
        let line = |solved: Solved| -> Result<PortLine> {
            let (plus, minus) = (solved.terminal_voltage(&port.plus)?, solved.terminal_voltage(&port.minus)?);
            Ok((solved.factored.frequency, [plus - minus, 0.5 * (plus + minus)]))
        };
        let own_harmonics = operation.changes_harmonics(!setup.elements.is_empty()) || operation.has_ripple();
        let apart = self.has_armour() || !self.bare.electrodes.is_empty() || !case.elements.is_empty();
        let (mut armour, mut kept, mut own) = (armour::weakest(setup)?, None, None);
        if setup.on_map || (setup.frequency > 0.0 && (apart || operation.changes_circuit())) {
            let solved;
            (solved, armour) = self.fundamental(&mut operation)?;
            lines.extend((setup.frequency > 0.0).then(|| line(solved)).transpose()?);
        } else {
            own = Some(setup.frequency).filter(|&frequency| frequency > 0.0);
        }
        for frequency in due.drain(..if apart || own_harmonics { due.len() } else { 0 }) {
            lines.push(line(self.harmonic(&operation, frequency, &armour, &mut kept)?)?);
        }
        due.extend(own);
        Ok((operation, due, lines))
    }
}
