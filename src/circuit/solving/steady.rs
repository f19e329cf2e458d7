//! A checked circuit, and its steady state at one frequency or many.

use super::{Load, Solution, System};
use crate::circuit::layout::{Layout, Probe};
use crate::circuit::{CircuitBuilder, Element, Span, Terminal};
use crate::line::caveats;
use crate::{Caveat, Complex64, Result, Run, check, memory};
use std::sync::Arc;

/// A circuit of more complex numbers than this, or 192 MB, is solved in stages of `STAGE` when it has only one load.
const LARGE: usize = 12_000_000;
const STAGE: usize = 500_000;

/// A checked circuit, ready to be solved at any frequency. A clone is cheap.
///
/// ```
/// use earthline::circuit::{Circuit, Element, Terminal};
/// use earthline::conductor::{Conductor, Material};
/// use earthline::{earth::Earth, line::CrossSection, units::{KM, MM}};
///
/// let wire = Conductor::solid(6.0 * MM, Material::new(1.724e-8, 1.0));
/// let line = CrossSection::builder(&Earth::uniform(100.0)?).conductor("wire", &wire, 0.0, 8.0).build()?;
/// let circuit = Circuit::builder()
///     .section(&line, 0.0, 20.0 * KM)
///     .element(Element::voltage_source(Terminal::at("wire", 0.0), Terminal::EARTH, 11e3, 1.0))
///     .element(Element::earth(Terminal::at("wire", 20.0 * KM), 100.0))
///     .build()?;
/// let halfway = circuit.solve(50.0)?.voltage(&Terminal::at("wire", 10.0 * KM))?;
/// assert!(halfway.norm() < 11e3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Circuit {
    pub(in crate::circuit) layout: Arc<Layout>,
}

impl CircuitBuilder {
    /// Checks the circuit and prepares it for all frequencies.
    ///
    /// # Errors
    /// If a route has a gap or an overlap, a position is off its route, a conductor is absent where
    /// it is named, a value is impossible, or the circuit is past its size limits.
    pub fn build(self) -> Result<Circuit> {
        Ok(Circuit { layout: Arc::new(Layout::new(self)?) })
    }
}

impl Circuit {
    /// Starts an empty circuit.
    pub fn builder() -> CircuitBuilder {
        CircuitBuilder::default()
    }

    /// This circuit's sections, cuts and elements, to add more to.
    pub fn to_builder(&self) -> CircuitBuilder {
        self.description().clone()
    }

    /// This circuit with more elements.
    pub(crate) fn with(&self, elements: impl IntoIterator<Item = Element>) -> Result<Self> {
        let mut builder = self.description().copy()?;
        for element in elements {
            memory::grow("circuit", &mut builder.elements, 1)?;
            memory::room::<Terminal>("circuit", element.terminals.len())?;
            builder.elements.push(element);
        }
        builder.build()
    }

    /// The steady state at a frequency in Hz, from 0 to 10 MHz.
    ///
    /// # Errors
    /// If the circuit has no unique solution there, or a given impedance has no value there.
    pub fn solve(&self, frequency: f64) -> Result<Solution> {
        System::new(&self.layout, check::frequency("circuit", frequency)?, self.room_for_one_load())?
            .solve(&self.own_load())
    }

    /// Solves at each frequency, and keeps what `read` takes from each solution.
    ///
    /// # Errors
    /// The first error of [`Circuit::solve`] or of `read`, in the order of the frequencies.
    pub fn sweep<T: Send>(
        &self,
        frequencies: &[f64],
        run: &Run,
        read: impl Fn(&Solution) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let load = self.own_load();
        self.for_each_frequency(frequencies, run, self.room_for_one_load(), |system| read(&system.solve(&load)?))
    }

    /// Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the highest
    /// frequency that has it.
    ///
    /// # Errors
    /// If a frequency is outside 0 to 10 MHz.
    pub fn caveats(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        Ok(self.layout.caveats(caveats::laplace_variables(frequencies)?))
    }

    fn room_for_one_load(&self) -> Option<usize> {
        (self.layout.entries > LARGE).then_some(STAGE)
    }

    pub(super) fn for_each_frequency<T: Send>(
        &self,
        frequencies: &[f64],
        run: &Run,
        room: Option<usize>,
        work: impl Fn(&System) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let laplace = caveats::laplace_variables(frequencies)?;
        run.map(laplace.len(), |index| work(&System::new(&self.layout, laplace[index], room)?))
    }

    /// The sections sorted by route and position, and the cuts and elements as they were given.
    pub(crate) fn description(&self) -> &CircuitBuilder {
        &self.layout.description
    }

    /// The stretches without a junction, by route and position: each one's section, and its ends.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = (&Span, [f64; 2])> {
        self.layout.routes.pieces.iter().map(|piece| (&self.description().spans[piece.span], [piece.from, piece.to]))
    }

    /// Factors the equations at a checked `s`.
    pub(crate) fn factor(&self, s: Complex64) -> Result<System> {
        System::new(&self.layout, s, None)
    }

    /// Every source at its own phasor.
    pub(crate) fn own_load(&self) -> Load {
        let elements = self.description().elements.iter().enumerate();
        Load {
            sources: elements.filter_map(|(index, element)| Some((index, element.source()?))).collect(),
            ..Load::default()
        }
    }

    /// Finds a terminal to read. A probe serves every frequency, but only this circuit.
    pub(crate) fn probe(&self, terminal: &Terminal) -> Result<Probe> {
        self.layout.probe(terminal)
    }

    /// Finds a terminal to inject a current at. At a cut it must name its side.
    pub(crate) fn connection(&self, terminal: &Terminal) -> Result<Probe> {
        self.layout.routes.connect(&self.description().spans, terminal).map(Probe)
    }

    /// The index of a named element in the description.
    pub(crate) fn element_index(&self, name: &str) -> Result<usize> {
        self.layout.element_index(name)
    }
}
