//! Derivatives against central differences of full solutions.

use super::*;
use earthline::circuit::{Port, Winding};
use earthline::induction::{Sensitivity, Spectrum};
use earthline::railway::Fault;
use earthline::telecom::Weighting;
use earthline::{CaveatKind, Complex64, ErrorKind, Impedance};

/// The derivative at 0, by the rule of fourth order.
fn difference(step: f64, value: impl Fn(f64) -> f64) -> f64 {
    (8.0 * (value(step) - value(-step)) - (value(2.0 * step) - value(-2.0 * step))) / (12.0 * step)
}

/// Checks each named impedance of a study that is built from their values.
#[track_caller]
fn check<const N: usize>(
    impedances: [(&str, Complex64); N],
    build: impl Fn([Complex64; N]) -> Study,
    (measure, quantity): (&Measure, Quantity),
    case: &Case,
) -> Sensitivity {
    let (values, cases) = (impedances.map(|own| own.1), [case.clone()]);
    let found = build(values).sensitivity(measure, case.clone()).unwrap();
    assert_close(found.value(), worst(&build(values), measure, quantity, &cases), 1e-6);
    for (k, (name, value)) in impedances.into_iter().enumerate() {
        let along = |direction: Complex64| {
            difference(3e-3 * value.re, |step| {
                let changed = std::array::from_fn(|j| values[j] + direction * step * f64::from(j == k));
                worst(&build(changed), measure, quantity, &cases)
            })
        };
        let own = found.derivative(name).unwrap();
        let (ours, theirs) =
            (complex(own.by_resistance(), own.by_reactance()), complex(along(1.0.into()), along(Complex64::I)));
        println!("{measure:?} {name}: {:.1e}", (ours - theirs).norm() / theirs.norm());
        assert_close(ours, theirs, 1e-6);
    }
    found
}

fn earthed(victim: Victim, anode: Complex64, joint: Complex64) -> Victim {
    let anode = Element::earth(Terminal::at("pipe", 300.0), anode).named("anode");
    victim.element(anode).series_impedance("pipe", 900.0, joint)
}

const JOINT: &str = "impedance from conductor \"pipe\" just before 900 m to conductor \"pipe\" just after 900 m";

fn fed_through(impedance: Complex64) -> Railway {
    let line = Railway::builder(&earth(), 50.0, 0.0, 10.0 * KM).track(track());
    line.substation(Substation::new("feed", 0.0, 20e3, impedance)).build().unwrap()
}

#[test]
fn every_measure_beside_a_railway_has_the_derivatives_of_full_solutions() {
    let impedances = [("anode", complex(3.0, 0.5)), (JOINT, complex(2.0, 1.0))];
    let build = |[anode, joint]: [Complex64; 2]| {
        let victim = earthed(Victim::new(&parallel(7.0 * KM, 40.0), &pipe(1e5)), anode, joint);
        near(false, &railway().build().unwrap()).victim(victim).build().unwrap()
    };
    for case in
        [Train::power("train", "main", 6.0 * KM, 5e6).into(), Fault::to_rail("fault", "main", 8.0 * KM, 0.5).into()]
    {
        for (measure, quantity) in [
            (Measure::voltage("pipe"), Quantity::Voltage),
            (Measure::voltage("pipe").within(0.0, 900.0), Quantity::Voltage),
            (Measure::current("pipe").within(2e3, 2e3), Quantity::Current),
            (Measure::discharge_current("pipe", 4.0 * KM, 5.0), Quantity::Current),
            (Measure::defect_current_density("pipe", 50.0, 1e-4), Quantity::CurrentDensity),
        ] {
            check(impedances, build, (&measure, quantity), &case);
        }
    }
}

#[test]
fn a_train_of_constant_power_answers_to_the_substations_impedance() {
    let build = |[feed]: [Complex64; 1]| {
        near(false, &fed_through(feed))
            .victim(wire(&parallel(5.0 * KM, 300.0)).earth("wire", 0.0, 10.0))
            .build()
            .unwrap()
    };
    let case = Train::power("train", "main", 9.0 * KM, complex(5e6, 1e6)).into();
    let found = check([("feed", complex(2.0, 4.0))], build, (&Measure::voltage("wire"), Quantity::Voltage), &case);
    assert!(found.derivative("feed").unwrap().by_resistance() > 0.0, "a weaker supply makes it draw more");
}

#[test]
fn a_map_has_the_derivatives_of_full_solutions() {
    let impedances = [("anode", complex(3.0, 0.5)), ("feed", complex(2.0, 4.0))];
    let build = |[anode, feed]: [Complex64; 2]| {
        let victim = laid(true, &[(500.0, 900.0), (1500.0, 300.0), (2500.0, 400.0)], &pipe(1e5));
        near(true, &fed_through(feed)).victim(earthed(victim, anode, 2.0.into())).tolerance(1e-6).build().unwrap()
    };
    let case = Train::power("train", "main", 9.0 * KM, 5e6).into();
    for (measure, quantity) in [
        (Measure::voltage("pipe"), Quantity::Voltage),
        (Measure::touch_voltage("pipe"), Quantity::Voltage),
        (Measure::current("pipe").within(600.0, 600.0), Quantity::Current),
    ] {
        check(impedances, build, (&measure, quantity), &case);
    }
}

#[test]
fn noise_and_transformers_have_the_derivatives_of_full_solutions() {
    let impedances =
        [("leak", complex(3e3, 0.0)), ("coil, winding 1", complex(20.0, 5.0)), ("coil, core", complex(4e3, 9e3))];
    let build = |[leak, winding, core]: [Complex64; 3]| {
        let halves = [
            Winding::new(Terminal::at("a", KM), Terminal::EARTH, 1.0, 20.0),
            Winding::new(Terminal::EARTH, Terminal::at("b", KM), 1.1, winding),
        ];
        let pair = Victim::new(&parallel(3.0 * KM, 25.0), &wires(&[("a", -0.15, 6.0), ("b", 0.15, 6.0)]))
            .termination("a", "b", 0.0, 600.0)
            .element(Element::earth(Terminal::at("a", 3.0 * KM), leak).named("leak"))
            .element(Element::transformer(halves, Some(Impedance::fixed(core))).named("coil"));
        study(&source(3.0 * KM, 20e3, 50.0), 50.0, pair)
    };
    let case = Case::new().spectrum("load", &Spectrum::new(&[(350.0, 3.0), (1150.0, 1.0)]).unwrap());
    let noise = Measure::noise(&Port::new(Terminal::at("a", 0.0), Terminal::at("b", 0.0)), Weighting::Psophometric);
    let found = check(impedances, build, (&noise, Quantity::NoiseVoltage), &case);
    check(impedances, build, (&Measure::voltage_between("a", "b"), Quantity::Voltage), &case);

    // A margin to the noise EMF has twice the derivatives.
    let limit = Limit::new("emf", Quantity::NoiseEmf, 5e-3).unwrap();
    let margin = build(impedances.map(|own| own.1)).assess(&noise, &limit, &[Case::new(), case], &Run::new()).unwrap();
    let twice = margin.sensitivity().unwrap();
    assert_close(twice.value(), margin.margin().value(), 1e-9);
    assert_close(twice.derivatives()[0].by_resistance(), 2.0 * found.derivatives()[0].by_resistance(), 1e-12);
    assert_error(found.derivative("pipe"), ErrorKind::InvalidInput, &["0 impedances are named \"pipe\""]);
}

#[test]
fn the_profile_of_earthing_is_what_a_weak_earth_does() {
    let (measure, cases) = (Measure::voltage("pipe"), trains(&[9.0 * KM]));
    for (on_map, allowed) in [(false, 1e-6), (true, 1e-3)] {
        let found = pipeline(on_map).sensitivity(&measure, cases[0].clone()).unwrap();
        let ends = [100.0, 7500.0].map(|at| {
            let with = |siemens: f64| {
                let study = pipeline(on_map).with_remedies(&[Remedy::earth("pipe", at, 1.0 / siemens, 1.0)]).unwrap();
                worst(&study, &measure, Quantity::Voltage, &cases)
            };
            // No earth has a negative conductance, so the rule looks one way.
            let (step, ours) = (1e-5, found.by_earthing("pipe", at).unwrap());
            assert_close(ours, (4.0 * with(step) - with(2.0 * step) - 3.0 * with(1e-14)) / (2.0 * step), allowed);
            ours
        });
        assert!(ends[0] * ends[1] < 0.0, "an earth at the far end raises the voltage");
        assert!(!on_map || found.caveats().is_empty(), "{:?}", found.caveats());
    }
}

#[test]
fn what_a_derivative_cannot_follow_is_a_caveat() {
    let has = |found: Sensitivity, kind: CaveatKind, word: &str| {
        assert!(
            found.caveats().iter().any(|own| own.kind() == kind && own.text().contains(word)),
            "{:?}",
            found.caveats()
        );
    };
    let (study, case) = (pipeline(false), trains(&[3.0 * KM])[0].clone());
    let by_the_train = Measure::touch_voltage("pipe").within(2500.0, 2500.0);
    has(study.sensitivity(&by_the_train, case.clone()).unwrap(), CaveatKind::Approximation, "soil's potentials");
    let earthed = study.with_remedies(&[Remedy::earth("pipe", 0.0, 0.0, 1.0)]).unwrap();
    has(
        earthed.sensitivity(&Measure::voltage("pipe").within(0.0, 0.0), case).unwrap(),
        CaveatKind::Undetermined,
        "zero",
    );
}
