//! Several feeds, and grids that are too large for the direct solution.

use super::{built, layered, uniform, wire};
use crate::support::*;
use earthline::ErrorKind::*;
use earthline::grounding::{Area, Grid, Rod, RodArray};
use earthline::{Complex64, Run};
use std::f64::consts::TAU;

const A: [f64; 3] = [0.0, 0.0, -0.5];
const B: [f64; 3] = [40.0, 5.0, -0.5];

#[test]
fn several_feeds_add_up_as_each_alone() {
    let site = Grid::builder(&layered(&[200.0, 50.0], &[2.0]))
        .rectangle("yard", &wire(), A, [20.0; 2], [2; 2])
        .rod("mast", &wire(), B, 5.0)
        .conductor("fence", &wire(), [25.0, -10.0, -0.3], [25.0, 30.0, -0.3])
        .accuracy(0.003);
    let feeds = [(A, complex(1.0, 0.0)), (B, complex(-0.4, 0.1)), ([20.0, 20.0, -0.5], complex(0.5, 0.0))];
    let together = built(feeds[1..].iter().fold(site.clone().feed(A), |site, &(at, share)| site.also_feed(at, share)));
    let alone = feeds.map(|(at, share)| (built(site.clone().feed(at)), share));
    for frequency in [None, Some(3e4)] {
        let solve = |grid: &Grid, current: Complex64| match frequency {
            Some(frequency) => grid.solve(frequency, current, &Run::new()).unwrap(),
            None => grid.equipotential(current).unwrap(),
        };
        let (state, parts) =
            (solve(&together, Complex64::ONE), alone.each_ref().map(|(grid, share)| solve(grid, *share)));
        for point in [A, B, [25.0, 0.0, -0.3], [30.0, 9.0, 0.0]] {
            let sum: Complex64 = parts.iter().map(|part| part.potential(point).unwrap()).sum();
            assert_within(state.potential(point).unwrap(), sum, 0.003 * state.rise().norm());
        }
        assert_close(state.leakage()[6], feeds[1].1, 1e-7);
        assert_within(state.leakage()[7], 0.0, 1e-7);
    }
    assert_error(
        site.clone().feed(A).also_feed([9.0, 9.0, -9.0], 1.0).build(&Run::new()),
        InvalidInput,
        &["no conductor"],
    );
    assert_error(site.feed(A).also_feed(B, f64::NAN).build(&Run::new()), InvalidInput, &["share"]);
}

#[test]
fn a_return_electrode_takes_off_the_mutual_resistance() {
    let rods = Grid::builder(&uniform(100.0)).rod("near", &wire(), [0.0; 3], 1.0).feed([0.0; 3]).accuracy(1e-4);
    let pair = built(rods.clone().rod("far", &wire(), [30.0, 0.0, 0.0], 1.0).also_feed([30.0, 0.0, 0.0], -1.0));
    assert_close(built(rods).resistance() - pair.resistance(), 100.0 / (TAU * 30.0), 0.005);
}

#[test]
fn a_row_of_600_rods_has_the_resistance_of_the_rod_formulas() {
    let (earth, lead, top) =
        (layered(&[100.0, 400.0], &[3.0]), wire().insulated(0.006, 3.0), |k: usize| [5.0 * k as f64, 0.0, 0.0]);
    let rods = (0..600).fold(Grid::builder(&earth), |grid, k| grid.rod("row", &wire(), top(k), 1.5));
    let grid = built((1..600).fold(rods, |grid, k| grid.conductor("row", &lead, top(k - 1), top(k))).feed(top(0)));
    let row =
        RodArray::row(&earth, Rod::new(0.005, 1.5), 600, 5.0).wire_conductor(&lead, 0.006).feed(0).build().unwrap();
    assert!(grid.segments() > 2400);
    assert_close(grid.solve(0.0, 1.0, &Run::new()).unwrap().impedance(), row.impedance(0.0).unwrap(), 0.01);
}

#[test]
fn a_fine_mesh_gives_the_maps_and_worst_voltages_of_a_coarse_one() {
    let site =
        Grid::builder(&layered(&[300.0, 100.0], &[3.0])).rectangle("grid", &wire(), A, [40.0, 30.0], [4, 3]).feed(A);
    let (fine, run) = (site.clone().longest_segment(0.14), Run::new());
    let (fine, coarse) = (built(fine), built(site.accuracy(0.003)));
    assert!(fine.segments() > 2000 && coarse.segments() < 1200);
    assert_eq!(
        fine.solve(50.0, 1.0, &run).unwrap().rise(),
        fine.solve(50.0, 1.0, &Run::new().threads(2)).unwrap().rise()
    );
    let [fine, coarse] = [fine, coarse].map(|grid| grid.solve(50.0, 1.0, &run).unwrap());
    assert_close(fine.impedance(), coarse.impedance(), 1e-3);
    let (ticks, rise) = ((-5..45).map(f64::from).collect::<Vec<_>>(), fine.rise().norm());
    let map = fine.surface_map(&ticks, &ticks, &run).unwrap();
    for (i, j) in (0..2500).step_by(37).map(|k| (k % 50, k / 50)) {
        // Just below the surface every segment is summed by itself.
        assert_within(map[(i, j)], fine.potential([ticks[i], ticks[j], -1e-6]).unwrap(), 1e-4 * rise);
        assert_within(map[(i, j)], coarse.potential([ticks[i], ticks[j], 0.0]).unwrap(), 0.003 * rise);
    }
    let yard = Area::rectangle([0.0, 0.0], [40.0, 30.0]).unwrap();
    let [ours, theirs] = [fine, coarse].map(|state| state.worst_touch("grid", &yard, &run).unwrap().voltage());
    assert_within(ours, theirs, 0.003 * rise);
}
