//! Fitted models, against the exact section and the frequency-domain waveforms.

mod frequency;
mod network;
mod refusals;
mod stepping;

use earthline::cable::{Cable, Formation};
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::wideband::FittedLine;
use earthline::{Matrix, Run, earth::Earth};

const COPPER: Material = Material::new(1.7241e-8, 1.0);

fn earth() -> Earth {
    Earth::uniform(100.0).unwrap()
}

/// Phases in a row, 8 m apart.
fn overhead(names: &[&str]) -> CrossSection {
    let wire = Conductor::solid(0.015, Material::new(3.5e-8, 1.0));
    let place = |line: earthline::line::CrossSectionBuilder, name: &&str| {
        line.conductor(name, &wire, 8.0 * f64::from(name.as_bytes()[0] - b'a'), 12.0)
    };
    names.iter().fold(CrossSection::builder(&earth()), place).build().unwrap()
}

fn cable() -> Cable {
    let insulated = Cable::builder().core(&Conductor::solid(0.015, COPPER)).insulation(0.032, 2.5);
    insulated.tube(0.033, Material::new(2.84e-8, 1.0)).insulation(0.038, 2.3).build().unwrap()
}

fn three_cables() -> CrossSection {
    Formation::in_earth(&earth()).flat(&cable(), 0.0, -1.0, 0.3).build().unwrap()
}

fn one_cable() -> CrossSection {
    Formation::in_earth(&earth()).cable("a", &cable(), 0.0, -1.0).build().unwrap()
}

/// A contact wire that does not leak, over a rail that does.
fn railway() -> CrossSection {
    let rail = Conductor::solid(0.05, Material::new(2.1e-7, 70.0)).leakage(1e-4);
    let line = CrossSection::builder(&earth()).conductor("contact", &Conductor::solid(0.007, COPPER), 0.0, 5.3);
    line.conductor("rail", &rail, 0.0, 0.5).build().unwrap()
}

/// Two wires of constant parameters, whose two delays differ by about `split`.
fn given(resistance: f64, split: f64) -> CrossSection {
    let pair = |own: f64, mutual: f64| Matrix::from_rows(&[[own, mutual], [mutual, own]]).unwrap();
    let (inductance, capacitance) = (pair(1e-6, 2e-7), pair(2e-11, 2e-11 * (split - 0.2)));
    CrossSection::from_matrices(&["a", "b"], &pair(resistance, 0.0), &inductance, &pair(0.0, 0.0), &capacitance)
        .unwrap()
}

fn fit(line: &CrossSection, length: f64, highest_frequency: f64) -> FittedLine {
    FittedLine::builder(line, length, highest_frequency).build(&Run::new()).unwrap()
}
