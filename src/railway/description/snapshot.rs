//! Trains and faults, and the snapshot that holds those of one moment.

use super::equipment::{Site, check_impedance, check_phasor};
use super::track::Role;
use crate::check::same_frequency;
use crate::circuit::flow::{Law, Taper};
use crate::circuit::terminal::Side;
use crate::{Complex64, Error, Impedance, Result, check};
use std::fmt::Display;
use std::sync::Arc;

/// The limit on the trains and faults of a snapshot.
pub(in crate::railway) const MAX_LOADS: usize = 500;
const MAX_HARMONICS: usize = 10_000;

#[derive(Clone, Debug)]
pub(in crate::railway) enum Demand {
    Current(Complex64),
    Impedance(Impedance),
    Power(Complex64),
}

/// The voltages between which a train of constant power cuts that power back, V.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::railway) struct Limits {
    pub braking: Option<(f64, f64)>,
    pub traction: Option<(f64, f64)>,
    /// The share of a motoring train's power that it never gives up.
    pub floor: f64,
}

impl Limits {
    pub(in crate::railway) fn validate(&self, object: impl Display) -> Result<()> {
        if let Some((start, end)) = self.braking {
            check::between(&object, "the start of the braking limit", start, 1e-3, 1e9, "V")?;
            let allowed = format_args!("above its start of {start} V");
            check::require(&object, "the end of the braking limit", end, end >= start * (1.0 + 1e-6), allowed)?;
        }
        if let Some((start, end)) = self.traction {
            check::between(&object, "the end of the traction limit", end, 1e-3, 1e9, "V")?;
            let allowed = format_args!("above its end of {end} V");
            check::require(&object, "the start of the traction limit", start, start >= end * (1.0 + 1e-6), allowed)?;
        }
        Ok(())
    }

    pub(in crate::railway) fn law(&self, power: Complex64) -> Law {
        let (ends, floor) = if power.re < 0.0 { (self.braking, 0.0) } else { (self.traction, self.floor) };
        Law::Power { power, taper: ends.map(|(start, end)| Taper { start, end, floor }) }
    }
}

/// What trains and faults have in common.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Load {
    pub site: Site,
    pub demand: Demand,
    pub from: Role,
    pub to_earth: bool,
    pub limits: Limits,
    /// In order of frequency.
    spectrum: Option<Arc<[(f64, Complex64)]>>,
}

impl Load {
    pub(in crate::railway) fn new(site: Site, demand: Demand) -> Self {
        Self { site, demand, from: Role::Contact, to_earth: false, limits: Limits::default(), spectrum: None }
    }

    fn spectrum(&self) -> &[(f64, Complex64)] {
        self.spectrum.as_deref().unwrap_or_default()
    }

    /// Checks it, and gives its law at the railway's frequency.
    pub(in crate::railway) fn law(&self, frequency: f64) -> Result<Law> {
        let site = &self.site;
        check::count(site, "harmonics", self.spectrum().len(), MAX_HARMONICS)?;
        for (k, &(harmonic, ratio)) in self.spectrum().iter().enumerate() {
            check::frequency(site, harmonic)?;
            let new =
                !same_frequency(harmonic, frequency) && (k == 0 || !same_frequency(harmonic, self.spectrum()[k - 1].0));
            let allowed = "above 0, given only once, and not the railway's own";
            check::require(site, "a harmonic's frequency", harmonic, harmonic > 0.0 && new, allowed)?;
            check_phasor(site, "a harmonic's ratio", ratio, harmonic)?;
        }
        if self.limits.braking.or(self.limits.traction).is_some() && !matches!(self.demand, Demand::Power(_)) {
            return Err(Error::invalid(format!(
                "{site}: only a train of constant power can have a braking limit or a traction limit"
            )));
        }
        self.limits.validate(site)?;
        Ok(match &self.demand {
            Demand::Current(current) => {
                check_phasor(site, "the current", *current, frequency).map(|()| Law::Current(*current))?
            }
            Demand::Impedance(z) => Law::Impedance(check_impedance(site, "the impedance", z, frequency)?),
            Demand::Power(power) => {
                check_phasor(site, "the power", *power, frequency)?;
                self.limits.law(*power)
            }
        })
    }

    /// The current that it draws at a harmonic, when it draws `current` at the railway's frequency.
    pub(in crate::railway) fn harmonic_current(&self, harmonic: f64, frequency: f64, current: Complex64) -> Complex64 {
        let Some((_, ratio)) = self.spectrum().iter().find(|line| same_frequency(line.0, harmonic)) else {
            return Complex64::ZERO;
        };
        if frequency == 0.0 {
            return ratio * current;
        }
        // Delaying a waveform turns each harmonic by its order times the fundamental's angle.
        ratio * Complex64::from_polar(current.norm(), current.arg() * harmonic / frequency)
    }
}

/// A train at one place. Its values are checked when a snapshot is solved.
///
/// It joins its track's two rails, and its contact wire and messenger, and draws current from
/// those to the rails. On a cut it is on the side of the higher positions, unless [`Train::before`] is set.
#[derive(Clone, Debug)]
pub struct Train(Load);

impl Train {
    fn new(name: &str, track: &str, position: f64, demand: Demand) -> Self {
        Self(Load::new(Site::new("train", name, Some(track), position), demand))
    }

    /// A train at a position in m that draws a fixed phasor in A, whose angle has the same zero as
    /// the substations' EMFs.
    pub fn current(name: &str, track: &str, position: f64, current: impl Into<Complex64>) -> Self {
        Self::new(name, track, position, Demand::Current(current.into()))
    }

    /// A train that is an impedance, ohm.
    pub fn impedance(name: &str, track: &str, position: f64, impedance: impl Into<Impedance>) -> Self {
        Self::new(name, track, position, Demand::Impedance(impedance.into()))
    }

    /// A train that draws a constant power, W + j var. A braking train's real power is negative, and
    /// a lagging current's reactive power is positive.
    pub fn power(name: &str, track: &str, position: f64, power: impl Into<Complex64>) -> Self {
        Self::new(name, track, position, Demand::Power(power.into()))
    }

    /// While it brakes at constant power, cuts that power back along a straight line: from all of it
    /// at a pantograph voltage of `start` to none at `end`, V.
    #[must_use]
    pub fn braking_limit(mut self, start: f64, end: f64) -> Self {
        self.0.limits.braking = Some((start, end));
        self
    }

    /// While it motors at constant power, cuts that power back along a straight line: from all of it
    /// at a pantograph voltage of `start` to none at the lower voltage `end`, V.
    #[must_use]
    pub fn traction_limit(mut self, start: f64, end: f64) -> Self {
        self.0.limits.traction = Some((start, end));
        self
    }

    /// Sets its harmonics as `(frequency in Hz, ratio to its current at the railway's frequency)`.
    /// A ratio's angle holds when that current's angle is zero.
    #[must_use]
    pub fn spectrum(mut self, harmonics: &[(f64, impl Into<Complex64> + Copy)]) -> Self {
        let mut harmonics: Vec<(f64, Complex64)> = harmonics.iter().map(|line| (line.0, line.1.into())).collect();
        harmonics.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.0.spectrum = Some(harmonics.into());
        self
    }

    /// Where it stands on a cut, puts it on the side of the lower positions.
    #[must_use]
    pub fn before(mut self) -> Self {
        self.0.site.side = Some(Side::Before);
        self
    }

    /// A copy at another position, m.
    #[must_use]
    pub fn at(&self, position: f64) -> Self {
        let mut moved = self.clone();
        moved.0.site.position = position;
        moved
    }
}

/// A short circuit from the catenary. Its values are checked when a snapshot is solved.
///
/// It joins the contact wire and messenger. On a cut it is on the side of the higher positions,
/// unless [`Fault::before`] is set.
#[derive(Clone, Debug)]
pub struct Fault(pub(in crate::railway) Load);

impl Fault {
    /// A fault to both rails at a position in m, through an impedance in ohm that may be zero.
    pub fn to_rail(name: &str, track: &str, position: f64, impedance: impl Into<Impedance>) -> Self {
        Self(Load::new(Site::new("fault", name, Some(track), position), Demand::Impedance(impedance.into())))
    }

    /// A fault to remote earth. The impedance includes that of whatever earths it.
    pub fn to_earth(name: &str, track: &str, position: f64, impedance: impl Into<Impedance>) -> Self {
        Self(Load { to_earth: true, ..Self::to_rail(name, track, position, impedance).0 })
    }

    /// Starts the fault on the track's wires of another role, such as its negative feeder.
    #[must_use]
    pub fn on(mut self, role: Role) -> Self {
        self.0.from = role;
        self
    }

    /// Where it lies on a cut, puts it on the side of the lower positions.
    #[must_use]
    pub fn before(mut self) -> Self {
        self.0.site.side = Some(Side::Before);
        self
    }

    /// A copy at another position, m.
    #[must_use]
    pub fn at(&self, position: f64) -> Self {
        let mut moved = self.clone();
        moved.0.site.position = position;
        moved
    }
}

/// The trains and faults of one moment. A single train or fault converts into one.
#[derive(Clone, Debug, Default)]
pub struct Snapshot {
    pub(in crate::railway) loads: Vec<Load>,
}

impl Snapshot {
    /// An empty line.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a train.
    #[must_use]
    pub fn train(mut self, train: Train) -> Self {
        self.loads.push(train.0);
        self
    }

    /// Adds a fault.
    #[must_use]
    pub fn fault(mut self, fault: Fault) -> Self {
        self.loads.push(fault.0);
        self
    }

    /// The frequencies of all its trains' harmonics in rising order, Hz.
    pub fn harmonics(&self) -> Vec<f64> {
        let mut frequencies: Vec<f64> = self.loads.iter().flat_map(Load::spectrum).map(|line| line.0).collect();
        frequencies.sort_by(f64::total_cmp);
        frequencies.dedup_by(|a, b| same_frequency(*a, *b));
        frequencies
    }

    /// The number of trains and faults.
    pub(crate) fn len(&self) -> usize {
        self.loads.len()
    }

    /// A copy with each load, in the order they were added, at a new position, and with its current
    /// or power scaled. A scale of 0 takes it off the line.
    pub(crate) fn moved(&self, positions: &[f64], scales: Option<&[f64]>) -> Self {
        let moved = self.loads.iter().zip(positions).enumerate().filter_map(|(k, (load, &position))| {
            let (mut load, scale) = (load.clone(), scales.map_or(1.0, |scales| scales[k]));
            load.site.position = position;
            match &mut load.demand {
                Demand::Current(demand) | Demand::Power(demand) => *demand *= scale,
                Demand::Impedance(_) if scale == 1.0 => {}
                Demand::Impedance(z) => {
                    let whole = z.clone();
                    *z = Impedance::computed(move |s| {
                        whole.validate("impedance").and(whole.finite_at(s)).map(|z| z / scale)
                    });
                }
            }
            (scale != 0.0).then_some(load)
        });
        Self { loads: moved.collect() }
    }
}

impl From<Train> for Snapshot {
    fn from(train: Train) -> Self {
        Self::new().train(train)
    }
}

impl From<Fault> for Snapshot {
    fn from(fault: Fault) -> Self {
        Self::new().fault(fault)
    }
}

impl FromIterator<Train> for Snapshot {
    fn from_iter<I: IntoIterator<Item = Train>>(trains: I) -> Self {
        // One past the limit is enough for the snapshot to be refused.
        trains.into_iter().take(MAX_LOADS + 1).fold(Self::new(), Self::train)
    }
}
