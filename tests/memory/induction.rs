//! Large jobs: studies beside a source and on a map, noise, and mitigation.

use super::{assert_announced, assert_refused};
use earthline::circuit::{Circuit, Element, Port, Terminal};
use earthline::conductor::{Conductor, Material};
use earthline::induction::{Case, Measure, Mitigation, Pipe, Remedy, Route, Source, Spectrum, Study, Victim};
use earthline::limits::Published;
use earthline::line::CrossSection;
use earthline::telecom::SheathedCable;
use earthline::{Alignment, Result, Run, earth::Earth};

const LENGTH: f64 = 50e3;

fn copper(radius: f64) -> Conductor {
    Conductor::solid(radius, Material::new(1.8e-8, 1.0))
}

fn source() -> Result<Circuit> {
    let line = CrossSection::builder(&Earth::uniform(100.0)?).conductor("power", &copper(6e-3), 0.0, 10.0).build()?;
    let load = Element::current_source(Terminal::at("power", LENGTH), Terminal::EARTH, 300.0).named("load");
    Circuit::builder()
        .section(&line, 0.0, LENGTH)
        .element(Element::earth(Terminal::at("power", 0.0), 1.0))
        .element(load)
        .build()
}

fn pipe() -> Result<CrossSection> {
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0));
    Pipe::new(&steel, 3e-3, 2.3, 1e5).buried("pipe", &Earth::uniform(100.0)?, 1.5)
}

fn winding(points: u32) -> Vec<(f64, f64)> {
    (0..=points).map(|k| (LENGTH * f64::from(k) / f64::from(points), 60.0 + f64::from(k).sin())).collect()
}

fn beside(points: u32) -> Result<Study> {
    Study::beside_circuit(&source()?, 50.0).victim(Victim::new(&Route::new(&winding(points))?, &pipe()?)).build()
}

#[test]
fn a_route_of_many_vertices_beside_a_source() {
    assert_announced(|| beside(20_000)?.solve(Case::new()));
}

#[test]
fn a_map_of_many_earths_with_its_soil() {
    assert_announced(|| {
        let line = Source::circuit(&source()?, 50.0).along(&Alignment::new(&[(0.0, 0.0), (LENGTH, 0.0)])?);
        let victim = Victim::along(&Alignment::new(&winding(40))?, &pipe()?);
        let victim = (0..1500).fold(victim, |victim, k| victim.earth("pipe", 33.0 * f64::from(k), 500.0));
        Study::on_map(line).victim(victim).build()?.solve(Case::new())?.touch_voltage("pipe", 0.0)
    });
}

#[test]
fn the_noise_of_many_cases() {
    let case = Case::new().spectrum("load", &Spectrum::locomotive(50.0, 100.0, 1.0, 199).unwrap());
    let (study, cases) = (beside(1).unwrap(), vec![case; 3600]);
    assert_announced(|| study.noise(&Port::new(Terminal::at("pipe", 0.0), Terminal::EARTH), &cases, &Run::new()));
}

#[test]
fn a_cable_of_many_cores() {
    let sheath = SheathedCable::new("sheath", &Conductor::tube(0.2, 0.21, Material::new(2e-7, 1.0)), 2.0);
    let place = |k: u32| 8e-3 * (f64::from(k) - 15.0);
    let cable = (0..960).fold(sheath, |own, k| own.core(&format!("{k}"), &copper(5e-4), place(k / 31), place(k % 31)));
    assert_refused(30 << 20, || cable.cross_section(&Earth::uniform(100.0)?, 0.0, 5.0));
}

#[test]
fn a_design_among_many_remedies() {
    let offers = (0..800).map(|k| Remedy::earth("pipe", 62.0 * f64::from(k), 2.0, 1.0));
    let limit = Published::Iso18086Voltage.limit();
    let request = Mitigation::new().require(&Measure::voltage("pipe"), &limit, &[Case::new()]).offer(offers);
    assert_refused(60 << 20, || beside(1)?.mitigate(&request, &Run::new()));
}
