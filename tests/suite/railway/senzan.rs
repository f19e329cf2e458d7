//! The field tests on the Senzan line (Miyashita, sections 2.4, 2.5.3 and 5.5). docs/railway.md lists
//! the inputs that are assumed, and sets these figures beside the measured ones.

use super::lines::*;
use crate::support::*;
use earthline::Run;
use earthline::circuit::{Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::earth::Earth;
use earthline::limits::VoltageCurve;
use earthline::railway::*;
use earthline::units::{KM, MM};
use std::f64::consts::TAU;

fn senzan(rail: &Rail, leakage: f64, cut: bool) -> RailwayBuilder {
    let wire = Conductor::with_internal_impedance(5.5 * MM, coil(0.203 / KM, TAU * 50.0 * 0.05e-6));
    let track = Track::new("main", 0.0, rail, 1.13, leakage).wire(Role::Contact, &wire, 0.0, 5.7);
    Railway::builder(&Earth::uniform(10.0).unwrap(), 50.0, 9.0 * KM, 19.0 * KM)
        .track(track.insulated_joints([10.2 * KM, 18.2 * KM].into_iter().filter(|_| cut)))
        .endless_track(true, true)
        .substation(Substation::new("Shirasawa", 18.2 * KM, 0.0, 0.0).before())
}

fn senzan_state(railway: RailwayBuilder, current: f64) -> State {
    railway.build().unwrap().solve(&Train::current("short", "main", 10.2 * KM, current).into()).unwrap()
}

#[test]
fn senzan_rail_voltages_and_loop_impedance_are_as_recomputed() {
    let rows = [
        (0.2, 200.0, true, 171.0, 0.731),
        (0.2, 200.0, false, 86.0, 0.676),
        (0.5, 200.0, true, 114.0, 0.690),
        (0.5, 200.0, false, 55.0, 0.656),
    ];
    for (leakage, current, cut, potential, per_km) in rows {
        let state = senzan_state(senzan(&Rail::kg37().at_current(current / 2.0), leakage / KM, cut), current);
        assert_within(state.rail_potential("main", 18.2 * KM - MM).unwrap().norm(), potential, 0.6);
        assert_within(state.pantograph_voltage("short").unwrap().norm() / current / 8.0, per_km, 1e-3);
    }
    let state = senzan_state(senzan(&Rail::kg37().at_current(150.0), 0.2 / KM, true), 300.0);
    let highest = state.highest_rail_potential().unwrap();
    assert_within(highest.value(), 263.0, 0.6);
    let margin = |seconds| state.rail_potential_margin(&VoltageCurve::en_50122_ac().at(seconds).unwrap()).unwrap();
    assert!(margin(0.4).passes() && !margin(0.5).passes());
}

/// The figures are our own, pinned so that the manual stays true.
#[test]
fn the_range_of_leakage_gives_the_bands_in_the_manual() {
    let figures = |leakage: f64| {
        let [cut, heavy, continuous] = [(200.0, true), (300.0, true), (200.0, false)]
            .map(|(current, cut)| senzan_state(senzan(&Rail::kg37().at_current(current / 2.0), leakage, cut), current));
        let rail = |state: &State| state.rail_potential("main", 18.2 * KM - MM).unwrap().norm();
        [rail(&cut), rail(&heavy), rail(&continuous), cut.pantograph_voltage("short").unwrap().norm() / 1600.0]
    };
    documented(figures, [[171.0, 263.0, 85.6, 0.731], [53.5, 82.6, 26.8, 0.655]]);
}

#[test]
fn iterated_rails_have_the_impedance_of_their_own_current() {
    let (rail, radius) = (Rail::kg37(), Rail::kg37().radius());
    let state = senzan_state(senzan(&rail, 0.5 / KM, true).rail_cell_length(200.0), 700.0);
    let mutual = |a, b, offset| Earth::uniform(10.0).unwrap().mutual_impedance(50.0, a, b, offset).unwrap();
    for position in [10.3 * KM, 11.5 * KM, 14.1 * KM] {
        let (own, wire) = (
            state.current("main", Role::Rail, position).unwrap() / 2.0,
            state.current("main", Role::Contact, position).unwrap(),
        );
        let field = state.rail_potential("main", position - 0.5).unwrap()
            - state.rail_potential("main", position + 0.5).unwrap();
        let outside =
            own * (mutual(radius, radius, radius) + mutual(radius, radius, 1.13)) + wire * mutual(5.7, radius, 0.565);
        assert_close((field - outside) / own, rail.internal_impedance(50.0, own.norm()).unwrap(), 1e-5);
    }
    let highest = |cell| {
        senzan_state(senzan(&rail, 0.5 / KM, true).rail_cell_length(cell), 700.0)
            .highest_rail_potential()
            .unwrap()
            .value()
    };
    assert_close(highest(250.0), highest(50.0), 5e-4);
    let rebuilt = state.circuit().unwrap().solve(50.0).unwrap().voltage(&Terminal::at("main left rail", 11e3)).unwrap();
    assert_close(rebuilt, state.rail_potential("main", 11e3).unwrap(), 1e-9);
}

pub const START: f64 = 5.6 * KM;
pub const END: f64 = 28.3 * KM;
pub const BOOSTERS: [f64; 5] = [8.0, 12.0, 16.0, 20.0, 24.0];
pub const CONNECTIONS: [f64; 7] = [6.0, 10.0, 14.0, 18.0, 22.0, 26.0, 28.3];

/// The whole test line. Positions are in km. Without return connections there is no negative feeder, and any boosters
/// are in the rails.
pub fn bare_test_line(leakage: f64, boosters: &[f64], connections: &[f64], joints: &[f64]) -> RailwayBuilder {
    let wire = |radius: f64, resistivity, permeability| {
        Conductor::solid(radius * MM, Material::new(resistivity, permeability))
    };
    let mut track = Track::new("main", 0.0, &Rail::kg37(), 1.13, leakage)
        .wire(Role::Contact, &wire(5.5, 1.93e-8, 1.0), 0.0, 5.7)
        .wire(Role::Messenger, &wire(4.8, 2.5e-7, 100.0), 0.0, 6.1)
        .jumpers((0..23).map(|k| START + KM * f64::from(k)))
        .insulated_joints(joints.iter().map(|km| km * KM));
    if !connections.is_empty() {
        let feeder = wire(7.25, 3.8e-8, 1.0);
        track = track
            .wire(Role::NegativeFeeder, &feeder, 2.5, 6.5)
            .return_connections(connections.iter().map(|km| km * KM));
    }
    let kind = if connections.is_empty() { Booster::in_rails } else { Booster::in_negative_feeder };
    let railway =
        Railway::builder(&Earth::uniform(10.0).unwrap(), 50.0, START, END).track(track).endless_track(true, true);
    let booster = |km: &f64| kind(&format!("km {km}"), "main", km * KM, coil(0.0, 0.135), coil(17.4, 98.5));
    boosters.iter().map(booster).fold(railway, RailwayBuilder::booster)
}

/// The same, with an open wire that is earthed at its start.
fn test_line(leakage: f64, boosters: &[f64], connections: &[f64], joints: &[f64]) -> RailwayBuilder {
    bare_test_line(leakage, boosters, connections, joints)
        .lineside_wire("telecom", &Conductor::solid(1.45 * MM, Material::new(1.724e-8, 1.0)), -7.5, 6.0)
        .element(Element::earth(Terminal::at("telecom", START), 0.0))
}

fn induced(state: &State) -> f64 {
    state.lineside_voltage("telecom", END).unwrap().norm()
}

/// Asserts the manual's figures at 0.2 and 2 S/km to their three digits, and gives the unrounded ones.
#[track_caller]
fn documented<const N: usize>(figures: impl Fn(f64) -> [f64; N], manual: [[f64; N]; 2]) -> [[f64; N]; 2] {
    let ours = [0.2 / KM, 2.0 / KM].map(figures);
    ours.iter().flatten().zip(manual.iter().flatten()).for_each(|(&ours, &manual)| assert_close(ours, manual, 5e-3));
    ours
}

/// Z in ohm/km at 200, 800 and 1500 Hz, and then Y in uS/km, as a bridge at the start would find them.
fn bridge(line: RailwayBuilder) -> [f64; 6] {
    let (line, frequencies) = (line.substation(Substation::new("bridge", START, 0.0, 1e9)), [200.0, 800.0, 1500.0]);
    let ends =
        ["contact", "messenger", "left rail", "right rail"].map(|name| Terminal::at(&format!("main {name}"), END));
    let [open, shorted] = [line.clone(), line.element(Element::bond(ends))]
        .map(|line| line.build().unwrap().impedance_sweep("main", START, &frequencies, &Run::new()).unwrap());
    let lines =
        classical::measured_line(END - START, &[0, 1, 2].map(|k| (frequencies[k], open[k], shorted[k]))).unwrap();
    std::array::from_fn(|k| {
        KM * if k < 3 { lines[k].series_impedance().norm() } else { 1e6 * lines[k - 3].shunt_admittance().norm() }
    })
}

#[test]
fn series_impedance_is_near_table_5_5_and_admittance_a_third_below_it() {
    let with = documented(
        |leakage| bridge(test_line(leakage, &BOOSTERS, &CONNECTIONS, &[])),
        [[3.03, 11.5, 20.8, 13.5, 54.1, 103.0], [3.02, 11.5, 20.7, 13.5, 54.1, 103.0]],
    );
    let without = documented(
        |leakage| bridge(test_line(leakage, &[], &[], &[])),
        [[2.15, 7.92, 14.4, 12.7, 50.6, 94.5], [2.13, 7.89, 14.3, 12.7, 50.6, 94.4]],
    );
    for (ours, measured) in [(with, [2.45, 10.15, 19.3]), (without, [1.85, 6.97, 14.1])] {
        ours[0].into_iter().zip(measured).for_each(|(ours, measured)| assert_close(ours, measured, 0.25));
    }
}

#[test]
fn boosters_and_a_feeder_lower_the_induction_of_figure_5_22() {
    let figures = |leakage: f64| {
        // The source stands at the end where the feeder joins the rails, which changes only the sign.
        let state = |boosters: &[f64], connections: &[f64], joints: &[f64]| {
            let line = test_line(leakage, boosters, connections, joints)
                .substation(Substation::new("short", 10.2 * KM, 0.0, 0.0).after());
            line.build().unwrap().solve(&Train::current("source", "main", 18.2 * KM, 300.0).before().into()).unwrap()
        };
        let (boosters, connections, joints) = ([12.0, 16.0], [15.0, 17.2], [10.2, 18.2]);
        let (boosted, direct) = (state(&boosters, &connections, &joints), induced(&state(&[], &[], &joints)));
        [
            boosted.loading("km 12").unwrap().secondary_current().norm(),
            boosted.rail_potential("main", 10.2 * KM).unwrap().norm(),
            boosted.rail_potential("main", 18.2 * KM - MM).unwrap().norm(),
            direct / induced(&boosted),
            direct / induced(&state(&boosters, &[], &joints)),
            direct / induced(&state(&[], &connections, &joints)),
            induced(&state(&[], &[], &joints[..1])) / direct,
        ]
    };
    documented(figures, [[294.0, 6.95, 69.6, 3.38, 2.57, 1.41, 1.54], [294.0, 2.38, 56.2, 5.27, 1.58, 1.34, 1.08]]);
}

#[test]
fn boosters_confine_the_rail_current_to_the_loaded_cell_as_in_figure_5_19() {
    let figures = |leakage: f64| {
        let feed = |line: RailwayBuilder| line.substation(Substation::new("feed", START, 0.0, 0.0)).build().unwrap();
        let (boosted, direct) =
            (feed(test_line(leakage, &BOOSTERS, &CONNECTIONS, &[])), feed(test_line(leakage, &[], &[], &[])));
        let load = |railway: &Railway, position: f64, current: f64| {
            let train = Train::current("load", "main", position, current).before().spectrum(&[(420.0, 1.0)]);
            railway.solve(&train.into()).unwrap()
        };
        let audio = load(&boosted, 24.0 * KM, 0.25).harmonic(420.0).unwrap();
        let share = |km: u8| audio.current("main", Role::Rail, f64::from(km) * KM).unwrap().norm() / 0.25;
        [
            share(23),
            (7..=20).map(share).fold(0.0, f64::max),
            [12.0, 16.0].map(|km| induced(&load(&boosted, km * KM, 70.0))).into_iter().fold(0.0, f64::max),
            induced(&load(&boosted, END, 1.0)) / induced(&load(&direct, END, 1.0)),
        ]
    };
    let ours = documented(figures, [[0.754, 0.0499, 28.3, 0.170], [0.492, 0.0422, 27.7, 0.172]]);
    assert!(ours.iter().all(|figures| figures[1] < 0.1));
    assert_close(ours[1][0], 0.5, 0.05);
}
