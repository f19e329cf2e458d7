//! Circuits, their transients, cable routes and carrier channels.

use super::assert_announced;
use earthline::cable::{Bonding, Cable, Formation, Route};
use earthline::carrier::{Channel, ChannelBuilder, Coupling, End, Footing, Span, WireModes};
use earthline::circuit::{Circuit, CircuitBuilder, Element, Limiter, Port, Reading, Signal, Terminal, Transient};
use earthline::conductor::{Conductor, Material};
use earthline::line::{CrossSection, Junction};
use earthline::overhead::{Tower, Wire};
use earthline::{Impedance, Matrix, Run, earth::Earth};

const METAL: Material = Material::new(2.84e-8, 1.0);

/// Wires `0`, `1` and so on, which hardly couple.
fn wires(count: usize, resistance: f64) -> CrossSection {
    let names: Vec<String> = (0..count).map(|k| k.to_string()).collect();
    let [r, l, g, c] = [resistance, 1e-6, 0.0, 1.2e-11].map(|own| {
        let entry = |k: usize| if k.is_multiple_of(count + 1) { own * (1.0 + 1e-4 * k as f64) } else { 0.0 };
        Matrix::from_column_major(count, count, (0..count * count).map(entry).collect()).unwrap()
    });
    CrossSection::from_matrices(&names, &r, &l, &g, &c).unwrap()
}

/// Unequal sections, with a source at the start and an earth at each joint.
fn ladder(line: &CrossSection, sections: u32) -> CircuitBuilder {
    let (at, source) = (|k: u32| 100.0 * f64::from(k) + f64::from(k).sqrt(), Terminal::at("0", 0.0));
    let add = |circuit: CircuitBuilder, k: u32| {
        circuit.section(line, at(k), at(k + 1)).element(Element::earth(Terminal::at("0", at(k + 1)), 1e3))
    };
    (0..sections)
        .fold(Circuit::builder(), add)
        .element(Element::voltage_source(source, Terminal::EARTH, 1.0, 9.0).named("source"))
}

#[test]
fn a_long_circuit() {
    let circuit = ladder(&wires(2, 1e-4), 40_000).build().unwrap();
    assert_announced(|| circuit.solve(50.0));
    let ports = [Port::new(Terminal::at("1", 0.0), Terminal::EARTH)];
    assert_announced(|| circuit.port_scattering(&ports, &[50.0], &[50.0], &Run::new()));
}

#[test]
fn a_mesh_whose_equations_fill_in() {
    let node = |k: usize| Terminal::node(&k.to_string());
    // Each node is joined to the next, and to one that is scattered far away.
    let links =
        (0..4000).flat_map(|k| [k + 1, k * 1237 + 5].map(|to| Element::impedance(node(k), node(to % 4000), 1.0)));
    let mesh = Circuit::builder().elements(links);
    super::assert_refused(24 << 20, || mesh.build());
}

#[test]
fn a_wide_line() {
    let line = wires(200, 1e-4);
    let (circuit, constants) = (ladder(&line, 3).build().unwrap(), line.constants(1e6).unwrap());
    assert_announced(|| circuit.solve(1e3));
    let (waves, straight): (_, Vec<usize>) = (constants.waves().unwrap(), (0..200).collect());
    let junction = (0..3).fold(Junction::builder(&waves), |junction, _| junction.line(&waves, &straight));
    super::assert_refused(16 << 20, || junction.build());
}

#[test]
fn long_transients() {
    let far = Terminal::at("0", 101.0);
    let study = |samples: f64, signal: Signal| {
        Transient::new(samples * 1e-8, 1e-8).drive("source", signal).read(Reading::voltage(far.clone())).tolerance(0.5)
    };
    let (lossless, ramp) = (ladder(&wires(1, 0.0), 1), Signal::ramp(1.0, 1e-5));
    let circuit = lossless.clone().build().unwrap();
    assert_announced(|| circuit.transient(&study(4e5, ramp.clone()), &Run::new()));
    let circuit = lossless.element(Element::earth(far.clone(), Impedance::capacitance(1e-9))).build().unwrap();
    let limited = study(2e4, Signal::heidler(1.0, 1e-6, 2e-5, 4.0));
    let limited = limited.limiter(far.clone(), Terminal::EARTH, &Limiter::power_law(1.0, 10.0, 5.0).unwrap());
    assert_announced(|| circuit.transient(&limited, &Run::new()));
}

#[test]
fn a_long_cable_route() {
    let cable = Cable::builder().core(&Conductor::solid(0.015, METAL)).insulation(0.033, 2.5);
    let cable = cable.tube(0.034, METAL).insulation(0.038, 2.3).build().unwrap();
    let line = Formation::in_earth(&Earth::uniform(100.0).unwrap()).flat(&cable, 0.0, -1.0, 0.3).build().unwrap();
    let route = |count: usize| Route::builder(Bonding::Cross).sections(&line, &vec![1.0; count]).earthing(1.0);
    let (long, short) = (route(12_000).transposed(true), route(3000).build().unwrap());
    assert_announced(|| long.build());
    assert_announced(|| short.load(50.0, 0.0, 1e3)?.total_loss());
}

fn channel() -> ChannelBuilder {
    let wire = |height: f64| Wire::new(&Conductor::solid(0.01, METAL), 0.0, height);
    let tower = Tower::builder(&Earth::uniform(100.0).unwrap()).wire("A", wire(15.0)).wire("G", wire(20.0));
    let (tower, end) =
        (tower.phase("A", &["A"]).earthed(&["G"]).build().unwrap(), Coupling::phase_to_earth("A", 400.0));
    Channel::builder(&tower).footing(10.0).coupling(End::Sending, end.clone()).coupling(End::Receiving, end)
}

#[test]
fn carrier_channels_and_spans() {
    let towers = (0..150_000).fold(channel().equal_spans(150_000, 300.0), |channel, k| channel.footing_at(k, 5.0));
    assert_announced(|| towers.build());
    let long = channel().equal_spans(50_000, 300.0).build().unwrap();
    assert_announced(|| long.circuit());
    let frequencies: Vec<f64> = (0..120_000).map(|k| 1e4 + f64::from(k)).collect();
    let span =
        Span::from_modes(WireModes::new(600.0, 3e8, 300.0, 3e8), 250.0, &[Footing::Open, Footing::Solid]).unwrap();
    assert_announced(|| span.sweep(&frequencies, &Run::new()));
}
