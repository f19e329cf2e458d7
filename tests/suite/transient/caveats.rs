//! What waveforms say when they may be off.

use super::*;
use crate::reference_route::{LENGTHS, buried, imai, impulse, route, study, terminated};
use earthline::CaveatKind::{self, Accuracy, Range};
use earthline::conductor::{Conductor, Material};
use earthline::{earth::Earth, line::Junction};

#[track_caller]
fn assert_says(waveforms: &Waveforms, kind: CaveatKind, words: &str) {
    let says = |caveat: &earthline::Caveat| caveat.kind() == kind && caveat.to_string().contains(words);
    assert!(waveforms.caveats().iter().any(says), "{:?}", waveforms.caveats());
}

/// 1 kohm into 1 nF.
fn filter() -> (CircuitBuilder, Reading) {
    let out = Terminal::node("out");
    let store = Element::earth(out.clone(), Impedance::capacitance(1e-9));
    (Circuit::builder().element(source(&out, 1e3)).element(store), Reading::voltage(out))
}

#[test]
fn a_lightning_impulse_on_a_cable_route_has_none() {
    for line in [imai().unwrap(), buried().unwrap()] {
        let waveforms = solve(terminated(&route(&line, &LENGTHS).build().unwrap()), study(10e-6, impulse(1.0)));
        assert_eq!(waveforms.caveats(), []);
    }
}

#[test]
fn a_missed_tolerance_names_the_worst_waveform() {
    let (circuit, voltage) = filter();
    let study = Transient::new(5e-6, 1e-7).drive("source", Signal::step(1.0)).read(voltage);
    assert_eq!(solve(circuit.clone(), study.clone()).caveats(), []);
    // The current jumps.
    let waveforms = solve(circuit, study.read(Reading::element_current("source", 0)).tolerance(1e-6));
    assert_says(&waveforms, Accuracy, "reading 1: its uncertainty is");
}

#[test]
fn a_lines_caveats_reach_solutions_sweeps_and_waveforms() {
    // Over this earth, which has no permittivity, displacement current matters from 18 kHz on.
    let wire = Conductor::solid(0.01, Material::new(1.7e-8, 1.0));
    let line = CrossSection::builder(&Earth::uniform(1e4).unwrap()).conductor("wire", &wire, 0.0, 8.0).build().unwrap();
    let far = Terminal::at("wire", 300.0);
    let builder = Circuit::builder().section(&line, 0.0, 300.0).element(source(&Terminal::at("wire", 0.0), 400.0));
    let circuit = builder.clone().build().unwrap();
    assert_eq!(circuit.solve(50.0).unwrap().caveats(), []);
    let high = circuit.solve(3e5).unwrap();
    assert!(high.caveats().len() == 1 && high.caveats()[0].text().contains("permittivity"));
    assert_eq!(circuit.caveats(&[1e5, 3e5, 50.0]).unwrap(), high.caveats());
    let waves = line.constants(3e5).unwrap().waves().unwrap();
    assert_eq!(Junction::builder(&waves).line(&waves, &[0]).build().unwrap().caveats(), high.caveats());
    let ramp = |rise: f64| {
        let study = Transient::new(4.0 * rise, 0.05 * rise).drive("source", Signal::ramp(1.0, rise));
        solve(builder.clone(), study.read(Reading::voltage(far.clone())))
    };
    assert_says(&ramp(2e-6), Range, "permittivity");
    // The transform of this one reaches as high, but its waveform does not.
    assert_eq!(ramp(1e-4).caveats(), []);
}

#[test]
fn a_front_of_nanoseconds_is_beyond_the_line_models() {
    let circuit = terminated(&route(&buried().unwrap(), &LENGTHS).build().unwrap());
    let study = Transient::new(2e-7, 1e-8).drive("surge", Signal::ramp(1.0, 5e-9));
    let waveforms = solve(circuit, study.read(Reading::voltage(Terminal::at("a.core", 0.0))).tolerance(0.2));
    assert_says(&waveforms, Range, "hold to 10 MHz");
}

#[test]
fn each_edge_of_a_sampled_signal_is_looked_at_up_to_eight() {
    let run = |edges: u32| {
        let edge = |k: u32| [0, 1].map(|end| (0.0101 * f64::from(k) + 1e-6 * f64::from(end), f64::from((k + end) % 2)));
        let signal = Signal::sampled(&(0..edges).flat_map(edge).collect::<Vec<_>>());
        let (circuit, _) = filter();
        solve(circuit, Transient::new(0.1, 1e-3).drive("source", signal).read(Reading::element_current("source", 1)))
    };
    assert!(run(8).caveats().iter().all(|caveat| caveat.object() != "a sampled signal"));
    assert_says(&run(9), Accuracy, "more than 8 fronts");
}

#[test]
fn ringing_at_the_end_of_a_long_line_may_come_after_the_closer_look() {
    let (far, out) = (Terminal::at("wire", 1e5), Terminal::node("out"));
    let circuit = Circuit::builder()
        .section(&distortionless(1e-6), 0.0, 1e5)
        .element(source(&Terminal::at("wire", 0.0), 50.0))
        .element(Element::impedance(far, out.clone(), Impedance::inductance(1e-5)))
        .element(Element::earth(out.clone(), Impedance::capacitance(1e-11)));
    let study = |signal: Signal| Transient::new(1e-3, 1e-5).drive("source", signal).read(Reading::voltage(out.clone()));
    assert_says(&solve(circuit.clone(), study(Signal::ramp(1.0, 1e-9))), Accuracy, "far end of a line");
    assert_eq!(solve(circuit, study(Signal::ramp(1.0, 1e-4))).caveats(), []);
}
