//! Timetables, against closed forms of motion and the balance of energy.

use super::lines::*;
use crate::support::*;
use earthline::limits::VoltageCurve;
use earthline::railway::*;
use earthline::units::KM;
use earthline::{CaveatKind, ErrorKind, Result, Run};
use proptest::prelude::*;
use std::ops::ControlFlow;

const MASS: f64 = 2e5;
const GRAVITY: f64 = 9.80665;

/// 200 kN up to 40 m/s, with brakes of 0.5 m/s^2.
fn unit(resistance: [f64; 3]) -> TrainType {
    TrainType::new(MASS, &[(40.0, 2e5)], resistance, 0.5, 0.8)
}

fn strong_line() -> Railway {
    fed(track(1e-3), 0.0, 20.0 * KM, 25e3).build().unwrap()
}

fn weak_line() -> RailwayBuilder {
    dc_line(10.0 * KM, 1e-4).substation(Substation::rectifier("feed", 0.0, 1650.0, 0.03))
}

fn run(timetable: Timetable, service: Service) -> Operation {
    strong_line().operate(&timetable.service(service), &Run::new()).unwrap()
}

fn ten_km(train: &TrainType) -> Service {
    Service::new("train", train, 0.3).run("main", KM, 11.0 * KM)
}

#[test]
fn constant_forces_give_the_trapezium_on_any_gradient_and_step() {
    for (gradient, step) in [(0.0, 1.0), (0.02, 0.3), (-0.02, 7.0)] {
        let train = unit([4e3, 0.0, 0.0]).rotating_mass(2e4).auxiliaries(1e5);
        let operation =
            run(Timetable::new(0.0, 400.0).step(step).gradient("main", 0.0, 20.0 * KM, gradient), ten_km(&train));
        let drag = 4e3 + MASS * GRAVITY * gradient;
        let a = (2e5 - drag) / 2.2e5;
        let time = 1e4 / 40.0 + 20.0 / a + 20.0 / 0.5;
        assert_close(operation.arrivals("train").unwrap()[0], 0.3 + time, 1e-9);
        let traction = 2e5 * 800.0 / a + drag.max(0.0) * (1e4 - 800.0 / a - 1600.0);
        assert_close(operation.energy("train", Energy::Traction).unwrap(), traction, 1e-8);
        assert_close(operation.energy("train", Energy::Drawn).unwrap(), traction / 0.8 + 1e5 * time, 1e-8);
        assert_eq!(operation.delays("train").unwrap(), [0.0]);
        assert!(operation.caveats().is_empty());
    }
}

#[test]
fn air_resistance_and_constant_power_follow_their_closed_forms() {
    // m dv/dt = F - C v^2 reaches v after m / sqrt(F C) atanh(v / u) and -m / 2C ln(1 - v^2 / u^2), with u^2 = F / C.
    let (u, c) = (50.0f64, 80.0);
    let with_air = (MASS / (c * u) * (40.0 / u).atanh(), -MASS / (2.0 * c) * (1.0 - (40.0 / u).powi(2)).ln());
    // 2 MW takes over from the force at 10 m/s, and then m v dv/dt = P.
    let with_power = (10.0 + MASS * (1600.0 - 100.0) / 4e6, 50.0 + MASS * (64000.0 - 1000.0) / 6e6);
    for (train, (time, distance)) in [(unit([0.0, 0.0, c]), with_air), (unit([0.0; 3]).max_power(2e6), with_power)] {
        // Air alone brakes by more than 0.5 m/s^2 at top speed, which the train makes up for with its traction.
        let arrival = run(Timetable::new(0.0, 500.0), ten_km(&train)).arrivals("train").unwrap()[0];
        assert_within(arrival, 0.3 + time + (1e4 - distance - 1600.0) / 40.0 + 80.0, 2e-3);
    }
}

#[test]
fn a_speed_limit_holds_until_the_tail_has_passed_and_a_stop_waits_for_its_time() {
    let train = unit([0.0; 3]).length(200.0);
    let service =
        Service::new("train", &train, 0.0).run("main", 12.0 * KM, 2.0 * KM).stop(30.0).run("main", 2.0 * KM, 2.3 * KM);
    let service = service.stop_until(10.0, 600.0).run("main", 2.3 * KM, 2.6 * KM);
    let operation = run(Timetable::new(0.0, 700.0).speed_limit("main", 6.0 * KM, 7.0 * KM, 20.0), service);
    // Against 40 m/s, the slowing loses 10 s, the 1200 m at 20 m/s lose 30 s, and the speeding up loses 5 s.
    let (first, hop) = (250.0 + 60.0 + 45.0, (2.0 * 300.0 * 3.0f64).sqrt());
    for (arrival, expected) in
        operation.arrivals("train").unwrap().into_iter().zip([first, first + 30.0 + hop, 600.0 + hop])
    {
        assert_close(arrival, expected, 1e-8);
    }
    let [positions, speeds] =
        [Trace::Position, Trace::Speed].map(|quantity| operation.trace("train", quantity).unwrap());
    assert!(
        positions.iter().zip(speeds).all(|(x, speed)| !(5.81e3..6.99e3).contains(x) || (speed - 20.0).abs() < 1e-5)
    );
}

#[test]
fn a_train_on_a_weak_line_takes_what_its_limit_allows_and_runs_late() {
    let train = unit([2e3, 0.0, 5.0]).max_power(3e6).auxiliaries(5e4).traction_limit(1350.0, 1000.0);
    let timetable = Timetable::new(0.0, 500.0).service(Service::new("train", &train, 0.0).run("main", 10.0 * KM, 0.0));
    let railway = weak_line().build().unwrap();
    let operation = railway.operate(&timetable, &Run::new()).unwrap();
    let [x, u, p] =
        [Trace::Position, Trace::Voltage, Trace::Power].map(|quantity| operation.trace("train", quantity).unwrap());
    for k in 30..100 {
        assert_close(p[k], 5e4 + 3e6 / 0.8 * (u[k] - 1000.0) / 350.0, 1e-5);
        let alone = railway.solve(&Train::power("train", "main", x[k], p[k]).into()).unwrap();
        assert_close(alone.pantograph_voltage("train").unwrap(), u[k], 1e-6);
    }
    let unhindered = strong_line().operate(&timetable, &Run::new()).unwrap().arrivals("train").unwrap()[0];
    let delay = operation.delays("train").unwrap()[0];
    assert!(delay > 20.0);
    assert_close(operation.arrivals("train").unwrap()[0], unhindered + delay, 1e-12);
    assert_close(
        operation.envelope().lowest_pantograph_voltage().unwrap().value(),
        u.iter().copied().fold(f64::MAX, f64::min),
        1e-6,
    );
    let motoring: Vec<f64> = u.iter().zip(&p).filter(|step| *step.1 > 5.001e4).map(|step| *step.0).collect();
    assert_close(
        operation.mean_useful_voltage("train").unwrap(),
        motoring.iter().sum::<f64>() / motoring.len() as f64,
        1e-6,
    );
    assert_close(operation.mean_pantograph_voltage().unwrap(), u.iter().sum::<f64>() / u.len() as f64, 1e-6);

    let greedy =
        Timetable::new(0.0, 500.0).service(Service::new("train", &unit([0.0; 3]), 0.0).run("main", 10.0 * KM, 0.0));
    assert_error(
        railway.operate(&greedy, &Run::new()),
        ErrorKind::Infeasible,
        &["at 5 s", "train \"train\"", "% of it"],
    );
}

#[test]
fn energy_balances_from_the_substations_to_the_wheels_on_a_network() {
    let brake = [(0.0, 0.0), (3.0, 8e4)];
    let train = unit([2e3, 30.0, 5.0]).max_power(2e6).auxiliaries(5e4).regenerative_braking(&brake, 1750.0, 1850.0);
    let train = train.traction_limit(1350.0, 1000.0);
    let branch = Railway::builder(&earth(), 0.0, 0.0, 4.0 * KM).track(dc_track("branch", 0.0, 1e-4));
    let branch = branch.substation(Substation::rectifier("far", 4.0 * KM, 1650.0, 0.03));
    let railway = weak_line().line("spur", branch).junction(Junction::new("main", 5.0 * KM, "branch", 0.0));
    let railway = railway.voltage_limiter(VoltageLimiter::new("limiter", 10.0 * KM, 40.0, 0.5)).build().unwrap();
    let out = Service::new("out", &train, 0.0)
        .run("main", 0.0, 3.0 * KM)
        .stop(20.0)
        .run("main", 3.0 * KM, 5.0 * KM)
        .run("branch", 0.0, 4.0 * KM);
    let back =
        Service::new("back", &train, 70.5).run("main", 10.0 * KM, 6.0 * KM).stop(20.0).run("main", 6.0 * KM, 0.0);
    let timetable = Timetable::new(0.0, 900.0).gradient("main", 2.0 * KM, 7.0 * KM, 0.01).service(out).service(back);
    let operation = railway.operate(&timetable, &Run::new()).unwrap();
    let energy = |name, kind| operation.energy(name, kind).unwrap();
    for (name, departure, rise) in [("out", 0.0, 30.0), ("back", 70.5, -50.0)] {
        let work = energy(name, Energy::Traction) - energy(name, Energy::Braking) - energy(name, Energy::Resistance);
        assert_close(work, MASS * GRAVITY * rise, 1e-7);
        let auxiliaries = 5e4 * (operation.arrivals(name).unwrap()[1] - departure);
        let used = energy(name, Energy::Regenerated) - energy(name, Energy::Burnt);
        let taken = energy(name, Energy::Drawn) - energy(name, Energy::Returned);
        assert_close(taken, energy(name, Energy::Traction) / 0.8 + auxiliaries - used, 1e-7);
    }
    let total = |kind| operation.total_energy(kind);
    assert!(total(Energy::Burnt) > 1e6 && total(Energy::Returned) > 1e6 && energy("limiter", Energy::Lost) > 0.0);
    let supplied = energy("feed", Energy::Drawn) + energy("far", Energy::Drawn);
    assert_close(supplied, total(Energy::Drawn) - total(Energy::Returned) + total(Energy::Lost), 1e-8);
    // A rectifier's loss and its supply both follow from its current.
    assert_close(
        energy("far", Energy::Lost),
        0.03 * operation.rms_current("far", 900.0).unwrap().powi(2) * 900.0,
        1e-6,
    );
    assert_error(operation.energy("feed", Energy::Burnt), ErrorKind::InvalidInput, &["\"feed\"", "Burnt"]);
}

#[test]
fn a_trajectory_gives_windows_and_durations_that_can_be_counted() {
    // It stands at the end of the line, and takes 1 MW for 10 s amid 0.4 MW for 400 s. Later it brakes alone.
    let samples = [(100.0, 4e5), (200.0, 4e5), (200.0, 1e6), (210.0, 1e6), (210.0, 4e5), (500.0, 4e5)]
        .map(|(time, power)| (time, 10.0 * KM, power));
    let braking = [(550.0, 2.0 * KM, -1e6), (560.0, KM, 0.0)];
    let trajectory = Trajectory::new("train").on("main", &samples).on("main", &braking).braking_limit(1750.0, 1850.0);
    let railway = weak_line().build().unwrap();
    let operation = railway.operate(&Timetable::new(0.0, 600.0).step(2.0).trajectory(trajectory), &Run::new()).unwrap();
    let [low, high] =
        [4e5, 1e6].map(|power| railway.solve(&Train::power("train", "main", 10.0 * KM, power).into()).unwrap());
    let [small, large] = [&low, &high].map(|state| state.loading("feed").unwrap().current().norm_sqr());
    for (window, squares) in
        [(10.0, large), (60.0, (large + 5.0 * small) / 6.0), (600.0, (large + 39.0 * small) / 60.0)]
    {
        assert_close(operation.rms_current("feed", window).unwrap(), squares.sqrt(), 1e-6);
    }
    let [low, high] = [low, high].map(|state| state.highest_rail_potential().unwrap().value());
    for (duration, level, step) in [(2.0, high, 100), (10.0, high, 100), (10.1, low, 50), (400.0, low, 50)] {
        let lasting = operation.lasting_rail_potential(duration).unwrap();
        assert_close(lasting.value(), level, 1e-8);
        assert_eq!(lasting.snapshot(), step);
    }
    assert_within(operation.lasting_rail_potential(402.0).unwrap().value(), 0.0, 1e-6);
    for (short, long, worst) in [(1.1 * high, 1.05 * low, low), (1.05 * high, 1.1 * low, high)] {
        let curve = VoltageCurve::new("test", &[(0.0, short), (300.0, short), (f64::INFINITY, long)]).unwrap();
        let margin = operation.rail_potential_margin(&curve).unwrap();
        assert_close(margin.value(), worst, 1e-8);
        assert_close(margin.utilisation(), 1.0 / 1.05, 1e-8);
    }
    assert_close(operation.energy("train", Energy::Drawn).unwrap(), 4e5 * 390.0 + 1e7, 1e-9);
    assert_close(operation.energy("train", Energy::Burnt).unwrap(), 5e6, 1e-8);
    assert_eq!(operation.trace("train", Trace::Time).unwrap()[199..201], [499.0, 551.0]);
    assert_eq!(operation.trace("train", Trace::Position).unwrap()[200], 1900.0);
}

#[test]
fn a_train_coasts_through_a_dead_section_or_stalls_in_it() {
    let railway =
        fed(track(1e-3), 0.0, 20.0 * KM, 25e3).switch(Switch::along("switch", "main", 6.0 * KM)).build().unwrap();
    let outage = railway.switched(&["switch"], &[]).unwrap();
    let timetable = |drag| Timetable::new(0.0, 900.0).service(ten_km(&unit([drag, 0.0, 0.0])));
    let coasting = outage.operate(&timetable(0.0), &Run::new()).unwrap();
    assert_within(coasting.delays("train").unwrap()[0], 0.0, 1e-9);
    // It passes km 6 at 145.3 s and arrives at 310.3 s, so the steps from 145 s to 311 s have their middle beyond the switch.
    assert!(coasting.caveats().len() == 1 && coasting.caveats()[0].text().contains("no supply for 166 s"));
    // 40 kN stops it 4 km after the last step with a supply.
    let stalled = outage.operate(&timetable(4e4), &Run::new()).unwrap();
    assert_within(*stalled.trace("train", Trace::Position).unwrap().last().unwrap(), 10.0 * KM, 20.0);
    assert!(stalled.arrivals("train").unwrap().is_empty());
    assert!(
        stalled.caveats()[1].kind() == CaveatKind::Range && stalled.caveats()[1].text().contains("0 of its 1 stops")
    );
}

#[test]
fn impossible_timetables_are_named() {
    let (railway, train) = (strong_line(), unit([0.0; 3]));
    let (empty, service) = (|| Timetable::new(0.0, 100.0), || Service::new("t", &train, 0.0));
    let cases: [(Timetable, &[&str]); 10] = [
        (empty().service(service()), &["train \"t\"", "no run"]),
        (empty().service(service().stop(1.0)), &["must follow a run"]),
        (empty().service(service().run("main", 0.0, 30.0 * KM)), &["train \"t\"", "position"]),
        (empty().service(service().run("main", 0.0, KM).run("main", 2.0 * KM, 3.0 * KM)), &["no junction"]),
        (empty().service(service().run("main", 0.0, KM).run("main", KM, 0.0)), &["turns back"]),
        (empty().service(ten_km(&train)).service(ten_km(&train)), &["same name"]),
        (empty().service(Service::new("t", &train, -1.0).run("main", 0.0, KM)), &["departure"]),
        (empty().gradient("main", 0.0, KM, 0.01).gradient("main", 500.0, 2.0 * KM, 0.0), &["outside the other"]),
        (empty().speed_limit("spur", 0.0, KM, 10.0), &["speed limit", "no track \"spur\""]),
        (
            empty().trajectory(Trajectory::new("t").on("main", &[(1.0, 0.0, 0.0), (0.0, 0.0, 0.0)])),
            &["time of a sample"],
        ),
    ];
    for (timetable, words) in cases {
        assert_error(railway.operate(&timetable, &Run::new()), ErrorKind::InvalidInput, words);
    }
    assert_error(railway.operate(&Timetable::new(0.0, 1e300), &Run::new()), ErrorKind::TooLarge, &["steps"]);
    let stop = Run::new().progress(|done, _| if done < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) });
    assert_error(railway.operate(&empty(), &stop), ErrorKind::Cancelled, &["3 of 100"]);
}

fn results(values: [f64; 18]) -> Result<Vec<f64>> {
    let [mass, speed, force, a, c, brake, efficiency, power, auxiliaries, length, start, end, ..] = values;
    let [.., departure, to, dwell, gradient, limit, step] = values;
    let train = TrainType::new(mass, &[(0.0, force), (speed, 1e4)], [a, 0.0, c], brake, efficiency).max_power(power);
    let train = train.auxiliaries(auxiliaries).length(length).traction_limit(start, end);
    let service = Service::new("t", &train, departure).run("main", 9.8 * KM, to).stop(dwell).run("main", to, 9.9 * KM);
    let timetable = Timetable::new(0.0, 90.0).step(step).spacing(5.0 * KM).service(service);
    let timetable = timetable.gradient("main", 0.0, 9.75 * KM, gradient).speed_limit("main", 0.0, 9.72 * KM, limit);
    let operation = weak_line().build()?.operate(&timetable, &Run::new())?;
    let energies =
        [Energy::Drawn, Energy::Traction, Energy::Braking, Energy::Lost].map(|kind| operation.total_energy(kind));
    Ok([operation.trace("t", Trace::Speed)?, operation.delays("t")?, energies.to_vec()].concat())
}

const SOUND: [f64; 18] =
    [2e5, 30.0, 2e5, 2e3, 5.0, 0.8, 0.85, 3e6, 5e4, 50.0, 1350.0, 1000.0, 1.0, 9.7e3, 5.0, 0.01, 5.0, 2.0];

#[test]
fn the_sound_timetable_of_the_absurd_input_has_every_result() {
    results(SOUND).unwrap();
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn absurd_timetables_give_finite_results_or_an_error(values in with_extremes(SOUND)) {
        prop_assert!(results(values).into_iter().flatten().all(f64::is_finite));
    }
}

#[test]
fn sumos_vehicles_have_the_voltages_of_its_overhead_wire_model() {
    let rows = table(include_str!("../../data/sumo_line.csv"));
    let conductor = |radius| earthline::conductor::Conductor::with_internal_impedance(radius, 0.226 / 1.5 / KM);
    let track = Track::new("lane", 0.0, &earthline::conductor::Rail::round(&conductor(0.1)), 1.5, 0.0);
    let railway =
        Railway::builder(&earth(), 0.0, 0.0, 3.0 * KM).track(track.wire(Role::Contact, &conductor(0.01), 0.0, 5.5));
    let railway = railway.substation(Substation::new("feed", 0.0, 750.0, 0.0)).earthing(0.0, 1.0).build().unwrap();
    let vehicles = || rows.chunk_by(|a, b| a[0] == b[0]);
    let trajectory = |own: &[Vec<f64>]| {
        let samples: Vec<_> =
            own.iter().flat_map(|row| [-5.0, 5.0].map(|shift| (row[1] + shift, row[2], row[3]))).collect();
        Trajectory::new(&own[0][0].to_string()).on("lane", &samples)
    };
    let timetable = vehicles().map(trajectory).fold(Timetable::new(0.0, 400.0).step(10.0), Timetable::trajectory);
    let operation = railway.operate(&timetable, &Run::new()).unwrap();
    for own in vehicles() {
        let voltages = operation.trace(&own[0][0].to_string(), Trace::Voltage).unwrap();
        assert_eq!(voltages.len(), own.len());
        own.iter().zip(voltages).for_each(|(row, voltage)| assert_close(voltage, row[4], 1e-6));
    }
}
