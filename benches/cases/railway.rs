//! Railways: one moving train, a whole day's traffic, and a timetable on a network.

use super::{Case, Timing, best};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::line::CrossSection;
use earthline::railway::{Energy, Junction, Railway, Role, Service, Snapshot, Substation, Timetable, Track};
use earthline::railway::{Train, TrainType};
use earthline::units::KM;
use earthline::{Complex64, Result, Run, earth::Earth};
use line::{named_tracks, reference_line, tracks, with_autotransformer, with_substation};

#[path = "../../tests/suite/railway/autotransformer_line.rs"]
pub(super) mod line;

#[path = "../../tests/suite/railway/branched_line.rs"]
mod branched;

pub const CASES: &[Case] = &[
    ("railway-move", moving_train),
    ("railway-branched", branched_line),
    ("railway-run", || long_run(1)),
    ("railway-run-two-threads", || long_run(2)),
    ("railway-day-tenth", || day(autotransformer_route, 8_640, 1)),
    ("railway-day-tenth-two-threads", || day(autotransformer_route, 8_640, 2)),
    ("railway-day", || day(autotransformer_route, 86_400, 1)),
    ("railway-day-dc", || day(dc_route, 86_400, 1)),
    ("railway-network-tenth", || network_day(8_640.0)),
    ("railway-network", || network_day(86_400.0)),
];

const LENGTH: f64 = 100.0 * KM;

/// One train at every 10 m of the autotransformer line, per position. The time includes building the
/// railway. The answer is the pantograph, rail and telecom voltage at every 100 m.
fn moving_train() -> Result<Timing> {
    let positions: Vec<f64> = (0..=3000).map(|k| 10.0 * f64::from(k)).collect();
    let (seconds, readings) = best(|| {
        let train = Train::current("train", "up", 0.0, 400.0);
        let snapshots: Vec<Snapshot> = positions.iter().map(|&position| train.at(position).into()).collect();
        let run = reference_line()?.run(&snapshots, &Run::new())?;
        let mut readings = Vec::new();
        for (state, &position) in run.states().iter().zip(&positions) {
            let state = state.as_ref().map_err(Clone::clone)?;
            let telecom = state.lineside_voltage("telecom", 30.0 * KM)?;
            readings.push([state.pantograph_voltage("train")?, state.rail_potential("up", position)?, telecom]);
        }
        Ok(readings)
    })?;
    let answer = readings.iter().step_by(10).flatten().flat_map(|value| [value.re, value.im]).collect();
    Ok(Timing { seconds: seconds / positions.len() as f64, answer })
}

/// A small network from its geometry to its readings. The answer is those, and then Z and Y of its three
/// cross-sections, each with the contact wire and the rails first.
fn branched_line() -> Result<Timing> {
    let (seconds, mut values) = best(|| branched::readings(&branched::branched_line()?))?;
    let (wire, rail) = (branched::wire(), branched::rail().leakage(0.1 / KM));
    for (resistivity, has_return_wire) in [(100.0, true), (100.0, false), (2000.0, false)] {
        let track = CrossSection::builder(&Earth::uniform(resistivity)?).conductor("contact", &wire, 0.0, 5.3);
        let track = track.conductor("left", &rail, -0.75, 0.5).conductor("right", &rail, 0.75, 0.5);
        let constants = if has_return_wire { track.conductor("return", &wire, 3.0, 6.0) } else { track }
            .build()?
            .constants(50.0)?;
        values.extend([constants.series_impedance().as_slice(), constants.shunt_admittance().as_slice()].concat());
    }
    Ok(Timing { seconds, answer: values.iter().flat_map(|value| [value.re, value.im]).collect() })
}

/// A run that keeps the states of 20,000 places of one constant-power train. The answer is the last one's voltage.
fn long_run(threads: usize) -> Result<Timing> {
    let train = Train::power("train", "up", 0.0, 8e6);
    let snapshots: Vec<Snapshot> = (1..=20_000).map(|k| train.at(1.5 * f64::from(k)).into()).collect();
    let (seconds, run) = best(|| reference_line()?.run(&snapshots, &Run::new().threads(threads)))?;
    Ok(Timing { seconds, answer: vec![run.states()[19_999].clone()?.pantograph_voltage("train")?.norm()] })
}

/// A railway, its trains' full power, and their braking limit.
type Route = (Railway, Complex64, [f64; 2]);

/// The autotransformer line's 14 conductors over 100 km, with two substations and a neutral section.
fn autotransformer_route() -> Result<Route> {
    let mut railway = tracks(LENGTH, &[50.0 * KM])?;
    for km in [0.0, 12.0, 24.0, 36.0, 49.5, 51.0, 63.0, 75.0, 87.0, 100.0] {
        let add = if km == 24.0 || km == 75.0 { with_substation } else { with_autotransformer };
        railway = add(railway, &format!("km {km}"), km * KM);
    }
    Ok((railway.build()?, Complex64::new(8e6, 1.6e6), [28e3, 29e3]))
}

/// 3 kV DC, with a rectifier every 10 km and floating rails.
fn dc_route() -> Result<Route> {
    let (copper, rail) =
        (Conductor::solid(0.008, Material::new(1.8e-8, 1.0)), Rail::profile_60e1(Material::new(2.3e-7, 70.0)));
    let every = |step: f64| (0..=(LENGTH / step) as u32).map(move |k| step * f64::from(k));
    let track = |name, x| {
        Track::new(name, x, &rail, 1.5, 0.05 / KM)
            .wire(Role::Contact, &copper, x, 5.3)
            .wire(Role::Messenger, &copper, x, 6.5)
            .jumpers(every(KM))
    };
    let mut railway =
        Railway::builder(&Earth::uniform(100.0)?, 0.0, 0.0, LENGTH).track(track("up", 2.0)).track(track("down", -2.0));
    for position in every(10.0 * KM) {
        railway = railway.substation(Substation::rectifier(&format!("km {}", position / KM), position, 3400.0, 0.1));
    }
    Ok((railway.cross_bonds(every(KM)).build()?, 3e6.into(), [3700.0, 3900.0]))
}

/// Ten constant-power trains that shuttle, motor and brake, at one-second steps, with an envelope at
/// every 500 m. The answer is the failures, the lowest pantograph voltage and the highest rail potential.
fn day(route: fn() -> Result<Route>, steps: usize, threads: usize) -> Result<Timing> {
    let positions: Vec<f64> = (0..=200).map(|k| 500.0 * f64::from(k)).collect();
    let names: Vec<String> = (0..10).map(|k| format!("train {k}")).collect();
    let (seconds, envelope) = best(|| {
        let (railway, power, [start, end]) = route()?;
        let train = |k: usize, time: f64| {
            let travelled = (20.0 * KM * k as f64 + (44.0 + 0.37 * k as f64) * time) % (2.0 * LENGTH);
            let (track, position) =
                if travelled < LENGTH { ("up", travelled) } else { ("down", 2.0 * LENGTH - travelled) };
            let effort = 0.3 + 0.7 * (time / 47.0 + 2.0 * k as f64).sin();
            Train::power(&names[k], track, position, power * effort).braking_limit(start, end)
        };
        railway.envelope(
            steps,
            |step| (0..10).map(|k| train(k, step as f64)).collect(),
            &positions,
            &Run::new().threads(threads),
        )
    })?;
    let extremes = [envelope.lowest_pantograph_voltage()?.value(), envelope.highest_rail_potential()?.value()];
    Ok(Timing { seconds, answer: [&[envelope.failures().len() as f64], &extremes[..]].concat() })
}

/// Where each branch leaves the main line, m.
const JUNCTIONS: [f64; 3] = [30.0 * KM, 90.0 * KM, 120.0 * KM];

/// 150 km of the autotransformer line and three branches of 50 km, with a substation for each 50 km.
fn network() -> Result<Railway> {
    let equipped = |name: &str, sections: u32| -> Result<_> {
        let (starts, names) =
            ((0..sections).map(|k| 50.0 * KM * f64::from(k)), ["up", "down"].map(|way| format!("{name} {way}")));
        let cuts: Vec<f64> = starts.clone().skip(1).collect();
        let mut line = named_tracks([&names[0], &names[1]], 50.0 * KM * f64::from(sections), &cuts)?;
        for position in starts.flat_map(|start| [0.5, 12.0, 24.0, 36.0, 49.5].map(|km| start + km * KM)) {
            let add = if position % (50.0 * KM) == 24.0 * KM { with_substation } else { with_autotransformer };
            line = add(line, &format!("{name} {position}"), position);
        }
        Ok(line)
    };
    let mut railway = equipped("main", 3)?;
    for (name, position) in ["a", "b", "c"].into_iter().zip(JUNCTIONS) {
        railway = railway.line(name, equipped(name, 1)?);
        for way in ["up", "down"] {
            let junction = Junction::new(&format!("main {way}"), position, &format!("{name} {way}"), 0.0);
            railway = railway.junction(junction.neutral_section());
        }
    }
    railway.build()
}

/// Forty trains that shuttle all the while between the network's ends and stop every 10 km, at one-second steps. The
/// answer is the energy drawn and lost, the lowest pantograph voltage and the rail potential that lasts a minute.
fn network_day(period: f64) -> Result<Timing> {
    let effort = [(0.0, 300e3), (55.0, 300e3)];
    let train = TrainType::new(450e3, &effort, [4e3, 60.0, 7.0], 0.6, 0.86)
        .max_power(7e6)
        .auxiliaries(300e3)
        .power_factor(0.98)
        .regenerative_braking(&effort, 28e3, 29e3)
        .traction_limit(22.5e3, 17.5e3);
    let mut timetable = Timetable::new(0.0, period);
    for k in 0..40 {
        let (branch, junction) =
            (["main", "a", "b", "c"][k % 4], [150.0 * KM, JUNCTIONS[0], JUNCTIONS[1], JUNCTIONS[2]][k % 4]);
        let hops =
            |line, length: f64| (0..(length / (10.0 * KM)) as u32).map(move |k| (line, 10.0 * KM * f64::from(k)));
        let out: Vec<_> =
            hops("main", junction).chain(hops(branch, if k % 4 == 0 { 0.0 } else { 50.0 * KM })).collect();
        let there = out.iter().map(|&(line, x)| (format!("{line} up"), x, x + 10.0 * KM));
        let round: Vec<_> =
            there.chain(out.iter().rev().map(|&(line, x)| (format!("{line} down"), x + 10.0 * KM, x))).collect();
        let mut service = Service::new(&format!("train {k}"), &train, 7.0 * k as f64);
        for (track, from, to) in round.iter().cycle().skip(k / 4 * round.len() / 10).take(1 + period as usize / 200) {
            service = service.run(track, *from, *to).stop(30.0 + k as f64);
        }
        timetable = timetable.service(service);
    }
    let (seconds, operation) = best(|| network()?.operate(&timetable, &Run::new()))?;
    let voltages =
        [operation.envelope().lowest_pantograph_voltage()?.value(), operation.lasting_rail_potential(60.0)?.value()];
    Ok(Timing {
        seconds,
        answer: [[Energy::Drawn, Energy::Lost].map(|kind| operation.total_energy(kind)), voltages].concat(),
    })
}
