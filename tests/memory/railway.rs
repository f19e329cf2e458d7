//! Large jobs: railways, surveys and samples.

use super::{assert_announced, assert_refused};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::railway::{Railway, RailwayBuilder, Role, Snapshot, Substation, Timetable, Track, Train, Trajectory};
use earthline::survey::{Electrodes, Sounding};
use earthline::uncertainty::{Distribution, Input, Samples};
use earthline::{Run, earth::Earth};

const LENGTH: f64 = 100e3;

fn line(rail: &Rail) -> RailwayBuilder {
    let wire = Conductor::solid(6e-3, Material::new(1.9e-8, 1.0));
    Railway::builder(&Earth::uniform(100.0).unwrap(), 50.0, 0.0, LENGTH)
        .track(Track::new("main", 0.0, rail, 1.5, 1e-3).wire(Role::Contact, &wire, 0.0, 5.5))
        .substation(Substation::new("feed", 0.0, 25e3, 1.0))
}

fn fixed() -> RailwayBuilder {
    line(&Rail::kg50().at_current(100.0))
}

fn evenly(count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |k| LENGTH * f64::from(k) / f64::from(count))
}

fn train() -> Snapshot {
    Train::current("train", "main", 30e3, 100.0).into()
}

#[test]
fn a_line_with_many_bonds() {
    assert_announced(|| fixed().cross_bonds(evenly(40_000)).build());
}

#[test]
fn rails_in_many_cells() {
    let railway = line(&Rail::kg50()).rail_cell_length(2.0).build().unwrap();
    assert_refused(60 << 20, || railway.solve(&Train::current("train", "main", 30e3, 600.0).into()));
}

#[test]
fn many_states() {
    let (railway, snapshots) = (fixed().build().unwrap(), vec![train(); 30_000]);
    assert_announced(|| railway.run(&snapshots, &Run::new()));
}

#[test]
fn an_envelope_of_many_positions() {
    let (railway, positions) = (fixed().build().unwrap(), evenly(300_000).collect::<Vec<_>>());
    assert_announced(|| railway.envelope(1, |_| train(), &positions, &Run::new())?.rail_potentials("main"));
}

#[test]
fn a_long_timetable_and_a_finely_read_one() {
    let railway = fixed().build().unwrap();
    let running = Trajectory::new("train").on("main", &[(0.0, 0.0, 1e6), (3.0, 100.0, 1e6)]);
    assert_announced(|| {
        railway.operate(&Timetable::new(0.0, 3.0).spacing(0.5).trajectory(running.clone()), &Run::new())
    });
    assert_refused(100 << 20, || railway.operate(&Timetable::new(0.0, 1e7), &Run::new()));
}

#[test]
fn a_sounding_of_many_depths() {
    let arrays: Vec<_> = evenly(10_000).map(|x| Electrodes::wenner(1.0 + x).depth(1e-5 * x)).collect();
    assert_refused(16 << 20, || Sounding::new(&arrays));
}

#[test]
fn many_samples_and_many_readings() {
    let (inputs, run) = (["a", "b"].map(|name| Input::new(name, Distribution::uniform(0.0, 1.0))), Run::new());
    assert_announced(|| Samples::new(&inputs, 300_000, 0, &run)?.evaluate(|sample| sample.value("a"), &run));
    let few = Samples::new(&inputs, 1000, 0, &run).unwrap();
    assert_announced(|| few.evaluate_many(|sample| Ok(vec![sample.value("a")?; 1000]), &run));
}
