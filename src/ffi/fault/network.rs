//! Fault networks and their description.

use super::line::earthline_power_line;
use super::place::{earthline_power_fault, fault_of};
use crate::fault::{Network, NetworkBuilder, Source};
use crate::ffi::circuit::earthline_circuit;
use crate::ffi::circuit::earthline_element;
use crate::ffi::prelude::*;

/// Gathers the substations, sources and lines of a fault network, in any order.
pub struct earthline_power_network_builder(NetworkBuilder);

/// Substations and the lines between them, radial or meshed, at one voltage level and one frequency.
pub struct earthline_power_network(pub(super) Network);

unsafe fn add(
    builder: *mut earthline_power_network_builder,
    part: impl FnOnce(NetworkBuilder) -> NetworkBuilder,
) -> Outcome {
    replace(&mut unsafe { borrow_mut(builder, "builder") }?.0, Network::builder(0.0), part)
}

unsafe fn add_source(
    builder: *mut earthline_power_network_builder,
    substation: *const c_char,
    source: Source,
) -> Outcome {
    let substation = unsafe { text(substation, "substation") }?;
    source.sequences(format_args!("source at \"{substation}\""))?;
    unsafe { add(builder, |builder| builder.source(substation, source)) }
}

/// Starts a network at this frequency, from 1 Hz to 10 kHz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_new(
    frequency: f64,
    out: *mut *mut earthline_power_network_builder,
) -> earthline_status {
    guard(|| unsafe {
        let builder = Network::builder(frequency);
        builder.check_frequency()?;
        Out::new(out, "out")?.give(earthline_power_network_builder(builder))
    })
}

/// Adds a bus with its grid's impedance to remote earth, ohm. That may come from `earthline_grid_to_impedance`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_add_substation(
    builder: *mut earthline_power_network_builder,
    name: *const c_char,
    earthing: *const earthline_impedance,
) -> earthline_status {
    guard(|| unsafe {
        let (name, earthing) = (text(name, "name")?, impedance_of(earthing, "earthing")?);
        add(builder, |builder| builder.substation(name, earthing))
    })
}

/// Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
/// impedances in ohm. Its neutral is on the substation's grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_add_source(
    builder: *mut earthline_power_network_builder,
    substation: *const c_char,
    voltage: f64,
    positive: *const earthline_complex,
    zero: *const earthline_complex,
) -> earthline_status {
    guard(|| unsafe {
        let source = Source::impedances(voltage, complex(positive, "positive")?, complex(zero, "zero")?);
        add_source(builder, substation, source)
    })
}

/// Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R, into
/// a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_add_source_by_fault_levels(
    builder: *mut earthline_power_network_builder,
    substation: *const c_char,
    voltage: f64,
    three_phase: f64,
    three_phase_x_over_r: f64,
    earth_fault: f64,
    earth_fault_x_over_r: f64,
) -> earthline_status {
    guard(|| unsafe {
        let source =
            Source::fault_levels(voltage, three_phase, three_phase_x_over_r, earth_fault, earth_fault_x_over_r);
        add_source(builder, substation, source)
    })
}

/// Lays a line from one substation to another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_add_line(
    builder: *mut earthline_power_network_builder,
    name: *const c_char,
    from: *const c_char,
    to: *const c_char,
    line: *const earthline_power_line,
) -> earthline_status {
    guard(|| unsafe {
        let (name, from, to) = (text(name, "name")?, text(from, "from")?, text(to, "to")?);
        let line = &borrow(line, "line")?.0;
        add(builder, |builder| builder.line(name, from, to, line))
    })
}

/// Frees a builder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_builder_free(builder: *mut earthline_power_network_builder) {
    unsafe { free(builder) }
}

/// Checks the network that a builder describes, and factors its equations once for all faults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_new(
    builder: *const earthline_power_network_builder,
    out: *mut *mut earthline_power_network,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_power_network(borrow(builder, "builder")?.0.build()?)) })
}

/// How far each tower of a line is from its start, m. A NULL `out` asks for the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_tower_positions(
    network: *const earthline_power_network,
    line: *const c_char,
    out: *mut f64,
    length: usize,
    count: *mut usize,
) -> earthline_status {
    guard(|| unsafe {
        write_counted(&borrow(network, "network")?.0.tower_positions(text(line, "line")?)?, out, length, count)
    })
}

/// The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
/// name, with positions from its start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_to_circuit(
    network: *const earthline_power_network,
    out: *mut *mut earthline_circuit,
) -> earthline_status {
    guard(|| unsafe { Out::new(out, "out")?.give(earthline_circuit(borrow(network, "network")?.0.to_circuit()?)) })
}

/// A fault as an element named `fault`, to add to the network's circuit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_fault_element(
    network: *const earthline_power_network,
    fault: *const earthline_power_fault,
    out: *mut *mut earthline_element,
) -> earthline_status {
    guard(|| unsafe {
        Out::new(out, "out")?.give(earthline_element(borrow(network, "network")?.0.fault_element(fault_of(fault)?)?))
    })
}

/// Frees a network.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_power_network_free(network: *mut earthline_power_network) {
    unsafe { free(network) }
}
