//! Maps that cannot be.

use super::*;
use earthline::ErrorKind::InvalidInput;
use earthline::induction::Measure;
use earthline::{Run, limits::Published};

fn victim() -> Victim {
    Victim::along(&path(&CROSSING), &pipe("pipe"))
}

#[test]
fn sources_need_paths_that_cover_them_names_and_one_frequency() {
    let (railway, bent) = (railway().build().unwrap(), path(&BENT));
    let build = |source: Source| Study::on_map(source).victim(victim()).build();
    assert_error(build(Source::railway(&railway)), InvalidInput, &["no path"]);
    assert_error(
        build(Source::railway(&railway).along(&eastwards(9e3, 0.0))),
        InvalidInput,
        &["10000", "9000", "cover"],
    );
    assert_error(build(Source::railway(&railway).route_along("spur", &bent)), InvalidInput, &["no sections", "spur"]);
    let with =
        |other: Source| railway_along(&BENT).source(other.along(&eastwards(1e4, -500.0))).victim(victim()).build();
    assert_error(with(Source::railway(&railway)), InvalidInput, &["no name"]);
    assert_error(
        with(Source::circuit(&source(1e4, 1.0, 1.0), 60.0).named("grid")),
        InvalidInput,
        &["50 Hz", "\"grid\" at 60 Hz"],
    );
    let two = with(Source::railway(&railway).named("south")).unwrap();
    assert_error(two.solve(Case::new().traffic("north", train(1e3))), InvalidInput, &["no railway", "north"]);
    assert_error(two.solve(Case::from(train(1e3)).traffic("", train(2e3))), InvalidInput, &["twice"]);
}

#[test]
fn routes_and_alignments_do_not_mix_and_neither_do_origins() {
    assert_error(railway_along(&BENT).victim(wire(&parallel(KM, 20.0))).build(), InvalidInput, &["along an alignment"]);
    assert_error(
        Study::beside_railway(&railway().build().unwrap()).victim(victim()).build(),
        InvalidInput,
        &["on_map"],
    );
    let north = |origin: (f64, f64)| Alignment::geographic(&[origin, (origin.0 + 0.1, origin.1)], origin).unwrap();
    let study = Study::on_map(Source::railway(&railway().build().unwrap()).along(&north((48.0, 11.0))));
    assert_error(
        study.victim(Victim::along(&north((48.0, 11.001)), &pipe("pipe"))).build(),
        InvalidInput,
        &["one origin"],
    );
}

#[test]
fn a_conductor_may_cross_another_but_not_lie_in_it() {
    let with = |points: &[(f64, f64)]| {
        railway_along(&BENT).victim(victim()).victim(Victim::along(&path(points), &pipe("twin"))).build()
    };
    assert_error(with(&CROSSING[1..3]), InvalidInput, &["\"pipe\"", "lies in", "\"twin\""]);
    let crossed = with(&[(2e3, -500.0), (2100.0, 500.0)]).unwrap();
    assert!(crossed.solve(train(5e3)).unwrap().estimated_error() < 1e-3);
    let (measure, limit) = (Measure::voltage("pipe"), Published::CcittNormal.limit());
    assert_error(
        crossed.longest_parallel_run(&measure, &limit, &[Case::new()], &Run::new()),
        InvalidInput,
        &["on a map"],
    );
}
