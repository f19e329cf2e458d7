//! Latitude and longitude on WGS 84, as metres east and north of an origin.

use super::polyline::Point;
use crate::{Error, ErrorKind, Result, check};
use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};
use std::fmt::Display;

/// The farthest point from the origin, m. Across the line of sight the projection's scale is then 0.4 % too large.
const MAX_RANGE: f64 = 1e6;
/// A path that keeps further than this from its origin is suspect, m.
const FAR: f64 = 1e5;

/// A checked `(latitude, longitude)` in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Origin(pub (f64, f64));

/// The length of the geodesic between two checked points, m.
pub(super) fn distance(from: (f64, f64), to: (f64, f64)) -> f64 {
    Geodesic::wgs84().inverse(from.0, from.1, to.0, to.1)
}

fn checked(object: impl Display, (latitude, longitude): (f64, f64)) -> Result<(f64, f64)> {
    let swapped = (90.0..=360.0).contains(&latitude.abs()) && longitude.abs() <= 90.0;
    let hint = if swapped { ", so latitude and longitude seem to be swapped" } else { "" };
    let allowed = format_args!("from -90 to 90 degrees{hint}");
    check::require(&object, "latitude", latitude, latitude.abs() <= 90.0, allowed)?;
    Ok((latitude, check::between(&object, "longitude", longitude, -360.0, 360.0, "degrees")?))
}

impl Origin {
    pub(super) fn new(origin: (f64, f64)) -> Result<Self> {
        checked("alignment's origin", origin).map(Self)
    }

    pub(super) fn project_all(self, points: &[(f64, f64)]) -> Result<Vec<Point>> {
        let project = |(k, &point): (usize, &(f64, f64))| {
            let (latitude, longitude) = checked(format_args!("alignment, point {k}"), point)?;
            let (range, azimuth, _, _): (f64, f64, f64, f64) =
                Geodesic::wgs84().inverse(self.0.0, self.0.1, latitude, longitude);
            let (east, north) = azimuth.to_radians().sin_cos();
            Ok(Point::new(range * east, range * north))
        };
        let projected = points.iter().enumerate().map(project).collect::<Result<Vec<Point>>>()?;
        let nearest = projected.iter().map(|point| point.norm()).fold(f64::INFINITY, f64::min);
        let fits_swapped = |&(latitude, longitude): &(f64, f64)| {
            longitude.abs() <= 90.0 && distance(self.0, (longitude, latitude)) < 0.1 * nearest
        };
        if nearest > FAR && points.iter().any(fits_swapped) {
            return Err(Error::invalid(format!(
                "alignment: it keeps {:.0} km from its origin, and comes near it only if the two numbers change places; latitude and longitude seem to be swapped, in the points or in the origin",
                nearest / 1e3
            )));
        }
        match projected.iter().position(|point| point.norm() > MAX_RANGE) {
            Some(k) => {
                let range = projected[k].norm() / 1e3;
                let message = format!(
                    "alignment, point {k}: it is {range:.0} km from the origin; a flat map holds to 1000 km, so choose a nearer origin"
                );
                Err(Error::new(ErrorKind::OutOfRange, message))
            }
            None => Ok(projected),
        }
    }

    pub(super) fn unproject(self, point: Point) -> (f64, f64) {
        Geodesic::wgs84().direct(self.0.0, self.0.1, point.re.atan2(point.im).to_degrees(), point.norm())
    }
}
