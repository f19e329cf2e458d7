//! Status codes, what a thread's last call left behind, and the wrapper that keeps panics out of C.

use crate::{Error, ErrorKind};
use std::cell::{Cell, RefCell};
use std::ffi::{CString, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The outcome of a call: `EARTHLINE_OK`, or a failure that `earthline_last_error` describes.
pub type earthline_status = i32;

/// The call succeeded.
pub const EARTHLINE_OK: earthline_status = 0;
/// A value, a name or a geometry is impossible, or something required is missing.
pub const EARTHLINE_INVALID_INPUT: earthline_status = 1;
/// The input is possible, but the method does not hold there.
pub const EARTHLINE_OUT_OF_RANGE: earthline_status = 2;
/// A size is past a stated limit, or the system refuses the memory for it.
pub const EARTHLINE_TOO_LARGE: earthline_status = 3;
/// The equations have no unique solution.
pub const EARTHLINE_SINGULAR: earthline_status = 4;
/// An iteration did not settle.
pub const EARTHLINE_NOT_CONVERGED: earthline_status = 5;
/// Nothing meets the request: a demand, a target or a measurement is out of reach.
pub const EARTHLINE_INFEASIBLE: earthline_status = 6;
/// The progress callback stopped the call.
pub const EARTHLINE_CANCELLED: earthline_status = 7;
/// A pointer that is needed is NULL.
pub const EARTHLINE_NULL_POINTER: earthline_status = 8;
/// A result buffer is too short. The message gives the length needed.
pub const EARTHLINE_BUFFER_TOO_SHORT: earthline_status = 9;
/// A fault in the library itself was caught.
pub const EARTHLINE_INTERNAL_ERROR: earthline_status = 10;

/// A failure on its way to C.
pub struct Failure(pub earthline_status, pub String);

pub(super) type Outcome<T = ()> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(status_of(&error), error.to_string())
    }
}

pub(super) fn status_of(error: &Error) -> earthline_status {
    match error.kind() {
        ErrorKind::InvalidInput => EARTHLINE_INVALID_INPUT,
        ErrorKind::OutOfRange => EARTHLINE_OUT_OF_RANGE,
        ErrorKind::TooLarge => EARTHLINE_TOO_LARGE,
        ErrorKind::Singular => EARTHLINE_SINGULAR,
        ErrorKind::NotConverged => EARTHLINE_NOT_CONVERGED,
        ErrorKind::Infeasible => EARTHLINE_INFEASIBLE,
        ErrorKind::Cancelled => EARTHLINE_CANCELLED,
    }
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
    /// Stands in for `LAST_ERROR` once that is destroyed, as in an exit handler. With no destructor it lasts.
    static LATE_ERROR: Cell<[u8; LATE_BYTES]> = const { Cell::new([0; LATE_BYTES]) };
    static LENGTHS: RefCell<Lengths> = const { RefCell::new(Lengths { noted: 0, buffers: [(0, 0); MAX_BUFFERS] }) };
}

const LATE_BYTES: usize = 1024;

/// The most result buffers that one function may have.
const MAX_BUFFERS: usize = 16;

/// The address and the needed length of each buffer that the last call filled or refused.
struct Lengths {
    noted: usize,
    buffers: [(usize, usize); MAX_BUFFERS],
}

pub(super) fn note_length(address: usize, needed: usize) {
    LENGTHS.with_borrow_mut(|lengths| {
        lengths.buffers[lengths.noted % MAX_BUFFERS] = (address, needed);
        lengths.noted += 1;
    });
}

/// Runs the body of a C function, and turns a failure or a panic into a status.
pub(super) fn guard(body: impl FnOnce() -> Outcome) -> earthline_status {
    LENGTHS.with_borrow_mut(|lengths| lengths.noted = 0);
    let outcome = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Failure(EARTHLINE_INTERNAL_ERROR, format!("internal error: {}", text.unwrap_or("no message"))))
    });
    outcome.map_or_else(record, |()| EARTHLINE_OK)
}

fn record(Failure(status, message): Failure) -> earthline_status {
    let message = message.replace('\0', " ");
    if LAST_ERROR.try_with(|last| last.replace(CString::new(&*message).unwrap_or_default())).is_err() {
        let (mut late, length) = ([0; LATE_BYTES], message.floor_char_boundary(LATE_BYTES - 1));
        late[..length].copy_from_slice(&message.as_bytes()[..length]);
        LATE_ERROR.set(late);
    }
    status
}

/// The text of this thread's last failure, or "" if there was none. Never NULL.
/// It stays valid until the thread's next failure.
#[unsafe(no_mangle)]
pub extern "C" fn earthline_last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or_else(|_| LATE_ERROR.with(|late| late.as_ptr().cast()))
}

/// How many values this thread's last call wrote to `buffer`, or needed there if it refused that buffer as too short.
/// It is 0 for any other pointer. So a caller may offer a buffer of any length, and learn the size of the result.
#[unsafe(no_mangle)]
pub extern "C" fn earthline_needed_length(buffer: *const c_void) -> usize {
    LENGTHS.with_borrow(|Lengths { noted, buffers }| {
        buffers.iter().take(*noted).rfind(|(address, _)| *address == buffer.addr()).map_or(0, |&(_, needed)| needed)
    })
}

/// The major version of the ABI, which is 1.
#[unsafe(no_mangle)]
pub extern "C" fn earthline_abi_version() -> u32 {
    1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_keeps_its_message() {
        assert_eq!(guard(|| panic!("index {}", 7)), EARTHLINE_INTERNAL_ERROR);
        let message = unsafe { std::ffi::CStr::from_ptr(earthline_last_error()) };
        assert_eq!(message.to_str(), Ok("internal error: index 7"));
    }
}
