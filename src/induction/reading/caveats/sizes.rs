//! How large a doubt is, and whether it is worth telling.

use crate::Result;
use crate::induction::reading::measure::Measure;
use crate::induction::solving::Solved;
use crate::induction::victims::Victim;
use std::collections::BTreeSet;

/// A doubt below this share of a result is not worth a caveat.
pub(crate) const WORTH: f64 = 0.05;
/// Voltages below this are nothing, V.
pub(super) const NOTHING: f64 = 1e-6;

pub(super) fn highest_voltage(solved: &Solved, victim: &Victim) -> Result<f64> {
    let names: BTreeSet<&str> = victim.cross_sections().flat_map(|own| own.names()).collect();
    // A cross-section that other sections cover has conductors that are nowhere.
    let present = |name: &&str| {
        solved.exposure().paths.iter().flat_map(|path| &path.0).any(|piece| piece.cross_section.find(name).is_some())
    };
    let highest = |name: &str| Measure::voltage(name).highest(solved);
    names.into_iter().filter(present).try_fold(0.0, |most: f64, name| Ok(most.max(highest(name)?.0)))
}
