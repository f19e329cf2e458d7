//! The iteration that gives each piece of an armoured cable the inductance of the field that it is in.

use super::solved::Solved;
use crate::induction::setup::Setup;
use crate::induction::victims::{Armour, Path, Sheath, Victim};
use crate::{Complex64, Error, ErrorKind, Result};
use std::collections::HashMap;
use std::sync::Arc;

const MAX_STEPS: usize = 200;
const SETTLED: f64 = 1e-8;

/// One armoured piece, and the field that it is taken to be in.
struct Sleeve<'a> {
    armour: &'a Armour,
    sheath: Sheath,
    victim: usize,
    piece: usize,
    field: f64,
}

fn sleeves(setup: &Setup) -> Result<Vec<Sleeve<'_>>> {
    let mut sleeves = Vec::new();
    for (victim, armour) in setup.victims.iter().enumerate().filter_map(|(k, own)| Some((k, own.armour.as_ref()?))) {
        let mut known = HashMap::new();
        for (piece, own) in setup.paths[victim].0.iter().map(|piece| &piece.cross_section).enumerate() {
            let key = (Arc::as_ptr(own.model()).cast::<()>(), own.find(&armour.sheath));
            let sheath = known.entry(key).or_insert_with(|| armour.sheath(own)).clone()?;
            sleeves.extend(sheath.map(|sheath| Sleeve { armour, sheath, victim, piece, field: 0.0 }));
        }
    }
    Ok(sleeves)
}

fn inductances(setup: &Setup, sleeves: &[Sleeve]) -> Vec<Vec<f64>> {
    let pieces = |(victim, path): (&Victim, &Path)| victim.armour.as_ref().map_or(0, |_| path.0.len());
    let mut inductances: Vec<_> =
        setup.victims.iter().zip(setup.paths.iter()).map(|own| vec![0.0; pieces(own)]).collect();
    for sleeve in sleeves {
        inductances[sleeve.victim][sleeve.piece] = sleeve.armour.inductance(sleeve.sheath, sleeve.field);
    }
    inductances
}

/// The inductance of each piece of each armoured victim in no field, H/m.
pub(super) fn weakest(setup: &Setup) -> Result<Vec<Vec<f64>>> {
    Ok(inductances(setup, &sleeves(setup)?))
}

/// Solves until each piece has the inductance that suits the current within its armour.
pub(super) fn settle(setup: &Setup, solve: impl Fn(&[Vec<f64>]) -> Result<Solved>) -> Result<(Solved, Vec<Vec<f64>>)> {
    let (mut sleeves, mut damping, mut last_change) = (sleeves(setup)?, 1.0f64, f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let inductances = inductances(setup, &sleeves);
        let solved = solve(&inductances)?;
        // The field that would drive the same current in the test that gave the curve.
        let field = |Sleeve { armour, sheath, victim, piece, field }: &Sleeve| {
            let piece = &setup.paths[*victim].0[*piece];
            let middle = 0.5 * (piece.segment.distances[0] + piece.segment.distances[1]);
            let rows = armour.encloses(&piece.cross_section).unwrap_or_default();
            let current: Result<Complex64> =
                rows.iter().map(|&i| solved.current(piece.cross_section.name(i), middle, None)).sum();
            Ok(current?.norm() * sheath.transfer / armour.factor(*field))
        };
        let found = sleeves.iter().map(field).collect::<Result<Vec<f64>>>()?;
        let moved = |(sleeve, &found): (&Sleeve, &f64)| {
            (sleeve.armour.factor(found) / sleeve.armour.factor(sleeve.field) - 1.0).abs()
        };
        let change = sleeves.iter().zip(&found).map(moved).fold(0.0, f64::max);
        if change <= SETTLED || setup.frequency == 0.0 {
            for (Sleeve { armour, .. }, field) in sleeves.iter().zip(found).filter(|_| setup.frequency > 0.0) {
                let last = armour.curve[armour.curve.len() - 1].0;
                if field > last {
                    let message = format!(
                        "the armour of \"{}\": the field reaches {field:.4} V/m; its curve ends at {last} V/m",
                        armour.sheath
                    );
                    return Err(Error::new(ErrorKind::OutOfRange, message));
                }
            }
            return Ok((solved, inductances));
        }
        damping = if change > 0.9 * last_change { (0.5 * damping).max(0.1) } else { damping };
        last_change = change;
        sleeves.iter_mut().zip(found).for_each(|(sleeve, found)| sleeve.field += damping * (found - sleeve.field));
    }
    Err(Error::new(ErrorKind::NotConverged, format!("study: the armour's field did not settle in {MAX_STEPS} steps")))
}
