//! The description of a grid, and its checks.

use super::grid::Grid;
use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::grounding::grid::checks::{MAX_SEGMENTS, OBJECT, grow, point_of, room};
use crate::grounding::grid::mesh::{Layout, Line, Shape};
use crate::grounding::grid::soil::Dispersion;
use crate::grounding::grid::steady::{Model, Soil};
use crate::{Complex64, Error, Result, Run, check};
use std::iter::repeat_n;
use std::sync::Arc;

const FEED: &str = "grid feed";
const MAX_FEEDS: usize = 1000;

/// Describes a [`Grid`]. It needs a conductor and a feed.
///
/// A point is `[x, y, height]` in m, with the height negative below the surface. Each conductor
/// belongs to a named electrode. Conductors join wherever they touch, and an electrode must be in
/// one piece. An insulated conductor does not leak and joins only at its ends, so it can bond parts
/// that lie apart. Conductors are numbered from 0 as they are added.
#[derive(Clone, Debug)]
#[must_use]
pub struct GridBuilder {
    earth: Earth,
    parts: Vec<(String, Conductor, Shape)>,
    /// How many conductors the parts have.
    conductors: usize,
    feed: Option<[f64; 3]>,
    other_feeds: Vec<([f64; 3], Complex64)>,
    dispersion: Option<Dispersion>,
    accuracy: f64,
    longest_segment: f64,
}

impl Grid {
    /// Starts a grid in this earth.
    pub fn builder(earth: &Earth) -> GridBuilder {
        GridBuilder {
            earth: earth.clone(),
            parts: Vec::new(),
            conductors: 0,
            feed: None,
            other_feeds: Vec::new(),
            dispersion: None,
            accuracy: 0.01,
            longest_segment: f64::MAX,
        }
    }
}

impl GridBuilder {
    fn add(mut self, electrode: &str, conductor: &Conductor, shape: Shape) -> Self {
        self.conductors = self.conductors.saturating_add(shape.conductors());
        self.parts.push((electrode.into(), conductor.clone(), shape));
        self
    }

    /// Adds a straight conductor in any direction.
    pub fn conductor(self, electrode: &str, conductor: &Conductor, from: [f64; 3], to: [f64; 3]) -> Self {
        self.add(electrode, conductor, Shape::Straight([from, to]))
    }

    /// Adds a vertical rod that reaches `length` m down from `top`.
    pub fn rod(self, electrode: &str, conductor: &Conductor, top: [f64; 3], length: f64) -> Self {
        self.add(electrode, conductor, Shape::Rod { top, length })
    }

    /// Adds a horizontal ring of this radius, m. It counts as one conductor.
    pub fn ring(self, electrode: &str, conductor: &Conductor, centre: [f64; 3], radius: f64) -> Self {
        self.add(electrode, conductor, Shape::Ring { centre, radius })
    }

    /// Adds a horizontal rectangle that extends `size` m in x and y from `corner`, with this many
    /// meshes along each. Its conductors are the `meshes[1] + 1` along x, and then the `meshes[0] + 1` along y.
    pub fn rectangle(
        self,
        electrode: &str,
        conductor: &Conductor,
        corner: [f64; 3],
        size: [f64; 2],
        meshes: [usize; 2],
    ) -> Self {
        self.add(electrode, conductor, Shape::Rectangle { corner, size, meshes })
    }

    /// Feeds the current at a point on a conductor. An electrode with no feed floats.
    pub fn feed(self, point: [f64; 3]) -> Self {
        Self { feed: Some(point), ..self }
    }

    /// Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return
    /// electrode. The impedance is then the feed's rise over its own current, with all feeds at work.
    pub fn also_feed(mut self, point: [f64; 3], share: impl Into<Complex64>) -> Self {
        self.other_feeds.push((point, share.into()));
        self
    }

    /// Lets each layer's conductivity and permittivity change with frequency. The earth's
    /// resistivities are those at DC, and it must have no permittivity of its own.
    pub fn dispersion(self, dispersion: Dispersion) -> Self {
        Self { dispersion: Some(dispersion), ..self }
    }

    /// Asks for a mesh that gives the impedance within this fraction, and the surface potential
    /// within this fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
    pub fn accuracy(self, accuracy: f64) -> Self {
        Self { accuracy, ..self }
    }

    /// Also keeps every segment of the mesh within this length, m.
    pub fn longest_segment(self, length: f64) -> Self {
        Self { longest_segment: length, ..self }
    }

    /// Checks the grid, and refines its mesh. `run` hears of each round of refinement from its start.
    ///
    /// # Errors
    /// If a conductor is impossible, in the air or laid along another; an electrode is in pieces or
    /// touches another; a feed is on no conductor; the mesh needs over 250,000 segments; or `run` cancels.
    pub fn build(&self, run: &Run) -> Result<Grid> {
        run.validate()?;
        self.check_options()?;
        let (layout, soil) = (self.layout()?, Arc::new(Soil::new(&self.earth, self.accuracy)));
        room::<Conductor>(self.conductors)?;
        let (names, mut conductors) = (self.names()?, Vec::with_capacity(self.conductors));
        conductors.extend(
            self.parts.iter().flat_map(|(_, conductor, shape)| repeat_n(conductor.clone(), shape.conductors())),
        );
        let model = Model { earth: self.earth.clone(), soil, names, conductors, dispersion: self.dispersion };
        Grid::new(Arc::new(model), layout, self.longest_segment, run)
    }

    /// The electrodes' names, in order.
    fn names(&self) -> Result<Vec<String>> {
        room::<&str>(self.parts.len())?;
        let mut names: Vec<&str> = self.parts.iter().map(|part| part.0.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        room::<u8>(names.iter().map(|name| name.len() + 48).sum())?;
        Ok(names.into_iter().map(String::from).collect())
    }

    /// Checks the conductors and the feeds, and finds where they meet.
    pub(crate) fn layout(&self) -> Result<Layout> {
        let (mut lines, mut count, names) = (Vec::new(), 0, self.names()?);
        for (name, conductor, shape) in &self.parts {
            let (electrode, radius) = (names.partition_point(|other| other < name), conductor.outer_radius());
            let bare = radius == conductor.radius();
            for runs in shape.runs(conductor, count)? {
                check::count(OBJECT, "straight runs", lines.len() + runs.len(), MAX_SEGMENTS)?;
                grow(&mut lines, runs.len())?;
                let line = |span| Line { span, radius, bare, conductor: count, electrode };
                lines.extend(runs.into_iter().map(line));
                count += 1;
            }
        }
        if lines.is_empty() {
            return Err(Error::invalid(format!("{OBJECT}: it has no conductors")));
        }
        let feed = self.feed.ok_or_else(|| Error::invalid(format!("{OBJECT}: the feed is not set")))?;
        let feeds = std::iter::once((feed, Complex64::ONE)).chain(self.other_feeds.iter().copied());
        let feeds = feeds.map(|(point, share)| Ok((point_of(FEED, point)?, share))).collect::<Result<Vec<_>>>()?;
        Layout::new(lines, &feeds, &names)
    }

    fn check_options(&self) -> Result<()> {
        check::between(OBJECT, "accuracy", self.accuracy, 1e-4, 0.1, "")?;
        check::positive(OBJECT, "longest segment", self.longest_segment)?;
        if self.dispersion.is_some() && self.earth.permittivities().is_some() {
            return Err(Error::invalid(format!(
                "{OBJECT}: its dispersion sets the permittivity, so the earth must have none"
            )));
        }
        check::count(OBJECT, "other feeds", self.other_feeds.len(), MAX_FEEDS)?;
        for &(point, share) in &self.other_feeds {
            point_of(FEED, point)?;
            check::between(FEED, "share", check::finite_complex(FEED, "share", share)?.norm(), 0.0, 1e6, "")?;
        }
        self.feed.map_or(Ok(()), |feed| point_of(FEED, feed).map(drop))
    }

    /// Adds a shape in place, unless it is impossible by itself.
    pub(crate) fn try_add(&mut self, electrode: &str, conductor: Conductor, shape: Shape) -> Result<()> {
        shape.runs(&conductor, self.conductors)?;
        grow(&mut self.parts, 1)?;
        self.conductors += shape.conductors();
        self.parts.push((electrode.into(), conductor, shape));
        Ok(())
    }

    /// Sets the feed or an option in place, unless the value is impossible.
    pub(crate) fn try_set(&mut self, option: impl FnOnce(Self) -> Self) -> Result<()> {
        let revised = option(Self {
            earth: self.earth.clone(),
            parts: Vec::new(),
            other_feeds: self.other_feeds.clone(),
            ..*self
        });
        revised.check_options()?;
        *self = Self { parts: std::mem::take(&mut self.parts), ..revised };
        Ok(())
    }
}
