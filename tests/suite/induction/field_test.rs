//! The Senzan line's field test: Miyashita's Table 8.3, wire No. 2, with the assumptions of `docs/induction.md`.

use super::*;
use crate::support::*;
use earthline::railway::Train;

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

#[test]
fn tests_1_to_5_and_12_give_the_figures_in_the_manual() {
    let tests = [(300.0, None), (300.0, Some(3)), (300.0, Some(2)), (300.0, Some(1)), (300.0, Some(0)), (0.0, None)];
    let manual = [
        [62.4, 54.5, 62.4, 83.2],
        [143.3, 135.0, 21.0, 0.0],
        [122.3, 114.0, 0.0, 21.0],
        [8.3, 0.0, 114.0, 135.0],
        [0.0, 8.4, 122.3, 143.3],
        [56.5; 4],
    ];
    for ((current, earthed), manual) in tests.into_iter().zip(manual) {
        let ours = voltages(0.2 / KM, current, earthed.map(|k: usize| PLACES[k]));
        ours.into_iter().zip(manual).for_each(|(ours, manual)| assert_within(ours, manual, 0.06));
    }
}
