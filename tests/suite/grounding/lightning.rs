//! Grids and rods up to lightning frequencies, and under lightning currents.

use super::{ROD, built, layered, uniform, wire};
use crate::support::*;
use earthline::ErrorKind::*;
use earthline::circuit::Signal;
use earthline::conductor::Conductor;
use earthline::earth::Earth;
use earthline::grounding::{Dispersion, Grid, GridBuilder, RodArray, Stroke};
use earthline::line::CrossSection;
use earthline::{CaveatKind, Complex64, Run};
use std::f64::consts::TAU;

const END: [f64; 3] = [0.0, 0.0, -0.5];

/// A permittivity of 0 is none, and -1 is the mean dispersion.
fn start(earth: Earth, permittivity: f64) -> GridBuilder {
    match permittivity {
        0.0 => Grid::builder(&earth),
        -1.0 => Grid::builder(&earth).dispersion(Dispersion::Mean),
        _ => Grid::builder(&earth.with_permittivity(permittivity).unwrap()),
    }
}

fn counterpoise(resistivity: f64, length: f64) -> Grid {
    built(start(uniform(resistivity), 10.0).conductor("wire", &wire(), END, [length, 0.0, -0.5]).feed(END))
}

fn impedance(grid: &Grid, frequency: f64) -> Complex64 {
    grid.solve(frequency, 1.0, &Run::new()).unwrap().impedance()
}

fn perfect(radius: f64) -> Conductor {
    Conductor::with_internal_impedance(radius, 0.0)
}

#[test]
fn wires_and_grids_match_the_full_wave_solution() {
    for r in table(include_str!("../../data/grid_waves.csv")) {
        let far = [r[4] * r[5], r[4] * r[6], -0.5];
        let grid = start(layered(&r[..2], &r[2..3]), r[8]).feed(END);
        let grid = match r[6] as usize {
            0 => grid.conductor("grid", &wire(), END, far),
            across => grid.rectangle("grid", &wire(), END, [far[0], far[1]], [r[5] as usize, across]),
        };
        let (state, z) = (built(grid).solve(r[7], 1.0, &Run::new()).unwrap(), complex(r[9], r[10]));
        assert_close(state.impedance(), z, 0.01);
        assert_within(state.potential(far).unwrap(), complex(r[11], r[12]), 0.01 * z.norm());
    }
}

#[test]
fn rods_far_past_the_skin_depth_match_maxwells_equations() {
    for r in table(include_str!("../../data/rod_waves.csv")) {
        let rod = start(layered(&r[..2], &r[2..3]), r[3]).rod("rod", &perfect(0.008), [0.0; 3], r[4]).feed([0.0; 3]);
        assert_close(impedance(&built(rod), r[5]), complex(r[6], r[7]), 0.01);
    }
}

/// TAGS has images for Sommerfeld's integrals, and its voltage is another potential.
#[test]
fn square_grids_are_near_a_hybrid_electromagnetic_model() {
    for r in table(include_str!("../../data/grid_lightning.csv")) {
        let grid =
            start(uniform(r[1]), r[2]).rectangle("grid", &perfect(0.007), END, [r[0]; 2], [r[0] as usize / 10; 2]);
        assert_close(impedance(&built(grid.feed(END).accuracy(0.05)), r[3]), complex(r[4], r[5]), 0.25);
    }
}

#[test]
fn far_below_the_surface_a_wire_may_point_any_way() {
    let [level, others @ ..] = [[12.0, 0.0, 0.0], [0.0, 0.0, 12.0], [4.0, 8.0, -8.0]].map(|[x, y, z]| {
        let grid = start(uniform(100.0), 10.0).conductor("wire", &wire(), [0.0, 0.0, -300.0], [x, y, z - 300.0]);
        impedance(&built(grid.feed([0.0, 0.0, -300.0])), 2e6)
    });
    others.into_iter().for_each(|z| assert_close(z, level, 0.002));
}

#[test]
fn the_soil_beside_a_rod_follows_it_and_transfers_are_reciprocal() {
    let pair = start(layered(&[300.0, 60.0], &[2.5]), 10.0).rod("rod", &wire(), [0.0; 3], 8.0).conductor(
        "wire",
        &wire(),
        [2.0, 0.0, -0.3],
        [9.0, 3.0, -4.0],
    );
    let solve = |feed: [f64; 3]| built(pair.clone().feed(feed)).solve(1e6, 1.0, &Run::new()).unwrap();
    let (forward, back) = (solve([0.0; 3]), solve([2.0, 0.0, -0.3]));
    assert_close(forward.potential([2.0, 0.0, -0.3]).unwrap(), back.potential([0.0; 3]).unwrap(), 0.01);
    // Past 30 radii nothing draws the soil to the metal, so the fall from 31 to 62 must be that of a line's field.
    let [metal, near, far] = [0.0, 0.155, 0.31].map(|x| forward.potential([-x, 0.0, -5.0]).unwrap());
    assert_within(metal - near, (near - far) * 31f64.log2(), 0.02 * forward.rise().norm());
}

#[test]
fn an_insulated_lead_carries_a_buried_lines_wave() {
    let (earth, lead) = (uniform(3.0).with_permittivity(10.0).unwrap(), wire().insulated(0.01, 3.0));
    let grid = Grid::builder(&earth).conductor("lead", &lead, [0.0, 0.0, -20.0], [300.0, 0.0, -20.0]);
    let grid = built(grid.rod("lead", &wire(), [300.0, 0.0, -20.0], 1.0).feed([0.0, 0.0, -20.0]));
    let line = CrossSection::builder(&earth).conductor("lead", &lead, 0.0, -20.0).build().unwrap();
    assert_close(
        impedance(&grid, 2e6),
        line.constants(2e6).unwrap().characteristic_impedance().unwrap()[(0, 0)],
        0.015,
    );
}

#[test]
fn a_rod_array_goes_on_as_a_grid() {
    let (earth, lead) = (uniform(100.0).with_permittivity(10.0).unwrap(), wire().insulated(0.007, 3.0));
    let rods = RodArray::two_rows(&earth, ROD, 6, 5.0, 4.0).wire_impedance(0.0).feed(8);
    let (array, grid) = (rods.build().unwrap(), built(rods.build().unwrap().to_grid(&lead).unwrap()));
    assert_close(impedance(&grid, 50.0), array.impedance(50.0).unwrap(), 0.01);
    let top = |k: usize| [5.0 * (k % 6) as f64, 4.0 * (k / 6) as f64, 0.0];
    let laid = (0..12).fold(Grid::builder(&earth), |grid, k| grid.rod("row", &perfect(0.007), top(k), 1.5));
    let laid = (0..6).fold(laid, |grid, k| grid.conductor("row", &lead, top(k), top(k + 6)));
    let laid = (1..6).fold(laid, |grid, k| grid.conductor("row", &lead, top(k - 1), top(k)));
    assert_close(impedance(&grid, 4e6), impedance(&built(laid.feed(top(8))), 4e6), 1e-9);
    assert_error(rods.feeder(1.0).build().unwrap().to_grid(&lead), InvalidInput, &["feeder"]);
}

#[test]
fn a_long_sweep_follows_single_solutions_from_dc_without_a_step() {
    for resistivity in [100.0, 5000.0] {
        let grid = counterpoise(resistivity, 30.0);
        let frequencies: Vec<f64> = (0..=80).map(|k| 4e6 * 0.85f64.powi(k)).chain([0.0]).collect();
        let swept = grid.sweep(&frequencies, &Run::new()).unwrap();
        frequencies.iter().zip(&swept).step_by(3).for_each(|(&f, &z)| assert_close(z, impedance(&grid, f), 0.005));
        assert_close(swept[80], swept[81], 1e-3);
    }
}

#[test]
fn a_small_electrode_charges_as_a_resistor_beside_a_capacitor() {
    let (grid, rise_time) = (built(start(uniform(1e4), 1e3).rod("rod", &wire(), [0.0; 3], 0.5).feed([0.0; 3])), 1e-4);
    let (impulse, tau) = (grid.impulse(&Signal::ramp(2.0, rise_time), 5e-4, 1e-6, &Run::new()).unwrap(), 8.854e-5);
    let ramp = |t: f64| if t > 0.0 { (t + tau * (-t / tau).exp_m1()) / rise_time } else { 0.0 };
    let full = 2.0 * grid.resistance();
    for (&t, &rise) in impulse.times().iter().zip(impulse.rises()) {
        assert_within(rise, full * (ramp(t) - ramp(t - rise_time)), 0.005 * full);
    }
    assert_eq!((impulse.times().len(), impulse.caveats()), (501, &[][..]));
}

#[test]
fn a_sine_settles_to_the_steady_state() {
    let (grid, omega) = (counterpoise(300.0, 30.0), TAU * 5e5);
    let sine: Vec<_> = (0..8000).map(|k| 1e-8 * f64::from(k)).map(|t| (t, (omega * t).sin())).collect();
    let (impulse, z) = (grid.impulse(&Signal::sampled(&sine), 1e-5, 2e-8, &Run::new()).unwrap(), impedance(&grid, 5e5));
    for (&t, &rise) in impulse.times().iter().zip(impulse.rises()).skip(400) {
        assert_within(rise, (z * Complex64::cis(omega * t)).im, 0.01 * z.norm());
    }
}

#[test]
fn the_standard_strokes_have_their_front_and_half_value_times() {
    for (stroke, front, half) in [
        (Stroke::FirstPositive, 10e-6, 350e-6),
        (Stroke::FirstNegative, 1e-6, 200e-6),
        (Stroke::Subsequent, 0.25e-6, 100e-6),
    ] {
        let current = stroke.current(1.0);
        let passes =
            |level: f64| (0..).map(|k| 1e-3 * front * f64::from(k)).find(|&t| current.at(t).unwrap() > level).unwrap();
        assert_close(1.25 * (passes(0.9) - passes(0.1)), front, 0.03);
        assert_close(current.at(passes(0.1) - 0.1 * front + half).unwrap(), 0.5, 0.02);
    }
}

#[test]
fn past_its_effective_length_a_counterpoise_gains_nothing() {
    let (stroke, run) = (Stroke::FirstNegative.current(30e3), Run::new());
    let impulse = |length: f64| counterpoise(100.0, length).impulse(&stroke, 8e-6, 4e-8, &run).unwrap().impedance();
    let effective = counterpoise(100.0, 60.0).effective_length(&stroke, 8e-6, 4e-8, &run).unwrap();
    assert!((5.0..25.0).contains(&effective), "{effective}");
    assert_close(impulse(effective), 1.03 * impulse(60.0), 0.005);
    assert_close(impulse(120.0), impulse(60.0), 0.005);
    assert_close(impulse(2.0), counterpoise(100.0, 2.0).resistance(), 0.01);
}

#[test]
fn what_is_left_out_is_told() {
    let (run, rod) = (Run::new(), |grid: GridBuilder| grid.rod("rod", &wire(), END, 2.0).feed(END));
    let doubts = |earth: Earth, frequency: f64| {
        built(rod(Grid::builder(&earth))).solve(frequency, 1.0, &run).unwrap().caveats().to_vec()
    };
    assert!(doubts(uniform(1000.0), 50.0).is_empty());
    assert!(doubts(uniform(1000.0), 1e6)[0].text().contains("no permittivity"));
    assert!(doubts(uniform(100.0).with_power_law(50.0, 0.1).unwrap(), 800.0)[0].text().contains("power law"));
    let (grid, stroke) = (counterpoise(100.0, 5.0), Stroke::Subsequent.current(1e4));
    let kinds = |duration: f64, step: f64| -> Vec<CaveatKind> {
        grid.impulse(&stroke, duration, step, &run).unwrap().caveats().iter().map(|caveat| caveat.kind()).collect()
    };
    assert_eq!(
        [kinds(3e-6, 1e-8), kinds(3e-6, 2e-7), kinds(4e-7, 1e-8)],
        [vec![], vec![CaveatKind::Accuracy], vec![CaveatKind::Range]]
    );
    assert_error(grid.impulse(&stroke, 1.0, 1e-8, &run), TooLarge, &["samples"]);
    assert_error(grid.impulse(&Signal::step(0.0), 1e-6, 1e-8, &run), InvalidInput, &["crest"]);
    assert_error(
        rod(start(uniform(100.0), 10.0)).dispersion(Dispersion::Mean).build(&run),
        InvalidInput,
        &["permittivity"],
    );
}
