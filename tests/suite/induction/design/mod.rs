//! Sensitivities and automatic mitigation, and the exposures that their tests share.

mod optimum;
mod remedies;
mod requests;
mod sensitivity;

use super::*;
use crate::support::*;
use earthline::induction::{Design, Measure, Mitigation, Pipe, Remedy, Source, StudyBuilder};
use earthline::limits::{Limit, Quantity};
use earthline::railway::Train;
use earthline::{Alignment, Run};

/// It comes near a source along the x axis, follows it, and leaves.
const PLAN: [(f64, f64); 4] = [(500.0, 400.0), (1500.0, 40.0), (6000.0, 70.0), (8000.0, 600.0)];

fn pipe(coating: f64) -> CrossSection {
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0));
    Pipe::new(&steel, 3.0 * MM, 2.3, coating).buried("pipe", &earth(), 1.5).unwrap()
}

fn zinc() -> CrossSection {
    let ribbon = Conductor::solid(6.0 * MM, Material::new(6e-8, 1.0));
    CrossSection::builder(&earth()).conductor("zinc", &ribbon, 1.2, -1.5).build().unwrap()
}

fn laid(on_map: bool, plan: &[(f64, f64)], cross_section: &CrossSection) -> Victim {
    match on_map {
        true => Victim::along(&Alignment::new(plan).unwrap(), cross_section),
        false => Victim::new(&Route::new(plan).unwrap(), cross_section),
    }
}

fn axis() -> Alignment {
    Alignment::new(&[(0.0, 0.0), (10.0 * KM, 0.0)]).unwrap()
}

fn near(on_map: bool, railway: &Railway) -> StudyBuilder {
    if on_map { Study::on_map(Source::railway(railway).along(&axis())) } else { Study::beside_railway(railway) }
}

fn pipeline(on_map: bool) -> Study {
    near(on_map, &railway().build().unwrap()).victim(laid(on_map, &PLAN, &pipe(1e5))).build().unwrap()
}

fn trains(positions: &[f64]) -> Vec<Case> {
    positions.iter().map(|&at| Train::current("train", "main", at, 400.0).into()).collect()
}

fn volts(value: f64) -> Limit {
    Limit::new("the test's", Quantity::Voltage, value).unwrap()
}

/// The worst value by a full solution.
fn worst(study: &Study, measure: &Measure, quantity: Quantity, cases: &[Case]) -> f64 {
    study.assess(measure, &Limit::new("any", quantity, 1.0).unwrap(), cases, &Run::new()).unwrap().margin().value()
}

fn design(study: &Study, measure: &Measure, limit: &Limit, cases: &[Case], offers: &[Remedy]) -> Design {
    study.mitigate(&Mitigation::new().require(measure, limit, cases).offer(offers.to_vec()), &Run::new()).unwrap()
}

/// The cost and the worst value of every set of some offers, each by a full solution.
fn enumerate(
    study: &Study,
    measure: &Measure,
    quantity: Quantity,
    cases: &[Case],
    offers: &[Remedy],
) -> Vec<(f64, f64)> {
    let solve = |mask: usize| {
        let set: Vec<Remedy> = (0..offers.len()).filter(|k| mask >> k & 1 == 1).map(|k| offers[k].clone()).collect();
        (set.iter().map(Remedy::cost).sum(), worst(&study.with_remedies(&set).unwrap(), measure, quantity, cases))
    };
    (0..1 << offers.len()).map(solve).collect()
}

/// Designs for limits between the study's own value and the lowest that any set reaches, and gives each one's cost over
/// the least of all sets that pass. There are none if the offers do next to nothing.
fn against_enumeration(
    study: &Study,
    measure: &Measure,
    quantity: Quantity,
    cases: &[Case],
    offers: &[Remedy],
) -> Vec<f64> {
    let all = enumerate(study, measure, quantity, cases, offers);
    let (bare, lowest) = (all[0].1, all.iter().map(|own| own.1).fold(f64::MAX, f64::min));
    if lowest > 0.97 * bare {
        return Vec::new();
    }
    let ratio = |share: f64| {
        let limit = Limit::new("the test's", quantity, lowest * (bare / lowest).powf(share)).unwrap();
        let found = design(study, measure, &limit, cases, offers);
        let mask: usize = found.chosen().iter().map(|k| 1 << k).sum();
        assert!(found.passes() && found.is_exhaustive(), "{found}");
        assert_close(found.governing().margin().value(), all[mask].1, 1e-9);
        found.cost() / all.iter().filter(|own| own.1 <= limit.value()).map(|own| own.0).fold(f64::MAX, f64::min)
    };
    [0.02, 0.25, 0.6].map(ratio).into()
}

#[track_caller]
fn assert_optimal(ratios: &[f64]) {
    println!("{} of {} are equal", ratios.iter().filter(|&&ratio| ratio < 1.0 + 1e-9).count(), ratios.len());
    assert!(
        !ratios.is_empty() && ratios.iter().all(|ratio| (ratio - 1.0).abs() < 1e-9),
        "costs over the optimum: {ratios:?}"
    );
}
