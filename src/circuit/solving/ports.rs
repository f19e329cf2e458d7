//! A circuit as a multiport: its impedance and scattering matrices.

use super::{Circuit, Load};
use crate::circuit::{Element, Probe, Terminal};
use crate::{Complex64, Error, Matrix, Result, Run, check, memory};

/// A pair of terminals. Its current flows into the circuit at `plus`, and out at `minus`.
#[derive(Clone, Debug, PartialEq)]
pub struct Port {
    pub(crate) plus: Terminal,
    pub(crate) minus: Terminal,
}

impl Port {
    /// A port between two terminals, either of which may be [`Terminal::EARTH`].
    pub fn new(plus: Terminal, minus: Terminal) -> Self {
        Self { plus, minus }
    }
}

impl Circuit {
    /// The open-circuit impedance matrix of the ports at each frequency, ohm. All sources are set to zero.
    ///
    /// # Errors
    /// As for [`Circuit::sweep`], and if a port's terminal is not in the circuit.
    pub fn port_impedances(&self, ports: &[Port], frequencies: &[f64], run: &Run) -> Result<Vec<Matrix>> {
        check::count(
            "ports",
            "matrix entries",
            ports.len().saturating_pow(2).saturating_mul(frequencies.len()),
            check::MAX_RESULTS,
        )?;
        let probes = self.port_probes(ports)?;
        self.for_each_frequency(frequencies, run, None, |system| {
            memory::room::<Complex64>("ports", ports.len().pow(2))?;
            let mut matrix = Matrix::zeros(ports.len(), ports.len());
            for (j, &[plus, minus]) in probes.iter().enumerate() {
                let solution = system.solve(&Load::current(minus, plus, Complex64::ONE))?;
                for (entry, &[plus, minus]) in matrix.column_mut(j).iter_mut().zip(&probes) {
                    *entry = solution.voltage_at(plus) - solution.voltage_at(minus);
                }
            }
            check::results("ports", matrix.as_slice())?;
            Ok(matrix)
        })
    }

    /// The scattering matrix of the ports at each frequency, each port with its reference resistance
    /// in ohm. All sources are set to zero.
    ///
    /// # Errors
    /// As for [`Circuit::port_impedances`], and unless there is a positive reference for each port.
    pub fn port_scattering(
        &self,
        ports: &[Port],
        references: &[f64],
        frequencies: &[f64],
        run: &Run,
    ) -> Result<Vec<Matrix>> {
        if references.len() != ports.len() {
            return Err(Error::invalid(format!(
                "ports: there are {} references; there must be one for each of the {} ports",
                references.len(),
                ports.len()
            )));
        }
        self.port_probes(ports)?;
        // With the references connected, the matrix exists even where the open-circuit one does not.
        for (k, &reference) in references.iter().enumerate() {
            check::between(format_args!("port {k}"), "reference", reference, 1e-6, 1e9, "ohm")?;
        }
        let load = |(port, &ohm): (&Port, &f64)| Element::impedance(port.plus.clone(), port.minus.clone(), ohm);
        let mut matrices =
            self.with(ports.iter().zip(references).map(load))?.port_impedances(ports, frequencies, run)?;
        for (z, j) in matrices.iter_mut().flat_map(|z| z.as_mut_slice().chunks_mut(ports.len()).zip(0..)) {
            for (i, entry) in z.iter_mut().enumerate() {
                *entry = 2.0 * *entry / (references[i] * references[j]).sqrt() - f64::from(i == j);
            }
        }
        Ok(matrices)
    }

    fn port_probes(&self, ports: &[Port]) -> Result<Vec<[Probe; 2]>> {
        if ports.is_empty() {
            return Err(Error::invalid("ports: there are none"));
        }
        let find = |terminal: &Terminal, k: usize| {
            self.connection(terminal).map_err(|error| error.within(format_args!("port {k}")))
        };
        ports.iter().enumerate().map(|(k, port)| Ok([find(&port.plus, k)?, find(&port.minus, k)?])).collect()
    }
}
