//! A pipeline beside a railway, where the soil is known from one sounding, and the rails' leakage and the coating only
//! within a factor of ten. The design for the nominal values often fails, so another is made to hold at 95 %.
//!
//! Writes `uncertainty.svg`.

mod plot;

use earthline::conductor::{Conductor, Material, Rail};
use earthline::induction::{Case, Measure, Mitigation, Pipe, Remedy, Route, Study, Victim};
use earthline::railway::{Railway, Role, Substation, Track, Train};
use earthline::survey::{Electrodes, Fit, Reading, Survey};
use earthline::uncertainty::{Distribution, Input, Samples};
use earthline::units::{KM, MM};
use earthline::{Result, Run, earth::Earth, limits::Published};
use plot::Chart;

/// Made-up readings of a Wenner array, in m and ohm m.
fn sounding(run: &Run) -> Result<Fit> {
    let readings = [(1.0, 296.0), (2.0, 289.0), (4.0, 222.0), (8.0, 128.0), (16.0, 69.0), (32.0, 63.0), (64.0, 59.0)];
    let reading = |(spacing, value)| Reading::apparent_resistivity(Electrodes::wenner(spacing), value);
    Survey::builder().readings(readings.map(reading)).build()?.fit(run)
}

fn study(earth: &Earth) -> Result<Study> {
    let contact = Conductor::solid(6.2 * MM, Material::new(1.9e-8, 1.0));
    let track = Track::new("main", 0.0, &Rail::kg50().at_current(100.0), 1.5, 0.5 / KM);
    let railway = Railway::builder(earth, 50.0, 0.0, 10.0 * KM)
        .track(track.wire(Role::Contact, &contact, 0.0, 5.7))
        .substation(Substation::new("feed", 0.0, 25e3, 1.0))
        .build()?;
    let steel = Conductor::tube(292.0 * MM, 300.0 * MM, Material::new(1.7e-7, 300.0));
    let pipe = Pipe::new(&steel, 3.0 * MM, 2.3, 1e4).buried("pipe", earth, 1.5)?;
    Study::beside_railway(&railway).victim(Victim::new(&Route::parallel(KM, 9.0 * KM, 200.0)?, &pipe)).build()
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let run = Run::new().threads(2);
    let fit = sounding(&run)?;
    let study = study(fit.earth())?;
    let (voltage, limit) = (Measure::voltage("pipe"), Published::Iso18086Voltage.limit());
    let cases: Vec<Case> = [5.0, 10.0].map(|km| Train::current("train", "main", km * KM, 200.0).into()).into();
    let inputs = [
        Input::fitted_earths("soil", &fit),
        Input::rail_leakage("leakage", Distribution::log_uniform(0.2 / KM, 2.0 / KM)),
        Input::coating_resistance("coating", Distribution::log_normal(3e3, 3e4)),
    ];
    let samples = Samples::new(&inputs, 160, 1, &run)?;

    let found = samples.assess(&study, &voltage, &limit, &cases, &run)?;
    println!("As found, with nominal values: {}", study.assess(&voltage, &limit, &cases, &run)?);
    println!("Each figure has its 95 % interval in brackets.");
    for percent in [5.0, 50.0, 95.0] {
        println!("  percentile {percent}: {:.1} V", found.percentile(percent)?);
    }
    for input in found.ranking() {
        println!("  the share of the {input} in the variance: {:.2}", found.share(input)?);
    }
    found.caveats().iter().for_each(|caveat| println!("  caveat: {caveat}"));

    let sizes = [(4.0, 5e3), (2.0, 9e3), (1.0, 16e3)];
    let earths =
        [0.0, 8.0 * KM].into_iter().flat_map(|at| sizes.map(|(ohms, cost)| Remedy::earth("pipe", at, ohms, cost)));
    let request = Mitigation::new().require(&voltage, &limit, &cases).offer(earths);
    let (nominal, robust) = (study.mitigate(&request, &run)?, samples.mitigate(&study, &request, 95.0, &run)?);

    // Samples that neither design has seen judge both.
    let fresh = Samples::new(&inputs, 100, 2, &run)?;
    let mut chart = Chart::new("The pipe's highest voltage", "V", "samples at or below it, %");
    for (name, design) in [("for the nominal values", &nominal), ("for 95 %", robust.design())] {
        let summary = fresh.assess(design.study(), &voltage, &limit, &cases, &run)?;
        println!("\nDesigned {name}, {design}\n  its chance of passing: {:.2}", summary.chance_of_passing(&limit)?);
        let point = |percent: f64| Ok((summary.percentile(percent)?.value(), percent));
        chart =
            chart.line(&format!("designed {name}"), (0..=100).map(f64::from).map(point).collect::<Result<Vec<_>>>()?);
    }
    plot::save("uncertainty.svg", &[chart.line("limit", [(limit.value(), 0.0), (limit.value(), 100.0)])])
}
