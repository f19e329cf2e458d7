//! Cables of many cores, and formations of many cables.

use super::assert_announced;
use earthline::cable::{Cable, Formation, Wall};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;

const METAL: Material = Material::new(2.84e-8, 1.0);

fn cable() -> Cable {
    Cable::builder().core(&Conductor::solid(0.018, METAL)).insulation(0.02, 2.3).build().unwrap()
}

/// A row of jackets that touch.
fn row(formation: Formation, count: u32, height: f64) -> Formation {
    (0..count).fold(formation, |formation, k| formation.cable(&k.to_string(), &cable(), 0.04 * f64::from(k), height))
}

#[test]
fn a_cable_of_many_cores() {
    let lay = |cores: earthline::cable::CableBuilder, k: u32| {
        cores.cable(&k.to_string(), &cable(), 0.04 * f64::from(k) - 0.16, 0.0)
    };
    let builder = (0..9).fold(Cable::builder(), lay).insulation(0.2, 2.3).wires(0.21, 120, 0.005, 0.2, METAL);
    assert_announced(|| builder.build()?.bonded_losses(50.0, &[1.0.into(); 9]));
}

#[test]
fn many_buried_cables() {
    let formation = row(Formation::in_earth(&Earth::uniform(100.0).unwrap()), 30, -1.0);
    assert_announced(|| formation.build()?.constants(50.0));
}

#[test]
fn many_cables_in_a_tunnel() {
    let round = Wall::circle(0.2, 0.0, 0.4).unwrap().with_resistivity(100.0).unwrap();
    let square = Wall::polygon(&[(-0.5, -0.5), (1.0, -0.5), (1.0, 0.5), (-0.5, 0.5)]).unwrap();
    for wall in [round, square] {
        assert_announced(|| row(Formation::in_tunnel(&wall), 10, 0.0).build()?.constants(50.0));
    }
}
