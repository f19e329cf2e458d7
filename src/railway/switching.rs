//! Outage cases: the same railway with some switches changed and some equipment out of service.

use super::{Railway, RailwayBuilder};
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
        let mut description = self.plan().description.clone();
        open.iter().try_for_each(|name| description.switch_to(name, false))?;
        close.iter().try_for_each(|name| description.switch_to(name, true))?;
        if let Some(name) = open.iter().find(|name| close.contains(name)) {
            return Err(Error::invalid(format!("switching: \"{name}\" is both opened and closed")));
        }
        description.allows_dead_sections = true;
        description.build()
    }
}
