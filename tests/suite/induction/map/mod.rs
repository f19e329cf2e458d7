//! Studies on a map, and the layouts that their tests share.

mod accuracy;
mod caveats;
mod dense;
mod finite_wires;
mod refusals;
mod systems;

use super::*;
use crate::support::*;
use earthline::induction::{Pipe, Source, StudyBuilder};
use earthline::railway::Train;
use earthline::{Alignment, Complex64};

fn path(points: &[(f64, f64)]) -> Alignment {
    Alignment::new(points).unwrap()
}

/// The east axis from the origin, or a parallel to it.
fn eastwards(length: f64, north: f64) -> Alignment {
    path(&[(0.0, north), (length, north)])
}

fn pipe_in(name: &str, earth: &Earth, coating: f64) -> CrossSection {
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0));
    Pipe::new(&steel, 3.0 * MM, 2.3, coating).buried(name, earth, 1.5).unwrap()
}

fn pipe(name: &str) -> CrossSection {
    pipe_in(name, &earth(), 2e4)
}

/// 10 km with two bends.
const BENT: [(f64, f64); 4] = [(0.0, 0.0), (4000.0, 0.0), (6400.0, 1800.0), (9400.0, 1800.0)];
/// It follows the first leg of `BENT`, crosses the second, and runs on past the end.
const CROSSING: [(f64, f64); 5] = [(-500.0, 300.0), (1000.0, 60.0), (3900.0, 90.0), (6200.0, 900.0), (10500.0, 1900.0)];

fn railway_along(points: &[(f64, f64)]) -> StudyBuilder {
    Study::on_map(Source::railway(&railway().build().unwrap()).along(&path(points)))
}

fn train(position: f64) -> Train {
    Train::power("train", "main", position, 4e6)
}

/// A reading at 101 places from end to end.
fn profile(path: &Alignment, read: impl Fn(f64) -> earthline::Result<Complex64>) -> Vec<Complex64> {
    (0..=100).map(|k| read(path.start() + path.length() * f64::from(k) / 100.0).unwrap()).collect()
}

/// The largest difference, as a share of the second profile's peak.
fn difference(a: &[Complex64], b: &[Complex64]) -> f64 {
    let peak = b.iter().map(|b| b.norm()).fold(0.0, f64::max);
    assert!(a.len() == b.len() && peak > 0.0);
    a.iter().zip(b).map(|(a, b)| (a - b).norm()).fold(0.0, f64::max) / peak
}

#[track_caller]
fn assert_same(a: &[Complex64], b: &[Complex64], share: f64) {
    assert!(difference(a, b) <= share, "they differ by {:e} of the peak; {share:e} is allowed", difference(a, b));
}
