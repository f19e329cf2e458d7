//! Fitting a cable's wideband model, and stepping it.

use super::{Case, Timing, best};
use earthline::cable::{Cable, Formation};
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::wideband::{FittedLine, PoleResidue};
use earthline::{Result, Run, earth::Earth};

pub const CASES: &[Case] = &[("line-fit", compared), ("line-fit-24", large), ("line-step", step)];

const LENGTH: f64 = 5e3;

/// 132 kV cables in rows of three, 0.3 m apart, from 1 m deep in 100 ohm m.
fn cables(count: u8) -> Result<CrossSection> {
    let core = Cable::builder().core(&Conductor::solid(0.01515, Material::new(1.7241e-8, 1.0)));
    let insulated = core.screen(0.01665).lossy_insulation(0.03215, 2.5, 0.001, 50.0).screen(0.03345);
    let cable = insulated.tube(0.03425, Material::new(2.84e-8, 1.0)).insulation(0.03775, 2.3).build()?;
    let place = |formation: Formation, k: u8| {
        formation.cable(&k.to_string(), &cable, 0.3 * f64::from(k % 3), -1.0 - 0.3 * f64::from(k / 3))
    };
    (0..count).fold(Formation::in_earth(&Earth::uniform(100.0)?), place).build()
}

/// From the cross-section to a passive model of DC to 1 MHz, at the default tolerance.
fn fit(line: &CrossSection) -> Result<FittedLine> {
    FittedLine::builder(line, LENGTH, 1e6).build(&Run::new())
}

/// The answer is the length; then Z and Y at 601 frequencies from 1 Hz to 1 MHz; and then, for Yc and each part of H,
/// the delay, the number of poles, the poles, the constant and the residues.
fn compared() -> Result<Timing> {
    let (line, mut answer) = (cables(3)?, vec![LENGTH]);
    let (seconds, model) = best(|| fit(&line))?;
    let frequencies: Vec<f64> = (0..=600).map(|k| 10f64.powf(f64::from(k) / 100.0)).collect();
    for constants in line.sweep(&frequencies, &Run::new())? {
        let entries = constants.series_impedance().as_slice().iter().chain(constants.shunt_admittance().as_slice());
        answer.extend(entries.flat_map(|entry| [entry.re, entry.im]));
    }
    for part in [model.characteristic_admittance()].into_iter().chain(model.propagation()) {
        answer.extend([part.delay(), part.poles().len() as f64].iter().chain(part.poles()));
        answer.extend([part.constant()].into_iter().chain(part.residues()).flat_map(|matrix| matrix.as_slice()));
    }
    Ok(Timing { seconds, answer })
}

/// Twelve cables. The answer is the two errors, and the delays and poles of H.
fn large() -> Result<Timing> {
    let line = cables(12)?;
    let (seconds, model) = best(|| fit(&line))?;
    let (delays, poles) = (model.propagation().len(), model.propagation().iter().flat_map(PoleResidue::poles).count());
    Ok(Timing {
        seconds,
        answer: vec![model.admittance_error(), model.propagation_error(), delays as f64, poles as f64],
    })
}

/// One time step of the three cables, with 1 V on a core and all other ends earthed. The answer is its current in A.
fn step() -> Result<Timing> {
    let (mut stepper, mut voltages) = (fit(&cables(3)?)?.stepper(1e-7)?, [0.0; 12]);
    voltages[0] = 1.0;
    let (seconds, ()) = best(|| {
        stepper.reset();
        (0..10_000).try_for_each(|_| stepper.step(&voltages))
    })?;
    Ok(Timing { seconds: seconds / 1e4, answer: vec![stepper.currents()[0]] })
}
