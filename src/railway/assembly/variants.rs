//! The same railway built again with a change: an outage, more elements, or other soils and leakages.

use super::network::Railway;
use crate::circuit::Element;
use crate::earth::Earth;
use crate::railway::description::{Line, RailwayBuilder};
use crate::{Error, Result};

impl RailwayBuilder {
    fn switch_to(&mut self, name: &str, is_closed: bool) -> Result<()> {
        if let Some(switch) = self.switches.iter_mut().find(|switch| *switch.name == *name) {
            switch.is_closed = is_closed;
            return Ok(());
        }
        let site = self.sites_mut().find(|site| *site.name == *name && site.kind != "booster").ok_or_else(|| {
            Error::invalid(format!(
                "switching: no switch, substation, autotransformer or voltage limiter is named \"{name}\""
            ))
        })?;
        site.is_out = !is_closed;
        Ok(())
    }
}

impl Railway {
    /// The same railway with some switches opened and others closed.
    ///
    /// A name may also be that of a substation, an autotransformer or a voltage limiter. Opening takes it out of
    /// service and leaves its bonds. A section that is left with no supply is dead, and is bonded to the rails at
    /// one place. A snapshot with a train on it fails, and a train of a timetable coasts through it.
    ///
    /// # Errors
    /// If a name is unknown or in both lists, or a switch opens where a bond or an unsided part stands.
    pub fn switched(&self, open: &[&str], close: &[&str]) -> Result<Railway> {
        let mut description = self.description()?;
        open.iter().try_for_each(|name| description.switch_to(name, false))?;
        close.iter().try_for_each(|name| description.switch_to(name, true))?;
        if let Some(name) = open.iter().find(|name| close.contains(name)) {
            return Err(Error::invalid(format!("switching: \"{name}\" is both opened and closed")));
        }
        description.allows_dead_sections = true;
        description.build()
    }

    /// The same railway with more elements.
    pub(crate) fn with_elements(&self, elements: Vec<Element>) -> Result<Self> {
        elements.into_iter().fold(self.description()?, RailwayBuilder::element).build()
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
        let mut description = self.description()?;
        description.lines.iter_mut().flat_map(Line::earths_mut).for_each(earth);
        for track in description.tracks.iter_mut().filter(|track| track.rail.is_some()) {
            leakage(&track.name).into_iter().for_each(|leakage| track.set_leakage(leakage));
        }
        description.elements.iter_mut().try_for_each(element)?;
        description.build()
    }
}
