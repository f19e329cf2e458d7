//! The model in the frequency domain: its accuracy, its passivity and its numbers.

use super::*;
use crate::support::*;
use earthline::wideband::PoleResidue;
use earthline::{CaveatKind, Complex64};
use std::f64::consts::TAU;

/// The admittance of one end, with the other end driven alike (`sign` 1) or against it (-1).
fn half(nodal: &Matrix, sign: f64) -> Vec<Vec<Complex64>> {
    let n = nodal.rows() / 2;
    (0..n).map(|i| (0..n).map(|j| nodal[(i, j)] + sign * nodal[(i, n + j)]).collect()).collect()
}

/// Whether the Hermitian part has positive pivots.
fn takes_in_power(admittance: &[Vec<Complex64>]) -> bool {
    let n = admittance.len();
    let mut rows: Vec<Vec<_>> =
        (0..n).map(|i| (0..n).map(|j| admittance[i][j] + admittance[j][i].conj()).collect()).collect();
    (0..n).all(|k| {
        let own = rows[k].clone();
        for row in &mut rows[k + 1..] {
            let factor = row[k] / own[k];
            row.iter_mut().zip(&own).for_each(|(entry, own)| *entry -= factor * own);
        }
        own[k].re > 0.0
    })
}

/// The largest difference of two matrices, each entry against the diagonal of the second.
fn difference(fitted: &[Vec<Complex64>], exact: &[Vec<Complex64>]) -> f64 {
    let entry = |i: usize, j: usize| (fitted[i][j] - exact[i][j]).norm() / (exact[i][i] * exact[j][j]).norm().sqrt();
    (0..exact.len()).flat_map(|i| (0..exact.len()).map(move |j| entry(i, j))).fold(0.0, f64::max)
}

#[test]
fn lines_of_every_kind_keep_their_tolerance_and_take_in_power_at_every_frequency() {
    let lines = [
        (overhead(&["a"]), 2.0, 1e6),
        (overhead(&["a", "b", "c"]), 400e3, 1e6),
        (one_cable(), 10.0, 1e5),
        (one_cable(), 150e3, 1e5),
        (three_cables(), 3e3, 2e5),
        (railway(), 20e3, 1e5),
        (given(1e-4, 0.3), 5e3, 1e7),
        (given(1e-4, 1e-5), 5e3, 1e6),
        (given(10.0, 0.3), 50e3, 1e6),
    ];
    for (case, (line, length, highest)) in lines.iter().enumerate() {
        let model = fit(line, *length, *highest);
        let errors = [model.admittance_error(), model.propagation_error()];
        assert!(errors.iter().all(|error| (1e-6..=2e-3).contains(error)), "case {case}: {errors:?}");
        assert!(model.caveats().iter().all(|caveat| caveat.kind() != CaveatKind::Accuracy));
        let parts = || model.propagation().iter().chain([model.characteristic_admittance()]);
        assert!(parts().flat_map(PoleResidue::poles).all(|pole| *pole < 0.0));
        for frequency in [1.0, 16.7, 50.0, 60.0] {
            let exact = line.constants(frequency).unwrap().section_admittance(*length).unwrap();
            let fitted = model.section_admittance(frequency).unwrap();
            // The charging current, and the series impedance. Each has the errors of both Yc and H.
            for sign in [1.0, -1.0].into_iter().filter(|&sign| sign < 0.0 || *length > 100.0) {
                let error = difference(&half(&fitted, sign), &half(&exact, sign));
                assert!(error < 4e-3, "case {case}, {frequency} Hz, sign {sign}: {error:e}");
            }
        }
        // The nodal matrix of a short line rounds its charging current away at the lowest frequencies.
        let lowest = if *length > 100.0 { 1e-3 } else { 100.0 };
        for frequency in (0..3000).map(|k| lowest * (1e10f64 / lowest).powf(f64::from(k) / 3000.0)) {
            let nodal = model.section_admittance(frequency).unwrap();
            assert!([1.0, -1.0].iter().all(|&sign| takes_in_power(&half(&nodal, sign))), "case {case}, {frequency} Hz");
        }
    }
}

#[test]
fn direct_current_meets_the_resistance_of_the_metal() {
    let resistance = 1.7241e-8 / (0.5 * TAU * 0.015 * 0.015);
    for length in [5.0, 100e3] {
        let nodal = fit(&one_cable(), length, 1e4).section_admittance(0.0).unwrap();
        assert_close(-nodal[(0, 2)].inv(), resistance * length, 2e-3);
    }
}

#[test]
fn the_numbers_rebuild_the_closed_forms_within_the_error_that_is_reported() {
    let (line, length) = (overhead(&["a"]), 30e3);
    let value = |part: &PoleResidue, s: Complex64| {
        let fractions = part.poles().iter().zip(part.residues()).map(|(pole, residue)| residue[(0, 0)] / (s - pole));
        (fractions.sum::<Complex64>() + part.constant()[(0, 0)]) * (-s * part.delay()).exp()
    };
    let mut poles = 0;
    for tolerance in [3e-2, 2e-3, 2e-5] {
        let model = FittedLine::builder(&line, length, 1e6).tolerance(tolerance).build(&Run::new()).unwrap();
        let mut worst = [0.0f64; 2];
        for frequency in (0..=600).map(|k| 10f64.powf(f64::from(k) / 100.0)) {
            let (constants, s) = (line.constants(frequency).unwrap(), complex(0.0, TAU * frequency));
            let (z, y) = (constants.series_impedance()[(0, 0)], constants.shunt_admittance()[(0, 0)]);
            let exponent = (z * y).sqrt() * length;
            let loss = (1.0 - (-exponent.re).exp()).max(0.1 * exponent.norm().min(1.0));
            let wave: Complex64 = model.propagation().iter().map(|part| value(part, s)).sum();
            worst[0] = worst[0].max((value(model.characteristic_admittance(), s) / (y / z).sqrt() - 1.0).norm());
            worst[1] = worst[1].max((wave - (-exponent).exp()).norm() / loss);
        }
        for (found, reported) in worst.into_iter().zip([model.admittance_error(), model.propagation_error()]) {
            assert!(found <= tolerance && found < 1.2 * reported && found > 0.2 * reported, "{found:e}, {reported:e}");
        }
        let before = std::mem::replace(&mut poles, model.characteristic_admittance().poles().len());
        assert!(poles > before);
    }
}

#[test]
fn a_lossless_line_is_exact_and_equal_delays_are_one() {
    for (split, delays) in [(0.3, 2), (1e-7, 2), (0.0, 1)] {
        let (line, length) = (given(0.0, split), 700.0);
        let model = fit(&line, length, 1e6);
        assert_eq!((model.propagation().len(), model.damping()), (delays, 0.0));
        assert!(model.propagation().iter().all(|part| part.poles().is_empty()));
        assert_close(model.propagation()[0].delay(), length * (0.8e-6 * 2e-11 * (1.2 - split)).sqrt(), 1e-12);
        let exact = line.constants(3.3e5).unwrap().section_admittance(length).unwrap();
        assert!(difference(&half(&model.section_admittance(3.3e5).unwrap(), 1.0), &half(&exact, 1.0)) < 1e-9);
    }
}

#[test]
fn a_lower_lowest_frequency_holds_a_trapped_charge_longer() {
    let line = overhead(&["a"]);
    let slow = FittedLine::builder(&line, 50e3, 1e4).lowest_frequency(0.01).build(&Run::new()).unwrap();
    let (nodal, capacitance) =
        (slow.section_admittance(0.0).unwrap(), line.constants(1.0).unwrap().shunt_admittance()[(0, 0)].im / TAU);
    assert!(slow.damping() < 0.02 * fit(&line, 50e3, 1e4).damping());
    assert_close(2.0 * (nodal[(0, 0)] + nodal[(0, 1)]), slow.damping() * capacitance * 50e3, 4e-3);
}

#[test]
fn neither_threads_nor_the_order_of_conductors_change_the_model() {
    let builder = FittedLine::builder(&overhead(&["a", "b", "d"]), 10e3, 1e5);
    let (one, two) = (builder.build(&Run::new()).unwrap(), builder.build(&Run::new().threads(2)).unwrap());
    assert_eq!(one.propagation(), two.propagation());
    let turned = fit(&overhead(&["d", "a", "b"]), 10e3, 1e5);
    for frequency in [50.0, 7e4] {
        let [own, turned] = [&one, &turned].map(|model| model.section_admittance(frequency).unwrap());
        assert_close(turned[(1, 3)], own[(0, 5)], 1e-9);
    }
}
