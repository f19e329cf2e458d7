//! Each limit of validity that a result reports, beside the nearest case that has none.

use super::lines::*;
use crate::support::assert_only;
use earthline::earth::Earth;
use earthline::limits::VoltageCurve;
use earthline::railway::*;
use earthline::units::KM;
use earthline::{CaveatKind, Run};

#[test]
fn a_line_shorter_than_the_skin_depth_says_so_in_every_result() {
    let (short, run) = (fed(track(1e-3), 0.0, 200.0, 25e3), Run::new());
    assert_eq!(short.clone().endless_track(true, true).build().unwrap().caveats(), []);
    assert_eq!(fed(track(1e-3), 0.0, KM, 25e3).build().unwrap().caveats(), []);
    let railway = short.build().unwrap();
    // ln(712 / 200) / ln(712).
    assert_only(railway.caveats(), CaveatKind::Approximation, &["about 19 %"]);
    let states = railway.run(&[Snapshot::new(), Snapshot::new()], &run).unwrap();
    let state = states.states()[0].as_ref().unwrap();
    let (envelope, operation) = (states.envelope(&[], &run).unwrap(), railway.operate(&Timetable::new(0.0, 2.0), &run));
    for caveats in [state.caveats(), states.caveats(), envelope.caveats(), operation.unwrap().caveats()] {
        assert_eq!(caveats, railway.caveats());
    }
    assert_eq!(state.harmonic(1050.0).unwrap().caveats(), []);
    assert_only(&railway.caveats_at(&[1050.0, 16.7, 50.0]).unwrap(), CaveatKind::Approximation, &["at 16.7 Hz"]);
}

#[test]
fn other_earth_is_a_caveat_only_where_it_is_short_and_much_of_the_line() {
    let caveats = |length: f64, stretch: f64| {
        let line = fed(track(1e-3), 0.0, length, 25e3).earth_between(KM, KM + stretch, &Earth::uniform(1e4).unwrap());
        line.build().unwrap().caveats().to_vec()
    };
    assert_only(&caveats(4.0 * KM, 2.0 * KM), CaveatKind::Approximation, &["stretches of other earth"]);
    assert_eq!([caveats(40.0 * KM, 2.0 * KM), caveats(12.0 * KM, 8.0 * KM)], [[], []]);
}

#[test]
fn a_saturated_booster_is_a_caveat_of_its_state_its_harmonics_and_its_run() {
    let booster = Booster::in_rails("b", "main", 2.0 * KM, coil(0.02, 0.13), coil(17.0, 98.0));
    let railway =
        |curve: &[(f64, f64)]| fed(track(1e-3), 0.0, 4.0 * KM, 20e3).booster(booster.clone().saturation(curve));
    let (long, short) = (railway(&[(3.0, 300.0), (5000.0, 500.0)]), railway(&[(3.0, 300.0), (10.0, 301.0)]));
    let (long, run) = (long.build().unwrap(), Run::new());
    let snapshots =
        [Train::current("load", "main", 3.0 * KM, 50.0).into(), Fault::to_rail("fault", "main", 3.0 * KM, 0.0).into()];
    assert_eq!(long.solve(&snapshots[0]).unwrap().caveats(), []);
    let (state, states) = (long.solve(&snapshots[1]).unwrap(), long.run(&snapshots, &run).unwrap());
    assert_only(state.caveats(), CaveatKind::Approximation, &["booster \"b\": its core saturates"]);
    for caveats in
        [state.harmonic(150.0).unwrap().caveats(), states.caveats(), states.envelope(&[], &run).unwrap().caveats()]
    {
        assert_eq!(caveats, state.caveats());
    }
    let beyond = short.build().unwrap().solve(&snapshots[1]).unwrap();
    assert_only(&beyond.caveats()[1..], CaveatKind::Range, &["ends at 301 V"]);
}

#[test]
fn an_envelope_says_that_it_leaves_snapshots_out() {
    let railway = fed(track(1e-3), 0.0, 10.0 * KM, 25e3).build().unwrap();
    let snapshot = |k: usize| Train::power("train", "main", 9.0 * KM, [1e6, 1e9, 2e6][k]).into();
    let envelope = railway.envelope(3, snapshot, &[], &Run::new()).unwrap();
    assert_only(envelope.caveats(), CaveatKind::Undetermined, &["1 of 3 snapshots failed"]);
}

#[test]
fn a_timetable_says_when_its_step_is_long_or_its_period_short() {
    let railway =
        dc_line(10.0 * KM, 1e-5).substation(Substation::rectifier("feed", 0.0, 3300.0, 0.03)).build().unwrap();
    let operate = |period: f64, step: f64, power: f64| {
        let standing = Trajectory::new("train").on("main", &[(0.0, 10.0 * KM, power), (period, 10.0 * KM, power)]);
        railway.operate(&Timetable::new(0.0, period).step(step).trajectory(standing), &Run::new()).unwrap()
    };
    assert_only(operate(60.0, 30.0, 1e6).caveats(), CaveatKind::Approximation, &["averaged over 30 s"]);
    // The rails stand between the 150 V that may last for 300 s and the 120 V that may last longer.
    let (curve, brief, long) = (VoltageCurve::en_50122_dc(), operate(60.0, 10.0, 3.5e6), operate(400.0, 10.0, 3.5e6));
    assert!(
        brief.rail_potential_margin(&curve).unwrap().passes() && !long.rail_potential_margin(&curve).unwrap().passes()
    );
    assert_only(&brief.rail_potential_caveats(&curve).unwrap(), CaveatKind::Undetermined, &["falls to 120 V"]);
    for operation in [long, operate(60.0, 10.0, 1e6)] {
        assert_eq!((operation.caveats(), &operation.rail_potential_caveats(&curve).unwrap()[..]), (&[][..], &[][..]));
    }
}
