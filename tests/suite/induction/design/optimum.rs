//! Seeded problems against the cheapest of all sets.

use super::*;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// A pipe with a random route and coating beside the railway, three trains, and so many earths and joints.
fn problem(seed: u8, offers: usize) -> (Study, Vec<Case>, Vec<Remedy>) {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let mut between = |low: f64, high: f64| low + (high - low) * f64::from(random.next_u32()) / 4_294_967_296.0;
    let route = Route::stepped(&[0.0, 2.5, 5.0, 7.5].map(|at| (at * KM, between(3.0, 6.5).exp())), 9.5 * KM).unwrap();
    let study = near(false, &railway().build().unwrap()).victim(Victim::new(&route, &pipe(between(9.5, 13.0).exp())));
    let cases = trains(&[between(1e3, 4e3), between(4e3, 7e3), between(7e3, 1e4)]);
    let offer = |k: usize| match (k % 4, between(50.0, 9450.0), between(1.0, 3.0)) {
        (3, at, cost) => Remedy::insulating_joint("pipe", at, 1.5 * cost),
        (_, at, cost) => Remedy::earth("pipe", at, between(1.0, 9.0) / cost, cost),
    };
    (study.build().unwrap(), cases, (0..offers).map(offer).collect())
}

fn seeds(usual: u8) -> std::ops::Range<u8> {
    0..std::env::var("EARTHLINE_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

#[test]
fn small_problems_get_the_cheapest_of_all_sets() {
    let solve = |seed: u8| {
        let (study, cases, offers) = problem(seed, 8);
        against_enumeration(&study, &Measure::voltage("pipe"), Quantity::Voltage, &cases, &offers)
    };
    assert_optimal(&seeds(4).flat_map(solve).collect::<Vec<_>>());
}

/// Offers on a wire that is far from everything cost next to nothing and do nothing, so no set can be ruled out in turn.
#[test]
fn the_search_of_a_large_problem_finds_what_trying_every_set_does() {
    let (measure, mut ratios) = (Measure::voltage("pipe"), Vec::new());
    for seed in seeds(1) {
        let (study, cases, offers) = problem(seed, 18);
        let study = study.to_builder().victim(wire(&parallel(KM, 50.0 * KM))).build().unwrap();
        let all = worst(&study.with_remedies(&offers).unwrap(), &measure, Quantity::Voltage, &cases);
        let bare = worst(&study, &measure, Quantity::Voltage, &cases);
        if all > 0.9 * bare {
            continue;
        }
        let limit = volts(all * (bare / all).powf(0.1));
        let idle = (0..24).map(|k| Remedy::earth("wire", 40.0 * f64::from(k), 10.0, 0.05));
        let padded: Vec<Remedy> = offers.iter().cloned().chain(idle).collect();
        let [small, large] = [offers, padded].map(|offers| design(&study, &measure, &limit, &cases, &offers));
        assert!(
            small.is_exhaustive() && !large.is_exhaustive() && small.passes() && large.passes(),
            "{small}\n{large}"
        );
        ratios.push(large.cost() / small.cost());
    }
    println!(
        "{} of {} are equal: {ratios:?}",
        ratios.iter().filter(|&&ratio| ratio < 1.0 + 1e-9).count(),
        ratios.len()
    );
    assert!(!ratios.is_empty() && ratios.iter().all(|ratio| (1.0 - 1e-9..1.02).contains(ratio)), "{ratios:?}");
}

/// An earth at either end of a short pipe in an even field doubles the voltage at the other.
#[test]
fn two_earths_are_found_that_each_do_harm_alone() {
    let study = study(&source(4.0 * KM, 0.0, 100.0), 50.0, Victim::new(&parallel(4.0 * KM, 30.0), &pipe(1e6)));
    let (measure, cases) = (Measure::voltage("pipe"), [Case::new()]);
    let offers = [0.0, 4.0 * KM].map(|at| Remedy::earth("pipe", at, 0.5, 1.0));
    let all = enumerate(&study, &measure, Quantity::Voltage, &cases, &offers);
    assert!(all[1].1 > 1.9 * all[0].1 && all[2].1 > 1.9 * all[0].1);
    let found = design(&study, &measure, &volts(0.6 * all[0].1), &cases, &offers);
    assert!(found.passes() && found.chosen() == [0, 1], "{found}");
}

#[test]
fn where_nothing_passes_the_closest_set_is_given_with_what_stops_it() {
    let ((study, cases, offers), measure) = (problem(7, 6), Measure::voltage("pipe"));
    let all = enumerate(&study, &measure, Quantity::Voltage, &cases, &offers);
    let lowest = all.iter().map(|own| own.1).fold(f64::MAX, f64::min);
    let easy = Limit::new("easy", Quantity::Current, 1e4).unwrap();
    let request = Mitigation::new().require(&Measure::current("pipe"), &easy, &cases);
    let found =
        study.mitigate(&request.require(&measure, &volts(0.5 * lowest), &cases).offer(offers), &Run::new()).unwrap();
    let stop = found.governing();
    assert!(!found.passes() && found.assessments()[0].margin().passes() && found.to_string().starts_with("NO design"));
    assert!(stop.margin().limit().name() == "the test's" && stop.margin().value() <= 1.006 * lowest);
    let there = |at: f64| found.study().solve(cases[stop.case()].clone()).unwrap().voltage("pipe", at).unwrap().norm();
    assert_close(there(stop.distance()).max(there((stop.distance() - MM).max(0.0))), stop.margin().value(), 1e-5);
}

#[test]
fn the_order_of_offers_cases_and_limits_and_the_threads_change_nothing() {
    // The exposure is symmetric and the costs are equal, so there are many ties.
    let study = study(&source(8.0 * KM, 0.0, 100.0), 50.0, Victim::new(&parallel(8.0 * KM, 30.0), &pipe(1e5)));
    let mut offers: Vec<_> = (0..=32).map(|k| Remedy::earth("pipe", 250.0 * f64::from(k), 3.0, 1.0)).collect();
    let draw = |at: f64| Element::current_source(Terminal::at("power", at), Terminal::EARTH, 20.0).into();
    let mut cases = [Case::new(), draw(3.0 * KM), draw(5.0 * KM)];
    let mut limits =
        [(Measure::voltage("pipe"), volts(33.0)), (Measure::voltage("pipe").within(1e3, 7e3), volts(24.0))];
    let mut designs = Vec::new();
    for threads in [1, 3] {
        let request = limits.iter().fold(Mitigation::new(), |all, own| all.require(&own.0, &own.1, &cases));
        let found = study.mitigate(&request.offer(offers.clone()), &Run::new().threads(threads)).unwrap();
        assert!(found.passes() && found.remedies().len() > 4, "{found}");
        designs.push(found.remedies().iter().map(Remedy::to_string).collect::<Vec<_>>());
        offers.reverse();
        cases.reverse();
        limits.reverse();
    }
    assert_eq!(designs[0], designs[1]);
}
