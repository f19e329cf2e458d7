//! Several sources and victims on one map, and how they act on each other.

use super::*;
use earthline::railway::{Fault, Snapshot};
use std::f64::consts::TAU;

#[test]
fn a_train_keeps_its_power_at_the_voltage_that_a_screening_wire_leaves_it() {
    let (railway, beside) = (railway().build().unwrap(), eastwards(10.0 * KM, 0.5));
    let wire = CrossSection::builder(&earth()).conductor(
        "screen",
        &Conductor::solid(0.015, Material::new(2e-8, 1.0)),
        0.0,
        6.0,
    );
    let screen = Victim::along(&beside, &wire.build().unwrap());
    let bonds = [0.0, 10.0 * KM].map(|at| Element::bond([Terminal::at("screen", at), Terminal::at("main rail 0", at)]));
    let study =
        Study::on_map(Source::railway(&railway).along(&eastwards(10.0 * KM, 0.0))).victim(screen).tolerance(1e-5);
    let induced = bonds.into_iter().fold(study, StudyBuilder::element).build().unwrap().solve(train(9.0 * KM)).unwrap();
    let voltage = |name: &str| induced.terminal_voltage(&Terminal::at(name, 9.0 * KM)).unwrap();
    let pantograph = voltage("main contact") - voltage("main rail 0");
    let alone = railway.solve(&train(9.0 * KM).into()).unwrap().pantograph_voltage("train").unwrap();
    assert!((pantograph - alone).norm() > 100.0);
    // The wire's charging current is in the substation's too, but carries next to no power.
    let drawn = (induced.element_currents("feed").unwrap()[1] * pantograph.conj()).re;
    assert_close(drawn, 4e6, 1e-3);
}

#[test]
fn a_fault_draws_the_same_current_as_a_port_and_as_an_element() {
    let route = eastwards(8.0 * KM, 6.0);
    let screen = Victim::along(&route, &pipe_in("pipe", &earth(), 10.0));
    let study = railway_along(&BENT).victim(screen).tolerance(1e-4).build().unwrap();
    let at = |name: &str| Terminal::at(name, 3.0 * KM);
    let elements = Case::from(Element::bond([at("main contact"), at("main rail 0"), at("main rail 1")]));
    let [port, element] =
        [Fault::to_rail("short", "main", 3.0 * KM, 0.0).into(), elements].map(|case: Case| study.solve(case).unwrap());
    let [ours, theirs] = [&port, &element].map(|induced| profile(&route, |at| induced.voltage("pipe", at)));
    assert_same(&ours, &theirs, 2e-4);
}

#[test]
fn a_fault_to_earth_raises_the_soil_as_a_point_current() {
    let route = path(&[(3.0 * KM, 20.0), (3.0 * KM, 2.0 * KM)]);
    let insulated = Track::new("main", 0.0, &Rail::kg50().at_current(100.0), 1.13, 1e-12).wire(
        Role::Contact,
        &contact_wire(),
        0.0,
        5.7,
    );
    let railway = Railway::builder(&earth(), 50.0, 0.0, 10.0 * KM)
        .track(insulated)
        .substation(Substation::new("feed", 0.0, 20e3, 2.0));
    let railway = railway.element(Element::earth(Terminal::at("main rail 0", 0.0), 1.0).named("mat")).build().unwrap();
    let study = Study::on_map(Source::railway(&railway).along(&path(&BENT)))
        .victim(Victim::along(&route, &pipe_in("pipe", &earth(), 1e9)));
    let induced = study.build().unwrap().solve(Fault::to_earth("fallen", "main", 3.0 * KM, 30.0)).unwrap();
    let current = induced.element_currents("fallen").unwrap()[0];
    assert_close(
        induced.soil_potential(3.0 * KM, 20.0, 0.0).unwrap(),
        current * 100.0 / TAU * (1.0 / 20.0 - 1.0 / 3e3),
        2e-3,
    );
}

#[test]
fn two_sources_add_and_their_order_does_not_matter() {
    let (route, railway) = (path(&CROSSING), railway().build().unwrap());
    let sources = [("north", &BENT[..]), ("south", &[(0.0, -30e3), (10e3, -30e3)][..])];
    let source = |(name, points): (&str, &[(f64, f64)])| Source::railway(&railway).along(&path(points)).named(name);
    let other = path(&[(0.0, -29_900.0), (9e3, -29_950.0)]);
    let voltages = |study: StudyBuilder, case: Case| {
        let study = study.victim(Victim::along(&route, &pipe("pipe"))).victim(Victim::along(&other, &pipe("other")));
        let induced = study.build().unwrap().solve(case).unwrap();
        [profile(&route, |at| induced.voltage("pipe", at)), profile(&other, |at| induced.voltage("other", at))].concat()
    };
    let (north, south) =
        (|case: Case| case.traffic("north", train(7e3)), |case: Case| case.traffic("south", train(3e3)));
    let both = voltages(Study::on_map(source(sources[0])).source(source(sources[1])), south(north(Case::new())));
    let swapped = voltages(Study::on_map(source(sources[1])).source(source(sources[0])), north(south(Case::new())));
    assert_same(&swapped, &both, 1e-9);
    let alone = [
        voltages(Study::on_map(source(sources[0])), train(7e3).into()),
        voltages(Study::on_map(source(sources[1])), south(Case::new())),
    ];
    assert_same(&alone[0].iter().zip(&alone[1]).map(|(a, b)| a + b).collect::<Vec<_>>(), &both, 1e-3);
}

#[test]
fn a_branch_takes_what_the_main_pipe_loses_and_a_joint_passes_nothing() {
    let main = path(&CROSSING);
    let tee = main.chainage_near((2500.0, 70.0)).unwrap();
    let branch = path(&[main.point_at(tee).unwrap(), (2700.0, 3000.0)]);
    let study = railway_along(&BENT)
        .victim(Victim::along(&main, &pipe("main")).cut("main", 8.0 * KM))
        .victim(Victim::along(&branch, &pipe("branch")).earth("branch", branch.end(), 5.0))
        .element(Element::bond([Terminal::at("main", tee), Terminal::at("branch", 0.0)]));
    let induced = study.build().unwrap().solve(train(9.0 * KM)).unwrap();
    let current = |name: &str, at: f64| induced.current(name, at).unwrap();
    assert!(current("branch", 0.0).norm() > 1.0);
    assert_close(current("main", tee - 1e-3) - current("main", tee), current("branch", 0.0), 1e-5);
    assert_within(current("main", 8.0 * KM), 0.0, 1e-9);
    assert!(
        (induced.voltage("main", 8.0 * KM).unwrap() - induced.voltage("main", 8.0 * KM - 1e-3).unwrap()).norm() > 5.0
    );
}

#[test]
fn stray_current_enters_a_pipe_by_the_train_and_leaves_by_the_substation() {
    let railway = Railway::builder(&earth(), 0.0, 0.0, 4.0 * KM).track(track());
    let railway = railway.substation(Substation::rectifier("feed", 0.0, 1500.0, 0.02)).build().unwrap();
    let (route, line) = (eastwards(4.0 * KM, 20.0), pipe_in("pipe", &earth(), 1e3));
    let study =
        Study::on_map(Source::railway(&railway).along(&eastwards(4.0 * KM, 0.0))).victim(Victim::along(&route, &line));
    let induced = study.build().unwrap().solve(Train::power("train", "main", 4.0 * KM, 1e6)).unwrap();
    let shifts = profile(&route, |at| induced.coating_stress("pipe", at));
    assert!(shifts[5].re > 0.1 && shifts[95].re < -0.1 && shifts.iter().all(|shift| shift.im.abs() < 1e-6));
    // What has come in through the coating flows along the steel.
    let leakage = line.constants(0.0).unwrap().shunt_admittance()[(0, 0)];
    let entered = (0..1000).map(|k| -2.0 * leakage * induced.coating_stress("pipe", 2.0 * f64::from(k) + 1.0).unwrap());
    assert_close(induced.current("pipe", 2.0 * KM).unwrap(), entered.sum::<Complex64>(), 1e-3);
}

#[test]
fn each_stretch_couples_through_its_own_soil() {
    let (rock, length) = (Earth::uniform(1000.0).unwrap(), 200.0 * KM);
    let wire = |earth: &Earth| CrossSection::builder(earth).conductor("wire", &open_wire(), 0.0, 6.0).build().unwrap();
    let victim = Victim::along(&eastwards(length, 200.0), &wire(&earth())).section(&wire(&rock), 0.5 * length, length);
    let circuit = source(length, 0.0, 100.0);
    let study = Study::on_map(Source::circuit(&circuit, 16.7).along(&eastwards(length, 0.0))).earth_between(
        0.5 * length,
        length,
        &rock,
    );
    let study = study
        .victim(victim.cut("wire", 45.0 * KM).cut("wire", 55.0 * KM).cut("wire", 145.0 * KM).cut("wire", 155.0 * KM));
    let induced =
        study.build().unwrap().solve(Snapshot::new()).unwrap().share(earthline::induction::Part::Magnetic).unwrap();
    for (earth, middle) in [(earth(), 50.0 * KM), (rock, 150.0 * KM)] {
        let drop = induced.voltage("wire", middle - 500.0).unwrap() - induced.voltage("wire", middle + 500.0).unwrap();
        assert_close(drop, 100.0 * KM * earth.mutual_impedance(16.7, 10.0, 6.0, 200.0).unwrap(), 5e-3);
    }
}
