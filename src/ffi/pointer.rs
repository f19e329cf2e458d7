//! The only code that touches a C pointer. Each helper refuses NULL and names the argument; that a
//! pointer which is not NULL is valid for its stated length is the C caller's promise.
//!
//! A function takes all its outputs first and writes them last, so a failure changes none of them.

use super::growth;
use super::status::{EARTHLINE_BUFFER_TOO_SHORT, EARTHLINE_NULL_POINTER, Failure, Outcome, note_length};
use crate::{Complex64, Error, check, memory};
use std::ffi::{CStr, c_char};

/// The longest array that any call takes.
const MAX_ARRAY: usize = 100_000_000;

/// A call converts, sorts and stores its input arrays. Together that takes at most this many times the largest one.
const COPIES: usize = 8;
/// What a small handle holds.
const HANDLE_BYTES: usize = 4096;

/// A complex number. It has the layout of C99's `double complex`, C++'s `std::complex<double>` and
/// MATLAB's `mxComplexDouble`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_complex {
    pub re: f64,
    pub im: f64,
}

impl From<Complex64> for earthline_complex {
    fn from(Complex64 { re, im }: Complex64) -> Self {
        Self { re, im }
    }
}

impl From<earthline_complex> for Complex64 {
    fn from(earthline_complex { re, im }: earthline_complex) -> Self {
        Self { re, im }
    }
}

fn null(name: &str) -> Failure {
    Failure(EARTHLINE_NULL_POINTER, format!("argument `{name}` is NULL"))
}

/// The failure for an `int32_t` that is none of its enum's values.
pub(super) fn unknown(name: &str, value: i32) -> Failure {
    Error::invalid(format!("argument `{name}` is {value}, which is not one of its EARTHLINE_ constants")).into()
}

pub(super) unsafe fn borrow<'a, T>(pointer: *const T, name: &str) -> Outcome<&'a T> {
    unsafe { pointer.as_ref() }.ok_or_else(|| null(name))
}

/// A complex input, which crosses by pointer like every struct.
pub(super) unsafe fn complex(pointer: *const earthline_complex, name: &str) -> Outcome<Complex64> {
    Ok((*unsafe { borrow(pointer, name) }?).into())
}

/// For an argument that the header allows to be NULL.
pub(super) unsafe fn optional<'a, T>(pointer: *const T) -> Option<&'a T> {
    unsafe { pointer.as_ref() }
}

pub(super) unsafe fn borrow_mut<'a, T>(pointer: *mut T, name: &str) -> Outcome<&'a mut T> {
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

/// An input array, with room for its copies. It may be NULL if it is empty.
pub(super) unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Outcome<&'a [T]> {
    let values = unsafe { array_in_place(pointer, length, name) }?;
    memory::room::<[T; COPIES]>(format_args!("argument `{name}`"), length)?;
    Ok(values)
}

/// [`array`] for a call that copies nothing, and must not allocate.
pub(super) unsafe fn array_in_place<'a, T>(pointer: *const T, length: usize, name: &str) -> Outcome<&'a [T]> {
    match check::count(format_args!("argument `{name}`"), "values", length, MAX_ARRAY)? {
        0 => Ok(&[]),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts(pointer, length) }),
    }
}

pub(super) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Outcome<&'a str> {
    unsafe { optional_text(pointer, name) }?.ok_or_else(|| null(name))
}

pub(super) unsafe fn optional_text<'a>(pointer: *const c_char, name: &str) -> Outcome<Option<&'a str>> {
    let text = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_str());
    let text = text.transpose().map_err(|_| Error::invalid(format!("argument `{name}` is not UTF-8")))?;
    memory::room::<[u8; COPIES]>(format_args!("argument `{name}`"), text.map_or(0, str::len))?;
    Ok(text)
}

pub(super) unsafe fn texts<'a>(pointer: *const *const c_char, length: usize, name: &str) -> Outcome<Vec<&'a str>> {
    unsafe { array(pointer, length, name)?.iter().map(|&pointer| text(pointer, name)).collect() }
}

/// Drops a handle. NULL does nothing.
pub(super) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        growth::forget(handle);
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// Applies a method of a builder that takes `self` to the builder inside a handle.
pub(super) fn update<B: Default>(builder: &mut B, step: impl FnOnce(B) -> B) -> Outcome {
    replace(builder, B::default(), step)
}

/// [`update`] for a builder that has no default. `spare` holds its place meanwhile.
pub(super) fn replace<B>(builder: &mut B, spare: B, step: impl FnOnce(B) -> B) -> Outcome {
    growth::add_piece(builder)?;
    *builder = step(std::mem::replace(builder, spare));
    Ok(())
}

/// A checked place for one result.
pub struct Out<T>(*mut T);

impl<T> Out<T> {
    pub(super) unsafe fn new(pointer: *mut T, name: &str) -> Outcome<Self> {
        if pointer.is_null() { Err(null(name)) } else { Ok(Self(pointer)) }
    }

    pub(super) fn set(self, value: impl Into<T>) -> Outcome {
        unsafe { self.0.write(value.into()) };
        Ok(())
    }
}

impl<T> Out<*mut T> {
    /// Hands a new handle to the caller.
    pub(super) fn give(self, handle: T) -> Outcome {
        memory::room::<u8>("handle", HANDLE_BYTES)?;
        self.set(Box::into_raw(Box::new(handle)))
    }
}

/// A checked place for an array of results.
pub(super) struct Buffer<T> {
    pointer: *mut T,
    needed: usize,
}

impl<T> Buffer<T> {
    /// Fails unless the caller's `length` holds the `needed` values. Pass a product of sizes with
    /// `saturating_mul`.
    pub(super) unsafe fn new(pointer: *mut T, length: usize, needed: usize, name: &str) -> Outcome<Self> {
        check::count(format_args!("buffer `{name}`"), "values", needed, MAX_ARRAY)?;
        if needed > 0 && pointer.is_null() {
            return Err(null(name));
        }
        if length < needed {
            note_length(pointer.addr(), needed);
            return Err(Failure(
                EARTHLINE_BUFFER_TOO_SHORT,
                format!("buffer `{name}` holds {length} values; it needs {needed}"),
            ));
        }
        Ok(Self { pointer, needed })
    }

    pub(super) fn fill(self, values: impl IntoIterator<Item: Into<T>>) -> Outcome {
        note_length(self.pointer.addr(), self.needed);
        for (index, value) in values.into_iter().take(self.needed).enumerate() {
            unsafe { self.pointer.add(index).write(value.into()) };
        }
        Ok(())
    }
}

/// Writes a result whose length the caller cannot know, and that length to `count`.
/// With a NULL `out` and a `length` of 0 it writes only the count.
pub(super) unsafe fn write_counted<T, V: Into<T> + Copy>(
    values: &[V],
    out: *mut T,
    length: usize,
    count: *mut usize,
) -> Outcome {
    let count = unsafe { Out::new(count, "count") }?;
    if !out.is_null() || length > 0 {
        unsafe { Buffer::new(out, length, values.len(), "out") }?.fill(values.iter().copied())?;
    }
    count.set(values.len())
}

/// [`write_counted`] for text. The count includes the closing NUL.
pub(super) unsafe fn write_text(text: &str, out: *mut c_char, length: usize, count: *mut usize) -> Outcome {
    memory::room::<c_char>("text", text.len())?;
    let bytes: Vec<c_char> = text.bytes().chain([0]).map(|byte| byte as c_char).collect();
    unsafe { write_counted(&bytes, out, length, count) }
}
