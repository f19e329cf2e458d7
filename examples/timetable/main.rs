//! Half an hour of a 1500 V suburban railway with a branch, in normal service and with one substation out.
//! It draws the outage as a time-distance diagram, coloured by pantograph voltage.

mod diagram;

use earthline::conductor::{Conductor, Material, Rail};
use earthline::limits::VoltageCurve;
use earthline::railway::{Energy, Junction, Railway, Role, Service, Substation, Timetable, Track, TrainType};
use earthline::units::KM;
use earthline::{Run, earth::Earth};

/// A kilowatt-hour, J.
const KWH: f64 = 3.6e6;

/// 16 km of double track. A branch leaves it at km 8, and counts its own positions on from there.
fn network() -> earthline::Result<Railway> {
    let copper = Conductor::solid(0.011, Material::new(1.8e-8, 1.0));
    let (earth, rail) = (Earth::uniform(100.0)?, Rail::profile_60e1(Material::new(2.3e-7, 70.0)));
    let track = |name, x| Track::new(name, x, &rail, 1.5, 0.05 / KM).wire(Role::Contact, &copper, x, 5.3);
    let rectifier = |name, km: f64| Substation::rectifier(name, km * KM, 1650.0, 0.03);
    let line = |tracks: [&'static str; 2], from: f64, to: f64| {
        let line = Railway::builder(&earth, 0.0, from * KM, to * KM)
            .track(track(tracks[0], 2.0))
            .track(track(tracks[1], -2.0));
        line.cross_bonds((from as u32..=to as u32).map(|km| f64::from(km) * KM))
    };
    line(["out", "in"], 0.0, 16.0)
        .substation(rectifier("city", 0.0))
        .substation(rectifier("junction", 7.0))
        .substation(rectifier("hills", 14.0))
        .line("harbour", line(["harbour out", "harbour in"], 8.0, 12.0).substation(rectifier("harbour", 12.0)))
        .junction(Junction::new("out", 8.0 * KM, "harbour out", 8.0 * KM))
        .junction(Junction::new("in", 8.0 * KM, "harbour in", 8.0 * KM))
        .build()
}

/// A train each way every three minutes, to the hills and the harbour in turn, and their names. They stop every 2 km.
fn timetable() -> (Timetable, Vec<String>) {
    let effort = [(0.0, 240e3), (30.0, 240e3)];
    let unit = TrainType::new(240e3, &effort, [2.5e3, 40.0, 6.0], 0.8, 0.86)
        .rotating_mass(18e3)
        .max_power(3e6)
        .auxiliaries(120e3)
        .length(130.0)
        .regenerative_braking(&effort, 1750.0, 1850.0)
        .traction_limit(1350.0, 1000.0);
    let (mut timetable, mut names) = (Timetable::new(0.0, 1800.0), Vec::new());
    for way in ["out", "in"] {
        timetable = timetable.gradient(way, 9.0 * KM, 15.0 * KM, 0.02).speed_limit(way, 7.6 * KM, 8.0 * KM, 17.0);
        for k in 0..6 {
            let (branch, stops) = if k % 2 == 0 { ("", 8) } else { ("harbour ", 6) };
            let mut service = Service::new(&format!("{branch}{way} {k}"), &unit, 180.0 * f64::from(k));
            for hop in (0..stops).map(|hop| if way == "out" { hop } else { stops - 1 - hop }) {
                let (track, near) = (format!("{}{way}", if hop < 4 { "" } else { branch }), 2.0 * KM * f64::from(hop));
                let (from, to) = if way == "out" { (near, near + 2.0 * KM) } else { (near + 2.0 * KM, near) };
                service = service.run(&track, from, to).stop(25.0);
            }
            names.push(format!("{branch}{way} {k}"));
            timetable = timetable.service(service);
        }
    }
    (timetable, names)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (normal, (timetable, trains)) = (network()?, timetable());
    let outage = normal.switched(&["junction"], &[])?.operate(&timetable, &Run::new())?;
    for (case, operation) in
        [("Normal service", &normal.operate(&timetable, &Run::new())?), ("\"junction\" out", &outage)]
    {
        println!("{case}");
        for name in ["city", "junction", "hills", "harbour"] {
            let (energy, current) = (operation.energy(name, Energy::Drawn)? / KWH, operation.rms_current(name, 60.0)?);
            println!("  {name:9} supplies {energy:4.0} kWh, and at most {current:4.0} A RMS over a minute");
        }
        let [made, burnt, lost] =
            [Energy::Regenerated, Energy::Burnt, Energy::Lost].map(|kind| operation.total_energy(kind) / KWH);
        println!("  braking makes {made:.0} kWh, of which {burnt:.0} are burnt; {lost:.0} kWh are lost");
        let (mut delay, mut useful) = (0.0f64, f64::INFINITY);
        for train in &trains {
            delay = operation.delays(train)?.into_iter().fold(delay, f64::max);
            useful = useful.min(operation.mean_useful_voltage(train)?);
        }
        let lowest = operation.envelope().lowest_pantograph_voltage()?.value();
        println!(
            "  lowest voltage {lowest:.0} V, lowest mean useful voltage {useful:.0} V, longest delay {delay:.1} s"
        );
        println!("  rail potential: {}", operation.rail_potential_margin(&VoltageCurve::en_50122_dc())?);
        operation.caveats().iter().for_each(|caveat| println!("  {caveat}"));
    }
    diagram::save("timetable.svg", "Pantograph voltage with the substation at km 7 out", &outage, &trains)
}
