//! Circuits and their solutions.

mod element;
mod terminal;

pub(super) use element::*;
pub(super) use terminal::*;

use super::line::earthline_cross_section;
use super::prelude::*;
use crate::Run;
use crate::circuit::{Circuit, CircuitBuilder, Solution, Span, Terminal};
use crate::{Complex64, Matrix, Result, memory};

/// Gathers the sections, cuts and elements of a circuit, in any order.
pub struct earthline_circuit_builder(CircuitBuilder);

/// A checked circuit, ready to be solved at any frequency.
pub struct earthline_circuit(pub(super) Circuit);

/// A circuit's steady state at one frequency.
pub struct earthline_solution(pub(super) Solution);

fn read(
    solution: &Solution,
    terminals: &[Terminal],
    reading: fn(&Solution, &Terminal) -> Result<Complex64>,
) -> Result<Vec<Complex64>> {
    memory::room::<Complex64>("circuit", 2 * terminals.len() + 4)?;
    terminals.iter().map(|terminal| reading(solution, terminal)).collect()
}

fn entries(matrices: &[Matrix]) -> impl Iterator<Item = Complex64> {
    matrices.iter().flat_map(Matrix::as_slice).copied()
}

exports!(
    /// Starts an empty circuit.
    fn earthline_circuit_builder_new(out: New<earthline_circuit_builder>) {
        out.give(earthline_circuit_builder(Circuit::builder()))
    }

    /// Starts from a circuit's sections, cuts and elements, to add more to.
    fn earthline_circuit_builder_new_from(circuit: &earthline_circuit, out: New<earthline_circuit_builder>) {
        out.give(earthline_circuit_builder(circuit.0.description().copy()?))
    }

    /// Lays a cross-section between two positions in m, on `route` (NULL for the main one). A route's
    /// sections must meet end to end, and conductors continue by name. Routes have no field coupling.
    fn earthline_circuit_builder_add_section(
        builder: &mut earthline_circuit_builder,
        cross_section: &earthline_cross_section,
        route: *const c_char,
        from: f64,
        to: f64,
    ) {
        let (cross_section, route) = (&cross_section.0, route_of(route)?);
        Span::check_ends(from, to)?;
        update(&mut builder.0, |builder| builder.section_on(route, cross_section, from, to))
    }

    /// Breaks a conductor at this place, as an insulated joint does.
    fn earthline_circuit_builder_add_cut(builder: &mut earthline_circuit_builder, place: *const earthline_terminal) {
        let place = terminal_of(place, "place")?;
        update(&mut builder.0, |builder| builder.cut(place))
    }

    /// Adds a copy of an element. It may lie anywhere, inside a section too.
    fn earthline_circuit_builder_add_element(
        builder: &mut earthline_circuit_builder,
        element: *const earthline_element,
    ) {
        let element = element_of(element)?;
        update(&mut builder.0, |builder| builder.element(element))
    }

    /// Frees a circuit builder.
    fn earthline_circuit_builder_free(builder: *mut earthline_circuit_builder);

    /// Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
    fn earthline_circuit_new(builder: &earthline_circuit_builder, out: New<earthline_circuit>) {
        out.give(earthline_circuit(builder.0.copy()?.build()?))
    }

    /// The steady state at a frequency in Hz, from 0 to 10 MHz.
    fn earthline_circuit_solve(circuit: &earthline_circuit, frequency: f64, out: New<earthline_solution>) {
        out.give(earthline_solution(circuit.0.solve(frequency)?))
    }

    /// Solves at each frequency. For one frequency after another, `out` gets the voltages in V at
    /// `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty.
    /// @optional voltage_terminals current_terminals
    /// @shape out: n per frequency_count
    fn earthline_circuit_sweep(
        circuit: &earthline_circuit,
        frequencies: *const f64,
        frequency_count: usize,
        voltage_terminals: *const earthline_terminal,
        voltage_count: usize,
        current_terminals: *const earthline_terminal,
        current_count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(
            out,
            length,
            voltage_count.saturating_add(current_count).saturating_mul(frequency_count),
            "out",
        )?;
        let voltages = terminals_of(voltage_terminals, voltage_count, "voltage_terminals")?;
        let currents = terminals_of(current_terminals, current_count, "current_terminals")?;
        let both = |solution: &Solution| {
            Ok([read(solution, &voltages, Solution::voltage)?, read(solution, &currents, Solution::current)?])
        };
        let frequencies = array(frequencies, frequency_count, "frequencies")?;
        out.fill(circuit.0.sweep(frequencies, &run, both)?.into_iter().flatten().flatten())
    }

    /// The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at
    /// zero: `port_count * port_count * frequency_count` values.
    /// @shape out: port_count by port_count per frequency_count
    fn earthline_circuit_port_impedances(
        circuit: &earthline_circuit,
        ports: *const earthline_port,
        port_count: usize,
        frequencies: *const f64,
        frequency_count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, port_count.saturating_pow(2).saturating_mul(frequency_count), "out")?;
        let (ports, frequencies) = (ports_of(ports, port_count)?, array(frequencies, frequency_count, "frequencies")?);
        out.fill(entries(&circuit.0.port_impedances(&ports, frequencies, &run)?))
    }

    /// The ports' scattering matrix, laid out as by `earthline_circuit_port_impedances`. Each port has a
    /// reference resistance, ohm.
    /// @shape out: port_count by port_count per frequency_count
    fn earthline_circuit_port_scattering(
        circuit: &earthline_circuit,
        ports: *const earthline_port,
        references: *const f64,
        port_count: usize,
        frequencies: *const f64,
        frequency_count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, port_count.saturating_pow(2).saturating_mul(frequency_count), "out")?;
        let (ports, frequencies) = (ports_of(ports, port_count)?, array(frequencies, frequency_count, "frequencies")?);
        let references = array(references, port_count, "references")?;
        out.fill(entries(&circuit.0.port_scattering(&ports, references, frequencies, &run)?))
    }

    /// Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the highest
    /// frequency that has it.
    /// @shape frequencies: count
    /// @covers earthline_circuit_sweep earthline_circuit_port_impedances earthline_circuit_port_scattering
    fn earthline_circuit_caveats(
        circuit: &earthline_circuit,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&circuit.0.caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Frees a circuit.
    fn earthline_circuit_free(circuit: *mut earthline_circuit);

    /// The voltage of each of `count` terminals against remote earth, V.
    fn earthline_solution_voltages(
        solution: &earthline_solution,
        terminals: *const earthline_terminal,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        Buffer::new(out, length, count, "out")?.fill(read(
            &solution.0,
            &terminals_of(terminals, count, "terminals")?,
            Solution::voltage,
        )?)
    }

    /// The current towards higher positions at each of `count` places on conductors, A.
    fn earthline_solution_currents(
        solution: &earthline_solution,
        terminals: *const earthline_terminal,
        count: usize,
        out: *mut earthline_complex,
        length: usize,
    ) {
        Buffer::new(out, length, count, "out")?.fill(read(
            &solution.0,
            &terminals_of(terminals, count, "terminals")?,
            Solution::current,
        )?)
    }

    /// The current into a named element at each of its terminals, A.
    fn earthline_solution_element_currents(
        solution: &earthline_solution,
        name: &str,
        out: *mut earthline_complex,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&solution.0.element_currents(name)?, out, length, count)
    }

    /// Why the lines' constants may be off at this frequency. An ordinary solution has none.
    fn earthline_solution_caveats(solution: &earthline_solution, out: *mut *mut earthline_caveats) {
        give_caveats(solution.0.caveats(), out)
    }

    /// Frees a solution.
    fn earthline_solution_free(solution: *mut earthline_solution);
);
