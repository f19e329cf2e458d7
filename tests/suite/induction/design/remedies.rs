//! Each kind of remedy and of measure, against the cheapest of all sets by full solutions.

use super::*;
use earthline::circuit::Port;
use earthline::induction::{RemedyKind, Spectrum};
use earthline::telecom::Weighting;

fn screen(on_map: bool, cost: f64) -> Remedy {
    let thick = Conductor::solid(10.0 * MM, Material::new(2.9e-8, 1.0));
    let wire = CrossSection::builder(&earth()).conductor("screen", &thick, 0.0, 6.5).build().unwrap();
    let laid = laid(on_map, &[(200.0, 2.0), (8200.0, 2.0)], &wire);
    Remedy::screening_conductor(laid.earth("screen", 0.0, 0.5).electrode("screen", 8.0 * KM, 0.5), cost)
}

fn works(on_map: bool) -> Vec<Remedy> {
    vec![
        Remedy::electrode("pipe", 6500.0, 2.0, 1.0),
        Remedy::insulating_joint("pipe", 3000.0, 1.7),
        Remedy::gradient_wire("pipe", 300.0, 1400.0, &zinc(), 2.2),
        screen(on_map, 3.1),
    ]
}

#[test]
fn every_remedy_for_a_pipe_is_weighed_beside_a_straight_source() {
    let offers = [works(false), vec![Remedy::earth("pipe", 3000.0, 4.0, 0.6)]].concat();
    let (measure, cases) = (Measure::voltage("pipe"), trains(&[4.0 * KM, 9.0 * KM]));
    assert_optimal(&against_enumeration(&pipeline(false), &measure, Quantity::Voltage, &cases, &offers));
}

#[test]
fn every_remedy_for_a_pipe_is_weighed_on_a_map_against_the_soil() {
    let study = pipeline(true).to_builder().tolerance(0.01).build().unwrap();
    let (measure, cases) = (Measure::touch_voltage("pipe"), trains(&[5.0 * KM]));
    assert_optimal(&against_enumeration(&study, &measure, Quantity::Voltage, &cases, &works(true)));
}

#[test]
fn stray_current_is_mitigated_at_dc() {
    let tram = Railway::builder(&earth(), 0.0, 0.0, 10.0 * KM).track(track());
    let tram = tram.substation(Substation::new("feed", 0.0, 1500.0, 0.05)).build().unwrap();
    let study = near(true, &tram).victim(laid(true, &PLAN, &pipe(1e5))).tolerance(0.01).build().unwrap();
    let (measure, cases) = (Measure::holiday_current_density("pipe", 1e-4), trains(&[5.0 * KM]));
    let offers = [&works(true)[1..], &[Remedy::insulating_joint("pipe", 1800.0, 1.0)]].concat();
    assert_optimal(&against_enumeration(&study, &measure, Quantity::CurrentDensity, &cases, &offers));
}

#[test]
fn faults_that_change_the_source_are_designed_for() {
    let line = source(10.0 * KM, 2e3, 0.0);
    let study = Study::beside_circuit(&line, 50.0).victim(laid(false, &PLAN, &pipe(1e5))).build().unwrap();
    let faults = [3.0, 9.0].map(|at| Element::earth(Terminal::at("power", at * KM), 3.0).into());
    assert_optimal(&against_enumeration(&study, &Measure::voltage("pipe"), Quantity::Voltage, &faults, &works(false)));
}

#[test]
fn drainage_coils_meet_limits_on_discharge_current_and_noise() {
    let pair = Victim::new(&parallel(6.0 * KM, 25.0), &wires(&[("a", -0.15, 6.0), ("b", 0.15, 6.0)]));
    let pair = pair.termination("a", "b", 0.0, 600.0).termination("a", "b", 6.0 * KM, 600.0).earth("a", KM, 2e4);
    let study = study(&source(6.0 * KM, 20e3, 5.0), 50.0, pair);
    let coil = |(at, ohm, cost): (f64, f64, f64)| Remedy::drainage_coil("a", "b", at * KM, ohm, cost);
    let offers = [(0.0, 900.0, 1.0), (1.5, 300.0, 2.3), (4.0, 2e3, 0.7), (6.0, 200.0, 2.9)].map(coil);
    let cases = [Case::new().spectrum("feed", &Spectrum::new(&[(350.0, 300.0), (1150.0, 200.0)]).unwrap())];
    let port = Port::new(Terminal::at("a", 0.0), Terminal::at("b", 0.0));
    for (measure, quantity) in [
        (Measure::discharge_current("a", 2.0 * KM, 1e3), Quantity::Current),
        (Measure::noise(&port, Weighting::Psophometric), Quantity::NoiseEmf),
        (Measure::voltage_between("a", "b"), Quantity::Voltage),
    ] {
        assert_optimal(&against_enumeration(&study, &measure, quantity, &cases, &offers));
    }
}

#[test]
fn a_remedy_is_what_the_victims_own_calls_make() {
    let offers = [
        Remedy::earth("pipe", 3000.0, 4.0, 1.0),
        Remedy::insulating_joint("pipe", 3000.0, 1.0),
        Remedy::gradient_wire("pipe", 4000.0, 5000.0, &zinc(), 1.0),
    ];
    let route = parallel(8.0 * KM, 50.0);
    let start = || near(false, &railway().build().unwrap());
    let main = Victim::new(&route, &pipe(1e5));
    let installed = start().victim(main.clone()).build().unwrap().with_remedies(&offers).unwrap();
    let by_hand = start()
        .victim(main.cut("pipe", 3000.0).element(Element::earth(Terminal::at("pipe", 3000.0).after(), 4.0)))
        .victim(Victim::new(&Route::parallel(4000.0, 5000.0, 50.0).unwrap(), &zinc()))
        .element(Element::bond([Terminal::at("pipe", 4000.0), Terminal::at("zinc", 0.0)]))
        .element(Element::bond([Terminal::at("pipe", 5000.0), Terminal::at("zinc", 1000.0)]));
    let [ours, theirs] = [installed, by_hand.build().unwrap()].map(|own| own.solve(trains(&[9e3])[0].clone()).unwrap());
    for at in [0.0, 3000.0, 8000.0] {
        assert_close(ours.voltage("pipe", at).unwrap(), theirs.voltage("pipe", at).unwrap(), 1e-9);
    }
    let wire = ours.current("zinc from 4000 to 5000 m of pipe", 4500.0).unwrap();
    assert_close(wire, theirs.current("zinc", 500.0).unwrap(), 1e-9);
    assert!(offers[2].kind() == RemedyKind::GradientWire && offers[2].distances() == (4000.0, 5000.0));
}

/// A bare wire beside a point electrode seems to lower its resistance, even while it is joined to nothing.
#[test]
fn wire_that_is_on_offer_but_too_dear_changes_no_design() {
    let study = pipeline(true).to_builder().tolerance(0.01).build().unwrap();
    let (measure, cases) = (Measure::voltage("pipe"), trains(&[9.0 * KM]));
    let earths: Vec<Remedy> = (0..40).map(|k| Remedy::earth("pipe", 190.0 * f64::from(k), 2.0, 1.0)).collect();
    let wires = [300.0, 6000.0].map(|from| Remedy::gradient_wire("pipe", from, from + 600.0, &zinc(), 100.0));
    let limit = volts(0.2 * worst(&study, &measure, Quantity::Voltage, &cases));
    let [without, with] =
        [earths.clone(), [&earths[..], &wires].concat()].map(|own| design(&study, &measure, &limit, &cases, &own));
    assert!(without.passes() && with.passes() && with.cost() == without.cost(), "{without}\n{with}");
}
