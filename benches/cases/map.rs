//! Finite wires and studies on a map.

#[path = "../../examples/corridor/model.rs"]
mod model;

use super::{Timing, best};
use earthline::earth::Earth;
use earthline::induction::{Case, Measure};
use earthline::limits::Published;
use earthline::railway::Train;
use earthline::units::KM;
use earthline::{Alignment, Result, Run};

pub const CASES: &[super::Case] = &[
    ("finite-coupling", coupling),
    ("corridor", || first(1)),
    ("corridor-500-km", || first(10)),
    ("corridor-move", || further(1, None)),
    ("corridor-move-500-km", || further(10, None)),
    ("corridor-assess", || further(1, Some(Measure::voltage("main")))),
    ("corridor-assess-touch", || further(1, Some(Measure::touch_voltage("main")))),
];

/// 200 segments of 50 m with 200 more that wander 40 to 360 m away, all buried in two layers.
/// The answer is the whole matrix of mutual impedances.
fn coupling() -> Result<Timing> {
    let segments = |north: fn(f64) -> f64| {
        let point = |k: u32| (50.0 * f64::from(k), north(50.0 * f64::from(k)));
        (0..200).map(|k| Alignment::new(&[point(k), point(k + 1)])).collect::<Result<Vec<_>>>()
    };
    let (seconds, all) = best(|| {
        let sources = segments(|east| 60.0 * (east / 900.0).sin())?;
        let victims = segments(|east| 200.0 + 100.0 * (east / 500.0).cos())?;
        Earth::layered(&[100.0, 1000.0], &[25.0])?.finite_impedances(50.0, &sources, -0.5, &victims, -1.5)
    })?;
    Ok(Timing { seconds, answer: all.iter().flat_map(|z| [z.total().re, z.total().im]).collect() })
}

fn train(position: f64) -> Case {
    Train::power("train", "up", position, 8e6).into()
}

/// From the vertices to the first solution. The answer is a voltage and the estimated error.
fn first(blocks: u32) -> Result<Timing> {
    let (seconds, induced) = best(|| model::study(&model::map(blocks)?, blocks)?.solve(train(41.0 * KM)))?;
    Ok(Timing { seconds, answer: vec![induced.voltage("main", 0.0)?.norm(), induced.estimated_error()] })
}

/// For each of 50 more positions: the solution and one voltage, or the peak of a measure. The answer is the highest.
fn further(blocks: u32, measure: Option<Measure>) -> Result<Timing> {
    let (study, limit) = (model::study(&model::map(blocks)?, blocks)?, Published::CcittNormal.limit());
    let cases: Vec<Case> = (0..50).map(|k| train((f64::from(k) + 0.37) * KM * f64::from(blocks))).collect();
    study.solve(train(41.0 * KM))?;
    let (seconds, highest) = best(|| match &measure {
        Some(measure) => Ok(study.assess(measure, &limit, &cases, &Run::new())?.margin().value()),
        None => cases
            .iter()
            .try_fold(0.0, |most: f64, case| Ok(most.max(study.solve(case.clone())?.voltage("main", 0.0)?.norm()))),
    })?;
    Ok(Timing { seconds: seconds / cases.len() as f64, answer: vec![highest] })
}
