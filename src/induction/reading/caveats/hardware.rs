//! The caveats that a study's lines, impedances, armour and earths have, however they couple.

use super::sizes::{NOTHING, WORTH, highest_voltage};
use crate::alignment::Point;
use crate::check::rounded;
use crate::circuit::Terminal;
use crate::circuit::element::Kind;
use crate::circuit::terminal::Place;
use crate::induction::coupling::NEAREST_ELECTRODE;
use crate::induction::solving::Solved;
use crate::induction::victims::Victim;
use crate::line::caveats::{merged, of_lines};
use crate::{Caveat, CaveatKind, Complex64, Result, check, memory};
use std::collections::HashSet;
use std::sync::Arc;

/// So many earths to either side of one are summed.
const NEIGHBOURS: usize = 50;

pub(super) fn caveats(solved: &Solved) -> Result<Vec<Caveat>> {
    let (setup, s) = (solved.setup(), check::frequency("study", solved.factored.frequency)?);
    let sources = setup.circuit.description().spans.iter().map(|span| &span.cross_section);
    let (lines, mut seen) = (sources.chain(setup.victims.iter().flat_map(Victim::cross_sections)), HashSet::new());
    let models = lines.map(|line| line.model()).filter(|model| seen.insert(Arc::as_ptr(model).addr()));
    let impedances =
        solved.exposure().circuit.description().elements.iter().filter_map(|element| match &element.kind {
            Kind::Branch { impedance, .. } => Some(impedance.caveats(s)),
            _ => None,
        });
    let mut caveats = merged([of_lines(&models.cloned().collect::<Vec<_>>(), vec![s])].into_iter().chain(impedances));
    let earths = earths(solved, s)?;
    for earths in earths.chunk_by(|a, b| a.victim == b.victim) {
        caveats.extend(crowded(solved, earths)?);
    }
    let armoured =
        setup.victims.iter().filter(|own| own.armour.is_some() && solved.factored.frequency != setup.frequency);
    let text = "at a harmonic its armour keeps the inductance that the fundamental leaves, with no eddy currents; the screening is an estimate, and may be far too good";
    caveats.extend(armoured.map(|victim| Caveat::new(CaveatKind::Approximation, victim, text)));
    Ok(caveats)
}

/// An impedance from a victim to earth.
struct Earthing<'a> {
    victim: usize,
    conductor: &'a str,
    distance: f64,
    point: Point,
    impedance: f64,
    current: Complex64,
}

/// By victim and distance.
fn earths(solved: &Solved, s: Complex64) -> Result<Vec<Earthing<'_>>> {
    let (setup, exposure, mut earths) = (solved.setup(), solved.exposure(), Vec::new());
    memory::room::<[Earthing; 3]>("study", exposure.given.len())?;
    for (index, terminals) in &exposure.given {
        if let [on @ Terminal(Place::Conductor { name, position, .. }), Terminal(Place::Earth)] = &terminals[..]
            && let Some(victim) = setup.owner_of(on)
            && let Kind::Branch { impedance, .. } = &exposure.circuit.description().elements[*index].kind
            && let Some(impedance) = impedance.laplace(s)?.map(Complex64::norm)
        {
            let (point, current) =
                (setup.victims[victim].route.0.point(*position, 0.0), solved.solution.currents_of(*index)?[0]);
            earths.push(Earthing { victim, conductor: name, distance: *position, point, impedance, current });
        }
    }
    earths.sort_by(|a, b| a.victim.cmp(&b.victim).then(a.distance.total_cmp(&b.distance)));
    Ok(earths)
}

/// The earths of one victim do not feel each other, though close ones raise each other's soil.
fn crowded(solved: &Solved, earths: &[Earthing]) -> Result<Option<Caveat>> {
    let mut worst = (0.0, 0.0);
    for (k, own) in earths.iter().enumerate().filter(|_| earths.len() > 1) {
        let kernels = solved.factored.soils.between([solved.earth_at(own.point)?; 2], [0.0; 2])?;
        let near = earths.iter().enumerate().take(k + NEIGHBOURS + 1).skip(k.saturating_sub(NEIGHBOURS));
        // The wires of one cable that are earthed at one place share an electrode.
        let others =
            near.filter(|(j, other)| *j != k && (other.distance != own.distance || other.conductor == own.conductor));
        let raised = |(_, other): (usize, &Earthing)| {
            let mutual = kernels.q((other.point - own.point).norm_sqr().max(NEAREST_ELECTRODE.powi(2))).norm();
            other.current * mutual.min(own.impedance).min(other.impedance)
        };
        // A weak earth passes on little of what its soil does.
        let strongest = earths.iter().take(k + NEIGHBOURS + 1).skip(k.saturating_sub(NEIGHBOURS));
        let share = strongest.map(|other| other.impedance / own.impedance).fold(1.0, f64::min);
        let potential = share * others.map(raised).sum::<Complex64>().norm();
        worst = if potential > worst.0 { (potential, own.distance) } else { worst };
    }
    let victim = &solved.setup().victims[earths[0].victim];
    if worst.0 <= NOTHING || victim.with_source {
        return Ok(None);
    }
    let highest = highest_voltage(solved, victim)?;
    let text = format!(
        "its earths are taken not to feel each other, but the others raise the soil at that at {:.0} m by about {} V; its highest voltage of {} V may be too low by about as much",
        worst.1,
        rounded(worst.0),
        rounded(highest)
    );
    Ok((worst.0 > WORTH * highest).then(|| Caveat::new(CaveatKind::Approximation, victim, text)))
}
