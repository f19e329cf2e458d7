//! One line of a network: its ends, its earth, and what joins all of its tracks.

use super::places::{MAX_PLACES, check_place, order_places, order_stretches, stretch_at};
use crate::circuit::terminal::Route;
use crate::earth::Earth;
use crate::{Impedance, Result, check};
use std::fmt::{self, Display};

#[derive(Clone, Debug)]
pub(in crate::railway) struct Line {
    /// The first line has none.
    pub name: Route,
    pub frequency: f64,
    pub extent: (f64, f64),
    pub earth: Earth,
    /// `(from, to, earth)`.
    pub earths: Vec<(f64, f64, Earth)>,
    pub cross_bonds: Vec<f64>,
    pub paralleling_posts: Vec<f64>,
    pub earthings: Vec<(f64, Impedance)>,
    pub endless: [bool; 2],
}

impl Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.name {
            Some(name) => write!(f, "line \"{name}\""),
            None => f.write_str("railway"),
        }
    }
}

impl Line {
    pub(in crate::railway) fn new(earth: &Earth, frequency: f64, extent: (f64, f64)) -> Self {
        Self {
            name: None,
            frequency,
            extent,
            earth: earth.clone(),
            earths: Vec::new(),
            cross_bonds: Vec::new(),
            paralleling_posts: Vec::new(),
            earthings: Vec::new(),
            endless: [false; 2],
        }
    }

    pub(in crate::railway) fn earth_at(&self, position: f64) -> &Earth {
        stretch_at(&self.earths, position).map_or(&self.earth, |k| &self.earths[k].2)
    }

    pub(in crate::railway) fn earths_mut(&mut self) -> impl Iterator<Item = &mut Earth> {
        [&mut self.earth].into_iter().chain(self.earths.iter_mut().map(|stretch| &mut stretch.2))
    }

    /// How many places it joins or changes its conductors at.
    pub(in crate::railway) fn places(&self) -> usize {
        self.cross_bonds.len() + self.paralleling_posts.len() + self.earthings.len() + 2 * self.earths.len()
    }

    /// Checks the line in a railway of this frequency, and puts its parts in order.
    pub(in crate::railway) fn settle(&mut self, frequency: f64) -> Result<()> {
        let (object, extent) = (self.to_string(), self.extent);
        let allowed = format_args!("the railway's {frequency} Hz");
        check::require(&object, "frequency", self.frequency, self.frequency == frequency, allowed)?;
        check::between(&object, "its start", extent.0, -1e7, 1e7, "m")?;
        check::between(&object, "its end", extent.1, extent.0 + 1e-3, 1e7, "m")?;
        check::count(&object, "earthing points", self.earthings.len(), MAX_PLACES)?;
        self.earthings.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (position, impedance) in &self.earthings {
            check_place(format_args!("{object}: earthing point"), "position", *position, extent, true)?;
            impedance.validate(format_args!("{object}: earthing point at {position} m"))?;
        }
        order_stretches(&object, "earth", &mut self.earths, extent)?;
        order_places(&object, "cross-bond", &mut self.cross_bonds, extent, true)?;
        order_places(&object, "paralleling post", &mut self.paralleling_posts, extent, true)
    }
}
