//! A study beside a straight source, its searches and the hand formulas say when they are out of their depth.

use super::*;
use earthline::induction::{Measure, Part, Pipe, classical};
use earthline::limits::{Limit, Quantity};
use earthline::{Caveat, CaveatKind, Run};

#[track_caller]
pub fn assert_told(caveats: &[Caveat], kind: CaveatKind, words: &[&str]) {
    let tells = |own: &Caveat| own.kind() == kind && words.iter().all(|word| own.to_string().contains(word));
    assert!(caveats.iter().any(tells), "{caveats:?} lack {words:?}");
}

/// 4 km of victim amid 40 km of source, which is as good as endless.
pub fn amid(x: f64, cross_section: &CrossSection) -> Victim {
    Victim::new(&Route::parallel(18.0 * KM, 22.0 * KM, x).unwrap(), cross_section)
}

fn pipe(earth: &Earth, coating: f64) -> CrossSection {
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0));
    Pipe::new(&steel, 3.0 * MM, 2.3, coating).buried("pipe", earth, 1.5).unwrap()
}

fn beside(victim: Victim) -> Study {
    study(&source(40.0 * KM, 0.0, 100.0), 50.0, victim)
}

fn caveats(study: &Study, measure: &Measure) -> Vec<Caveat> {
    let limit = Limit::new("any", Quantity::Voltage, 1.0).unwrap();
    study.assess(measure, &limit, &[Case::new()], &Run::new()).unwrap().caveats().to_vec()
}

#[test]
fn earths_that_are_far_apart_have_none_and_crowded_ones_are_told() {
    let ends = amid(30.0, &pipe(&earth(), 1e5)).earth("pipe", 0.0, 2.0).earth("pipe", 4.0 * KM, 2.0);
    assert_eq!(caveats(&beside(ends.clone()), &Measure::voltage("pipe")), []);

    // The neighbour raises the soil as a point current does.
    let induced = beside(ends.earth("pipe", 20.0, 2.0)).solve(Case::new()).unwrap();
    let raised = 100.0 / (std::f64::consts::TAU * 20.0) * induced.voltage("pipe", 0.0).unwrap().norm() / 2.0;
    let caveat = induced.caveats().iter().find(|own| own.text().contains("not to feel each other")).unwrap();
    let told: f64 = caveat.text().split("by about ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
    crate::support::assert_close(told, raised, 0.03);
}

#[test]
fn the_measure_itself_is_compared_with_a_map() {
    // A short gradient wire hardly changes the voltages, but it raises the soil, which only a map follows.
    let victim = amid(30.0, &pipe(&earth(), 1e5));
    let zinc = Conductor::solid(6.0 * MM, Material::new(6e-8, 1.0));
    let zinc = CrossSection::builder(&earth()).conductor("zinc", &zinc, 1.2, -1.5).build().unwrap();
    let wire = earthline::induction::Remedy::gradient_wire("pipe", 0.0, 60.0, &zinc, 1.0);
    let study = beside(victim).with_remedies(&[wire]).unwrap();
    let found = caveats(&study, &Measure::touch_voltage("pipe").within(30.0, 30.0));
    assert_told(&found, CaveatKind::Approximation, &["victim \"pipe\"", "the value that is assessed", "on a map"]);
}

#[test]
fn another_earth_under_a_victim_and_a_leakage_that_is_not_changed_are_told() {
    let (rock, voltage) = (Earth::uniform(3000.0).unwrap(), Measure::voltage("pipe"));
    assert_told(
        &caveats(&beside(amid(30.0, &pipe(&rock, 1e5))), &voltage),
        CaveatKind::Approximation,
        &["not that of"],
    );
    let changed = beside(amid(30.0, &pipe(&earth(), 300.0))).to_builder().earth_between(19.0 * KM, 21.0 * KM, &rock);
    assert_told(&caveats(&changed.build().unwrap(), &voltage), CaveatKind::Approximation, &["keeps its own leakage"]);
}

#[test]
fn the_searches_tell_of_an_exposure_too_short_for_endless_lines() {
    let short = study(&source(KM, 0.0, 100.0), 50.0, wire(&parallel(KM, 20.0)).earth("wire", 0.0, 0.0));
    let long = beside(amid(20.0, &wires(&[("wire", 0.0, 6.0)])).earth("wire", 0.0, 0.0));
    let (measure, cases, run) = (Measure::voltage("wire"), [Case::new()], Run::new());
    let found = |study: &Study, volts: f64| {
        let (study, limit) = (
            study.to_builder().only(Part::Magnetic).build().unwrap(),
            Limit::new("ours", Quantity::Voltage, volts).unwrap(),
        );
        let separation = study.least_separation_caveats(&measure, &limit, &cases, (10.0, 2e3), &run).unwrap();
        [separation, study.longest_parallel_run_caveats(&measure, &limit, &cases, &run).unwrap()]
    };
    found(&short, 10.0).iter().for_each(|own| assert_told(own, CaveatKind::Approximation, &["endless lines"]));
    assert_eq!(found(&long, 60.0), [[], []]);
}

#[test]
fn hand_formulas_tell_when_they_are_out_of_range() {
    assert_eq!(classical::mutual_inductance_caveats(50.0, 100.0, 6.0, 6.0, 30.0).unwrap(), []);
    let high = classical::mutual_inductance_caveats(800.0, 1.0, 6.0, 6.0, 100.0).unwrap();
    assert_told(&high, CaveatKind::Range, &["skin depth", "times the exact value"]);
    let sheath = |length: f64| classical::leaky_sheath_screening_caveats(50.0, 1e-3, 2e-6, 5e-3, length).unwrap();
    assert_eq!(sheath(20.0 * KM), []);
    assert_told(&sheath(KM), CaveatKind::Range, &["2.43 decay lengths"]);
}

#[test]
fn a_railways_own_caveats_are_passed_on() {
    let short = Railway::builder(&earth(), 50.0, 0.0, 200.0).track(track());
    let short = short.substation(Substation::new("feed", 0.0, 20e3, 2.0)).build().unwrap();
    let study = Study::beside_railway(&short).victim(wire(&parallel(200.0, 20.0))).build().unwrap();
    assert_told(
        study.solve(Case::new()).unwrap().caveats(),
        CaveatKind::Approximation,
        &["shorter than the earth's skin depth"],
    );
}
