//! Grids at one potential, against IEEE 80, closed forms, finite volumes and the rod formulas.

use super::{COPPER, ROD, built, layered, uniform, wire};
use crate::support::*;
use earthline::Run;
use earthline::conductor::Conductor;
use earthline::earth::Earth;
use earthline::grounding::{Area, Grid, GridBuilder, Rod, RodArray};
use std::f64::consts::{FRAC_1_SQRT_2, PI, TAU};

const FAULT: f64 = 744.8;
const CORNER: [f64; 3] = [0.0, 0.0, -0.5];

/// The grids of IEEE 80-2013, Annex H. They and their ranges come from public transcriptions.
fn annex_h(earth: &Earth, rods: bool) -> GridBuilder {
    let grid = Grid::builder(earth).rectangle("grid", &Conductor::solid(0.00525, COPPER), CORNER, [70.0; 2], [5; 2]);
    let edge = (0..36).map(|k| [k / 6, k % 6]).filter(|[i, j]| rods && (i % 5 == 0 || j % 5 == 0));
    let rod = Conductor::solid(0.00795, COPPER);
    edge.fold(grid, |grid, [i, j]| grid.rod("grid", &rod, [14.0 * i as f64, 14.0 * j as f64, -0.5], 7.5)).feed(CORNER)
}

#[test]
fn ieee_80_grids_are_within_the_published_ranges() {
    let yard = Area::rectangle([0.0, 0.0], [70.0, 70.0]).unwrap();
    for (earth, rods, ranges) in [
        (uniform(140.0), false, [[1.0, 1.01], [194.9, 200.9], [202.7, 209.0]]),
        (uniform(140.0), true, [[0.917, 0.92], [145.4, 150.2], [149.6, 154.0]]),
        (layered(&[300.0, 100.0], &[6.096]), true, [[0.97, 0.972], [261.0, 268.5], [262.5, 269.7]]),
    ] {
        let grid = built(annex_h(&earth, rods));
        let fault = grid.equipotential(FAULT).unwrap();
        let worst = fault.worst_touch("grid", &yard, &Run::new()).unwrap();
        let ours = [grid.resistance(), fault.touch_voltage("grid", [7.0, 7.0]).unwrap(), worst.voltage()];
        for ((ours, [low, high]), slack) in ours.into_iter().zip(ranges).zip([0.01, 0.02, 0.02]) {
            assert_close(ours, ours.clamp(low, high), slack);
        }
        assert!(worst.place().iter().all(|along| (along - 35.0).abs() > 28.0), "{worst:?} is not in a corner mesh");
        assert_close(fault.leakage().iter().sum::<earthline::Complex64>(), FAULT, 1e-12);
        assert_close(fault.leakage()[0], fault.leakage()[11], 1e-6);
    }
}

#[test]
fn beyond_a_corner_of_grid_1_the_voltages_are_those_of_refined_solvers() {
    let fault = built(annex_h(&uniform(140.0), false).accuracy(0.003)).equipotential(FAULT).unwrap();
    let [corner, beyond] = [0.0, -FRAC_1_SQRT_2].map(|at| fault.touch_voltage("grid", [at; 2]).unwrap());
    assert_close(beyond, 241.0, 0.005);
    assert_close(beyond - corner, 91.0, 0.01);
}

#[test]
fn a_rod_through_three_layers_matches_finite_volumes() {
    for r in table(include_str!("../../data/rod_in_layers.csv")) {
        let rod =
            Grid::builder(&layered(&r[..3], &r[3..5])).rod("rod", &Conductor::solid(r[5], COPPER), [0.0; 3], r[6]);
        let state = built(rod.feed([0.0; 3]).accuracy(0.003)).equipotential(1.0).unwrap();
        assert_close(state.rise(), r[7], 0.003);
        assert_within(state.potential([0.6, 0.8, 0.0]).unwrap(), r[8], 0.001 * r[7]);
    }
}

#[test]
fn a_rod_that_ends_at_a_better_layer_matches_finite_volumes() {
    for r in table(include_str!("../../data/rod_at_boundary.csv")) {
        let (earth, length) = (layered(&[1000.0, r[0]], &[3.0]), r[1]);
        let rod = Grid::builder(&earth).rod("rod", &Conductor::solid(0.008, COPPER), [0.0; 3], length);
        let state = built(rod.feed([0.0; 3])).solve(0.0, 1.0, &Run::new()).unwrap();
        assert_close(state.rise(), r[2], 0.03);
        assert_within(state.potential([1.0, 0.0, 0.0]).unwrap(), r[3], 0.01 * r[2]);
        assert_close(Rod::new(0.008, length).resistance(&earth).unwrap(), r[2], 0.045);
        for (k, [aside, below]) in [[0.0, 1.0], [0.0, 4.0], [2.0, 0.0], [5.0, 0.0]].into_iter().enumerate() {
            let point = [0.008 * aside, 0.0, -length - 0.008 * below];
            assert_within(state.potential(point).unwrap() / state.rise(), r[4 + k] / r[2], 0.01);
        }
    }
}

/// Half buried, a wire and its image are a whole one, as is a rod far below the surface.
#[test]
fn the_surface_around_a_wires_tip_is_the_soil_around_a_rods() {
    let state = |from: [f64; 3], to: [f64; 3]| {
        built(Grid::builder(&uniform(100.0)).conductor("wire", &wire(), from, to).feed(to)).equipotential(1.0).unwrap()
    };
    let (wire, rod) = (state([0.0; 3], [-3.0, 0.0, 0.0]), state([0.0, 0.0, -1e4], [0.0, 0.0, 3.0 - 1e4]));
    for [beyond, aside] in [[0.002, 0.0], [0.005, 0.003], [0.0, 0.007], [-0.01, 0.01], [0.05, 0.0], [0.09, 0.02]] {
        let share = rod.potential([aside, 0.0, -1e4 - beyond]).unwrap() / rod.rise();
        assert_within(wire.potential([beyond, aside, 0.0]).unwrap() / wire.rise(), share, 0.001);
    }
}

#[test]
fn an_upper_end_meets_a_better_layer_as_a_lower_end_does() {
    let resistance = |resistivities: [f64; 2], top: f64| {
        let rod = Grid::builder(&layered(&resistivities, &[1e4])).rod("rod", &wire(), [0.0, 0.0, top], 2.0);
        built(rod.feed([0.0, 0.0, top])).resistance()
    };
    for past in [-0.001, 0.0, 0.003] {
        assert_close(resistance([10.0, 1000.0], past - 1e4), resistance([1000.0, 10.0], 2.0 - past - 1e4), 2e-3);
    }
}

#[test]
fn rods_that_end_in_a_better_layer_couple_as_in_a_grid() {
    let (metal, lead) = (Conductor::solid(0.008, COPPER), wire().insulated(0.006, 3.0));
    for (lower, length) in [(10.0, 2.9), (10.0, 3.0), (10.0, 3.03), (100.0, 3.1)] {
        let (earth, top) = (layered(&[1000.0, lower], &[3.0]), |k: usize| [k as f64, 0.0, 0.0]);
        let rods = (0..6).fold(Grid::builder(&earth), |grid, k| grid.rod("row", &metal, top(k), length));
        let grid = (1..6).fold(rods, |grid, k| grid.conductor("row", &lead, top(k - 1), top(k))).feed(top(0));
        let row = RodArray::row(&earth, Rod::new(0.008, length), 6, 1.0).wire_impedance(0.0).feed(0).build().unwrap();
        assert_close(row.impedance(0.0).unwrap(), built(grid).resistance(), 0.025);
    }
}

#[test]
fn a_ring_has_its_closed_form() {
    let (radius, depth) = (4.0, 0.7);
    let ring = Grid::builder(&uniform(100.0)).ring("ring", &wire(), [1.0, 2.0, -depth], radius);
    let state = built(ring.feed([1.0 + 0.6 * radius, 2.0 - 0.8 * radius, -depth])).equipotential(1.0).unwrap();
    // The mean of 1 / distance to a ring is 1 over the arithmetic-geometric mean of the extreme distances.
    let mean = |gap: f64| (0..9).fold((gap, gap.hypot(2.0 * radius)), |(a, b), _| ((a * b).sqrt(), 0.5 * (a + b))).0;
    assert_close(state.impedance(), 100.0 / (4.0 * PI) * (1.0 / mean(0.005) + 1.0 / mean(2.0 * depth)), 3e-4);
    assert_close(state.potential([1.0, 2.0, 0.0]).unwrap(), 100.0 / (TAU * radius.hypot(depth)), 3e-4);
}

#[test]
fn the_grid_solver_agrees_with_the_rod_formulas() {
    let (rod, lead) = (Conductor::solid(ROD.radius(), COPPER), wire().insulated(0.006, 3.0));
    for earth in [uniform(100.0), layered(&[100.0, 400.0], &[3.0])] {
        for (count, spacing) in [(1, 1.0), (2, 1.0), (10, 1.0), (30, 1.0), (10, 2.0), (10, 10.0), (2, 5000.0)] {
            let top = |k: usize| [spacing * k as f64, 0.0, 0.0];
            let rods = (0..count).fold(Grid::builder(&earth), |grid, k| grid.rod("row", &rod, top(k), ROD.length()));
            let grid = (1..count).fold(rods, |grid, k| grid.conductor("row", &lead, top(k - 1), top(k))).feed(top(0));
            let row = RodArray::row(&earth, ROD, count, spacing).wire_impedance(0.0).feed(0).build().unwrap();
            assert_close(built(grid).resistance(), row.impedance(0.0).unwrap(), 0.02);
        }
    }
}

/// Sloping and crossing conductors, a ring and a rod, with a floating pipe close by.
pub(super) fn tangle(earth: &Earth) -> GridBuilder {
    Grid::builder(earth)
        .conductor("main", &wire(), [-6.0, 0.0, -0.2], [6.0, 0.0, -3.8])
        .conductor("main", &wire(), [-2.0, -5.0, -2.0], [2.0, 5.0, -2.0])
        .conductor("main", &wire(), [2.0, 5.0, -2.0], [3.0, 5.0, -0.4])
        .ring("main", &wire(), [4.0, 5.0, -0.4], 1.0)
        .rod("main", &wire(), [-6.0, 0.0, 0.0], 5.0)
        .conductor("pipe", &Conductor::solid(0.05, COPPER), [-20.0, -7.0, -1.0], [30.0, -4.0, -1.2])
        .feed([-6.0, 0.0, 0.0])
}

#[test]
fn equal_layers_give_the_uniform_answer() {
    let exact = built(tangle(&uniform(100.0))).resistance();
    assert_eq!(built(tangle(&layered(&[100.0; 4], &[0.3, 1.0, 2.0]))).resistance(), exact);
    // These layers differ, so the conductors are cut at them and seen through their images.
    let nearly = layered(&[100.0, 100.001, 99.999, 100.0], &[0.3, 1.0, 2.0]);
    assert_close(built(tangle(&nearly)).resistance(), exact, 1e-3);
}

#[test]
fn a_mesh_meets_its_accuracy_and_refining_it_converges() {
    let ticks: Vec<f64> = (-16..=16).map(|k| 0.5 * f64::from(k) + 0.05).collect();
    let mesh = |earth: &Earth| {
        let grid = Grid::builder(earth).rectangle("main", &wire(), [-6.0, -6.0, -0.3], [12.0, 12.0], [2, 2]);
        grid.rod("main", &wire(), [6.0, 6.0, -0.3], 4.0).feed([0.0, 0.0, -0.3])
    };
    for earth in [uniform(100.0), layered(&[800.0, 40.0, 300.0], &[1.5, 2.0]), layered(&[20.0, 2000.0], &[1.5])] {
        for grid in [tangle(&earth), mesh(&earth)] {
            let state = |accuracy: f64| {
                let state = built(grid.clone().accuracy(accuracy)).equipotential(1.0).unwrap();
                (state.rise().re, state.surface_map(&ticks, &ticks, &Run::new()).unwrap())
            };
            let (rise, surface) = state(0.001);
            for accuracy in [0.1, 0.03, 0.01] {
                let (coarse, map) = state(accuracy);
                // Galerkin's resistance errs high, but for the hundredths of the accuracy that its integrals may take.
                assert!((-0.03..0.5).contains(&((coarse / rise - 1.0) / accuracy)), "{coarse} for {rise}");
                map.as_slice().iter().zip(surface.as_slice()).for_each(|(&a, &b)| assert_within(a, b, accuracy * rise));
            }
        }
    }
}

#[test]
fn the_mesh_resolves_a_pipe_that_passes_close_under_a_conductor() {
    let grid = Grid::builder(&uniform(180.0))
        .rectangle("grid", &wire(), [0.0, 0.0, -0.1], [17.0, 9.0], [1, 1])
        .conductor("pipe", &Conductor::solid(0.04, COPPER), [-5.0, 7.7, -0.26], [57.0, 6.2, -0.26])
        .feed([0.0, 0.0, -0.1]);
    let ticks: Vec<f64> = (-4..=36).map(|k| 0.5 * f64::from(k)).collect();
    let [coarse, fine] = [grid.clone().accuracy(0.05), grid.longest_segment(0.15)].map(|grid| {
        let state = built(grid).equipotential(1.0).unwrap();
        (state.surface_map(&ticks, &[6.5, 7.2, 7.6, 8.0], &Run::new()).unwrap(), state.rise().re)
    });
    coarse.0.as_slice().iter().zip(fine.0.as_slice()).for_each(|(&a, &b)| assert_within(a, b, 0.05 * fine.1));
}

#[test]
fn transferred_potentials_are_reciprocal_and_floating_electrodes_take_no_current() {
    let grid = tangle(&layered(&[300.0, 60.0], &[1.5])).accuracy(0.003);
    let fed = built(grid.clone()).equipotential(2.0).unwrap();
    let reversed = built(grid.feed([30.0, -4.0, -1.2])).equipotential(2.0).unwrap();
    assert_close(fed.transferred_potential("pipe").unwrap(), reversed.transferred_potential("main").unwrap(), 0.003);
    assert_within(fed.leakage()[5], 0.0, 1e-12);
    assert_eq!(fed.transferred_potential("main").unwrap(), fed.rise());
}

#[test]
fn a_small_floating_rod_takes_the_soils_potential() {
    let alone =
        Grid::builder(&layered(&[50.0, 500.0], &[2.0])).ring("ring", &wire(), CORNER, 2.0).feed([2.0, 0.0, -0.5]);
    let soil = built(alone.clone()).equipotential(1.0).unwrap().potential([9.0, 0.0, -3.1]).unwrap();
    let beside = built(alone.rod("probe", &wire(), [9.0, 0.0, -3.0], 0.2)).equipotential(1.0).unwrap();
    assert_close(beside.transferred_potential("probe").unwrap(), soil, 1e-4);
}

#[test]
fn the_order_and_direction_of_conductors_and_the_threads_change_nothing() {
    let ends = [([0.0, 0.0], [9.0, 0.0]), ([3.0, -4.0], [5.0, 6.0]), ([9.0, 0.0], [5.0, 6.0])];
    let (start, at) = (Grid::builder(&layered(&[90.0, 20.0], &[2.0])).feed(CORNER), |[x, y]: [f64; 2]| [x, y, -0.5]);
    let forward = ends.iter().fold(start.clone(), |grid, &(a, b)| grid.conductor("grid", &wire(), at(a), at(b)));
    let backward = ends.iter().rev().fold(start, |grid, &(a, b)| grid.conductor("grid", &wire(), at(b), at(a)));
    assert_eq!(built(forward).resistance(), backward.build(&Run::new().threads(2)).unwrap().resistance());
}

#[test]
fn at_dc_the_soil_is_never_above_the_metal_and_meets_it_at_its_surface() {
    let grid = built(tangle(&layered(&[800.0, 40.0], &[1.5])));
    for state in [grid.equipotential(1.0).unwrap(), grid.solve(0.0, 1.0, &Run::new()).unwrap()] {
        for (k, aside) in (0..=200).flat_map(|k| [0.0, 0.005, 0.00501, 0.006, 0.05].map(|aside| (f64::from(k), aside)))
        {
            for point in [[-6.0 + 0.06 * k, aside, -0.2 - 0.018 * k], [-6.0 - aside, 0.0, -0.025 * k]] {
                let share = state.potential(point).unwrap().re / state.rise().re;
                let least = if aside < 0.0051 {
                    0.99
                } else if aside < 0.01 {
                    0.8
                } else {
                    0.3
                };
                assert!(share <= 1.0 && share > least, "{point:?}: {share}");
            }
        }
    }
}

#[test]
fn the_search_finds_at_least_what_a_fine_scan_finds() {
    let (grid, run) = (built(tangle(&layered(&[300.0, 60.0], &[1.5])).accuracy(0.05)), Run::new());
    let state = grid.equipotential(100.0).unwrap();
    // An L, which leaves out the corner where the rod comes to the surface.
    let area =
        Area::polygon(&[[-8.0, -8.0], [8.0, -8.0], [8.0, 8.0], [-2.0, 8.0], [-2.0, -2.0], [-8.0, -2.0]]).unwrap();
    let inside = |[x, y]: [f64; 2]| x.abs().max(y.abs()) <= 8.0 + 1e-9 && (x >= -2.0 - 1e-9 || y <= -2.0 + 1e-9);
    let ticks = || (-40..=40).map(|k| 0.2 * f64::from(k));
    let places: Vec<[f64; 2]> = ticks().flat_map(|x| ticks().map(move |y| [x, y])).filter(|&at| inside(at)).collect();
    let surface = |[x, y]: [f64; 2]| state.potential([x, y, 0.0]).unwrap().re;
    for electrode in ["main", "pipe"] {
        let worst = state.worst_touch(electrode, &area, &run).unwrap();
        let metal = state.transferred_potential(electrode).unwrap().re;
        let scanned = places.iter().map(|&place| (metal - surface(place)).abs()).fold(0.0, f64::max);
        assert!(inside(worst.place()) && worst.voltage() >= scanned * (1.0 - 1e-4), "{worst:?} for {scanned}");
        assert_close(worst.voltage(), (metal - surface(worst.place())).abs(), 1e-12);
    }
    let worst = state.worst_step(&area, &run).unwrap();
    let strides =
        [[1.0, 0.0], [0.6, 0.8], [0.0, 1.0], [-0.8, 0.6], [-1.0, 0.0], [-0.6, -0.8], [0.0, -1.0], [0.8, -0.6]];
    let steps = |&[x, y]: &[f64; 2]| strides.map(|[dx, dy]| (surface([x, y]) - surface([x + dx, y + dy])).abs());
    let (scanned, [a, b]) = (places.iter().flat_map(steps).fold(0.0, f64::max), worst.feet());
    assert!(inside(a) && worst.voltage() >= scanned * (1.0 - 1e-4), "{worst:?} for {scanned}");
    assert_close(worst.voltage(), (surface(a) - surface(b)).abs(), 1e-12);
    assert_close((a[0] - b[0]).hypot(a[1] - b[1]), 1.0, 1e-12);
}
