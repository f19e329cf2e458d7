//! A 132 kV overhead line that goes underground for 1.5 km, with two cables to a phase: how they share the load, and
//! what a fault at each tower and sealing end does to their sheaths, with and without an earth continuity conductor.

mod plot;

use earthline::cable::{Bonding, Cable, Fault, Formation, Route};
use earthline::circuit::Terminal;
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::units::MM;
use earthline::{Result, earth::Earth};
use plot::Chart;

const COPPER: Material = Material::new(1.7241e-8, 1.0);
const ALUMINIUM: Material = Material::new(2.84e-8, 1.0);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let earth = Earth::uniform(100.0)?;
    let (phase, steel) =
        (Conductor::solid(14.0 * MM, ALUMINIUM), Conductor::solid(5.5 * MM, Material::new(2e-7, 30.0)));
    let tower = CrossSection::builder(&earth)
        .conductor("R", &phase, -4.5, 14.0)
        .conductor("S", &phase, 0.0, 14.0)
        .conductor("T", &phase, 4.5, 14.0)
        .conductor("earth wire", &steel, 0.0, 20.0)
        .build()?;
    let cable = Cable::builder().core(&Conductor::solid(15.0 * MM, COPPER)).insulation(33.0 * MM, 2.5);
    let cable = cable.tube(34.0 * MM, ALUMINIUM).insulation(38.0 * MM, 2.3).build()?;
    let places =
        [("left.a", -1.0), ("left.b", -0.7), ("left.c", -0.4), ("right.a", 0.4), ("right.b", 0.7), ("right.c", 1.0)];
    let trench =
        places.iter().fold(Formation::in_earth(&earth), |trench, (name, x)| trench.cable(name, &cable, *x, -1.2));
    let continuity = Conductor::solid(8.7 * MM, COPPER).insulated(10.5 * MM, 3.0);

    let mut profiles = Chart::new("Sheath voltage of left.a at 1,400 A", "position, m", "V");
    let mut faults = Chart::new("Highest voltage at a joint in a 20 kA fault", "position of the fault, m", "V");
    println!(
        "bonding                        left.a, A   right.a, A   sheath losses, W   sheath, V   joint in a fault, V"
    );
    for (name, bonding, formation) in [
        ("cross", Bonding::Cross, trench.clone()),
        ("single point", Bonding::SinglePoint, trench.clone()),
        ("single point with continuity", Bonding::SinglePoint, trench.conductor("continuity", &continuity, 0.0, -1.2)),
    ] {
        let route = Route::builder(bonding)
            .overhead(&tower, &["R", "S", "T"], &["earth wire"], &[300.0; 5])
            .sections(&formation.build()?, &[480.0, 500.0, 520.0])
            .overhead(&tower, &["R", "S", "T"], &["earth wire"], &[300.0; 5])
            .parallel(true)
            .footing(15.0)
            .earthing(2.0)
            .end_earthing(0.2, 0.2)
            .build()?;
        let load = route.load(50.0, 76.2e3, 1400.0)?;
        let along = (0..=750).map(|k| 1500.0 + 2.0 * f64::from(k));
        profiles =
            profiles.line(name, along.map(|x| Ok((x, load.sheath_voltage(0, x)?.norm()))).collect::<Result<Vec<_>>>()?);

        let towers = route.positions()[1..].iter().filter(|&&x| x <= 1500.0 || x >= 3000.0);
        let peak =
            |&x: &f64| Ok((x, route.earth_fault(50.0, 0, Fault::ToEarthingPoint(x), 20e3)?.joint_peak()?.voltage()));
        let peaks = towers.map(peak).collect::<Result<Vec<_>>>()?;
        let core = |name: &str| load.solution().current(&Terminal::at(name, 2250.0));
        println!(
            "{name:30}{:10.0}{:13.0}{:19.0}{:12.1}{:22.0}",
            core("left.a.core")?.norm(),
            core("right.a.core")?.norm(),
            load.sheath_losses()?.iter().sum::<f64>(),
            load.sheath_peak()?.voltage(),
            peaks.iter().map(|peak| peak.1).fold(0.0, f64::max),
        );
        faults = faults.dots(name, peaks);
    }
    plot::save("cable_in_line.svg", &[profiles, faults])
}
