//! The load flow at DC, whose stable states are the minima of the network's co-content.

use super::law::{Law, Slope};
use super::ports::{Demand, Flow, Ports, Trouble};
use crate::numeric::roots;

impl Ports<'_> {
    /// The highest stable state.
    ///
    /// Braking trains that offer a little more than the others take can have two: one where a rectifier makes up
    /// the losses, and one at their braking limits, where the losses are less and every rectifier blocks. Currents
    /// that grow from nothing have no losses at first, so they reach the second. The descent therefore starts
    /// from the voltage that those trains would hold alone.
    pub(super) fn highest(&self, demand: &Demand) -> Result<Flow, Trouble> {
        let is_held = |law: &Law| law.taper().is_some_and(|taper| taper.end > taper.start);
        let shares = self.laws.iter().zip(&demand.shares).map(|(law, share)| if is_held(law) { *share } else { 0.0 });
        let (braking, unloaded) = (Demand::of(shares.collect()), self.unloaded());
        let can_block = self.laws.iter().any(|law| matches!(law, Law::Rectifier { .. }));
        if can_block && braking.shares.iter().any(|&share| share > 0.0) {
            let from_above = self.descend(&unloaded, &braking).and_then(|top| self.descend(&top, demand));
            if from_above.is_ok() {
                return from_above;
            }
        }
        self.descend(&unloaded, demand)
    }

    /// Goes downhill to the nearest minimum, whichever rectifiers block and clamps conduct on the way.
    pub(super) fn descend(&self, start: &Flow, demand: &Demand) -> Result<Flow, Trouble> {
        let (mut flow, mut stable) = (start.clone(), true);
        for _ in 0..self.iterations {
            let sunk = |k: usize| {
                !stable
                    && self.laws[k].can_collapse()
                    && self.laws[k].power().is_some_and(|power| power.re * demand.shares[k] > 0.0)
                    && flow.voltages[k].re < 0.05 * self.open[k].re
            };
            if self.has_collapsed(&flow, demand) || (0..self.laws.len()).any(sunk) {
                return Err(Trouble::COLLAPSE);
            }
            let mut mismatch = self.mismatch(&flow, demand);
            if mismatch.settled {
                return Ok(flow);
            }
            let unheld =
                |k: usize| matches!(self.laws[k], Law::Rectifier { .. }) && flow.voltages[k].re > 100.0 * self.scale;
            if (0..self.laws.len()).any(unheld) {
                return Err(Trouble::Surplus);
            }
            let newton = self.step(&mismatch);
            stable = newton.is_some();
            let step = newton.or_else(|| {
                // Without the consumers' negative slopes the step still leads downhill.
                for (slope, law) in mismatch.slopes.iter_mut().zip(&self.laws) {
                    *slope = Slope::real(if matches!(law, Law::Power { .. }) {
                        slope.a.re.max(0.0)
                    } else {
                        slope.a.re * (1.0 - 1e-6)
                    });
                }
                self.step(&mismatch)
            });
            let step = step.ok_or(Trouble::Unsettled)?;
            let incline = |t: f64| -> f64 {
                let term = |k: usize| {
                    let drawn = self.laws[k].current(flow.voltages[k] + step.voltages[k] * t, demand.shares[k]);
                    step.voltages[k].re * (drawn - flow.currents[k] - step.currents[k] * t).re
                };
                (0..self.laws.len()).map(term).sum()
            };
            let reach = self.reach(&flow, &step, demand);
            let mut length = reach.min(1.0);
            while !stable && length < reach.min(1e18) && incline(length) < 0.0 {
                length = reach.min(2.0 * length);
            }
            if incline(0.0) < 0.0 && incline(length) > -0.1 * incline(0.0) {
                length = roots::root(|t| Ok(incline(t)), 0.0, length, 1e-12 * length).ok().flatten().unwrap_or(length);
            }
            flow = self.advanced(&flow, &step, length);
        }
        Err(Trouble::Unsettled)
    }
}
