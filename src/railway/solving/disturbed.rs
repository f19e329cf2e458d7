//! A snapshot whose trains answer to voltages that come from outside the railway, as in a study on a map.

use super::case::Case;
use super::state::{Basis, State};
use crate::circuit::Terminal;
use crate::circuit::flow::Law;
use crate::railway::assembly::Railway;
use crate::railway::description::Snapshot;
use crate::{Complex64, Matrix, Result};

/// The ports of a snapshot, with the bare circuit's impedance matrix and open-circuit voltages at them.
pub(crate) struct Disturbed {
    railway: Railway,
    case: Case,
    z: Matrix,
    open: Vec<Complex64>,
}

impl Disturbed {
    pub(crate) fn new(railway: &Railway, snapshot: &Snapshot) -> Result<Self> {
        let case = Case::new(railway.plan(), snapshot)?;
        let (z, open) = railway.0.bare.couple(&case.ports)?;
        Ok(Self { railway: railway.clone(), case, z, open })
    }

    /// Where each port draws its current, and where it delivers it.
    pub(crate) fn terminals(&self) -> Vec<[Terminal; 2]> {
        self.case.ports.iter().map(|port| port.terminals(&self.railway.plan().corridor)).collect()
    }

    /// The state when each port's open-circuit voltage is higher by its entry in `outside`, V.
    pub(crate) fn state(&self, outside: &[Complex64]) -> Result<State> {
        let (railway, case) = (&self.railway, Case { outside: outside.to_vec(), ..self.case.clone() });
        let flow = case.settle(railway.plan(), railway.frequency(), &self.z, self.open.clone())?;
        railway.with_settled_rails(State::new(railway, Basis::Bare, case, flow))
    }
}

impl State {
    /// The ends and the [tangent](Law::tangent) of each port that has one. Impedances count only if they are `injected`.
    pub(crate) fn tangents(&self, injected: bool) -> Vec<([Terminal; 2], [Complex64; 3])> {
        let ports = self.case.ports.iter().zip(self.case.laws.iter().zip(&self.flow.voltages));
        let ports = ports.filter(|(_, (law, _))| injected || !matches!(law, Law::Impedance(_)));
        ports.filter_map(|(port, (law, &u))| Some((port.terminals(&self.plan().corridor), law.tangent(u)?))).collect()
    }

    /// The current that each port of [`Disturbed::terminals`] draws in A, and its voltage in V.
    pub(crate) fn ports(&self) -> (&[Complex64], &[Complex64]) {
        (&self.flow.currents, &self.flow.voltages)
    }
}
