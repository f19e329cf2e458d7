//! Asks the system for memory before a step needs it. Rust ends the process when an allocation fails, and so do the
//! crates that we call, so the refusal has to come first.
//!
//! Every step whose memory grows with its input announces an upper bound here. `tests/memory` counts the allocations
//! of large jobs, and fails if one goes past what was announced.

use crate::{Error, Result};
use std::cell::Cell;
use std::fmt::Display;
use std::hint::black_box;

/// Small announcements add up to this many bytes before the system is asked.
const BATCH: usize = 1 << 20;
/// Asked for on top: it covers the next batch, the small allocations that nobody announces, and the message of a refusal.
const HEADROOM: usize = 12 << 20;

/// Its alignment is how `tests/memory` tells a request from a real allocation.
#[repr(align(16384))]
struct Page {
    _bytes: [u8; 16384],
}

thread_local! {
    static UNASKED: Cell<usize> = const { Cell::new(0) };
}

/// Fails unless `count` more values of `T` fit in memory, beside all that is allocated now. It keeps nothing.
///
/// Announce a step's whole peak in one call, or each part just before it is allocated: two calls in a row do not add up.
pub(crate) fn room<T>(object: impl Display, count: usize) -> Result<()> {
    let bytes = count.saturating_mul(size_of::<T>());
    let unasked = UNASKED.get().saturating_add(bytes);
    if unasked < BATCH {
        UNASKED.set(unasked);
        return Ok(());
    }
    // The pages are never touched, so this costs two system calls whatever the size.
    let mut pages = Vec::<Page>::new();
    if pages.try_reserve_exact(bytes.saturating_add(HEADROOM) / size_of::<Page>()).is_ok() {
        black_box(&mut pages);
        UNASKED.set(0);
        return Ok(());
    }
    Err(Error::out_of_memory(object, bytes.saturating_add(HEADROOM)))
}

/// `count` copies of `value`.
pub(crate) fn filled<T: Clone>(object: impl Display, value: T, count: usize) -> Result<Vec<T>> {
    room::<T>(object, count)?;
    Ok(vec![value; count])
}

/// Makes room for `more` values at the end of a list that grows piece by piece.
pub(crate) fn grow<T>(object: impl Display, list: &mut Vec<T>, more: usize) -> Result<()> {
    if more > list.capacity() - list.len() {
        room::<T>(object, list.len().saturating_add(more).max(2 * list.capacity()))?;
        list.reserve(more);
    }
    Ok(())
}
