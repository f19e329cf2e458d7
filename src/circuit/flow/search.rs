//! The search for the ports' state and, where they have none, for the share of the demand that has one.

use super::law::{Law, magnitude};
use super::ports::{Demand, Flow, Ports, Trouble};

/// How far a rising demand came, and its state there.
struct Limit {
    share: f64,
    flow: Flow,
    collapsed: bool,
}

impl Ports<'_> {
    /// The state, or the trouble and the port that is most to blame, if that is one of these.
    pub(super) fn solve(&self) -> Result<Flow, (Trouble, Option<usize>)> {
        let n = self.laws.len();
        let trouble = match self.settle(&Demand::of(vec![1.0; n])) {
            Ok(flow) => return Ok(flow),
            Err(trouble) => trouble,
        };
        if trouble == Trouble::Surplus {
            let given = |k: usize| self.laws[k].power().filter(|_| self.laws[k].taper().is_none()).map(|p| -p.re);
            return Err((trouble, self.worst(|k| given(k).filter(|&power| power > 0.0))));
        }
        // A demand that is too much at once may still be reached little by little.
        let Limit { share, flow, collapsed } = match self.raise(|share| vec![share; n]) {
            Ok(Limit { share: 1.0, flow, .. }) => return Ok(flow),
            Ok(limit) => limit,
            Err(_) => Limit { share: 0.0, flow: self.unloaded(), collapsed: false },
        };
        if trouble == Trouble::Unsettled && !collapsed {
            let miss = |k: usize| Some(magnitude(flow.currents[k] - self.laws[k].current(flow.voltages[k], 1.0)));
            return Err((trouble, self.worst(miss)));
        }
        let port = self.worst(|k| self.strain(&flow, k));
        let alone = |port: usize| self.raise(|share| (0..n).map(|k| if k == port { share } else { 1.0 }).collect());
        match port.and_then(|port| alone(port).ok()) {
            Some(Limit { share: 1.0, flow, .. }) => Ok(flow),
            own => Err((Trouble::Collapse { own: own.map(|limit| limit.share), common: Some(share) }, port)),
        }
    }

    fn settle(&self, demand: &Demand) -> Result<Flow, Trouble> {
        if self.dc {
            return self.highest(demand);
        }
        if let Some(flow) = self.substitute(&self.unloaded(), demand) {
            return Ok(flow);
        }
        let rest = self.newton(&self.unloaded(), &Demand::of(vec![0.0; self.laws.len()]), self.iterations);
        let rest = rest.map_err(|_| Trouble::Unsettled)?;
        self.settle_below_limits(&rest, demand).map_or_else(|| self.relax(&rest, demand), Ok)
    }

    /// Newton's state, if every braking train stays below its limit there, at rest, and where the currents head first.
    /// Their way lies between those three, so no limit can hold them.
    fn settle_below_limits(&self, rest: &Flow, demand: &Demand) -> Option<Flow> {
        let is_below = |flow: &Flow| {
            let braking = self.laws.iter().zip(&flow.voltages).filter_map(|(law, u)| Some((law.taper()?, u)));
            braking.filter(|(taper, _)| taper.end > taper.start).all(|(taper, u)| magnitude(*u) < taper.start)
        };
        let first = |k: usize| match self.laws[k] {
            Law::Power { .. } => self.laws[k].current(rest.voltages[k], demand.shares[k]),
            _ => rest.currents[k],
        };
        (is_below(rest) && is_below(&self.drawing((0..self.laws.len()).map(first).collect()))).then_some(())?;
        self.newton(rest, demand, self.iterations.min(30)).ok().filter(is_below)
    }

    /// Follows the state of `shares(share)` as `share` rises from 0 towards 1. It fails if 0 has none.
    fn raise(&self, shares: impl Fn(f64) -> Vec<f64>) -> Result<Limit, Trouble> {
        let mut limit = Limit { share: 0.0, flow: self.settle(&Demand::of(shares(0.0)))?, collapsed: false };
        let mut stride = 0.5;
        for _ in 0..300 {
            // Where a branch ends, a taper may still catch the currents.
            let has_ended = stride < 1e-6 * limit.share || stride < 1e-30;
            if limit.share == 1.0 || (has_ended && (self.dc || self.laws.iter().all(|law| law.taper().is_none()))) {
                break;
            }
            let next = (limit.share + if has_ended { 1e-3 * limit.share } else { stride }).min(1.0);
            let demand = Demand::of(shares(next));
            let outcome = match (self.dc, has_ended) {
                (true, _) => self.descend(&limit.flow, &demand),
                (false, false) => self.newton(&limit.flow, &demand, self.iterations),
                (false, true) => self.relax(&limit.flow, &demand),
            };
            match outcome {
                Ok(flow) if next > limit.share => {
                    (stride, limit.share, limit.flow) = (1.5 * (next - limit.share), next, flow);
                }
                _ if has_ended => break,
                outcome => {
                    limit.collapsed |= outcome.is_err_and(|trouble| trouble == Trouble::COLLAPSE);
                    stride = (next - limit.share) / 3.0;
                }
            }
        }
        Ok(limit)
    }

    /// How near a port's own demand brings it to the nose of its curve, weighted by how far its voltage has fallen.
    fn strain(&self, flow: &Flow, k: usize) -> Option<f64> {
        let (law, u): (&Law, _) = (self.laws[k], flow.voltages[k]);
        let weight = if law.power().filter(|_| law.can_collapse())?.re > 0.0 { 1.0 } else { 0.1 };
        let fall = 0.01 + magnitude(u - self.open[k]) / magnitude(u);
        Some(weight * magnitude(law.current(u, 1.0) * self.z[(k, k)]) / magnitude(u) * fall * fall)
    }

    /// The first port of the greatest badness. NaN is the worst of all.
    fn worst(&self, badness: impl Fn(usize) -> Option<f64>) -> Option<usize> {
        let rated = (0..self.laws.len()).rev().filter_map(|k| Some((k, badness(k)?.abs())));
        rated.max_by(|a, b| a.1.total_cmp(&b.1)).map(|port| port.0)
    }
}
