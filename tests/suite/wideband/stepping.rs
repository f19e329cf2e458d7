//! The stepper, against the waveforms of the inverse Laplace transform and against phasors.

use super::network::simulate;
use super::*;
use crate::support::*;
use earthline::circuit::{Circuit, Element, Reading, Signal, Terminal, Transient};
use earthline::{CaveatKind, Complex64};
use std::f64::consts::TAU;

fn terminals(line: &CrossSection, length: f64) -> Vec<Terminal> {
    [0.0, length].iter().flat_map(|&position| line.names().map(move |name| Terminal::at(name, position))).collect()
}

/// The network of [`simulate`], with a source of 1 V called `source`.
fn circuit(line: &CrossSection, length: f64, ohms: &[f64]) -> Circuit {
    let ends = terminals(line, length);
    let source = Element::voltage_source(ends[0].clone(), Terminal::EARTH, 1.0, ohms[0]).named("source");
    let loads = ends.into_iter().zip(ohms).skip(1).map(|(end, &ohm)| Element::earth(end, ohm));
    Circuit::builder().section(line, 0.0, length).element(source).elements(loads).build().unwrap()
}

/// Steps a surge with the far end open, shorted and about matched. Every voltage, and the source's current, must
/// be within 1 % of the peak of its kind.
fn assert_follows(line: &CrossSection, length: f64, matched: f64, front: f64, duration: f64) {
    let (model, n) = (fit(line, length, 1.0 / front), line.names().len());
    let (signal, resolution) = (Signal::double_exponential(1.0, front, 100.0 * front), front / 2.0);
    let mut stepper = model.stepper(resolution / 16.0).unwrap();
    for far in [1e9, 1e-3, matched] {
        let ohms = [vec![0.1 * matched; n], vec![far; n]].concat();
        let study = Transient::new(duration, resolution).drive("source", signal.clone()).tolerance(0.02);
        let study = terminals(line, length).into_iter().fold(study, |study, end| study.read(Reading::voltage(end)));
        let study = study.read(Reading::element_current("source", 1));
        let exact = circuit(line, length, &ohms).transient(&study, &Run::new()).unwrap();
        let (mut stepped, source) = (Vec::new(), |step: usize| signal.at(step as f64 * resolution / 16.0).unwrap());
        stepper.reset();
        simulate(&mut stepper, &ohms, 16 * exact.times().len(), source, |v, i| stepped.push([v, &i[..1]].concat()));
        let volts = exact.readings()[..2 * n].iter().map(|reading| reading.peak().abs()).fold(0.0, f64::max);
        for (k, reading) in exact.readings().iter().enumerate() {
            // The transform rounds the corner at time 0.
            let pairs = stepped.iter().step_by(16).zip(reading.values()).skip(1);
            let error = pairs.map(|(stepped, exact)| (stepped[k] - exact).abs()).fold(0.0, f64::max);
            let share = error / if k < 2 * n { volts } else { reading.peak().abs() };
            assert!(share < 0.01, "{far} ohm, reading {k}: {share}");
        }
    }
}

#[test]
fn a_surge_on_an_overhead_line_follows_the_transform() {
    assert_follows(&overhead(&["a", "b", "c"]), 25e3, 450.0, 5e-6, 600e-6);
}

#[test]
fn a_surge_on_three_cables_follows_the_transform() {
    assert_follows(&three_cables(), 1e3, 30.0, 1e-6, 60e-6);
}

#[test]
fn a_surge_on_a_long_cable_follows_the_transform() {
    assert_follows(&one_cable(), 80e3, 30.0, 50e-6, 6e-3);
}

#[test]
fn a_surge_on_lines_with_nearly_equal_delays_follows_the_transform() {
    for resistance in [0.0, 1e-3] {
        assert_follows(&given(resistance, 1e-3), 2e3, 220.0, 1e-6, 70e-6);
    }
}

#[test]
fn a_step_longer_than_the_delay_gives_the_steady_state_and_a_caveat() {
    let (line, length, step) = (one_cable(), 300.0, 10e-6);
    let model = fit(&line, length, 1e4);
    let mut stepper = model.stepper(step).unwrap();
    let caveat = stepper.caveats().last().unwrap();
    assert!(caveat.kind() == CaveatKind::Approximation && caveat.text().contains("longer than its shortest delay"));
    assert!(stepper.conductance()[(0, 2)] < 0.0);
    for ohms in [[0.1, 0.1, 0.1, 0.1], [1e4, 1.0, 1e9, 1e9]] {
        let (mut phasor, mut count) = (Complex64::ZERO, 0.0);
        let source = |k: usize| (TAU * 50.0 * step * k as f64).cos();
        stepper.reset();
        simulate(&mut stepper, &ohms, 8000, source, |voltages, _| {
            phasor += f64::from(count >= 6000.0) * voltages[2] * Complex64::cis(-TAU * 50.0 * step * count) / 1000.0;
            count += 1.0;
        });
        let exact = circuit(&line, length, &ohms).solve(50.0).unwrap().voltage(&Terminal::at("a.core", length));
        assert_close(phasor, exact.unwrap(), 5e-3);
    }
}

#[test]
fn a_pulse_between_reflecting_ends_never_grows_whatever_the_step() {
    for (line, length) in [(one_cable(), 30.0), (given(1e-6, 1e-3), 100.0)] {
        let model = fit(&line, length, 1e6);
        for share in [0.07, 0.5, 1.0, 1.3, 20.0, 3000.0] {
            let mut stepper = model.stepper(share * model.propagation()[0].delay()).unwrap();
            assert_eq!(stepper.caveats().len(), model.caveats().len() + usize::from(share > 1.0));
            for ohms in [[1e6; 4], [1e-3; 4], [1e-3, 1e6, 1e6, 1e-3]] {
                let mut sizes = Vec::new();
                stepper.reset();
                let size = |voltages: &[f64], currents: &[f64]| {
                    sizes.push(voltages.iter().zip(currents).map(|(v, i)| v * v + 1e4 * i * i).sum::<f64>());
                };
                simulate(&mut stepper, &ohms, 3000, |step| f64::from(step < 5), size);
                let [early, late] = [0, 2000].map(|first| sizes[first..][..1000].iter().copied().fold(0.0, f64::max));
                assert!(late <= early, "{share} delays, {ohms:?}: {early:e} grows to {late:e}");
            }
        }
    }
}
