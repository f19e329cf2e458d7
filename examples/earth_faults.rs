//! Finds the worst earth fault for a substation, and shows how its current divides along a line.

mod plot;

use earthline::conductor::{Conductor, Material};
use earthline::fault::{Fault, Line, Network, Source};
use earthline::grounding::Grid;
use earthline::overhead::{Tower, Wire};
use earthline::units::{KM, MM};
use earthline::{Complex64, Run, earth::Earth};
use plot::Chart;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (run, earth) = (Run::new(), Earth::uniform(200.0)?);
    let [phase, shield, copper] = [(12.0, 3.3e-8), (6.0, 8e-8), (5.0, 1.72e-8)]
        .map(|(radius, resistivity)| Conductor::solid(radius * MM, Material::new(resistivity, 1.0)));
    let mut tower = Tower::builder(&earth).wire("shield", Wire::new(&shield, 0.0, 27.0).sag(5.0)).earthed(&["shield"]);
    for (name, x) in [("a", -6.0), ("b", 0.0), ("c", 6.0)] {
        tower = tower.wire(name, Wire::new(&phase, x, 20.0).sag(7.0)).phase(name, &[name]);
    }
    let corner = [0.0, 0.0, -0.5];
    let grid =
        Grid::builder(&earth).rectangle("grid", &copper, corner, [80.0, 60.0], [4, 3]).feed(corner).build(&run)?;
    let network = Network::builder(50.0)
        .substation("plant", grid.to_impedance())
        .substation("supply", 0.3)
        .source("plant", Source::fault_levels(132e3, 9e3, 20.0, 11e3, 20.0))
        .source("supply", Source::fault_levels(132e3, 20e3, 12.0, 16e3, 10.0))
        .line("line", "plant", "supply", &Line::overhead(&tower.build()?).towers(79, 300.0, 15.0).span(300.0))
        .build()?;

    let sweep = network.sweep(0.0, &run)?;
    for fault in [&Fault::at_bus("plant", 0, 0.0), sweep.worst_for("plant")?] {
        let state = network.solve(fault)?;
        let (current, split, rise) = (state.fault_current().norm(), state.split_factor("plant")?, state.rise("plant")?);
        println!("A {fault} draws {current:.0} A; {split:.3} of it enters the grid, which rises {:.0} V", rise.norm());
    }
    println!("The highest rise of all comes with a {}", sweep.worst_local());

    let positions = network.tower_positions("line")?;
    let by_fault = |values: &[Complex64]| -> Vec<(f64, f64)> {
        let on_phase_0 = sweep.faults().iter().zip(values).filter(|(fault, _)| fault.phase() == 0);
        on_phase_0.filter_map(|(fault, value)| Some((positions[fault.tower()?] / KM, value.norm() / 1e3))).collect()
    };
    let rises = Chart::new("Potential rise against the place of the fault", "km from the plant", "kV")
        .line("The faulted tower", by_fault(sweep.local_rises()))
        .line("The plant's grid", by_fault(sweep.rises("plant")?));
    let state = network.solve(&Fault::at_tower("line", 30, 0, 0.0))?;
    let along = |values: Vec<Complex64>, first: f64| {
        values.into_iter().zip(0..).map(move |(value, k)| (first + 0.3 * f64::from(k), value.norm()))
    };
    let currents = Chart::new("A fault at tower 30", "km from the plant", "A")
        .line("Shield wire", along(state.span_currents("line", "shield")?, 0.15))
        .dots("Footings", along(state.footing_currents("line")?, 0.3));
    plot::save("earth_faults.svg", &[rises, currents])
}
