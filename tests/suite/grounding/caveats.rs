//! Each limit of validity of rods and grids shows in the result, and is about as large as it says.

use super::{ROD, built, layered, uniform, wire};
use earthline::circuit::{Circuit, Element, Terminal};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::grounding::{Arrangement, Grid, Rod, RodArray, Site, Stroke, classical};
use earthline::{Caveat, CaveatKind, Run};

fn rod(earth: &Earth, conductor: &Conductor, length: f64) -> Grid {
    built(Grid::builder(earth).rod("rod", conductor, [0.0; 3], length).feed([0.0; 3]))
}

#[track_caller]
fn assert_told(caveats: &[Caveat], kind: CaveatKind, word: &str) {
    assert!(matches!(caveats, [caveat] if caveat.kind() == kind && caveat.text().contains(word)), "{caveats:?}");
}

#[test]
fn a_tip_that_barely_enters_a_better_layer_is_told() {
    let earth = layered(&[1000.0, 10.0], &[3.0]);
    for length in [2.998, 3.0, 3.02] {
        let (grid, driven) = (rod(&earth, &wire(), length), Rod::new(0.005, length));
        let row = RodArray::row(&earth, driven, 2, 5.0).wire_impedance(0.0).feed(0).build().unwrap();
        assert_eq!(grid.equipotential(1.0).unwrap().caveats(), grid.caveats());
        assert_eq!(grid.solve(50.0, 1.0, &Run::new()).unwrap().caveats(), grid.caveats());
        assert_eq!(row.solve(50.0, 1.0).unwrap().caveats(), driven.caveats(&earth).unwrap());
        if length >= 3.0 {
            assert_told(grid.caveats(), CaveatKind::Undetermined, "better layer");
            assert_told(&driven.caveats(&earth).unwrap(), CaveatKind::Undetermined, "better layer");
        }
    }
    for (earth, length) in [(&earth, 2.9), (&earth, 3.5), (&layered(&[10.0, 1000.0], &[3.0]), 3.0)] {
        assert_eq!(rod(earth, &wire(), length).caveats(), []);
        assert_eq!(Rod::new(0.005, length).caveats(earth).unwrap(), []);
    }
}

#[test]
fn a_stout_conductor_errs_about_as_its_caveat_says() {
    let stub = rod(&uniform(100.0), &Conductor::solid(0.1, super::COPPER), 0.8);
    assert_told(stub.caveats(), CaveatKind::Accuracy, "3.12 %");
    let smythe = 2.0 * 100.0 / (0.1 * (8.0 + 6.96 * 8f64.powf(0.76)));
    let error = stub.resistance() / smythe - 1.0;
    assert!((0.01..0.04).contains(&error), "{error}");
}

#[test]
fn a_grid_that_is_not_at_one_potential_is_told() {
    for (resistivity, side, told) in [(100.0, 70.0, false), (5.0, 200.0, true)] {
        let grid = Grid::builder(&uniform(resistivity)).rectangle("grid", &wire(), [0.0, 0.0, -0.5], [side; 2], [5; 2]);
        let grid = built(grid.feed([0.0, 0.0, -0.5]).accuracy(0.05));
        let change = (grid.solve(50.0, 1.0, &Run::new()).unwrap().impedance() / grid.resistance() - 1.0).norm();
        assert_eq!((change > 0.05, !grid.equipotential(1.0).unwrap().caveats().is_empty()), (told, told), "{change}");
    }
}

#[test]
fn a_sweep_has_the_caveats_of_its_highest_frequency() {
    let grid = rod(&uniform(1000.0), &wire(), 2.0);
    assert_eq!(grid.sweep_caveats(&[0.0, 50.0]).unwrap(), []);
    assert_told(&grid.sweep_caveats(&[1e6, 50.0]).unwrap(), CaveatKind::Approximation, "no permittivity");
    assert!(grid.sweep_caveats(&[50.0, f64::NAN]).is_err());
}

#[test]
fn a_circuit_has_the_caveats_of_its_earths() {
    let earth = rod(&uniform(1000.0), &wire(), 2.0).to_impedance().series(1.0);
    let circuit = Circuit::builder().element(Element::earth(Terminal::node("mast"), earth)).build().unwrap();
    assert_eq!(circuit.caveats(&[50.0]).unwrap(), []);
    assert_told(&circuit.caveats(&[50.0, 1e6]).unwrap(), CaveatKind::Approximation, "no permittivity");
    assert_told(circuit.solve(1e6).unwrap().caveats(), CaveatKind::Approximation, "no permittivity");
}

#[test]
fn a_stroke_tells_of_ionisation_and_of_an_electrode_too_short_for_its_effective_length() {
    let (earth, run) = (uniform(100.0).with_permittivity(10.0).unwrap(), Run::new());
    let (short, stroke) = (rod(&earth, &wire(), 1.0), |peak: f64| Stroke::FirstPositive.current(peak));
    assert_eq!(short.impulse(&stroke(100.0), 6e-5, 5e-7, &run).unwrap().caveats(), []);
    assert_told(
        short.impulse(&stroke(1e5), 6e-5, 5e-7, &run).unwrap().caveats(),
        CaveatKind::Approximation,
        "ionisation",
    );
    let caveats = short.effective_length_caveats(&stroke(100.0), 6e-5, 5e-7, &run).unwrap();
    assert_told(&caveats, CaveatKind::Undetermined, "own reach");
    let long = Grid::builder(&earth).conductor("wire", &wire(), [0.0, 0.0, -0.5], [50.0, 0.0, -0.5]);
    let (long, steep) = (built(long.feed([0.0, 0.0, -0.5]).accuracy(0.03)), Stroke::FirstNegative.current(1e4));
    assert_eq!(long.effective_length_caveats(&steep, 8e-6, 5e-8, &run).unwrap(), []);
}

#[test]
fn a_rod_array_tells_what_it_leaves_out_at_a_frequency() {
    let row = |earth: &Earth, rod: Rod| RodArray::row(earth, rod, 10, 5.0).wire_impedance(0.0).feed(0).build().unwrap();
    let (deep, kind) = (Rod::new(0.007, 30.0), CaveatKind::Approximation);
    assert_eq!(row(&uniform(10.0), deep).sweep_caveats(&[50.0]).unwrap(), []);
    assert_told(&row(&uniform(10.0), deep).sweep_caveats(&[1e3, 50.0]).unwrap(), kind, "inductance");
    assert_told(row(&uniform(1e4), ROD).solve(1e5, 1.0).unwrap().caveats(), kind, "displacement");
    let fading = uniform(100.0).with_power_law(50.0, 0.1).unwrap();
    assert_told(row(&fading, ROD).solve(800.0, 1.0).unwrap().caveats(), kind, "power law");
    let site = Site::new(&uniform(10.0), deep, 50.0).wire_impedance(0.0, 1e3);
    assert_told(site.fewest_rods(Arrangement::Single, 0.3).unwrap().caveats(), kind, "inductance");

    let lead = Conductor::solid(0.004, Material::new(2.2e-8, 1.0));
    let laid = RodArray::row(&uniform(100.0), ROD, 20, 3.0).wire_conductor(&lead, 0.004).feed(0).build().unwrap();
    assert_eq!(laid.sweep_caveats(&[50.0, 800.0]).unwrap(), []);
    assert_told(&laid.sweep_caveats(&[1e4]).unwrap(), kind, "endless");
}

#[test]
fn sundes_formulas_tell_when_the_rods_stand_too_close() {
    assert_eq!(classical::sunde_caveats(100.0, ROD, 10, 5.0).unwrap(), []);
    let caveats = classical::sunde_caveats(100.0, ROD, 10, 1.0).unwrap();
    assert!(caveats.len() == 2 && caveats[1].kind() == CaveatKind::Range && caveats[1].object().contains("(20)"));
}
