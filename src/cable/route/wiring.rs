//! The bonds, leads and earths at each joint, tower and end of a route.

use super::stretch::{Bonding, Course, Stretch};
use crate::circuit::{CircuitBuilder, Element, Terminal};
use crate::{Error, Impedance, Result, memory};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The impedances to earth and of the leads, as they were given.
#[derive(Clone, Debug, Default)]
pub(super) struct Wiring {
    pub earthing: Option<Impedance>,
    pub end_earthing: Option<[Impedance; 2]>,
    pub footing: Option<Impedance>,
    /// By the index of the position.
    pub own_earthing: BTreeMap<usize, Impedance>,
    pub earthing_leads: Option<Impedance>,
    pub crossing_leads: Option<Impedance>,
}

/// What becomes of the sheaths at one position.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Link {
    Through,
    Crossed,
    /// It is an earthing point, though a sheath may end open there.
    Earthed,
}

/// The node of the earthing point at the start (0), at a joint or a tower, or at the end.
pub(super) fn earthing_node(index: usize) -> Terminal {
    Terminal::node(&format!("earth {index}"))
}

pub(super) fn at(name: &Arc<str>, position: f64) -> Terminal {
    Terminal::of(None, name.clone(), position)
}

impl Course {
    pub(super) fn link(&self, index: usize) -> Link {
        let Some(stretch) = self.sides(index)[0].filter(|stretch| index < stretch.ends[1]) else {
            return Link::Earthed;
        };
        let major = self.circuits.iter().map(Vec::len).fold(1, usize::max);
        match stretch.bonding {
            Some(Bonding::Solid) => Link::Through,
            Some(Bonding::ContinuousCross) => Link::Crossed,
            Some(Bonding::Cross) if !(index - stretch.ends[0]).is_multiple_of(major) => Link::Crossed,
            _ => Link::Earthed,
        }
    }
}

fn lead(from: Terminal, to: Terminal, lead: &Option<Impedance>) -> Element {
    match lead {
        Some(impedance) => Element::impedance(from, to, impedance.clone()),
        None => Element::bond([from, to]),
    }
}

impl Wiring {
    /// Adds all that joins and earths the sections of a course.
    pub(super) fn connect(&self, course: &Course, mut circuit: CircuitBuilder) -> Result<CircuitBuilder> {
        self.validate(course)?;
        for (index, &position) in course.positions.iter().enumerate() {
            let sides = course.sides(index);
            let most = sides.iter().flatten().map(|side| 2 * side.phases + side.others.len() + 1).sum();
            memory::grow("route", &mut circuit.elements, most)?;
            memory::grow("route", &mut circuit.cuts, most)?;
            memory::room::<Terminal>("route", 8 * most)?;
            match (course.link(index), sides[1]) {
                (Link::Crossed, Some(stretch)) => self.cross(course, stretch, position, &mut circuit),
                (Link::Earthed, _) => {
                    self.earth(sides, index, position, &mut circuit);
                    circuit.elements.push(Element::earth(earthing_node(index), self.earthing_at(sides, index)?));
                }
                _ => {}
            }
            // Circuits in parallel meet at the route's ends, and wherever their number changes.
            let [before, after] = sides.map(|side| side.map_or(0, |side| side.phases));
            if course.is_parallel && before != after {
                let (one, cores) = (course.circuits[0].len(), &course.cores[..before.max(after)]);
                let join = |k: usize| Element::bond([at(&cores[k % one], position), at(&cores[k], position)]);
                circuit.elements.extend((one..cores.len()).map(join));
            }
        }
        Ok(circuit)
    }

    fn validate(&self, course: &Course) -> Result<()> {
        let given = [&self.earthing, &self.footing, &self.earthing_leads, &self.crossing_leads].into_iter().flatten();
        let mut given = given.chain(self.end_earthing.iter().flatten()).chain(self.own_earthing.values());
        given.try_for_each(|impedance| impedance.validate("route"))?;
        let count = course.positions.len();
        match self.own_earthing.keys().find(|&&index| index >= count || course.link(index) != Link::Earthed) {
            Some(index) => Err(Error::invalid(format!(
                "route: number {index} of its {count} positions is given an earthing, but is no earthing point"
            ))),
            None => Ok(()),
        }
    }

    /// Each sheath goes on as the next of its circuit. That of a lone cable runs through.
    fn cross(&self, course: &Course, stretch: &Stretch, position: f64, circuit: &mut CircuitBuilder) {
        let mut rest = &stretch.sheaths[..];
        for size in course.circuits.iter().map(Vec::len) {
            let sheaths = rest.split_off(..size).unwrap_or_default();
            for (k, sheath) in sheaths.iter().enumerate().filter(|_| size > 1) {
                let next = at(&sheaths[(k + 1) % size], position).after();
                circuit.cuts.push(at(sheath, position));
                circuit.elements.push(lead(at(sheath, position).before(), next, &self.crossing_leads));
            }
        }
    }

    /// Joins the conductors on both sides to an earthing point.
    fn earth(&self, sides: [Option<&Stretch>; 2], index: usize, position: f64, circuit: &mut CircuitBuilder) {
        let ([before, after], node) = (sides, earthing_node(index));
        if let [Some(before), Some(after)] = sides {
            circuit.cuts.extend(before.screens.union(&after.screens).map(|sheath| at(sheath, position)));
        }
        let earthed_after = after.filter(|side| side.bonding != Some(Bonding::SinglePointAtEnd));
        for sheath in before.iter().filter(|side| side.bonding != Some(Bonding::SinglePoint)).flat_map(|s| &s.screens) {
            let end = at(sheath, position);
            // The two sides of one sheath share a lead.
            circuit.elements.push(match earthed_after.is_some_and(|side| side.screens.contains(sheath)) {
                true => Element::bond([end.clone().before(), end.after()]),
                false => lead(end.before(), node.clone(), &self.earthing_leads),
            });
        }
        for sheath in earthed_after.iter().flat_map(|side| &side.screens) {
            circuit.elements.push(lead(at(sheath, position).after(), node.clone(), &self.earthing_leads));
        }
        let ending = before.iter().flat_map(|side| &side.others).map(|name| at(name, position).before());
        let is_new = |name: &&Arc<str>| before.is_none_or(|side| !side.others.contains(*name));
        let starting = after.iter().flat_map(|side| &side.others).filter(is_new).map(|name| at(name, position).after());
        circuit.elements.extend(ending.chain(starting).map(|end| Element::bond([end, node.clone()])));
    }

    fn earthing_at(&self, sides: [Option<&Stretch>; 2], index: usize) -> Result<Impedance> {
        let is_tower = sides.iter().flatten().all(|side| side.bonding.is_none());
        let usual = match (&self.end_earthing, sides) {
            (Some([start, _]), [None, _]) => Some(start),
            (Some([_, end]), [_, None]) => Some(end),
            _ if is_tower => self.footing.as_ref(),
            _ => self.earthing.as_ref(),
        };
        let what = if is_tower { "the footing of the tower at" } else { "the impedance of" };
        let missing = || Error::invalid(format!("route: {what} earthing point {index} is not set"));
        self.own_earthing.get(&index).or(usual).cloned().ok_or_else(missing)
    }
}
