//! Bad input, missed tolerances, cancelling, and names in SPICE text.

use super::*;
use crate::support::*;
use earthline::{CaveatKind, ErrorKind};
use std::ops::ControlFlow;

#[test]
fn options_out_of_range_are_refused_by_name() {
    let (line, run) = (overhead(&["a"]), Run::new());
    let sound = || FittedLine::builder(&line, 1e3, 1e5);
    for (builder, word) in [
        (FittedLine::builder(&line, 0.0, 1e5), "length is 0"),
        (FittedLine::builder(&line, f64::NAN, 1e5), "length is NaN"),
        (FittedLine::builder(&line, 1e3, 2e7), "highest frequency is 2e7"),
        (sound().lowest_frequency(5e4), "lowest frequency is 50000"),
        (sound().tolerance(0.0), "tolerance is 0"),
    ] {
        assert_error(builder.build(&run), ErrorKind::InvalidInput, &["fitted line", word]);
    }
    let wire = Conductor::solid(0.01, COPPER);
    let many =
        (0..65).fold(CrossSection::builder(&earth()), |line, k| line.conductor(&k.to_string(), &wire, k.into(), 9.0));
    assert_error(FittedLine::builder(&many.build().unwrap(), 1e3, 1e5).build(&run), ErrorKind::TooLarge, &["65", "64"]);
    let [zero, one] = [0.0, 1e-6].map(|value| Matrix::from_rows(&[[value]]).unwrap());
    for resistance in [&zero, &one] {
        let choke = CrossSection::from_matrices(&["a"], resistance, &one, &zero, &zero).unwrap();
        assert_error(FittedLine::builder(&choke, 1e3, 1e5).build(&run), ErrorKind::Singular, &["no shunt admittance"]);
    }
    assert_error(sound().build(&Run::new().progress(|_, _| ControlFlow::Break(()))), ErrorKind::Cancelled, &[]);
}

#[test]
fn a_refused_step_changes_nothing() {
    let model = fit(&overhead(&["a"]), 100e3, 1e4);
    assert_error(model.stepper(0.0), ErrorKind::InvalidInput, &["time step is 0"]);
    assert_error(model.stepper(1e-12), ErrorKind::TooLarge, &["past values"]);
    assert_error(model.section_admittance(-1.0), ErrorKind::InvalidInput, &["frequency is -1"]);
    let mut stepper = model.stepper(1e-5).unwrap();
    stepper.step(&[1.0, 0.0]).unwrap();
    let mut twin = stepper.clone();
    assert_error(stepper.step(&[1.0]), ErrorKind::InvalidInput, &["number of voltages is 1", "must be 2"]);
    assert_error(stepper.step(&[1.0, f64::NAN]), ErrorKind::InvalidInput, &["voltage 1 is NaN"]);
    [&mut stepper, &mut twin].into_iter().for_each(|stepper| stepper.step(&[2.0, 1.0]).unwrap());
    assert_eq!(stepper.history(), twin.history());
}

/// Over an earth with a permittivity, the constants of a short line give out power at high frequencies.
#[test]
fn a_line_that_no_passive_model_can_follow_says_by_how_much() {
    let earth = Earth::uniform(3000.0).unwrap().with_permittivity(10.0).unwrap();
    let line =
        CrossSection::builder(&earth).conductor("a", &Conductor::solid(0.015, COPPER), 0.0, 20.0).build().unwrap();
    let model = FittedLine::builder(&line, 3.0, 1e6).tolerance(1e-4).build(&Run::new()).unwrap();
    let (caveat, error) = (&model.caveats()[0], model.admittance_error());
    assert!(error > 1e-4 && caveat.kind() == CaveatKind::Accuracy && caveat.text().contains(&format!("{error:.1e}")));
    assert_eq!(model.stepper(1e-9).unwrap().caveats(), model.caveats());
    assert!(model.spice("short").unwrap().contains("* Caveat: fitted line: its characteristic admittance is off"));
    assert!(fit(&overhead(&["a", "b"]), 30e3, 1e5).caveats().is_empty());
}

#[test]
fn names_stay_text_in_a_subcircuit() {
    let plain = given(0.0, 0.3);
    let odd = plain.renamed(&[("a", "x\n.control\r\nquit\u{2028}\\\\"), ("b", "\"; $ {a} 'b' \0")]).unwrap();
    let [plain, odd] = [plain, odd].map(|line| fit(&line, 1e3, 1e6));
    let [expected, text] = [&plain, &odd].map(|model| model.spice("Line_1").unwrap());
    let cards = |text: &str| text.lines().filter(|line| !line.starts_with("* ")).collect::<Vec<_>>().join("\n");
    assert_eq!((cards(&text), text.lines().count()), (cards(&expected), expected.lines().count()));
    assert!(text.is_ascii() && !text.contains(['\r', '\\', ';', '$', '{', '\'', '\0']));
    assert!(text.contains("a_1 and b_1 are \"x%0A.control%0D%0Aquit"));
    for name in ["", "a b", "a\n.end", "a.b", "a\"", "1a", "é", &"a".repeat(65)] {
        assert_error(plain.spice(name), ErrorKind::InvalidInput, &["subcircuit's name"]);
    }
}
