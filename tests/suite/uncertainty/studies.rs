//! A study in each sample, against the same study built by hand.

use super::*;
use earthline::cable::{Cable, Formation};
use earthline::circuit::{Circuit, Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::induction::{Case, Measure, Pipe, Route, Source, Study, Victim};
use earthline::line::CrossSection;
use earthline::overhead::{Form, Tower, Wire};
use earthline::railway::{Railway, Role, Substation, Track, Train};
use earthline::telecom::SheathedCable;
use earthline::units::{KM, MM};
use earthline::{Alignment, ErrorKind::InvalidInput};

fn copper() -> Conductor {
    Conductor::solid(6.0 * MM, Material::new(1.8e-8, 1.0))
}

pub fn uniform(resistivity: f64) -> Earth {
    Earth::uniform(resistivity).unwrap()
}

pub fn pipe(name: &str, earth: &Earth, coating: f64) -> CrossSection {
    let steel = Conductor::tube(0.29, 0.3, Material::new(1.7e-7, 300.0));
    Pipe::new(&steel, 3.0 * MM, 2.3, coating).buried(name, earth, 1.5).unwrap()
}

/// Two tracks, of which "up" leaks three times as much at a station.
pub fn railway(earth: &Earth, [up, down]: [f64; 2]) -> Railway {
    let track = |name: &str, x: f64, leakage: f64| {
        Track::new(name, x, &Rail::kg50().at_current(100.0), 1.5, leakage).wire(Role::Contact, &copper(), x, 5.5)
    };
    Railway::builder(earth, 50.0, 0.0, 6.0 * KM)
        .track(track("up", -2.0, up).leakage_between(2.0 * KM, 3.0 * KM, 3.0 * up))
        .track(track("down", 2.0, down))
        .substation(Substation::new("feed", 0.0, 25e3, 2.0))
        .build()
        .unwrap()
}

pub fn train() -> Case {
    Train::current("train", "up", 5.0 * KM, 400.0).into()
}

/// A pipe that runs on for ever, whose first kilometre has a tenth of the coating, and a second pipe.
fn pipes(earth: &Earth, leakages: [f64; 2], [gas, water]: [f64; 2]) -> Study {
    let (own, route) = (pipe("gas", earth, gas), |x| Route::parallel(0.0, 6.0 * KM, x).unwrap());
    let gas = Victim::new(&route(40.0), &own).section(&pipe("gas", earth, 0.1 * gas), 0.0, KM);
    let study =
        Study::beside_railway(&railway(earth, leakages)).victim(gas.element(Element::matched_end(&own, 6.0 * KM)));
    study.victim(Victim::new(&route(-60.0), &pipe("water", earth, water))).build().unwrap()
}

#[track_caller]
fn assert_same(ours: &Study, by_hand: &Study, case: &Case, conductors: &[&str]) {
    let [ours, by_hand] = [ours, by_hand].map(|study| study.solve(case.clone()).unwrap());
    for name in conductors {
        assert_close(ours.voltage(name, 300.0).unwrap(), by_hand.voltage(name, 300.0).unwrap(), 1e-9);
    }
}

#[test]
fn each_sample_is_the_study_with_its_soil_leakage_and_coating() {
    let layers = |top: f64| Earth::layered(&[top, 4.0 * top], &[6.0]).unwrap().with_power_law(100.0, 0.2).unwrap();
    let inputs = [
        Input::resistivity("soil", Distribution::log_uniform(10.0, 1000.0)),
        Input::rail_leakage("leakage", Distribution::log_uniform(0.1 / KM, 2.0 / KM)).on("up"),
        Input::coating_resistance("coating", Distribution::log_uniform(1e3, 1e5)).on("gas"),
    ];
    let (samples, study) = (draw(&inputs, 4, 0), pipes(&layers(100.0), [0.5 / KM; 2], [1e4; 2]));
    let (measure, limit, run) = (Measure::voltage("gas"), volts(60.0), Run::new().threads(2));
    let summary = samples.assess(&study, &measure, &limit, &[train()], &run).unwrap();
    for k in 0..4 {
        let [soil, leakage, coating] = ["soil", "leakage", "coating"].map(|name| samples.values(name).unwrap()[k]);
        let by_hand = pipes(&layers(soil), [leakage, 0.5 / KM], [coating, 1e4]);
        assert_same(&samples.sample(k).unwrap().study(&study).unwrap(), &by_hand, &train(), &["gas", "water"]);
        let worst = by_hand.assess(&measure, &limit, &[train()], &run).unwrap().margin().value();
        assert_close(summary.readings()[k].unwrap(), worst, 1e-9);
    }
    let current = Limit::new("a current", Quantity::Current, 1.0).unwrap();
    assert_error(summary.chance_of_passing(&current), InvalidInput, &["Current"]);
}

/// Bare metal in the soil leaks through it, so a model that kept its old admittance would show.
#[test]
fn every_kind_of_line_follows_the_soil_on_a_map() {
    let study = |earth: &Earth| {
        let path = |north: f64| Alignment::new(&[(0.0, north), (KM, north)]).unwrap();
        let tower = Tower::builder(earth).wire("phase", Wire::new(&copper(), 0.0, 10.0)).phase("phase", &["phase"]);
        let line = Circuit::builder()
            .section(&tower.build().unwrap().cross_section(Form::Full).unwrap(), 0.0, KM)
            .element(Element::voltage_source(Terminal::at("phase", 0.0), Terminal::EARTH, 1e3, 1.0))
            .element(Element::earth(Terminal::at("phase", KM), 5.0));
        let (lead, core) = (Material::new(2.1e-7, 1.0), Conductor::solid(MM, Material::new(1.8e-8, 1.0)));
        let cable = Cable::builder().core(&copper()).insulation(0.02, 2.5).tube(0.022, lead).build().unwrap();
        let sheathed =
            SheathedCable::new("sheath", &Conductor::tube(0.01, 0.012, lead), 2.0).core("a", &core, 0.0, 0.0);
        let lines = [
            CrossSection::builder(earth).conductor("wire", &copper(), 0.0, -0.5).build().unwrap(),
            Formation::in_earth(earth).cable("cable", &cable, 0.0, -1.0).build().unwrap(),
            sheathed.cross_section(earth, 0.0, -0.8).unwrap(),
        ];
        let study = Study::on_map(Source::circuit(&line.build().unwrap(), 50.0).along(&path(0.0))).tolerance(0.05);
        let victims = lines.iter().zip([30.0, 90.0, -50.0]).map(|(own, north)| Victim::along(&path(north), own));
        victims.fold(study, |study, victim| study.victim(victim)).build().unwrap()
    };
    let other = Earth::layered(&[900.0, 40.0], &[3.0]).unwrap();
    let samples = draw(&[Input::earths("soil", std::slice::from_ref(&other))], 4, 0);
    let ours = samples.sample(0).unwrap().study(&study(&uniform(100.0))).unwrap();
    assert_same(&ours, &study(&other), &Case::new(), &["wire", "cable.sheath", "sheath"]);
}

fn two_soils(near: &Earth, far: &Earth) -> Study {
    let victim = Victim::new(&Route::parallel(0.0, 6.0 * KM, 40.0).unwrap(), &pipe("gas", near, 1e4));
    let study = Study::beside_railway(&railway(near, [0.5 / KM; 2])).earth_between(4.0 * KM, 6.0 * KM, far);
    study.victim(victim).build().unwrap()
}

#[test]
fn one_of_several_soils_varies_alone() {
    let (near, far) = (uniform(100.0), uniform(1000.0));
    let (study, input) = (two_soils(&near, &far), Input::resistivity("rock", Distribution::uniform(5e3, 5e3)));
    let varied = |input: Input| draw(&[input], 4, 0).sample(0).unwrap().study(&study);
    assert_same(
        &varied(input.clone().in_place_of(&far)).unwrap(),
        &two_soils(&near, &uniform(5e3)),
        &train(),
        &["gas"],
    );
    assert_error(varied(input.clone()), InvalidInput, &["\"rock\"", "several earths", "1000"]);
    assert_error(varied(input.in_place_of(&uniform(7.0))), InvalidInput, &["not in the study"]);
}

#[test]
fn an_input_that_would_change_nothing_is_refused() {
    let (study, range) = (pipes(&uniform(100.0), [0.5 / KM; 2], [1e4; 2]), Distribution::uniform(0.1, 1.0));
    let assess = |inputs: &[Input], conductor: &str| {
        draw(inputs, 4, 0).assess(&study, &Measure::voltage(conductor), &volts(60.0), &[train()], &Run::new())
    };
    let leakage = |name: &str| Input::rail_leakage(name, range);
    assert_error(assess(&[unit("x")], "gas"), InvalidInput, &["\"x\"", "change nothing"]);
    assert_error(assess(&[leakage("x").on("third")], "gas"), InvalidInput, &["\"third\"", "\"down\""]);
    assert_error(assess(&[Input::coating_resistance("x", range).on("oil")], "gas"), InvalidInput, &["\"oil\""]);
    assert_error(assess(&[leakage("x"), leakage("y").on("up")], "gas"), InvalidInput, &["the same part"]);
    assert_error(assess(&[leakage("x")], "oil"), InvalidInput, &["no victim has a conductor \"oil\""]);
}

#[test]
fn a_summary_passes_on_the_caveats_of_the_sounding_and_of_the_study() {
    let earth = uniform(100.0);
    let short = Victim::new(&Route::parallel(4.9 * KM, 5.1 * KM, 20.0).unwrap(), &pipe("gas", &earth, 1e3));
    let study = Study::beside_railway(&railway(&earth, [0.5 / KM; 2])).victim(short).build().unwrap();
    let samples = draw(&[Input::fitted_earths("soil", &soils::two_layers())], 4, 0);
    let summary = samples.assess(&study, &Measure::voltage("gas"), &volts(60.0), &[train()], &Run::new()).unwrap();
    let says = |object: &str, words: &str| {
        summary.caveats().iter().any(|caveat| caveat.object() == object && caveat.text().contains(words))
    };
    assert!(
        says("input \"soil\"", "sees about 100 m") && says("victim \"gas\"", "on a map"),
        "{:?}",
        summary.caveats()
    );
}
