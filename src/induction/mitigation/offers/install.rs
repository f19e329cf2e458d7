//! A study with remedies in it.

use super::remedy::{Form, Remedy};
use super::request::Mitigation;
use crate::alignment::RESOLUTION;
use crate::circuit::terminal::{Place, Side};
use crate::circuit::{Element, SAME_PLACE, Terminal};
use crate::induction::paths::Route;
use crate::induction::setup::Setup;
use crate::induction::study::Study;
use crate::induction::victims::Victim;
use crate::line::CrossSection;
use crate::{Error, Result};

/// A gradient wire as a victim, and the pairs of terminals that its bonds join.
pub(crate) fn gradient_wire(
    setup: &Setup,
    remedy: &Remedy,
    wires: &CrossSection,
) -> Result<(Victim, Vec<[Terminal; 2]>)> {
    let (name, (from, to)) = (remedy.conductor(), remedy.distances());
    let host = &setup.victims[setup.owner(name)?];
    let renamed: Vec<_> = wires.names().map(|own| (own, format!("{own} from {from} to {to} m of {name}"))).collect();
    let wires = wires.renamed(&renamed)?;
    // An end by a vertex moves to it, so that no leg is too short to have a heading.
    let vertices = || host.route.0.legs().iter().flat_map(|leg| leg.distances);
    let ends = [from, to].map(|end| vertices().find(|vertex| (vertex - end).abs() < 10.0 * RESOLUTION).unwrap_or(end));
    let part = Route(host.route.0.covering(ends));
    let victim = match &host.alignment {
        Some(path) => Victim::along(&path.with_plan(part.0), &wires),
        None if part.runs_forwards() == host.route.runs_forwards() => Victim::new(&part, &wires),
        None => Victim::new(&Route(part.0.mirrored()), &wires),
    };
    let joined = [Terminal::at(name, from).after(), Terminal::at(name, to).before()];
    let bonds = wires.names().flat_map(|wire| [0, 1].map(|end| [joined[end].clone(), Terminal::at(wire, ends[end])]));
    Ok((victim, bonds.collect()))
}

/// Puts whatever connects at a cut, and names no side, on the side of the greater distances.
pub(crate) fn choose_sides(setup: &mut Setup) {
    let mut cuts = Vec::new();
    for (index, victim) in setup.victims.iter().enumerate() {
        for cut in &victim.cuts {
            if let Place::Conductor { name, position, .. } = &cut.0
                && victim.route.0.range()[1] - position > RESOLUTION
                && setup.paths.get(index).is_none_or(|path| path.find(name, *position, Some(Side::After)).is_some())
            {
                cuts.push((name.clone(), *position));
            }
        }
    }
    cuts.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let elements = setup.victims.iter_mut().flat_map(|victim| &mut victim.elements).chain(&mut setup.elements);
    for terminal in elements.flat_map(|element| &mut element.terminals) {
        if let Place::Conductor { route: None, name, position, side: side @ None } = &mut terminal.0 {
            let next = cuts.get(cuts.partition_point(|cut| (&cut.0, cut.1) < (name, *position - SAME_PLACE)));
            *side = next.filter(|cut| cut.0 == *name && cut.1 - *position <= SAME_PLACE).map(|_| Side::After);
        }
    }
}

impl Remedy {
    /// Checks that all of some remedies could be in a study at once.
    pub(crate) fn check_all(remedies: &[Self], setup: &Setup) -> Result<()> {
        remedies.iter().try_for_each(|remedy| remedy.check(setup))?;
        let mut joints: Vec<&Self> = remedies.iter().filter(|remedy| matches!(remedy.form, Form::Joint)).collect();
        joints.sort_by(|a, b| a.order(b));
        let together = |pair: &&[&Self]| {
            pair[0].conductor() == pair[1].conductor() && pair[1].distances().0 - pair[0].distances().0 < RESOLUTION
        };
        joints
            .windows(2)
            .find(together)
            .map_or(Ok(()), |pair| Err(Error::invalid(format!("{}: it is given twice", pair[0]))))
    }

    fn install(&self, setup: &mut Setup) -> Result<()> {
        let (name, (distance, _)) = (self.conductor(), self.distances());
        let mut change = |step: &dyn Fn(Victim) -> Victim| -> Result<()> {
            let index = setup.owner(name)?;
            let changed = step(setup.victims.remove(index));
            setup.victims.insert(index, changed);
            Ok(())
        };
        match &self.form {
            Form::Earth(own) => change(&|victim| victim.earth(name, distance, own.clone()))?,
            Form::Electrode(own) => change(&|victim| victim.electrode(name, distance, own.clone()))?,
            Form::Joint => change(&|victim| victim.cut(name, distance))?,
            Form::Coil(other, own) => change(&|victim| victim.drainage_coil(name, other, distance, own.clone()))?,
            Form::Wire(wires) => {
                let (wires, bonds) = gradient_wire(setup, self, wires)?;
                setup.victims.push(wires);
                setup.elements.extend(bonds.into_iter().map(Element::bond));
            }
            Form::Screen(wires) => setup.victims.push(Victim::clone(wires)),
        }
        Ok(())
    }
}

impl Study {
    /// This study with some remedies installed.
    ///
    /// # Errors
    /// If a remedy is impossible or off its victim, and as for [`StudyBuilder::build`](crate::induction::StudyBuilder::build).
    pub fn with_remedies(&self, remedies: &[Remedy]) -> Result<Self> {
        if remedies.is_empty() {
            return Ok(self.clone());
        }
        Mitigation::check_size(0, remedies.len())?;
        Remedy::check_all(remedies, self.setup())?;
        let (mut builder, mut remedies) = (self.to_builder(), remedies.iter().collect::<Vec<_>>());
        remedies.sort_by(|a, b| a.order(b));
        remedies.into_iter().try_for_each(|remedy| remedy.install(&mut builder.0))?;
        choose_sides(&mut builder.0);
        builder.build()
    }
}
