//! Routes of several circuits, with continuity conductors and overhead line, against hand formulas and plain circuits.

use super::*;
use earthline::ErrorKind::InvalidInput;
use earthline::cable::{Bonding, Fault, Route, RouteBuilder, RouteSolution};
use earthline::circuit::{Circuit, Element, Terminal};
use earthline::units::MU0;
use earthline::{CaveatKind, Complex64};

/// The mean radius of TB 880's sheath in m, and its resistance in ohm/m.
const RADIUS: f64 = 33.85e-3;
const SHEATH: f64 = 2.84e-8 * (1.0 + 4.03e-3 * 58.713) / (TAU * RADIUS * 0.8e-3);

/// The impedance at 50 Hz between wires this far apart and 1 m deep in 100 ohm m, by the first terms of its series, ohm/m.
fn carson(distance: f64) -> Complex64 {
    let of_depth = 4.0 / 3.0 * complex(0.0, TAU * 50.0 * MU0 / 100.0).sqrt();
    complex(0.0, 50.0 * MU0) * (complex((931.8 / distance).ln(), -TAU / 8.0) - of_depth)
}

fn turn(phase: usize) -> Complex64 {
    Complex64::cis(-TAU * phase as f64 / 3.0)
}

/// Cables in a row, 1 m deep.
fn row(places: &[(&str, f64)]) -> Formation {
    let (formation, cable) = (Formation::in_earth(&earth()).proximity(false), tb_880());
    places.iter().fold(formation, |formation, (name, x)| formation.cable(name, &cable, *x, -1.0))
}

const FLAT: [(&str, f64); 3] = [("a", -0.3), ("b", 0.0), ("c", 0.3)];
/// The second circuit is the mirror image of the first.
const DOUBLE: [(&str, f64); 6] =
    [("l.a", -0.9), ("l.b", -0.6), ("l.c", -0.3), ("r.a", 0.9), ("r.b", 0.6), ("r.c", 0.3)];

fn laid(formation: Formation, bonding: Bonding, lengths: &[f64]) -> RouteBuilder {
    Route::builder(bonding).sections(&formation.build().unwrap(), lengths).earthing(0.5)
}

fn continuity() -> Conductor {
    Conductor::solid(0.008, COPPER).insulated(0.01, 3.0)
}

fn current(state: &RouteSolution, name: &str, position: f64) -> Complex64 {
    state.solution().current(&Terminal::at(name, position)).unwrap()
}

fn tower() -> CrossSection {
    let (phase, steel) = (Conductor::solid(0.012, ALUMINIUM), Conductor::solid(0.005, Material::new(2e-7, 20.0)));
    let phases = [("R", -5.0), ("S", 0.0), ("T", 5.0)].into_iter();
    let line = phases.fold(CrossSection::builder(&earth()), |line, (name, x)| line.conductor(name, &phase, x, 14.0));
    line.conductor("wire", &steel, 0.0, 20.0).build().unwrap()
}

#[test]
fn three_sheaths_in_a_row_have_the_losses_of_cable_rating() {
    // The closed form takes the sheath currents to add up to nothing, so the far end is not earthed. It also takes
    // the walls to be thin, which is good to 0.12 % here.
    let route = laid(row(&FLAT), Bonding::Solid, &[1000.0]).end_earthing(0.0, 1e6).build().unwrap();
    let losses = route.load(50.0, 0.0, 1e3).unwrap().sheath_losses().unwrap();
    let (x, mutual) = (50.0 * MU0 * (0.3 / RADIUS).ln(), 50.0 * MU0 * 2f64.ln());
    let (p, q) = (x + mutual, x - mutual / 3.0);
    let (of_p, of_q) = (SHEATH * SHEATH + p * p, SHEATH * SHEATH + q * q);
    let (outer, skew) =
        (0.75 * p * p / of_p + 0.25 * q * q / of_q, 2.0 * SHEATH * p * q * mutual / (3f64.sqrt() * of_p * of_q));
    for (loss, factor) in losses.into_iter().zip([outer - skew, q * q / of_q, outer + skew]) {
        assert_close(loss, factor * SHEATH * 1e9, 1.5e-3);
    }
}

#[test]
fn the_sheath_currents_of_two_circuits_meet_their_loop_equations() {
    let route = laid(row(&DOUBLE), Bonding::Solid, &[800.0]).build().unwrap();
    let loads = [complex(900.0, 0.0), complex(-300.0, 200.0)];
    let state = route.loads(50.0, &[Complex64::ZERO; 2], &loads).unwrap();
    let sheaths: Vec<Complex64> = (0..6).map(|k| state.sheath_current(k, 400.0).unwrap()).collect();
    for (k, (_, x)) in DOUBLE.iter().enumerate() {
        let flux = |j: usize| carson((DOUBLE[j].1 - x).abs().max(RADIUS)) * (loads[j / 3] * turn(j) + sheaths[j]);
        // A wall of thickness t links t / 6 r less of its own flux than a thin one does.
        let wall = complex(SHEATH, -50.0 * MU0 * 0.8e-3 / (6.0 * RADIUS));
        let (own, electrodes) = (wall * sheaths[k] * 800.0, sheaths.iter().sum::<Complex64>());
        assert_close(-(0..6).map(flux).sum::<Complex64>() * 800.0 - electrodes, own, 1e-4);
        assert_close(state.sheath_losses().unwrap()[k], (own * sheaths[k].conj()).re, 1e-6);
    }
    assert!(state.caveats().is_empty());
}

#[test]
fn a_dead_circuit_takes_the_voltage_of_its_neighbours_flux() {
    let route = laid(row(&DOUBLE), Bonding::SinglePoint, &[500.0]).build().unwrap();
    let state = route.loads(50.0, &[Complex64::ZERO; 2], &[1e3.into(), Complex64::ZERO]).unwrap();
    for (k, (_, x)) in DOUBLE.iter().enumerate() {
        let emf: Complex64 = (0..3).map(|j| carson((DOUBLE[j].1 - x).abs().max(RADIUS)) * turn(j)).sum();
        assert_close(state.sheath_voltage(k, 500.0).unwrap(), -emf * 5e5, 1e-3);
    }
}

#[test]
fn each_circuit_is_crossed_and_transposed_on_its_own() {
    let lengths = [300.0, 420.0, 350.0, 380.0];
    let single = laid(row(&FLAT), Bonding::Cross, &lengths).earthing(0.0).transposed(true).build().unwrap();
    // The second circuit is too far away to couple, and its names are in no order.
    let far = [("w", -0.3), ("v", 0.0), ("u", 0.3), ("p", 3e4 - 0.3), ("z", 3e4), ("q", 3e4 + 0.3)];
    let double = laid(row(&far), Bonding::Cross, &lengths).earthing(0.0).transposed(true);
    let double = double.circuit(&["w", "v", "u"]).circuit(&["p", "z", "q"]).build().unwrap();
    let [one, two] = [&single, &double].map(|route| route.load(50.0, 76e3, 900.0).unwrap());
    for (phase, position) in (0..6).flat_map(|phase| [(phase, 200.0), (phase, 700.0), (phase, 1300.0)]) {
        assert_close(
            two.sheath_voltage(phase, position).unwrap(),
            one.sheath_voltage(phase % 3, position).unwrap(),
            1e-4,
        );
    }
    let [one, two] = [single, double].map(|route| route.sequence_impedances(50.0).unwrap());
    (0..6).for_each(|k| assert_close(two[(k, k)], one[(k % 3, k % 3)], 1e-6));
    assert!(two[(1, 4)].norm() < 1e-6 * two[(1, 1)].norm());
}

#[test]
fn circuits_in_parallel_share_a_load_as_their_impedances_decide() {
    let route =
        |places: &[(&str, f64)]| laid(row(places), Bonding::SinglePoint, &[500.0]).parallel(true).build().unwrap();
    let state = route(&DOUBLE).load(50.0, 0.0, 1e3).unwrap();
    assert_close(current(&state, "r.b.core", 100.0), 500.0 * turn(1), 1e-5);
    // Without the mirror the shares differ, but both cables of a phase still have one drop.
    let mut shifted = DOUBLE;
    (shifted[3].1, shifted[5].1) = (0.3, 0.9);
    let state = route(&shifted).load(50.0, 0.0, 1e3).unwrap();
    let cores: Vec<Complex64> =
        shifted.iter().map(|(name, _)| current(&state, &format!("{name}.core"), 250.0)).collect();
    let inside = Conductor::solid(15.15 * MM, COPPER).internal_impedance(50.0).unwrap();
    let drop = |k: usize| {
        let flux = |j: usize| carson((shifted[j].1 - shifted[k].1).abs().max(15.15 * MM)) * cores[j];
        inside * cores[k] + (0..6).map(flux).sum::<Complex64>()
    };
    (0..3).for_each(|k| assert_close(drop(k), drop(k + 3), 1e-3));
    assert!((cores[0] - cores[3]).norm() > 50.0);
    assert_close(cores[0] + cores[3], 1e3, 1e-5);
}

#[test]
fn a_continuity_conductor_that_changes_sides_carries_little_under_load() {
    let [left, right] = [-0.21, 0.21].map(|x| row(&FLAT).conductor("ecc", &continuity(), x, -1.0).build().unwrap());
    let emf = |x: f64| (0..3).map(|k| carson((FLAT[k].1 - x).abs()) * turn(k) * 1e3).sum::<Complex64>() * 400.0;
    let own = 800.0 * (continuity().internal_impedance(50.0).unwrap() + carson(0.008)) + 1.0;
    let mut sizes = Vec::new();
    for (second, x) in [(&left, -0.21), (&right, 0.21)] {
        let route = Route::builder(Bonding::SinglePoint).sections(&left, &[400.0]).continued(second, 400.0);
        let route = route.earthing(0.5).build().unwrap();
        assert_eq!(route.positions(), [0.0, 800.0]);
        let (state, hand) = (route.load(50.0, 0.0, 1e3).unwrap(), -(emf(-0.21) + emf(x)) / own);
        assert_within(current(&state, "ecc", 100.0), hand, 0.02);
        let resistance = 800.0 * 1.7241e-8 / (0.5 * TAU * 64e-6);
        assert_close(state.conductor_loss("ecc").unwrap(), resistance * current(&state, "ecc", 400.0).norm_sqr(), 1e-3);
        sizes.push(hand.norm());
    }
    assert!(sizes[1] < 0.02 * sizes[0]);
}

#[test]
fn a_fault_divides_between_the_continuity_conductor_and_the_earth() {
    let formation = row(&FLAT).conductor("ecc", &continuity(), 0.6, -1.0);
    let route = laid(formation, Bonding::SinglePoint, &[800.0]).end_earthing(0.2, 0.3).build().unwrap();
    let state = route.earth_fault(50.0, 0, Fault::AtEnd, 2e4).unwrap();
    let own = continuity().internal_impedance(50.0).unwrap() + carson(0.008);
    let back = 2e4 * (800.0 * carson(0.9) + 0.5) / (800.0 * own + 0.5);
    assert_close(current(&state, "ecc", 400.0), -back, 1e-3);
    let open_end = 800.0 * (carson(RADIUS) * 2e4 - carson(0.9) * back) + 0.5 * (2e4 - back);
    let peak = state.joint_peak().unwrap();
    assert_close(peak.voltage(), open_end.norm(), 1e-3);
    assert_eq!((peak.phase(), peak.position()), (0, 800.0));
    assert!(state.caveats().is_empty());
}

#[test]
fn a_crossed_joint_stands_the_voltage_between_two_sheaths() {
    let trefoil = Formation::in_earth(&earth()).trefoil(&tb_880(), 0.0, -1.0, 0.1).proximity(false);
    let (route, rise) = (laid(trefoil.clone(), Bonding::Cross, &[500.0; 3]), 50.0 * MU0 * (0.1 / RADIUS).ln() * 5e5);
    assert_close(
        route.build().unwrap().load(50.0, 0.0, 1e3).unwrap().joint_peak().unwrap().voltage(),
        3f64.sqrt() * rise,
        1e-3,
    );
    // Earthed only in its middle, a route has open ends.
    let middle = laid(trefoil.clone(), Bonding::SinglePointAtEnd, &[500.0]).stretch(Bonding::SinglePoint);
    let state = middle.sections(&trefoil.build().unwrap(), &[250.0]).build().unwrap().load(50.0, 0.0, 1e3).unwrap();
    assert_close(state.sheath_voltage(0, 0.0).unwrap(), complex(0.0, rise), 5e-3);
    assert_close(state.sheath_voltage(0, 750.0).unwrap(), complex(0.0, -0.5 * rise), 5e-3);
}

/// Two spans, a cross-bonded cable with a continuity conductor, and one more span with its phases in other places.
fn siphon(cables: &CrossSection) -> Route {
    let route = Route::builder(Bonding::Cross).overhead(&tower(), &["R", "S", "T"], &["wire"], &[300.0, 350.0]);
    let route =
        route.sections(cables, &[400.0, 450.0, 500.0]).overhead(&tower(), &["T", "R", "S"], &["wire"], &[250.0]);
    route.footing(12.0).earthing(3.0).earthing_at(5, 4.0).end_earthing(0.2, 0.3).build().unwrap()
}

#[test]
fn overhead_line_and_cable_are_the_circuit_that_one_would_draw() {
    let cables = row(&FLAT).conductor("ecc", &continuity(), 0.6, -1.0).build().unwrap();
    let named = |order: [&str; 3]| {
        tower().renamed(&[(order[0], "a.core"), (order[1], "b.core"), (order[2], "c.core")]).unwrap()
    };
    let at = Terminal::at;
    let joined = |position: f64| ["wire", "ecc", "a.sheath", "b.sheath", "c.sheath"].map(|name| at(name, position));
    let mut drawn = Circuit::builder()
        .section(&named(["R", "S", "T"]), 0.0, 650.0)
        .section(&cables, 650.0, 2000.0)
        .section(&named(["T", "R", "S"]), 2000.0, 2250.0)
        .elements(
            [(0.0, 0.2), (300.0, 12.0), (650.0, 3.0), (2000.0, 4.0), (2250.0, 0.3)]
                .map(|(x, ohm)| Element::earth(at("wire", x), ohm)),
        )
        .elements([650.0, 2000.0].map(|x| Element::bond(joined(x))))
        .element(Element::bond(["wire", "a.core", "b.core", "c.core"].map(|name| at(name, 0.0))))
        .element(Element::current_source(at("b.core", 2000.0), at("wire", 2000.0), 1e4));
    for x in [1050.0, 1500.0] {
        for (from, to) in [("a.sheath", "b.sheath"), ("b.sheath", "c.sheath"), ("c.sheath", "a.sheath")] {
            drawn = drawn.cut(at(from, x)).element(Element::bond([at(from, x).before(), at(to, x).after()]));
        }
    }
    let (route, drawn) = (siphon(&cables), drawn.build().unwrap().solve(50.0).unwrap());
    let state = route.earth_fault(50.0, 1, Fault::ToEarthingPoint(2000.0), 1e4).unwrap();
    for (name, x) in [("wire", 100.0), ("wire", 2100.0), ("ecc", 900.0), ("a.sheath", 1200.0), ("c.sheath", 1900.0)] {
        assert_close(state.solution().voltage(&at(name, x)).unwrap(), drawn.voltage(&at(name, x)).unwrap(), 1e-9);
        assert_close(current(&state, name, x), drawn.current(&at(name, x)).unwrap(), 1e-9);
    }
    assert_close(state.sheath_voltage(2, 2000.0).unwrap(), drawn.voltage(&at("wire", 2000.0)).unwrap(), 1e-9);
    assert_error(state.sheath_voltage(0, 100.0), InvalidInput, &["no cable at 100 m"]);
    assert_error(route.earth_fault(50.0, 0, Fault::ToEarthingPoint(1050.0), 1.0), InvalidInput, &["nearest is at 650"]);
}

#[test]
fn a_fault_fed_from_both_ends_loses_what_its_sources_give() {
    let route = siphon(&row(&FLAT).build().unwrap());
    let node = |k: usize| Terminal::node(&format!("earth {k}"));
    let feed = |name: &str, x: f64, k: usize| {
        Element::voltage_source(Terminal::at("a.core", x), node(k), 2e4, 0.0).named(name)
    };
    let short = Element::bond([Terminal::at("a.core", 1200.0), Terminal::at("a.sheath", 1200.0)]);
    let state = route.solve(50.0, [feed("near", 0.0, 0), feed("far", 2250.0, 6), short]).unwrap();
    let given: f64 =
        ["near", "far"].iter().map(|name| 2e4 * state.solution().element_currents(name).unwrap()[1].re).sum();
    let electrodes = [(0, 0.2), (1, 12.0), (2, 3.0), (5, 4.0), (6, 0.3)];
    let heat: f64 =
        electrodes.iter().map(|&(k, ohm)| state.solution().voltage(&node(k)).unwrap().norm_sqr() / ohm).sum();
    assert_close(state.total_loss().unwrap() + heat, given, 1e-9);
}

#[test]
fn two_cables_to_a_phase_meet_one_overhead_circuit() {
    let route =
        laid(row(&DOUBLE), Bonding::Cross, &[300.0; 3]).overhead(&tower(), &["R", "S", "T"], &["wire"], &[300.0]);
    assert_error(route.build(), InvalidInput, &["3 phases", "have 6"]);
    let state = route.parallel(true).footing(10.0).build().unwrap().load(50.0, 0.0, 1e3).unwrap();
    assert_close(current(&state, "l.c.core", 1000.0), 1e3 * turn(2), 1e-5);
    assert_close(current(&state, "r.c.core", 500.0), 500.0 * turn(2), 1e-4);
}

#[test]
fn a_pair_of_poles_loses_its_dc_resistance() {
    let route = laid(row(&FLAT[..2]), Bonding::Solid, &[5e3]).build().unwrap();
    let state = route.load(0.0, 0.0, 1e3).unwrap();
    assert_close(current(&state, "b.core", 10.0), -1e3, 1e-9);
    assert_close(state.total_loss().unwrap(), 2.0 * 5e3 * 1e6 * 1.7241e-8 / (0.5 * TAU * 15.15e-3 * 15.15e-3), 1e-6);
    assert_error(state.circulating_losses(), InvalidInput, &["2 phases"]);
    assert_error(route.sequence_impedances(50.0), InvalidInput, &["no sequences"]);
}

/// Three cores with sheaths of their own, if `sheathed`, inside one more metal.
fn three_core(sheathed: bool, common: impl FnOnce(CableBuilder) -> CableBuilder) -> Cable {
    let core = if sheathed { insulated_core().tube(35.0 * MM, Material::new(2.14e-7, 1.0)) } else { insulated_core() };
    let core = core.insulation(38.0 * MM, 2.3).build().unwrap();
    let cores = Cable::builder().trefoil(&core, 0.0, 0.0, 76.0 * MM).insulation(83.0 * MM, 2.3);
    common(cores).insulation(92.0 * MM, 2.3).build().unwrap()
}

fn armoured() -> Cable {
    three_core(true, |cores| cores.lay_length(-2.5).wires(88.0 * MM, 100, 2.5 * MM, 0.2, Material::new(1.38e-7, 300.0)))
}

#[test]
fn two_armoured_three_core_cables_each_lose_what_one_does_alone() {
    let cable = armoured();
    let formation = Formation::in_earth(&earth()).cable("x", &cable, 0.0, -1.0).cable("y", &cable, 20.0, -1.0);
    let route = laid(formation, Bonding::Solid, &[1000.0]).build().unwrap();
    let state = route.loads(50.0, &[Complex64::ZERO; 2], &[600.0.into(), 300.0.into()]).unwrap();
    let alone: f64 = cable.bonded_losses(50.0, &[0, 1, 2].map(|k| 600.0 * turn(k))).unwrap().iter().sum();
    assert_close(state.total_loss().unwrap(), 1250.0 * alone, 1e-4);
    let losses = state.sheath_losses().unwrap();
    (0..3).for_each(|k| assert_close(losses[k], 4.0 * losses[k + 3], 1e-4));
}

#[test]
fn a_pipe_is_the_sheath_of_all_its_cores() {
    let cable = three_core(false, |cores| cores.tube(88.0 * MM, ALUMINIUM).named("pipe"));
    let formation = Formation::in_earth(&earth()).cable("x", &cable, 0.0, -1.0);
    assert_error(laid(formation.clone(), Bonding::Cross, &[100.0; 3]).build(), InvalidInput, &["share a sheath"]);
    let route = laid(formation, Bonding::SinglePoint, &[500.0]).build().unwrap();
    let state = route.earth_fault(50.0, 2, Fault::ToSheath(200.0), 1e4).unwrap();
    assert_close(state.sheath_current(0, 100.0).unwrap(), -1e4, 1e-5);
    let resistance = 2.84e-8 / (0.5 * TAU * (0.088 * 0.088 - 0.083 * 0.083));
    state
        .sheath_losses()
        .unwrap()
        .into_iter()
        .for_each(|loss| assert_close(loss, resistance * 200.0 * 1e8 / 3.0, 1e-4));
}

#[test]
fn a_land_cable_goes_on_as_a_submarine_one() {
    let sea =
        Formation::in_earth(&Earth::uniform(1.0).unwrap()).cable("export", &armoured(), 0.0, -1.5).build().unwrap();
    // A perfect earth at the landfall parts the sheaths of the two stretches.
    let land = laid(row(&FLAT), Bonding::Cross, &[400.0; 3]).earthing(0.0);
    let both = land.clone().stretch(Bonding::Solid).sections(&sea, &[3e3]);
    let routes = [land, Route::builder(Bonding::Solid).sections(&sea, &[3e3]).earthing(0.0), both];
    let [land, sea, both] = routes.map(|route| route.build().unwrap().load(50.0, 0.0, 500.0).unwrap());
    assert_close(both.total_loss().unwrap(), land.total_loss().unwrap() + sea.total_loss().unwrap(), 1e-3);
    assert_close(both.sheath_current(1, 2000.0).unwrap(), sea.sheath_current(1, 800.0).unwrap(), 1e-3);
    assert_close(current(&both, "c.core", 4000.0), 500.0 * turn(2), 1e-4);
}

#[test]
fn a_short_route_says_that_its_earth_return_is_an_endless_lines() {
    let route = laid(row(&FLAT), Bonding::SinglePoint, &[100.0]).earthing(0.0).build().unwrap();
    let state = route.earth_fault(50.0, 0, Fault::AtEnd, 1e3).unwrap();
    let [caveat] = state.caveats() else { panic!("{:?}", state.caveats()) };
    // Neumann's ln(2 l / e r) is 7.7, and Carson's ln(D / r) is 10.2.
    assert!(caveat.kind() == CaveatKind::Approximation && caveat.text().contains("about 23 %"), "{caveat}");
    assert!(route.earth_fault(50.0, 0, Fault::BeyondEnd, 1e3).unwrap().caveats().is_empty());
    assert!(route.load(50.0, 76e3, 1e3).unwrap().caveats().is_empty());
}

#[test]
fn routes_that_make_no_sense_are_named() {
    let refused = |route: RouteBuilder, words: &[&str]| assert_error(route.build(), InvalidInput, words);
    let (flat, double) =
        (|| laid(row(&FLAT), Bonding::Cross, &[100.0; 3]), || laid(row(&DOUBLE), Bonding::Cross, &[1.0]));
    refused(double().circuit(&["l.a", "l.b", "l.c"]), &["\"r.a\" is in no circuit"]);
    refused(double().circuit(&["l.a", "l.b", "l.c"]).circuit(&["l.a"]), &["marked twice"]);
    refused(double().circuit(&["l.a", "l.b", "x"]), &["no cross-section has all"]);
    refused(double().circuit(&[]), &["number of cables is 0"]);
    refused(laid(row(&FLAT[..1]), Bonding::Cross, &[1.0; 3]), &["cannot be cross-bonded"]);
    refused(flat().overhead(&tower(), &["R", "S", "T"], &[], &[1.0]), &["\"wire\"", "neither a phase nor"]);
    refused(flat().overhead(&tower(), &["R", "S", "T"], &["wire"], &[1.0; 2]), &["footing of the tower"]);
    refused(flat().earthing_at(1, 1.0), &["number 1", "no earthing point"]);
    refused(flat().stretch(Bonding::Solid).continued(&tower(), 1.0), &["has none yet"]);
    let with_ecc = row(&FLAT).conductor("ecc", &continuity(), 0.6, -1.0).build().unwrap();
    refused(flat().sections(&with_ecc, &[1.0]), &["minor section 3", "new stretch"]);
    let route = double().build().unwrap();
    assert_error(
        route.loads(50.0, &[Complex64::ONE; 3], &[Complex64::ONE; 2]),
        InvalidInput,
        &["3 voltages", "2", "6"],
    );
}
