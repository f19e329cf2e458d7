//! Cables of several cores, pipes and armour, against closed forms and conservation laws.

use super::*;
use earthline::ErrorKind::{InvalidInput, TooLarge};
use earthline::overhead::{Form, Tower, Wire};
use earthline::units::{EPSILON0, MU0};
use proptest::prelude::*;
use std::f64::consts::PI;

const STEEL: Material = Material::new(1.38e-7, 300.0);

fn screened() -> CableBuilder {
    insulated_core().tube(35.0 * MM, Material::new(2.14e-7, 1.0))
}

/// Three cores of 76 mm that touch, in a filler.
fn laid_up(core: CableBuilder) -> CableBuilder {
    Cable::builder().trefoil(&core.build().unwrap(), 0.0, 0.0, 76.0 * MM).insulation(83.0 * MM, 2.3)
}

fn export(lay_length: f64, steel: Material) -> Cable {
    let cores = laid_up(screened().insulation(38.0 * MM, 2.3)).lay_length(lay_length);
    cores.wires(88.0 * MM, 100, 2.5 * MM, 0.2, steel).insulation(92.0 * MM, 2.3).build().unwrap()
}

/// The closed forms hold for a thin skin, which this metal has at 10 MHz.
const FINE: Material = Material::new(1e-13, 1.0);

/// The resistance of a square of that skin, ohm.
fn skin() -> f64 {
    (PI * 1e7 * MU0 * FINE.resistivity()).sqrt()
}

#[test]
fn a_wire_in_a_tube_has_the_closed_forms_wherever_it_lies() {
    let (a, b, omega) = (0.02, 0.05, TAU * 1e7);
    for offset in [0.0, 0.01, 0.025, 0.029] {
        let wire = Cable::builder().conductor("wire", &Conductor::solid(a, FINE), 0.6 * offset, -0.8 * offset);
        let line = alone(&wire.insulation(b, 2.5).tube(0.052, FINE).insulation(0.055, 2.3).build().unwrap());
        let (constants, x) = (line.constants(1e7).unwrap(), (a * a + b * b - offset * offset) / (2.0 * a * b));
        let z = around(constants.series_impedance(), 0, 1);
        assert_close(constants.shunt_admittance()[(0, 0)].im / omega, TAU * EPSILON0 * 2.5 / x.acosh(), 1e-6);
        assert_close((z.im - z.re) / omega, MU0 / TAU * x.acosh(), 1e-6);
        // Wheeler's rule: the resistance follows from the rise in inductance as both surfaces recede.
        let slope = (x / a - 1.0 / b) + (1.0 / a - x / b);
        assert_close(z.re, skin() / TAU * slope / (x * x - 1.0).sqrt(), 1e-4);
    }
}

#[test]
fn a_thin_wire_off_centre_in_a_thick_steel_pipe_has_its_images_at_low_frequency() {
    let wire = Conductor::with_internal_impedance(1e-3, 1e-4);
    let inductance = |offset: f64| {
        let pipe = Cable::builder()
            .conductor("wire", &wire, offset, 0.0)
            .insulation(0.01, 1.0)
            .tube(50.0, Material::new(1e6, 30.0));
        around(alone(&pipe.insulation(51.0, 1.0).build().unwrap()).constants(1.0).unwrap().series_impedance(), 0, 1).im
            / TAU
    };
    assert_close(inductance(0.007) - inductance(0.0), -MU0 / TAU * 29.0 / 31.0 * 0.51f64.ln(), 1e-5);
}

#[test]
fn two_wires_on_a_tower_have_the_closed_forms_with_proximity() {
    let (wire, omega) = (Conductor::solid(0.01, FINE), TAU * 1e7);
    for ratio in [1.05, 1.5, 4.0f64] {
        let tower = Tower::builder(&earth())
            .wire("a", Wire::new(&wire, 0.0, 5e3))
            .wire("b", Wire::new(&wire, 0.02 * ratio, 5e3));
        let pair = tower
            .phase("a", &["a"])
            .phase("b", &["b"])
            .proximity(true)
            .build()
            .unwrap()
            .matrices(Form::Phases, 1e7)
            .unwrap();
        let (z, c) = (around(pair.series_impedance(), 0, 1), pair.maxwell_capacitance());
        assert_close((z.im - z.re) / omega, MU0 / PI * ratio.acosh(), 1e-6);
        assert_close(z.re, skin() / (PI * 0.01) * ratio / (ratio * ratio - 1.0).sqrt(), 1e-4);
        assert_close(0.5 * (c[(0, 0)] - c[(0, 1)]), PI * EPSILON0 / ratio.acosh(), 1e-6);
    }
}

#[test]
fn a_cable_on_the_axis_of_another_is_the_single_core_cable_of_all_their_layers() {
    let around =
        |inside: CableBuilder| inside.insulation(0.04, 2.3).tube(0.043, STEEL).insulation(0.046, 3.0).build().unwrap();
    let nested = around(Cable::builder().cable("a", &screened().insulation(0.037, 2.3).build().unwrap(), 0.0, 0.0));
    for frequency in [0.0, 50.0, 1e6] {
        let [ours, plain] = [&nested, &around(screened())].map(|cable| {
            Formation::in_earth(&earth()).cable("x", cable, 0.0, -1.0).build().unwrap().constants(frequency).unwrap()
        });
        for (ours, plain) in
            [(ours.series_impedance(), plain.series_impedance()), (ours.shunt_admittance(), plain.shunt_admittance())]
        {
            ours.as_slice().iter().zip(plain.as_slice()).for_each(|(&a, &b)| assert_close(a, b, 1e-10));
        }
    }
}

#[test]
fn three_thin_cores_in_a_common_screen_have_the_working_capacitance_of_their_images() {
    let (radius, circle, screen) = (1e-4, 0.01, 0.025f64);
    let core = Cable::builder().core(&Conductor::solid(radius, COPPER)).build().unwrap();
    let cores =
        Cable::builder().trefoil(&core, 0.0, 0.0, circle * 3f64.sqrt()).lossy_insulation(screen, 3.5, 0.004, 50.0);
    let cable = cores.tube(0.026, COPPER).build().unwrap();
    let ratio = 3.0 * circle * circle * (screen * screen - circle * circle).powi(3) / (screen.powi(6) - circle.powi(6));
    let capacitance = 2.0 * TAU * EPSILON0 * 3.5 / (ratio / (radius * radius)).ln();
    assert_close(cable.capacitance(50.0).unwrap(), capacitance, 1e-4);
    assert_close(cable.dielectric_loss(50.0, 1e3).unwrap(), TAU * 50.0 * capacitance * 0.004 * 1e6, 1e-4);
}

#[test]
fn flux_along_helical_wires_is_near_that_of_helical_harmonics() {
    let filament = Cable::builder().core(&Conductor::with_internal_impedance(1e-3, 0.0)).build().unwrap();
    // The table's wires have no transverse field of their own, which is what they have at the cores' lay.
    let impedance = |length: f64, angle: f64| {
        let cores =
            Cable::builder().trefoil(&filament, 0.0, 0.0, 0.05 * 3f64.sqrt()).lay_length(length).insulation(0.09, 1.0);
        let steel = Material::new(1e-6, 1e4).with_hysteresis(0.3, 50.0);
        let cable = cores.wires(0.1005, 100, 0.0005, angle, steel).insulation(0.11, 1.0).build().unwrap();
        per_phase(alone(&cable).constants(50.0).unwrap().series_impedance(), [0, 1, 2])
    };
    for row in table(include_str!("../../data/helical_armour.csv")) {
        let turn = TAU * 0.1 / row[0];
        let (added, exact) = (impedance(row[0], 0.2) - impedance(row[0], turn.atan() + 1e-6), complex(row[1], row[2]));
        println!(
            "lay length {} m: {:.4} of the resistance, {:.4} of the reactance",
            row[0],
            added.re / exact.re,
            added.im / exact.im
        );
        // A cross-section leaves out that the field of helical cores fades faster, which is of the second order in their turn.
        let allowed = 0.01 + 2.0 * turn * turn;
        assert_close(added.re, exact.re, allowed);
        assert_close(added.im, exact.im, allowed);
    }
}

#[test]
fn a_net_current_drives_flux_along_steel_wires() {
    let steel = Material::new(1e-2, 300.0).with_hysteresis(0.25, 50.0);
    let impedance = |angle: f64| {
        let cable = screened().insulation(0.04, 2.3).wires(0.044, 40, 0.002, angle, steel).insulation(0.05, 2.3);
        let z = alone(&cable.build().unwrap()).constants(50.0).unwrap().series_impedance().clone();
        z[(0, 2)]
    };
    // The energy of the field H sin(angle) in the volume of the wires.
    let (along, volume) = (0.3f64.sin() / (TAU * 0.042), 40.0 * PI * 0.002 * 0.002 / 0.3f64.cos());
    let added = complex(0.0, TAU * 50.0 * MU0) * complex(299.0, -75.0) * volume * along * along;
    assert_close(impedance(0.3) - impedance(0.0), added, 1e-4);
    assert_close(impedance(-0.3), impedance(0.3), 1e-12);
}

#[test]
fn hysteresis_loses_its_share_of_the_internal_reactance() {
    let wire = Conductor::solid(1e-4, STEEL.with_hysteresis(0.3, 50.0));
    let added = wire.internal_impedance(50.0).unwrap() - wire.internal_impedance(0.0).unwrap();
    assert_close(added, complex(0.3, 1.0) * TAU * 50.0 * 300.0 * MU0 / (8.0 * PI), 1e-3);
    let wire = |material| Conductor::solid(1e-3, material).internal_impedance(50.0);
    assert_error(wire(STEEL.with_hysteresis(-0.1, 50.0)), InvalidInput, &["loss tangent", "-0.1"]);
    assert_error(wire(COPPER.with_hysteresis(0.1, 50.0)), InvalidInput, &["permeability is 1", "at least 2"]);
}

#[test]
fn the_losses_of_the_metals_add_up_to_the_power_that_the_cores_take() {
    let cable = export(-2.5, STEEL.with_hysteresis(0.3, 50.0));
    let tower = Tower::builder(&earth()).wire("x", Wire::cable(&cable, 0.0, -1.0));
    let tower = tower.phase("a", &["x.a.core"]).phase("b", &["x.b.core"]).phase("c", &["x.c.core"]);
    let tower = tower.earthed(&["x.a.sheath", "x.b.sheath", "x.c.sheath", "x.armour"]).build().unwrap();
    for frequency in [0.0, 50.0, 5e3] {
        let power = 3.0 * tower.sequences(frequency).unwrap().positive(0).unwrap().series_impedance().re;
        assert_close(cable.bonded_losses(frequency, &balanced()).unwrap().iter().sum::<f64>(), power, 1e-6);
    }
    let stretch = (TAU * 76.0 * MM / 3f64.sqrt() / 2.5).hypot(1.0);
    assert_close(
        cable.bonded_losses(0.0, &balanced()).unwrap()[0],
        stretch * 1.7241e-8 / (PI * (15.15 * MM).powi(2)),
        1e-12,
    );
    let armour = |cable: Cable| cable.bonded_losses(50.0, &balanced()).unwrap()[6];
    let [against, plain, along] = [cable, export(-2.5, STEEL), export(2.5, STEEL)].map(armour);
    assert!(against > 1.2 * plain && plain > 3.0 * along, "{against} {plain} {along}");
}

#[test]
fn screens_in_contact_are_the_limit_of_bonded_ones() {
    let cable = |core: CableBuilder| laid_up(core).insulation(0.085, 2.3).build().unwrap();
    let (touching, parted) = (cable(screened().screen(38.0 * MM)), cable(screened().insulation(38.0 * MM, 1e6)));
    assert!(touching.conductors().eq(["a.core", "b.core", "c.core", "sheath"]) && touching.metals().len() == 6);
    let tower = |cable: &Cable, sheaths: &[&str]| {
        let tower = Tower::builder(&earth()).wire("x", Wire::cable(cable, 0.0, -1.0)).phase("s", sheaths);
        let tower = tower.phase("a", &["x.a.core"]).phase("b", &["x.b.core"]).phase("c", &["x.c.core"]);
        tower.build().unwrap().matrices(Form::Phases, 1e3).unwrap()
    };
    let (ours, bonded) = (tower(&touching, &["x.sheath"]), tower(&parted, &["x.a.sheath", "x.b.sheath", "x.c.sheath"]));
    ours.series_impedance()
        .as_slice()
        .iter()
        .zip(bonded.series_impedance().as_slice())
        .for_each(|(&a, &b)| assert_close(a, b, 1e-9));
    assert_close(ours.shunt_admittance()[(0, 0)], bonded.shunt_admittance()[(0, 0)], 1e-4);
}

#[test]
fn semiconducting_screens_in_contact_keep_each_cores_field_radial() {
    let core = insulated_core().build().unwrap();
    let (own, reach) = (core.capacitance(50.0).unwrap(), core.outer_radius() * (1.0 + 2.0 / 3f64.sqrt()));
    let screened = |filler: f64| {
        let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 2.0 * core.outer_radius()).insulation(filler, 2.3);
        let cable = cores.screen(0.08).wires(0.082, 60, 0.001, 0.2, COPPER).insulation(0.085, 2.3).build().unwrap();
        assert!(cable.conductors().eq(["a.core", "b.core", "c.core", "sheath"]));
        assert_close(cable.capacitance(50.0).unwrap(), own, 1e-6);
        -alone(&cable).constants(50.0).unwrap().shunt_admittance()[(0, 3)].im / (TAU * 50.0)
    };
    assert_close(screened(reach), own, 1e-6);
    // Screens that touch only each other float, so a zero-sequence field passes through the filler too.
    assert!(screened(0.078) < 0.8 * own);
}

#[test]
fn screens_that_rest_on_their_pipe_are_one_conductor_with_it() {
    let core = screened().build().unwrap();
    let cradle = Cable::builder()
        .cable("a", &core, -0.039, -0.052)
        .cable("b", &core, 0.039, -0.052)
        .cable("c", &core, 0.0, 0.02);
    let pipe = cradle.insulation(0.1, 2.2).tube(0.106, STEEL).named("pipe").insulation(0.11, 2.3).build().unwrap();
    assert!(pipe.conductors().eq(["a.core", "b.core", "c.core", "c.sheath", "pipe"]));
    let y = alone(&pipe).constants(50.0).unwrap().shunt_admittance().clone();
    assert_close(-y[(0, 4)].im / (TAU * 50.0), core.capacitance(50.0).unwrap(), 1e-12);
    assert_close(pipe.capacitance(50.0).unwrap(), core.capacitance(50.0).unwrap(), 1e-12);
}

#[test]
fn every_construction_is_passive_in_soil_sea_and_air() {
    let wet = Cable::builder()
        .trefoil(&screened().insulation(0.038, 2.3).build().unwrap(), 0.0, 0.0, 0.076)
        .lossy_screen(0.083, 0.25, 81.0);
    let double = laid_up(screened().screen(0.038)).lay_length(3.0).wires(
        0.088,
        80,
        0.0025,
        -0.2,
        STEEL.with_hysteresis(0.5, 50.0),
    );
    let cables = [
        wet.wires(0.088, 100, 0.0025, 0.2, STEEL).build(),
        double.insulation(0.09, 2.3).wires(0.096, 80, 0.003, 0.2, STEEL).insulation(0.1, 2.3).build(),
        laid_up(insulated_core().insulation(0.038, 2.3)).build(),
    ];
    let sea = Earth::layered(&[0.25, 1.0], &[30.0]).unwrap();
    for cable in cables.map(Result::unwrap) {
        for (earth, height) in [(earth(), -1.0), (sea.clone(), -31.0), (earth(), 0.5)] {
            let line = Formation::in_earth(&earth).cable("x", &cable, 0.0, height).build().unwrap();
            line.constants(0.0).unwrap();
            [1.0, 1e3, 1e6].into_iter().for_each(|frequency| assert_passive(&line, frequency));
        }
    }
}

#[test]
fn the_order_of_the_cores_changes_nothing() {
    let (core, wire) = (screened().insulation(0.037, 2.3).build().unwrap(), Conductor::solid(0.004, COPPER));
    let [forward, backward] = [
        Cable::builder().cable("a", &core, -0.04, 0.0).conductor("w", &wire, 0.0, 0.05).cable("b", &core, 0.045, -0.01),
        Cable::builder().cable("b", &core, 0.045, -0.01).cable("a", &core, -0.04, 0.0).conductor("w", &wire, 0.0, 0.05),
    ]
    .map(|cores| alone(&cores.insulation(0.09, 2.3).tube(0.092, ALUMINIUM).insulation(0.095, 2.3).build().unwrap()));
    let [ours, others] = [&forward, &backward].map(|line| line.constants(1e4).unwrap());
    for (a, b) in forward.names().flat_map(|a| forward.names().map(move |b| (a, b))) {
        let [i, j] = [&forward, &backward].map(|line| (line.index(a).unwrap(), line.index(b).unwrap()));
        assert_close(ours.series_impedance()[i], others.series_impedance()[j], 1e-11);
        assert_close(ours.shunt_admittance()[i], others.shunt_admittance()[j], 1e-11);
    }
}

#[test]
fn impossible_constructions_are_named() {
    let (core, wire) = (screened().build().unwrap(), Conductor::solid(0.01, COPPER));
    let refused = |cable: CableBuilder, words: &[&str]| assert_error(cable.build(), InvalidInput, words);
    let three = |spacing: f64| Cable::builder().trefoil(&core, 0.0, 0.0, spacing);
    refused(three(0.08), &["no layers", "filler"]);
    refused(three(0.069).insulation(0.1, 2.3), &["\"a\" and \"b\" overlap", "0.07"]);
    refused(three(0.08).insulation(0.08, 2.3), &["outer radius is 0.08", "0.0811", "\"a\""]);
    refused(three(0.08).tube(0.1, COPPER), &["layer 0", "fills the space"]);
    refused(three(0.08).insulation(0.1, 2.3).core(&wire), &["no core of its own"]);
    refused(three(0.08).insulation(0.1, 2.3).lay_length(0.0), &["lay length is 0"]);
    refused(screened().lay_length(2.0), &["lay length", "side by side"]);
    refused(three(0.08).insulation(0.1, 2.3).named("pipe"), &["\"pipe\" is out of place"]);
    refused(three(0.08).cable("a", &core, 0.0, -0.1).insulation(0.2, 2.3), &["two of its metals", "a.core"]);
    refused(three(0.08).cable("d", &core, f64::NAN, 0.0).insulation(0.2, 2.3), &["\"d\"", "x is NaN"]);
    refused(Cable::builder().cable("x", &export(3.0, STEEL), 0.0, 0.0).insulation(0.2, 2.3), &["single core"]);
    let bare = Cable::builder().core(&wire).build().unwrap();
    refused(Cable::builder().trefoil(&bare, 0.0, 0.0, 0.02).insulation(0.1, 2.3), &["\"a\" touches \"b\""]);
    let crowd = (0..65).fold(Cable::builder(), |cable, k| cable.conductor(&k.to_string(), &wire, k.into(), 0.0));
    assert_error(crowd.insulation(99.0, 2.3).build(), TooLarge, &["65 cores"]);
    assert_error(export(3.0, STEEL).bonded_losses(50.0, &balanced()[..2]), InvalidInput, &["currents is 2", "3"]);
}

/// Builds and solves a cable of two cores, from values that may be spoiled.
fn solved(v: [f64; 19]) -> earthline::Result<Vec<f64>> {
    let core =
        Cable::builder().core(&Conductor::solid(v[0], COPPER)).lossy_insulation(v[1], v[2], 1e-3, 50.0).build()?;
    let cores = Cable::builder()
        .cable("a", &core, v[3], 0.0)
        .cable("b", &core, -0.03, v[4])
        .lay_length(v[5])
        .insulation(v[6], v[7]);
    let steel = Material::new(v[8], v[9]).with_hysteresis(v[10], v[11]);
    let cable = cores.wires(v[12], 20, v[13], v[14], steel).insulation(v[15], 2.3).build()?;
    let constants =
        Formation::in_earth(&Earth::uniform(v[16])?).cable("x", &cable, 0.0, -1.0).build()?.constants(v[17])?;
    assert!(constants.caveats().iter().all(|caveat| !caveat.text().contains("NaN")));
    Ok([cable.bonded_losses(v[17], &[v[18].into(), 1.0.into()])?, vec![cable.dielectric_loss(v[17], 1.0)?]].concat())
}

const SOUND: [f64; 19] =
    [0.005, 0.01, 2.3, 0.03, 0.0, 2.0, 0.07, 2.0, 1e-7, 300.0, 0.3, 50.0, 0.08, 0.003, 0.2, 0.09, 100.0, 50.0, 1.0];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_construction_gives_an_error_or_finite_results(values in with_extremes(SOUND)) {
        prop_assert!(solved(values).or_else(|_| solved(SOUND)).unwrap().iter().all(|value| value.is_finite()));
    }
}
