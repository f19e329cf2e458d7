//! Induction studies, and the lines that their tests share.

pub mod caveats;
mod classical;
mod design;
mod engine;
mod field_test;
mod formulas;
mod map;
mod mitigation;
mod pipelines;
mod refusals;
mod routes;
mod soil;
mod sources;
mod worst_case;

use earthline::circuit::{Circuit, Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::earth::Earth;
use earthline::induction::{Case, Induced, Route, Study, Victim};
use earthline::line::CrossSection;
use earthline::railway::{Railway, RailwayBuilder, Role, Substation, Track};
use earthline::units::{KM, MM};

pub fn earth() -> Earth {
    Earth::uniform(100.0).unwrap()
}

/// Hard-drawn copper of 2.9 mm.
pub fn open_wire() -> Conductor {
    Conductor::solid(1.45 * MM, Material::new(1.777e-8, 1.0))
}

pub fn contact_wire() -> Conductor {
    Conductor::solid(6.15 * MM, Material::new(1.9e-8, 1.0))
}

/// Open wires at `(name, x, height)`.
pub fn wires(places: &[(&str, f64, f64)]) -> CrossSection {
    let add =
        |line: earthline::line::CrossSectionBuilder, &(name, x, height)| line.conductor(name, &open_wire(), x, height);
    places.iter().fold(CrossSection::builder(&earth()), add).build().unwrap()
}

pub fn wire(route: &Route) -> Victim {
    Victim::new(route, &wires(&[("wire", 0.0, 6.0)]))
}

pub fn parallel(length: f64, x: f64) -> Route {
    Route::parallel(0.0, length, x).unwrap()
}

pub fn power_line(height: f64) -> CrossSection {
    CrossSection::builder(&earth()).conductor("power", &contact_wire(), 0.0, height).build().unwrap()
}

/// One wire from 0 to `length` that the source "feed" holds at a voltage, and from whose end "load" draws a current.
pub fn source_at(height: f64, length: f64, voltage: f64, current: f64) -> Circuit {
    Circuit::builder()
        .section(&power_line(height), 0.0, length)
        .element(Element::voltage_source(Terminal::at("power", 0.0), Terminal::EARTH, voltage, 0.0).named("feed"))
        .element(Element::current_source(Terminal::at("power", length), Terminal::EARTH, current).named("load"))
        .build()
        .unwrap()
}

pub fn source(length: f64, voltage: f64, current: f64) -> Circuit {
    source_at(10.0, length, voltage, current)
}

pub fn study(source: &Circuit, frequency: f64, victim: Victim) -> Study {
    Study::beside_circuit(source, frequency).victim(victim).build().unwrap()
}

pub fn solved(source: &Circuit, frequency: f64, victim: Victim) -> Induced {
    study(source, frequency, victim).solve(Case::new()).unwrap()
}

pub fn track() -> Track {
    Track::new("main", 0.0, &Rail::kg50().at_current(100.0), 1.13, 0.5 / KM).wire(
        Role::Contact,
        &contact_wire(),
        0.0,
        5.7,
    )
}

/// 10 km of single track, fed with 20 kV at its start.
pub fn railway() -> RailwayBuilder {
    Railway::builder(&earth(), 50.0, 0.0, 10.0 * KM).track(track()).substation(Substation::new("feed", 0.0, 20e3, 2.0))
}
