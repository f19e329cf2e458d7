//! A cable route at power frequency.

use super::route::earthline_cable_route;
use crate::cable::{Fault, RouteSolution, SheathPeak};
use crate::ffi::circuit::{earthline_element, earthline_solution, element_of};
use crate::ffi::prelude::*;
use crate::line::CrossSection;
use crate::{Complex64, Result, check, memory};

const MAX_ELEMENTS: usize = 10_000;

/// The fault's current leaves its core into the cable's own sheath, at a position.
pub const EARTHLINE_CABLE_FAULT_TO_SHEATH: i32 = 1;
/// The fault's current leaves its core into the earthing point at the end of the route.
pub const EARTHLINE_CABLE_FAULT_AT_END: i32 = 2;
/// The fault's current leaves its core into remote earth, far along an overhead line that has no earth wire.
pub const EARTHLINE_CABLE_FAULT_BEYOND_END: i32 = 3;
/// The fault's current leaves its phase into the earthing point at a position: a flashover at a tower or a sealing end.
pub const EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT: i32 = 4;

/// The steady state of a cable route. Voltages are against remote earth.
pub struct earthline_cable_solution(RouteSolution);

unsafe fn profile(
    solution: *const earthline_cable_solution,
    phase: usize,
    positions: &[f64],
    read: fn(&RouteSolution, usize, f64) -> Result<Complex64>,
) -> Outcome<Vec<Complex64>> {
    let solution = &unsafe { borrow(solution, "solution") }?.0;
    memory::room::<Complex64>("route", 2 * check::count("route", "positions", positions.len(), check::MAX_RESULTS)?)?;
    Ok(positions.iter().map(|&position| read(solution, phase, position)).collect::<Result<_>>()?)
}

fn give_peak(peak: SheathPeak, voltage: Out<f64>, phase: Out<usize>, position: Out<f64>) -> Outcome {
    voltage.set(peak.voltage())?;
    phase.set(peak.phase())?;
    position.set(peak.position())
}

exports!(
    /// The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one. A circuit's
    /// first phase has this voltage to earth at the start, in V, and delivers this current at the end, in A. A voltage
    /// of 0 leaves out the charging current.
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

    /// `earthline_cable_route_load` with a voltage and a current for each circuit, which is then balanced, or else for
    /// each phase. Circuits in parallel count as one.
    fn earthline_cable_route_loads(
        route: &earthline_cable_route,
        frequency: f64,
        voltages: *const earthline_complex,
        currents: *const earthline_complex,
        count: usize,
        out: New<earthline_cable_solution>,
    ) {
        CrossSection::check_size(count)?;
        let phasors = |values: &[earthline_complex]| values.iter().map(|&value| value.into()).collect::<Vec<_>>();
        let voltages = phasors(array(voltages, count, "voltages")?);
        let currents = phasors(array(currents, count, "currents")?);
        out.give(earthline_cable_solution(route.0.loads(frequency, &voltages, &currents)?))
    }

    /// The steady state with sources, loads and faults of your own, at the terminals of `earthline_cable_route_circuit`:
    /// for a fault that is fed from both ends, or a circuit that is switched out and earthed.
    fn earthline_cable_route_solve(
        route: &earthline_cable_route,
        frequency: f64,
        elements: *const *const earthline_element,
        count: usize,
        out: New<earthline_cable_solution>,
    ) {
        check::count("route", "elements", count, MAX_ELEMENTS)?;
        let elements = array(elements, count, "elements")?.iter().map(|&element| element_of(element));
        let elements = elements.collect::<Outcome<Vec<_>>>()?;
        out.give(earthline_cable_solution(route.0.solve(frequency, elements)?))
    }

    /// An earth fault of this current in A on one phase, fed from the start. `fault` is one of the
    /// `EARTHLINE_CABLE_FAULT_` constants. `position` is in m, and is ignored for a fault at or beyond the end.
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
            EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT => Fault::ToEarthingPoint(position),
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
        route.0.check_three_phases("ask for its sequence matrix")?;
        out.fill(route.0.sequence_impedances(frequency)?.as_slice().iter().copied())
    }

    /// `earthline_cable_route_sequence_impedances` for any number of circuits, n by n with three rows for each.
    /// Circuits in parallel count as one.
    fn earthline_cable_route_sequence_matrix(
        route: &earthline_cable_route,
        frequency: f64,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, route.0.fed_phases().pow(2), "out")?;
        out.fill(route.0.sequence_impedances(frequency)?.as_slice().iter().copied())
    }

    /// Why the result may be off. An ordinary one has none.
    fn earthline_cable_solution_caveats(solution: &earthline_cable_solution, out: *mut *mut earthline_caveats) {
        give_caveats(solution.0.caveats(), out)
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
        give_peak(solution.0.sheath_peak()?, voltage, phase, position)
    }

    /// The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across the break
    /// in a sheath, or from a sheath to the earthing point there.
    fn earthline_cable_solution_joint_peak(
        solution: &earthline_cable_solution,
        voltage: Out<f64>,
        phase: Out<usize>,
        position: Out<f64>,
    ) {
        give_peak(solution.0.joint_peak()?, voltage, phase, position)
    }

    /// The loss of the circulating current in each of the three phases' sheaths over the whole route, W.
    /// As in cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
    fn earthline_cable_solution_circulating_losses(solution: &earthline_cable_solution, out: *mut f64, length: usize) {
        Buffer::new(out, length, 3, "out")?.fill(solution.0.circulating_losses()?)
    }

    /// That loss for each of any number of phases, W. Phases that share a sheath share its loss equally.
    fn earthline_cable_solution_sheath_losses(solution: &earthline_cable_solution, out: *mut f64, length: usize) {
        Buffer::new(out, length, solution.0.phases(), "out")?.fill(solution.0.sheath_losses()?)
    }

    /// The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth continuity
    /// conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total loss.
    fn earthline_cable_solution_conductor_loss(solution: &earthline_cable_solution, name: &str, out: Out<f64>) {
        out.set(solution.0.conductor_loss(name)?)
    }

    /// All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation and in the earth.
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
