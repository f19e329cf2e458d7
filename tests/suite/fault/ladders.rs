//! Single lines, whose currents have closed forms.

use super::*;
use crate::support::*;
use earthline::Run;
use earthline::fault::Fault;
use earthline::grounding::Grid;
use earthline::overhead::Form;

/// The change that a fault makes to a reading of the healthy line, whose charging current the closed forms lack.
fn change(
    network: &Network,
    fault: impl Fn(f64) -> Fault,
    read: impl Fn(&earthline::fault::FaultState) -> Vec<Complex64>,
) -> Vec<Complex64> {
    let [faulted, healthy] = [0.0, 1e9].map(|resistance| network.solve(&fault(resistance)).unwrap());
    read(&faulted).iter().zip(read(&healthy)).map(|(a, b)| (a - b) / faulted.fault_current()).collect()
}

#[test]
fn far_from_both_ends_the_towers_are_an_endless_ladder() {
    let (span, footing) = (100.0, 2.0);
    let network = radial(&Line::overhead(&shielded()).towers(120, span, footing).span(span)).build().unwrap();
    let z = shielded().matrices(Form::Bundled, 50.0).unwrap().series_impedance().clone();
    let (own, coupled) = (z[(3, 3)] * span, z[(0, 3)] / z[(3, 3)]);
    let ladder = 0.5 * own + (0.25 * own * own + own * footing).sqrt();
    let rise = (1.0 - coupled) / (1.0 / footing + 2.0 / ladder);
    let fault = |resistance| Fault::at_tower("line", 60, 0, resistance);
    let rises = change(&network, fault, |state| state.tower_rises("line").unwrap());
    for away in 0..10 {
        let expected = rise * (1.0 - own / ladder).powi(away as i32);
        [rises[60 - away], rises[60 + away]].into_iter().for_each(|ours| assert_close(ours, expected, 1e-3));
    }
    let shield = change(&network, fault, |state| state.span_currents("line", "shield").unwrap());
    assert_close(shield[60], -coupled - rise / ladder, 1e-3);
    assert_close(shield[61], rise / ladder, 1e-3);
    let grid = change(&network, fault, |state| vec![state.grid_current("near").unwrap()]);
    assert_close(grid[0], -(1.0 - coupled) * ladder / (ladder + 0.5), 1e-3);
}

#[test]
fn sheaths_bonded_at_both_ends_have_their_reduction_factor() {
    let (length, z) = (800.0, cables().constants(50.0).unwrap().series_impedance().clone());
    let state = radial(&Line::cables(&cables(), CORES).span(length))
        .build()
        .unwrap()
        .solve(&Fault::at_bus("far", 0, 0.0))
        .unwrap();
    let mean = |column: usize| (z[(1, column)] + z[(3, column)] + z[(5, column)]) * length / 3.0;
    let sheaths = (mean(1) + mean(3) + mean(5)) / 3.0;
    assert_close(state.split_factor("far").unwrap(), ((sheaths - mean(0)) / (sheaths + 1.3)).norm(), 0.005);
}

#[test]
fn sheaths_follow_their_bonding() {
    let currents = |line: Line| {
        let state = radial(&line).build().unwrap().solve(&Fault::at_bus("far", 0, 0.0)).unwrap();
        let sheaths = ["a.sheath", "b.sheath", "c.sheath"].map(|name| state.span_currents("line", name).unwrap());
        (sheaths, state.fault_current().norm(), state.split_factor("far").unwrap())
    };
    let start = Line::cables(&cables(), CORES).span(400.0);
    let (crossed, fault, _) = currents(start.clone().cross_bond().span(400.0).cross_bond().span(300.0));
    for k in 0..3 {
        assert_within(crossed[k][0], crossed[(k + 1) % 3][1], 1e-3 * fault);
        assert_within(crossed[k][0], crossed[(k + 2) % 3][2], 1e-3 * fault);
    }
    assert!((crossed[0][0] - crossed[1][0]).norm() > 0.01 * fault);
    let (open, fault, split) = currents(start.open("a.sheath").open("b.sheath").open("c.sheath"));
    assert!(open.iter().all(|sheath| sheath[0].norm() < 1e-3 * fault));
    assert_close(split, 1.0, 1e-3);
}

#[test]
fn without_a_shield_wire_the_fault_sees_the_sources_sequences_the_line_and_both_earths() {
    let tower = unshielded().build().unwrap();
    let network = radial(&Line::overhead(&tower).towers(3, 300.0, 12.0).span(300.0)).build().unwrap();
    let line = tower.matrices(Form::Phases, 50.0).unwrap().series_impedance()[(1, 1)] * 600.0;
    let emf = Complex64::from_polar(220e3 / 3f64.sqrt(), -120f64.to_radians());
    let state = network.solve(&Fault::at_tower("line", 1, 1, 3.0)).unwrap();
    assert_close(state.fault_current(), emf / (complex(1.6, 17.0) / 3.0 + line + 3.0 + 12.0 + 0.5), 1e-4);
    assert_close(state.footing_currents("line").unwrap()[1], state.fault_current(), 1e-12);
    assert_eq!(network.tower_positions("line").unwrap(), [300.0, 600.0, 900.0]);
}

#[test]
fn a_source_gives_back_its_fault_levels_and_a_grid_stands_in_for_a_resistance() {
    let source = Source::fault_levels(132e3, 20e3, 14.0, 23e3, 12.0);
    let alone = Network::builder(60.0).substation("bus", 1.0).source("bus", source).build().unwrap();
    let current = alone.solve(&Fault::at_bus("bus", 0, 0.0)).unwrap().fault_current();
    assert_close(current, Complex64::from_polar(23e3, -12f64.atan()), 1e-10);

    let grid = Grid::builder(&soil()).rectangle("grid", &metal(0.005, 1.7e-8), [0.0, 0.0, -0.5], [30.0; 2], [2; 2]);
    let grid = grid.feed([0.0, 0.0, -0.5]).build(&Run::new()).unwrap();
    let line = Line::overhead(&shielded()).towers(9, 300.0, 10.0).span(300.0);
    let network = radial(&line).substation("yard", grid.to_impedance()).line("spur", "far", "yard", &line);
    let state = network.build().unwrap().solve(&Fault::at_bus("yard", 0, 0.0)).unwrap();
    let rise = grid.solve(50.0, state.grid_current("yard").unwrap(), &Run::new()).unwrap().rise();
    assert_close(rise, state.rise("yard").unwrap(), 1e-12);
}

#[test]
fn a_line_fed_from_both_ends_matches_opendss() {
    let tower = shield(shield(unshielded(), "left", -4.5, 25.0), "right", 4.5, 25.0).build().unwrap();
    let network = radial(&Line::overhead(&tower).towers(300, 300.0, 15.0).span(300.0)).source("far", source(2.0));
    let network = network.build().unwrap();
    for r in table(include_str!("../../data/tower_faults.csv")) {
        let state = network.solve(&Fault::at_tower("line", r[0] as usize, 0, 0.01)).unwrap();
        let ours =
            [state.fault_current(), state.tower_rises("line").unwrap()[r[0] as usize], state.rise("near").unwrap()];
        ours.into_iter()
            .zip(r[1..].chunks(2))
            .for_each(|(ours, theirs)| assert_close(ours, complex(theirs[0], theirs[1]), 1e-3));
    }
}
