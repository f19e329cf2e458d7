//! Cables and conductors side by side, from their places to a line's constants. Towers use it too.
//!
//! `builder` checks each `member` and its surroundings. `magnetic` and `electric` are the fields between the members, with
//! `soil` for buried ones, and `layout` joins those to what lies within each.

pub(super) mod builder;
mod electric;
pub(super) mod layout;
mod magnetic;
pub(super) mod member;
mod soil;
