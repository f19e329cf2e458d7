//! Turns a railway's bonds, junctions, substations and transformers into the cuts and elements of a circuit.

use super::plan::{Installed, Plan};
use crate::circuit::element::Kind;
use crate::circuit::terminal::Side;
use crate::circuit::{Circuit, CircuitBuilder, Element, Terminal, Winding};
use crate::railway::description::{
    Autotransformer, Booster, End, Line, Role, Site, Substation, Supply, Switch, check_place,
};
use crate::{Complex64, Error, Result, memory};
use std::fmt::Display;
use std::ops::Range;

/// What follows a centre-tapped substation's name in that of its source from rail to feeder.
pub(in crate::railway) const FEEDER_HALF: &str = " feeder";

struct Wiring<'a> {
    plan: &'a Plan,
    circuit: CircuitBuilder,
}

/// Gives a plan its cuts and elements, and its equipment in the order of `description.sites()`.
pub(in crate::railway) fn install(plan: &mut Plan) -> Result<()> {
    let (description, mut wiring) = (&plan.description, Wiring { plan, circuit: Circuit::builder() });
    for member in &plan.corridor.members {
        memory::grow("railway", &mut wiring.circuit.cuts, member.cuts.len())?;
        let cut = |&cut: &f64| Terminal::of(plan.corridor.routes[member.route].name.clone(), member.name.clone(), cut);
        wiring.circuit.cuts.extend(member.cuts.iter().map(cut));
    }
    for (index, track) in description.tracks.iter().enumerate() {
        let (catenary, mut returns) =
            (plan.gather(index..index + 1, Role::CATENARY), plan.feeders(index..index + 1, true));
        returns.extend(plan.wires(index, &[Role::Rail]));
        track.jumpers.iter().try_for_each(|&position| wiring.join("jumper", &catenary, position))?;
        track
            .return_connections
            .iter()
            .try_for_each(|&position| wiring.join("return connection", &returns, position))?;
    }
    for (index, line) in description.lines.iter().enumerate() {
        let within = |error: Error| if line.name.is_some() { error.within(line) } else { error };
        wiring.line(line, plan.tracks_on(index)).map_err(within)?;
    }
    for junction in &description.junctions {
        wiring.link(junction, &junction.ends, junction.is_live, true, true)?;
    }
    description.switches.iter().try_for_each(|switch| wiring.switch(switch))?;
    let mut installed = Vec::new();
    for substation in &description.substations {
        installed.push(wiring.substation(substation)?);
    }
    for autotransformer in &description.autotransformers {
        installed.push(wiring.autotransformer(autotransformer)?);
    }
    for booster in &description.boosters {
        installed.push(wiring.booster(booster)?);
    }
    for site in description.limiters.iter().map(|part| &part.site) {
        let (rail, element) = (wiring.earth_bar(site, plan.tracks_of(site)?, site.position)?, usize::MAX);
        installed.push(Installed { element, side: Side::After, catenary: rail, rail, feeder: None });
    }
    wiring.make_room(description.elements.iter().map(|element| element.terminals.len()).sum())?;
    memory::grow("railway", &mut wiring.circuit.elements, description.elements.len())?;
    let added = (wiring.circuit.elements.len()..).zip(&description.elements);
    let sources = added.filter(|added| added.1.source().is_some()).map(|added| added.0).collect();
    let skeleton = wiring.circuit.elements(description.elements.iter().cloned());
    (plan.skeleton, plan.installed, plan.sources) = (skeleton, installed, sources);
    Ok(())
}

impl Wiring<'_> {
    /// For the few elements of one place, with so many terminals in all.
    fn make_room(&mut self, terminals: usize) -> Result<()> {
        memory::grow("railway", &mut self.circuit.elements, 8)?;
        memory::room::<Terminal>("railway", terminals)
    }

    fn line(&mut self, line: &Line, tracks: Range<usize>) -> Result<()> {
        let (plan, returns) = (self.plan, self.plan.gather(tracks.clone(), Role::RETURN));
        line.cross_bonds.iter().try_for_each(|&position| self.join("cross-bond", &returns, position))?;
        for &position in &line.paralleling_posts {
            self.join("paralleling post", &plan.gather(tracks.clone(), Role::CATENARY), position)?;
            self.join("paralleling post", &plan.feeders(tracks.clone(), false), position)?;
        }
        for (position, impedance) in &line.earthings {
            let rail = self.earth_bar(format_args!("earthing point at {position} m"), tracks.clone(), *position)?;
            let rails = plan.corridor.terminal(rail, *position, Side::After);
            self.circuit.elements.push(Element::earth(rails, impedance.clone()));
        }
        Ok(())
    }

    /// Those of some conductors that a bond on one side of a position joins.
    fn present(&self, conductors: &[usize], position: f64, side: Side) -> Vec<usize> {
        self.plan.corridor.joined(conductors.iter().copied(), position, side).collect()
    }

    /// The same for something that has no side, and so must not stand on a cut.
    fn uncut(&self, object: impl Display, conductors: &[usize], position: f64) -> Result<Vec<usize>> {
        match self.cut_among(conductors, position) {
            Some(name) => Err(Error::invalid(format!("{object}: \"{name}\" is cut there; move it to one side"))),
            None => Ok(self.present(conductors, position, Side::After)),
        }
    }

    /// Cross-bonds some tracks for something that goes to earth, and gives one of the conductors.
    fn earth_bar(&mut self, object: impl Display, tracks: Range<usize>, position: f64) -> Result<usize> {
        let returns = self.uncut(&object, &self.plan.gather(tracks, Role::RETURN), position)?;
        self.make_room(returns.len() + 2)?;
        let first = *returns.first().ok_or_else(|| Error::invalid(format!("{object}: no track runs there")))?;
        self.bond(&returns, position, Side::After);
        Ok(first)
    }

    /// Checks that two places have live or return conductors to join, and joins them if it `is_closed`.
    fn link(
        &mut self,
        object: impl Display,
        ends: &[End; 2],
        live: bool,
        returns: bool,
        is_closed: bool,
    ) -> Result<()> {
        let (plan, mut groups) = (self.plan, [const { Vec::new() }; 4]);
        for (name, position) in ends {
            let own = plan.locate(&object, name, *position).map(|track| track..track + 1)?;
            let kinds = [
                (live, plan.gather(own.clone(), Role::CATENARY)),
                (live, plan.feeders(own.clone(), false)),
                (returns, plan.gather(own.clone(), Role::RETURN)),
                (returns, plan.feeders(own, true)),
            ];
            for (group, (_, conductors)) in groups.iter_mut().zip(kinds).filter(|kind| kind.1.0) {
                let present = self.uncut(&object, &conductors, *position)?;
                let terminals =
                    present.iter().map(|&conductor| plan.corridor.terminal(conductor, *position, Side::After));
                group.extend((!present.is_empty()).then(|| terminals.collect::<Vec<_>>()));
            }
        }
        if ends[0] == ends[1] || groups.iter().all(|group| group.len() < 2) {
            return Err(Error::invalid(format!("{object}: it must join like conductors at two places")));
        }
        self.make_room(groups.iter().flatten().map(Vec::len).sum())?;
        let bonds =
            groups.iter().filter(|group| is_closed && group.len() == 2).map(|group| Element::bond(group.concat()));
        self.circuit.elements.extend(bonds);
        Ok(())
    }

    /// A switch along a track is a cut or none, which the plan has already.
    fn switch(&mut self, switch: &Switch) -> Result<()> {
        if !switch.is_along {
            return self.link(switch, &switch.ends, true, false, switch.is_closed);
        }
        let (plan, position) = (self.plan, switch.ends[0].1);
        let track = plan.locate(switch, &switch.ends[0].0, position)?;
        let mut extents = plan.wires(track, Role::CATENARY).map(|conductor| plan.corridor.members[conductor].extent);
        match extents.any(|extent| check_place(switch, "position", position, extent, false).is_ok()) {
            true => Ok(()),
            false => Err(Error::invalid(format!("{switch}: no catenary runs through its position, {position} m"))),
        }
    }

    fn cut_among(&self, conductors: &[usize], position: f64) -> Option<&str> {
        conductors
            .iter()
            .find(|&&conductor| self.plan.corridor.is_cut(conductor, position))
            .map(|&conductor| &*self.plan.corridor.members[conductor].name)
    }

    /// Bonds one or more conductors on one side, and gives a terminal of them.
    fn bond(&mut self, conductors: &[usize], position: f64, side: Side) -> Terminal {
        let terminal = |conductor: &usize| self.plan.corridor.terminal(*conductor, position, side);
        if conductors.len() > 1 {
            self.circuit.elements.push(Element::bond(conductors.iter().map(terminal)));
        }
        terminal(&conductors[0])
    }

    /// Bonds conductors. Where all are cut it bonds each side by itself.
    fn join(&mut self, what: &str, conductors: &[usize], position: f64) -> Result<()> {
        self.make_room(2 * conductors.len())?;
        let (corridor, cut) = (&self.plan.corridor, self.cut_among(conductors, position));
        let sides = if cut.is_some() { &[Side::Before, Side::After][..] } else { &[Side::After] };
        let runs_through =
            |&k: &usize| !corridor.is_cut(k, position) && sides.iter().all(|&side| corridor.reaches(k, position, side));
        if let Some(name) = cut.filter(|_| conductors.iter().any(runs_through)) {
            return Err(Error::invalid(format!(
                "{what} at {position} m: it would bridge the cut in \"{name}\"; move it to one side"
            )));
        }
        for &side in sides {
            let present = self.present(conductors, position, side);
            if !present.is_empty() {
                self.bond(&present, position, side);
            }
        }
        Ok(())
    }

    /// Bonds the catenaries, the return circuit and perhaps the live feeders at a substation or an autotransformer.
    fn busbars(&mut self, site: &Site, returns: &[usize], with_feeder: bool) -> Result<(Installed, Vec<Terminal>)> {
        let (plan, tracks) = (self.plan, self.plan.tracks_of(site)?);
        let mut groups = vec![plan.gather(tracks.clone(), Role::CATENARY), plan.gather(tracks.clone(), Role::RETURN)];
        groups[1].extend(returns);
        groups.extend(with_feeder.then(|| plan.feeders(tracks, false)));
        let side = site.side.unwrap_or(Side::After);
        groups.iter_mut().for_each(|group| *group = self.present(group, site.position, side));
        if let Some(k) = groups.iter().position(Vec::is_empty) {
            let lack = ["a contact wire", "rails or a return wire", "a negative feeder without return connections"][k];
            return Err(Error::invalid(format!("{site}: it needs a track with {lack}")));
        }
        if let (None, Some(name)) = (site.side, self.cut_among(&groups.concat(), site.position)) {
            let position = site.position;
            return Err(Error::invalid(format!(
                "{site}: \"{name}\" is cut at {position} m; say whether it stands before or after the cut"
            )));
        }
        self.make_room(groups.iter().map(Vec::len).sum())?;
        let terminals = groups.iter().map(|group| self.bond(group, site.position, side)).collect();
        let (element, feeder) = (self.circuit.elements.len(), groups.get(2).map(|feeders| feeders[0]));
        Ok((Installed { element, side, catenary: groups[0][0], rail: groups[1][0], feeder }, terminals))
    }

    fn substation(&mut self, Substation { site, emf, impedance, supply }: &Substation) -> Result<Installed> {
        let returns = self.plan.feeders(self.plan.tracks_of(site)?, true);
        let (installed, bars) = self.busbars(site, &returns, *supply == Supply::CentreTapped)?;
        for (ends, suffix) in bars.windows(2).zip(["", FEEDER_HALF]).filter(|_| !site.is_out) {
            let source = Element::voltage_source(ends[0].clone(), ends[1].clone(), *emf, impedance.clone());
            self.circuit.elements.push(source.named(&format!("{}{suffix}", site.name)));
        }
        Ok(installed)
    }

    fn autotransformer(&mut self, part: &Autotransformer) -> Result<Installed> {
        let (installed, bars) = self.busbars(&part.site, &[], part.leakage.is_some())?;
        if let Some(leakage) = part.leakage.as_ref().filter(|_| !part.site.is_out) {
            let half = |k: usize, leakage| Winding::new(bars[k].clone(), bars[k + 1].clone(), 1.0, leakage);
            let core = part.magnetising.iter().map(|z| Element::impedance(bars[0].clone(), bars[2].clone(), z.clone()));
            self.circuit.elements.push(
                Element::transformer([half(0, leakage.clone()), half(1, 0.0.into())], None).named(&part.site.name),
            );
            self.circuit.elements.extend(core);
        }
        Ok(installed)
    }

    fn booster(&mut self, part: &Booster) -> Result<Installed> {
        let (site, tracks) = (&part.site, self.plan.tracks_of(&part.site)?);
        if part.secondary == Role::NegativeFeeder {
            let mut joined = self.plan.description.tracks[tracks.start].return_connections.clone();
            for substation in &self.plan.description.substations {
                joined.extend(
                    self.plan.tracks_of(&substation.site)?.contains(&tracks.start).then_some(substation.site.position),
                );
            }
            if !(joined.iter().any(|&x| x <= site.position) && joined.iter().any(|&x| x >= site.position)) {
                return Err(Error::invalid(format!(
                    "{site}: its secondary is open; it needs a return connection on each side"
                )));
            }
        }
        let [catenary, secondary] = [Role::CATENARY, &[part.secondary]]
            .map(|roles| self.present(&self.plan.gather(tracks.clone(), roles), site.position, Side::After));
        let mut winding = |conductors: &[usize], leakage| {
            let [before, after] = [Side::Before, Side::After].map(|side| self.bond(conductors, site.position, side));
            Winding::new(before, after, 1.0, leakage)
        };
        let windings = [winding(&secondary, 0.0.into()), winding(&catenary, part.leakage.clone())];
        let element = self.circuit.elements.len();
        self.circuit.elements.push(Element::transformer(windings, Some(part.magnetising.clone())).named(&site.name));
        Ok(Installed { element, side: Side::Before, catenary: catenary[0], rail: secondary[0], feeder: None })
    }
}

/// The same circuit with every source at zero.
pub(in crate::railway) fn silenced(circuit: &Circuit) -> Result<Circuit> {
    let mut builder = circuit.to_builder();
    for element in &mut builder.elements {
        if let Kind::Branch { emf: Some(phasor), .. } | Kind::Current(phasor) = &mut element.kind {
            *phasor = Complex64::ZERO;
        }
    }
    builder.build()
}
