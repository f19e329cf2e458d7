//! Large jobs of every model announce their memory before they take it, so a refusal is an error and never an abort.
//! They have a binary of their own because they need its allocator.

mod cables;
mod circuits;
mod grounding;
mod induction;
mod ledger;
mod lines;
mod railway;
mod wideband;

use earthline::{ErrorKind, Result};

/// A job must need this much to show that it announces its memory.
const LARGE: isize = 24 << 20;

/// Asserts that a job on one thread stays within what it announces, and that with half its memory it is refused.
#[track_caller]
fn assert_announced<T>(job: impl Fn() -> Result<T>) {
    let (outcome, peak) = ledger::account(isize::MAX, || job().map(drop));
    outcome.unwrap();
    assert!(peak >= LARGE, "the job takes only {} MiB", peak >> 20);
    assert_refused(peak / 2, job);
}

/// Asserts that a job on one thread, which may be too long to finish in a test, is refused under a cap in bytes.
#[track_caller]
fn assert_refused<T>(cap: isize, job: impl FnOnce() -> Result<T>) {
    let error = ledger::account(cap, || job().map(drop)).0.expect_err("the job fits under the cap");
    assert!(error.kind() == ErrorKind::TooLarge && error.to_string().contains("memory"), "{error}");
}

#[test]
#[should_panic(expected = "were announced")]
fn an_allocation_that_nobody_announced_is_caught() {
    assert_announced(|| Ok(std::hint::black_box(vec![1u8; 2 * LARGE as usize])));
}
