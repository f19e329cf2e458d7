//! Networks: lines that meet, tracks and wires that end, feeders, switches and outages.

use super::autotransformer_line::{named_tracks, with_autotransformer, with_substation};
use super::branched_line::{branched_line, readings};
use super::lines::*;
use crate::support::*;
use earthline::circuit::{Element, Terminal};
use earthline::conductor::{Conductor, Rail};
use earthline::earth::Earth;
use earthline::railway::*;
use earthline::units::KM;
use earthline::{ErrorKind, Run};

/// A wire of this resistance, ohm/km.
fn wire(per_km: f64) -> Conductor {
    Conductor::with_internal_impedance(0.01, per_km / KM)
}

fn dc_branch(name: &str, length: f64, leakage: f64) -> RailwayBuilder {
    Railway::builder(&earth(), 0.0, 0.0, length).track(dc_track(name, 0.0, leakage))
}

fn feed() -> Substation {
    Substation::new("feed", 0.0, 1500.0, 0.0)
}

/// The resistance that a train sees, from one solution and from a run, ohm.
#[track_caller]
fn assert_resistance(railway: &Railway, track: &str, position: f64, resistance: f64) {
    let snapshot = Snapshot::from(Train::current("load", track, position, 1000.0));
    let run = railway.run(&vec![snapshot.clone(); 30], &Run::new()).unwrap();
    for state in [&railway.solve(&snapshot).unwrap(), run.states()[0].as_ref().unwrap()] {
        assert_close(1500.0 - state.pantograph_voltage("load").unwrap(), 1000.0 * resistance, 1e-6);
        let across =
            state.voltage(track, Role::Contact, position).unwrap() - state.rail_potential(track, position).unwrap();
        assert_close(across, state.pantograph_voltage("load").unwrap(), 1e-6);
    }
}

#[test]
fn a_branched_line_with_a_loop_agrees_with_opendss() {
    let rows = table(include_str!("../../data/branched_line.csv"));
    for (ours, row) in readings(&branched_line().unwrap()).unwrap().into_iter().zip(rows) {
        assert_close(ours, complex(row[0], row[1]), 1e-3);
    }
}

#[test]
fn a_line_in_two_parts_that_face_each_other_is_the_whole_line() {
    let half =
        |names, position: f64| with_autotransformer(named_tracks(names, 15.0 * KM, &[]).unwrap(), names[0], position);
    let near = with_substation(half(["up", "down"], 15.0 * KM), "feed", 0.0);
    // The far half counts from the other end, so its left is the near half's right.
    let parts = near.line("far", half(["far down", "far up"], 0.0));
    let parts = ["up", "down"]
        .iter()
        .fold(parts, |parts, way| parts.junction(Junction::new(way, 15.0 * KM, &format!("far {way}"), 15.0 * KM)));
    let train = |track, position| {
        Snapshot::from(Train::power("train", track, position, complex(8e6, 2e6)).spectrum(&[(750.0, 0.05)]))
    };
    let whole = with_substation(named_tracks(["up", "down"], 30.0 * KM, &[]).unwrap(), "feed", 0.0);
    let whole = with_autotransformer(with_autotransformer(whole, "middle", 15.0 * KM), "end", 30.0 * KM);
    let whole = whole.build().unwrap().solve(&train("up", 22.3 * KM)).unwrap();
    let parts = parts.build().unwrap().solve(&train("far up", 7.7 * KM)).unwrap();
    for (whole, parts) in [(whole.harmonic(750.0).unwrap(), parts.harmonic(750.0).unwrap()), (whole, parts)] {
        assert_close(parts.pantograph_voltage("train").unwrap(), whole.pantograph_voltage("train").unwrap(), 1e-8);
        assert_close(
            parts.highest_rail_potential().unwrap().value(),
            whole.highest_rail_potential().unwrap().value(),
            1e-8,
        );
        assert_close(parts.earth_current_on("far", 10.0 * KM).unwrap(), -whole.earth_current(20.0 * KM).unwrap(), 1e-8);
        let far = parts.ampere_kilometres_on("far", 0.0, 15.0 * KM).unwrap();
        assert_close(far, -whole.ampere_kilometres(15.0 * KM, 30.0 * KM).unwrap(), 1e-8);
    }
}

#[test]
fn current_that_turns_onto_a_branch_is_not_stray() {
    let snapshot = Train::current("load", "branch", 1.5 * KM, 1000.0).into();
    let railway = dc_line(0.5 * KM, 0.5 / KM).substation(feed()).line("spur", dc_branch("branch", 1.5 * KM, 0.5 / KM));
    let state =
        railway.junction(Junction::new("main", 0.5 * KM, "branch", 0.0)).build().unwrap().solve(&snapshot).unwrap();
    // The closed form of one line of 2 km.
    assert_within(state.stray_current().unwrap(), 4.979, 5e-4);
    assert_within(state.rail_potential("branch", 1.5 * KM).unwrap(), 19.934, 5e-4);
}

#[test]
fn a_station_loop_shares_the_current_between_its_ends() {
    let siding = dc_track("loop", 4.0, 1e-11).between(2.0 * KM, 4.0 * KM);
    let ends = [2.0 * KM, 4.0 * KM].map(|x| Junction::new("main", x, "loop", x));
    let railway =
        dc_line(10.0 * KM, 1e-11).track(siding).substation(feed()).cross_bonds([KM, 9.0 * KM]).earthing(0.0, 1.0);
    let railway = ends.into_iter().fold(railway, RailwayBuilder::junction).build().unwrap();
    assert_resistance(&railway, "main", 6.0 * KM, 0.05 * 5.0);
    assert_resistance(&railway, "loop", 3.0 * KM, 0.05 * 2.75);
    assert_resistance(&railway, "loop", 4.0 * KM, 0.05 * 3.0);
    let snapshot = |_| Train::current("load", "main", 6.0 * KM, 1000.0).into();
    let envelope = railway.envelope(30, snapshot, &[KM, 2.0 * KM, 3.0 * KM, 4.0 * KM, 5.0 * KM], &Run::new()).unwrap();
    for (current, expected) in
        envelope.currents("loop", Role::Contact).unwrap().into_iter().zip([0.0, 500.0, 500.0, 500.0, 0.0])
    {
        assert_within(current, expected, 1e-3);
    }
    assert_error(railway.solve(&Train::power("t", "loop", KM, 1e5).into()), ErrorKind::InvalidInput, &["2000 to 4000"]);
    assert_error(
        railway.solve(&snapshot(0)).unwrap().rail_potential("loop", KM),
        ErrorKind::InvalidInput,
        &["position"],
    );
}

#[test]
fn a_wire_continues_in_another_make_and_a_feeder_helps_only_where_it_runs() {
    let rail = Rail::round(&Conductor::with_internal_impedance(0.1, 0.04 / KM));
    let track = Track::new("main", 0.0, &rail, 1.5, 0.0)
        .wire_between(Role::Contact, &wire(0.01), 0.0, 4.5, 2.0 * KM, 5.0 * KM)
        .wire_between(Role::Contact, &wire(0.03), 0.0, 5.5, 0.0, 2.0 * KM)
        .wire_between(Role::PositiveFeeder, &wire(0.03), 3.0, 7.0, 0.0, KM)
        .jumpers([KM, 3.0 * KM]);
    let railway = Railway::builder(&earth(), 0.0, 0.0, 6.0 * KM)
        .track(track)
        .substation(feed())
        .earthing(0.0, 1.0)
        .build()
        .unwrap();
    assert_resistance(&railway, "main", 5.0 * KM, 0.015 + 0.03 + 0.03 + 0.1);
    let beyond = railway.solve(&Train::power("t", "main", 5.5 * KM, 1e5).into());
    assert_error(beyond, ErrorKind::InvalidInput, &["\"contact\" at 5500 m"]);
}

#[test]
fn a_stretch_of_other_earth_is_a_line_over_that_earth_with_measured_rails_too() {
    let rock = Earth::uniform(5000.0).unwrap();
    let track = |name| Track::new(name, 0.0, &Rail::kg50(), 1.13, 1e-3).wire(Role::Contact, &copper(), 0.0, 5.7);
    let one = fed(track("main"), 0.0, 4.0 * KM, 20e3).earth_between(KM, 4.0 * KM, &rock).cross_bonds([KM]);
    let far = Railway::builder(&rock, 50.0, KM, 4.0 * KM).track(track("far"));
    let two = fed(track("main"), 0.0, KM, 20e3).line("far", far).junction(Junction::new("main", KM, "far", KM));
    let voltage = |railway: RailwayBuilder, track| {
        let state = railway.build().unwrap().solve(&Train::current("load", track, 3.0 * KM, 800.0).into()).unwrap();
        20e3 - state.pantograph_voltage("load").unwrap()
    };
    let (one, uniform) = (voltage(one, "main"), voltage(fed(track("main"), 0.0, 4.0 * KM, 20e3), "main"));
    assert_close(voltage(two, "far"), one, 1e-8);
    assert!((one - uniform).norm() > 1e-3 * one.norm());
}

#[test]
fn a_feeder_line_brings_a_distant_substation_to_the_track() {
    let cables = Track::without_rails("cables").wire(Role::PositiveFeeder, &wire(0.04), 0.0, 8.0).wire(
        Role::ReturnWire,
        &wire(0.02),
        1.0,
        8.0,
    );
    let feeder = Railway::builder(&earth(), 0.0, 0.0, 2.0 * KM).track(cables).substation(feed());
    let railway = dc_line(10.0 * KM, 0.0).earthing(0.0, 1.0).line("feeder", feeder).junction(Junction::new(
        "cables",
        2.0 * KM,
        "main",
        4.0 * KM,
    ));
    assert_resistance(&railway.build().unwrap(), "main", 7.0 * KM, 0.12 + 0.15);
}

#[test]
fn switches_feed_a_section_from_its_neighbour_or_leave_it_dead() {
    let east = Substation::rectifier("east", 10.0 * KM, 1500.0, 0.1);
    let normal = dc_line(10.0 * KM, 0.0).substation(feed()).substation(east).earthing(0.0, 1.0);
    let normal =
        normal.switch(Switch::along("middle", "main", 5.0 * KM).open()).line("spur", dc_branch("branch", KM, 0.0));
    let normal = normal.junction(Junction::new("main", 2.0 * KM, "branch", 0.0).neutral_section());
    let normal = normal.switch(Switch::between("spur", "main", 2.0 * KM, "branch", 0.0)).build().unwrap();
    assert_resistance(&normal, "main", 8.0 * KM, 0.1 + 0.1);
    assert_resistance(&normal, "branch", KM, 0.15);
    assert_resistance(&normal.switched(&[], &["middle"]).unwrap(), "main", 8.0 * KM, 0.2 * 0.4 / 0.6);
    let outage = normal.switched(&["east"], &["middle"]).unwrap();
    assert_resistance(&outage, "main", 8.0 * KM, 0.4);
    let train = |track, position| Snapshot::from(Train::current("load", track, position, 1000.0));
    assert_eq!(outage.solve(&train("main", 8.0 * KM)).unwrap().loading("east").unwrap().current().norm(), 0.0);
    assert_resistance(&outage.switched(&["middle"], &["east"]).unwrap(), "main", 8.0 * KM, 0.2);

    let dead = normal.switched(&["east", "spur"], &[]).unwrap();
    assert_resistance(&dead, "main", 4.0 * KM, 0.2);
    dead.solve(&Train::current("load", "main", 5.0 * KM, 10.0).before().into()).unwrap();
    for (track, position) in [("main", 5.0 * KM), ("main", 10.0 * KM), ("branch", 0.0)] {
        assert_error(dead.solve(&train(track, position)), ErrorKind::Infeasible, &["train \"load\"", "dead", "0 %"]);
    }
    assert_error(normal.switched(&["west"], &[]), ErrorKind::InvalidInput, &["\"west\""]);
    assert_error(normal.switched(&["spur"], &["spur"]), ErrorKind::InvalidInput, &["both"]);
}

#[test]
fn each_line_is_a_route_of_the_circuit_whatever_the_order() {
    let spur = |name: &str| {
        let line = dc_branch(name, KM, 1e-4).lineside_wire_between(
            &format!("{name} fence"),
            &wire(1.0),
            5.0,
            1.0,
            100.0,
            900.0,
        );
        let fence = Element::impedance(
            Terminal::at(&format!("{name} fence"), 100.0),
            Terminal::at(&format!("{name} left rail"), 100.0),
            1.0,
        );
        line.element(fence).endless_track(false, true)
    };
    let solve = |names: [&str; 2]| {
        let add = |railway: RailwayBuilder, name| {
            railway.line(name, spur(name)).junction(Junction::new(name, 0.0, "main", KM))
        };
        let railway = names.into_iter().fold(dc_line(KM, 1e-4).substation(feed()), add).build().unwrap();
        railway.solve(&Train::current("load", "b", 500.0, 1000.0).into()).unwrap()
    };
    let (state, rail) = (solve(["a", "b"]), Terminal::at("b left rail", 100.0).on("b"));
    assert_close(
        state.lineside_voltage("b fence", 900.0).unwrap(),
        state.solution().unwrap().voltage(&rail).unwrap(),
        1e-9,
    );
    assert_eq!(state.highest_rail_potential(), solve(["b", "a"]).highest_rail_potential());
}

#[test]
fn impossible_networks_are_named() {
    let main = || dc_line(2.0 * KM, 0.0).substation(feed());
    let with_branch = || main().line("spur", dc_branch("branch", KM, 0.0));
    let cases: [(RailwayBuilder, &[&str]); 11] = [
        (with_branch(), &["track \"branch\"", "nothing feeds"]),
        (with_branch().junction(Junction::new("main", KM, "branch", 2.0 * KM)), &["junction", "0 to 1000 m"]),
        (with_branch().junction(Junction::new("main", KM, "twig", 0.0)), &["junction", "no track \"twig\""]),
        (with_branch().line("spur", dc_branch("other", KM, 0.0)), &["two lines", "\"spur\""]),
        (main().line("spur", dc_branch("main", KM, 0.0)), &["two tracks", "\"main\""]),
        (main().line("", dc_branch("branch", KM, 0.0)), &["empty"]),
        (main().line("spur", Railway::builder(&earth(), 50.0, 0.0, KM)), &["line \"spur\"", "frequency"]),
        (main().track(dc_track("loop", 4.0, 0.0).between(KM, 3.0 * KM)), &["track \"loop\"", "its end"]),
        (main().switch(Switch::along("s", "main", 0.0)), &["switch \"s\"", "runs through"]),
        (main().switch(Switch::along("feed", "main", KM)), &["switch \"feed\"", "same name"]),
        (main().voltage_limiter(VoltageLimiter::new("v", KM, 60.0, 0.0)), &["voltage limiter \"v\"", "resistance"]),
    ];
    cases.into_iter().for_each(|(railway, words)| assert_error(railway.build(), ErrorKind::InvalidInput, words));
}
