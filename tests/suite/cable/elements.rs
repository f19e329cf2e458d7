//! Whole constructions against finite elements. `tests/data/constructions.py` has the same cables.

use super::*;
use earthline::overhead::{Form, Tower, Wire};

const TOLERANCE: f64 = 0.005;
const LEAD: Material = Material::new(2.14e-7, 1.0);

/// One quantity of one case at each of its frequencies, as a symmetric matrix. Losses are in its first column.
pub fn reference(case: u8, quantity: u8) -> Vec<(f64, Matrix)> {
    let mut rows = table(include_str!("../../data/constructions.csv"));
    rows.retain(|row| row[..2] == [f64::from(case), f64::from(quantity)]);
    let matrix = |rows: &[Vec<f64>]| {
        let n = rows[rows.len() - 1][3] as usize + 1;
        let mut matrix = Matrix::from_column_major(n, n, vec![Complex64::ZERO; n * n]).unwrap();
        for row in rows {
            let (i, j) = (row[3] as usize, row[4] as usize);
            (matrix[(i, j)], matrix[(j, i)]) = (complex(row[5], row[6]), complex(row[5], row[6]));
        }
        (rows[0][2], matrix)
    };
    assert!(!rows.is_empty());
    rows.chunk_by(|a, b| a[2] == b[2]).map(matrix).collect()
}

/// The largest error in the resistance or the reactance of a loop between two conductors.
fn error_of_loops(ours: &Matrix, exact: &Matrix) -> f64 {
    let pairs = (0..exact.rows()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.map(|(i, j)| error_of_parts(around(ours, i, j), around(exact, i, j))).fold(0.0, f64::max)
}

fn error_of_parts(ours: Complex64, exact: Complex64) -> f64 {
    (ours.re / exact.re - 1.0).abs().max((ours.im / exact.im - 1.0).abs())
}

#[track_caller]
fn assert_currents(cable: &Cable, case: u8) {
    for ((frequency, exact), (_, losses)) in reference(case, 0).into_iter().zip(reference(case, 2)) {
        let z = alone(cable).constants(frequency).unwrap().series_impedance().clone();
        let own = (0..z.rows()).map(|i| error_of_parts(z[(i, i)], exact[(i, i)]));
        let error = own.fold(error_of_loops(&z, &exact), f64::max);
        // A metal that is screened loses next to nothing, so its loss is set against a thousandth of the whole.
        let ours = cable.bonded_losses(frequency, &balanced()).unwrap();
        let least = 1e-3 * ours.iter().sum::<f64>();
        let loss = ours
            .iter()
            .enumerate()
            .map(|(k, ours)| (ours - losses[(k, 0)].re).abs() / ours.max(least))
            .fold(0.0, f64::max);
        println!("case {case} at {frequency} Hz: impedances {error:.1e}, losses {loss:.1e}");
        assert!(z.rows() == exact.rows() && error < TOLERANCE && loss < TOLERANCE);
    }
}

/// Every partial capacitance, and those to earth.
#[track_caller]
fn assert_charges(cable: &Cable, case: u8) {
    let (frequency, exact) = &reference(case, 1)[0];
    let (y, n) = (alone(cable).constants(*frequency).unwrap().shunt_admittance().clone(), exact.rows());
    let partial = |entry: &dyn Fn(usize, usize) -> f64, i: usize, j: usize| {
        if i == j { (0..n).map(|k| entry(i, k)).sum() } else { -entry(i, j) }
    };
    let error = |k: usize| {
        let ours: f64 = partial(&|i, j| y[(i, j)].im / (TAU * frequency), k / n, k % n);
        let theirs: f64 = partial(&|i, j| exact[(i, j)].re, k / n, k % n);
        (ours - theirs).abs() / theirs.max(0.01 * exact[(k / n, k / n)].re)
    };
    let error = (0..n * n).map(error).fold(0.0, f64::max);
    println!("case {case}: capacitances {error:.1e}");
    assert!(error < TOLERANCE);
}

fn core(radius: f64, insulated: f64, permittivity: f64) -> CableBuilder {
    Cable::builder().core(&Conductor::solid(radius, COPPER)).insulation(insulated, permittivity)
}

#[test]
fn screened_cores_low_in_a_steel_pipe_have_the_field_of_finite_elements() {
    let core = core(0.015, 0.03, 3.5).tube(0.0303, COPPER).insulation(0.032, 2.3).build().unwrap();
    let pipe = Cable::builder().trefoil(&core, 0.004, -0.036, 0.066).insulation(0.1, 2.2);
    let pipe = pipe.tube(0.106, Material::new(1.8e-7, 400.0)).named("pipe").insulation(0.11, 2.3).build().unwrap();
    assert!(pipe.conductors().eq(["a.core", "a.sheath", "b.core", "b.sheath", "c.core", "c.sheath", "pipe"]));
    assert_currents(&pipe, 0);
    assert_charges(&pipe, 0);
}

#[test]
fn belted_cores_in_a_common_screen_have_the_field_of_finite_elements() {
    let cores = Cable::builder().trefoil(&core(0.009, 0.013, 3.8).build().unwrap(), 0.0, 0.0, 0.0265);
    let cable = cores.insulation(0.029, 2.0).insulation(0.032, 3.0).tube(0.034, LEAD).insulation(0.037, 5.0);
    assert_currents(&cable.build().unwrap(), 1);
    assert_charges(&cable.build().unwrap(), 1);
}

#[test]
fn steel_wires_in_parallel_and_with_equal_currents_have_the_field_of_finite_elements() {
    let core = core(0.008, 0.016, 2.5).tube(0.0175, LEAD).insulation(0.019, 2.3).build().unwrap();
    let armoured = |lay_angle: f64| {
        let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 0.039).insulation(0.043, 2.8);
        cores
            .wires(0.0493, 48, 0.0028, lay_angle, Material::new(1.38e-7, 300.0))
            .insulation(0.054, 2.8)
            .build()
            .unwrap()
    };
    assert_currents(&armoured(0.0), 2);
    assert_currents(&armoured(1e-6), 3);
    assert_charges(&armoured(0.0), 2);
}

#[test]
fn close_wires_on_a_tower_have_the_field_of_finite_elements_once_proximity_is_on() {
    let wires = [
        ("copper", Conductor::solid(0.01, COPPER), -0.012, 0.0),
        ("tube", Conductor::tube(0.012, 0.015, ALUMINIUM), 0.015, 0.0),
        ("steel", Conductor::solid(0.007, Material::new(1.38e-7, 100.0)), -0.002, 0.018),
    ];
    let tower = wires.iter().fold(Tower::builder(&earth()), |tower, (name, conductor, x, up)| {
        tower.wire(name, Wire::new(conductor, *x, 20.0 + up)).phase(name, &[name])
    });
    for (frequency, exact) in reference(4, 0) {
        let [with, without] = [tower.clone().proximity(true), tower.clone()].map(|tower| {
            error_of_loops(tower.build().unwrap().matrices(Form::Full, frequency).unwrap().series_impedance(), &exact)
        });
        println!("tower at {frequency} Hz: {with:.1e}, and {without:.1e} without");
        assert!(with < TOLERANCE && without > 0.05);
    }
}
