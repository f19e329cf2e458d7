//! The caveats of a study beside a straight source. Most follow from the same case on a map.

use super::map::mixed_soils;
use super::sizes::{NOTHING, WORTH, highest_voltage};
use crate::check::rounded;
use crate::induction::paths::placement;
use crate::induction::reading::measure::{Measure, Reading};
use crate::induction::solving::Solved;
use crate::induction::victims::Path;
use crate::{Caveat, CaveatKind, Result, check};
use std::collections::HashSet;
use std::sync::Arc;

/// The text for two values of one thing, if they differ by enough.
fn compared(what: &str, unit: &str, [endless, finite]: [f64; 2], floor: f64) -> Option<String> {
    ((endless - finite).abs() > (WORTH * endless.max(finite)).max(floor)).then(|| {
        format!(
            "{what} is {}{unit} as endless lines couple, but about {}{unit} as finite wires do, with every earth in the local soil; study it on a map",
            rounded(endless),
            rounded(finite)
        )
    })
}

/// A `measure` is compared too, where the highest voltage of its victim gives no cause for doubt.
pub(super) fn caveats(solved: &Solved, on_map: &Solved, measure: Option<&Measure>) -> Result<Vec<Caveat>> {
    let (setup, mut caveats) = (solved.setup(), Vec::new());
    let measure = measure.filter(|own| !matches!(own.reading, Reading::Noise(..)));
    for (index, victim) in setup.victims.iter().enumerate().filter(|own| !own.1.with_source) {
        let highest = [highest_voltage(solved, victim)?, highest_voltage(on_map, victim)?];
        let mut text = compared("its highest voltage", " V", highest, NOTHING);
        if let Some(measure) = measure.filter(|own| text.is_none() && setup.owner(own.name()) == Ok(index)) {
            // A map has a pair's own voltage only to a share of that to earth.
            let floor = if let Reading::Between(_) = measure.reading { 1e-4 * highest[0] } else { 0.0 };
            let values = [measure.highest(solved)?.0, measure.highest(on_map)?.0];
            text = compared("the value that is assessed", "", values, floor.max(NOTHING));
        }
        let texts = text.into_iter().chain(stale_leakage(solved, &solved.exposure().paths[index])?);
        caveats.extend(texts.map(|text| Caveat::new(CaveatKind::Approximation, victim, text)));
    }
    // A change of earth is the same for all systems here, but not on the map.
    for lane in on_map.exposure().lanes.iter().filter(|_| setup.earths.is_empty()) {
        let text = mixed_soils(on_map, lane)?.map(|percent| format!(
            "its earth is not that of the other systems, and the coupling takes the source's; that may be off by about {percent:.0} %"
        ));
        caveats.extend(text.map(|text| Caveat::new(CaveatKind::Approximation, &lane.label, text)));
    }
    Ok(caveats)
}

/// A change of earth leaves a conductor the leakage that it has in the earth of its cross-section.
fn stale_leakage(solved: &Solved, path: &Path) -> Result<Option<String>> {
    let (s, mut seen, mut ratio) = (check::frequency("study", solved.factored.frequency)?, HashSet::new(), 1.0f64);
    for piece in &path.0 {
        let (model, [from, to]) = (piece.cross_section.model(), piece.segment.positions);
        let Some(earth) = solved.setup().earth_at(0.5 * (from + to)) else { continue };
        if *earth != placement(&piece.cross_section)?.earth
            && seen.insert((Arc::as_ptr(model).addr(), std::ptr::from_ref(earth).addr()))
        {
            let total = |y: crate::Matrix| y.as_slice().iter().sum::<crate::Complex64>().norm();
            let own = total(model.in_earth(earth)?.constants(s)?.1) / total(model.constants(s)?.1);
            ratio = if own.ln().abs() > ratio.ln().abs() { own } else { ratio };
        }
    }
    Ok(((ratio - 1.0).abs() > WORTH).then(|| {
        format!(
            "where the study changes the earth it keeps its own leakage, which would be {} times as high there; give it a section in that earth",
            rounded(ratio)
        )
    }))
}
