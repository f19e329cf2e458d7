//! Railway networks: direct, booster, autotransformer and DC, with their trains and faults.
//!
//! Describe the lines as a [`Railway`], put trains and faults in a [`Snapshot`], and read the [`State`].
//! Or run a [`Timetable`] on it, and read the [`Operation`].

mod builder;
mod case;
mod checks;
pub mod classical;
mod disturbed;
mod envelope;
mod equipment;
mod feeding;
mod grid;
mod harmonic;
mod line;
mod links;
mod loading;
mod plan;
mod profile;
mod runs;
mod sections;
mod snapshot;
mod solve;
mod state;
mod stray;
mod studies;
mod summary;
mod switching;
mod timetable;
mod track;
mod wiring;

pub use builder::RailwayBuilder;
pub use envelope::Envelope;
pub use equipment::{Autotransformer, Booster, Substation, VoltageLimiter};
pub use links::{Junction, Switch};
pub use loading::Loading;
pub use profile::Extreme;
pub use runs::States;
pub use snapshot::{Fault, Snapshot, Train};
pub use state::State;
pub use timetable::{Energy, Operation, Service, Timetable, Trace, TrainType, Trajectory};
pub use track::{Role, Track};

pub(crate) use disturbed::Disturbed;

use crate::circuit::transfer::Network;
use crate::circuit::{Circuit, Element, SAME_PLACE};
use crate::earth::Earth;
use crate::{Result, check};
use std::fmt::Display;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The limit on the places of each kind.
const MAX_PLACES: usize = 100_000;
/// The limit on the trains and faults of a snapshot.
const MAX_LOADS: usize = 500;
/// How many harmonics keep their factorisation.
const KEPT_HARMONICS: usize = 64;

/// A checked railway, factored at its own frequency. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Railway(Arc<Shared>);

/// Its alignment keeps it off the cache line of the count that each thread's states change.
#[derive(Debug)]
#[repr(align(128))]
struct Shared {
    plan: plan::Plan,
    bare: Network,
    ties: OnceLock<stray::Ties>,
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
    /// [`Track`] gives the conductors' names. Each substation and transformer is an element of its own name.
    /// The first line is the main route, and each other line the route of its own name.
    pub fn circuit(&self) -> &Circuit {
        &self.0.bare.circuit
    }

    /// The same railway with more elements.
    pub(crate) fn with_elements(&self, elements: Vec<Element>) -> Result<Self> {
        elements.into_iter().fold(self.plan().description.clone(), RailwayBuilder::element).build()
    }

    /// The names of its tracks that have rails.
    pub(crate) fn track_names(&self) -> impl Iterator<Item = &str> {
        self.plan().description.tracks.iter().filter(|track| track.rail.is_some()).map(|track| &*track.name)
    }

    /// The same railway with each earth and each added element changed, and with `leakage(track)` where that is given.
    pub(crate) fn varied(
        &self,
        earth: impl Fn(&mut Earth),
        leakage: impl Fn(&str) -> Option<f64>,
        element: impl FnMut(&mut Element) -> Result<()>,
    ) -> Result<Self> {
        let mut description = self.plan().description.clone();
        description.lines.iter_mut().flat_map(line::Line::earths_mut).for_each(earth);
        for track in description.tracks.iter_mut().filter(|track| track.rail.is_some()) {
            leakage(&track.name).into_iter().for_each(|leakage| track.set_leakage(leakage));
        }
        description.elements.iter_mut().try_for_each(element)?;
        description.build()
    }

    /// The name of the source from rail to feeder, if this names a centre-tapped substation.
    pub(crate) fn feeder_half(&self, name: &str) -> Option<String> {
        let part = self.plan().description.substations.get(*self.plan().equipment.get(name)?)?;
        (part.supply == equipment::Supply::CentreTapped && !part.site.is_out)
            .then(|| format!("{name}{}", wiring::FEEDER_HALF))
    }

    fn plan(&self) -> &plan::Plan {
        &self.0.plan
    }

    /// What adds up the stray current of one state.
    fn stray(&self) -> stray::Stray<'_> {
        stray::Stray::new(self.plan(), self.0.ties.get_or_init(|| stray::Ties::new(self.plan())))
    }

    /// The bare circuit with no sources, factored at a frequency.
    fn quiet_network(&self, frequency: f64) -> Result<Network> {
        let quiet = self.0.quiet.get_or_init(|| wiring::silenced(self.circuit())).clone()?;
        Network::new(&self.plan().corridor, quiet, frequency)
    }

    fn harmonic_network(&self, frequency: f64) -> Result<Arc<Network>> {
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

/// Adds positions, but only so many that an endless iterator is refused later.
fn extend(places: &mut Vec<f64>, positions: impl IntoIterator<Item = f64>) {
    let room = (MAX_PLACES + 1).saturating_sub(places.len());
    places.extend(positions.into_iter().take(room));
}

/// Checks that a position is on the route, and perhaps that it is not at either end.
fn check_place(
    object: impl Display,
    what: impl Display,
    position: f64,
    (from, to): (f64, f64),
    ends: bool,
) -> Result<f64> {
    let slack = if ends { SAME_PLACE } else { -10.0 * SAME_PLACE };
    let on_route = from - position <= slack && position - to <= slack;
    let allowed = format_args!("on the route from {from} to {to} m{}", if ends { "" } else { ", and not at its end" });
    check::require(object, what, position, on_route, allowed).map(|position| position.clamp(from, to))
}

fn order_places(object: &str, what: &str, places: &mut Vec<f64>, route: (f64, f64), ends: bool) -> Result<()> {
    check::count(object, &format!("{what}s"), places.len(), MAX_PLACES)?;
    for place in places.iter_mut() {
        *place = check_place(object, format_args!("the position of one {what}"), *place, route, ends)?;
    }
    places.sort_by(f64::total_cmp);
    places.dedup_by(|later, kept| *later - *kept <= SAME_PLACE);
    Ok(())
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/railway.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../docs/railway-networks.md")]
struct Networks;
