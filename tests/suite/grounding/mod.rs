//! Rod arrays, their design, grids and IEEE 80's limits.

mod caveats;
mod design;
mod frequency;
mod grid_design;
mod grid_optimum;
mod grids;
mod large;
mod lightning;
mod refusals;
mod rods;

use earthline::Run;
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::grounding::{Grid, GridBuilder, Rod};

/// Ohya and Mori's standard rod.
const ROD: Rod = Rod::new(0.007, 1.5);
const COPPER: Material = Material::new(1.72e-8, 1.0);

fn uniform(resistivity: f64) -> Earth {
    Earth::uniform(resistivity).unwrap()
}

fn layered(resistivities: &[f64], thicknesses: &[f64]) -> Earth {
    Earth::layered(resistivities, thicknesses).unwrap()
}

fn wire() -> Conductor {
    Conductor::solid(0.005, COPPER)
}

#[track_caller]
fn built(grid: GridBuilder) -> Grid {
    grid.build(&Run::new()).unwrap()
}
