//! The Senzan line field test, from sections 2.4, 2.5.3 and 8.2.2 of Miyashita's thesis (1961): a railway is
//! short-circuited, and the voltage is read on its rails and on a telecom wire beside it. The rails' leakage was not
//! measured, so each reading stands beside the band that the thesis's range of leakage gives.
//!
//! Writes `senzan.svg`.

mod plot;

use earthline::conductor::{Conductor, Material, Rail};
use earthline::induction::{Route, Study, Victim};
use earthline::railway::{Fault, Railway, Role, State, Substation, Track};
use earthline::uncertainty::{Distribution, Input, Samples, Summary};
use earthline::units::{KM, MM};
use earthline::{Result, Run, earth::Earth, line::CrossSection};
use plot::Chart;
use std::f64::consts::PI;

const SHORT: f64 = 10.2 * KM;
const FEED: f64 = 18.2 * KM;
const END: f64 = 28.7 * KM;

const INPUTS: &str = "\
The Senzan line at 50 Hz: current flows from km 18.2 to a short circuit at km 10.2.
Recorded: single track with 37 kg rails over 0.1 S/m; an open telecom wire, earthed at km 0, and its separations.
Assumed:  an 85 mm2 contact wire; a copper telecom wire of 2.9 mm, 6 m high; rails cut during the induction test.
Unknown:  the track's leakage, which the thesis puts between 0.2 and 2 S/km. Nothing is fitted.";

/// Each quantity, and the lowest and the highest that was measured.
const MEASURED: [(&str, [f64; 2]); 10] = [
    ("Rail at km 18.2, 200 A, V", [160.0, 175.0]),
    ("Rail at km 10.2, 200 A, V", [118.0, 121.0]),
    ("Rail at km 18.2, 300 A, V", [260.0, 270.0]),
    ("Rail at km 10.2, 300 A, V", [183.0, 210.0]),
    ("Continuous rail at km 18.2, 200 A, V", [88.0; 2]),
    ("Continuous rail at km 10.2, 200 A, V", [55.0; 2]),
    ("Telecom wire at km 11.06, 300 A, V", [10.5; 2]),
    ("Telecom wire at km 16.54, 300 A, V", [122.0; 2]),
    ("Telecom wire at km 28.7, 300 A, V", [147.0; 2]),
    ("Loop impedance, 200 A, milliohm/km", [659.0; 2]),
];

fn short() -> Fault {
    Fault::to_rail("short", "main", SHORT, 0.0)
}

/// The railway with the EMF that drives this current in A through the short circuit, and its state.
fn shorted(earth: &Earth, leakage: f64, current: f64, continuous: bool) -> Result<(Railway, State)> {
    let contact = Conductor::solid(5.5 * MM, Material::new(0.203 / KM * PI * (5.5 * MM).powi(2), 1.0));
    // A rail's impedance depends on its current, which is about half the wire's.
    let rail = Rail::kg37().at_current(current / 2.0);
    let line = Railway::builder(earth, 50.0, SHORT, FEED)
        .track(Track::new("main", 0.0, &rail, 1.13, leakage).wire(Role::Contact, &contact, 0.0, 5.7))
        .endless_track(continuous, continuous);
    let fed = |emf: f64| line.clone().substation(Substation::new("feed", FEED, emf, 0.0)).build();
    let railway = fed(current / fed(1.0)?.solve(&short().into())?.loading("feed")?.current().norm())?;
    let state = railway.solve(&short().into())?;
    Ok((railway, state))
}

fn positions(from: f64, to: f64) -> impl Iterator<Item = f64> {
    (0..=100).map(move |k| from + (to - from) * f64::from(k) / 100.0)
}

/// The quantities of `MEASURED` at one leakage in S/m, and then the profiles of the rails and of the wire at 300 A.
fn field_test(leakage: f64) -> Result<Vec<f64>> {
    let earth = Earth::uniform(10.0)?;
    let (cut, continuous) = (shorted(&earth, leakage, 200.0, false)?.1, shorted(&earth, leakage, 200.0, true)?.1);
    let (railway, heavy) = shorted(&earth, leakage, 300.0, false)?;

    let copper = Conductor::solid(1.45 * MM, Material::new(1.724e-8, 1.0));
    let wire = CrossSection::builder(&earth).conductor("telecom", &copper, 0.0, 6.0).build()?;
    let route = Route::stepped(&[(0.0, 7.0), (12.0 * KM, 20.0), (12.6 * KM, 10.5), (15.5 * KM, 7.5)], END)?;
    let study = Study::beside_railway(&railway).victim(Victim::new(&route, &wire).earth("telecom", 0.0, 0.0));
    let (induced, feed) = (study.build()?.solve(short())?, cut.loading("feed")?);

    let ends =
        [&cut, &heavy, &continuous].into_iter().flat_map(|own| [FEED, SHORT].map(|at| own.rail_potential("main", at)));
    ends.chain([11.06 * KM, 16.54 * KM, END].map(|at| induced.voltage("telecom", at)))
        .chain([Ok(feed.voltage() / feed.current() * 1e3 * KM / (FEED - SHORT))])
        .chain(positions(SHORT, FEED).map(|at| heavy.rail_potential("main", at)))
        .chain(positions(0.0, END).map(|at| induced.voltage("telecom", at)))
        .map(|phasor| Ok(phasor?.norm()))
        .collect()
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let (leakage, run) = (Input::new("leakage", Distribution::log_uniform(0.2 / KM, 2.0 / KM)), Run::new());
    let samples = Samples::new(&[leakage], 1000, 1961, &run)?;
    let summaries = samples.evaluate_many(|sample| field_test(sample.value("leakage")?), &run)?;
    let band = |summary: &Summary| Ok([summary.percentile(0.0)?.value(), summary.percentile(100.0)?.value()]);
    let mut bands = summaries.iter().map(band).collect::<Result<Vec<_>>>()?.into_iter();

    println!("{INPUTS}\n\n{:38}{:>16}{:>12}", "", "computed", "measured");
    for ((quantity, [least, most]), [low, high]) in MEASURED.into_iter().zip(&mut bands) {
        let measured = if least < most { format!("{least} to {most}") } else { least.to_string() };
        let verdict = match (100.0 * (1.0 - least / low), 100.0 * (most / high - 1.0)) {
            (below, _) if below > 0.0 => format!("{below:.1} % below the band"),
            (_, above) if above > 0.0 && least < high => format!("partly above the band, by up to {above:.1} %"),
            (_, above) if above > 0.0 => format!("{above:.1} % above the band"),
            _ => "inside".into(),
        };
        println!("{quantity:38}{:>16}{measured:>12}  {verdict}", format!("{low:.1} to {high:.1}"));
    }
    println!("\nAn even leakage gives both ends one voltage, so no single value explains all the readings.");

    let mut profile = |from: f64, to: f64| positions(from, to).map(|at| at / KM).zip(&mut bands).collect::<Vec<_>>();
    let chart = Chart::new("The Senzan line, short-circuited at 300 A", "position, km", "voltage to remote earth, V")
        .band("rail, 0.2 to 2 S/km", &profile(SHORT, FEED))
        .band("telecom wire, 0.2 to 2 S/km", &profile(0.0, END))
        .dots("rail, measured range", [(10.2, 183.0), (10.2, 210.0), (18.2, 260.0), (18.2, 270.0)])
        .dots("telecom wire, measured", [(11.06, 10.5), (16.54, 122.0), (28.7, 147.0)]);
    plot::save("senzan.svg", &[chart])
}
