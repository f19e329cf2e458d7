//! A service's way over the railway, in stretches of one track, gradient and speed limit.

use super::Service;
use super::description::Profile;
use super::service::Order;
use crate::circuit::SAME_PLACE;
use crate::railway::assembly::Plan;
use crate::railway::description::Role;
use crate::{Error, Result, check, memory};
use std::fmt::Display;

/// A stretch of the way. Distances are from the service's start.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reach {
    pub end: f64,
    /// Uphill is positive.
    pub gradient: f64,
    pub limit: f64,
    /// The square of the highest speed at its end from which the train can keep every later limit and stop.
    pub exit: f64,
    /// The least dwell and the earliest departure, if the train stops at its end.
    pub stop: Option<(f64, f64)>,
}

/// One run along a track.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub track: usize,
    pub from: f64,
    pub to: f64,
    /// The distance at its start.
    start: f64,
    pub stop: Option<(f64, f64)>,
}

impl Leg {
    fn end(&self) -> f64 {
        self.start + (self.to - self.from).abs()
    }

    fn direction(&self) -> f64 {
        (self.to - self.from).signum()
    }

    /// The distances over which it is in a stretch of its track.
    fn overlap(&self, from: f64, to: f64) -> Option<(f64, f64)> {
        let [a, b] =
            [from, to].map(|x| (self.start + (x - self.from) * self.direction()).clamp(self.start, self.end()));
        (a != b).then_some((a.min(b), a.max(b)))
    }
}

#[derive(Debug)]
pub(super) struct Course {
    pub legs: Vec<Leg>,
    pub reaches: Vec<Reach>,
}

/// Whether two `(line, position)` are one place, or junctions join them.
fn meet(plan: &Plan, from: (usize, f64), to: (usize, f64)) -> Result<bool> {
    let is_same = |a: (usize, f64), b: (usize, f64)| a.0 == b.0 && (a.1 - b.1).abs() <= SAME_PLACE;
    let (mut reached, mut next) = (vec![from], 0);
    while let Some(&here) = reached.get(next).filter(|&&here| !is_same(here, to)) {
        for junction in &plan.description.junctions {
            let [a, b] =
                junction.ends.each_ref().map(|end| plan.track(&end.0).map(|track| (plan.line_of(track), end.1)));
            let (a, b) = (a?, b?);
            for (near, far) in [(a, b), (b, a)] {
                if is_same(near, here) && !reached.iter().any(|&known| is_same(known, far)) {
                    reached.push(far);
                }
            }
        }
        next += 1;
    }
    Ok(next < reached.len())
}

fn legs(object: impl Display, service: &Service, plan: &Plan) -> Result<Vec<Leg>> {
    let mut legs: Vec<Leg> = Vec::new();
    for order in &service.orders {
        match (order, legs.last_mut()) {
            (&Order::Stop { dwell, departure }, Some(last)) if last.stop.is_none() => {
                check::between(&object, "a dwell time", dwell, 0.0, 1e10, "s")?;
                check::finite(&object, "a time of departure", departure.unwrap_or(0.0))?;
                last.stop = Some((dwell, departure.unwrap_or(f64::MIN)));
            }
            (Order::Stop { .. }, _) => return Err(Error::invalid(format!("{object}: each stop must follow a run"))),
            (&Order::Run { track: ref name, from, to }, last) => {
                let track = plan.locate(&object, name, from).and(plan.locate(&object, name, to))?;
                plan.require_wires(&object, track, Role::Rail)?;
                check::require(
                    &object,
                    "the end of a run",
                    to,
                    (to - from).abs() >= 1e-3,
                    "at least 1 mm from its start",
                )?;
                let leg = Leg { track, from, to, start: last.as_ref().map_or(0.0, |last| last.end()), stop: None };
                if let Some(last) = last {
                    let (here, there) = ((plan.line_of(last.track), last.to), (plan.line_of(track), from));
                    if !meet(plan, here, there)? {
                        let (earlier, end) = (&plan.description.tracks[last.track].name, last.to);
                        return Err(Error::invalid(format!(
                            "{object}: one run ends at {end} m on \"{earlier}\" and the next begins at {from} m on \"{name}\", but no junction joins those"
                        )));
                    }
                    let is_in_place = here.0 == there.0 && (here.1 - there.1).abs() <= SAME_PLACE;
                    if is_in_place && last.stop.is_none() && last.direction() != leg.direction() {
                        return Err(Error::invalid(format!(
                            "{object}: it turns back at {from} m, so it must stop there"
                        )));
                    }
                }
                legs.push(leg);
            }
        }
    }
    let last = legs.last_mut().ok_or_else(|| Error::invalid(format!("{object}: it has no run")))?;
    last.stop.get_or_insert((0.0, f64::MIN));
    Ok(legs)
}

impl Course {
    pub(super) fn new(object: impl Display, service: &Service, plan: &Plan, profiles: &[Profile]) -> Result<Self> {
        memory::room::<[Leg; 4]>(&object, service.orders.len())?;
        let (legs, train) = (legs(&object, service, plan)?, &service.train);
        let (length, mut gradients, mut limits) = (legs[legs.len() - 1].end(), Vec::new(), Vec::new());
        for leg in &legs {
            memory::grow(&object, &mut gradients, profiles[leg.track].gradients.len())?;
            memory::grow(&object, &mut limits, profiles[leg.track].speed_limits.len())?;
            for &(from, to, gradient) in &profiles[leg.track].gradients {
                gradients.extend(leg.overlap(from, to).map(|(from, to)| (from, to, gradient * leg.direction())));
            }
            for &(from, to, speed) in &profiles[leg.track].speed_limits {
                limits.extend(leg.overlap(from, to).map(|(from, to)| (from, (to + train.length).min(length), speed)));
            }
        }
        memory::room::<(Reach, [f64; 3])>(&object, legs.len() + 2 * (gradients.len() + limits.len()))?;
        let changes = gradients.iter().chain(&limits).flat_map(|stretch| [stretch.0, stretch.1]);
        let mut ends: Vec<f64> = changes.chain(legs.iter().map(Leg::end)).filter(|&end| end > 0.0).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup();
        let level = |&end: &f64| Reach { end, gradient: 0.0, limit: train.top_speed(), exit: 0.0, stop: None };
        let mut reaches: Vec<Reach> = ends.iter().map(level).collect();
        let past = |distance: f64| ends.partition_point(|&end| end <= distance);
        for (from, to, gradient) in gradients {
            reaches[past(from)..past(to)].iter_mut().for_each(|reach| reach.gradient = gradient);
        }
        for (from, to, speed) in limits {
            reaches[past(from)..past(to)].iter_mut().for_each(|reach| reach.limit = reach.limit.min(speed));
        }
        legs.iter().for_each(|leg| reaches[past(leg.end()) - 1].stop = leg.stop);
        for k in (1..reaches.len()).rev() {
            let (next, own) = (reaches[k], &mut reaches[k - 1]);
            let braked = next.exit + 2.0 * train.deceleration * (next.end - own.end);
            own.exit = if own.stop.is_some() { 0.0 } else { braked.min(next.limit.powi(2)) };
        }
        Ok(Self { legs, reaches })
    }

    /// The track and the position at a distance. At the end of a leg it is still on that one.
    pub(super) fn place(&self, distance: f64) -> (usize, f64) {
        let leg = &self.legs[self.legs.partition_point(|leg| leg.start < distance).max(1) - 1];
        (leg.track, if distance >= leg.end() { leg.to } else { leg.from + (distance - leg.start) * leg.direction() })
    }
}
