//! A map beside what is known without one: two finite wires, and endless lines.

use super::*;
use earthline::circuit::Port;
use earthline::induction::Part;
use earthline::{Run, telecom::Weighting};

/// One wire that carries 100 A from a foot at its start to one at its end.
fn wire_along(alignment: &Alignment, line: &CrossSection, frequency: f64) -> Source {
    let circuit = Circuit::builder()
        .section(line, alignment.start(), alignment.end())
        .element(Element::current_source(Terminal::EARTH, Terminal::at("power", alignment.start()), 100.0))
        .element(Element::earth(Terminal::at("power", alignment.end()), 0.0));
    Source::circuit(&circuit.build().unwrap(), frequency).along(alignment)
}

#[test]
fn a_wire_earthed_at_its_end_has_the_finite_impedance_at_its_start() {
    let earth = Earth::layered(&[400.0, 50.0], &[8.0]).unwrap();
    let single =
        |name, height| CrossSection::builder(&earth).conductor(name, &contact_wire(), 0.0, height).build().unwrap();
    let (source, victim) =
        (path(&[(0.0, 0.0), (300.0, 0.0), (420.0, 160.0)]), path(&[(50.0, 40.0), (500.0, 70.0), (640.0, 20.0)]));
    let source = source.starting_at(12_000.0).unwrap();
    let study = Study::on_map(wire_along(&source, &single("power", 20.0), 50.0)).tolerance(1e-5);
    let study = study.victim(Victim::along(&victim, &single("wire", 6.0)).earth("wire", victim.end(), 10.0));
    let (induced, z) = (
        study.build().unwrap().solve(Case::new()).unwrap(),
        earth.finite_impedance(50.0, &source, 20.0, &victim, 6.0).unwrap(),
    );
    // The charge of the source adds a little, through the earth's 10 ohm.
    let touch = |part: Part| induced.share(part).unwrap().touch_voltage("wire", 0.0).unwrap();
    assert_close(touch(Part::Magnetic), 100.0 * z.inductive(), 1e-4);
    assert_close(touch(Part::Conductive), 100.0 * z.conductive(), 1e-4);
    assert_close(induced.touch_voltage("wire", 0.0).unwrap(), 100.0 * z.total(), 1e-4);
}

#[test]
fn a_current_induces_beyond_its_own_end() {
    let (source, victim) = (eastwards(KM, 0.0), path(&[(1020.0, 0.0), (3000.0, 0.0)]));
    let study = Study::on_map(wire_along(&source, &power_line(10.0), 50.0)).only(Part::Magnetic);
    let study = study.victim(Victim::along(&victim, &wires(&[("wire", 0.0, 6.0)])).earth("wire", victim.end(), 0.0));
    let expected = 100.0 * earth().finite_impedance(50.0, &source, 10.0, &victim, 6.0).unwrap().inductive();
    assert_close(study.build().unwrap().solve(Case::new()).unwrap().voltage("wire", 0.0).unwrap(), expected, 1e-3);
}

/// Three phases that carry 500 A at 76 kV for 60 km.
fn three_phases() -> Circuit {
    let phases = [("a", -7.0), ("b", 0.0), ("c", 7.0)];
    let line = phases
        .iter()
        .fold(CrossSection::builder(&earth()), |line, &(name, x)| line.conductor(name, &contact_wire(), x, 15.0));
    let mut circuit = Circuit::builder().section(&line.build().unwrap(), 0.0, 60.0 * KM);
    for ((name, _), k) in phases.into_iter().zip(0..) {
        let turn = Complex64::cis(-std::f64::consts::TAU * f64::from(k) / 3.0);
        circuit = circuit
            .element(Element::voltage_source(Terminal::at(name, 0.0), Terminal::EARTH, 76e3 * turn, 0.0))
            .element(Element::current_source(Terminal::at(name, 60.0 * KM), Terminal::EARTH, 500.0 * turn));
    }
    circuit.build().unwrap()
}

#[test]
fn balanced_phases_act_amid_a_long_line_as_endless_ones_do() {
    let (circuit, line) = (three_phases(), wires(&[("wire", 0.0, 6.0)]));
    // Positive x lies to the right, which is south.
    for (x, earthed) in [(25.0, true), (-60.0, true), (25.0, false)] {
        let finish = |victim: Victim| if earthed { victim.earth("wire", 0.0, 10.0) } else { victim };
        let (route, alignment) =
            (Route::parallel(28.0 * KM, 32.0 * KM, x).unwrap(), path(&[(28.0 * KM, -x), (32.0 * KM, -x)]));
        let endless = solved(&circuit, 50.0, finish(Victim::new(&route, &line)));
        let map = Study::on_map(Source::circuit(&circuit, 50.0).along(&eastwards(60.0 * KM, 0.0)));
        let map = map.victim(finish(Victim::along(&alignment, &line))).build().unwrap().solve(Case::new()).unwrap();
        let [ours, theirs] = [&map, &endless].map(|induced| profile(&alignment, |at| induced.voltage("wire", at)));
        assert_same(&ours, &theirs, 1e-3);
        assert!(endless.caveats().is_empty());
    }
}

#[test]
fn two_pipes_in_one_trench_share_their_current_as_one_cross_section_says() {
    let steel = Conductor::tube(0.192, 0.2, Material::new(1.7e-7, 300.0)).insulated(0.203, 2.3);
    let at = |pipes: &[(&str, f64)]| {
        pipes
            .iter()
            .fold(CrossSection::builder(&earth()), |line, &(name, x)| line.conductor(name, &steel, x, -1.5))
            .build()
            .unwrap()
    };
    let (trench, source) =
        (eastwards(100.0 * KM, 50.0), wire_along(&eastwards(100.0 * KM, 0.0), &power_line(10.0), 50.0));
    // Each is a closed loop, so that nothing but its own and the mutual impedance sets its current.
    let victim = |pipes: &[(&str, f64)]| {
        let bonds = pipes.iter().map(|own| Element::bond([0.0, 100.0 * KM].map(|at| Terminal::at(own.0, at))));
        bonds.fold(Victim::along(&trench, &at(pipes)), Victim::element)
    };
    let current = |victims: Vec<Victim>| {
        let study = victims.into_iter().fold(Study::on_map(source.clone()).only(Part::Magnetic), StudyBuilder::victim);
        study.build().unwrap().solve(Case::new()).unwrap().current("a", 50.0 * KM).unwrap()
    };
    let pipes = [("a", -0.3), ("b", 0.3)];
    let together = current(vec![victim(&pipes)]);
    assert!((current(vec![victim(&pipes[..1])]) / together).norm() > 1.6);
    // Their mutual impedance is that of 100 km, and their own that of an endless line.
    assert_close(current(vec![victim(&pipes[..1]), victim(&pipes[1..])]), together, 1e-3);
}

#[test]
fn noise_by_reciprocity_is_that_of_each_harmonic_solved_alone() {
    let route = path(&CROSSING);
    let pair = Victim::along(&route, &wires(&[("a", -0.15, 7.0), ("b", 0.15, 7.0)]));
    let pair = pair.termination("a", "b", 0.0, 600.0).termination("a", "b", route.end(), 600.0).earth("a", 0.0, 1e5);
    let study = railway_along(&BENT).victim(pair).build().unwrap();
    let cases = [2500.0, 7000.0].map(|at| Case::from(train(at).spectrum(&[(150.0, 0.1), (850.0, 0.02)])));
    let noise = study.noise(&Port::new(Terminal::at("a", 0.0), Terminal::at("b", 0.0)), &cases, &Run::new()).unwrap();
    for (case, noise) in cases.iter().zip(noise) {
        assert!(noise.transverse().weighted(Weighting::Psophometric) > 0.0);
        for &(frequency, across) in &noise.transverse().harmonics()[1..] {
            let alone = study.solve_harmonic(case.clone(), frequency).unwrap();
            assert_close(across, alone.voltage("a", 0.0).unwrap() - alone.voltage("b", 0.0).unwrap(), 1e-3);
        }
    }
}
