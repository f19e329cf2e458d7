//! A built rod array, and its state at a frequency.

use super::rows::Rows;
use super::scattered::{Scattered, check_index};
use super::wire::Wire;
use crate::earth::Earth;
use crate::grounding::checks::{MAX_FREQUENCIES, method_limit};
use crate::grounding::network::Flow;
use crate::{Caveat, Complex64, Error, Impedance, Result, Run, check};
use std::f64::consts::TAU;
use std::sync::Arc;

pub(super) const OBJECT: &str = "rod array";
/// The most rods in even rows.
pub(crate) const MAX_RODS: usize = 1_000_000;

#[derive(Debug)]
pub(super) enum Layout {
    Rows(Rows),
    Scattered(Scattered),
}

/// Rods joined by an insulated wire and fed at one of them. It is cheap to clone.
///
/// ```
/// use earthline::grounding::{Rod, RodArray};
/// use earthline::{Complex64, earth::Earth};
/// let rods = RodArray::row(&Earth::uniform(100.0)?, Rod::new(0.007, 1.5), 100, 10.0)
///     .wire_impedance(Complex64::new(0.5133e-3, 0.7938e-3))
///     .feed(50)
///     .build()?;
/// assert!((rods.impedance(50.0)?.re - 0.78746).abs() < 1e-5);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RodArray {
    pub(super) earth: Earth,
    pub(super) layout: Arc<Layout>,
    /// The same rods, each leaking as it would alone, where that differs. It suits a wire that starves the far rods.
    pub(super) uncrowded: Option<Arc<Layout>>,
    pub(super) highest_frequency: f64,
    /// Those of the rods themselves, at any frequency.
    pub(super) caveats: Vec<Caveat>,
    /// Whether the wire's impedance is computed from its conductor.
    pub(super) laid: bool,
    // Only a C handle is ever without its wire or its feed.
    pub(super) wire: Option<Impedance>,
    pub(super) feed: Option<usize>,
    pub(super) feeder: Option<Impedance>,
}

impl RodArray {
    /// The number of rods.
    pub fn count(&self) -> usize {
        match &*self.layout {
            Layout::Rows(rows) => rows.shape.rods(),
            Layout::Scattered(scattered) => scattered.rods(),
        }
    }

    /// The impedance to remote earth at a frequency in Hz, with the feeder, ohm: Ohya and Mori's eq. (13).
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz, a rod is longer than the earth's skin depth, or a wire or
    /// the feeder has no finite value there.
    pub fn impedance(&self, frequency: f64) -> Result<Complex64> {
        Ok(self.laplace(check::frequency(OBJECT, frequency)?)?.0)
    }

    /// The impedance at each frequency in Hz, ohm.
    ///
    /// # Errors
    /// As for [`RodArray::impedance`], or if there are over a million frequencies or `run` cancels.
    pub fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<Complex64>> {
        self.check_complete()?;
        run.map(check::count(OBJECT, "frequencies", frequencies.len(), MAX_FREQUENCIES)?, |k| {
            self.impedance(frequencies[k])
        })
    }

    /// Each rod's current and potential when the feeder carries `current`, A.
    ///
    /// # Errors
    /// As for [`RodArray::impedance`], or if the current is not finite.
    pub fn solve(&self, frequency: f64, current: impl Into<Complex64>) -> Result<RodSolution> {
        let current = check::finite_complex(OBJECT, "current", current.into())?;
        let s = check::frequency(OBJECT, frequency)?;
        let (impedance, mut flow) = self.laplace(s)?;
        let caveats = self.caveats_of(s, &flow)?;
        flow.leakage.iter_mut().chain(&mut flow.potentials).for_each(|value| *value *= current);
        check::results(OBJECT, flow.leakage.iter().chain(&flow.potentials))?;
        Ok(RodSolution { impedance, flow, caveats })
    }

    /// The caveats of [`RodArray::sweep`] or [`RodArray::impedance`] at these frequencies in Hz, which are those of
    /// the highest.
    ///
    /// # Errors
    /// If a frequency is outside 0 to 10 MHz.
    pub fn sweep_caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        frequencies.iter().try_for_each(|&frequency| check::frequency(OBJECT, frequency).map(drop))?;
        self.check_complete()?;
        Ok(self.caveats_at(check::frequency(OBJECT, frequencies.iter().copied().fold(0.0, f64::max))?))
    }

    /// The array as an earth for any circuit. It is solved anew at each frequency, and it has a
    /// waveform if its wire and its feeder have.
    pub fn to_impedance(&self) -> Impedance {
        let (rods, same) = (self.clone(), self.clone());
        Impedance::computed(move |s| Ok(rods.laplace(s)?.0)).with_caveats(move |s| same.caveats_at(s))
    }

    pub(crate) fn set_wire(&mut self, wire: &Wire) -> Result<()> {
        self.wire = Some(wire.impedance(&self.earth)?);
        self.laid = matches!(wire, Wire::Laid(..));
        Ok(())
    }

    pub(crate) fn set_feed(&mut self, rod: usize) -> Result<()> {
        self.feed = Some(check_index(OBJECT, "the feed", rod, self.count())?);
        Ok(())
    }

    pub(crate) fn set_feeder(&mut self, feeder: Impedance) -> Result<()> {
        feeder.validate("the rods' feeder")?;
        self.feeder = Some(feeder);
        Ok(())
    }

    /// Gives the fed rod, once nothing is missing.
    pub(crate) fn check_complete(&self) -> Result<usize> {
        let needs_wire = !matches!(&*self.layout, Layout::Scattered(scattered) if !scattered.needs_wire());
        let missing = match (needs_wire && self.wire.is_none(), self.feed) {
            (false, Some(feed)) => return Ok(feed),
            (true, None) => "the wire's impedance and the feed are",
            (true, _) => "the wire's impedance is",
            (false, None) => "the feed is",
        };
        Err(Error::invalid(format!("{OBJECT}: {missing} not set")))
    }

    /// The impedance at `s`, and the state for 1 A.
    pub(super) fn laplace(&self, s: Complex64) -> Result<(Complex64, Flow)> {
        let feed = self.check_complete()?;
        // A waveform reaches far higher than the frequencies that shape it, so only a steady state is refused.
        let (frequency, highest) = (s.im.abs() / TAU, self.highest_frequency);
        let allowed = format_args!("at most {highest:.3e} Hz, where a rod is as long as the earth's skin depth");
        method_limit(check::require(OBJECT, "frequency", frequency, s.re > 0.0 || frequency <= highest, allowed))?;
        let value = |part: &Option<Impedance>, name: &str| match part {
            Some(impedance) => impedance.finite_at(s).map_err(|error| error.within(name)),
            None => Ok(Complex64::ZERO),
        };
        let (wire, feeder) = (value(&self.wire, "the rods' wire")?, value(&self.feeder, "the rods' feeder")?);
        method_limit(check::between("the rods' wire", "impedance", wire.norm(), 0.0, 1e30, "ohm/m"))?;
        let solve = |layout: &Layout| match layout {
            Layout::Rows(rows) => rows.solve(wire, feed),
            Layout::Scattered(scattered) => scattered.solve(s, wire, feed),
        };
        let mut flow = solve(&self.layout)?;
        // Any assumed leakage errs high (Thomson's principle), so the lower result is the better one.
        if let Some(other) = self.uncrowded.as_deref().map(solve).transpose()?
            && other.potentials[feed].re < flow.potentials[feed].re
        {
            flow = other;
        }
        let impedance = flow.potentials[feed] + feeder;
        check::results(OBJECT, [&impedance])?;
        Ok((impedance, flow))
    }
}

/// The state of a [`RodArray`] at one frequency.
#[derive(Clone, Debug)]
pub struct RodSolution {
    impedance: Complex64,
    flow: Flow,
    caveats: Vec<Caveat>,
}

impl RodSolution {
    /// The impedance to remote earth, with the feeder, ohm.
    pub fn impedance(&self) -> Complex64 {
        self.impedance
    }

    /// Why the result may be off. An ordinary one has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The current from each rod into the soil, A.
    pub fn currents(&self) -> &[Complex64] {
        &self.flow.leakage
    }

    /// The potential of each rod, V.
    pub fn potentials(&self) -> &[Complex64] {
        &self.flow.potentials
    }
}
