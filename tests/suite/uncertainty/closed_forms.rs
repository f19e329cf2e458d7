//! Statistics whose exact values are known.

use super::*;
use earthline::uncertainty::Summary;
use std::cell::Cell;
use std::f64::consts::PI;
use std::ops::ControlFlow;

/// sin x + 7 sin² y + 0.1 z⁴ sin x, with each input from -π to π.
fn ishigami(count: usize, seed: u64) -> Summary {
    let inputs = ["x", "y", "z"].map(|name| Input::new(name, Distribution::uniform(-PI, PI)));
    let model = |[x, y, z]: [f64; 3]| x.sin() * (1.0 + 0.1 * z.powi(4)) + 7.0 * y.sin().powi(2);
    let samples = draw(&inputs, count, seed);
    samples.evaluate(|own| Ok(model([own.value("x")?, own.value("y")?, own.value("z")?])), &Run::new()).unwrap()
}

/// Each input's share, by integrating the function.
fn ishigami_shares() -> [(&'static str, f64); 3] {
    let (x, y) = (0.5 * (1.0 + 0.1 * PI.powi(4) / 5.0).powi(2), 49.0 / 8.0);
    let whole = x + y + 0.01 * PI.powi(8) * (1.0 / 18.0 - 1.0 / 50.0);
    [("x", x / whole), ("y", y / whole), ("z", 0.0)]
}

#[test]
fn the_ishigami_function_has_its_exact_shares_and_mean() {
    let summary = ishigami(100_000, 1);
    for (name, share) in ishigami_shares() {
        assert_within(summary.share(name).unwrap().value(), share, 0.005);
    }
    assert_within(summary.mean().value(), 3.5, 0.02);
    assert_eq!(summary.ranking(), ["y", "x", "z"]);
    assert_eq!(summary.caveats(), []);
}

#[test]
fn intervals_hold_the_truth_nineteen_times_in_twenty() {
    let (mut held, seeds) = ([0; 7], 200);
    for seed in 0..seeds {
        let summary = ishigami(1000, seed);
        let [x, y, z] = ishigami_shares().map(|(name, share)| holds(summary.share(name).unwrap(), share));
        // The product of two such inputs is below t with the chance t (1 - ln t).
        let samples = draw(&[unit("a"), unit("b")], 200, seed);
        let product = samples.evaluate(|own| Ok(own.value("a")? * own.value("b")?), &Run::new()).unwrap();
        let chance = 0.6 * (1.0 - 0.6f64.ln());
        let percentile = holds(product.percentile(100.0 * chance).unwrap(), 0.6);
        let passing = holds(product.chance_of_passing(&volts(0.6)).unwrap(), chance);
        let all = [x, y, z, holds(summary.mean(), 3.5), holds(product.mean(), 0.25), percentile, passing];
        held.iter_mut().zip(all).for_each(|(count, holds)| *count += u64::from(holds));
    }
    // 95 % less two standard errors of so many trials.
    assert!(held.iter().all(|&count| count >= 184), "{held:?} of {seeds}");
}

#[test]
fn a_rising_reading_has_the_percentiles_of_its_input() {
    // The normal value that is exceeded with a chance of 10 %, in units of that for 2.5 %.
    let way = 0.5 + 0.5 * 1.281_551_565_5 / 1.959_963_984_5;
    let rows = [
        (Distribution::uniform(2.0, 12.0), 11.0),
        (Distribution::log_uniform(1.0, 1e4), 10f64.powf(3.6)),
        (Distribution::normal(20.0, 30.0), 20.0 + 10.0 * way),
        (Distribution::log_normal(1.0, 100.0), 100f64.powf(way)),
    ];
    for (distribution, ninetieth) in rows {
        let samples = draw(&[Input::new("x", distribution), unit("idle")], 10_000, 7);
        let root = samples.evaluate(|own| Ok(own.value("x")?.sqrt()), &Run::new()).unwrap();
        assert_close(root.percentile(90.0).unwrap().value(), ninetieth.sqrt(), 5e-4);
        assert_within(root.chance_of_passing(&volts(ninetieth.sqrt())).unwrap().value(), 0.9, 1.01e-4);
        assert!(root.share("x").unwrap().value() > 0.99 && root.share("idle").unwrap().value() < 0.01);
    }
}

#[test]
fn samples_that_all_pass_leave_the_doubt_of_the_binomial() {
    let samples = draw(&[unit("x")], 59, 0);
    let summary = samples.summarise(samples.values("x").unwrap()).unwrap();
    let chance = summary.chance_of_passing(&volts(1.0)).unwrap();
    assert_eq!((chance.value(), chance.high()), (1.0, 1.0));
    assert_close(chance.low(), 0.025f64.powf(1.0 / 59.0), 1e-10);
    assert_eq!(summary.percentile(99.0).unwrap().high(), f64::INFINITY);
    let separation = Limit::new("the least", Quantity::Separation, 10.0 / 59.0).unwrap();
    assert_eq!(summary.chance_of_passing(&separation).unwrap().value(), 49.0 / 59.0);
}

#[test]
fn inputs_that_only_act_together_cannot_be_ranked() {
    let samples = draw(&[unit("a"), unit("b")], 2000, 0);
    let summary = samples.evaluate(|own| Ok((own.value("a")? - 0.5) * (own.value("b")? - 0.5)), &Run::new()).unwrap();
    let [caveat] = summary.caveats() else { panic!("{:?}", summary.caveats()) };
    assert_eq!((caveat.kind(), caveat.object()), (CaveatKind::Undetermined, "shares"));
}

#[test]
fn samples_that_fail_count_against_the_result() {
    let samples = draw(&[unit("x")], 100, 3);
    let model = |x: f64| if x < 0.1 { Earth::uniform(-1.0).map(|_| x) } else { Ok(x) };
    let summary = samples.evaluate(|own| model(own.value("x")?), &Run::new()).unwrap();
    let chance = summary.chance_of_passing(&volts(2.0)).unwrap();
    assert_eq!((summary.failures().len(), chance.value(), chance.high()), (10, 0.9, 1.0));
    assert_within(summary.percentile(80.0).unwrap().value(), 0.895, 0.005);
    assert_error(summary.percentile(95.0), ErrorKind::OutOfRange, &["10 of 100", "resistivity"]);
    assert!(summary.caveats()[0].text().starts_with("10 of 100 failed"));
    let handed = samples.summarise(summary.readings()).unwrap();
    assert_eq!(handed.percentile(80.0), summary.percentile(80.0));
}

#[test]
fn neither_threads_nor_order_nor_other_inputs_change_a_sample() {
    let earths = [30.0, 100.0, 300.0].map(|value| Earth::uniform(value).unwrap());
    let reversed: Vec<Earth> = earths.iter().rev().cloned().collect();
    let readings = |inputs: &[Input], seed: u64, threads: usize| {
        let model =
            |own: earthline::uncertainty::Sample| Ok(vec![own.value("a")?, own.earth("soil")?.resistivities()[0]]);
        let summaries = draw(inputs, 300, seed).evaluate_many(model, &Run::new().threads(threads)).unwrap();
        summaries.iter().map(|summary| summary.readings().to_vec()).collect::<Vec<_>>()
    };
    let inputs = [unit("a"), Input::earths("soil", &earths)];
    let first = readings(&inputs, 5, 1);
    assert_eq!(first, readings(&[Input::earths("soil", &reversed), unit("more"), unit("a")], 5, 3));
    assert_ne!(first, readings(&inputs, 6, 1));
    assert_eq!(first[1].iter().filter(|&&value| value == Some(30.0)).count(), 100);
}

/// These are our own values, pinned so that a seed keeps its samples from one version to the next.
#[test]
fn a_seed_keeps_its_samples() {
    let pinned = [0.585_963_538_964_597_5, 0.951_776_931_518_830_1, 0.277_735_749_669_370_1, 0.148_504_871_003_064];
    assert_eq!(draw(&[unit("x")], 4, 1961).values("x").unwrap(), pinned);
}

#[test]
fn progress_counts_the_samples_and_can_cancel() {
    let (samples, heard) = (draw(&[unit("x")], 50, 0), Cell::new((0, 0)));
    let run = Run::new().progress(|done, total| {
        heard.set((done, total));
        if done < 20 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert_error(samples.evaluate(|own| own.value("x"), &run), ErrorKind::Cancelled, &["20 of 50"]);
    assert_eq!(heard.get(), (20, 50));
}
