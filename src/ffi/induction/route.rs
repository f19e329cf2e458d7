//! The routes of victims.

use crate::ffi::prelude::*;
use crate::induction::Route;

/// A victim's path, as points in m: a position along the source, and an x across it. A place on the
/// victim is named by its distance along this path from the first point.
pub struct earthline_route(pub(super) Route);

unsafe fn points(positions: *const f64, xs: *const f64, count: usize) -> Outcome<Vec<(f64, f64)>> {
    Route::check_size(count)?;
    Ok(unsafe { array(positions, count, "positions")?.iter().copied().zip(array(xs, count, "xs")?.iter().copied()) }
        .collect())
}

exports!(
    /// Straight lines through up to 100,000 points. Repeated points are dropped.
    fn earthline_route_new(positions: *const f64, xs: *const f64, count: usize, out: New<earthline_route>) {
        out.give(earthline_route(Route::new(&points(positions, xs, count)?)?))
    }

    /// Parallel stretches at mean separations: each x holds from its position to the next, and the last to the position
    /// `end`. The steps have no length.
    fn earthline_route_new_stepped(
        positions: *const f64,
        xs: *const f64,
        count: usize,
        end: f64,
        out: New<earthline_route>,
    ) {
        out.give(earthline_route(Route::stepped(&points(positions, xs, count)?, end)?))
    }

    /// Its length, m.
    fn earthline_route_length(route: &earthline_route, out: Out<f64>) {
        out.set(route.0.length())
    }

    /// The position and the x at a distance along it, m.
    fn earthline_route_point_at(route: &earthline_route, distance: f64, position: Out<f64>, x: Out<f64>) {
        let point = route.0.point_at(distance)?;
        position.set(point.0).and(x.set(point.1))
    }

    /// The distance at which it first comes abreast of a position along the source, m.
    fn earthline_route_distance_at(route: &earthline_route, position: f64, out: Out<f64>) {
        out.set(route.0.distance_at(position)?)
    }

    /// Frees a route.
    fn earthline_route_free(route: *mut earthline_route);
);
