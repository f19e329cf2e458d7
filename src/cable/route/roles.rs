//! What each conductor of a cross-section does in a route, read from its name.

use crate::line::CrossSection;
use crate::{Error, Result};
use std::collections::{BTreeMap, BTreeSet};

/// The most cables of one circuit.
const MAX_PHASES: usize = 3;

/// The cables of each circuit in their order of rotation, each named as its core is before `.core`.
pub(super) type Circuits = Vec<Vec<String>>;

pub(super) fn check_circuit(cables: usize) -> Result<()> {
    let is_sound = (1..=MAX_PHASES).contains(&cables);
    crate::check::require("route", "a circuit's number of cables", cables as f64, is_sound, "1, 2 or 3").map(drop)
}

/// The circuits of a cross-section: those of `marks` that lie in it, or else its cables by their common prefix.
pub(super) fn circuits(line: &CrossSection, marks: &Circuits) -> Result<Circuits> {
    let mut cables: BTreeSet<&str> = line.names().filter_map(|name| name.strip_suffix(".core")).collect();
    if cables.is_empty() {
        let names: Vec<&str> = line.names().collect();
        return Err(Error::invalid(format!(
            "the cross-section has {names:?}; it must have cables with conductors named as \"a.core\" and \"a.sheath\" are"
        )));
    }
    let is_here = |mark: &&Vec<String>| mark.iter().all(|cable| cables.contains(&**cable));
    let marked: Circuits = marks.iter().filter(is_here).cloned().collect();
    if !marked.is_empty() {
        if let Some(cable) = marked.iter().flatten().find(|cable| !cables.remove(&***cable)) {
            return Err(Error::invalid(format!("cable \"{cable}\" is marked twice as a phase")));
        }
        return match cables.first() {
            Some(cable) => Err(Error::invalid(format!("cable \"{cable}\" is in no circuit; mark a spare as its own"))),
            None => Ok(marked),
        };
    }
    // Three cables are one circuit, whatever they are called.
    let (mut groups, is_one) = (BTreeMap::<&str, Vec<String>>::new(), cables.len() <= MAX_PHASES);
    for cable in cables {
        groups.entry(parent(cable).filter(|_| !is_one).unwrap_or("")).or_default().push(cable.into());
    }
    match groups.values().find(|group| group.len() > MAX_PHASES) {
        Some(group) => Err(Error::invalid(format!("{group:?} are more than three cables; mark those of each circuit"))),
        None => Ok(groups.into_values().collect()),
    }
}

/// All that is before the last dot.
fn parent(name: &str) -> Option<&str> {
    name.rsplit_once('.').map(|(parent, _)| parent)
}

/// The metal next to a cable's core: its own sheath, or what encloses it together with other cores. Where the line's
/// model does not know what encloses what, as with given matrices, the names tell.
pub(super) fn sheath(line: &CrossSection, cable: &str) -> Result<String> {
    let within = line.model().parts().and_then(|parts| parts[line.find(&format!("{cable}.core"))?].within);
    let around = std::iter::successors(parent(cable), |name| parent(name));
    let shared = around.flat_map(|owner| ["sheath", "pipe", "armour"].map(|metal| format!("{owner}.{metal}")));
    let own = std::iter::once(format!("{cable}.sheath")).chain(within.map(|row| line.name(row).to_string()));
    own.chain(shared).find(|name| line.find(name).is_some()).ok_or_else(|| {
        Error::invalid(format!(
            "cable \"{cable}\" has no conductor \"{cable}.sheath\", and lies in no common one; if it is no phase, lay it as a plain conductor"
        ))
    })
}

/// The new name of each metal of the cables, once they are called as in `names` and have changed places `turns` times.
/// At each change a cable gives its place to the next of its circuit.
pub(super) fn renaming(
    line: &CrossSection,
    circuits: &Circuits,
    names: &Circuits,
    turns: usize,
) -> Vec<(String, String)> {
    let mut moves = BTreeMap::new();
    for (circuit, names) in circuits.iter().zip(names) {
        moves.extend(circuit.iter().zip(turns..).map(|(cable, k)| (&**cable, &names[k % names.len()])));
    }
    let moved = |name: &str| {
        let (cable, metal) = name.rsplit_once('.')?;
        Some((name.to_owned(), format!("{}.{metal}", moves.get(cable)?)))
    };
    line.names().filter_map(moved).collect()
}

/// Every conductor of an overhead line must have one role, so that no live one is earthed by oversight.
pub(super) fn check_wires<N: AsRef<str>>(line: &CrossSection, phases: &[N], earth_wires: &[N]) -> Result<()> {
    let mut is_marked = vec![false; line.size()];
    for name in phases.iter().chain(earth_wires).map(N::as_ref) {
        if std::mem::replace(&mut is_marked[line.index(name)?], true) {
            return Err(Error::invalid(format!("conductor \"{name}\" of the overhead line is listed twice")));
        }
    }
    match line.names().zip(is_marked).find(|wire| !wire.1) {
        Some((name, _)) => Err(Error::invalid(format!(
            "conductor \"{name}\" of the overhead line is neither a phase nor an earth wire"
        ))),
        None => Ok(()),
    }
}
