//! Paths in plan, and the geometry that couples one to another.

pub(crate) mod cloud;
mod geodesy;
pub(crate) mod pairs;
mod polyline;
pub(crate) mod tree;

pub(crate) use polyline::{Leg, MAX_POINTS, Point, Polyline, RESOLUTION, carry, dot, foot};

use crate::{Error, Result, check, memory};
use geodesy::Origin;

const OBJECT: &str = "alignment";
/// The largest |east|, |north| and |chainage|, m. It admits any national grid, zone prefix included.
const MAX_COORDINATE: f64 = 7e7;
/// The longest path, m.
const MAX_LENGTH: f64 = 2e7;
/// A path in metres is not taken to share the origin of a geographic one that is further off than this, m.
const SAME_MAP: f64 = 1e5;

/// A path in plan: straight legs between vertices. A clone is cheap.
///
/// A place on it is a *chainage*: the distance along it in m, from 0 or from [`Alignment::starting_at`].
/// A conductor laid along it has its `x` to the right, as seen towards higher chainages.
///
/// ```
/// let path = earthline::Alignment::new(&[(0.0, 0.0), (3000.0, 0.0), (3000.0, 400.0)])?.starting_at(10_200.0)?;
/// assert_eq!((path.length(), path.point_at(13_300.0)?), (3400.0, (3000.0, 100.0)));
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Alignment {
    pub(crate) plan: Polyline,
    origin: Option<Origin>,
}

impl Alignment {
    /// From up to 100,000 points `(east, north)` in m. A point within 0.1 mm of the one before is dropped.
    ///
    /// # Errors
    /// Unless there are two different points, each within 70,000 km of the origin, on a path of at most 20,000 km.
    pub fn new(points: &[(f64, f64)]) -> Result<Self> {
        Self::check_size(points.len())?;
        let points =
            points.iter().enumerate().map(|(k, &point)| check_point(format_args!("{OBJECT}, point {k}"), point));
        let points = points.collect::<Result<Vec<_>>>()?;
        Self::through(&points, |from, to| (points[to] - points[from]).norm(), None)
    }

    /// From up to 100,000 points `(latitude, longitude)` in degrees on WGS 84. All paths of one study need one
    /// `origin`, which is any such point near them.
    ///
    /// Chainages follow the geodesics. East and north are those of the azimuthal equidistant projection about the
    /// origin, whose scale is true to 4e-5 within 100 km and to 4e-3 at 1,000 km.
    ///
    /// # Errors
    /// As for [`Alignment::new`]; if a point is over 1,000 km from the origin; or if latitude and longitude
    /// can be seen to be swapped.
    pub fn geographic(points: &[(f64, f64)], origin: (f64, f64)) -> Result<Self> {
        Self::check_size(points.len())?;
        let origin = Origin::new(origin)?;
        let projected = origin.project_all(points)?;
        Self::through(&projected, |from, to| geodesy::distance(points[from], points[to]), Some(origin))
    }

    pub(crate) fn of(plan: Polyline) -> Self {
        Self { plan, origin: None }
    }

    /// Another path on the same map.
    pub(crate) fn with_plan(&self, plan: Polyline) -> Self {
        Self { plan, origin: self.origin }
    }

    pub(crate) fn check_size(points: usize) -> Result<usize> {
        check::count(OBJECT, "points", points, MAX_POINTS)?;
        memory::room::<[Leg; 5]>(OBJECT, points).map(|()| points)
    }

    fn through(points: &[Point], distance: impl Fn(usize, usize) -> f64, origin: Option<Origin>) -> Result<Self> {
        let corners = polyline::corners(points);
        let lines = corners.windows(2).map(|ends| ([points[ends[0]], points[ends[1]]], distance(ends[0], ends[1])));
        let plan = Polyline::new(OBJECT, lines, MAX_LENGTH)?.mitred();
        Ok(Self { plan, origin })
    }

    /// The same path with this chainage at its first point, m.
    ///
    /// # Errors
    /// Unless the chainage is within 70,000 km of 0.
    pub fn starting_at(&self, chainage: f64) -> Result<Self> {
        check::between(OBJECT, "its first chainage", chainage, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        memory::room::<Leg>(OBJECT, self.plan.legs().len())?;
        Ok(Self { plan: self.plan.starting_at(chainage), origin: self.origin })
    }

    /// The same path from its other end, over the same range of chainages: for one that was drawn backwards.
    #[must_use]
    pub fn reversed(&self) -> Self {
        Self { plan: self.plan.reversed(), origin: self.origin }
    }

    /// Its length, m.
    pub fn length(&self) -> f64 {
        self.plan.length()
    }

    /// The chainage of its first point, m.
    pub fn start(&self) -> f64 {
        self.plan.range()[0]
    }

    /// The chainage of its last point, m.
    pub fn end(&self) -> f64 {
        self.plan.range()[1]
    }

    /// The chainage of each vertex, m. Points that lie on a straight leg are not vertices.
    pub fn vertices(&self) -> Vec<f64> {
        self.plan.legs().iter().map(|leg| leg.distances[0]).chain([self.end()]).collect()
    }

    /// The `(latitude, longitude)` in degrees that east and north are measured from, if it is geographic.
    pub fn origin(&self) -> Option<(f64, f64)> {
        self.origin.map(|origin| origin.0)
    }

    /// The `(east, north)` at a chainage, m.
    ///
    /// # Errors
    /// If the chainage is off the path.
    pub fn point_at(&self, chainage: f64) -> Result<(f64, f64)> {
        let point = self.plan.point(self.plan.place(OBJECT, "chainage", "the path", chainage)?, 0.0);
        Ok((point.re, point.im))
    }

    /// The `(latitude, longitude)` at a chainage, degrees.
    ///
    /// # Errors
    /// If the chainage is off the path, or the path is not geographic.
    pub fn geographic_at(&self, chainage: f64) -> Result<(f64, f64)> {
        let plain = || Error::invalid(format!("{OBJECT}: it was given in metres, so it has no latitude and longitude"));
        let (east, north) = self.point_at(chainage)?;
        Ok(self.origin.ok_or_else(plain)?.unproject(Point::new(east, north)))
    }

    /// The chainage at which it comes nearest to `(east, north)`, m: where a branch meets it, or a tower stands.
    ///
    /// # Errors
    /// If the point is over 70,000 km from the origin.
    pub fn chainage_near(&self, point: (f64, f64)) -> Result<f64> {
        Ok(self.plan.nearest(check_point(OBJECT, point)?))
    }

    /// Refuses paths that cannot be on one map.
    pub(crate) fn check_one_map<'a>(object: &str, paths: impl Iterator<Item = &'a Self> + Clone) -> Result<()> {
        let Some((first, origin)) = paths.clone().find_map(|path| Some((path, path.origin()?))) else { return Ok(()) };
        let near = |path: &Self| {
            let [own, other] =
                [path, first].map(|path| tree::Disc::around(path.plan.legs().iter().flat_map(|leg| leg.ends)));
            own.gap(&other) <= SAME_MAP
        };
        for path in paths {
            let cause = match path.origin {
                Some(other) if geodesy::distance(other.0, origin) > RESOLUTION => {
                    format!("one path was made about the origin {origin:?} and another about {:?}", other.0)
                }
                None if !near(path) => format!(
                    "one path was made about the origin {origin:?}, and another, given in metres, lies over 100 km from it"
                ),
                _ => continue,
            };
            return Err(Error::invalid(format!("{object}: {cause}; make all paths about one origin")));
        }
        Ok(())
    }
}

/// Checks `(east, north)`.
pub(crate) fn check_point(object: impl std::fmt::Display, (east, north): (f64, f64)) -> Result<Point> {
    let coordinate = |name, value| check::between(&object, name, value, -MAX_COORDINATE, MAX_COORDINATE, "m");
    Ok(Point::new(coordinate("east", east)?, coordinate("north", north)?))
}
