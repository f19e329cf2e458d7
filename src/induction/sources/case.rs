//! One operating condition of a source.

use super::spectrum::Spectrum;
use crate::check::same_frequency;
use crate::circuit::Element;
use crate::railway::{Fault, Snapshot, Train};
use crate::{Error, Result, check};
use std::sync::Arc;

const MAX_CASES: usize = 1_000_000;

/// What a source is doing: its trains and faults, and its harmonics. A railway's [`Snapshot`], [`Train`] or
/// [`Fault`] converts into one, and so does an [`Element`], which is how any other circuit gets a fault.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Case {
    pub(super) snapshot: Snapshot,
    pub(super) traffic: Vec<(Arc<str>, Snapshot)>,
    pub(crate) elements: Vec<Element>,
    pub(crate) spectra: Vec<(Arc<str>, Spectrum)>,
}

impl Case {
    /// The source just as it was built.
    pub fn new() -> Self {
        Self::default()
    }

    /// At least the memory that a copy takes, or the railways' solutions of it but for their circuits.
    pub(crate) fn bytes(&self) -> usize {
        let loads = self.snapshot.len() + self.traffic.iter().map(|own| 1 + own.1.len()).sum::<usize>();
        let terminals: usize = self.elements.iter().map(|element| 2 + element.terminals.len()).sum();
        size_of::<Self>() + 600 * loads + 64 * (terminals + self.spectra.len())
    }

    pub(crate) fn check_count(cases: usize) -> Result<()> {
        match check::count("study", "cases", cases, MAX_CASES)? {
            0 => Err(Error::invalid("study: there are no cases; give at least one, which may be the source as it is")),
            _ => Ok(()),
        }
    }

    /// Puts trains and faults on the railway of this [name](super::Source::named), in a study that has several.
    pub fn traffic(mut self, source: &str, snapshot: impl Into<Snapshot>) -> Self {
        self.traffic.push((source.into(), snapshot.into()));
        self
    }

    /// Its frequencies but the sources' own, in order.
    pub(crate) fn harmonics(&self, own: f64) -> Vec<f64> {
        let snapshots = self.traffic.iter().map(|traffic| &traffic.1).chain([&self.snapshot]);
        let mut frequencies: Vec<f64> = snapshots.flat_map(Snapshot::harmonics).collect();
        frequencies.extend(self.spectra.iter().flat_map(|(_, spectrum)| spectrum.harmonics()).map(|line| line.0));
        frequencies.retain(|&frequency| !same_frequency(frequency, own));
        frequencies.sort_by(f64::total_cmp);
        frequencies.dedup_by(|a, b| same_frequency(*a, *b));
        frequencies
    }

    /// Adds an element for this case alone, as [`StudyBuilder::element`](crate::induction::StudyBuilder::element) does for all.
    pub fn element(mut self, element: Element) -> Self {
        self.elements.push(element);
        self
    }

    /// Gives a named voltage or current source, or a substation, these harmonics in V or A. A source
    /// without a spectrum has none, and a train's are its own. A line at the study's frequency replaces
    /// a circuit's own phasor; beside a railway it is an error. Both halves of a centre-tapped
    /// substation take the spectrum, and a blocked rectifier passes none of it.
    pub fn spectrum(mut self, source: &str, spectrum: &Spectrum) -> Self {
        self.spectra.push((source.into(), spectrum.clone()));
        self
    }
}

impl From<Snapshot> for Case {
    fn from(snapshot: Snapshot) -> Self {
        Self { snapshot, ..Self::default() }
    }
}

impl From<Train> for Case {
    fn from(train: Train) -> Self {
        Snapshot::from(train).into()
    }
}

impl From<Fault> for Case {
    fn from(fault: Fault) -> Self {
        Snapshot::from(fault).into()
    }
}

impl From<Element> for Case {
    fn from(element: Element) -> Self {
        Self::new().element(element)
    }
}

/// Names the case that a failure happened in.
pub(crate) fn in_case(index: usize) -> impl Fn(Error) -> Error {
    move |error| error.within(format_args!("case {index}"))
}
