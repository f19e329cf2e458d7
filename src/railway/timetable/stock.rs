//! A type of train: what it can pull and brake, and what it takes from the line for that.

use crate::railway::description::Limits;
use crate::{Error, Result, check};
use std::fmt::Display;
use std::sync::Arc;

const MAX_POINTS: usize = 10_000;
/// No force may accelerate a train by more than this, m/s^2. It keeps the steps of a run stable.
const MAX_ACCELERATION: f64 = 20.0;

/// `(speed, force)` in order of speed.
type Curve = Arc<[(f64, f64)]>;

fn curve(points: &[(f64, f64)]) -> Curve {
    let mut points = points[..points.len().min(MAX_POINTS + 1)].to_vec();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    points.into()
}

/// Straight lines join the points, and the first and last force hold beyond them.
fn force_at(curve: &[(f64, f64)], speed: f64) -> f64 {
    let above = curve.partition_point(|point| point.0 < speed);
    match (curve.get(above.wrapping_sub(1)), curve.get(above)) {
        (Some(low), Some(high)) => low.1 + (high.1 - low.1) * (speed - low.0) / (high.0 - low.0),
        (low, high) => low.or(high).map_or(0.0, |point| point.1),
    }
}

/// A type of train. Its values are checked when a timetable is run.
#[derive(Clone, Debug)]
pub struct TrainType {
    pub(super) mass: f64,
    effort: Curve,
    resistance: [f64; 3],
    pub(super) deceleration: f64,
    pub(super) efficiency: f64,
    rotating_mass: f64,
    power: Option<f64>,
    electric_brake: Option<Curve>,
    pub(super) auxiliaries: f64,
    pub(super) power_factor: f64,
    pub(super) length: f64,
    pub(super) limits: Limits,
}

impl TrainType {
    /// A train of a mass in kg, which brakes at a constant `deceleration` in m/s².
    ///
    /// `effort` has `(speed in m/s, greatest force at the wheels in N)` points in any order. Straight lines join them,
    /// and the highest speed is the train's top speed. The running resistance is A + B v + C v² in N, for `resistance`
    /// = `[A, B, C]`. `efficiency` is that between the pantograph and the wheels, in both directions.
    pub fn new(mass: f64, effort: &[(f64, f64)], resistance: [f64; 3], deceleration: f64, efficiency: f64) -> Self {
        Self {
            mass,
            effort: curve(effort),
            resistance,
            deceleration,
            efficiency,
            rotating_mass: 0.0,
            power: None,
            electric_brake: None,
            auxiliaries: 0.0,
            power_factor: 1.0,
            length: 0.0,
            limits: Limits::default(),
        }
    }

    /// Adds the mass in kg that stands for the inertia of its wheels and motors.
    #[must_use]
    pub fn rotating_mass(mut self, mass: f64) -> Self {
        self.rotating_mass = mass;
        self
    }

    /// Caps the power at the wheels, in traction and in electric braking, W.
    #[must_use]
    pub fn max_power(mut self, power: f64) -> Self {
        self.power = Some(power);
        self
    }

    /// Adds a power that it takes all the while, W.
    #[must_use]
    pub fn auxiliaries(mut self, power: f64) -> Self {
        self.auxiliaries = power;
        self
    }

    /// Makes its current lag on an AC railway, in traction and in braking, at a power factor from 0.1 to 1.
    #[must_use]
    pub fn power_factor(mut self, power_factor: f64) -> Self {
        self.power_factor = power_factor;
        self
    }

    /// Gives it a length in m, so that a speed limit holds until its tail has passed.
    #[must_use]
    pub fn length(mut self, length: f64) -> Self {
        self.length = length;
        self
    }

    /// Lets it brake electrically, up to an effort of `(speed in m/s, force in N)` points. Friction does the rest.
    ///
    /// It feeds its auxiliaries first. Of what is left it returns all up to a pantograph voltage of `start` and
    /// none at `end`, in V, and burns the remainder.
    #[must_use]
    pub fn regenerative_braking(mut self, effort: &[(f64, f64)], start: f64, end: f64) -> Self {
        (self.electric_brake, self.limits.braking) = (Some(curve(effort)), Some((start, end)));
        self
    }

    /// Lowers the traction power that it may take along a straight line: from its greatest at a pantograph voltage of
    /// `start` to none at the lower voltage `end`, V. The auxiliaries keep theirs.
    #[must_use]
    pub fn traction_limit(mut self, start: f64, end: f64) -> Self {
        self.limits.traction = Some((start, end));
        self
    }

    pub(super) fn inertia(&self) -> f64 {
        self.mass + self.rotating_mass
    }

    pub(super) fn top_speed(&self) -> f64 {
        self.effort.last().map_or(0.0, |point| point.0)
    }

    fn capped(&self, force: f64, speed: f64) -> f64 {
        self.power.map_or(force, |power| force.min(power / speed))
    }

    pub(super) fn effort(&self, speed: f64) -> f64 {
        self.capped(force_at(&self.effort, speed), speed)
    }

    pub(super) fn electric_brake(&self, speed: f64) -> f64 {
        self.electric_brake.as_ref().map_or(0.0, |curve| self.capped(force_at(curve, speed), speed))
    }

    pub(super) fn resistance(&self, speed: f64) -> f64 {
        self.resistance[0] + speed * (self.resistance[1] + speed * self.resistance[2])
    }

    /// The most that its traction takes from the line, W.
    pub(super) fn greatest_power(&self) -> f64 {
        // On a falling line the power may peak between two points.
        let peak = |pair: &[(f64, f64)]| {
            let slope = (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0);
            if slope < 0.0 { (0.5 * (pair[0].0 - pair[0].1 / slope)).clamp(pair[0].0, pair[1].0) } else { pair[1].0 }
        };
        let speeds = self.effort.windows(2).map(peak).chain([self.top_speed()]);
        speeds.map(|speed| speed * self.effort(speed)).fold(0.0, f64::max) / self.efficiency
    }

    pub(super) fn validate(&self, object: impl Display) -> Result<()> {
        let strongest = MAX_ACCELERATION * check::between(&object, "mass", self.mass, 1.0, 1e9, "kg")?;
        for (curve, what) in [(Some(&self.effort), "tractive effort"), (self.electric_brake.as_ref(), "braking effort")]
        {
            let Some(curve) = curve else { continue };
            if check::count(&object, &format!("points of {what}"), curve.len(), MAX_POINTS)? == 0 {
                return Err(Error::invalid(format!("{object}: its {what} has no points")));
            }
            for (k, &(speed, force)) in curve.iter().enumerate() {
                check::between(&object, format_args!("a speed of its {what}"), speed, 0.0, 300.0, "m/s")?;
                let is_new = k == 0 || speed > curve[k - 1].0;
                check::require(&object, format_args!("a speed of its {what}"), speed, is_new, "given only once")?;
                check::between(&object, format_args!("a force of its {what}"), force, 0.0, strongest, "N")?;
            }
        }
        check::between(&object, "its top speed", self.top_speed(), 0.1, 300.0, "m/s")?;
        for coefficient in self.resistance {
            check::non_negative(&object, "a coefficient of its running resistance", coefficient)?;
        }
        let resistance = self.resistance(self.top_speed());
        check::between(&object, "its running resistance at top speed", resistance, 0.0, strongest, "N")?;
        check::between(&object, "deceleration", self.deceleration, 1e-3, MAX_ACCELERATION, "m/s2")?;
        check::between(&object, "efficiency", self.efficiency, 0.01, 1.0, "")?;
        check::between(&object, "rotating mass", self.rotating_mass, 0.0, self.mass, "kg")?;
        check::between(&object, "its greatest power", self.power.unwrap_or(1.0), 1.0, 1e12, "W")?;
        check::between(&object, "the power of its auxiliaries", self.auxiliaries, 0.0, 1e12, "W")?;
        check::between(&object, "power factor", self.power_factor, 0.1, 1.0, "")?;
        check::between(&object, "length", self.length, 0.0, 1e4, "m")?;
        self.limits.validate(object)
    }
}
