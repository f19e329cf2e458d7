//! Each limit of a cross-section's theory gives a caveat, and an ordinary line has none.

use super::*;
use crate::support::assert_only;
use earthline::CaveatKind::{Accuracy, Approximation, Range};
use earthline::conductor::Datasheet;
use earthline::earth::Formula;
use earthline::overhead::{Form, Tower, TowerBuilder, Wire};
use earthline::{Caveat, ErrorKind::OutOfRange};

fn at(line: &CrossSection, frequency: f64) -> Vec<Caveat> {
    line.constants(frequency).unwrap().caveats()
}

fn wires(earth: &Earth, conductor: &Conductor, places: &[(f64, f64)]) -> CrossSection {
    let lay = |line: earthline::line::CrossSectionBuilder, (k, &(x, height)): (usize, &(f64, f64))| {
        line.conductor(&k.to_string(), conductor, x, height)
    };
    places.iter().enumerate().fold(CrossSection::builder(earth), lay).build().unwrap()
}

fn tower(spacing: f64) -> TowerBuilder {
    let acsr = Conductor::datasheet(Datasheet::new(1.2e-4, 8.8 * MM, 21.8 * MM, 50.0));
    let lay = |tower: TowerBuilder, (name, x)| {
        tower.wire(name, Wire::new(&acsr, x, 15.0).bundle(2, spacing)).phase(name, &[name])
    };
    [("A", -6.0), ("B", 0.0), ("C", 6.0)]
        .into_iter()
        .fold(Tower::builder(&earth()), lay)
        .wire("G", Wire::new(&acsr, 0.0, 22.0))
        .earthed(&["G"])
}

#[test]
fn ordinary_lines_have_no_caveats() {
    let frequencies = [0.0, 50.0, 5e3, 5e5];
    let trefoil = Formation::in_earth(&earth()).trefoil(&tb_880(), 0.0, -1.0, 75.5 * MM).build().unwrap();
    assert_eq!(trefoil.caveats(&frequencies).unwrap(), []);
    assert_eq!(tower(0.4).build().unwrap().cross_section(Form::Bundled).unwrap().caveats(&frequencies).unwrap(), []);
    assert_eq!(tower(0.4).formula(Formula::TwoTermCarson).build().unwrap().sequences(50.0).unwrap().caveats(), []);
    assert_error(trefoil.caveats(&[2e7]), OutOfRange, &["10 MHz"]);
}

#[test]
fn displacement_current_and_radiation_are_caveats() {
    let (wire, dry) = (Conductor::solid(0.01, COPPER), Earth::uniform(1e4).unwrap());
    assert_only(&at(&wires(&dry, &wire, &[(0.0, 10.0)]), 1e5), Range, &["earth", "permittivity", "0.56 times"]);
    assert_only(&dry.caveats(1e5, 10.0, -1.0, 5.0).unwrap(), Range, &["permittivity"]);
    // A resistive bedrock is out of reach at this frequency.
    assert_eq!(Earth::layered(&[10.0, 1e4], &[50.0]).unwrap().caveats(1e5, 10.0, -1.0, 5.0).unwrap(), []);
    let line = wires(&dry.with_permittivity(10.0).unwrap(), &wire, &[(0.0, 10.0), (60.0, 10.0)]);
    assert_eq!(at(&line, 1e5), []);
    assert_only(&line.caveats(&[50.0, 6e5, 1e6]).unwrap(), Range, &["60.0 m", "0.20 wavelengths"]);
}

#[test]
fn close_conductors_are_a_caveat_until_proximity_is_on() {
    let wire = Conductor::solid(0.01, COPPER);
    assert_only(
        &at(&wires(&earth(), &wire, &[(0.0, 9.0), (0.03, 9.0)]), 50.0),
        Approximation,
        &["\"0\"", "\"1\"", "10 %"],
    );
    let caveats = |proximity: bool| {
        tower(0.03).proximity(proximity).build().unwrap().matrices(Form::Phases, 50.0).unwrap().caveats()
    };
    assert_only(&caveats(false), Approximation, &["proximity"]);
    assert_eq!(caveats(true), []);
}

#[test]
fn a_rails_capacitance_is_a_caveat_where_its_leakage_does_not_drown_it() {
    let rail = wires(&earth(), &Conductor::solid(0.05, COPPER).leakage(1e-4), &[(0.0, 0.05)]);
    assert_eq!(at(&rail, 5e3), []);
    assert_only(&at(&rail, 1e5), Approximation, &["1.0 radii", "capacitance"]);
}

#[test]
fn insulation_on_a_perfect_earth_is_a_caveat_beyond_its_band() {
    let (dry, covered) =
        (Earth::uniform(1000.0).unwrap(), Conductor::solid(34.25 * MM, COPPER).insulated(37.75 * MM, 2.3));
    let cable = Formation::in_earth(&dry).cable("a", &tb_880(), 0.0, -1.0);
    for line in [wires(&dry, &covered, &[(0.0, -1.0)]), cable.clone().soil_admittance(false).build().unwrap()] {
        assert_eq!(at(&line, 5e3), []);
        assert_only(&at(&line, 1.2e5), Approximation, &["perfect earth", "0.99 times"]);
    }
    assert_eq!(at(&cable.build().unwrap(), 1.2e5), []);
    assert_eq!(at(&wires(&dry.with_permittivity(10.0).unwrap(), &covered, &[(0.0, -1.0)]), 1.2e5), []);
}

#[test]
fn an_earth_formula_and_eliminated_wires_are_caveats_at_high_frequency() {
    let two_term = tower(0.4).formula(Formula::TwoTermCarson).build().unwrap();
    assert_only(two_term.sequences(1e4).unwrap().caveats(), Approximation, &["earth formula", "% from the exact"]);
    assert_only(
        &tower(0.4).build().unwrap().matrices(Form::Phases, 3e5).unwrap().caveats(),
        Approximation,
        &["spans below 100 m"],
    );
}

#[test]
fn a_fitted_permeability_is_a_caveat_far_from_its_datasheet() {
    let wire = Conductor::datasheet(Datasheet::new(7e-4, 1.36 * MM, 10.1 * MM, 60.0));
    assert_eq!(wire.caveats(60.0).unwrap(), []);
    assert_only(&wire.caveats(1e5).unwrap(), Approximation, &["GMR", "resistance"]);
    assert_only(&at(&wires(&earth(), &wire, &[(0.0, 10.0)]), 1e5), Approximation, &["conductor \"0\"", "GMR"]);
}

#[test]
fn a_short_lay_of_cores_in_steel_wires_is_a_caveat() {
    let core = Cable::builder().core(&Conductor::solid(0.016, COPPER)).insulation(0.04, 2.3).build().unwrap();
    let caveats = |length: f64, permeability: f64| {
        let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 0.08).lay_length(length).insulation(0.095, 2.3);
        let armoured = cores.wires(0.1025, 100, 0.0025, 0.2, Material::new(1.4e-7, permeability));
        armoured.insulation(0.11, 2.3).build().unwrap().caveats(50.0).unwrap()
    };
    assert_eq!([caveats(-3.0, 300.0), caveats(-1.5, 1.0)], [[], []]);
    assert_only(&caveats(-1.5, 300.0), Approximation, &["lay", "35 %"]);
}

#[test]
fn wires_that_touch_or_are_few_and_unscreened_cores_in_air_are_caveats() {
    let core = Cable::builder().core(&Conductor::solid(0.009, COPPER)).insulation(0.01, 2.3).build().unwrap();
    let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 0.02).insulation(0.022, 2.3);
    let armoured = |count: usize, radius: f64| {
        cores
            .clone()
            .wires(0.0235 + radius, count, radius, 0.2, Material::new(1.4e-7, 300.0))
            .insulation(0.03, 2.3)
            .build()
            .unwrap()
    };
    assert_eq!(armoured(50, 0.0014).caveats(50.0).unwrap(), []);
    assert_only(&armoured(50, 0.001475).caveats(50.0).unwrap(), Accuracy, &["50 wires", "touching"]);
    assert_only(&at(&alone(&armoured(6, 0.0014)), 50.0), Approximation, &["cable \"x\"", "6 wires"]);
    let laid =
        |height: f64| Formation::in_earth(&earth()).cable("x", &cores.build().unwrap(), 0.0, height).build().unwrap();
    assert_eq!(at(&laid(-1.0), 50.0), []);
    assert_only(&at(&laid(5.0), 50.0), Approximation, &["no metal around its cores"]);
}
