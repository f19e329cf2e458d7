//! A cable route at power frequency.

use super::route::earthline_cable_route;
use crate::cable::{Fault, RouteSolution};
use crate::ffi::circuit::earthline_solution;
use crate::ffi::prelude::*;
use crate::{Complex64, Result, check};

/// The fault's current leaves its core into the cable's own sheath, at a position.
pub const EARTHLINE_CABLE_FAULT_TO_SHEATH: i32 = 1;
/// The fault's current leaves its core into the earthing point at the end of the route.
pub const EARTHLINE_CABLE_FAULT_AT_END: i32 = 2;
/// The fault's current leaves its core into remote earth, far along an overhead line that has no earth wire.
pub const EARTHLINE_CABLE_FAULT_BEYOND_END: i32 = 3;

/// The steady state of a cable route. Voltages are against remote earth.
pub struct earthline_cable_solution(RouteSolution);

unsafe fn profile(
    solution: *const earthline_cable_solution,
    phase: usize,
    positions: &[f64],
    read: fn(&RouteSolution, usize, f64) -> Result<Complex64>,
) -> Outcome<Vec<Complex64>> {
    let solution = &unsafe { borrow(solution, "solution") }?.0;
    check::count("route", "positions", positions.len(), check::MAX_RESULTS)?;
    Ok(positions.iter().map(|&position| read(solution, phase, position)).collect::<Result<_>>()?)
}

exports!(
    /// A balanced load at a frequency from 0 to 5 kHz. Phase 0 has this voltage to earth at the start, in V, and delivers
    /// this current at the end, in A. A voltage of 0 leaves out the charging current.
    fn earthline_cable_route_load(
        route: &earthline_cable_route,
        frequency: f64,
        voltage: Complex64,
        current: Complex64,
        out: New<earthline_cable_solution>,
    ) {
        out.give(earthline_cable_solution(route.0.load(frequency, voltage, current)?))
    }

    /// `earthline_cable_route_load` with three voltages and three currents, each against the earthing point at its end.
    /// @shape voltages currents: 3
    fn earthline_cable_route_unbalanced_load(
        route: &earthline_cable_route,
        frequency: f64,
        voltages: *const earthline_complex,
        currents: *const earthline_complex,
        out: New<earthline_cable_solution>,
    ) {
        let three = |values: &[earthline_complex]| [0, 1, 2].map(|phase| values[phase].into());
        let (voltages, currents) = (three(array(voltages, 3, "voltages")?), three(array(currents, 3, "currents")?));
        out.give(earthline_cable_solution(route.0.unbalanced_load(frequency, voltages, currents)?))
    }

    /// An earth fault of this current in A on one phase, fed from the start. `fault` is one of the
    /// `EARTHLINE_CABLE_FAULT_` constants. `position` is in m, and is ignored unless the fault is to the sheath.
    fn earthline_cable_route_earth_fault(
        route: &earthline_cable_route,
        frequency: f64,
        phase: usize,
        fault: i32,
        position: f64,
        current: Complex64,
        out: New<earthline_cable_solution>,
    ) {
        let fault = match fault {
            EARTHLINE_CABLE_FAULT_TO_SHEATH => Fault::ToSheath(position),
            EARTHLINE_CABLE_FAULT_AT_END => Fault::AtEnd,
            EARTHLINE_CABLE_FAULT_BEYOND_END => Fault::BeyondEnd,
            _ => return Err(unknown("fault", fault)),
        };
        out.give(earthline_cable_solution(route.0.earth_fault(frequency, phase, fault, current)?))
    }

    /// The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative sequence
    /// on the diagonal. The far ends of the cores are on their earthing point.
    fn earthline_cable_route_sequence_impedances(
        route: &earthline_cable_route,
        frequency: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, 9, "out")?;
        out.fill(route.0.sequence_impedances(frequency)?.as_slice().iter().copied())
    }

    /// The voltage of a phase's sheath at each of `count` positions in m, V. At a joint it is that just after.
    fn earthline_cable_solution_sheath_voltages(
        solution: *const earthline_cable_solution,
        phase: usize,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(profile(solution, phase, array(positions, count, "positions")?, RouteSolution::sheath_voltage)?)
    }

    /// The current in a phase's sheath towards the end at each of `count` positions in m, A.
    fn earthline_cable_solution_sheath_currents(
        solution: *const earthline_cable_solution,
        phase: usize,
        positions: *const f64,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(profile(solution, phase, array(positions, count, "positions")?, RouteSolution::sheath_current)?)
    }

    /// The highest RMS voltage of any sheath in V, with its phase and its position in m.
    fn earthline_cable_solution_sheath_peak(
        solution: &earthline_cable_solution,
        voltage: Out<f64>,
        phase: Out<usize>,
        position: Out<f64>,
    ) {
        let peak = solution.0.sheath_peak()?;
        voltage.set(peak.voltage())?;
        phase.set(peak.phase())?;
        position.set(peak.position())
    }

    /// The loss of the circulating current in each of the three phases' sheaths over the whole route, W.
    /// As in cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
    fn earthline_cable_solution_circulating_losses(solution: &earthline_cable_solution, out: *mut f64, length: usize) {
        Buffer::new(out, length, 3, "out")?.fill(solution.0.circulating_losses()?)
    }

    /// All the loss along the minor sections, W: in metals with their eddy currents, in insulation and in the earth.
    fn earthline_cable_solution_total_loss(solution: &earthline_cable_solution, out: Out<f64>) {
        out.set(solution.0.total_loss()?)
    }

    /// A new solution of the whole circuit, for the cores, the other conductors and either side of a joint.
    fn earthline_cable_solution_solution(solution: &earthline_cable_solution, out: New<earthline_solution>) {
        out.give(earthline_solution(solution.0.solution().clone()))
    }

    /// Frees a route's solution.
    fn earthline_cable_solution_free(solution: *mut earthline_cable_solution);
);
