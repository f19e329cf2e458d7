//! Cables: their constants, formations, tunnels, travelling waves and bonding.

mod bonding;
mod extremes;
mod formation;
mod layers;
mod routes;
mod tunnel;
mod waves;

use crate::support::*;
use earthline::cable::{Cable, CableBuilder, Formation, Wall};
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::units::MM;
use earthline::{Matrix, earth::Earth};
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
