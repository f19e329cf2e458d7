//! A channel as a general circuit, for voltages and currents along it.

use super::{Channel, End};
use crate::circuit::cascade::{Branch, Joint};
use crate::circuit::{Circuit, CircuitBuilder, Element, Terminal};
use crate::line::CrossSection;
use crate::{Result, check, memory};

const MAX_SPANS: usize = 100_000;
/// The limit on the spans times the square of the conductors.
const MAX_ENTRIES: usize = 10_000_000;

impl Channel {
    /// The same channel as a general circuit, with tower 0 at position 0 and conductors named as in
    /// [`Form::Bundled`](crate::overhead::Form::Bundled). The carrier sets are left out: add sources
    /// and loads between the terminals of [`Channel::terminals`].
    ///
    /// # Errors
    /// If there are more than 100,000 spans, or than 1e7 / n^2 for n phases and ground wires.
    pub fn circuit(&self) -> Result<Circuit> {
        let cascade = &self.0;
        let spans = cascade.stretches.iter().map(|run| run.count).sum();
        check::count("channel's circuit", "spans", spans, MAX_SPANS.min(MAX_ENTRIES / cascade.line.size().pow(2)))?;
        let (mut line, mut position) = (cascade.line.clone(), 0.0);
        let mut circuit = self.add_end(Circuit::builder(), End::Sending, &line, position);
        for stretch in &cascade.stretches {
            let joint = &cascade.joints[stretch.joint];
            for _ in 0..stretch.count {
                memory::grow("channel's circuit", &mut circuit.spans, 1)?;
                memory::grow("channel's circuit", &mut circuit.cuts, line.size())?;
                // With room for the last joint and the far end.
                memory::grow("channel's circuit", &mut circuit.elements, 3 * line.size() + 2)?;
                memory::room::<Terminal>("channel's circuit", 8 * line.size())?;
                circuit = add_joint(circuit, joint, &line, position);
                if let Some(moves) = &joint.moves {
                    let changes = moves.iter().enumerate().map(|(from, &to)| (line.name(to), line.name(from)));
                    line = line.renamed(&changes.collect::<Vec<_>>())?;
                }
                circuit = circuit.section(&line, position, position + stretch.length);
                position += stretch.length;
            }
        }
        circuit = add_joint(circuit, &cascade.joints[cascade.last_joint], &line, position);
        self.add_end(circuit, End::Receiving, &line, position).build()
    }

    /// The plus and minus terminal of a carrier set in [`Channel::circuit`]. They are the nodes
    /// `sending.plus`, `sending.minus` and so on; phase-to-earth coupling has the earth for minus.
    pub fn terminals(&self, end: End) -> [Terminal; 2] {
        let node = |side: &str| Terminal::node(&format!("{}.{side}", end.name()));
        [node("plus"), self.0.ends[end.index()].minus.map_or(Terminal::EARTH, |_| node("minus"))]
    }

    fn add_end(&self, circuit: CircuitBuilder, end: End, line: &CrossSection, position: f64) -> CircuitBuilder {
        let (parts, at) = (&self.0.ends[end.index()], |row: usize| Terminal::at(line.name(row), position));
        let coupled = std::iter::once(parts.plus).chain(parts.minus).zip(self.terminals(end));
        let legs = coupled.map(|(row, terminal)| Element::impedance(at(row), terminal, parts.leg.clone()));
        circuit.elements(legs).elements(parts.loads.iter().map(|load| element(load, at)))
    }
}

fn add_joint(circuit: CircuitBuilder, joint: &Joint, line: &CrossSection, position: f64) -> CircuitBuilder {
    let place = |row: usize| Terminal::at(line.name(row), position);
    let at = |row: usize| if joint.cuts.contains(&row) { place(row).before() } else { place(row) };
    let circuit = circuit.elements(joint.branches.iter().map(|branch| element(branch, at)));
    joint.cuts.iter().fold(circuit, |circuit, &row| circuit.cut(place(row)))
}

fn element(branch: &Branch, at: impl Fn(usize) -> Terminal) -> Element {
    Element::impedance(at(branch.from), branch.to.map_or(Terminal::EARTH, &at), branch.impedance.clone())
}
