//! Reference tables, comparisons and property-test settings that the tests share.

use earthline::{Caveat, CaveatKind, Complex64, ErrorKind, Result};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::path::{Path, PathBuf};

/// The rows of a CSV file, without its comment lines and its heading.
pub fn table(text: &str) -> Vec<Vec<f64>> {
    let lines = text.lines().filter(|line| !line.starts_with('#')).skip(1);
    let rows: Vec<Vec<f64>> = lines.map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

pub fn complex(re: f64, im: f64) -> Complex64 {
    Complex64::new(re, im)
}

/// Asserts that `actual` is within `relative` of `expected`.
#[track_caller]
pub fn assert_close(actual: impl Into<Complex64>, expected: impl Into<Complex64>, relative: f64) {
    let expected = expected.into();
    assert_within(actual, expected, relative * expected.norm());
}

/// Asserts that `actual` is within `absolute` of `expected`.
#[track_caller]
pub fn assert_within(actual: impl Into<Complex64>, expected: impl Into<Complex64>, absolute: f64) {
    let (actual, expected) = (actual.into(), expected.into());
    let error = (actual - expected).norm();
    assert!(error <= absolute, "{actual:e} is {error:e} from {expected:e}; {absolute:e} is allowed");
}

/// Asserts a failure of this kind, whose message has all these words.
#[track_caller]
pub fn assert_error<T>(result: Result<T>, kind: ErrorKind, words: &[&str]) {
    let Err(error) = result else { panic!("succeeded, but should fail with {words:?}") };
    assert_eq!(error.kind(), kind, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "\"{error}\" lacks one of {words:?}");
}

/// Property tests draw the same cases in every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1961), failure_persistence: None, ..Config::default() }
}

/// Sound inputs, of which one to three are replaced by a value that no installation has.
pub fn with_extremes<const N: usize>(sound: [f64; N]) -> impl Strategy<Value = [f64; N]> {
    let special = [0.0, -1.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, 5e-324];
    let extreme = prop_oneof![
        prop::sample::select(special.to_vec()),
        (-300..=300).prop_map(|decade| 10f64.powi(decade)),
        (-30..=30).prop_map(|decade| 10f64.powi(decade)),
        (-12..=12).prop_map(|decade| -(10f64.powi(decade))),
    ];
    prop::collection::vec((0..N, extreme), 1..=3).prop_map(move |changes| {
        let mut values = sound;
        changes.into_iter().for_each(|(index, value)| values[index] = value);
        values
    })
}

/// The Rust files in a folder and below it.
pub fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// Asserts just one caveat, with these words.
#[track_caller]
pub fn assert_only(caveats: &[Caveat], kind: CaveatKind, words: &[&str]) {
    let [caveat] = caveats else { panic!("{caveats:#?}") };
    assert!(caveat.kind() == kind && words.iter().all(|word| caveat.to_string().contains(word)), "{caveat}");
}
