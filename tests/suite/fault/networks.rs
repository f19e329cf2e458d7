//! A meshed network with every kind of line.

use super::*;
use crate::support::*;
use earthline::Run;
use earthline::circuit::Terminal;
use earthline::fault::Fault;

const SUBSTATIONS: [&str; 3] = ["east", "north", "west"];

fn double_circuit() -> Tower {
    let arms = [("d", -8.0), ("e", 0.0), ("f", 8.0)].into_iter();
    let tower = arms.fold(shield(unshielded(), "shield", 0.0, 34.0), |tower, (name, x)| {
        tower.wire(name, Wire::new(&metal(0.012, 3.3e-8), x, 26.0).bundle(2, 0.4)).phase(name, &[name])
    });
    tower.circuit(["a", "b", "c"]).circuit(["f", "d", "e"]).build().unwrap()
}

fn lines() -> [(&'static str, [&'static str; 2], Line); 4] {
    let buried = shield(shield(unshielded(), "shield", 0.0, 25.0), "counterpoise", 0.0, -0.6).build().unwrap();
    let cable = Line::cables(&cables(), CORES).span(400.0).cross_bond().span(400.0).cross_bond().span(350.0);
    let cable = cable.tower(5.0).span(200.0).open("a.sheath");
    let mixed = Line::overhead(&buried).towers(2, 250.0, 20.0).then(&Line::overhead(&shielded()).towers(3, 310.0, 8.0));
    let bare = Line::overhead(&unshielded().build().unwrap()).towers(3, 200.0, 30.0).span(90.0);
    let gapped = Line::overhead(&shielded())
        .open("shield")
        .towers(2, 300.0, 9.0)
        .span(100.0)
        .span(200.0)
        .tower(complex(4.0, 1.0));
    [
        ("mixed", ["north", "east"], mixed.then(&cable)),
        ("double", ["east", "west"], Line::overhead(&double_circuit()).towers(4, 350.0, 12.0).span(150.0)),
        ("bare", ["west", "north"], bare),
        ("gapped", ["west", "north"], gapped.open("shield").towers(2, 280.0, 11.0).span(50.0)),
    ]
}

fn mesh(reversed: bool) -> Network {
    let (mut substations, mut lines) = (SUBSTATIONS.into_iter().zip([0.4, 1.5, 0.9]).collect::<Vec<_>>(), lines());
    if reversed {
        substations.reverse();
        lines.reverse();
    }
    let network =
        substations.iter().fold(Network::builder(50.0), |network, &(name, grid)| network.substation(name, grid));
    let network = lines.iter().fold(network, |network, (name, [from, to], line)| network.line(name, from, to, line));
    network.source("north", source(1.0)).source("west", source(3.0)).build().unwrap()
}

#[test]
fn the_sweep_gives_what_each_fault_gives_alone() {
    let network = mesh(false);
    let sweep = network.sweep(0.3, &Run::new()).unwrap();
    assert_eq!(sweep.faults().len(), 3 * (3 + 6 + 3 + 5) + 6 * 4);
    let mut highest = [0.0f64; 2];
    for (k, fault) in sweep.faults().iter().enumerate() {
        let state = network.solve(fault).unwrap();
        let local =
            fault.tower().map_or_else(|| state.rise(fault.name()), |tower| Ok(state.tower_rises(fault.name())?[tower]));
        assert_close(sweep.fault_currents()[k], state.fault_current(), 1e-8);
        assert_close(sweep.local_rises()[k], local.clone().unwrap(), 1e-7);
        SUBSTATIONS
            .iter()
            .for_each(|name| assert_within(sweep.rises(name).unwrap()[k], state.rise(name).unwrap(), 1e-3));
        highest = [highest[0].max(state.rise("east").unwrap().norm()), highest[1].max(local.unwrap().norm())];
    }
    assert_close(
        network.solve(sweep.worst_for("east").unwrap()).unwrap().rise("east").unwrap().norm(),
        highest[0],
        1e-9,
    );
    let worst = sweep.faults().iter().position(|fault| fault == sweep.worst_local()).unwrap();
    assert_close(sweep.local_rises()[worst].norm(), highest[1], 1e-7);
    assert_eq!(mesh(true).sweep(0.3, &Run::new().threads(2)).unwrap().fault_currents(), sweep.fault_currents());
}

#[test]
fn what_enters_the_soil_leaves_it_again() {
    let state = mesh(false).solve(&Fault::at_tower("double", 2, 4, 0.0)).unwrap();
    let grids: Complex64 = SUBSTATIONS.iter().map(|name| state.grid_current(name).unwrap()).sum();
    let footings: Complex64 = lines().iter().flat_map(|line| state.footing_currents(line.0).unwrap()).sum();
    let counterpoise = state.span_currents("mixed", "counterpoise").unwrap();
    assert!(counterpoise[0].norm() > 10.0 && counterpoise[2] == Complex64::ZERO);
    // The counterpoise leaks the rest.
    assert!((grids + footings).norm() > 10.0);

    let network = radial(&Line::overhead(&double_circuit()).towers(9, 300.0, 12.0).span(300.0)).build().unwrap();
    let state = network.solve(&Fault::at_tower("line", 4, 3, 0.0)).unwrap();
    let (shield, footings) = (state.span_currents("line", "shield").unwrap(), state.footing_currents("line").unwrap());
    let (grids, fault) =
        (state.grid_current("near").unwrap() + state.grid_current("far").unwrap(), state.fault_current());
    assert_within(grids + footings.iter().sum::<Complex64>(), 0.0, 3e-4 * fault.norm());
    assert_close(footings[4] + shield[5] - shield[4], fault, 1e-4);
    let phase = state.span_currents("line", "f").unwrap();
    assert_close(phase[4] - phase[5], fault, 1e-4);
}

#[test]
fn the_circuit_with_a_fault_element_is_the_same_network() {
    let network = mesh(false);
    for fault in
        [Fault::at_tower("double", 1, 5, 1.0), Fault::at_tower("bare", 2, 0, 0.0), Fault::at_bus("east", 2, 0.0)]
    {
        let circuit = network.to_circuit().unwrap().to_builder().element(network.fault_element(&fault).unwrap());
        let (solution, state) = (circuit.build().unwrap().solve(50.0).unwrap(), network.solve(&fault).unwrap());
        assert_close(solution.element_currents("fault").unwrap()[0], state.fault_current(), 1e-6);
        let shield = solution.voltage(&Terminal::at("shield", 700.0).on("double")).unwrap();
        assert_close(shield, state.tower_rises("double").unwrap()[1], 1e-5);
    }
}
