//! A study on a map: 50 km of double-track railway, and a branched pipeline that follows and crosses it.
//! It finds the worst place for a train, and draws the plan and the voltages along the main pipe.

mod model;
#[path = "../plot/mod.rs"]
mod plot;

use earthline::induction::{Case, Induced, Measure, Part};
use earthline::limits::Published;
use earthline::railway::Train;
use earthline::units::KM;
use earthline::{Alignment, Complex64, Result, Run};
use plot::Chart;

fn plan(path: &Alignment) -> Result<Vec<(f64, f64)>> {
    let point = |chainage: f64| path.point_at(chainage).map(|(east, north)| (east / KM, north / KM));
    path.vertices().into_iter().map(point).collect()
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let map = model::map(1)?;
    let study = model::study(&map, 1)?;
    let positions: Vec<f64> = (0..25).map(|k| (2.0 * f64::from(k) + 1.0) * KM).collect();
    let cases: Vec<Case> = positions.iter().map(|&at| Train::power("train", "up", at, 8e6).into()).collect();

    let worst = study.assess(&Measure::touch_voltage("main"), &Published::CcittNormal.limit(), &cases, &Run::new())?;
    let (position, induced) = (positions[worst.case()], study.solve(cases[worst.case()].clone())?);
    let (latitude, longitude) = map.main.geographic_at(worst.distance())?;
    println!("Touch voltage on the main pipe: {worst}");
    println!("That is with the train at km {}, and at {latitude:.5} N, {longitude:.5} E.", position / KM);
    println!(
        "A holiday of 1 cm2 there passes {:.0} A/m2.",
        induced.holiday_current_density("main", worst.distance(), 1e-4)?.norm()
    );
    println!("The estimated error is {:.2} % of the peak.", 100.0 * induced.estimated_error());
    induced.caveats().iter().for_each(|caveat| println!("Caveat: {caveat}"));

    let profile = |solution: &Induced, read: fn(&Induced, &str, f64) -> Result<Complex64>| {
        let chainages = (0..=800).map(|k| map.main.length() * f64::from(k) / 800.0);
        chainages.map(|at| Ok((at / KM, read(solution, "main", at)?.norm()))).collect::<Result<Vec<_>>>()
    };
    let train = map.railway.point_at(position)?;
    let charts = [
        Chart::new("The corridor", "east, km", "north, km")
            .line("railway", plan(&map.railway)?)
            .line("main pipe", plan(&map.main)?)
            .line("branch", plan(&map.branch)?)
            .dots("train", [(train.0 / KM, train.1 / KM)]),
        Chart::new("The main pipe, with the train at its worst place", "chainage, km", "voltage, V")
            .line("to remote earth", profile(&induced, Induced::voltage)?)
            .line("touch voltage", profile(&induced, Induced::touch_voltage)?)
            .line("its inductive share", profile(&induced.share(Part::Magnetic)?, Induced::touch_voltage)?)
            .line("its conductive share", profile(&induced.share(Part::Conductive)?, Induced::touch_voltage)?),
    ];
    plot::save("corridor.svg", &charts)
}
