//! What the readings do not determine.

use super::*;
use earthline::CaveatKind::{Approximation, Undetermined};
use earthline::conductor::{Conductor, Material};
use earthline::survey::{PowerLaw, TestLine, coil_tilt, coil_tilt_caveats, mutual_impedance_caveats};
use earthline::{Caveat, CaveatKind};

#[track_caller]
fn assert_only(caveats: &[Caveat], kind: CaveatKind, words: &str) {
    assert!(matches!(caveats, [only] if only.kind() == kind && only.text().contains(words)), "{caveats:?}");
}

fn readings(resistivities: &[f64], thicknesses: &[f64], noise: f64) -> SurveyBuilder {
    let (values, _) = Random(3).measure(&Earth::layered(resistivities, thicknesses).unwrap(), &wenner(), noise);
    survey(&wenner(), &values)
}

#[test]
fn a_clear_sounding_has_no_caveat_but_for_current_that_returns_below_it() {
    let fit = fit(readings(&[300.0, 60.0], &[4.0], 0.02));
    assert_eq!((fit.caveats(), &fit.caveats_at(1e5).unwrap()[..]), (&[][..], &[][..]));
    assert_only(&fit.caveats_at(50.0).unwrap(), Undetermined, "sees about 100 m down");
}

#[test]
fn a_thin_layer_is_not_determined() {
    let fit = fit(readings(&[200.0, 10.0, 500.0], &[5.0, 1.0], 0.02).layers(3));
    assert_only(fit.caveats(), Undetermined, "do not determine layer 1");
}

#[test]
fn a_fit_that_nothing_checks_or_that_misses_its_readings_says_so() {
    assert_only(fit(survey(&wenner()[..1], &[100.0])).caveats(), Undetermined, "as many unknowns as readings");
    assert_only(fit(readings(&[300.0, 60.0], &[4.0], 0.0).layers(1)).caveats(), Approximation, "over 10 %");
    assert_only(fit(readings(&[100.0], &[], 0.05).layers(1).noise(0.01)).caveats(), Approximation, "over 2 %");
}

#[test]
fn a_measurement_that_hardly_feels_the_soil_does_not_determine_it() {
    let (earth, copper) =
        (Earth::uniform(100.0).unwrap(), |radius| Conductor::solid(radius, Material::new(1.724e-8, 1.0)));
    let alone = TestLine::builder().wire(&copper(1.45e-3), 0.0, 6.0);
    let [alone, screened] = [alone.clone(), alone.earthed(&copper(0.02), 0.3, 6.0)].map(|line| {
        let line = line.build().unwrap();
        line.conductivity_caveats(50.0, line.impedance(&earth, 50.0).unwrap()).unwrap()
    });
    assert_eq!(alone, []);
    assert_only(&screened, Undetermined, "0.01 S/m");

    let mutual = |frequency: f64, height: f64| {
        let magnitude = earth.mutual_impedance(frequency, height, height, 1.0).unwrap().norm();
        mutual_impedance_caveats(frequency, height, height, 1.0, magnitude).unwrap()
    };
    assert_eq!(mutual(50.0, 6.0), []);
    assert_only(&mutual(1e6, 50.0), Undetermined, "half or twice");

    let tilt = |offset: f64| coil_tilt_caveats(50.0, offset, coil_tilt(&earth, 50.0, offset).unwrap()).unwrap();
    assert_eq!(tilt(100.0), []);
    assert_only(&tilt(1e5), Undetermined, "half or twice");
}

#[test]
fn a_power_law_needs_a_span_of_frequencies_and_readings_that_follow_it() {
    let caveats = |readings: &[(f64, f64)]| PowerLaw::fit(readings).unwrap().caveats().to_vec();
    assert_eq!(caveats(&[(50.0, 0.07), (100.0, 0.06)]), []);
    assert_only(&caveats(&[(50.0, 0.07), (60.0, 0.068)]), Undetermined, "only 1.2");
    assert_only(&caveats(&[(50.0, 0.07), (200.0, 0.02), (800.0, 0.05)]), Approximation, "no one power");
}
