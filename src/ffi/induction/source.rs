//! The sources of a study on a map.

use crate::check;
use crate::ffi::alignment::earthline_alignment;
use crate::ffi::circuit::{earthline_circuit, route_of};
use crate::ffi::prelude::*;
use crate::ffi::railway::earthline_railway;
use crate::induction::Source;

/// A railway or any circuit, and the paths that its routes follow on a map. A position on a route is the chainage of
/// its path, so the path must cover the route.
pub struct earthline_source(pub(super) Source);

/// A railway. Each case gives its trains and faults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_source_new_railway(
    railway: *const earthline_railway,
    out: *mut *mut earthline_source,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_source(Source::railway(&borrow(railway, "railway")?.0))) })
}

/// Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_source_new_circuit(
    circuit: *const earthline_circuit,
    frequency: f64,
    out: *mut *mut earthline_source,
) -> earthline_status {
    guard(|| unsafe {
        check::frequency("source", frequency)?;
        Out::new(out, "out")?.give(earthline_source(Source::circuit(&borrow(circuit, "circuit")?.0, frequency)))
    })
}

/// Lays a named route along a path, or the main route if `route` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_source_set_along(
    source: *mut earthline_source,
    alignment: *const earthline_alignment,
    route: *const c_char,
) -> earthline_status {
    guard(|| unsafe {
        let source = &mut borrow_mut(source, "source")?.0;
        *source = source.clone().route_along(route_of(route)?, &borrow(alignment, "alignment")?.0);
        Ok(())
    })
}

/// Names it, as all but one source of a study must be. In that study its main route is then "name", and its other
/// routes, its nodes and its elements are "name/" and their own names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_source_set_name(
    source: *mut earthline_source,
    name: *const c_char,
) -> earthline_status {
    guard(|| unsafe {
        let source = &mut borrow_mut(source, "source")?.0;
        *source = source.clone().named(text(name, "name")?);
        Ok(())
    })
}

/// Frees a source.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_source_free(source: *mut earthline_source) {
    unsafe { free(source) }
}
