//! The state at one harmonic of the trains' currents.

use super::state::{Basis, State};
use crate::check::same_frequency;
use crate::circuit::flow::Law;
use crate::railway::description::{Demand, Substation, check_impedance};
use crate::{Complex64, Error, Result, check};

impl State {
    /// The state at one frequency of the trains' spectra, Hz.
    ///
    /// Each train draws its harmonic, and a fault or a train given as an impedance keeps that
    /// impedance too. Sources have no EMF, and a blocked rectifier stays blocked. A voltage limiter
    /// that conducts is its resistance. Rails and boosters have their impedance for small currents.
    ///
    /// # Errors
    /// If this state is itself a harmonic, or the frequency is 0, the railway's own or above 10 MHz.
    pub fn harmonic(&self, frequency: f64) -> Result<State> {
        let (railway, plan, mut case) = (&self.railway, self.railway.plan(), self.case.clone());
        if self.frequency() != railway.frequency() {
            return Err(Error::invalid(
                "harmonic: the state is a harmonic already; start from the railway's own frequency",
            ));
        }
        let s = check::frequency("harmonic", frequency)?;
        let other = frequency > 0.0 && !same_frequency(frequency, railway.frequency());
        check::require("harmonic", "frequency", frequency, other, "above 0, and not the railway's own")?;
        case.outside.clear();
        case.cores = self.cores().collect();
        let mut added = Vec::new();
        for (load, port) in &case.loads {
            let current = load.harmonic_current(frequency, railway.frequency(), self.flow.currents[*port]);
            case.laws[*port] = match &load.demand {
                Demand::Impedance(z) => {
                    added.push((*port, current));
                    Law::Impedance(check_impedance(&load.site, "the impedance", z, frequency)?)
                }
                _ => Law::Current(current),
            };
        }
        for (port, &index) in (case.ports.len() - case.equipment.len()..).zip(&case.equipment) {
            // An impedance in parallel with its own negative is an open circuit.
            let own = self.blocked(index).map(|part| part.impedance.laplace(s)).transpose()?.flatten();
            case.laws[port] = match case.laws[port] {
                Law::Clamp { threshold, resistance } if self.flow.voltages[port].norm() > threshold => {
                    Law::Impedance(resistance.into())
                }
                _ => own.map_or(Law::Current(Complex64::ZERO), |z| Law::Impedance(-z)),
            };
        }
        // A train that is both an impedance and a source needs a second port for the flow alone.
        let (network, mut widened, own) = (railway.harmonic_network(frequency)?, case.clone(), case.ports.len());
        widened.ports.extend(added.iter().map(|added| case.ports[added.0]));
        widened.laws.extend(added.iter().map(|added| Law::Current(added.1)));
        widened.equipment.resize(case.equipment.len() + added.len(), usize::MAX);
        let mut flow = widened.flow(plan, &network, None, false)?;
        flow.currents.truncate(own);
        flow.voltages.truncate(own);
        added.retain(|added| added.1 != Complex64::ZERO);
        added.iter().for_each(|&(port, current)| flow.currents[port] += current);
        case.sources = added;
        Ok(State::new(railway, Basis::Own(network), case, flow))
    }

    /// The equipment of this index, if it is a rectifier that the line holds above its own voltage.
    fn blocked(&self, index: usize) -> Option<&Substation> {
        let (part, port) = (self.plan().description.substations.get(index)?, self.case.port_of(index)?);
        (self.flow.voltages[port].re > part.emf.re * (1.0 + 1e-9)).then_some(part)
    }

    /// Whether this names a rectifier that does not conduct.
    pub(crate) fn is_blocked(&self, name: &str) -> bool {
        self.plan().equipment.get(name).is_some_and(|&index| self.blocked(index).is_some())
    }
}
