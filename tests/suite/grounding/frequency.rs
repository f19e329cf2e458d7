//! Grids with the impedance of their conductors, against exact kernels, published figures and the line engine.

use super::{ROD, built, layered, uniform, wire};
use crate::support::*;
use earthline::ErrorKind::*;
use earthline::circuit::{Circuit, Element, Terminal};
use earthline::conductor::Conductor;
use earthline::earth::Earth;
use earthline::grounding::{Grid, GridBuilder, RodArray};
use earthline::{Complex64, Run};

const END: [f64; 3] = [0.0, 0.0, -0.75];

fn buried_wire(earth: &Earth, conductor: &Conductor) -> GridBuilder {
    Grid::builder(earth).conductor("wire", conductor, END, [50.0, 0.0, -0.75]).feed(END)
}

#[test]
fn wires_and_large_grids_match_sommerfelds_kernels() {
    for r in table(include_str!("../../data/grid_impedance.csv")) {
        let (near, far) = ([0.0, 0.0, -r[3]], [r[4] * r[5], r[4] * r[6], -r[3]]);
        let grid = Grid::builder(&layered(&r[..2], &r[2..3])).feed(near).accuracy(0.03);
        let grid = match r[6] as usize {
            0 => grid.conductor("grid", &wire(), near, far),
            across => grid.rectangle("grid", &wire(), near, [far[0], far[1]], [r[5] as usize, across]),
        };
        let (state, z) = (built(grid).solve(r[7], 1.0, &Run::new()).unwrap(), complex(r[8], r[9]));
        assert_close(state.impedance(), z, 0.003);
        assert_within(state.potential(far).unwrap(), complex(r[10], r[11]), 0.003 * z.norm());
        assert_close(state.leakage().iter().sum::<Complex64>(), 1.0, 1e-10);
    }
}

/// Arnautovski-Toseva et al. 2007, from a transcription.
#[test]
fn a_buried_wire_has_its_published_impedance() {
    for (lower, published) in [(1000.0, [13.9, 14.1]), (10.0, [1.8, 2.6])] {
        let grid = built(buried_wire(&layered(&[100.0, lower], &[1.0]), &wire()));
        for (z, published) in grid.sweep(&[1e3, 1e4], &Run::new().threads(2)).unwrap().into_iter().zip(published) {
            assert_close(z.norm(), published, 0.03);
        }
    }
}

#[test]
fn the_soil_beside_a_conductor_follows_it_at_any_frequency() {
    let grid = built(buried_wire(&layered(&[30.0, 1000.0], &[2.0]), &wire()).accuracy(0.003));
    let state = grid.solve(2e4, 1.0, &Run::new()).unwrap();
    for x in [5.0, 20.0, 45.0] {
        let [metal, soil, surface] = [-0.75, -0.7449, 0.0].map(|height| state.potential([x, 0.0, height]).unwrap());
        assert_within(soil, metal, 0.01 * state.rise().norm());
        assert_close(state.touch_voltage("wire", [x, 0.0]).unwrap(), (metal - surface).norm(), 1e-12);
    }
}

#[test]
fn a_long_insulated_lead_adds_pollaczeks_impedance_for_each_metre() {
    let lead = wire().insulated(0.007, 3.0);
    for earth in [uniform(100.0), layered(&[30.0, 1000.0, 10.0], &[5.0, 40.0])] {
        let [short, long] = [3000.0, 5000.0].map(|length| {
            let grid = Grid::builder(&earth).conductor("earth", &lead, END, [length, 0.0, -0.75]).feed(END);
            built(grid.rod("earth", &wire(), [length, 0.0, -0.75], 2.0)).to_impedance().at(1e3).unwrap()
        });
        let outside = earth.mutual_impedance(1e3, -0.75, -0.75, 0.005).unwrap();
        assert_close((long - short) / 2000.0, outside + wire().internal_impedance(1e3).unwrap(), 0.002);
    }
}

#[test]
fn perfect_metal_at_dc_has_one_potential() {
    let grid = built(super::grids::tangle(&uniform(100.0)));
    assert_close(grid.solve(0.0, 1.0, &Run::new()).unwrap().impedance(), grid.resistance(), 3e-4);
    let [direct, slow] = [0.0, 1e-9].map(|frequency| grid.solve(frequency, 1.0, &Run::new()).unwrap());
    assert_close(slow.transferred_potential("pipe").unwrap(), direct.transferred_potential("pipe").unwrap(), 1e-6);
    let ideal = Conductor::with_internal_impedance(0.005, 0.0);
    let grid = built(Grid::builder(&uniform(100.0)).rectangle("grid", &ideal, END, [20.0; 2], [2; 2]).feed(END));
    assert_close(grid.solve(0.0, 1.0, &Run::new()).unwrap().impedance(), grid.resistance(), 1e-12);
}

#[test]
fn rods_and_grids_serve_as_earths_in_a_circuit() {
    let grid = built(buried_wire(&uniform(100.0), &wire()));
    let rods = RodArray::row(&uniform(100.0), ROD, 20, 3.0).wire_conductor(&wire(), 0.005).feed(0).build().unwrap();
    let circuit = Circuit::builder()
        .element(Element::current_source(Terminal::EARTH, Terminal::node("bar"), 1.0))
        .element(Element::earth(Terminal::node("bar"), grid.to_impedance()))
        .element(Element::earth(Terminal::node("bar"), rods.to_impedance()));
    let (a, b) = (grid.sweep(&[800.0], &Run::new()).unwrap()[0], rods.impedance(800.0).unwrap());
    let rise = circuit.build().unwrap().solve(800.0).unwrap().voltage(&Terminal::node("bar")).unwrap();
    assert_close(rise, a * b / (a + b), 1e-12);
}

#[test]
fn frequencies_past_the_method_are_refused() {
    let (run, grid) = (Run::new(), built(buried_wire(&uniform(100.0), &wire())));
    assert_error(grid.solve(2e7, 1.0, &run), OutOfRange, &["frequency", "10 MHz"]);
    assert_error(grid.solve(-50.0, 1.0, &run), InvalidInput, &["frequency is -50"]);
    let brine = built(buried_wire(&uniform(0.01), &wire()));
    assert_error(brine.solve(4e6, 1.0, &run), OutOfRange, &["conductor 0", "ten times its radius", "skin depth"]);
    let rock = built(buried_wire(&uniform(2e4).with_permittivity(10.0).unwrap(), &wire()));
    assert_error(rock.solve(4e6, 1.0, &run).unwrap().potential([1e5, 0.0, 0.0]), OutOfRange, &["wavelengths"]);
}
