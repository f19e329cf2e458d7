//! Screening by a sheath and by armour.

use super::*;
use crate::induction::*;
use crate::support::*;
use earthline::conductor::{Conductor, Material};
use earthline::grounding::{Rod, RodArray};
use earthline::induction::{Case, classical};
use earthline::line::CrossSection;
use earthline::telecom::SheathedCable;
use earthline::units::{EPSILON0, KM, MM};
use earthline::{ErrorKind, Impedance};
use std::f64::consts::TAU;

const LENGTH: f64 = 2.0 * KM;

fn lead() -> Conductor {
    Conductor::tube(14.0 * MM, 16.0 * MM, Material::new(2.1e-7, 1.0))
}

fn cable(sheath: &Conductor, height: f64) -> CrossSection {
    let core = Conductor::solid(0.45 * MM, Material::new(1.724e-8, 1.0));
    let cable = SheathedCable::new("sheath", sheath, 1.8).core("a", &core, -MM, 0.0).core("b", &core, MM, 0.0);
    cable.cross_section(&earth(), 0.0, height).unwrap()
}

fn earthed(earths: impl Into<Impedance> + Clone) -> Victim {
    let victim = Victim::new(&parallel(LENGTH, 30.0), &cable(&lead(), 5.0)).earth("a", 0.0, 0.0);
    victim.earth("sheath", 0.0, earths.clone()).earth("sheath", LENGTH, earths)
}

/// The core's EMF over the one that it would have in this field in V/m with no sheath.
fn screening(victim: Victim, field: f64, height: f64, length: f64) -> earthline::Result<f64> {
    let current = field / earth().mutual_impedance(50.0, 10.0, height, 30.0)?.norm();
    let induced = study(&source(length, 0.0, current), 50.0, victim).solve(Case::new())?;
    Ok((induced.voltage("a", length)? - induced.voltage("a", 0.0)?).norm() / (field * length))
}

#[test]
fn a_sheath_screens_as_in_eq_6_20_and_a_rod_array_can_earth_it() {
    let own = cable(&lead(), 5.0).constants(50.0).unwrap().series_impedance()[(2, 2)];
    let resistance = lead().internal_impedance(0.0).unwrap().re;
    let rods = RodArray::row(&earth(), Rod::new(7.0 * MM, 1.5), 30, 3.0).wire_impedance(0.0).feed(0).build().unwrap();
    for earths in [0.0.into(), 2.0.into(), rods.to_impedance()] {
        let both = 2.0 * Impedance::at(&earths, 50.0).unwrap().re;
        let ours = screening(earthed(earths), 0.01, 5.0, LENGTH).unwrap();
        assert_close(ours, ((resistance + both / LENGTH) / (own + both / LENGTH)).norm(), 1e-3);
        // The hand formula leaves the earth's own resistance out of the sheath's.
        assert_close(
            ours,
            classical::sheath_screening(50.0, resistance, own.im / (TAU * 50.0), both, LENGTH).unwrap(),
            0.04,
        );
    }
}

#[test]
fn a_long_leaky_sheath_tends_to_perfect_earths_from_above_as_in_eq_6_21() {
    let (length, line) = (40.0 * KM, cable(&lead().leakage(1.0 / KM), -1.0));
    let (own, resistance) =
        (line.constants(50.0).unwrap().series_impedance()[(2, 2)], lead().internal_impedance(0.0).unwrap().re);
    let ours = screening(Victim::new(&parallel(length, 30.0), &line), 0.01, -1.0, length).unwrap();
    let bound = classical::leaky_sheath_screening(50.0, resistance, own.im / (TAU * 50.0), 1.0 / KM, length).unwrap();
    assert!(resistance / own.norm() < ours && ours < bound && bound < 1.1 * ours, "{ours} {bound}");
}

#[test]
fn a_sheath_keeps_the_electric_field_out_and_a_pair_has_its_textbook_capacitance() {
    let victim = Victim::new(&parallel(100.0, 10.0), &cable(&lead(), 5.0)).earth("sheath", 50.0, 0.0);
    assert!(solved(&source(100.0, 2e4, 0.0), 50.0, victim).voltage("a", 50.0).unwrap().norm() < 1e-4);
    let y = cable(&lead(), 5.0).constants(50.0).unwrap().shunt_admittance().clone();
    let screened_pair = 0.5 * TAU * EPSILON0 * 1.8 / (2.0f64 / 0.45 * (196.0 - 1.0) / (196.0 + 1.0)).ln();
    assert_close((y[(0, 0)] - y[(0, 1)]).im / 2.0 / (TAU * 50.0), screened_pair, 1e-12);
}

#[test]
fn armour_gives_back_its_measured_curve_and_less_with_real_earths() {
    let curve = [(0.005, 0.7), (0.05, 0.4), (0.1, 0.3), (0.4, 0.6)];
    let armoured =
        |earths: f64, field: f64| screening(earthed(earths).armour("sheath", 50.0, &curve), field, 5.0, LENGTH);
    for (field, factor) in [(0.001, 0.7), (0.05, 0.4), (0.075, 0.35), (0.3, 0.5)] {
        assert_close(armoured(0.0, field).unwrap(), factor, 1e-3);
    }
    // With earths of 1 ohm, the sheath's own field is 50 V/km when the whole is this much.
    let own = cable(&lead(), 5.0).constants(50.0).unwrap().series_impedance()[(2, 2)].re;
    let resistance = lead().internal_impedance(0.0).unwrap().re;
    let reactance = ((resistance / 0.4).powi(2) - own * own).sqrt();
    let whole = complex(own + 2.0 / LENGTH, reactance).norm();
    assert_close(armoured(1.0, 0.05 * whole * 0.4 / resistance).unwrap(), (resistance + 2.0 / LENGTH) / whole, 1e-3);
    assert_error(armoured(0.0, 0.5), ErrorKind::OutOfRange, &["curve ends at 0.4"]);
}

#[test]
fn lossy_armour_gives_back_its_curve_and_adds_its_resistance_to_the_earths() {
    let armoured = |earths: f64| earthed(earths).lossy_armour("sheath", 50.0, &[(0.0, 0.3), (1.0, 0.3)], 0.6);
    assert_close(screening(armoured(0.0), 0.05, 5.0, LENGTH).unwrap(), 0.3, 1e-3);
    let own = cable(&lead(), 5.0).constants(50.0).unwrap().series_impedance()[(2, 2)];
    let (resistance, along) = (lead().internal_impedance(0.0).unwrap().re, complex(0.6, 1.0));
    let steel = (0..200).fold(0.0, |x: f64, _| x + 0.5 * (resistance / 0.3 - (own + x * along).norm())) * along;
    let expected = (resistance + 2.0 / LENGTH) / (own + steel + 2.0 / LENGTH).norm();
    assert_close(screening(armoured(1.0), 0.05, 5.0, LENGTH).unwrap(), expected, 1e-3);
}
