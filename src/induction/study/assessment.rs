//! The worst of many cases, set beside a limit.

use super::solve::Study;
#[cfg(doc)]
use crate::induction::reading::Induced;
use crate::induction::reading::{self, coating_stress, peak, soil_peak};
use crate::induction::solving::Solved;
use crate::induction::sources::{Case, in_case};
use crate::induction::victims::defect_current_density;
use crate::limits::{Limit, Margin, Quantity};
use crate::{Caveat, Impedance, Result, Run};
use std::fmt::{self, Debug, Display};
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, OnceLock};

/// Gives the value of each case and the distance at which it is found.
type Reader = dyn Fn(&Study, &[Case], &Run) -> Result<Vec<(f64, f64)>> + Send + Sync;

/// What an assessment reads in each case. The noise of a circuit is [`Measure::noise`].
#[derive(Clone)]
pub struct Measure {
    /// A conductor of the victim that it is read on, if it names one.
    pub(crate) conductor: Option<Arc<str>>,
    /// What a limit on it may bound, each with the factor that turns a reading into that.
    pub(crate) quantities: &'static [(Quantity, f64)],
    pub(crate) reader: Arc<Reader>,
}

impl Debug for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Measure").field("conductor", &self.conductor).field("quantity", &self.quantities[0].0).finish()
    }
}

impl Measure {
    fn new(
        conductor: &str,
        quantities: &'static [(Quantity, f64)],
        read: impl Fn(&Solved, &str) -> Result<(f64, f64)> + Send + Sync + 'static,
    ) -> Self {
        let name: Arc<str> = conductor.into();
        let reader = move |study: &Study, cases: &[Case], run: &Run| {
            study.setup().owner(&name)?;
            run.map(cases.len(), |k| {
                study.0.solve(&cases[k], None).and_then(|solved| read(&solved, &name)).map_err(in_case(k))
            })
        };
        Self { conductor: Some(conductor.into()), quantities, reader: Arc::new(reader) }
    }

    /// The highest voltage anywhere on a conductor against remote earth, V.
    pub fn voltage(conductor: &str) -> Self {
        Self::new(conductor, &[(Quantity::Voltage, 1.0)], highest_voltage)
    }

    /// The highest [coating stress](Induced::coating_stress) anywhere on a conductor, V: its voltage against the soil
    /// around it, or below it if it is in the air.
    pub fn voltage_to_soil(conductor: &str) -> Self {
        Self::new(conductor, &[(Quantity::Voltage, 1.0)], highest_stress)
    }

    /// The highest [touch voltage](Induced::touch_voltage) anywhere on a conductor, V.
    pub fn touch_voltage(conductor: &str) -> Self {
        Self::new(conductor, &[(Quantity::Voltage, 1.0)], |solved, name| {
            soil_peak(solved, name, |at, side| reading::touch_voltage(solved, name, at, side))
        })
    }

    /// The highest [current density at a holiday](Induced::holiday_current_density) of this area in m², A/m².
    pub fn holiday_current_density(conductor: &str, area: f64) -> Self {
        Self::new(conductor, &[(Quantity::CurrentDensity, 1.0)], move |solved, name| {
            soil_peak(solved, name, |at, side| reading::holiday_current_density(solved, name, at, side, area))
        })
    }

    /// The highest voltage between two conductors of one victim, such as a core and its sheath, V.
    pub fn voltage_between(a: &str, b: &str) -> Self {
        let b: Arc<str> = b.into();
        Self::new(a, &[(Quantity::Voltage, 1.0)], move |solved, a| {
            peak(solved, &[a, &b], |at, side| Ok(solved.voltage(a, at, side)? - solved.voltage(&b, at, side)?))
        })
    }

    /// The highest current anywhere in a conductor, A.
    pub fn current(conductor: &str) -> Self {
        Self::new(conductor, &[(Quantity::Current, 1.0)], |solved, name| {
            peak(solved, &[name], |distance, side| solved.current(name, distance, side))
        })
    }

    /// [`Induced::discharge_current`] at a distance in m, through an impedance in ohm, A.
    pub fn discharge_current(conductor: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        let impedance = impedance.into();
        Self::new(conductor, &[(Quantity::Current, 1.0)], move |solved, name| {
            Ok((reading::discharge_current(solved, name, distance, &impedance)?.norm(), distance))
        })
    }

    /// The [`defect_current_density`] where a pipe's voltage is highest, A/m², for soil of this
    /// resistivity in ohm m and a defect of this area in m². On a map, that voltage is the coating stress.
    pub fn defect_current_density(conductor: &str, resistivity: f64, area: f64) -> Self {
        Self::new(conductor, &[(Quantity::CurrentDensity, 1.0)], move |solved, name| {
            let (voltage, distance) =
                if solved.setup().on_map { highest_stress } else { highest_voltage }(solved, name)?;
            Ok((defect_current_density(voltage, resistivity, area)?, distance))
        })
    }
}

fn highest_voltage(solved: &Solved, conductor: &str) -> Result<(f64, f64)> {
    peak(solved, &[conductor], |distance, side| solved.voltage(conductor, distance, side))
}

fn highest_stress(solved: &Solved, conductor: &str) -> Result<(f64, f64)> {
    soil_peak(solved, conductor, |distance, side| coating_stress(solved, conductor, distance, side))
}

/// The margin that the worst case leaves to a limit, and where. It prints as one line of a report.
#[derive(Clone)]
pub struct Assessment {
    margin: Margin,
    case: usize,
    distance: f64,
    values: Vec<f64>,
    /// The study and the case that governs, from which the caveats follow when they are asked for.
    /// Both are immutable, so an assessment stays safe to use after a panic.
    worst: Arc<AssertUnwindSafe<(Study, Case)>>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Assessment {
    /// The worst value beside the limit.
    pub fn margin(&self) -> &Margin {
        &self.margin
    }

    /// The index of the case that governs. Of equal ones it is the first.
    pub fn case(&self) -> usize {
        self.case
    }

    /// The distance along the victim at which that case is worst, m. At a node it is 0.
    pub fn distance(&self) -> f64 {
        self.distance
    }

    /// The value of each case, in the unit of the limit.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The [caveats](Induced::caveats) of the case that governs, at the sources' own frequency.
    pub fn caveats(&self) -> &[Caveat] {
        let (study, case) = &self.worst.0;
        self.caveats.get_or_init(|| match study.solve(case.clone()) {
            Ok(induced) => induced.caveats().to_vec(),
            Err(error) => vec![reading::unchecked(&error)],
        })
    }

    /// The screening factor that would just meet the limit, on top of all that the study has.
    /// It is 1 if the limit is met already.
    pub fn screening_factor_needed(&self) -> f64 {
        (1.0 / self.margin.utilisation()).min(1.0)
    }
}

impl Debug for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { margin, case, distance, values, .. } = self;
        let mut fields = f.debug_struct("Assessment");
        fields.field("margin", margin).field("case", case).field("distance", distance).field("values", values).finish()
    }
}

impl Display for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, at {:.0} m in case {}", self.margin, self.distance, self.case)
    }
}

impl Study {
    /// Reads a measure in every case, such as each position of a train or a fault, and sets the worst beside a limit.
    ///
    /// # Errors
    /// If the limit is on another quantity, there are no cases, or the run is cancelled. A case that
    /// fails as in [`Study::solve`] fails the assessment, since it may have been the worst.
    pub fn assess(&self, measure: &Measure, limit: &Limit, cases: &[Case], run: &Run) -> Result<Assessment> {
        let quantities: Vec<Quantity> = measure.quantities.iter().map(|quantity| quantity.0).collect();
        limit.require("assessment", &quantities)?;
        Case::check_count(cases.len())?;
        let scale = measure.quantities.iter().find(|own| own.0 == limit.quantity()).map_or(1.0, |own| own.1);
        let readings = (measure.reader)(self, cases, run)?;
        let values: Vec<f64> = readings.iter().map(|reading| scale * reading.0).collect();
        let case = (0..values.len()).fold(0, |worst, k| if values[k] > values[worst] { k } else { worst });
        Ok(Assessment {
            margin: limit.margin(values[case])?,
            case,
            distance: readings[case].1,
            values,
            worst: Arc::new(AssertUnwindSafe((self.clone(), cases[case].clone()))),
            caveats: OnceLock::new(),
        })
    }
}
