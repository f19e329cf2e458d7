//! What the sources do in one case: the circuit that they then are, and what drives it.

use super::case::Case;
use super::source::{Source, joined};
use crate::circuit::{Circuit, Element, Load, Terminal};
use crate::railway::{Disturbed, Snapshot, State};
use crate::{Caveat, Complex64, Error, Result};
use std::sync::Arc;

/// A railway's solution of its part of a case.
struct Traffic {
    state: State,
    /// Where it answers to other systems: its ports, and the voltages that those add there.
    disturbed: Option<(Disturbed, Vec<Complex64>)>,
}

/// A case, with each railway's solution of it.
pub(crate) struct Operation<'a> {
    pub case: &'a Case,
    sources: &'a [Source],
    traffic: Vec<Option<Traffic>>,
    /// The case's elements that no source's own circuit has taken in.
    rest: Vec<Element>,
}

/// The sources at one frequency.
#[derive(Default)]
pub(crate) struct Drive {
    /// Their circuit, where the bare one will not do.
    pub circuit: Option<Circuit>,
    /// The case's elements that this circuit lacks.
    pub elements: Vec<Element>,
    /// The currents into it from trains and faults.
    pub injections: Vec<(Terminal, Complex64)>,
    /// At a harmonic, the elements of that circuit that are sources there.
    harmonics: Vec<(usize, Complex64)>,
}

/// How the railways of a case answer to a small change.
#[derive(Default)]
pub(crate) struct Answers {
    /// The ports whose currents are injected and not fixed: their ends, and `[z, a, b]` in z dI = a dV + b conj(dV).
    pub ports: Vec<([Terminal; 2], [Complex64; 3])>,
    /// Whether any rails' impedance follows their current.
    pub rails_vary: bool,
}

/// Each source's trains and faults.
fn snapshots<'a>(sources: &[Source], case: &'a Case) -> Result<Vec<Option<&'a Snapshot>>> {
    let mut snapshots = vec![None; sources.len()];
    let railways: Vec<usize> = (0..sources.len()).filter(|&k| sources[k].railway.is_some()).collect();
    if case.snapshot.len() > 0 {
        let unnamed = railways.iter().find(|&&k| railways.len() == 1 || sources[k].name.is_none());
        let cause =
            if railways.is_empty() { "the source is not a railway" } else { "it does not say on which railway" };
        let &index =
            unnamed.ok_or_else(|| Error::invalid(format!("case: it has trains or railway faults, but {cause}")))?;
        snapshots[index] = Some(&case.snapshot);
    }
    for (name, snapshot) in &case.traffic {
        let index = railways.iter().find(|&&k| sources[k].name.as_deref().unwrap_or("") == &**name);
        let &index =
            index.ok_or_else(|| Error::invalid(format!("case: no railway of the study is named \"{name}\"")))?;
        if snapshots[index].replace(snapshot).is_some() {
            return Err(Error::invalid(format!("case: {} is given its traffic twice", sources[index])));
        }
    }
    Ok(snapshots)
}

impl<'a> Operation<'a> {
    /// Checks a case, and solves each railway by itself. `own` are the case's elements that the source absorbs, and
    /// `rest` the others. Railways can [answer](Operation::answer) only if they are `disturbed`.
    pub(crate) fn new(
        sources: &'a [Source],
        case: &'a Case,
        [own, rest]: [Vec<Element>; 2],
        disturbed: bool,
    ) -> Result<Self> {
        let mut operation = Self { case, sources, traffic: Vec::new(), rest };
        for (k, (name, spectrum)) in case.spectra.iter().enumerate() {
            if case.spectra[..k].iter().any(|other| other.0 == *name) {
                return Err(Error::invalid(format!("case: source \"{name}\" has two spectra")));
            }
            let owner = operation.owner(name).map(|owner| &sources[owner.0]);
            if let Some(source) = owner.filter(|own| own.railway.is_some() && spectrum.find(own.frequency).is_some()) {
                return Err(Error::invalid(format!(
                    "case: the spectrum of \"{name}\" has a line at {} Hz; the railway itself sets that one",
                    source.frequency
                )));
            }
        }
        let empty = Snapshot::default();
        for (source, snapshot) in sources.iter().zip(snapshots(sources, case)?) {
            let (changed, snapshot) = (source.with_elements(own.clone())?, snapshot.unwrap_or(&empty));
            operation.traffic.push(match &changed.railway {
                Some(railway) if disturbed => {
                    let ports = Disturbed::new(railway, snapshot)?;
                    Some(Traffic { state: ports.state(&[])?, disturbed: Some((ports, Vec::new())) })
                }
                Some(railway) => Some(Traffic { state: railway.solve(snapshot)?, disturbed: None }),
                None => None,
            });
        }
        Ok(operation)
    }

    /// The source that an element of this name would belong to, and its own name for it.
    fn owner<'n>(&self, element: &'n str) -> Option<(usize, &'n str)> {
        let named = |name: Option<&str>| self.sources.iter().position(|source| source.name.as_deref() == name);
        let prefixed = element.split_once('/').and_then(|(name, own)| Some((named(Some(name))?, own)));
        prefixed.or_else(|| Some((named(None)?, element)))
    }

    fn states(&self) -> impl Iterator<Item = Option<&State>> {
        self.traffic.iter().map(|traffic| traffic.as_ref().map(|traffic| &traffic.state))
    }

    /// Lets the railways' trains, rectifiers and cores see the voltages of a solution with all other systems.
    /// Tells whether that moves their currents by more than a share `tolerance`; if not, nothing changes.
    pub(crate) fn answer(&mut self, voltage: impl Fn(&Terminal) -> Result<Complex64>, tolerance: f64) -> Result<bool> {
        let mut moved = false;
        for (source, traffic) in self.sources.iter().zip(&mut self.traffic) {
            let Some(Traffic { state, disturbed: Some((ports, outside)) }) = traffic else { continue };
            let ((currents, voltages), mut next) = (state.ports(), outside.clone());
            next.resize(voltages.len(), Complex64::ZERO);
            for ((next, own), [plus, minus]) in next.iter_mut().zip(voltages).zip(ports.terminals()) {
                *next += voltage(&source.terminal(plus))? - voltage(&source.terminal(minus))? - own;
            }
            let (answer, largest) = (ports.state(&next)?, currents.iter().map(|i| i.norm()).fold(0.0, f64::max));
            // Ports that draw next to nothing are judged against a milliampere.
            if answer
                .ports()
                .0
                .iter()
                .zip(currents)
                .any(|(new, old)| (new - old).norm() > tolerance * largest.max(1e-3))
            {
                (*state, *outside, moved) = (answer, next, true);
            }
        }
        Ok(moved)
    }

    /// Those that the railways have by themselves.
    pub(crate) fn caveats(&self) -> Vec<Caveat> {
        self.states().flatten().flat_map(State::caveats).cloned().collect()
    }

    pub(crate) fn answers(&self) -> Answers {
        let (mut answers, in_circuit) = (Answers::default(), self.changes_circuit());
        for (source, state) in self.sources.iter().zip(self.states()).filter_map(|(own, state)| Some((own, state?))) {
            let ports = state.tangents(!in_circuit).into_iter();
            answers.ports.extend(ports.map(|(ends, law)| (ends.map(|end| source.terminal(end)), law)));
            answers.rails_vary |= !state.shares_circuit();
        }
        answers
    }

    /// A train is a current into the bare circuit, which so is factored once. A fault's current depends on the
    /// victims too, so unless the railway answers to them it becomes a part of the circuit. So does a current into the
    /// soil, which needs an electrode there.
    pub(crate) fn changes_circuit(&self) -> bool {
        let changes = |Traffic { state, disturbed }: &Traffic| match disturbed {
            _ if !state.shares_circuit() || !self.case.elements.is_empty() => true,
            Some((ports, _)) => ports.terminals().iter().any(|ends| ends.contains(&Terminal::EARTH)),
            None => state.has_impedances(),
        };
        self.traffic.iter().flatten().any(changes)
    }

    /// Whether the harmonics need a circuit of the case's own. They do where a train or a fault that is an impedance
    /// shares them with elements that are `added` to the sources, and on a map where the fundamental does.
    pub(crate) fn changes_harmonics(&self, added: bool) -> bool {
        let disturbed = self.traffic.iter().flatten().any(|own| own.disturbed.is_some());
        let shunted = (added || !self.rest.is_empty()) && self.states().flatten().any(State::has_impedances);
        shunted || (disturbed && self.changes_circuit())
    }

    /// Whether a railway's own circuit carries spectra besides its trains'.
    pub(crate) fn has_ripple(&self) -> bool {
        !self.case.spectra.is_empty() && self.states().flatten().next().is_some()
    }

    pub(crate) fn fundamental(&self) -> Result<Drive> {
        self.drive(self.states().collect(), self.changes_circuit())
    }

    /// `added` tells whether the study adds elements to the sources.
    pub(crate) fn harmonic(&self, frequency: f64, added: bool) -> Result<Drive> {
        let states = self.states().map(|state| state.map(|state| state.harmonic(frequency)).transpose());
        let states = states.collect::<Result<Vec<_>>>()?;
        // Ripple, or an added element, changes the current in trains that are impedances.
        let ripple = self.has_ripple() && self.case.spectra.iter().any(|own| own.1.find(frequency).is_some());
        self.drive(states.iter().map(Option::as_ref).collect(), ripple || self.changes_harmonics(added))
    }

    fn drive(&self, states: Vec<Option<&State>>, own_circuit: bool) -> Result<Drive> {
        let mut drive = Drive::default();
        if !own_circuit {
            for (source, state) in self.sources.iter().zip(states) {
                let own = state.into_iter().flat_map(State::injections);
                drive.injections.extend(own.map(|(terminal, current)| (source.terminal(terminal), current)));
            }
            return Ok(Drive { elements: self.case.elements.clone(), ..drive });
        }
        let (mut circuits, mut first) = (Vec::new(), 0);
        for (source, state) in self.sources.iter().zip(states) {
            let circuit = state.map_or_else(|| Ok(source.circuit.clone()), State::circuit)?;
            let own = circuit.own_load().sources.into_iter().filter(|_| state.is_some());
            drive.harmonics.extend(own.map(|(element, value)| (first + element, value)));
            first += circuit.description().elements.len();
            circuits.push(circuit);
        }
        Ok(Drive { circuit: Some(joined(self.sources.iter().zip(&circuits))?), elements: self.rest.clone(), ..drive })
    }

    /// What drives a circuit that starts with the drive's elements, at a frequency.
    pub(crate) fn load(&self, circuit: &Circuit, drive: &Drive, frequency: f64) -> Result<Load> {
        let fundamental = frequency == self.sources[0].frequency;
        let mut load =
            if fundamental { circuit.own_load() } else { Load { sources: drive.harmonics.clone(), ..Load::default() } };
        for (name, spectrum) in &self.case.spectra {
            let element = circuit.element_index(name).map_err(|error| error.within("a case's spectrum"))?;
            if circuit.description().elements[element].source().is_none() {
                return Err(Error::invalid(format!("case: \"{name}\" has a spectrum, but it is not a source")));
            }
            let owner = self.owner(name);
            let blocked = owner
                .is_some_and(|(k, own)| self.traffic[k].as_ref().is_some_and(|traffic| traffic.state.is_blocked(own)));
            let Some(value) = spectrum.find(frequency).filter(|_| !blocked) else { continue };
            load.sources.retain(|source| source.0 != element);
            load.sources.push((element, value));
            let half = owner.and_then(|(k, own)| {
                let source = &self.sources[k];
                Some(source.prefixed(&Arc::from(source.railway.as_ref()?.feeder_half(own)?)))
            });
            if let Some(half) = half.filter(|half| self.case.spectra.iter().all(|other| other.0 != *half)) {
                load.sources.push((circuit.element_index(&half)?, value));
            }
        }
        for (terminal, current) in &drive.injections {
            load.injections.push((circuit.connection(terminal)?, *current));
        }
        Ok(load)
    }
}
