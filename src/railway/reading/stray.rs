//! The DC that enters the earth.
//!
//! The earth's current is what a line's conductors do not carry, so each step in it is current that an electrode, a
//! fault or endless track gives to the earth. That does not hold where an element leads current to another place.

use crate::circuit::transfer::{Field, Segment};
use crate::numeric::roots;
use crate::railway::assembly::{Plan, Railway, Ties};
use crate::railway::description::Role;
use crate::{Result, check};

pub(in crate::railway) fn require_dc(frequency: f64) -> Result<()> {
    check::require("stray current", "frequency", frequency, frequency == 0.0, "0, since it is a result for DC")
        .map(drop)
}

/// Adds up the DC that enters the earth along every line.
pub(in crate::railway) struct Stray<'a> {
    plan: &'a Plan,
    ties: &'a Ties,
    sum: f64,
    /// The earth's current at the end of the last segment.
    carried: f64,
    /// The steps in it at each group of tied places.
    steps: Vec<f64>,
    /// Each rail's row and leakage in the present segment.
    rails: Vec<(usize, f64)>,
}

impl<'a> Stray<'a> {
    pub(in crate::railway) fn new(railway: &'a Railway) -> Self {
        let (plan, ties) = (railway.plan(), railway.0.ties.get_or_init(|| Ties::new(railway.plan())));
        Self { plan, ties, sum: 0.0, carried: 0.0, steps: vec![0.0; ties.groups.len()], rails: Vec::new() }
    }

    fn step_to(&mut self, current: f64, line: usize, position: f64) {
        let step = current - std::mem::replace(&mut self.carried, current);
        match self.ties.group(line, position) {
            Some(group) => self.steps[group] += step,
            None => self.sum += step.max(0.0),
        }
    }

    /// Takes the segments of all lines, in order.
    pub(in crate::railway) fn add(&mut self, segment: &Segment) -> Result<()> {
        let plan = self.plan;
        self.rails.clear();
        for track in plan.tracks_on(segment.route) {
            let leakage = plan.leakage(track, 0.5 * (segment.from + segment.to)) / 2.0;
            self.rails.extend(segment.rows(&plan.wires(track, &[Role::Rail])).map(|rail| (rail, leakage)));
        }
        // At DC a rail's potential has at most one zero in a segment.
        for &(rail, leakage) in &self.rails {
            let zero = roots::root(|t| Ok(segment.voltages(rail, [t])[0].re), 0.0, 1.0, 1e-9)?.unwrap_or(0.0);
            let (first, whole) = (segment.voltage_integral(rail, zero).re, segment.voltage_integral(rail, 1.0).re);
            self.sum += leakage * (first.max(0.0) + (whole - first).max(0.0));
        }
        self.step_to(-segment.total_current(0.0).re, segment.route, segment.from);
        // What else the earth gains along the segment comes from buried wires.
        let (steps, mut before) = (if self.ties.has_leaky_wires { 64 } else { 0 }, self.carried);
        for t in (1..=steps).map(|k| f64::from(k) / f64::from(steps)) {
            let leaked = self.rails.iter().map(|&(rail, leakage)| leakage * segment.voltage_integral(rail, t).re);
            let others = -segment.total_current(t).re - leaked.sum::<f64>();
            self.sum += (others - std::mem::replace(&mut before, others)).max(0.0);
        }
        self.carried = -segment.total_current(1.0).re;
        if segment.to == plan.corridor.routes[segment.route].extent.1 {
            self.step_to(0.0, segment.route, segment.to);
        }
        Ok(())
    }

    pub(in crate::railway) fn total(mut self, field: &Field) -> Result<f64> {
        for &(element, terminal, group) in &self.ties.leads {
            self.steps[group] -= field.currents_of(element)?[terminal].re;
        }
        let total = self.sum + self.steps.iter().map(|step| step.max(0.0)).sum::<f64>();
        check::results("railway", [&total.into()]).map(|()| total)
    }
}
