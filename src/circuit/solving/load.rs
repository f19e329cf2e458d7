//! The sources, injections and fields that drive a factored circuit.

use crate::Complex64;
use crate::circuit::Probe;
use crate::line::spread::Driven;
use std::sync::Arc;

/// What drives a circuit. The default is nothing: every EMF is zero and no current source flows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Load {
    /// Phasors of sources, by the index of their element.
    pub sources: Vec<(usize, Complex64)>,
    /// Currents from remote earth into the circuit, A.
    pub injections: Vec<(Probe, Complex64)>,
    /// Fields along pieces, in the order of [`Circuit::pieces`](crate::circuit::Circuit::pieces).
    pub fields: Vec<(usize, Arc<Driven>)>,
}

impl Load {
    /// A current that is drawn from one place and delivered to another.
    pub(crate) fn current(from: Probe, to: Probe, current: Complex64) -> Self {
        Self { injections: vec![(from, -current), (to, current)], ..Self::default() }
    }
}
