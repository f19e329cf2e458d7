//! Runs a timetable: one load flow in each step, which the trains then move by.

use super::lasting::Lasting;
use super::operation::{Duty, Energy};
use super::runner::{Request, Runner};
use super::{Operation, Timetable};
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Reading, Table};
use crate::railway::assembly::{Plan, Railway};
use crate::railway::description::{Demand, Load, MAX_LOADS, Role, Site};
use crate::railway::reading::Loading;
use crate::railway::runs::{Envelope, Grid};
use crate::railway::solving::{Case, State};
use crate::{Caveat, CaveatKind, Error, Result, Run, check, memory};
use std::sync::Arc;

/// The limit on the samples of all trains' traces, which take 2 GB.
const MAX_SAMPLES: usize = 100_000_000;
/// The limit on steps times parts of the railway, whose currents take 1 GB.
const MAX_CURRENTS: usize = 250_000_000;
/// The limit on the stretches of all courses.
const MAX_REACHES: usize = 10_000_000;
const MAX_POSITIONS: usize = 1_000_000;
/// A train takes about this long to reach its power, so a longer step hides its peaks, s.
const LONG_STEP: f64 = 10.0;

impl Timetable {
    fn time(&self, step: usize) -> f64 {
        self.period.0 + self.step * step as f64
    }

    /// Every train, checked and rehearsed, in order of name.
    fn runners(&self, plan: &Plan, steps: usize) -> Result<Vec<Runner<'_>>> {
        let (profiles, mut runners, mut reaches, mut samples) = (self.profiles(plan)?, Vec::new(), 0, 0);
        let driven = self.services.iter().map(|service| Runner::driven(service, plan, &profiles, self.period));
        for runner in driven.chain(self.trajectories.iter().map(|trajectory| Runner::given(trajectory, plan))) {
            let mut runner = runner?;
            reaches += runner.course().map_or(0, |course| course.reaches.len());
            check::count("timetable", "stretches that its trains run over", reaches, MAX_REACHES)?;
            let first = ((runner.departure - self.period.0) / self.step) as usize;
            samples += runner.rehearse((first..=steps).map(|step| self.time(step + 1)));
            check::count("timetable", "steps of single trains", samples, MAX_SAMPLES)?;
            memory::grow("timetable", &mut runners, 1)?;
            runners.push(runner);
        }
        runners.sort_unstable_by(|a, b| a.site.name.cmp(&b.site.name));
        for (k, Runner { site, .. }) in runners.iter().enumerate() {
            if (k > 0 && runners[k - 1].site.name == site.name) || plan.equipment.contains_key(&site.name) {
                return Err(Error::invalid(format!("{site}: another train or part of the railway has the same name")));
            }
        }
        Ok(runners)
    }

    /// The positions of the profiles: evenly spaced ones, and those where a rail's potential may stay high.
    fn positions(&self, plan: &Plan, runners: &[Runner]) -> Result<Vec<f64>> {
        let (description, mut positions) = (&plan.description, Vec::new());
        for (from, to) in description.lines.iter().map(|line| line.extent) {
            let multiples = (from / self.spacing).ceil() as i64..=(to / self.spacing).floor() as i64;
            check::count("timetable", "positions", positions.len() + multiples.size_hint().0, MAX_POSITIONS)?;
            memory::grow("timetable", &mut positions, multiples.size_hint().0)?;
            positions.extend(multiples.map(|k| k as f64 * self.spacing));
        }
        positions.extend(plan.tracks().flat_map(|track| <[f64; 2]>::from(plan.extent(track))));
        positions.extend(description.sites().map(|site| site.position));
        positions.extend(description.junctions.iter().flat_map(|junction| &junction.ends).map(|end| end.1));
        for rail in plan.gather(plan.tracks(), &[Role::Rail]).into_iter().map(|rail| &plan.corridor.members[rail]) {
            memory::grow("timetable", &mut positions, 2 * rail.cuts.len())?;
            positions.extend(rail.cuts.iter().flat_map(|&cut| [(cut - 1e-3).max(rail.extent.0), cut]));
        }
        for leg in runners.iter().filter_map(Runner::course).flat_map(|course| &course.legs) {
            memory::grow("timetable", &mut positions, 2)?;
            positions.extend([leg.from, leg.to]);
        }
        positions.sort_unstable_by(f64::total_cmp);
        positions.dedup();
        Ok(positions)
    }
}

impl Duty {
    fn add(&mut self, loading: &Loading, step: f64) {
        let supplied = (loading.power().re + loading.loss()) * step;
        self.energies[if supplied > 0.0 { Energy::Drawn } else { Energy::Returned } as usize] += supplied.abs();
        self.energies[Energy::Lost as usize] += loading.loss() * step;
        self.currents.push(loading.current().norm() as f32);
    }
}

fn caveats(runner: &Runner, step: f64) -> impl Iterator<Item = Caveat> {
    let (journey, mut texts) = (&runner.journey, Vec::new());
    if journey.unfed > 0 {
        let time = journey.unfed as f64 * step;
        texts.push(format!("it had no supply for {time} s, in which it took no power, not even for its auxiliaries"));
    }
    if let Some(course) = runner.course() {
        let stops = course.legs.iter().filter(|leg| leg.stop.is_some()).count();
        if journey.arrivals.len() < stops {
            let made = journey.arrivals.len();
            texts.push(format!(
                "it had reached only {made} of its {stops} stops when the period ended, and its results end there"
            ));
        }
    }
    texts.into_iter().map(|text| Caveat::new(CaveatKind::Range, &runner.site, text))
}

impl Railway {
    /// The state with the trains that have a supply, and the port of each request.
    fn answer(&self, requests: &[(Site, Request)], table: Option<&Table>) -> Result<(State, Vec<Option<usize>>)> {
        let (plan, mut case, mut ports) = (self.plan(), Case::default(), Vec::new());
        check::count("snapshot", "trains", requests.len(), MAX_LOADS)?;
        for (site, Request { track, position, power, limits, .. }) in requests {
            let has_wire = plan.wires(*track, &[Role::Contact]).any(|wire| plan.corridor.touches(wire, *position));
            let is_fed = has_wire && !plan.is_dead(*track, *position, Side::After);
            ports.push(is_fed.then_some(case.ports.len()));
            if is_fed {
                case.add_load(plan, &Load::new(site.clone(), Demand::Power(*power)), limits.law(*power))?;
            }
        }
        Ok((self.solve_case(case.with_equipment(plan)?, table)?, ports))
    }

    /// Runs a timetable. The steps follow each other, so more threads speed up only its preparation.
    ///
    /// # Errors
    /// If a value or a way is impossible, the timetable is past its size limits, or the run is cancelled.
    /// The first error of [`Railway::solve`] ends the run too, and then names the time.
    pub fn operate(&self, timetable: &Timetable, run: &Run) -> Result<Operation> {
        let (plan, steps, step) = (self.plan(), timetable.steps()?, timetable.step);
        check::count("timetable", "steps times parts of the railway", steps * plan.installed.len(), MAX_CURRENTS)?;
        let mut runners = timetable.runners(plan, steps)?;
        let (grid, table) = Grid::new(self, &timetable.positions(plan, &runners)?, steps, run)?;
        let (mut series, mut indexes) = (Vec::new(), Vec::new());
        for track in plan.tracks() {
            let rails = Reading::MeanVoltage(plan.wires(track, &[Role::Rail]));
            for &position in &grid.places.positions {
                memory::grow("timetable", &mut indexes, 1)?;
                memory::grow("timetable", &mut series, 1)?;
                indexes.extend(grid.places.index(plan, plan.line_of(track), &rails, position));
                series.resize(indexes.len(), (track, position));
            }
        }
        let tracks: Vec<Arc<str>> = plan.description.tracks.iter().map(|track| track.name.as_str().into()).collect();
        let mut waiting: Vec<usize> = (0..runners.len()).collect();
        waiting.sort_by(|&a, &b| runners[b].departure.total_cmp(&runners[a].departure));
        memory::room::<f32>("timetable", steps * plan.installed.len())?;
        let new_duty = |_| Duty { currents: Vec::with_capacity(steps), ..Duty::default() };
        let mut duties: Vec<Duty> = plan.installed.iter().map(new_duty).collect();
        let (mut lasting, mut kept, mut voltages) = (Lasting::new(series.len(), steps)?, None, (0.0, 0));
        let (mut active, mut present, mut requests, mut samples) = (Vec::new(), Vec::new(), Vec::new(), 0);
        for index in 0..steps {
            let times = (timetable.time(index), timetable.time(index + 1));
            while let Some(next) = waiting.pop_if(|next| runners[*next].departure < times.1) {
                active.insert(active.partition_point(|&other| other < next), next);
            }
            present.clear();
            requests.clear();
            for &k in &active {
                let Some(request) = runners[k].request(times, self.frequency() == 0.0) else { continue };
                let track = Some(tracks[request.track].clone());
                requests.push((Site { track, position: request.position, ..runners[k].site.clone() }, request));
                present.push(k);
            }
            samples = check::count("timetable", "steps of single trains", samples + present.len(), MAX_SAMPLES)?;
            let at_this_time = |error: Error| error.within(format_args!("timetable, at {} s", times.0));
            let (state, ports) = self.answer(&requests, table).map_err(at_this_time)?;
            let (summary, loadings) = grid.observe(&state, index, kept.as_ref()).map_err(at_this_time)?;
            lasting.add(indexes.iter().map(|&index| summary.squares[index]))?;
            summary.merge_into(&mut kept);
            duties.iter_mut().zip(&loadings).for_each(|(duty, loading)| duty.add(loading, step));
            for ((&k, (_, request)), port) in present.iter().zip(&requests).zip(ports) {
                let (flow, journey) = (&state.flow, &mut runners[k].journey);
                let supply = port.map(|k| (flow.voltages[k].norm(), (flow.voltages[k] * flow.currents[k].conj()).re));
                voltages = supply.map_or(voltages, |supply| (voltages.0 + supply.0, voltages.1 + 1));
                if journey.starts.last().is_none_or(|start| index - start.0 != journey.samples.len() - start.1) {
                    journey.starts.push((index, journey.samples.len()));
                }
                runners[k].settle(times, request, supply)?;
            }
            for k in active.extract_if(.., |k| runners[*k].has_left(times.1)).collect::<Vec<_>>() {
                runners[k].journey.positions.shrink_to_fit();
                runners[k].journey.samples.shrink_to_fit();
            }
            run.report(index + 1, steps)?;
        }
        let envelope = Envelope::new(&grid, kept, steps, Vec::new());
        memory::room::<[Runner; 2]>("timetable", runners.len())?;
        let trains = runners.iter().flat_map(|runner| caveats(runner, step));
        let averaged = (step > LONG_STEP).then(|| {
            let text = format!(
                "each train's power is averaged over {step} s, so shorter peaks of current and potential are missed"
            );
            Caveat::new(CaveatKind::Approximation, "timetable", text)
        });
        let caveats = trains.chain(averaged).chain(envelope.caveats().iter().cloned()).collect();
        Ok(Operation {
            railway: self.clone(),
            envelope,
            start: timetable.period.0,
            step,
            caveats,
            journeys: runners.into_iter().map(|runner| runner.journey).collect(),
            duties,
            spells: lasting.finish()?,
            series,
            voltages,
        })
    }
}
