//! Cross-sections and towers of many conductors, and long sweeps.

use super::assert_announced;
use earthline::conductor::{Conductor, Material};
use earthline::line::{CrossSection, CrossSectionBuilder};
use earthline::overhead::{Form, Tower, TowerBuilder, Wire};
use earthline::{Matrix, Run, earth::Earth};

fn wire() -> Conductor {
    Conductor::solid(0.01, Material::new(2.84e-8, 1.0))
}

/// No two pairs are alike.
fn place(k: u32) -> f64 {
    f64::from(k) + 0.3 * f64::from(k).sqrt()
}

fn wires(conductor: &Conductor, count: u32, height: f64) -> CrossSectionBuilder {
    let line = CrossSection::builder(&Earth::uniform(100.0).unwrap());
    (0..count).fold(line, |line, k| line.conductor(&k.to_string(), conductor, place(k), height))
}

fn tower(phases: u32) -> TowerBuilder {
    let names = (0..phases).map(|k| (k.to_string(), Wire::new(&wire(), place(k), 10.0).bundle(2, 0.3)));
    let tower = Tower::builder(&Earth::uniform(100.0).unwrap()).circuit(["0", "1", "2"]);
    names.fold(tower, |tower, (name, wire)| tower.wire(&name, wire).phase(&name, &[&name]))
}

#[test]
fn many_wires() {
    assert_announced(|| wires(&wire(), 800, 10.0).build()?.constants(50.0));
    assert_announced(|| wires(&wire().insulated(0.02, 2.3), 800, -1.0).build());
}

#[test]
fn large_given_matrices() {
    let n = 700;
    let names: Vec<String> = (0..n).map(|k| k.to_string()).collect();
    let unit = Matrix::from_column_major(n, n, (0..n * n).map(|k| f64::from(k % (n + 1) == 0)).collect()).unwrap();
    assert_announced(|| CrossSection::from_matrices(&names, &unit, &unit, &unit, &unit)?.constants(50.0));
}

#[test]
fn a_long_sweep() {
    let line = wires(&wire(), 4, 10.0).build().unwrap();
    assert_announced(|| line.sweep(&[50.0; 50_000], &Run::new()));
}

#[test]
fn a_large_tower() {
    assert_announced(|| tower(300).build()?.sequences(50.0));
    let (tower, frequencies) = (tower(3).build().unwrap(), vec![50.0; 14_000]);
    assert_announced(|| tower.modes(Form::Full, &frequencies, &Run::new()));
}
