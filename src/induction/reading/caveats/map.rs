//! The caveats of a study on a map.

use super::sizes::{NOTHING, WORTH};
use crate::alignment::Point;
use crate::check::rounded;
use crate::circuit::terminal::describe_route;
use crate::circuit::{Span, Terminal};
use crate::earth::Earth;
use crate::induction::coupling::{Lane, NEAREST_ELECTRODE, Owner, span_at};
use crate::induction::paths::{index_in, placement};
use crate::induction::solving::Solved;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Result};

pub(super) fn caveats(solved: &Solved) -> Result<Vec<Caveat>> {
    let (setup, mut caveats) = (solved.setup(), Vec::new());
    if solved.accuracy.error > setup.tolerance {
        let text = format!(
            "its error is about {:.1e} of the peak, where {:.1e} was asked for",
            solved.accuracy.error, setup.tolerance
        );
        caveats.push(Caveat::new(CaveatKind::Accuracy, "study", text));
    }
    for source in &setup.sources {
        for spans in source.circuit.description().spans.chunk_by(|a, b| a.route == b.route) {
            if source.paths.iter().all(|path| path.0 != spans[0].route) {
                let (route, length) = (describe_route(&spans[0].route), spans[spans.len() - 1].to - spans[0].from);
                let text = format!("{route} has no path, so its {length:.0} m couple to nothing");
                caveats.push(Caveat::new(CaveatKind::Approximation, source, text));
            }
        }
    }
    for (index, lane) in solved.exposure().lanes.iter().enumerate() {
        let mixed = mixed_soils(solved, lane)?.map(|percent| format!(
            "where two places lie in different soils they couple by the harmonic mean of the two; near a change of soil, that may be off by about {percent:.0} %"
        ));
        let found = [own_impedance(solved, index, lane)?, mixed];
        caveats
            .extend(found.into_iter().flatten().map(|text| Caveat::new(CaveatKind::Approximation, &lane.label, text)));
        caveats.extend(retardation(solved, lane).map(|text| Caveat::new(CaveatKind::Range, &lane.label, text)));
    }
    large_electrodes(solved, &mut caveats)?;
    Ok(caveats)
}

fn others<'a>(solved: &'a Solved, lane: &'a Lane) -> impl Iterator<Item = &'a Lane> + Clone {
    solved.exposure().lanes.iter().filter(|other| other.owner != lane.owner)
}

fn least_distance(lane: &Lane, other: &Lane) -> f64 {
    lane.plan.legs().iter().fold(f64::MAX, |least, leg| other.distance(leg.ends, least))
}

fn earths(lane: &Lane) -> Vec<&Earth> {
    let mut earths = Vec::new();
    for own in lane.spans.iter().filter_map(|span| span.cross_section.model().placement()) {
        index_in(&mut earths, &&own.earth);
    }
    earths
}

/// A route has an endless line's own impedance, which a short or folded one falls below.
fn own_impedance(solved: &Solved, index: usize, lane: &Lane) -> Result<Option<String>> {
    const SAMPLES: u32 = 64;
    let (frequency, [from, to], earth) =
        (solved.factored.frequency, lane.plan.range(), &placement(&lane.spans[0].cross_section)?.earth);
    if frequency == 0.0 {
        return Ok(None);
    }
    let (mut square, mut highest, mut level) = (0.0, NOTHING, None);
    for position in (0..SAMPLES).map(|k| from + (to - from) * (f64::from(k) + 0.5) / f64::from(SAMPLES)) {
        let Some(Span { route, cross_section, .. }) = span_at(&lane.spans, position) else { continue };
        let probe =
            solved.exposure().circuit.probe(&Terminal::of(route.clone(), cross_section.name(0).clone(), position))?;
        let Some((state, _)) = solved.solution.state_at(probe) else { continue };
        square += state.currents.iter().sum::<Complex64>().norm_sqr() / f64::from(SAMPLES);
        // A victim may stand high as a whole, with the soil. Its currents follow from the differences alone.
        let level = *level.get_or_insert(state.voltages[0] * f64::from(matches!(lane.owner, Owner::Victim(_))));
        highest = state.voltages.iter().map(|voltage| (voltage - level).norm()).fold(highest, f64::max);
    }
    let [finite, endless] = solved.factored.own_impedances()?[index];
    let share = (finite - endless).norm() * square.sqrt() / highest.max(endless.norm() * square.sqrt());
    Ok((share > WORTH).then(|| {
        format!(
            "it is short or folded against the earth's skin depth of {:.0} m, but has an endless line's own impedance; its currents or voltages may be off by about {:.0} %",
            earth.skin_depth(frequency).unwrap_or(0.0),
            100.0 * share
        )
    }))
}

/// The kernels are those of an earth whose layers go on for ever. Gives the doubt in percent, if it matters.
pub(super) fn mixed_soils(solved: &Solved, lane: &Lane) -> Result<Option<f64>> {
    let (frequency, mut spread) = (solved.factored.frequency, 0.0f64);
    for other in others(solved, lane).filter(|_| matches!(lane.owner, Owner::Victim(_))) {
        let all = [earths(lane), earths(other)].concat();
        for earth in all.iter().filter(|&&earth| earth != all[0]) {
            let distance = least_distance(lane, other).max(lane.width + other.width);
            let coupling = |earth: &Earth| match frequency == 0.0 {
                true => Ok(solved.factored.soils.between([earth; 2], [0.0; 2])?.q(distance * distance)),
                false => earth.mutual_impedance(frequency, 0.0, 0.0, distance),
            };
            let [a, b] = [coupling(all[0])?, coupling(earth)?];
            spread = spread.max((a - b).norm() / (a.norm() + b.norm()));
        }
    }
    Ok((spread > WORTH).then_some(100.0 * spread))
}

/// The kernels take the field to cross the air in no time.
fn retardation(solved: &Solved, lane: &Lane) -> Option<String> {
    let frequency =
        Some(solved.factored.frequency).filter(|&own| own > 0.0 && matches!(lane.owner, Owner::Victim(_)))?;
    let nearest = others(solved, lane).map(|other| least_distance(lane, other)).fold(f64::MAX, f64::min);
    let reach =
        earths(lane).into_iter().map(|earth| earth.skin_depth(frequency).unwrap_or(0.0)).fold(nearest, f64::max);
    let waves = reach * frequency * (MU0 * EPSILON0).sqrt();
    (waves > WORTH).then(|| {
        format!("it couples over {reach:.0} m, which is {waves:.2} wavelengths; the coupling has no delay and no radiation, and holds to about {WORTH}")
    })
}

/// An electrode is a point, but one of little resistance must be large.
fn large_electrodes(solved: &Solved, caveats: &mut Vec<Caveat>) -> Result<()> {
    for electrode in solved.electrodes()? {
        let (lane, point): (_, Point) = (&solved.exposure().lanes[electrode.lane], electrode.point);
        let nearest = others(solved, lane).fold(f64::MAX, |least, other| other.distance([point; 2], least));
        let kernels = solved.factored.soils.between([solved.earth_at(point)?; 2], [0.0; 2])?;
        let potential = (kernels.q(nearest.max(NEAREST_ELECTRODE).powi(2)) * electrode.current).norm();
        // An earth with no impedance at all has no size that could be known.
        if electrode.voltage > NOTHING && potential > (1.0 + WORTH) * electrode.voltage {
            let text = format!(
                "its earth at {:.0} m is taken as a point, which raises the soil {nearest:.0} m away to {} V; the electrode itself rises by only {} V, so the potential near it is overstated",
                electrode.position,
                rounded(potential),
                rounded(electrode.voltage)
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, &lane.label, text));
        }
    }
    Ok(())
}
