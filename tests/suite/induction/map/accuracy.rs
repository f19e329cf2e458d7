//! What must not change a result, and how well a result knows its own error.

use super::*;
use earthline::induction::{Measure, Part};
use earthline::{Run, limits::Published};
use proptest::prelude::*;

fn stresses(line: &[(f64, f64)], route: &Alignment) -> Vec<Complex64> {
    let victim = Victim::along(route, &pipe("pipe")).earth("pipe", route.start() + 0.5 * route.length(), 20.0);
    let induced = railway_along(line).victim(victim).build().unwrap().solve(train(7300.0)).unwrap();
    profile(route, |at| induced.coating_stress("pipe", at))
}

#[test]
fn moving_turning_or_reversing_the_map_or_adding_vertices_changes_nothing() {
    let plain = stresses(&BENT, &path(&CROSSING));
    let moved = |points: &[(f64, f64)]| {
        let turned =
            points.iter().map(|&(east, north)| complex(east, north) * Complex64::cis(2.1) + complex(3.25e7, 5.4e6));
        turned.map(|point| (point.re, point.im)).collect::<Vec<_>>()
    };
    assert_same(&stresses(&moved(&BENT), &path(&moved(&CROSSING)).starting_at(-777.0).unwrap()), &plain, 1e-6);
    let mut backwards = stresses(&BENT, &path(&CROSSING).reversed());
    backwards.reverse();
    assert_same(&backwards, &plain, 1e-6);
    let filled = |points: &[(f64, f64)]| {
        let between = |ends: &[(f64, f64)], t: f64| {
            (ends[0].0 + t * (ends[1].0 - ends[0].0), ends[0].1 + t * (ends[1].1 - ends[0].1))
        };
        points.windows(2).flat_map(|ends| [0.0, 0.01, 0.37, 1.0].map(|t| between(ends, t))).collect::<Vec<_>>()
    };
    assert_same(&stresses(&filled(&BENT), &path(&filled(&CROSSING))), &plain, 1e-12);
}

#[test]
fn a_railway_with_its_chainage_the_other_way_induces_the_same() {
    let turned = Railway::builder(&earth(), 50.0, 0.0, 10.0 * KM).track(track());
    let turned = turned.substation(Substation::new("feed", 10.0 * KM, 20e3, 2.0)).build().unwrap();
    let route = path(&CROSSING);
    let voltages = |study: StudyBuilder, position: f64| {
        let induced =
            study.victim(Victim::along(&route, &pipe("pipe"))).build().unwrap().solve(train(position)).unwrap();
        profile(&route, |at| induced.voltage("pipe", at))
    };
    let backwards = Study::on_map(Source::railway(&turned).along(&path(&BENT).reversed()));
    assert_same(&voltages(backwards, 2700.0), &voltages(railway_along(&BENT), 7300.0), 1e-6);
}

#[test]
fn the_shares_add_up_to_the_whole() {
    let route = path(&CROSSING);
    let wire =
        Victim::along(&path(&[(0.0, -20.0), (3000.0, -25.0)]), &wires(&[("wire", 0.0, 6.0)])).earth("wire", 0.0, 3e4);
    let study = railway_along(&BENT).victim(Victim::along(&route, &pipe("pipe"))).victim(wire).tolerance(1e-5);
    let whole = study.build().unwrap().solve(train(7300.0)).unwrap();
    let shares = [Part::Magnetic, Part::Conductive, Part::Electrostatic].map(|part| whole.share(part).unwrap());
    for (name, at) in [("pipe", 4900.0), ("wire", 3000.0)] {
        let parts = shares.each_ref().map(|share| share.touch_voltage(name, at).unwrap());
        assert!(parts[..2].iter().all(|part| part.norm() > 1e-3 * whole.touch_voltage(name, at).unwrap().norm()));
        assert_close(parts.iter().sum::<Complex64>(), whole.touch_voltage(name, at).unwrap(), 1e-5);
    }
    assert_error(shares[0].share(Part::Conductive), earthline::ErrorKind::InvalidInput, &["Magnetic"]);
}

#[test]
fn an_assessment_finds_the_peak_between_any_samples() {
    let route = path(&CROSSING);
    let study = railway_along(&BENT).victim(Victim::along(&route, &pipe("pipe"))).build().unwrap();
    let (cases, induced) = ([Case::from(train(4400.0))], study.solve(train(4400.0)).unwrap());
    let worst =
        study.assess(&Measure::touch_voltage("pipe"), &Published::CcittNormal.limit(), &cases, &Run::new()).unwrap();
    let sampled =
        (0..=5600).map(|k| induced.touch_voltage("pipe", route.length() * f64::from(k) / 5600.0).unwrap().norm());
    assert!(worst.margin().value() >= sampled.fold(0.0, f64::max));
    assert_close(induced.touch_voltage("pipe", worst.distance()).unwrap().norm(), worst.margin().value(), 1e-9);
    let density = induced.holiday_current_density("pipe", 900.0, 1e-4).unwrap();
    let diameter = (4e-4 / std::f64::consts::PI).sqrt();
    assert_close(
        density,
        8.0 * induced.coating_stress("pipe", 900.0).unwrap() / (100.0 * std::f64::consts::PI * diameter),
        1e-12,
    );
}

#[test]
fn a_narrow_peak_by_an_electrode_is_found_beside_a_broad_one_that_is_nearly_as_high() {
    let (line, bent) = (power_line(10.0), path(&[(0.0, 100.0), (3000.0, 100.0), (3000.0, 1.5), (9000.0, 1.5)]));
    let feed = |position: f64, current: f64| {
        Element::current_source(Terminal::at("power", position), Terminal::EARTH, current)
    };
    let route = eastwards(8.0 * KM, 0.0);
    for position in [5003.0, 5007.0, 5011.0] {
        let circuit =
            Circuit::builder().section(&line, 0.0, bent.end()).elements([feed(1000.0, 100.0), feed(position, 1.6)]);
        let circuit = circuit.element(Element::earth(Terminal::at("power", bent.end()), 0.0)).build().unwrap();
        let victim = Victim::along(&route, &pipe_in("pipe", &earth(), 1e9)).earth("pipe", 0.0, 0.0);
        let study = Study::on_map(Source::circuit(&circuit, 0.0).along(&bent)).victim(victim).build().unwrap();
        let worst =
            study.assess(&Measure::touch_voltage("pipe"), &Published::CcittNormal.limit(), &[Case::new()], &Run::new());
        let (worst, abreast) = (worst.unwrap(), bent.point_at(position).unwrap().0);
        assert_within(worst.distance(), abreast, 0.01);
        assert_close(
            worst.margin().value(),
            study.solve(Case::new()).unwrap().touch_voltage("pipe", abreast).unwrap().norm(),
            1e-6,
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(5) })]

    #[test]
    fn the_error_is_within_the_tolerance_and_the_estimate_covers_it(
        asides in prop::collection::vec(-1.0..1.0f64, 14),
        width in prop::sample::select(vec![15.0, 150.0, 1500.0]),
        position in 500.0..9900.0,
        overhead in any::<bool>(),
    ) {
        let points: Vec<(f64, f64)> = asides.iter().zip(0..).map(|(aside, k)| (f64::from(k) * 450.0 - 700.0, width * (aside + 0.6))).collect();
        let (route, line) = (path(&points), if overhead { wires(&[("own", 0.0, 7.0)]) } else { pipe("own") });
        let study = railway_along(&BENT).victim(Victim::along(&route, &line).earth("own", 1000.0, 10.0));
        let [coarse, fine] = [1e-3, 5e-5].map(|tolerance| study.clone().tolerance(tolerance).build().unwrap().solve(train(position)).unwrap());
        let [ours, exact] = [&coarse, &fine].map(|induced| profile(&route, |at| induced.voltage("own", at)));
        prop_assert!(coarse.estimated_error() <= 1e-3 && fine.estimated_error() <= 5e-5);
        assert_same(&ours, &exact, coarse.estimated_error() + fine.estimated_error());
    }
}
