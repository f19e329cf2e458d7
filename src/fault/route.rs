//! A checked line: its spans, and which conductors meet at each stop between them.

use super::line::{Line, Make, Step};
use crate::{Complex64, Error, Impedance, Result, check};
use std::fmt::Display;
use std::sync::Arc;

/// The nodes of a bus come first at both ends of a line: three phases, and the grid.
pub(super) const BUS_NODES: usize = 4;

/// The nodes at a stop. The phases are first, and then any node for the tower or the grid.
#[derive(Debug)]
pub(super) struct Joint {
    pub nodes: usize,
    /// The node of each row of the span before, and of the span after.
    pub sides: [Vec<usize>; 2],
}

#[derive(Debug)]
pub(super) struct Stop {
    pub position: f64,
    pub footing: Option<Complex64>,
    pub joint: Arc<Joint>,
}

#[derive(Debug)]
pub(super) struct Route {
    pub name: Arc<str>,
    /// The substations at its start and its end.
    pub ends: [usize; 2],
    pub phases: usize,
    pub makes: Vec<Make>,
    /// The make and the length of each span. There is a stop at both ends of each.
    pub spans: Vec<(usize, f64)>,
    pub stops: Vec<Stop>,
    /// The stop of each tower.
    pub towers: Vec<usize>,
}

/// What was asked for at a stop.
#[derive(Default)]
struct Fittings<'a> {
    footing: Option<Complex64>,
    cross_bond: bool,
    open: Vec<&'a str>,
}

/// The value of a footing or a grid at the network's frequency.
pub(super) fn earthing(object: impl Display, impedance: &Impedance, frequency: f64) -> Result<Complex64> {
    let z = impedance.at(frequency).map_err(|error| error.within(&object))?;
    check::between(object, "its impedance to earth", z.norm(), 1e-6, 1e9, "ohm").map(|_| z)
}

impl Route {
    pub(super) fn new(name: &str, ends: [usize; 2], line: &Line, frequency: f64) -> Result<Self> {
        let (mut makes, mut spans, mut fittings) = (Vec::new(), Vec::new(), vec![Fittings::default()]);
        for step in &line.steps {
            makes.extend(Make::new(step)?);
            let (make, here) = (makes.len() - 1, spans.len());
            match step {
                Step::Span(length) => {
                    spans.push((make, *length));
                    fittings.push(Fittings::default());
                }
                Step::Towers(count, length, footing) => {
                    let footing = Some(earthing("a footing", footing, frequency)?);
                    spans.extend(std::iter::repeat_n((make, *length), *count));
                    fittings.extend((0..*count).map(|_| Fittings { footing, ..Fittings::default() }));
                }
                Step::Tower(footing) => {
                    if fittings[here].footing.replace(earthing("a footing", footing, frequency)?).is_some() {
                        return Err(Error::invalid(format!("two towers follow {here} spans; put a span between them")));
                    }
                }
                Step::CrossBond => fittings[here].cross_bond = true,
                Step::Open(conductor) => fittings[here].open.push(conductor),
                Step::Overhead(_) | Step::Cables(..) => {}
            }
        }
        if spans.is_empty() || [0, spans.len()].iter().any(|&k| fittings[k].footing.is_some() || fittings[k].cross_bond)
        {
            return Err(Error::invalid("it must begin and end with a span, from and to its substations"));
        }
        let phases = makes[0].phases.len();
        if let Some(other) = makes.iter().find(|make| make.phases.len() != phases) {
            let message = format!("it has {phases} phases and then {}; they must be as many", other.phases.len());
            return Err(Error::invalid(message));
        }
        let towers = (0..fittings.len()).filter(|&k| fittings[k].footing.is_some()).collect();
        let mut route = Self { name: name.into(), ends, phases, makes, spans, stops: Vec::new(), towers };
        let mut position = 0.0;
        for (k, here) in fittings.iter().enumerate() {
            let plain =
                |k: usize| fittings[k].footing.is_some() && !fittings[k].cross_bond && fittings[k].open.is_empty();
            let joint = if k > 0 && plain(k) && plain(k - 1) && route.beside(k) == route.beside(k - 1) {
                route.stops[k - 1].joint.clone()
            } else {
                Arc::new(route.joint(k, here).map_err(|error| error.within(format_args!("at {position} m")))?)
            };
            route.stops.push(Stop { position, footing: here.footing, joint });
            position += route.spans.get(k).map_or(0.0, |span| span.1);
        }
        Ok(route)
    }

    /// The makes before and after a stop.
    pub(super) fn beside(&self, stop: usize) -> [Option<usize>; 2] {
        [stop.wrapping_sub(1), stop].map(|span| self.spans.get(span).map(|span| span.0))
    }

    fn joint(&self, stop: usize, fittings: &Fittings) -> Result<Joint> {
        let beside = self.beside(stop);
        let phases = if beside.contains(&None) { 3 } else { self.phases };
        let bonded = fittings.footing.is_some() || beside[0] != beside[1];
        let (mut sides, mut nodes) = ([Vec::new(), Vec::new()], phases + usize::from(bonded));
        let (first_sheath, mut opened) = (nodes, vec![false; fittings.open.len()]);
        nodes += if fittings.cross_bond { self.phases } else { 0 };
        let mut through = Vec::new();
        for (side, make) in beside.iter().enumerate() {
            let Some(make) = make.map(|make| &self.makes[make]) else { continue };
            let sheaths = if fittings.cross_bond { make.sheaths()? } else { Vec::new() };
            through.resize(make.merged.size(), None);
            for (row, name) in make.merged.names().enumerate() {
                let mut own = || {
                    nodes += 1;
                    nodes - 1
                };
                sides[side].push(if let Some(phase) = make.phases.iter().position(|&phase| phase == row) {
                    phase % phases
                } else if fittings.open.contains(&name) {
                    opened.iter_mut().zip(&fittings.open).for_each(|(opened, open)| *opened |= *open == name);
                    own()
                } else if let Some(k) = sheaths.iter().position(|&sheath| sheath == row) {
                    first_sheath + k - k % 3 + (k + 1 - side) % 3
                } else if bonded {
                    phases
                } else {
                    *through[row].get_or_insert_with(own)
                });
            }
        }
        match opened.iter().position(|opened| !opened) {
            Some(k) => Err(Error::invalid(format!("there is no earthed conductor \"{}\" to open", fittings.open[k]))),
            None => Ok(Joint { nodes, sides }),
        }
    }
}
