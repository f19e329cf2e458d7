//! Large jobs: grids, their maps and impulses, rod arrays, and fault networks.

use crate::{assert_announced, assert_refused};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::fault::{Line, Network, NetworkBuilder, Source};
use earthline::grounding::{Area, Grid, GridBuilder, GridSite, Rod, RodArray, Stroke};
use earthline::limits::{Limit, Quantity};
use earthline::overhead::{Tower, Wire};
use earthline::{Complex64, Run};

const CORNER: [f64; 3] = [0.0, 0.0, -0.5];
const ROD: Rod = Rod::new(0.007, 1.5);

fn wire() -> Conductor {
    Conductor::solid(0.005, Material::new(1.72e-8, 1.0))
}

fn earth() -> Earth {
    Earth::uniform(100.0).unwrap()
}

fn square(meshes: usize) -> GridBuilder {
    Grid::builder(&earth()).rectangle("grid", &wire(), CORNER, [5.0 * meshes as f64; 2], [meshes; 2]).feed(CORNER)
}

#[test]
fn a_grid_of_60_by_60_meshes() {
    let grid = square(60).accuracy(0.1).longest_segment(2.5);
    assert_announced(|| grid.build(&Run::new()));
}

#[test]
fn grids_near_the_limits_of_size() {
    let ring = Grid::builder(&earth()).ring("ring", &wire(), [0.0, 0.0, -0.5], 1e7 - 1.0).feed(CORNER);
    for (grid, megabytes) in [(square(340), 40), (square(340), 220), (square(10).longest_segment(0.01), 30), (ring, 60)]
    {
        assert_refused(megabytes << 20, || grid.build(&Run::new()));
    }
}

#[test]
fn a_grid_at_a_frequency_is_as_good_after_a_refusal() {
    let grid = square(44).accuracy(0.1).build(&Run::new()).unwrap();
    assert_refused(16 << 20, || grid.solve(50.0, 1.0, &Run::new()));
    assert_announced(|| grid.solve(50.0, 1.0, &Run::new()));
}

#[test]
fn a_map_is_as_good_after_a_refusal() {
    let grid = square(15).accuracy(0.1).build(&Run::new()).unwrap();
    let (state, ticks) = (grid.equipotential(1.0).unwrap(), Vec::from_iter((0..2000).map(|k| 0.05 * f64::from(k))));
    assert_refused(0, || state.surface_map(&ticks, &ticks, &Run::new()));
    assert_refused(20 << 20, || state.touch_map("grid", &ticks, &ticks, &Run::new()));
    let map = |state: &earthline::grounding::GridSolution| state.surface_map(&ticks, &ticks[..4], &Run::new()).unwrap();
    assert_eq!(map(&state).as_slice(), map(&grid.equipotential(1.0).unwrap()).as_slice());
}

#[test]
fn a_long_sweep_and_a_long_impulse() {
    let rod = Grid::builder(&earth()).rod("rod", &wire(), CORNER, 2.0).feed(CORNER).build(&Run::new()).unwrap();
    let frequencies = Vec::from_iter((1..400_000).map(f64::from));
    assert_announced(|| rod.sweep(&frequencies, &Run::new()));
    assert_announced(|| rod.impulse(&Stroke::FirstPositive.current(1e3), 0.07, 1e-6, &Run::new()));
}

#[test]
fn the_design_of_a_large_site() {
    let site = GridSite::new(&earth(), &Area::rectangle([0.0; 2], [400.0; 2]).unwrap(), &wire(), -0.5, 1.0);
    let limit = Limit::new("low", Quantity::Voltage, 1.0).unwrap();
    assert_refused(20 << 20, || site.maximum_spacing(10.0).cheapest(1e4, &limit, &limit, &Run::new()));
}

#[test]
fn rods_in_rows_and_at_places_of_their_own() {
    let impedance = Complex64::new(0.5e-3, 0.8e-3);
    let row = RodArray::row(&earth(), ROD, 100_000, 5.0).wire_impedance(impedance).feed(0);
    assert_announced(|| row.build()?.impedance(50.0));
    let rows = RodArray::two_rows(&earth(), ROD, 500_000, 5.0, 5.0).wire_impedance(impedance).feed(0);
    assert_refused(150 << 20, || rows.build()?.impedance(50.0));
    let scattered = (0..900).fold(RodArray::builder(&earth()), |rods, k| rods.rod(ROD, 5.0 * f64::from(k), 0.0));
    let scattered = (1..900).fold(scattered, |rods, k| rods.wire(k - 1, k)).wire_impedance(impedance).feed(0);
    assert_announced(|| scattered.build()?.impedance(50.0));
    let row = RodArray::row(&earth(), ROD, 50_000, 5.0).wire_impedance(impedance).feed(0).build().unwrap();
    assert_announced(|| row.to_grid(&wire()));
}

/// A chain of substations with this many towers between each two.
fn network(substations: usize, towers: usize) -> NetworkBuilder {
    let mut tower = Tower::builder(&earth()).wire("shield", Wire::new(&wire(), 0.0, 25.0)).earthed(&["shield"]);
    for (name, x) in [("a", -6.0), ("b", 0.0), ("c", 6.0)] {
        tower = tower.wire(name, Wire::new(&wire(), x, 18.0)).phase(name, &[name]);
    }
    let line = Line::overhead(&tower.build().unwrap()).towers(towers, 300.0, 15.0).span(300.0);
    let first =
        Network::builder(50.0).substation("0", 0.5).source("0", Source::fault_levels(132e3, 2e4, 10.0, 15e3, 10.0));
    (1..substations)
        .map(|k| [k - 1, k].map(|k| k.to_string()))
        .fold(first, |network, [from, to]| network.substation(&to, 0.5).line(&to, &from, &to, &line))
}

#[test]
fn a_long_line_and_its_faults() {
    let long = network(2, 99_000);
    assert_refused(100 << 20, || long.build());
    let line = network(2, 20_000);
    assert_announced(|| line.build());
    let line = line.build().unwrap();
    assert_refused(16 << 20, || line.to_circuit());
    assert!(line.to_circuit().is_ok());
    assert_announced(|| line.sweep(0.0, &Run::new()));
}

#[test]
fn a_sweep_of_many_substations() {
    let chain = network(140, 30).build().unwrap();
    assert_announced(|| chain.sweep(0.0, &Run::new()));
}
