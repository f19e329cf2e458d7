//! A pipeline beside a railway fails its limits. This finds where an earth would help, and the cheapest works that pass.
//!
//! Writes `mitigation.svg`.

mod model;
#[path = "../plot/mod.rs"]
mod plot;

use earthline::induction::{Case, Measure, Mitigation, Study};
use earthline::limits::{Limit, Published, Quantity};
use earthline::railway::Fault;
use earthline::units::KM;
use earthline::{Result, Run};
use plot::Chart;

const KILOMETRES: u32 = 20;

fn distances() -> impl Iterator<Item = f64> {
    (0..=400).map(|k| f64::from(k) / 400.0 * f64::from(KILOMETRES) * KM)
}

/// The highest voltage of any case all along the pipe.
fn envelope(study: &Study, cases: &[Case]) -> Result<Vec<(f64, f64)>> {
    let mut highest: Vec<(f64, f64)> = distances().map(|distance| (distance / KM, 0.0)).collect();
    for case in cases {
        let induced = study.solve(case.clone())?;
        for (point, distance) in highest.iter_mut().zip(distances()) {
            point.1 = induced.voltage("pipe", distance)?.norm().max(point.1);
        }
    }
    Ok(highest)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (study, voltage, run) = (model::study(KILOMETRES, true)?, Measure::voltage("pipe"), Run::new());
    let faults: Vec<Case> = [3.0, 12.0, 19.0].map(|km| Fault::to_rail("fault", "main", km * KM, 0.1).into()).into();
    let limits = [
        ("Trains", Published::Iso18086Voltage.limit(), model::trains(KILOMETRES, 10)),
        ("Faults", Limit::new("the owner's, for a fault", Quantity::Voltage, 150.0)?, faults),
    ];

    let mut request = Mitigation::new().offer(model::points(KILOMETRES, 30)).offer(model::ribbons(&[0.0, 7.7 * KM])?);
    println!("as found:");
    for (_, limit, cases) in &limits {
        println!("  {}", study.assess(&voltage, limit, cases, &run)?);
        request = request.require(&voltage, limit, cases);
    }
    let design = study.mitigate(&request, &run)?;
    println!("{design}");
    design.caveats().iter().for_each(|caveat| println!("caveat: {caveat}"));

    let chart = |title: &str, unit: &str| Chart::new(title, "distance along the pipe, km", unit);
    let mut charts = Vec::new();
    for (title, limit, cases) in &limits {
        let works = design.remedies().iter().map(|remedy| (remedy.distances().0 / KM, 0.0));
        let profiles =
            chart(title, "V").line("before", envelope(&study, cases)?).line("after", envelope(design.study(), cases)?);
        charts
            .push(profiles.line("limit", [0.0, KILOMETRES.into()].map(|km| (km, limit.value()))).dots("works", works));
    }
    let sensitivity = study.assess(&voltage, &limits[0].1, &limits[0].2, &run)?.sensitivity()?;
    let slopes = distances().map(|distance| Ok((distance / KM, sensitivity.by_earthing("pipe", distance)?)));
    let title = "What a first earth does to the trains' highest voltage";
    charts.push(chart(title, "V/S").line("below 0 it helps", slopes.collect::<Result<Vec<_>>>()?));
    plot::save("mitigation.svg", &charts)
}
