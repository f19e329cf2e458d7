//! Voltages and currents read from a solved circuit.

use super::load::Load;
use super::stamps::Stamps;
use crate::circuit::element::Kind;
use crate::circuit::layout::{EARTH, Locus, Probe};
use crate::circuit::terminal::{SAME_PLACE, Side, Terminal};
use crate::line::LineConstants;
use crate::line::propagation::State;
use crate::line::section::Injection;
use crate::line::spread::Driven;
use crate::numeric::dense;
use crate::numeric::sets::Sets;
use crate::{Caveat, Complex64, Error, ErrorKind, Result, check, memory};
use std::sync::Arc;

/// An injection inside a piece, and the sources that stand for it in the piece's equations.
#[derive(Clone, Debug)]
pub(super) struct InnerLoad {
    pub piece: usize,
    pub injection: Injection,
    pub sources: Vec<Complex64>,
}

/// A circuit's steady state at one frequency, in RMS phasors. It is exact between junctions too.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(super) stamps: Arc<Stamps>,
    pub(super) unknowns: Vec<Complex64>,
    pub(super) load: Load,
    /// Sorted by piece and offset.
    pub(super) inner: Vec<InnerLoad>,
    /// The sources that stand for each of the load's fields.
    pub(super) spread: Vec<Vec<Complex64>>,
}

impl Solution {
    /// The voltage of a terminal against remote earth, V.
    ///
    /// # Errors
    /// If the position is off the route, or the conductor or node is absent.
    pub fn voltage(&self, terminal: &Terminal) -> Result<Complex64> {
        let voltage = self.voltage_at(self.stamps.layout.probe(terminal)?);
        check::results(terminal, [&voltage]).map(|()| voltage)
    }

    /// The current in a conductor towards higher positions, A.
    ///
    /// Where an element makes it step, this is the current just after, unless the terminal says `before`.
    ///
    /// # Errors
    /// If the position is off the route, or the terminal is not on a conductor.
    pub fn current(&self, terminal: &Terminal) -> Result<Complex64> {
        let current = self.current_at(self.stamps.layout.probe(terminal)?);
        let current = current
            .ok_or_else(|| Error::invalid(format!("{terminal} is not on a conductor, so no current runs along it")))?;
        check::results(terminal, [&current]).map(|()| current)
    }

    /// The current into a named element at each of its terminals, in the order that they were given, A.
    ///
    /// # Errors
    /// If no element has this name, or if it is a bond in a loop of bonds, which share a current in no definite way.
    pub fn element_currents(&self, name: &str) -> Result<Vec<Complex64>> {
        let currents = self.currents_of(self.stamps.layout.element_index(name)?)?;
        check::results(name, &currents).map(|()| currents)
    }

    /// Why the lines' constants may be off at this frequency. An ordinary solution has none.
    pub fn caveats(&self) -> &[Caveat] {
        self.stamps.caveats()
    }

    pub(crate) fn voltage_at(&self, probe: Probe) -> Complex64 {
        let layout = &self.stamps.layout;
        match layout.routes.point(probe.0) {
            Some(point) => self.unknowns[layout.point_unknowns[point]],
            None => self.state_at(probe).map_or(Complex64::ZERO, |(state, conductor)| state.voltages[conductor]),
        }
    }

    /// Gives `None` for earth or a node.
    pub(crate) fn current_at(&self, probe: Probe) -> Option<Complex64> {
        self.state_at(probe).map(|(state, conductor)| state.currents[conductor])
    }

    /// The state of all conductors where a probe is, in the order of that cross-section, and the
    /// probe's own index among them. One call costs the same as one reading.
    pub(crate) fn state_at(&self, Probe(locus): Probe) -> Option<(State, usize)> {
        match locus {
            Locus::Point(_) => None,
            Locus::End { piece, slot } => {
                let [start, end] = self.end_states(piece);
                let n = start.voltages.len();
                Some(if slot < n { (start, slot) } else { (end, slot - n) })
            }
            Locus::Inside { piece, conductor, offset, side } => {
                Some((self.state_inside(piece, offset, side), conductor))
            }
        }
    }

    /// The state of all conductors at a position in one of [`Circuit::pieces`](super::Circuit::pieces).
    pub(crate) fn state_in(&self, piece: usize, position: f64) -> State {
        self.state_inside(piece, position - self.stamps.layout.routes.pieces[piece].from, Side::After)
    }

    pub(crate) fn constants_in(&self, piece: usize) -> &LineConstants {
        &self.stamps.line(piece).constants
    }

    fn state_inside(&self, piece: usize, offset: f64, side: Side) -> State {
        let (mut ends, injections, driven) = self.along(piece);
        let reach = if side == Side::After { offset + SAME_PLACE } else { offset - SAME_PLACE };
        let passed = injections.partition_point(|injection| injection.offset < reach);
        let (line, section) = self.stamps.section(piece);
        ends.iter_mut().zip(driven.iter().flat_map(|own| &own.ends)).for_each(|(end, own)| end.add(-1.0, own));
        let mut state = section.state(line, ends, &injections, passed, offset);
        driven.iter().for_each(|own| state.add(1.0, &own.state(offset)));
        state
    }

    /// The states at a piece's ends, and what acts in between.
    pub(crate) fn along(&self, piece: usize) -> ([State; 2], Vec<&Injection>, Option<&Driven>) {
        let injections = self.inner_loads(piece).iter().map(|load| &load.injection).collect();
        (self.end_states(piece), injections, self.field_of(piece).map(|index| &*self.load.fields[index].1))
    }

    /// The current that fields feed into each conductor where a probe is, A/m, if any act there.
    pub(crate) fn fed_at(&self, Probe(locus): Probe) -> Option<Vec<Complex64>> {
        let Locus::Inside { piece, offset, .. } = locus else { return None };
        Some(self.load.fields[self.field_of(piece)?].1.fed(offset))
    }

    fn field_of(&self, piece: usize) -> Option<usize> {
        self.load.fields.binary_search_by_key(&piece, |own| own.0).ok()
    }

    /// The currents into an element, by its index in the builder.
    pub(crate) fn currents_of(&self, element: usize) -> Result<Vec<Complex64>> {
        let layout = &self.stamps.layout;
        match layout.description.elements[element].kind {
            Kind::Bond => self.bond_currents(element),
            _ => Ok(self.inflows(layout.pieces() + element)),
        }
    }

    fn inner_loads(&self, piece: usize) -> &[InnerLoad] {
        let loads = &self.inner[self.inner.partition_point(|load| load.piece < piece)..];
        &loads[..loads.partition_point(|load| load.piece == piece)]
    }

    fn end_states(&self, piece: usize) -> [State; 2] {
        let mut currents = self.inflows(piece);
        let n = currents.len() / 2;
        let mut voltages: Vec<Complex64> =
            self.stamps.layout.unknowns(piece, 2 * n).map(|unknown| self.unknowns[unknown]).collect();
        currents[n..].iter_mut().for_each(|current| *current = -*current);
        let end = State { voltages: voltages.split_off(n), currents: currents.split_off(n) };
        [State { voltages, currents }, end]
    }

    /// The currents into a piece or an element at its terminals. For a bond they are left at zero.
    fn inflows(&self, part: usize) -> Vec<Complex64> {
        let (layout, block) = (&self.stamps.layout, self.stamps.block(part));
        let local: Vec<Complex64> = layout.unknowns(part, block.rows()).map(|unknown| self.unknowns[unknown]).collect();
        let mut currents = dense::apply(&block, &local);
        currents.resize(layout.parts[part].terminals.len(), Complex64::ZERO);
        match part.checked_sub(layout.pieces()) {
            Some(element) if layout.description.elements[element].source().is_some() => {
                let value: Complex64 =
                    self.load.sources.iter().filter(|source| source.0 == element).map(|source| source.1).sum();
                currents
                    .iter_mut()
                    .zip(self.stamps.elements[element].drive)
                    .for_each(|(current, drive)| *current -= drive * value);
            }
            Some(_) => {}
            None => {
                let spread = self.field_of(part).map(|index| &self.spread[index]);
                for sources in self.inner_loads(part).iter().map(|load| &load.sources).chain(spread) {
                    currents.iter_mut().zip(sources).for_each(|(current, source)| *current -= source);
                }
            }
        }
        currents
    }

    /// A bond has no unknown of its own. Each terminal takes what is left over on its side of it.
    fn bond_currents(&self, bond: usize) -> Result<Vec<Complex64>> {
        let layout = &self.stamps.layout;
        let points = |part: usize| &layout.routes.points[layout.parts[part].terminals.clone()];
        memory::room::<usize>("circuit", 3 * layout.point_unknowns.len())?;
        let mut bonded = Sets::new(layout.point_unknowns.len());
        for (index, element) in layout.description.elements.iter().enumerate() {
            if index != bond && matches!(element.kind, Kind::Bond) {
                points(layout.pieces() + index).windows(2).for_each(|pair| bonded.join(pair[0], pair[1]));
            }
        }
        let own = points(layout.pieces() + bond);
        let mut terminal_of = vec![None; layout.point_unknowns.len()];
        for (terminal, &point) in own.iter().enumerate() {
            if terminal_of[bonded.find(point)].replace(terminal).is_some() {
                let message = format!(
                    "{}: it closes a loop of bonds, so its current is not unique",
                    layout.description.elements[bond]
                );
                return Err(Error::new(ErrorKind::Singular, message));
            }
        }
        let mut side_of = |point: usize| terminal_of[bonded.find(point)];
        let mut currents = vec![Complex64::ZERO; own.len()];
        for part in 0..layout.parts.len() {
            if points(part).iter().any(|&point| side_of(point).is_some()) {
                for (&point, inflow) in points(part).iter().zip(self.inflows(part)) {
                    side_of(point).into_iter().for_each(|side| currents[side] -= inflow);
                }
            }
        }
        for &(Probe(locus), current) in &self.load.injections {
            layout.routes.point(locus).and_then(&mut side_of).into_iter().for_each(|side| currents[side] += current);
        }
        // The earth also takes what leaks along the sections, so its side follows from the others.
        if let Some(side) = side_of(EARTH) {
            currents[side] = Complex64::ZERO;
            currents[side] = -currents.iter().sum::<Complex64>();
        }
        Ok(currents)
    }
}
