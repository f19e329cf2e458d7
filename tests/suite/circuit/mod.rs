//! Circuits against closed forms and an independent solver.

mod elements;
mod errors;
mod extremes;
mod hard_sections;
mod large;
mod properties;

use crate::reference_line;
use crate::support::*;
use earthline::circuit::{Element, Solution, Terminal};
use earthline::{Complex64, Run};

const EARTH: Terminal = Terminal::EARTH;

fn at(conductor: &str, position: f64) -> Terminal {
    Terminal::at(conductor, position)
}

fn volts(solution: &Solution, conductor: &str, position: f64) -> Complex64 {
    solution.voltage(&at(conductor, position)).unwrap()
}

fn amps(solution: &Solution, conductor: &str, position: f64) -> Complex64 {
    solution.current(&at(conductor, position)).unwrap()
}

/// An ideal source of 1 V at the start of a conductor.
fn one_volt(conductor: &str) -> Element {
    Element::voltage_source(at(conductor, 0.0), EARTH, 1.0, 0.0)
}

#[test]
fn autotransformer_line_matches_the_matrix_exponential() {
    let rows = table(include_str!("../../data/autotransformer_line.csv"));
    for row in &rows {
        let train = row[1] * 1e3;
        let readings = reference_line::readings(&reference_line::solve(row[0], train).unwrap(), train).unwrap();
        for (k, actual) in readings.into_iter().enumerate() {
            let value = |row: &Vec<f64>| complex(row[2 + 2 * k], row[3 + 2 * k]);
            let largest =
                rows.iter().filter(|other| other[0] == row[0]).map(|row| value(row).norm()).fold(0.0, f64::max);
            assert_within(actual, value(row), 1e-6 * largest);
        }
    }
}

#[test]
fn a_sweep_gives_the_same_bits_on_any_number_of_threads() {
    let circuit = reference_line::line(50.0).unwrap().build().unwrap();
    let frequencies: Vec<f64> = (0..20).map(|k| 2f64.powi(k)).collect();
    let alone: Vec<Complex64> =
        frequencies.iter().map(|&f| volts(&circuit.solve(f).unwrap(), "telecom", 2e4)).collect();
    for threads in [1, 3] {
        let swept =
            circuit.sweep(&frequencies, &Run::new().threads(threads), |solution| solution.voltage(&at("telecom", 2e4)));
        assert_eq!(swept.unwrap(), alone);
    }
}
