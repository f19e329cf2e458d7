//! One train through the steps of a timetable: what it asks of the line, and what it makes of the answer.

use super::course::Course;
use super::description::Profile;
use super::motion::Motion;
use super::operation::{Energy, Journey};
use super::service::Sample;
use super::{Service, Trajectory};
use crate::numeric::roots;
use crate::railway::assembly::Plan;
use crate::railway::description::{Limits, Site, check_phasor};
use crate::{Complex64, Error, Result, check, memory};

/// A train's mean place and power over one step.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request {
    pub track: usize,
    pub position: f64,
    pub power: Complex64,
    pub limits: Limits,
    speed: f64,
    is_motoring: bool,
}

enum Kind<'a> {
    /// `planned` is the end of the present step with all of its effort.
    Driven { service: &'a Service, course: Course, greatest_power: f64, motion: Motion, planned: Motion },
    /// Each `(track, start, end)` between two samples, and how many of them are over.
    Given { limits: Limits, pieces: Vec<(usize, Sample, Sample)>, passed: usize },
}

pub(super) struct Runner<'a> {
    pub site: Site,
    pub departure: f64,
    kind: Kind<'a>,
    pub journey: Journey,
}

/// The energy that a motion takes from the line, J. It began at the time `start`.
fn net_energy(service: &Service, start: f64, motion: &Motion) -> f64 {
    let (train, work) = (&service.train, &motion.work);
    work.traction / train.efficiency - work.electric * train.efficiency + train.auxiliaries * (motion.time - start)
}

impl<'a> Runner<'a> {
    pub(super) fn driven(
        service: &'a Service,
        plan: &Plan,
        profiles: &[Profile],
        (from, to): (f64, f64),
    ) -> Result<Self> {
        let site = Site::new("train", &service.name, None, 0.0);
        service.train.validate(&site)?;
        let departure = check::between(&site, "its departure", service.departure, from, to, "s")?;
        let (course, motion) = (Course::new(&site, service, plan, profiles)?, Motion::at_rest(departure));
        let kind =
            Kind::Driven { service, course, greatest_power: service.train.greatest_power(), motion, planned: motion };
        Ok(Self { journey: Journey::new(&service.name, true), site, departure, kind })
    }

    pub(super) fn given(trajectory: &Trajectory, plan: &Plan) -> Result<Self> {
        let (site, mut pieces, mut reached) = (Site::new("train", &trajectory.name, None, 0.0), Vec::new(), f64::MIN);
        trajectory.limits.validate(&site)?;
        for (name, samples) in &trajectory.legs {
            for &(time, position, power) in samples.iter() {
                reached =
                    check::require(&site, "the time of a sample", time, time >= reached, "no earlier than the last")?;
                plan.locate(&site, name, position)?;
                check_phasor(&site, "the power", power, plan.frequency())?;
            }
            memory::grow(&site, &mut pieces, samples.len())?;
            let (track, known) = (plan.track(name)?, pieces.len());
            pieces
                .extend(samples.windows(2).filter(|pair| pair[1].0 > pair[0].0).map(|pair| (track, pair[0], pair[1])));
            if pieces.len() == known {
                return Err(Error::invalid(format!("{site}: it needs samples at two times on \"{name}\"")));
            }
        }
        let departure = pieces.first().ok_or_else(|| Error::invalid(format!("{site}: it has no samples")))?.1.0;
        let kind = Kind::Given { limits: trajectory.limits, pieces, passed: 0 };
        Ok(Self { journey: Journey::new(&trajectory.name, false), site, departure, kind })
    }

    pub(super) fn course(&self) -> Option<&Course> {
        match &self.kind {
            Kind::Driven { course, .. } => Some(course),
            Kind::Given { .. } => None,
        }
    }

    pub(super) fn has_left(&self, time: f64) -> bool {
        match &self.kind {
            Kind::Driven { course, motion, .. } => motion.has_left(course),
            Kind::Given { pieces, .. } => pieces.last().is_none_or(|piece| piece.2.0 <= time),
        }
    }

    /// Runs it through the steps that end at these times with all the power that it asks for, keeps its arrivals, and
    /// gives the number of steps in which it is on the railway.
    pub(super) fn rehearse(&mut self, ends: impl Iterator<Item = f64>) -> usize {
        let Kind::Driven { service, course, motion, .. } = &self.kind else {
            return 1 + ends.take_while(|&end| !self.has_left(end)).count();
        };
        let (mut motion, arrivals) = (*motion, &mut self.journey.unhindered);
        let is_on = |end: &f64| {
            motion = motion.advanced(&service.train, course, *end, 1.0, arrivals);
            !motion.has_left(course)
        };
        1 + ends.take_while(is_on).count()
    }

    /// What it asks for between two times, if it is on the railway.
    pub(super) fn request(&mut self, (from, to): (f64, f64), is_dc: bool) -> Option<Request> {
        match &mut self.kind {
            Kind::Driven { service, course, greatest_power, motion, planned } => {
                let train = &service.train;
                *planned = motion.advanced(train, course, to, 1.0, &mut self.journey.arrivals);
                let (track, position) = course.place(0.5 * (motion.distance + planned.distance));
                let power = net_energy(service, motion.time, planned) / (to - from);
                let traction = (planned.work.traction / train.efficiency / (to - from)).min(power);
                // The limit caps the traction power, so a train that asks for less meets it at a lower voltage.
                let lowered = |(start, end): (f64, f64)| {
                    (end + (start - end) * (traction / *greatest_power).clamp(1e-4, 1.0), end)
                };
                let limit = train.limits.traction.filter(|_| traction > 0.0).map(lowered);
                let limits = Limits { traction: limit, floor: 1.0 - traction / power, ..train.limits };
                let lag = if is_dc { 0.0 } else { (train.power_factor.powi(-2) - 1.0).sqrt() };
                let power = Complex64::new(power, power.abs() * lag);
                Some(Request { track, position, power, limits, speed: 0.0, is_motoring: planned.work.traction > 0.0 })
            }
            Kind::Given { limits, pieces, passed } => {
                *passed += pieces[*passed..].partition_point(|piece| piece.2.0 <= from);
                let own = &pieces[*passed..][..pieces[*passed..].partition_point(|piece| piece.1.0 < to)];
                let share =
                    |start: &Sample, end: &Sample, time: f64| ((time - start.0) / (end.0 - start.0)).clamp(0.0, 1.0);
                let energy = |(_, start, end): &(usize, Sample, Sample)| {
                    let (from, to) = (from.max(start.0), to.min(end.0));
                    (start.2 + (end.2 - start.2) * share(start, end, 0.5 * (from + to))) * (to - from)
                };
                let (power, middle) = (own.iter().map(energy).sum::<Complex64>() / (to - from), 0.5 * (from + to));
                let (track, start, end) = own.iter().rfind(|piece| piece.1.0 <= middle).or(own.first())?;
                let position = start.1 + (end.1 - start.1) * share(start, end, middle);
                let speed = (end.1 - start.1).abs() / (end.0 - start.0);
                Some(Request { track: *track, position, power, limits: *limits, speed, is_motoring: power.re > 0.0 })
            }
        }
    }

    /// Ends a step with the `(voltage, power)` that the line gave, or with no supply.
    pub(super) fn settle(
        &mut self,
        (from, to): (f64, f64),
        request: &Request,
        supply: Option<(f64, f64)>,
    ) -> Result<()> {
        let ((voltage, power), journey, mut speed) = (supply.unwrap_or_default(), &mut self.journey, request.speed);
        let (given, mut asked) = (power * (to - from), request.power.re * (to - from));
        if let Kind::Driven { service, course, motion, planned, .. } = &mut self.kind {
            let mut with = |share: f64| motion.advanced(&service.train, course, to, share, &mut journey.arrivals);
            let is_short = asked > 0.0 && given < asked * (1.0 - 1e-7);
            if supply.is_none() || is_short {
                let excess = |share: f64| Ok(net_energy(service, motion.time, &with(share)) - given);
                let share = if supply.is_some() { roots::root(excess, 0.0, 1.0, 1e-12)? } else { None };
                *planned = with(share.unwrap_or(0.0));
                asked = net_energy(service, motion.time, planned);
            }
            speed = (planned.distance - motion.distance) / (to - from);
            *motion = *planned;
            journey.add(Energy::Traction, motion.work.traction);
            journey.add(Energy::Braking, motion.work.braking);
            journey.add(Energy::Resistance, motion.work.resistance);
            journey.add(Energy::Regenerated, motion.work.electric * service.train.efficiency);
        } else {
            journey.add(Energy::Regenerated, (-asked).max(0.0));
        }
        journey.add(Energy::Drawn, given.max(0.0));
        journey.add(Energy::Returned, (-given).max(0.0));
        // Less than the load flow's own tolerance is not a cut.
        journey
            .add(Energy::Burnt, Some(given - asked).filter(|&cut| asked < 0.0 && cut > -1e-7 * asked).unwrap_or(0.0));
        journey.unfed += usize::from(supply.is_none());
        if request.is_motoring && supply.is_some() {
            journey.useful = (journey.useful.0 + voltage, journey.useful.1 + 1);
        }
        memory::grow(&self.site, &mut journey.positions, 1)?;
        memory::grow(&self.site, &mut journey.samples, 1)?;
        journey.positions.push(request.position);
        journey.samples.push([speed, voltage, power].map(|value| value as f32));
        Ok(())
    }
}
