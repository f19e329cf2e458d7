//! A double-track railway and a branched pipeline that wind through one valley, in latitude and longitude.
//! The benchmarks use this file too.

use earthline::circuit::{Element, Terminal};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::earth::Earth;
use earthline::induction::{Pipe, Source, Study, Victim};
use earthline::railway::{Railway, Role, Substation, Track};
use earthline::units::{KM, MM};
use earthline::{Alignment, Result};

/// No real place: the routes are sums of sines.
const ORIGIN: (f64, f64) = (47.0, 9.0);

/// The three paths, and the chainage of the main pipe at which the branch leaves it.
pub struct Map {
    pub railway: Alignment,
    pub main: Alignment,
    pub branch: Alignment,
    pub tee: f64,
}

/// A path through so many points, each given in km east and north of the origin.
fn surveyed(points: u32, place: impl Fn(f64) -> (f64, f64)) -> Result<Alignment> {
    let degrees = |(east, north): (f64, f64)| (ORIGIN.0 + north / 111.2, ORIGIN.1 + east / 76.06);
    let points: Vec<_> = (0..points).map(|k| degrees(place(f64::from(k) / f64::from(points - 1)))).collect();
    Alignment::geographic(&points, ORIGIN)
}

/// Each block is 50 km of railway, with 500 vertices in it and 500 in the pipeline.
pub fn map(blocks: u32) -> Result<Map> {
    let length = 50.0 * f64::from(blocks);
    let valley = |east: f64| 2.0 * (east / 6.0).sin() + 0.25 * (east / 1.7).sin();
    let aside = |east: f64| 0.12 + 0.3 * (east / 4.1).sin() + 0.04 * (east / 0.55).sin();
    let railway = surveyed(500 * blocks, |t| (length * t, valley(length * t)))?;
    let pipe = |east: f64| (east, valley(east) + aside(east));
    let main = surveyed(440 * blocks, |t| pipe(3.0 + (length - 2.0) * t))?;
    let start = pipe(3.0 + (length - 2.0) * 250.0 / f64::from(440 * blocks - 1));
    let branch = surveyed(60, |t| (start.0 + 3.0 * t, start.1 + 8.0 * t + 0.2 * (9.0 * t).sin()))?;
    Ok(Map { tee: main.chainage_near(branch.point_at(0.0)?)?, railway, main, branch })
}

fn railway(earth: &Earth, blocks: u32) -> Result<Railway> {
    let every = |step: f64| (0..=(50.0 * KM / step) as u32 * blocks).map(move |k| step * f64::from(k));
    let (copper, aluminium) = (Material::new(1.9e-8, 1.0), Material::new(2.9e-8, 1.0));
    let track = |name: &str, x: f64| {
        Track::new(name, x, &Rail::kg50().at_current(200.0), 1.5, 0.2 / KM)
            .wire(Role::Contact, &Conductor::solid(6.2 * MM, copper), x, 5.5)
            .wire(Role::Messenger, &Conductor::solid(5.3 * MM, copper), x, 6.9)
            .wire(Role::ReturnWire, &Conductor::solid(9.0 * MM, aluminium), 2.6 * x, 7.0)
            .jumpers(every(2.0 * KM))
    };
    let line = Railway::builder(earth, 50.0, 0.0, 50.0 * KM * f64::from(blocks));
    let line = line.track(track("up", -2.25)).track(track("down", 2.25)).cross_bonds(every(2.0 * KM));
    let feeds = (0..blocks).map(|block| (50.0 * f64::from(block) + 24.0) * KM);
    let feed = |at: f64| Substation::new(&format!("km {}", at / KM), at, 27.5e3, 2.0);
    feeds.fold(line.paralleling_posts(every(10.0 * KM)), |line, at| line.substation(feed(at)).earthing(at, 1.0)).build()
}

/// The main pipe has an insulating joint at km 12, and an anode at its far end and at the branch's.
pub fn study(map: &Map, blocks: u32) -> Result<Study> {
    let earth = Earth::layered(&[80.0, 300.0], &[6.0])?;
    let pipe = |name: &str, radius: f64| {
        let steel = Conductor::tube(radius - 8.0 * MM, radius, Material::new(1.7e-7, 300.0));
        Pipe::new(&steel, 3.0 * MM, 2.3, 5e4).buried(name, &earth, 1.5)
    };
    Study::on_map(Source::railway(&railway(&earth, blocks)?).along(&map.railway))
        .victim(Victim::along(&map.main, &pipe("main", 0.3)?).cut("main", 12.0 * KM).earth("main", map.main.end(), 5.0))
        .victim(Victim::along(&map.branch, &pipe("branch", 0.15)?).earth("branch", map.branch.end(), 10.0))
        .element(Element::bond([Terminal::at("main", map.tee), Terminal::at("branch", 0.0)]))
        .build()
}
