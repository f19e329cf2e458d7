//! The path of a victim beside a straight source.

use crate::alignment::{Leg, MAX_POINTS, Point, Polyline, RESOLUTION, carry};
use crate::{Error, Result, check, memory};

const OBJECT: &str = "route";
/// The largest |position| and |x|, m.
pub(crate) const MAX_REACH: f64 = 4e6;

/// A victim's path beside a straight source, as points `(position, x)` in m: along the source, and across it.
///
/// A place on the victim is named by its *distance* along this path from the first point.
/// The path may cross the source, turn back, and run on past the source's ends.
///
/// ```
/// let route = earthline::induction::Route::new(&[(0.0, 20.0), (4000.0, 20.0), (4300.0, 420.0)])?;
/// assert_eq!((route.length(), route.point_at(4250.0)?), (4500.0, (4150.0, 220.0)));
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Route(pub(crate) Polyline);

impl Route {
    /// Straight lines through up to 100,000 points. A point within 0.1 mm of the one before is dropped.
    ///
    /// # Errors
    /// Unless there are two different points, each within 4,000 km of the origin.
    pub fn new(points: &[(f64, f64)]) -> Result<Self> {
        let mut points = checked(points)?.to_vec();
        points.dedup_by(|a, b| (a.0 - b.0).hypot(a.1 - b.1) < RESOLUTION);
        Self::join(points.windows(2).map(|pair| [pair[0], pair[1]]))
    }

    /// A line parallel to the source at `x`, between two positions, all in m.
    ///
    /// # Errors
    /// As for [`Route::new`].
    pub fn parallel(from: f64, to: f64, x: f64) -> Result<Self> {
        Self::new(&[(from, x), (to, x)])
    }

    /// Parallel stretches at mean separations: each `(position, x)` holds up to the next, and the
    /// last up to the position `end`. The steps between them have no length.
    ///
    /// # Errors
    /// As for [`Route::new`], and if the positions turn back.
    pub fn stepped(steps: &[(f64, f64)], end: f64) -> Result<Self> {
        check::between(OBJECT, "its end", end, -MAX_REACH, MAX_REACH, "m")?;
        let ends = checked(steps)?.iter().skip(1).map(|step| step.0).chain([end]);
        let stretches: Vec<[(f64, f64); 2]> = steps.iter().zip(ends).map(|(&from, to)| [from, (to, from.1)]).collect();
        for (k, [from, to]) in stretches.iter().enumerate() {
            let onward = (to.0 - from.0) * (end - steps[0].0) >= 0.0 && (end != steps[0].0 || to.0 == from.0);
            let allowed = format_args!("in order from the first step to the end at {end} m");
            check::require(OBJECT, format_args!("the position after step {k}"), to.0, onward, allowed)?;
        }
        let mut reached = steps.first().map_or(end, |step| step.0);
        let mut lines = Vec::with_capacity(stretches.len());
        for [_, to] in stretches {
            if (to.0 - reached).abs() >= RESOLUTION {
                lines.push([(std::mem::replace(&mut reached, to.0), to.1), to]);
            }
        }
        Self::join(lines.into_iter())
    }

    pub(crate) fn check_size(points: usize) -> Result<usize> {
        check::count(OBJECT, "points", points, MAX_POINTS)?;
        memory::room::<[Leg; 5]>(OBJECT, points).map(|()| points)
    }

    fn join(lines: impl Iterator<Item = [(f64, f64); 2]>) -> Result<Self> {
        let line = |ends: [(f64, f64); 2]| {
            let [from, to] = ends.map(|(position, x)| Point::new(position, x));
            ([from, to], (to - from).norm())
        };
        let route = Self(Polyline::new(OBJECT, lines.map(line), 2.0 * MAX_REACH)?);
        Ok(if route.runs_forwards() { Self(route.0.mirrored()) } else { route })
    }

    /// Its length, m.
    pub fn length(&self) -> f64 {
        self.0.length()
    }

    /// The `(position, x)` at a distance along it, m.
    ///
    /// # Errors
    /// If the distance is off the route.
    pub fn point_at(&self, distance: f64) -> Result<(f64, f64)> {
        let point = self.0.point(self.place(OBJECT, distance)?, 0.0);
        Ok((point.re, point.im))
    }

    /// The distance at which it first comes abreast of a position along the source, m.
    ///
    /// # Errors
    /// If it never does.
    pub fn distance_at(&self, position: f64) -> Result<f64> {
        check::finite(OBJECT, "position", position)?;
        let abreast = |leg: &Leg| match leg.ends.map(|end| end.re) {
            [from, _] if from == position => Some(leg.distances[0]),
            [from, to] if (from.min(to)..=from.max(to)).contains(&position) => {
                Some(carry(position, [from, to], leg.distances))
            }
            _ => None,
        };
        let never = || Error::invalid(format!("{OBJECT}: it never comes abreast of position {position} m"));
        self.0.legs().iter().find_map(abreast).ok_or_else(never)
    }

    /// Checks a distance, and takes one that is just past an end to that end.
    pub(crate) fn place(&self, object: impl std::fmt::Display, distance: f64) -> Result<f64> {
        self.0.place(object, "distance", "the victim's route", distance)
    }

    /// Whether it ends at a higher position than it starts, or else at a higher x.
    pub(crate) fn runs_forwards(&self) -> bool {
        let [first, last] = self.0.range().map(|end| self.0.point(end, 0.0));
        (first.re, first.im) <= (last.re, last.im)
    }

    /// The same path moved across the source, m.
    pub(crate) fn shifted(&self, shift: f64) -> Self {
        Self(self.0.shifted(Point::new(0.0, shift)))
    }
}

fn checked(points: &[(f64, f64)]) -> Result<&[(f64, f64)]> {
    Route::check_size(points.len())?;
    for (k, &(position, x)) in points.iter().enumerate() {
        check::between(format_args!("{OBJECT}, point {k}"), "position", position, -MAX_REACH, MAX_REACH, "m")?;
        check::between(format_args!("{OBJECT}, point {k}"), "x", x, -MAX_REACH, MAX_REACH, "m")?;
    }
    Ok(points)
}
