//! Positions and stretches on a route: their limits, their checks and their order.

use crate::circuit::SAME_PLACE;
use crate::{Result, check};
use std::fmt::Display;

/// The limit on the places of each kind.
pub(in crate::railway) const MAX_PLACES: usize = 100_000;

/// Adds positions, but only so many that an endless iterator is refused later.
pub(in crate::railway) fn extend(places: &mut Vec<f64>, positions: impl IntoIterator<Item = f64>) {
    let room = (MAX_PLACES + 1).saturating_sub(places.len());
    places.extend(positions.into_iter().take(room));
}

/// Checks that a position is on the route, and perhaps that it is not at either end.
pub(in crate::railway) fn check_place(
    object: impl Display,
    what: impl Display,
    position: f64,
    (from, to): (f64, f64),
    ends: bool,
) -> Result<f64> {
    let slack = if ends { SAME_PLACE } else { -10.0 * SAME_PLACE };
    let on_route = from - position <= slack && position - to <= slack;
    let allowed = format_args!("on the route from {from} to {to} m{}", if ends { "" } else { ", and not at its end" });
    check::require(object, what, position, on_route, allowed).map(|position| position.clamp(from, to))
}

pub(in crate::railway) fn order_places(
    object: &str,
    what: &str,
    places: &mut Vec<f64>,
    route: (f64, f64),
    ends: bool,
) -> Result<()> {
    check::count(object, &format!("{what}s"), places.len(), MAX_PLACES)?;
    for place in places.iter_mut() {
        *place = check_place(object, format_args!("the position of one {what}"), *place, route, ends)?;
    }
    places.sort_by(f64::total_cmp);
    places.dedup_by(|later, kept| *later - *kept <= SAME_PLACE);
    Ok(())
}

/// Puts stretches in order, and checks that they lie apart on a route.
pub(in crate::railway) fn order_stretches<T>(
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
pub(in crate::railway) fn stretch_at<T>(stretches: &[(f64, f64, T)], position: f64) -> Option<usize> {
    stretches.partition_point(|stretch| stretch.0 <= position).checked_sub(1).filter(|&k| position < stretches[k].1)
}
