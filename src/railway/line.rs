//! One line of a network: its ends, its earth, and what joins all of its tracks.

use super::{MAX_PLACES, check_place, order_places};
use crate::circuit::terminal::Route;
use crate::earth::Earth;
use crate::{Impedance, Result, check};
use std::fmt::{self, Display};

#[derive(Clone, Debug)]
pub(super) struct Line {
    /// The first line has none.
    pub name: Route,
    pub frequency: f64,
    pub extent: (f64, f64),
    earth: Earth,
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

/// Puts stretches in order, and checks that they lie apart on a route.
pub(super) fn order_stretches<T>(
    object: impl Display,
    what: &str,
    stretches: &mut [(f64, f64, T)],
    (start, end): (f64, f64),
) -> Result<()> {
    check::count(&object, &format!("{what} stretches"), stretches.len(), MAX_PLACES)?;
    stretches.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut reached = start;
    for &(from, to, _) in &*stretches {
        let first = format_args!("the start of a stretch of {what}");
        check::between(&object, first, from, start, end, "m")?;
        check::require(&object, first, from, from >= reached, "outside the other stretches")?;
        let allowed = format_args!("after its start at {from} m, and at most {end} m");
        let last = format_args!("the end of a stretch of {what}");
        reached = check::require(&object, last, to, from < to && to <= end, allowed)?;
    }
    Ok(())
}

/// The index of the stretch that holds the place just after a position, once they are in order.
pub(super) fn stretch_at<T>(stretches: &[(f64, f64, T)], position: f64) -> Option<usize> {
    stretches.partition_point(|stretch| stretch.0 <= position).checked_sub(1).filter(|&k| position < stretches[k].1)
}

impl Line {
    pub(super) fn new(earth: &Earth, frequency: f64, extent: (f64, f64)) -> Self {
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

    pub(super) fn earth_at(&self, position: f64) -> &Earth {
        stretch_at(&self.earths, position).map_or(&self.earth, |k| &self.earths[k].2)
    }

    pub(super) fn earths_mut(&mut self) -> impl Iterator<Item = &mut Earth> {
        [&mut self.earth].into_iter().chain(self.earths.iter_mut().map(|stretch| &mut stretch.2))
    }

    /// How many places it joins or changes its conductors at.
    pub(super) fn places(&self) -> usize {
        self.cross_bonds.len() + self.paralleling_posts.len() + self.earthings.len() + 2 * self.earths.len()
    }

    /// Checks the line in a railway of this frequency, and puts its parts in order.
    pub(super) fn settle(&mut self, frequency: f64) -> Result<()> {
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
