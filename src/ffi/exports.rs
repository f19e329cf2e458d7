//! `exports!` writes what every C function has in common: its linkage, its guard, and the checks of its pointers.
//!
//! cbindgen expands no macro, so `tests/suite/c_abi.rs` spells these declarations out for it. Its table of C types
//! must agree with the implementations of [`Argument`].

use super::impedance::{earthline_impedance, impedance_of};
use super::pointer::{Out, borrow, borrow_mut, complex, earthline_complex, text};
use super::run::{earthline_progress, earthline_run, run_options};
use super::status::Outcome;
use crate::{Complex64, Impedance, Run};
use std::ffi::c_char;

/// Exports functions to C. A body sees its arguments converted, may use unsafe helpers, and ends in an `Outcome`.
/// A function with no body frees its handle.
macro_rules! exports {
    ($($(#[$doc:meta])* fn $name:ident $arguments:tt $body:tt)*) => {
        $(exports!(@one $(#[$doc])* $name $arguments $body);)*
    };
    (@one $(#[$doc:meta])* $name:ident ($handle:ident: $pointer:ty $(,)?);) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($handle: $pointer) {
            unsafe { free($handle) }
        }
    };
    (@one $(#[$doc:meta])* $name:ident ($($argument:ident: $kind:ty),* $(,)?) { $($body:tt)* }) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($($argument: <$kind as Argument>::C),*) -> earthline_status {
            guard(|| unsafe {
                $(let $argument = <$kind as Argument>::read($argument, stringify!($argument))?;)*
                $($body)*
            })
        }
    };
}
pub(super) use exports;

/// The place for a new handle.
pub(super) type New<T> = Out<*mut T>;

/// A type in which an exported function may take an argument.
pub trait Argument: Sized {
    /// What C passes.
    type C;

    unsafe fn read(raw: Self::C, name: &str) -> Outcome<Self>;
}

macro_rules! arguments {
    ($([$($generics:tt)*] $kind:ty, $c:ty, |$raw:ident, $name:pat_param| $read:expr;)*) => {$(
        impl<$($generics)*> Argument for $kind {
            type C = $c;

            unsafe fn read($raw: $c, $name: &str) -> Outcome<Self> {
                $read
            }
        }
    )*};
}

arguments! {
    [] f64, f64, |raw, _| Ok(raw);
    [] i32, i32, |raw, _| Ok(raw);
    [] usize, usize, |raw, _| Ok(raw);
    [] earthline_progress, earthline_progress, |raw, _| Ok(raw);
    [T] *const T, *const T, |raw, _| Ok(raw);
    [T] *mut T, *mut T, |raw, _| Ok(raw);
    [T] &T, *const T, |raw, name| unsafe { borrow(raw, name) };
    [T] &mut T, *mut T, |raw, name| unsafe { borrow_mut(raw, name) };
    [T] Out<T>, *mut T, |raw, name| unsafe { Out::new(raw, name) };
    [] &str, *const c_char, |raw, name| unsafe { text(raw, name) };
    [] Complex64, *const earthline_complex, |raw, name| unsafe { complex(raw, name) };
    [] Impedance, *const earthline_impedance, |raw, name| unsafe { impedance_of(raw, name) };
    [] Run<'_>, *const earthline_run, |raw, _| Ok(unsafe { run_options(raw) });
}
