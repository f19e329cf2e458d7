//! The Senzan line's field test: Miyashita's Table 8.3, wire No. 2, with the assumptions of `docs/induction.md`.

use super::*;
use crate::support::*;
use earthline::Run;
use earthline::railway::Train;
use earthline::uncertainty::{Distribution, Input, Samples};

pub const PLACES: [f64; 4] = [0.0, 11.06 * KM, 16.54 * KM, 28.7 * KM];

/// The fed section, and the short circuit that carries this current. With none, the line stands at 3 kV.
pub fn railway_and_short(leakage: f64, current: f64) -> (Railway, Train) {
    let earth = Earth::uniform(10.0).unwrap();
    let contact = Conductor::solid(5.5 * MM, Material::new(0.203e-3 * std::f64::consts::PI * 5.5e-3 * 5.5e-3, 1.0));
    let track =
        Track::new("main", 0.0, &Rail::kg37().at_current(150.0), 1.13, leakage).wire(Role::Contact, &contact, 0.0, 5.7);
    let fed = |emf: earthline::Complex64| {
        let railway = Railway::builder(&earth, 50.0, 10.2 * KM, 18.2 * KM).track(track.clone());
        railway.substation(Substation::new("feed", 18.2 * KM, emf, 0.0)).build().unwrap()
    };
    // The supply has the voltage that leaves none at the short circuit.
    let short = Train::current("short", "main", 10.2 * KM, current);
    let drop = fed(0.0.into()).solve(&short.clone().into()).unwrap().pantograph_voltage("short").unwrap();
    (fed(if current == 0.0 { 3e3.into() } else { -drop }), short)
}

fn voltages(leakage: f64, current: f64, earthed: Option<f64>) -> [f64; 4] {
    let ((railway, short), earth) = (railway_and_short(leakage, current), Earth::uniform(10.0).unwrap());
    let route =
        Route::stepped(&[(0.0, 7.0), (12.0 * KM, 20.0), (12.6 * KM, 10.5), (15.5 * KM, 7.5)], 28.7 * KM).unwrap();
    let line = CrossSection::builder(&earth).conductor("wire", &open_wire(), 0.0, 6.0).build().unwrap();
    let victim = earthed.into_iter().fold(Victim::new(&route, &line), |victim, at| victim.earth("wire", at, 0.0));
    let study = Study::beside_railway(&railway).victim(victim);
    let induced = study.build().unwrap().solve(short).unwrap();
    PLACES.map(|at| induced.voltage("wire", at).unwrap().norm())
}

#[test]
fn test_5_is_as_recomputed_without_capacitance() {
    for (leakage, recomputed) in [(0.2, [8.3, 122.3, 143.2]), (0.5, [11.0, 177.1, 206.5])] {
        for (ours, recomputed) in voltages(leakage / KM, 300.0, Some(0.0))[1..].iter().zip(recomputed) {
            assert_close(*ours, recomputed, 0.012);
        }
    }
}

/// The current, and the place at which the wire is earthed.
pub const TESTS: [(f64, Option<usize>); 6] =
    [(300.0, None), (300.0, Some(3)), (300.0, Some(2)), (300.0, Some(1)), (300.0, Some(0)), (0.0, None)];

/// The ends of the thesis's range of leakage, S/m.
pub const LEAKAGES: [f64; 2] = [0.2 / KM, 2.0 / KM];

/// Our own figures at those two, pinned so that the manual stays true.
const BANDS: [[[f64; 4]; 2]; 6] = [
    [[62.4, 54.5, 62.4, 83.2], [113.1, 98.0, 100.2, 139.9]],
    [[143.3, 135.0, 21.0, 0.0], [252.9, 237.9, 40.9, 0.0]],
    [[122.3, 114.0, 0.0, 21.0], [212.7, 197.8, 0.0, 40.9]],
    [[8.3, 0.0, 114.0, 135.0], [15.5, 0.0, 197.9, 237.9]],
    [[0.0, 8.4, 122.3, 143.3], [0.0, 15.5, 212.7, 252.9]],
    [[56.5; 4]; 2],
];

#[test]
fn tests_1_to_5_and_12_give_the_bands_in_the_manual() {
    for ((current, earthed), band) in TESTS.into_iter().zip(BANDS) {
        for (leakage, manual) in LEAKAGES.into_iter().zip(band) {
            let ours = voltages(leakage, current, earthed.map(|k| PLACES[k]));
            ours.into_iter().zip(manual).for_each(|(ours, manual)| assert_within(ours, manual, 0.06));
        }
    }
}

#[test]
fn samples_of_the_leakage_fill_those_bands_and_all_but_three_readings_lie_in_them() {
    let measured = [
        [57.3, 50.0, 72.5, 98.0],
        [152.0, 143.0, 25.7, 0.0],
        [123.0, 117.0, 0.0, 29.5],
        [11.9, 0.0, 111.0, 135.0],
        [0.0, 10.5, 122.0, 147.0],
    ];
    let (leakage, run) = (Input::new("leakage", Distribution::log_uniform(LEAKAGES[0], LEAKAGES[1])), Run::new());
    let (samples, mut outside) = (Samples::new(&[leakage], 200, 0, &run).unwrap(), Vec::new());
    for (((current, earthed), [low, high]), measured) in TESTS.into_iter().zip(BANDS).zip(measured) {
        let readings = |leakage: f64| voltages(leakage, current, earthed.map(|k| PLACES[k])).to_vec();
        let summaries = samples.evaluate_many(|sample| sample.value("leakage").map(readings), &run).unwrap();
        for (k, summary) in summaries.iter().enumerate().filter(|&(k, _)| Some(k) != earthed) {
            assert_close(summary.percentile(0.0).unwrap().value(), low[k], 0.01);
            assert_close(summary.percentile(100.0).unwrap().value(), high[k], 0.01);
            // The readings have three digits.
            outside.extend(Some(measured[k]).filter(|own| !(0.997 * low[k]..high[k]).contains(own)));
        }
    }
    assert_eq!(outside, [57.3, 50.0, 111.0]);
}
