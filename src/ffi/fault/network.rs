//! Fault networks and their description.

use super::line::earthline_power_line;
use super::place::{earthline_power_fault, fault_of};
use crate::Complex64;
use crate::Impedance;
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

exports!(
    /// Starts a network at this frequency, from 1 Hz to 10 kHz.
    fn earthline_power_network_builder_new(frequency: f64, out: New<earthline_power_network_builder>) {
        let builder = Network::builder(frequency);
        builder.check_frequency()?;
        out.give(earthline_power_network_builder(builder))
    }

    /// Adds a bus with its grid's impedance to remote earth, ohm. That may come from `earthline_grid_to_impedance`.
    fn earthline_power_network_builder_add_substation(
        builder: *mut earthline_power_network_builder,
        name: &str,
        earthing: Impedance,
    ) {
        add(builder, |builder| builder.substation(name, earthing))
    }

    /// Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
    /// impedances in ohm. Its neutral is on the substation's grid.
    fn earthline_power_network_builder_add_source(
        builder: *mut earthline_power_network_builder,
        substation: *const c_char,
        voltage: f64,
        positive: Complex64,
        zero: Complex64,
    ) {
        let source = Source::impedances(voltage, positive, zero);
        add_source(builder, substation, source)
    }

    /// Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R, into
    /// a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
    fn earthline_power_network_builder_add_source_by_fault_levels(
        builder: *mut earthline_power_network_builder,
        substation: *const c_char,
        voltage: f64,
        three_phase: f64,
        three_phase_x_over_r: f64,
        earth_fault: f64,
        earth_fault_x_over_r: f64,
    ) {
        let source =
            Source::fault_levels(voltage, three_phase, three_phase_x_over_r, earth_fault, earth_fault_x_over_r);
        add_source(builder, substation, source)
    }

    /// Lays a line from one substation to another.
    fn earthline_power_network_builder_add_line(
        builder: *mut earthline_power_network_builder,
        name: &str,
        from: &str,
        to: &str,
        line: &earthline_power_line,
    ) {
        let line = &line.0;
        add(builder, |builder| builder.line(name, from, to, line))
    }

    /// Frees a builder.
    fn earthline_power_network_builder_free(builder: *mut earthline_power_network_builder);

    /// Checks the network that a builder describes, and factors its equations once for all faults.
    fn earthline_power_network_new(builder: &earthline_power_network_builder, out: New<earthline_power_network>) {
        out.give(earthline_power_network(builder.0.build()?))
    }

    /// Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
    fn earthline_power_network_caveats(network: &earthline_power_network, out: *mut *mut earthline_caveats) {
        give_caveats(network.0.caveats(), out)
    }

    /// How far each tower of a line is from its start, m. A NULL `out` asks for the count.
    fn earthline_power_network_tower_positions(
        network: &earthline_power_network,
        line: &str,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&network.0.tower_positions(line)?, out, length, count)
    }

    /// The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
    /// name, with positions from its start.
    fn earthline_power_network_to_circuit(network: &earthline_power_network, out: New<earthline_circuit>) {
        out.give(earthline_circuit(network.0.to_circuit()?))
    }

    /// A fault as an element named `fault`, to add to the network's circuit.
    fn earthline_power_network_fault_element(
        network: &earthline_power_network,
        fault: *const earthline_power_fault,
        out: New<earthline_element>,
    ) {
        out.give(earthline_element(network.0.fault_element(fault_of(fault)?)?))
    }

    /// Frees a network.
    fn earthline_power_network_free(network: *mut earthline_power_network);
);
