//! From the shapes that a caller lays to the segments that leak.

mod boundary;
mod coarse;
mod layout;
mod segments;
mod shape;
mod tip;

pub(crate) use boundary::{BETTER, barely_entered};
pub(crate) use layout::{Layout, Line, distances};
pub(crate) use segments::{Cuts, Mesh, SHORTEST, Segment, check_size};
pub(crate) use shape::Shape;
pub(crate) use tip::{Band, Tip};
