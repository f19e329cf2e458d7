//! The Senzan line's field tests with finite coupling. The inputs are those of the endless-line tests, and nothing is
//! fitted. The figures are our own, pinned so that `docs/maps.md` stays true.

use super::*;
use crate::induction::field_test::{LEAKAGES, PLACES, TESTS, railway_and_short};
use crate::railway::senzan::{BOOSTERS, CONNECTIONS, END, START, bare_test_line};

fn open_line() -> CrossSection {
    CrossSection::builder(&Earth::uniform(10.0).unwrap()).conductor("wire", &open_wire(), 0.0, 6.0).build().unwrap()
}

#[test]
fn tests_1_to_5_and_12_give_the_bands_in_the_manual() {
    let steps = [
        (0.0, 7.0),
        (12e3, 7.0),
        (12e3, 20.0),
        (12.6e3, 20.0),
        (12.6e3, 10.5),
        (15.5e3, 10.5),
        (15.5e3, 7.5),
        (28.7e3, 7.5),
    ];
    let route = path(&steps);
    let places = PLACES.map(|east| route.chainage_near((east, 7.0)).unwrap());
    let bands = [
        [[62.4, 54.5, 62.5, 83.2], [113.1, 98.0, 100.2, 140.0]],
        [[143.3, 135.1, 20.9, 0.0], [252.9, 238.0, 41.2, 0.0]],
        [[122.4, 114.2, 0.0, 20.9], [212.5, 197.8, 0.0, 41.2]],
        [[8.1, 0.0, 114.2, 135.1], [15.7, 0.0, 197.8, 238.0]],
        [[0.0, 8.2, 122.4, 143.3], [0.0, 15.7, 212.5, 252.9]],
        [[56.6; 4]; 2],
    ];
    for ((current, earthed), band) in TESTS.into_iter().zip(bands) {
        for (leakage, manual) in LEAKAGES.into_iter().zip(band) {
            let (railway, short) = railway_and_short(leakage, current);
            let victim = earthed
                .into_iter()
                .fold(Victim::along(&route, &open_line()), |victim, k| victim.earth("wire", places[k], 0.0));
            let study = Study::on_map(Source::railway(&railway).along(&eastwards(28.7 * KM, 0.0))).victim(victim);
            let induced = study.build().unwrap().solve(short).unwrap();
            // A voltmeter stands on the ground below the wire.
            let ours = places.map(|at| induced.touch_voltage("wire", at).unwrap().norm());
            ours.into_iter().zip(manual).for_each(|(ours, manual)| assert_within(ours, manual, 0.1));
        }
    }
}

/// The voltage at the end of the open wire, which is earthed at its start.
fn induced(line: RailwayBuilder, train: Train) -> f64 {
    let route = path(&[(START, 7.5), (END, 7.5)]);
    let study = Study::on_map(Source::railway(&line.build().unwrap()).along(&eastwards(END, 0.0)));
    let study = study.victim(Victim::along(&route, &open_line()).earth("wire", 0.0, 0.0)).build().unwrap();
    study.solve(train).unwrap().touch_voltage("wire", route.end()).unwrap().norm()
}

#[test]
fn the_boosted_line_gives_the_figures_in_the_manual() {
    for (leakage, manual) in
        [(0.2 / KM, [28.3, 3.38, 2.57, 1.41, 1.54, 0.170]), (2.0 / KM, [27.7, 5.27, 1.58, 1.34, 1.08, 0.172])]
    {
        let shorted = |boosters: &[f64], connections: &[f64], joints: &[f64]| {
            let line = bare_test_line(leakage, boosters, connections, joints);
            let line = line.substation(Substation::new("short", 10.2 * KM, 0.0, 0.0).after());
            induced(line, Train::current("source", "main", 18.2 * KM, 300.0).before())
        };
        let loaded = |boosters: &[f64], connections: &[f64], position: f64, current: f64| {
            let line = bare_test_line(leakage, boosters, connections, &[])
                .substation(Substation::new("feed", START, 0.0, 0.0));
            induced(line, Train::current("load", "main", position, current).before())
        };
        let (boosters, connections, joints) = ([12.0, 16.0], [15.0, 17.2], [10.2, 18.2]);
        let direct = shorted(&[], &[], &joints);
        let ours = [
            [12.0, 16.0].map(|km| loaded(&BOOSTERS, &CONNECTIONS, km * KM, 70.0)).into_iter().fold(0.0, f64::max),
            direct / shorted(&boosters, &connections, &joints),
            direct / shorted(&boosters, &[], &joints),
            direct / shorted(&[], &connections, &joints),
            shorted(&[], &[], &joints[..1]) / direct,
            loaded(&BOOSTERS, &CONNECTIONS, END, 1.0) / loaded(&[], &[], END, 1.0),
        ];
        ours.into_iter().zip(manual).for_each(|(ours, manual)| assert_close(ours, manual, 5e-3));
    }
}
