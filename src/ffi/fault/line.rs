//! The lines of a fault network.

use crate::fault::{Line, Step};
use crate::ffi::line::earthline_cross_section;
use crate::ffi::overhead::earthline_tower;
use crate::ffi::prelude::*;

/// An overhead line, a cable route, or one after another, span by span. It begins and ends with a span.
///
/// Each circuit's phases are on the buses at both ends. Every other conductor is an earthed one, and is
/// bonded to the grids at both ends and to each tower.
pub struct earthline_power_line(pub(super) Line);

unsafe fn give(line: Line, out: *mut *mut earthline_power_line) -> Outcome {
    line.validate("line")?;
    unsafe { Out::new(out, "out") }?.give(earthline_power_line(line))
}

unsafe fn add(line: *mut earthline_power_line, step: Step) -> Outcome {
    Ok(unsafe { borrow_mut(line, "line") }?.0.try_step(step)?)
}

/// Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_new_overhead(
    tower: *const earthline_tower,
    out: *mut *mut earthline_power_line,
) -> earthline_status {
    guard(|| unsafe { give(Line::overhead(&borrow(tower, "tower")?.0), out) })
}

/// Starts a line from a formation's cross-section, or any other, in which these three conductors are the
/// phases in their order of rotation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_new_cables(
    cross_section: *const earthline_cross_section,
    core_a: *const c_char,
    core_b: *const c_char,
    core_c: *const c_char,
    out: *mut *mut earthline_power_line,
) -> earthline_status {
    guard(|| unsafe {
        let cores = [text(core_a, "core_a")?, text(core_b, "core_b")?, text(core_c, "core_c")?];
        give(Line::cables(&borrow(cross_section, "cross_section")?.0, cores), out)
    })
}

/// Goes on for this length, m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_add_span(line: *mut earthline_power_line, span: f64) -> earthline_status {
    guard(|| unsafe { add(line, Step::Span(span)) })
}

/// Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_add_tower(
    line: *mut earthline_power_line,
    footing: *const earthline_impedance,
) -> earthline_status {
    guard(|| unsafe { add(line, Step::Tower(impedance_of(footing, "footing")?)) })
}

/// Adds a span of this length in m and then a tower, as many times as `towers` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_add_towers(
    line: *mut earthline_power_line,
    towers: usize,
    span: f64,
    footing: *const earthline_impedance,
) -> earthline_status {
    guard(|| unsafe { add(line, Step::Towers(towers, span, impedance_of(footing, "footing")?)) })
}

/// Cross-bonds the sheaths here: that of each phase goes on as that of the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_add_cross_bond(line: *mut earthline_power_line) -> earthline_status {
    guard(|| unsafe { add(line, Step::CrossBond) })
}

/// Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps
/// it off the grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_add_open(
    line: *mut earthline_power_line,
    conductor: *const c_char,
) -> earthline_status {
    guard(|| unsafe { add(line, Step::Open(text(conductor, "conductor")?.into())) })
}

/// A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of both
/// are bonded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_then(
    line: *const earthline_power_line,
    next: *const earthline_power_line,
    out: *mut *mut earthline_power_line,
) -> earthline_status {
    guard(|| unsafe { give(borrow(line, "line")?.0.clone().then(&borrow(next, "next")?.0), out) })
}

/// Frees a line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_line_free(line: *mut earthline_power_line) {
    unsafe { free(line) }
}
