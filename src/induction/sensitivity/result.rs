//! The derivatives of one reading in one case.

use super::adjoint::{self, Term};
use super::derivatives::{Derivative, derivatives};
use super::trains;
use crate::induction::reading::{self, Measure, Reading, WORTH};
use crate::induction::solving::{Engine, Solved, finite};
use crate::induction::sources::Case;
use crate::induction::study::{Assessment, Study};
use crate::{Caveat, CaveatKind, Complex64, Error, Result};
use std::fmt;
use std::sync::{Arc, OnceLock};

/// A reading below this is rounding.
const NOTHING: f64 = 1e-11;

/// How the value of a [`Measure`] in one case changes with each lumped impedance, and with an earth anywhere.
///
/// A highest value is taken where it is now. If two places are equally high, lowering one leaves the other.
#[derive(Clone)]
pub struct Sensitivity {
    value: f64,
    distance: f64,
    derivatives: Vec<Derivative>,
    terms: Vec<Term>,
    /// What the solution's caveats follow from when they are asked for, and the derivatives' own.
    asked: Arc<(Study, Measure, Case, Vec<Caveat>)>,
    caveats: OnceLock<Vec<Caveat>>,
}

impl Sensitivity {
    fn new(study: &Study, measure: &Measure, case: Case, scale: f64) -> Result<Self> {
        let [mut distance, _] = measure.range(study.setup())?;
        let (mut solved, mut answers) = study.0.linearise(&case)?;
        let (mut terms, mut value, mut held) = (Vec::new(), 0.0f64, Vec::new());
        if let Reading::Noise(..) = measure.reading {
            for frequency in study.0.frequencies(std::slice::from_ref(&case))? {
                let line = study.0.solve(&case, Some(frequency).filter(|&own| own != study.setup().frequency))?;
                let (own, size) = adjoint::terms(measure, line, distance, None)?;
                terms.extend(own);
                value = value.hypot(size);
            }
            let follows = answers.ports.iter().any(|port| port.1[2] != Complex64::ZERO);
            held.extend(follows.then_some("the currents of trains of constant power"));
        } else {
            distance = measure.highest(&solved)?.1;
            let side = adjoint::higher_side(measure, &solved, distance)?;
            if let Some(gauged) = adjoint::gauged(measure, &solved, distance, side)? {
                (solved, answers) = gauged.linearise(&case)?;
            }
            (terms, value) = adjoint::terms(measure, solved, distance, side)?;
            if let Some(term) = terms.first().filter(|_| !answers.ports.is_empty()) {
                let answer = trains::answer(term, &answers)?;
                held.extend(answer.is_none().then_some("the currents of trains and faults, which are not determined,"));
                terms.extend(answer);
            }
        }
        held.extend(answers.rails_vary.then_some("the rails' impedances, which follow their currents,"));
        held.extend(study.0.has_armour().then_some("the armour's inductances, which follow the field,"));
        if soil_share(&study.0, measure, &terms, distance)? > WORTH * value {
            held.push("the soil's potentials beside a straight source");
        }
        let text = |held| format!("{held} are held as they are, so what an impedance does through them is left out");
        let mut doubts: Vec<_> =
            held.into_iter().map(|held| Caveat::new(CaveatKind::Approximation, "sensitivity", text(held))).collect();
        if value < NOTHING {
            let text =
                "the reading is zero, so it rises with a change in either direction; every derivative is given as 0";
            doubts.push(Caveat::new(CaveatKind::Undetermined, "sensitivity", text));
        }
        terms.iter_mut().for_each(|term| term.weight *= if value < NOTHING { 0.0 } else { scale / value });
        Ok(Self {
            value: scale * value,
            distance,
            derivatives: derivatives(&terms)?,
            terms,
            asked: Arc::new((study.clone(), measure.clone(), case, doubts)),
            caveats: OnceLock::new(),
        })
    }

    /// The value whose derivatives these are.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The distance along the victim at which it is read, m.
    pub fn distance(&self) -> f64 {
        self.distance
    }

    /// The derivative with respect to each lumped impedance of the sources, the victims and the case, in order of name.
    /// For noise, an impedance changes alike at every frequency.
    pub fn derivatives(&self) -> &[Derivative] {
        &self.derivatives
    }

    /// The derivative with respect to the impedance of this [name](Derivative::name).
    ///
    /// # Errors
    /// Unless just one has that name.
    pub fn derivative(&self, name: &str) -> Result<&Derivative> {
        let from = &self.derivatives[self.derivatives.partition_point(|own| own.name() < name)..];
        match &from[..from.partition_point(|own| own.name() == name)] {
            [only] => Ok(only),
            found => Err(Error::invalid(format!(
                "sensitivity: {} impedances are named \"{name}\"; there must be one, so name its element",
                found.len()
            ))),
        }
    }

    /// The derivative with respect to the conductance of a new [earth](crate::induction::Victim::earth) on a victim at
    /// a distance in m, in the value's unit for each S. An earth helps most where this is lowest, and harms where it is
    /// positive. It holds for an earth that is weak beside those that the victim has.
    ///
    /// # Errors
    /// If the conductor is unknown or absent there, or the distance is off the route.
    pub fn by_earthing(&self, conductor: &str, distance: f64) -> Result<f64> {
        let voltage = |solved: &Solved| match solved.setup().on_map {
            true => reading::coating_stress(solved, conductor, distance, None),
            false => solved.voltage(conductor, distance, None),
        };
        let mut sum = Complex64::ZERO;
        for Term { solutions: [a, b], weight, .. } in self.terms.iter().filter(|term| !term.sources_only) {
            sum -= weight * voltage(a)? * voltage(b)?;
        }
        Ok(finite(sum)?.re)
    }

    /// The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.
    pub fn caveats(&self) -> &[Caveat] {
        let (study, measure, case, own) = &*self.asked;
        self.caveats.get_or_init(|| [study.caveats_of(measure, case), own.clone()].concat())
    }
}

/// Beside a straight source, how much of a reading comes from the soil's potential.
fn soil_share(engine: &Engine, measure: &Measure, terms: &[Term], distance: f64) -> Result<f64> {
    let Some(Term { solutions: [solved, adjoint], weight, .. }) = terms.first().filter(|_| !engine.setup.on_map) else {
        return Ok(0.0);
    };
    let (mut share, size) = (Complex64::ZERO, measure.phasor(solved, distance, None)?.norm());
    for &(element, victim, at) in &solved.exposure().electrodes {
        share += solved.soil_at_electrode(victim, at)? * adjoint.solution.currents_of(element)?[0];
    }
    if measure.feels_soil(&engine.setup) {
        let spot = solved.spot(measure.name(), distance, None)?;
        share -= solved.soil_by(&spot, spot.ring.height)?;
    }
    let per_volt = if let Reading::Discharge { .. } = measure.reading {
        (weight.norm() / size).sqrt()
    } else {
        weight.norm() / size
    };
    Ok(share.norm() * per_volt)
}

impl fmt::Debug for Sensitivity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Sensitivity");
        fields.field("value", &self.value).field("distance", &self.distance);
        fields.field("derivatives", &self.derivatives).finish_non_exhaustive()
    }
}

impl Study {
    /// The derivatives of a measure in one case, with respect to all lumped impedances at once.
    ///
    /// # Errors
    /// As for [`Study::assess`].
    pub fn sensitivity(&self, measure: &Measure, case: impl Into<Case>) -> Result<Sensitivity> {
        Sensitivity::new(self, measure, case.into(), 1.0)
    }
}

impl Assessment {
    /// The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the opposite.
    ///
    /// # Errors
    /// If the equations have no solution with a source at the place of the reading.
    pub fn sensitivity(&self) -> Result<Sensitivity> {
        let (study, measure, case) = &self.worst.0;
        Sensitivity::new(study, measure, case.clone(), measure.scale("sensitivity", self.margin().limit())?)
    }
}
