//! A study says when one of its approximations matters.

use super::*;
use earthline::induction::Measure;
use earthline::{CaveatKind, Run, limits::Published};

#[track_caller]
fn assert_caveat(induced: &Induced, kind: CaveatKind, words: &[&str]) {
    let has = |caveat: &&earthline::Caveat| {
        caveat.kind() == kind && words.iter().all(|word| caveat.to_string().contains(word))
    };
    assert!(induced.caveats().iter().any(|caveat| has(&caveat)), "{:?} lack {words:?}", induced.caveats());
}

fn crossing_pipe() -> Victim {
    Victim::along(&path(&CROSSING), &pipe("pipe"))
}

#[test]
fn an_ordinary_study_has_none() {
    let induced = railway_along(&BENT)
        .victim(crossing_pipe().earth("pipe", 0.0, 5.0))
        .build()
        .unwrap()
        .solve(train(7e3))
        .unwrap();
    assert_eq!(induced.caveats(), []);
}

#[test]
fn a_short_exposure_to_endless_lines_gives_the_finite_voltage() {
    let (length, height) = (KM, 6.0);
    let study = study(&source(length, 0.0, 100.0), 50.0, wire(&parallel(length, 100.0)).earth("wire", 0.0, 0.0));
    let study = study.to_builder().only(earthline::induction::Part::Magnetic).build().unwrap();
    let finite =
        earth().finite_impedance(50.0, &eastwards(length, 0.0), 10.0, &eastwards(length, 100.0), height).unwrap();
    let worst =
        study.assess(&Measure::voltage("wire"), &Published::CcittNormal.limit(), &[Case::new()], &Run::new()).unwrap();
    let volts = format!("about {:.1} V", 100.0 * finite.inductive().norm());
    assert_caveat(
        &study.solve(Case::new()).unwrap(),
        CaveatKind::Approximation,
        &["victim \"wire\"", "endless", &volts],
    );
    assert!(worst.caveats()[0].text().contains(&volts));
}

#[test]
fn a_short_loop_a_large_electrode_and_mixed_soils_are_named() {
    let short = Victim::along(&eastwards(200.0, 30.0), &wires(&[("wire", 0.0, 6.0)]))
        .earth("wire", 0.0, 0.0)
        .earth("wire", 200.0, 0.0);
    let solve = |victim: Victim| railway_along(&BENT).victim(victim).build().unwrap().solve(train(7e3)).unwrap();
    assert_caveat(&solve(short), CaveatKind::Approximation, &["victim \"wire\"", "skin depth of 712 m"]);
    assert_caveat(
        &solve(crossing_pipe().earth("pipe", 2e3, 0.05)),
        CaveatKind::Approximation,
        &["earth at 2000 m", "overstated"],
    );
    let rock = pipe_in("pipe", &Earth::uniform(2000.0).unwrap(), 2e4);
    assert_caveat(&solve(crossing_pipe().section(&rock, 0.0, 3e3)), CaveatKind::Approximation, &["harmonic mean"]);
}

#[test]
fn a_route_without_a_path_a_missed_tolerance_and_short_waves_are_named() {
    let spur = source(KM, 1e3, 10.0).to_builder().section_on("spur", &power_line(10.0), 0.0, 300.0);
    let circuit = spur.element(Element::earth(Terminal::at("power", 0.0).on("spur"), 1.0)).build().unwrap();
    let victim = Victim::along(&eastwards(300.0, 80.0), &wires(&[("wire", 0.0, 6.0)])).earth("wire", 0.0, 10.0);
    let study = |frequency: f64| {
        Study::on_map(Source::circuit(&circuit, frequency).along(&eastwards(KM, 0.0))).victim(victim.clone())
    };
    let induced = study(50.0).tolerance(1e-8).build().unwrap().solve(Case::new()).unwrap();
    assert_caveat(&induced, CaveatKind::Approximation, &["route \"spur\"", "300 m"]);
    assert_caveat(&induced, CaveatKind::Accuracy, &["1.0e-8"]);
    assert_caveat(&study(1e6).build().unwrap().solve(Case::new()).unwrap(), CaveatKind::Range, &["0.27 wavelengths"]);
}
