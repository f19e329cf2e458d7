//! Bad input.

use super::*;
use earthline::ErrorKind::{InvalidInput, TooLarge};
use proptest::prelude::*;

#[test]
fn impossible_inputs_are_refused_by_name() {
    let (run, range, earth) = (Run::new(), Distribution::uniform(1.0, 2.0), Earth::uniform(10.0).unwrap());
    let rows = [
        (Input::new("", range), "name is empty"),
        (Input::new("x", Distribution::uniform(2.0, 1.0)), "\"x\": the high end of its range is 1"),
        (Input::new("x", Distribution::log_normal(0.0, 1.0)), "the low end of its range is 0"),
        (Input::resistivity("x", Distribution::uniform(f64::NAN, 1.0)), "NaN"),
        (Input::rail_leakage("x", Distribution::uniform(-1.0, 1.0)), "S/m"),
        (Input::earths("x", &[]), "no earths"),
        (Input::resistivity("x", range).on("main"), "only a leakage or a coating"),
        (Input::coating_resistance("x", range).in_place_of(&earth), "only a soil"),
    ];
    for (input, words) in rows {
        assert_error(Samples::new(&[input], 10, 0, &run), InvalidInput, &[words]);
    }
    assert_error(Samples::new(&[], 10, 0, &run), InvalidInput, &["no inputs"]);
    assert_error(Samples::new(&[unit("x"), unit("x")], 10, 0, &run), InvalidInput, &["two inputs", "\"x\""]);
    assert_error(Samples::new(&[unit("x")], 3, 0, &run), InvalidInput, &["at least 4"]);
    assert_error(Samples::new(&[unit("x")], usize::MAX, 0, &run), TooLarge, &["1000000"]);
}

#[test]
fn impossible_readings_and_questions_are_refused() {
    let (samples, run) = (draw(&[unit("x")], 4, 0), Run::new());
    assert_error(samples.summarise(&[1.0; 3]), InvalidInput, &["3 readings for 4 samples"]);
    assert_error(samples.summarise(&[1.0, 2.0, f64::NAN, 4.0]), InvalidInput, &["sample 2", "NaN"]);
    assert_error(samples.evaluate(|own| own.value("y"), &run), InvalidInput, &["every sample", "\"y\"", "[\"x\"]"]);
    assert_error(samples.evaluate_many(|own| Ok(vec![0.0; own.index()]), &run), InvalidInput, &["the same"]);
    assert_error(samples.sample(4), InvalidInput, &["below 4"]);
    assert_error(samples.sample(0).unwrap().earth("x"), InvalidInput, &["a number"]);
    assert_error(samples.summarise(&[1.0; 4]).unwrap().percentile(101.0), InvalidInput, &["101"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn extreme_ranges_give_ordered_figures_or_an_error([low, high, percent] in with_extremes([1.0, 5.0, 95.0]), kind in 0..4usize) {
        let kinds = [Distribution::uniform, Distribution::log_uniform, Distribution::normal, Distribution::log_normal];
        let samples = Samples::new(&[Input::new("x", kinds[kind](low, high))], 20, 0, &Run::new());
        if let Ok(summary) = samples.and_then(|samples| samples.evaluate(|own| own.value("x"), &Run::new())) {
            for estimate in [Ok(summary.mean()), summary.share("x"), summary.percentile(percent)].into_iter().flatten() {
                prop_assert!(estimate.value().is_finite() && holds(estimate, estimate.value()), "{estimate:?}");
            }
        }
    }
}
