//! The lines of a fault network.

use crate::Impedance;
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

exports!(
    /// Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
    fn earthline_power_line_new_overhead(tower: &earthline_tower, out: *mut *mut earthline_power_line) {
        give(Line::overhead(&tower.0), out)
    }

    /// Starts a line from a formation's cross-section, or any other, in which these three conductors are the
    /// phases in their order of rotation.
    fn earthline_power_line_new_cables(
        cross_section: &earthline_cross_section,
        core_a: &str,
        core_b: &str,
        core_c: &str,
        out: *mut *mut earthline_power_line,
    ) {
        let cores = [core_a, core_b, core_c];
        give(Line::cables(&cross_section.0, cores), out)
    }

    /// Goes on for this length, m.
    fn earthline_power_line_add_span(line: *mut earthline_power_line, span: f64) {
        add(line, Step::Span(span))
    }

    /// Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
    fn earthline_power_line_add_tower(line: *mut earthline_power_line, footing: Impedance) {
        add(line, Step::Tower(footing))
    }

    /// Adds a span of this length in m and then a tower, as many times as `towers` says.
    fn earthline_power_line_add_towers(line: *mut earthline_power_line, towers: usize, span: f64, footing: Impedance) {
        add(line, Step::Towers(towers, span, footing))
    }

    /// Cross-bonds the sheaths here: that of each phase goes on as that of the next.
    fn earthline_power_line_add_cross_bond(line: *mut earthline_power_line) {
        add(line, Step::CrossBond)
    }

    /// Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps
    /// it off the grid.
    fn earthline_power_line_add_open(line: *mut earthline_power_line, conductor: &str) {
        add(line, Step::Open(conductor.into()))
    }

    /// A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of both
    /// are bonded.
    fn earthline_power_line_then(
        line: &earthline_power_line,
        next: &earthline_power_line,
        out: *mut *mut earthline_power_line,
    ) {
        give(line.0.clone().then(&next.0), out)
    }

    /// Frees a line.
    fn earthline_power_line_free(line: *mut earthline_power_line);
);
