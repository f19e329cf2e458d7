//! Noise, balance and cables say when they may be off.

use super::*;
use crate::induction::caveats::{amid, assert_told};
use crate::induction::{earth, source, study};
use earthline::CaveatKind::{Approximation, Range};
use earthline::conductor::{Conductor, Material};
use earthline::induction::{Case, Spectrum};
use earthline::telecom::{SheathedCable, Weighting};
use earthline::units::{KM, MM};
use earthline::{Caveat, Run};

fn noise(length: f64, victim: Victim, frequency: f64) -> Vec<Caveat> {
    let case = Case::new().spectrum("load", &Spectrum::new(&[(frequency, 5.0)]).unwrap());
    study(&source(length, 0.0, 1.0), 50.0, victim).noise(&port(0.0), &[case], &Run::new()).unwrap()[0]
        .caveats()
        .to_vec()
}

fn cable(spacing: f64) -> Victim {
    let lead = Conductor::tube(14.0 * MM, 16.0 * MM, Material::new(2.1e-7, 1.0));
    let core = Conductor::solid(0.45 * MM, Material::new(1.724e-8, 1.0));
    let cable = SheathedCable::new("sheath", &lead, 1.8).core("a", &core, 0.0, 0.0).core("b", &core, spacing, 0.0);
    let victim = amid(30.0, &cable.cross_section(&earth(), 0.0, 5.0).unwrap()).earth("a", 0.0, 1e3);
    victim.earth("sheath", 0.0, 2.0).earth("sheath", 4.0 * KM, 2.0)
}

#[test]
fn noise_tells_of_a_short_exposure_and_of_a_weighting_that_has_ended() {
    let long = || amid(30.0, &wires(&[("a", -0.15, 6.0), ("b", 0.15, 6.0)])).termination("a", "b", 0.0, 600.0);
    assert_eq!(noise(40.0 * KM, long(), 850.0), []);
    assert_told(&noise(200.0, pair(200.0, 100.0), 850.0), Approximation, &["victim \"a\"", "endless lines"]);
    assert_told(&noise(40.0 * KM, long(), 7050.0), Range, &["weighting", "6000 Hz"]);

    let spectrum = Spectrum::new(&[(1000.0, 1.0), (5500.0, 30.0)]).unwrap();
    assert_eq!(spectrum.weighting_caveats(Weighting::Psophometric), []);
    assert_told(&spectrum.weighting_caveats(Weighting::CMessage), Range, &["5000 Hz", "55 %"]);
}

#[test]
fn armour_at_a_harmonic_and_in_a_balance_is_told() {
    let armoured = cable(3.0 * MM).armour("sheath", 50.0, &[(0.0, 0.5), (1.0, 0.4)]);
    assert_told(&armoured.circuit_caveats(&[800.0]).unwrap(), Approximation, &["armour is left out"]);
    assert_told(&noise(40.0 * KM, armoured, 850.0), Approximation, &["at a harmonic its armour"]);
}

/// Two wires three radii apart have acosh(1.5) where thin ones have ln(3), which is 12 % less.
#[test]
fn crowded_cores_are_told_by_the_cable_and_by_its_study() {
    assert_eq!(cable(3.0 * MM).circuit_caveats(&[800.0]).unwrap(), []);
    assert_told(&cable(1.35 * MM).circuit_caveats(&[800.0]).unwrap(), Approximation, &["thin wires", "12 %"]);
    assert_told(&noise(40.0 * KM, cable(1.35 * MM), 850.0), Approximation, &["thin wires"]);
}
