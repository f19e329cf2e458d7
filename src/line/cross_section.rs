//! A cross-section: named conductors, and the model that gives their constants.

use super::LineConstants;
use super::caveats;
use super::given::Given;
use super::model::LineModel;
use super::wires::{Wire, Wires};
use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::{Caveat, Complex64, Error, Matrix, Result, Run, check, memory};
use std::sync::Arc;

pub(crate) const MAX_CONDUCTORS: usize = 1000;

/// The conductors of a uniform line, up to 1000, each with a name. A clone is cheap and shares all work.
#[derive(Clone, Debug)]
pub struct CrossSection {
    names: Arc<Names>,
    model: Arc<dyn LineModel>,
}

#[derive(Debug)]
struct Names {
    given: Vec<Arc<str>>,
    /// The indexes in alphabetical order.
    sorted: Vec<usize>,
}

impl Names {
    fn new(given: Vec<Arc<str>>) -> Result<Arc<Self>> {
        if CrossSection::check_size(given.len())? == 0 {
            return Err(Error::invalid("cross-section: it has no conductors"));
        }
        if let Some(index) = given.iter().position(|name| name.is_empty()) {
            return Err(Error::invalid(format!("cross-section: the name of conductor {index} is empty")));
        }
        let mut sorted: Vec<usize> = (0..given.len()).collect();
        sorted.sort_by_key(|&i| &given[i]);
        if let Some(pair) = sorted.windows(2).find(|pair| given[pair[0]] == given[pair[1]]) {
            return Err(Error::invalid(format!("cross-section: two conductors are named \"{}\"", given[pair[0]])));
        }
        Ok(Arc::new(Self { given, sorted }))
    }

    fn of(names: &[impl AsRef<str>]) -> Result<Arc<Self>> {
        CrossSection::check_size(names.len())?;
        Self::new(names.iter().map(|name| name.as_ref().into()).collect())
    }
}

impl CrossSection {
    /// Starts a cross-section of round conductors above and in this earth.
    pub fn builder(earth: &Earth) -> CrossSectionBuilder {
        CrossSectionBuilder { earth: earth.clone(), wires: Vec::new() }
    }

    /// A line with the same constants at every frequency, in ohm/m, H/m, S/m and F/m.
    ///
    /// The conductance and capacitance matrices are nodal (Maxwell) ones, negative off the diagonal.
    ///
    /// # Errors
    /// If a matrix has the wrong size or is not symmetric, the inductance is not positive definite,
    /// or another matrix is not positive semidefinite.
    pub fn from_matrices(
        names: &[impl AsRef<str>],
        resistance: &Matrix<f64>,
        inductance: &Matrix<f64>,
        conductance: &Matrix<f64>,
        capacitance: &Matrix<f64>,
    ) -> Result<Self> {
        let names = Names::of(names)?;
        let model = Arc::new(Given::new(names.given.len(), [resistance, inductance, conductance, capacitance])?);
        Ok(Self { names, model })
    }

    /// The model's matrices must have a row for each name.
    pub(crate) fn from_model(names: &[impl AsRef<str>], model: Arc<dyn LineModel>) -> Result<Self> {
        Ok(Self { names: Names::of(names)?, model })
    }

    /// The same line with `(old, new)` names changed all at once. A conductor continues by its name,
    /// so this is how conductors change places along a route.
    ///
    /// # Errors
    /// If an old name is absent or given twice, or two conductors would share a name.
    pub fn renamed(&self, changes: &[(impl AsRef<str>, impl AsRef<str>)]) -> Result<Self> {
        let mut names: Vec<Option<Arc<str>>> = vec![None; self.size()];
        for (old, new) in changes {
            if names[self.index(old.as_ref())?].replace(new.as_ref().into()).is_some() {
                return Err(Error::invalid(format!("cross-section: conductor \"{}\" is renamed twice", old.as_ref())));
            }
        }
        let names = names.into_iter().zip(&self.names.given).map(|(new, old)| new.unwrap_or_else(|| old.clone()));
        Ok(Self { names: Names::new(names.collect())?, model: self.model.clone() })
    }

    /// The conductors' names, in the order of the matrices' rows.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.given.iter().map(|name| &**name)
    }

    /// A conductor's row in the matrices.
    ///
    /// # Errors
    /// If no conductor has this name.
    pub fn index(&self, name: &str) -> Result<usize> {
        self.find(name).ok_or_else(|| {
            Error::invalid(format!("cross-section: it has no conductor \"{name}\"; it has {:?}", self.names.given))
        })
    }

    /// The constants at a frequency in Hz.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz, or a given impedance has no value there.
    pub fn constants(&self, frequency: f64) -> Result<LineConstants> {
        LineConstants::new(self.model.clone(), check::frequency("cross-section", frequency)?)
    }

    /// The constants at each of several frequencies in Hz.
    ///
    /// # Errors
    /// As for [`CrossSection::constants`], and if the matrices would have more than 5e7 entries in all.
    pub fn sweep(&self, frequencies: &[f64], run: &Run) -> Result<Vec<LineConstants>> {
        // The bookkeeping of each result counts as a few entries.
        check::count(
            "sweep",
            "matrix entries",
            (2 * self.size().pow(2) + 8).saturating_mul(frequencies.len()),
            check::MAX_RESULTS,
        )?;
        run.map(frequencies.len(), |index| self.constants(frequencies[index]))
    }

    /// Why the constants may be off at any of these frequencies in Hz. Each doubt is told once, for the highest that has it.
    ///
    /// # Errors
    /// If a frequency is outside 0 to 10 MHz.
    pub fn caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        memory::room::<Complex64>("cross-section", 3 * frequencies.len())?;
        let laplace = frequencies.iter().map(|&frequency| check::frequency("cross-section", frequency));
        Ok(caveats::of_lines(std::slice::from_ref(&self.model), laplace.collect::<Result<_>>()?))
    }

    /// The constants at a Laplace variable `s` in the right half plane, 1/s.
    ///
    /// # Errors
    /// If `s` has a negative real part, or a given impedance has no value there.
    pub fn constants_laplace(&self, s: Complex64) -> Result<LineConstants> {
        LineConstants::new(self.model.clone(), check::laplace("cross-section", s)?)
    }

    pub(crate) fn check_size(conductors: usize) -> Result<usize> {
        check::count("cross-section", "conductors", conductors, MAX_CONDUCTORS)
    }

    pub(crate) fn size(&self) -> usize {
        self.names.given.len()
    }

    pub(crate) fn name(&self, index: usize) -> &Arc<str> {
        &self.names.given[index]
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        let Names { given, sorted } = &*self.names;
        sorted.binary_search_by(|&i| (*given[i]).cmp(name)).ok().map(|place| sorted[place])
    }

    pub(crate) fn has_names_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.names, &other.names)
    }

    pub(crate) fn model(&self) -> &Arc<dyn LineModel> {
        &self.model
    }

    /// The same names on another model of the same conductors.
    pub(crate) fn with_model(&self, model: Arc<dyn LineModel>) -> Self {
        Self { names: self.names.clone(), model }
    }
}

/// Places conductors in a [`CrossSection`].
#[derive(Clone, Debug)]
#[must_use]
pub struct CrossSectionBuilder {
    earth: Earth,
    wires: Vec<Wire>,
}

impl CrossSectionBuilder {
    /// Adds a conductor with its centre at `x` across the route and at `height`, in m.
    /// A buried one has a negative height, and one that lies on the ground has its radius for height.
    pub fn conductor(mut self, name: &str, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.push(name, conductor, x, height);
        self
    }

    pub(crate) fn push(&mut self, name: &str, conductor: &Conductor, x: f64, height: f64) {
        self.wires.push(Wire { name: name.into(), conductor: conductor.clone(), x, height });
    }

    /// Checks the conductors and prepares their geometry for all frequencies.
    ///
    /// # Errors
    /// If a conductor is impossible, overlaps another or cuts the surface, or a name is used twice.
    pub fn build(self) -> Result<CrossSection> {
        let names = Names::new(self.wires.iter().map(|wire| wire.name.clone()).collect())?;
        Ok(CrossSection { names, model: Arc::new(Wires::new(&self.earth, self.wires)?) })
    }
}
