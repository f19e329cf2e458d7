//! A 50 km pipeline that shares a valley with a single-track railway, and the remedies that its owner could buy.
//! The benchmarks use this file too.

use earthline::conductor::{Conductor, Material, Rail};
use earthline::earth::Earth;
use earthline::induction::{Case, Pipe, Remedy, Route, Source, Study, Victim};
use earthline::line::CrossSection;
use earthline::railway::{Railway, Role, Substation, Track, Train};
use earthline::units::{KM, MM};
use earthline::{Alignment, Result};

/// The pipe's plan, in m along the railway and across it, for so many km. No real place: it is a sum of sines.
fn plan(kilometres: u32) -> Vec<(f64, f64)> {
    let aside = |east: f64| 260.0 + 170.0 * (east / 2.9).sin() + 55.0 * (east / 1.1).cos();
    (0..=kilometres).map(f64::from).map(|east| (east * KM, aside(east))).collect()
}

fn earth() -> Result<Earth> {
    Earth::layered(&[80.0, 300.0], &[6.0])
}

/// The railway is fed at two fifths of its length.
pub fn study(kilometres: u32, on_map: bool) -> Result<Study> {
    let (earth, length) = (earth()?, f64::from(kilometres) * KM);
    let contact = Conductor::solid(6.2 * MM, Material::new(1.9e-8, 1.0));
    let track = Track::new("main", 0.0, &Rail::kg50().at_current(200.0), 1.5, 0.3 / KM);
    let railway = Railway::builder(&earth, 50.0, 0.0, length)
        .track(track.wire(Role::Contact, &contact, 0.0, 5.7))
        .substation(Substation::new("feed", 0.4 * length, 27.5e3, 2.0))
        .build()?;
    let steel = Conductor::tube(292.0 * MM, 300.0 * MM, Material::new(1.7e-7, 300.0));
    let pipe = Pipe::new(&steel, 3.0 * MM, 2.3, 1e5).buried("pipe", &earth, 1.5)?;
    if !on_map {
        return Study::beside_railway(&railway).victim(Victim::new(&Route::new(&plan(kilometres))?, &pipe)).build();
    }
    let line = Source::railway(&railway).along(&Alignment::new(&[(0.0, 0.0), (length, 0.0)])?);
    Study::on_map(line).victim(Victim::along(&Alignment::new(&plan(kilometres))?, &pipe)).build()
}

/// A train of 8 MW at so many even positions.
pub fn trains(kilometres: u32, count: u32) -> Vec<Case> {
    let position = |k: u32| (f64::from(k) + 0.5) / f64::from(count) * f64::from(kilometres) * KM;
    (0..count).map(|k| Train::power("train", "main", position(k), 8e6).into()).collect()
}

/// One offer at each of so many even places: mostly earths, whose resistance and cost vary with the ground, and at
/// every tenth a joint. The costs are made up.
pub fn points(kilometres: u32, count: u32) -> Vec<Remedy> {
    let offer = |k: u32| {
        let (at, ground) = ((f64::from(k) + 0.5) / f64::from(count) * f64::from(kilometres) * KM, f64::from(k));
        match k % 10 {
            5 => Remedy::insulating_joint("pipe", at, 30e3),
            _ => {
                let (resistance, cost) = (2.0 + (1.7 * ground).sin(), 10.0 + 3.0 * (2.3 * ground).cos());
                Remedy::earth("pipe", at, (10.0 * resistance).round() / 10.0, 100.0 * (10.0 * cost).round())
            }
        }
    };
    (0..count).map(offer).collect()
}

/// Zinc ribbon beside the pipe, for 600 m from each of some distances.
pub fn ribbons(starts: &[f64]) -> Result<Vec<Remedy>> {
    let zinc = Conductor::solid(6.0 * MM, Material::new(6e-8, 1.0));
    let ribbon = CrossSection::builder(&earth()?).conductor("zinc", &zinc, 1.2, -1.5).build()?;
    Ok(starts.iter().map(|&from| Remedy::gradient_wire("pipe", from, from + 600.0, &ribbon, 21e3)).collect())
}
