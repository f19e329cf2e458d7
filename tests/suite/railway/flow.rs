//! The load flow: which of several states it takes, what it says of one that has none, and what it counts.

use super::lines::*;
use super::slow::{self, Part, Placed};
use crate::support::*;
use earthline::circuit::{Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::railway::*;
use earthline::units::KM;
use earthline::{Complex64, ErrorKind, Impedance, Run};
use proptest::prelude::*;

/// 40 km of double track at 25 kV, fed at one end.
fn double_track() -> Railway {
    let wire = Conductor::solid(0.01, Material::new(0.12 / KM * std::f64::consts::PI * 1e-4, 1.0));
    let rail = Rail::kg50().at_current(200.0);
    let track = |name, x| Track::new(name, x, &rail, 1.5, 0.5 / KM).wire(Role::Contact, &wire, x, 5.5);
    let railway =
        Railway::builder(&earth(), 50.0, 0.0, 40.0 * KM).track(track("first", -2.0)).track(track("second", 2.0));
    railway.substation(Substation::new("feed", 0.0, 27.5e3, complex(0.2, 3.5))).build().unwrap()
}

/// Trains of `(track, m, W, var)`, of which those that brake have a limit.
fn traffic(trains: &[(usize, f64, f64, f64)], limit: (f64, f64)) -> Vec<Placed> {
    let placed = |&(track, position, watts, vars): &(usize, f64, f64, f64)| {
        let part = Part::Train(complex(watts, vars), (watts < 0.0).then_some(limit));
        Placed { line: "", track: ["first", "second"][track], position, part }
    };
    trains.iter().map(placed).collect()
}

#[test]
fn braking_trains_come_to_the_state_that_their_currents_reach() {
    // The voltages come from an independent integration of the currents' lag.
    let swinging = [
        (1, 36950.0, 9322756.0, -546097.0),
        (1, 6160.0, -4323765.0, 142292.0),
        (0, 28940.0, -2491391.0, 370513.0),
        (1, 37780.0, -9927360.0, 768042.0),
    ];
    let with_a_lower_state = [
        (1, 32040.0, -8550183.0, -1261821.0),
        (1, 35660.0, -7576214.0, 80673.0),
        (1, 38230.0, -4000776.0, -544820.0),
        (1, 10590.0, -4951649.0, 1018558.0),
    ];
    for (trains, start, voltages) in [
        (swinging, 27500.0, [27474.0, 27566.0, 27605.0, 27522.0]),
        (with_a_lower_state, 28500.0, [28733.0, 28813.0, 28833.0, 27654.0]),
    ] {
        let state = double_track().solve(&slow::snapshot(&traffic(&trains, (start, 29000.0)))).unwrap();
        for (k, voltage) in voltages.into_iter().enumerate() {
            assert_within(state.pantograph_voltage(&k.to_string()).unwrap().norm(), voltage, 0.6);
        }
    }
}

fn trains() -> impl Strategy<Value = Vec<(usize, f64, f64, f64)>> {
    let train = (0..2usize, 0.0..40e3f64, -1e7..6e6f64, -0.25..0.25f64);
    prop::collection::vec(train.prop_map(|(track, position, watts, lag)| (track, position, watts, lag * watts)), 2..7)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn traffic_with_braking_settles_where_the_slow_flow_does(trains in trains(), start in 27500.0..28600.0f64) {
        let (railway, parts) = (double_track(), traffic(&trains, (start, 29000.0)));
        let state = railway.solve(&slow::snapshot(&parts));
        for (k, voltage) in slow::voltages(&railway, &parts).into_iter().flatten().enumerate() {
            assert_close(state.as_ref().unwrap().pantograph_voltage(&k.to_string()).unwrap(), voltage, 1e-6);
        }
        prop_assert!(state.err().is_none_or(|error| error.kind() == ErrorKind::Infeasible));
    }

    #[test]
    fn the_narrowest_braking_limits_settle_on_their_law(trains in trains(), start in 27500.0..28600.0f64, width in -1.0..2.0f64) {
        let parts = traffic(&trains, (start, start + 10f64.powf(width)));
        match double_track().solve(&slow::snapshot(&parts)) {
            Err(error) => prop_assert_eq!(error.kind(), ErrorKind::Infeasible, "{}", error),
            Ok(state) => for (k, placed) in parts.iter().enumerate() {
                let loading = state.loading(&k.to_string()).unwrap();
                assert_within(loading.current(), placed.part.current(loading.voltage()), 1e-4);
            },
        }
    }
}

#[test]
fn a_small_surplus_holds_the_line_at_the_braking_limit_although_a_lower_state_is_stable() {
    // At the rectifier's 1500 V the loss of 43 kW would eat the surplus of 38 kW. At 1750 V it is only 34 kW.
    let railway = dc_line(10.0 * KM, 0.0).substation(Substation::rectifier("feed", 0.0, 1500.0, 0.05)).build().unwrap();
    let braking = Train::power("braking", "main", 0.0, -1.038e6).braking_limit(1750.0, 1850.0);
    let state =
        railway.solve(&[braking, Train::power("motoring", "main", 2.0 * KM, 1e6)].into_iter().collect()).unwrap();
    let [high, low] = ["braking", "motoring"].map(|name| state.pantograph_voltage(name).unwrap().re);
    assert!(high > 1750.0);
    assert_close(low * (high - low) / 0.1, 1e6, 1e-7);
    assert_close(high * (high - low) / 0.1, 1.038e6 * (1850.0 - high) / 100.0, 1e-7);
}

#[test]
fn a_lone_braking_train_rests_at_its_limit_in_a_run_however_little_the_rails_leak() {
    for leakage in (-12..=-3).map(|decade| 10f64.powi(decade)) {
        let railway = dc_line(10.0 * KM, leakage).substation(Substation::rectifier("feed", 3.0 * KM, 1500.0, 0.04));
        let train = Train::power("train", "main", 0.0, -1e6).braking_limit(1750.0, 1850.0);
        let snapshots: Vec<Snapshot> = (0..=20).map(|k| train.at(500.0 * f64::from(k)).into()).collect();
        for state in railway.build().unwrap().run(&snapshots, &Run::new()).unwrap().states() {
            assert_close(state.as_ref().unwrap().pantograph_voltage("train").unwrap(), 1850.0, 1e-9);
        }
    }
}

#[test]
fn a_train_that_cannot_be_fed_is_told_the_share_that_can() {
    // Behind 0.25 ohm the line gives at most 2.25 MW, or 6 kA.
    let railway = dc_line(10.0 * KM, 0.0).substation(Substation::rectifier("feed", 0.0, 1500.0, 0.05)).build().unwrap();
    let train = |name, power| Train::power(name, "main", 4.0 * KM, power);
    let solve = |trains: &[Train]| railway.solve(&trains.iter().cloned().collect());
    assert_error(solve(&[train("heavy", 7e6)]), ErrorKind::Infeasible, &["\"heavy\"", "32.1 % of it can be fed"]);
    let words = ["\"heavy\"", "17.8 % of it can be fed", "28.1 % of all"];
    assert_error(solve(&[train("heavy", 7e6), train("light", 1e6)]), ErrorKind::Infeasible, &words);
    assert_error(
        solve(&[train("a", 7e6), train("b", 6e6)]),
        ErrorKind::Infeasible,
        &["\"a\"", "none of it", "17.3 % of all"],
    );
    assert_error(solve(&[Train::current("fixed", "main", 4.0 * KM, 7e3)]), ErrorKind::Infeasible, &["85.7 % of it"]);
}

#[test]
fn a_traction_limit_lets_any_demand_settle() {
    let dc = dc_line(10.0 * KM, 0.0).substation(Substation::rectifier("feed", 0.0, 1500.0, 0.05)).build().unwrap();
    for power in [2e6, 7e6, 1e9] {
        let train = Train::power("train", "main", 4.0 * KM, power).traction_limit(1350.0, 1000.0);
        // u (1500 - u) / 0.25 = power (u - 1000) / 350
        let slope: f64 = 0.25 * power / 350.0;
        let voltage = 0.5 * (1500.0 - slope + ((1500.0 - slope).powi(2) + 4000.0 * slope).sqrt());
        assert_close(dc.solve(&train.into()).unwrap().pantograph_voltage("train").unwrap(), voltage, 1e-9);
        let train = Train::power("train", "first", 40.0 * KM, 10.0 * power).traction_limit(22.5e3, 17.5e3);
        let loading = double_track().solve(&train.into()).unwrap().loading("train").unwrap();
        assert_close(loading.power(), 10.0 * power * (loading.voltage().norm() - 17.5e3) / 5e3, 1e-8);
    }
}

/// A DC line of a wire and a track of these resistances in ohm/km, with no leakage.
fn plain_line(length: f64, wire: f64, track: f64, neutral_sections: &[f64]) -> RailwayBuilder {
    let conductor = |radius, per_km: f64| Conductor::with_internal_impedance(radius, per_km / KM);
    let track = Track::new("main", 0.0, &Rail::round(&conductor(0.1, 2.0 * track)), 1.5, 0.0)
        .wire(Role::Contact, &conductor(0.01, wire), 0.0, 5.5)
        .neutral_sections(neutral_sections.iter().copied());
    Railway::builder(&earth(), 0.0, 0.0, length).track(track)
}

#[test]
fn added_elements_feed_a_section_but_a_filter_does_not() {
    let line = || plain_line(2.0 * KM, 0.12, 0.02, &[KM]).substation(Substation::rectifier("feed", 0.0, 750.0, 0.03));
    let (wire, rail) = (|x: f64| Terminal::at("main contact", x), |x: f64| Terminal::at("main left rail", x));
    let jumper = |z: Impedance| Element::impedance(wire(KM).before(), wire(KM).after(), z);
    let halves = [wire(KM).before(), wire(KM).after()].map(|end| Element::impedance(end, Terminal::node("bar"), 5e-4));
    for railway in [line().element(jumper(1e-3.into())), halves.into_iter().fold(line(), RailwayBuilder::element)] {
        let state = railway.build().unwrap().solve(&Train::power("train", "main", 1.5 * KM, 3e5).into()).unwrap();
        assert_within(state.pantograph_voltage("train").unwrap(), 636.391, 5e-4);
    }
    line().element(Element::voltage_source(wire(2.0 * KM), rail(2.0 * KM), 750.0, 0.03)).build().unwrap();
    let filters = [0.5 * KM, 1.5 * KM].map(|x| Element::impedance(wire(x), rail(x), 100.0));
    for railway in [
        line().element(jumper(Impedance::capacitance(1e-3))),
        filters.into_iter().fold(line(), RailwayBuilder::element),
    ] {
        assert_error(railway.build(), ErrorKind::InvalidInput, &["nothing feeds", "1000 to 2000 m"]);
    }
}

#[test]
fn losses_count_what_added_sources_supply_and_their_current_is_not_stray() {
    let rail = |x: f64| Terminal::at("main left rail", x);
    let snapshot: Snapshot =
        (0..60).map(|k| Train::current(&k.to_string(), "main", 25.0 + 50.0 * f64::from(k), 17.5)).collect();
    // The heat of each 25 m, whose wire carries all trains beyond it, and whose rails carry 700 A less up to km 2.
    let heat = |k: u32| {
        let wire = 17.5 * f64::from(60 - k.div_ceil(2));
        0.025 * (0.01 * wire * wire + 0.035 * (wire - if k < 80 { 700.0 } else { 0.0 }).powi(2))
    };
    let line: f64 = (0..120).map(heat).sum();
    assert_within(line + 0.06 * 700.0 * 700.0, 44_719.4, 0.1);
    for (booster, own) in [
        (Element::voltage_source(rail(0.0), rail(2.0 * KM), 42.0, 0.06), 0.06 * 700.0 * 700.0),
        (Element::current_source(rail(2.0 * KM), rail(0.0), 700.0), 0.0),
    ] {
        let railway = plain_line(3.0 * KM, 0.01, 0.035, &[]).substation(Substation::new("feed", 0.0, 600.0, 0.0));
        let railway = railway.cross_bonds([2.0 * KM]).element(booster);
        for railway in [railway.clone(), railway.earthing(KM, 1.0)].map(|railway| railway.build().unwrap()) {
            let state = railway.solve(&snapshot).unwrap();
            let envelope = railway.envelope(8, |_| snapshot.clone(), &[], &Run::new()).unwrap();
            assert_close(state.losses().unwrap(), line + own, 1e-5);
            assert_close(envelope.mean_losses().unwrap(), line + own, 1e-5);
            assert!(state.stray_current().unwrap() < 1e-3 && envelope.highest_stray_current().unwrap() < 1e-3);
        }
    }
}

#[test]
fn limiters_take_what_the_rails_have_above_their_threshold() {
    // 1000 A drops 200 V along the rails. Two limiters of 60 V and 0.3 ohm leave 80 V to drive a current round.
    for leakage in [0.0, 1e-10] {
        let limiter = |name, position| VoltageLimiter::new(name, position, 60.0, 0.3);
        let railway = dc_line(10.0 * KM, leakage).substation(Substation::rectifier("feed", 0.0, 1500.0, 0.05));
        let railway =
            railway.voltage_limiter(limiter("near", 0.0)).voltage_limiter(limiter("far", 10.0 * KM)).build().unwrap();
        for (load, current) in [(1000.0, 80.0 / 0.8), (500.0, 0.0)] {
            let train = Train::current("train", "main", 10.0 * KM, load).spectrum(&[(300.0, 0.1)]);
            let state = railway.solve(&train.into()).unwrap();
            assert_within(state.loading("far").unwrap().current(), current, 1e-3);
            assert_within(state.loading("near").unwrap().current(), -current, 1e-3);
            assert_within(state.stray_current().unwrap(), current, 1e-3);
            assert_within(state.highest_rail_potential().unwrap().value(), 0.1 * (load - current), 1e-3);
            let ripple = state.harmonic(300.0).unwrap();
            let far = ripple.loading("far").unwrap();
            assert_within(far.current(), if current > 0.0 { far.voltage() / 0.3 } else { Complex64::ZERO }, 1e-9);
            let rebuilt = ripple.circuit().unwrap().solve(300.0).unwrap();
            assert_close(rebuilt.voltage(&Terminal::at("main left rail", 10.0 * KM)).unwrap(), far.voltage(), 1e-6);
        }
    }
}
