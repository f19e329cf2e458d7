//! Fronts and spikes far shorter than the resolution, and signals that come after the end.

use super::*;
use earthline::cable::{Formation, Wall};
use earthline::conductor::{Conductor, Material};
use std::f64::consts::PI;

fn out() -> Terminal {
    Terminal::node("out")
}

/// 1 ohm, 10 uH and 10 nF in series, which ring at 503 kHz.
fn resonator() -> CircuitBuilder {
    let inner = Impedance::resistance(1.0).series(Impedance::inductance(1e-5));
    Circuit::builder().element(source(&out(), inner)).element(Element::earth(out(), Impedance::capacitance(1e-8)))
}

fn divider() -> CircuitBuilder {
    Circuit::builder().element(source(&out(), 1.0)).element(Element::earth(out(), 1.0))
}

fn study(resolution: f64, signals: impl IntoIterator<Item = Signal>) -> Transient {
    let study = Transient::new(100.0 * resolution, resolution).read(Reading::voltage(out()));
    signals.into_iter().fold(study, |study, signal| study.drive("source", signal))
}

#[test]
fn ringing_far_above_the_resolution_still_sets_the_peak() {
    let (a, w) = (5e4, (1e13f64 - 25e8).sqrt());
    let exact = |t: f64| 1.0 - (-a * t).exp() * ((w * t).cos() + a / w * (w * t).sin());
    for (resolution, delay) in [(1e-5, 0.0), (1e-4, 0.0), (1e-3, 0.0), (1e-3, 0.0304), (1e-3, 0.03)] {
        for signal in [Signal::step(1.0), Signal::ramp(1.0, 1e-9), Signal::sampled(&[(0.0, 0.0), (1e-9, 1.0)])] {
            let waveforms = solve(resonator(), study(resolution, [signal.delayed(delay)]));
            let reading = &waveforms.readings()[0];
            assert_close(reading.peak(), exact(PI / w), 0.01);
            assert_within(reading.peak_time() - delay, PI / w, 1e-7);
            assert_follows(&waveforms, 0, |t| exact((t - delay).max(0.0)), reading.uncertainty());
        }
    }
}

#[test]
fn an_open_line_shorter_than_a_step_doubles_the_front() {
    for loss in [0.0, 1e-5] {
        let circuit = Circuit::builder().section(&distortionless(loss), 0.0, 50.0);
        let study = Transient::new(0.1, 1e-3).drive("source", Signal::ramp(1.0, 2e-7));
        let study = study.read(Reading::voltage(Terminal::at("wire", 50.0)));
        let waveforms = solve(circuit.element(source(&Terminal::at("wire", 0.0), 5.0)), study);
        assert_close(waveforms.readings()[0].peak(), 100.0 / 55.0, 0.01);
    }
}

#[test]
fn a_limiter_that_only_the_overshoot_reaches_has_the_duty_of_a_fine_study() {
    let limiter = Limiter::power_law(0.01, 1.4, 30.0).unwrap();
    let [coarse, fine] = [1e-3, 2e-7].map(|resolution| {
        solve(resonator(), study(resolution, [Signal::step(1.0)]).limiter(out(), Terminal::EARTH, &limiter))
    });
    let (coarse, fine) = (&coarse.limiters()[0], &fine.limiters()[0]);
    assert_close(coarse.current().peak(), fine.current().peak(), 0.02);
    // At 1 V it goes on leaking for the rest of the longer study.
    assert_close(coarse.energy(), fine.energy() + 0.1 * limiter.current(1.0).unwrap(), 0.01);
}

#[test]
fn a_spike_on_top_of_a_slow_wave_is_owned_up_to() {
    let sampled = Signal::sampled(&[(0.0, 0.0), (5e-3, 1.0), (5.001e-3, 5.0), (5.002e-3, 1.0), (2e-2, 0.0)]);
    let impulse = Signal::double_exponential(1.0, 1e-7, 1e-6).delayed(0.030123);
    for (signals, peak) in [(vec![sampled], 2.5), (vec![Signal::ramp(1.0, 0.02), impulse], 0.5 + 0.5 * 0.696837)] {
        let waveforms = solve(divider(), study(1e-3, signals));
        let reading = &waveforms.readings()[0];
        assert!(!waveforms.is_settled());
        assert_within(reading.peak(), peak, reading.uncertainty());
    }
}

#[test]
fn what_comes_after_the_end_changes_nothing() {
    let late = [Signal::ramp(1.0, 1e-3), Signal::ramp(1e4, 1e-5).delayed(1.2e-3)];
    assert_follows(&solve(divider(), study(1e-5, late)), 0, |t| 500.0 * t, 1e-3);
    let store = Element::earth(out(), Impedance::capacitance(1e-3));
    let late = Signal::sampled(&[(0.0, 1.0), (1.05e-3, 1.0), (1.1e-3, 1e4)]);
    let waveforms = solve(Circuit::builder().element(source(&out(), 1.0)).element(store), study(1e-5, [late]));
    assert_follows(&waveforms, 0, |t| 1.0 - (-t / 1e-3).exp(), 1e-3);
}

#[test]
fn a_front_beyond_a_models_band_is_never_called_settled() {
    let wall = Wall::polygon(&[(0.0, 0.0), (2.0, 0.0), (0.0, 2.0)]).unwrap().with_resistivity(100.0).unwrap();
    let wire = Conductor::solid(0.01, Material::new(1.7e-8, 1.0));
    let line = Formation::in_tunnel(&wall).conductor("wire", &wire, 0.5, 0.5).build().unwrap();
    let circuit = Circuit::builder().section(&line, 0.0, 50.0).element(source(&Terminal::at("wire", 0.0), 5.0));
    let study = Transient::new(2.0, 1e-2).read(Reading::voltage(Terminal::at("wire", 50.0)));
    assert!(solve(circuit.clone(), study.clone().drive("source", Signal::ramp(1.0, 1.0))).is_settled());
    let waveforms = solve(circuit, study.drive("source", Signal::step(1.0)));
    assert!(!waveforms.is_settled() && waveforms.caveats().iter().any(|caveat| caveat.text().contains("too fast")));
}
