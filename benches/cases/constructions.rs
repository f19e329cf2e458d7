//! The constants of cables with several cores.

use super::{Case, Timing, best};
use earthline::cable::{Cable, Formation};
use earthline::conductor::{Conductor, Material};
use earthline::units::MM;
use earthline::{Result, earth::Earth};

pub const CASES: &[Case] = &[("armoured", || armoured(100)), ("armoured-1000", || armoured(1000))];

/// A three-core cable in this many steel wires, in the sea bed, from its layers to its Z and Y. The time is that of the
/// slowest frequency from 50 Hz to 1 MHz, with the whole build in each. The answer is the first core's Z at each.
fn armoured(wires: usize) -> Result<Timing> {
    let constants = |frequency: f64| {
        let core = Cable::builder().core(&Conductor::solid(17.5 * MM, Material::new(2.2e-8, 1.0))).screen(19.0 * MM);
        let core = core.lossy_insulation(39.0 * MM, 2.5, 0.001, 50.0).screen(41.0 * MM);
        let core = core.tube(43.5 * MM, Material::new(2.6e-7, 1.0)).insulation(46.0 * MM, 2.3).build()?;
        let (radius, steel) = (310.0 * MM / wires as f64, Material::new(1.38e-7, 300.0).with_hysteresis(0.3, 50.0));
        let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 92.0 * MM).lay_length(-2.8).insulation(101.0 * MM, 2.3);
        let cable =
            cores.wires(101.0 * MM + 2.0 * radius, wires, radius, 0.2, steel).insulation(112.0 * MM, 2.3).build()?;
        let sea = Earth::layered(&[0.25, 1.0], &[30.0])?;
        Formation::in_earth(&sea).cable("export", &cable, 0.0, -31.0).build()?.constants(frequency)
    };
    let mut timing = Timing { seconds: 0.0, answer: Vec::new() };
    for frequency in [50.0, 1e4, 1e6] {
        let (seconds, constants) = best(|| constants(frequency))?;
        let z = constants.series_impedance()[(0, 0)];
        timing.seconds = timing.seconds.max(seconds);
        timing.answer.extend([z.re, z.im]);
    }
    Ok(timing)
}
