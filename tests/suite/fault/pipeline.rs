//! A network as the source of a study on a map.

use super::*;
use crate::support::*;
use earthline::Alignment;
use earthline::fault::Fault;
use earthline::induction::{self, Case, Pipe, Study, Victim};
use std::f64::consts::TAU;

/// A pipe that crosses at right angles has no EMF. Well coated, it floats at the mean potential of the soil along it.
#[test]
fn a_pipeline_beside_a_faulted_tower_has_the_soils_rise_across_its_coating() {
    let network = radial(&Line::overhead(&shielded()).towers(9, 300.0, 10.0).span(300.0)).build().unwrap();
    let (fault, crossing, half) = (Fault::at_tower("line", 4, 1, 0.0), 1525.0, 1000.0);
    let [line, across] =
        [[(0.0, 0.0), (3000.0, 0.0)], [(crossing, -half), (crossing, half)]].map(|ends| Alignment::new(&ends).unwrap());
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0));
    let pipe = Pipe::new(&steel, 0.003, 2.3, 1e6).buried("pipe", &soil(), 1.5).unwrap();
    let source = induction::Source::circuit(&network.to_circuit().unwrap(), 50.0).route_along("line", &line);
    let study = Study::on_map(source).victim(Victim::along(&across, &pipe)).build().unwrap();
    let induced = study.solve(Case::new().element(network.fault_element(&fault).unwrap())).unwrap();

    let state = network.solve(&fault).unwrap();
    let towers = network.tower_positions("line").unwrap().into_iter().zip(state.footing_currents("line").unwrap());
    let grids = [(0.0, "near"), (3000.0, "far")].map(|(position, name)| (position, state.grid_current(name).unwrap()));
    let earths: Vec<(f64, Complex64)> =
        towers.chain(grids).map(|(at, current)| ((at - crossing).hypot(1.5), current * 100.0 / TAU)).collect();
    let floating: Complex64 = earths.iter().map(|(apart, strength)| strength * (half / apart).asinh() / half).sum();
    let soil = |north: f64| earths.iter().map(|(apart, strength)| strength / apart.hypot(north)).sum::<Complex64>();
    assert!(soil(0.0).norm() > 300.0);
    for north in [0.0, 40.0, -700.0] {
        assert_within(
            induced.coating_stress("pipe", half + north).unwrap(),
            floating - soil(north),
            0.01 * soil(0.0).norm(),
        );
    }
}
