//! Automatic mitigation and sensitivities.

#[path = "../../examples/mitigation/model.rs"]
mod model;

use super::{Timing, best};
use earthline::induction::{Measure, Mitigation, Remedy};
use earthline::limits::Published;
use earthline::{Result, Run};

pub const CASES: &[super::Case] = &[
    ("mitigation", || design(true, model::points(50, 200))),
    ("mitigation-beside", || design(false, model::points(50, 200))),
    ("mitigation-wires", || {
        let starts: Vec<f64> = (0..20).map(|k| 2500.0 * f64::from(k) + 700.0).collect();
        design(true, [model::points(50, 180), model::ribbons(&starts)?].concat())
    }),
    ("sensitivity", sensitivity),
];

/// From the vertices to a confirmed design for 50 km of pipe, with 200 offers and 100 train positions.
/// The answer is its cost, its number of remedies and the share of the limit that it uses.
fn design(on_map: bool, offers: Vec<Remedy>) -> Result<Timing> {
    let (limit, cases) = (Published::Iso18086Voltage.limit(), model::trains(50, 100));
    let request = Mitigation::new().require(&Measure::voltage("pipe"), &limit, &cases).offer(offers);
    let (seconds, design) = best(|| model::study(50, on_map)?.mitigate(&request, &Run::new()))?;
    let answer = vec![design.cost(), design.remedies().len() as f64, design.governing().margin().utilisation()];
    Ok(Timing { seconds, answer })
}

/// The derivatives of the highest voltage on that map, with 180 earths in place. The answer is their number, and their
/// time over that of the highest voltage alone.
fn sensitivity() -> Result<Timing> {
    let (study, cases) = (model::study(50, true)?.with_remedies(&model::points(50, 200))?, model::trains(50, 1));
    let (measure, limit) = (Measure::voltage("pipe"), Published::Iso18086Voltage.limit());
    let (alone, _) = best(|| study.assess(&measure, &limit, &cases, &Run::new()))?;
    let (seconds, found) = best(|| study.sensitivity(&measure, cases[0].clone()))?;
    Ok(Timing { seconds, answer: vec![found.derivatives().len() as f64, seconds / alone] })
}
