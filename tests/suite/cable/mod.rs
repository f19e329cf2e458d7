//! Cables: their constants, formations, tunnels, travelling waves and bonding.

mod bonding;
mod caveats;
mod constructions;
mod elements;
mod extremes;
mod formation;
mod layers;
mod routes;
mod soil;
mod tunnel;
mod waves;

use crate::support::*;
use earthline::cable::{Cable, CableBuilder, Formation, Wall};
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::units::MM;
use earthline::{Complex64, Matrix, earth::Earth};
use std::f64::consts::TAU;

pub const COPPER: Material = Material::new(1.7241e-8, 1.0);
pub const ALUMINIUM: Material = Material::new(2.84e-8, 1.0);

fn earth() -> Earth {
    Earth::uniform(100.0).unwrap()
}

/// The 132 kV cable of CIGRE TB 880, case 0, up to its outer screen. From a public transcription.
pub fn insulated_core() -> CableBuilder {
    let core = Conductor::solid(15.15 * MM, COPPER);
    Cable::builder().core(&core).screen(16.65 * MM).lossy_insulation(32.15 * MM, 2.5, 0.001, 50.0).screen(33.45 * MM)
}

/// The whole of that cable, with its sheath at the working temperature.
pub fn tb_880() -> Cable {
    let sheath = ALUMINIUM.at_temperature(78.713, 4.03e-3);
    insulated_core().tube(34.25 * MM, sheath).insulation(37.75 * MM, 2.3).build().unwrap()
}

fn impedance(formation: Formation, frequency: f64) -> Matrix {
    formation.build().unwrap().constants(frequency).unwrap().series_impedance().clone()
}

/// The impedance of the loop that goes out in one conductor and back in another.
fn around(z: &Matrix, i: usize, j: usize) -> Complex64 {
    z[(i, i)] + z[(j, j)] - 2.0 * z[(i, j)]
}

/// Whether a symmetric matrix is positive semidefinite, by elimination.
fn is_semidefinite(matrix: &Matrix, part: fn(Complex64) -> f64) -> bool {
    let n = matrix.rows();
    let slack = |i: usize, j: usize| 1e-12 * matrix[(i, i)].norm() * f64::from(i == j);
    let mut a: Vec<Vec<f64>> = (0..n).map(|i| (0..n).map(|j| part(matrix[(i, j)]) + slack(i, j)).collect()).collect();
    (0..n).all(|k| {
        let pivot = a[k][k];
        a = (0..n).map(|i| (0..n).map(|j| a[i][j] - a[i][k] * a[k][j] / pivot).collect()).collect();
        pivot > 0.0
    })
}

/// Asserts that a line gives out no power at a frequency, and stores no negative energy.
#[track_caller]
fn assert_passive(line: &CrossSection, frequency: f64) {
    let constants = line.constants(frequency).unwrap();
    for matrix in [constants.series_impedance(), constants.shunt_admittance()] {
        assert!(is_semidefinite(matrix, |z| z.re) && is_semidefinite(matrix, |z| z.im), "{frequency} Hz: {matrix:?}");
    }
}

/// One ampere in each of three phases.
fn balanced() -> [Complex64; 3] {
    [0.0, -1.0, -2.0].map(|k| Complex64::cis(k * TAU / 3.0))
}

/// The impedance that these currents in these rows meet, per phase.
fn per_phase(z: &Matrix, rows: [usize; 3]) -> Complex64 {
    let terms = (0..9).map(|k| balanced()[k / 3].conj() * z[(rows[k / 3], rows[k % 3])] * balanced()[k % 3]);
    terms.sum::<Complex64>() / 3.0
}

/// A cable with its return on its own surface.
fn alone(cable: &Cable) -> CrossSection {
    Formation::concentric().cable("x", cable, 0.0, 0.0).build().unwrap()
}
