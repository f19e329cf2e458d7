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

/// The current, and the place at which the wire is earthed.
pub const TESTS: [(f64, Option<usize>); 6] =
    [(300.0, None), (300.0, Some(3)), (300.0, Some(2)), (300.0, Some(1)), (300.0, Some(0)), (0.0, None)];

/// The lowest and the highest of each reading over the thesis's range of leakage, in so many even ratios.
pub fn band<const N: usize>(steps: u32, readings: impl Fn(f64) -> [f64; N]) -> [[f64; 2]; N] {
    let rows: Vec<[f64; N]> =
        (0..=steps).map(|k| readings(0.2 / KM * 10f64.powf(f64::from(k) / f64::from(steps)))).collect();
    std::array::from_fn(|k| rows.iter().fold([f64::MAX, 0.0], |[low, high], row| [low.min(row[k]), high.max(row[k])]))
}

#[test]
fn print_bands() {
    for (current, earthed) in TESTS {
        println!("endless {:.2?}", band(24, |leakage| voltages(leakage, current, earthed.map(|k| PLACES[k]))));
        println!("ends {:.2?}", band(1, |leakage| voltages(leakage, current, earthed.map(|k| PLACES[k]))));
    }
}
