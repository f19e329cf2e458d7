//! Timed jobs: a fault at every tower of a line, from its description to its answer.

use super::{Case, Timing, best};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::fault::{Fault, Line, Network, NetworkBuilder, Source};
use earthline::overhead::{Form, Tower, Wire};
use earthline::{Complex64, Result, Run};

pub const CASES: &[Case] =
    &[("fault-sweep", || sweep(300)), ("fault-sweep-3000", || sweep(3000)), ("fault-radial", radial)];

/// Three phases under two shield wires.
fn tower() -> Result<Tower> {
    let [phase, shield] = [(0.012, 3.3e-8), (0.006, 8e-8)].map(|(r, rho)| Conductor::solid(r, Material::new(rho, 1.0)));
    let mut tower = Tower::builder(&Earth::uniform(100.0)?);
    for (name, x) in [("a", -7.0), ("b", 0.0), ("c", 7.0)] {
        tower = tower.wire(name, Wire::new(&phase, x, 18.0)).phase(name, &[name]);
    }
    let shields = tower.wire("left", Wire::new(&shield, -4.5, 25.0)).wire("right", Wire::new(&shield, 4.5, 25.0));
    shields.earthed(&["left", "right"]).build()
}

fn source(scale: f64) -> Source {
    Source::impedances(220e3, scale * Complex64::new(0.6, 6.0), scale * Complex64::new(0.4, 5.0))
}

/// A line that is fed from its near end.
fn network(towers: usize) -> Result<NetworkBuilder> {
    let line = Line::overhead(&tower()?).towers(towers, 300.0, 15.0).span(300.0);
    let network = Network::builder(50.0).substation("near", 0.5).substation("far", 0.8);
    Ok(network.source("near", source(1.0)).line("line", "near", "far", &line))
}

/// The answer ends with the line's Z and Y.
fn timing(seconds: f64, readings: impl IntoIterator<Item = Complex64>) -> Result<Timing> {
    let constants = tower()?.matrices(Form::Bundled, 50.0)?;
    let matrices = [constants.series_impedance().as_slice(), constants.shunt_admittance().as_slice()].concat();
    Ok(Timing {
        seconds,
        answer: readings.into_iter().chain(matrices).flat_map(|value| [value.re, value.im]).collect(),
    })
}

/// The fault current, the tower's rise and the near grid's, for the first phase of each of the first 300
/// towers of a line that is fed from both ends. The sweep has all three phases.
fn sweep(towers: usize) -> Result<Timing> {
    let (seconds, sweep) = best(|| network(towers)?.source("far", source(2.0)).build()?.sweep(0.01, &Run::new()))?;
    let (near, faults) = (sweep.rises("near")?, (0..300).map(|tower| 6 + 3 * tower));
    timing(seconds, faults.flat_map(|k| [sweep.fault_currents()[k], sweep.local_rises()[k], near[k]]))
}

/// The same readings for one fault, at tower 20 of 30.
fn radial() -> Result<Timing> {
    let (seconds, state) = best(|| network(30)?.build()?.solve(&Fault::at_tower("line", 20, 0, 0.01)))?;
    timing(seconds, [state.fault_current(), state.tower_rises("line")?[20], state.rise("near")?])
}
