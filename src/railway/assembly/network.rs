//! The railway that a description becomes, and the factorisations that it keeps.

use super::plan::Plan;
use super::ties::Ties;
use super::wiring::{FEEDER_HALF, install, silenced};
use crate::circuit::Circuit;
use crate::circuit::transfer::Network;
use crate::earth::Earth;
use crate::railway::description::{RailwayBuilder, Supply};
use crate::{Caveat, Error, Result, memory};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// How many harmonics keep their factorisation.
const KEPT_HARMONICS: usize = 64;

/// A checked railway, factored at its own frequency. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Railway(pub(in crate::railway) Arc<Shared>);

/// Its alignment keeps it off the cache line of the count that each thread's states change.
#[derive(Debug)]
#[repr(align(128))]
pub(in crate::railway) struct Shared {
    plan: Plan,
    pub bare: Network,
    pub ties: OnceLock<Ties>,
    pub caveats: OnceLock<Vec<Caveat>>,
    /// The circuit with every source at zero.
    quiet: OnceLock<Result<Circuit>>,
    harmonics: Mutex<Vec<Arc<Network>>>,
}

impl Railway {
    /// Starts a railway, or one line of a network, between two positions in m. It is fed at a frequency in Hz that
    /// is 0 for DC.
    pub fn builder(earth: &Earth, frequency: f64, from: f64, to: f64) -> RailwayBuilder {
        RailwayBuilder::new(earth, frequency, (from, to))
    }

    /// The frequency that it is fed at, Hz.
    pub fn frequency(&self) -> f64 {
        self.plan().frequency()
    }

    /// The circuit with no train on it. Its rectifiers conduct, its boosters are unsaturated, and a
    /// rail with a measured table has the impedance of the table's lowest current.
    ///
    /// [`Track`](crate::railway::Track) gives the conductors' names. Each substation and transformer is an element of its own name.
    /// The first line is the main route, and each other line the route of its own name.
    pub fn circuit(&self) -> &Circuit {
        &self.0.bare.circuit
    }

    /// The name of the source from rail to feeder, if this names a centre-tapped substation.
    pub(crate) fn feeder_half(&self, name: &str) -> Option<String> {
        let part = self.plan().description.substations.get(*self.plan().equipment.get(name)?)?;
        (part.supply == Supply::CentreTapped && !part.site.is_out).then(|| format!("{name}{}", FEEDER_HALF))
    }

    /// A copy of its description, to change and build again.
    pub(in crate::railway) fn description(&self) -> Result<RailwayBuilder> {
        let description = &self.plan().description;
        memory::room::<u8>("railway", description.bytes()).map(|()| description.clone())
    }

    pub(in crate::railway) fn plan(&self) -> &Plan {
        &self.0.plan
    }

    /// The bare circuit with no sources, factored at a frequency.
    pub(in crate::railway) fn quiet_network(&self, frequency: f64) -> Result<Network> {
        let quiet = self.0.quiet.get_or_init(|| silenced(self.circuit())).clone()?;
        Network::new(&self.plan().corridor, quiet, frequency)
    }

    pub(in crate::railway) fn harmonic_network(&self, frequency: f64) -> Result<Arc<Network>> {
        let kept = || self.0.harmonics.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(network) = kept().iter().find(|network| network.frequency == frequency) {
            return Ok(network.clone());
        }
        let network = Arc::new(self.quiet_network(frequency)?);
        let mut kept = kept();
        // Replacing the newest keeps the others useful when a longer spectrum is walked again and again.
        kept.truncate(KEPT_HARMONICS - 1);
        kept.push(network.clone());
        Ok(network)
    }
}

impl RailwayBuilder {
    /// Checks the railway, builds its circuit and factors it.
    ///
    /// # Errors
    /// If a value is impossible, a name is unknown or used twice, a position is off the route,
    /// conductors overlap, a part stands on a cut without naming its side, or a section is fed by nothing.
    pub fn build(mut self) -> Result<Railway> {
        self.settle()?;
        memory::room::<u8>("railway", self.bytes())?;
        let mut plan = Plan::new(self)?;
        install(&mut plan)?;
        let within = |error: Error| error.within("railway");
        // A misplaced element is a likely cause of an unfed section, so the circuit's own errors come first.
        let feeding = plan.settle_feeding();
        let circuit = plan.bare_circuit().map_err(within)?;
        feeding?;
        let bare = Network::new(&plan.corridor, circuit, plan.frequency()).map_err(within)?;
        let (ties, caveats, quiet, harmonics) = Default::default();
        Ok(Railway(Arc::new(Shared { plan, bare, ties, caveats, quiet, harmonics })))
    }
}
