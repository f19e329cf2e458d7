//! A rod array as a grid, for frequencies at which its rods and its wire are no longer short.

use super::array::{Layout, OBJECT, RodArray};
use super::scattered::{Link, Placed};
use crate::conductor::Conductor;
use crate::grounding::grid::{Grid, GridBuilder};
use crate::{Error, Result, check, memory};

const ELECTRODE: &str = "rods";
const MAX_RODS: usize = 50_000;

impl RodArray {
    /// The rods as the electrode `rods` of a grid, which reaches lightning frequencies. They are of perfect
    /// metal, and this conductor joins their tops along the surface in place of the array's wire.
    ///
    /// # Errors
    /// If the array has a feeder or a link with an impedance of its own, or over 50,000 rods.
    pub fn to_grid(&self, wire: &Conductor) -> Result<GridBuilder> {
        let (feed, count) = (self.check_complete()?, check::count(OBJECT, "rods for a grid", self.count(), MAX_RODS)?);
        // Each rod and its wire are parts of a list that doubles as it grows.
        memory::room::<[(Conductor, [u8; 120]); 4]>(OBJECT, count)?;
        let (rods, links): (Vec<Placed>, Vec<Link>) = match &*self.layout {
            Layout::Scattered(scattered) => (scattered.rods.clone(), scattered.links.clone()),
            Layout::Rows(rows) => {
                let (shape, row) = (rows.shape, rows.shape.count);
                let y = |k: usize| shape.separation.filter(|_| k >= row).unwrap_or(0.0);
                let place = |k: usize| Placed { rod: shape.rod, x: shape.spacing * (k % row) as f64, y: y(k) };
                let link = |k: usize| Link { ends: [if k < row { k - 1 } else { k - row }, k], impedance: None };
                ((0..count).map(place).collect(), (1..count).map(link).collect())
            }
        };
        if self.feeder.is_some() || links.iter().any(|link| link.impedance.is_some()) {
            return Err(Error::invalid(format!(
                "{OBJECT}: a feeder or a link that is only an impedance has no place in a grid"
            )));
        }
        let top = |k: usize| [rods[k].x, rods[k].y, 0.0];
        let grid = rods.iter().enumerate().fold(Grid::builder(&self.earth), |grid, (k, Placed { rod, .. })| {
            grid.rod(ELECTRODE, &Conductor::with_internal_impedance(rod.radius(), 0.0), top(k), rod.length())
        });
        Ok(links
            .iter()
            .fold(grid, |grid, Link { ends, .. }| grid.conductor(ELECTRODE, wire, top(ends[0]), top(ends[1])))
            .feed(top(feed)))
    }
}
