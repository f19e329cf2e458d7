//! Fitted models announce their memory, and a stepper takes none.

use crate::{assert_announced, assert_refused, ledger};
use earthline::conductor::{Conductor, Material};
use earthline::line::CrossSection;
use earthline::wideband::FittedLine;
use earthline::{Matrix, Run, earth::Earth};

fn wires(count: u8) -> CrossSection {
    let (wire, earth) = (Conductor::solid(0.015, Material::new(3.5e-8, 1.0)), Earth::uniform(100.0).unwrap());
    let line =
        (0..count).fold(CrossSection::builder(&earth), |line, k| line.conductor(&k.to_string(), &wire, k.into(), 20.0));
    line.build().unwrap()
}

/// Lossless wires, each with a delay of its own.
fn lossless(count: usize) -> FittedLine {
    let matrix = |entry: &dyn Fn(usize, usize) -> f64| {
        Matrix::from_column_major(count, count, (0..count * count).map(|k| entry(k % count, k / count)).collect())
            .unwrap()
    };
    let inductance = matrix(&|i, j| 1e-6 * 0.5f64.powi(i.abs_diff(j) as i32));
    let names: Vec<String> = (0..count).map(|k| k.to_string()).collect();
    let line = CrossSection::lossless(&names, &inductance, &matrix(&|i, j| 1e-11 * f64::from(i == j))).unwrap();
    FittedLine::builder(&line, 1e3, 1e6).build(&Run::new()).unwrap()
}

#[test]
fn a_step_allocates_nothing() {
    let model = FittedLine::builder(&wires(3), 3e3, 1e5).build(&Run::new()).unwrap();
    for time_step in [1e-6, 1e-4] {
        let mut stepper = model.stepper(time_step).unwrap();
        let run = || {
            (0..100).for_each(|k| stepper.step(&[f64::from(k); 6]).unwrap());
            stepper.reset();
        };
        assert_eq!(ledger::account(isize::MAX, run).1, 0);
    }
}

#[test]
fn a_large_fit_is_refused() {
    let builder = FittedLine::builder(&wires(64), 10e3, 1e4).tolerance(0.1);
    assert_refused(24 << 20, || builder.build(&Run::new()));
}

#[test]
fn long_delays_and_large_subcircuits_are_announced() {
    let model = lossless(64);
    assert_announced(|| model.stepper(2e-10));
    assert_announced(|| model.spice("large"));
}
