//! Substations, autotransformers, booster transformers and voltage limiters.

use super::track::Role;
use crate::circuit::terminal::{Route, Side};
use crate::{Complex64, Error, Impedance, Result, check};
use std::fmt::{self, Display};
use std::sync::Arc;

const MAX_CURVE_POINTS: usize = 10_000;

/// Where a named thing stands.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Site {
    pub kind: &'static str,
    pub name: Arc<str>,
    pub position: f64,
    pub side: Option<Side>,
    /// `None` is every track of `line` that runs there.
    pub track: Option<Arc<str>>,
    pub line: Route,
    /// Whether an outage case has taken it out of service.
    pub is_out: bool,
}

impl Site {
    pub(in crate::railway) fn new(kind: &'static str, name: &str, track: Option<&str>, position: f64) -> Self {
        Self { kind, name: name.into(), position, side: None, track: track.map(Arc::from), line: None, is_out: false }
    }
}

impl Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} \"{}\"", self.kind, self.name)
    }
}

/// A phasor, which at DC has no imaginary part.
pub(in crate::railway) fn check_phasor(site: &Site, parameter: &str, value: Complex64, frequency: f64) -> Result<()> {
    check::finite_complex(site, parameter, value)?;
    check::between(site, format_args!("the size of {parameter}"), value.norm(), 0.0, 1e15, "")?;
    let real = frequency > 0.0 || value.im == 0.0;
    check::require(site, format_args!("the imaginary part of {parameter}"), value.im, real, "0 on a DC railway")
        .map(drop)
}

/// The value of a part's impedance at the railway's frequency, where it must not be an open circuit.
pub(in crate::railway) fn check_impedance(
    site: &Site,
    parameter: &str,
    impedance: &Impedance,
    frequency: f64,
) -> Result<Complex64> {
    impedance.validate(format_args!("{site}: {parameter}"))?;
    let z = impedance.finite_at(check::frequency(site, frequency)?);
    let z = z.map_err(|error| error.within(format_args!("{site}: {parameter}")))?;
    check_phasor(site, parameter, z, frequency).map(|()| z)
}

fn require_ac(site: &Site, frequency: f64) -> Result<()> {
    check::require(site, "the railway's frequency", frequency, frequency > 0.0, "above 0 for a transformer").map(drop)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::railway) enum Supply {
    Single,
    CentreTapped,
    Rectifier,
}

/// A source between the catenary and the rails. Its values are checked when the railway is built.
///
/// It joins the catenaries that it feeds, and cross-bonds their tracks. Its EMF acts only at the
/// railway's own frequency.
#[derive(Clone, Debug)]
pub struct Substation {
    pub(in crate::railway) site: Site,
    pub(in crate::railway) emf: Complex64,
    pub(in crate::railway) impedance: Impedance,
    pub(in crate::railway) supply: Supply,
}

impl Substation {
    /// An EMF in V behind an impedance in ohm, at a position in m. It can take power back.
    pub fn new(name: &str, position: f64, emf: impl Into<Complex64>, impedance: impl Into<Impedance>) -> Self {
        let site = Site::new("substation", name, None, position);
        Self { site, emf: emf.into(), impedance: impedance.into(), supply: Supply::Single }
    }

    /// Two such sources, from catenary to rail and from rail to negative feeder, as on a 2 x 25 kV line.
    pub fn centre_tapped(
        name: &str,
        position: f64,
        emf: impl Into<Complex64>,
        impedance: impl Into<Impedance>,
    ) -> Self {
        Self { supply: Supply::CentreTapped, ..Self::new(name, position, emf, impedance) }
    }

    /// A DC source that cannot take current back. Its no-load voltage and its resistance must be positive.
    pub fn rectifier(name: &str, position: f64, voltage: f64, impedance: impl Into<Impedance>) -> Self {
        Self { supply: Supply::Rectifier, ..Self::new(name, position, voltage, impedance) }
    }

    /// Connects it to this track alone.
    #[must_use]
    pub fn on_track(mut self, track: &str) -> Self {
        self.site.track = Some(track.into());
        self
    }

    /// Where it stands on a cut, connects it to the side of the lower positions.
    #[must_use]
    pub fn before(mut self) -> Self {
        self.site.side = Some(Side::Before);
        self
    }

    /// Where it stands on a cut, connects it to the side of the higher positions.
    #[must_use]
    pub fn after(mut self) -> Self {
        self.site.side = Some(Side::After);
        self
    }

    pub(in crate::railway) fn validate(&self, frequency: f64) -> Result<()> {
        let site = &self.site;
        check_phasor(site, "the EMF", self.emf, frequency)?;
        let z = check_impedance(site, "the impedance", &self.impedance, frequency)?;
        if self.supply == Supply::Rectifier {
            check::require(site, "the railway's frequency", frequency, frequency == 0.0, "0 for a rectifier")?;
            check::positive(site, "the no-load voltage", self.emf.re)?;
            check::between(site, "a rectifier's resistance", z.re, 1e-6, 1e6, "ohm")?;
        }
        Ok(())
    }
}

/// A 1:1 autotransformer from catenary to negative feeder, with its centre on the rails.
/// Its values are checked when the railway is built.
///
/// It joins the catenaries of its tracks, and their feeders, and cross-bonds the tracks.
#[derive(Clone, Debug)]
pub struct Autotransformer {
    pub(in crate::railway) site: Site,
    /// `None` leaves only its bonds, for the comparison with direct feeding.
    pub(in crate::railway) leakage: Option<Impedance>,
    pub(in crate::railway) magnetising: Option<Impedance>,
}

impl Autotransformer {
    /// One at a position in m. Its winding current is (V catenary - 2 V rail + V feeder) / `leakage`,
    /// so `leakage` is the impedance in ohm of one half with the other shorted.
    pub fn new(name: &str, position: f64, leakage: impl Into<Impedance>) -> Self {
        Self {
            site: Site::new("autotransformer", name, None, position),
            leakage: Some(leakage.into()),
            magnetising: None,
        }
    }

    /// Adds a magnetising impedance in ohm across the whole winding.
    #[must_use]
    pub fn magnetising(mut self, impedance: impl Into<Impedance>) -> Self {
        self.magnetising = Some(impedance.into());
        self
    }

    /// Connects it to this track alone.
    #[must_use]
    pub fn on_track(mut self, track: &str) -> Self {
        self.site.track = Some(track.into());
        self
    }

    /// Where it stands on a cut, connects it to the side of the lower positions.
    #[must_use]
    pub fn before(mut self) -> Self {
        self.site.side = Some(Side::Before);
        self
    }

    /// Where it stands on a cut, connects it to the side of the higher positions.
    #[must_use]
    pub fn after(mut self) -> Self {
        self.site.side = Some(Side::After);
        self
    }

    pub(in crate::railway) fn validate(&self, frequency: f64) -> Result<()> {
        require_ac(&self.site, frequency)?;
        self.leakage
            .iter()
            .try_for_each(|z| check_impedance(&self.site, "the leakage impedance", z, frequency).map(drop))?;
        self.magnetising.iter().try_for_each(|z| check_magnetising(&self.site, z, frequency))
    }
}

fn check_magnetising(site: &Site, impedance: &Impedance, frequency: f64) -> Result<()> {
    let size = check_impedance(site, "the magnetising impedance", impedance, frequency)?.norm();
    check::between(site, "the size of the magnetising impedance", size, 1e-6, 1e15, "ohm").map(drop)
}

/// A 1:1 booster transformer, whose primary bridges a cut in one track's catenary and positive feeders.
/// Its values are checked when the railway is built.
///
/// Its leakage impedance is in series with the primary, and its magnetising impedance across the secondary.
#[derive(Clone, Debug)]
pub struct Booster {
    pub(in crate::railway) site: Site,
    /// What the secondary is in.
    pub(in crate::railway) secondary: Role,
    pub(in crate::railway) leakage: Impedance,
    pub(in crate::railway) magnetising: Impedance,
    /// `(current, voltage)` in order.
    pub(in crate::railway) saturation: Option<Arc<[(f64, f64)]>>,
}

impl Booster {
    /// One at a position in m whose secondary bridges a cut in the rails. The impedances are in ohm.
    pub fn in_rails(
        name: &str,
        track: &str,
        position: f64,
        leakage: impl Into<Impedance>,
        magnetising: impl Into<Impedance>,
    ) -> Self {
        let site = Site::new("booster", name, Some(track), position);
        Self { site, secondary: Role::Rail, leakage: leakage.into(), magnetising: magnetising.into(), saturation: None }
    }

    /// One whose secondary bridges a cut in the negative feeder. The track needs return connections.
    pub fn in_negative_feeder(
        name: &str,
        track: &str,
        position: f64,
        leakage: impl Into<Impedance>,
        magnetising: impl Into<Impedance>,
    ) -> Self {
        Self { secondary: Role::NegativeFeeder, ..Self::in_rails(name, track, position, leakage, magnetising) }
    }

    /// Sets the open-circuit curve at the railway's frequency: RMS `(magnetising current, voltage)`
    /// points in A and V, in any order, that rise together.
    ///
    /// Straight lines join them to each other and to the origin, and the last line goes on. The core
    /// takes the curve's current wherever that is more than the magnetising impedance would take, at
    /// that impedance's angle.
    #[must_use]
    pub fn saturation(mut self, curve: &[(f64, f64)]) -> Self {
        let mut curve = curve.to_vec();
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.saturation = Some(curve.into());
        self
    }

    pub(in crate::railway) fn validate(&self, frequency: f64) -> Result<()> {
        let site = &self.site;
        require_ac(site, frequency)?;
        check_impedance(site, "the leakage impedance", &self.leakage, frequency)?;
        check_magnetising(site, &self.magnetising, frequency)?;
        let Some(curve) = &self.saturation else { return Ok(()) };
        if check::count(site, "saturation points", curve.len(), MAX_CURVE_POINTS)? < 2 {
            return Err(Error::invalid(format!("{site}: the saturation curve must have at least two points")));
        }
        for (k, &(current, voltage)) in curve.iter().enumerate() {
            check::between(site, "a saturation current", current, 0.0, 1e9, "A")?;
            check::between(site, "a saturation voltage", voltage, 0.0, 1e9, "V")?;
            let below = if k == 0 { (0.0, 0.0) } else { curve[k - 1] };
            let rises =
                (current > below.0 && voltage > below.1 * (1.0 + 1e-9)) || (k == 0 && (current, voltage) == below);
            let allowed = format_args!("above the {} V at {} A, and at a higher current", below.1, below.0);
            check::require(site, "a saturation voltage", voltage, rises, allowed)?;
        }
        Ok(())
    }
}

/// A device that holds the rails' potential near a threshold. Its values are checked when the railway is built.
///
/// It cross-bonds its tracks. Whatever their potential has above the threshold, in either direction, drives a current
/// to remote earth through its resistance. At AC both are RMS values.
#[derive(Clone, Debug)]
pub struct VoltageLimiter {
    pub(in crate::railway) site: Site,
    pub(in crate::railway) threshold: f64,
    pub(in crate::railway) resistance: f64,
}

impl VoltageLimiter {
    /// One at a position in m, with a threshold in V. The resistance in ohm includes that of its earth electrode.
    pub fn new(name: &str, position: f64, threshold: f64, resistance: f64) -> Self {
        Self { site: Site::new("voltage limiter", name, None, position), threshold, resistance }
    }

    /// Connects it to this track alone.
    #[must_use]
    pub fn on_track(mut self, track: &str) -> Self {
        self.site.track = Some(track.into());
        self
    }

    pub(in crate::railway) fn validate(&self) -> Result<()> {
        check::between(&self.site, "the threshold", self.threshold, 1e-3, 1e9, "V")?;
        check::between(&self.site, "the resistance", self.resistance, 1e-4, 1e6, "ohm").map(drop)
    }
}
