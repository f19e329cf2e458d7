//! A solar farm's grid with a fence around it and a pipe beside it: what they carry off, and the worst voltages.

mod plot;

use earthline::conductor::{Conductor, Material};
use earthline::grounding::{Area, Grid};
use earthline::{Run, earth::Earth, units::MM};
use plot::Chart;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (run, copper) = (Run::new(), Conductor::solid(4.0 * MM, Material::new(1.72e-8, 1.0)));
    let steel = Material::new(1.8e-7, 300.0);
    let mut farm = Grid::builder(&Earth::layered(&[250.0, 80.0], &[3.0])?)
        .rectangle("farm", &copper, [0.0, 0.0, -0.6], [480.0, 300.0], [12, 10])
        .rectangle("fence", &Conductor::solid(5.0 * MM, steel), [-8.0, -8.0, -0.3], [496.0, 316.0], [1, 1])
        .conductor("pipe", &Conductor::tube(95.0 * MM, 100.0 * MM, steel), [-300.0, -40.0, -1.5], [900.0, -40.0, -1.5])
        .feed([0.0, 150.0, -0.6]);
    for [i, j] in (0..=12).flat_map(|i| (0..=10).map(move |j| [f64::from(i), f64::from(j)])) {
        farm = farm.rod("farm", &copper, [40.0 * i, 30.0 * j, -0.6], 2.0);
    }
    let farm = farm.accuracy(0.03).build(&run)?;
    let (fault, ideal) = (farm.solve(50.0, 5e3, &run)?, farm.equipotential(5e3)?);
    println!("{} segments", farm.segments());
    println!(
        "5 kA raise the feed {:.0} V, and would raise perfect metal {:.0} V",
        fault.rise().norm(),
        ideal.rise().norm()
    );
    for electrode in ["fence", "pipe"] {
        println!("The {electrode} carries off {:.0} V", fault.transferred_potential(electrode)?.norm());
    }
    let gate = Area::rectangle([-9.0, 130.0], [-7.0, 170.0])?;
    let (touch, step) = (fault.worst_touch("fence", &gate, &run)?, fault.worst_step(&gate, &run)?);
    println!(
        "At the gate: {:.0} V to the fence at {:.1?}, and steps of {:.0} V",
        touch.voltage(),
        touch.place(),
        step.voltage()
    );

    let ticks: Vec<f64> = (-60..=540).map(f64::from).collect();
    let mut chart = Chart::new("The surface along the middle of a row of meshes", "m", "V");
    for (label, state) in [("At 50 Hz", &fault), ("At one potential", &ideal)] {
        let surface = state.surface_map(&ticks, &[165.0], &run)?;
        chart = chart.line(label, ticks.iter().zip(surface.as_slice()).map(|(&x, potential)| (x, potential.norm())));
    }
    plot::save("solar_farm.svg", &[chart])
}
