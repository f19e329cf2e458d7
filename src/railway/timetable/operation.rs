//! The results of a timetable.

use super::description::whole_steps;
use super::lasting::Spell;
use crate::limits::{Margin, VoltageCurve};
use crate::railway::assembly::Railway;
use crate::railway::reading::Extreme;
use crate::railway::runs::Envelope;
use crate::{Caveat, CaveatKind, Error, Result, check, memory};
use std::sync::Arc;

/// A kind of energy that a train or a part of the railway handles.
///
/// For a driven train that always has a supply, `Drawn` - `Returned` = `Traction` / efficiency + its auxiliaries -
/// `Regenerated` + `Burnt`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Energy {
    /// What a train takes from the line, or a substation from its supply.
    Drawn,
    /// What a train gives back to the line, or a substation to its supply.
    Returned,
    /// What a train's electric brake makes. All of it is used but for `Burnt`.
    Regenerated,
    /// The part of that which neither the train nor the line can take.
    Burnt,
    /// The work of a driven train's traction at the wheels.
    Traction,
    /// The work of all its brakes at the wheels.
    Braking,
    /// Its work against the running resistance.
    Resistance,
    /// The loss inside a substation, a transformer or a voltage limiter.
    Lost,
}

/// Each kind of energy, J.
pub(super) type Energies = [f64; Energy::Lost as usize + 1];

/// A quantity of a train in each step that it spends on the railway. All but the first two are kept to seven digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Trace {
    /// The middle of the step, s.
    Time,
    /// Its position on the line that it is on, m.
    Position,
    /// Its mean speed, m/s.
    Speed,
    /// The size of its pantograph voltage, or 0 with no supply, V.
    Voltage,
    /// Its mean real power, which is negative when it gives power back, W.
    Power,
}

/// What is kept of one train.
#[derive(Clone, Debug, Default)]
pub(super) struct Journey {
    pub name: Arc<str>,
    is_driven: bool,
    energies: Energies,
    /// The time of each stop, and what it would be with all the power that the train asks for.
    pub arrivals: Vec<f64>,
    pub unhindered: Vec<f64>,
    /// The sum of its voltages while it motors, and their number.
    pub useful: (f64, usize),
    /// The number of steps with no supply.
    pub unfed: usize,
    /// The `(step, sample)` at which each unbroken series of samples begins.
    pub starts: Vec<(usize, usize)>,
    pub positions: Vec<f64>,
    /// Speed, voltage and power.
    pub samples: Vec<[f32; 3]>,
}

impl Journey {
    pub(super) fn new(name: &Arc<str>, is_driven: bool) -> Self {
        Self { name: name.clone(), is_driven, ..Self::default() }
    }

    pub(super) fn add(&mut self, kind: Energy, energy: f64) {
        self.energies[kind as usize] += energy;
    }
}

/// What is kept of one substation, transformer or voltage limiter.
#[derive(Clone, Debug, Default)]
pub(super) struct Duty {
    pub energies: Energies,
    /// The size of its current in each step.
    pub currents: Vec<f32>,
}

/// What happened while a timetable ran. Every result is an error if its name is unknown.
#[derive(Clone, Debug)]
pub struct Operation {
    pub(super) railway: Railway,
    pub(super) envelope: Envelope,
    pub(super) start: f64,
    pub(super) step: f64,
    /// In order of name.
    pub(super) journeys: Vec<Journey>,
    pub(super) duties: Vec<Duty>,
    /// The square of the rail potential that lasts for each number of steps, and each series' `(track, position)`.
    pub(super) spells: Vec<Spell>,
    pub(super) series: Vec<(usize, f64)>,
    /// The sum of all trains' voltages in all steps, and their number.
    pub(super) voltages: (f64, usize),
    pub(super) caveats: Vec<Caveat>,
}

impl Operation {
    fn journey(&self, train: &str) -> Result<&Journey> {
        let index = self.journeys.binary_search_by(|journey| (*journey.name).cmp(train));
        index.map(|k| &self.journeys[k]).map_err(|_| Error::invalid(format!("timetable: it has no train \"{train}\"")))
    }

    fn driven(&self, train: &str) -> Result<&Journey> {
        let given =
            || Error::invalid(format!("train \"{train}\": it is a trajectory, which has no stops and no forces"));
        Some(self.journey(train)?).filter(|journey| journey.is_driven).ok_or_else(given)
    }

    /// The number of steps in a time that is part of the period.
    fn steps_in(&self, object: &str, time: f64) -> Result<usize> {
        let period = self.step * self.spells.len() as f64;
        let holds = time > 0.0 && time <= period * (1.0 + 1e-13);
        check::require(object, "its time", time, holds, format_args!("above 0, and at most the period of {period} s"))?;
        Ok(whole_steps(time, self.step).min(self.spells.len()))
    }

    /// Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its step.
    pub fn envelope(&self) -> &Envelope {
        &self.envelope
    }

    /// The trains that met a stretch with no supply or had not arrived by the end, a step of over 10 s, and the
    /// [envelope's](Envelope::caveats).
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// One kind of energy of a train or a part of the railway, J.
    ///
    /// # Errors
    /// If it does not handle that kind.
    pub fn energy(&self, name: &str, kind: Energy) -> Result<f64> {
        let plan = self.railway.plan();
        let (energies, is_its_kind) = match (plan.equipment.get(name), kind) {
            (Some(&index), Energy::Drawn | Energy::Returned) => {
                (&self.duties[index].energies, index < plan.description.substations.len())
            }
            (Some(&index), _) => (&self.duties[index].energies, kind == Energy::Lost),
            (None, Energy::Traction | Energy::Braking | Energy::Resistance) => (&self.driven(name)?.energies, true),
            (None, _) => (&self.journey(name)?.energies, kind != Energy::Lost),
        };
        let other = || Error::invalid(format!("\"{name}\": it has no energy of the kind {kind:?}"));
        is_its_kind.then_some(energies[kind as usize]).ok_or_else(other)
    }

    /// One kind of energy of all trains together, J. `Lost` gives all that [`State::losses`](crate::railway::State::losses) counts.
    pub fn total_energy(&self, kind: Energy) -> f64 {
        match kind {
            Energy::Lost => self.envelope.mean_losses().unwrap_or_default() * self.step * self.spells.len() as f64,
            _ => self.journeys.iter().map(|journey| journey.energies[kind as usize]).sum(),
        }
    }

    /// When a driven train reached each of its stops and its end, as far as it came, s.
    pub fn arrivals(&self, train: &str) -> Result<Vec<f64>> {
        Ok(self.driven(train)?.arrivals.clone())
    }

    /// How much later each of those was than with all the power that the train asks for, s.
    pub fn delays(&self, train: &str) -> Result<Vec<f64>> {
        let journey = self.driven(train)?;
        Ok(journey.arrivals.iter().zip(&journey.unhindered).map(|(actual, unhindered)| actual - unhindered).collect())
    }

    /// One quantity of a train in each step that it spends on the railway.
    pub fn trace(&self, train: &str, quantity: Trace) -> Result<Vec<f64>> {
        let journey = self.journey(train)?;
        memory::room::<f64>("trace", journey.samples.len())?;
        let column = |k: usize| journey.samples.iter().map(|sample| sample[k].into()).collect();
        let time = |sample: usize| {
            let (step, first) = journey.starts[journey.starts.partition_point(|start| start.1 <= sample) - 1];
            self.start + self.step * ((step + sample - first) as f64 + 0.5)
        };
        Ok(match quantity {
            Trace::Time => (0..journey.samples.len()).map(time).collect(),
            Trace::Position => journey.positions.clone(),
            Trace::Speed => column(0),
            Trace::Voltage => column(1),
            Trace::Power => column(2),
        })
    }

    /// A train's mean useful voltage: the mean of its pantograph voltage over the steps in which it motors, V.
    ///
    /// # Errors
    /// If it never motors.
    pub fn mean_useful_voltage(&self, train: &str) -> Result<f64> {
        let (sum, count) = self.journey(train)?.useful;
        (count > 0)
            .then(|| sum / count as f64)
            .ok_or_else(|| Error::invalid(format!("train \"{train}\": it never motors")))
    }

    /// The mean pantograph voltage of all trains in all steps, whether they motor or not, V.
    ///
    /// # Errors
    /// If no train had a supply.
    pub fn mean_pantograph_voltage(&self) -> Result<f64> {
        let (sum, count) = self.voltages;
        (count > 0).then(|| sum / count as f64).ok_or_else(|| Error::invalid("timetable: no train had a supply"))
    }

    /// The highest RMS [`Loading::current`](crate::railway::Loading::current) of a substation, a transformer or a
    /// voltage limiter over any window of this many seconds, A. The window is rounded up to whole steps.
    ///
    /// # Errors
    /// If the window is not positive, or longer than the period.
    pub fn rms_current(&self, name: &str, window: f64) -> Result<f64> {
        let (currents, steps) =
            (&self.duties[self.railway.plan().find_equipment(name)?].currents, self.steps_in("window", window)?);
        let square = |k: usize| f64::from(currents[k]).powi(2);
        let mut sum: f64 = (0..steps).map(square).sum();
        let highest = (steps..currents.len()).fold(sum, |highest, k| {
            sum += square(k) - square(k - steps);
            highest.max(sum)
        });
        Ok((highest / steps as f64).sqrt())
    }

    /// The highest rail potential that one place keeps without a break for this many seconds.
    ///
    /// For one step it is that of any rail anywhere. For longer it is a track's, at one of the envelope's positions.
    /// Its snapshot is the step at which it begins.
    ///
    /// # Errors
    /// If the duration is not positive, or longer than the period.
    pub fn lasting_rail_potential(&self, duration: f64) -> Result<Extreme> {
        let steps = self.steps_in("lasting rail potential", duration)?;
        let Spell { level, series, start } = self.spells[steps - 1];
        let Some(&(track, position)) = self.series.get(series as usize).filter(|_| steps > 1) else {
            return self.envelope.highest_rail_potential().cloned();
        };
        let name = self.railway.plan().description.tracks[track].name.as_str().into();
        Ok(Extreme { value: level.sqrt(), name, position, snapshot: start as usize })
    }

    /// Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of its limit.
    ///
    /// # Errors
    /// If the curve does not reach from one step to the whole period.
    pub fn rail_potential_margin(&self, curve: &VoltageCurve) -> Result<Margin> {
        let mut worst = self.envelope.rail_potential_margin(&curve.at(self.step)?)?;
        for (spell, steps) in self.spells.iter().zip(1..).skip(1) {
            let margin = curve.at(self.step * f64::from(steps))?.margin(spell.level.sqrt())?;
            worst = if margin.utilisation() > worst.utilisation() { margin } else { worst };
        }
        Ok(worst)
    }

    /// Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails pass them.
    ///
    /// # Errors
    /// If the curve does not cover the period.
    pub fn rail_potential_caveats(&self, curve: &VoltageCurve) -> Result<Vec<Caveat>> {
        let (period, highest) = (self.step * self.spells.len() as f64, self.envelope.highest_rail_potential()?.value());
        let later =
            curve.points().iter().filter(|point| point.0 > period).map(|point| point.1).fold(f64::MAX, f64::min);
        let text = format!(
            "no potential counts as lasting over the period of {period} s, but the rails reach {} V, and the limit for longer times falls to {later} V",
            check::rounded(highest)
        );
        let is_open = later < curve.at(period)?.value() && later < highest;
        Ok(is_open.then(|| Caveat::new(CaveatKind::Undetermined, "rail potential", text)).into_iter().collect())
    }
}
