//! Designs that hold at a percentile, against every set of remedies in studies that are built by hand.

use super::studies::{pipe, railway, train, uniform};
use super::*;
use earthline::conductor::{Conductor, Material};
use earthline::induction::{Measure, Mitigation, Remedy, Route, Study, Victim};
use earthline::line::CrossSection;
use earthline::units::KM;
use std::ops::ControlFlow;

fn study(soil: f64, leakage: f64, coating: f64) -> Study {
    let victim = Victim::new(&Route::parallel(0.0, 6.0 * KM, 150.0).unwrap(), &pipe("gas", &uniform(soil), coating));
    Study::beside_railway(&railway(&uniform(soil), [leakage; 2])).victim(victim).build().unwrap()
}

fn nominal() -> Study {
    study(100.0, 0.5 / KM, 3e4)
}

fn samples(count: usize, seed: u64) -> Samples {
    let inputs = [
        Input::resistivity("soil", Distribution::log_uniform(30.0, 300.0)),
        Input::rail_leakage("leakage", Distribution::log_uniform(0.2 / KM, 2.0 / KM)),
        Input::coating_resistance("coating", Distribution::log_uniform(1e4, 1e5)),
    ];
    draw(&inputs, count, seed)
}

fn by_hand(samples: &Samples) -> Vec<Study> {
    let value = |name: &str, k: usize| samples.values(name).unwrap()[k];
    (0..samples.count()).map(|k| study(value("soil", k), value("leakage", k), value("coating", k))).collect()
}

fn voltage(study: &Study, remedies: &[Remedy]) -> f64 {
    let study = study.with_remedies(remedies).unwrap();
    study.assess(&Measure::voltage("gas"), &volts(1.0), &[train()], &Run::new()).unwrap().margin().value()
}

fn earths() -> Vec<Remedy> {
    let sizes = [(4.0, 10.0), (2.0, 17.0), (1.0, 31.0)];
    [0.0, 6.0 * KM].into_iter().flat_map(|at| sizes.map(|(ohms, cost)| Remedy::earth("gas", at, ohms, cost))).collect()
}

fn request(limit: f64, offers: Vec<Remedy>) -> Mitigation {
    Mitigation::new().require(&Measure::voltage("gas"), &volts(limit), &[train()]).offer(offers)
}

#[test]
fn a_design_is_the_cheapest_set_that_holds_in_enough_samples() {
    let (samples, offers, limit) = (samples(10, 0), earths(), 0.6 * voltage(&nominal(), &[]));
    let studies = by_hand(&samples);
    let passing = |remedies: &[Remedy]| studies.iter().filter(|own| voltage(own, remedies) <= limit).count();
    let set = |bits: usize| (0..6).filter(|k| bits >> k & 1 == 1).map(|k| offers[k].clone()).collect::<Vec<_>>();
    let sets: Vec<(f64, usize)> =
        (0..64).map(set).map(|own| (own.iter().map(Remedy::cost).sum(), passing(&own))).collect();
    let costs = [(30.0, 3), (85.0, 9)].map(|(percent, needed)| {
        let run = Run::new().threads(2);
        let robust = samples.mitigate(&nominal(), &request(limit, offers.clone()), percent, &run).unwrap();
        let (design, passed) = (robust.design(), passing(robust.design().remedies()));
        assert!(design.passes() && passed >= needed, "{robust}");
        assert_eq!(robust.chance_of_passing().value(), passed as f64 / 10.0);
        assert_eq!(design.cost(), sets.iter().filter(|own| own.1 >= needed).map(|own| own.0).fold(f64::MAX, f64::min));
        // Ten samples can show a chance of 25 %, but not one of 80 %.
        assert_eq!(robust.caveats().iter().any(|caveat| caveat.text().contains("draw more")), needed == 9);
        design.cost()
    });
    assert!(0.0 < costs[0] && costs[0] < costs[1], "{costs:?}");
}

#[test]
fn a_design_keeps_its_percentile_in_samples_that_it_has_not_seen() {
    let (limit, run) = (0.6 * voltage(&nominal(), &[]), Run::new());
    let robust = samples(200, 1).mitigate(&nominal(), &request(limit, earths()), 90.0, &run).unwrap();
    assert!(robust.design().passes() && robust.utilisation().percentile(90.0).unwrap().value() <= 1.0);
    let fresh = by_hand(&samples(400, 2));
    let chance = fresh.iter().filter(|own| voltage(own, robust.design().remedies()) <= limit).count() as f64 / 400.0;
    assert!(chance > 0.87 && holds(robust.chance_of_passing(), chance), "{chance} for {robust}");
}

#[test]
fn a_wire_on_offer_lies_in_the_soil_of_each_sample() {
    let wire = |soil: f64| {
        let zinc = Conductor::solid(6e-3, Material::new(6e-8, 1.0));
        let wires = CrossSection::builder(&uniform(soil)).conductor("zinc", &zinc, 1.0, -1.5).build().unwrap();
        vec![Remedy::gradient_wire("gas", 0.0, 6.0 * KM, &wires, 1.0)]
    };
    // No design meets this limit, and the closest has the wire.
    let samples = samples(4, 0);
    let robust = samples.mitigate(&nominal(), &request(0.01, wire(100.0)), 100.0, &Run::new()).unwrap();
    assert!(!robust.design().passes() && robust.design().chosen() == [0]);
    for (k, own) in by_hand(&samples).iter().enumerate() {
        let expected = voltage(own, &wire(samples.values("soil").unwrap()[k])) / 0.01;
        assert_close(robust.utilisation().readings()[k].unwrap(), expected, 1e-9);
    }
}

#[test]
fn an_impossible_percentile_is_refused_and_a_search_can_be_cancelled() {
    let design = |samples: &Samples, percent: f64, run: &Run| {
        samples.mitigate(&nominal(), &request(10.0, earths()), percent, run)
    };
    let (few, run) = (samples(4, 0), Run::new());
    assert_error(design(&few, 0.0, &run), ErrorKind::InvalidInput, &["percentile is 0"]);
    assert_error(design(&few, 95.0, &Run::new().progress(|_, _| ControlFlow::Break(()))), ErrorKind::Cancelled, &[]);
    let negative = draw(&[Input::rail_leakage("leakage", Distribution::normal(0.0, 1e-3))], 100, 0);
    assert_error(
        design(&negative, 100.0, &run),
        ErrorKind::InvalidInput,
        &["100 of 100 samples must pass", "leakage is -"],
    );
}
