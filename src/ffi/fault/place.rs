//! Where a fault is.

use crate::check;
use crate::fault::Fault;
use crate::ffi::prelude::*;

/// No network has a tower or a phase past this.
const MAX_INDEX: usize = 1_000_000;

/// A fault from one phase to the earthed metal beside it.
pub struct earthline_power_fault(Fault);

pub(super) unsafe fn fault_of<'a>(fault: *const earthline_power_fault) -> Outcome<&'a Fault> {
    Ok(&unsafe { borrow(fault, "fault") }?.0)
}

pub(super) unsafe fn give_fault(fault: Fault, out: *mut *mut earthline_power_fault) -> Outcome {
    fault.validate()?;
    check::count("fault", "phases", fault.phase(), MAX_INDEX)?;
    check::count("fault", "towers", fault.tower().unwrap_or(0), MAX_INDEX)?;
    unsafe { Out::new(out, "out") }?.give(earthline_power_fault(fault))
}

exports!(
    /// From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm.
    fn earthline_power_fault_new_at_bus(
        substation: &str,
        phase: usize,
        resistance: f64,
        out: *mut *mut earthline_power_fault,
    ) {
        give_fault(Fault::at_bus(substation, phase, resistance), out)
    }

    /// From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
    /// Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
    fn earthline_power_fault_new_at_tower(
        line: &str,
        tower: usize,
        phase: usize,
        resistance: f64,
        out: *mut *mut earthline_power_fault,
    ) {
        give_fault(Fault::at_tower(line, tower, phase, resistance), out)
    }

    /// The name of its substation or its line. A NULL `out` asks for the count.
    fn earthline_power_fault_name(
        fault: *const earthline_power_fault,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(fault_of(fault)?.name(), out, length, count)
    }

    /// Whether it is at a tower (1) or at a bus (0), its tower, which is 0 at a bus, and its phase.
    fn earthline_power_fault_place(
        fault: *const earthline_power_fault,
        at_tower: Out<i32>,
        tower: Out<usize>,
        phase: Out<usize>,
    ) {
        let fault = fault_of(fault)?;
        at_tower.set(fault.tower().is_some())?;
        tower.set(fault.tower().unwrap_or(0))?;
        phase.set(fault.phase())
    }

    /// Frees a fault.
    fn earthline_power_fault_free(fault: *mut earthline_power_fault);
);
