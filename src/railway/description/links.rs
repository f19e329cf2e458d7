//! What joins one track to another: junctions and switches.

use std::fmt::{self, Display};
use std::sync::Arc;

/// A track, and a position on it.
pub(in crate::railway) type End = (Arc<str>, f64);

/// Two places, in an order of their own.
fn ends(track: &str, position: f64, other_track: &str, other_position: f64) -> [End; 2] {
    let mut ends: [End; 2] = [(track.into(), position), (other_track.into(), other_position)];
    ends.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    ends
}

/// A place where two tracks meet, on one line or on two. Its values are checked when the railway is built.
///
/// It joins their return circuits, their catenaries and their negative feeders, wherever both have them.
/// Trains of a [`Timetable`](crate::railway::Timetable) can cross it.
#[derive(Clone, Debug)]
pub struct Junction {
    pub(in crate::railway) ends: [End; 2],
    pub(in crate::railway) is_live: bool,
}

impl Junction {
    /// A junction between two tracks, each at a position in m along its own line.
    pub fn new(track: &str, position: f64, other_track: &str, other_position: f64) -> Self {
        Self { ends: ends(track, position, other_track, other_position), is_live: true }
    }

    /// Puts a neutral section in it, so that it joins only the return circuits. A [`Switch`] can bridge that.
    #[must_use]
    pub fn neutral_section(mut self) -> Self {
        self.is_live = false;
        self
    }
}

impl Display for Junction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [(track, position), (other_track, other_position)] = &self.ends;
        write!(f, "junction of \"{track}\" at {position} m and \"{other_track}\" at {other_position} m")
    }
}

/// A switch in the catenary and the live feeders. Its values are checked when the railway is built.
///
/// It is closed, unless [`Switch::open`] or [`Railway::switched`](crate::railway::Railway::switched) opens it.
#[derive(Clone, Debug)]
pub struct Switch {
    pub(in crate::railway) name: Arc<str>,
    pub(in crate::railway) ends: [End; 2],
    /// Whether both ends are one place on one track, which it cuts when it is open.
    pub(in crate::railway) is_along: bool,
    pub(in crate::railway) is_closed: bool,
}

impl Switch {
    /// A switch along one track at a position in m. Open, it is a neutral section. Closed, it bridges any that is there.
    pub fn along(name: &str, track: &str, position: f64) -> Self {
        Self { is_along: true, ..Self::between(name, track, position, track, position) }
    }

    /// A switch between two tracks, each at a position in m along its own line.
    pub fn between(name: &str, track: &str, position: f64, other_track: &str, other_position: f64) -> Self {
        let ends = ends(track, position, other_track, other_position);
        Self { name: name.into(), ends, is_along: false, is_closed: true }
    }

    /// Makes it open in normal service.
    #[must_use]
    pub fn open(mut self) -> Self {
        self.is_closed = false;
        self
    }
}

impl Display for Switch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "switch \"{}\"", self.name)
    }
}
