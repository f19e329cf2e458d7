//! The 2 x 25 kV reference line in railway terms. The benchmarks use this file too.

use earthline::circuit::{Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::railway::{Autotransformer, Railway, RailwayBuilder, Role, Substation, Track};
use earthline::units::KM;
use earthline::{Impedance, Result, earth::Earth};

fn wire(radius: f64, resistivity: f64) -> Conductor {
    Conductor::solid(radius, Material::new(resistivity, 1.0))
}

fn coil(resistance: f64, inductance: f64) -> Impedance {
    Impedance::resistance(resistance).series(Impedance::inductance(inductance))
}

/// The tracks "up" and "down", bonded every 1.5 km, and cut at these neutral sections.
pub fn tracks(length: f64, neutral_sections: &[f64]) -> Result<RailwayBuilder> {
    named_tracks(["up", "down"], length, neutral_sections)
}

pub fn named_tracks([up, down]: [&str; 2], length: f64, neutral_sections: &[f64]) -> Result<RailwayBuilder> {
    let bonds = || (0..).map(|k| 1.5 * KM * f64::from(k)).take_while(|&position| position <= length);
    let rail = Rail::round(&Conductor::solid(0.05, Material::new(2.1e-7, 70.0)));
    let track = |name, side: f64| {
        Track::new(name, 2.5 * side, &rail, 1.5, 0.2 / KM)
            .rail_height(0.5)
            .wire(Role::Contact, &wire(0.0069, 2.2e-8), 2.5 * side, 5.3)
            .wire(Role::Messenger, &wire(0.0062, 2.8e-8), 2.5 * side, 6.7)
            .wire(Role::NegativeFeeder, &wire(0.0098, 2.83e-8), 6.7 * side, 8.5)
            .wire(Role::EarthWire, &wire(0.0062, 2.83e-8), 5.9 * side, 7.5)
            .wire(Role::EarthWire, &wire(0.0047, 1.724e-8).leakage(2.0 / KM), 4.5 * side, -0.7)
            .jumpers(bonds())
            .neutral_sections(neutral_sections.iter().copied())
    };
    let railway = Railway::builder(&Earth::uniform(100.0)?, 50.0, 0.0, length);
    Ok(railway.track(track(up, 1.0)).track(track(down, -1.0)).cross_bonds(bonds()))
}

pub fn with_substation(railway: RailwayBuilder, name: &str, position: f64) -> RailwayBuilder {
    railway.substation(Substation::centre_tapped(name, position, 27.5e3, coil(0.2, 8e-3))).earthing(position, 0.5)
}

pub fn with_autotransformer(railway: RailwayBuilder, name: &str, position: f64) -> RailwayBuilder {
    railway.autotransformer(Autotransformer::new(name, position, coil(0.1, 1.5e-3))).earthing(position, 0.5)
}

/// 30 km with a telecom wire, as in tests/data/autotransformer_line.csv.
pub fn reference_line() -> Result<Railway> {
    let railway = with_substation(tracks(30.0 * KM, &[])?, "km 0", 0.0);
    with_autotransformer(with_autotransformer(railway, "km 15", 15.0 * KM), "km 30", 30.0 * KM)
        .lineside_wire("telecom", &wire(0.00145, 1.724e-8), 50.0, 5.0)
        .element(Element::earth(Terminal::at("telecom", 0.0), 10.0))
        .build()
}
