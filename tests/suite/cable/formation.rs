//! Cables side by side: their constants and the proximity effect.

use super::*;
use earthline::ErrorKind::{InvalidInput, OutOfRange, TooLarge};
use earthline::units::{EPSILON0, INCH, MILE, MU0};
use std::f64::consts::PI;

#[test]
fn two_touching_sheaths_tend_to_the_two_wire_line() {
    let pair = |height: f64| {
        Formation::in_earth(&earth()).cable("a", &tb_880(), 0.0, height).cable("b", &tb_880(), 75.5 * MM, height)
    };
    let (ratio, omega) = (75.5f64 / 68.5, TAU * 1e7);
    let z = around(&impedance(pair(100.0), 1e7), 1, 3);
    let skin = (0.5 * omega * MU0 * ALUMINIUM.at_temperature(78.713, 4.03e-3).resistivity()).sqrt();
    assert_close((z.im - z.re) / omega, MU0 / PI * ratio.acosh(), 1e-5);
    assert_close(z.re, skin / (PI * 34.25 * MM) * ratio / (ratio * ratio - 1.0).sqrt(), 5e-3);
    let (with, without) = (impedance(pair(-1.0), 1e7), impedance(pair(-1.0).proximity(false), 1e7));
    assert_close(around(&with, 1, 3).im / omega, MU0 / PI * ratio.acosh(), 5e-3);
    assert_close(around(&without, 1, 3).im / around(&with, 1, 3).im, 1.76, 5e-3);
}

#[test]
fn a_thin_sheath_has_the_eddy_currents_of_a_shell_at_every_frequency() {
    // A shell answers harmonic n of a line current's field by -jm / (n + jm), where m = w mu0 / (4 pi R).
    let (radius, spacing) = (0.03, 0.045);
    let shell = Conductor::tube(radius - 5e-7, radius + 5e-7, Material::new(1e-11, 1.0));
    let pair = Formation::in_earth(&earth()).conductor("shell", &shell, 0.0, -1.0);
    let pair =
        pair.conductor("line", &Conductor::with_internal_impedance(1e-3, 1e-4).insulated(2e-3, 2.0), spacing, -1.0);
    for frequency in [5.0, 50.0, 500.0, 5e3] {
        let m = complex(0.0, frequency * MU0 / 2.0 * (TAU * radius * 1e-6) / 1e-11);
        let terms = (1..100).map(|n| -m / (f64::from(n) + m) * (radius / spacing).powi(2 * n) / f64::from(n));
        let added =
            impedance(pair.clone(), frequency)[(1, 1)] - impedance(pair.clone().proximity(false), frequency)[(1, 1)];
        assert_close(added, complex(0.0, frequency * MU0) * terms.sum::<Complex64>(), 1e-4);
    }
}

#[test]
fn a_steel_wire_draws_in_the_flux_of_its_neighbour_as_its_images_do() {
    let steel = Conductor::solid(0.02, Material::new(1.0, 300.0));
    let pair = Formation::in_earth(&earth()).conductor("steel", &steel, 0.0, 5.0);
    let pair = pair.conductor("line", &Conductor::with_internal_impedance(1e-3, 1e-4), 0.03, 5.0);
    let added = impedance(pair.clone(), 1.0)[(1, 1)] - impedance(pair.proximity(false), 1.0)[(1, 1)];
    assert_close(added.im, -MU0 * 299.0 / 301.0 * (1.0 - 4.0 / 9.0f64).ln(), 1e-6);
}

#[test]
fn concentric_neutrals_have_the_impedance_of_the_ieee_13_node_feeder() {
    let core = Conductor::datasheet(earthline::conductor::Datasheet::new(
        0.41 / MILE,
        0.0171 * 12.0 * INCH,
        0.567 * INCH,
        60.0,
    ));
    let strand = 0.03205 * INCH;
    let cable = Cable::builder().core(&core).insulation(0.645 * INCH - 2.0 * strand, 2.3);
    let cable = cable.wires(0.645 * INCH, 13, strand, 0.0, Material::new(14.8722 / MILE * PI * strand * strand, 1.0));
    let flat = Formation::in_earth(&earth()).flat(&cable.build().unwrap(), 0.0, -1.0, 6.0 * INCH);
    let z = impedance(flat.proximity(false), 60.0);
    let mut z: Vec<Vec<Complex64>> = (0..6).map(|i| (0..6).map(|j| z[(i, j)] * MILE).collect()).collect();
    for k in [1, 3, 5] {
        z = (0..6).map(|i| (0..6).map(|j| z[i][j] - z[i][k] * z[k][j] / z[k][k]).collect()).collect();
    }
    for (i, j, re, im) in
        [(0, 0, 0.7982, 0.4463), (0, 2, 0.3192, 0.0328), (0, 4, 0.2849, -0.0143), (2, 2, 0.7891, 0.4041)]
    {
        assert_within(z[i][j], complex(re, im), 1e-3);
    }
}

#[test]
fn each_metal_has_its_dc_resistance_and_each_layer_its_capacitance() {
    let cable = Cable::builder().stranded_core(0.006, 0.02, 1e-3, COPPER).insulation(0.04, 2.3).screen(0.041);
    let cable = cable.tape(0.0412, 0.5, COPPER).insulation(0.045, 3.0).wires(
        0.05,
        50,
        0.0025,
        0.2,
        Material::new(1.4e-7, 300.0),
    );
    let line = Formation::in_earth(&earth())
        .soil_admittance(false)
        .cable("a", &cable.insulation(0.054, 4.0).build().unwrap(), 0.0, -1.0)
        .build()
        .unwrap();
    assert!(line.names().eq(["a.core", "a.sheath", "a.armour"]));
    let dc = line.constants(0.0).unwrap().series_impedance().clone();
    let resistances =
        [1.7241e-8 / 1e-3, 1.7241e-8 / (TAU * 0.0411 * 2e-4), 1.4e-7 / (50.0 * PI * 0.0025 * 0.0025 * 0.2f64.cos())];
    for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
        assert_within(dc[(i, j)], resistances[i] * f64::from(i == j), 1e-14);
    }
    let y = line.constants(50.0).unwrap().shunt_admittance().clone();
    let coaxial = |permittivity: f64, ratio: f64| complex(0.0, TAU * 50.0 * TAU * EPSILON0 * permittivity / ratio.ln());
    assert_close(-y[(0, 1)], coaxial(2.3, 2.0), 1e-12);
    assert_close(y[(2, 2)] + y[(1, 2)], coaxial(4.0, 0.054 / 0.05), 1e-12);
    assert_eq!(y[(0, 2)], Complex64::ZERO);
}

#[test]
fn plain_conductors_without_proximity_are_those_of_any_cross_section() {
    let (bare, covered) = (Conductor::solid(0.01, COPPER), Conductor::solid(0.01, COPPER).insulated(0.015, 3.0));
    let places =
        [("a", &bare, 0.0, 8.0), ("b", &covered, 1.0, 7.0), ("c", &bare, 0.0, -1.0), ("d", &covered, 0.5, -1.0)];
    let (mut formation, mut plain) = (Formation::in_earth(&earth()).proximity(false), CrossSection::builder(&earth()));
    for (name, conductor, x, height) in places {
        (formation, plain) =
            (formation.conductor(name, conductor, x, height), plain.conductor(name, conductor, x, height));
    }
    let [ours, plain] = [formation.build(), plain.build()].map(|line| line.unwrap().constants(1e4).unwrap());
    for (ours, plain) in
        [(ours.series_impedance(), plain.series_impedance()), (ours.shunt_admittance(), plain.shunt_admittance())]
    {
        ours.as_slice().iter().zip(plain.as_slice()).for_each(|(&a, &b)| assert_close(a, b, 1e-10));
    }
}

#[test]
fn six_touching_cables_are_passive_up_to_10_mhz() {
    let (cable, pitch) = (tb_880(), 75.5 * MM);
    let floor = Wall::polygon(&[(-1.0, 0.0), (1.0, 0.0), (1.0, 2.0), (-1.0, 2.0)]).unwrap();
    let soils = [1.0, 100.0, 1e4].map(|resistivity| (Formation::in_earth(&Earth::uniform(resistivity).unwrap()), -1.0));
    let in_air = [
        Formation::in_earth(&earth()),
        Formation::in_tunnel(&floor),
        Formation::in_tunnel(&Wall::circle(0.08, 0.9, 0.95).unwrap().with_resistivity(30.0).unwrap()),
    ];
    for (surroundings, base) in soils.into_iter().chain(in_air.map(|formation| (formation, 0.5 * pitch))) {
        let lay = |formation: Formation, k: u32| {
            let (column, row) = (f64::from(k % 3), f64::from(k / 3));
            formation.cable(&k.to_string(), &cable, (column + 0.5 * row) * pitch, base + row * pitch * 0.75f64.sqrt())
        };
        for proximity in [true, false] {
            let line = (0..6).fold(surroundings.clone(), lay).proximity(proximity).build().unwrap();
            for frequency in [1.0, 50.0, 1e3, 1e4, 1e5, 1e6, 3e6, 1e7] {
                assert_passive(&line, frequency);
                let constants = line.constants(frequency).unwrap();
                assert!(constants.waves().unwrap().attenuations().iter().all(|attenuation| *attenuation > 0.0));
            }
        }
    }
}

#[test]
fn the_order_of_the_cables_changes_nothing() {
    let places = [("a", 0.0, 0.2), ("b", 0.08, 0.21), ("c", 0.03, 0.29)];
    let [forward, backward] = [[0, 1, 2], [2, 1, 0]].map(|order| {
        let lay = |formation: Formation, k: usize| formation.cable(places[k].0, &tb_880(), places[k].1, places[k].2);
        order.into_iter().fold(Formation::in_earth(&earth()), lay).build().unwrap().constants(1e5).unwrap()
    });
    assert_close(forward.series_impedance()[(1, 3)], backward.series_impedance()[(5, 3)], 1e-12);
    assert_close(forward.shunt_admittance()[(1, 3)], backward.shunt_admittance()[(5, 3)], 1e-12);
}

#[test]
fn impossible_formations_are_named() {
    let (cable, buried) = (tb_880(), Formation::in_earth(&earth()));
    let refused = |formation: Formation, words: &[&str]| assert_error(formation.build(), InvalidInput, words);
    refused(buried.clone(), &["no cables"]);
    refused(buried.clone().trefoil(&cable, 0.0, -1.0, 0.075), &["\"a\" and \"b\" overlap", "0.0755"]);
    refused(buried.clone().cable("a", &cable, 0.0, -0.01), &["cuts the surface"]);
    refused(buried.clone().cable("a", &cable, f64::NAN, -1.0), &["x is NaN"]);
    refused(buried.clone().cable("a", &cable, 0.0, -1.0).cable("a", &cable, 1.0, -1.0), &["two conductors are named"]);
    refused(Formation::concentric().conductor("bare", &Conductor::solid(0.01, COPPER), 0.0, 0.0), &["no jacket"]);
    let crowd = (0..301).fold(buried, |formation, k| formation.cable(&k.to_string(), &cable, k.into(), -1.0));
    assert_error(crowd.build(), TooLarge, &["301 cables"]);
    let brine = Formation::in_earth(&Earth::uniform(0.01).unwrap()).trefoil(&cable, 0.0, -1.0, 0.08).build().unwrap();
    assert_error(brine.constants(1e7), OutOfRange, &["proximity", "turn it off"]);
}
