//! Passes on ever finer steps, until the waveforms stop changing.

use super::delays::Delays;
use super::spectral::Spectral;
use super::study::{OVERSAMPLING, Pass, Study};
use super::{Transient, Waveforms, band, closeup};
use crate::circuit::Circuit;
use crate::{Result, Run};

impl Circuit {
    /// The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.
    ///
    /// # Errors
    /// If a value of the study is impossible or past a size limit, a name or a terminal is not in the
    /// circuit, or an impedance has no value at complex frequencies, as a table or a fixed reactance has not.
    pub fn transient(&self, transient: &Transient, run: &Run) -> Result<Waveforms> {
        run.validate()?;
        let study = Study::new(self, transient)?;
        let mut waveforms = self.waveforms(&study, run)?;
        waveforms.check_limiters(&study)?;
        waveforms.conclude(&study, band::caveats(self, &study, waveforms.band));
        run.report(1, 1).map(|()| waveforms)
    }

    fn waveforms(&self, study: &Study, run: &Run) -> Result<Waveforms> {
        let (mut waveforms, pass) = self.halve_steps(study, run)?;
        let levels = study.levels.clone().unwrap_or_else(|| waveforms.levels(study));
        if !self.layout.lines.iter().all(|line| line.fixed_modes().is_some()) {
            waveforms.band = band::of_pass(study, &pass, &levels);
        }
        closeup::apply(self, study, &pass, &mut waveforms, |window| {
            self.waveforms(&study.closeup(self, window, &levels)?, run)
        })?;
        Ok(waveforms)
    }

    /// The waveforms once finer steps no longer change them, and the pass that gave them.
    fn halve_steps(&self, study: &Study, run: &Run) -> Result<(Waveforms, Pass)> {
        let mut spectral = None;
        let lossless = Delays::of_lossless(self, study);
        let floor = if lossless.is_some() { 0.0 } else { (-study.damping).exp() };
        let mut pass = |oversampling: usize| {
            let traces = run.report(0, 1).and_then(|()| match (&lossless, &mut spectral) {
                (Some(lossless), _) => lossless.traces(study, oversampling, run),
                (None, Some(spectral)) => Spectral::traces(spectral, study, oversampling, run),
                (None, empty) => empty.insert(Spectral::new(self, study)?).traces(study, oversampling, run),
            });
            traces.map(|traces| Pass { traces, oversampling })
        };
        let mut oversampling = study.first_oversampling;
        let mut waveforms = Waveforms::new(study, &pass(oversampling)?)?;
        loop {
            oversampling *= 2;
            let last = pass(oversampling)?;
            let coarse = std::mem::replace(&mut waveforms, Waveforms::new(study, &last)?);
            let peaks_settled = waveforms.compare(&coarse, study, floor);
            let enough = peaks_settled && (oversampling >= OVERSAMPLING.1 || study.is_closeup());
            if waveforms.is_settled() || enough || oversampling >= study.last_oversampling {
                return Ok((waveforms, last));
            }
        }
    }
}
