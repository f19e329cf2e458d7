//! Earth faults in networks, against closed forms, OpenDSS and conservation of current.

mod caveats;
mod ladders;
mod networks;
mod pipeline;
mod refusals;

use earthline::Complex64;
use earthline::cable::{Cable, Formation};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::fault::{Line, Network, NetworkBuilder, Source};
use earthline::line::CrossSection;
use earthline::overhead::{Tower, TowerBuilder, Wire};

const CORES: [&str; 3] = ["a.core", "b.core", "c.core"];

fn soil() -> Earth {
    Earth::uniform(100.0).unwrap()
}

fn metal(radius: f64, resistivity: f64) -> Conductor {
    Conductor::solid(radius, Material::new(resistivity, 1.0))
}

fn unshielded() -> TowerBuilder {
    let phases = [("a", -7.0), ("b", 0.0), ("c", 7.0)].into_iter();
    phases.fold(Tower::builder(&soil()), |tower, (name, x)| {
        tower.wire(name, Wire::new(&metal(0.012, 3.3e-8), x, 18.0)).phase(name, &[name])
    })
}

fn shield(tower: TowerBuilder, name: &str, x: f64, height: f64) -> TowerBuilder {
    tower.wire(name, Wire::new(&metal(0.006, 8e-8), x, height)).earthed(&[name])
}

fn shielded() -> Tower {
    shield(unshielded(), "shield", 0.0, 25.0).build().unwrap()
}

fn cables() -> CrossSection {
    let cable = Cable::builder().core(&metal(0.015, 1.8e-8)).insulation(0.033, 2.5);
    let cable = cable.tube(0.034, Material::new(2.84e-8, 1.0)).insulation(0.038, 2.3).build().unwrap();
    Formation::in_earth(&soil()).trefoil(&cable, 0.0, -1.0, 0.2).build().unwrap()
}

fn source(scale: f64) -> Source {
    Source::impedances(220e3, scale * Complex64::new(0.6, 6.0), scale * Complex64::new(0.4, 5.0))
}

/// One line from a source to a substation that has none.
fn radial(line: &Line) -> NetworkBuilder {
    let network = Network::builder(50.0).substation("near", 0.5).substation("far", 0.8);
    network.source("near", source(1.0)).line("line", "near", "far", line)
}
