//! The currents that a solution puts into the soil, and the potential that they raise anywhere.

use super::factored::Factored;
use crate::alignment::Point;
use crate::alignment::cloud::{Cloud, Strip};
use crate::alignment::pairs::Line;
use crate::circuit::element::Kind;
use crate::circuit::terminal::{Place, Route};
use crate::circuit::{SAME_PLACE, Solution, Span, Terminal};
use crate::earth::{Earth, Ring};
use crate::induction::coupling::{Lane, NEAREST_ELECTRODE, Owner, Site, span_at};
use crate::induction::paths::{index_in, placement};
use crate::induction::victims::merge;
use crate::line::spread::TERMS;
use crate::numeric::{dense, quadrature};
use crate::{Complex64, Matrix, Result, check, memory};
use std::collections::BTreeMap;

/// The relative error of a sum along a lane.
const ERROR: f64 = 1e-7;

/// The route and the position of a terminal on a conductor.
pub(crate) fn place_of(terminal: &Terminal) -> Option<(&Route, f64)> {
    match &terminal.0 {
        Place::Conductor { route, position, .. } => Some((route, *position)),
        _ => None,
    }
}

/// What a lumped earth or a fault puts into the soil.
#[derive(Debug)]
pub(crate) struct Electrode {
    pub lane: usize,
    pub position: f64,
    pub point: Point,
    pub current: Complex64,
    /// The size of the voltage that drives that current through it.
    pub voltage: f64,
    level: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Soil {
    /// An earth and a height.
    levels: Vec<(Earth, f64)>,
    /// What leaks all along: the lane, the level, the conductors' radius, and the current.
    leaks: Vec<(usize, usize, f64, Cloud<TERMS>)>,
    pub electrodes: Vec<Electrode>,
}

impl Soil {
    /// Its lumped earths alone.
    pub(super) fn of_sites(factored: &Factored, solution: &Solution) -> Result<Self> {
        let mut soil = Self::default();
        memory::grow("soil potential", &mut soil.electrodes, factored.exposure.sites.len())?;
        for site in &factored.exposure.sites {
            soil.add_site(factored, solution, site).map_err(|error| error.within("soil potential"))?;
        }
        Ok(soil)
    }

    /// `injections` are the currents from trains and faults, and `level` that of the solution's spans.
    pub(super) fn new(
        factored: &Factored,
        solution: &Solution,
        injections: &[(Terminal, Complex64)],
        level: usize,
    ) -> Result<Self> {
        let (mut soil, exposure) = (Self::of_sites(factored, solution)?, &factored.exposure);
        for (index, lane) in exposure.lanes.iter().enumerate() {
            let trains = injections.iter().filter_map(|own| place_of(&own.0)).filter(|place| place.0 == lane.route());
            let mut kinks: Vec<f64> =
                trains.map(|place| place.1).chain(exposure.junctions(lane.route()).to_vec()).collect();
            kinks.sort_by(f64::total_cmp);
            let bounds = if factored.setup.on_map { &factored.field(level)?.bounds[index][..] } else { &[] };
            let mut strips = BTreeMap::new();
            for span in &lane.spans {
                for (ring, own) in leakage(factored, solution, lane, span, [&kinks, bounds])? {
                    let level =
                        index_in(&mut soil.levels, &(placement(&span.cross_section)?.earth.clone(), ring.height));
                    let strips = strips.entry((level, ring.radius.to_bits())).or_insert_with(Vec::new);
                    memory::grow("soil potential", strips, 1)?;
                    strips.push(own);
                }
            }
            // A cloud keeps a tree over its strips, and a few points for each run of them.
            memory::room::<[u8; 1500]>("soil potential", strips.values().map(Vec::len).sum())?;
            let cloud = |((level, radius), strips)| (index, level, f64::from_bits(radius), Cloud::new(strips, ERROR));
            soil.leaks.extend(strips.into_iter().map(cloud));
        }
        // A fault to earth that is no part of the circuit leaves a current over.
        for place in injections.chunk_by(|a, b| place_of(&a.0) == place_of(&b.0)).filter(|_| !factored.setup.on_map) {
            let (lane, current) = (&exposure.lanes[0], -place.iter().map(|end| end.1).sum::<Complex64>());
            if let Place::Conductor { route, name, position, .. } = &place[0].0.0
                && let Some(ring) = lane.ring(name, *position).filter(|_| route == lane.route())
            {
                soil.add_electrode(factored, (0, *position, ring), current, f64::INFINITY)?;
            }
        }
        Ok(soil)
    }

    fn add_electrode(
        &mut self,
        factored: &Factored,
        (lane, position, ring): (usize, f64, Ring),
        current: Complex64,
        voltage: f64,
    ) -> Result<()> {
        let own = &factored.exposure.lanes[lane];
        if let Some(span) = span_at(&own.spans, position).filter(|_| current != Complex64::ZERO) {
            let level = index_in(&mut self.levels, &(placement(&span.cross_section)?.earth.clone(), ring.height));
            self.electrodes.push(Electrode {
                lane,
                position,
                point: own.plan.point(position, ring.x),
                current,
                voltage,
                level,
            });
        }
        Ok(())
    }

    /// Its members count together, so that balanced phases raise no potential.
    fn add_site(&mut self, factored: &Factored, solution: &Solution, site: &Site) -> Result<()> {
        let elements = &factored.exposure.circuit.description().elements;
        let soil = site.lead.map_or(&Terminal::EARTH, |lead| &elements[lead].terminals[0]);
        let drop = |member: usize| {
            let drop = |terminal| Ok((solution.voltage(terminal)? - solution.voltage(soil)?).norm());
            elements[member]
                .terminals
                .iter()
                .try_fold(0.0, |most: f64, terminal| drop(terminal).map(|drop| most.max(drop)))
        };
        if let Some(lead) = site.lead {
            let voltage = site
                .members
                .iter()
                .try_fold(f64::INFINITY, |least, member| drop(member.0).map(|drop| least.min(drop)))?;
            return self.add_electrode(
                factored,
                (site.lane, site.position, site.ring()),
                solution.currents_of(lead)?[0],
                voltage,
            );
        }
        // Bonds alone hold their electrode at zero.
        if site.members.iter().all(|member| matches!(elements[member.0].kind, Kind::Bond)) {
            return Ok(());
        }
        let mut leads = Vec::new();
        for &(member, ring) in &site.members {
            let ends = elements[member].terminals.iter().zip(solution.currents_of(member)?);
            leads.push((ends.filter(|end| end.0 != soil).map(|end| end.1).sum::<Complex64>(), member, ring));
        }
        let size: f64 = leads.iter().map(|lead| lead.0.norm()).sum();
        let x = leads.iter().map(|lead| lead.2.x * (lead.0.norm() / size)).sum();
        let Some(&(_, main, ring)) = leads.iter().max_by(|a, b| a.0.norm().total_cmp(&b.0.norm())) else {
            return Ok(());
        };
        self.add_electrode(
            factored,
            (site.lane, site.position, Ring { x, ..ring }),
            leads.iter().map(|lead| lead.0).sum(),
            drop(main)?,
        )
    }

    /// The potential in V at a point and a height in an earth, from all systems but one.
    ///
    /// On a map an electrode is a point, as it is in the solution. Beside a straight source all currents are taken to
    /// be in the earth of the reading, and the soil beside an electrode rises no higher than what feeds it.
    pub(super) fn potential(
        &self,
        factored: &Factored,
        (point, height): (Point, f64),
        earth: &Earth,
        but: Option<Owner>,
    ) -> Result<Complex64> {
        let (on_map, lanes) = (factored.setup.on_map, &factored.exposure.lanes);
        let between = |(own, level): &(Earth, f64)| {
            factored.soils.between([if on_map { own } else { earth }, earth], [*level, height])
        };
        let kernels = self.levels.iter().map(between).collect::<Result<Vec<_>>>()?;
        let apart = |level: usize| (self.levels[level].1.min(0.0) - height.min(0.0)).abs();
        let least = |radius: f64, level: usize| radius * radius - if on_map { apart(level).powi(2) } else { 0.0 };
        let mut sum = Complex64::ZERO;
        for (_, level, radius, cloud) in self.leaks.iter().filter(|leak| Some(lanes[leak.0].owner) != but) {
            let (kernel, least) = (&kernels[*level], least(*radius, *level));
            sum += cloud.at(point, apart(*level).max(*radius), &|square| kernel.q(square.max(least)));
        }
        for own in self.electrodes.iter().filter(|own| Some(lanes[own.lane].owner) != but) {
            let resistance =
                kernels[own.level].q((own.point - point).norm_sqr().max(least(NEAREST_ELECTRODE, own.level)));
            sum += own.current
                * if on_map { resistance } else { resistance.re.min(own.voltage / own.current.norm()).into() };
        }
        Ok(sum)
    }
}

/// Panels that shrink towards the kinks, where waves start, and are also cut at the bounds of a map's spans.
fn panels(span: &Span, [kinks, bounds]: [&[f64]; 2], shortest: f64) -> Vec<f64> {
    let within =
        |all: &[f64]| all[all.partition_point(|&at| at <= span.from)..all.partition_point(|&at| at < span.to)].to_vec();
    let mut panels = vec![span.from];
    for end in within(kinks).into_iter().chain([span.to]) {
        let (start, mut from) = (panels[panels.len() - 1], panels[panels.len() - 1]);
        while end - from > 4.0 * SAME_PLACE {
            from = (from + shortest + 0.5 * (from - start).min(end - from)).min(end);
            panels.push(from);
        }
    }
    merge(&mut panels, within(bounds).into_iter());
    panels
}

/// What leaks from each ring of a section, leg by leg.
fn leakage(
    factored: &Factored,
    solution: &Solution,
    lane: &Lane,
    span: &Span,
    cuts: [&[f64]; 2],
) -> Result<Vec<(Ring, Strip<TERMS>)>> {
    let (place, s) = (placement(&span.cross_section)?, check::frequency("study", factored.frequency)?);
    let ((rings, owners), (z, y)) = (place.distinct(), span.cross_section.model().constants(s)?);
    // An overhead conductor's charging current reaches the ground spread too thinly to count. On a map, that of one
    // that leaks enters the soil with its leakage, as it does in the coupling.
    let in_soil = |i: usize| place.rings[i].is_buried() || (factored.setup.on_map && y[(i, i)].re > 0.0);
    let conduction = |i: usize, j: usize| if in_soil(i) { y[(i, j)] } else { y[(i, j)].re.into() };
    let members = |ring: usize| (0..owners.len()).filter(|&i| owners[i] == ring).collect::<Vec<_>>();
    let shed =
        Matrix::from_fn(rings.len(), owners.len(), |ring, j| members(ring).iter().map(|&i| conduction(i, j)).sum());
    let leaky: Vec<usize> =
        (0..rings.len()).filter(|&ring| (0..owners.len()).any(|j| shed[(ring, j)] != Complex64::ZERO)).collect();
    let (mut strips, shortest) = (Vec::new(), (1.0 / dense::norm(&dense::product(&z, &y)).sqrt()).max(1e-3));
    for ends in panels(span, cuts, shortest).windows(2).filter(|_| !leaky.is_empty()) {
        let (length, mut samples) = (ends[1] - ends[0], Vec::with_capacity(TERMS));
        for (node, _) in quadrature::rule(TERMS) {
            let terminal =
                Terminal::of(span.route.clone(), span.cross_section.name(0).clone(), ends[0] + length * node);
            let probe =
                factored.exposure.circuit.probe(&if *node < 0.5 { terminal.after() } else { terminal.before() })?;
            // The lane's own conductors come first in every cell.
            let voltages = solution.state_at(probe).map_or(Vec::new(), |state| state.0.voltages);
            let mut currents = dense::apply(&shed, &voltages);
            solution.fed_at(probe).iter().flatten().zip(&owners).for_each(|(fed, &ring)| currents[ring] -= fed);
            samples.push(currents);
        }
        let series: Vec<_> =
            leaky.iter().map(|&ring| quadrature::series::<TERMS>(|node| samples[node][ring])).collect();
        for leg in lane.plan.between([ends[0], ends[1]]) {
            memory::grow("soil potential", &mut strips, leaky.len())?;
            let fractions = leg.distances.map(|distance| (distance - ends[0]) / length);
            for (&ring, series) in leaky.iter().zip(&series) {
                let line =
                    Line { ends: leg.beside(rings[ring].x), extra: 0.5 * TERMS as f64 * (fractions[1] - fractions[0]) };
                strips.push((
                    rings[ring],
                    Strip { line, weight: quadrature::part(series, fractions).map(|term| term * leg.length()) },
                ));
            }
        }
    }
    Ok(strips)
}
