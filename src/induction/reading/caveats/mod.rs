//! The reasons why a solution may be off, each with its size.

mod beside;
mod hardware;
mod map;
mod sizes;

pub(crate) use sizes::WORTH;

use super::measure::{Measure, Reading};
use crate::induction::solving::{Engine, PortLine, Solved};
use crate::induction::sources::Case;
use crate::line::caveats::merged;
use crate::{Caveat, CaveatKind, Error, Result, Run};

/// Stands for caveats that could not be worked out.
fn unchecked(error: Error) -> Vec<Caveat> {
    let text = format!("the error of its approximations could not be estimated, and may be of any size ({error})");
    vec![Caveat::new(CaveatKind::Approximation, "study", text)]
}

/// Those of a case's solution, at a harmonic if one is given, and of any measure that is read in it.
pub(super) fn of_solution(
    engine: &Engine,
    solved: &Solved,
    (case, harmonic): (&Case, Option<f64>),
    measure: Option<&Measure>,
) -> Vec<Caveat> {
    let coupling = || match engine.setup.on_map {
        true => map::caveats(solved),
        false => beside::caveats(solved, &engine.on_map()?.solve(case, harmonic)?, measure),
    };
    let hardware = || Ok(merged([hardware::caveats(solved)?, engine.operate(case)?.caveats()]));
    [coupling().unwrap_or_else(unchecked), hardware().unwrap_or_else(unchecked)].concat()
}

/// Those of a measure in one case. For noise they are those of the loudest frequency.
pub(crate) fn caveats_of(engine: &Engine, measure: &Measure, case: &Case) -> Vec<Caveat> {
    let find = || -> Result<Vec<Caveat>> {
        let (mut harmonic, mut weighting) = (None, None);
        if let Reading::Noise(port, gain) = &measure.reading
            && !case.harmonics(engine.setup.frequency).is_empty()
        {
            let lines = engine.port_spectra(port, std::slice::from_ref(case), &Run::new())?.concat();
            // In a pair that is perfectly balanced, the voltage to earth decides.
            let loudness =
                |(frequency, [across, mean]): &PortLine| (gain.at)(*frequency) * (across.norm() + 1e-9 * mean.norm());
            let loudest = lines.iter().max_by(|a, b| loudness(a).total_cmp(&loudness(b)));
            harmonic = loudest.map(|line| line.0).filter(|&frequency| frequency != engine.setup.frequency);
            weighting = gain.caveat(lines.iter().map(|line| (line.0, line.1[0])));
        }
        let mut caveats = of_solution(engine, &engine.solve(case, harmonic)?, (case, harmonic), Some(measure));
        caveats.extend(weighting);
        Ok(caveats)
    };
    find().unwrap_or_else(unchecked)
}
