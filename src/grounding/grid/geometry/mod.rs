//! Points, spans and areas, and the search for what lies near a place.

mod area;
mod span;
mod tree;

pub use area::Area;

pub(crate) use span::{Bounds, Point, Span, cross, distance, dot, gap, level_distance, minus};
pub(crate) use tree::Tree;
