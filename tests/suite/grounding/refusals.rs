//! Impossible and extreme grids.

use super::{COPPER, built, layered, uniform, wire};
use crate::support::*;
use earthline::ErrorKind::*;
use earthline::conductor::Conductor;
use earthline::earth::Earth;
use earthline::grounding::{Area, Grid, GridBuilder};
use earthline::{Result, Run};
use proptest::prelude::*;
use std::ops::ControlFlow;

const A: [f64; 3] = [0.0, 0.0, -0.5];
const B: [f64; 3] = [10.0, 0.0, -0.5];

fn one_wire() -> GridBuilder {
    Grid::builder(&uniform(100.0)).conductor("grid", &wire(), A, B).feed(A)
}

#[test]
fn impossible_grids_are_named() {
    let refused = |grid: GridBuilder, kind, words: &[&str]| assert_error(grid.build(&Run::new()), kind, words);
    let with = |from, to| one_wire().conductor("grid", &wire(), from, to);
    refused(with(B, A), InvalidInput, &["conductors 0 and 1 overlap"]);
    refused(with([4.0, 0.002, -0.5], [20.0, 0.002, -0.5]), InvalidInput, &["conductors 0 and 1 overlap"]);
    refused(with(B, [10.0, 0.0, 1.0]), InvalidInput, &["conductor 1", "in the air"]);
    refused(with(B, B), InvalidInput, &["conductor 1", "length is 0"]);
    refused(with(B, [f64::NAN, 0.0, -1.0]), InvalidInput, &["conductor 1", "x is NaN"]);
    refused(with(B, [10.0, 0.01, -0.5]), OutOfRange, &["conductor 1", "5 times its radius"]);
    let rod = |electrode, top| one_wire().rod(electrode, &wire(), top, 2.0);
    refused(rod("grid", B).rod("grid", &wire(), [10.0, 0.004, -0.5], 3.0), InvalidInput, &["1 and 2 overlap"]);
    refused(rod("grid", [5.0, 1.0, 0.0]), InvalidInput, &["reaches conductor 1"]);
    refused(rod("fence", [5.0, 0.0, 0.0]), InvalidInput, &["touch", "fence"]);
    refused(one_wire().rod("grid", &wire(), B, -2.0), InvalidInput, &["in the air"]);
    let ring = |grid: GridBuilder| grid.ring("grid", &wire(), A, 3.0);
    refused(ring(ring(one_wire())), InvalidInput, &["conductors 1 and 2 overlap"]);
    refused(one_wire().feed([5.0, 2.0, -0.5]), InvalidInput, &["feed", "no conductor", "2.000 m"]);
    refused(Grid::builder(&uniform(100.0)).feed(A), InvalidInput, &["no conductors"]);
    refused(Grid::builder(&uniform(100.0)).rod("rod", &wire(), A, 2.0), InvalidInput, &["feed is not set"]);
    let lead = wire().insulated(0.006, 3.0);
    refused(one_wire().rod("lead", &lead, [5.0, 5.0, 0.0], 2.0), InvalidInput, &["lead", "all insulated"]);
    refused(one_wire().rod("grid", &wire().leakage(1.0), B, 2.0), InvalidInput, &["conductor 1", "leakage"]);
    refused(one_wire().accuracy(0.0), InvalidInput, &["accuracy is 0"]);
    refused(one_wire().rectangle("grid", &wire(), B, [9.0; 2], [usize::MAX, 3]), TooLarge, &["conductors"]);
    refused(one_wire().rectangle("grid", &wire(), B, [900.0; 2], [400; 2]), TooLarge, &["250000"]);
    refused(with(B, [1e6, 0.0, -0.5]).longest_segment(1.0), TooLarge, &["segments"]);
    assert_error(one_wire().build(&Run::new().progress(|_, _| ControlFlow::Break(()))), Cancelled, &[]);
}

#[test]
fn impossible_readings_are_named() {
    let (grid, run) = (built(one_wire()), Run::new());
    assert_error(grid.equipotential(f64::INFINITY), InvalidInput, &["current"]);
    let state = grid.equipotential(1.0).unwrap();
    assert_error(state.potential([0.0, 0.0, 1.0]), InvalidInput, &["in the air"]);
    assert_error(state.transferred_potential("fence"), InvalidInput, &["fence", "grid"]);
    assert_error(state.surface_map(&[0.0; 4000], &[0.0; 4000], &run), TooLarge, &["points"]);
    assert_error(Area::rectangle([0.0, 0.0], [0.0, 5.0]), InvalidInput, &["enclose nothing"]);
    assert_error(Area::polygon(&[]), InvalidInput, &["enclose nothing"]);
}

#[test]
fn conductors_may_lie_on_the_surface_or_on_a_boundary() {
    let resistance = |earth: &Earth, height: f64| {
        let ends = [[0.0, 0.0, height], [10.0, 0.0, height]];
        built(Grid::builder(earth).conductor("wire", &wire(), ends[0], ends[1]).feed(ends[0]).accuracy(5e-4))
            .resistance()
    };
    // Far below the surface, each half space takes its own share of the current.
    let half_buried = resistance(&uniform(100.0), 0.0);
    assert_close(resistance(&layered(&[100.0, 25.0], &[1e5]), -1e5), half_buried / 5.0, 1e-3);
    assert_close(resistance(&uniform(100.0), -1e5), half_buried / 2.0, 1e-3);
}

#[test]
fn metal_that_grazes_a_far_better_layer_is_refused() {
    let grid = |earth: &Earth, from: [f64; 3], to: [f64; 3]| {
        Grid::builder(earth).conductor("grid", &wire(), from, to).feed(from).build(&Run::new())
    };
    let along = |lower: f64, depth: f64| grid(&layered(&[1000.0, lower], &[depth]), A, B);
    assert_error(along(10.0, 0.503), OutOfRange, &["conductor 0", "lies along a better layer", "three radii"]);
    assert!(along(10.0, 0.5).is_ok() && along(1e-3, 0.515).is_ok() && along(600.0, 0.503).is_ok());
    assert_error(grid(&layered(&[1000.0, 10.0], &[3.0]), A, [10.0, 0.0, -3.0]), OutOfRange, &["slope", "60 degrees"]);
    let film = layered(&[1000.0, 1.0, 1000.0], &[3.0, 0.001]);
    assert_error(grid(&film, A, [0.0, 0.0, -3.0]), OutOfRange, &["thickness", "its radius"]);
    assert_error(super::Rod::new(0.005, 3.0).resistance(&film), OutOfRange, &["a rod 3 m long", "thickness"]);
}

const SOUND: [f64; 10] = [100.0, 30.0, 2.0, 0.005, 10.0, 0.5, 3.0, 50.0, 1.0, 12.0];

/// Every reading of a small grid must be finite.
fn drive([rho, lower, thickness, radius, size, depth, length, frequency, current, yard]: [f64; 10]) -> Result<()> {
    let (earth, run) = (Earth::layered(&[rho, lower], &[thickness])?, Run::new());
    let (metal, corner) = (Conductor::solid(radius, COPPER), [0.0, 0.0, -depth]);
    let grid = Grid::builder(&earth).conductor("grid", &metal, corner, [size, size, -depth]).feed(corner);
    let grid = grid.rod("grid", &metal, corner, length).rod("post", &metal, [size, 0.0, 0.0], length);
    let grid = grid.accuracy(0.1).build(&run)?;
    assert!(grid.resistance() > 0.0 && grid.resistance().is_finite());
    let (state, area) = (grid.solve(frequency, current, &run)?, Area::rectangle([0.0, 0.0], [yard, yard])?);
    assert!(state.impedance().re > 0.0 && state.rise().is_finite() && state.transferred_potential("post")?.is_finite());
    assert!(state.worst_touch("grid", &area, &run)?.voltage().is_finite());
    assert!(state.worst_step(&area, &run)?.voltage().is_finite());
    Ok(())
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn absurd_grids_give_an_error_or_finite_results(values in with_extremes(SOUND)) {
        drive(values).ok();
    }

    #[test]
    fn grids_at_the_limits_give_an_error_or_finite_results(changes in [(0..10usize, 0..8usize), (0..10, 0..8)]) {
        let (mut values, limits) = (SOUND, [1e-6, 1e-4, 0.03, 1.0, 90.0, 1e4, 1e7, 1e12]);
        changes.into_iter().for_each(|(which, value)| values[which] = limits[value]);
        drive(values).ok();
    }
}
