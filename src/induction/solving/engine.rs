//! What all cases of a study share, and the solution of one of them.

use super::armour;
use super::factored::{Factored, ITERATIONS};
use super::solved::Solved;
use crate::check::{self, same_frequency};
use crate::induction::coupling::{Exposure, Kept};
use crate::induction::setup::Setup;
use crate::induction::sources::{Answers, Case, Drive, Operation};
use crate::{Error, ErrorKind, Result};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The limit on the rounds in which trains answer to the victims.
const MAX_ROUNDS: usize = 100;
/// The tolerance of the map that a study beside a straight source is compared with.
const ROUGH: f64 = 0.01;

/// The inductance of each piece of each armoured victim, H/m.
pub(super) type Inductances = Vec<Vec<f64>>;

#[derive(Debug)]
pub(crate) struct Engine {
    pub setup: Arc<Setup>,
    /// With no case's additions, and with armour as in a weak field.
    pub bare: Arc<Exposure>,
    /// Its equations at the sources' frequency, and at the harmonic that was last asked for.
    factored: OnceLock<Result<Arc<Factored>>>,
    harmonic: Mutex<Option<Arc<Factored>>>,
    kept: Arc<Kept>,
    on_map: OnceLock<Result<Box<Self>>>,
}

impl Engine {
    /// Of a checked description.
    pub(crate) fn new(setup: Setup) -> Result<Self> {
        let bare = Arc::new(Exposure::new(&setup, &setup.circuit, &[], &armour::weakest(&setup)?)?);
        Ok(Self {
            setup: Arc::new(setup),
            bare,
            factored: OnceLock::new(),
            harmonic: Mutex::default(),
            kept: Arc::default(),
            on_map: OnceLock::new(),
        })
    }

    /// The same study on a map, if this one is beside a straight source.
    pub(crate) fn on_map(&self) -> Result<&Self> {
        let twin = self.on_map.get_or_init(|| Self::new(self.setup.as_map(ROUGH)?).map(Box::new));
        twin.as_deref().map_err(Clone::clone)
    }

    /// The steady state of a case at one of its harmonics, or else at the sources' own frequency.
    pub(crate) fn solve(&self, case: &Case, harmonic: Option<f64>) -> Result<Solved> {
        let mut operation = self.operate(case)?;
        let Some(frequency) = harmonic else { return Ok(self.fundamental(&mut operation)?.0) };
        let harmonics = case.harmonics(self.setup.frequency);
        let listed = harmonics.iter().any(|&harmonic| same_frequency(harmonic, frequency));
        check::require(
            "study",
            "frequency",
            frequency,
            listed,
            format_args!("one of the case's harmonics, {harmonics:?}"),
        )?;
        // The harmonics meet the trains and the armour as the fundamental leaves them.
        let armour = match self.setup.on_map || (self.has_armour() && self.setup.frequency > 0.0) {
            true => self.fundamental(&mut operation)?.1,
            false => armour::weakest(&self.setup)?,
        };
        self.harmonic(&operation, frequency, &armour, &mut None)
    }

    /// The steady state of a case at the sources' frequency, and how its railways answer to a small change.
    pub(crate) fn linearise(&self, case: &Case) -> Result<(Solved, Answers)> {
        let mut operation = self.operate(case)?;
        Ok((self.fundamental(&mut operation)?.0, operation.answers()))
    }

    /// Checks a case, and solves each source by itself.
    pub(crate) fn operate<'a>(&'a self, case: &'a Case) -> Result<Operation<'a>> {
        if !case.elements.is_empty() {
            self.setup.check_elements(&case.elements)?;
        }
        Operation::new(
            &self.setup.sources,
            case,
            self.setup.split(&case.elements, &self.setup.elements),
            self.setup.on_map,
        )
    }

    pub(crate) fn has_armour(&self) -> bool {
        self.setup.victims.iter().any(|victim| victim.armour.is_some())
    }

    /// The solution at the sources' frequency, and the inductances that the armour settles on.
    pub(super) fn fundamental(&self, operation: &mut Operation) -> Result<(Solved, Inductances)> {
        for _ in 0..MAX_ROUNDS {
            let drive = operation.fundamental()?;
            let (solved, armour) = armour::settle(&self.setup, |armour| {
                self.driven(&self.exposure(&drive, armour)?, operation, &drive, self.setup.frequency)
            })?;
            if !operation.answer(|terminal| solved.solution.voltage(terminal), ITERATIONS * self.setup.tolerance)? {
                return Ok((solved, armour));
            }
        }
        let message = format!("study: the trains' answer to the victims did not settle in {MAX_ROUNDS} rounds");
        Err(Error::new(ErrorKind::NotConverged, message))
    }

    /// `kept` is the exposure of the same case and armour at an earlier harmonic.
    pub(super) fn harmonic(
        &self,
        operation: &Operation,
        frequency: f64,
        armour: &[Vec<f64>],
        kept: &mut Option<Arc<Exposure>>,
    ) -> Result<Solved> {
        let drive = operation.harmonic(frequency, !self.setup.elements.is_empty())?;
        let exposure = match (&drive.circuit, &kept) {
            (None, Some(kept)) => Arc::clone(kept),
            (None, None) => kept.insert(self.exposure(&drive, armour)?).clone(),
            (Some(_), _) => self.exposure(&drive, armour)?,
        };
        self.driven(&exposure, operation, &drive, frequency)
    }

    fn driven(&self, exposure: &Arc<Exposure>, operation: &Operation, drive: &Drive, frequency: f64) -> Result<Solved> {
        let load = operation.load(&exposure.circuit, drive, frequency)?;
        Solved::new(self.factor(exposure, frequency)?, load, drive.injections.clone())
    }

    fn exposure(&self, drive: &Drive, armour: &[Vec<f64>]) -> Result<Arc<Exposure>> {
        if drive.circuit.is_none() && drive.elements.is_empty() && !self.has_armour() {
            return Ok(self.bare.clone());
        }
        Exposure::new(&self.setup, drive.circuit.as_ref().unwrap_or(&self.setup.circuit), &drive.elements, armour)
            .map(Arc::new)
    }

    pub(crate) fn factor(&self, exposure: &Arc<Exposure>, frequency: f64) -> Result<Arc<Factored>> {
        let factor = |shared| Factored::new(&self.setup, exposure, &self.kept, frequency, shared).map(Arc::new);
        if !Arc::ptr_eq(exposure, &self.bare) {
            return factor(false);
        }
        if frequency == self.setup.frequency {
            return self.factored.get_or_init(|| factor(true)).clone();
        }
        let last = || self.harmonic.lock().unwrap_or_else(PoisonError::into_inner);
        // One of another frequency goes first, so that two need not fit at once.
        last().take_if(|known| known.frequency != frequency);
        if let Some(known) = last().clone().filter(|known| known.frequency == frequency) {
            return Ok(known);
        }
        let factored = factor(false)?;
        Ok(last().insert(factored).clone())
    }
}
