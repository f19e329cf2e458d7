//! The soil's admittance behind buried jackets.

use super::*;
use earthline::circuit::{Circuit, Element, Reading, Signal, Terminal, Transient};
use earthline::units::EPSILON0;
use earthline::{Run, overhead::Form, overhead::Tower, overhead::Wire};
use proptest::prelude::*;

/// The sheath and jacket of TB 880's cable, as a core.
fn jacketed() -> Cable {
    Cable::builder().core(&Conductor::solid(34.25 * MM, COPPER)).insulation(37.75 * MM, 2.3).build().unwrap()
}

fn admittance(formation: Formation, frequency: f64) -> Matrix {
    formation.build().unwrap().constants(frequency).unwrap().shunt_admittance().clone()
}

#[test]
fn a_buried_jacket_carries_the_wave_of_the_full_modal_equation() {
    for row in table(include_str!("../../data/buried_wave.csv")) {
        let (earth, exact) = (Earth::uniform(row[0]).unwrap(), complex(row[2], row[3]));
        let dielectric = earth.clone().with_permittivity(10.0).unwrap();
        let [ours, static_, perfect] =
            [(&dielectric, true), (&earth, true), (&dielectric, false)].map(|(earth, soil)| {
                let line = Formation::in_earth(earth)
                    .soil_admittance(soil)
                    .cable("a", &jacketed(), 0.0, -1.0)
                    .build()
                    .unwrap();
                let constants = line.constants(row[1]).unwrap();
                ((constants.modes().unwrap().propagation_constants()[0] / exact - 1.0).norm(), constants.caveats())
            });
        println!(
            "{} ohm m, {} Hz: {:.4}, {:.4} with no permittivity, {:.4} on a perfect earth",
            row[0], row[1], ours.0, static_.0, perfect.0
        );
        // Line constants take the field to be uniform along the route, which it is not once the soil sets the wave.
        assert!(ours.0 < if row[0] * row[1] <= 1e7 { 0.01 } else { 0.1 } && ours.1.is_empty());
        assert!([static_, perfect].iter().all(|(error, caveats)| *error < 0.1 || !caveats.is_empty()));
    }
}

#[test]
fn close_jackets_share_the_soil_as_finite_elements_do() {
    let trefoil = Formation::in_earth(&Earth::uniform(1000.0).unwrap()).trefoil(&jacketed(), 0.0, -20.0, 0.076);
    for (frequency, exact) in elements::reference(5, 1) {
        let exact = per_phase(&exact, [0, 1, 2]) * complex(0.0, TAU * frequency);
        let error =
            |formation: Formation| (per_phase(&admittance(formation, frequency), [0, 1, 2]) / exact - 1.0).norm();
        let (ours, thin) = (error(trefoil.clone()), error(trefoil.clone().proximity(false)));
        println!("{frequency} Hz: {ours:.4}, and {thin:.4} without proximity");
        assert!(ours < 0.005);
    }
}

#[test]
fn a_conducting_layer_close_below_is_an_image_in_the_soil() {
    // The cable is much nearer to that layer than to the surface, and much nearer than a skin depth.
    let earth = Earth::layered(&[1e4, 1e-4], &[501.0]).unwrap();
    let y = admittance(Formation::in_earth(&earth).cable("a", &jacketed(), 0.0, -500.0), 1e3)[(0, 0)];
    let jacket = (37.75f64 / 34.25).ln() / complex(0.0, TAU * 1e3 * TAU * EPSILON0 * 2.3);
    assert_close(y.inv() - jacket, 1e4 / TAU * (2.0 / 37.75e-3f64).ln(), 1e-3);
}

#[test]
fn a_bare_wire_keeps_its_leakage_and_passes_the_soils_potential_to_a_jacket() {
    let bare = Formation::in_earth(&earth()).conductor("bare", &Conductor::solid(0.005, COPPER), 0.3, -1.0);
    let (own, both) = (admittance(bare.clone(), 50.0), admittance(bare.cable("a", &jacketed(), 0.0, -1.0), 50.0));
    assert_close(both[(0, 0)], own[(0, 0)], 2e-3);
    // Close to the wire, the soil's potential falls by the logarithm of the distances to it and to its image.
    let share = 1.0 - own[(0, 0)] * 100.0 / TAU * (0.3 / 0.005 * 0.3f64.hypot(2.0) / 2.0).ln();
    assert_close(-both[(0, 1)] / both[(1, 1)], share, 2e-3);
}

#[test]
fn a_towers_buried_cable_has_the_soil_in_its_admittance_and_not_in_its_capacitance() {
    let tower = Tower::builder(&earth()).wire("a", Wire::cable(&jacketed(), 0.0, -1.0)).phase("a", &["a.core"]);
    let matrices = tower.build().unwrap().matrices(Form::Phases, 1e6).unwrap();
    assert_eq!(
        *matrices.shunt_admittance(),
        admittance(Formation::in_earth(&earth()).cable("a", &jacketed(), 0.0, -1.0), 1e6)
    );
    assert_close(matrices.maxwell_capacitance()[(0, 0)], jacketed().capacitance(1e6).unwrap(), 1e-12);
}

#[test]
fn a_waveform_has_the_soil_that_phasors_have() {
    let circuit = |soil: bool| {
        let line = Formation::in_earth(&Earth::uniform(1000.0).unwrap()).soil_admittance(soil).cable(
            "a",
            &jacketed(),
            0.0,
            -1.0,
        );
        let source = Element::voltage_source(Terminal::at("a.core", 0.0), Terminal::EARTH, 1.0, 50.0).named("source");
        let ends = [source, Element::earth(Terminal::at("a.core", 100.0), 50.0)];
        Circuit::builder().section(&line.build().unwrap(), 0.0, 100.0).elements(ends).build().unwrap()
    };
    let (end, s) = (Terminal::at("a.core", 100.0), complex(0.0, TAU * 2e5));
    let pulse = Signal::sampled(&[(0.0, 0.0), (1e-6, 1.0), (2e-6, 0.0)]);
    let study = Transient::new(1e-4, 1e-7).drive("source", pulse).read(Reading::voltage(end.clone()));
    let waveforms = circuit(true).transient(&study, &Run::new()).unwrap();
    let samples = waveforms.times().iter().zip(waveforms.readings()[0].values());
    let integral: Complex64 = samples.map(|(time, value)| value * 1e-7 * (-s * time).exp()).sum();
    let gain = integral / (((1.0 - (-s * 1e-6).exp()) / s).powi(2) / 1e-6);
    let [with, without] = [true, false].map(|soil| circuit(soil).solve(2e5).unwrap().voltage(&end).unwrap());
    assert_close(gain, with, 0.01);
    assert!((gain - without).norm() > 0.5 * with.norm());
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn touching_jackets_and_a_bare_wire_are_passive_in_any_soil(
        logs in [0.0..4.0f64, 0.0..4.0f64, -0.7..1.5f64, 0.0..7.0f64],
        kinds in any::<[bool; 3]>(),
    ) {
        let [upper, lower, thickness, frequency] = logs.map(|log| 10f64.powf(log));
        let earth = if kinds[0] { Earth::layered(&[upper, lower], &[thickness]) } else { Earth::uniform(upper) }.unwrap();
        let earth = if kinds[1] { earth.with_permittivity(10.0).unwrap() } else { earth };
        let mut cables = Formation::in_earth(&earth).trefoil(&jacketed(), 0.0, -1.0, 75.5 * MM);
        if kinds[2] {
            cables = cables.conductor("bare", &Conductor::solid(0.005, COPPER), 0.2, -1.0);
        }
        let constants = cables.build().unwrap().constants(frequency).unwrap();
        prop_assert!(is_semidefinite(constants.series_impedance(), |z| z.re) && is_semidefinite(constants.shunt_admittance(), |y| y.re));
    }
}
