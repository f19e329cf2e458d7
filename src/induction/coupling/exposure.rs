//! The one circuit of a study's sources and victims, and where its parts lie.

use super::lanes::Lane;
use super::sites::{self, Site};
use super::{endless, finite};
use crate::circuit::element::Kind;
use crate::circuit::terminal::{Place, Route, Side};
use crate::circuit::{Circuit, CircuitBuilder, Element, SAME_PLACE, Terminal};
use crate::induction::setup::Setup;
use crate::induction::victims::Path;
use crate::{Result, memory};
use std::collections::{BTreeMap, HashSet};

#[derive(Debug)]
pub(crate) struct Exposure {
    /// The sources' elements keep their indexes in it.
    pub circuit: Circuit,
    pub paths: Vec<Path>,
    /// The routes that raise the soil's potential: on a map all, and otherwise the source's.
    pub lanes: Vec<Lane>,
    pub sites: Vec<Site>,
    /// Beside a straight source, the element, victim and distance of each earth in the local soil.
    pub electrodes: Vec<(usize, usize, f64)>,
    /// The index of each element that is no part of a source, in order, with its terminals as the user gave them.
    pub given: Vec<(usize, Vec<Terminal>)>,
    junctions: BTreeMap<Route, Vec<f64>>,
}

impl Exposure {
    /// `armour` holds an inductance in H/m for each piece of each victim that has armour.
    pub(crate) fn new(setup: &Setup, sources: &Circuit, elements: &[Element], armour: &[Vec<f64>]) -> Result<Self> {
        setup.make_room(elements)?;
        let ends_source = |element: &&Element| {
            matches!(element.kind, Kind::MatchedEnd(_)) && setup.owner_of(&element.terminals[0]).is_none()
        };
        let (ends, added): (Vec<_>, Vec<_>) = setup.elements.iter().chain(elements).partition(ends_source);
        let lay = if setup.on_map { finite::lay } else { endless::lay };
        let (mut builder, lanes, paths) = lay(setup, sources.to_builder().elements(ends.into_iter().cloned()), armour)?;

        setup.make_room(elements)?;
        memory::room::<[f64; 4]>("study", builder.spans.len())?;
        let (mut electrodes, mut given) = (Vec::new(), Vec::new());
        let mut connect = |element: &Element, builder: &mut CircuitBuilder| -> Result<()> {
            let terminals = element.terminals.iter().map(|own| locate(setup, &paths, own)).collect::<Result<_>>()?;
            given.push((builder.elements.len(), element.terminals.clone()));
            builder.elements.push(Element { terminals, ..element.clone() });
            Ok(())
        };
        for (index, (victim, path)) in setup.victims.iter().zip(&paths).enumerate() {
            join_legs(path, &victim.cuts, &mut builder);
            let (first, own) = (builder.elements.len(), victim.electrodes.iter().filter(|_| !setup.on_map));
            electrodes.extend(own.map(|&(element, at)| (first + element, index, at)));
            victim.elements.iter().try_for_each(|element| connect(element, &mut builder))?;
        }
        added.into_iter().try_for_each(|element| connect(element, &mut builder))?;
        let mut sites = sites::find(&builder.elements, &lanes, setup.on_map);
        if let Some((terminal, ring)) = &setup.gauge {
            sites::add_gauge(&mut sites, &lanes, &mut builder.elements, locate(setup, &paths, terminal)?, *ring);
        }
        if setup.on_map {
            sites::add_leads(&mut sites, &mut builder.elements);
        }
        Ok(Self { junctions: junctions(&builder), circuit: builder.build()?, paths, lanes, sites, electrodes, given })
    }

    /// The positions on a route of a map at which the soil's potential from the other systems may peak.
    pub(crate) fn soil_peaks(&self, route: &Route) -> Vec<f64> {
        let Some(lane) = self.lanes.iter().find(|lane| lane.route() == route) else { return Vec::new() };
        let others = self.lanes.iter().filter(|other| other.owner != lane.owner);
        let sites =
            self.sites.iter().map(|site| (site, &self.lanes[site.lane])).filter(|own| own.1.owner != lane.owner);
        let abreast = sites.map(|(site, other)| lane.plan.nearest(other.plan.point(site.position, site.ring().x)));
        others.flat_map(|other| lane.approaches(other)).chain(abreast).collect()
    }

    /// The positions on one of the circuit's routes where anything changes or connects, in order.
    pub(crate) fn junctions(&self, route: &Route) -> &[f64] {
        self.junctions.get(route).map_or(&[], Vec::as_slice)
    }
}

fn junctions(builder: &CircuitBuilder) -> BTreeMap<Route, Vec<f64>> {
    let mut junctions: BTreeMap<Route, Vec<f64>> = BTreeMap::new();
    builder.spans.iter().for_each(|span| junctions.entry(span.route.clone()).or_default().push(span.from));
    for terminal in builder.cuts.iter().chain(builder.elements.iter().flat_map(|element| &element.terminals)) {
        if let Place::Conductor { route, position, .. } = &terminal.0 {
            junctions.entry(route.clone()).or_default().push(*position);
        }
    }
    for positions in junctions.values_mut() {
        positions.sort_by(f64::total_cmp);
        positions.dedup_by(|later, kept| *later - *kept <= SAME_PLACE);
    }
    junctions
}

/// The circuit's terminal for one that may be on a victim.
pub(crate) fn locate(setup: &Setup, paths: &[Path], terminal: &Terminal) -> Result<Terminal> {
    match (&terminal.0, setup.owner_of(terminal)) {
        (Place::Conductor { name, position, side, .. }, Some(victim)) => {
            let distance = setup.victims[victim].route.place(format_args!("conductor \"{name}\""), *position)?;
            Ok(paths[victim].terminal(name, distance, *side)?.0)
        }
        _ => Ok(terminal.clone()),
    }
}

/// Bonds each leg to the next, and makes the victim's cuts.
fn join_legs(path: &Path, cuts: &[Terminal], builder: &mut CircuitBuilder) {
    let mut parted = HashSet::new();
    for cut in cuts {
        let Place::Conductor { name, position, .. } = &cut.0 else { continue };
        match [Side::Before, Side::After].map(|side| path.find(name, *position, Some(side))) {
            [Some(before), Some(after)] if before.leg != after.leg => drop(parted.insert((after.leg, &**name))),
            [Some(_), Some(after)] => builder.cuts.push(after.terminal(name, *position, Side::After)),
            _ => {}
        }
    }
    for pair in path.0.windows(2).filter(|pair| pair[0].leg != pair[1].leg) {
        let goes_on =
            |name: &&str| pair[1].cross_section.find(name).is_some() && !parted.contains(&(pair[1].leg, name));
        for name in pair[0].cross_section.names().filter(goes_on) {
            let ends = pair.iter().map(|piece| piece.terminal(name, pair[1].segment.distances[0], Side::After));
            builder.elements.push(Element::bond(ends));
        }
    }
}
