//! Paths in plan, and the mutual impedance of finite wires along them.

use crate::support::*;
use earthline::earth::Earth;
use earthline::{Alignment, Complex64, ErrorKind};
use proptest::prelude::*;
use std::f64::consts::{PI, TAU};

fn path(points: &[(f64, f64)]) -> Alignment {
    Alignment::new(points).unwrap()
}

fn line(from: (f64, f64), to: (f64, f64)) -> Alignment {
    path(&[from, to])
}

#[test]
fn straight_wires_meet_the_reference_table() {
    for row in table(include_str!("../data/finite_wires.csv")) {
        let earth = Earth::layered(&row[1..3], &row[3..4]).unwrap();
        let (source, victim) = (line((0.0, 0.0), (row[6], 0.0)), line((row[7], row[8]), (row[9], row[10])));
        let z = earth.finite_impedance(row[0], &source, row[4], &victim, row[5]).unwrap();
        let (inductive, conductive) = (complex(row[11], row[12]), complex(row[13], row[14]));
        let allowed = 1e-6 * inductive.norm().max(conductive.norm());
        assert_within(z.inductive(), inductive, allowed);
        assert_within(z.conductive(), conductive, allowed);
    }
}

#[test]
fn a_long_source_couples_as_an_endless_line_at_any_heights_and_in_any_layer() {
    let layered = Earth::layered(&[500.0, 20.0, 3000.0], &[2.0, 6.0]).unwrap();
    let earths = [Earth::uniform(100.0).unwrap(), layered.clone(), layered.with_permittivity(20.0).unwrap()];
    let (source, victim) = (line((-4e6, 0.0), (4e6, 0.0)), line((0.0, 30.0), (1.0, 30.0)));
    for (earth, frequency) in earths.iter().flat_map(|earth| [16.7, 800.0, 3e5].map(|frequency| (earth, frequency))) {
        for (a, b) in [(20.0, 6.0), (6.0, -1.0), (0.0, 0.0), (-1.5, -1.0), (9.0, -12.0), (-1.0, -5.0), (-9.0, -11.0)] {
            let z = earth.finite_impedance(frequency, &source, a, &victim, b).unwrap();
            assert_close(z.inductive(), earth.mutual_impedance(frequency, a, b, 30.0).unwrap(), 2e-6);
        }
    }
}

#[test]
fn four_earths_at_dc_read_as_a_wenner_array() {
    let earth = Earth::layered(&[100.0, 900.0, 30.0], &[4.0, 10.0]).unwrap();
    let z =
        earth.finite_impedance(0.0, &line((0.0, 0.0), (30.0, 0.0)), 9.0, &line((10.0, 0.0), (20.0, 0.0)), 6.0).unwrap();
    assert_eq!(z.inductive(), Complex64::ZERO);
    assert_close(z.total(), earth.wenner_resistivity(10.0).unwrap() / (TAU * 10.0), 1e-6);
}

#[test]
fn two_loops_in_insulating_soil_have_maxwells_mutual_inductance() {
    let circle = |radius: f64| {
        let point = |k: u32| Complex64::from_polar(radius, TAU * f64::from(k % 4000) / 4000.0);
        path(&(0..=4000).map(point).map(|point| (point.re, point.im)).collect::<Vec<_>>())
    };
    let (a, b, apart) = (50.0f64, 48.0, 3.0);
    let around = (0..2000).map(|k| (PI * (f64::from(k) + 0.5) / 2000.0).cos());
    let integral: f64 =
        around.map(|cosine| cosine / (a * a + b * b + apart * apart - 2.0 * a * b * cosine).sqrt()).sum();
    let z = Earth::uniform(1e12).unwrap().finite_impedance(50.0, &circle(a), 5.0, &circle(b), 2.0).unwrap();
    assert_close(z.total(), complex(0.0, TAU * 50.0 * 4e-7 * PI * a * b * integral * PI / 2000.0), 2e-6);
}

#[test]
fn wires_that_coincide_or_share_an_earth_are_refused() {
    let (earth, source) = (Earth::uniform(100.0).unwrap(), line((0.0, 0.0), (100.0, 0.0)));
    let with = |victim: Alignment, height: f64| earth.finite_impedance(50.0, &source, 5.0, &victim, height);
    assert_error(with(line((20.0, 0.0), (300.0, 0.0)), 5.0), ErrorKind::InvalidInput, &["along each other"]);
    assert_error(with(line((100.0, 0.0), (100.0, 50.0)), 6.0), ErrorKind::InvalidInput, &["earthed at one point"]);
    assert_error(with(line((0.0, 9.0), (1.0, 9.0)), f64::NAN), ErrorKind::InvalidInput, &["victim_height", "NaN"]);
    let dielectric = Earth::uniform(1e4).unwrap().with_permittivity(10.0).unwrap();
    let victim = line((0.0, 9.0), (1.0, 9.0));
    assert_error(
        dielectric.finite_impedance(1e7, &source, 5.0, &victim, 5.0),
        ErrorKind::OutOfRange,
        &["displacement"],
    );
}

#[test]
fn chainages_follow_the_path_from_any_start_and_either_end() {
    let drawn = path(&[(0.0, 0.0), (0.0, 0.0), (100.0, 0.0), (300.0, 0.0), (300.0, 400.0)]).starting_at(-50.0).unwrap();
    assert_eq!((drawn.vertices(), drawn.start(), drawn.end()), (vec![-50.0, 250.0, 650.0], -50.0, 650.0));
    assert_eq!(drawn.reversed().point_at(50.0).unwrap(), (300.0, 300.0));
    assert_eq!(drawn.chainage_near((310.0, 100.0)).unwrap(), 350.0);
    assert_error(drawn.point_at(651.0), ErrorKind::InvalidInput, &["chainage is 651", "-50 to 650"]);
    assert_error(Alignment::new(&[(1.0, 1.0), (1.0, 1.0)]), ErrorKind::InvalidInput, &["two different points"]);
    assert_error(Alignment::new(&vec![(0.0, 0.0); 100_001]), ErrorKind::TooLarge, &["100000"]);
}

#[test]
fn degrees_have_the_lengths_of_wgs_84() {
    let (a, e2) = (6_378_137.0, 6.694_379_990_14e-3);
    let sine = |degrees: f64| degrees.to_radians().sin();
    let meridian =
        (0..1000).map(|k| a * (1.0 - e2) / (1.0 - e2 * sine(48.0 + (f64::from(k) + 0.5) / 1e3).powi(2)).powf(1.5));
    let north = Alignment::geographic(&[(48.0, 11.0), (49.0, 11.0)], (48.5, 11.4)).unwrap();
    assert_close(north.length(), meridian.sum::<f64>() * 1e-3f64.to_radians(), 1e-9);
    assert_within(north.geographic_at(north.end()).unwrap().0, 49.0, 1e-9);
    // The date line is no edge.
    let east = Alignment::geographic(&[(0.0, 179.9), (0.0, -179.9)], (0.0, 180.0)).unwrap();
    assert_close(east.length(), a * 0.2f64.to_radians(), 1e-9);
    assert_close(east.point_at(east.end()).unwrap().0, a * 0.1f64.to_radians(), 1e-9);
}

#[test]
fn swapped_degrees_and_mixed_origins_are_named() {
    let geographic = |(a, b): (f64, f64), origin| Alignment::geographic(&[(a, b), (a + 0.01, b)], origin);
    for (point, origin) in [((140.4, 38.3), (38.3, 140.4)), ((11.5, 48.1), (48.1, 11.5)), ((48.1, 44.5), (44.5, 48.1))]
    {
        assert_error(geographic(point, origin), ErrorKind::InvalidInput, &["swapped"]);
        assert_error(geographic(origin, point), ErrorKind::InvalidInput, &["swapped"]);
    }
    assert_error(geographic((10.0, 10.0), (30.0, 50.0)), ErrorKind::OutOfRange, &["1000 km"]);
    let (earth, source) = (Earth::uniform(100.0).unwrap(), geographic((48.0, 11.0), (48.0, 11.0)).unwrap());
    for victim in [geographic((48.0, 11.001), (48.0, 11.001)).unwrap(), line((649e3, 5318e3), (649e3, 5319e3))] {
        assert_error(
            earth.finite_impedance(50.0, &source, 9.0, &victim, 6.0),
            ErrorKind::InvalidInput,
            &["one origin"],
        );
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_path_is_the_sum_of_its_legs_and_the_coupling_is_reciprocal(
        steps in prop::collection::vec((1.0..300.0, -1.0..1.0), 120),
        heights in (-3.0..20.0, -3.0..20.0),
    ) {
        let walk = |steps: &[(f64, f64)], start: Complex64| {
            let points = steps.iter().scan(start, |at, &(length, angle)| {
                *at += Complex64::from_polar(length, angle);
                Some((at.re, at.im))
            });
            points.collect::<Vec<_>>()
        };
        let (a, b) = (walk(&steps[..60], Complex64::ZERO), walk(&steps[60..], complex(40.0, 90.0)));
        let legs = |points: &[(f64, f64)]| points.windows(2).map(path).collect::<Vec<_>>();
        let earth = Earth::layered(&[300.0, 40.0], &[2.0]).unwrap();
        let parts = earth.finite_impedances(50.0, &legs(&a), heights.0, &legs(&b), heights.1).unwrap();
        let whole = earth.finite_impedance(50.0, &path(&b).reversed(), heights.1, &path(&a), heights.0).unwrap();
        assert_close(parts.iter().map(|z| z.inductive()).sum::<Complex64>(), -whole.inductive(), 1e-6);
        assert_close(parts.iter().map(|z| z.conductive()).sum::<Complex64>(), -whole.conductive(), 1e-6);
    }
}
