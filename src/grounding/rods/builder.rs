//! The description of a rod array, and its checks.

use super::array::{Layout, MAX_RODS, OBJECT, RodArray};
use super::driven::Driver;
use super::rod::Rod;
use super::rows::{RowShape, Rows};
use super::scattered::{Link, Placed, Scattered};
use super::wire::Wire;
use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::{Error, Impedance, Result, check, memory};
use std::sync::Arc;

/// Describes a [`RodArray`]. It needs a wire and a feed.
#[derive(Clone, Debug)]
#[must_use]
pub struct RodArrayBuilder {
    earth: Earth,
    rows: Option<RowShape>,
    rods: Vec<Placed>,
    links: Vec<Link>,
    wire: Option<Wire>,
    feed: Option<usize>,
    feeder: Option<Impedance>,
}

impl RodArray {
    /// Starts a row of `count` equal rods, `spacing` m apart, with the wire running along it.
    pub fn row(earth: &Earth, rod: Rod, count: usize, spacing: f64) -> RodArrayBuilder {
        RodArrayBuilder::new(earth, Some(RowShape { rod, count, spacing, separation: None }))
    }

    /// Starts two such rows side by side, `separation` m apart. The wire runs along the first row,
    /// and from each rod `k` across to its neighbour, which is rod `count + k`.
    pub fn two_rows(earth: &Earth, rod: Rod, count: usize, spacing: f64, separation: f64) -> RodArrayBuilder {
        RodArrayBuilder::new(earth, Some(RowShape { rod, count, spacing, separation: Some(separation) }))
    }

    /// Starts an array whose rods and wires are added one by one.
    pub fn builder(earth: &Earth) -> RodArrayBuilder {
        RodArrayBuilder::new(earth, None)
    }
}

impl RodArrayBuilder {
    pub(super) fn new(earth: &Earth, rows: Option<RowShape>) -> Self {
        Self { earth: earth.clone(), rows, rods: Vec::new(), links: Vec::new(), wire: None, feed: None, feeder: None }
    }

    /// Adds a rod at `x` and `y`, m. Rods are numbered from 0 as they are added. Rows take no more.
    pub fn rod(mut self, rod: Rod, x: f64, y: f64) -> Self {
        self.rods.push(Placed { rod, x, y });
        self
    }

    /// Joins two rods by a straight run of the array's wire. Branches and loops are allowed.
    pub fn wire(mut self, from: usize, to: usize) -> Self {
        self.links.push(Link { ends: [from, to], impedance: None });
        self
    }

    /// Joins two rods by an impedance of its own, ohm: a detour, or another kind of wire.
    pub fn link(mut self, from: usize, to: usize, impedance: impl Into<Impedance>) -> Self {
        self.links.push(Link { ends: [from, to], impedance: Some(impedance.into()) });
        self
    }

    /// Gives the wire's impedance with its earth return, ohm/m.
    pub fn wire_impedance(mut self, impedance: impl Into<Impedance>) -> Self {
        self.wire = Some(Wire::Given(impedance.into()));
        self
    }

    /// Computes the wire's impedance at each frequency from its conductor and the earth. A wire
    /// that lies on the ground has its outer radius as `height`, m. A buried one must be insulated.
    pub fn wire_conductor(mut self, conductor: &Conductor, height: f64) -> Self {
        self.wire = Some(Wire::Laid(conductor.clone(), height));
        self
    }

    /// Feeds the array at this rod.
    pub fn feed(mut self, rod: usize) -> Self {
        self.feed = Some(rod);
        self
    }

    /// Puts an impedance in series with the feed, ohm.
    pub fn feeder(mut self, impedance: impl Into<Impedance>) -> Self {
        self.feeder = Some(impedance.into());
        self
    }

    /// Checks the array and computes its resistances.
    ///
    /// # Errors
    /// If rods overlap, a rod is impossible or no wire reaches it, the wire or the feed is missing or
    /// impossible, or there are over a million rods in rows or 4,000 at places of their own.
    pub fn build(&self) -> Result<RodArray> {
        let rods = self.lay_out()?;
        rods.check_complete()?;
        Ok(rods)
    }

    /// Adds a rod in place, unless it is impossible by itself.
    pub(crate) fn try_rod(&mut self, rod: Rod, x: f64, y: f64) -> Result<()> {
        let placed = Placed { rod, x, y };
        placed.validate(self.rods.len()).map(|()| self.rods.push(placed))
    }

    /// Joins two of the rods so far in place, by the array's wire or by an impedance.
    pub(crate) fn try_link(&mut self, ends: [usize; 2], impedance: Option<Impedance>) -> Result<()> {
        let link = Link { ends, impedance };
        link.validate(self.links.len(), self.rods.len()).map(|()| self.links.push(link))
    }

    fn layout(&self, driver: &Driver) -> Result<Arc<Layout>> {
        Ok(Arc::new(match self.rows {
            None => Layout::Scattered(Scattered::new(driver, &self.rods, &self.links)?),
            Some(shape) if self.rods.is_empty() && self.links.is_empty() => {
                check::count(OBJECT, "rods", shape.rods(), MAX_RODS)?;
                check::require(OBJECT, "count", shape.count as f64, shape.count > 0, "at least 1")?;
                shape.rod.validate(OBJECT)?;
                shape.rod.check_apart(shape.rod, OBJECT, "spacing", shape.spacing)?;
                shape.separation.map_or(Ok(()), |gap| shape.rod.check_apart(shape.rod, OBJECT, "separation", gap))?;
                // The spectra, and the tables and the scratch of a transform of over twice the length.
                memory::room::<[f64; 24]>(OBJECT, shape.count)?;
                Layout::Rows(Rows::new(driver, shape)?)
            }
            Some(_) => {
                return Err(Error::invalid(format!(
                    "{OBJECT}: rows take no further rods or wires; add all one by one"
                )));
            }
        }))
    }

    /// Builds an array that may still lack its wire or its feed.
    pub(crate) fn lay_out(&self) -> Result<RodArray> {
        let (earth, driver) = (self.earth.clone(), Driver::new(&self.earth));
        let layout = self.layout(&driver)?;
        let caveats = driver.caveats.take();
        let uncrowded = driver.without_crowds().map(|driver| self.layout(&driver)).transpose()?;
        let all = self.rows.iter().map(|shape| shape.rod).chain(self.rods.iter().map(|placed| placed.rod));
        let highest_frequency = all.map(|rod| rod.highest_frequency(&self.earth)).fold(f64::MAX, f64::min);

        let mut rods = RodArray {
            earth,
            layout,
            uncrowded,
            highest_frequency,
            caveats,
            laid: false,
            wire: None,
            feed: None,
            feeder: None,
        };
        self.wire.iter().try_for_each(|wire| rods.set_wire(wire))?;
        self.feed.iter().try_for_each(|&rod| rods.set_feed(rod))?;
        self.feeder.iter().try_for_each(|feeder| rods.set_feeder(feeder.clone()))?;
        Ok(rods)
    }
}
