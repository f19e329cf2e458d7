//! Results that take a whole line or network: the highest rail potential, ampere-kilometres and stray current.

use super::stray::{Stray, require_dc};
use crate::circuit::transfer::Segment;
use crate::limits::{Limit, Margin, Quantity};
use crate::numeric::roots;
use crate::railway::assembly::Plan;
use crate::railway::description::Role;
use crate::railway::solving::{State, finite};
use crate::units::KM;
use crate::{Complex64, Result, check};
use std::sync::Arc;

/// A highest or lowest value, and where it occurs.
#[derive(Clone, Debug, PartialEq)]
pub struct Extreme {
    pub(in crate::railway) value: f64,
    pub(in crate::railway) name: Arc<str>,
    pub(in crate::railway) position: f64,
    pub(in crate::railway) snapshot: usize,
}

impl Extreme {
    /// The size of the voltage, V.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The name of the rail or the train that has it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its position, m.
    pub fn position(&self) -> f64 {
        self.position
    }

    /// The index of its snapshot in a run, or 0 for a single state.
    pub fn snapshot(&self) -> usize {
        self.snapshot
    }

    pub(in crate::railway) fn margin(&self, limit: &Limit) -> Result<Margin> {
        limit.require("rail potential", &[Quantity::Voltage])?;
        limit.margin(self.value)
    }
}

/// Raises `highest` to the largest potential of any rail in a segment.
pub(in crate::railway) fn seek_rail_potential(plan: &Plan, segment: &Segment, highest: &mut Extreme) -> Result<()> {
    // A segment is under half a wavelength, so the best sample is within 8 % of the peak beside it.
    // Those next to the ends show whether the potential rises inwards.
    const SAMPLES: [f64; 7] = [0.0, 1e-4, 0.25, 0.5, 0.75, 1.0 - 1e-4, 1.0];
    let rails = plan.tracks_on(segment.route).flat_map(|track| plan.wires(track, &[Role::Rail]));
    for (conductor, rail) in rails.filter_map(|rail| Some((rail, segment.rows(&(rail..rail + 1)).next()?))) {
        let squares = segment.voltages(rail, SAMPLES).map(|voltage| voltage.norm_sqr());
        finite(squares.iter().sum::<f64>().into())?;
        for (k, &square) in squares.iter().enumerate() {
            let (before, after) = (k.saturating_sub(1), (k + 1).min(SAMPLES.len() - 1));
            if square < 0.8 * highest.value.powi(2) || square < squares[before] || square < squares[after] {
                continue;
            }
            let mut best = (SAMPLES[k], square);
            if before < k && k < after && square > squares[before].min(squares[after]) {
                let peak = roots::peak(
                    |t| Ok(segment.voltages(rail, [t])[0].norm_sqr()),
                    SAMPLES[before],
                    SAMPLES[after],
                    1e-6,
                )?;
                best = if peak.1 > square { peak } else { best };
            }
            if best.1.sqrt() > highest.value {
                let position = segment.from + best.0 * (segment.to - segment.from);
                *highest = Extreme {
                    value: best.1.sqrt(),
                    name: plan.corridor.members[conductor].name.clone(),
                    position,
                    snapshot: 0,
                };
            }
        }
    }
    Ok(())
}

/// Where the search for the highest rail potential starts.
pub(in crate::railway) fn no_rail_potential(plan: &Plan) -> Extreme {
    let rail =
        &plan.corridor.members[plan.tracks().find_map(|track| plan.wires(track, &[Role::Rail]).next()).unwrap_or(0)];
    Extreme { value: 0.0, name: rail.name.clone(), position: rail.extent.0, snapshot: 0 }
}

impl State {
    /// The largest potential of any one rail anywhere on the railway, on either side of a joint.
    ///
    /// # Errors
    /// If the lines are more than a million half wavelengths long.
    pub fn highest_rail_potential(&self) -> Result<Extreme> {
        let mut highest = no_rail_potential(self.plan());
        self.field()?.walk(|segment| seek_rail_potential(self.plan(), segment, &mut highest))?;
        Ok(highest)
    }

    /// Sets the highest rail potential beside a limit, such as a
    /// [`VoltageCurve`](crate::limits::VoltageCurve) gives for the time that the state lasts.
    ///
    /// # Errors
    /// If the limit is not on a voltage.
    pub fn rail_potential_margin(&self, limit: &Limit) -> Result<Margin> {
        self.highest_rail_potential()?.margin(limit)
    }

    /// The integral between two positions of the current that all the first line's conductors carry, A km.
    /// A distant wire's induced voltage is nearly in proportion to it.
    ///
    /// # Errors
    /// If a position is off the route, or `to` is before `from`.
    pub fn ampere_kilometres(&self, from: f64, to: f64) -> Result<Complex64> {
        self.ampere_kilometres_on("", from, to)
    }

    /// The same on the line of this name. The first line is `""`.
    ///
    /// # Errors
    /// If the line is unknown, a position is off it, or `to` is before `from`.
    pub fn ampere_kilometres_on(&self, line: &str, from: f64, to: f64) -> Result<Complex64> {
        let line = self.plan().line(line)?;
        let (from, to, mut sum) = (self.on_line(line, from)?, self.on_line(line, to)?, Complex64::ZERO);
        check::require("ampere-kilometres", "the end", to, to >= from, format_args!("at least the start, {from} m"))?;
        self.field()?.walk_stretch(line, (from, to), |segment| {
            sum += segment.total_current_integral(segment.fraction(to))
                - segment.total_current_integral(segment.fraction(from));
            Ok(())
        })?;
        finite(sum / KM)
    }

    /// The DC that leaves each metre of a track's rails for the earth, A/m. It is negative where it comes back.
    ///
    /// # Errors
    /// If the state is not DC, the track is unknown or the position is off the route.
    pub fn stray_current_density(&self, track: &str, position: f64) -> Result<f64> {
        require_dc(self.frequency())?;
        let potential = self.rail_potential(track, position)?.re;
        Ok(potential * self.plan().leakage_beside(self.plan().track(track)?, position))
    }

    /// All the DC that enters the earth: from the rails, endless track, electrodes, buried wires and faults, A.
    ///
    /// # Errors
    /// If the state is not DC.
    pub fn stray_current(&self) -> Result<f64> {
        require_dc(self.frequency())?;
        let (field, mut stray) = (self.field()?, Stray::new(&self.railway));
        field.walk(|segment| stray.add(segment))?;
        stray.total(&field)
    }
}
