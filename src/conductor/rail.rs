//! Rails as equivalent round conductors, after section 2.3.1 of Miyashita (1961).

use super::material::Material;
use super::round::Conductor;
use crate::impedance::steady_frequency;
use crate::units::KM;
use crate::{Complex64, Error, Impedance, Result, check};
use std::f64::consts::{PI, TAU};
use std::fmt::Display;
use std::sync::Arc;

/// The thesis's temperature laws: the rise of a rail's impedance, 1/K, and of its angle, degrees/K.
const WARMING: (f64, f64) = (0.0048, 0.05);
/// A measured table rules between the inner two frequencies, and the steel's own impedance outside
/// the outer two, Hz. The thesis uses the steel's from 300 Hz up (its Tables 2.5 and 2.8).
const BAND: [f64; 4] = [3.0, 15.0, 100.0, 300.0];
const MAX_TABLES: usize = 100;
const MAX_POINTS: usize = 10_000;

/// One rail. Its values are checked when a model is built.
///
/// It is a tube with the rail's perimeter and area, so its resistance at DC and its skin effect at
/// audio frequencies are the rail's. Near power frequency a measured table can take over.
///
/// ```
/// use earthline::conductor::Rail;
/// let z = Rail::kg37().internal_impedance(50.0, 200.0)?; // ohm/m, at 50 Hz and 200 A
/// assert!((z.re - 0.205e-3).abs() < 1e-12);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rail {
    body: Body,
    /// In order of frequency.
    tables: Arc<Vec<Table>>,
    celsius: Option<f64>,
    current: Option<f64>,
}

#[derive(Clone, Debug)]
enum Body {
    Profile { perimeter: f64, area: f64, steel: Material },
    Round(Conductor),
}

#[derive(Clone, Debug)]
struct Table {
    frequency: f64,
    /// In order of current.
    points: Vec<(f64, Complex64)>,
}

impl Table {
    /// The thesis finds the impedance constant below and above the currents that it measured.
    fn at(&self, frequency: f64, current: f64) -> Complex64 {
        let above = self.points.partition_point(|point| point.0 < current);
        let (i0, z0) = self.points[above.saturating_sub(1)];
        let (i1, z1) = self.points[above.min(self.points.len() - 1)];
        let z = if i1 > i0 { z0 + (z1 - z0) * ((current - i0) / (i1 - i0)) } else { z0 };
        let ratio = frequency / self.frequency;
        Complex64::new(z.re * ratio.sqrt(), z.im * ratio.powf(2.0 / 3.0))
    }
}

/// How far `value` lies from `low` towards `high` on a logarithmic scale, from 0 to 1.
fn progress(value: f64, low: f64, high: f64) -> f64 {
    if value <= low { 0.0 } else { ((value / low).ln() / (high / low).ln()).min(1.0) }
}

impl Rail {
    fn of(body: Body) -> Self {
        Self { body, tables: Arc::default(), celsius: None, current: None }
    }

    /// A rail of this perimeter in m and cross-section in m2.
    pub fn new(perimeter: f64, area: f64, steel: Material) -> Self {
        Self::of(Body::Profile { perimeter, area, steel })
    }

    /// A rail given as a round conductor, such as one of known internal impedance.
    /// The track sets its leakage.
    pub fn round(conductor: &Conductor) -> Self {
        Self::of(Body::Round(conductor.clone()))
    }

    /// The 30 kg/m rail of Miyashita's Tables 2.1 and 2.2.
    pub fn kg30() -> Self {
        Self::new(0.490, 38.26e-4, Material::new(19.1e-8, 160.0))
            .tabulated(50.0, [(0.147, 0.160), (0.157, 0.177), (0.236, 0.210), (0.346, 0.249)])
            .tabulated(60.0, [(0.162, 0.181), (0.176, 0.192), (0.242, 0.238), (0.385, 0.272)])
    }

    /// The 37 kg/m rail of Miyashita's Tables 2.1 and 2.2.
    pub fn kg37() -> Self {
        Self::new(0.525, 47.28e-4, Material::new(19.4e-8, 120.0))
            .tabulated(50.0, [(0.135, 0.149), (0.155, 0.164), (0.205, 0.193), (0.320, 0.233)])
            .tabulated(60.0, [(0.148, 0.168), (0.165, 0.181), (0.220, 0.215), (0.352, 0.260)])
    }

    /// The 50 kg/m rail of Miyashita's Tables 2.1 and 2.2.
    pub fn kg50() -> Self {
        Self::new(0.590, 64.33e-4, Material::new(20.3e-8, 70.0))
            .tabulated(50.0, [(0.117, 0.131), (0.134, 0.141), (0.169, 0.165), (0.277, 0.204)])
            .tabulated(60.0, [(0.129, 0.148), (0.143, 0.158), (0.176, 0.192), (0.308, 0.226)])
    }

    /// The 60E1 (UIC 60) profile in this steel: 0.685 m around and 76.70 cm2. These figures are from
    /// public transcriptions, not from EN 13674-1 itself.
    pub fn profile_60e1(steel: Material) -> Self {
        Self::new(0.685, 76.70e-4, steel)
    }

    /// A column of Table 2.2, in ohm/km.
    fn tabulated(self, frequency: f64, column: [(f64, f64); 4]) -> Self {
        let impedances = column.map(|(r, x)| Complex64::new(r, x) / KM);
        self.measured(frequency, &[50.0, 100.0, 200.0, 500.0].into_iter().zip(impedances).collect::<Vec<_>>())
    }

    /// Adds `(current in this one rail, internal impedance)` points in A and ohm/m, in any order,
    /// measured at 20 C and one frequency from 15 to 100 Hz.
    ///
    /// Straight lines join the points, and the end values hold outside them. From 15 to 100 Hz the
    /// resistance grows as f^(1/2) and the reactance as f^(2/3). Below 3 Hz and above 300 Hz the
    /// steel's own impedance applies, and the gaps are blended.
    #[must_use]
    pub fn measured(mut self, frequency: f64, points: &[(f64, Complex64)]) -> Self {
        let mut points = points.to_vec();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let tables = Arc::make_mut(&mut self.tables);
        tables.insert(tables.partition_point(|table| table.frequency < frequency), Table { frequency, points });
        self
    }

    /// The same rail at `celsius`, from -60 to 200, if its values were given at 20 C.
    ///
    /// The steel's resistivity and a measured impedance rise by 0.48 % a kelvin, and a measured
    /// impedance's angle by 0.05 degrees.
    #[must_use]
    pub fn at_temperature(mut self, celsius: f64) -> Self {
        self.celsius = Some(celsius);
        self
    }

    /// Reads the measured table at this current in A, whatever the rail carries.
    /// Without it, a railway iterates until each rail's impedance suits its current.
    #[must_use]
    pub fn at_current(mut self, current: f64) -> Self {
        self.current = Some(current);
        self
    }

    /// The radius of the equivalent round conductor, m.
    pub fn radius(&self) -> f64 {
        match &self.body {
            Body::Profile { perimeter, .. } => perimeter / TAU,
            Body::Round(conductor) => conductor.outer_radius(),
        }
    }

    /// The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
    ///
    /// # Errors
    /// If a value of the rail is impossible, the current is negative, or the frequency is outside 0 to 10 MHz.
    pub fn internal_impedance(&self, frequency: f64, current: f64) -> Result<Complex64> {
        self.conductor(current)?.internal_impedance(frequency)
    }

    /// The equivalent round conductor while the rail carries `current` in A, for use in a cross-section.
    ///
    /// # Errors
    /// If a value of the rail is impossible, or the current is negative.
    pub fn conductor(&self, current: f64) -> Result<Conductor> {
        self.validate("rail")?;
        Ok(self.carrying(check::non_negative("rail", "current", current)?))
    }

    /// [`Rail::conductor`] for a validated rail.
    pub(crate) fn carrying(&self, current: f64) -> Conductor {
        let steel = self.steel();
        if self.tables.is_empty() {
            return steel;
        }
        let (rail, current) = (self.clone(), self.current.unwrap_or(current));
        let impedance = Impedance::computed(move |s| {
            let frequency = steady_frequency("a rail's measured table", s)?;
            let weight = Self::weight(frequency);
            let own = if weight < 1.0 { steel.enclosed_impedance(s)? } else { Complex64::ZERO };
            Ok(own * (1.0 - weight) + rail.tabulated_impedance(frequency, current) * weight)
        });
        Conductor::with_internal_impedance(self.radius(), impedance)
    }

    /// The currents between which the impedance at this frequency depends on the current, if it does.
    pub(crate) fn varying_currents(&self, frequency: f64) -> Option<(f64, f64)> {
        let currents = || self.tables.iter().flat_map(|table| &table.points).map(|point| point.0);
        let (low, high) = (currents().reduce(f64::min)?, currents().reduce(f64::max)?);
        (self.current.is_none() && Self::weight(frequency) > 0.0 && low < high).then_some((low, high))
    }

    /// The share of the measured tables in the impedance.
    fn weight(frequency: f64) -> f64 {
        progress(frequency, BAND[0], BAND[1]) - progress(frequency, BAND[2], BAND[3])
    }

    fn tabulated_impedance(&self, frequency: f64, current: f64) -> Complex64 {
        let above = self.tables.partition_point(|table| table.frequency < frequency);
        let (low, high) = (&self.tables[above.saturating_sub(1)], &self.tables[above.min(self.tables.len() - 1)]);
        let share =
            if high.frequency > low.frequency { progress(frequency, low.frequency, high.frequency) } else { 0.0 };
        let z = low.at(frequency, current) * (1.0 - share) + high.at(frequency, current) * share;
        let rise = self.celsius.map_or(0.0, |celsius| celsius - 20.0);
        z * Complex64::from_polar(1.0 + WARMING.0 * rise, (WARMING.1 * rise).to_radians())
    }

    fn steel(&self) -> Conductor {
        match &self.body {
            Body::Profile { area, steel, .. } => {
                let hollow = 1.0 - area / (PI * self.radius().powi(2));
                let inner = if hollow > 1e-12 { self.radius() * hollow.sqrt() } else { 0.0 };
                let steel = self.celsius.map_or(*steel, |celsius| steel.at_temperature(celsius, WARMING.0));
                Conductor::tube(inner, self.radius(), steel)
            }
            Body::Round(conductor) => conductor.clone(),
        }
    }

    pub(crate) fn validate(&self, object: impl Display) -> Result<()> {
        match (&self.body, self.celsius) {
            (&Body::Profile { perimeter, area, .. }, celsius) => {
                check::between(&object, "perimeter", perimeter, 1e-3, 100.0, "m")?;
                let circle = perimeter * perimeter / (2.0 * TAU);
                let fits = (1e-4 * circle..=circle * (1.0 + 1e-12)).contains(&area);
                let allowed =
                    format_args!("at most the {circle} m2 of a circle of that perimeter, and 1e-4 of it at least");
                check::require(&object, "area", area, fits, allowed)?;
                check::between(&object, "temperature", celsius.unwrap_or(20.0), -60.0, 200.0, "C")?;
            }
            (Body::Round(_), Some(_)) => {
                return Err(Error::invalid(format!(
                    "{object}: a temperature needs a rail with a profile; give a round conductor at its working temperature"
                )));
            }
            (Body::Round(_), None) => {}
        }
        self.steel().validate(&object)?;
        check::non_negative(&object, "current", self.current.unwrap_or(0.0))?;
        check::count(&object, "tables", self.tables.len(), MAX_TABLES)?;
        for (k, Table { frequency, points }) in self.tables.iter().enumerate() {
            check::between(&object, "a table's frequency", *frequency, BAND[1], BAND[2], "Hz")?;
            let once = k == 0 || self.tables[k - 1].frequency < *frequency;
            check::require(&object, "a table's frequency", *frequency, once, "given only once")?;
            if check::count(&object, "table points", points.len(), MAX_POINTS)? == 0 {
                return Err(Error::invalid(format!("{object}: the table at {frequency} Hz has no points")));
            }
            for (k, &(current, z)) in points.iter().enumerate() {
                check::non_negative(&object, "a table current", current)?;
                check::require(
                    &object,
                    "a table current",
                    current,
                    k == 0 || points[k - 1].0 < current,
                    "given only once",
                )?;
                check::between(&object, "a table resistance", z.re, 1e-12, 1e3, "ohm/m")?;
                check::between(&object, "a table reactance", z.im, 0.0, 1e3, "ohm/m")?;
            }
        }
        Ok(())
    }
}
