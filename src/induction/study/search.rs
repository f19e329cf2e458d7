//! How far away, or how short, an exposure must be to meet a limit.

use super::solve::Study;
use crate::circuit::{Port, Terminal};
use crate::induction::paths::Route;
use crate::induction::reading::{Measure, Reading};
use crate::induction::sources::Case;
use crate::induction::victims::Victim;
use crate::limits::Limit;
use crate::numeric::roots;
use crate::{Caveat, Error, ErrorKind, Result, Run, check};

/// The steps in which a range is searched for the first failure.
const STEPS: usize = 24;
/// An answer is this close to the limit's own, as a share of it, and on the safe side.
const CLOSE: f64 = 1e-5;

/// The x of the point of a victim's route that is nearest to x = 0, and the sign of its side, unless it crosses.
fn nearest_side(victim: &Victim) -> Option<(f64, f64)> {
    let xs = || victim.route.0.legs().iter().flat_map(|leg| leg.ends).map(|end| end.im);
    let (low, high) = (xs().fold(f64::INFINITY, f64::min), xs().fold(f64::NEG_INFINITY, f64::max));
    if low >= 0.0 { Some((low, 1.0)) } else { (high <= 0.0).then_some((high, -1.0)) }
}

fn moved(victim: &mut Victim, separation: f64) {
    if let Some((nearest, side)) = nearest_side(victim) {
        victim.route = victim.route.shifted(side * separation - nearest);
    }
}

impl Study {
    /// The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met.
    ///
    /// The measure's victim moves away as a whole, and its separation is that of its route's nearest
    /// point from x = 0. The search runs inwards in 24 even ratios, and may miss a narrower band of failure.
    ///
    /// # Errors
    /// As for [`Study::assess`]; if the study is on a map, the route crosses x = 0, or the limit fails even at `farthest`.
    pub fn least_separation(
        &self,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        (nearest, farthest): (f64, f64),
        run: &Run,
    ) -> Result<f64> {
        const OBJECT: &str = "least separation";
        check::between(OBJECT, "the nearest separation", nearest, 1e-3, 1e6, "m")?;
        check::between(OBJECT, "the farthest separation", farthest, nearest, 1e6, "m")?;
        let victim = &self.setup().victims[self.victim_of(measure)?];
        if nearest_side(victim).is_none() {
            return Err(Error::invalid(format!(
                "{OBJECT}: the route of {victim} crosses x = 0; it must keep to one side"
            )));
        }
        let step =
            |k: usize| if k == STEPS { nearest } else { farthest * (nearest / farthest).powf(k as f64 / STEPS as f64) };
        self.search(measure, limit, cases, run, moved, step)?.ok_or_else(|| {
            Error::new(
                ErrorKind::Infeasible,
                format!("{OBJECT}: limit \"{}\" fails even at {farthest} m", limit.name()),
            )
        })
    }

    /// The caveats of [`Study::least_separation`], which it finds again: those of the assessment at that separation.
    ///
    /// # Errors
    /// As for that search.
    pub fn least_separation_caveats(
        &self,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        range: (f64, f64),
        run: &Run,
    ) -> Result<Vec<Caveat>> {
        let (separation, mut builder) = (self.least_separation(measure, limit, cases, range, run)?, self.to_builder());
        moved(&mut builder.0.victims[self.victim_of(measure)?], separation);
        Ok(builder.build()?.assess(measure, limit, cases, run)?.caveats().to_vec())
    }

    /// The longest run in m from the start of the measure's victim that meets a limit, if the rest of that
    /// victim were led out of the source's reach. Its length and earths stay as they are.
    ///
    /// It is the route's whole length if that meets the limit. The search runs in 24 even steps.
    ///
    /// # Errors
    /// As for [`Study::assess`], and if the study is on a map or the limit fails with no run at all.
    pub fn longest_parallel_run(&self, measure: &Measure, limit: &Limit, cases: &[Case], run: &Run) -> Result<f64> {
        let length = self.setup().victims[self.victim_of(measure)?].route.length();
        let step = |k: usize| if k == STEPS { length } else { length * k as f64 / STEPS as f64 };
        self.search(measure, limit, cases, run, |victim, reach| victim.exposed_to = reach, step)?.ok_or_else(|| {
            let message = format!("longest parallel run: limit \"{}\" fails with no run at all", limit.name());
            Error::new(ErrorKind::Infeasible, message)
        })
    }

    /// The caveats of [`Study::longest_parallel_run`], which it finds again. Where that is less than the whole route,
    /// they are those of the run's EMF in the case that governs: of that part alone, earthed at its start.
    ///
    /// # Errors
    /// As for that search.
    pub fn longest_parallel_run_caveats(
        &self,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        run: &Run,
    ) -> Result<Vec<Caveat>> {
        let (reach, index) = (self.longest_parallel_run(measure, limit, cases, run)?, self.victim_of(measure)?);
        let (victim, mut builder) = (&self.setup().victims[index], self.to_builder());
        if reach >= victim.route.length() {
            return Ok(self.assess(measure, limit, cases, run)?.caveats().to_vec());
        }
        builder.0.victims[index].exposed_to = reach;
        let case = &cases[builder.clone().build()?.assess(measure, limit, cases, run)?.case()];
        let (route, line) =
            (Route(victim.route.0.covering([0.0, reach.max(1.0)])), &self.setup().paths[index].0[0].cross_section);
        builder.0.victims = vec![line.names().fold(Victim::new(&route, line), |part, name| part.earth(name, 0.0, 0.0))];
        builder.0.elements.retain(|element| element.terminals.iter().all(|own| self.setup().owner_of(own).is_none()));
        let emf = match &measure.reading {
            Reading::Noise(_, gain) => {
                Measure::weighted_noise(&Port::new(Terminal::at(line.name(0), reach.max(1.0)), Terminal::EARTH), *gain)
            }
            _ => Measure::voltage(line.name(0)),
        };
        Ok(builder.build()?.caveats_of(&emf, case))
    }

    fn victim_of(&self, measure: &Measure) -> Result<usize> {
        let setup = self.setup();
        if setup.on_map {
            return Err(Error::invalid("study: on a map a victim has no one separation or parallel run to search for"));
        }
        let mut victims = (0..setup.victims.len()).filter(|&k| !setup.victims[k].with_source);
        match (&measure.conductor, victims.next(), victims.next()) {
            (Some(conductor), ..) => setup.owner(conductor),
            (None, Some(only), None) => Ok(only),
            _ => {
                Err(Error::invalid("study: the measure names no conductor, so it does not say which victim to change"))
            }
        }
    }

    /// The last value before the limit first fails, as a victim is changed from `step(0)` to `step(STEPS)`.
    fn search(
        &self,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        run: &Run,
        change: impl Fn(&mut Victim, f64),
        step: impl Fn(usize) -> f64,
    ) -> Result<Option<f64>> {
        let victim = self.victim_of(measure)?;
        let headroom = |value: f64| {
            let mut builder = self.to_builder();
            change(&mut builder.0.victims[victim], value);
            Ok(builder.build()?.assess(measure, limit, cases, run)?.margin().headroom())
        };
        for k in 0..=STEPS {
            if headroom(step(k))? >= 0.0 {
                continue;
            }
            let Some(mut safe) = k.checked_sub(1).map(&step) else { return Ok(None) };
            let failing = step(k);
            // Keeping the passing value nearest to the failure puts the answer on the safe side.
            let noting = |value: f64| {
                let headroom = headroom(value)?;
                if headroom >= 0.0 && (value - failing).abs() < (safe - failing).abs() {
                    safe = value;
                }
                Ok(headroom)
            };
            roots::root(noting, step(k - 1), failing, CLOSE * 0.1 * failing)?;
            return Ok(Some(safe));
        }
        Ok(Some(step(STEPS)))
    }
}
