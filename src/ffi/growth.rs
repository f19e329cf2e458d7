//! Announces the memory of builders that C fills one call at a time.
//!
//! A builder's lists double as they grow, and a model is built from a copy of them. Their sizes are private, so this counts
//! the calls that the longest builders have had.

use crate::{Result, memory};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The most that one call adds to a builder's lists, beside its arrays and texts.
const PIECE_BYTES: usize = 512;
/// Lists of fewer pieces fit in what every request for memory asks on top.
const SHORT: usize = 8192;

/// The addresses of some builders, with their counts of calls.
fn tallies() -> MutexGuard<'static, [(usize, usize); 32]> {
    static TALLIES: Mutex<[(usize, usize); 32]> = Mutex::new([(0, 0); 32]);
    TALLIES.lock().unwrap_or_else(PoisonError::into_inner)
}

fn announce(pieces: usize) -> Result<()> {
    memory::room::<[u8; PIECE_BYTES]>("builder", if pieces < SHORT { 8 } else { pieces })
}

/// Makes room for one more piece in `builder`.
pub(super) fn add_piece<B>(builder: &B) -> Result<()> {
    let (address, mut tallies) = (std::ptr::from_ref(builder).addr(), tallies());
    let Some(tally) = tallies.iter_mut().min_by_key(|tally| (tally.0 != address, tally.1)) else { return Ok(()) };
    let pieces = if tally.0 == address { tally.1 + 1 } else { 1 };
    announce(pieces)?;
    *tally = (address, pieces);
    Ok(())
}

/// A copy of `builder`.
pub(super) fn copy<B: Clone>(builder: &B) -> Result<B> {
    let address = std::ptr::from_ref(builder).addr();
    let pieces = tallies().iter().find(|tally| tally.0 == address).map_or(0, |tally| tally.1);
    announce(pieces).map(|()| builder.clone())
}

/// Forgets any builder inside a handle that is about to be freed.
pub(super) fn forget<T>(handle: *const T) {
    let inside = handle.addr()..handle.addr() + size_of::<T>();
    tallies().iter_mut().filter(|tally| inside.contains(&tally.0)).for_each(|tally| *tally = (0, 0));
}
