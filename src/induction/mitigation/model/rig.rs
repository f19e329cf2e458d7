//! A study with an idle source wherever a remedy would connect. Each such source, or a pair of them, is a port.
//!
//! An offered wire is laid too, with its connections open. It is cut into lengths too short to carry a current, and
//! each cut is a port that installing the wire closes.

use crate::circuit::element::Kind;
use crate::circuit::{Element, Load, Solution, Terminal};
use crate::induction::coupling::Exposure;
use crate::induction::mitigation::offers::{Form, Remedy, choose_sides, gradient_wire};
use crate::induction::paths::{index_in, placement};
use crate::induction::setup::Setup;
use crate::induction::solving::{Engine, Solved};
use crate::induction::victims::Victim;
use crate::numeric::dense;
use crate::{Complex64, Impedance, Result, check};
use std::ops::Range;

const MAX_PORTS: usize = 4000;
/// The |gamma l| of a length of idle wire, which then carries a hundredth of an earthed one's current, and the most
/// lengths that a stretch is cut into.
const IDLE: (f64, f64) = (0.35, 48.0);
/// The tolerance of a map with idle buried wires, which themselves move its readings by about as much.
const WITH_WIRES: f64 = 0.02;
/// At DC an idle wire hangs on this resistance at each port, so that it does not float, ohm.
const BLEEDER: f64 = 1e7;
/// A closed port has at least this resistance in ohm, and a joint this conductance in S, so that no design is singular.
const LEAST: (f64, f64) = (1e-6, 1e-10);
/// The impedance that stands for an open circuit, ohm.
const OPEN: f64 = 1e12;

/// A place where a remedy acts. It is driven with a current that it draws, or at a joint with a voltage.
#[derive(Debug)]
pub(super) struct Port {
    /// The names of its sources, which share the current equally.
    sources: Vec<String>,
    /// What the remedy puts there. A joint has none.
    impedance: Option<Impedance>,
    /// Beside a straight source, the victim and the distance of an earth in the local soil.
    electrode: Option<(usize, f64)>,
}

impl Port {
    fn elements<'a>(&'a self, exposure: &'a Exposure) -> impl Iterator<Item = Result<usize>> {
        self.sources.iter().map(|name| exposure.circuit.element_index(name))
    }

    pub(super) fn unit_load(&self, exposure: &Exposure) -> Result<Load> {
        let share = Complex64::from(1.0 / self.sources.len() as f64);
        let sources = self.elements(exposure).map(|element| Ok((element?, share))).collect::<Result<_>>()?;
        Ok(Load { sources, ..Load::default() })
    }

    /// Its voltage, or at a joint its current.
    pub(super) fn across(&self, exposure: &Exposure, solution: &Solution) -> Result<Complex64> {
        let mut sum = Complex64::ZERO;
        for element in self.elements(exposure) {
            let (element, all) = (element?, &exposure.circuit.description().elements);
            sum += match self.impedance {
                Some(_) => {
                    solution.voltage(&all[element].terminals[0])? - solution.voltage(&all[element].terminals[1])?
                }
                None => solution.currents_of(element)?[0],
            };
        }
        Ok(sum / self.sources.len() as f64)
    }

    /// The same, less the soil's potential behind it.
    pub(super) fn read(&self, solved: &Solved) -> Result<Complex64> {
        let soil = self.electrode.map(|(victim, distance)| solved.soil_at_electrode(victim, distance)).transpose()?;
        Ok(self.across(solved.exposure(), &solved.solution)? - soil.unwrap_or_default())
    }

    /// The ratio of its reading to its drive, once the remedy is installed.
    pub(super) fn law(&self, frequency: f64) -> Result<Complex64> {
        let Some(impedance) = &self.impedance else { return Ok(LEAST.1.into()) };
        Ok(impedance.laplace(check::frequency("mitigation", frequency)?)?.unwrap_or(OPEN.into()) + LEAST.0)
    }
}

/// The study with all its ports.
pub(super) struct Rig {
    pub engine: Engine,
    pub ports: Vec<Port>,
    /// The ports of each remedy.
    pub ranges: Vec<Range<usize>>,
}

struct Draft {
    setup: Setup,
    ports: Vec<Port>,
}

impl Draft {
    fn add(&mut self, sources: Vec<Element>, impedance: Option<Impedance>) -> Result<()> {
        let port = check::count("mitigation", "connections of remedies", self.ports.len() + 1, MAX_PORTS)?;
        let names: Vec<String> = (0..sources.len()).map(|k| format!("connection {port}.{k} of a remedy")).collect();
        self.setup.elements.extend(sources.into_iter().zip(&names).map(|(source, name)| source.named(name)));
        self.ports.push(Port { sources: names, impedance, electrode: None });
        Ok(())
    }

    fn connect(&mut self, [from, to]: [Terminal; 2], impedance: &Impedance) -> Result<()> {
        self.add(vec![Element::current_source(from, to, 0.0)], Some(impedance.clone()))
    }

    /// Puts the last port in the local soil.
    fn bury(&mut self, victim: usize, distance: f64) {
        let electrode = Some((victim, distance)).filter(|_| !self.setup.on_map);
        self.ports.last_mut().into_iter().for_each(|port| port.electrode = electrode);
    }

    fn connect_wire(&mut self, ends: [Terminal; 2], impedance: &Impedance) -> Result<()> {
        if self.setup.frequency == 0.0 {
            self.setup.elements.push(Element::impedance(ends[0].clone(), ends[1].clone(), BLEEDER));
        }
        self.connect(ends, impedance)
    }

    fn lay(&mut self, mut wires: Victim) -> Result<()> {
        let (s, index) = (check::frequency("mitigation", self.setup.frequency)?, self.setup.victims.len());
        let electrodes = std::mem::take(&mut wires.electrodes);
        for (k, element) in std::mem::take(&mut wires.elements).into_iter().enumerate() {
            if let (Kind::Branch { impedance, .. }, [from, to]) = (&element.kind, &element.terminals[..]) {
                self.connect_wire([from.clone(), to.clone()], impedance)?;
                electrodes.iter().filter(|own| own.0 == k).for_each(|own| self.bury(index, own.1));
            }
        }
        for stretch in wires.stretches()? {
            let ([from, to], (z, y)) = (stretch.distances, stretch.cross_section.model().constants(s)?);
            let lengths = (dense::norm(&dense::product(&z, &y)).sqrt() * (to - from) / IDLE.0).ceil().min(IDLE.1);
            for (k, name) in (1..lengths as u32).flat_map(|k| stretch.cross_section.names().map(move |name| (k, name)))
            {
                // The places are uneven, so that they miss the wire's own cuts.
                let place = Terminal::at(name, from + (to - from) * (f64::from(k) + 0.0137) / lengths);
                self.connect_wire([place.clone().before(), place.clone().after()], &0.0.into())?;
                wires.cuts.push(place);
            }
        }
        for cross_section in wires.cross_sections().filter(|_| self.setup.on_map) {
            for ring in placement(cross_section)?.rings.iter().filter(|ring| ring.is_buried()) {
                index_in(&mut self.setup.offered, ring);
                self.setup.tolerance = self.setup.tolerance.max(WITH_WIRES);
            }
        }
        self.setup.victims.push(wires);
        Ok(())
    }

    fn offer(&mut self, remedy: &Remedy) -> Result<()> {
        let (name, (distance, _)) = (remedy.conductor(), remedy.distances());
        let place = Terminal::at(name, distance);
        match &remedy.form {
            Form::Earth(own) => self.connect([place, Terminal::EARTH], own),
            Form::Electrode(own) => {
                self.connect([place, Terminal::EARTH], own)?;
                self.setup.owner(name).map(|victim| self.bury(victim, distance))
            }
            Form::Joint => {
                let victim = self.setup.owner(name)?;
                self.setup.victims[victim].cuts.push(place.clone());
                self.add(vec![Element::voltage_source(place.clone().before(), place.after(), 0.0, 0.0)], None)
            }
            Form::Coil(other, own) => {
                let halves = [place, Terminal::at(other, distance)];
                self.add(
                    halves.map(|half| Element::current_source(half, Terminal::EARTH, 0.0)).into(),
                    Some(own.clone()),
                )
            }
            Form::Wire(wires) => {
                let (wires, bonds) = gradient_wire(&self.setup, remedy, wires)?;
                bonds.into_iter().try_for_each(|ends| self.connect_wire(ends, &0.0.into()))?;
                self.lay(wires)
            }
            Form::Screen(wires) => self.lay(Victim::clone(wires)),
        }
    }
}

impl Rig {
    /// Of checked remedies.
    pub(super) fn new(setup: &Setup, remedies: &[&Remedy]) -> Result<Self> {
        let (mut draft, mut ranges) = (Draft { setup: setup.clone(), ports: Vec::new() }, Vec::new());
        for remedy in remedies {
            let first = draft.ports.len();
            draft.offer(remedy)?;
            ranges.push(first..draft.ports.len());
        }
        choose_sides(&mut draft.setup);
        let engine = draft.setup.checked().and_then(Engine::new);
        let engine = engine.map_err(|error| error.within("mitigation, with every remedy on offer laid at once"))?;
        Ok(Self { engine, ports: draft.ports, ranges })
    }
}
