//! The description of a site, and its checks.

use crate::conductor::Conductor;
use crate::earth::{Earth, MAX_COORDINATE};
use crate::grounding::grid::checks::point_of;
use crate::grounding::grid::geometry::Area;
use crate::grounding::grid::mesh::Shape;
use crate::{Error, Result, check};

pub(super) const OBJECT: &str = "grid site";
/// In radii, the distance within which a conductor counts as lying along the outline.
const CLEARANCE: f64 = 6.0;

/// The kind of rod on offer.
#[derive(Clone, Debug)]
pub(super) struct Rods {
    pub conductor: Conductor,
    pub length: f64,
    pub cost: f64,
}

/// A piece of land, and the conductor and rods that its grid may be made of.
///
/// A design has a conductor all along the outline, straight conductors across it in two directions at right angles,
/// and rods on the outline or at crossings. Its values are checked when a design is sought.
///
/// ```
/// use earthline::conductor::{Conductor, Material};
/// use earthline::grounding::{Area, GridSite};
/// use earthline::limits::{Limit, Quantity};
/// use earthline::{Run, earth::Earth};
/// let (copper, yard) = (Conductor::solid(0.005, Material::new(1.72e-8, 1.0)), Area::rectangle([0.0; 2], [12.0, 8.0])?);
/// let limit = Limit::new("company rule", Quantity::Voltage, 250.0)?;
/// let site = GridSite::new(&Earth::uniform(100.0)?, &yard, &copper, -0.5, 1.0);
/// let design = site.cheapest(200.0, &limit, &limit, &Run::new())?;
/// assert!(design.passes() && design.touch().voltage() <= 250.0);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct GridSite {
    pub(super) earth: Earth,
    pub(super) outline: Area,
    pub(super) conductor: Conductor,
    pub(super) height: f64,
    pub(super) cost: f64,
    pub(super) rods: Option<Rods>,
    pub(super) rod_spacing: Option<f64>,
    pub(super) minimum_spacing: Option<f64>,
    pub(super) maximum_spacing: Option<f64>,
    pub(super) pitch: Option<f64>,
    pub(super) touch_area: Option<Area>,
    /// A place, and a frequency.
    pub(super) feed: Option<([f64; 2], f64)>,
    pub(super) accuracy: f64,
}

impl GridSite {
    /// A site whose grid is of this bare conductor, at a `height` in m that is negative below the surface.
    /// `cost` is that of a metre, in any unit. The outline must not cross or touch itself.
    pub fn new(earth: &Earth, outline: &Area, conductor: &Conductor, height: f64, cost: f64) -> Self {
        Self {
            earth: earth.clone(),
            outline: outline.clone(),
            conductor: conductor.clone(),
            height,
            cost,
            rods: None,
            rod_spacing: None,
            minimum_spacing: None,
            maximum_spacing: None,
            pitch: None,
            touch_area: None,
            feed: None,
            accuracy: 0.01,
        }
    }

    /// Offers rods of this bare conductor, which reach `length` m down from the grid and cost this much each.
    pub fn rods(self, conductor: &Conductor, length: f64, cost: f64) -> Self {
        Self { rods: Some(Rods { conductor: conductor.clone(), length, cost }), ..self }
    }

    /// Keeps rods at least this far apart, m. Otherwise that is their length, within a 400th to an eighth of the
    /// way around the outline.
    pub fn rod_spacing(self, spacing: f64) -> Self {
        Self { rod_spacing: Some(spacing), ..self }
    }

    /// Keeps parallel conductors at least this far apart, m. Otherwise that is 1 m.
    pub fn minimum_spacing(self, spacing: f64) -> Self {
        Self { minimum_spacing: Some(spacing), ..self }
    }

    /// Keeps every mesh within this length and width, m, so that plant has a conductor close by to be bonded to.
    pub fn maximum_spacing(self, spacing: f64) -> Self {
        Self { maximum_spacing: Some(spacing), ..self }
    }

    /// Lays conductors only at even steps of at most this length across the outline, m. Otherwise a step is at
    /// most 0.25 m, or more where that would make over 400.
    pub fn pitch(self, pitch: f64) -> Self {
        Self { pitch: Some(pitch), ..self }
    }

    /// Holds the touch limit in this area in place of the outline. It may reach beyond the grid, as at a fence.
    pub fn touch_area(self, area: &Area) -> Self {
        Self { touch_area: Some(area.clone()), ..self }
    }

    /// Designs for a current of this frequency in Hz that enters the conductor nearest to an `[x, y]` place, with
    /// the impedance of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
    pub fn feed(self, place: [f64; 2], frequency: f64) -> Self {
        Self { feed: Some((place, frequency)), ..self }
    }

    /// Confirms the design at this [`accuracy`](crate::grounding::GridBuilder::accuracy). It is otherwise 0.01.
    pub fn accuracy(self, accuracy: f64) -> Self {
        Self { accuracy, ..self }
    }

    pub(super) fn clearance(&self) -> f64 {
        CLEARANCE * self.conductor.radius()
    }

    /// The least distance between parallel conductors, m.
    pub(super) fn closest(&self) -> f64 {
        self.minimum_spacing.unwrap_or((4.0 * self.clearance()).max(1.0))
    }

    /// Checks each value by itself.
    pub(super) fn check_values(&self) -> Result<()> {
        let within = |name: &str, value: Option<f64>, least: f64| {
            value.map_or(Ok(()), |value| check::between(OBJECT, name, value, least, MAX_COORDINATE, "m").map(drop))
        };
        check_bare("grid site, its conductor", &self.conductor)?;
        point_of(OBJECT, [0.0, 0.0, self.height])?;
        check::between(OBJECT, "the cost of a metre", self.cost, 1e-30, 1e30, "")?;
        if let Some(Rods { conductor, length, cost }) = &self.rods {
            let object = "grid site, its rods";
            check_bare(object, conductor)?;
            check::positive(object, "length", *length)?;
            let rod = Shape::Rod { top: [0.0, 0.0, self.height], length: *length };
            rod.runs(conductor, 0).map_err(|error| error.within(object))?;
            check::between(object, "the cost of a rod", *cost, 1e-30, 1e30, "")?;
        }
        within("rod spacing", self.rod_spacing, self.closest_rods())?;
        within("minimum spacing", self.minimum_spacing, 4.0 * self.clearance())?;
        within("maximum spacing", self.maximum_spacing, 4.0 * self.clearance())?;
        within("pitch", self.pitch, 1e-3)?;
        if let Some(([x, y], frequency)) = self.feed {
            point_of("grid site, its feed", [x, y, 0.0])?;
            check::frequency("grid site, its feed", frequency)?;
        }
        check::between(OBJECT, "accuracy", self.accuracy, 1e-4, 0.1, "").map(drop)
    }

    /// The least spacing at which rods count as thin, m.
    pub(super) fn closest_rods(&self) -> f64 {
        CLEARANCE * self.rods.as_ref().map_or(&self.conductor, |rods| &rods.conductor).radius()
    }
}

fn check_bare(object: &str, conductor: &Conductor) -> Result<()> {
    conductor.validate(object)?;
    if conductor.outer_radius() > conductor.radius() || conductor.given_leakage().is_some() {
        return Err(Error::invalid(format!("{object}: it is insulated or has a given leakage; it must be bare")));
    }
    Ok(())
}
