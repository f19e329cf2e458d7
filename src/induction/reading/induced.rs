//! What the sources induce in the victims, in one case and at one frequency.

use super::{caveats, quantities};
use crate::alignment::{self, Point};
use crate::circuit::Terminal;
use crate::induction::paths::MAX_REACH;
use crate::induction::setup::{Part, Setup};
use crate::induction::solving::{Engine, Solved};
use crate::induction::sources::Case;
use crate::{Caveat, Complex64, Error, Impedance, Result, check};
use std::sync::{Arc, OnceLock};

/// The steady state of a [`Study`](crate::induction::Study), in RMS phasors. A place on a victim is its chainage on a
/// map, and otherwise a distance along its route, m.
///
/// Where a value steps, a reading gives the side of the greater distances; a millimetre less gives the other.
/// Every reading is an error if the conductor is unknown or absent there, or the distance is off the route.
#[derive(Clone, Debug)]
pub struct Induced {
    engine: Arc<Engine>,
    /// The case, and the frequency if it is a harmonic.
    asked: (Case, Option<f64>),
    solved: Arc<Solved>,
    /// The one part that it is the share of.
    part: Option<Part>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Induced {
    pub(crate) fn new(engine: &Arc<Engine>, case: Case, harmonic: Option<f64>) -> Result<Self> {
        let solved = Arc::new(engine.solve(&case, harmonic)?);
        Ok(Self {
            engine: engine.clone(),
            asked: (case, harmonic),
            solved,
            part: engine.setup.part,
            caveats: OnceLock::new(),
        })
    }

    /// Its frequency, Hz.
    pub fn frequency(&self) -> f64 {
        self.solved.factored.frequency
    }

    /// A victim's voltage against remote earth, V.
    pub fn voltage(&self, conductor: &str, distance: f64) -> Result<Complex64> {
        self.solved.voltage(conductor, distance, None)
    }

    /// A victim's current towards greater distances, A.
    pub fn current(&self, conductor: &str, distance: f64) -> Result<Complex64> {
        self.solved.current(conductor, distance, None)
    }

    /// The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
    ///
    /// # Errors
    /// If the study has no such terminal.
    pub fn terminal_voltage(&self, terminal: &Terminal) -> Result<Complex64> {
        self.solved.terminal_voltage(terminal)
    }

    /// The current into a named element at each of its terminals, A.
    ///
    /// # Errors
    /// As for [`Solution::element_currents`](crate::circuit::Solution::element_currents).
    pub fn element_currents(&self, name: &str) -> Result<Vec<Complex64>> {
        self.solved.solution.element_currents(name)
    }

    /// The current in A that would flow to remote earth through an impedance in ohm, such as a
    /// body's, if it touched a victim here. The impedance may be zero.
    ///
    /// # Errors
    /// If the impedance is impossible, or is zero at a place that is perfectly earthed already.
    pub fn discharge_current(
        &self,
        conductor: &str,
        distance: f64,
        impedance: impl Into<Impedance>,
    ) -> Result<Complex64> {
        quantities::discharge_current(&self.solved, conductor, distance, &impedance.into())
    }

    /// A victim's voltage against the surface above or below it, V: what someone who stands there touches.
    ///
    /// The soil's potential is that from all other systems. What the victim's own leakage and earths add would lower
    /// this voltage, and is left out.
    pub fn touch_voltage(&self, conductor: &str, distance: f64) -> Result<Complex64> {
        quantities::touch_voltage(&self.solved, conductor, distance, None)
    }

    /// Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's potential
    /// against the soil, which is positive where current leaves the pipe.
    pub fn coating_stress(&self, conductor: &str, distance: f64) -> Result<Complex64> {
        quantities::coating_stress(&self.solved, conductor, distance, None)
    }

    /// The density in A/m² of the current that the coating stress drives out of a round holiday of this area in m²,
    /// into the layer of soil that holds the conductor. It is zero where the conductor is above the ground.
    ///
    /// # Errors
    /// Also if the area is not positive, or the conductor is nowhere buried.
    pub fn holiday_current_density(&self, conductor: &str, distance: f64, area: f64) -> Result<Complex64> {
        let per_volt = quantities::holiday_per_volt(&self.solved, conductor, distance, None, area)?;
        Ok(self.coating_stress(conductor, distance)? * per_volt)
    }

    /// The potential in V that leakage and earths raise in the soil, at a position, an `x` and a depth below the
    /// surface, all in m. On a map the first two are east and north, and the victims' currents count too.
    ///
    /// # Errors
    /// If the point is over 4,000 km away or off any map, the depth is negative, or the source has no geometry.
    pub fn soil_potential(&self, position: f64, x: f64, depth: f64) -> Result<Complex64> {
        const OBJECT: &str = "soil potential";
        let within = |name, value| check::between(OBJECT, name, value, -MAX_REACH, MAX_REACH, "m");
        let point = match self.engine.setup.on_map {
            true => alignment::check_point(OBJECT, (position, x))?,
            false => Point::new(within("position", position)?, within("x", x)?),
        };
        self.solved.soil_at(point, 0.0 - check::between(OBJECT, "depth", depth, 0.0, MAX_REACH, "m")?)
    }

    /// The share of this solution that the sources cause in one way. Read it as the whole is read.
    ///
    /// On a map the three shares add up to the whole. Each starts from the currents that the sources have alone, and
    /// holds all that follows from it; what comes through a bond is conductive. Beside a straight source it is the
    /// solution of [that part alone](crate::induction::StudyBuilder::only).
    ///
    /// # Errors
    /// If this is itself a share, or the solution of one part.
    pub fn share(&self, part: Part) -> Result<Self> {
        if let Some(own) = self.part {
            return Err(Error::invalid(format!("share: the solution is only the part {own:?} already")));
        }
        if !self.engine.setup.on_map {
            let alone = Engine::new(Setup { part: Some(part), ..Setup::clone(&self.engine.setup) })?;
            return Self::new(&Arc::new(alone), self.asked.0.clone(), self.asked.1);
        }
        Ok(Self {
            solved: Arc::new(self.solved.share(part)?),
            part: Some(part),
            caveats: OnceLock::new(),
            ..self.clone()
        })
    }

    /// The error that the division of the routes leaves in a victim's voltage, as a share of that victim's peak.
    /// On a map it is estimated from this solution. Beside a straight source it is the tolerance that the cells meet.
    pub fn estimated_error(&self) -> f64 {
        self.solved.accuracy.error
    }

    /// The reasons why this solution may be off by more than about 5 %, or misses its tolerance.
    ///
    /// Beside a straight source, the first call solves the same case on a map to compare with.
    pub fn caveats(&self) -> &[Caveat] {
        self.caveats
            .get_or_init(|| caveats::of_solution(&self.engine, &self.solved, (&self.asked.0, self.asked.1), None))
    }
}
