//! A circuit so large that one solution takes it in stages.

use crate::reference_line;
use crate::support::*;
use earthline::circuit::{Circuit, Element, Terminal};

#[test]
fn a_large_looped_network_gives_what_its_few_long_sections_give() {
    let line = reference_line::cross_section().unwrap();
    let at = |name, route, position| Terminal::at(name, position).on(route);
    let solve = |count: u32| {
        let end = |k: u32| 6e4 * (f64::from(k) / f64::from(count)).powf(1.2);
        let source = Element::voltage_source(at("contact 1", "", 0.0), at("inner rail 1", "", 0.0), 25e3, 1.0);
        let mut circuit = Circuit::builder().element(source);
        for (route, fork) in [("", 0.0), ("north", 5e3), ("south", 31e3)] {
            circuit = (0..count).fold(circuit, |circuit, k| circuit.section_on(route, &line, end(k), end(k + 1)));
            circuit = circuit.elements(
                ["contact 1", "inner rail 1"].map(|name| Element::bond([at(name, "", fork), at(name, route, 0.0)])),
            );
        }
        let chord = Element::impedance(at("contact 1", "north", 2e4), at("contact 1", "south", 4e4), 5.0);
        circuit
            .element(chord)
            .element(Element::earth(at("contact 1", "south", 5e4), 100.0))
            .build()
            .unwrap()
            .solve(50.0)
            .unwrap()
    };
    let (few, many) = (solve(1), solve(700));
    for terminal in [at("contact 1", "north", 12345.0), at("inner rail 1", "south", 45678.0), at("telecom", "", 777.0)]
    {
        assert_close(many.voltage(&terminal).unwrap(), few.voltage(&terminal).unwrap(), 1e-7);
        assert_close(many.current(&terminal).unwrap(), few.current(&terminal).unwrap(), 1e-6);
    }
}
