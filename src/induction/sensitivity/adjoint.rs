//! The solutions in which a reading's own place is driven.

use crate::alignment::RESOLUTION;
use crate::circuit::terminal::Side;
use crate::circuit::{Element, Load, Terminal};
use crate::earth::Ring;
use crate::induction::coupling::locate;
use crate::induction::reading::{Measure, Reading};
use crate::induction::setup::{GAUGE, Setup};
use crate::induction::solving::{Engine, Solved};
use crate::{Complex64, Result, check};
use std::sync::Arc;

/// A gauge in series lies this far to one side of its place, clear of whatever connects there, m.
const ASIDE: f64 = 2.0 * RESOLUTION;
/// The radius of a gauge's electrode, which is below that of any conductor, m.
const POINT: f64 = 1e-4;

/// A share of a reading's change: the real part of `weight` times the product of two solutions' currents in an impedance.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub solutions: [Arc<Solved>; 2],
    pub weight: Complex64,
    /// Whether it counts for the sources' own impedances alone.
    pub sources_only: bool,
}

/// The side of a distance on which a measure is higher. It is `None` if the measure has just that one place.
pub(super) fn higher_side(measure: &Measure, solved: &Solved, distance: f64) -> Result<Option<Side>> {
    let [from, to] = measure.range(solved.setup())?;
    let sides = [(Side::Before, distance > from), (Side::After, distance < to)].into_iter().filter(|side| side.1);
    let sizes = sides.filter_map(|(side, _)| Some((side, measure.phasor(solved, distance, Some(side)).ok()?.norm())));
    Ok(sizes.max_by(|a, b| a.1.total_cmp(&b.1)).map(|side| side.0))
}

/// The study with an idle source at a measure's place, if a current into a conductor cannot drive that measure.
pub(super) fn gauged(measure: &Measure, solved: &Solved, distance: f64, side: Option<Side>) -> Result<Option<Engine>> {
    let (name, mut setup): (_, Setup) = (measure.name(), solved.setup().clone());
    if matches!(measure.reading, Reading::Current) {
        let victim = setup.owner(name)?;
        let after = side != Some(Side::Before)
            && distance + 2.0 * ASIDE < setup.victims[victim].route.0.range()[1]
            && setup.paths[victim].find(name, distance, Some(Side::After)).is_some();
        let place = Terminal::at(name, distance + if after { ASIDE } else { -ASIDE });
        setup
            .elements
            .push(Element::voltage_source(place.clone().before(), place.clone().after(), 0.0, 0.0).named(GAUGE));
        setup.victims[victim].cuts.push(place);
    } else if setup.on_map && measure.feels_soil(&setup) {
        let (ring, place) = (solved.spot(name, distance, side)?.ring, Terminal::at(name, distance));
        let height = if matches!(measure.reading, Reading::Touch) { ring.height.max(0.0) } else { ring.height };
        let place = if side == Some(Side::Before) { place.before() } else { place };
        setup.gauge = Some((place, Ring { height, radius: POINT, ..ring }));
    } else {
        return Ok(None);
    }
    Engine::new(setup.checked()?).map(Some)
}

pub(super) fn respond(to: &Solved, load: Load) -> Result<Solved> {
    Solved::response(&to.factored, to.accuracy.level, load, |_| Ok(0.0))
}

/// A current into one terminal of a study and out of another.
pub(super) fn across(solved: &Solved, [plus, minus]: [&Terminal; 2], current: Complex64) -> Result<Load> {
    let probe =
        |terminal| solved.exposure().circuit.probe(&locate(solved.setup(), &solved.exposure().paths, terminal)?);
    Ok(Load::current(probe(minus)?, probe(plus)?, current))
}

/// The terms of a measure in one solution, and its size there. They are those of half the square of that size, so
/// that the terms of several frequencies add.
pub(super) fn terms(measure: &Measure, solved: Solved, distance: f64, side: Option<Side>) -> Result<(Vec<Term>, f64)> {
    let mut load = Load::default();
    let into = |name: &str, current: f64| solved.probe(name, distance, side).map(|own| (own.0, current.into()));
    match (&measure.reading, solved.exposure().circuit.element_index(GAUGE)) {
        (_, Ok(gauge)) => load.sources.push((gauge, Complex64::ONE)),
        (Reading::Noise(port, _), _) => load = across(&solved, [&port.plus, &port.minus], Complex64::ONE)?,
        (Reading::Between(other), _) => load.injections.extend([into(measure.name(), 1.0)?, into(other, -1.0)?]),
        _ => load.injections.push(into(measure.name(), 1.0)?),
    }
    let (phasor, factor) = (measure.phasor(&solved, distance, side)?, measure.factor(&solved, distance, side)?);
    let (adjoint, solved) = (Arc::new(respond(&solved, load)?), Arc::new(solved));
    let term =
        |first: &Arc<Solved>, weight| Term { solutions: [first.clone(), adjoint.clone()], weight, sources_only: false };
    let Reading::Discharge { body, .. } = &measure.reading else {
        return Ok((vec![term(&solved, phasor.conj() * factor)], phasor.norm()));
    };
    // The current is the voltage over the body's impedance and the victim's, and both of the victim's change.
    let Some(body) = body.laplace(check::frequency("sensitivity", solved.factored.frequency)?)? else {
        return Ok((Vec::new(), 0.0));
    };
    let whole = body + adjoint.voltage(measure.name(), distance, side)?;
    let current = phasor / whole;
    Ok((vec![term(&solved, current.conj() / whole), term(&adjoint, -current.norm_sqr() / whole)], current.norm()))
}
